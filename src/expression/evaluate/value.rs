//! What an expression can stand for, and how GAP would print and order it.

use std::cmp::Ordering;
use std::fmt;

use num_bigint::BigInt;
use num_rational::BigRational;

use super::inexact::{Inexact, Recipe};
use crate::cyclotomic::Cyclotomic;
use crate::error::{Error, Result};

/// Everything that walks a tree recurses, and wasm has a small stack.
pub const DEEPEST: usize = 200;
/// In bytes.
const LARGEST_LIST: u64 = 400_000_000;

/// A number with no exact form is printed with so many.
pub const INEXACT_DIGITS: u32 = 30;

/// The variants stand in the order that `<` gives them.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Value {
    Number(Cyclotomic),
    /// This number times π: an angle.
    TimesPi(Cyclotomic),
    Inexact(Inexact),
    /// The image of each point from 0, with no fixed points at the end.
    Permutation(Vec<usize>),
    True,
    False,
    Fail,
    List(List),
    Text(String),
    /// By name.
    Record(Vec<(String, Value)>),
    /// Something that can only be printed: a decimal, a polynomial, a function's name.
    Word(String),
}

#[derive(Clone, Debug)]
pub struct List {
    pub items: Vec<Value>,
    /// It prints as `[ 1 .. 5 ]`.
    pub is_range: bool,
}

impl PartialEq for List {
    fn eq(&self, other: &Self) -> bool {
        self.items == other.items
    }
}

impl Eq for List {}

impl Ord for List {
    fn cmp(&self, other: &Self) -> Ordering {
        self.items.cmp(&other.items)
    }
}

impl PartialOrd for List {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Value {
    pub fn integer(value: impl Into<BigInt>) -> Self {
        Self::Number(Cyclotomic::integer(value))
    }

    pub fn list(items: impl IntoIterator<Item = Self>) -> Self {
        Self::List(List { items: items.into_iter().collect(), is_range: false })
    }

    pub fn record(mut components: Vec<(String, Self)>) -> Self {
        components.sort_by(|a, b| a.0.cmp(&b.0));
        Self::Record(components)
    }

    pub fn permutation(mut images: Vec<usize>) -> Self {
        while images.last().is_some_and(|&image| image + 1 == images.len()) {
            images.pop();
        }
        Self::Permutation(images)
    }

    fn parts(&self) -> impl Iterator<Item = &Self> {
        let items = if let Self::List(list) = self { &list.items[..] } else { &[] };
        let components = if let Self::Record(components) = self { &components[..] } else { &[] };
        items.iter().chain(components.iter().map(|component| &component.1))
    }

    /// About how many bytes it takes.
    pub fn weight(&self) -> u64 {
        match self {
            Self::Number(number) | Self::TimesPi(number) => number.weight(),
            Self::Permutation(images) => 64 + 8 * images.len() as u64,
            Self::Text(text) | Self::Word(text) => 64 + text.len() as u64,
            _ => 64 + self.parts().map(Self::weight).sum::<u64>(),
        }
    }

    fn depth(&self) -> usize {
        self.parts().map(|part| 1 + part.depth()).max().unwrap_or(0)
    }

    /// Gathers the parts of a list or a sum, and stops as soon as they are too large or too deep to hold.
    pub fn gather(parts: &mut dyn Iterator<Item = Result<Self>>) -> Result<Vec<Self>> {
        let (mut gathered, mut weight) = (Vec::new(), 0);
        for part in parts {
            let part = part?;
            weight += part.weight();
            if weight > LARGEST_LIST {
                return Err(Error::over_limit(format!(
                    "The parts of that expression are too large: the limit is {} MB.",
                    LARGEST_LIST / 1_000_000
                )));
            } else if part.depth() >= DEEPEST {
                return Err(Error::over_limit(format!(
                    "The lists are nested too deeply: the limit is {DEEPEST} levels."
                )));
            }
            gathered.push(part);
        }
        Ok(gathered)
    }

    /// An error that says what was wanted in its place.
    pub fn mismatch(&self, wanted: &str) -> Error {
        let found = match self {
            Self::Number(number) if number.conductor() > 1 => "an irrational number",
            Self::Number(number) if number.is_integral() => "an integer outside that range",
            Self::Number(_) => "a fraction",
            Self::TimesPi(_) => return not_cyclotomic(),
            Self::Inexact(x) if x.is_past_limit => return Error::over_limit(&*x.reason),
            Self::Inexact(x) => return Error::bad_input(format!("{} An exact number is needed here.", x.reason)),
            Self::Permutation(_) => "a permutation",
            Self::True | Self::False => "a truth value",
            Self::Fail => "fail",
            Self::List(_) => "a list",
            Self::Text(_) => "a string",
            Self::Record(_) => "a record",
            Self::Word(_) => "a name or a printed form",
        };
        let found = if wanted.contains("integer") { found } else { found.trim_end_matches(" outside that range") };
        Error::bad_input(format!("Expected {wanted}, but found {found}."))
    }

    pub fn as_number(&self) -> Result<&Cyclotomic> {
        if let Self::Number(number) = self { Ok(number) } else { Err(self.mismatch("a number")) }
    }

    /// Any number, exact or not.
    pub fn as_inexact(&self) -> Result<Inexact> {
        if let Self::Inexact(x) = self { Ok(x.clone()) } else { self.as_number().map(|x| x.clone().into()) }
    }

    /// The same, or a multiple of π.
    pub fn with_pi(&self) -> Result<Inexact> {
        match self {
            Self::TimesPi(x) => Inexact::new(Recipe::Product([x.clone().into(), Inexact::new(Recipe::Pi)?])),
            _ => self.as_inexact(),
        }
    }

    /// The first number within it that has no exact form.
    pub fn first_inexact(&self) -> Option<&Inexact> {
        if let Self::Inexact(x) = self { Some(x) } else { self.parts().find_map(Self::first_inexact) }
    }

    pub fn as_rational(&self) -> Result<BigRational> {
        self.as_number().ok().and_then(Cyclotomic::to_rational).ok_or_else(|| self.mismatch("a rational number"))
    }

    pub fn as_integer(&self) -> Result<BigInt> {
        self.as_rational()
            .ok()
            .filter(BigRational::is_integer)
            .map(|r| r.to_integer())
            .ok_or_else(|| self.mismatch("an integer"))
    }

    /// A count or a position, from `least` to 2^32 − 1.
    pub fn as_count(&self, least: u32) -> Result<u32> {
        let count = self.as_integer().ok().and_then(|integer| u32::try_from(integer).ok());
        count
            .filter(|&count| count >= least)
            .ok_or_else(|| self.mismatch(&format!("an integer from {least} to 2^32 − 1")))
    }

    pub fn as_list(&self) -> Result<&[Self]> {
        if let Self::List(list) = self { Ok(&list.items) } else { Err(self.mismatch("a list")) }
    }
}

pub fn not_cyclotomic() -> Error {
    Error::bad_input(
        "π, e and ° are not cyclotomic numbers. They can stand only in an angle or a power, as in cos(2*pi/17), \
         cos(360°/17) or e^(2*pi*i/5).",
    )
}

impl From<bool> for Value {
    fn from(truth: bool) -> Self {
        if truth { Self::True } else { Self::False }
    }
}

impl From<Option<Value>> for Value {
    fn from(value: Option<Value>) -> Self {
        value.unwrap_or(Self::Fail)
    }
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Number(number) => number.fmt(f),
            Self::TimesPi(number) => match number.to_rational() {
                Some(share) => {
                    let factor = format!("{}*", share.numer());
                    f.write_str(match factor.as_str() {
                        "1*" => "",
                        "-1*" => "-",
                        factor => factor,
                    })?;
                    if share.is_integer() { f.write_str("pi") } else { write!(f, "pi/{}", share.denom()) }
                }
                None => write!(f, "({number})*pi"),
            },
            Self::Inexact(x) => f.write_str(&x.decimal(INEXACT_DIGITS).unwrap_or("fail".into())),
            Self::Permutation(images) if images.is_empty() => f.write_str("()"),
            Self::Permutation(images) => {
                let mut seen = vec![false; images.len()];
                for start in 0..images.len() {
                    let mut point = start;
                    while images[point] != point && !std::mem::replace(&mut seen[point], true) {
                        write!(f, "{}{}", if point == start { "(" } else { "" }, point + 1)?;
                        point = images[point];
                        f.write_str(if point == start { ")" } else { "," })?;
                    }
                }
                Ok(())
            }
            Self::True => f.write_str("true"),
            Self::False => f.write_str("false"),
            Self::Fail => f.write_str("fail"),
            Self::List(List { items, is_range: true }) if items.len() > 1 => {
                write!(f, "[ {} .. {} ]", items[0], items[items.len() - 1])
            }
            Self::List(list) => {
                f.write_str("[ ")?;
                list.items
                    .iter()
                    .enumerate()
                    .try_for_each(|(i, item)| write!(f, "{}{item}", if i > 0 { ", " } else { "" }))?;
                f.write_str(" ]")
            }
            Self::Text(text) => write!(f, "\"{text}\""),
            Self::Record(components) => {
                f.write_str("rec( ")?;
                let component = |(i, (name, value)): (usize, &(String, Self))| {
                    write!(f, "{}{name} := {value}", if i > 0 { ", " } else { "" })
                };
                components.iter().enumerate().try_for_each(component)?;
                f.write_str(" )")
            }
            Self::Word(word) => f.write_str(word),
        }
    }
}
