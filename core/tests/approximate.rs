//! The rule for inexact data: the most singular point within the estimated accuracy, or undecided.

mod support;

use dualspace::Arithmetic;
use dualspace::report::{Answer, Certainty, Code, Failure};
use serde_json::{Value, json};
use support::{answer, functionals, report, with};

fn request(ideal: &str, point: &str) -> Value {
    json!({"task": "embedded", "ideal": ideal, "point": point})
}

fn at(ideal: &str, point: &str) -> Answer {
    answer(&request(ideal, point))
}

fn failure(ideal: &str, point: &str) -> Failure {
    report(&request(ideal, point)).as_result().expect_err("an answer").clone()
}

#[test]
fn points_that_the_data_separates_are_not_merged() {
    for gap in ["0.00100000000000", "0.0000100000000000"] {
        assert_eq!(at(&format!("x*(x - {gap}), y"), "0, 0").multiplicity, Some(1));
        assert_eq!(at(&format!("x*(x - {gap}), y"), &format!("{gap}, 0")).multiplicity, Some(1));
        let smooth = at("x^2, x*y", &format!("0, {gap}"));
        assert_eq!(
            (smooth.embedded, smooth.regularity, smooth.certainty),
            (Some(false), Some(0), Certainty::Numerical)
        );
    }
}

#[test]
fn an_error_across_the_curve_shows_an_error_along_it() {
    let found = at("x^2, x*y", "1.2345678901234567e-9, -2.3456789012345678e-9");
    let evidence = found.evidence.unwrap();
    assert_eq!(found.embedded, Some(true));
    assert!((evidence.moved - 2.345_678_901_234_568e-9).abs() < 1e-15);
    assert_eq!(at("x^2, x*y", &evidence.refined_point.unwrap()).embedded, Some(true));
}

#[test]
fn a_point_too_near_an_embedded_one_to_tell_is_undecided() {
    let failure = failure("x^2, x*y", "0, 1.2345678901234567e-9");
    assert_eq!((failure.code, failure.doubt.unwrap().readings.len()), (Code::NoClearRank, 2));
    assert_eq!(at("x^2, x*y", &failure.refined_point.unwrap()).embedded, Some(true));
}

#[test]
fn a_solver_that_converged_across_but_not_along_is_understood() {
    // z = x² holds to all digits, and x⁴ is below the rounding of the other terms.
    let found = at("z - x^2, z - x^2 + x^4", "1.2345678901234567e-5, 1.5241578753238834e-10");
    assert_eq!(found.multiplicity, Some(4));
}

#[test]
fn a_point_further_off_than_its_accuracy_is_refused_with_a_point_to_try() {
    let failure = failure("x^2 - 2, y", "1.41521356237309, 0");
    assert_eq!(failure.code, Code::NotOnVariety);
    assert!((failure.distance.unwrap() - 1e-3).abs() < 1e-12);
    assert_eq!(at("x^2 - 2, y", &failure.refined_point.unwrap()).multiplicity, Some(1));
}

#[test]
fn a_point_where_branches_touch_is_found_from_every_side() {
    let random = &mut fastrand::Rng::with_seed(1);
    for ideal in ["x^2 - x*y^2", "(x - y^2)^2 - y^5", "(x + y - y^2)*(x + y + 2*y^2)"] {
        for error in [1e-4, 1e-5, 1e-6, 1e-7].repeat(8) {
            let mut part = || error * (2.0 * random.f64() - 1.0);
            let point = format!("{:.16e} + {:.16e}*i, {:.16e} + {:.16e}*i", part(), part(), part(), part());
            // A plane curve's multiplicity is the order of its equation.
            assert_eq!(at(ideal, &point.replace("+ -", "- ")).multiplicity, Some(2), "{ideal} at {point}");
        }
    }
}

#[test]
fn a_point_with_a_cluster_of_zeros_within_reach_is_undecided_and_not_off_the_variety() {
    for ideal in ["x*(x - 1/10^5)", "x^2 + 1/10^16", "x^3 - 1/10^15"] {
        for point in ["0.000123456789012345", "0.0000500000000000000"] {
            assert_eq!(failure(ideal, point).code, Code::NoClearRank, "{ideal} at {point}");
        }
        assert_eq!(failure(ideal, "0.00123456789012345").code, Code::NotOnVariety, "{ideal}");
    }
}

#[test]
fn rounding_in_the_gradients_does_not_fix_a_point_along_its_curve() {
    let sheared = |generators: &str| {
        generators
            .replace('X', "(x - 1 + y/3)")
            .replace('Y', "(y + 2/3*(z - 2))")
            .replace('Z', "(z - 2 + (x - 1)/3)")
    };
    let point = "0.99999963070674525 + 7.7864323222405809e-6*i, 7.8099647150394317e-6 + 3.9210397769705029e-6*i, \
                 1.9999993724392184 + 2.1348339735111079e-6*i";
    // In Singular, the colon by the maximal ideal is larger than this ideal.
    assert_eq!(at(&sheared("2*X*Z + Z^3, Z*X^2 + Z^2*X*Y/2, X^2/2"), point).embedded, Some(true));
    // The second generator is a multiple of the first, which is a smooth curve.
    let ideal = "-C, C^2 + 3*(y - 1)*C^2 + (y - 1)*C^2/2".replace('C', "(x + (y - 1)^3)");
    let point =
        "6.8659895556640835e-6 - 3.6926602681066805e-6*i, 1.0000041093881817 + 8.6047646917839452e-6*i";
    assert_eq!(at(&ideal, point).dimension, Some(1));
}

/// Singular gives each ideal the dimension 1, and these multiplicities.
#[test]
fn errors_that_grow_with_the_order_make_no_false_corner_and_hide_no_real_one() {
    for (generators, multiplicity) in [
        ("X*Y*Z^2, 2*X^2*Y*Z^2, 2*Z^2 - X*Y*Z + X, 3*X*Z + 2*Y^2*Z", 1),
        ("Z*Y^3, X*Y^2 + 2*Z + 2*X^2, 3*X*Y + 2*X^3*Y*Z + 2*X*Z", 1),
        ("2*Y^3 - Z + X*Z, Y^2*Z^3 + 2*X*Y^3*Z, X^2*Y^2*Z", 5),
    ] {
        for [a, b, c] in [[2, -1, 1], [-1, 2, 2], [1, -1, 2], [1, -1, 1], [2, -1, 2], [2, 2, -1]] {
            let ideal = (generators.replace('X', &format!("(x + {a}/3*y - Y^2)")))
                .replace('Y', &format!("(y + ({b}/3)*z)"))
                .replace('Z', &format!("(z + ({c}/3)*x)"))
                .replace("+ -", "- ");
            let point = "1.2345678901234567e-9, -2.3456789012345678e-9, 1.9876543210987654e-9";
            let fields = json!({"task": "hilbert", "variables": "x, y, z"});
            match report(&with(&request(&ideal, point), fields)).as_result() {
                Ok(found) => {
                    assert_eq!(
                        (found.dimension, found.multiplicity),
                        (Some(1), Some(multiplicity)),
                        "{ideal}"
                    );
                }
                Err(failure) => assert_eq!(failure.code, Code::NoClearRank, "{ideal}"),
            }
        }
    }
}

#[test]
fn a_value_that_cannot_be_told_from_zero_is_undecided_and_not_off_the_variety() {
    // Multiplied out, the error of 1000000.5 swamps the constant terms. In the second, 100^200 overflows.
    assert_eq!(failure("(x - 1000000.5)^2, (x - 1000000.5)*y", "1000000.50, 0").code, Code::NoClearRank);
    assert_eq!(failure("x^200*(x - 100)", "100.000000").code, Code::NoClearRank);
}

#[test]
fn a_term_that_cancellation_has_swamped_is_not_taken_for_zero() {
    for power in 4..=24 {
        let report = report(&request(&format!("(x - 1000)^{power} + (x - 1000)^2"), "1000.00000001"));
        let found = report.as_result().map(|answer| answer.multiplicity).map_err(|failure| failure.code);
        assert!(found == Ok(Some(2)) || (power > 6 && found == Err(Code::NoClearRank)), "{power}: {found:?}");
    }
}

#[test]
fn short_decimals_are_exact_on_the_variety_and_rounded_near_it() {
    assert_eq!(at("(x - 0.5)^2", "0.5").arithmetic, Arithmetic::Exact);
    let rounded = at("(x^2 - 2)^3", "1.414");
    assert_eq!((rounded.arithmetic, rounded.multiplicity), (Arithmetic::Numeric, Some(3)));
    assert_eq!(failure("(x^2 - 2)^3", "1.4").code, Code::NotOnVariety);
}

#[test]
fn a_short_decimal_that_may_be_a_rounded_singular_point_is_not_answered_in_silence() {
    let node = request("y*(y - x^2 + 2)", "1.414, 0");
    assert!(answer(&node).notes.iter().any(|note| note.contains("count as exact")));
    assert_eq!(report(&with(&node, json!({"arithmetic": "numeric"}))).status(), "undecided");
}

#[test]
fn rounded_coefficients_do_not_split_a_multiple_root() {
    // (x − 1/3)³, to eight digits.
    assert_eq!(at("x^3 - x^2 + 0.33333333*x - 0.037037037", "1/3").multiplicity, Some(3));
    assert_eq!(at("x^3 - x^2 + 0.33333333*x - 0.037037037", "0.33333333").multiplicity, Some(3));
}

#[test]
fn printed_functionals_hold_no_noise() {
    let request = json!({"task": "dual", "ideal": "y - (x^2 - 2)^2/8", "point": "1.41421356237, 0.00000000000", "degree": 2});
    let dual = answer(&with(&request, json!({"point": "sqrt(2), 0"})));
    assert_eq!(functionals(dual.basis.as_ref().unwrap(), &dual), ["1", "∂x", "∂x^2 + ∂y"]);
    let dual = answer(&request);
    assert_eq!(functionals(dual.basis.as_ref().unwrap(), &dual), ["1", "∂x", "∂x^2 + ∂y"]);
}

#[test]
fn a_tolerance_is_obeyed_and_warned_of_where_it_cuts_no_gap() {
    let run = |ideal, tolerance| answer(&with(&request(ideal, "0, 0"), json!({"tolerance": tolerance})));
    assert_eq!(run("x*(x - 1.00000e-9), y", 1e-12).multiplicity, Some(1));
    let merged = run("x*(x - 1.00000e-9), y", 1e-6);
    assert_eq!((merged.multiplicity, merged.warnings.len()), (Some(2), 0));
    assert_eq!(run("x*(x - 1.00000e-6), y*(y - 4.00000e-6)", 2e-6).warnings.len(), 1);
}

#[test]
fn the_answer_holds_over_the_range_of_tolerances_that_it_reports() {
    let cyclic = "x1+x2+x3+x4, x1*x2+x2*x3+x3*x4+x4*x1, x1*x2*x3+x2*x3*x4+x3*x4*x1+x4*x1*x2, x1*x2*x3*x4-1";
    let evidence = at(cyclic, "1.0000001*i, 0.9999999*i, -1.0000000*i, -1.0000001*i").evidence.unwrap();
    let [below, above] = evidence.tolerance_range;
    assert!(below < 1e-13 && above > 1e-3 && evidence.narrowest_gap.unwrap() > 1e10);
    assert!(
        evidence.steps.iter().any(|step| step.rank > 0 && step.singular_values[step.rank - 1] > step.cut)
    );
    for tolerance in [1e-12, above / 2.0] {
        let again =
            with(&request(cyclic, evidence.refined_point.as_ref().unwrap()), json!({"tolerance": tolerance}));
        assert_eq!(answer(&again).compared, Some([3, 2]));
    }
}

#[test]
fn exact_data_that_doubles_cannot_resolve_is_retried_in_double_double() {
    let request =
        json!({"task": "hilbert", "ideal": "x + y, x + (1 + 1/10^13)*y + y^2", "arithmetic": "numeric"});
    let found = answer(&request);
    assert_eq!((found.multiplicity, found.evidence.unwrap().precision.as_str()), (Some(1), "double-double"));
}

/// Two lines of different slopes meet in a simple point, however near the slopes are.
#[test]
fn fractions_finer_than_doubles_are_not_taken_for_equal() {
    for power in 4..28 {
        let half = power / 2;
        for ideal in [
            format!("x + y, x + y + y/10^{power}"),
            format!("10^{half}*x + (10^{half} + 1)*y, (10^{half} - 1)*x + 10^{half}*y"),
        ] {
            match report(&request(&format!("{ideal}, z^2 - 2"), "0, 0, sqrt(2)")).as_result() {
                Ok(answer) => assert_eq!(answer.dimension, Some(0), "{ideal}"),
                Err(failure) => assert!(failure.code == Code::NoClearRank && power > 12, "{ideal}"),
            }
        }
    }
}
