//! From a request to its report: checks, the choice of arithmetic, and the words for a run that stopped.

mod evidence;
mod exact;
mod expression;
mod modular;
mod numeric;
mod off_variety;
mod reading;
mod slots;
mod validate;

use crate::host::{Host, SystemHost};
use crate::number::{Ledger, Measured, Provenance, Ring};
use crate::report::{Answer, Certainty, Code, Failure, PointReport, Term};
use crate::run::{Meter, Run, Stop};
use crate::tasks::Question;
use crate::{Arithmetic, Report, Request};

/// Answers a request. In a browser, which has no system clock, use [`solve_with`].
///
/// ```
/// use dualspace::{Request, Task};
///
/// let report = dualspace::solve(&Request::new(Task::Embedded, "x^2, x*y"));
/// assert_eq!(report.as_result().unwrap().embedded, Some(true));
/// ```
pub fn solve(request: &Request) -> Report {
    solve_with(request, &SystemHost::new())
}

/// Answers a request, on the host's clock and with its display of progress.
pub fn solve_with(request: &Request, host: &dyn Host) -> Report {
    let mut meter = Meter::new(host, request.budget.unwrap_or(Request::DEFAULT_BUDGET));
    let problem = match validate::fields(request).and_then(|()| crate::parse::read(request)) {
        Ok(problem) => problem,
        Err(failure) => return failure.into(),
    };
    let question = match validate::question(request, &problem) {
        Ok(question) => question,
        Err(failure) => return failure.into(),
    };
    match &problem.points[..] {
        [point] => at_point(&question, point, &mut meter),
        points => at_points(&question, points, &mut meter).into(),
    }
}

/// One point of a question.
struct Place<'a> {
    question: &'a Question<'a>,
    point: &'a [Measured],
}

/// How an attempt in one arithmetic ended, if it did not stop.
enum Outcome {
    Answered,
    OffVariety,
    /// The point is neither clearly on the variety nor clearly off it.
    Unsure(Stop),
}

impl Place<'_> {
    fn seed(&self) -> u64 {
        self.question.request.seed.unwrap_or(Request::DEFAULT_SEED)
    }

    fn start<'a>(&self, meter: &Meter<'a>) -> Run<'a> {
        Run::new(*meter, Ledger::new(self.question.request.tolerance, self.seed()), self.seed())
    }

    fn subject(&self) -> &'static str {
        if self.point.iter().all(|x| x.value.is_zero()) { "The origin" } else { "The point" }
    }

    /// Every coefficient and coordinate.
    fn numbers(&self) -> impl Iterator<Item = &Measured> {
        let problem = self.question.problem;
        let generators =
            problem.ideal.leaves().into_iter().chain(problem.with.iter().flat_map(|with| with.leaves()));
        let polynomials = generators.map(|generator| &generator.polynomial).chain(&problem.functional);
        polynomials.flat_map(|f| f.terms()).map(|term| &term.1).chain(self.point)
    }

    /// That of the least exact number in the data.
    fn provenance(&self) -> Provenance {
        self.numbers().map(|number| number.provenance).max().unwrap_or(Provenance::Exact)
    }

    fn has_exact_coordinates(&self) -> bool {
        self.point.iter().all(|x| x.provenance == Provenance::Exact)
    }

    fn solve(&self, answer: &mut Answer, meter: &mut Meter) -> Result<(), Stop> {
        let outcome = match (self.question.request.arithmetic, self.provenance()) {
            (Arithmetic::Exact, _) | (Arithmetic::Auto, Provenance::Exact) => self.exactly(answer, meter)?,
            (Arithmetic::Auto, Provenance::ShortDecimal) if self.is_exactly_on_variety(meter)? => {
                if !self.has_exact_coordinates() {
                    let note = "The point's short decimals put it on the variety, so they count as exact. If they are rounded, ask for numeric arithmetic.";
                    answer.notes.push(note.to_owned());
                }
                self.exactly(answer, meter)?
            }
            _ => self.numerically(answer, meter)?,
        };
        match outcome {
            Outcome::Answered => Ok(()),
            Outcome::Unsure(stop) => Err(stop),
            Outcome::OffVariety => Err(self.off_variety(meter).into()),
        }
    }
}

fn blank_answer(question: &Question) -> Answer {
    let problem = question.problem;
    Answer {
        variables: problem.variables.clone(),
        notes: problem.notes.clone(),
        arithmetic: Arithmetic::Exact,
        ..Answer::default()
    }
}

fn at_point(question: &Question, point: &[Measured], meter: &mut Meter) -> Report {
    let mut answer = blank_answer(question);
    let outcome = Place { question, point }.solve(&mut answer, meter);
    answer.reading = question.request.explain.then(|| reading::of(question.problem, point));
    let Err(stop) = outcome else { return answer.into() };
    let failure = failure(stop, question.request);
    answer.summary.clear();
    let is_undecided = matches!(failure.code, Code::Budget | Code::Memory | Code::NoClearRank);
    let is_worth_keeping = is_undecided || answer.reading.is_some() || answer.dimension.is_some();
    Failure { settled: is_worth_keeping.then(|| Box::new(answer)), ..failure }.into()
}

/// The points share one budget, and each row leaves out what `explain` would add.
fn at_points(question: &Question, points: &[Vec<Measured>], meter: &mut Meter) -> Answer {
    let request = Request { explain: false, ..question.request.clone() };
    let plain = Question { request: &request, problem: question.problem, order: question.order.clone() };
    let mut answer = blank_answer(question);
    let mut held = 0;
    for point in points {
        let mut report = match meter.hold(held) {
            Ok(()) => at_point(&plain, point, meter),
            Err(stop) => failure(stop, &request).into(),
        };
        if let Report::Ok { result } = &mut report {
            held += slots::slots(result).iter().map(Vec::len).sum::<usize>() * (Term::WORDS + point.len());
            result.notes.drain(..answer.notes.len());
            if result.arithmetic == Arithmetic::Numeric {
                (answer.arithmetic, answer.certainty) = (Arithmetic::Numeric, Certainty::Numerical);
            }
        }
        answer.points.push(PointReport { point: crate::print::point(&reading::coordinates(point)), report });
    }
    let answered = answer.points.iter().filter(|row| row.report.as_result().is_ok()).count();
    answer.summary = format!(
        "Of {} points, {answered} {} answered.",
        points.len(),
        if answered == 1 { "is" } else { "are" }
    );
    answer.reading = question.request.explain.then(|| reading::of(question.problem, &points[0]));
    answer
}

fn failure(stop: Stop, request: &Request) -> Failure {
    match stop {
        Stop::Refused(failure) => *failure,
        Stop::Budget | Stop::Allowance => {
            let budget = request.budget.unwrap_or(Request::DEFAULT_BUDGET);
            Failure::new(
                Code::Budget,
                format!(
                    "The run was not finished within its budget of {budget} s. A larger budget may finish it."
                ),
            )
        }
        Stop::Memory => Failure::new(
            Code::Memory,
            "The run would pass the cap on memory or on degrees. A lower degree, or fewer variables, may fit.",
        ),
        Stop::Unclear(doubt) => Failure::unclear(doubt),
    }
}
