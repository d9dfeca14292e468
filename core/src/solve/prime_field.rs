//! Runs in a prime characteristic.

use super::{Inquiry, Outcome};
use crate::Arithmetic;
use crate::number::{Measured, Residue, RingElement};
use crate::report::{Answer, Code};
use crate::run::{Meter, Stop};

/// The reader has already refused any number that has no residue.
pub fn residue(number: &Measured, prime: u32) -> Residue {
    number.modulo(prime).unwrap_or(Residue::integer_in(&prime, 0))
}

impl Inquiry<'_> {
    pub(super) fn in_prime_field(
        &self,
        prime: u32,
        answer: &mut Answer,
        meter: &mut Meter,
    ) -> Result<Outcome, Stop> {
        if self.question.request.arithmetic == Arithmetic::Numeric {
            return Err(Stop::refused(
                Code::BadRequest,
                "A prime characteristic has no numeric arithmetic. Ask for exact or auto.",
            ));
        }
        let mut found = answer.clone().into();
        let outcome = self.in_field(&prime, |number| residue(number, prime), &mut found, meter);
        *answer = found.answer(&self.question.order);
        outcome
    }
}
