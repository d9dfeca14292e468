//! Dual spaces: integration, and the expansion of its result into functionals.

mod conditions;
mod expansion;
mod integration;
mod inverse;
mod network;
mod projection;
mod space;

pub use conditions::RowSource;
pub use integration::{Integration, OpenStep};
pub use projection::Projection;
pub use space::{Filtration, GrowingDual};
