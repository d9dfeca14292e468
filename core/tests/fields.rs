//! Prime fields, irrational numbers and analytic generators, where a theorem or a series gives the answer.

use dualspace::Request;
use serde_json::{Value, json};

fn report(request: &Value) -> Value {
    serde_json::to_value(dualspace::solve(&Request::from_json(&request.to_string()).unwrap())).unwrap()
}

/// Each request, with some fields that its result or its failure must have.
fn check(cases: &[(Value, Value)]) {
    let mut faults = Vec::new();
    for (request, expected) in cases {
        let report = report(request);
        let found = report.get("result").unwrap_or(&report);
        if expected.as_object().unwrap().iter().any(|(key, value)| found[key] != *value) {
            faults.push(format!("{request} gives {:.600}", found.to_string()));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

fn hilbert(ideal: &str, point: &str) -> Value {
    json!({"task": "hilbert", "ideal": ideal, "point": point})
}

fn modulo(prime: u64, task: &str, ideal: &str, point: &str) -> Value {
    json!({"task": task, "ideal": ideal, "point": point, "characteristic": prime, "explain": true})
}

#[test]
fn small_fields_need_no_linear_parameter() {
    // f·m has an embedded point of length 1, and f holds every line or plane over the field.
    let embedded = json!({"embedded": true, "length": 1});
    let planes = "x*y*z*(x + y)*(x + z)*(y + z)*(x + y + z)";
    check(&[
        (modulo(2, "embedded", "x*y*(x + y)", ""), json!({"embedded": false, "multiplicity": 3})),
        (modulo(2, "embedded", "x*y*(x + y)*<x, y>", ""), embedded.clone()),
        (modulo(3, "embedded", "x*y*(x + y)*(x - y)*<x, y>", ""), embedded.clone()),
        (modulo(2, "embedded", &format!("{planes}*<x, y, z>"), ""), embedded),
    ]);
    let result = &report(&modulo(2, "embedded", "x*y*(x + y)*<x, y>", ""))["result"];
    assert_eq!(result["witness"].as_array().unwrap().len(), 2);
}

#[test]
fn the_characteristic_changes_what_it_should() {
    check(&[
        (modulo(5, "hilbert", "x^5 - 1", "1"), json!({"multiplicity": 5, "characteristic": 5})),
        (modulo(5, "hilbert", "x^2 + 1", "1/3"), json!({"multiplicity": 1})),
        (modulo(3, "hilbert", "milnor(x^3 + y^2)", ""), json!({"dimension": 1})),
        (modulo(7, "hilbert", "x*z - 3*y^2, (x - 3*z)^2", "[6 : 2 : 2]"), json!({"multiplicity": 2})),
        (modulo(0, "hilbert", "R = ZZ/2[x]; ideal(x^2 + 2*x)", ""), json!({"multiplicity": 1})),
        (hilbert("x, y\n2\nx^2 + 2*x, y", ""), json!({"multiplicity": 2})),
        (modulo(5, "hilbert", "x - 1", "2"), json!({"code": "not_on_variety", "distance": null})),
        (modulo(5, "hilbert", "x/5", ""), json!({"code": "bad_request"})),
        (modulo(5, "hilbert", "x - 0.5*y", ""), json!({"code": "bad_request"})),
        (modulo(1, "hilbert", "x", ""), json!({"code": "bad_request"})),
        (modulo(2_147_483_659, "hilbert", "x", ""), json!({"code": "bad_request"})),
        (hilbert("R = GF(4)[x]; ideal(x)", ""), json!({"code": "unsupported"})),
        (hilbert("ring r=(2,a),x,ds; minpoly=a2+a+1; ideal i=x-a;", ""), json!({"code": "unsupported"})),
    ]);
    let mut request = modulo(7, "dual", "y - 5*x^2", "");
    request["degree"] = 2.into();
    assert_eq!(report(&request)["result"]["basis"][2][1]["coefficient"], json!([-2.0, 0.0]));
}

#[test]
fn irrational_numbers_are_exact_where_they_can_be() {
    let exact =
        |multiplicity: u32| json!({"dimension": 0, "multiplicity": multiplicity, "arithmetic": "exact"});
    check(&[
        (hilbert("x - pi + y, x - pi + (1 + 1/10^60)*y", "pi, 0"), exact(1)),
        (
            hilbert("K = toField(QQ[a]/(a^2 + 1)); R = K[x, y]; ideal((x^2 + 1)^2, y - x + a)", "a, 0"),
            exact(2),
        ),
        (hilbert("ring r=(0,a),x,ds; minpoly=a3-a-1; ideal i=(x3-x-1)^2;", "a"), exact(2)),
        // The lines y = πx and y = (π + ε)x meet only at the origin.
        (hilbert("y - pi*x, y - (pi + 1/10^45)*x", ""), json!({"dimension": 0, "arithmetic": "numeric"})),
        (
            hilbert("y - exp(1)*x, y - (exp(1) + 1/10^400)*x", ""),
            json!({"dimension": 0, "arithmetic": "numeric"}),
        ),
        (hilbert("y - log(6)*x/10^45, y - (log(2) + log(3))*x/10^45", ""), json!({"dimension": 1})),
        (hilbert("y - pi*sqrt(2)*sqrt(3)*x/7^40, y - pi*sqrt(6)*x/7^40", ""), json!({"dimension": 1})),
        (hilbert("y - pi*x, y - (pi + exp(-200))*x", ""), json!({"dimension": 0})),
        (hilbert("x - y, x - exp(1/10^200)*y", ""), json!({"dimension": 0})),
        (hilbert("x^2 - 2", "sqrt(2) + 1/10^70"), json!({"code": "not_on_variety"})),
        (hilbert("x^2 - 2, y - 1.41421356*x + 2", "sqrt(2), 0"), json!({"arithmetic": "numeric"})),
        (hilbert("(x^67 - 2)^2", "2^(1/67)"), json!({"multiplicity": 2, "arithmetic": "numeric"})),
        (hilbert("x", "RootOf(_Z^2 - 2, index = 3)"), json!({"code": "syntax"})),
        (
            json!({"task": "hilbert", "ideal": "x - pi*y", "arithmetic": "exact"}),
            json!({"code": "unsupported"}),
        ),
    ]);
}

#[test]
fn the_field_is_written_over_one_generator() {
    // θ = √2 + √3 has θ⁴ − 10θ² + 1 = 0, and θ³ − 9θ = 2√2.
    let request =
        json!({"task": "hilbert", "ideal": "x^2 - 2, y^2 - 3", "point": "sqrt(2), sqrt(3)", "explain": true});
    let extension = &report(&request)["result"]["extension"];
    assert_eq!(extension["minimal_polynomial"], json!(["1", "0", "-10", "0", "1"]));
    assert_eq!(extension["numbers"]["sqrt(2)"], json!(["0", "-9/2", "0", "1/2"]));
}

#[test]
fn a_precision_that_cannot_rise_is_told() {
    let report = report(&hilbert("x - y, x - exp(1/10^2000)*y", ""));
    assert!(report["result"]["warnings"][0].as_str().unwrap().contains("cannot rise"));
}

#[test]
fn analytic_generators_at_isolated_points() {
    let point = |multiplicity: u32, arithmetic: &str| json!({"dimension": 0, "multiplicity": multiplicity, "arithmetic": arithmetic});
    check(&[
        // tan(sin x) − sin(tan x) = x⁷/30 + …
        (hilbert("tan(sin(x)) - sin(tan(x))", ""), point(7, "exact")),
        (hilbert("log(1 + x) - x + x^2/2, y", ""), point(3, "exact")),
        (hilbert("e^x - 1 - x", ""), point(2, "exact")),
        (hilbert("sqrt(x) - sqrt(2) - (x - 2)/sqrt(8)", "2"), point(2, "exact")),
        (hilbert("x^(3/2) - 1 - 3/2*(x - 1)", "1"), point(2, "exact")),
        (hilbert("cbrt(x) + 2 - (x + 8)/12", "-8"), point(2, "exact")),
        (hilbert("sin(x) - cos(x), (y - 1)^2/(1 + y)", "pi/4, 1"), point(2, "exact")),
        (hilbert("milnor(1 - cos(x^2) + y*log(1 + y^2))", ""), point(6, "exact")),
        (hilbert("exp(x) - exp(1)*x", "1"), point(2, "numeric")),
        (hilbert("1 + cos(x)", "3.14159265"), point(2, "numeric")),
        (json!({"task": "member", "ideal": "x^3", "with": "sin(x) - x"}), json!({"member": true})),
        (json!({"task": "member", "ideal": "x^4", "with": "sin(x) - x"}), json!({"member": false})),
        (hilbert("cos(x)", ""), json!({"code": "not_on_variety"})),
        (hilbert("sqrt(x)", ""), json!({"code": "syntax"})),
        (hilbert("sin(x)/x - 1", ""), json!({"code": "syntax"})),
    ]);
}

#[test]
fn what_no_truncation_settles_is_undecided() {
    let undecided = json!({"code": "truncation"});
    check(&[
        (hilbert("y^2 - sin(x)^3", ""), json!({"dimension": 1, "multiplicity": 2, "standard_basis": null})),
        (json!({"task": "embedded", "ideal": "y - sin(x)", "explain": true}), json!({"embedded": false})),
        (
            json!({"task": "dual", "ideal": "sin(x)^2, x*tan(y)", "degree": 3}),
            json!({"dimensions": [1, 3, 4, 5]}),
        ),
        (json!({"task": "embedded", "ideal": "sin(x)^2, x*tan(y)"}), undecided.clone()),
        (hilbert("y, sin(x)^2 + cos(x)^2 - 1", ""), undecided.clone()),
        (hilbert("y - sin(x), y - sin(x) + x^100", ""), undecided),
    ]);
}
