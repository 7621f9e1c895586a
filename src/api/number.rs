use std::fmt;
use std::io::BufRead;

use super::Format;
use crate::error::Error;
use crate::language::{self, encoding};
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

    /// The polynomial of least degree that has the number as a root.
    pub fn minimal_polynomial(&self) -> Result<Polynomial, Error> {
        cyclotomic::minimal::polynomial(&self.0, &|_| ()).map(Polynomial)
    }
}

impl std::str::FromStr for Number {
    type Err = Error;

    fn from_str(expression: &str) -> Result<Self, Error> {
        language::number(expression).map(Self)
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
            Format::Latex => Ok(self.0.tex() + "\n"),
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
    session: language::Session,
    digits: Option<u32>,
}

impl Calculator {
    /// A calculator that answers with decimals of this many significant digits. The default one answers exactly.
    pub fn with_digits(digits: u32) -> Self {
        Self { digits: Some(digits), ..Self::default() }
    }

    /// The values of the statements in `text`, on one line with semicolons between them.
    pub fn evaluate(&mut self, text: &str) -> Result<String, Error> {
        let shown = |value: &language::Value| match self.digits {
            Some(digits) => language::decimals(value, digits).map(|value| value.to_string()),
            None => Ok(value.to_string()),
        };
        Ok(self.session.run(text)?.iter().map(shown).collect::<Result<Vec<_>, _>>()?.join("; "))
    }

    /// Answers each line of `input` with one line, as it arrives. A line that fails gets `Error, ` and the reason.
    ///
    /// The input may be in UTF-8, UTF-16 or Latin-1. A line that ends in a backslash runs on into the next.
    pub fn converse(&mut self, mut input: impl BufRead, mut output: impl std::io::Write) -> std::io::Result<()> {
        let whole = encoding::utf16_order(input.fill_buf()?).is_some();
        let (mut bytes, mut pending) = (Vec::new(), String::new());
        loop {
            bytes.clear();
            let ended = if whole { input.read_to_end(&mut bytes)? } else { input.read_until(b'\n', &mut bytes)? } == 0;
            let text = if ended && !pending.is_empty() { "\n".into() } else { encoding::decode(&bytes) };
            for line in text.lines() {
                pending += line;
                if line.trim_end().ends_with('\\') {
                    pending.push('\n');
                    continue;
                }
                let answer =
                    self.evaluate(&std::mem::take(&mut pending)).unwrap_or_else(|error| format!("Error, {error}"));
                writeln!(output, "{answer}")?;
            }
            if ended {
                return output.flush();
            }
        }
    }
}
