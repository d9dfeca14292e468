//! Division by a polynomial.
//!
//! The reciprocal of each divisor is one more variable, so sums and products need no fractions. At the end a generator
//! is multiplied by its denominator, which is a unit of the local ring wherever it does not vanish.

use super::evaluate::Evaluator;
use super::expand::Expanded;
use crate::number::{Measured, Ring};
use crate::parse::IdealExpression;
use crate::parse::fault::{Place, Read, too_large};
use crate::parse::limits::MAX_DIVISORS;
use crate::parse::syntax::tree::{Form, Join, Node, Statement};
use crate::parse::syntax::vocabulary::Function;
use crate::polynomial::{Monomial, Polynomial};

/// How many of a node's own operands may be divisors that hold a variable.
fn divisors(form: &Form) -> usize {
    let has_name = |node: &Node| node.holds(|form| matches!(form, Form::Name(_)));
    match form {
        Form::Product(factors) => {
            factors.iter().filter(|(join, factor)| *join == Join::Over && has_name(factor)).count()
        }
        Form::Call(Function::Ratio, parts) => usize::from(parts.last().is_some_and(has_name)),
        Form::Power(parts) => match parts[1].form {
            Form::Number | Form::Whole(0..) => 0,
            _ => usize::from(has_name(&parts[0])),
        },
        _ => 0,
    }
}

impl Evaluator<'_> {
    pub(super) fn make_room_for_fractions(&mut self, statements: &[Statement]) {
        let mut count = 0;
        statements
            .iter()
            .for_each(|statement| statement.body.walk(&mut |node| count += divisors(&node.form)));
        self.width = self.scope.variables.len() + count.min(MAX_DIVISORS);
    }

    pub(super) fn reciprocal(&mut self, divisor: Expanded, place: Place) -> Read<Expanded> {
        if divisor.degree() == 0 {
            let number = self.as_number(divisor, place, "a divisor")?;
            return self.inverse(&number, place).map(|inverse| self.constant(inverse));
        }
        self.expander.spend(self.divisors.len() * divisor.terms().len(), place)?;
        let known = self.divisors.iter().position(|known| *known == divisor);
        let slot = self.scope.variables.len() + known.unwrap_or(self.divisors.len());
        if slot == self.width {
            return too_large(place, MAX_DIVISORS, "different denominators");
        }
        self.divisors.extend(known.is_none().then_some(divisor));
        Ok(Polynomial::monomial(Monomial::power(self.width, slot, 1)))
    }

    /// The derivative by a variable. That of 1/u is −u′/u².
    pub(super) fn derivative(&mut self, f: &Expanded, variable: usize, place: Place) -> Read<Expanded> {
        let mut slopes = vec![(variable, self.constant(Measured::one()))];
        for index in 0..self.divisors.len() {
            let (slot, divisor) = (self.scope.variables.len() + index, self.divisors[index].clone());
            let square =
                Polynomial::new(vec![(Monomial::power(self.width, slot, 2), Measured::from_integer(-1))]);
            let slope = self.chain_rule(&divisor, &slopes, place)?;
            slopes.push((slot, self.expander.product(&square, &slope, place)?));
        }
        self.chain_rule(f, &slopes, place)
    }

    fn chain_rule(&mut self, f: &Expanded, slopes: &[(usize, Expanded)], place: Place) -> Read<Expanded> {
        let mut terms = Vec::new();
        for (slot, slope) in slopes {
            self.expander.spend(20 * f.terms().len(), place)?;
            terms.extend(self.expander.product(slope, &f.derivative(*slot), place)?.into_terms());
        }
        self.expander.sum(terms, place)
    }

    /// An ideal whose generators are numerators, each with its denominator.
    pub(super) fn cleared(&mut self, mut ideal: IdealExpression) -> Read<IdealExpression> {
        let count = self.scope.variables.len();
        if self.width == count {
            return Ok(ideal);
        }
        let place = Place::new(0, self.text.len());
        for generator in ideal.leaves_mut() {
            let mut parts = [generator.polynomial.clone(), self.constant(Measured::one())];
            for index in (0..self.divisors.len()).rev() {
                let exponents = parts.iter().flat_map(|part| part.terms()).map(|term| term.0[count + index]);
                let top = exponents.max().unwrap_or(0);
                for part in parts.iter_mut().filter(|_| top > 0) {
                    *part = self.times_divisor(part, index, top, place)?;
                }
            }
            let [numerator, denominator] =
                parts.map(|part| part.select(|m| Some(m[..count].iter().copied().collect())));
            if denominator.degree() > 0 {
                self.notes.add("fraction", || {
                    "A fraction is read in the local ring, where its denominator is a unit. Its numerator is shown.".into()
                });
                generator.denominator = Some(denominator);
            }
            generator.polynomial = numerator;
        }
        Ok(ideal)
    }

    /// A polynomial times the power `top` of a divisor, which cancels every power of its reciprocal.
    fn times_divisor(&mut self, f: &Expanded, index: usize, top: u16, place: Place) -> Read<Expanded> {
        let slot = self.scope.variables.len() + index;
        let mut result = Polynomial::new(Vec::new());
        for power in 0..=top {
            self.expander.spend(20 * f.terms().len(), place)?;
            let mut terms = self.expander.product(&self.divisors[index], &result, place)?.into_terms();
            terms.extend(f.select(|m| (m[slot] == power).then(|| m.with(slot, 0))).into_terms());
            result = self.expander.sum(terms, place)?;
        }
        Ok(result)
    }
}
