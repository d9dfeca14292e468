//! From text to tokens, expressions and statements.

mod call;
mod declaration;
mod expression;
mod extent;
mod latex;
mod layout;
mod leibniz;
mod lexer;
mod list;
mod macaulay2;
mod name_list;
mod numeral;
mod operand;
mod parser;
mod ring;
mod statement;
pub mod token;
pub mod tree;
pub mod vocabulary;

pub use lexer::{commas_may_be_decimal, tokenize};
pub use numeral::Numeral;
pub use parser::{Mode, Parser};
