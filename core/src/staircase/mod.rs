//! The staircase of in(I), certified, and what can be counted from it.

mod certify;
mod hilbert;
mod section;
mod socle;

pub use certify::Certified;
pub use hilbert::Hilbert;
pub use socle::socle_corners;

use crate::polynomial::Monomial;
use crate::sort;

/// The minimal generators of the ideal that some monomials generate.
pub fn minimal(mut monomials: Vec<Monomial>) -> Vec<Monomial> {
    sort::by_key(&mut monomials, Monomial::degree);
    let mut kept: Vec<Monomial> = Vec::new();
    for monomial in monomials {
        if !kept.iter().any(|divisor| divisor.divides(&monomial)) {
            kept.push(monomial);
        }
    }
    kept
}
