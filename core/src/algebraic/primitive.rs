//! A number field over one generator, which is how Singular and Macaulay2 take it.

use super::Tower;
use super::field::{Parts, relation, unit};
use crate::number::{Measured, Rational, RingElement};
use crate::report::Extension;
use crate::run::{Meter, Stop};

impl Tower {
    /// `None` if one of the numbers has no exact text, or is not in the field.
    pub fn extension<'a>(
        &self,
        numbers: impl Iterator<Item = &'a Measured>,
        meter: &mut Meter,
    ) -> Result<Option<Extension>, Stop> {
        let (field, mut attempt) = (&self.field, 0);
        let (powers, minimal) = loop {
            let theta = field.sum_of_roots(attempt);
            let powers: Vec<Parts> =
                std::iter::successors(Some(unit(0)), |power| Some(field.product(power, &theta)))
                    .take(field.degree() + 1)
                    .collect();
            let minimal = relation(powers.iter().cloned(), |work| meter.spend(work))?;
            if minimal.len() > field.degree() {
                break (powers, minimal);
            }
            attempt += 1;
        };
        let texts = |fractions: &[Rational]| fractions.iter().map(Rational::to_string).collect();
        let mut extension = Extension { minimal_polynomial: texts(&minimal), ..Extension::default() };
        for number in numbers.filter(|number| number.is_irrational() || !number.value.im.is_zero()) {
            let Some((text, formula)) = number.exact_text().zip(number.formula()) else { return Ok(None) };
            if let std::collections::btree_map::Entry::Vacant(slot) = extension.numbers.entry(text) {
                let Some(element) = self.number(&formula, meter)? else { return Ok(None) };
                let vectors = powers[..field.degree()].iter().cloned().chain([element.negated().parts]);
                slot.insert(texts(&relation(vectors, |work| meter.spend(work))?[..field.degree()]));
            }
        }
        Ok(Some(extension))
    }
}
