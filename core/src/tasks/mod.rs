//! The tasks, each written once for both arithmetics: from a centred ideal to the fields of an answer.

mod action;
mod elimination;
mod embedded;
mod explain;
mod invariants;
mod member;
mod operations;
mod spaces;
pub mod terms;

use crate::decision::Reportable;
use crate::ideal::LocalIdeal;
use crate::parse::Problem;
use crate::polynomial::{Order, Polynomial};
use crate::report::Answer;
use crate::run::{Run, Stop};
use crate::{Request, Task};

/// The work allowed to evidence that an answer gives unasked, and can do without.
const EVIDENCE_WORK: u64 = 1_000_000_000;

/// A request whose text is read and whose fields fit its task.
pub struct Question<'a> {
    pub request: &'a Request,
    pub problem: &'a Problem,
    pub order: Order,
}

/// A question at one point, in one arithmetic.
pub struct Job<'a, N: Reportable> {
    pub question: &'a Question<'a>,
    /// How sentences begin: "The origin" or "The point".
    pub subject: &'static str,
    pub ideal: LocalIdeal<N>,
    /// The zero ideal where the task takes none.
    pub with: LocalIdeal<N>,
    pub functional: Polynomial<N>,
}

impl<N: Reportable> Job<'_, N> {
    /// Fills in the answer as its parts are settled, so that a run that stops leaves what it had.
    pub fn answer(&self, answer: &mut Answer, run: &mut Run) -> Result<(), Stop> {
        match self.question.request.task {
            Task::Hilbert => self.hilbert(answer, run),
            Task::Dual | Task::Eliminating => self.dual(answer, run),
            Task::Colon | Task::Sum | Task::Intersection => self.operation(answer, run),
            Task::Member => self.member(answer, run),
            Task::Embedded => self.embedded(answer, run),
            Task::Action => self.action(answer, run),
            Task::Apolar => self.apolar(answer, run),
            Task::Projection => self.projection(answer, run),
            Task::Fiber => self.fiber(answer, run),
        }
    }

    fn order(&self) -> &Order {
        &self.question.order
    }

    fn eliminate(&self) -> &[usize] {
        &self.question.problem.eliminate
    }

    fn names(&self, variables: &[usize]) -> String {
        variables.iter().map(|&i| self.question.problem.variables[i].as_str()).collect::<Vec<_>>().join(", ")
    }
}
