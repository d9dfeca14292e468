//! Which point the answer is for: the most singular one within the estimated accuracy.
//!
//! The digits typed give the least error that the point can have. Its distance from the variety may show more.

use nalgebra::DVector;
use num_complex::Complex64;

use super::accuracy::Uncertainty;
use super::deflation::{Deflation, Refined, looseness};
use super::equations::Axis;
use super::{Wide, largest};
use crate::decision::random_phase;
use crate::polynomial::Polynomial;
use crate::run::{Meter, Stop, ZERO_MARGIN};

/// The factor between the radii at which a point is sought.
const RADIUS_STEP: f64 = 1e-2;
/// An error along the variety leaves no trace. It is taken to be at most this many times the error across it …
const SAME_ERROR: f64 = 100.0;
/// … and a point further off than this many times is another point. In between, both readings stand.
const OTHER_POINT: f64 = 1e4;
/// Solvers find singular points to about half their digits, so two points nearer than this are never told apart.
const HALF_PRECISION: f64 = 1e-7;
/// The error carried along the directions that no equation fixes, as a multiple of the error seen across them.
const CARRIED_ERROR: f64 = 4.0;
/// A double that passes every test may still be this far off, since the tests have their margins.
const LEAST_CARRIED_ERROR: f64 = 16.0 * f64::EPSILON;

/// Equations that fix a direction more loosely than this do not fix it at all: it runs along the variety.
const WIDEST_FLAT: f64 = 1e-2;
/// Rounding moves a coordinate by at most its typed error, so past this multiple the digits hide a further one.
const HIDDEN_FACTOR: f64 = 2.0;
/// The errors of the point and of the coefficients are estimates, and explain a move of up to this multiple.
const ROUNDING_FACTOR: f64 = 3.0;

/// A point to compute at.
pub struct Site {
    /// The coordinates, with the errors that refinement left.
    pub point: Vec<Wide>,
    /// The estimated error of the point as given.
    pub accuracy: f64,
    /// The largest change of a coordinate.
    pub moved: f64,
    pub is_refined: bool,
}

pub enum Located {
    /// No zero of the generators lies within reach.
    Off,
    /// A zero lies within reach, but the search for the most singular one did not settle.
    Unsettled,
    At(Site),
    /// A less singular point, and a more singular one that is clearly not the one meant.
    Beside(Site, Site),
    /// A less singular point, and a more singular one that may be the one meant.
    Either(Site, Site),
}

impl Site {
    /// How far the point that is meant may lie from this one, in any coordinate.
    pub fn radius(&self) -> f64 {
        let rounding = f64::EPSILON * largest(self.point.iter().map(|x| x.value().norm())).max(1.0);
        ZERO_MARGIN * largest(self.point.iter().map(Wide::noise)).max(rounding)
    }

    /// The point as it was given, with the error that its digits show.
    pub fn unrefined(point: &[Wide], uncertainties: &[Uncertainty], random: &mut fastrand::Rng) -> Self {
        let errors = || uncertainties.iter().map(|uncertainty| uncertainty.typed * uncertainty.scale);
        let point = point
            .iter()
            .zip(errors().chain(std::iter::repeat(0.0)))
            .map(|(x, error)| x.with_error(error, random))
            .collect();
        Self { point, accuracy: errors().fold(0.0, f64::max), moved: 0.0, is_refined: false }
    }
}

pub fn locate(
    generators: &[Polynomial<Wide>],
    start: &[Wide],
    uncertainties: &[Uncertainty],
    random: &mut fastrand::Rng,
    meter: &mut Meter,
) -> Result<Located, Stop> {
    let free: Vec<(usize, Uncertainty)> =
        uncertainties.iter().copied().enumerate().filter(|(_, u)| u.reach > 0.0).collect();
    if free.is_empty() {
        return Ok(Located::At(Site::unrefined(start, uncertainties, random)));
    }
    let deflation = Deflation { generators, start, free, seed: random.u64(..), is_plain: false };
    let Some(far) = deflation.descend(f64::INFINITY, meter)? else {
        let zero = Deflation { is_plain: true, ..deflation }.descend(f64::INFINITY, meter)?;
        return Ok(zero.map_or(Located::Off, |_| Located::Unsettled));
    };
    let distance = largest(deflation.offsets(&far.point));
    if deflation.is_rounding(&far) {
        return Ok(Located::At(deflation.site(far, random)));
    }
    // The point is further from `far` than its digits allow. Is it also that far from the variety?
    let Some(near) = deflation.descend(distance / SAME_ERROR, meter)? else {
        return Ok(Located::At(deflation.site(far, random)));
    };
    let seen = largest(deflation.offsets(&near.point)).max(flatness(&near));
    let typed = largest(deflation.free.iter().map(|(_, uncertainty)| uncertainty.typed));
    if seen > HIDDEN_FACTOR * typed && distance <= SAME_ERROR * seen {
        return Ok(Located::At(deflation.site(far, random)));
    }
    let offsets = deflation.offsets(&far.point);
    let is_past_rounding =
        offsets.iter().zip(&deflation.free).any(|(offset, (_, u))| *offset > u.rounding.max(HALF_PRECISION));
    let is_other = is_past_rounding && distance > (OTHER_POINT * seen).max(SAME_ERROR * typed);
    let (near, far) = (deflation.site(near, random), deflation.site(far, random));
    Ok(if is_other { Located::Beside(near, far) } else { Located::Either(near, far) })
}

/// What the equations alone say of the point, the sharpest direction first.
fn wide_axes(refined: &Refined) -> Vec<Axis> {
    refined.system.posterior(&vec![WIDEST_FLAT; refined.axes.len()]).unwrap_or_else(|| refined.axes.clone())
}

/// How far a point could be off and still fit its equations. Where they are flat, a small residual shows no accuracy.
fn flatness(refined: &Refined) -> f64 {
    let axes = wide_axes(refined);
    // With no sharp direction the fit shows nothing, unless exact coordinates have taken the sharp ones away.
    let sharpest = axes.first().filter(|_| axes.len() == refined.point.len());
    looseness(&axes).max(sharpest.map_or(0.0, |axis| axis.error(1.0).norm()))
}

impl Deflation<'_> {
    /// Searches at ever smaller radii. Too large a one takes small numbers for zeros, and they contradict each other.
    fn descend(&self, widest: f64, meter: &mut Meter) -> Result<Option<Refined>, Stop> {
        let mut radius = widest.min(largest(self.free.iter().map(|(_, uncertainty)| uncertainty.reach)));
        let mut fallback: Option<Refined> = None;
        loop {
            let radii: Vec<f64> = self.free.iter().map(|(_, u)| radius.max(u.typed).min(u.reach)).collect();
            let within_reach = |found: &Refined| {
                self.offsets(&found.point)
                    .iter()
                    .zip(&self.free)
                    .all(|(offset, (_, u))| *offset <= u.reach + found.looseness())
            };
            match self.search(&radii, meter)?.filter(within_reach) {
                Some(found) if found.is_consistent => return Ok(Some(found)),
                found => fallback = fallback.or(found),
            }
            let needed = fallback.as_ref().map_or(0.0, |found| largest(self.offsets(&found.point)));
            if self.free.iter().all(|(_, uncertainty)| radius <= uncertainty.typed)
                || radius * RADIUS_STEP < needed
            {
                return Ok(fallback);
            }
            radius *= RADIUS_STEP;
        }
    }

    /// Whether the rounding of the point and of the coefficients explains how far the point moved.
    fn is_rounding(&self, refined: &Refined) -> bool {
        let sharpest = refined.axes.first().map_or(0.0, |axis| axis.error(1.0).norm());
        (self.offsets(&refined.point).iter().zip(&self.free))
            .all(|(offset, (_, u))| *offset <= ROUNDING_FACTOR * (u.typed + sharpest))
    }

    /// Takes the last small step, and puts the error that remains into the coordinates.
    fn site(&self, mut refined: Refined, random: &mut fastrand::Rng) -> Site {
        let offsets = self.offsets(&refined.point);
        let is_hidden =
            offsets.iter().zip(&self.free).any(|(offset, (_, u))| *offset > HIDDEN_FACTOR * u.typed);
        let hidden = if is_hidden { largest(offsets) } else { 0.0 };
        // An error below what the sharpest direction resolves would not have shown either.
        let unseen = hidden.max(looseness(&wide_axes(&refined)[..1]));
        let carried =
            |u: &Uncertainty| (CARRIED_ERROR * unseen).min(u.reach).max(u.typed).max(LEAST_CARRIED_ERROR);
        let prior: Vec<f64> = self.free.iter().map(|(_, uncertainty)| carried(uncertainty)).collect();
        let mut errors = [DVector::zeros(prior.len()), DVector::zeros(prior.len())];
        for axis in refined.system.posterior(&prior).unwrap_or(refined.axes) {
            self.displace(&mut refined.point, &axis.correction());
            errors.iter_mut().for_each(|error| *error += axis.error(1.0) * random_phase(random));
        }
        let scales = || self.free.iter().map(|(_, uncertainty)| uncertainty.scale);
        let moved =
            largest(self.offsets(&refined.point).iter().zip(scales()).map(|(offset, scale)| offset * scale));
        for (index, (i, uncertainty)) in self.free.iter().enumerate() {
            let samples: [Complex64; 2] = [0, 1].map(|lane| errors[lane][index] * uncertainty.scale);
            refined.point[*i] = refined.point[*i].with_errors(samples);
        }
        let accuracy = largest(self.free.iter().map(|(_, u)| u.typed.max(hidden) * u.scale));
        Site { point: refined.point, accuracy, moved, is_refined: true }
    }
}
