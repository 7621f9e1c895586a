//! The command line's computations, for the ES module.

use wasm_bindgen::prelude::*;

use super::Wording;
use crate::api::{
    Calculator, Check, Construction, Cosets, Number, Part, RadicalOptions, Radicals, Tower, parse_integers, parse_sides,
};
use crate::error::Error;
use crate::method::Method;

/// An infinite frame is the last.
fn export(
    construction: Construction,
    format: &str,
    frame: Option<f64>,
    chapter: Option<usize>,
    wording: &Wording,
) -> Result<Vec<u8>, Error> {
    let frame = frame.map(|frame| if frame.is_finite() { frame as usize } else { construction.frame_count() - 1 });
    construction
        .in_language(wording.language())
        .export(format.parse()?, frame.map(Part::Frame).or(chapter.map(Part::Chapter)).unwrap_or_default())
}

#[wasm_bindgen(js_name = runConstructFrom)]
pub fn construct_from(
    file: &[u8],
    claim: Option<String>,
    format: &str,
    frame: Option<f64>,
    chapter: Option<usize>,
    wording: &Wording,
) -> Result<Vec<u8>, Error> {
    export(Construction::read_claim(file, claim.as_deref())?, format, frame, chapter, wording)
}

#[wasm_bindgen(js_name = runCheck)]
pub fn check(file: &[u8], claim: Option<String>, format: &str, wording: &Wording) -> Result<String, Error> {
    Check::of_claim(file, claim.as_deref())?.in_language(wording.language()).export(format.parse()?)
}

#[wasm_bindgen(js_name = runConstruct)]
pub fn construct(
    n: &str,
    method: &str,
    chain: &str,
    format: &str,
    frame: Option<f64>,
    chapter: Option<usize>,
    wording: &Wording,
) -> Result<Vec<u8>, Error> {
    let construction = match method.parse()? {
        Method::Chain => Construction::along(parse_sides(n)?, &parse_integers(chain)?)?,
        method => Construction::new(parse_sides(n)?, method)?,
    };
    export(construction, format, frame, chapter, wording)
}

#[wasm_bindgen(js_name = runTower)]
pub fn tower(n: &str, safin: bool, expanded: bool, format: &str) -> Result<String, Error> {
    Tower::new(parse_sides(n)?)?.in_safins_form(safin).written_out(expanded).export(format.parse()?)
}

#[wasm_bindgen(js_name = runCosets)]
pub fn cosets(n: &str, chain: &str, view: &str, modulus: &str, format: &str) -> Result<String, Error> {
    Cosets::new(parse_sides(n)?, &parse_integers(chain)?)?
        .with_modulus(modulus.parse()?)
        .export(view.parse()?, format.parse()?)
}

/// With no format, it gives all the working.
#[wasm_bindgen(js_name = runRadicals)]
pub fn radicals(
    value: &str,
    method: &str,
    sides: Option<String>,
    chain: &str,
    tidy: bool,
    order: &str,
    format: Option<String>,
) -> Result<String, Error> {
    let sides = sides.map(|n| parse_sides(&n)).transpose()?;
    let options = RadicalOptions {
        method: method.parse()?,
        sides,
        chain: parse_integers(chain)?,
        tidy,
        order: parse_integers(order)?,
    };
    let radicals = Radicals::new(&value.parse()?, &options)?;
    format.map_or_else(|| Ok(radicals.working()), |format| radicals.export(format.parse()?))
}

#[wasm_bindgen(js_name = runMinpoly)]
pub fn minpoly(value: &str, working: bool, format: &str) -> Result<String, Error> {
    let x: Number = value.parse()?;
    let steps = if working { x.minimal_polynomial_working()? + "\n" } else { String::new() };
    Ok(steps + &x.minimal_polynomial()?.export(format.parse()?)?)
}

#[wasm_bindgen(js_name = runEval)]
pub fn evaluate(expression: &str, digits: Option<u32>) -> Result<String, Error> {
    digits.map_or_else(Calculator::default, Calculator::with_digits).evaluate(expression)
}
