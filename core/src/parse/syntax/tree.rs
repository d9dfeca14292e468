//! Expressions, statements and rings, before their names have a meaning.

use super::token::Bracket;
use super::vocabulary::Function;
use crate::parse::fault::{Fault, Place};
use crate::parse::words::WordId;

#[derive(Clone, Debug)]
pub struct Node {
    pub form: Form,
    pub place: Place,
}

/// Chains of operators are flat, so a tree is no deeper than its brackets.
#[derive(Clone, Debug)]
pub enum Form {
    /// The numeral at the node's place.
    Number,
    /// A whole number that is no numeral of the text, such as a raised exponent.
    Whole(i64),
    Name(WordId),
    /// Terms, each with whether it is subtracted.
    Sum(Vec<(bool, Node)>),
    Product(Vec<(Join, Node)>),
    /// A base and its exponent.
    Power(Box<[Node; 2]>),
    Call(Function, Vec<Node>),
    List(Bracket, Vec<Node>),
    /// The sides of an equation, or a variable and its coordinate.
    Relation(Vec<Node>),
    Unread(Box<Unread>),
}

/// A statement that the grammar does not cover. It is an error only if the ideal depends on it.
#[derive(Clone, Debug)]
pub struct Unread {
    pub fault: Fault,
    /// Its words, in order.
    pub mentions: Vec<WordId>,
    /// The names that it may give another value.
    pub changes: Vec<WordId>,
}

/// How a factor joins the one before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Join {
    Times,
    Over,
    /// No sign, and no space.
    Tight,
    /// No sign.
    Spaced,
}

impl Node {
    /// The node inside any brackets that hold it alone.
    pub fn unwrapped(&self) -> &Self {
        match &self.form {
            Form::List(_, items) if items.len() == 1 => items[0].unwrapped(),
            _ => self,
        }
    }

    /// Calls a function on this node and all below it.
    pub fn walk(&self, visit: &mut impl FnMut(&Self)) {
        visit(self);
        match &self.form {
            Form::Number | Form::Whole(_) | Form::Name(_) | Form::Unread(_) => {}
            Form::Sum(terms) => terms.iter().for_each(|(_, term)| term.walk(visit)),
            Form::Product(factors) => factors.iter().for_each(|(_, factor)| factor.walk(visit)),
            Form::Power(parts) => parts.iter().for_each(|part| part.walk(visit)),
            Form::Call(_, items) | Form::List(_, items) | Form::Relation(items) => {
                items.iter().for_each(|item| item.walk(visit));
            }
        }
    }

    /// Whether this node or one below it passes a test.
    pub fn holds(&self, test: impl Fn(&Form) -> bool) -> bool {
        let mut found = false;
        self.walk(&mut |part| found |= test(&part.form));
        found
    }

    /// Whether an ideal or a list is written out here.
    pub fn holds_ideal(&self) -> bool {
        matches!(self.form, Form::List(Bracket::Square, _))
            || self.holds(|form| match form {
                Form::List(bracket, items) => items.len() > 1 || *bracket == Bracket::Angle,
                Form::Call(function, _) => {
                    function.makes_ideal() || matches!(function, Function::Matrix | Function::Jacobian)
                }
                _ => false,
            })
    }

    pub fn calls(&self, function: Function) -> bool {
        self.holds(|form| matches!(form, Form::Call(called, _) if *called == function))
    }

    /// The words in use, in order.
    pub fn words(&self) -> Vec<WordId> {
        let mut words = Vec::new();
        self.walk(&mut |part| match &part.form {
            Form::Name(word) => words.push(*word),
            Form::Unread(unread) => words.extend(&unread.mentions),
            _ => {}
        });
        words
    }

    /// What the questions around this node ask about, and the innermost of them.
    pub fn asked(&self) -> (&Self, Option<Function>) {
        match &self.form {
            Form::Call(question @ (Function::Question | Function::Solve), arguments)
                if arguments.len() == 1 =>
            {
                let (subject, inner) = arguments[0].asked();
                (subject, inner.or(Some(*question)))
            }
            Form::List(Bracket::Round, items) if items.len() == 1 && items[0].asked().1.is_some() => {
                items[0].asked()
            }
            _ => (self, None),
        }
    }
}

/// What the first words of a statement show it to be, whether or not the rest can be read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// It makes an ideal, or asks about one that it makes.
    Ideal,
    /// It writes a list out.
    List,
    /// A question, a loop or the like.
    Command,
    /// An ideal that is written out inside the statement before, which cannot be read as a whole.
    Inner,
    /// The ideal that a quotient ring divides by.
    Relations,
    Other,
}

/// A generator, an equation, an ideal, the definition of a name as one of them, or a command.
#[derive(Clone, Debug)]
pub struct Statement {
    pub name: Option<(WordId, Place)>,
    pub body: Node,
    pub role: Role,
    /// The whole statement.
    pub place: Place,
}

/// A variable as a declaration spells it.
#[derive(Clone, Debug)]
pub struct Declared {
    pub spelling: String,
    pub place: Place,
}

/// Where the order of a ring's variables comes from.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Ordering {
    #[default]
    Declared,
    /// They are declared by a macro, and a solver may sort them.
    Open,
    /// They are declared by `@var`, so a system takes those that it uses, sorted.
    BySystem,
}

/// A declared ring. One with no variables is a field.
#[derive(Clone, Debug, Default)]
pub struct Ring {
    pub place: Place,
    /// The number of statements before its declaration.
    pub position: usize,
    /// A ring shares this with its quotients, and with itself where it is taken up again.
    pub family: usize,
    pub variables: Vec<Declared>,
    pub ordering: Ordering,
    /// Whether a system has been made over it.
    pub has_system: bool,
    /// The names in its coefficients.
    pub parameters: Vec<Declared>,
    /// One of those names, and where the polynomial stands that it is a root of.
    pub minimal_polynomial: Option<(String, Place)>,
    /// Whether its variables have degrees of their own.
    pub has_degrees: bool,
    /// Zero, or the modulus of its coefficients.
    pub characteristic: u64,
    /// The name that Singular's `(complex, j)` gives the imaginary unit.
    pub unit: Option<String>,
    /// The statements whose ideals it divides by.
    pub relations: Vec<usize>,
    /// Whether it names a monomial order, which is not used.
    pub has_order: bool,
    /// Why no ideal of it can be taken.
    pub refusal: Option<Box<Fault>>,
}

/// The statements of a field, and what its declarations say.
#[derive(Clone, Debug, Default)]
pub struct Script {
    pub statements: Vec<Statement>,
    /// In the order in which they come into force.
    pub rings: Vec<Ring>,
    /// The names that Bertini's `function` declares as the system.
    pub functions: Vec<Declared>,
}

impl Ring {
    /// Whether a polynomial of this ring has one image in another, whichever way it is written.
    pub fn embeds_in(&self, other: &Self) -> bool {
        let is_plain = self.relations.is_empty() && self.parameters.is_empty() && self.refusal.is_none();
        is_plain && (self.characteristic == 0 || self.characteristic == other.characteristic)
    }
}
