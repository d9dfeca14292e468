//! The numbers that the algorithms run on.

mod decide;
mod double;
mod double_double;
mod dynamic;
mod gaussian;
mod ledger;
mod lifting;
mod measured;
mod rational;
mod residue;
mod tracked;

pub use decide::{Block, Number, Reportable, Verdict};
pub use double::{read_double, rounded};
pub use double_double::{DoubleDouble, Real};
pub use dynamic::{Dynamic, Held};
pub use gaussian::Gaussian;
pub use ledger::{Gap, Ledger, ZERO_MARGIN};
pub use lifting::Lifting;
pub use measured::{Measured, Provenance};
pub use rational::Rational;
pub use residue::{Prime, Residue};
pub use tracked::{Tracked, magnitude, random_phase};

/// Sums and products: all that polynomial arithmetic needs.
pub trait Ring: Clone + std::fmt::Debug {
    fn from_integer(integer: i64) -> Self;

    /// Whether this is zero beyond doubt. An inexact number that is merely small is not.
    fn is_zero(&self) -> bool;

    fn add(&mut self, other: &Self);

    fn negated(&self) -> Self;

    fn times(&self, other: &Self) -> Self;

    fn add_product(&mut self, left: &Self, right: &Self) {
        self.add(&left.times(right));
    }

    fn zero() -> Self {
        Self::from_integer(0)
    }

    fn one() -> Self {
        Self::from_integer(1)
    }
}

/// A ring with division.
pub trait Field: Ring {
    /// The reciprocal. Callers have established that the number is not zero.
    fn inverse(&self) -> Self;

    /// About how many machine words the number takes. The count is the same on every target.
    fn words(&self) -> usize {
        size_of::<Self>() / 8
    }

    /// About how many nanoseconds it takes to add the product with another number to a sum.
    #[inline]
    fn product_work(&self, other: &Self) -> usize {
        3 + self.words() * other.words() / 8
    }
}
