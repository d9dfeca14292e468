//! The ideal that a whole script is about.
//!
//! It is the last ideal that the script makes or asks about. Failing that it is the last list, and failing that all
//! the polynomials that no other uses. Every other statement is named in a note.

use super::evaluate::{Evaluator, Value};
use super::ideal::sum_of;
use super::script::Evaluated;
use crate::parse::IdealExpression;
use crate::parse::fault::{Place, Read, listed, quoted, syntax};
use crate::parse::syntax::token::Bracket;
use crate::parse::syntax::tree::{Form, Role, Script, Statement};
use crate::parse::words::spelling::is_label;

pub enum Subject {
    Ideal {
        ideal: IdealExpression,
        /// What the ideal's ring divides by, unless that is the ideal itself.
        relations: Option<IdealExpression>,
    },
    /// The ideal lies in this ring, whose variables are not the ones in scope.
    InRing(usize),
}

fn place_of(statement: &Statement) -> Place {
    match statement.body.asked() {
        (subject, Some(_)) => subject.place,
        _ => statement.name.map_or(statement.body.place, |(_, place)| place),
    }
}

fn failure<T>(outcome: &Evaluated) -> Option<Read<T>> {
    outcome.value.as_ref().err().map(|fault| Err(fault.clone()))
}

/// Whether a statement is neither a question nor a part of another.
fn is_formula(statement: &Statement) -> bool {
    statement.body.asked().1.is_none()
        && !matches!(statement.role, Role::Command | Role::Inner | Role::Relations)
}

impl Evaluator<'_> {
    /// `ring` is the one whose variables are in scope.
    pub fn script(mut self, script: &Script, ring: Option<usize>) -> Read<Subject> {
        let (statements, whole) = (&script.statements[..], Place::new(0, self.text.trim_end().len()));
        let family = ring.map_or(0, |ring| script.rings[ring].family);
        self.make_room_for_fractions(statements);
        self.evaluate_all(statements, &script.rings, family)?;
        let chosen = match self.last_ideal(script, family) {
            _ if !script.functions.is_empty() => self.declared_functions(script)?,
            Some(position) => vec![position],
            None => self.formulas(statements)?,
        };
        let own_ring = chosen.iter().filter_map(|&position| self.defined.outcomes[position].ring).max();
        if let Some(other) = own_ring.filter(|&other| script.rings[other].family != family) {
            return Ok(Subject::InRing(other));
        } else if let Some(fault) =
            chosen.iter().find_map(|&position| failure(&self.defined.outcomes[position]))
        {
            return fault;
        } else if chosen.is_empty() {
            return syntax(whole, "There is no polynomial here. Type the generators, such as x^2, x*y.");
        }
        let own_ring = own_ring.map(|ring| &script.rings[ring]);
        if let Some(refusal) = own_ring.and_then(|ring| ring.refusal.clone()) {
            return Err(refusal);
        }
        let divisors = own_ring.map_or(&[][..], |ring| &ring.relations);
        self.account_for(statements, &chosen, divisors)?;
        self.enter_ring(own_ring);
        let relations = self.with_relations(IdealExpression::Generators(Vec::new()), whole)?;
        let parts = chosen.iter().map(|&position| {
            let empty = Ok(Value::Matrix(Vec::new()));
            let value = std::mem::replace(&mut self.defined.outcomes[position].value, empty)?;
            self.as_ideal(value, statements[position].body.place)
        });
        let ideal = sum_of(parts.chain([Ok(relations.clone())]), whole)?;
        let relations = (!divisors.is_empty()).then(|| self.cleared(relations)).transpose()?;
        Ok(Subject::Ideal { ideal: self.cleared(ideal)?, relations })
    }

    fn declared_functions(&self, script: &Script) -> Read<Vec<usize>> {
        let positions = script.functions.iter().map(|name| {
            self.definition(self.scope.symbol(&name.spelling)).map_or_else(
                || syntax(name.place, format!("The function {} is never defined.", quoted(&name.spelling))),
                Ok,
            )
        });
        positions.collect()
    }

    /// The last statement that makes an ideal, or whose ideal a later one asks about.
    fn last_ideal(&self, script: &Script, family: usize) -> Option<usize> {
        let mut has_generators = false;
        for (position, outcome) in self.defined.outcomes.iter().enumerate().rev() {
            let statement = &script.statements[position];
            let is_elsewhere = outcome.ring.is_some_and(|ring| script.rings[ring].family != family);
            match statement.role {
                // The polynomials after a quotient ring generate an ideal of it.
                Role::Relations if has_generators => return None,
                Role::Inner if is_elsewhere => return Some(position),
                _ if outcome.is_ideal => return Some(position),
                _ if outcome.about.is_some() => return outcome.about,
                _ => {}
            }
            has_generators |= is_formula(statement)
                && statement.name.is_none()
                && outcome.value.is_ok()
                && !self.dialect.is_macaulay2;
        }
        None
    }

    /// The last list that nothing uses, or else all such polynomials.
    fn formulas(&self, statements: &[Statement]) -> Read<Vec<usize>> {
        let outcomes = &self.defined.outcomes;
        let mut is_used = vec![false; outcomes.len()];
        let users = outcomes
            .iter()
            .zip(statements)
            .filter(|(outcome, statement)| outcome.value.is_ok() && is_formula(statement));
        users.flat_map(|(outcome, _)| &outcome.uses).for_each(|&used| is_used[used] = true);
        let is_current = |position: usize| {
            let symbol = |(word, _)| self.scope.symbol(self.words.spelling(word));
            statements[position].name.is_none_or(|name| self.definition(symbol(name)) == Some(position))
        };
        let unused: Vec<usize> = (0..outcomes.len())
            .filter(|&at| !is_used[at] && is_formula(&statements[at]) && is_current(at))
            .collect();
        let is_setting = |&position: &usize| {
            let Ok(value) = &outcomes[position].value else { return false };
            let is_generator =
                |(word, _)| is_label(self.words.spelling(word)) && matches!(value, Value::Polynomial(_));
            value.is_constant() && statements[position].name.is_some_and(|name| !is_generator(name))
        };
        let candidates: Vec<usize> =
            unused.iter().copied().filter(|at| unused.len() == 1 || !is_setting(at)).collect();
        let is_list = |&position: &usize| match (&statements[position].body.form, &outcomes[position].value) {
            (Form::Relation(_), _) => false,
            (_, Err(_)) => statements[position].role == Role::List,
            (form, Ok(value)) => {
                matches!(form, Form::List(Bracket::Square | Bracket::Curly, _))
                    || !matches!(value, Value::Polynomial(_))
            }
        };
        if let Some(list) = candidates.iter().copied().rfind(is_list) {
            return Ok(vec![list]);
        }
        let is_fatal = |outcome: &&Evaluated| outcome.overwrites || candidates.is_empty();
        outcomes.iter().filter(is_fatal).find_map(failure).unwrap_or(Ok(candidates))
    }

    /// Tells where the ideal is from and what is skipped, and refuses what may not be skipped.
    fn account_for(&mut self, statements: &[Statement], chosen: &[usize], relations: &[usize]) -> Read<()> {
        let outcomes = &self.defined.outcomes;
        let mut is_needed = vec![false; outcomes.len()];
        chosen.iter().chain(relations).for_each(|&position| is_needed[position] = true);
        for position in (0..outcomes.len()).rev() {
            if is_needed[position] {
                outcomes[position].uses.iter().for_each(|&used| is_needed[used] = true);
            }
        }
        let skipped: Vec<usize> =
            (0..outcomes.len()).filter(|&at| !is_needed[at] && statements[at].role != Role::Inner).collect();
        if !self.dialect.is_program {
            self.refuse_strays(statements, chosen, &skipped)?;
        }
        let text = self.text;
        let shown = |position: usize| quoted(place_of(&statements[position]).of(text));
        let named: Vec<String> =
            chosen.iter().filter(|&&at| statements[at].name.is_some()).map(|&at| shown(at)).collect();
        let auxiliary = (0..outcomes.len())
            .find(|at| is_needed[*at] && chosen.binary_search(at).is_err() && statements[*at].name.is_some());
        let is_new_polynomial = |&position: &usize| {
            let form = &statements[position].body.form;
            let left = if let Form::Relation(sides) = form {
                sides.first().map_or(form, |side| &side.form)
            } else {
                form
            };
            !outcomes[position].is_ideal
                && matches!(outcomes[position].value, Ok(Value::Polynomial(_)))
                && !matches!(left, Form::Name(_))
        };
        match *chosen {
            [only] if statements[only].body.asked().1.is_some() => self.notes.add("subject", || {
                let question = quoted(statements[only].body.place.of(text));
                format!(
                    "The ideal is read from {}, which {question} asks about. That command is not run.",
                    shown(only)
                )
            }),
            [only] if !skipped.is_empty() => {
                self.notes.add("subject", || format!("The ideal is read from {}.", shown(only)))
            }
            _ if named.iter().any(|name| name.starts_with("`I") || name.starts_with("`J"))
                && chosen.len() > 1 =>
            {
                self.notes.add("subject", || {
                    format!("{} are read as polynomials that generate one ideal.", listed(&named))
                });
            }
            _ => {}
        }
        if let Some(used) = auxiliary.filter(|_| chosen.iter().any(is_new_polynomial) && chosen.is_sorted()) {
            self.notes.add("auxiliary", || {
                format!(
                    "{} is used in a later polynomial, and is not read as a generator itself.",
                    shown(used)
                )
            });
        }
        if !relations.is_empty() {
            self.notes.add("quotient", || {
                "The ring is a quotient, so its relations are among the generators.".into()
            });
        }
        skipped.into_iter().for_each(|position| self.notes.skip(statements[position].place.of(text)));
        Ok(())
    }

    /// Outside a program, only a command or a definition may stand beside the ideal.
    fn refuse_strays(&self, statements: &[Statement], chosen: &[usize], skipped: &[usize]) -> Read<()> {
        let is_written_out = |position: usize| {
            let statement = &statements[position];
            statement.name.is_none()
                && is_formula(statement)
                && !matches!(statement.body.unwrapped().form, Form::Name(_))
        };
        for &position in skipped {
            let outcome = &self.defined.outcomes[position];
            if outcome.about.is_some() || statements[position].role == Role::Command {
                continue;
            } else if let Some(fault) = failure(outcome) {
                return fault;
            } else if is_written_out(position) && chosen.iter().any(|&other| is_written_out(other)) {
                let later = chosen.iter().fold(position, |later, &other| later.max(other));
                let message =
                    "An ideal stands beside something else here. Join them with `+` or `∩`, or keep one.";
                return syntax(statements[later].body.place, message);
            }
        }
        Ok(())
    }
}
