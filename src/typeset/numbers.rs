//! Numbers and sums as formulas.

use super::{Tex, tex};

/// What stands before a term's factor: its sign, and its size unless that is a needless 1. Nothing for a zero term.
fn prefix(coefficient: &str, is_first: bool, has_factor: bool) -> Option<String> {
    let size = coefficient.trim_start_matches('-');
    let sign = match (is_first, size == coefficient) {
        (true, true) => "",
        (true, false) => "-",
        (false, true) => " + ",
        (false, false) => " - ",
    };
    (size != "0").then(|| format!("{sign}{}", if size == "1" && has_factor { "" } else { size }))
}

/// A sum, from each term's coefficient and what it multiplies, which is empty for a constant.
pub fn linear<C: super::ToTex>(terms: impl IntoIterator<Item = (C, Tex)>) -> Tex {
    let mut sum = Tex::default();
    for (coefficient, factor) in terms {
        if let Some(prefix) = prefix(&coefficient.to_tex().source(), sum.is_empty(), !factor.is_empty()) {
            sum += Tex::with_decimals(prefix) + factor;
        }
    }
    if sum.is_empty() { tex!("0") } else { sum }
}

/// The same in the notation of another program.
pub fn linear_code<C: ToString>(terms: impl IntoIterator<Item = (C, String)>) -> String {
    let mut sum = String::new();
    for (coefficient, factor) in terms {
        if let Some(prefix) = prefix(&coefficient.to_string(), sum.is_empty(), !factor.is_empty()) {
            sum += &(prefix + &factor);
        }
    }
    if sum.is_empty() { "0".into() } else { sum }
}

pub fn fraction(value: &num_rational::BigRational) -> Tex {
    let sign = if *value.numer() < 0.into() { "-" } else { "" };
    let top = value.numer().magnitude();
    if value.is_integer() {
        tex!("#sign#top", sign, top)
    } else {
        tex!(r"#sign\frac{#top}{#bottom}", bottom = value.denom(), sign, top)
    }
}

/// A point of the complex plane, to four places.
pub fn approximate_complex(point: kurbo::Vec2) -> Tex {
    let part = |x: f64| if (x * 1e4).round() == 0.0 { tex!("0") } else { Tex::decimal(x, 4) };
    linear([(part(point.x), Tex::default()), (part(point.y), tex!("i"))])
}

/// A point's coordinates, to at most so many places.
pub fn approximate_point(point: kurbo::Vec2, places: i32) -> Tex {
    let scale = 10f64.powi(places);
    // Adding zero takes the sign off −0.
    let part = |x: f64| Tex::with_decimals(((x * scale).round() / scale + 0.0).to_string());
    Tex::coordinates(part(point.x), part(point.y))
}

fn scientific(value: f64, places: usize) -> Tex {
    Tex::with_decimals(format!("{value:.places$e}}}").replace('e', r" \times 10^{"))
}

/// A size, to three significant figures.
pub fn significant(size: f64) -> Tex {
    match size {
        0.0 => tex!("0"),
        ..1e-4 => scientific(size, 2),
        _ => Tex::decimal(size, (2.0 - size.log10().floor()).max(0.0) as usize),
    }
}

/// A measurement, to about five significant figures.
pub fn approximate(value: f64) -> Tex {
    let gap = (value - value.round()).abs();
    match value.abs() {
        // 1.999999991 must not read as 2. A smaller gap than these may be only rounding.
        0.5.. if (1e-10..1e-4).contains(&gap) => Tex::decimal(value, (-gap.log10()).ceil() as usize),
        size if size != 0.0 && size < 1e-3 => scientific(value, 3),
        size if size < 0.1 => Tex::decimal(value, 6),
        size if size < 100.0 => Tex::decimal(value, 4),
        _ => Tex::decimal(value, 2),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_measurement_keeps_the_digits_that_matter() {
        let shown = [1.4629e-9, 1.9999999908, 2.0].map(|value| approximate(value).text());
        assert_eq!(shown, ["1.463 × 10⁻⁹", "1.999999991", "2.0000"]);
    }

    #[test]
    fn a_tie_is_rounded_as_at_school() {
        assert_eq!([significant(5.625), Tex::decimal(-0.25, 1)].map(|tex| tex.text()), ["5.63", "−0.3"]);
    }

    #[test]
    fn sums_drop_ones_and_zeros() {
        let sum = linear([(-1, "x".into()), (0, "y".into()), (2, "z".into()), (-1, Tex::default())]);
        assert_eq!(sum.source(), "-x + 2z - 1");
        assert_eq!(linear_code([(0, String::new())]), "0");
    }
}
