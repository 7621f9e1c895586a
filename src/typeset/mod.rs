//! Mathematics for people to read.
//!
//! The rest of the crate writes formulas in a small part of TeX, and prose with formulas between dollar signs. This
//! module turns either into MathML or into plain Unicode text. What a user typed enters only through [`authored`].

pub mod authored;
mod latex;
mod markup;
mod math;
mod plain;
mod runs;

pub use markup::Markup;
pub use math::LETTERS;
use math::{DOLLAR, Math};
pub use runs::{Run, runs};

/// The pieces of some prose, each with whether it is a formula.
fn pieces(prose: &str) -> impl Iterator<Item = (&str, bool)> {
    prose.split('$').zip([false, true].into_iter().cycle()).filter(|(piece, _)| !piece.is_empty())
}

/// Prose as text and `<math>` elements.
pub fn markup(prose: &str) -> Vec<Markup> {
    let mut nodes = Vec::new();
    let mut parts = prose.split('$');
    nodes.extend(parts.next().map(|text| Markup::Text(text.replace(DOLLAR, "$"))));
    while let Some(formula) = parts.next() {
        // Punctuation goes inside the formula, or a line could break before it.
        let after = parts.next().unwrap_or_default();
        let (punctuation, text) =
            after.split_at(after.len() - after.trim_start_matches(['.', ',', ':', ';', ')']).len());
        nodes.extend(markup::inline(&Math::parse(formula), punctuation));
        nodes.push(Markup::Text(text.replace(DOLLAR, "$")));
    }
    nodes
}

/// Prose as styled runs, for a painter that has no MathML.
#[cfg(feature = "web")]
pub fn prose_runs(prose: &str) -> Vec<Run> {
    let plain = |text: &str| vec![Run { text: text.replace(DOLLAR, "$"), ..Run::default() }];
    pieces(prose).flat_map(|(piece, is_formula)| if is_formula { runs(piece) } else { plain(piece) }).collect()
}

/// Equations, each given as its two sides, as the rows of one `<math>` element.
pub fn mathml(equations: &[(String, String)]) -> String {
    let sides = |(left, right): &(String, String)| [left, right].map(|tex| Math::parse(tex));
    markup::block(equations.iter().map(sides).collect()).to_string()
}

/// Text that is safe in XML and HTML, as content or as an attribute.
pub fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

/// Prose as plain text.
pub fn text(prose: &str) -> String {
    pieces(prose)
        .map(|(piece, is_formula)| if is_formula { formula_text(piece) } else { piece.replace(DOLLAR, "$") })
        .collect()
}

/// One formula as plain text.
pub fn formula_text(tex: &str) -> String {
    plain::write(&Math::parse(tex))
}

/// One formula as LaTeX that needs only amsmath and amssymb, and runs no command that the formula spells out.
pub fn formula_latex(tex: &str) -> String {
    latex::write(&Math::parse(tex))
}

/// A count for use in prose: 1234 stays so, and 65537 becomes 65,537.
pub fn grouped(count: impl ToString) -> String {
    let digits = count.to_string();
    let comma_before = |i: usize| digits.len() > 4 && i > 0 && (digits.len() - i).is_multiple_of(3);
    digits
        .chars()
        .enumerate()
        .flat_map(|(i, digit)| comma_before(i).then_some(',').into_iter().chain([digit]))
        .collect()
}

/// A formula in the colour of one part of a split coset.
pub fn hued(part: usize, tex: &str) -> String {
    format!(r"\hue{{{part}}}{{{tex}}}")
}

/// `1 line`, `2 lines`.
pub fn counted(count: impl ToString, noun: &str) -> String {
    let count = grouped(count);
    format!("{count} {noun}{}", if count == "1" { "" } else { "s" })
}

/// `a`, `a and b`, `a, b and c`.
pub fn listed(items: impl IntoIterator<Item = String>) -> String {
    let mut items: Vec<_> = items.into_iter().collect();
    let last = items.pop().unwrap_or_default();
    if items.is_empty() { last } else { format!("{} and {last}", items.join(", ")) }
}

/// A sum in TeX, from each term's coefficient and what it multiplies, which is empty for a constant.
pub fn linear<C: ToString>(terms: impl IntoIterator<Item = (C, String)>) -> String {
    let mut sum = String::new();
    for (coefficient, factor) in terms {
        let coefficient = coefficient.to_string();
        let size = coefficient.trim_start_matches('-');
        if size == "0" {
            continue;
        }
        sum += match (sum.is_empty(), size == coefficient) {
            (true, true) => "",
            (true, false) => "-",
            (false, true) => " + ",
            (false, false) => " - ",
        };
        sum += if size == "1" && !factor.is_empty() { "" } else { size };
        sum += &factor;
    }
    if sum.is_empty() { "0".into() } else { sum }
}

pub fn fraction(value: &num_rational::BigRational) -> String {
    let (sign, top) = (if *value.numer() < 0.into() { "-" } else { "" }, value.numer().magnitude());
    if value.is_integer() { format!("{sign}{top}") } else { format!(r"{sign}\frac{{{top}}}{{{}}}", value.denom()) }
}

/// A point of the complex plane in TeX, to four places.
pub fn approximate_complex(point: kurbo::Vec2) -> String {
    let part = |x: f64| if (x * 1e4).round() == 0.0 { "0".into() } else { format!("{x:.4}") };
    linear([(part(point.x), String::new()), (part(point.y), "i".into())])
}

/// A size in TeX, to three significant figures.
pub fn significant(size: f64) -> String {
    match size {
        0.0 => "0".into(),
        ..1e-4 => format!("{size:.2e}}}").replace('e', r" \times 10^{"),
        _ => format!("{size:.*}", (2.0 - size.log10().floor()).max(0.0) as usize),
    }
}

/// A measurement in TeX, to about five significant figures.
pub fn approximate(value: f64) -> String {
    let gap = (value - value.round()).abs();
    match value.abs() {
        // 1.999999991 must not read as 2. A smaller gap than these may be only rounding.
        0.5.. if (1e-10..1e-4).contains(&gap) => format!("{value:.*}", (-gap.log10()).ceil() as usize),
        size if size != 0.0 && size < 1e-3 => format!("{value:.3e}}}").replace('e', r" \times 10^{"),
        size if size < 0.1 => format!("{value:.6}"),
        size if size < 100.0 => format!("{value:.4}"),
        _ => format!("{value:.2}"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn prose_reads_as_text() {
        assert_eq!(text(r"It solves $x^2 - \eta_{1,0}x - 1 = 0$."), "It solves x² − η[1,0]x − 1 = 0.");
        assert_eq!(formula_text(r"\frac{-1 + \sqrt{5}}{4} = \cos\frac{2\pi}{5}"), "(−1 + √5)/4 = cos(2π/5)");
        assert_eq!(formula_text(&approximate(1.4629e-9)), "1.463 × 10⁻⁹");
        assert_eq!([1.9999999908, 2.0].map(approximate), ["1.999999991", "2.0000"]);
    }

    #[test]
    fn sums_drop_ones_and_zeros() {
        assert_eq!(linear([(-1, "x".into()), (0, "y".into()), (2, "z".into()), (-1, String::new())]), "-x + 2z - 1");
        assert_eq!(linear([(0, String::new())]), "0");
    }

    #[test]
    fn long_counts_are_grouped() {
        assert_eq!([1234, 65537, 100000].map(grouped), ["1234", "65,537", "100,000"]);
    }
}
