//! GeoGebra's expressions, as its input bar takes them and its files store them.

use super::names;
use super::place::{Fraction, MOST_DIGITS, whole_number};
use crate::error::{Error, Result, quoted};
use crate::typed::{Decimal, Setting, fold, is_prime, is_quote, quotation, trimmed, trimmed_start};
use crate::typeset::say;

/// Of brackets and operators.
const DEEPEST: usize = 32;
const LONGEST: usize = 20_000;

#[derive(Clone, Debug)]
pub enum Expression {
    Number(Fraction),
    Name(String),
    Text,
    Coordinates(Vec<Expression>),
    List(Vec<Expression>),
    Call(String, Vec<Expression>),
    /// `+`, `-`, `*`, `/` or `^`, between two.
    Operation(char, Vec<Expression>),
    /// It is a fault only if the polygon needs it.
    Unread(Error),
}

impl Expression {
    pub fn parts(&self) -> &[Self] {
        match self {
            Self::Coordinates(parts) | Self::List(parts) | Self::Call(_, parts) | Self::Operation(_, parts) => parts,
            _ => &[],
        }
    }

    pub fn parts_mut(&mut self) -> &mut [Self] {
        match self {
            Self::Coordinates(parts) | Self::List(parts) | Self::Call(_, parts) | Self::Operation(_, parts) => parts,
            _ => &mut [],
        }
    }

    /// Itself and everything within it, inner parts first.
    pub fn all(&self) -> Vec<&Self> {
        self.parts().iter().flat_map(Self::all).chain([self]).collect()
    }

    pub fn name(&self) -> Option<&str> {
        if let Self::Name(name) = self { Some(name) } else { None }
    }

    pub fn inputs_of(&self, command: &str) -> Option<&[Self]> {
        matches!(self, Self::Call(own, _) if own == command).then(|| self.parts())
    }
}

pub fn equation() -> Error {
    Error::bad_input(say!("A curve that is given by an equation cannot be read. Use Line or Circle."))
}

pub fn formula() -> Error {
    Error::bad_input(say!("This is computed by a formula, and not drawn with compass and straightedge."))
}

/// The length of the name that a text starts with: letters and digits, indices and primes.
pub fn name_length(text: &str) -> usize {
    if !text.starts_with(char::is_alphabetic) {
        return 0;
    }
    let mut rest = text;
    loop {
        rest = rest.trim_start_matches(|c: char| c.is_alphanumeric() && !"²³".contains(c) || is_prime(c));
        rest = match (rest.strip_prefix("_{").and_then(|inside| inside.split_once('}')), rest.strip_prefix('_')) {
            (Some((_, after)), _) | (None, Some(after)) => after,
            (None, None) => return text.len() - rest.len(),
        };
    }
}

pub fn parse(text: &str) -> Result<Expression> {
    if text.len() > LONGEST {
        return Err(Error::over_limit(say!(
            "The command is over the limit of {limit} byte." | "The command is over the limit of {limit} bytes.",
            limit = LONGEST
        )));
    }
    let mut parser = Parser { rest: text, depth: 0 };
    let expression = parser.sum()?;
    if trimmed(parser.rest).is_empty() { Ok(expression) } else { Err(parser.unexpected()) }
}

struct Parser<'a> {
    rest: &'a str,
    depth: usize,
}

impl<'a> Parser<'a> {
    fn eat(&mut self, signs: &str) -> Option<char> {
        self.rest = trimmed_start(self.rest);
        let sign = self.rest.chars().next().filter(|&c| signs.contains(fold(c)))?;
        self.take(sign.len_utf8());
        Some(fold(sign))
    }

    fn take(&mut self, length: usize) -> &'a str {
        let taken;
        (taken, self.rest) = self.rest.split_at(length);
        taken
    }

    fn unexpected(&self) -> Error {
        match trimmed(self.rest) {
            "" => Error::bad_input(say!("The command ends too soon. Check its brackets.")),
            rest if rest.starts_with('=') => equation(),
            rest if rest.starts_with(';') => formula(),
            rest => Error::bad_input(say!("The command cannot be read from {rest} on.", rest = quoted(rest))),
        }
    }

    fn descend(&mut self) -> Result<()> {
        self.depth += 1;
        if self.depth > DEEPEST {
            return Err(Error::over_limit(say!(
                "Commands nest more than {limit} deep. Give a part a name.",
                limit = DEEPEST
            )));
        }
        Ok(())
    }

    fn operation(&mut self, sign: char, parts: [Expression; 2]) -> Result<Expression> {
        self.descend().map(|()| Expression::Operation(sign, parts.into()))
    }

    fn sum(&mut self) -> Result<Expression> {
        let outer = self.depth;
        self.descend()?;
        let mut sum = self.product()?;
        while let Some(sign) = self.eat("+-") {
            let term = self.product()?;
            sum = self.operation(sign, [sum, term])?;
        }
        self.depth = outer;
        Ok(sum)
    }

    fn product(&mut self) -> Result<Expression> {
        let is_negative = self.eat("-").is_some();
        let mut product = self.power()?;
        loop {
            let sign = self.eat("*/");
            if sign.is_none() && !self.rest.starts_with(|c: char| c.is_alphabetic() || c == '(') {
                break;
            }
            let factor = self.power()?;
            product = self.operation(if sign == Some('/') { '/' } else { '*' }, [product, factor])?;
        }
        if is_negative { self.operation('*', [Expression::Number(whole_number(-1)), product]) } else { Ok(product) }
    }

    fn power(&mut self) -> Result<Expression> {
        let base = self.atom()?;
        match self.eat("^²°") {
            Some('^') => {
                let exponent = self.atom()?;
                self.operation('^', [base, exponent])
            }
            Some('²') => self.operation('^', [base, Expression::Number(whole_number(2))]),
            Some(_) => self.operation('*', [base, Expression::Name("°".into())]),
            None => Ok(base),
        }
    }

    /// Up to and over the closing bracket.
    fn items(&mut self, close: &str) -> Result<Vec<Expression>> {
        let mut items = Vec::new();
        while self.eat(close).is_none() {
            if !items.is_empty() && self.eat(",|").is_none() {
                return Err(self.unexpected());
            }
            items.push(self.sum()?);
        }
        Ok(items)
    }

    fn number(&mut self) -> Result<Expression> {
        let decimal = Decimal::leading(self.rest.chars(), Setting::Command).ok_or_else(|| self.unexpected())?;
        let number = decimal.value(MOST_DIGITS).ok_or_else(|| self.unexpected())?;
        self.take(self.rest.chars().take(decimal.length).map(char::len_utf8).sum());
        Ok(Expression::Number(number))
    }

    fn atom(&mut self) -> Result<Expression> {
        match self.eat("({") {
            Some('(') => {
                let mut items = self.items(")")?;
                return Ok(if items.len() == 1 { items.remove(0) } else { Expression::Coordinates(items) });
            }
            Some(_) => return self.items("}").map(Expression::List),
            None => {}
        }
        if self.rest.starts_with(is_quote) {
            (_, self.rest) =
                quotation(self.rest).ok_or_else(|| Error::bad_input(say!("A quotation mark is never closed.")))?;
            return Ok(Expression::Text);
        }
        let name = self.take(name_length(self.rest));
        if name.is_empty() {
            return self.number();
        }
        Ok(match self.eat("([") {
            Some(open) => Expression::Call(names::command(name), self.items(if open == '(' { ")" } else { "]" })?),
            None => Expression::Name(names::label(name)),
        })
    }
}
