//! The minimal polynomial of cos(2π/n), its degree, and Gürtaş's working for it.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::cyclotomic::minimal::{self, gurtas};
use crate::cyclotomic::power_of_x;
use crate::export::polynomial::passage;
use crate::number::Factors;
use crate::scene::chart;
use crate::typeset::{self, fraction};
use crate::web::{Prose, Stage, Working, to_js};

/// Up to this degree the polynomial is written out, and the working goes to the end.
const LARGEST_WHOLE: u64 = 24;
/// Of a larger one, this many coefficients after the first.
const LEADING: usize = 5;

#[derive(Serialize, Tsify)]
pub struct Summary {
    polynomial: Prose,
    degree: Prose,
    /// About how many digits the whole has, if it is only summarised here.
    digits: Option<f64>,
    /// Why the whole cannot be had, if it cannot.
    refusal: Option<String>,
    working: Working,
}

#[wasm_bindgen(js_name = polynomialSummary)]
pub fn polynomial_summary(n: f64) -> Ts<Summary> {
    to_js(&summary(n as u64))
}

#[wasm_bindgen(js_name = polynomialChart)]
pub fn polynomial_chart(n: f64) -> Stage {
    Stage::new(chart::polynomial(n as u64))
}

fn summary(n: u64) -> Summary {
    let degree = Factors::of(n).totient() / 2;
    let is_whole = degree <= LARGEST_WHOLE;
    let working = gurtas::Working::new(n, if is_whole { usize::MAX } else { LEADING });
    let tex = if is_whole {
        let doubled = working
            .twice_cosine_polynomial()
            .0
            .into_iter()
            .enumerate()
            .map(|(power, coefficient)| coefficient << power);
        crate::cyclotomic::Polynomial(doubled.collect()).tex()
    } else {
        let term = |m: usize| {
            (fraction(&if m % 2 == 1 { -working.e(m) } else { working.e(m) }), power_of_x(degree - m as u64))
        };
        format!("2^{{{degree}}}({})", typeset::linear((0..=LEADING).map(term).chain([("1".into(), r"\cdots".into())])))
    };
    let factors = if Factors::of(degree).is_prime() || degree == 1 {
        String::new()
    } else {
        format!(" = {}", Factors::of(degree).tex())
    };
    let verdict = match degree.is_power_of_two() {
        true => format!("That is a power of two, so square roots reach it and the {n}-gon can be constructed."),
        false => format!(
            "That is not a power of two, so square roots cannot reach it and the {n}-gon cannot be constructed with compass and straightedge."
        ),
    };
    let common = if n.is_power_of_two() {
        " Its coefficients share the factor $2$, which the minimal polynomial leaves out."
    } else {
        ""
    };
    let limit = minimal::check_cosine(n);
    Summary {
        polynomial: Prose::new(format!(r"$\Psi_{{{n}}}(x) = {tex}$")),
        degree: Prose::new(format!(
            r"No polynomial of lower degree has $\cos\frac{{2\pi}}{{{n}}}$ for a root and integers for coefficients.{common} The degree is $\frac{{1}}{{2}}\varphi({n}) = {degree}{factors}$. {verdict}"
        )),
        digits: limit.as_ref().ok().filter(|_| !is_whole).map(|&digits| digits as f64),
        refusal: limit.err().map(|error| error.to_string()),
        working: (&passage(n, &working)).into(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::panels::testing::assert_says;

    #[test]
    fn a_small_polynomial_is_whole_and_a_large_one_is_offered() {
        assert_says(&summary(7), &["8x³ + 4x² − 4x − 1", "cannot be constructed"]);
        assert_eq!([7, 1009].map(|n| summary(n).digits.is_some()), [false, true]);
    }
}
