//! The `exact` text of an irrational number, typeset: `1/2+1/2*sqrt(5)`, `2^(1/3)`, `exp(2*pi*i/3)`.

use super::scalar::Signed;
use super::{Math, formula, list, number};

/// A saved report can hold any text. The core's own is never nested this deep.
const DEEPEST: usize = 40;

struct ExactText<'a> {
    rest: &'a str,
    depth: usize,
}

/// The terms of a sum, or `None` if the text is no such number.
pub(super) fn terms(text: &str) -> Option<Vec<Signed>> {
    let mut reader = ExactText { rest: text, depth: 0 };
    reader.sum().filter(|_| reader.rest.is_empty())
}

pub(super) fn joined(terms: Vec<Signed>) -> Math {
    Math::Row(terms.into_iter().enumerate().map(|(index, term)| term.term(index == 0)).collect())
}

fn bracketed(inside: Math) -> Math {
    formula("(@)", &[inside])
}

impl<'a> ExactText<'a> {
    fn eat(&mut self, mark: &str) -> bool {
        self.rest.strip_prefix(mark).map(|rest| self.rest = rest).is_some()
    }

    fn take(&mut self, belongs: impl Fn(char) -> bool) -> &'a str {
        let taken;
        (taken, self.rest) = self.rest.split_at(self.rest.find(|c| !belongs(c)).unwrap_or(self.rest.len()));
        taken
    }

    fn sum(&mut self) -> Option<Vec<Signed>> {
        let mut terms = Vec::new();
        while terms.is_empty() || self.eat("+") || self.rest.starts_with('-') {
            terms.push(Signed { is_negative: self.eat("-"), size: self.product()? });
        }
        Some(terms)
    }

    fn product(&mut self) -> Option<Math> {
        let mut factors = vec![self.power()?];
        loop {
            if self.eat("/") {
                let below = if self.eat("(") { self.inside()? } else { self.power()? };
                factors = vec![Math::Fraction(Math::Row(factors).into(), below.into())];
            } else if self.eat("*") {
                factors.extend([Math::Text("\u{2009}".into()), self.power()?]);
            } else {
                return Some(Math::Row(factors));
            }
        }
    }

    fn power(&mut self) -> Option<Math> {
        let is_bracketed = self.eat("(");
        let base = if is_bracketed { self.inside()? } else { self.atom()? };
        let digits = |c: char| c.is_ascii_digit();
        if self.eat("^(") {
            let (count, order) = (self.take(digits).parse().ok()?, self.eat("/").then(|| self.take(digits))?);
            let root =
                Math::Root { radicand: base.into(), order: (order != "2").then(|| number(order).into()) };
            return self.eat(")").then(|| if count == 1 { root } else { bracketed(root).power(count) });
        }
        let base = if is_bracketed { bracketed(base) } else { base };
        Some(if self.eat("^") { Math::Row(vec![base]).power(self.take(digits).parse().ok()?) } else { base })
    }

    /// What follows an opening bracket, up to the closing one.
    fn inside(&mut self) -> Option<Math> {
        self.depth += 1;
        let mut items = Vec::new();
        while self.depth <= DEEPEST && (items.is_empty() || self.eat(",")) {
            items.push(joined(self.sum()?));
        }
        self.depth -= 1;
        (!items.is_empty() && self.eat(")")).then(|| list(items))
    }

    fn atom(&mut self) -> Option<Math> {
        let digits = self.take(|c| c.is_ascii_digit() || c == '.');
        if digits.contains('.') && self.eat("e") {
            let power =
                Signed { is_negative: self.eat("-"), size: number(self.take(|c| c.is_ascii_digit())) };
            return Some(formula("@×@", &[number(digits), number(10).above(power.term(true))]));
        } else if !digits.is_empty() {
            return Some(number(digits));
        }
        let name = |text: &str| Math::Name(text.to_owned());
        Some(match self.take(|c| c.is_ascii_alphabetic() || c == '_') {
            "i" => name("i"),
            "pi" => name("π"),
            "_Z" => name("Z"),
            _ if !self.eat("(") => return None,
            "sqrt" => Math::Root { radicand: self.inside()?.into(), order: None },
            "exp" if self.eat("1)") => name("e"),
            "exp" => name("e").above(self.inside()?),
            function => Math::Row(vec![name(function), bracketed(self.inside()?)]),
        })
    }
}
