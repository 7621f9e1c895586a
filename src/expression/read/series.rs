//! Finite sums and products, as GAP, Mathematica, SymPy, Maxima and PARI/GP write them. LaTeX's become GAP's.

use super::syntax::{Form, Tree};
use crate::error::{Error, Result};

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Sum,
    Product,
    List,
}

/// The values that the variable takes.
pub enum Domain<'a> {
    List(&'a Tree),
    /// The first is 1 unless it is given, and so is the step.
    Range {
        first: Option<&'a Tree>,
        last: &'a Tree,
        step: Option<&'a Tree>,
    },
}

pub struct Series<'a> {
    pub domain: Domain<'a>,
    /// The variable, and the term. Without them the terms are the domain's own values.
    pub rule: Option<(&'a str, &'a Tree)>,
}

pub fn kind(name: &str) -> Option<Kind> {
    match name {
        "Sum" | "sum" | "summation" | "Total" => Some(Kind::Sum),
        "Product" | "product" | "prod" => Some(Kind::Product),
        "List" | "Table" => Some(Kind::List),
        _ => None,
    }
}

/// A term, and then the variable with its limits.
fn over<'a>(term: &'a Tree, limits: &'a [Tree]) -> Option<Series<'a>> {
    let [Tree { form: Form::Name(variable), .. }, limits @ ..] = limits else { return None };
    let domain = match limits {
        [list @ Tree { form: Form::List(_), .. }] => Domain::List(list),
        [last] => Domain::Range { first: None, last, step: None },
        [first, last] => Domain::Range { first: Some(first), last, step: None },
        [first, last, step] => Domain::Range { first: Some(first), last, step: Some(step) },
        _ => return None,
    };
    Some(Series { domain, rule: Some((variable, term)) })
}

pub fn read<'a>(name: &str, arguments: &'a [Tree]) -> Result<Series<'a>> {
    let series = match arguments {
        [list] => Some(Series { domain: Domain::List(list), rule: None }),
        [first, second] => match &second.form {
            Form::Function(variable, term) => {
                Some(Series { domain: Domain::List(first), rule: Some((variable, term)) })
            }
            Form::List(limits) => over(first, limits),
            Form::Cycles(cycles) if cycles.len() == 1 => over(first, &cycles[0]),
            _ => None,
        },
        [Tree { form: Form::Compare(relations, sides, _), .. }, last, term] if relations[..] == ["="] => {
            match &sides[0].form {
                Form::Name(variable) => Some(Series {
                    domain: Domain::Range { first: Some(&sides[1]), last, step: None },
                    rule: Some((variable, term)),
                }),
                _ => None,
            }
        }
        [term, limits @ ..] if limits.len() == 3 => over(term, limits),
        _ => None,
    };
    series.ok_or_else(|| {
        Error::bad_input(format!(
            "{name} takes one variable, as in {name}([1..6], k -> k^2) or {name}(k^2, (k, 1, 6))."
        ))
    })
}
