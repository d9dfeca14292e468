//! Sections that mostly lie below the window, and so are built after the frame that shows the rest.

use yew::prelude::*;

use super::use_id;
use crate::browser::pace;
use crate::engine::Outcome;
use crate::shared::Shared;

#[derive(PartialEq, Properties)]
struct LateProps {
    outcome: Shared<Outcome>,
    heading: Html,
    build: Callback<Shared<Outcome>, Html>,
}

#[component]
fn Late(LateProps { outcome, heading, build }: &LateProps) -> Html {
    let id = use_id();
    let built = use_state(|| None::<(Shared<Outcome>, Html)>);
    use_memo(outcome.clone(), |_| pace(&format!("#{id}")));

    let is_behind = built.as_ref().is_none_or(|(source, _)| source != outcome);
    let onshow = is_behind.then(|| {
        let (built, outcome, build) = (built.setter(), outcome.clone(), build.clone());
        Callback::from(move |_| built.set(Some((outcome.clone(), build.emit(outcome.clone())))))
    });
    html! {
        <section class="part" {id} aria-busy={is_behind.then_some("true")} {onshow}>
            <h2>{heading.clone()}</h2>
            {built.as_ref().map(|(_, content)| content.clone()).unwrap_or_default()}
        </section>
    }
}

/// A section whose content depends on the outcome alone. It is built once, and kept as the view's state changes.
pub fn late_section(
    outcome: &Shared<Outcome>,
    heading: impl Into<Html>,
    build: impl Fn(Shared<Outcome>) -> Html + 'static,
) -> Html {
    html! { <Late outcome={outcome.clone()} heading={heading.into()} build={Callback::from(build)} /> }
}
