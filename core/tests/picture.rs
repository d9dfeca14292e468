//! Pictures of varieties, against their known parametrizations and against slices that are solved by bisection.

mod support;

use dualspace::report::{Answer, Code, Picture, Piece, PointKind};
use serde_json::{Value, json};
use support::{answer, report, with};

/// The page draws a window at most this many pixels across.
const PIXELS: f64 = 512.0;

fn drawn(ideal: &str, fields: Value) -> (Picture, Answer) {
    let whole = answer(&with(&json!({"task": "picture", "ideal": ideal}), fields));
    (whole.picture.clone().unwrap(), whole)
}

fn pixel(picture: &Picture) -> f64 {
    2.0 * picture.radius / PIXELS
}

fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

fn minus(a: &[f64], b: &[f64]) -> Vec<f64> {
    a.iter().zip(b).map(|(a, b)| a - b).collect()
}

/// In pixels, from a point to the nearest path.
fn gap(picture: &Picture, point: &[f64]) -> f64 {
    let to_segment = |(start, end): (&Vec<f64>, &Vec<f64>)| {
        let (step, offset) = (minus(end, start), minus(point, start));
        let share = (dot(&offset, &step) / dot(&step, &step).max(1e-300)).clamp(0.0, 1.0);
        let rest = minus(&offset, &step.iter().map(|x| x * share).collect::<Vec<_>>());
        dot(&rest, &rest).sqrt()
    };
    let paths = picture.pieces.iter().flat_map(|piece| &piece.paths);
    let segments = paths.flat_map(|path| path.iter().zip(path.iter().skip(1).chain(path.last())));
    segments.map(to_segment).fold(f64::INFINITY, f64::min) / pixel(picture)
}

fn is_inside(picture: &Picture, point: &[f64]) -> bool {
    minus(point, &picture.centre).iter().all(|x| x.abs() < 0.99 * picture.radius)
}

fn vertices(piece: &Piece) -> impl Iterator<Item = &Vec<f64>> {
    piece.paths.iter().flatten()
}

/// Each point of a parametrized curve in the window is on the drawing, which strays nowhere else.
fn assert_traces(picture: &Picture, curve: impl Fn(f64) -> Vec<Vec<f64>>) {
    let points: Vec<Vec<f64>> = (-8000..=8000).flat_map(|step| curve(f64::from(step) / 1000.0)).collect();
    let inside: Vec<&Vec<f64>> = points.iter().step_by(7).filter(|point| is_inside(picture, point)).collect();
    assert!(inside.len() > 100);
    for point in inside {
        assert!(gap(picture, point) < 1.0, "{point:?} is {} pixels off the drawing", gap(picture, point));
    }
    for vertex in picture.pieces.iter().flat_map(vertices) {
        let is_near = |point: &Vec<f64>| minus(point, vertex).iter().all(|x| x.abs() < 2.0 * pixel(picture));
        assert!(points.iter().any(is_near), "{vertex:?} is not on the curve");
    }
}

fn real_points(whole: &Answer, kind: PointKind) -> usize {
    whole.special_points.iter().flatten().filter(|point| point.kind == kind && point.is_real()).count()
}

#[test]
fn a_double_line_is_drawn_from_its_prime() {
    let (picture, whole) = drawn("x^2", json!({"variables": "x, y"}));
    assert_traces(&picture, |t| vec![vec![0.0, t]]);
    assert_eq!(whole.components.unwrap()[picture.pieces[0].component.unwrap()].multiplicity, 2);
}

#[test]
fn isolated_real_points_of_complex_branches_are_found() {
    let (picture, _) = drawn("x^2 + y^2", json!({}));
    assert!(
        matches!(&picture.pieces[0].paths[..], [path] if path.len() == 1) && gap(&picture, &[0.0, 0.0]) < 0.1
    );
    assert!(picture.cone.is_empty());
    let (picture, _) = drawn("y^2 - x^3 + x^2", json!({}));
    assert_traces(&picture, |t| vec![vec![t * t + 1.0, t * (t * t + 1.0)], vec![0.0, 0.0]]);
    assert!(drawn("x^2 + y^2 + 1/1000000", json!({})).0.pieces[0].paths.is_empty());
}

#[test]
fn singular_plane_curves_are_whole() {
    assert_traces(&drawn("y^2 - x^4", json!({})).0, |t| vec![vec![t, t * t], vec![t, -t * t]]);
    assert_traces(&drawn("y^2 - x^3", json!({})).0, |t| vec![vec![t * t, t * t * t]]);
    assert_traces(&drawn("(y - x^2)^2 - x^5", json!({})).0, |t| {
        vec![vec![t * t / 4.0, (t / 2.0).powi(4) + (t / 2.0).powi(5)]]
    });
    let (trifolium, _) = drawn("(x^2 + y^2)^2 - x^3 + 3*x*y^2", json!({}));
    assert_traces(&trifolium, |t| vec![vec![(3.0 * t).cos() * t.cos(), (3.0 * t).cos() * t.sin()]]);
    assert_eq!(trifolium.cone.len(), 6);
}

#[test]
fn space_curves_are_whole() {
    let (viviani, _) = drawn("x^2 + y^2 + z^2 - 4, (x - 1)^2 + y^2 - 1", json!({"point": "2, 0, 0"}));
    let curve = |t: f64| vec![vec![1.0 + t.cos(), t.sin(), 2.0 * (t / 2.0).sin()]];
    assert_traces(&viviani, curve);
    assert!((0..13).all(|t| is_inside(&viviani, &curve(t.into())[0])));
    assert_eq!(viviani.cone.len(), 4);
    let (cusp, _) = drawn("x^2 - z^3, y - z^2", json!({}));
    assert_traces(&cusp, |t| vec![vec![t * t * t, t.powi(4), t * t]]);
    assert!(cusp.cone.len() == 2 && cusp.cone.iter().all(|ray| ray[0][2].abs() > 0.999));
}

#[test]
fn the_umbrella_has_its_handle() {
    let (picture, _) = drawn("x^2 - y^2*z", json!({}));
    let mesh = picture.pieces[0].mesh.as_ref().unwrap();
    assert!(mesh.faces.len() > 300 && mesh.vertices.iter().all(|[x, y, z]| (x * x - y * y * z).abs() < 1e-4));
    assert_traces(&picture, |t| vec![vec![0.0, 0.0, t]]);
}

#[test]
fn an_embedded_line_lies_in_its_plane_and_an_embedded_point_sticks_out() {
    let (picture, whole) = drawn("x^2, x*y", json!({"variables": "x, y, z"}));
    assert!(picture.pieces[0].mesh.as_ref().unwrap().vertices.iter().all(|vertex| vertex[0].abs() < 1e-3));
    assert!(whole.components.unwrap()[1].embedded && picture.directions.is_empty());
    assert_traces(&picture, |t| vec![vec![0.0, 0.0, t]]);
    assert!(drawn("x^2, x*y", json!({})).0.directions.contains(&vec![1.0, 0.0]));
}

#[test]
fn cyclic_4_is_a_projection_with_complex_points() {
    let (picture, whole) = drawn("a+b+c+d, a*b+b*c+c*d+d*a, a*b*c+b*c*d+c*d*a+d*a*b, a*b*c*d-1", json!({}));
    assert_traces(&picture, |t| [1.0, -1.0].map(|sign| vec![t, sign / t, -t, -sign / t]).into());
    assert_eq!(
        (picture.axes.len(), picture.pieces.len(), real_points(&whole, PointKind::Embedded)),
        (3, 2, 4)
    );
    let remarks = picture.remarks.join(" ");
    assert!(remarks.contains("4 special points are complex") && remarks.contains("projection"), "{remarks}");
}

#[test]
fn inexact_data_gives_the_branches_through_the_point_and_a_finite_field_nothing() {
    let (picture, _) = drawn("(y - 0.3333333333*x^2)*(y - 1), z*1.4142135624 - x", json!({}));
    assert_traces(&picture, |t| vec![vec![t, t * t / 3.0, t / 2_f64.sqrt()]]);
    let finite = report(&json!({"task": "picture", "ideal": "x*y", "characteristic": 5}));
    assert_eq!(finite.as_result().unwrap_err().code, Code::Unsupported);
}

#[test]
fn the_window_holds_a_closed_curve_of_any_size() {
    for radius in [0.01, 1.0, 300.0] {
        let (picture, _) = drawn(&format!("x^2 + y^2 - {radius}^2"), json!({}));
        assert_traces(&picture, |t| vec![vec![radius * t.cos(), radius * t.sin()]]);
        assert!(is_inside(&picture, &[radius, radius]), "{radius} in {}", picture.radius);
    }
}

fn seeds(count: u64) -> std::ops::Range<u64> {
    let first = std::env::var("PICTURE_SEED").map_or(0, |seed| seed.parse().unwrap());
    first..first + count
}

#[test]
fn random_pairs_of_ellipses_in_space_are_whole() {
    for seed in seeds(10) {
        let mut random = fastrand::Rng::with_seed(seed);
        // In the coordinates x, y + ax and z + bx + cy, these are circles in two parallel planes.
        let [a, b, c, height] = [(); 4].map(|()| f64::from(random.i32(-4..=4)) / 8.0);
        let radius = f64::from(random.i32(1..=8)) / 8.0;
        let plane = format!("z + ({b})*x + ({c})*y");
        let ideal = format!("x^2 + (y + ({a})*x)^2 - {radius}^2, ({plane} - ({height}))*({plane} - 1)");
        let (picture, _) = drawn(&ideal, json!({"window": "2"}));
        assert_traces(&picture, |t| {
            let (x, y) = (radius * t.cos(), radius * (t.sin() - a * t.cos()));
            [height, 1.0].map(|level| vec![x, y, level - b * x - c * y]).into()
        });
    }
}

/// A plane curve as its terms: a coefficient and two exponents.
struct Curve(Vec<(i32, i32, i32)>);

impl Curve {
    /// Without its lowest terms it is singular at the origin.
    fn random(random: &mut fastrand::Rng) -> Self {
        let (least, degree) = (random.i32(0..=3), random.i32(3..=7));
        let exponents = (least..=degree).flat_map(|total| (0..=total).map(move |i| (i, total - i)));
        let terms = exponents.map(|(i, j)| (random.i32(-9..=9) * i32::from(random.bool()), i, j));
        Self(terms.chain([(10, 0, degree + 1), (10, degree + 1, 0)]).collect())
    }

    fn value(&self, [x, y]: [f64; 2]) -> f64 {
        self.0.iter().map(|&(c, i, j)| f64::from(c) * x.powi(i) * y.powi(j)).sum()
    }

    /// The points at which the sign changes along a line.
    fn crossings(&self, line: impl Fn(f64) -> [f64; 2]) -> Vec<[f64; 2]> {
        let is_negative = |t: f64| self.value(line(t)) < 0.0;
        let bisected = |step: i32| {
            let mut ends = [step, step + 1].map(|end| f64::from(end) / 250.0);
            (is_negative(ends[0]) != is_negative(ends[1])).then(|| {
                for _ in 0..30 {
                    let middle = ends[0].midpoint(ends[1]);
                    ends[usize::from(is_negative(middle) == is_negative(ends[1]))] = middle;
                }
                line(ends[0])
            })
        };
        (-495..495).filter_map(bisected).collect()
    }
}

#[test]
fn random_curves_are_drawn_to_half_a_pixel_and_miss_no_point_of_a_slice() {
    let mut checked = 0;
    for seed in seeds(120) {
        let mut random = fastrand::Rng::with_seed(seed);
        let curve = Curve::random(&mut random);
        let terms: Vec<String> = curve.0.iter().map(|(c, i, j)| format!("({c})*x^{i}*y^{j}")).collect();
        let (picture, whole) = drawn(&terms.join("+"), json!({"window": "2"}));
        let half = pixel(&picture) / 2.0;
        for vertex in picture.pieces.iter().flat_map(vertices) {
            // A change of sign on a circle shows a zero within it. A singular point may have none around it.
            let around = (0..64)
                .map(|k| f64::from(k) / 10.0)
                .map(|t| [vertex[0] + half * t.cos(), vertex[1] + half * t.sin()]);
            let values: Vec<f64> = around.map(|at| curve.value(at)).collect();
            let changes = values.iter().any(|v| *v <= 0.0) && values.iter().any(|v| *v >= 0.0);
            let is_zero = curve.value([vertex[0], vertex[1]]).abs()
                < 1e-4 * values.iter().fold(0.0, |a, v| v.abs().max(a));
            assert!(changes || is_zero, "seed {seed}: {vertex:?} is off {}", whole.summary);
        }
        for _ in 0..12 {
            let level = 3.9 * (random.f64() - 0.5) * random.f64();
            for point in [curve.crossings(|t| [level, t]), curve.crossings(|t| [t, level])].concat() {
                assert!(
                    gap(&picture, &point) < 1.0,
                    "seed {seed}: {point:?} is {} pixels off",
                    gap(&picture, &point)
                );
                checked += 1;
            }
        }
    }
    assert!(checked > 3000, "{checked}");
}

#[test]
fn the_window_finds_a_distant_curve_and_does_not_magnify_a_lone_point() {
    // The points of this hyperbola that are nearest to the origin are ±(10, 10).
    let (far, _) = drawn("x*y - 100", json!({}));
    assert!(far.centre.iter().all(|x| x.abs() < 25.0) && !far.pieces[0].paths.is_empty(), "{:?}", far.centre);
    assert!(drawn("x^2 + y^2", json!({})).0.radius >= 1.0);
    assert!(drawn("x^2 + y^2 - 1/10000", json!({})).0.radius < 0.1);
}
