//! The work that may take long. Each result is plain data or bytes, so that it can leave a worker.

use js_sys::Function;
use tsify::Ts;
use wasm_bindgen::prelude::*;

use super::to_js;
use crate::api::{Number, RadicalOptions, Radicals};
use crate::cyclotomic::{Cyclotomic, minimal};
use crate::error::Error;
use crate::geometry::Construction;
use crate::language::{self, Session, Value};
use crate::number::{Complex, Factors, is_constructible};
use crate::panels::calculator::{self, Answer, Brief};
use crate::scene::Film;
use crate::solve::{LARGEST_TIDY_COSINE, RadicalMethod, Solution, binnendyk, gauss};

#[wasm_bindgen]
extern "C" {
    /// Hears what is being done, and what fraction of it is behind.
    #[wasm_bindgen(typescript_type = "(activity: string, done: number) => void")]
    pub type Listener;
}

impl Listener {
    fn tell(&self, activity: &str, done: f64) {
        self.unchecked_ref::<Function>().call2(&JsValue::NULL, &activity.into(), &done.into()).ok();
    }
}

fn bytes(value: &impl serde::Serialize) -> Vec<u8> {
    postcard::to_allocvec(value).expect_throw("results hold only plain data")
}

/// For `Stage.ofFilm`.
#[wasm_bindgen(js_name = makeFilm)]
pub fn make_film(listener: &Listener, n: f64, method: &str, chain: &str) -> Result<Vec<u8>, Error> {
    if super::is_heavy(n as u64) {
        super::make_room(16 << 20);
    }
    listener.tell("Planning the lines and circles", 0.1);
    let construction = Construction::along(n as u64, method.parse()?, &language::parse_integers(chain)?)?;
    listener.tell("Carrying out the construction", 0.5);
    Ok(bytes(&Film::new(construction)?))
}

/// A saved construction: its n, method and chain, and then a film, unless those three say all.
#[wasm_bindgen(js_name = openFile, unchecked_return_type = "[string, string, string, Uint8Array | undefined]")]
pub fn open_file(listener: &Listener, file: &[u8]) -> Result<Vec<JsValue>, Error> {
    listener.tell("Checking every step", 0.3);
    let construction = crate::construction_file::read(file)?;
    let chain: Vec<String> = construction.origin.chain().iter().map(u64::to_string).collect();
    let names =
        [construction.n().to_string(), construction.origin.method().unwrap_or_default().to_string(), chain.join(",")]
            .map(JsValue::from);
    let film = if construction.origin.method().is_some() {
        JsValue::UNDEFINED
    } else {
        js_sys::Uint8Array::from(&bytes(&Film::new(construction)?)[..]).into()
    };
    Ok(names.into_iter().chain([film]).collect())
}

#[wasm_bindgen]
pub fn calculate(listener: &Listener, text: &str, digits: u32) -> Result<Ts<Answer>, Error> {
    listener.tell("Calculating", 0.1);
    let values = Session::default().run(text)?;
    let number = if let Some(Value::Number(x)) = values.last() { Some(calculator::facts(x, digits)?) } else { None };
    Ok(to_js(&Answer { exact: values.iter().map(Value::to_string).collect::<Vec<_>>().join(";\n"), number }))
}

fn minimal_polynomial(listener: &Listener, value: &str) -> Result<crate::cyclotomic::Polynomial, Error> {
    minimal::polynomial(&language::number(value)?, &|done| listener.tell("Finding the minimal polynomial", done))
}

#[wasm_bindgen(js_name = briefPolynomial)]
pub fn brief_polynomial(listener: &Listener, value: &str) -> Result<Ts<Brief>, Error> {
    Ok(to_js(&calculator::brief(&minimal_polynomial(listener, value)?)))
}

/// Hands over the text a piece at a time, since the whole may be longer than a string can be.
#[wasm_bindgen(js_name = writePolynomial)]
pub fn write_polynomial(
    listener: &Listener,
    value: &str,
    #[wasm_bindgen(unchecked_param_type = "(text: string) => void")] write: &Function,
) -> Result<(), Error> {
    let polynomial = minimal_polynomial(listener, value)?;
    for (i, piece) in polynomial.pieces().enumerate() {
        listener.tell("Writing out the digits", i as f64 / polynomial.0.len() as f64);
        write.call1(&JsValue::NULL, &piece.into()).ok();
    }
    Ok(())
}

/// For the constructor of `Formula`. `n` is Taylor's, or 0 for the least. `is_cosine` says that the value is cos(2π/n).
#[wasm_bindgen(js_name = makeFormula)]
#[expect(clippy::too_many_arguments, reason = "they are the fields of one form")]
pub fn make_formula(
    listener: &Listener,
    value: &str,
    method: &str,
    n: f64,
    is_cosine: bool,
    chain: &str,
    tidy: bool,
    order: &str,
) -> Result<Vec<u8>, Error> {
    let (method, n) = (method.parse()?, n as u64);
    // The tower needs only n, so it also serves where the number itself is past the largest conductor.
    if is_cosine
        && (method == RadicalMethod::Tower
            || method == RadicalMethod::Auto
                && is_constructible(n)
                && Factors::of(n).totient() > 2 * LARGEST_TIDY_COSINE as u64)
    {
        let decimal = Complex::root_of_unity(1, n, 256).re.significant(30).unwrap_or_default();
        return Ok(bytes(&(Solution::of_tower(n)?, decimal)));
    }
    let mut options = RadicalOptions { method, ..RadicalOptions::default() };
    match method {
        RadicalMethod::Taylor | RadicalMethod::Algebraic => {
            (options.sides, options.chain, options.tidy) =
                ((n > 0).then_some(n), language::parse_integers(chain)?, tidy);
        }
        RadicalMethod::Binnendyk => options.order = language::parse_integers(order)?,
        _ => {}
    }
    let radicals =
        Radicals::watched(&value.parse::<Number>()?, &options, &|activity, done| listener.tell(activity, done))?;
    Ok(bytes(&(radicals.solution, radicals.value)))
}

/// For `Stage.ofSizes`: each odd prime below 100, with its size by Gauss's method and by Binnendyk's formula.
#[wasm_bindgen(js_name = compareSizes)]
pub fn compare_sizes(listener: &Listener) -> Result<Vec<f64>, Error> {
    let mut rows = Vec::new();
    for p in (3..100u32).filter(|&p| Factors::of(p.into()).is_prime()) {
        listener.tell("Running Gauss’s method on each prime", f64::from(p) / 100.0);
        rows.extend([p.into(), gauss::solve(&Cyclotomic::root(1, p))?.size(), binnendyk::prime_size(u64::from(p) - 1)]);
    }
    Ok(rows)
}
