//! A formula in radicals as a document.

use serde::Serialize;

use crate::radical::{Dialect, Formula};
use crate::solve::{Passage, RadicalMethod, Solution};
use crate::typeset::{self, Prose, Tex, grouped, say, tex};

/// Makes each name a symbol that knows its definition.
const SYMPY_NAMES: &str = "\
# Each name is a symbol, since SymPy cannot hold this formula written out. N(result, 30) gives its value,
# and Named.definitions holds the exact formulas.
class Named(Symbol):
    definitions, values = {}, {}

    def define(self, definition):
        Named.definitions[self] = sympify(definition)
        return self

    def _eval_evalf(self, bits):
        digits = 1000 * (1 + bits // 1000)
        known = Named.values.setdefault(digits, {})
        for name in list(Named.definitions)[len(known):]:
            known[name] = N(Named.definitions[name].xreplace(known), digits)
        return known[self]._eval_evalf(bits)

";
/// TeX reads a whole `align*` at once, and breaks no page within one. `\allowdisplaybreaks` would mend the second, but
/// KaTeX and MathJax do not know it.
const ROWS_OF_A_DISPLAY: usize = 9;
/// About 500 pages.
const MOST_ROWS_IN_TEX: usize = 15_000;

/// One assignment a line, the last to `result`.
pub fn assignments(formula: &Formula, dialect: Dialect) -> String {
    let is_symbolic = dialect == Dialect::Sympy && !formula.names.is_empty() && formula.is_too_deep_for_sympy();
    let line = |(name, definition): &(String, String)| match dialect {
        _ if is_symbolic => format!("{name} = Named(\"{name}\").define({definition})\n"),
        Dialect::Sympy => format!("{name} = {definition}\n"),
        _ => format!("{name} = {definition};\n"),
    };
    let lines: String = formula.definitions(dialect, "result").iter().map(line).collect();
    if is_symbolic { format!("{SYMPY_NAMES}{lines}") } else { lines }
}

/// One `align*` environment after another. It starts with a comment if it is too long to typeset.
pub fn latex(formula: &Formula, subject: &Tex) -> String {
    let mut rows = Vec::new();
    for definition in formula.broken(subject) {
        let opening = |place| if place == 0 { format!("{} &=", definition.name.source()) } else { r"&\quad".into() };
        rows.extend(
            definition.rows.iter().enumerate().map(|(place, row)| format!("  {} {}", opening(place), row.source())),
        );
    }
    let warning = (rows.len() > MOST_ROWS_IN_TEX).then(|| {
        format!(
            "% This formula has {} rows, which is too long for a TeX document. Use the format gp.\n",
            typeset::grouped(rows.len())
        )
    });
    let display = |rows: &[String]| format!("\\begin{{align*}}\n{}\n\\end{{align*}}\n", rows.join(" \\\\\n"));
    warning.into_iter().chain(rows.chunks(ROWS_OF_A_DISPLAY).map(display)).collect()
}

/// One `<math>` element, with a row for each definition.
pub fn mathml(formula: &Formula, subject: &Tex) -> String {
    typeset::mathml(&formula.equations(subject)) + "\n"
}

pub fn text(formula: &Formula, subject: &Tex) -> String {
    formula
        .equations(subject)
        .into_iter()
        .map(|(name, value)| tex!("#name = #value", name, value).text() + "\n")
        .collect()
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

pub fn passage_text(passage: &Passage) -> String {
    let row = |cells: &Vec<Prose>| format!("  {}", cells.iter().map(Prose::to_string).collect::<Vec<_>>().join(" | "));
    let rows = passage.table.iter().flat_map(|table| &table.rows).map(row);
    let before = [&passage.title].into_iter().chain(&passage.before).map(Prose::to_string);
    before.chain(rows).chain(passage.after.iter().map(Prose::to_string)).map(|line| line + "\n").collect()
}

/// The working and then the formula. Binnendyk's can run to thousands of passages, so it is given only if `in_full`.
pub fn worked_text(solution: &Solution, value: &str, in_full: bool) -> String {
    let mut lines =
        vec![format!("Method: {}. Size when multiplied out: {}.", solution.method, size(&solution.formula))];
    if let Some((n, roots)) = &solution.chain {
        lines.push(format!("[u] is exp(iπu/{n}), and the chain modulo {} is {roots:?}.", 2 * n));
    }
    let passages =
        solution.derivation.passages.iter().filter(|_| in_full || solution.method != RadicalMethod::Binnendyk);
    lines.extend(passages.map(|passage| format!("\n{}", passage_text(passage).trim_end())));
    format!("{}\n\n{}  ≈ {value}\n", lines.join("\n"), text(&solution.formula, &tex!("x")))
}

/// `34 terms`, by Binnendyk's measure.
pub fn size(formula: &Formula) -> Prose {
    // Translators: the size of a formula, as in “Multiplied out, it has 12 terms”.
    match formula.size() {
        size if size < 1e15 => say!("{count} term" | "{count} terms", count = grouped(size as u64)),
        f64::INFINITY => say!("more than 10³⁰⁸ terms"),
        size => say!("about $10^{#power}$ terms", power = size.log10().round() as u64),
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
