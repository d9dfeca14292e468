//! Doubles as people read them.

/// A number with this many decimals after its first digit.
pub fn rounded(value: f64, decimals: usize) -> f64 {
    format!("{value:.decimals$e}").parse().ok().filter(|rounded: &f64| rounded.is_finite()).unwrap_or(value)
}
