//! Carries out the terms of a script that a program is still writing, so that it can ask where things lie.

use super::crossings::words_for;
use super::reader::{Reader, Value};
use super::syntax::{self, Statement, Term};
use crate::authored;
use crate::error::{Error, Result};
use crate::figure::{Sheet, Step};
use crate::typeset::Prose;

/// Whether the first definition uses a given, as that of every sound script does.
pub fn starts_from_givens(text: &str) -> bool {
    fn uses_given(term: &Term) -> bool {
        match term {
            Term::Word(name) | Term::Quoted(name) => ["O", "P_0", "unit"].contains(&authored::spelling(name).as_str()),
            Term::Call(_, inputs) => inputs.iter().any(uses_given),
        }
    }
    let first = text.lines().map(syntax::statement).find_map(|statement| match statement {
        Ok(Statement::Definition { term, .. }) => Some(uses_given(&term)),
        Ok(_) => None,
        Err(_) => Some(false),
    });
    first.unwrap_or(true)
}

pub struct Scratch<'a>(Reader<'a>);

impl<'a> Scratch<'a> {
    pub fn new(sheet: &'a mut Sheet) -> Self {
        Self(Reader::new(sheet, &[]))
    }

    pub fn sheet(&self) -> &Sheet {
        self.0.sheet
    }

    pub fn evaluate(&mut self, term: &str) -> Result<Value> {
        match syntax::statement(term)? {
            Statement::Definition { term, .. } => self.0.evaluate(&term, None),
            _ => Err(Error::bad_input(Prose::plain(term))),
        }
    }

    pub fn bind(&mut self, name: &str, value: Value) -> Result<()> {
        self.0.bind(name, value);
        if let Value::Point(point) = value {
            self.0.manuscript.labels.insert(point, authored::label(name)?.into());
        }
        Ok(())
    }

    /// Whether a point of a curve's line lies within the segment or the ray, if the curve is one.
    pub fn holds(&self, curve: Value, point: Value) -> bool {
        self.0.holds(curve, point.id())
    }

    /// The words that choose side 0 and side 1, unless the curves have only one point in common.
    pub fn words(&mut self, curves: [Value; 2]) -> Result<Option<[&'static str; 2]>> {
        let of = curves.map(Value::id);
        if of.iter().all(|&curve| self.sheet().is_line(curve)) {
            return Ok(None);
        }
        let both = [self.0.add(Step::Meet { of, side: 0 }, true)?, self.0.add(Step::Meet { of, side: 1 }, true)?];
        let words = words_for(self.sheet(), both).first().copied();
        self.0.sheet.erase_from(both[0]);
        Ok(words)
    }
}
