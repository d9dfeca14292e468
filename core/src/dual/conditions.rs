//! The linear conditions of integration, factored once and extended column by column.

use crate::decision::Number;
use crate::linalg::{Accumulator, Sparse, choose_pivot};
use crate::polynomial::Monomial;
use crate::run::{Run, Stop};

/// What a row says.
#[derive(Clone, Debug)]
pub enum RowSource {
    /// The functional kills this generator.
    Generator(usize),
    /// Two ways of differentiating give it the same value on this monomial.
    Commutation(Monomial),
}

/// Values on corners and candidates, and what they leave of the conditions.
pub struct Column<N> {
    pub seeds: Sparse<N>,
    pub residuals: Sparse<N>,
}

/// A corner's column, reduced by the earlier ones and scaled to −1 in its pivot row, which it leaves out.
struct Pivot<N> {
    row: u32,
    column: Column<N>,
}

/// A condition that arises later has no entry in an earlier corner's column, so no pivot ever changes.
pub struct Conditions<N> {
    pub sources: Vec<RowSource>,
    pivots: Vec<Pivot<N>>,
    seed_sums: Accumulator<N>,
    row_sums: Accumulator<N>,
    pub words: usize,
}

impl<N: Number> Conditions<N> {
    pub fn new(generators: usize) -> Self {
        Self {
            sources: (0..generators).map(RowSource::Generator).collect(),
            pivots: Vec::new(),
            seed_sums: Accumulator::new(),
            row_sums: Accumulator::new(),
            words: 0,
        }
    }

    pub fn add_row(&mut self, monomial: &Monomial) -> u32 {
        self.words += monomial.words();
        self.sources.push(RowSource::Commutation(monomial.clone()));
        self.sources.len() as u32 - 1
    }

    pub fn rank(&self) -> usize {
        self.pivots.len()
    }

    /// Reduces a column by the pivots from number `first` on. Its residuals keep their noise, as evidence.
    pub fn reduce(
        &mut self,
        column: &mut Column<N>,
        first: usize,
        run: &mut Run<N::Ledger>,
    ) -> Result<(), Stop> {
        if column.residuals.is_empty() || first == self.pivots.len() {
            return Ok(());
        }
        let mut work = self.row_sums.add(&column.residuals) + self.pivots.len() - first;
        work += self.seed_sums.add(&column.seeds);
        run.meter.spend(work)?;
        for pivot in &self.pivots[first..] {
            if let Some(factor) = self.row_sums.take_clean(pivot.row, &mut run.ledger) {
                run.meter.spend(self.row_sums.add_multiple(&factor, &pivot.column.residuals))?;
                run.meter.spend(self.seed_sums.add_multiple(&factor, &pivot.column.seeds))?;
            }
        }
        *column =
            Column { seeds: self.seed_sums.drain_clean(&mut run.ledger), residuals: self.row_sums.drain() };
        Ok(())
    }

    /// Returns the seeds of a reduced column that meets every condition. Any other becomes a pivot.
    pub fn absorb(
        &mut self,
        mut column: Column<N>,
        step: impl FnOnce() -> String,
        run: &mut Run<N::Ledger>,
    ) -> Result<Option<Sparse<N>>, Stop> {
        column.residuals.retain_mut(|(_, entry)| !entry.is_negligible(&mut run.ledger));
        let entries = column.residuals.iter_mut().map(|entry| &mut entry.1);
        let Some(best) = choose_pivot(entries, &mut run.ledger, step)? else { return Ok(Some(column.seeds)) };
        let (row, entry) = column.residuals.remove(best);
        let scale = entry.inverse().negated();
        for (_, entry) in column.seeds.iter_mut().chain(&mut column.residuals) {
            *entry = entry.times(&scale);
            self.words += 1 + entry.words();
        }
        self.pivots.push(Pivot { row, column });
        Ok(None)
    }
}
