//! A file, cut at each `§` into the text fields of a request.

#![no_main]

use dualspace::{Request, Task, decode_file};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok(text) = decode_file(bytes) else { return };
    let mut fields = text.split('§').map(String::from);
    let mut request = Request::new(Task::Hilbert, fields.next().unwrap_or_default());
    request.point = fields.next();
    request.variables = fields.next();
    request.functional = fields.next();
    request.with = fields.next();
    request.eliminate = fields.next();
    request.parameters = fields.next();
    dualspace_fuzz::check(request);
});
