//! Number fields: exact arithmetic with radicals, roots of unity and roots of polynomials.

mod embedding;
mod factor;
mod field;
mod number;
mod primitive;
mod roots;
mod tower;
mod univariate;

pub use embedding::Embedding;
pub use number::Algebraic;
pub use roots::{approximate_roots, polished_root};
pub use tower::Tower;

#[cfg(test)]
mod tests;
