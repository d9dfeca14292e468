//! Runs that cannot finish end as undecided, and keep what they had settled.

mod support;

use std::cell::Cell;

use dualspace::report::Code;
use dualspace::{Arithmetic, Host, Progress, Request, Task};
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

/// The dimensions and multiplicities are Singular's.
#[test]
fn a_unit_beside_a_monomial_is_not_expanded_as_a_series() {
    for (ideal, dimension, multiplicity) in [
        ("2*x*y^2 - x^3*y^2 + x^17*y^20, x + 3*x*y^2 + x^2*y + x^23*y^17", 1, 1),
        ("3*z^2*w + y^2*z^2 + x*y^2*z^3*w^2, 3*w + 2*x*y*z + y^5*z^2, 3*w + x*z^2*w + x^4*y^5*w^3", 2, 2),
        (
            "x*y^3 + x*y + x^6*y^2*z^9*w^3, 3*x^2 + x^3*z - y^2*w^2 + x^5*y^3*z^3*w, 3*y + x^2 + x^3*y^5*z^2*w^6",
            2,
            2,
        ),
    ] {
        for arithmetic in [Arithmetic::Exact, Arithmetic::Numeric] {
            let mut request = Request::new(Task::Hilbert, ideal);
            (request.arithmetic, request.budget) = (arithmetic, Some(20.0));
            let report = dualspace::solve_with(&request, &Ticking::default());
            let answer = report.as_result().unwrap();
            assert_eq!(
                (answer.dimension, answer.multiplicity),
                (Some(dimension), Some(multiplicity)),
                "{ideal}"
            );
        }
    }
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
