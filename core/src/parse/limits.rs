//! What one request may ask of the parser. Past any of these, the answer is `too_large`.

/// The most bytes of UTF-8 in one text field of a request.
pub const MAX_TEXT_BYTES: usize = 1_000_000;

/// Brackets and functions inside one another. The parser recurses on these alone, so this bounds its stack.
pub const MAX_NESTING: usize = 100;

/// Every term holds an exponent for every variable, so this and `MAX_TERMS` bound memory together.
pub const MAX_VARIABLES: usize = 256;

/// The characters of one name. Splitting a word into variables is quadratic in its length.
pub const MAX_NAME_LENGTH: usize = 64;

/// Different names in a request, those of polynomials included.
pub const MAX_NAMES: usize = 20_000;

/// The degree of a term. Twice this still fits a `Monomial`.
pub const MAX_DEGREE: u32 = 10_000;

/// The terms of one polynomial after expansion.
pub const MAX_TERMS: usize = 100_000;

/// The generators of one ideal after expansion.
pub const MAX_GENERATORS: usize = 20_000;

/// The ideals in an expression that is not multiplied out. Later stages recurse on its parts.
pub const MAX_IDEAL_PARTS: usize = 200;

/// The different polynomials that one field divides by. Each takes the room of a variable.
pub const MAX_DIVISORS: usize = 64;

/// The names in the field `parameters`.
pub const MAX_PARAMETERS: usize = 256;

/// The decimal digits of a numerator or denominator, typed or computed.
pub const MAX_DIGITS: usize = 10_000;

/// The points of a list.
pub const MAX_POINTS: usize = 10_000;

/// The steps of all the arithmetic in a request's text. A step takes about a nanosecond.
pub const MAX_STEPS: usize = 500_000_000;

/// The bytes of all the terms that this arithmetic produces.
pub const MAX_EXPANDED_BYTES: usize = 64_000_000;
