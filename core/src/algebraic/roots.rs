//! The complex roots of a polynomial in one variable, whose coefficients ascend.

use faer::Mat;
use num_complex::Complex64;

use crate::number::{FieldElement, Measured, Provenance, RingElement};

/// Each of Newton's steps doubles the digits. An eigenvalue may start with few.
const NEWTON_STEPS: usize = 8;
/// A root counts as found if it is known to this relative error, beyond what its coefficients' decimals allow.
const POLISHED: f64 = 1e-36;

/// All the roots in doubles: the eigenvalues of the companion matrix.
pub fn approximate_roots(f: &[Measured]) -> Option<Vec<Complex64>> {
    let (top, lower) = f.split_last().filter(|(top, lower)| !top.may_be_zero() && !lower.is_empty())?;
    let scale = top.value.inverse().negated();
    let column: Vec<Complex64> = lower.iter().map(|c| c.value.times(&scale).to_complex()).collect();
    let entry =
        |i: usize, j: usize| if j + 1 == lower.len() { column[i] } else { f64::from(i == j + 1).into() };
    column.iter().all(|c| c.norm_sqr().is_finite()).then_some(())?;
    Mat::from_fn(lower.len(), lower.len(), entry).eigenvalues().ok()
}

/// The value and the slope at a number.
fn evaluated(f: &[Measured], at: &Measured) -> [Measured; 2] {
    f.iter().rev().fold([Measured::zero(), Measured::zero()], |[value, slope], c| {
        let (mut next_value, mut next_slope) = (c.clone(), value.clone());
        next_value.add_product(&value, at);
        next_slope.add_product(&slope, at);
        [next_value.shortened(), next_slope.shortened()]
    })
}

/// The simple root near a start, to some 46 digits and with a bound on its error.
pub fn polished_root(f: &[Measured], start: Complex64) -> Option<Measured> {
    let part = |part: f64| dashu_ratio::RBig::try_from(part).ok().map(Into::into);
    let mut root = crate::number::Gaussian { re: part(start.re)?, im: part(start.im)? };
    let mut bounds = [0.0; 3];
    for _ in 0..NEWTON_STEPS {
        let [value, slope] = evaluated(f, &Measured::near(root.clone(), 0.0));
        if slope.may_be_zero() {
            return None;
        }
        // Some root lies within the degree times Newton's step.
        bounds = [0.0, value.error, value.loose_error]
            .map(|error| f.len() as f64 * (value.modulus() + error) / slope.modulus());
        root.add(&value.value.times(&slope.value.inverse()).negated());
        root = Measured::from(root).shortened().value;
    }
    let provenance = f.iter().map(|c| c.provenance).fold(Provenance::Constant, Provenance::max);
    let root = Measured { provenance, loose_error: bounds[2], ..Measured::near(root, bounds[1]) }.shortened();
    (bounds[0] <= POLISHED * root.modulus()).then_some(root)
}
