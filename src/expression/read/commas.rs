//! Where a comma between digits can only be a decimal comma.

use super::token::{Lexeme, Token};
use crate::error::{Error, ErrorKind};
use crate::expression::evaluate::functions;
use crate::typeset::Prose;

/// For each bracket that is open, whether commas part items in it.
#[derive(Default)]
pub struct Brackets(Vec<bool>);

impl Brackets {
    /// Takes each token in turn, with those before it.
    pub fn follow(&mut self, token: &Token, before: &[Lexeme]) {
        let last = before.last().map(|lexeme| &lexeme.token);
        let takes_one =
            matches!(last, Some(Token::Name(name)) if functions::lookup(name).is_some_and(|entry| entry.2 == 1));
        let is_latex = matches!(last, Some(Token::Symbol("frac" | "sqrt" | "^" | "}")));
        match token {
            Token::Symbol("(" | "[") => self.0.push(!takes_one && last != Some(&Token::Symbol("√"))),
            Token::Symbol("{") => self.0.push(!takes_one && !is_latex),
            Token::Symbol(")" | "]" | "}") => drop(self.0.pop()),
            _ => {}
        }
    }

    pub fn part_items(&self) -> bool {
        self.0.last() == Some(&true)
    }
}

/// Names the decimal comma in a refusal of a text that may have one.
pub fn with_advice(error: Error, text: &str) -> Error {
    let has_comma = text.as_bytes().windows(3).any(|three| matches!(three, [b'0'..=b'9', b',', b'0'..=b'9']));
    if !has_comma || error.kind() != ErrorKind::BadInput || error.to_string().contains("decimal comma") {
        return error;
    }
    error.reworded(|words| words.then(Prose::plain("If a comma here is a decimal comma, type a point for it.")))
}
