//! Clearing the Taylor coefficients that are only the error of the data.

use super::Wide;
use crate::decision::{Tracked, magnitude};
use crate::number::Real;
use crate::polynomial::Polynomial;
use crate::run::{Decision, Ledger, ZERO_MARGIN};

/// The largest coefficient that stands above its error, or failing that the largest term that went into one.
pub fn scale<'a>(coefficients: impl Iterator<Item = &'a Wide> + Clone) -> f64 {
    let real = coefficients
        .clone()
        .map(|c| (magnitude(c.value()), c.noise()))
        .filter(|(v, noise)| *v > ZERO_MARGIN * noise);
    real.map(|(value, _)| value)
        .reduce(f64::max)
        .unwrap_or_else(|| coefficients.map(Wide::size).fold(0.0, f64::max))
}

/// A centred generator in the working precision, without the terms that are zero beside its largest.
///
/// Near a multiple root a coefficient can be small with no cancellation, so its own size is no measure.
pub fn settled<R: Real>(
    centred: Polynomial<Wide>,
    point_error: f64,
    ledger: &mut Ledger,
) -> Polynomial<Tracked<R>> {
    let mut terms = centred.into_terms();
    terms.iter_mut().for_each(|(_, c)| c.round(&mut ledger.random));
    let scale = scale(terms.iter().map(|term| &term.1));
    // The samples of error are doubles, so those from the point can swallow smaller ones as they cancel.
    terms.iter_mut().for_each(|(_, c)| c.blur(f64::EPSILON * point_error * scale, &mut ledger.random));
    let kept = terms.into_iter().filter_map(|(monomial, mut c)| match c.verdict_against(scale, ledger) {
        Decision::Zero => None,
        Decision::Nonzero => Some((monomial, c.narrowed())),
        // Beside the terms that cancelled in it, a coefficient lost in its error would later pass for zero.
        Decision::Unclear => Some((monomial, c.with_size(scale).narrowed())),
    });
    Polynomial::new(kept.collect())
}
