//! The task `embedded`.

use super::explain::PICTURE_WORK;
use super::invariants::shape;
use super::{EVIDENCE_WORK, Job, terms};
use crate::Coordinates;
use crate::decision::Reportable;
use crate::embedded::{Choice, CurveTest, Saturation};
use crate::ideal::LinearForm;
use crate::linalg::reduced_basis;
use crate::polynomial::{Order, Polynomial};
use crate::report::{Answer, Code, EliminatingTable, Parameter, TableRow};
use crate::run::{Run, Stop};
use crate::staircase::{Certified, HilbertSeries, socle_corners};

impl<N: Reportable> Job<'_, N> {
    pub(super) fn embedded(&self, answer: &mut Answer, run: &mut Run) -> Result<(), Stop> {
        let staircase = self.count(&self.ideal, "I", answer, run)?;
        let choice = match (self.eliminate(), self.question.request.coordinates) {
            ([variable, ..], _) => Choice::Variable(*variable),
            ([], Coordinates::Auto) => Choice::Auto,
            ([], Coordinates::Generic) => Choice::Generic,
        };
        let (subject, shape) = (self.subject, shape(&staircase.hilbert)?);
        let length = match staircase.hilbert.dimension() {
            0 => 0,
            1 => self.test_curve(&staircase, choice, answer, run)?,
            _ => self.test_any(&staircase, choice, answer, run)?,
        };
        (answer.embedded, answer.length) = (Some(length > 0), Some(length));
        answer.summary = match (staircase.hilbert.dimension(), length) {
            (0, _) => format!("{subject} is not embedded: it is {shape}."),
            (_, 0) => format!("{subject} is not embedded: it lies on {shape}."),
            _ => format!("{subject} is an embedded point of {shape}."),
        };
        if length > 0 && answer.witness.is_none() {
            answer
                .notes
                .push("No witness is given: its standard basis was too large, or too inexact.".to_owned());
        }
        self.illustrate(&self.graded_order(), Some(&staircase), answer, run);
        Ok(())
    }

    fn test_curve(
        &self,
        staircase: &Certified<N>,
        choice: Choice,
        answer: &mut Answer,
        run: &mut Run,
    ) -> Result<u64, Stop> {
        let mut found = match CurveTest::run(&self.ideal, staircase, choice, run)? {
            Some(found) => found,
            None if self.eliminate().is_empty() => return self.test_without_form(staircase, answer, run),
            None => return Err(self.infinite_section("I")),
        };
        let (form, test) = (&found.form, &mut found.outcome);
        (answer.k, answer.compared) = (Some(test.k), Some(test.compared));
        answer.parameter = Some(self.parameter(
            form,
            found.rejected,
            "is a parameter: it vanishes on no branch of the curve",
        ));
        if self.question.request.explain {
            answer.table = run.aside(10 * PICTURE_WORK, |run| table(test, form.variable, run));
        }
        // A random form makes every polynomial dense, so the witness comes from a variable wherever one serves.
        let saturate = |run: &mut Run| match choice {
            Choice::Generic => {
                Ok(Saturation::run(&self.ideal, Choice::Auto, run)?.map(|found| (found.form, found.outcome)))
            }
            _ => Ok(Saturation::by(form, &self.ideal, run)?.map(|saturation| (form.clone(), saturation))),
        };
        if test.is_embedded()
            && let Some(Some((form, saturation))) = run.aside(EVIDENCE_WORK, saturate)
        {
            if saturation.length != test.length {
                let readings =
                    [test.length, saturation.length].map(|length| format!("The length is {length}."));
                return Err(Stop::contradiction("the comparison of E^k with the saturation", readings));
            }
            self.give_evidence(&saturation, &form, &staircase.hilbert, answer, run);
        }
        Ok(test.length)
    }

    fn test_any(
        &self,
        staircase: &Certified<N>,
        choice: Choice,
        answer: &mut Answer,
        run: &mut Run,
    ) -> Result<u64, Stop> {
        let variables = self.ideal.variables;
        if choice == Choice::Auto {
            if self.ideal.equations() + staircase.hilbert.dimension() == variables {
                answer.notes.push(
                    "The ideal is a complete intersection, and those have no embedded components.".to_owned(),
                );
                return Ok(0);
            }
            let socle = run.aside(PICTURE_WORK, |run| {
                socle_corners(&staircase.basis.corners, variables, &mut run.meter)
            });
            if socle.is_some_and(|socle| socle.is_empty()) {
                answer.notes.push(
                    "The staircase has no socle corner, which an embedded point would give it.".to_owned(),
                );
                return Ok(0);
            }
        }
        let found = Saturation::run(&self.ideal, choice, run)?;
        if found.is_none() && self.eliminate().is_empty() {
            return self.test_without_form(staircase, answer, run);
        }
        let found = found.ok_or_else(|| {
            let x = self.names(self.eliminate());
            let message = format!(
                "(I : {x}^∞)/I is infinite-dimensional, since {x} vanishes on a whole component through the point. \
                 Name another variable, or none."
            );
            Stop::refused(Code::InfiniteDimensional, message)
        })?;
        let reason =
            "vanishes on no component but the point, since saturating by it removes a part of finite length";
        answer.parameter = Some(self.parameter(&found.form, found.rejected, reason));
        if found.outcome.length > 0 {
            self.give_evidence(&found.outcome, &found.form, &staircase.hilbert, answer, run);
        }
        Ok(found.outcome.length)
    }

    /// Over a small field every linear form may vanish on a component, as on xy(x + y) = 0 modulo 2.
    fn test_without_form(
        &self,
        staircase: &Certified<N>,
        answer: &mut Answer,
        run: &mut Run,
    ) -> Result<u64, Stop> {
        let note = "Each linear form tried over this field vanishes on a component, so the test saturates by every variable.";
        answer.notes.push(note.to_owned());
        let saturation = Saturation::by_all(&self.ideal, staircase, self.graded_order(), run)?;
        if saturation.length > 0 {
            self.give_evidence(
                &saturation,
                &LinearForm::variable(&self.ideal, 0),
                &staircase.hilbert,
                answer,
                run,
            );
        }
        Ok(saturation.length)
    }

    fn parameter(&self, form: &LinearForm<N>, rejected: Vec<usize>, reason: &str) -> Parameter {
        let (variables, name) = (self.ideal.variables, self.names(&[form.variable]));
        if form.is_variable() {
            return Parameter {
                variable: form.variable,
                coordinates: Vec::new(),
                rejected,
                reason: format!("{name} {reason}."),
            };
        }
        let coordinate = |i: usize| {
            let new = if i == form.variable {
                form.polynomial()
            } else {
                LinearForm::variable(&self.ideal, i).polynomial()
            };
            terms::polynomial(&new, &Order::by_degree(variables))
        };
        let reason = format!("A random linear form takes the place of {name}. It {reason}.");
        Parameter {
            variable: form.variable,
            coordinates: (0..variables).map(coordinate).collect(),
            rejected,
            reason,
        }
    }

    fn give_evidence(
        &self,
        saturation: &Saturation<N>,
        form: &LinearForm<N>,
        hilbert: &HilbertSeries,
        answer: &mut Answer,
        run: &mut Run,
    ) {
        let witness = run.aside(EVIDENCE_WORK, |run| saturation.witness(form, run)).flatten();
        answer.witness = witness.map(|f| terms::polynomial(&f, self.order()));
        answer.saturated_hilbert_function =
            run.aside(EVIDENCE_WORK, |run| saturation.hilbert_function(hilbert, run));
    }
}

fn table<N: Reportable>(test: &mut CurveTest<N>, x: usize, run: &mut Run) -> Result<EliminatingTable, Stop> {
    let basis = test.basis(run)?;
    let (order, dimensions) = (test.order(), test.dimensions.clone());
    let derivatives: Vec<Polynomial<N>> = basis.iter().map(|q| q.differentiated(x)).collect();
    let image = terms::functionals(&reduced_basis(&derivatives, order, run)?, order);
    let functionals = terms::functionals(&basis, order);
    let missed = terms::missing(&functionals[..test.compared[0]], &image);
    let row = |(index, (functional, derivative))| TableRow {
        level: dimensions.partition_point(|&dimension| dimension <= index) as u32,
        functional,
        derivative: terms::functional(derivative, order),
    };
    let rows = functionals.into_iter().zip(&derivatives).enumerate().map(row).collect();
    Ok(EliminatingTable { dimensions, rows, image, missed })
}
