//! Everything that the calculator says about a value.

use serde::Serialize;
use tsify::Tsify;

use super::Prose;
use crate::cyclotomic::{Cyclotomic, Polynomial, power_of_x};
use crate::error::Result;
use crate::typeset::{self, counted, grouped};

/// More digits than this are offered as a download.
const MOST_DIGITS_SHOWN: u64 = 1500;
/// The most conjugates to plot, and the most terms to add up for them.
const MOST_PLOTTED: usize = 4096;
const MOST_PLOTTED_TERMS: usize = 8_000_000;

#[derive(Serialize, Tsify)]
pub struct Answer {
    /// As GAP prints it.
    pub exact: String,
    /// Unless the value is not a number.
    pub number: Option<Facts>,
}

#[derive(Serialize, Tsify)]
pub struct Facts {
    typeset: Option<Prose>,
    decimal: String,
    conductor: u32,
    degree: usize,
    /// The real and imaginary parts of the number and of its conjugates, in turn. Empty if floats cannot hold them.
    conjugates: Vec<f64>,
}

pub fn facts(x: &Cyclotomic, digits: u32) -> Result<Facts> {
    let conjugators = x.conjugators();
    let plotted = conjugators.iter().take(MOST_PLOTTED.min(1 + MOST_PLOTTED_TERMS / (1 + x.terms().len())));
    let mut conjugates: Vec<f64> = plotted.map(|&k| x.rough(k)).flat_map(|point| [point.x, point.y]).collect();
    if !x.is_zero() && !(1e-100..1e100).contains(&conjugates.iter().map(|part| part.abs()).sum::<f64>()) {
        conjugates.clear();
    }
    let is_short = x.conductor() > 1 && x.denominator().bits() < 100 && x.widest() < 100;
    let typeset = is_short
        .then(|| Prose::new(format!(r"${}$, where $\zeta_{{{1}}} = e^{{2\pi i/{1}}}$", x.tex(16), x.conductor())));
    Ok(Facts { typeset, decimal: x.decimal(digits)?, conductor: x.conductor(), degree: conjugators.len(), conjugates })
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Brief {
    prose: Prose,
    is_whole: bool,
}

pub fn brief(polynomial: &Polynomial) -> Brief {
    if polynomial.digits() <= MOST_DIGITS_SHOWN {
        return Brief { prose: Prose::new(format!("${}$", polynomial.tex())), is_whole: true };
    }
    let (degree, leading) = (polynomial.degree(), &polynomial.0[polynomial.degree()]);
    let start = if leading.bits() < 100 {
        format!(r"${} + \cdots$. ", typeset::linear([(leading, power_of_x(degree as u64))]))
    } else {
        String::new()
    };
    Brief {
        prose: Prose::new(format!(
            "{start}Its {} have about {} digits in all.",
            counted(degree + 1, "coefficient"),
            grouped(polynomial.digits())
        )),
        is_whole: false,
    }
}
