//! Ideals of the local ring at the origin.

mod coordinates;

pub use coordinates::LinearForm;

use crate::decision::Number;
use crate::linalg::choose_pivot;
use crate::number::RingElement;
use crate::polynomial::{Monomial, Polynomial};
use crate::run::{Run, Stop};

/// An ideal whose generators are centred at the point. Some may be zero, so that positions match the input.
#[derive(Clone, Debug)]
pub struct LocalIdeal<N: RingElement> {
    pub ground: N::Ground,
    pub variables: usize,
    pub generators: Vec<Polynomial<N>>,
}

impl<N: Number> LocalIdeal<N> {
    pub fn with_generators(&self, generators: Vec<Polynomial<N>>) -> Self {
        Self { ground: self.ground.clone(), variables: self.variables, generators }
    }

    pub fn integer(&self, integer: i64) -> N {
        N::integer_in(&self.ground, integer)
    }

    pub fn monomial(&self, monomial: Monomial) -> Polynomial<N> {
        Polynomial::monomial(&self.ground, monomial)
    }

    pub fn sum(&self, other: &Self) -> Self {
        self.with_generators([&self.generators[..], &other.generators[..]].concat())
    }

    pub fn product(&self, other: &Self, run: &mut Run<N::Ledger>) -> Result<Self, Stop> {
        let products =
            Polynomial::pairwise(&self.generators, &other.generators, Polynomial::product, &mut run.meter)?;
        Ok(self.with_generators(products.into_iter().map(|f| f.cleaned(&mut run.ledger)).collect()))
    }

    /// I + ⟨A⟩: the scheme's intersection with the subspace on which these variables vanish.
    pub fn section(&self, variables: &[usize]) -> Self {
        let planes = variables.iter().map(|&i| self.monomial(Monomial::power(self.variables, i, 1)));
        self.with_generators(self.generators.iter().map(|f| f.without(variables)).chain(planes).collect())
    }

    /// The number of generators that are not zero.
    pub fn equations(&self) -> usize {
        self.generators.iter().filter(|f| !f.is_zero()).count()
    }

    /// Whether some generator does not vanish at the point.
    pub fn is_unit(&self, ledger: &mut N::Ledger) -> Result<bool, Stop> {
        let one = Monomial::one(self.variables);
        let mut values: Vec<N> =
            self.generators.iter().filter_map(|f| f.coefficient(&one).cloned()).collect();
        Ok(choose_pivot(values.iter_mut(), ledger, || "the generators' values at the point".to_owned())?
            .is_some())
    }
}
