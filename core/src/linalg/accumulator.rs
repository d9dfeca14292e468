//! A dense workspace for sums of sparse vectors.

use super::Sparse;
use crate::decision::Number;
use crate::number::FieldElement;

pub struct Accumulator<N> {
    entries: Vec<Option<N>>,
    /// The positions filled since this list was last emptied.
    pub touched: Vec<u32>,
}

impl<N: FieldElement> Accumulator<N> {
    pub fn new() -> Self {
        Self { entries: Vec::new(), touched: Vec::new() }
    }

    /// Adds a product at a position, and returns the work that it took.
    #[inline]
    pub fn add_product(&mut self, position: u32, left: &N, right: &N) -> usize {
        let index = position as usize;
        if index >= self.entries.len() {
            self.entries.resize_with(index + index / 2 + 4, || None);
        }
        match &mut self.entries[index] {
            Some(sum) => sum.add_product(left, right),
            empty => {
                *empty = Some(left.times(right));
                self.touched.push(position);
            }
        }
        left.product_work(right)
    }

    /// Adds a multiple of a vector, and returns the work that it took.
    #[inline]
    pub fn add_multiple(&mut self, factor: &N, vector: &[(u32, N)]) -> usize {
        vector.iter().map(|(position, entry)| self.add_product(*position, factor, entry)).sum()
    }

    /// Adds a vector, and returns the work that it took.
    pub fn add(&mut self, vector: &[(u32, N)]) -> usize {
        vector.first().map_or(0, |first| self.add_multiple(&first.1.integer(1), vector))
    }

    #[inline]
    pub fn take(&mut self, position: u32) -> Option<N> {
        self.entries.get_mut(position as usize)?.take()
    }

    /// Empties the workspace into a vector with ascending positions.
    pub fn drain(&mut self) -> Sparse<N> {
        self.touched.sort_unstable();
        let entry = |position: u32| Some((position, self.entries[position as usize].take()?));
        self.touched.drain(..).filter_map(entry).filter(|(_, entry)| !entry.is_zero()).collect()
    }
}

impl<N: Number> Accumulator<N> {
    /// Like [`Self::take`], but nothing for an entry that is only error.
    #[inline]
    pub fn take_clean(&mut self, position: u32, ledger: &mut N::Ledger) -> Option<N> {
        let mut entry = self.take(position)?;
        (!entry.is_negligible(ledger)).then_some(entry)
    }

    /// Like [`Self::drain`], without the entries that are only error.
    pub fn drain_clean(&mut self, ledger: &mut N::Ledger) -> Sparse<N> {
        let mut vector = self.drain();
        vector.retain_mut(|(_, entry)| !entry.is_negligible(ledger));
        vector
    }
}
