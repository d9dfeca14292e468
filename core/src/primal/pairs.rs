//! Which S-polynomials to reduce: Gebauer and Möller's form of Buchberger's criteria.

use std::cmp::Reverse;

use crate::polynomial::{Key, Monomial, Order};

/// Which syzygies of the initial monomials to lift. Both give a standard basis, and either may be far the cheaper.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Strategy {
    /// Those of the monomials themselves, as in Mora's algorithm.
    Mora,
    /// Those of the homogenized monomials, as in Lazard's method.
    Lazard,
}

pub struct Pair {
    pub elements: [usize; 2],
    pub lcm: Monomial,
    /// The degree of the S-polynomial once it is homogenized.
    pub sugar: u32,
    /// The power of the homogenizing variable that the criteria see.
    excess: u32,
    key: Key,
}

impl Pair {
    fn divides(&self, other: &Self) -> bool {
        self.excess <= other.excess && self.lcm.divides(&other.lcm)
    }
}

struct Head {
    monomial: Monomial,
    ecart: u32,
    excess: u32,
}

pub struct Pairs {
    strategy: Strategy,
    /// The variables from here on mark the place in a vector.
    first_place: usize,
    heads: Vec<Head>,
    /// The elements that new ones are paired with.
    active: Vec<usize>,
    /// The next pair is the last.
    waiting: Vec<Pair>,
}

impl Pairs {
    pub fn new(strategy: Strategy, first_place: usize) -> Self {
        Self { strategy, first_place, heads: Vec::new(), active: Vec::new(), waiting: Vec::new() }
    }

    pub fn words(&self) -> usize {
        self.waiting.len() * (16 + self.first_place)
    }

    pub fn next_sugar(&self) -> Option<u32> {
        self.waiting.last().map(|pair| pair.sugar)
    }

    pub fn pop(&mut self) -> Option<Pair> {
        self.waiting.pop()
    }

    /// Pairs the next element with the earlier ones, and returns the work that it took.
    pub fn add(&mut self, monomial: &Monomial, ecart: u32, order: &Order) -> usize {
        let new = Head {
            monomial: monomial.clone(),
            ecart,
            excess: if self.strategy == Strategy::Lazard { ecart } else { 0 },
        };
        let index = self.heads.len();
        let mut fresh: Vec<(bool, Pair)> = (self.active.iter().map(|&old| (old, &self.heads[old])))
            .filter(|(_, old)| old.monomial[self.first_place..] == monomial[self.first_place..])
            .map(|(position, old)| {
                let lcm = old.monomial.lcm(monomial);
                let (sugar, excess) = (lcm.degree() + old.ecart.max(ecart), old.excess.max(new.excess));
                let pair = Pair { elements: [index, position], key: order.key(&lcm), lcm, sugar, excess };
                (!old.monomial.is_coprime_to(monomial), pair)
            })
            .collect();
        // Divisors come first, and among equals a coprime pair, which needs no reduction.
        fresh.sort_by_key(|(needed, pair)| (pair.lcm.degree() + pair.excess, *needed, pair.sugar));
        let mut work = 60 * fresh.len() + 20 * self.waiting.len();
        let mut kept: Vec<(bool, Pair)> = Vec::new();
        for (needed, pair) in fresh {
            work += 4 * kept.len();
            if !kept.iter().any(|(_, other)| other.divides(&pair)) {
                kept.push((needed, pair));
            }
        }
        let covers =
            |low: &Head, high: &Head| low.excess <= high.excess && low.monomial.divides(&high.monomial);
        let improves_on =
            |old: &Head| !covers(old, &new) || (old.monomial == new.monomial && ecart < old.ecart);
        if self.active.iter().all(|&old| improves_on(&self.heads[old])) {
            let heads = &self.heads;
            self.waiting.retain(|pair| !Self::is_chained(pair, &new, heads));
            self.active.retain(|&old| !covers(&new, &heads[old]));
            self.active.push(index);
        }
        self.heads.push(new);
        self.waiting.extend(kept.into_iter().filter(|(needed, _)| *needed).map(|(_, pair)| pair));
        self.waiting.sort_by(|a, b| (Reverse(a.sugar), &a.key).cmp(&(Reverse(b.sugar), &b.key)));
        work
    }

    /// The chain criterion: whether a pair follows from two smaller ones with the new element.
    fn is_chained(pair: &Pair, new: &Head, heads: &[Head]) -> bool {
        let is_smaller = |old: &Head| {
            old.excess.max(new.excess) < pair.excess || old.monomial.lcm(&new.monomial) != pair.lcm
        };
        new.excess <= pair.excess
            && new.monomial.divides(&pair.lcm)
            && pair.elements.iter().all(|&old| is_smaller(&heads[old]))
    }
}
