//! One line of a script, taken apart.

use super::local_names::english_command;
use crate::error::{Error, Result, quoted};
use crate::typed::{Decimal, Setting, fold, is_prime, is_quote, is_space, quotation, trimmed, trimmed_start, unquoted};
use crate::typeset::say;

const DEEPEST: usize = 16;
const LONGEST_NAME: usize = 40;

#[derive(Clone, Debug, PartialEq)]
pub enum Term {
    /// A name, a number, or a word such as `upper`.
    Word(String),
    Quoted(String),
    Call(String, Vec<Term>),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Statement<'a> {
    Blank,
    Chapter(&'a str),
    Sides { number: &'a str, caption: &'a str },
    Definition { name: Option<String>, term: Term, caption: &'a str },
}

/// Whether a command states the polygon, and draws nothing.
pub fn is_claim(command: &str) -> bool {
    ["Polygon", "Side"].iter().any(|own| own.eq_ignore_ascii_case(command))
}

/// Whether a statement gives the number of sides.
pub fn gives_sides(statement: &Statement) -> bool {
    match statement {
        Statement::Sides { .. } => true,
        Statement::Definition { term: Term::Call(command, _), .. } => command.eq_ignore_ascii_case("Polygon"),
        _ => false,
    }
}

/// Whether a definition can have this name.
pub fn is_name(name: &str) -> bool {
    matches!(statement(&format!("{name} = O")), Ok(Statement::Definition { name: Some(read), .. }) if read == name)
}

fn is_in_name(c: char) -> bool {
    let is_accent = matches!(c, '\u{300}'..='\u{36f}' | '\u{900}'..='\u{eff}');
    c.is_alphanumeric() || is_accent || c == '_' || is_prime(c)
}

pub fn statement(line: &str) -> Result<Statement<'_>> {
    let line = trimmed(line);
    if let Some(title) = line.strip_prefix('#') {
        return Ok(Statement::Chapter(title.trim_start_matches('#')));
    } else if line.is_empty() || line.starts_with("//") {
        return Ok(Statement::Blank);
    }
    let (definition, caption) = match unquoted(line).find(|&(_, c)| fold(c) == ':') {
        Some((place, colon)) => (&line[..place], &line[place + colon.len_utf8()..]),
        None => (line, ""),
    };
    if caption.starts_with('=') {
        return Err(Error::bad_input(say!("A definition takes “=” alone. A colon starts the caption.")));
    }
    let definition = definition.trim_end_matches(|c| c == ';' || is_space(c));
    if let Some((_, number)) = definition.split_once('=').filter(|sides| trimmed(sides.0) == "n") {
        return Ok(Statement::Sides { number: trimmed(number), caption });
    }
    let mut parser = Parser { rest: definition };
    let (name, term) = match (parser.term(0)?, parser.eat("=")) {
        (Term::Word(name), Some(_)) if name.starts_with(char::is_alphabetic) => (Some(name), parser.term(0)?),
        (_, Some(_)) => {
            return Err(Error::bad_input(say!("Before “=” there must be a name that starts with a letter.")));
        }
        (term, None) => (None, term),
    };
    let rest = trimmed_start(parser.rest);
    match rest.chars().next() {
        None => Ok(Statement::Definition { name, term, caption }),
        Some(c) if ")]".contains(c) => Err(Error::bad_input(say!("There is one “{c}” too many.", c))),
        Some('#' | '/') => {
            Err(Error::bad_input(say!("A title or a comment needs a line of its own. Put a colon before a caption.")))
        }
        Some(_) => {
            let rest = quoted(rest);
            Err(Error::bad_input(say!("{rest} is left over. Put a colon before a caption, or # before a title.", rest)))
        }
    }
}

struct Parser<'a> {
    rest: &'a str,
}

impl<'a> Parser<'a> {
    /// Takes one of these signs, however it is spelled, and the spaces before it.
    fn eat(&mut self, signs: &str) -> Option<char> {
        self.rest = trimmed_start(self.rest);
        let sign = self.rest.chars().next().filter(|&c| signs.contains(fold(c)))?;
        self.rest = &self.rest[sign.len_utf8()..];
        Some(fold(sign))
    }

    fn take_while(&mut self, is_wanted: impl Fn(char) -> bool) -> &'a str {
        let (taken, rest) = self.rest.split_at(self.rest.find(|c| !is_wanted(c)).unwrap_or(self.rest.len()));
        self.rest = rest;
        taken
    }

    /// A decimal, a fraction, or whatever else starts as one does.
    fn numeral(&mut self) -> Option<&'a str> {
        let decimal = Decimal::leading(self.rest.chars(), Setting::Alone)?;
        let start = self.rest;
        self.rest = &start[start.chars().take(decimal.length).map(char::len_utf8).sum()..];
        self.take_while(|c| is_in_name(c) || "./".contains(fold(c)));
        Some(&start[..start.len() - self.rest.len()])
    }

    fn word(&mut self) -> Result<String> {
        let is_negative = self.eat("-").is_some();
        self.rest = trimmed_start(self.rest);
        let mut word: String = match self.numeral() {
            Some(numeral) => numeral.chars().map(fold).collect(),
            None => self.take_while(is_in_name).into(),
        };
        if word.is_empty() {
            return Err(Error::bad_input(match self.rest.chars().next() {
                Some('(' | '[') => say!("A point cannot be placed by coordinates. Find it with Intersect."),
                Some(c) => say!("A name or a command should stand where {c} does.", c = quoted(&c.to_string())),
                None => say!("The line ends where a name or a command should follow."),
            }));
        }
        if is_negative {
            word.insert(0, '-');
        }
        if let Some(index) = self.rest.strip_prefix('{').filter(|_| word.ends_with('_')) {
            self.rest = index;
            word += &format!("{{{}}}", self.take_while(|c| c.is_alphanumeric() || ",/".contains(c)));
            self.rest =
                self.rest.strip_prefix('}').ok_or_else(|| Error::bad_input(say!("An index needs its closing “}”.")))?;
            word += self.take_while(is_in_name);
        }
        if word.chars().count() > LONGEST_NAME {
            let message = say!(
                "The name {word} is over the limit of {limit} character."
                    | "The name {word} is over the limit of {limit} characters.",
                limit = LONGEST_NAME,
                word = quoted(&word)
            );
            return Err(Error::over_limit(message));
        }
        Ok(word)
    }

    fn term(&mut self, depth: usize) -> Result<Term> {
        self.rest = trimmed_start(self.rest);
        if self.rest.starts_with(is_quote) {
            let (text, rest) =
                quotation(self.rest).ok_or_else(|| Error::bad_input(say!("A quotation mark is never closed.")))?;
            self.rest = rest;
            return Ok(Term::Quoted(text.into()));
        }
        let word = self.word()?;
        let Some(open) = self.eat("([") else { return Ok(Term::Word(word)) };
        let command = english_command(&word).unwrap_or(&word).to_owned();
        if depth == DEEPEST {
            return Err(Error::over_limit(say!(
                "Commands nest more than {limit} deep. Give a part a name.",
                limit = DEEPEST
            )));
        }
        // As in Polygon({A, B, C}).
        let is_braced = self.eat("{").is_some();
        let mut inputs = vec![self.term(depth + 1)?];
        while self.eat(",").is_some() {
            inputs.push(self.term(depth + 1)?);
        }
        if is_braced && self.eat("}").is_none() {
            return Err(Error::bad_input(say!("A list of points needs commas between them, and “}” after them.")));
        }
        let close = if open == '[' { ']' } else { ')' };
        // A full-width bracket closes either kind.
        let closers = if open == '[' && !trimmed_start(self.rest).starts_with('）') { "]" } else { ")" };
        match self.eat(closers) {
            Some(_) => Ok(Term::Call(command, inputs)),
            None => Err(Error::bad_input(say!(
                "{word} needs commas between its inputs, and “{close}” after them.",
                word,
                close
            ))),
        }
    }
}
