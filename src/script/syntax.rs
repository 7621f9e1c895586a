//! One line of a script, taken apart.

use std::iter::Peekable;
use std::str::Chars;

use super::local_names::english_command;
use crate::error::{Error, Result, quoted};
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

fn is_quote(c: char) -> bool {
    matches!(c, '"' | '“' | '”' | '„')
}

/// Word processors and web pages leave zero-width characters behind.
pub fn is_space(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{2060}' | '\u{feff}')
}

fn is_in_name(c: char) -> bool {
    let is_accent = matches!(c, '\u{300}'..='\u{36f}' | '\u{900}'..='\u{eff}');
    c.is_alphanumeric() || is_accent || "_'’‘′´".contains(c)
}

pub fn statement(line: &str) -> Result<Statement<'_>> {
    let line = line.trim_matches(is_space);
    if let Some(title) = line.strip_prefix('#') {
        return Ok(Statement::Chapter(title.trim_start_matches('#')));
    } else if line.is_empty() || line.starts_with("//") {
        return Ok(Statement::Blank);
    }
    let mut is_quoted = false;
    let opens_caption = |c: char| {
        is_quoted ^= is_quote(c);
        matches!(c, ':' | '：') && !is_quoted
    };
    let (definition, caption) = line.split_once(opens_caption).unwrap_or((line, ""));
    if caption.starts_with('=') {
        return Err(Error::bad_input(say!("A definition takes “=” alone. A colon starts the caption.")));
    }
    let definition = definition.trim_end_matches(|c| c == ';' || is_space(c));
    if let Some((_, number)) = definition.split_once('=').filter(|sides| sides.0.trim_matches(is_space) == "n") {
        return Ok(Statement::Sides { number: number.trim_matches(is_space), caption });
    }
    let mut reader = Reader(definition.chars().peekable());
    let (name, term) = match (reader.term(0)?, reader.next_if(|c| c == '=')) {
        (Term::Word(name), Some(_)) if name.starts_with(char::is_alphabetic) => (Some(name), reader.term(0)?),
        (_, Some(_)) => {
            return Err(Error::bad_input(say!("Before “=” there must be a name that starts with a letter.")));
        }
        (term, None) => (None, term),
    };
    match reader.next_if(|_| true) {
        None => Ok(Statement::Definition { name, term, caption }),
        Some(c) if ")]".contains(c) => Err(Error::bad_input(say!("There is one “{c}” too many.", c))),
        Some('#' | '/') => {
            Err(Error::bad_input(say!("A title or a comment needs a line of its own. Put a colon before a caption.")))
        }
        Some(c) => {
            let rest = quoted(&[c].into_iter().chain(reader.0).collect::<String>());
            Err(Error::bad_input(say!("{rest} is left over. Put a colon before a caption, or # before a title.", rest)))
        }
    }
}

struct Reader<'a>(Peekable<Chars<'a>>);

impl Reader<'_> {
    fn next_if(&mut self, is_wanted: impl Fn(char) -> bool) -> Option<char> {
        while self.0.next_if(|&c| is_space(c)).is_some() {}
        self.0.next_if(|&c| is_wanted(c))
    }

    fn take_while(&mut self, is_wanted: impl Fn(char) -> bool) -> String {
        std::iter::from_fn(|| self.0.next_if(|&c| is_wanted(c))).collect()
    }

    fn word(&mut self) -> Result<String> {
        let is_negative = self.next_if(|c| "-−".contains(c)).is_some();
        let Some(first) = self.next_if(is_in_name) else {
            return Err(Error::bad_input(match self.0.peek() {
                Some('(' | '[') => say!("A point cannot be placed by coordinates. Find it with Intersect."),
                Some(c) => say!("A name or a command should stand where {c} does.", c = quoted(&c.to_string())),
                None => say!("The line ends where a name or a command should follow."),
            }));
        };
        let mut word =
            format!("{first}{}", self.take_while(|c| is_in_name(c) || first.is_ascii_digit() && "./".contains(c)));
        if is_negative {
            word.insert(0, '-');
        }
        if word.ends_with('_') && self.0.next_if_eq(&'{').is_some() {
            word += &format!("{{{}}}", self.take_while(|c| c.is_alphanumeric() || ",/".contains(c)));
            self.0.next_if_eq(&'}').ok_or_else(|| Error::bad_input(say!("An index needs its closing “}”.")))?;
            word += &self.take_while(is_in_name);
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
        if self.next_if(is_quote).is_some() {
            let text = self.take_while(|c| !is_quote(c));
            self.0.next().ok_or_else(|| Error::bad_input(say!("A quotation mark is never closed.")))?;
            return Ok(Term::Quoted(text));
        }
        let word = self.word()?;
        let Some(open) = self.next_if(|c| "([（".contains(c)) else { return Ok(Term::Word(word)) };
        let command = english_command(&word).unwrap_or(&word).to_owned();
        if depth == DEEPEST {
            return Err(Error::over_limit(say!(
                "Commands nest more than {limit} deep. Give a part a name.",
                limit = DEEPEST
            )));
        }
        // As in Polygon({A, B, C}).
        let is_braced = self.next_if(|c| c == '{').is_some();
        let mut inputs = vec![self.term(depth + 1)?];
        while self.next_if(|c| ",，".contains(c)).is_some() {
            inputs.push(self.term(depth + 1)?);
        }
        if is_braced && self.next_if(|c| c == '}').is_none() {
            return Err(Error::bad_input(say!("A list of points needs commas between them, and “}” after them.")));
        }
        let close = if open == '[' { ']' } else { ')' };
        match self.next_if(|c| c == close || c == '）') {
            Some(_) => Ok(Term::Call(command, inputs)),
            None => Err(Error::bad_input(say!(
                "{word} needs commas between its inputs, and “{close}” after them.",
                word,
                close
            ))),
        }
    }
}
