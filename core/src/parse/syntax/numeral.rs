//! The spellings of a number: `12`, `.5`, `1.5e-3`, `1.5D-03`, `.15p53e-2`, ``1.5`20*^-3``.

/// A number as written, in its parts.
#[derive(Clone, Copy, Debug, Default)]
pub struct Numeral<'a> {
    pub whole: &'a str,
    pub fraction: &'a str,
    /// The power of ten, with its sign.
    pub exponent: &'a str,
    /// The letter before the exponent.
    pub marker: Option<char>,
    pub has_point: bool,
    /// The bytes that it takes.
    pub length: usize,
}

fn digits(text: &str) -> &str {
    let mut length = 0;
    loop {
        length += text[length..].bytes().take_while(u8::is_ascii_digit).count();
        // Mathematica and Maple break a long number with a backslash at the end of the line.
        let broken =
            text[length..].strip_prefix('\\').filter(|rest| length > 0 && rest.starts_with(['\r', '\n']));
        match broken.map(str::trim_start).filter(|rest| rest.starts_with(|c: char| c.is_ascii_digit())) {
            Some(rest) => length = text.len() - rest.len(),
            None => return &text[..length],
        }
    }
}

/// The signed whole number that a text starts with, or nothing.
fn signed(text: &str) -> &str {
    let unsigned = text.strip_prefix(['+', '-', '−']).unwrap_or(text);
    match digits(unsigned).len() {
        0 => "",
        count => &text[..text.len() - unsigned.len() + count],
    }
}

impl<'a> Numeral<'a> {
    /// Reads the number that a text starts with.
    pub fn scan(text: &'a str, decimal_comma: bool) -> Self {
        let mut numeral = Self { whole: digits(text), ..Self::default() };
        let mut rest = &text[numeral.whole.len()..];
        numeral.has_point = match rest.as_bytes() {
            [b'.', b'.', ..] => false,
            [b'.', ..] => true,
            [b',', b'0'..=b'9', ..] => decimal_comma,
            _ => false,
        };
        if numeral.has_point {
            numeral.fraction = digits(&rest[1..]);
            rest = &rest[1 + numeral.fraction.len()..];
        }
        rest = numeral.after_precision(rest);
        let marker = match rest.as_bytes() {
            [b'*', b'^', ..] => 2,
            [b'e' | b'E', ..] => 1,
            // Fortran's doubles and Julia's singles. Without a point, `2d+1` is a polynomial.
            [b'd' | b'D' | b'f', b'+' | b'-' | b'0', ..] if numeral.has_point => 1,
            _ => 0,
        };
        if marker > 0 && !signed(&rest[marker..]).is_empty() {
            numeral.marker = rest.chars().next();
            numeral.exponent = signed(&rest[marker..]);
            rest = &rest[marker + numeral.exponent.len()..];
        }
        Self { length: text.len() - rest.len(), ..numeral }
    }

    /// Passes a mark of precision: Macaulay2's `p53`, Mathematica's backtick, or Sage's `?`.
    fn after_precision(&self, rest: &'a str) -> &'a str {
        match rest.as_bytes() {
            [b'`', ..] => {
                rest.trim_start_matches('`').trim_start_matches(|c: char| c.is_ascii_digit() || c == '.')
            }
            [b'?', ..] if self.has_point => &rest[1..],
            // Macaulay2 writes every real but zero with a leading point, and `2p10` may be 2 times p10.
            [b'p', b'0'..=b'9', b'0'..=b'9', ..]
                if self.has_point || self.whole == "0" || rest.starts_with("p53") =>
            {
                &rest[1 + digits(&rest[1..]).len()..]
            }
            _ => rest,
        }
    }

    pub fn is_whole(&self) -> bool {
        !self.has_point && self.marker.is_none()
    }
}
