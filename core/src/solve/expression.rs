//! From ideals as typed to ideals of the local ring.

use super::{Outcome, Place};
use crate::Task;
use crate::ideal::LocalIdeal;
use crate::number::{Dynamic, Held, Measured, Reportable};
use crate::parse::{Generator, IdealExpression};
use crate::polynomial::{Order, Polynomial};
use crate::report::Answer;
use crate::run::{Meter, Run, Stop};
use crate::tasks::Job;

/// What a polynomial of the request is, which says how it enters an arithmetic.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    /// Centred at the point, and free to be rescaled.
    Generator,
    /// Centred at the point.
    With,
    /// Taken as it is.
    Functional,
}

pub type Enter<'a, N> = dyn FnMut(&Polynomial<Measured>, Role, &mut Run) -> Result<Polynomial<N>, Stop> + 'a;

impl IdealExpression {
    pub(super) fn leaves(&self) -> Vec<&Generator> {
        match self {
            Self::Generators(generators) => generators.iter().collect(),
            Self::Sum(parts) | Self::Product(parts) | Self::Intersection(parts) => {
                parts.iter().flat_map(Self::leaves).collect()
            }
        }
    }

    /// Polynomials with the same zeros as the ideal: a product stands in for each intersection.
    pub(super) fn equations(&self, meter: &mut Meter) -> Result<Vec<Polynomial<Measured>>, Stop> {
        let parts = match self {
            Self::Generators(generators) => {
                return Ok(generators.iter().map(|g| g.polynomial.clone()).collect());
            }
            Self::Sum(parts) | Self::Product(parts) | Self::Intersection(parts) => parts,
        };
        let mut whole: Option<Vec<Polynomial<Measured>>> = None;
        for part in parts {
            let part = part.equations(meter)?;
            whole = Some(match (whole, self) {
                (None, _) => part,
                (Some(whole), Self::Sum(_)) => [whole, part].concat(),
                (Some(whole), _) => Polynomial::pairwise(&whole, &part, Polynomial::product, meter)?,
            });
        }
        Ok(whole.unwrap_or_default())
    }

    fn localize<N: Reportable>(
        &self,
        variables: usize,
        role: Role,
        enter: &mut Enter<N>,
        run: &mut Run,
    ) -> Result<LocalIdeal<N>, Stop> {
        let mut whole = LocalIdeal { variables, generators: Vec::new() };
        match self {
            Self::Generators(generators) => {
                let mut held = 0;
                for generator in generators {
                    let centred = enter(&generator.polynomial, role, run)?;
                    held += centred.words();
                    run.meter.hold(held)?;
                    whole.generators.push(centred);
                }
            }
            Self::Sum(parts) | Self::Product(parts) | Self::Intersection(parts) => {
                for (index, part) in parts.iter().enumerate() {
                    let part = part.localize(variables, role, enter, run)?;
                    whole = match self {
                        Self::Product(_) if index > 0 => whole.product(&part, run)?,
                        Self::Intersection(_) if index > 0 => whole.with_generators(
                            whole.intersection(&part, &Order::by_degree(variables), run)?.elements,
                        ),
                        _ => whole.sum(&part),
                    };
                }
            }
        }
        Ok(whole)
    }
}

impl Place<'_> {
    /// Centres the data by `enter`, and carries out the task.
    pub(super) fn attempt<N: Held>(
        &self,
        enter: &mut Enter<N>,
        answer: &mut Answer,
        run: &mut Run,
    ) -> Result<Outcome, Stop> {
        if !cfg!(target_family = "wasm") {
            return self.attempt_in(enter, answer, run);
        }
        let mut enter = |f: &Polynomial<Measured>, role: Role, run: &mut Run| {
            Ok(enter(f, role, run)?.map(|c| c.clone().into()))
        };
        N::KIND.enter(|| self.attempt_in::<Dynamic>(&mut enter, answer, run))
    }

    fn attempt_in<N: Reportable>(
        &self,
        enter: &mut Enter<N>,
        answer: &mut Answer,
        run: &mut Run,
    ) -> Result<Outcome, Stop> {
        let (problem, variables) = (self.question.problem, self.point.len());
        let ideal = problem.ideal.localize(variables, Role::Generator, enter, run)?;
        if !matches!(self.question.request.task, Task::Action | Task::Apolar) {
            match ideal.is_unit(&mut run.ledger) {
                Ok(false) => {}
                Ok(true) => return Ok(Outcome::OffVariety),
                Err(stop) => return Ok(Outcome::Unsure(stop)),
            }
        }
        let with = match &problem.with {
            Some(with) => with.localize(variables, Role::With, enter, run)?,
            None => ideal.with_generators(Vec::new()),
        };
        let functional = match &problem.functional {
            Some(functional) => enter(functional, Role::Functional, run)?,
            None => Polynomial::new(Vec::new()),
        };
        Job { question: self.question, subject: self.subject(), ideal, with, functional }
            .answer(answer, run)?;
        Ok(Outcome::Answered)
    }
}
