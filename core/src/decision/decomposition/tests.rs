//! Unitary factors that multiply back to the matrix are its decomposition, since the singular values are unique.

use super::*;
use crate::decision::random_phase;

type Matrix = DMatrix<Complex64>;

fn dense(height: usize, width: usize, random: &mut fastrand::Rng) -> Matrix {
    Matrix::from_fn(height, width, |_, _| random_phase(random) * random.f64())
}

fn assert_decomposes(matrix: &Matrix) {
    let Decomposition { left, values, right } = Decomposition::of(matrix).unwrap();
    let count = matrix.nrows().min(matrix.ncols());
    assert!(values.len() == count && values.is_sorted_by(|a, b| a >= b) && values[count - 1] >= 0.0);
    assert!(
        singular_values(matrix).unwrap().iter().zip(&values).all(|(a, b)| (a - b).abs() <= 1e-13 * values[0])
    );
    for factor in [&left, &right] {
        assert!((factor.adjoint() * factor - Matrix::identity(count, count)).norm() < 1e-13, "{matrix}");
    }
    let largest = values[0].max(f64::MIN_POSITIVE);
    let product = Matrix::from_fn(matrix.nrows(), count, |i, j| left[(i, j)] * values[j]) * right.adjoint();
    assert!((product - matrix).map(|entry| entry / largest).norm() < 1e-13, "{matrix}");
}

/// Gives `check` random matrices of every small shape and rank.
fn for_deficient_matrices(mut check: impl FnMut(Matrix, &mut fastrand::Rng)) {
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..5_000 {
        let (height, width) = (random.usize(1..12), random.usize(1..12));
        let rank = random.usize(0..=height.min(width));
        check(dense(height, rank, &mut random) * dense(rank, width, &mut random), &mut random);
    }
}

#[test]
fn matrices_of_any_rank_and_scale() {
    for_deficient_matrices(|matrix, random| {
        assert_decomposes(&(matrix * Complex64::from(10_f64.powi(random.i32(-250..250)))));
    });
}

#[test]
fn rows_and_columns_of_very_different_sizes() {
    for_deficient_matrices(|mut matrix, random| {
        let range = [3, 30, 150][random.usize(..3)];
        matrix.row_iter_mut().for_each(|mut row| row.scale_mut(10_f64.powi(-random.i32(0..range))));
        matrix.column_iter_mut().for_each(|mut column| column.scale_mut(10_f64.powi(-random.i32(0..range))));
        assert_decomposes(&matrix);
    });
}

#[test]
fn exact_zeros_and_repeated_values() {
    for_deficient_matrices(|matrix, random| {
        let share = random.f64();
        assert_decomposes(&matrix.map(|_| Complex64::from(f64::from(random.f64() < share))));
    });
}

/// The matrix of differences along a path of n + 1 nodes has the singular values 2 cos(jπ / (2n + 2)).
#[test]
fn a_large_matrix_with_known_values() {
    let n = 120;
    let matrix = Matrix::from_fn(n, n + 1, |i, j| Complex64::new(f64::from(j == i), -f64::from(j == i + 1)));
    for (value, j) in singular_values(&matrix).unwrap().into_iter().zip(1..) {
        let angle = f64::from(j) * std::f64::consts::PI / (2 * n + 2) as f64;
        assert!((value - 2.0 * angle.cos()).abs() < 1e-13);
    }
    assert_decomposes(&matrix);
}

#[test]
fn empty_and_infinite_matrices() {
    for (height, width) in [(0, 0), (0, 3), (3, 0)] {
        assert_eq!(singular_values(&Matrix::zeros(height, width)), Some(Vec::new()));
    }
    for entry in [f64::NAN, f64::INFINITY] {
        assert_eq!(singular_values(&Matrix::from_element(2, 3, entry.into())), None);
    }
}
