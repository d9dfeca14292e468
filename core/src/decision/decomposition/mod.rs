//! The singular value decomposition, by faer. nalgebra's is unreliable on rank-deficient complex matrices.

use faer::{Mat, MatRef};
use nalgebra::DMatrix;
use num_complex::Complex64;

use crate::decision::magnitude;

/// Beside a largest entry of 1, anything smaller is dropped. That keeps every square clear of underflow.
const NEGLIGIBLE: f64 = 1e-100;

/// A thin singular value decomposition: `left` · diag(`values`) · `right`*, with the values descending.
pub struct Decomposition {
    pub left: DMatrix<Complex64>,
    pub values: Vec<f64>,
    pub right: DMatrix<Complex64>,
}

impl Decomposition {
    /// `None` if an entry is not finite.
    pub fn of(matrix: &DMatrix<Complex64>) -> Option<Self> {
        let (matrix, scale) = scaled(matrix)?;
        let parts = matrix.thin_svd().ok()?;
        let copy = |factor: MatRef<Complex64>| {
            DMatrix::from_fn(factor.nrows(), factor.ncols(), |i, j| factor[(i, j)])
        };
        let values = parts.S().column_vector().iter().map(|value| value.re * scale).collect();
        Some(Self { left: copy(parts.U()), values, right: copy(parts.V()) })
    }
}

/// The values alone, for a fraction of the work.
pub fn singular_values(matrix: &DMatrix<Complex64>) -> Option<Vec<f64>> {
    let (matrix, scale) = scaled(matrix)?;
    Some(matrix.singular_values().ok()?.into_iter().map(|value| value * scale).collect())
}

/// The matrix divided by its largest entry, and the size of that entry.
fn scaled(matrix: &DMatrix<Complex64>) -> Option<(Mat<Complex64>, f64)> {
    let scale = matrix.iter().copied().map(magnitude).fold(f64::MIN_POSITIVE, f64::max);
    let entry = |i, j| {
        Some(matrix[(i, j)] / scale).filter(|&entry| magnitude(entry) > NEGLIGIBLE).unwrap_or_default()
    };
    matrix
        .iter()
        .all(|entry| entry.is_finite())
        .then(|| (Mat::from_fn(matrix.nrows(), matrix.ncols(), entry), scale))
}

#[cfg(test)]
mod tests;
