//! The page: its header, and the explorer, the lessons or the gallery.

use dualspace::Arithmetic;
use yew::prelude::*;

use crate::answer::{self, Answer};
use crate::browser::window;
use crate::course::{Gallery, Lessons};
use crate::engine::{Run, Urgency, use_report};
use crate::form::{Form, use_dropped_files};
use crate::header::Header;
use crate::state::{Change, Place, Sheet, State, address, use_sheet};
use crate::widgets::{button, paragraph, slot};

fn damage(sheet: &Sheet) -> Html {
    html! {
        if !sheet.damage.is_empty() {
            <div class="damage" role="alert">
                <strong>{"Not all of that link or file could be read."}</strong>
                <ul>{for sheet.damage.iter().map(|sentence| html! { <li>{sentence}</li> })}</ul>
                {button("", "Dismiss", sheet.on(|| Change::Damage(Vec::new())))}
            </div>
        }
    }
}

fn explorer(sheet: &Sheet, run: &Run) -> Html {
    let link = &sheet.link;
    let has_title = !link.title.trim().is_empty();
    html! {
        <div class="explorer">
            <div class={classes!("heading", (!has_title && link.notes.is_empty()).then_some("unseen"))}>
                <h1 class={classes!((!has_title).then_some("unseen"))}>{if has_title { &link.title } else { "The scheme at a point" }}</h1>
                {(!link.notes.is_empty()).then(|| paragraph("notes", &link.notes))}
            </div>
            <Form sheet={sheet.clone()} outcome={run.outcome.clone()} is_stale={run.is_running} is_dimmed={run.is_slow} />
            <Answer run={run.clone()} sheet={sheet.clone()} />
        </div>
    }
}

fn whole_page_link(sheet: &Sheet) -> Html {
    let mut link = sheet.link.clone();
    link.view.compact = false;
    html! { <p class="whole-page"><a href={address::of(&link)} target="_blank" rel="noopener">{"Open in dualspace"}</a></p> }
}

#[component]
pub fn App() -> Html {
    let sheet = use_sheet(|| {
        let (link, damage) = address::read();
        State::new(link, damage)
    });
    use_dropped_files(&sheet);
    let (place, is_compact) = (sheet.place(), sheet.link.view.compact);
    let run = use_report(sheet.request().filter(|_| place == Place::Explorer), Urgency::Typed);
    address::use_address(&sheet);

    // Exact runs take irrational numbers, and have no evidence. Whoever asks for it there means the numeric run.
    let lacks_evidence = sheet.link.view.name == "evidence"
        && sheet.link.request.arithmetic == Arithmetic::Auto
        && run.current().is_some_and(|outcome| outcome.is_exact_with_irrationals());
    let setter = sheet.clone();
    use_effect_with(lacks_evidence, move |&lacks_evidence| {
        if lacks_evidence {
            setter.set("arithmetic", "numeric".to_owned());
        }
    });

    use_effect_with((place, sheet.link.view.lesson.clone()), |_| window().scroll_to_with_x_and_y(0.0, 0.0));
    use_effect_with(sheet.link.title.clone(), |title| {
        let title =
            if title.trim().is_empty() { "dualspace".to_owned() } else { format!("{title} · dualspace") };
        window().document().iter().for_each(|document| document.set_title(&title));
    });

    let (status, content) = match place {
        Place::Explorer => (answer::status(&run, &sheet), explorer(&sheet, &run)),
        Place::Lessons => ("ok", html! { <Lessons sheet={sheet.clone()} /> }),
        Place::Gallery => ("ok", html! { <Gallery /> }),
    };
    let outcome = run.current().filter(|_| place == Place::Explorer && sheet.fault().is_none()).cloned();
    html! {
        <>
            if !is_compact {
                <Header sheet={sheet.clone()} {outcome} />
            }
            <main class={classes!(is_compact.then_some("compact"))} data-status={status}>
                {damage(&sheet)}
                {content}
                {slot(is_compact.then(|| whole_page_link(&sheet)))}
            </main>
        </>
    }
}
