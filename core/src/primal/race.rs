//! Running both strategies of completion in turn, since neither is always the cheaper.

use super::completion::{BasisSearch, StandardBasis};
use super::pairs::Strategy;
use crate::decision::Number;
use crate::ideal::LocalIdeal;
use crate::polynomial::Order;
use crate::run::{Contestant, Run, Stop};

/// The work that Mora's strategy does before Lazard's starts. Most inputs need no more.
const HEAD_START: u64 = 2_000_000;

pub struct Race<'a, N: Number> {
    ideal: &'a LocalIdeal<N>,
    order: &'a Order,
    contestants: [Contestant<Option<BasisSearch<N>>>; 2],
}

impl<'a, N: Number> Race<'a, N> {
    pub fn new(ideal: &'a LocalIdeal<N>, order: &'a Order) -> Self {
        Self { ideal, order, contestants: [0, HEAD_START].map(|work| Contestant { state: Ok(None), work }) }
    }

    /// The standard basis, once either has finished.
    pub fn basis(&self) -> Option<StandardBasis<N>> {
        let mut started =
            self.contestants.iter().filter_map(|contestant| contestant.state.as_ref().ok()?.as_ref());
        started.find(|completion| completion.is_finished()).map(BasisSearch::basis)
    }

    /// Steps the one that has worked less. Fails once both have.
    pub fn step(&mut self, run: &mut Run<N::Ledger>) -> Result<(), Stop> {
        let contestants = self.contestants.iter_mut().zip([Strategy::Mora, Strategy::Lazard]);
        let Some((next, strategy)) = contestants.filter(|(c, _)| c.state.is_ok()).min_by_key(|(c, _)| c.work)
        else {
            return self.contestants[1].state.as_ref().map(|_| ()).map_err(Stop::clone);
        };
        next.step(
            |state, run| {
                state.get_or_insert_with(|| BasisSearch::new(self.ideal, self.order, strategy)).step(run)
            },
            run,
        )
    }
}

impl<N: Number> LocalIdeal<N> {
    pub fn standard_basis(&self, order: &Order, run: &mut Run<N::Ledger>) -> Result<StandardBasis<N>, Stop> {
        let mut race = Race::new(self, order);
        loop {
            race.step(run)?;
            if let Some(basis) = race.basis() {
                return Ok(basis);
            }
        }
    }
}
