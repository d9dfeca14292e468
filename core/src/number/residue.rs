//! Whole numbers modulo a prime, for exact runs whose fractions swell.

use std::cell::Cell;

use dashu_int::UBig;

use super::{Field, Gaussian, Ledger, Number, Rational, Reportable, Ring, Verdict};
use crate::report::Scalar;

thread_local! {
    /// The modulus of every `Residue` on this thread. A constant such as 1 has nothing else to take it from.
    static MODULUS: Cell<u64> = const { Cell::new(2) };
}

/// A prime of 31 bits with a square root of −1, which stands for i.
#[derive(Clone, Copy, Debug)]
pub struct Prime {
    pub modulus: u64,
    pub root: u64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Residue(u64);

fn power(base: u64, exponent: u64, modulus: u64) -> u64 {
    let bits = (0..u64::BITS - exponent.leading_zeros()).rev();
    bits.fold(1, |result, bit| {
        result * result % modulus * if exponent >> bit & 1 == 1 { base } else { 1 } % modulus
    })
}

impl Prime {
    pub fn random(random: &mut fastrand::Rng) -> Self {
        loop {
            let modulus = 4 * random.u64(1 << 28..1 << 29) + 1;
            let root = power(random.u64(2..modulus), (modulus - 1) / 4, modulus);
            if root * root % modulus == modulus - 1
                && (3..=modulus.isqrt()).step_by(2).all(|d| !modulus.is_multiple_of(d))
            {
                return Self { modulus, root };
            }
        }
    }

    /// The same prime, with the other root for i.
    pub fn conjugate(self) -> Self {
        Self { root: self.modulus - self.root, ..self }
    }

    pub fn inverse(self, residue: u64) -> u64 {
        power(residue % self.modulus, self.modulus - 2, self.modulus)
    }

    /// Computes with residues modulo this prime.
    pub fn enter<T>(self, compute: impl FnOnce() -> T) -> T {
        let outer = MODULUS.replace(self.modulus);
        let result = compute();
        MODULUS.set(outer);
        result
    }

    /// `None` if the prime divides a denominator, or a number that is not zero.
    pub fn reduce(self, number: &Gaussian) -> Option<Residue> {
        let part = |part: &Rational| {
            let (numerator, denominator) = part.to_big().into_parts();
            let (sign, numerator): (_, UBig) = numerator.into_parts();
            let denominator = Some(denominator % self.modulus).filter(|&residue| residue != 0)?;
            let size = (numerator % self.modulus) * self.inverse(denominator) % self.modulus;
            Some(if sign == dashu_base::Sign::Negative { self.modulus - size } else { size })
        };
        let residue = (part(&number.re)? + part(&number.im)? * self.root) % self.modulus;
        (residue != 0 || number.is_zero()).then_some(Residue(residue))
    }
}

impl Ring for Residue {
    fn from_integer(integer: i64) -> Self {
        Self(integer.rem_euclid(MODULUS.get().cast_signed()).cast_unsigned())
    }

    #[inline]
    fn is_zero(&self) -> bool {
        self.0 == 0
    }

    fn add(&mut self, other: &Self) {
        self.0 = (self.0 + other.0) % MODULUS.get();
    }

    fn negated(&self) -> Self {
        Self(if self.0 == 0 { 0 } else { MODULUS.get() - self.0 })
    }

    #[inline]
    fn times(&self, other: &Self) -> Self {
        Self(self.0 * other.0 % MODULUS.get())
    }

    #[inline]
    fn add_product(&mut self, left: &Self, right: &Self) {
        self.0 = (self.0 + left.0 * right.0) % MODULUS.get();
    }
}

impl Field for Residue {
    fn inverse(&self) -> Self {
        Self(power(self.0, MODULUS.get() - 2, MODULUS.get()))
    }
}

impl Number for Residue {
    type Ledger = Ledger;

    fn is_exact() -> bool {
        true
    }

    #[inline]
    fn verdict(&mut self, _: &mut Ledger) -> Verdict {
        if self.is_zero() { Verdict::Zero } else { Verdict::Nonzero }
    }

    fn quality(&self) -> f64 {
        0.0
    }
}

impl Reportable for Residue {
    /// The residue itself, which the lifting to fractions then replaces.
    fn to_scalar(&self) -> Scalar {
        Scalar { coefficient: [self.0 as f64, 0.0], exact: None }
    }

    fn random(random: &mut fastrand::Rng, attempt: u32) -> Self {
        Self::from_integer(super::decide::random_integer(random, attempt))
    }
}
