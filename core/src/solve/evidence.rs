//! The evidence and the warnings of a numeric run.

use crate::approximate::{Hypothesis, Site, Wide};
use crate::decision::{Reportable, magnitude};
use crate::polynomial::{Monomial, Polynomial};
use crate::report::{Answer, Evidence, Scalar};
use crate::run::Ledger;

/// The point as text that reads back as the same floating-point numbers.
pub fn point_text(site: &Site) -> String {
    let coordinate = |x: &Wide| {
        // Digits along the variety are arbitrary, but they have to fit each other, so only a zero is tidied.
        let tiny = x.noise().min(f64::EPSILON) * 100.0;
        let part = |part: f64| if part.abs() <= tiny { 0.0 } else { part };
        Scalar { coefficient: [part(x.value().re), part(x.value().im)], ..x.to_scalar() }
    };
    crate::print::point(&site.point.iter().map(coordinate).collect::<Vec<_>>())
}

/// A centred generator's value at the point, relative to its largest coefficient.
pub fn residual(centred: &Polynomial<Wide>, variables: usize) -> f64 {
    let largest =
        centred.terms().iter().map(|term| magnitude(term.1.value())).fold(f64::MIN_POSITIVE, f64::max);
    let value = centred.coefficient(&Monomial::one(variables)).map_or(0.0, |c| magnitude(c.value()));
    (value / largest).min(1.0)
}

pub fn attach(
    mut evidence: Evidence,
    site: &Site,
    hypothesis: Hypothesis,
    ledger: Ledger,
    answer: &mut Answer,
) {
    let (below, above) = (ledger.gap.largest_zero, ledger.gap.smallest_nonzero);
    if let Some(tolerance) = ledger.tolerance {
        // A kept number that is nearer to the dropped ones than to 1 may well be error too.
        if ledger.overruled || ledger.gap.is_closed() || above * above < below.max(f64::EPSILON) {
            answer.warnings.push(format!(
                "The tolerance {tolerance:e} cuts no clear gap: it drops numbers up to {below:.1e} and keeps them from {above:.1e}."
            ));
        }
    } else if site.is_refined {
        answer.notes.push(format!(
            "The answer is for the most singular point within the estimated accuracy, {:.0e}. The point moved by {:.1e}.",
            site.accuracy, site.moved
        ));
    }
    if hypothesis.inflation > 1.0 {
        answer.warnings.push(format!(
            "The coefficients fit the point only to about {:.0e}, though they show more digits.",
            evidence.coefficient_accuracy
        ));
    }
    evidence.coefficient_accuracy = evidence.coefficient_accuracy.min(1.0);
    evidence.refined_point = site.is_refined.then(|| point_text(site));
    (evidence.point_accuracy, evidence.moved) = (site.accuracy, site.moved);
    (evidence.tolerance_range, evidence.narrowest_gap) = ([below, above], ledger.narrowest_gap);
    answer.evidence = Some(Evidence { steps: ledger.steps, ..evidence });
}
