//! The short walks: for an isolated point, and for dimension two or more.

use dualspace::report::Parameter;
use yew::prelude::*;

use super::Line;
use crate::engine::Outcome;
use crate::math::{Math, Side, formula, number, prose, show};
use crate::views::{drawing_of, hilbert, results};
use crate::widgets::{facts, paragraph};

/// A longer change of coordinates is in the report.
const MOST_COORDINATES: usize = 12;

fn is_isolated(outcome: &Outcome) -> bool {
    outcome.answer.dimension == Some(0)
}

fn x(outcome: &Outcome) -> Math {
    let named = |parameter: &Parameter| outcome.names.of_test(parameter).variable(parameter.variable);
    outcome.answer.parameter.as_ref().map_or(formula("ℓ", &[]), named)
}

/// Which coordinate the test took, and why.
pub fn coordinate(outcome: &Outcome) -> Html {
    let Some(parameter) = &outcome.answer.parameter else { return Html::default() };
    let (names, new) = (&outcome.names, outcome.names.of_test(parameter));
    let forms = parameter
        .coordinates
        .iter()
        .enumerate()
        .filter(|(position, _)| new.text(*position) != names.text(*position));
    let forms = forms
        .take(MOST_COORDINATES)
        .map(|(position, form)| (prose("$@={}$", &[new.variable(position)]), names.show(form, Side::Primal)));
    html! {
        <>
            {(!parameter.rejected.is_empty()).then(|| paragraph("", prose("Tried first, but zero on a whole component: $@$.", &[names.variables(&parameter.rejected)])))}
            {paragraph("reason", &parameter.reason)}
            if !parameter.coordinates.is_empty() {
                <div class="coordinates">{facts(forms)}</div>
            }
        </>
    }
}

pub fn lines(outcome: &Outcome) -> Vec<Line> {
    let answer = &outcome.answer;
    let multiplicity = number(answer.multiplicity.unwrap_or_default());
    if is_isolated(outcome) {
        return vec![
            Line::new(
                prose("Integrate until $D^k=D^{k-1}$", &[]),
                prose("$k=@$", &[number(answer.regularity.unwrap_or_default())]),
            ),
            Line::new(prose("$μ←'dim'~D^k$", &[]), prose("$μ=@$", &[multiplicity])),
            Line::new("An isolated point is a component of its own".into(), "not embedded".into()),
        ];
    }
    let (dimension, length) =
        (number(answer.dimension.unwrap_or_default()), number(answer.length.unwrap_or_default()));
    let invariants = Line::new(
        "Find the dimension and the multiplicity".into(),
        prose("$'dim'=@$, $μ=@$", &[dimension, multiplicity]),
    );
    let verdict = if answer.embedded == Some(true) { "embedded" } else { "not embedded" };
    if answer.parameter.is_none() {
        return vec![invariants, Line::new("Decide without a coordinate".into(), verdict.into())];
    }
    vec![
        invariants,
        Line::new(
            "Choose a coordinate that vanishes on no component but the point".into(),
            show(&x(outcome)),
        ),
        Line::new(prose("Find the length of $(I:@^∞)/I$", &[x(outcome)]), show(&length)),
        Line::new("Return whether the length is positive".into(), verdict.into()),
    ]
}

pub fn text(outcome: &Outcome, at: usize) -> Html {
    let answer = &outcome.answer;
    let bars = drawing_of(outcome).map(|drawing| hilbert::section(answer, &drawing));
    let said = |text: &'static str, value: Option<u64>| {
        paragraph("", prose(text, &[number(value.unwrap_or_default())]))
    };
    let (text, detail) = match (is_isolated(outcome), at) {
        (true, 0) => (
            said(
                "Order $@$ adds no functional. A later one would have a derivative of that order, so there is none: \
            the dual space is finite, and the point is isolated.",
                answer.regularity.map(u64::from),
            ),
            bars,
        ),
        (true, 1) => (
            said(
                "The whole dual space has dimension $@$. That is the multiplicity: the number of cells under the staircase.",
                answer.multiplicity,
            ),
            bars,
        ),
        (true, _) => (
            paragraph(
                "conclusion",
                "An embedded point lies on a larger component. None passes through this one, so it is not embedded.",
            ),
            None,
        ),
        (false, 0) => (
            said(
                "The Hilbert polynomial gives the dimension, $@$. A staircase alone cannot settle the question, \
            since $'in'(I)$ may have an embedded point where $I$ has none.",
                answer.dimension.map(|dimension| dimension as u64),
            ),
            bars,
        ),
        (false, _) if answer.parameter.is_none() => {
            let reasons = answer.notes.iter().map(|note| paragraph("", note)).collect();
            let verdict = if answer.embedded == Some(true) {
                "So the point is embedded."
            } else {
                "So the point is not embedded."
            };
            (reasons, Some(paragraph("conclusion", verdict)))
        }
        (false, 1) => (
            paragraph(
                "",
                "Dividing by such a coordinate, as often as it goes, removes the component at the point and keeps all others.",
            ),
            Some(coordinate(outcome)),
        ),
        (false, 2) => (
            said(
                "What the division adds to $I$ is a space of dimension $@$. That is the length of the embedded part.",
                answer.length,
            ),
            results::embedded_part(outcome),
        ),
        (false, _) if answer.embedded == Some(true) => (
            paragraph("conclusion", "The length is positive: the point is embedded."),
            results::embedded_part(outcome),
        ),
        (false, _) => {
            (paragraph("conclusion", "The division changes nothing: the point is not embedded."), None)
        }
    };
    html! { <>{text}{detail}</> }
}
