//! The worker for every question, those about the whole scheme among them.

#[path = "../host.rs"]
mod host;
#[path = "../worker.rs"]
mod worker;

/// The last two have several curves in space. They run long enough for the browser to optimize the busiest functions.
const WARM_UP: &[&str] = &[
    r#"{"task": "picture", "ideal": "z^2, x*z, y*z, y^2 - x^3 - x^2", "explain": true}"#,
    r#"{"task": "picture", "ideal": "(x^2 - 2)^2, (x^2 - 2)*(y - 1)", "point": "1.41421356, 1"}"#,
    r#"{"task": "picture", "ideal": "x^2 + y^2 + z^2 - 4, x*y*z - x*z, (x^2 - 2*x + y^2)*(y - 1)", "point": "2, 0, 0"}"#,
    r#"{"task": "picture", "ideal": "x*y - z^2 + 1, (x^2 - y^2)*(x + y - z), (x^2 - y^2)^2", "point": "1, -1, 0"}"#,
];

fn main() {
    worker::serve(|request, host| Some(dualspace::solve_with(request, host)), WARM_UP);
}
