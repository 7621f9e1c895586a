use std::fmt;
use std::io::{BufRead, Write};

use super::Format;
use crate::error::Error;
use crate::expression;
use crate::expression::statements;
use crate::typed::encoding;
use crate::{cyclotomic, export};

/// An exact cyclotomic number: a sum of roots of unity with rational coefficients.
///
/// It parses from any expression of the calculator's language, and displays as GAP prints it.
///
/// ```
/// let x: cyclotome::Number = "cos(2π/5)".parse()?;
/// assert_eq!(x.to_string(), "1/2*E(5)+1/2*E(5)^4");
/// assert_eq!(x, "(sqrt(5) - 1)/4".parse()?);
/// assert_eq!(x.decimal(6)?, "0.309017");
/// assert_eq!(x.minimal_polynomial()?.to_string(), "4*x^2 + 2*x - 1");
/// # Ok::<(), cyclotome::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Number(pub(super) cyclotomic::Cyclotomic);

impl Number {
    /// The least n such that the number is a sum of n-th roots of unity.
    pub fn conductor(&self) -> u64 {
        self.0.conductor().into()
    }

    /// The real and the imaginary part, each correctly rounded to this many significant digits.
    pub fn decimal(&self, digits: u32) -> Result<String, Error> {
        self.0.decimal(digits)
    }

    /// As text, the working of Gürtaş's method for the minimal polynomial, if the number is cos(2πk/n) or twice that.
    pub fn minimal_polynomial_working(&self) -> Result<String, Error> {
        let cosine = self.0.plus(&self.0)?.as_twice_cosine().or(self.0.as_twice_cosine()).filter(|&(_, n)| n >= 3);
        let only =
            || Error::impossible("Gürtaş’s method is for cos(2πk/n) with n at least 3. No other number has a working.");
        Ok(export::polynomial::working_text(cosine.ok_or_else(only)?.1.into()))
    }

    /// The polynomial of least degree that has the number as a root.
    pub fn minimal_polynomial(&self) -> Result<Polynomial, Error> {
        cyclotomic::minimal::polynomial(&self.0, &|_| ()).map(Polynomial)
    }
}

impl std::str::FromStr for Number {
    type Err = Error;

    fn from_str(expression: &str) -> Result<Self, Error> {
        expression::number(expression).map(Self)
    }
}

impl fmt::Display for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// A polynomial in x whose coefficients are integers with no common factor, the first of them positive.
///
/// It displays in a form that PARI/GP reads.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Polynomial(cyclotomic::Polynomial);

impl Polynomial {
    /// The highest power of x.
    pub fn degree(&self) -> usize {
        self.0.degree()
    }

    /// As text that PARI/GP reads, as LaTeX, or as JSON with the coefficients from the constant term up.
    pub fn export(&self, format: Format) -> Result<String, Error> {
        match format {
            Format::Text => Ok(format!("{self}\n")),
            Format::Gp => Ok(self.0.pieces_for_gp().chain(["\n".into()]).collect()),
            Format::Latex => Ok(self.0.tex().source() + "\n"),
            Format::Json => Ok(export::polynomial::json(&self.0)),
            _ => Err(format.unsupported("A polynomial", "text, latex, json and gp")),
        }
    }
}

impl fmt::Display for Polynomial {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// Evaluates the language of docs/language.md, and remembers the variables that `:=` sets.
#[derive(Clone, Debug, Default)]
pub struct Calculator {
    session: expression::Session,
    digits: Option<u32>,
}

impl Calculator {
    /// A calculator that answers with decimals of this many significant digits. The default one answers exactly.
    pub fn with_digits(digits: u32) -> Self {
        Self { digits: Some(digits), session: expression::Session::for_decimals() }
    }

    /// The values of the statements in `text`, on one line with semicolons between them.
    pub fn evaluate(&mut self, text: &str) -> Result<String, Error> {
        let shown = |value: &expression::Value| match self.digits {
            Some(digits) => expression::decimals(value, digits).map(|value| value.to_string()),
            None => Ok(value.to_string()),
        };
        Ok(self.session.run(text)?.iter().map(shown).collect::<Result<Vec<_>, _>>()?.join("; "))
    }

    /// What there is to say about the answers since this was last called, a sentence or two each: why a number has
    /// no exact form, or that GAP's order gave an answer which size would not.
    pub fn take_notes(&mut self) -> Vec<String> {
        self.session.notes.drain(..).map(|note| note.to_string()).collect()
    }

    /// Answers each line of `input` with one line, as it arrives. A line that fails gets `Error, ` and the reason.
    ///
    /// The input may be in UTF-8, UTF-16 or Windows-1252. A line that ends in a backslash runs on into the next.
    pub fn converse(&mut self, input: impl BufRead, output: impl Write) -> std::io::Result<()> {
        self.converse_with_notes(input, output, std::io::sink(), false)
    }

    /// The same, with each note as a line of `notes`. `by_statements` answers up to each semicolon instead, across
    /// lines, as GAP does, or else up to the end of each of GAP's answers.
    pub fn converse_with_notes(
        &mut self,
        mut input: impl BufRead,
        mut output: impl Write,
        mut notes: impl Write,
        by_statements: bool,
    ) -> std::io::Result<()> {
        let whole = encoding::utf16_order(input.fill_buf()?).is_some();
        let (mut bytes, mut pending, mut has_hinted) = (Vec::new(), String::new(), false);
        let mut answers = statements::Answers::default();
        loop {
            bytes.clear();
            let ended = if whole { input.read_to_end(&mut bytes)? } else { input.read_until(b'\n', &mut bytes)? } == 0;
            let mut entries = Vec::new();
            for line in encoding::decode(&bytes).lines() {
                if by_statements && answers.begins_one(line) {
                    entries.push(std::mem::take(&mut pending));
                }
                pending += line;
                if by_statements || line.trim_end().ends_with('\\') {
                    pending.push('\n');
                } else {
                    entries.push(std::mem::take(&mut pending));
                }
                while let Some(length) =
                    (by_statements && line.contains(';')).then(|| statements::first_length(&pending)).flatten()
                {
                    entries.push(pending.drain(..length).collect());
                }
            }
            entries.extend((ended && !pending.is_empty()).then(|| std::mem::take(&mut pending)));
            for entry in entries {
                let answer = self.evaluate(&entry).unwrap_or_else(|error| format!("Error, {error}"));
                if !(by_statements && answer.is_empty()) {
                    writeln!(output, "{answer}")?;
                }
                if !by_statements && !has_hinted && statements::seems_wrapped(&entry) {
                    has_hinted = true;
                    writeln!(
                        notes,
                        "Note: each line is read alone. For input that runs over lines, use eval --statements."
                    )?;
                }
                self.take_notes().iter().try_for_each(|note| writeln!(notes, "Note: {note}"))?;
            }
            if ended {
                return output.flush();
            }
        }
    }
}
