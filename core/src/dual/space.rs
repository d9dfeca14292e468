//! Truncated and eliminating dual spaces, with their reduced bases.

use super::Integration;
use crate::decision::Number;
use crate::ideal::LocalIdeal;
use crate::linalg::reduced_basis;
use crate::polynomial::{Monomial, Order, Polynomial};
use crate::run::{Run, Stop};

/// A way of cutting D[I] into levels, and the order under which to reduce them.
#[derive(Clone, Debug)]
pub struct Filtration {
    pub order: Order,
    /// The variables whose exponents add up to a level: A for E^d, and all of them for D^k.
    pub grading: Vec<usize>,
}

impl Filtration {
    /// The eliminating duals of these variables, or the truncated duals if there are none.
    pub fn new(order: &Order, eliminate: &[usize]) -> Self {
        let grading =
            if eliminate.is_empty() { (0..order.variables()).collect() } else { eliminate.to_vec() };
        Self { order: order.clone(), grading }
    }

    pub fn is_eliminating(&self) -> bool {
        self.grading.len() < self.order.variables()
    }

    /// The letter that names its spaces.
    pub fn letter(&self) -> &'static str {
        if self.is_eliminating() { "E" } else { "D" }
    }

    /// Whether the reduced basis of each level is part of that of the next.
    pub fn is_nested(&self) -> bool {
        self.order.is_graded_by(&self.grading)
    }

    pub fn level(&self, monomial: &Monomial) -> u32 {
        monomial.degree_in(&self.grading)
    }

    /// The order to integrate in, which has to finish each level before the next.
    pub fn working_order(&self) -> Order {
        if self.is_nested() { self.order.clone() } else { Order::by_degree(self.order.variables()) }
    }
}

/// The levels of a dual space up to one, held compactly until their basis is asked for.
pub struct GrowingDual<N> {
    pub filtration: Filtration,
    pub integration: Integration<N>,
    /// The dimension of each level reached.
    pub dimensions: Vec<usize>,
}

impl<N: Number> GrowingDual<N> {
    /// A space with no level yet. An eliminating one must be known to have finite levels.
    pub fn new(
        ideal: &LocalIdeal<N>,
        filtration: &Filtration,
        name: &str,
        run: &mut Run<N::Ledger>,
    ) -> Result<Self, Stop> {
        let space = format!("{}[{name}]", filtration.letter());
        let integration = Integration::new(ideal, &filtration.working_order(), &space, run)?;
        Ok(Self { filtration: filtration.clone(), integration, dimensions: Vec::new() })
    }

    /// The levels from 0 to `level`.
    pub fn up_to(
        level: u32,
        ideal: &LocalIdeal<N>,
        filtration: &Filtration,
        name: &str,
        run: &mut Run<N::Ledger>,
    ) -> Result<Self, Stop> {
        let mut space = Self::new(ideal, filtration, name, run)?;
        space.grow_to(level, run)?;
        Ok(space)
    }

    pub fn grow_to(&mut self, top: u32, run: &mut Run<N::Ledger>) -> Result<(), Stop> {
        for level in self.dimensions.len() as u32..=top {
            self.integration.advance(|monomial| self.filtration.level(monomial) <= level, run)?;
            self.dimensions.push(self.integration.initial_support().len());
        }
        Ok(())
    }

    /// Whether level 0 is complete with no more than about this many functionals. It need not be finite.
    pub fn closes_within(&mut self, most: u64, run: &mut Run<N::Ledger>) -> Result<bool, Stop> {
        while self.integration.frontier().is_some_and(|monomial| self.filtration.level(monomial) == 0) {
            if self.integration.initial_support().len() as u64 > most {
                return Ok(false);
            }
            self.integration.step(run)?;
        }
        Ok(true)
    }

    /// Grows to the last level that adds anything. The space must be known to be finite.
    pub fn grow_whole(&mut self, run: &mut Run<N::Ledger>) -> Result<(), Stop> {
        while self.integration.frontier().is_some() {
            self.grow_to(self.dimensions.len() as u32, run)?;
        }
        self.dimensions.dedup();
        Ok(())
    }

    /// The monic reduced basis of a level that was reached, in ascending dual order.
    pub fn basis(&self, level: usize, run: &mut Run<N::Ledger>) -> Result<Vec<Polynomial<N>>, Stop> {
        let functionals = self.integration.functionals(self.dimensions[level], run)?;
        if self.filtration.is_nested() {
            Ok(functionals)
        } else {
            reduced_basis(&functionals, &self.filtration.order, run)
        }
    }

    pub fn top_basis(&self, run: &mut Run<N::Ledger>) -> Result<Vec<Polynomial<N>>, Stop> {
        self.basis(self.dimensions.len() - 1, run)
    }
}
