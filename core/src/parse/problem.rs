//! What the text of a request stands for.

use crate::number::Measured;
use crate::polynomial::Polynomial;
use crate::report::Span;

/// A generator, and where it stands in its field.
#[derive(Clone, Debug)]
pub struct Generator {
    pub polynomial: Polynomial<Measured>,
    /// What the polynomial was divided by. It must not vanish at the point.
    pub denominator: Option<Polynomial<Measured>>,
    pub span: Span,
}

/// An ideal as typed. Sums, products and powers are multiplied out unless they hold one of the other operations.
#[derive(Clone, Debug)]
pub enum IdealExpression {
    Generators(Vec<Generator>),
    Sum(Vec<Self>),
    Product(Vec<Self>),
    Intersection(Vec<Self>),
    /// The first ideal, divided by the second.
    Quotient(Vec<Self>),
    /// The first ideal, divided by every power of the second.
    Saturation(Vec<Self>),
}

impl IdealExpression {
    pub fn parts(&self) -> &[Self] {
        use IdealExpression::{Generators, Intersection, Product, Quotient, Saturation, Sum};
        match self {
            Generators(_) => &[],
            Sum(parts) | Product(parts) | Intersection(parts) | Quotient(parts) | Saturation(parts) => parts,
        }
    }

    /// The generators of every ideal in the expression.
    pub fn leaves(&self) -> Vec<&Generator> {
        match self {
            Self::Generators(generators) => generators.iter().collect(),
            _ => self.parts().iter().flat_map(Self::leaves).collect(),
        }
    }

    pub fn leaves_mut(&mut self) -> Vec<&mut Generator> {
        use IdealExpression::{Generators, Intersection, Product, Quotient, Saturation, Sum};
        match self {
            Generators(generators) => generators.iter_mut().collect(),
            Sum(parts) | Product(parts) | Intersection(parts) | Quotient(parts) | Saturation(parts) => {
                parts.iter_mut().flat_map(Self::leaves_mut).collect()
            }
        }
    }

    /// The number of lists of generators.
    pub fn size(&self) -> usize {
        self.parts().iter().map(Self::size).sum::<usize>().max(1)
    }
}

/// One entry of the field `point`.
#[derive(Clone, Debug)]
pub struct Entry {
    /// One for each variable, or none where a solver gave no point.
    pub coordinates: Vec<Measured>,
    /// Whether only the ratios of the coordinates count.
    pub is_projective: bool,
    /// A solver's own estimate of the error, or 0.
    pub estimate: f64,
    /// A solver's words for a path that it could not follow to a solution.
    pub failure: Option<String>,
}

impl Entry {
    pub fn affine(coordinates: Vec<Measured>) -> Self {
        Self { coordinates, is_projective: false, estimate: 0.0, failure: None }
    }
}

/// Everything in a request's text but the order, over one list of variables.
#[derive(Clone, Debug)]
pub struct Problem {
    /// At least one.
    pub variables: Vec<String>,
    /// No generators where the task needs no ideal and none is given.
    pub ideal: IdealExpression,
    pub with: Option<IdealExpression>,
    pub functional: Option<Polynomial<Measured>>,
    /// At least one.
    pub entries: Vec<Entry>,
    /// Whether the entries are a solver's list, which stays a list even with one entry.
    pub is_from_solver: bool,
    /// Whether the user fixed which coordinate is which, by names or by a list of variables.
    pub order_is_declared: bool,
    /// Positions of variables, ascending and distinct.
    pub eliminate: Vec<usize>,
    /// A sentence for each choice between two readings.
    pub notes: Vec<String>,
}

impl Problem {
    /// The generators of both ideals.
    pub fn generators(&self) -> impl Iterator<Item = &Generator> {
        [&self.ideal].into_iter().chain(&self.with).flat_map(IdealExpression::leaves)
    }
}
