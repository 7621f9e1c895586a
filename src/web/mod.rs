//! The bindings that the element calls. They are private to this project and change with it.

mod painter;
mod stage;

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::error::Error;
use crate::geometry::{Construction, Method};
use crate::language;
use crate::number::{is_constructible, next_constructible, previous_constructible};
use crate::scene::Film;
use crate::solve::tower::Tower;

/// A refusal crosses as an `Error` named `Refusal`, so that the page can tell it from a fault.
impl From<Error> for JsValue {
    fn from(error: Error) -> Self {
        let thrown = js_sys::Error::new(&error.to_string());
        thrown.set_name("Refusal");
        error.position().inspect(|&position| thrown.set_cause(&position.into()));
        thrown.into()
    }
}

fn to_js<T: Tsify + Serialize>(value: &T) -> Ts<T> {
    value.into_ts().expect_throw("results hold only plain data")
}

/// Counts up to 2^40 fit a JavaScript number.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Sides {
    n: u64,
    constructible: bool,
    /// The construction takes long enough to belong in a worker.
    heavy: bool,
    previous: Option<u64>,
    next: Option<u64>,
}

#[wasm_bindgen(js_name = readSides)]
pub fn read_sides(text: &str) -> Result<Ts<Sides>, Error> {
    let n = language::parse_sides(text, 3)?;
    let constructible = is_constructible(n);
    let heavy = constructible && n.is_multiple_of(65537);
    Ok(to_js(&Sides { n, constructible, heavy, previous: previous_constructible(n), next: next_constructible(n) }))
}

/// The method's own spelling.
#[wasm_bindgen(js_name = readMethod)]
pub fn read_method(text: &str) -> Result<String, Error> {
    Ok(text.parse::<Method>()?.to_string())
}

/// Tells the page what is being done, and what fraction of the whole is behind.
fn report(progress: &js_sys::Function, activity: &str, done: f64) {
    progress.call2(&JsValue::NULL, &activity.into(), &done.into()).ok();
}

/// A film as bytes, which pass from a worker to the page without being copied.
#[wasm_bindgen(js_name = makeFilm)]
pub fn make_film(
    n: f64,
    method: &str,
    #[wasm_bindgen(unchecked_param_type = "(activity: string, done: number) => void")] progress: &js_sys::Function,
) -> Result<Vec<u8>, Error> {
    report(progress, "Finding the periods", 0.05);
    let tower = Tower::new(n as u64)?;
    report(progress, "Planning the lines and circles", 0.2);
    let construction = Construction::from_tower(tower, method.parse()?)?;
    report(progress, "Carrying out the construction", 0.45);
    Ok(postcard::to_allocvec(&Film::new(construction)?).expect_throw("a film holds only plain data"))
}
