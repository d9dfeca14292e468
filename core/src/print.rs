//! Numbers, polynomials, functionals and points as text that reads back as the same thing.

use crate::report::{Scalar, Term};

/// A number: `-1/2`, `1/2-2/3*i`, `0.25`, `1.5e-9+2*i`.
pub fn scalar(number: &Scalar) -> String {
    spelled(number.coefficient, number.exact.as_deref(), "i")
}

/// A polynomial in these variables: `x^2 - 1/2*x*y + (1+i)*y`.
pub fn polynomial(terms: &[Term], variables: &[String]) -> String {
    sum(terms, variables, "")
}

/// A functional in the derivatives of these variables: `∂x^2 + ∂y`.
pub fn functional(terms: &[Term], variables: &[String]) -> String {
    sum(terms, variables, "∂")
}

/// A point: `1, -1/2, 2+i`.
pub fn point(coordinates: &[Scalar]) -> String {
    coordinates.iter().map(scalar).collect::<Vec<_>>().join(", ")
}

/// The shortest decimal that gives the double back.
fn real(value: f64) -> String {
    match value.abs() {
        0.0 => "0".to_owned(),
        1e-4..1e15 => value.to_string(),
        // Without its point, `1e-9` could hold a variable e.
        _ if !format!("{value:e}").contains('.') => format!("{value:.1e}"),
        _ => format!("{value:e}"),
    }
}

fn spelled([re, im]: [f64; 2], exact: Option<&str>, unit: &str) -> String {
    if let Some(exact) = exact {
        let words = exact.as_bytes().chunk_by(|a, b| a.is_ascii_alphabetic() == b.is_ascii_alphabetic());
        return words
            .map(|word| if word == b"i" { unit.into() } else { String::from_utf8_lossy(word) })
            .collect();
    }
    let imaginary = match im {
        0.0 => return real(re),
        1.0 => unit.to_owned(),
        -1.0 => format!("-{unit}"),
        _ => format!("{}*{unit}", real(im)),
    };
    if re == 0.0 { imaginary } else { format!("{}{}{imaginary}", real(re), if im < 0.0 { "" } else { "+" }) }
}

/// Whether a number's text is a sum.
fn has_two_parts(number: &str) -> bool {
    let mut depth = 0;
    number.as_bytes().windows(2).any(|pair| {
        depth += i32::from(pair[0] == b'(') - i32::from(pair[0] == b')');
        depth == 0 && pair[0] != b'e' && matches!(pair[1], b'+' | b'-')
    })
}

fn sum(terms: &[Term], variables: &[String], prefix: &str) -> String {
    let unit = if variables.iter().any(|name| name == "i") { "sqrt(-1)" } else { "i" };
    let mut text = String::new();
    for term in terms {
        let mut number = spelled(term.coefficient, term.exact.as_deref(), unit);
        if has_two_parts(&number) {
            number = format!("({number})");
        }
        let magnitude = number.trim_start_matches('-');
        text += match (text.is_empty(), number.starts_with('-')) {
            (true, true) => "-",
            (true, false) => "",
            (false, true) => " - ",
            (false, false) => " + ",
        };
        let powers = variables.iter().zip(&term.exponents).filter_map(|(name, exponent)| match exponent {
            0 => None,
            1 => Some(format!("{prefix}{name}")),
            _ => Some(format!("{prefix}{name}^{exponent}")),
        });
        let mut factors: Vec<String> = powers.collect();
        if magnitude != "1" || factors.is_empty() {
            factors.insert(0, magnitude.to_owned());
        }
        text += &factors.join("*");
    }
    if text.is_empty() { "0".to_owned() } else { text }
}
