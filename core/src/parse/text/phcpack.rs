//! The lists of solutions in PHCpack's output.

use std::ops::Range;

use super::sheet::{Line, Sheet};
use super::solutions::{Listing, Remark, number_after};
use crate::parse::fault::Notes;

pub const OPENING: &str = "the solution for t";

#[derive(Default)]
struct List {
    /// Whether these solve the start system.
    is_start: bool,
    /// Whether these are the ends of paths, which the next list refines.
    is_tracked: bool,
    coordinates: Vec<Range<usize>>,
    remarks: Vec<Remark>,
}

/// What the line under a solution says of it: `== err : 1.0E-15 = rco : … = no solution ==`.
fn remark(line: &Line, start: usize) -> Remark {
    let failure = ["no solution", "at infinity"].into_iter().find(|words| line.text.contains(words));
    let estimate = number_after(line.text, "err :").filter(|_| failure != Some("at infinity"));
    Remark {
        range: start..line.end(),
        estimate: estimate.unwrap_or(f64::INFINITY),
        failure: failure.map(String::from),
    }
}

fn lists(sheet: &Sheet) -> Vec<List> {
    let (mut lists, mut list, mut opened) = (Vec::new(), List::default(), None);
    for line in sheet.lines() {
        if line.text.contains("SOLUTIONS") {
            let next = List { is_start: line.text.contains("START"), ..List::default() };
            lists.push(std::mem::replace(&mut list, next));
            opened = None;
        } else if line.text.starts_with("==") {
            list.is_tracked |= line.text.contains("#step");
            list.remarks.extend(
                opened.take().filter(|_| line.text.contains("err :")).map(|start| remark(&line, start)),
            );
        } else if line.text.starts_with(OPENING) {
            opened = Some(line.start);
        } else if opened.is_some() {
            list.coordinates.push(line.range());
        }
    }
    lists.push(list);
    lists.retain(|list| !list.coordinates.is_empty());
    lists
}

/// The coordinates of every list of solutions. `phc -b` gives the roots with a zero coordinate a list of their own.
pub fn coordinates(sheet: &Sheet, listing: &mut Listing, notes: &mut Notes) -> Vec<Range<usize>> {
    let mut lists = lists(sheet);
    let is_refined: Vec<bool> =
        lists.iter().skip(1).map(|next| !next.is_start && !next.is_tracked).chain([false]).collect();
    let (count, are_all_start) = (lists.len(), lists.iter().all(|list| list.is_start));
    let mut is_refined = is_refined.into_iter();
    lists.retain(|list| {
        !(is_refined.next() == Some(true) && list.is_tracked) && (are_all_start || !list.is_start)
    });
    if count > 1 {
        notes.add("lists", || {
            format!(
                "Of PHCpack's {count} lists of solutions, {} read. Start solutions are skipped, and so are the ends of \
                 paths that a later list refines.",
                if lists.len() == 1 { "one is".to_owned() } else { format!("{} are", lists.len()) }
            )
        });
    }
    listing.remarks = lists.iter_mut().flat_map(|list| std::mem::take(&mut list.remarks)).collect();
    lists.into_iter().flat_map(|list| list.coordinates).collect()
}
