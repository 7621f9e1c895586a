//! Reads the values of the element's attributes.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::to_js;
use crate::error::Error;
use crate::expression;
use crate::group::Chain;
use crate::method::Method;
use crate::number::{
    Factors, is_constructible, is_within_neusis, neusis_neighbours, next_constructible, previous_constructible,
};
use crate::solve::obstacle;

pub fn chain(n: f64, text: &str) -> Result<Chain, Error> {
    Chain::new(n as u64, &expression::parse_integers(text)?)
}

/// Whether the construction takes long enough to belong in a worker.
pub fn is_heavy(n: u64) -> bool {
    let is_slow = |prime: u64| prime > 100 && prime != 257 || prime % 5 == 1;
    is_within_neusis(n) && Factors::of(n).primes().any(is_slow)
}

/// Counts up to 2^40 fit a JavaScript number.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Sides {
    n: u64,
    constructible: bool,
    /// The method is to be tried: its tools can construct the polygon.
    possible: bool,
    /// Of the equations on the way to it.
    highest_degree: u64,
    /// The method `neusis` reaches it.
    within_neusis: bool,
    heavy: bool,
    /// The nearest n for the method's tools.
    previous: Option<u64>,
    next: Option<u64>,
}

#[wasm_bindgen(js_name = readSides)]
pub fn read_sides(text: &str, method: &str) -> Result<Ts<Sides>, Error> {
    let n = expression::parse_sides(text, 3)?;
    let (constructible, has_ruler) = (is_constructible(n), method.parse() == Ok(Method::Neusis));
    let [previous, next] =
        if has_ruler { neusis_neighbours(n) } else { [previous_constructible(n), next_constructible(n)] };
    let possible = constructible || has_ruler && obstacle::highest_degree(n) <= 5;
    Ok(to_js(&Sides {
        n,
        constructible,
        possible,
        highest_degree: obstacle::highest_degree(n),
        within_neusis: is_within_neusis(n),
        heavy: is_heavy(n),
        previous,
        next,
    }))
}

/// The keys of names that an author has typed, with spaces between them.
#[wasm_bindgen(js_name = readNames)]
pub fn read_names(text: &str) -> Vec<String> {
    text.split_whitespace().map(crate::typeset::name_key).collect()
}

/// The method's own spelling.
#[wasm_bindgen(js_name = readMethod)]
pub fn read_method(text: &str) -> Result<String, Error> {
    Ok(text.parse::<Method>()?.to_string())
}

/// The whole chain that the text starts, with commas between.
#[wasm_bindgen(js_name = readChain)]
pub fn read_chain(n: f64, text: &str) -> Result<String, Error> {
    Ok(chain(n, text)?.roots.iter().map(u64::to_string).collect::<Vec<_>>().join(","))
}
