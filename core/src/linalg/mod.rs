//! Sparse elimination over any field, and ranks by singular values over the floating-point ones.

mod accumulator;
mod decomposition;
mod echelon;
mod rank;

pub use accumulator::Accumulator;
pub use decomposition::Decomposition;
pub use echelon::{choose_pivot, reduced_basis};
pub use rank::rank_by_gap;

/// The entries of a vector that are not known to be zero, each with its position.
pub type Sparse<N> = Vec<(u32, N)>;
