//! The fields of a request, read in the order in which each informs the next.

use std::borrow::Cow;

use super::fault::{Notes, Place, Read, Source, fault, listed, syntax};
use super::names::spelling::sort_naturally;
use super::names::{Scope, Usage, Words, infer, separate_definitions, strip_derivatives};
use super::point::PointText;
use super::syntax::token::{Gap, Kind, Token};
use super::syntax::tree::{Declared, Script};
use super::syntax::{Mode, Parser, commas_may_be_decimal, tokenize};
use super::text::{self, Dialect};
use super::value::{Evaluator, Expander};
use super::{IdealExpression, Problem};
use crate::number::{Measured, Ring};
use crate::polynomial::Polynomial;
use crate::report::{Code, Failure, Field};
use crate::request::{Request, Task, given};

/// A field that holds polynomials, as statements.
struct Parsed<'a> {
    source: Source<'a>,
    text: Cow<'a, str>,
    dialect: Dialect,
    script: Script,
}

#[derive(Default)]
struct Reader {
    words: Words,
    scope: Scope,
    expander: Expander,
    notes: Notes,
}

pub fn read(request: &Request) -> Result<Problem, Failure> {
    let mut reader = Reader::default();
    let context = given(&request.variables).unwrap_or_default();
    let listed_variables = Source::new(context, Field::Variables);
    listed_variables.locate(reader.names(context).and_then(|names| reader.scope.declare(&names)))?;

    let needs_ideal =
        !matches!(request.task, Task::Action | Task::Apolar) || !request.ideal.trim().is_empty();
    let mut parse = |text: Option<_>, field| text.map(|text| reader.parse(text, field, context)).transpose();
    let mut fields = [
        parse(needs_ideal.then_some(request.ideal.as_str()), Field::Ideal)?,
        parse(given(&request.with), Field::With)?,
        parse(given(&request.functional), Field::Functional)?,
    ];
    let point_source = Source::new(given(&request.point).unwrap_or_default(), Field::Point);
    let title_context = if context.is_empty() { &request.ideal } else { context };
    let point =
        given(&request.point).map(|_| PointText::new(&point_source, title_context, &mut reader.notes));
    let point = point_source.locate(point.transpose())?;

    let is_declared = reader.settle_names(&mut fields, point.as_ref())?;
    let [ideal, with, functional] = fields.each_ref().map(|field| field.as_ref());
    let unit = ideal.and_then(|ideal| ideal.script.unit.as_deref());
    let mut evaluate = |field: Option<_>| field.map(|field| reader.evaluate(field)).transpose();
    let (ideal, with) =
        (evaluate(ideal)?.unwrap_or(IdealExpression::Generators(Vec::new())), evaluate(with)?);
    let functional = functional.map(|field| reader.functional(field)).transpose()?;
    if reader.scope.variables.is_empty() {
        let message = "There is no variable here. Type polynomials such as x^2, x*y, or list the variables.";
        let whole = Source::new(&request.ideal, Field::Ideal);
        return whole.locate(syntax(Place::new(0, request.ideal.len()), message));
    }

    let (points, are_named) = match point {
        Some(point) => {
            let points = point.read(&reader.scope, unit, &mut reader.expander, &mut reader.notes);
            let points =
                point_source.locate(points).map_err(|failure| reader.explained(failure, is_declared))?;
            (points.coordinates, points.are_named)
        }
        None => (vec![vec![Measured::zero(); reader.scope.variables.len()]], false),
    };
    let eliminated = Source::new(given(&request.eliminate).unwrap_or_default(), Field::Eliminate);
    let eliminate = eliminated.locate(reader.positions(eliminated.text))?;
    Ok(Problem {
        variables: reader.scope.variables,
        ideal,
        with,
        functional,
        points,
        order_is_declared: is_declared || are_named,
        eliminate,
        notes: reader.notes.into_sentences(),
    })
}

/// Whether a semicolon or a line end stands between two polynomials, and nothing declares or defines.
fn is_parted_without_commas(tokens: &[Token]) -> bool {
    let parts = |pair: &[Token]| match pair[1].kind {
        Kind::End => false,
        kind => {
            pair[0].kind == Kind::Semicolon
                || (pair[1].gap >= Gap::Line && kind.starts_operand() && pair[0].kind.ends_operand())
        }
    };
    tokens.windows(2).any(parts)
}

impl Reader {
    fn names(&mut self, text: &str) -> Read<Vec<Declared>> {
        if text.is_empty() {
            return Ok(Vec::new());
        }
        text::check_size(text)?;
        let tokens = tokenize(text, Dialect::default(), false, &mut self.notes)?;
        let names = Parser::new(
            text,
            &tokens,
            Mode::Polynomials,
            Dialect::default(),
            &mut self.words,
            &mut self.notes,
        )
        .variable_list()?;
        if names.is_empty() {
            syntax(Place::new(0, text.len()), "No variable is named here.")
        } else {
            Ok(names)
        }
    }

    fn positions(&mut self, text: &str) -> Read<Vec<usize>> {
        let position = |name: Declared| match self.scope.symbol(&name.spelling).variable {
            Some(position) => Ok(position),
            None => fault(Code::BadRequest, name.place, self.scope.unknown_variable(&name.spelling)),
        };
        let mut positions =
            Reader::default().names(text)?.into_iter().map(position).collect::<Read<Vec<_>>>()?;
        crate::sort::by(&mut positions, Ord::cmp);
        positions.dedup();
        Ok(positions)
    }

    fn parse<'a>(&mut self, typed: &'a str, field: Field, context: &str) -> Result<Parsed<'a>, Failure> {
        let source = Source::new(typed, field);
        let (text, dialect) = source
            .locate(text::check_size(typed).and_then(|()| text::system(typed, context, &mut self.notes)))?;
        let script = source.locate(self.script(&text, dialect, field))?;
        Ok(Parsed { source, text, dialect, script })
    }

    fn script(&mut self, text: &str, dialect: Dialect, field: Field) -> Read<Script> {
        let mut tokens = tokenize(text, dialect, false, &mut self.notes)?;
        if commas_may_be_decimal(text, &tokens)
            && is_parted_without_commas(&tokens)
            && !dialect.singular
            && !dialect.macaulay2
        {
            tokens = tokenize(text, dialect, true, &mut self.notes)?;
            self.notes.add("decimal comma", || "The commas between digits are read as decimal marks.".into());
        }
        if field == Field::Functional {
            let is_variable =
                |name: &str| self.scope.symbol(name).variable.is_some() || self.words.contains(name);
            tokens = strip_derivatives(text, &tokens, is_variable)?;
        }
        Parser::new(text, &tokens, Mode::Polynomials, dialect, &mut self.words, &mut self.notes).script()
    }

    /// Fixes the variables and the meaning of every word. Tells whether the user gave the variables' order.
    fn settle_names(
        &mut self,
        fields: &mut [Option<Parsed>],
        point: Option<&PointText>,
    ) -> Result<bool, Failure> {
        let mut is_declared = !self.scope.variables.is_empty();
        if let Some(field) =
            fields.iter().flatten().find(|field| !field.script.variables.is_empty()).filter(|_| !is_declared)
        {
            is_declared = field.source.locate(self.declare(&field.script))?;
        }
        let has_variables = !self.scope.variables.is_empty();
        self.scope.reads_short_form = has_variables;
        let named = point.filter(|_| !has_variables).map(PointText::names).unwrap_or_default();
        let mut usage = Usage::new(&self.words);
        for field in fields.iter_mut().flatten() {
            field.script.unit.iter().for_each(|unit| self.scope.add_unit(unit));
            separate_definitions(
                &mut field.script.statements,
                &field.text,
                &self.words,
                &named,
                &mut self.scope,
                &mut self.notes,
            );
            if !has_variables {
                field.script.statements.iter().for_each(|statement| usage.record(&statement.body));
            }
        }
        if let Some(first) = fields.iter().flatten().next().filter(|_| !has_variables) {
            first.source.locate(infer(
                &self.words,
                &usage,
                &named,
                first.dialect,
                &mut self.scope,
                &mut self.notes,
            ))?;
        }
        self.scope.resolve(&self.words, &mut self.notes);
        Ok(is_declared)
    }

    /// Takes the variables of a pasted declaration, and tells whether it fixes their order.
    fn declare(&mut self, script: &Script) -> Read<bool> {
        for name in &script.variables {
            self.scope.add_variable(&name.spelling, name.place)?;
        }
        let mut sorted = self.scope.variables.clone();
        sort_naturally(&mut sorted);
        let is_doubtful = script.order_is_open && sorted != self.scope.variables;
        if is_doubtful {
            self.notes.add("order", || {
                format!(
                    "The variables are in the declared order, {}. A solver may sort them instead.",
                    listed(&self.scope.variables)
                )
            });
        }
        Ok(!is_doubtful)
    }

    fn evaluate(&mut self, field: &Parsed) -> Result<IdealExpression, Failure> {
        let (texts, names) = ((&field.source, &*field.text), (&self.words, &self.scope));
        let evaluator =
            Evaluator::new(texts, names, &mut self.expander, &mut self.notes, field.dialect.singular);
        field.source.locate(evaluator.script(&field.script))
    }

    fn functional(&mut self, field: &Parsed) -> Result<Polynomial<Measured>, Failure> {
        match self.evaluate(field)? {
            IdealExpression::Generators(mut only) if only.len() == 1 => Ok(only.remove(0).polynomial),
            _ => field
                .source
                .locate(syntax(Place::new(0, field.text.len()), "Give one functional, not a list.")),
        }
    }

    /// A point that does not fit may be right, and the variables wrongly guessed: the notes say how they were.
    fn explained(&self, mut failure: Failure, is_declared: bool) -> Failure {
        if failure.code == Code::PointMismatch && !is_declared {
            for sentence in self.notes.clone().into_sentences() {
                failure.message = format!("{} {sentence}", failure.message);
            }
        }
        failure
    }
}
