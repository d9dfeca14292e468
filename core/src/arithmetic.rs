//! The choice of numbers, which a request makes and its report repeats.

use serde::{Deserialize, Serialize};

/// The numbers to compute with.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(rename_all = "snake_case")]
pub enum Arithmetic {
    /// Exact where the data is, else numeric. A report never says `auto`.
    #[default]
    Auto,
    /// Fractions, algebraic numbers, or residues modulo a prime.
    Exact,
    /// Complex floating-point numbers.
    Numeric,
}
