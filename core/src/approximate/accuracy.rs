//! What the typed digits say about the error of coefficients and coordinates.

use num_complex::Complex64;

use super::Wide;
use crate::decision::magnitude;
use crate::number::{Measured, Provenance, RingElement};
use crate::polynomial::Polynomial;

/// Solvers print 17 digits of which as few as four are right. Further off than this, a point is another point.
const HIDDEN_ERROR: f64 = 3e-4;
/// The same where no coordinate has six digits, as in `1.0 + 3.1e-9i`.
const HIDDEN_ERROR_OF_SHORT_DECIMALS: f64 = 1e-7;
/// A solver's estimate is its last Newton step. At a root of multiplicity m, the error is about m such steps.
const ESTIMATE_MARGIN: f64 = 10.0;
/// Whatever the estimate, a point further off than this says too little about which zero it stands for.
const FURTHEST_MOVE: f64 = 2e-2;
/// No short decimal is taken to be off by more than this: 1.41 may be √2, but 1.4 is not.
const COARSEST_ROUNDING: f64 = 5e-3;
/// Digits that were cut off are wrong by up to this many times as much as digits that were rounded.
const CUT_OFF: f64 = 1.99;
/// A decimal with a smaller relative error than this is taken to be a printed double.
const FULL_PRECISION: f64 = 1e-13;
/// A decimal this far below the largest in its generator is what floating-point expansion leaves of a zero.
const RESIDUE: f64 = 1e-14;
/// Generators are scaled by powers of 2^32: enough to keep them in range, while most stay as typed.
const SCALING_STEP: f64 = 32.0;
/// Doubles that a computation gave have lost digits. These factors on their error are tried in turn.
const INFLATIONS: [f64; 3] = [1e2, 1e4, 1e6];
/// A bound, unlike an estimate, needs only this part of the usual margin.
const SHARE_OF_A_BOUND: f64 = 0.25;
/// A computed coordinate may move this many times its likely error, so that refinement is not cut short.
const REACH_OF_COMPUTED: f64 = 10.0;

/// One way to read inexact data. The next is tried only if this one puts the point off the variety.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Hypothesis {
    /// Whether the point's whole numbers and fractions are as inexact as its decimals.
    rounded_point: bool,
    /// Whether short decimal coefficients are rounded.
    rounded_coefficients: bool,
    /// How many times less accurate than they look the coefficients of full precision are.
    pub inflation: f64,
}

/// How well one coordinate is known. The bounds are relative to `scale`, and 0 for a coordinate that stays put.
#[derive(Clone, Copy, Debug)]
pub struct Uncertainty {
    pub scale: f64,
    /// The error that the digits show.
    pub typed: f64,
    /// The error that a short decimal has if it is rounded and not exact.
    pub rounding: f64,
    /// The most that refinement may move it.
    pub reach: f64,
}

fn size(number: &Measured) -> f64 {
    magnitude(number.value.to_complex())
}

fn is_decimal(number: &Measured) -> bool {
    matches!(number.provenance, Provenance::ShortDecimal | Provenance::LongDecimal)
}

fn is_printed_double(number: &Measured) -> bool {
    number.provenance == Provenance::LongDecimal && number.error < FULL_PRECISION * size(number)
}

impl Hypothesis {
    pub const AS_TYPED: Self = Self { rounded_point: false, rounded_coefficients: false, inflation: 1.0 };

    /// The readings that differ for this data, the most literal first.
    pub fn all(generators: &[Polynomial<Measured>], point: &[Measured]) -> Vec<Self> {
        let any =
            |test: fn(&Measured) -> bool| generators.iter().flat_map(|f| f.terms()).any(|term| test(&term.1));
        let rounded_point = point.iter().any(is_decimal);
        let mut all = vec![Self::AS_TYPED];
        if rounded_point && point.iter().any(|x| x.provenance == Provenance::Exact) {
            all.push(Self { rounded_point, ..Self::AS_TYPED });
        }
        if any(|c| c.loose_error > c.error) {
            all.push(Self { rounded_point, rounded_coefficients: true, inflation: 1.0 });
        }
        if any(is_printed_double) {
            all.extend(INFLATIONS.map(|inflation| Self { inflation, ..Self::AS_TYPED }));
        }
        all
    }

    /// A polynomial with its coefficients' errors, and the largest of these relative to its largest coefficient.
    pub fn coefficients(
        &self,
        f: &Polynomial<Measured>,
        random: &mut fastrand::Rng,
    ) -> (Polynomial<Wide>, f64) {
        let coefficients = || f.terms().iter().map(|term| &term.1);
        let largest = coefficients().map(size).fold(f64::MIN_POSITIVE, f64::max);
        let largest_double = coefficients().filter(|c| is_printed_double(c)).map(size).fold(0.0, f64::max);
        // Printing drops trailing zeros, so a short decimal among long ones is as inexact as they are.
        let long = coefficients().filter(|c| c.provenance == Provenance::LongDecimal && c.error < size(c));
        let shared = long.map(|c| c.error / size(c)).fold(0.0, f64::max);
        let mut worst: f64 = 0.0;
        let tracked = f.map(|c| {
            let mut error = match c.provenance {
                _ if self.rounded_coefficients => c.error.max(c.loose_error * SHARE_OF_A_BOUND),
                Provenance::ShortDecimal => c.loose_error.min(shared * size(c)),
                _ => c.error,
            };
            if is_printed_double(c) {
                error = error.max(f64::EPSILON / 2.0 * size(c)) * self.inflation;
            }
            if is_decimal(c) && size(c) < RESIDUE * largest_double {
                error = error.max(f64::EPSILON * largest_double);
            }
            worst = worst.max(error / largest);
            Wide::from(&c.value).with_error(error, random)
        });
        (tracked, worst)
    }

    /// Like [`Self::coefficients`] for a generator, which may be rescaled.
    pub fn generator(&self, f: &Polynomial<Measured>, random: &mut fastrand::Rng) -> (Polynomial<Wide>, f64) {
        let (tracked, accuracy) = self.coefficients(f, random);
        let largest = tracked.terms().iter().map(|term| term.1.size()).fold(0.0, f64::max);
        let factor = 0.5_f64.powi((SCALING_STEP * (largest.log2() / SCALING_STEP).round()) as i32);
        if factor == 1.0 || !factor.is_normal() {
            return (tracked, accuracy);
        }
        (tracked.map(|c| c.times(&Wide::exactly(Complex64::from(factor)))), accuracy)
    }

    /// `estimate` is a solver's own, of the point's error, or 0.
    pub fn uncertainties(&self, point: &[Measured], estimate: f64) -> Vec<Uncertainty> {
        let scale = |x: &Measured| size(x).max(1.0);
        let norm = point.iter().map(scale).fold(1.0, f64::max);
        let long = point.iter().filter(|x| x.provenance == Provenance::LongDecimal);
        let coarsest_long = long.map(|x| x.error).reduce(f64::max);
        let hidden = if coarsest_long.is_some() { HIDDEN_ERROR } else { HIDDEN_ERROR_OF_SHORT_DECIMALS };
        let uncertainty = |x: &Measured| {
            let scale = scale(x);
            let error = match x.provenance {
                Provenance::LongDecimal => x.error,
                Provenance::ShortDecimal => x.loose_error.min(coarsest_long.unwrap_or(0.0)),
                Provenance::Exact if self.rounded_point => coarsest_long.unwrap_or(0.0),
                Provenance::Exact | Provenance::Constant => {
                    return Uncertainty { scale, typed: 0.0, rounding: 0.0, reach: 0.0 };
                }
            };
            let typed = error.max(f64::EPSILON * norm) / scale;
            // A short decimal may be exact, so its digits show no error, but it may also be rounded.
            let rounding = (CUT_OFF * x.loose_error / scale).min(COARSEST_ROUNDING);
            let estimated = (ESTIMATE_MARGIN * estimate / scale).min(FURTHEST_MOVE);
            Uncertainty {
                scale,
                typed,
                rounding,
                reach: (CUT_OFF * typed).max(rounding).max(hidden).max(estimated),
            }
        };
        point.iter().map(uncertainty).collect()
    }
}

impl Uncertainty {
    /// A coordinate that a computation in doubles has given.
    pub fn computed(value: Complex64) -> Self {
        Self {
            scale: magnitude(value).max(1.0),
            typed: HIDDEN_ERROR,
            rounding: 0.0,
            reach: REACH_OF_COMPUTED * HIDDEN_ERROR,
        }
    }
}
