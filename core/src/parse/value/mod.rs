//! From expressions to numbers, polynomials and ideals.

mod analytic;
mod decimal;
mod evaluate;
mod expand;
mod fraction;
mod function;
mod ideal;
mod matrix;
mod product;
mod root_of;
mod script;
mod subject;

pub use evaluate::Evaluator;
pub use expand::Expander;
pub use root_of::RootOf;
pub use subject::Subject;
