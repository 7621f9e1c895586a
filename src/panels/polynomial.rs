//! The minimal polynomial of cos(2π/n), its degree, and Gürtaş's working for it.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::cyclotomic::minimal::{self, gurtas};
use crate::cyclotomic::power_of_x;
use crate::export::polynomial::passage;
use crate::number::Factors;
use crate::scene::chart;
use crate::typeset::{Tex, fraction, linear, say, tex};
use crate::web::{Sealed, Stage, Working, to_js};

/// Up to this degree the polynomial is written out, and the working goes to the end.
const LARGEST_WHOLE: u64 = 24;
/// Of a larger one, this many coefficients after the first.
const LEADING: usize = 5;

#[derive(Serialize, Tsify)]
pub struct Summary {
    polynomial: Sealed,
    degree: Sealed,
    /// About how many digits the whole has, if it is only summarised here.
    digits: Option<f64>,
    /// Why the whole cannot be had, if it cannot.
    refusal: Option<Sealed>,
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
        tex!(
            "2^{#degree}(#terms)",
            terms = linear((0..=LEADING).map(term).chain([(tex!("1"), tex!(r"\cdots"))])),
            degree
        )
    };
    let factors = if Factors::of(degree).is_prime() || degree == 1 {
        Tex::default()
    } else {
        tex!(" = #factors", factors = Factors::of(degree).tex())
    };
    let verdict = match degree.is_power_of_two() {
        true => say!(
            "That is a power of two. For most polynomials this would not be enough. But these roots are all cosines of multiples of one angle, so they can be split in halves again and again, with one square root each time. So the {n}-gon can be constructed.",
            n
        ),
        false => say!(
            "That is not a power of two, so square roots cannot reach it and the {n}-gon cannot be constructed with compass and straightedge.",
            n
        ),
    };
    let common = n
        .is_power_of_two()
        .then(|| say!("Its coefficients share the factor $2$, which the minimal polynomial leaves out."));
    let least =
        say!(r"No polynomial of lower degree has $\cos\frac{2\pi}{#n}$ for a root and integers for coefficients.", n);
    let count = say!(r"The degree is $\frac{1}{2}\varphi(#n) = #degree#factors$.", n, degree, factors);
    let limit = minimal::check_cosine(n);
    Summary {
        polynomial: Sealed::new(tex!(r"\Psi_{#n}(x) = #tex", n, tex)),
        degree: Sealed::new(least.then(common.unwrap_or_default()).then(count).then(verdict)),
        digits: limit.as_ref().ok().filter(|_| !is_whole).map(|&digits| digits as f64),
        refusal: limit.err().map(|error| Sealed::new(error.message())),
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
