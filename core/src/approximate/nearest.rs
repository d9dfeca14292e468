//! A point of the variety to offer in place of one that is off it.

use nalgebra::{DMatrix, DVector};
use num_complex::Complex64;

use super::accuracy::Uncertainty;
use super::{Located, Site, Wide, locate};
use crate::linalg::Decomposition;
use crate::number::{magnitude, random_phase};
use crate::polynomial::Polynomial;
use crate::run::{Meter, Stop};

/// Enough steps for Newton's method to crawl towards a root of high multiplicity.
const MAX_ITERATIONS: usize = 300;
/// Singular values this far below the largest give no direction.
const SINGULAR: f64 = 1e-12;

/// A polynomial's value at a point, and the sum of the magnitudes of its terms there.
pub fn evaluate(f: &Polynomial<Wide>, point: &[Complex64]) -> (Complex64, f64) {
    let terms = f
        .terms()
        .iter()
        .map(|(m, c)| m.support().fold(c.value(), |product, i| product * point[i].powu(m[i].into())));
    terms.fold((Complex64::ZERO, 0.0), |(sum, size), term| (sum + term, size + magnitude(term)))
}

fn gradient(f: &Polynomial<Wide>, point: &[Complex64]) -> Vec<Complex64> {
    let mut gradient = vec![Complex64::ZERO; point.len()];
    for (monomial, coefficient) in f.terms() {
        for x in monomial.support() {
            let factor = |i: usize| point[i].powu(u32::from(monomial[i]) - u32::from(i == x));
            gradient[x] += coefficient.value()
                * f64::from(monomial[x])
                * monomial.support().map(factor).product::<Complex64>();
        }
    }
    gradient
}

/// Gauss–Newton from any distance, then deflation. `None` if that finds no zero.
pub fn nearest_point(
    generators: &[Polynomial<Wide>],
    start: &[Complex64],
    random: &mut fastrand::Rng,
    meter: &mut Meter,
) -> Result<Option<Site>, Stop> {
    let (height, width) = (generators.len(), start.len());
    let terms: usize = generators.iter().map(|f| f.terms().len()).sum();
    let mut point = DVector::from_column_slice(start);
    meter.hold(8 * height * width)?;
    for iteration in 0..MAX_ITERATIONS {
        meter.spend(10 * terms * width + 20 * height * width * width.min(height))?;
        let (mut jacobian, mut values) = (DMatrix::zeros(height, width), DVector::zeros(height));
        for (i, f) in generators.iter().enumerate() {
            let ((value, size), row) = (evaluate(f, point.as_slice()), gradient(f, point.as_slice()));
            let scale = row.iter().copied().map(magnitude).sum::<f64>().max(magnitude(value));
            if magnitude(value) > 4.0 * f64::EPSILON * size {
                values[i] = value / scale;
            }
            jacobian
                .row_mut(i)
                .iter_mut()
                .zip(row)
                .for_each(|(entry, slope)| *entry = slope / scale.max(f64::MIN_POSITIVE));
        }
        if values.norm() < f64::EPSILON * (1.0 + point.norm()) {
            break;
        }
        let Some(parts) = Decomposition::of(&jacobian) else { return Ok(None) };
        let mut step = DVector::zeros(width);
        for (j, value) in
            parts.values.iter().enumerate().filter(|(_, value)| **value > SINGULAR * parts.values[0])
        {
            step -= parts.right.column(j) * (parts.left.column(j).dotc(&values) / value);
        }
        // A real or symmetric start can hold the iteration away from every zero.
        if iteration % 50 == 49 && step.norm() > 1e-2 || step.norm() < 1e-3 * values.norm() {
            step += DVector::from_fn(width, |_, _| random_phase(random) * values.norm() / 10.0);
        }
        let damping = ((1.0 + point.norm()) / step.norm()).min(1.0);
        point += step * Complex64::from(damping);
    }
    let uncertainties: Vec<Uncertainty> = point.iter().copied().map(Uncertainty::computed).collect();
    let point: Vec<Wide> = point.iter().copied().map(Wide::exactly).collect();
    Ok(match locate(generators, &point, &uncertainties, random, meter)? {
        Located::Off | Located::Unsettled => None,
        Located::At(site) | Located::Beside(site, _) | Located::Either(_, site) => Some(site),
    })
}
