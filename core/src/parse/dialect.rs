//! The systems whose text is read, each as its marks and the rules in which it differs from plain text.

/// What `//` is after an operand. At the start of a line it is a comment everywhere.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DoubleSlash {
    /// A fraction before a number or a bracket, as in Julia's `1//2`, and else a comment.
    Divides,
    Comment,
    /// A quotient that drops the remainder, or a pipe. Neither is computed.
    Foreign,
}

/// What ends a statement.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Terminator {
    /// A semicolon, or the end of a line that is complete.
    Line,
    Semicolon,
    /// A semicolon or, in Maple, a colon.
    SemicolonOrColon,
}

/// What ends a loop, a condition or a procedure.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Blocks {
    /// They end as any statement does.
    Expressions,
    Braces,
    Indentation,
    /// `end`, `od`, `EndFor` and their like.
    Keywords,
}

#[derive(Clone, Copy, Debug)]
pub struct Dialect {
    /// Text by which the system is known.
    pub marks: &'static [&'static str],
    /// Whether the text is a program, in which a statement need not be part of the ideal.
    pub is_program: bool,
    pub terminator: Terminator,
    pub blocks: Blocks,
    pub double_slash: DoubleSlash,
    /// Whether `--` starts a comment wherever it stands.
    pub dashes_comment: bool,
    /// Whether `%` after an operand is a remainder, and no comment.
    pub percent_is_remainder: bool,
    /// Singular's own rules: a monomial is one token, so `2xy^2` is (2xy)²; `a = f, g` makes a list; names have types.
    pub is_singular: bool,
    /// Whether a number binds to the factor after it before any division, so that `6/2x` is 3/x.
    pub has_tight_coefficients: bool,
    /// Whether spaces and line ends part the entries in square brackets that hold no comma.
    pub has_spaced_vectors: bool,
    /// Whether arithmetic on a list goes entry by entry, and so is not that of ideals.
    pub lists_are_vectors: bool,
    /// Macaulay2's own rules: a space applies a function, `diff` takes the variable first, and `==` compares.
    pub is_macaulay2: bool,
    /// Whether `Derivative(f, 2)` means the second variable.
    pub numbers_variables: bool,
    /// Whether `E` is Euler's number, whatever its use.
    pub reserves_e: bool,
    /// Whether digits after a letter are its exponent. The text's frame says so, as it does the next two.
    pub short_form: bool,
    /// Whether every product has its `*`, so that no word is one.
    pub whole_names: bool,
    /// Whether the first line lists the variables and the second gives the characteristic, as for msolve.
    pub has_header: bool,
}

pub const PLAIN: Dialect = Dialect {
    marks: &[],
    is_program: false,
    terminator: Terminator::Line,
    blocks: Blocks::Expressions,
    double_slash: DoubleSlash::Divides,
    dashes_comment: false,
    percent_is_remainder: false,
    is_singular: false,
    has_tight_coefficients: false,
    has_spaced_vectors: false,
    lists_are_vectors: false,
    is_macaulay2: false,
    numbers_variables: false,
    reserves_e: false,
    short_form: false,
    whole_names: false,
    has_header: false,
};

const PROGRAM: Dialect = Dialect { is_program: true, lists_are_vectors: true, ..PLAIN };

const SINGULAR: Dialect = Dialect {
    terminator: Terminator::Semicolon,
    blocks: Blocks::Braces,
    double_slash: DoubleSlash::Comment,
    percent_is_remainder: true,
    is_singular: true,
    ..PROGRAM
};

const COCOA: Dialect = Dialect {
    marks: &["::=", "use QQ[", "Use QQ[", "use ZZ/", "Use ZZ/"],
    terminator: Terminator::Semicolon,
    blocks: Blocks::Keywords,
    double_slash: DoubleSlash::Comment,
    dashes_comment: true,
    ..PROGRAM
};

const MAGMA: Dialect = Dialect {
    marks: &[":= PolynomialRing(", ":=PolynomialRing(", "ideal<"],
    dashes_comment: false,
    numbers_variables: true,
    ..COCOA
};

const JULIA: Dialect = Dialect {
    marks: &[
        "@var",
        "@polyvar",
        "@variables",
        "julia>",
        "using HomotopyContinuation",
        "using Oscar",
        "polynomial_ring(",
        "System([",
    ],
    blocks: Blocks::Keywords,
    percent_is_remainder: true,
    has_tight_coefficients: true,
    has_spaced_vectors: true,
    numbers_variables: true,
    ..PROGRAM
};

/// Sage and SymPy.
const PYTHON: Dialect = Dialect {
    marks: &[
        "sage:",
        ">>>",
        "import sympy",
        "import numpy",
        "from sympy",
        "symbols(",
        "Symbol(",
        "var('",
        "var(\"",
        ".<",
        "PolynomialRing(",
        ".ideal(",
        "QQ['",
    ],
    blocks: Blocks::Indentation,
    double_slash: DoubleSlash::Foreign,
    percent_is_remainder: true,
    lists_are_vectors: false,
    ..PROGRAM
};

const MACAULAY2: Dialect = Dialect {
    marks: &[
        "QQ[",
        "QQ [",
        "CC[",
        "CC_",
        "RR[",
        "RR_",
        "ZZ[",
        "ZZ/",
        "kk[",
        "needsPackage",
        "loadPackage",
        "i1 :",
    ],
    double_slash: DoubleSlash::Foreign,
    dashes_comment: true,
    percent_is_remainder: true,
    is_macaulay2: true,
    ..PROGRAM
};

const MATHEMATICA: Dialect = Dialect {
    marks: &[
        "In[",
        "Solve[",
        "NSolve[",
        "Reduce[",
        "GroebnerBasis[",
        "FindRoot[",
        "Grad[",
        "Minors[",
        "Sqrt[",
        "Exp[",
        "Sin[",
        "Cos[",
        "D[f",
        "_] :=",
    ],
    double_slash: DoubleSlash::Foreign,
    reserves_e: true,
    ..PROGRAM
};

const MAPLE: Dialect = Dialect {
    marks: &["with(", "restart;", "restart:"],
    terminator: Terminator::SemicolonOrColon,
    blocks: Blocks::Keywords,
    ..PROGRAM
};

/// A line or two in the manner of Macaulay2, with no ring.
const FRAGMENT: Dialect = Dialect { marks: &["ideal"], dashes_comment: true, ..PLAIN };

/// A text is of the first whose mark it holds.
const MARKED: [Dialect; 7] = [COCOA, MAGMA, JULIA, PYTHON, MACAULAY2, MATHEMATICA, MAPLE];

impl Dialect {
    /// The dialect of a text as typed, given the part of it that holds statements.
    pub fn of(typed: &str, statements: &str) -> Self {
        if statements.contains(';') && statements.split([';', '\n']).any(declares_as_singular) {
            return SINGULAR;
        }
        let marked = MARKED.into_iter().find(|dialect| dialect.is_marked_in(typed));
        let ends_as_maple = || statements.lines().any(|line| line.trim_end().ends_with([';', ':']));
        match marked {
            Some(dialect) => dialect,
            None if statements.contains(":=") && ends_as_maple() => MAPLE,
            None if FRAGMENT.is_marked_in(statements) => FRAGMENT,
            None => PLAIN,
        }
    }

    /// Whether a new ring hides the variables of the earlier ones.
    pub fn has_one_ring_in_force(&self) -> bool {
        self.terminator == Terminator::Semicolon
    }

    fn is_marked_in(&self, text: &str) -> bool {
        self.marks.iter().filter(|mark| text.contains(**mark)).any(|mark| {
            let is_word = mark.starts_with(char::is_alphabetic);
            text.match_indices(mark).any(|(at, _)| !(is_word && text[..at].ends_with(char::is_alphanumeric)))
        })
    }
}

/// Whether a statement starts like `ring r =`, `poly f =` or `ideal i =`.
fn declares_as_singular(statement: &str) -> bool {
    let head = statement.split_once('=').filter(|(_, rest)| !rest.starts_with('='));
    let head = head.and_then(|(head, _)| head.trim().split_once(' '));
    let is_name = |name: &str| name.trim().chars().all(|c| c.is_alphanumeric() || c == '_');
    matches!(head, Some(("ring" | "poly" | "ideal", name)) if is_name(name))
}
