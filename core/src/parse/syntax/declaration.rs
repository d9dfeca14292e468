//! Statements that declare rings and variables, or that only set the system up.

use std::ops::Range;

use super::parser::Parser;
use super::token::{Bracket, Kind, Spacing, Token};
use super::tree::{Declared, Ordering, Ring};
use super::vocabulary::{Coefficients, Keyword, coefficients, keyword, names_characteristic};
use crate::parse::fault::{Read, quoted, syntax};

/// The characteristic of Singular's `ring r;`, whose variables are x, y and z.
const SINGULAR_DEFAULT: u64 = 32003;

impl<'a> Parser<'a> {
    /// The whole text as a list of variables, or as the declaration of a ring.
    pub fn variable_list(mut self) -> Read<Ring> {
        if self.ahead(1).kind == Kind::End || !self.declaration()? {
            return Ok(Ring { variables: self.names_in(0..self.tokens.len() - 1)?, ..Ring::default() });
        }
        self.eat(Kind::Semicolon);
        if self.peek().kind != Kind::End {
            return self.unexpected("the end of the list");
        }
        let mut ring = self.script.rings.pop().unwrap_or_default();
        if !ring.relations.is_empty() {
            let place = ring.place;
            self.refuse(&mut ring, place);
        }
        Ok(ring)
    }

    pub(super) fn new_family(&mut self) -> usize {
        self.families += 1;
        self.families
    }

    pub(super) fn count_ring(&mut self, ring: &Ring) -> Read<()> {
        self.count_names(1 + ring.variables.len() + ring.parameters.len() + ring.relations.len(), ring.place)
    }

    /// Puts a ring in force from the next statement on.
    pub(super) fn enter(&mut self, ring: Ring) -> Read<()> {
        self.count_ring(&ring)?;
        self.declared.extend(ring.variables.iter().chain(&ring.parameters).map(|name| name.spelling.clone()));
        self.script.rings.push(Ring { position: self.script.statements.len(), ..ring });
        Ok(())
    }

    /// The ring in force, for a declaration that adds to it.
    pub(super) fn current_ring(&mut self) -> &mut Ring {
        if self.script.rings.is_empty() {
            let family = self.new_family();
            self.script.rings.push(Ring { family, place: self.previous().place, ..Ring::default() });
        }
        let last = self.script.rings.len() - 1;
        &mut self.script.rings[last]
    }

    fn add_variables(&mut self, names: Vec<Declared>) {
        self.declared.extend(names.iter().map(|name| name.spelling.clone()));
        self.current_ring().variables.extend(names);
    }

    /// msolve's first two lines.
    pub(super) fn header(&mut self) -> Read<()> {
        let names = self.rest_of_line()?;
        let names = self.names_in(names)?;
        self.add_variables(names);
        let number = self.advance();
        let characteristic = self.spelled(number).parse().unwrap_or(u64::MAX);
        (self.current_ring().characteristic, self.current_ring().place) = (characteristic, number.place);
        self.notes.add("header", || {
            "As for msolve, the first line is read as the variables, and the second as the characteristic.".into()
        });
        Ok(())
    }

    /// Reads a declaration, if one comes next.
    pub(super) fn declaration(&mut self) -> Read<bool> {
        let (token, next) = (self.peek(), self.ahead(1));
        if token.kind == Kind::At {
            return self.julia_macro();
        }
        let is_operand = matches!(
            next.kind,
            Kind::Plus | Kind::Minus | Kind::Times | Kind::Over | Kind::Caret | Kind::Comma
        );
        let is_assigned = matches!(next.kind, Kind::Equals | Kind::Defines);
        let word = self.word_ahead(0);
        match keyword(word).filter(|_| !is_operand && !self.is_declared(word)) {
            Some(Keyword::Section) => self.section(),
            Some(Keyword::Settings) => {
                while self.word_ahead(0) != "END" {
                    if self.advance().kind == Kind::End {
                        return self.never_closed(token);
                    }
                }
                self.advance();
            }
            // Macaulay2's `vars R` is a matrix, and a program may give any value the name `variables`.
            Some(Keyword::Variables)
                if self.is_ring(1 + usize::from(next.kind == Kind::Open(Bracket::Round)))
                    || (is_assigned && !self.lists_names(2)) =>
            {
                return Ok(false);
            }
            Some(Keyword::Variables) => {
                let names = self.names_after(if is_assigned { 2 } else { 1 })?;
                self.add_variables(names);
            }
            Some(Keyword::Parameters) if !self.dialect.is_macaulay2 => {
                let names = self.names_after(if is_assigned { 2 } else { 1 })?;
                self.current_ring().parameters.extend(names);
            }
            Some(Keyword::Functions) if !self.dialect.is_program => {
                let names = self.names_after(1)?;
                self.script.functions.extend(names);
            }
            Some(Keyword::Ring | Keyword::QuotientRing)
                if next.kind == Kind::Word && !self.dialect.is_macaulay2 =>
            {
                self.typed_ring()?;
            }
            Some(Keyword::Use) if !is_assigned => {
                self.advance();
                return self.used_ring().map(|()| true);
            }
            Some(Keyword::Setup) if !is_assigned || self.dialect.is_singular => self.setup()?,
            Some(Keyword::MinimalPolynomial)
                if is_assigned && self.script.rings.last().is_some_and(|ring| ring.parameters.len() == 1) =>
            {
                self.at += 2;
                let start = self.peek().place;
                self.rest_of_statement()?;
                let (place, ring) = (self.since(start), self.current_ring());
                ring.minimal_polynomial = Some((ring.parameters[0].spelling.clone(), place));
            }
            Some(Keyword::Unsupported | Keyword::MinimalPolynomial) => {
                self.rest_of_line()?;
                let mut ring = std::mem::take(self.current_ring());
                self.refuse(&mut ring, token.place);
                *self.current_ring() = ring;
            }
            _ => return self.assigned_declaration(),
        }
        Ok(true)
    }

    fn names_after(&mut self, keywords: usize) -> Read<Vec<Declared>> {
        self.at += keywords;
        let tokens = self.rest_of_line()?;
        self.names_in(tokens)
    }

    /// Whether names start at a token ahead, and no call.
    fn lists_names(&self, count: usize) -> bool {
        self.ahead(count).kind != Kind::Word || !self.ahead(count + 1).kind.starts_operand()
    }

    /// Bertini reads nothing after the `END` of its functions.
    fn section(&mut self) {
        let is_last = self.word_ahead(0) == "END" && !self.script.functions.is_empty();
        self.advance();
        self.eat(Kind::Semicolon);
        if is_last && self.peek().kind != Kind::End && self.word_ahead(0) != "CONFIG" {
            let rest = &self.text[self.peek().place.start as usize..];
            self.notes
                .add("after the end", || format!("{} follows the last `END`, and is skipped.", quoted(rest)));
            self.at = self.tokens.len() - 1;
        }
    }

    /// Passes a statement that loads or sets something, and says so if it holds a formula.
    fn setup(&mut self) -> Read<()> {
        let start = self.peek().place;
        let tokens = self.rest_of_line()?;
        let is_formula = |token: &Token| matches!(token.kind, Kind::Plus | Kind::Caret | Kind::Superscript);
        if self.tokens[tokens].iter().any(is_formula) {
            self.notes.skip(self.since(start).of(self.text));
        }
        Ok(())
    }

    /// `@var x y`, and the macros that only time or show what follows them.
    fn julia_macro(&mut self) -> Read<bool> {
        match self.word_ahead(1) {
            word @ ("var" | "polyvar" | "variables" | "syms") => {
                let names = self.names_after(2)?;
                self.add_variables(names);
                self.current_ring().ordering =
                    if word == "var" { Ordering::BySystem } else { Ordering::Open };
                Ok(true)
            }
            "time" | "show" => {
                self.at += 2;
                Ok(false)
            }
            _ => Ok(false),
        }
    }

    /// Singular's `ring r = …` and `qring q = …`.
    fn typed_ring(&mut self) -> Read<()> {
        let (start, is_quotient, name) =
            (self.peek().place, self.word_ahead(0) == "qring", self.word_ahead(1));
        self.at += 2;
        let ring = if !self.eat(Kind::Equals) {
            let place = self.since(start);
            let variables = ["x", "y", "z"].map(|name| Declared { spelling: name.into(), place }).into();
            Ring {
                characteristic: SINGULAR_DEFAULT,
                variables,
                place,
                family: self.new_family(),
                ..Ring::default()
            }
        } else if is_quotient {
            let mut ring = self.current_ring().clone();
            self.divide(&mut ring)?;
            ring
        } else {
            self.singular_ring()?
        };
        self.close_ring(name, ring)
    }

    /// What follows `use` or `setring`.
    fn used_ring(&mut self) -> Read<()> {
        if self.is_ring(0) && !self.starts_ring(0) && self.ahead(1).kind != Kind::Defines {
            let ring = self.ring()?;
            return self.close_ring("", ring);
        } else if self.assigned_declaration()? {
            return Ok(());
        }
        // The ring is the result of a computation, so nothing is known of what follows.
        let (start, mut ring) =
            (self.previous().place, Ring { family: self.new_family(), ..Ring::default() });
        self.rest_of_statement()?;
        self.refuse(&mut ring, self.since(start));
        self.enter(ring)
    }

    /// Names a ring that has been read, and puts it in force unless it is only a field.
    fn close_ring(&mut self, name: &'a str, mut ring: Ring) -> Read<()> {
        // CoCoA's order follows a comma.
        if self.peek().kind == Kind::Comma && self.dialect.is_program && self.ahead(2).kind == Kind::Semicolon
        {
            (self.at, ring.has_order) = (self.at + 2, true);
        }
        let next = self.peek();
        if next.gap < Spacing::Line
            && !matches!(next.kind, Kind::Semicolon | Kind::Comma | Kind::Colon | Kind::Dot)
        {
            if self.dialect.is_program || !next.kind.starts_operand() {
                self.rest_of_statement()?;
                let place = self.since(ring.place);
                self.refuse(&mut ring, place);
                (ring.variables, ring.family) = (Vec::new(), self.new_family());
            }
        } else if self.is_tight(0, Kind::Dot) && self.is_tight(1, Kind::Word) {
            self.rest_of_statement()?;
        }
        if !name.is_empty() && ring.variables.iter().all(|variable| variable.spelling != name) {
            self.count_ring(&ring)?;
            self.ring_names.insert(name, ring.clone());
        }
        if ring.family == 0 { Ok(()) } else { self.enter(ring) }
    }

    /// Reads `R = QQ[x, y]`, `R.<x, y> = ...`, `x, y = symbols(...)` and their like, if one comes next.
    fn assigned_declaration(&mut self) -> Read<bool> {
        let start = self.at;
        let is_target = |count: &usize| {
            let token = self.ahead(*count);
            let is_part =
                matches!(token.kind, Kind::Word | Kind::Comma | Kind::Dot | Kind::Open(_) | Kind::Close(_));
            is_part && (*count == 0 || token.gap < Spacing::Line) && *count <= MOST_TARGET_TOKENS
        };
        let targets = (0..).take_while(is_target).count();
        let is_assignment = matches!(self.ahead(targets).kind, Kind::Equals | Kind::Defines);
        let name = if is_assignment { self.word_ahead(0) } else { "" };
        let angle =
            (1..3).find(|&count| is_assignment && self.ahead(count).kind == Kind::Open(Bracket::Angle));
        if is_assignment {
            self.at += targets + 1;
        }
        let has_module = self.is_tight(1, Kind::Dot) && !self.is_ring(0) && self.starts_ring(2);
        self.at += 2 * usize::from(has_module);
        let method = if self.is_ring(0) && self.is_tight(1, Kind::Dot) { self.word_ahead(2) } else { "" };
        let unpacks = targets > 1 && is_assignment && (method == "gens" || self.word_ahead(0) == "gens");
        if unpacks || method == "inject_variables" {
            return self.rest_of_statement().map(|_| true);
        }
        // With no name to take it, Macaulay2's `R/I` only shows the quotient.
        if !self.starts_ring(0) || (!is_assignment && self.is_ring(0) && self.ahead(1).kind == Kind::Over) {
            self.at = start;
            return Ok(false);
        }
        let is_symbols = coefficients(self.word_ahead(0)) == Some(Coefficients::Symbols);
        self.ring_targets = angle.map_or(Ok(Vec::new()), |at| self.names_in(start + at..start + targets))?;
        let mut ring = self.ring()?;
        let targets = std::mem::take(&mut self.ring_targets);
        if !targets.is_empty() && !ring.relations.is_empty() {
            let place = ring.place;
            self.refuse(&mut ring, place);
        }
        ring.variables.splice(0..0, targets);
        if is_symbols && ring.refusal.is_none() {
            self.add_variables(ring.variables);
            return Ok(true);
        }
        self.close_ring(name, ring).map(|()| true)
    }

    /// Takes the variables, the parameters and the characteristic from what follows the system in a call.
    ///
    /// `fixes_order` is for Julia's `System`, whose list of variables overrides the declared one.
    pub(super) fn system_options(&mut self, tokens: Range<usize>, fixes_order: bool) -> Read<()> {
        let is_arithmetic = |token: &&Token| {
            matches!(token.kind, Kind::Plus | Kind::Times | Kind::Caret | Kind::DoubleEquals)
        };
        if let Some(token) = self.tokens[tokens.clone()].iter().find(is_arithmetic) {
            let message = "Only the first argument is read as the system. Put all polynomials in one list.";
            return syntax(token.place, message);
        }
        self.script.rings.last_mut().into_iter().for_each(|ring| ring.has_system = true);
        let resume = std::mem::replace(&mut self.at, tokens.start);
        while self.at < tokens.end {
            let is_named = matches!(self.previous().kind, Kind::Equals | Kind::Arrow);
            let option = if is_named { self.spelled(self.tokens[self.at - 2]) } else { "" };
            let is_first = self.at == tokens.start + 1;
            let is_list = matches!(self.peek().kind, Kind::Open(bracket) if bracket != Bracket::Quote);
            let (word, place) = (self.word_ahead(0), self.peek().place);
            if coefficients(word) == Some(Coefficients::Finite) {
                let characteristic = self.ring()?.characteristic;
                (self.current_ring().characteristic, self.current_ring().place) = (characteristic, place);
                continue;
            }
            let value = self.group()?;
            if names_characteristic(option) {
                let characteristic = place.of(self.text).parse().unwrap_or(u64::MAX);
                (self.current_ring().characteristic, self.current_ring().place) = (characteristic, place);
            } else if option == "parameters" {
                let names = self.names_in(value)?;
                self.current_ring().parameters.extend(names);
            } else if option.starts_with("variable") && !is_list {
                // The list has a name, and is most likely the declared one.
                let ring = self.current_ring();
                ring.ordering =
                    if ring.ordering == Ordering::BySystem { Ordering::Open } else { ring.ordering };
            } else if is_list && (is_first || option.starts_with("variable")) {
                let is_open = self.script.rings.last().is_none_or(|ring| ring.variables.is_empty());
                if fixes_order || is_open {
                    let names = self.names_in(value)?;
                    let ring = self.current_ring();
                    (ring.variables, ring.ordering) = (names, Ordering::Declared);
                }
            }
        }
        self.at = resume;
        Ok(())
    }
}

/// The left side of a declaration is sought this far: a name and a comma for each variable, and some brackets.
const MOST_TARGET_TOKENS: usize = 2 * crate::parse::limits::MAX_VARIABLES + 8;
