//! A formula in radicals as a document.

use serde::Serialize;

use crate::radical::{Dialect, Formula};
use crate::solve::{RadicalMethod, Solution};
use crate::typeset;

/// One assignment a line, the last to `result`.
pub fn assignments(formula: &Formula, dialect: Dialect) -> String {
    let end = if dialect == Dialect::Sympy { "" } else { ";" };
    formula
        .definitions(dialect, "result")
        .iter()
        .map(|(name, definition)| format!("{name} = {definition}{end}\n"))
        .collect()
}

/// Each definition as an equation in TeX. The last defines `subject`.
fn equations(formula: &Formula, subject: &str) -> impl Iterator<Item = String> {
    formula.definitions(Dialect::Tex, subject).into_iter().map(|(name, definition)| format!("{name} = {definition}"))
}

/// An `align*` environment.
pub fn latex(formula: &Formula, subject: &str) -> String {
    let lines: Vec<_> =
        equations(formula, subject).map(|equation| format!("  {}", equation.replacen(" = ", " &= ", 1))).collect();
    format!("\\begin{{align*}}\n{}\n\\end{{align*}}\n", lines.join(" \\\\\n"))
}

/// One `<math>` element, with a row for each definition.
pub fn mathml(formula: &Formula, subject: &str) -> String {
    typeset::mathml(equations(formula, subject)) + "\n"
}

pub fn text(formula: &Formula, subject: &str) -> String {
    equations(formula, subject).map(|equation| typeset::formula_text(&equation) + "\n").collect()
}

#[derive(Serialize)]
pub struct Definition {
    name: String,
    expression: String,
}

/// In the syntax of PARI/GP.
pub fn definitions(formula: &Formula) -> Vec<Definition> {
    formula
        .definitions(Dialect::Gp, "result")
        .into_iter()
        .map(|(name, expression)| Definition { name, expression })
        .collect()
}

/// The working, where the method has one that reads in order, and then the formula.
pub fn worked_text(solution: &Solution, value: &str) -> String {
    let mut lines =
        vec![format!("Method: {}. Size when multiplied out: {}.", solution.method, size(&solution.formula))];
    if let Some((n, roots)) = &solution.chain {
        lines.push(format!("[u] is exp(iπu/{n}), and the chain modulo {} is {roots:?}.", 2 * n));
    }
    for passage in solution.derivation.passages.iter().filter(|_| solution.method != RadicalMethod::Binnendyk) {
        let rows = passage.table.iter().flat_map(|table| &table.rows).map(|row| format!("  {}", row.join(" | ")));
        let prose = [format!("\n{}", passage.title)]
            .into_iter()
            .chain(passage.before.clone())
            .chain(rows)
            .chain(passage.after.clone());
        lines.extend(prose.map(|prose| typeset::text(&prose)));
    }
    format!("{}\n\n{}  ≈ {value}\n", lines.join("\n"), text(&solution.formula, "x"))
}

/// `34 terms`, by Binnendyk's measure.
pub fn size(formula: &Formula) -> String {
    match formula.size() {
        size if size < 1e15 => typeset::counted(size as u64, "term"),
        f64::INFINITY => "more than 10³⁰⁸ terms".into(),
        size => typeset::text(&format!("about $10^{{{:.0}}}$ terms", size.log10())),
    }
}

pub fn json(solution: &Solution, value: &str) -> String {
    #[derive(Serialize)]
    struct Document<'a> {
        method: String,
        value: &'a str,
        size: f64,
        #[serde(flatten)]
        chain: Option<Chain<'a>>,
        #[serde(flatten)]
        compact: Option<Compact<'a>>,
        formulas: Vec<Definition>,
    }
    #[derive(Serialize)]
    struct Chain<'a> {
        n: u64,
        chain: &'a [u64],
    }
    #[derive(Serialize)]
    struct Compact<'a> {
        integers: Vec<String>,
        signs: Vec<&'a str>,
        powers_of_two: Vec<u32>,
    }
    let entries = || solution.compact.iter();
    let compact = Compact {
        integers: entries().map(|entry| entry.0.to_string()).collect(),
        signs: entries().map(|entry| entry.1.as_str()).collect(),
        powers_of_two: entries().map(|entry| entry.2).collect(),
    };
    super::json(&Document {
        method: solution.method.to_string(),
        value,
        size: solution.formula.size(),
        chain: solution.chain.as_ref().map(|(n, chain)| Chain { n: *n, chain }),
        compact: Some(compact).filter(|compact| !compact.signs.is_empty()),
        formulas: definitions(&solution.formula),
    })
}
