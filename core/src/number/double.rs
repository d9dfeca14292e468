//! Doubles to and from decimal text.
//!
//! serde_json's reader is linked in any case. The standard one would add 14 kB to each WebAssembly download.

/// The nearest double to a decimal such as `-.5` or `1E3`, if it is finite.
pub fn read_double(text: &str) -> Option<f64> {
    let (sign, size) =
        text.strip_prefix('-').map_or(("", text.strip_prefix('+').unwrap_or(text)), |size| ("-", size));
    let (mantissa, exponent) = size.split_once(['e', 'E']).unwrap_or((size, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let digits = [whole, fraction].concat();
    if digits.is_empty() || !digits.bytes().all(|byte| byte.is_ascii_digit()) {
        return None;
    }
    let whole = Some(whole.trim_start_matches('0')).filter(|whole| !whole.is_empty()).unwrap_or("0");
    serde_json::from_str(&format!("{sign}{whole}.{fraction}0e{exponent}")).ok()
}

/// A number with this many decimals after its first digit.
pub fn rounded(value: f64, decimals: usize) -> f64 {
    serde_json::from_str(&format!("{value:.decimals$e}")).unwrap_or(value)
}

#[cfg(test)]
mod tests {
    #[test]
    fn reads_what_the_standard_library_reads() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..50_000 {
            let text: String = (0..random.usize(..12))
                .filter_map(|_| random.choice(*b"00123456789..eE+-x").map(char::from))
                .collect();
            let expected = text.parse::<f64>().ok().filter(|value| value.is_finite());
            assert_eq!(super::read_double(&text).map(f64::to_bits), expected.map(f64::to_bits), "{text}");
        }
    }
}
