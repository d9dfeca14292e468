//! Complex numbers of any precision, each with a bound on its error.
//!
//! The bounds are for the worst case and grow quickly, so this serves only exact data, whose precision can rise.

use dashu_base::EstimatedLog2;

use crate::decision::{Number, Reportable};
use crate::number::long::{self, Long};
use crate::number::{Atom, Definition, FieldElement, Formula, Gaussian, Measured, Rational, RingElement};
use crate::report::Scalar;
use crate::run::{Decision, Ledger, Meter, Stop};

/// A number is clearly not zero if it stands this many bits above its error.
const MARGIN_BITS: f64 = 8.0;
/// The most of Newton's steps for a root. Each doubles the 150 bits that an atom starts with.
const NEWTON_STEPS: u32 = 12;

/// The `error` and the `size` are binary logarithms, since either may lie outside the range of doubles.
#[derive(Clone, Debug)]
pub struct Ball {
    value: Long,
    bits: usize,
    error: f64,
    /// Of the largest term that went into the number since it was last decided.
    size: f64,
}

/// The logarithm of a sum, from those of its terms.
fn log_of_sum<const COUNT: usize>(terms: [f64; COUNT]) -> f64 {
    let top = terms.into_iter().fold(f64::NEG_INFINITY, f64::max);
    if top.is_finite() { top + terms.map(|term| (term - top).exp2()).iter().sum::<f64>().log2() } else { top }
}

/// The logarithm of the modulus, to within half a bit.
fn magnitude(value: &Long) -> f64 {
    [value.re(), value.im()]
        .map(|part| {
            if part.significand().is_zero() {
                f64::NEG_INFINITY
            } else {
                f64::from(part.log2_bounds().1) + 0.5
            }
        })
        .into_iter()
        .fold(f64::NEG_INFINITY, f64::max)
}

impl Ball {
    /// A value that was just rounded, and carries a further error.
    fn rounded(value: Long, bits: usize, carried: f64, size: f64) -> Self {
        let magnitude = magnitude(&value);
        Self {
            value,
            bits,
            error: log_of_sum([carried, magnitude + 1.0 - bits as f64]),
            size: size.max(magnitude),
        }
    }

    fn near(number: &Gaussian, bits: usize, error: f64) -> Self {
        Self::rounded(long::to_long(number, bits), bits, error, f64::NEG_INFINITY)
    }

    fn exactly(number: &Gaussian, bits: usize) -> Self {
        Self::near(number, bits, f64::NEG_INFINITY)
    }

    fn centre(&self) -> Gaussian {
        long::from_long(self.value.clone())
    }

    /// A formula's value. `known` keeps the atoms that have been computed to these `bits`.
    pub fn of(
        formula: &Formula,
        bits: usize,
        known: &mut Vec<(String, Self)>,
        meter: &mut Meter,
    ) -> Result<Self, Stop> {
        let mut sum = Self::integer_in(&bits, 0);
        for (powers, factor) in formula.terms() {
            let mut term = Self::exactly(factor, bits);
            for (atom, exponent) in powers {
                meter.spend(10 * known.len())?;
                let value = match known.iter().find(|(text, _)| *text == atom.text) {
                    Some((_, value)) => value.clone(),
                    None => Self::of_atom(atom, bits, known, meter)
                        .inspect(|value| known.push((atom.text.clone(), value.clone())))?,
                };
                meter.spend(*exponent as usize * value.product_work(&term))?;
                (0..*exponent).for_each(|_| term = term.times(&value));
            }
            sum.add(&term);
        }
        Ok(sum)
    }

    fn of_atom(
        atom: &Atom,
        bits: usize,
        known: &mut Vec<(String, Self)>,
        meter: &mut Meter,
    ) -> Result<Self, Stop> {
        meter.spend(bits * bits)?;
        let (last_bit, pi) = (2.0 - bits as f64, || long::pi(bits));
        let mut of = |formula: &Formula| Self::of(formula, bits, known, meter);
        match &atom.definition {
            Definition::Pi => Ok(Self::near(&pi(), bits, last_bit)),
            Definition::Exponential(power) => {
                let power = of(power)?;
                let Self { value, size, .. } = Self::exactly(&long::exp(&power.trusted()?, bits), bits);
                Ok(Self::rounded(value, bits, size + 1.0 + log_of_sum([power.error, last_bit]), size))
            }
            Definition::Logarithm(number) => {
                let number = of(number)?;
                let relative = Self { error: number.error - magnitude(&number.value) + 2.0, ..number };
                let mut log = long::log(&relative.trusted()?, bits);
                // On the cut, the atom's own value says which side is meant.
                let turns = ((atom.value.im.to_f64() - log.im.to_f64()) / std::f64::consts::TAU).round();
                log.im.add_product(&pi().re, &Rational::from_integer(2 * turns as i64));
                Ok(Self::near(&log, bits, log_of_sum([relative.error, last_bit + 2.0])))
            }
            algebraic => {
                let equation =
                    algebraic.equation().unwrap_or_default().iter().map(of).collect::<Result<Vec<_>, _>>()?;
                Self::root_near(&equation, &atom.value, bits, meter)
            }
        }
    }

    /// The centre of a ball that is small enough for a function to be taken there.
    fn trusted(&self) -> Result<Gaussian, Stop> {
        if self.error < -MARGIN_BITS {
            Ok(self.centre())
        } else {
            Err(self.doubt("a function's argument".to_owned()))
        }
    }

    fn root_near(f: &[Self], start: &Gaussian, bits: usize, meter: &mut Meter) -> Result<Self, Stop> {
        let mut root = Self::exactly(start, bits);
        for _ in 0..NEWTON_STEPS {
            root.error = f64::NEG_INFINITY;
            meter.spend(2 * f.len() * root.product_work(&root))?;
            let (mut value, mut slope) = (root.integer(0), root.integer(0));
            for c in f.iter().rev() {
                slope = slope.times(&root);
                slope.add(&value);
                value = value.times(&root);
                value.add(c);
            }
            if !slope.is_clear() {
                return Err(slope.doubt("a root's polynomial".to_owned()));
            }
            let step = value.times(&slope.inverse()).negated();
            root.add(&step);
            // Some root lies within the degree times Newton's step.
            root.error = log_of_sum([root.error, magnitude(&step.value)]) + (f.len() as f64).log2() + 1.0;
        }
        Ok(Self { size: magnitude(&root.value), ..root })
    }

    fn is_clear(&self) -> bool {
        magnitude(&self.value) > self.error + MARGIN_BITS
    }
}

impl RingElement for Ball {
    /// The precision, in bits.
    type Ground = usize;

    fn ground(&self) -> usize {
        self.bits
    }

    fn integer_in(&bits: &usize, integer: i64) -> Self {
        Self::exactly(&Gaussian::from_integer(integer), bits)
    }

    fn is_zero(&self) -> bool {
        self.value.is_zero() && self.error == f64::NEG_INFINITY
    }

    fn add(&mut self, other: &Self) {
        *self = Self::rounded(
            &self.value + &other.value,
            self.bits,
            log_of_sum([self.error, other.error]),
            self.size.max(other.size),
        );
    }

    fn negated(&self) -> Self {
        Self { value: -self.value.clone(), ..*self }
    }

    fn times(&self, other: &Self) -> Self {
        let (left, right) = (magnitude(&self.value), magnitude(&other.value));
        let carried = log_of_sum([left + other.error, right + self.error, self.error + other.error]);
        Self::rounded(&self.value * &other.value, self.bits, carried, self.size + other.size)
    }
}

impl FieldElement for Ball {
    fn inverse(&self) -> Self {
        if self.value.is_zero() {
            return self.clone();
        }
        let carried = self.error - 2.0 * (magnitude(&self.value) - 1.0);
        Self::rounded(&self.integer(1).value / &self.value, self.bits, carried, f64::NEG_INFINITY)
    }

    fn words(&self) -> usize {
        12 + self.bits / 32
    }

    fn product_work(&self, _: &Self) -> usize {
        3000 + 4 * self.words().pow(2)
    }
}

impl Number for Ball {
    type Ledger = Ledger;

    /// A sum is zero if its terms cancel in half of all the bits, and nothing is left above the error.
    fn verdict(&mut self, _: &mut Ledger) -> Decision {
        if self.is_clear() {
            self.size = magnitude(&self.value);
            Decision::Nonzero
        } else if self.is_zero() || self.error < self.size - self.bits as f64 / 2.0 {
            Decision::Zero
        } else {
            Decision::Unclear
        }
    }

    fn quality(&self) -> f64 {
        magnitude(&self.value) - self.error
    }
}

impl Reportable for Ball {
    fn to_scalar(&self) -> Scalar {
        Scalar {
            coefficient: Measured::near(self.centre(), (self.error + MARGIN_BITS).exp2()).parts(),
            exact: None,
        }
    }

    fn random(&bits: &usize, random: &mut fastrand::Rng, _: u32) -> Self {
        let [above, below] = [random.i64(1 << 30..1 << 31), 1 << 30].map(Gaussian::from_integer);
        Self::exactly(&above.times(&below.inverse()), bits)
    }
}
