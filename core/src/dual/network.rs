//! The dual space held as its differentiation matrices, wired for the one operation that integration needs.
//!
//! The reduced basis has a functional q_b for each standard monomial b. If every x·q lies in its span, then
//!
//! ```text
//! q(x·p) = (x·q)(p) = Σ_b q_b(p) · q(x·b)
//! ```
//!
//! for each monomial p. So the values of q on the corners fix its values everywhere, from the highest monomial
//! downwards. A node is a monomial whose value is needed: one next to the staircase, or one in a generator.
//! A wire carries one coefficient q_b(p) from the node x·b to whatever needs q(x·p).

use std::collections::BinaryHeap;

use rustc_hash::FxHashMap;

use crate::decision::Number;
use crate::linalg::{Accumulator, Sparse};
use crate::polynomial::Monomial;
use crate::run::{Run, Stop};

/// What takes the value q(x·p).
#[derive(Clone, Copy)]
pub enum Target {
    Junction(u32),
    /// A condition, with the sign of this side of it.
    Row(u32, bool),
}

pub struct Junction<N> {
    pub monomial: Monomial,
    /// The position of the functional that this monomial leads, if it is standard.
    pub functional: Option<u32>,
    /// The value of each functional here.
    pub values: Sparse<N>,
    /// The variables x for which something needs q(x·this).
    listeners: Vec<(usize, Target)>,
    /// Each way of writing this monomial as x·b, as an index into `Network::bundles`.
    bundles: Vec<u32>,
    /// Its coefficient in each generator.
    coefficients: Sparse<N>,
}

/// The wires that leave x·b, for one variable and one standard monomial.
struct Bundle<N> {
    to_nodes: Sparse<N>,
    to_rows: Sparse<N>,
}

/// The outcome of spreading values from the corners.
pub struct Spread<N> {
    pub values: Sparse<N>,
    /// What is left of each condition.
    pub residuals: Sparse<N>,
}

pub struct Network<N> {
    /// In ascending dual order.
    pub nodes: Vec<Junction<N>>,
    positions: FxHashMap<Monomial, u32>,
    bundles: Vec<Bundle<N>>,
    bundle_positions: FxHashMap<(u32, usize), u32>,
    node_sums: Accumulator<N>,
    row_sums: Accumulator<N>,
    pub words: usize,
}

impl<N: Number> Network<N> {
    pub fn new() -> Self {
        Self {
            nodes: Vec::new(),
            positions: FxHashMap::default(),
            bundles: Vec::new(),
            bundle_positions: FxHashMap::default(),
            node_sums: Accumulator::new(),
            row_sums: Accumulator::new(),
            words: 0,
        }
    }

    pub fn position(&self, monomial: &Monomial) -> Option<u32> {
        self.positions.get(monomial).copied()
    }

    pub fn node(&self, position: u32) -> &Junction<N> {
        &self.nodes[position as usize]
    }

    pub fn is_standard(&self, monomial: &Monomial) -> bool {
        self.position(monomial).is_some_and(|position| self.node(position).functional.is_some())
    }

    fn bundle(&mut self, functional: u32, variable: usize) -> u32 {
        *self.bundle_positions.entry((functional, variable)).or_insert_with(|| {
            self.bundles.push(Bundle { to_nodes: Vec::new(), to_rows: Vec::new() });
            self.words += 12;
            self.bundles.len() as u32 - 1
        })
    }

    /// Adds the next monomial. `routes` lists the pairs (b, x) whose product it is.
    pub fn add_node(&mut self, monomial: Monomial, routes: &[(u32, usize)], coefficients: Sparse<N>) -> u32 {
        let position = self.nodes.len() as u32;
        let bundles =
            routes.iter().map(|&(functional, variable)| self.bundle(functional, variable)).collect();
        self.words += 30 + 2 * monomial.words();
        self.positions.insert(monomial.clone(), position);
        let (values, listeners) = (Vec::new(), Vec::new());
        self.nodes.push(Junction { monomial, functional: None, values, listeners, bundles, coefficients });
        position
    }

    fn wire(&mut self, functional: u32, variable: usize, target: Target, value: &N) {
        let bundle = self.bundle(functional, variable);
        let bundle = &mut self.bundles[bundle as usize];
        self.words += 2 + value.words();
        match target {
            Target::Junction(node) => bundle.to_nodes.push((node, value.clone())),
            Target::Row(row, true) => bundle.to_rows.push((row, value.clone())),
            Target::Row(row, false) => bundle.to_rows.push((row, value.negated())),
        }
    }

    /// From now on, sends q(x·parent) to the target. Returns the work that it took.
    pub fn listen(&mut self, parent: u32, variable: usize, target: Target) -> usize {
        let values = std::mem::take(&mut self.nodes[parent as usize].values);
        for (functional, value) in &values {
            self.wire(*functional, variable, target, value);
        }
        let parent = &mut self.nodes[parent as usize];
        parent.values = values;
        parent.listeners.push((variable, target));
        30 * parent.values.len()
    }

    /// Adds the functional that a node leads, given by its values on the nodes.
    pub fn add_functional(&mut self, leading: u32, functional: u32, values: Sparse<N>) {
        self.nodes[leading as usize].functional = Some(functional);
        for (node, value) in values {
            for index in 0..self.node(node).listeners.len() {
                let (variable, target) = self.node(node).listeners[index];
                self.wire(functional, variable, target, &value);
            }
            self.words += 2 + value.words();
            self.nodes[node as usize].values.push((functional, value));
        }
    }

    /// Extends values on corners and candidates to every node, and evaluates the conditions if asked to.
    pub fn spread(
        &mut self,
        seeds: &[(u32, N)],
        conditions: bool,
        run: &mut Run<N::Ledger>,
    ) -> Result<Spread<N>, Stop> {
        let (mut pending, mut values) = (BinaryHeap::new(), Vec::new());
        self.node_sums.add(seeds);
        loop {
            pending.extend(self.node_sums.touched.drain(..));
            let Some(position) = pending.pop() else { break };
            let Some(value) = self.node_sums.take_clean(position, &mut run.ledger) else { continue };
            let node = &self.nodes[position as usize];
            let mut work = 60;
            for bundle in node.bundles.iter().map(|&bundle| &self.bundles[bundle as usize]) {
                work += self.node_sums.add_multiple(&value, &bundle.to_nodes);
                if conditions {
                    work += self.row_sums.add_multiple(&value, &bundle.to_rows);
                }
            }
            if conditions {
                work += self.row_sums.add_multiple(&value, &node.coefficients);
            }
            run.meter.spend(work)?;
            values.push((position, value));
        }
        Ok(Spread { values, residuals: self.row_sums.drain() })
    }
}
