//! Roots of polynomials: Maple's `RootOf`, Mathematica's `Root`, SymPy's `CRootOf` and Singular's `minpoly`.

use std::f64::consts::TAU;

use itertools::Itertools;
use num_complex::Complex64;

use super::evaluate::{Evaluator, Value};
use super::expand::{Expanded, Expander};
use crate::algebraic::{approximate_roots, polished_root};
use crate::number::{FieldElement, Measured, RingElement, constant, rounded};
use crate::parse::dialect::{Dialect, PLAIN};
use crate::parse::fault::{Notes, Place, Read, Source, quoted, syntax, too_large, unsupported};
use crate::parse::names::Scope;
use crate::parse::syntax::{Mode, Parser, tokenize};
use crate::parse::words::Words;
use crate::polynomial::Monomial;
use crate::print;
use crate::report::{self, Scalar, Term};

const MAX_DEGREE: u32 = 64;
/// Roots that are closer than this, beside their size, are not told apart in doubles.
const SEPARATION: f64 = 1e-6;
/// Two parts that differ by less than this, beside the roots' size, count as equal when roots are numbered.
const TIE: f64 = 1e-9;
/// The steps of Newton's method for each coefficient, and of the eigenvalues for each entry of their matrix.
const STEPS: [usize; 2] = [500_000, 10_000];

/// Which of the roots is meant.
#[derive(Clone, Copy)]
pub enum Selector {
    /// Maple's `index`, from 0: anticlockwise from the positive real axis, and then outwards.
    ByAngle(usize),
    /// Mathematica's and SymPy's, from 0: the real roots ascending, and then the pairs by their real part.
    RealFirst(usize),
    Near(Complex64),
}

/// Reads a polynomial that has a variable of its own, and gives one of its roots.
pub struct RootOf<'a> {
    pub scope: &'a Scope,
    pub expander: &'a mut Expander,
    pub notes: &'a mut Notes,
    /// Where every fault is shown.
    pub place: Place,
}

impl RootOf<'_> {
    /// The root that Singular's `minpoly` or Macaulay2's `toField` gives a name to.
    pub fn named(&mut self, name: &str, text: &str, dialect: Dialect) -> Read<Measured> {
        let f = self.polynomial(text, Some(name), dialect)?;
        self.root(&f, Selector::ByAngle(0), name)
    }

    fn called(&mut self, call: &str) -> Read<Measured> {
        let (head, inside) = call[..call.len() - 1].split_once(['(', '[']).unwrap_or_default();
        let mut depth = 0;
        let parts_arguments = |c: char| {
            depth += i32::from("([{".contains(c)) - i32::from(")]}".contains(c));
            c == ',' && depth == 0
        };
        let arguments = inside.split(parts_arguments).map(str::trim).collect_vec();
        let count = |text: &str, first: usize| text.trim().parse::<usize>().ok()?.checked_sub(first);
        let selector = match (head, &arguments[1..]) {
            ("Root", [index] | [index, "0" | "1"]) => count(index, 1).map(Selector::RealFirst),
            ("CRootOf" | "rootof", [index]) => count(index, 0).map(Selector::RealFirst),
            ("RootOf", []) => Some(Selector::ByAngle(0)),
            ("RootOf", [near]) if near.contains("..") => None,
            ("RootOf", [choice]) => match choice.split_once('=') {
                Some((key, index)) => {
                    count(index, 1).filter(|_| key.trim() == "index").map(Selector::ByAngle)
                }
                None => match &self.polynomial(choice, None, PLAIN)?[..] {
                    [near] => Some(Selector::Near(near.value.to_complex())),
                    _ => None,
                },
            },
            _ => None,
        };
        let Some(selector) = selector else {
            let message = "It is not clear which root this is. Write RootOf(_Z^2 - 2, 1.41), RootOf(_Z^2 - 2, index = 1) \
                           or Root[#1^2 - 2 &, 2].";
            return unsupported(self.place, message);
        };
        // A root inside this one has its own variable, under the same name.
        let (own, inner) = (arguments[0].trim_end_matches('&'), "Z");
        let f =
            self.polynomial(&own.replace("#1", inner).replace('#', inner).replace("_Z", inner), None, PLAIN)?;
        self.root(&f, selector, call)
    }

    /// The coefficients, ascending. With no `variable`, it is the first name that has no value.
    fn polynomial(&mut self, text: &str, variable: Option<&str>, dialect: Dialect) -> Read<Vec<Measured>> {
        let place = self.place;
        let f = self.expanded(text, variable, dialect).map_err(|mut fault| {
            fault.place = place;
            fault
        })?;
        if f.degree() > MAX_DEGREE {
            return too_large(place, MAX_DEGREE as usize, "for the degree of a root's polynomial");
        }
        let coefficient =
            |power| f.coefficient(&Monomial::power(1, 0, power)).cloned().unwrap_or_else(Measured::zero);
        Ok((0..=f.degree() as u16).map(coefficient).collect())
    }

    fn expanded(&mut self, text: &str, variable: Option<&str>, dialect: Dialect) -> Read<Expanded> {
        let (tokens, mut words) = (tokenize(text, dialect, false, self.notes)?, Words::default());
        let script =
            Parser::new(text, &tokens, Mode::Polynomials, dialect, &mut words, self.notes).script()?;
        let [statement] = &script.statements[..] else {
            return syntax(self.place, "A root needs one polynomial.");
        };
        let mut scope = self.scope.of_constants();
        let is_free =
            |word: &&str| scope.symbol(word).constant.is_none() && scope.symbol(word).parameter.is_none();
        scope.add_variable(
            variable.or(words.all().map(|word| word.1).find(is_free)).unwrap_or("Z"),
            self.place,
        )?;
        scope.reads_short_form = variable.is_some();
        scope.resolve(&words);
        let source = Source::new(text, report::Field::Ideal);
        let body = match &statement.body.form {
            crate::parse::syntax::tree::Form::Call(function, parts)
                if function.makes_ideal() && parts.len() == 1 =>
            {
                &parts[0]
            }
            _ => &statement.body,
        };
        Evaluator::new((&source, text), (&words, &scope), self.expander, self.notes, dialect).polynomial(body)
    }

    fn root(&mut self, f: &[Measured], selector: Selector, shown: &str) -> Read<Measured> {
        self.expander.spend(STEPS[0] * f.len() + STEPS[1] * f.len().pow(2), self.place)?;
        for coefficient in f {
            self.expander.spend(1000 * coefficient.value.words().pow(2), self.place)?;
        }
        let are_apart =
            |(a, b): (&Complex64, &Complex64)| (a - b).norm() > SEPARATION * a.norm().max(b.norm());
        let Some(roots) = approximate_roots(f)
            .filter(|roots| roots.iter().array_combinations().all(|[a, b]| are_apart((a, b))))
        else {
            return unsupported(
                self.place,
                "This polynomial has no root, or roots that are repeated or too close to number.",
            );
        };
        let Some(start) = selected(&roots, selector) else {
            return syntax(self.place, format!("There is no such root: the polynomial has {}.", roots.len()));
        };
        let Some(root) = exact_root(f, start, &roots) else {
            return unsupported(
                self.place,
                "This root cannot be found accurately: its polynomial is too ill-conditioned.",
            );
        };
        if !matches!(selector, Selector::Near(_)) {
            self.notes
                .add("root", || format!("{} is read as the root near {}.", quoted(shown), near(&root, 5)));
        }
        Ok(root)
    }
}

fn selected(roots: &[Complex64], selector: Selector) -> Option<Complex64> {
    let size = roots.iter().map(|root| root.norm()).fold(f64::MIN_POSITIVE, f64::max);
    let is_real = |root: &Complex64| root.im.abs() <= TIE * root.norm();
    let step = |part: f64| (part / TIE).round();
    let key = |root: &Complex64| match selector {
        Selector::Near(near) => [(root - near).norm(), 0.0, 0.0, 0.0],
        Selector::ByAngle(_) if is_real(root) && root.re >= 0.0 => [0.0, root.re, 0.0, 0.0],
        Selector::ByAngle(_) => [step(root.arg().rem_euclid(TAU)), root.norm(), 0.0, 0.0],
        Selector::RealFirst(_) if is_real(root) => [0.0, root.re, 0.0, 0.0],
        Selector::RealFirst(_) => [1.0, step(root.re / size), step(root.im.abs() / size), root.im],
    };
    let index = match selector {
        Selector::ByAngle(index) | Selector::RealFirst(index) => index,
        Selector::Near(_) => 0,
    };
    let compare =
        |a: &&Complex64, b: &&Complex64| key(a).partial_cmp(&key(b)).unwrap_or(std::cmp::Ordering::Equal);
    roots.iter().sorted_by(compare).nth(index).copied()
}

/// A number with this many decimals after its first digit.
fn near(number: &Measured, decimals: usize) -> String {
    print::scalar(&Scalar { coefficient: number.parts().map(|part| rounded(part, decimals)), exact: None })
}

/// The root near `start` with its formula, which is in radicals where that is short.
fn exact_root(f: &[Measured], start: Complex64, roots: &[Complex64]) -> Option<Measured> {
    let distance = |root: &Complex64| (root - start).norm();
    match f {
        [b, a] => return Some(b.times(&a.inverse()).negated()),
        [c, b, a] if b.is_zero() => {
            let radical = constant::square_root(&c.times(&a.inverse()).negated());
            let is_nearer = distance(&radical.value.to_complex()) < distance(&-radical.value.to_complex());
            return Some(if is_nearer { radical } else { radical.negated() });
        }
        [c, b, a] => {
            let mut discriminant = b.times(b);
            discriminant.add_product(&a.times(c), &Measured::from_integer(-4));
            let (radical, scale) =
                (constant::square_root(&discriminant), a.times(&Measured::from_integer(-2)).inverse());
            let both = [radical.negated(), radical].map(|mut sum| {
                sum.add(b);
                sum.times(&scale)
            });
            return both
                .into_iter()
                .min_by(|a, b| distance(&a.value.to_complex()).total_cmp(&distance(&b.value.to_complex())));
        }
        [constant, ..] if constant.is_zero() && roots.iter().all(|root| root.norm() >= start.norm()) => {
            return Some(Measured::zero());
        }
        _ => {}
    }
    let root = polished_root(f, start)?;
    let found = root.value.to_complex();
    roots.iter().all(|other| (other - found).norm() >= distance(&found)).then_some(())?;
    let term = |(power, c): (usize, &Measured)| {
        Some(Term::new(
            vec![power as u32],
            Scalar { coefficient: [0.0; 2], exact: Some(c.formula()?.to_string()) },
        ))
    };
    let terms = f.iter().enumerate().rev().filter(|(_, c)| !c.is_zero()).filter_map(term).collect_vec();
    // Eight digits tell apart any two roots that were told apart above.
    let text = format!(
        "RootOf({},{})",
        print::polynomial(&terms, &["_Z".to_owned()]).replace(' ', ""),
        near(&root, 7)
    );
    Some(root.solving(f, || text))
}

impl Evaluator<'_> {
    #[inline(never)]
    pub(super) fn root_of(&mut self, place: Place) -> Read<Value> {
        let mut reader = RootOf { scope: self.scope, expander: self.expander, notes: self.notes, place };
        let root = reader.called(place.of(self.text))?;
        Ok(Value::Polynomial(self.constant(root)))
    }
}
