//! Polynomial arithmetic that counts its work, and stops at the limits.

use std::collections::hash_map::Entry;

use rustc_hash::FxHashMap;

use crate::number::{FieldElement, Measured, RingElement};
use crate::parse::fault::{Place, Read, too_large};
use crate::parse::limits::{MAX_DEGREE, MAX_DIGITS, MAX_EXPANDED_BYTES, MAX_STEPS, MAX_TERMS};
use crate::polynomial::{Monomial, Polynomial};

pub type Expanded = Polynomial<Measured>;
pub type ExpandedTerm = (Monomial, Measured);

/// `MAX_DIGITS` in bits: log₂ 10 is just under 3.322.
const MAX_BITS: usize = MAX_DIGITS * 3322 / 1000 + 1;

/// The work done for a request so far.
#[derive(Debug, Default)]
pub struct Expander {
    steps: usize,
    bytes: usize,
}

pub fn check_degree(degree: u64, place: Place) -> Read<()> {
    if degree > MAX_DEGREE.into() { too_large(place, MAX_DEGREE as usize, "for a degree") } else { Ok(()) }
}

impl Expander {
    pub fn spend(&mut self, steps: usize, place: Place) -> Read<()> {
        self.steps = self.steps.saturating_add(steps);
        if self.steps > MAX_STEPS { too_large(place, MAX_STEPS, "steps of expansion") } else { Ok(()) }
    }

    /// Pays for an operation that gave this number. Keeping a fraction in lowest terms is quadratic.
    pub fn pay_for(&mut self, number: &Measured, place: Place) -> Read<()> {
        let words = number.value.words();
        if words > MAX_BITS / 64 && number.value.bits() > MAX_BITS {
            return too_large(place, MAX_DIGITS, "digits in a number");
        }
        self.spend(
            words * (4 + words.min(40) + words / 3) + number.formula_words() * (40 + number.formula_words()),
            place,
        )
    }

    /// Counts terms that are kept.
    pub fn hold(&mut self, terms: &[ExpandedTerm], place: Place) -> Read<()> {
        let size = |term: &ExpandedTerm| {
            size_of::<ExpandedTerm>()
                + 2 * term.0.len()
                + 4 * term.1.value.words()
                + 8 * term.1.formula_words()
        };
        // Even the zero polynomial takes room.
        self.bytes += size_of::<Expanded>() + terms.iter().map(size).sum::<usize>();
        if self.bytes > MAX_EXPANDED_BYTES {
            return too_large(place, MAX_EXPANDED_BYTES / 1_000_000, "MB of expanded terms");
        }
        Ok(())
    }

    pub fn times(&mut self, left: &Measured, right: &Measured, place: Place) -> Read<Measured> {
        let product = left.times(right);
        // A product may cancel to far less than its factors.
        let longest = [&product, left, right].into_iter().max_by_key(|number| number.value.words());
        self.spend(3 * left.formula_words() * right.formula_words(), place)?;
        self.pay_for(longest.unwrap_or(&product), place)?;
        Ok(product)
    }

    pub fn add(&mut self, sum: &mut Measured, other: &Measured, place: Place) -> Read<()> {
        sum.add(other);
        self.pay_for(if other.value.words() > sum.value.words() { other } else { sum }, place)
    }

    pub fn number_power(&mut self, base: &Measured, exponent: u64, place: Place) -> Read<Measured> {
        let mut power = Measured::one();
        for bit in (0..u64::BITS - exponent.leading_zeros()).rev() {
            power = self.times(&power, &power, place)?;
            if exponent >> bit & 1 == 1 {
                power = self.times(&power, base, place)?;
            }
        }
        Ok(power)
    }

    /// Adds up terms given in any order.
    pub fn sum(&mut self, mut terms: Vec<ExpandedTerm>, place: Place) -> Read<Expanded> {
        terms.sort_by(|a, b| a.0.cmp(&b.0));
        let mut paid = Ok(());
        terms.dedup_by(|later, earlier| {
            let same = later.0 == earlier.0;
            if same && paid.is_ok() {
                paid = self.add(&mut earlier.1, &later.1, place);
            }
            same
        });
        paid?;
        check_terms(terms.len(), place)?;
        terms.shrink_to_fit();
        Ok(Polynomial::new(terms))
    }

    pub fn product(&mut self, left: &Expanded, right: &Expanded, place: Place) -> Read<Expanded> {
        check_degree(u64::from(left.degree() + right.degree()), place)?;
        self.spend(200, place)?;
        let mut sums = FxHashMap::default();
        for term in left.terms() {
            self.add_multiple(&mut sums, term, right, place)?;
        }
        Ok(Polynomial::new(sums.into_iter().collect()))
    }

    fn add_multiple(
        &mut self,
        sums: &mut FxHashMap<Monomial, Measured>,
        (monomial, factor): &ExpandedTerm,
        polynomial: &Expanded,
        place: Place,
    ) -> Read<()> {
        self.spend((1 + polynomial.terms().len()) * (100 + monomial.len()), place)?;
        for (other, coefficient) in polynomial.terms() {
            let term = (monomial.times(other), self.times(factor, coefficient, place)?);
            match sums.entry(term.0.clone()) {
                Entry::Occupied(mut sum) => self.add(sum.get_mut(), &term.1, place)?,
                Entry::Vacant(slot) => {
                    self.hold(std::slice::from_ref(&term), place)?;
                    slot.insert(term.1);
                }
            }
            check_terms(sums.len(), place)?;
        }
        Ok(())
    }

    /// Expands (t + r)^n by the binomial theorem, whose powers of r have a variable less than the result.
    pub fn power(
        &mut self,
        base: &Expanded,
        exponent: u64,
        variables: usize,
        place: Place,
    ) -> Read<Expanded> {
        check_degree(u64::from(base.degree()).saturating_mul(exponent), place)?;
        let mut rest_power = Polynomial::monomial(&(), Monomial::one(variables));
        let Some(((monomial, coefficient), rest)) = base.terms().split_last() else {
            return Ok(if exponent == 0 { rest_power } else { base.clone() });
        };
        let rest = Polynomial::new(rest.to_vec());
        let mut sums = FxHashMap::default();
        let mut binomial = Measured::one();
        for k in 0..=exponent {
            let remaining = exponent - k;
            let raised = monomial.iter().map(|&own| (u64::from(own) * remaining) as u16).collect();
            let factor = self.number_power(coefficient, remaining, place)?;
            let term = (raised, self.times(&factor, &binomial, place)?);
            self.add_multiple(&mut sums, &term, &rest_power, place)?;
            if rest.is_zero() || remaining == 0 {
                break;
            }
            rest_power = self.product(&rest, &rest_power, place)?;
            let ratio = Measured::from_integer(k as i64 + 1)
                .inverse()
                .times(&RingElement::from_integer(remaining as i64));
            binomial = self.times(&binomial, &ratio, place)?;
        }
        Ok(Polynomial::new(sums.into_iter().collect()))
    }
}

fn check_terms(count: usize, place: Place) -> Read<()> {
    if count > MAX_TERMS { too_large(place, MAX_TERMS, "terms in a polynomial") } else { Ok(()) }
}
