//! The answer in a sentence, its numbers, and how sure it is.

use dualspace::report::{Answer, Certainty};
use yew::prelude::*;

use crate::engine::Outcome;
use crate::math::{decimal, prose, sentence};
use crate::widgets::{facts, paragraph};

/// The numbers that a result has, settled or final.
pub fn invariants(answer: &Answer) -> Html {
    let entries = [
        ("Local dimension", answer.dimension.map(|value| value as u64)),
        ("Multiplicity $μ$", answer.multiplicity),
        ("Regularity index $ρ$", answer.regularity.map(u64::from)),
        ("Embedded length", answer.length.filter(|length| *length > 0)),
    ];
    let entries =
        entries.into_iter().filter_map(|(name, value)| Some((prose(name, &[]), value?.to_string().into())));
    html! { <div class="invariants">{facts(entries)}</div> }
}

pub fn remarks(answer: &Answer) -> Html {
    let warnings = answer.warnings.iter().map(|warning| paragraph("warning", sentence(warning)));
    warnings.chain(answer.notes.iter().map(|note| paragraph("note", sentence(note)))).collect()
}

fn certainty(answer: &Answer) -> Html {
    let gap = answer.evidence.as_ref().and_then(|evidence| evidence.narrowest_gap);
    let (class, text) = match (answer.certainty, gap) {
        (Certainty::Proved, _) => ("certainty proved", "Proved, in exact arithmetic".into()),
        (Certainty::Probabilistic, _) => ("certainty", "Exact, resting on a random choice".into()),
        (Certainty::Numerical, Some(gap)) => {
            ("certainty", prose("Numerical, with a gap of $@$", &[decimal(gap)]))
        }
        (Certainty::Numerical, None) => ("certainty", "Numerical".into()),
    };
    paragraph(class, text)
}

pub fn verdict(outcome: &Outcome) -> Html {
    let answer = &outcome.answer;
    html! {
        <div class="verdict">
            {paragraph("summary", sentence(&answer.summary))}
            if !answer.is_list() {
                <div class="verdict-line">{invariants(answer)}{certainty(answer)}</div>
            }
            {remarks(answer)}
        </div>
    }
}
