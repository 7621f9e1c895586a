//! The bindings that the element calls. They are private to this project and change with it.

mod commands;
mod exports;
pub mod jobs;
mod painter;
mod polygon;
mod prose;
mod stage;

pub use polygon::Polygon;
pub use prose::{Prose, Working};
pub use stage::Stage;

use serde::Serialize;
use serde::de::DeserializeOwned;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::error::Error;
use crate::geometry::Method;
use crate::group::Chain;
use crate::language;
use crate::number::{is_constructible, next_constructible, previous_constructible};

/// A refusal crosses as an `Error` named `Refusal`, so that the page can tell it from a fault. Its cause is its place
/// in the input, if it has one.
impl From<Error> for JsValue {
    fn from(error: Error) -> Self {
        let thrown = js_sys::Error::new(&error.to_string());
        thrown.set_name("Refusal");
        error.position().inspect(|&position| thrown.set_cause(&position.into()));
        thrown.into()
    }
}

pub fn to_js<T: Tsify + Serialize>(value: &T) -> Ts<T> {
    value.into_ts().expect_throw("results hold only plain data")
}

pub fn from_js<T: Tsify + DeserializeOwned>(value: Ts<T>) -> T
where
    T::JsType: Clone,
{
    value.to_rust().expect_throw("the page is checked against these types")
}

pub fn chain(n: f64, text: &str) -> Result<Chain, Error> {
    Chain::new(n as u64, &language::parse_integers(text)?)
}

/// Whether the construction takes long enough to belong in a worker.
pub fn is_heavy(n: u64) -> bool {
    is_constructible(n) && n.is_multiple_of(65537)
}

/// Counts up to 2^40 fit a JavaScript number.
#[derive(Serialize, Tsify)]
pub struct Sides {
    n: u64,
    constructible: bool,
    heavy: bool,
    previous: Option<u64>,
    next: Option<u64>,
}

#[wasm_bindgen(js_name = readSides)]
pub fn read_sides(text: &str) -> Result<Ts<Sides>, Error> {
    let n = language::parse_sides(text, 3)?;
    let (constructible, heavy) = (is_constructible(n), is_heavy(n));
    Ok(to_js(&Sides { n, constructible, heavy, previous: previous_constructible(n), next: next_constructible(n) }))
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
