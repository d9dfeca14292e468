//! The embedded test as a walk, forward and back, with this ideal's values.

mod curve;
mod general;
mod table;

use std::cell::Cell;
use std::rc::Rc;

use yew::prelude::*;

pub use table::Test;

use super::{ViewProps, drawing_of};
use crate::board::Board;
use crate::figure::Drawing;
use crate::widgets::{stepper, unseen};

/// A line of the algorithm.
struct Line {
    code: Html,
    /// What it gives for this ideal.
    value: Html,
    /// How many steps of the walk it takes.
    steps: usize,
}

impl Line {
    fn new(code: Html, value: Html) -> Self {
        Self { code, value, steps: 1 }
    }
}

/// What one step shows.
struct Step {
    drawing: Option<Drawing>,
    text: Html,
}

#[component]
pub fn Walk(ViewProps { outcome, sheet }: &ViewProps) -> Html {
    let test = use_memo(outcome.clone(), Test::of);
    let lines = (*test).as_ref().map_or_else(|| general::lines(outcome), curve::lines);
    let count: usize = lines.iter().map(|line| line.steps).sum();
    let at = (sheet.link.view.step.unwrap_or(0) as usize).min(count - 1);
    let Step { drawing, text } = match &*test {
        Some(test) => curve::step(test, at, sheet),
        None => Step { drawing: drawing_of(outcome), text: general::text(outcome, at) },
    };

    let mut first = 0;
    let listing = lines.into_iter().map(|Line { code, value, steps }| {
        let start = first;
        first += steps;
        html! {
            <li>
                <button type="button" aria-current={(start..first).contains(&at).then_some("step")} onclick={sheet.setter("step", start)}>
                    <span>{unseen("Line")}{code}</span>
                    <span class="value">{(at >= start).then_some(value)}</span>
                </button>
            </li>
        }
    });
    // On a busy page the next click can come before the render that shows the last one.
    let reached = Rc::new(Cell::new(at));
    let go = |by: isize| {
        let (reached, sheet) = (reached.clone(), sheet.clone());
        let onclick = move |_| {
            reached.set(reached.get().saturating_add_signed(by).min(count - 1));
            sheet.set("step", reached.get());
        };
        at.checked_add_signed(by).filter(|to| *to < count).map(|_| Callback::from(onclick))
    };
    let text = html! { <div class="walk-text" aria-live="polite">{text}</div> };
    html! {
        <div class="walk">
            <ol class="algorithm" aria-label="The algorithm">{for listing}</ol>
            <div class="pager walk-pager">
                {stepper("Back", go(-1))}
                <span>{format!("Step {} of {count}", at + 1)}</span>
                {stepper("Next", go(1))}
            </div>
            if let Some(drawing) = drawing {
                <Board {drawing} sheet={sheet.clone()}>{text}</Board>
            } else {
                {text}
            }
        </div>
    }
}
