//! Polynomials and functionals in the form of a report.

use std::cmp::Reverse;

use crate::decision::Reportable;
use crate::polynomial::{Monomial, Order, Polynomial};
use crate::report::{Exponents, Term, Terms};

/// A polynomial, descending in the primal order.
pub fn polynomial<N: Reportable>(f: &Polynomial<N>, order: &Order) -> Terms {
    let mut sorted: Vec<&(Monomial, N)> = f.terms().iter().collect();
    sorted.sort_by_cached_key(|term| order.key(&term.0));
    convert(sorted)
}

/// A functional, descending in the dual order.
pub fn functional<N: Reportable>(q: &Polynomial<N>, order: &Order) -> Terms {
    let mut sorted: Vec<&(Monomial, N)> = q.terms().iter().collect();
    sorted.sort_by_cached_key(|term| Reverse(order.key(&term.0)));
    convert(sorted)
}

pub fn functionals<N: Reportable>(basis: &[Polynomial<N>], order: &Order) -> Vec<Terms> {
    basis.iter().map(|q| functional(q, order)).collect()
}

fn convert<N: Reportable>(terms: Vec<&(Monomial, N)>) -> Terms {
    let terms = terms.into_iter().map(|(monomial, c)| Term::new(monomial.to_exponents(), c.to_scalar()));
    terms.filter(|term| N::is_exact() || term.coefficient != [0.0, 0.0]).collect()
}

pub fn exponents(monomials: &[Monomial]) -> Vec<Exponents> {
    monomials.iter().map(Monomial::to_exponents).collect()
}

pub fn initial_support(basis: &[Terms]) -> Vec<Exponents> {
    basis.iter().filter_map(|q| Some(q.first()?.exponents.clone())).collect()
}

/// The initial terms of one basis that another lacks.
pub fn missing(basis: &[Terms], from: &[Terms]) -> Vec<Exponents> {
    let present: rustc_hash::FxHashSet<Exponents> = initial_support(from).into_iter().collect();
    initial_support(basis).into_iter().filter(|initial| !present.contains(initial)).collect()
}
