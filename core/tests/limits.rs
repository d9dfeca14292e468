//! Runs that cannot finish end as undecided, and keep what they had settled.

mod support;

use std::cell::Cell;

use dualspace::report::Code;
use dualspace::{Host, Progress, Request, Task};
use serde_json::json;

/// A clock that gains a second at each look, and remembers the highest order that it heard of.
#[derive(Default)]
struct Ticking {
    seconds: Cell<f64>,
    order: Cell<u32>,
}

impl Host for Ticking {
    fn seconds(&self) -> f64 {
        self.seconds.replace(self.seconds.get() + 1.0)
    }

    fn progress(&self, progress: &Progress) {
        self.order.set(self.order.get().max(progress.order));
    }
}

#[test]
fn a_spent_budget_keeps_the_levels_reached() {
    let mut request = Request::new(Task::Dual, "x*y - z^3");
    (request.degree, request.budget) = (Some(500), Some(20.0));
    let host = Ticking::default();
    let report = dualspace::solve_with(&request, &host);
    let failure = report.as_result().unwrap_err();
    assert_eq!((report.status(), failure.code), ("undecided", Code::Budget));
    // A quadric cone has (k + 1)² functionals of order at most k.
    assert_eq!(failure.settled.as_ref().unwrap().dimensions.as_ref().unwrap()[..4], [1, 4, 9, 16]);
    assert!(host.order.get() >= 3);
}

#[test]
fn a_long_reduction_does_not_hold_up_a_small_dual_space() {
    // Reducing xz by the first generator makes a series to degree 400. The initial forms x, y², z² give μ = 4.
    let ideal = "x + y^2 + z^2 + x*y + x^2, y^2 + x*z + z^400, z^2 + x*y + y^400";
    let mut request = Request::new(Task::Hilbert, ideal);
    request.budget = Some(20.0);
    let report = dualspace::solve_with(&request, &Ticking::default());
    assert_eq!(report.as_result().unwrap().multiplicity, Some(4));
}

#[test]
fn an_interrupt_ends_the_run() {
    struct Impatient;
    impl Host for Impatient {
        fn seconds(&self) -> f64 {
            0.0
        }

        fn interrupted(&self) -> bool {
            true
        }
    }
    let report = dualspace::solve_with(&Request::new(Task::Hilbert, "x^2, y^2"), &Impatient);
    assert_eq!(report.as_result().unwrap_err().code, Code::Budget);
}

#[test]
fn the_cap_on_memory_ends_a_space_or_an_expansion_that_outgrows_it() {
    let names: Vec<String> = (1..=60).map(|i| format!("x{i}")).collect();
    let space = json!({"task": "dual", "ideal": "x1^2", "variables": names.join(", "), "degree": 9});
    let expansion =
        json!({"task": "hilbert", "ideal": names.join("*") + " - 1", "point": vec!["1"; 60].join(", ")});
    for request in [space, expansion] {
        let report = support::report(&support::with(&request, json!({"budget": 1000})));
        assert_eq!(report.as_result().unwrap_err().code, Code::Memory);
    }
}
