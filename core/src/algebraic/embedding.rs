//! A map from a number field to the residues modulo a prime, in which a run can go on when its fractions swell.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::Tower;
use super::factor::modular_factors;
use super::univariate::{derivative, gcd};
use crate::number::{Atom, Formula, Rational, Residue, RingElement};
use crate::run::{Meter, Stop};

pub struct Embedding {
    imaginary_unit: Residue,
    atoms: BTreeMap<Arc<Atom>, Residue>,
}

impl Embedding {
    /// `None` unless each root of the tower has a residue. At least one prime in as many as the degree serves.
    pub fn modulo(prime: u32, tower: &Tower, meter: &mut Meter) -> Result<Option<Self>, Stop> {
        let mut basis = vec![Residue::integer_in(&prime, 1)];
        let image = |parts: &[Rational], basis: &[Residue]| {
            parts.iter().zip(basis).try_fold(basis[0].integer(0), |mut sum, (part, element)| {
                sum.add_product(&Residue::of(part, prime)?, element);
                Some(sum)
            })
        };
        for step in &tower.steps {
            let Some(f) = step.iter().map(|c| image(c, &basis)).collect::<Option<Vec<_>>>() else {
                return Ok(None);
            };
            if gcd(&f, &derivative(&f), meter)?.len() > 1 {
                return Ok(None);
            }
            let Some(linear) = modular_factors(f, prime, meter)?.into_iter().find(|factor| factor.len() == 2)
            else {
                return Ok(None);
            };
            for index in 0..basis.len() * (step.len() - 2) {
                basis.push(basis[index].times(&linear[0].negated()));
            }
        }
        let atoms =
            tower.atoms.iter().map(|(atom, parts)| Some((atom.clone(), image(parts.as_ref()?, &basis)?)));
        let both = image(&tower.imaginary_unit, &basis).zip(atoms.collect());
        Ok(both.map(|(imaginary_unit, atoms)| Self { imaginary_unit, atoms }))
    }

    /// `None` if the prime divides a denominator.
    pub fn residue(&self, formula: &Formula) -> Option<Residue> {
        let (mut sum, prime) = (self.imaginary_unit.integer(0), self.imaginary_unit.ground());
        for (powers, factor) in formula.terms() {
            let mut term = Residue::of(&factor.re, prime)?;
            term.add_product(&Residue::of(&factor.im, prime)?, &self.imaginary_unit);
            for (atom, exponent) in powers {
                let residue = self.atoms.get(atom)?;
                (0..*exponent).for_each(|_| term = term.times(residue));
            }
            sum.add(&term);
        }
        Some(sum)
    }
}
