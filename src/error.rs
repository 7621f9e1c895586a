//! The one error type.

use crate::typeset::{Prose, ToProse, alternatives, say};

/// Why a request was refused.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The input could not be understood, or names nothing.
    BadInput,
    /// The input is understood, and what it asks for does not exist.
    Impossible,
    /// The answer exists, and is too large to compute or to show.
    OverLimit,
}

/// A refusal. It displays as a sentence that names the cause.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{message}")]
pub struct Error {
    kind: ErrorKind,
    message: Prose,
    position: Option<usize>,
    line: Option<usize>,
}

pub(crate) type Result<T> = std::result::Result<T, Error>;

impl Error {
    /// Why the request was refused.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// Where in the input the fault lies, counted in characters from 0.
    pub fn position(&self) -> Option<usize> {
        self.position
    }

    /// The line of a script or a file at which the fault lies, counted from 1.
    pub fn line(&self) -> Option<usize> {
        self.line
    }

    /// What it says, in a language.
    pub fn in_language(&self, language: &crate::typeset::Language) -> String {
        language.text(&self.message)
    }

    pub(crate) fn message(&self) -> &Prose {
        &self.message
    }

    /// Names the line, in the message too.
    pub(crate) fn on_line(self, line: usize) -> Self {
        Self { message: say!("Line {line}: {fault}", fault = self.message, line), line: Some(line), ..self }
    }

    /// The same kind of refusal, in other words.
    pub(crate) fn reworded(self, reword: impl FnOnce(Prose) -> Prose) -> Self {
        Self { message: reword(self.message), ..self }
    }

    /// A fault in the syntax. The message is a clause, which the place completes.
    pub(crate) fn syntax(clause: impl std::fmt::Display, position: usize) -> Self {
        Self::bad_input(format!("{clause} at character {}.", position + 1)).at(position)
    }

    /// Sets the place, unless a more exact one is known.
    pub(crate) fn at(self, position: usize) -> Self {
        Self { position: self.position.or(Some(position)), ..self }
    }

    pub(crate) fn bad_input(message: impl ToProse) -> Self {
        Self { kind: ErrorKind::BadInput, message: message.to_prose(), position: None, line: None }
    }

    pub(crate) fn impossible(message: impl ToProse) -> Self {
        Self { kind: ErrorKind::Impossible, message: message.to_prose(), position: None, line: None }
    }

    pub(crate) fn over_limit(message: impl ToProse) -> Self {
        Self { kind: ErrorKind::OverLimit, message: message.to_prose(), position: None, line: None }
    }
}

/// The user's own text in quotation marks, cut short and freed of control characters, for use in a message.
pub(crate) fn quoted(text: &str) -> Prose {
    const LONGEST: usize = 40;
    let shown: String = text.chars().take(LONGEST).map(|c| if c.is_control() { ' ' } else { c }).collect();
    let rest = if text.chars().nth(LONGEST).is_some() { "…" } else { "" };
    // Translators: something that the user typed, in this language's quotation marks.
    say!("“{text}”", text = shown + rest)
}

/// The option that the user named, in any case. `unknown` says that there is none of that name, which it gets in quotes.
pub(crate) fn choose<T: Copy>(name: &str, options: &[(&str, T)], unknown: fn(Prose) -> Prose) -> Result<T> {
    let found = options.iter().find(|option| name.trim().eq_ignore_ascii_case(option.0));
    found.map(|option| option.1).ok_or_else(|| {
        let options = alternatives(options.iter().map(|option| option.0));
        Error::bad_input(unknown(quoted(name)).then(say!("Choose {options}.", options)))
    })
}

/// The name that [`choose`] reads for an option.
pub(crate) fn name_of<T: PartialEq>(option: T, options: &[(&'static str, T)]) -> &'static str {
    options.iter().find(|entry| entry.1 == option).map_or("", |entry| entry.0)
}

/// The candidate that a slip of the fingers or of the shift key would have made into this word.
pub(crate) fn nearest<'a>(word: &str, candidates: impl Iterator<Item = &'a str>) -> Option<&'a str> {
    let plain = |name: &str| name.replace('_', "").to_ascii_lowercase();
    let word = plain(word);
    let distances = candidates.map(|candidate| (strsim::osa_distance(&word, &plain(candidate)), candidate));
    let (distance, candidate) = distances.min_by_key(|entry| entry.0)?;
    (distance <= word.chars().count().div_euclid(2).min(3)).then_some(candidate)
}
