//! Fields, polynomial rings and their quotients, as expressions in each system's spelling.

use std::ops::Range;

use super::parser::Parser;
use super::token::{Bracket, Kind, Spacing, Token};
use super::tree::{Declared, Form, Ring, Role, Statement};
use super::vocabulary::{Coefficients, Function, coefficients, is_harmless_option};
use crate::parse::fault::{Fault, Place, Read};
use crate::report::Code;

impl Parser<'_> {
    /// Marks a ring as one in which no ideal can be taken.
    pub(super) fn refuse(&self, ring: &mut Ring, place: Place) {
        let message = format!(
            "{} is not supported: the ideal must lie in a commutative polynomial ring over the complex \
             numbers or a prime field, or in a quotient of one.",
            self.quote(place)
        );
        ring.refusal.get_or_insert(Box::new(Fault { code: Code::Unsupported, message, place }));
    }

    /// Whether a ring or a field starts at a token ahead. A bare letter is a field only before a list of names.
    pub(super) fn starts_ring(&self, count: usize) -> bool {
        let (word, next) = (self.word_ahead(count), self.ahead(count + 1));
        let is_call = next.kind == Kind::Open(Bracket::Round);
        let has_names = next.kind == Kind::Open(Bracket::Square)
            && self.ahead(count + 2).kind == Kind::Word
            && matches!(
                self.ahead(count + 3).kind,
                Kind::Comma | Kind::Dots | Kind::Underscore | Kind::Close(_)
            );
        let is_assigned = self.at > 0 && matches!(self.previous().kind, Kind::Equals | Kind::Defines);
        let is_last = matches!(next.kind, Kind::Semicolon | Kind::Close(_)) || next.gap >= Spacing::Line;
        let has_more = matches!(next.kind, Kind::Open(Bracket::Square) | Kind::Underscore | Kind::Over)
            || is_assigned && self.dialect.is_macaulay2 && next.kind == Kind::Open(Bracket::Curly);
        if self.is_ring(count) {
            let is_divided = matches!(self.word_ahead(count + 2), "quotient" | "quo" | "quotient_ring");
            return is_assigned && (is_last || is_divided) || has_more && next.kind != Kind::Underscore;
        }
        match coefficients(word) {
            _ if self.is_declared(word) => false,
            Some(Coefficients::Constructor | Coefficients::Symbols) => is_call,
            // The space of a ring that has a name declares nothing.
            Some(Coefficients::Space) => {
                let inner = count + 1 + usize::from(is_call);
                count < 3 && coefficients(self.word_ahead(inner)).is_some() && self.starts_ring(inner)
            }
            // `QQ(1)` is a number.
            Some(Coefficients::Numbers | Coefficients::Integers) if word.len() <= 3 => {
                has_more || (is_assigned && is_last)
            }
            Some(_) => has_more || is_call || (is_assigned && (is_last || next.kind.starts_operand())),
            None if self.ahead(count).kind == Kind::Open(Bracket::Round) => {
                count < 3 && self.starts_ring(count + 1)
            }
            None => matches!(word, "Q" | "R" | "C" | "K" | "k" | "kk") && has_names,
        }
    }

    /// Reads a ring that `starts_ring` has seen.
    pub(super) fn ring(&mut self) -> Read<Ring> {
        let start = self.peek().place;
        let is_integers = coefficients(self.word_ahead(0)) == Some(Coefficients::Integers);
        let mut ring = self.nested(Self::base_ring)?;
        while self.peek().gap < Spacing::Line {
            if self.peek().kind == Kind::Open(Bracket::Square) {
                let list = self.group()?;
                self.adjoin(&mut ring, list);
            } else if self.dialect.is_macaulay2 && self.peek().kind == Kind::Open(Bracket::Curly) {
                // Braces make a local ring, or under some packages one that is not commutative.
                let list = self.group()?;
                self.adjoin(&mut ring, list);
                self.refuse(&mut ring, self.since(start));
            } else if is_integers && ring.variables.is_empty() && self.eat(Kind::Over) {
                self.modulus(&mut ring)?;
            } else if self.eat(Kind::Over) {
                self.divide(&mut ring)?;
            } else if self.is_tight(0, Kind::Dot) && self.word_ahead(1).starts_with("quo") {
                self.at += 2;
                self.divide(&mut ring)?;
            } else {
                break;
            }
        }
        Ok(Ring { place: self.since(start), ..ring })
    }

    fn base_ring(&mut self) -> Read<Ring> {
        let (token, word) = (self.advance(), self.spelled(self.previous()));
        if let Some(known) = self.ring_names.get(word).cloned() {
            return self.count_ring(&known).map(|()| known);
        }
        let mut ring = Ring::default();
        let is_called = self.is_tight(0, Kind::Open(Bracket::Round));
        match coefficients(word) {
            None if token.kind == Kind::Open(Bracket::Round) => {
                ring = self.ring()?;
                if !self.eat(Kind::Close(Bracket::Round)) {
                    return self.unexpected("a closing bracket");
                }
            }
            Some(Coefficients::Constructor | Coefficients::Symbols) => ring = self.constructor()?,
            Some(Coefficients::Finite) => self.modulus(&mut ring)?,
            Some(Coefficients::Integers) if is_called && self.ahead(1).kind == Kind::Number => {
                self.modulus(&mut ring)?;
            }
            Some(Coefficients::Fractions) if self.starts_ring(0) || self.is_ring(0) => {
                ring = self.ring_argument()?;
                ring.parameters.append(&mut ring.variables);
                if !ring.relations.is_empty() {
                    self.refuse(&mut ring, self.since(token.place));
                }
            }
            Some(Coefficients::Space) => ring = self.ring_argument()?,
            Some(Coefficients::Extension) if self.starts_ring(0) || self.is_ring(0) || self.is_ring(1) => {
                ring = self.ring_argument()?;
                match (&ring.variables[..], &ring.relations[..], &ring.parameters[..]) {
                    ([name], &[relation], []) => {
                        // The polynomial now defines a number, and is no ideal that the script could be about.
                        self.script.statements[relation].role = Role::Command;
                        ring.minimal_polynomial =
                            Some((name.spelling.clone(), self.script.statements[relation].place));
                        (ring.parameters, ring.relations) = (std::mem::take(&mut ring.variables), Vec::new());
                    }
                    _ => self.refuse(&mut ring, self.since(token.place)),
                }
            }
            Some(Coefficients::Fractions | Coefficients::Extension | Coefficients::Other) => {
                self.skip_group()?;
                self.refuse(&mut ring, self.since(token.place));
            }
            // The precision of real or complex numbers.
            _ if is_called || self.eat(Kind::Underscore) => self.skip_group()?,
            _ => {}
        }
        Ok(ring)
    }

    /// In `frac(R)[x]` the brackets close the argument, and in `frac QQ[a]` the ring runs on.
    fn ring_argument(&mut self) -> Read<Ring> {
        if self.peek().kind == Kind::Open(Bracket::Round) {
            self.nested(Self::base_ring)
        } else {
            self.ring()
        }
    }

    /// Reads `7` or `(7)`.
    fn modulus(&mut self, ring: &mut Ring) -> Read<()> {
        let tokens = self.group()?;
        let number = match self.tokens[tokens.clone()] {
            [number] | [_, number, _] => {
                self.spelled(number).parse().ok().or_else(|| self.whole_number_named(number))
            }
            _ => None,
        };
        match number {
            Some(characteristic) => ring.characteristic = characteristic,
            None => self.refuse(ring, self.since(self.tokens[tokens.start - 1].place)),
        }
        Ok(())
    }

    /// The number that the last statement to mention a name gives it, as in `p = 3`.
    fn whole_number_named(&self, name: Token) -> Option<u64> {
        /// A modulus is named just before its ring.
        const STATEMENTS_BACK: usize = 20;
        let is_name = |word: &usize| self.words.spelling(*word) == self.spelled(name);
        let mentions = |statement: &&Statement| {
            statement
                .place
                .of(self.text)
                .split(|c: char| !c.is_alphanumeric())
                .any(|word| word == self.spelled(name))
        };
        let statement = self
            .script
            .statements
            .iter()
            .rev()
            .take(STATEMENTS_BACK)
            .take_while(|one| one.place.end - one.place.start < 1000)
            .find(mentions)?;
        match &statement.body.form {
            Form::Relation(sides)
                if sides.len() == 2
                    && sides[0].words().iter().all(is_name)
                    && matches!(sides[0].form, Form::Name(_))
                    && statement.role != Role::Command =>
            {
                sides[1].place.of(self.text).parse().ok()
            }
            _ => None,
        }
    }

    /// Makes a polynomial ring over a ring, whose own variables come last, as in Macaulay2's `flattenRing`.
    fn adjoin(&mut self, ring: &mut Ring, list: Range<usize>) {
        let place = self.since(self.tokens[list.start].place);
        let words = self.tokens[list.clone()].iter().map(|&token| self.spelled(token));
        if !words.clone().all(is_harmless_option) {
            self.refuse(ring, place);
        }
        ring.has_order |= words.clone().any(|word| word == "MonomialOrder");
        ring.has_degrees |=
            !ring.variables.is_empty() || words.clone().any(|word| word.starts_with("Degree"));
        ring.family = self.new_family();
        let copied = match self.tokens[list.clone()] {
            [_, word, other, _] if self.spelled(word) == "gens" => self.ring_names.get(self.spelled(other)),
            _ => None,
        };
        match copied.map(|other| other.variables.clone()).map_or_else(|| self.names_in(list), Ok) {
            Ok(names) => drop(ring.variables.splice(0..0, names)),
            Err(fault) => (ring.variables, ring.refusal) = (Vec::new(), Some(fault)),
        }
    }

    /// Reads the ideal that a ring is divided by, as a statement of its own.
    pub(super) fn divide(&mut self, ring: &mut Ring) -> Read<()> {
        let (at, start) = (self.at, self.peek().place);
        let body = match self.power() {
            Ok(ideal) => self.node(Form::Call(Function::Ideal, vec![ideal]), start),
            Err(fault) => {
                self.at = at;
                let tokens = self.rest_of_statement()?;
                self.unread(fault, tokens)?
            }
        };
        self.enter(ring.clone())?;
        ring.relations.push(self.script.statements.len());
        self.push(Statement { name: None, place: body.place, body, role: Role::Relations })
    }

    /// `symbols('x y')`, `PolynomialRing(QQ, 3, 'x')`, `polynomial_ring(QQ, [:x, :y])`.
    fn constructor(&mut self) -> Read<Ring> {
        let is_symbols = coefficients(self.spelled(self.previous())) == Some(Coefficients::Symbols);
        let arguments = self.group()?;
        let end = std::mem::replace(&mut self.at, arguments.start + 1);
        let (mut ring, mut names, mut count) = (Ring::default(), Vec::new(), None);
        while self.at + 1 < end {
            let (token, before) = (self.peek(), self.previous());
            let option = (before.kind == Kind::Equals).then(|| self.spelled(self.tokens[self.at - 2]));
            ring.has_order |= option.is_some_and(|option| option.contains("order"));
            match token.kind {
                _ if option.is_some_and(|option| !matches!(option, "names" | "base_ring")) => {
                    self.skip_group()?
                }
                Kind::Number => count = Some(self.whole_number()?),
                Kind::Open(Bracket::Quote | Bracket::Square) | Kind::Colon => {
                    let tokens = self.group()?;
                    self.at += usize::from(token.kind == Kind::Colon && self.at < end);
                    // Magma names the variables in front, and here the order.
                    if before.kind != Kind::Comma || count.is_none() || self.ring_targets.is_empty() {
                        names.extend(self.names_in(tokens.start..self.at)?);
                    }
                }
                Kind::Word if self.is_ring(0) || coefficients(self.word_ahead(0)).is_some() => {
                    ring = self.ring()?
                }
                Kind::Word
                    if self.ahead(1).kind != Kind::Equals
                        && (is_symbols || self.at == arguments.start + 1) =>
                {
                    self.refuse(&mut ring, token.place);
                    self.skip_group()?;
                }
                _ => self.skip_group()?,
            }
        }
        self.at = end;
        if let (Some(count @ 2..), [Declared { spelling, place }]) = (count, &names[..]) {
            self.count_names(count as usize, *place)?;
            let spellings: Vec<String> = if spelling.chars().count() == count as usize {
                spelling.chars().map(String::from).collect()
            } else {
                (0..count).map(|index| format!("{spelling}{index}")).collect()
            };
            let place = *place;
            names = spellings.into_iter().map(|spelling| Declared { spelling, place }).collect();
        }
        if !self.ring_targets.is_empty() {
            names = std::mem::take(&mut self.ring_targets);
        }
        ring.variables.splice(0..0, names);
        Ok(Ring { family: self.new_family(), ..ring })
    }

    /// What follows `ring r =` in Singular: `0, (x, y), ds`, or a ring as other systems write it.
    pub(super) fn singular_ring(&mut self) -> Read<Ring> {
        if self.starts_ring(0) {
            return self.ring();
        }
        let start = self.peek().place;
        let field = self.group()?;
        let mut ring = self.singular_field(field)?;
        if !self.eat(Kind::Comma) {
            return self.unexpected("a comma and the variables");
        }
        let first = self.at;
        self.skip_group()?;
        while self.is_tight(0, Kind::Open(Bracket::Round)) {
            self.skip_group()?;
        }
        self.adjoin(&mut ring, first..self.at);
        let order = if self.peek().kind == Kind::Comma { self.rest_of_line()? } else { 0..0 };
        let mut blocks = self.tokens[order].iter().filter(|token| token.kind == Kind::Word);
        ring.has_order = blocks.any(|&token| !matches!(self.spelled(token), "ds" | "c" | "C"));
        Ok(Ring { place: self.since(start), ..ring })
    }

    /// `0`, `QQ`, `real`, `(real, 30)`, `(complex, 30, j)` or `(0, a, b)`.
    fn singular_field(&mut self, tokens: Range<usize>) -> Read<Ring> {
        let (place, mut ring) = (self.since(self.tokens[tokens.start].place), Ring::default());
        let parts = self.tokens[tokens.clone()].iter().filter(|token| token.kind.starts_operand());
        let parts: Vec<&str> = parts.map(|&token| self.spelled(token)).filter(|&part| part != "(").collect();
        match parts[..] {
            ["QQ" | "ZZ" | "integer"] | ["real", ..] => {}
            ["complex", .., last] if last.starts_with(char::is_alphabetic) => {
                ring.unit = Some(last.to_owned())
            }
            ["complex", ..] => {}
            [first, ref names @ ..] => match first.parse() {
                Ok(characteristic) => {
                    ring.characteristic = characteristic;
                    if !names.is_empty() {
                        ring.parameters = self.names_in(tokens.start + 2..tokens.end)?;
                    }
                }
                Err(_) => self.refuse(&mut ring, place),
            },
            [] => self.refuse(&mut ring, place),
        }
        Ok(ring)
    }

    /// What follows an ideal: `⊂ ℂ[x, y]`, or Sage's `of Multivariate Polynomial Ring in x, y over Rational Field`.
    pub(super) fn ambient_ring(&mut self) -> Read<()> {
        let start = self.peek().place;
        let mut ring = Ring::default();
        if self.peek().kind == Kind::Word && self.ahead(1).kind == Kind::Open(Bracket::Square)
            || self.starts_ring(0)
        {
            ring = self.ring()?;
            if !ring.relations.is_empty() {
                self.refuse(&mut ring, self.since(start));
            }
        } else if matches!(self.word_ahead(0), "Multivariate" | "Univariate") {
            let phrase = self.rest_of_line()?;
            let position = |word: &str| phrase.clone().find(|&at| self.spelled(self.tokens[at]) == word);
            let (names, field) = match (position("in"), position("over")) {
                (Some(first), Some(end)) if first < end => (first + 1..end, end + 1..phrase.end),
                _ => (0..0, 0..0),
            };
            self.adjoin(&mut ring, names);
            let field: Vec<&str> = self.tokens[field].iter().map(|&token| self.spelled(token)).collect();
            match field[..] {
                ["Rational" | "Integer" | "Real" | "Complex" | "Algebraic", ..] => {}
                ["Finite", "Field", "of", "size", size] => {
                    ring.characteristic = size.parse().unwrap_or(u64::MAX)
                }
                _ => self.refuse(&mut ring, self.since(start)),
            }
        } else if self.is_ring(0) && self.eat(Kind::Word) {
            return Ok(());
        } else {
            return self.unexpected("a polynomial ring");
        }
        // It holds for the ideal before it.
        let position = self.script.statements.len().saturating_sub(1);
        self.enter(Ring { place: self.since(start), ..ring })?;
        self.script.rings.last_mut().into_iter().for_each(|ring| ring.position = position);
        Ok(())
    }
}
