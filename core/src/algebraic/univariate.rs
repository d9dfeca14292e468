//! Polynomials in one variable over an exact field, as their coefficients. These ascend, and the last is not zero.

use crate::number::FieldElement;
use crate::run::{Meter, Stop};

pub fn trimmed<N: FieldElement>(mut f: Vec<N>) -> Vec<N> {
    while f.pop_if(|last| last.is_zero()).is_some() {}
    f
}

pub fn monic<N: FieldElement>(f: &[N]) -> Vec<N> {
    let Some(scale) = f.last().map(N::inverse) else { return Vec::new() };
    f.iter().map(|c| c.times(&scale)).collect()
}

pub fn derivative<N: FieldElement>(f: &[N]) -> Vec<N> {
    trimmed(f.iter().zip(0..).skip(1).map(|(c, power)| c.times(&c.integer(power))).collect())
}

/// Adds `factor`·t^`shift`·g to f, and leaves any zeros at its top.
pub fn add_multiple<N: FieldElement>(
    f: &mut Vec<N>,
    factor: &N,
    shift: usize,
    g: &[N],
    meter: &mut Meter,
) -> Result<(), Stop> {
    f.resize(f.len().max(shift + g.len()), factor.integer(0));
    for (sum, c) in f[shift..].iter_mut().zip(g) {
        meter.spend(factor.product_work(c))?;
        sum.add_product(factor, c);
    }
    Ok(())
}

pub fn product<N: FieldElement>(f: &[N], g: &[N], meter: &mut Meter) -> Result<Vec<N>, Stop> {
    let mut product = Vec::new();
    for (shift, c) in f.iter().enumerate() {
        add_multiple(&mut product, c, shift, g, meter)?;
    }
    Ok(trimmed(product))
}

/// The quotient and the remainder by a monic polynomial.
pub fn divided<N: FieldElement>(f: &[N], g: &[N], meter: &mut Meter) -> Result<(Vec<N>, Vec<N>), Stop> {
    let (mut rest, mut quotient, degree) = (f.to_vec(), Vec::new(), g.len().saturating_sub(1));
    while rest.len() > degree
        && let Some(top) = rest.pop()
    {
        let shift = rest.len() - degree;
        add_multiple(&mut rest, &top.negated(), shift, &g[..degree], meter)?;
        quotient.push(top);
    }
    quotient.reverse();
    Ok((quotient, trimmed(rest)))
}

pub fn product_modulo<N: FieldElement>(
    f: &[N],
    g: &[N],
    modulus: &[N],
    meter: &mut Meter,
) -> Result<Vec<N>, Stop> {
    Ok(divided(&product(f, g, meter)?, modulus, meter)?.1)
}

/// The monic greatest common divisor.
pub fn gcd<N: FieldElement>(f: &[N], g: &[N], meter: &mut Meter) -> Result<Vec<N>, Stop> {
    let (mut f, mut g) = (monic(f), monic(g));
    while !g.is_empty() {
        let rest = monic(&divided(&f, &g, meter)?.1);
        f = std::mem::replace(&mut g, rest);
    }
    Ok(f)
}

/// The inverse of f modulo a monic polynomial that shares no factor with it.
pub fn inverse_modulo<N: FieldElement>(f: &[N], modulus: &[N], meter: &mut Meter) -> Result<Vec<N>, Stop> {
    let one: Vec<N> = modulus.last().cloned().into_iter().collect();
    // Each remainder, with the multiple of f that it equals.
    let (mut earlier, mut later) = ((modulus.to_vec(), Vec::new()), (divided(f, modulus, meter)?.1, one));
    while let Some(scale) = later.0.last().map(|top| [top.inverse()]) {
        let divisor = (product(&scale, &later.0, meter)?, product(&scale, &later.1, meter)?);
        let (quotient, rest) = divided(&earlier.0, &divisor.0, meter)?;
        let mut multiple = earlier.1;
        add_multiple(
            &mut multiple,
            &scale[0].integer(-1),
            0,
            &product(&quotient, &divisor.1, meter)?,
            meter,
        )?;
        (earlier, later) = (divisor, (rest, trimmed(multiple)));
    }
    Ok(earlier.1)
}
