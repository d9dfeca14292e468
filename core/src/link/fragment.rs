//! A link's fields as `key=value` pairs, and back.

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

use super::fields::{KEYS, excerpt};
use super::{Link, packing};
use crate::{Request, Task};

/// Brackets are escaped too, since mail and chat programs end a link at them.
const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'*').remove(b'-').remove(b'.').remove(b'_');
/// Mail and chat programs begin to cut addresses at about 2,000 characters.
const LONGEST_PLAIN: usize = 1800;
/// A reader learns nothing from more complaints than this.
const MOST_COMPLAINTS: usize = 8;

impl Link {
    /// The fragment, without its `#`. It names every field that affects the answer.
    pub fn to_fragment(&self) -> String {
        let link = self.pinned();
        let fields: Vec<_> =
            KEYS.iter().map(|key| (key, link.get(key))).filter(|(_, text)| !text.is_empty()).collect();
        let pairs = |escaped: &'static AsciiSet| {
            let written =
                fields.iter().map(|(key, text)| format!("{key}={}", utf8_percent_encode(text, escaped)));
            written.collect::<Vec<_>>().join("&")
        };
        let plain = pairs(ESCAPED);
        let packed = (plain.len() > LONGEST_PLAIN).then(|| packing::pack(&pairs(packing::ESCAPED))).flatten();
        match packed.filter(|packed| packed.len() < plain.len()) {
            Some(packed) => format!("v=1&z={packed}"),
            None => format!("v=1&{plain}"),
        }
    }

    /// Reads a fragment, with or without its `#`: all that can be read, and a sentence for each
    /// part that cannot. A missing task is `embedded`.
    pub fn from_fragment(fragment: &str) -> (Self, Vec<String>) {
        let link = Self::new(Request::new(Task::Embedded, ""));
        let mut reader = FragmentReader { link, damage: Vec::new(), seen: Vec::new() };
        reader.read_pairs(fragment.strip_prefix('#').unwrap_or(fragment));
        (reader.link, reader.damage)
    }
}

struct FragmentReader {
    link: Link,
    damage: Vec<String>,
    seen: Vec<&'static str>,
}

impl FragmentReader {
    fn complain(&mut self, sentence: String) {
        if self.damage.len() < MOST_COMPLAINTS && !self.damage.contains(&sentence) {
            self.damage.push(sentence);
        }
    }

    fn read_pairs(&mut self, pairs: &str) {
        for pair in pairs.split('&').filter(|pair| !pair.is_empty()) {
            let (key, value) = pair.split_once('=').unwrap_or((pair, ""));
            // Refusing repeats also keeps `z` from unpacking more than once.
            if self.seen.contains(&key) {
                self.complain(format!("“{key}” is given twice; the first is used."));
                continue;
            }
            self.seen.extend(KEYS.iter().chain(&["z"]).find(|known| **known == key));
            match key {
                "v" if value == "1" => {}
                "v" => self.complain(format!(
                    "The link is of version “{}”, and was read as version 1.",
                    excerpt(value)
                )),
                "z" => self.read_packed(value),
                _ => self.read_field(key, value),
            }
        }
    }

    fn read_packed(&mut self, value: &str) {
        let (pairs, damage) = packing::unpack(value);
        if let Some(sentence) = damage {
            self.complain(sentence);
        }
        self.read_pairs(&pairs);
    }

    fn read_field(&mut self, key: &str, value: &str) {
        let spaced = value.replace('+', " ");
        let bytes: Vec<u8> = percent_decode_str(&spaced).collect();
        if let Err(sentence) = self.link.set(key, &String::from_utf8_lossy(&bytes)) {
            self.complain(sentence);
        } else if str::from_utf8(&bytes).is_err() || has_broken_escape(value) {
            self.complain(format!("“{key}” has a broken % escape, and may be cut short."));
        } else if matches!(key, "ideal" | "with" | "functional" | "point") && has_bare_sum(value) {
            self.complain(format!("A + in “{key}” was read as a space. In a link, a plus sign is %2B."));
        }
    }
}

fn has_broken_escape(value: &str) -> bool {
    let is_escape =
        |rest: &str| rest.as_bytes().get(..2).is_some_and(|pair| pair.iter().all(u8::is_ascii_hexdigit));
    !value.split('%').skip(1).all(is_escape)
}

/// Whether a `+` stands between two operands, where a link written by hand means a sum and a space
/// means a product.
fn has_bare_sum(value: &str) -> bool {
    let is_operand = |character: char| character.is_alphanumeric() || matches!(character, '(' | ')');
    let parts: Vec<_> = value.split('+').map(|part| percent_decode_str(part).decode_utf8_lossy()).collect();
    let escapes_its_sums = parts.iter().any(|part| part.contains('+'));
    !escapes_its_sums
        && parts.windows(2).any(|pair| pair[0].ends_with(is_operand) && pair[1].starts_with(is_operand))
}
