//! A question to answer before a figure shows. The report of the figure's own input is the key.

use dualspace::report::{Exponents, Term};
use itertools::Itertools;
use yew::prelude::*;

use super::content::{Ask, Question};
use crate::board::{Picture, cell_at, lighting};
use crate::browser::value_of;
use crate::engine::{Outcome, Run};
use crate::figure::{Drawing, cell_key};
use crate::math::{Side, show};
use crate::shared::Shared;
use crate::state::Sheet;
use crate::views::drawing_of;
use crate::widgets::{button, paragraph, progress, relay, slot, unseen, use_id};

/// Terms to choose from.
const MOST_CHOICES: usize = 12;

#[derive(PartialEq, Properties)]
pub struct ExerciseProps {
    pub question: &'static Question,
    pub outcome: Shared<Outcome>,
    pub run: Run,
    pub sheet: Sheet,
    pub is_original: bool,
    /// What is revealed.
    pub children: Html,
}

#[derive(Clone, Default)]
struct Attempt {
    marks: Vec<Exponents>,
    cursor: Option<Exponents>,
    typed: String,
    feedback: String,
    is_revealed: bool,
}

/// Cells as text, in one order.
fn cells_text<'a>(cells: impl Iterator<Item = &'a Exponents>) -> String {
    cells.map(|cell| cell_key(cell)).sorted().join(" ")
}

/// The right answer as text. None where the reader's edit has left nothing to ask.
fn key(ask: Ask, outcome: &Outcome) -> Option<String> {
    let (answer, basis) = (&outcome.answer, outcome.staircase.as_ref().map(|staircase| &staircase.basis));
    match ask {
        Ask::Staircase => Some(cells_text(basis?.iter().filter_map(|q| Some(&q.first()?.exponents)))),
        Ask::InitialTerm => Some(cell_key(&basis?.last()?.first()?.exponents)),
        Ask::Size => Some(basis?.len().to_string()),
        Ask::Multiplicity => Some(answer.multiplicity?.to_string()),
        Ask::Embedded => Some(answer.embedded?.to_string()),
        Ask::Member => Some(answer.member?.to_string()),
    }
}

fn hint(ask: Ask, given: &str, key: &str) -> String {
    let lacking = |from: &str, other: &str| {
        from.split_whitespace().filter(|cell| !other.split(' ').any(|known| known == *cell)).count()
    };
    match ask {
        Ask::Staircase => format!(
            "Not yet. Cells missing: {}. Cells too many: {}.",
            lacking(key, given),
            lacking(given, key)
        ),
        _ => "Not quite. Try again.".to_owned(),
    }
}

type Update = Callback<Box<dyn FnOnce(&mut Attempt)>>;

fn marking(mut drawing: Drawing, attempt: &Attempt, update: &Update, sheet: &Sheet, id: &AttrValue) -> Html {
    drawing.overlay.guess = Some(attempt.marks.clone());
    let toggle = update.reform(|cell: Exponents| {
        Box::new(move |attempt: &mut Attempt| {
            match attempt.marks.iter().position(|mark| *mark == cell) {
                Some(marked) => drop(attempt.marks.remove(marked)),
                None => attempt.marks.push(cell.clone()),
            }
            (attempt.cursor, attempt.feedback) = (Some(cell), String::new());
        }) as _
    });
    let cursor = attempt.cursor.clone();
    let onkeydown = relay(&toggle, move |event: KeyboardEvent| {
        cursor
            .clone()
            .filter(|_| matches!(event.key().as_str(), " " | "Enter"))
            .inspect(|_| event.prevent_default())
    });
    let on_move = update.reform(|cell| Box::new(|attempt: &mut Attempt| attempt.cursor = Some(cell)) as _);
    html! {
        <div {id} onclick={relay(&toggle, |event: MouseEvent| cell_at(&event))} {onkeydown}>
            <Picture {drawing} sheet={sheet.clone()} cursor={attempt.cursor.clone()} lit={Vec::from_iter(attempt.cursor.clone())} {on_move} />
            {paragraph("hint", "Click a cell to mark it, or use the arrow keys and Space.")}
            {slot(attempt.cursor.as_ref().map(|cell| html! {
                <>
                    {lighting(id, cell, &[])}
                    <p class="unseen" role="status">{format!("Cell {}, {}", cell_key(cell), if attempt.marks.contains(cell) { "marked" } else { "not marked" })}</p>
                </>
            }))}
        </div>
    }
}

/// The terms of the last functional, in an order that does not give the first away.
fn term_choices(drawing: &Drawing, check: &Callback<String>) -> Html {
    let key = |term: &Term| -> Vec<u32> {
        term.exponents.iter().map(|exponent| exponent % 2).chain(term.exponents.iter().copied()).collect()
    };
    let terms = drawing.functionals().last().into_iter().flatten().take(MOST_CHOICES);
    let terms = terms.into_iter().sorted_by(|left, right| key(left).cmp(&key(right))).collect_vec();
    let choices = terms.iter().enumerate().map(|(index, term)| {
        let key = cell_key(&term.exponents);
        let onclick = check.reform({
            let key = key.clone();
            move |_| key.clone()
        });
        html! { <button type="button" data-term={key} {onclick}>{unseen("Term")}{show(&drawing.names.term(term, Side::Dual, index == 0))}</button> }
    });
    html! { <span class="term-choices">{for choices}</span> }
}

#[component]
pub fn Exercise(
    ExerciseProps { question, outcome, run, sheet, is_original, children }: &ExerciseProps,
) -> Html {
    let id = use_id();
    // An attempt belongs to one input, so an edit asks the question anew.
    let stored = use_state(|| None::<(Shared<Outcome>, Attempt)>);
    let attempt = (*stored)
        .clone()
        .filter(|(asked, _)| asked == outcome)
        .map(|(_, attempt)| attempt)
        .unwrap_or_default();
    let Some(key) = key(question.ask, outcome) else { return children.clone() };
    let ask = question.ask;

    let update: Update = {
        let (outcome, attempt) = (outcome.clone(), attempt.clone());
        Callback::from(move |change: Box<dyn FnOnce(&mut Attempt)>| {
            let mut attempt = attempt.clone();
            change(&mut attempt);
            stored.set(Some((outcome.clone(), attempt)));
        })
    };
    let check = update.reform(move |given: String| {
        let (is_right, hint) = (given.trim() == key, hint(ask, &given, &key));
        Box::new(move |attempt: &mut Attempt| {
            (attempt.is_revealed, attempt.feedback) =
                (is_right, if is_right { "Right.".to_owned() } else { hint });
        }) as _
    });
    let give = |label, given: String| button("primary", label, check.reform(move |_| given.clone()));
    let (figure, inputs) = match (ask, drawing_of(outcome)) {
        (Ask::Staircase, Some(drawing)) => {
            (marking(drawing, &attempt, &update, sheet, &id), give("Check", cells_text(attempt.marks.iter())))
        }
        (Ask::InitialTerm, Some(drawing)) => (Html::default(), term_choices(&drawing, &check)),
        (Ask::Embedded | Ask::Member, _) => {
            (Html::default(), html! { <>{give("Yes", true.to_string())}{give("No", false.to_string())}</> })
        }
        _ => {
            let oninput = update.reform(|event: InputEvent| {
                Box::new(move |attempt: &mut Attempt| attempt.typed = value_of(&event)) as _
            });
            let onkeydown =
                relay(&check, |event: KeyboardEvent| (event.key() == "Enter").then(|| value_of(&event)));
            let input = html! { <input type="text" inputmode="numeric" aria-label="Your answer" value={attempt.typed.clone()} {oninput} {onkeydown} /> };
            (Html::default(), html! { <>{input}{give("Check", attempt.typed.clone())}</> })
        }
    };
    let reveal = update.reform(|_| {
        Box::new(|attempt: &mut Attempt| (attempt.is_revealed, attempt.feedback) = (true, String::new())) as _
    });
    html! {
        <>
            <div class="prompt">{question.prompt.html()}</div>
            if !attempt.is_revealed {
                {progress(run)}
                <div inert={run.is_running}>
                    {figure}
                    <div class="button-row">{inputs}{button("quiet", "Show the answer", reveal)}</div>
                </div>
            }
            <p class={classes!("feedback", attempt.is_revealed.then_some("right"))} role="status">{&attempt.feedback}</p>
            if attempt.is_revealed {
                {is_original.then(|| html! { <div class="because">{question.because.html()}</div> })}
                {children.clone()}
            }
        </>
    }
}
