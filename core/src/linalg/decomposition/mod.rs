//! The singular value decomposition, by Golub and Kahan's method.
//!
//! nalgebra's is unreliable on rank-deficient complex matrices, and faer's would add 60 kB to the page's download.

use nalgebra::DMatrix;
use num_complex::Complex64;

use crate::number::magnitude;

/// Beside a largest entry of 1, anything smaller is dropped. That keeps every square clear of underflow.
const NEGLIGIBLE: f64 = 1e-100;
/// A value takes two or three sweeps. The bound only guards against a hang.
const SWEEPS_PER_VALUE: usize = 40;

/// A thin singular value decomposition: `left` · diag(`values`) · `right`*, with the values descending.
pub struct Decomposition {
    pub left: DMatrix<Complex64>,
    pub values: Vec<f64>,
    pub right: DMatrix<Complex64>,
}

impl Decomposition {
    /// `None` if an entry is not finite.
    pub fn of(matrix: &DMatrix<Complex64>) -> Option<Self> {
        decompose(matrix, true)
    }
}

/// The values alone, for a fraction of the work.
pub fn singular_values(matrix: &DMatrix<Complex64>) -> Option<Vec<f64>> {
    decompose(matrix, false).map(|parts| parts.values)
}

fn decompose(matrix: &DMatrix<Complex64>, has_vectors: bool) -> Option<Decomposition> {
    let (height, width) = matrix.shape();
    if height < width {
        let Decomposition { left, values, right } =
            decompose(&adjoint(matrix.as_slice(), height), has_vectors)?;
        return Some(Decomposition { left: right, values, right: left });
    }
    if !matrix.as_slice().iter().all(|entry| entry.is_finite()) {
        return None;
    }
    let scale = matrix.as_slice().iter().copied().map(magnitude).fold(f64::MIN_POSITIVE, f64::max);
    let reflections = bidiagonalize(matrix.map(|entry| entry / scale));
    let vectors = |side: usize, length: usize| {
        let mut vectors = vec![Vec::new(); width];
        for (index, vector) in vectors.iter_mut().enumerate().filter(|_| has_vectors) {
            vector.resize(length, Complex64::ZERO);
            vector[index] = Complex64::ONE;
            reflections.iter().skip(side).step_by(2).take(index + 1).rev().for_each(|step| step.undo(vector));
        }
        vectors
    };
    let lengths = |side: usize| reflections.iter().skip(side).step_by(2).map(|step| step.length).collect();
    let mut form = Bidiagonal {
        diagonal: lengths(0),
        above: lengths(1),
        left: vectors(0, height),
        right: vectors(1, width),
    };
    form.diagonalize()?;
    Some(form.sorted(scale))
}

/// The conjugate transpose of a matrix that is given column by column.
fn adjoint(entries: &[Complex64], height: usize) -> DMatrix<Complex64> {
    DMatrix::from_fn(entries.len() / height.max(1), height, |i, j| entries[i * height + j].conj())
}

/// Reflects the first column onto its first entry, then the rest of the first row, and so on in turn.
fn bidiagonalize(mut block: DMatrix<Complex64>) -> Vec<Reflection> {
    let mut reflections = Vec::new();
    while !block.is_empty() {
        let height = block.nrows();
        let (first, rest) = block.as_mut_slice().split_at_mut(height);
        let reflection = Reflection::of(first);
        rest.chunks_mut(height).for_each(|column| reflection.apply(column));
        reflections.push(reflection);
        block = adjoint(rest, height);
    }
    reflections
}

/// Householder's reflection and a phase, which together take a vector to (`length`, 0, …, 0).
struct Reflection {
    /// Of length √2, or zero for the identity.
    axis: Vec<Complex64>,
    phase: Complex64,
    length: f64,
}

impl Reflection {
    fn of(vector: &[Complex64]) -> Self {
        let length = vector.iter().map(Complex64::norm_sqr).sum::<f64>().sqrt();
        if length < NEGLIGIBLE {
            return Self { axis: vec![Complex64::ZERO; vector.len()], phase: Complex64::ONE, length: 0.0 };
        }
        let first = vector[0].norm_sqr().sqrt();
        let phase = if first > f64::EPSILON * length { vector[0] / first } else { Complex64::ONE };
        let scale = (length * (length + first)).sqrt().recip();
        let mut axis: Vec<Complex64> = vector.iter().map(|entry| entry * scale).collect();
        axis[0] += phase * (length * scale);
        Self { axis, phase: -phase, length }
    }

    fn reflect(&self, vector: &mut [Complex64]) {
        let along: Complex64 = self.axis.iter().zip(&*vector).map(|(axis, entry)| axis.conj() * entry).sum();
        vector.iter_mut().zip(&self.axis).for_each(|(entry, axis)| *entry -= axis * along);
    }

    fn apply(&self, vector: &mut [Complex64]) {
        self.reflect(vector);
        vector[0] *= self.phase.conj();
    }

    /// The inverse, on the last entries of a longer vector.
    fn undo(&self, vector: &mut [Complex64]) {
        let start = vector.len() - self.axis.len();
        vector[start] *= self.phase;
        self.reflect(&mut vector[start..]);
    }
}

/// Givens' rotation, which takes a pair to (`length`, 0).
struct Rotation {
    cosine: f64,
    sine: f64,
    length: f64,
}

impl Rotation {
    fn of(first: f64, second: f64) -> Self {
        let length = first.hypot(second);
        if length < f64::MIN_POSITIVE {
            return Self { cosine: 1.0, sine: 0.0, length };
        }
        Self { cosine: first / length, sine: second / length, length }
    }

    fn turn(&self, first: f64, second: f64) -> (f64, f64) {
        (self.cosine * first + self.sine * second, self.cosine * second - self.sine * first)
    }

    fn turn_vectors(&self, vectors: &mut [Vec<Complex64>], pair: [usize; 2]) {
        let Ok([first, second]) = vectors.get_disjoint_mut(pair) else { return };
        for (a, b) in first.iter_mut().zip(second) {
            (*a, *b) = (self.cosine * *a + self.sine * *b, self.cosine * *b - self.sine * *a);
        }
    }
}

/// A real matrix with two diagonals, between the columns that turn it into the matrix given.
struct Bidiagonal {
    diagonal: Vec<f64>,
    above: Vec<f64>,
    left: Vec<Vec<Complex64>>,
    right: Vec<Vec<Complex64>>,
}

impl Bidiagonal {
    /// Each entry is judged beside its neighbours, so that small values survive beside large ones.
    fn diagonalize(&mut self) -> Option<()> {
        let is_lost = |entry: f64, beside: f64| entry.abs() <= f64::EPSILON * beside + NEGLIGIBLE;
        for _ in 0..=SWEEPS_PER_VALUE * self.diagonal.len() {
            for (entry, pair) in self.above.iter_mut().zip(self.diagonal.windows(2)) {
                if is_lost(*entry, pair[0].abs() + pair[1].abs()) {
                    *entry = 0.0;
                }
            }
            let Some(last) = self.above.iter().rposition(|&entry| entry != 0.0) else { return Some(()) };
            let first = self.above[..last].iter().rposition(|&entry| entry == 0.0).map_or(0, |gap| gap + 1);
            match (first..=last).rfind(|&i| is_lost(self.diagonal[i], self.above[i].abs())) {
                Some(row) => self.clear_row(row, last + 1),
                None => self.sweep(first, last + 1),
            }
        }
        None
    }

    /// A row with nothing on the diagonal gives its other entry to the rows below, which splits the matrix.
    fn clear_row(&mut self, row: usize, last: usize) {
        self.diagonal[row] = 0.0;
        let mut stray = std::mem::take(&mut self.above[row]);
        for i in row + 1..=last {
            let rotation = Rotation::of(self.diagonal[i], stray);
            self.diagonal[i] = rotation.length;
            rotation.turn_vectors(&mut self.left, [i, row]);
            if i < last {
                (self.above[i], stray) = rotation.turn(self.above[i], 0.0);
            }
        }
    }

    /// One implicit QR step, shifted by the lesser singular value of the last two rows.
    fn sweep(&mut self, first: usize, last: usize) {
        let (d, e) = (&mut self.diagonal, &mut self.above);
        let (a, b, c) = (d[last - 1], e[last - 1], d[last]);
        let shift = 2.0 * (a * c).abs() / ((a + c).hypot(b) + (a - c).hypot(b));
        let (mut kept, mut stray) = ((d[first] - shift) * (1.0 + shift / d[first]), e[first]);
        for i in first..last {
            let columns = Rotation::of(kept, stray);
            if i > first {
                e[i - 1] = columns.length;
            }
            (d[i], e[i]) = columns.turn(d[i], e[i]);
            (stray, d[i + 1]) = columns.turn(0.0, d[i + 1]);
            columns.turn_vectors(&mut self.right, [i, i + 1]);

            let rows = Rotation::of(d[i], stray);
            d[i] = rows.length;
            (e[i], d[i + 1]) = rows.turn(e[i], d[i + 1]);
            rows.turn_vectors(&mut self.left, [i, i + 1]);
            if i + 1 < last {
                kept = e[i];
                (stray, e[i + 1]) = rows.turn(0.0, e[i + 1]);
            }
        }
    }

    fn sorted(self, scale: f64) -> Decomposition {
        let Self { diagonal, left, right, .. } = self;
        let mut order: Vec<usize> = (0..diagonal.len()).collect();
        crate::sort::by(&mut order, |&a, &b| diagonal[b].abs().total_cmp(&diagonal[a].abs()));
        let height = |vectors: &[Vec<Complex64>]| vectors.first().map_or(0, Vec::len);
        Decomposition {
            left: DMatrix::from_fn(height(&left), order.len(), |i, j| {
                left[order[j]][i] * diagonal[order[j]].signum()
            }),
            values: order.iter().map(|&j| diagonal[j].abs() * scale).collect(),
            right: DMatrix::from_fn(height(&right), order.len(), |i, j| right[order[j]][i]),
        }
    }
}

#[cfg(test)]
mod tests;
