//! A run as the page shows it: the verdict or the failure, and the views beneath.

mod failure;
mod points;
mod verdict;

use dualspace::report::Code;
use yew::prelude::*;

use crate::browser::pace;
use crate::engine::Run;
use crate::state::Sheet;
use crate::views::{self, View};
use crate::widgets::{choice, paragraph, progress, use_id};

#[derive(PartialEq, Properties)]
pub struct AnswerProps {
    pub run: Run,
    pub sheet: Sheet,
    /// A lesson's figure stays in the view that its author chose.
    #[prop_or(true)]
    pub has_tabs: bool,
}

/// The value of `data-status`.
pub fn status(run: &Run, sheet: &Sheet) -> &'static str {
    if sheet.fault().is_some() { "error" } else { run.current().map_or("running", |outcome| outcome.status) }
}

#[component]
pub fn Answer(AnswerProps { run, sheet, has_tabs }: &AnswerProps) -> Html {
    let last_answered = use_mut_ref(|| None);
    let fault = sheet.fault().map(|(_, fault)| fault);
    let outcome = run.outcome.as_ref().filter(|_| fault.is_none());
    let code = outcome.and_then(|outcome| Some(outcome.failure.as_ref()?.code));
    if outcome.is_some() && code.is_none() {
        *last_answered.borrow_mut() = outcome.cloned();
    }
    // Text is unreadable half the time while it is typed. The page would jump if the picture came and went with it.
    let is_held = fault.is_some() || code == Some(Code::Syntax);
    let shown = if is_held { last_answered.borrow().clone() } else { outcome.cloned() };

    let id = use_id();
    // An effect would come too late: after a long render, Yew lets a frame go first.
    use_memo((shown.clone(), sheet.link.view.name.clone()), |_| {
        pace(&format!("#{id} :is(.slices > svg, .legend, .picture-tools, .part)"))
    });

    let head = match (fault, outcome) {
        (Some(fault), _) => failure::notice("error", "A number cannot be read", fault, Html::default()),
        (None, Some(outcome)) if code.is_some() => failure::failure(outcome, run, sheet),
        (None, Some(outcome)) => verdict::verdict(outcome),
        (None, None) => Html::default(),
    };
    let body = shown.map(|outcome| {
        let (views, chosen) = (views::available(&outcome), views::chosen(&outcome, sheet));
        let tab = |(name, label): &(&'static str, &'static str)| {
            choice(*label, Some(*name) == chosen, sheet.setter("view", name))
        };
        html! {
            <>
                {is_held.then(|| paragraph("hint", "The last answer, for earlier input:"))}
                <div class={classes!(is_held.then_some("stale"))} inert={is_held}>
                    if *has_tabs && views.len() > 1 {
                        <nav class="tabs" aria-label="Views">{for views.iter().map(tab)}</nav>
                    }
                    {points::points(&outcome, sheet)}
                    <div class="view" id={&id}><View outcome={outcome.clone()} sheet={sheet.clone()} /></div>
                </div>
            </>
        }
    });
    html! {
        <div class="answer">
            {progress(run)}
            <div class={classes!(run.is_slow.then_some("stale"))} aria-busy={run.is_running.to_string()}>
                <div aria-live="polite">{head}</div>
                {body}
            </div>
        </div>
    }
}
