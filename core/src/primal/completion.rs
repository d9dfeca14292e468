//! Buchberger's completion under a local order.
//!
//! Reduction under a local order need not end, so each one keeps to the degree that it would have in the
//! homogenized ring, its sugar. What is left joins the basis, even if an element of larger écart divides its
//! initial term. Dickson's lemma, on initial terms with their écarts, ends the whole.
//!
//! A polynomial whose initial monomial divides every term is that monomial times a unit, and the monomial takes
//! its place. Reducing by the polynomial itself would expand the unit's inverse as a series.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::monomials::{MonomialTable, Rank};
use super::pairs::{Pairs, Strategy};
use crate::decision::Number;
use crate::ideal::LocalIdeal;
use crate::linalg::{Accumulator, Sparse, choose_pivot};
use crate::polynomial::{Monomial, Order, Polynomial};
use crate::run::{Decision, Gap, Run, Stop};

/// A reduction pauses after this much work, so that a long one does not keep a rival in a race waiting.
const WORK_IN_A_STEP: u64 = 50_000;

/// The minimal generators of in(I), ascending in the dual order, each with a monic element of I that it leads.
#[derive(Clone, Debug)]
pub struct StandardBasis<N> {
    pub corners: Vec<Monomial>,
    pub elements: Vec<Polynomial<N>>,
}

struct Element<N> {
    initial: u32,
    /// How far the degree exceeds that of the initial term.
    ecart: u32,
    /// The initial term equals this modulo I.
    tail: Sparse<N>,
}

/// Numbered monomials, the largest on top.
type Agenda = BinaryHeap<Reverse<(Rank, u32)>>;

/// A reduction under way. The terms still to be reduced are in the workspace.
struct Reduction<N> {
    sugar: u32,
    pending: Agenda,
    /// The initial term first.
    remainder: Sparse<N>,
}

pub struct BasisSearch<N> {
    one: N,
    table: MonomialTable,
    elements: Vec<Element<N>>,
    /// The elements worth reducing by, the best first.
    reducers: Vec<usize>,
    pairs: Pairs,
    /// The generators not yet entered, with their sugar. The next is the last.
    generators: Vec<(u32, Sparse<N>)>,
    sum: Accumulator<N>,
    paused: Option<Reduction<N>>,
    /// The gap that this completion's own decisions have left.
    gap: Gap,
    words: usize,
}

impl<N: Number> BasisSearch<N> {
    /// Variables of the order beyond the ideal's own mark places in vectors; see [`Order::by_position`].
    pub fn new(ideal: &LocalIdeal<N>, order: &Order, strategy: Strategy) -> Self {
        let mut table = MonomialTable::new(order);
        let numbered = |f: &Polynomial<N>| {
            let terms: Sparse<N> = f.terms().iter().map(|(m, c)| (table.number(m), c.clone())).collect();
            let numbers = terms.iter().map(|term| term.0);
            let initial = numbers.clone().min_by_key(|&number| &table[number].rank);
            let without_unit = initial.filter(|&initial| table.divides_all(initial, numbers));
            (without_unit.map_or(f.degree(), |initial| table[initial].degree), terms)
        };
        let mut generators: Vec<_> = ideal.generators.iter().rev().map(numbered).collect();
        generators.sort_by_key(|generator| Reverse(generator.0));
        let pairs = Pairs::new(strategy, ideal.variables);
        Self {
            one: ideal.integer(1),
            table,
            elements: Vec::new(),
            reducers: Vec::new(),
            pairs,
            generators,
            sum: Accumulator::new(),
            paused: None,
            gap: Gap::WHOLE,
            words: 0,
        }
    }

    pub fn is_finished(&self) -> bool {
        self.paused.is_none() && self.generators.is_empty() && self.pairs.next_sugar().is_none()
    }

    /// Reduces the next generator or S-polynomial, or goes on with a long one.
    pub fn step(&mut self, run: &mut Run<N::Ledger>) -> Result<(), Stop> {
        let reduction = match self.paused.take() {
            None => self.begin(run)?,
            paused => paused,
        };
        let Some(reduction) = reduction else { return Ok(()) };
        let sugar = reduction.sugar;
        self.gap = N::narrowing(self.gap, run, |run| self.reduce(reduction, run))?;
        // A real remainder that is taken for zero would hide a corner.
        if self.gap.is_closed() { Err(self.gap.doubt(&place(sugar))) } else { Ok(()) }
    }

    /// Puts the next generator or S-polynomial into the workspace.
    fn begin(&mut self, run: &mut Run<N::Ledger>) -> Result<Option<Reduction<N>>, Stop> {
        let next_pair = self.pairs.next_sugar().unwrap_or(u32::MAX);
        let sugar =
            if let Some((degree, terms)) = self.generators.pop_if(|generator| generator.0 <= next_pair) {
                run.meter.spend(self.sum.add(&terms))?;
                degree
            } else if let Some(pair) = self.pairs.pop() {
                if pair.sugar > Monomial::MAX_DEGREE {
                    return Err(Stop::Memory);
                }
                for (element, sign) in pair.elements.into_iter().zip([1, -1]) {
                    let factor = pair.lcm.over(&self.table[self.elements[element].initial].monomial);
                    run.meter.spend(self.add_tail(element, &factor, &self.one.integer(sign)))?;
                }
                pair.sugar
            } else {
                return Ok(None);
            };
        run.meter.progress("in(I)", sugar, self.elements.len());
        Ok(Some(Reduction { sugar, pending: BinaryHeap::new(), remainder: Vec::new() }))
    }

    fn add_tail(&mut self, element: usize, factor: &Monomial, coefficient: &N) -> usize {
        let (hash, mut work) = (self.table.hash(factor), 40);
        for (number, entry) in &self.elements[element].tail {
            work += 10 + self.sum.add_product(self.table.product(*number, factor, hash), coefficient, entry);
        }
        work
    }

    /// Empties the workspace into the remainder and adds that to the basis, unless the step ends first.
    fn reduce(&mut self, reduction: Reduction<N>, run: &mut Run<N::Ledger>) -> Result<(), Stop> {
        let Reduction { sugar, mut pending, mut remainder } = reduction;
        let end = run.meter.work() + WORK_IN_A_STEP;
        while run.meter.work() < end {
            pending.extend(
                self.sum.touched.drain(..).map(|number| Reverse((self.table[number].rank.clone(), number))),
            );
            let Some(Reverse((_, number))) = pending.pop() else { return self.add(remainder, sugar, run) };
            run.meter.spend(100 + self.reducers.len())?;
            let Some(mut coefficient) = self.sum.take_clean(number, &mut run.ledger) else { continue };
            if remainder.is_empty() {
                self.cancel_unit(number, &mut coefficient, &mut pending, run)?;
            }
            let term = &self.table[number];
            let reducers = self.reducers.iter().map(|&index| (index, &self.elements[index]));
            let reducer = reducers
                .take_while(|(_, element)| term.degree + element.ecart <= sugar)
                .find(|(_, element)| self.table[element.initial].divides(term));
            match reducer {
                Some((index, element)) => {
                    let factor = term.monomial.over(&self.table[element.initial].monomial);
                    run.meter.spend(self.add_tail(index, &factor, &coefficient))?;
                    run.meter.hold(self.words + self.table.words() + pending.len() * coefficient.words())?;
                }
                None => remainder.push((number, coefficient)),
            }
        }
        self.paused = Some(Reduction { sugar, pending, remainder });
        Ok(())
    }

    /// Drops the pending terms if the initial term, just taken from the workspace, divides them all.
    fn cancel_unit(
        &mut self,
        initial: u32,
        coefficient: &mut N,
        pending: &mut Agenda,
        run: &mut Run<N::Ledger>,
    ) -> Result<(), Stop> {
        let mut work = 0;
        let others = pending.iter().map(|Reverse((_, number))| *number).inspect(|_| work += 4);
        if self.table.divides_all(initial, others)
            && coefficient.verdict(&mut run.ledger) == Decision::Nonzero
        {
            for Reverse((_, number)) in pending.drain() {
                self.sum.take(number);
            }
        }
        run.meter.spend(work)
    }

    fn add(&mut self, remainder: Sparse<N>, sugar: u32, run: &mut Run<N::Ledger>) -> Result<(), Stop> {
        let mut terms = remainder.into_iter();
        let (initial, scale) = loop {
            let Some((number, mut coefficient)) = terms.next() else { return Ok(()) };
            if choose_pivot([&mut coefficient].into_iter(), &mut run.ledger, || place(sugar))?.is_some() {
                break (number, coefficient.inverse().negated());
            }
        };
        let tail: Sparse<N> = if self.table.divides_all(initial, terms.as_slice().iter().map(|term| term.0)) {
            Vec::new()
        } else {
            terms.map(|(number, coefficient)| (number, coefficient.times(&scale))).collect()
        };
        let head = &self.table[initial];
        let ecart =
            tail.iter().map(|term| self.table[term.0].degree.saturating_sub(head.degree)).max().unwrap_or(0);
        self.words += 20 + tail.iter().map(|term| 1 + term.1.words()).sum::<usize>();
        let work: usize = tail.iter().map(|term| term.1.product_work(&scale)).sum();
        run.meter.spend(work + self.pairs.add(&head.monomial, ecart, &self.table.order))?;
        let elements = &self.elements;
        self.reducers.retain(|&old| {
            ecart > elements[old].ecart || !head.monomial.divides(&self.table[elements[old].initial].monomial)
        });
        let place = self
            .reducers
            .partition_point(|&old| (elements[old].ecart, elements[old].tail.len()) <= (ecart, tail.len()));
        self.reducers.insert(place, elements.len());
        self.elements.push(Element { initial, ecart, tail });
        run.meter.hold(self.words + self.table.words() + self.pairs.words())
    }

    /// The minimal part of the elements found so far.
    pub fn basis(&self) -> StandardBasis<N> {
        let mut sorted: Vec<&Element<N>> = self.reducers.iter().map(|&index| &self.elements[index]).collect();
        sorted.sort_by_key(|element| &self.table[element.initial].rank);
        let mut basis = StandardBasis { corners: Vec::new(), elements: Vec::new() };
        for element in sorted {
            let initial = &self.table[element.initial].monomial;
            if !basis.corners.iter().any(|corner| corner.divides(initial)) {
                let tail = element
                    .tail
                    .iter()
                    .map(|(number, c)| (self.table[*number].monomial.clone(), c.negated()));
                basis
                    .elements
                    .push(Polynomial::new(tail.chain([(initial.clone(), self.one.clone())]).collect()));
                basis.corners.push(initial.clone());
            }
        }
        basis
    }
}

/// How a doubt names a reduction.
fn place(sugar: u32) -> String {
    format!("degree {sugar} of the standard basis")
}
