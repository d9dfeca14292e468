//! What must hold of any request, however it was made.

use dualspace::report::{Code, Reading, Terms};
use dualspace::{Host, Report, Request, Task, print, solve_with};

/// Stops a run as soon as it asks, so that the time goes to reading.
struct Impatient;

impl Host for Impatient {
    fn seconds(&self) -> f64 {
        0.0
    }

    fn interrupted(&self) -> bool {
        true
    }
}

fn reading(report: &Report) -> Option<&Reading> {
    report.as_result().map_or_else(|failure| failure.settled.as_deref(), Some)?.reading.as_ref()
}

/// The doubles beside an irrational number's text depend on how it was computed.
fn exact_terms(generators: &[Terms]) -> Option<Vec<Vec<(&[u32], &str)>>> {
    let mut all = Vec::new();
    for terms in generators {
        all.push(
            terms
                .iter()
                .map(|term| Some((&term.exponents[..], term.exact.as_deref()?)))
                .collect::<Option<_>>()?,
        );
    }
    Some(all)
}

/// The request gives a report with a span inside its field, and what was read prints as text that reads back.
pub fn check(mut request: Request) {
    request.explain = true;
    let report = solve_with(&request, &Impatient);
    if let Err(failure) = report.as_result()
        && let (Some(field), Some(span)) = (failure.field, failure.span)
    {
        let fields = serde_json::to_value(&request).unwrap();
        let text =
            fields[serde_json::to_value(field).unwrap().as_str().unwrap()].as_str().unwrap_or_default();
        assert!(span.start <= span.end && span.end <= text.chars().count(), "{failure:?}");
    }
    let Some(first) = reading(&report).filter(|reading| !reading.generators.is_empty()) else { return };
    let printed: Vec<String> =
        first.generators.iter().map(|terms| print::polynomial(terms, &first.variables)).collect();
    let mut again = Request::new(Task::Hilbert, printed.join(", "));
    again.variables = Some(first.variables.join(", "));
    again.point = Some(print::point(&first.point));
    again.explain = true;
    let report = solve_with(&again, &Impatient);
    let Some(second) = reading(&report) else {
        // Expanded text may be past a limit that the short form kept.
        return assert!(
            report.as_result().is_err_and(|failure| failure.code == Code::TooLarge),
            "{again:?} {report:?}"
        );
    };
    assert_eq!(first.variables, second.variables);
    if let Some(generators) = exact_terms(&first.generators) {
        assert_eq!(Some(generators), exact_terms(&second.generators), "{again:?}");
    }
}
