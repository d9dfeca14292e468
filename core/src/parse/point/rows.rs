//! From nested lists to flat rows of cells.

use crate::number::{Gaussian, Measured, Rational, RingElement};
use crate::parse::fault::{Place, Read, mismatch, syntax};
use crate::parse::syntax::token::Bracket;
use crate::parse::syntax::tree::{Form, Node};
use crate::parse::value::Evaluator;

/// A coordinate as written.
#[derive(Clone, Copy)]
pub struct PointCell<'a> {
    pub name: Option<&'a Node>,
    pub value: &'a Node,
    /// The imaginary part, where a solver prints it apart.
    pub imaginary: Option<&'a Node>,
}

impl PointCell<'_> {
    pub fn value(&self, evaluator: &mut Evaluator) -> Read<Measured> {
        let mut number = evaluator.number(self.value, "a coordinate")?;
        if let Some(part) = self.imaginary {
            let unit = Gaussian { re: Rational::zero(), im: Rational::one() }.into();
            number.add_product(&evaluator.number(part, "a coordinate")?, &unit);
        }
        Ok(number)
    }
}

/// The cells of an innermost list or a line.
#[derive(Default)]
pub struct PointRow<'a> {
    pub cells: Vec<PointCell<'a>>,
    pub place: Place,
    pub is_bare: bool,
    pub is_projective: bool,
}

impl PointRow<'_> {
    /// The text between the first two cells.
    pub fn separator<'a>(&self, text: &'a str) -> &'a str {
        match &self.cells[..] {
            [first, second, ..] => first.value.place.up_to(second.value.place).of(text),
            _ => "",
        }
    }

    /// Whether this is a line of two real numbers with only space between them.
    pub fn is_pair(&self, text: &str) -> bool {
        let is_spaced = || self.separator(text).trim().is_empty();
        self.is_bare && self.cells.len() == 2 && is_spaced() && !self.place.of(text).contains(['i', 'I', 'j'])
    }
}

/// The items of a node that is a list, and not a number in brackets.
fn items(node: &Node) -> Option<&[Node]> {
    match &node.form {
        Form::List(Bracket::Round | Bracket::Quote, inner) if inner.len() == 1 => items(&inner[0]),
        Form::List(_, inner) => Some(inner),
        // A transposed list has the same entries.
        Form::Power(parts) if matches!(parts[1].unwrapped().form, Form::Name(_)) => {
            items(&parts[0]).filter(|inner| inner.len() > 1)
        }
        _ => None,
    }
}

pub fn is_name(node: &Node) -> bool {
    matches!(node.unwrapped().form, Form::Name(_))
}

/// Whether an item holds lists, or is `P = (1, 2)` or `(x, y) = (1, 2)`.
fn is_group(node: &Node) -> bool {
    match &node.unwrapped().form {
        Form::Relation(sides)
            if sides
                .last()
                .and_then(items)
                .is_some_and(|inner| inner.len() > 1 || inner.iter().any(is_group)) =>
        {
            true
        }
        _ => matches!(&node.form, Form::List(Bracket::Bare, _)) || items(node).is_some(),
    }
}

fn cells_of<'a>(item: &'a Node, cells: &mut Vec<PointCell<'a>>) {
    match &item.unwrapped().form {
        // `x = y = 0` gives both the last value.
        Form::Relation(sides) if sides.len() > 1 => {
            let value = &sides[sides.len() - 1];
            cells.extend(sides[..sides.len() - 1].iter().map(|name| PointCell {
                name: Some(name),
                value,
                imaginary: None,
            }));
        }
        _ => cells.push(PointCell { name: None, value: item, imaginary: None }),
    }
}

pub fn collect_rows<'a>(node: &'a Node, text: &str, rows: &mut Vec<PointRow<'a>>) -> Read<()> {
    let (place, is_bare) = (node.place, matches!(node.form, Form::List(Bracket::Bare, _)));
    let Some(inner) = items(node) else {
        let Form::Relation(sides) = &node.unwrapped().form else { return Ok(()) };
        let [.., left, right] = &sides[..] else { return Ok(()) };
        let first = rows.len();
        collect_rows(right, text, rows)?;
        if let Some(names) = items(left.unwrapped()).or(items(left)) {
            for row in &mut rows[first..] {
                if row.cells.len() != names.len() {
                    return mismatch(
                        place,
                        format!("Here {} names stand against {} values.", names.len(), row.cells.len()),
                    );
                }
                row.cells.iter_mut().zip(names).for_each(|(cell, name)| cell.name = Some(name));
            }
        } else if !is_name(left) {
            return syntax(left.place, "A name should stand here, before the list of coordinates.");
        }
        return Ok(());
    };
    if inner.iter().all(is_group) && !inner.is_empty() {
        return inner.iter().try_for_each(|item| collect_rows(item, text, rows));
    }
    let mut cells = Vec::with_capacity(inner.len());
    for item in inner {
        // Braces around one coordinate are LaTeX's, and change nothing.
        if is_group(item) && matches!(item.unwrapped().form, Form::List(..) | Form::Relation(_)) {
            return syntax(
                item.place,
                "This list stands among single coordinates. Give one point, or a list of points.",
            );
        }
        cells_of(item, &mut cells);
    }
    // PHCpack's `x : re im`.
    if let [first @ PointCell { name: Some(_), .. }, PointCell { name: None, value, .. }] = cells[..]
        && is_bare
        && place.of(text).contains(':')
        && !place.of(text).contains([',', ';', '\n'])
    {
        cells = vec![PointCell { imaginary: Some(value), ..first }];
    }
    let is_projective = matches!(node.unwrapped().form, Form::List(Bracket::Ratio, _));
    rows.push(PointRow { cells, place, is_bare, is_projective });
    Ok(())
}
