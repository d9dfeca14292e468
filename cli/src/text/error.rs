//! An error, with its place in the text underlined.

use std::io::IsTerminal;
use std::path::Path;

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};
use dualspace::Request;
use dualspace::report::{Failure, Field};

use super::harmless;

/// The most characters underlined, and shown on either side of them.
const LONGEST_EXCERPT: usize = 200;

/// The name of a field on the command line, and its text.
fn field_text(field: Field, request: &Request) -> Option<(&'static str, &str)> {
    let (name, text) = match field {
        Field::Ideal => return Some(("ideal", &request.ideal)),
        Field::Point => ("--point", &request.point),
        Field::Variables => ("--variables", &request.variables),
        Field::Parameters => ("--parameters", &request.parameters),
        Field::Order => ("--order", &request.order),
        Field::Eliminate => ("--eliminate", &request.eliminate),
        Field::With => ("--with", &request.with),
        Field::Functional => ("--functional", &request.functional),
        _ => return None,
    };
    Some((name, text.as_deref()?))
}

/// `path` is the file that the field at fault came from.
pub fn error(failure: &Failure, request: &Request, path: Option<&Path>) -> String {
    let mut group = Group::with_title(Level::ERROR.primary_title(harmless(&failure.message)));
    let field = failure.field.and_then(|field| field_text(field, request));
    if let Some(((name, text), span)) = field.filter(|(_, text)| !text.trim().is_empty()).zip(failure.span) {
        // `harmless` keeps the count of characters, so the span still fits.
        let mut text = harmless(text);
        let offset =
            |position: usize| text.char_indices().nth(position).map_or(text.len(), |(offset, _)| offset);
        let last = span.end.clamp(span.start, span.start + LONGEST_EXCERPT);
        let (marked, end) = (offset(span.start)..offset(last), offset(last + LONGEST_EXCERPT));
        text.truncate(end);
        let origin = path.map_or_else(|| name.to_owned(), |path| harmless(&path.display().to_string()));
        group = group
            .element(Snippet::source(text).path(origin).annotation(AnnotationKind::Primary.span(marked)));
    }
    if let Some(point) = &failure.refined_point {
        group = group.element(Level::HELP.message(format!("try --point '{}'", harmless(point))));
    }
    let has_colour = std::io::stderr().is_terminal() && std::env::var_os("NO_COLOR").is_none();
    let renderer = if has_colour { Renderer::styled() } else { Renderer::plain() };
    renderer.render(&[group]) + "\n"
}
