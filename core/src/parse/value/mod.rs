//! From expressions to numbers, polynomials and ideals.

mod constant;
mod decimal;
mod evaluate;
mod expand;
mod fixed;
mod fraction;
mod function;
mod ideal;
mod matrix;
mod product;
mod script;
mod subject;

pub use evaluate::Evaluator;
pub use expand::Expander;
pub use subject::Subject;
