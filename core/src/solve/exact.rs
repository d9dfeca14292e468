//! Runs in Gaussian rationals.

use super::expression::Purpose;
use super::{Inquiry, Outcome};
use crate::Task;
use crate::number::{Gaussian, Measured, RingElement};
use crate::polynomial::{Monomial, Polynomial};
use crate::report::Answer;
use crate::run::{Meter, Run, Stop};

/// The work done in fractions, for a proved answer, before primes take over if the fractions have swollen.
pub const WORK_IN_FRACTIONS: u64 = 500_000_000;
/// If they have not, the run starts again with this many times the allowance.
const PATIENCE: u64 = 16;
/// A Gaussian rational takes more words than this once a part passes about 200 bits.
const SWOLLEN_WORDS: usize = 21;

impl Inquiry<'_> {
    /// A polynomial with its numbers taken as typed, centred at the point.
    pub(super) fn centred_exactly(
        &self,
        f: &Polynomial<Measured>,
        meter: &mut Meter,
    ) -> Result<Polynomial<Gaussian>, Stop> {
        let point: Vec<Gaussian> = self.point.iter().map(|x| x.value.clone()).collect();
        f.map(|c| c.value.clone()).centred(&point, meter)
    }

    /// A polynomial's value at the point, with its numbers taken as typed.
    pub(super) fn value_of(&self, f: &Polynomial<Measured>, meter: &mut Meter) -> Result<Gaussian, Stop> {
        let point: Vec<Gaussian> = self.point.iter().map(|x| x.value.clone()).collect();
        let mut value = f.map(|c| c.value.clone());
        for (variable, coordinate) in point.into_iter().enumerate() {
            value = value.substituted(
                variable,
                &Polynomial::new(vec![(Monomial::one(self.point.len()), coordinate)]),
                meter,
            )?;
        }
        Ok(value.into_terms().pop().map_or_else(Gaussian::zero, |term| term.1))
    }

    pub(super) fn is_exactly_on_variety(&self, meter: &mut Meter) -> Result<bool, Stop> {
        for f in self.question.problem.ideal.equations(meter)? {
            if !self.value_of(&f, meter)?.is_zero() {
                return Ok(false);
            }
        }
        Ok(true)
    }

    pub(super) fn exactly(&self, answer: &mut Answer, meter: &mut Meter) -> Result<Outcome, Stop> {
        if self.question.request.tolerance.is_some() {
            answer.notes.push("The run is exact, so the tolerance plays no part.".to_owned());
        }
        let (blank, mut run) = (answer.clone(), self.start(meter));
        let mut enter = |f: &Polynomial<Measured>, role: Purpose, run: &mut Run| match role {
            Purpose::Functional => Ok(f.map(|c| c.value.clone())),
            Purpose::Generator | Purpose::With => self.centred_exactly(f, &mut run.meter),
        };
        // An action is one product, whose result is as long as anything on the way.
        let mut allowance =
            if self.question.request.task == Task::Action { u64::MAX } else { WORK_IN_FRACTIONS };
        loop {
            let outcome = run.limited(allowance, |run| self.attempt(&(), &mut enter, answer, run));
            *meter = run.meter;
            let is_swollen = run.ledger.longest > SWOLLEN_WORDS;
            match outcome {
                Err(Stop::Allowance | Stop::Memory) if is_swollen && allowance < u64::MAX => {
                    *answer = blank;
                    return self.modularly(None, answer, meter);
                }
                Err(Stop::Allowance) => {
                    (*answer, allowance) = (blank.clone(), allowance.saturating_mul(PATIENCE))
                }
                other => return other,
            }
        }
    }
}
