//! Monomials in the form of a report.

use crate::number::RingElement;
use crate::polynomial::{Monomial, Order, Polynomial};
use crate::report::Exponents;

pub fn exponents(monomials: &[Monomial]) -> Vec<Exponents> {
    monomials.iter().map(Monomial::to_exponents).collect()
}

pub fn initial_support<N: RingElement>(basis: &[Polynomial<N>], order: &Order) -> Vec<Exponents> {
    basis.iter().filter_map(|q| Some(q.dual_initial(order)?.to_exponents())).collect()
}

/// The initial terms of one basis that another lacks.
pub fn missing<N: RingElement>(
    basis: &[Polynomial<N>],
    from: &[Polynomial<N>],
    order: &Order,
) -> Vec<Exponents> {
    let present: rustc_hash::FxHashSet<Exponents> = initial_support(from, order).into_iter().collect();
    initial_support(basis, order).into_iter().filter(|initial| !present.contains(initial)).collect()
}
