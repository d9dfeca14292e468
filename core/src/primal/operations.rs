//! Colons and intersections, from standard bases of modules.

use super::StandardBasis;
use crate::decision::Number;
use crate::ideal::LocalIdeal;
use crate::polynomial::{Monomial, Order, Polynomial};
use crate::run::{Run, Stop};

impl<N: Number> LocalIdeal<N> {
    /// A standard basis of I : J, one generator of J at a time.
    pub fn colon(
        &self,
        other: &Self,
        order: &Order,
        run: &mut Run<N::Ledger>,
    ) -> Result<StandardBasis<N>, Stop> {
        let one = Monomial::one(self.variables);
        let mut quotient = StandardBasis { corners: vec![one.clone()], elements: vec![self.monomial(one)] };
        for g in other.generators.iter().filter(|g| !g.is_zero()) {
            // The h in the quotient so far with g·h in I.
            let mut vectors = Vec::new();
            for h in quotient.elements {
                vectors.push([g.product(&h, &mut run.meter)?.cleaned(&mut run.ledger), h]);
            }
            quotient = self.preimage(vectors, order, run)?;
        }
        Ok(quotient)
    }

    /// A standard basis of I : J^∞. Each quotient holds the one before, so equal corners mean equal ideals.
    pub fn saturation(
        &self,
        other: &Self,
        order: &Order,
        run: &mut Run<N::Ledger>,
    ) -> Result<StandardBasis<N>, Stop> {
        let mut basis = self.colon(other, order, run)?;
        loop {
            let next = self.with_generators(basis.elements.clone()).colon(other, order, run)?;
            if next.corners == basis.corners {
                return Ok(basis);
            }
            basis = next;
        }
    }

    /// A standard basis of I ∩ J.
    pub fn intersection(
        &self,
        other: &Self,
        order: &Order,
        run: &mut Run<N::Ledger>,
    ) -> Result<StandardBasis<N>, Stop> {
        self.preimage(other.generators.iter().map(|g| [g.clone(), g.clone()]).collect(), order, run)
    }

    /// The second entries of those combinations of the vectors whose first entry lies in this ideal.
    ///
    /// Under an order by position, they are the part of a standard basis that has no first entry.
    fn preimage(
        &self,
        vectors: Vec<[Polynomial<N>; 2]>,
        order: &Order,
        run: &mut Run<N::Ledger>,
    ) -> Result<StandardBasis<N>, Stop> {
        let placed =
            |f: &Polynomial<N>, place: [u16; 2]| f.select(|m| Some(m.iter().copied().chain(place).collect()));
        let joined = |[first, second]: [Polynomial<N>; 2]| {
            Polynomial::new(
                [placed(&first, [1, 0]).into_terms(), placed(&second, [0, 1]).into_terms()].concat(),
            )
        };
        let rows = self.generators.iter().map(|f| placed(f, [1, 0])).chain(vectors.into_iter().map(joined));
        let basis = self.with_generators(rows.collect()).standard_basis(&order.by_position(2), run)?;
        let second =
            basis.corners.iter().zip(&basis.elements).filter(|(corner, _)| corner[self.variables] == 0);
        let unplaced = |m: &Monomial| m[..self.variables].iter().copied().collect::<Monomial>();
        let (corners, elements) =
            second.map(|(corner, f)| (unplaced(corner), f.select(|m| Some(unplaced(m))))).unzip();
        Ok(StandardBasis { corners, elements })
    }
}
