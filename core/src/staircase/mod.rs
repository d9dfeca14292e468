//! The staircase of in(I), certified, and what can be counted from it.

mod certify;
mod hilbert;
mod memory;
mod section;
mod socle;
mod whole;

pub use certify::Certified;
pub use hilbert::HilbertSeries;
pub use memory::remembered;
pub use socle::socle_corners;

use crate::polynomial::Monomial;

/// The minimal generators of the ideal that some monomials generate.
pub fn minimal(mut monomials: Vec<Monomial>) -> Vec<Monomial> {
    monomials.sort_by_key(Monomial::degree);
    let mut kept: Vec<Monomial> = Vec::new();
    for monomial in monomials {
        if !kept.iter().any(|divisor| divisor.divides(&monomial)) {
            kept.push(monomial);
        }
    }
    kept
}
