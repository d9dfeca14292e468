//! Rational numbers that stay in machine words for as long as they fit.

use dashu_base::{BitTest, UnsignedAbs};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;
use num_integer::Integer;

use super::{FieldElement, RingElement};

/// A fraction in lowest terms. Most coefficients are small, and words are ten times as fast as `RBig`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Rational(Storage);

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
enum Storage {
    /// A numerator above `i64::MIN`, and a positive denominator.
    Small(i64, i64),
    /// Only what `Small` cannot hold, so that equal numbers have equal forms.
    Big(Box<RBig>),
}

impl Rational {
    /// A fraction that is already in lowest terms, with a positive denominator.
    fn reduced(numerator: i128, denominator: i128) -> Self {
        match (i64::try_from(numerator), i64::try_from(denominator)) {
            (Ok(n), Ok(d)) if n != i64::MIN => Self(Storage::Small(n, d)),
            _ => RBig::from_parts(numerator.into(), denominator.unsigned_abs().into()).into(),
        }
    }

    pub fn to_big(&self) -> RBig {
        match &self.0 {
            Storage::Small(n, d) => RBig::from_parts(IBig::from(*n), UBig::from(d.unsigned_abs())),
            Storage::Big(big) => (**big).clone(),
        }
    }

    /// The numerator and denominator, where they fit.
    pub fn to_words(&self) -> Option<(i64, i64)> {
        match self.0 {
            Storage::Small(n, d) => Some((n, d)),
            Storage::Big(_) => None,
        }
    }

    fn with_big<T>(&self, use_it: impl FnOnce(&RBig) -> T) -> T {
        match &self.0 {
            Storage::Small(..) => use_it(&self.to_big()),
            Storage::Big(big) => use_it(big),
        }
    }

    /// The nearest double to within an ulp or two, and infinite past their range.
    pub fn to_f64(&self) -> f64 {
        match &self.0 {
            Storage::Small(n, d) => *n as f64 / *d as f64,
            Storage::Big(big) => big.to_f64().value(),
        }
    }

    /// The bits of the longer of numerator and denominator.
    pub fn bits(&self) -> usize {
        match &self.0 {
            Storage::Small(n, d) => (64 - (n.abs() | d).leading_zeros()) as usize,
            Storage::Big(big) => big.numerator().unsigned_abs().bit_len().max(big.denominator().bit_len()),
        }
    }
}

impl From<RBig> for Rational {
    fn from(big: RBig) -> Self {
        match (i64::try_from(big.numerator()), i64::try_from(big.denominator())) {
            (Ok(n), Ok(d)) if n != i64::MIN => Self(Storage::Small(n, d)),
            _ => Self(Storage::Big(Box::new(big))),
        }
    }
}

impl RingElement for Rational {
    type Ground = ();

    fn ground(&self) {}

    #[inline]
    fn integer_in((): &(), integer: i64) -> Self {
        Self::reduced(integer.into(), 1)
    }

    #[inline]
    fn is_zero(&self) -> bool {
        matches!(self.0, Storage::Small(0, _))
    }

    #[inline]
    fn add(&mut self, other: &Self) {
        *self = match (&self.0, &other.0) {
            (_, Storage::Small(0, _)) => return,
            (Storage::Small(0, _), _) => other.clone(),
            (&Storage::Small(a, 1), &Storage::Small(c, 1)) => Self::reduced(i128::from(a) + i128::from(c), 1),
            (&Storage::Small(a, b), &Storage::Small(c, d)) => {
                let shared = b.gcd(&d);
                let sum = i128::from(a) * i128::from(d / shared) + i128::from(c) * i128::from(b / shared);
                let common = if shared == 1 { 1 } else { ((sum % i128::from(shared)) as i64).gcd(&shared) };
                let sum = if common == 1 { sum } else { sum / i128::from(common) };
                Self::reduced(sum, i128::from(b / shared) * i128::from(d / common))
            }
            _ => self.with_big(|a| other.with_big(|b| a + b)).into(),
        };
    }

    #[inline]
    fn negated(&self) -> Self {
        match &self.0 {
            Storage::Small(n, d) => Self(Storage::Small(-n, *d)),
            Storage::Big(big) => Self(Storage::Big(Box::new(-&**big))),
        }
    }

    #[inline]
    fn times(&self, other: &Self) -> Self {
        match (&self.0, &other.0) {
            (Storage::Small(0, _), _) | (_, Storage::Small(0, _)) => Self(Storage::Small(0, 1)),
            (&Storage::Small(a, 1), &Storage::Small(c, 1)) => Self::reduced(i128::from(a) * i128::from(c), 1),
            (Storage::Small(1, 1), _) => other.clone(),
            (_, Storage::Small(1, 1)) => self.clone(),
            (&Storage::Small(a, b), &Storage::Small(c, d)) => {
                let cancel = |n: i64, d: i64| if d == 1 { 1 } else { (n % d).gcd(&d) };
                let (left, right) = (cancel(a, d), cancel(c, b));
                Self::reduced(
                    i128::from(a / left) * i128::from(c / right),
                    i128::from(b / right) * i128::from(d / left),
                )
            }
            _ => self.with_big(|a| other.with_big(|b| a * b)).into(),
        }
    }

    #[inline]
    fn add_product(&mut self, left: &Self, right: &Self) {
        if let (Storage::Small(sum, 1), Storage::Small(a, 1), Storage::Small(b, 1)) =
            (&mut self.0, &left.0, &right.0)
            && let Some(whole) = a.checked_mul(*b).and_then(|product| product.checked_add(*sum))
            && whole != i64::MIN
        {
            *sum = whole;
        } else {
            self.add(&left.times(right));
        }
    }
}

impl FieldElement for Rational {
    fn inverse(&self) -> Self {
        match &self.0 {
            Storage::Small(0, _) => self.clone(),
            Storage::Small(n, d) => Self(Storage::Small(d * n.signum(), n.abs())),
            Storage::Big(big) => (RBig::ONE / &**big).into(),
        }
    }

    #[inline]
    fn words(&self) -> usize {
        match self.0 {
            Storage::Small(..) => 3,
            Storage::Big(_) => 12 + self.bits() / 32,
        }
    }
}

impl std::fmt::Display for Rational {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match &self.0 {
            Storage::Small(n, 1) => write!(formatter, "{n}"),
            Storage::Small(n, d) => write!(formatter, "{n}/{d}"),
            Storage::Big(big) => write!(formatter, "{big}"),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn words_agree_with_big_numbers_across_the_boundary() {
        let parts = [0, 1, 2, 6, 15, 1 << 31, 1 << 62, i128::from(i64::MAX), 1 << 63, 3 << 70];
        let mut samples = Vec::new();
        for n in parts {
            for d in &parts[1..] {
                samples.extend([n, -n].map(|n| RBig::from_parts(n.into(), d.unsigned_abs().into())));
            }
        }
        for a in &samples {
            for b in &samples {
                let (mut x, y) = (Rational::from(a.clone()), Rational::from(b.clone()));
                assert_eq!(x.times(&y), (a * b).into());
                let mut sum = x.clone();
                sum.add_product(&x, &y);
                assert_eq!(sum, (a + a * b).into());
                x.add(&y.negated());
                assert_eq!(x, (a - b).into());
            }
            if !a.is_zero() {
                assert_eq!(Rational::from(a.clone()).inverse(), (RBig::ONE / a).into());
            }
        }
    }
}
