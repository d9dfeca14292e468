//! Lines of prose above the mathematics.

use rustc_hash::FxHashSet;

use super::sheet::Sheet;
use crate::parse::fault::{Notes, quoted};
use crate::parse::limits::MAX_VARIABLES;
use crate::parse::syntax::vocabulary::{is_keyword, is_reserved};
use crate::parse::words::spelling::is_prose;

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty())
}

/// Whether a line is free of the signs of a formula. A hyphen or a comma may be a sentence's.
fn has_no_formula(line: &str, is_padded: bool) -> bool {
    let line = if is_padded { line.trim_end_matches([',', ';']) } else { line };
    let is_sign = |c: char| "^*+=;[]{}<>\\²³·−⟨".contains(c);
    let is_call = line.split('(').rev().skip(1).any(|before| before.ends_with(char::is_alphanumeric));
    let has_phrase =
        || line.split(',').any(|part| part.split_whitespace().filter(|word| *word != "-").count() > 1);
    let is_difference = line.contains(" - ") && line.split(" - ").all(|part| !part.trim().contains(' '));
    !line.contains(is_sign) && !is_call && !is_difference && (!line.contains(',') || has_phrase())
}

/// Whether a line has as many cells as a row of a table, and one of them is a word of `context`.
fn is_header(line: &str, row: &str, context: &str) -> bool {
    let separator = [';', ',', '\t'].into_iter().find(|&separator| row.contains(separator)).unwrap_or(' ');
    let cells = |line| str::split(line, separator).map(str::trim).filter(|cell| !cell.is_empty());
    let is_name = |cell: &str| {
        context.split(|c: char| !c.is_alphanumeric() && c != '_').any(|word| word.eq_ignore_ascii_case(cell))
    };
    cells(line).count() == cells(row).count() && cells(line).take(MAX_VARIABLES).any(is_name)
}

/// Erases the first lines, where they hold no formula and a word that nothing else uses.
///
/// `is_padded` is for a table, whose title a spreadsheet pads with empty cells.
pub fn remove(sheet: &mut Sheet, context: &str, is_padded: bool, notes: &mut Notes) {
    let is_rule = |text: &str| text.len() > 2 && text.chars().all(|c| matches!(c, '=' | '-' | '_' | '*'));
    let may_be_title = |text: &str| {
        let first = text.split([' ', ':', '(']).next().unwrap_or_default();
        let starts_as_prose =
            text.trim_start_matches('"').starts_with(char::is_alphabetic) && !is_keyword(first);
        (starts_as_prose && has_no_formula(text, is_padded)) || is_rule(text)
    };
    let candidates = sheet.lines().take_while(|line| may_be_title(line.text)).count();
    let Some(body) = sheet.lines().take(candidates + 1).last().filter(|_| candidates > 0) else { return };
    let used: FxHashSet<&str> = words(&sheet.text()[body.start..]).chain(words(context)).collect();
    let is_title = |text: &str| {
        if is_padded && is_header(text, body.text, context) {
            return false;
        }
        let is_heading = text.ends_with(':');
        is_rule(text)
            || words(text)
                .any(|word| is_prose(word) && (is_heading || !(is_reserved(word) || used.contains(word))))
    };
    let titles: Vec<_> =
        sheet.lines().take_while(|line| line.start < body.start && is_title(line.text)).collect();
    if let Some(first) = titles.first() {
        notes.add("title", || format!("The line {} is read as a title.", quoted(first.text)));
    }
    let ranges: Vec<_> = titles.iter().map(|line| line.range()).collect();
    sheet.erase(ranges);
}
