//! Everything that the calculator says about a value.

use js_sys::Function;
use kurbo::Vec2;
use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::cyclotomic::{Cyclotomic, Polynomial, minimal, power_of_x};
use crate::error::Error;
use crate::expression::{self, Session, Value};
use crate::scene::chart;
use crate::typeset::{Prose, grouped, linear, say, tex};
use crate::web::jobs::Listener;
use crate::web::{Sealed, Stage, from_js, to_js};

/// More digits than this are offered as a download.
const MOST_DIGITS_SHOWN: u64 = 1500;
/// The most conjugates to plot, and the most terms to add up for them.
const MOST_PLOTTED: usize = 4096;
const MOST_PLOTTED_TERMS: usize = 8_000_000;

#[derive(Serialize, Tsify)]
pub struct Answer {
    /// As GAP prints it.
    exact: String,
    /// Unless the value is not a number.
    number: Option<Facts>,
    /// For a number with no exact form.
    decimal: Option<String>,
    notes: Vec<Sealed>,
    /// All the variables, if this set any.
    variables: Option<Vec<String>>,
}

#[derive(Serialize, Tsify)]
pub struct Facts {
    typeset: Option<Sealed>,
    decimal: String,
    /// A shorter way to write it, if it is a cosine.
    cosine: Option<Sealed>,
    conductor: u32,
    degree: usize,
    conjugates: Conjugates,
}

/// The number and then its conjugates, each as its real and imaginary parts. Empty if floats cannot hold them.
#[derive(Serialize, Deserialize, Tsify)]
pub struct Conjugates(Vec<(f64, f64)>);

fn facts(x: &Cyclotomic, digits: u32) -> Result<Facts, Error> {
    let conjugators = x.conjugators();
    let plotted = conjugators.iter().take(MOST_PLOTTED.min(1 + MOST_PLOTTED_TERMS / (1 + x.terms().len())));
    let mut conjugates: Vec<(f64, f64)> = plotted.map(|&k| x.rough(k).into()).collect();
    if !x.is_zero() && !(1e-100..1e100).contains(&conjugates.iter().map(|(re, im)| re.abs() + im.abs()).sum::<f64>()) {
        conjugates.clear();
    }
    let is_short = x.conductor() > 1 && x.denominator().bits() < 100 && x.widest() < 100;
    let typeset = is_short
        .then(|| Sealed::new(say!(r"{sum}, where $\zeta_{#n} = e^{2\pi i/#n}$", sum = x.tex(16), n = x.conductor())));
    Ok(Facts {
        typeset,
        cosine: x.plus(x)?.as_twice_cosine().filter(|_| x.conductor() > 1).map(|(k, n)| {
            let (top, bottom) = if n % 2 == 0 { (k, n / 2) } else { (2 * k, n) };
            Sealed::new(tex!(r"\cos\frac{#angle}{#bottom}", angle = linear([(top, r"\pi".into())]), bottom))
        }),
        decimal: x.decimal(digits)?,
        conductor: x.conductor(),
        degree: conjugators.len(),
        conjugates: Conjugates(conjugates),
    })
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Brief {
    prose: Sealed,
    is_whole: bool,
}

fn brief(polynomial: &Polynomial) -> Brief {
    if polynomial.digits() <= MOST_DIGITS_SHOWN {
        return Brief { prose: Sealed::new(polynomial.tex()), is_whole: true };
    }
    let (degree, leading) = (polynomial.degree(), &polynomial.0[polynomial.degree()]);
    let start = if leading.bits() < 100 {
        Prose::full_stop(linear([(leading, power_of_x(degree as u64))]) + r" + \cdots")
    } else {
        Prose::default()
    };
    Brief {
        prose: Sealed::new(start.then(say!(
            "Its {count} coefficient has about {digits} in all."
                | "Its {count} coefficients have about {digits} in all.",
            count = grouped(degree + 1),
            digits = say!("{length} digit" | "{length} digits", length = grouped(polynomial.digits()))
        ))),
        is_whole: false,
    }
}

/// `earlier` holds the entries that set the variables.
#[wasm_bindgen]
pub fn calculate(listener: &Listener, earlier: &str, text: &str, digits: u32) -> Result<Ts<Answer>, Error> {
    listener.tell(&say!("Calculating"), 0.1);
    let mut session = Session::default();
    session.run(earlier)?;
    (session.notes, session.has_assigned) = (Vec::new(), false);
    let values = session.run(text)?;
    let number = if let Some(Value::Number(x)) = values.last() { Some(facts(x, digits)?) } else { None };
    let decimal = match values.last() {
        Some(value @ (Value::Inexact(_) | Value::TimesPi(_))) => Some(value.with_pi()?.decimal(digits)?),
        _ => None,
    };
    let (exact, variables) = (
        values.iter().map(Value::to_string).collect::<Vec<_>>().join(";\n"),
        session.has_assigned.then(|| session.names()),
    );
    Ok(to_js(&Answer { exact, number, decimal, variables, notes: Sealed::all(&session.notes) }))
}

fn minimal_polynomial(listener: &Listener, value: &str) -> Result<Polynomial, Error> {
    minimal::polynomial(&expression::number(value)?, &|done| {
        listener.tell(&say!("Finding the minimal polynomial"), done)
    })
}

#[wasm_bindgen(js_name = briefPolynomial)]
pub fn brief_polynomial(listener: &Listener, value: &str) -> Result<Ts<Brief>, Error> {
    Ok(to_js(&brief(&minimal_polynomial(listener, value)?)))
}

/// Hands over the text a piece at a time, since the whole may be longer than a string can be.
#[wasm_bindgen(js_name = writePolynomial)]
pub fn write_polynomial(
    listener: &Listener,
    value: &str,
    #[wasm_bindgen(unchecked_param_type = "(text: string) => void")] write: &Function,
) -> Result<(), Error> {
    let polynomial = minimal_polynomial(listener, value)?;
    for (i, piece) in polynomial.pieces_for_gp().enumerate() {
        listener.tell(&say!("Writing out the digits"), i as f64 / polynomial.0.len() as f64);
        write.call1(&JsValue::NULL, &piece.into()).ok();
    }
    Ok(())
}

#[wasm_bindgen(js_name = conjugatesChart)]
pub fn conjugates_chart(conjugates: Ts<Conjugates>) -> Stage {
    Stage::new(chart::conjugates(from_js(conjugates).0.into_iter().map(Vec2::from).collect()))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::panels::testing::assert_says;

    #[test]
    fn a_number_comes_first_among_its_conjugates() {
        let facts = facts(&expression::number("sqrt(5)").unwrap(), 4).unwrap();
        let rounded: Vec<_> = facts.conjugates.0.iter().map(|point| (point.0 * 1000.0).round()).collect();
        assert_eq!((facts.conductor, facts.degree, rounded), (5, 2, vec![2236.0, -2236.0]));
        assert_says(&facts, &["2.236"]);
    }
}
