//! The latest reports, so that a slider, a view or Back never asks twice.

use std::cell::RefCell;
use std::collections::VecDeque;

use dualspace::Request;

use super::Outcome;
use crate::shared::Shared;

/// Room for the whole gallery and a lecture's worth of edits.
const MOST_REPORTS: usize = 150;
const MOST_BYTES: usize = 24 << 20;

thread_local! {
    static REPORTS: RefCell<VecDeque<Shared<Outcome>>> = const { RefCell::new(VecDeque::new()) };
}

pub fn find(request: &Request) -> Option<Shared<Outcome>> {
    REPORTS.with_borrow(|reports| reports.iter().find(|outcome| outcome.request == *request).cloned())
}

pub fn keep(outcome: &Shared<Outcome>) {
    let bytes = |outcome: &Shared<Outcome>| {
        outcome.request.ideal.len() + outcome.json.as_ref().map_or(0, |json| json.length() as usize)
    };
    REPORTS.with_borrow_mut(|reports| {
        reports.push_front(outcome.clone());
        while reports.len() > MOST_REPORTS || reports.iter().map(bytes).sum::<usize>() > MOST_BYTES {
            reports.pop_back();
        }
    });
}
