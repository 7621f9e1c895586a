//! A formula in radicals as a document.

use crate::radical::{Dialect, Formula};

/// One assignment a line, the last to `result`.
pub fn assignments(formula: &Formula, dialect: Dialect) -> String {
    formula
        .definitions(dialect, "result")
        .iter()
        .map(|(name, definition)| format!("{name} = {definition};\n"))
        .collect()
}

/// An `align*` environment whose last line defines `subject`.
pub fn latex(formula: &Formula, subject: &str) -> String {
    let lines = formula.definitions(Dialect::Tex, subject);
    let lines: Vec<_> = lines.iter().map(|(name, definition)| format!("  {name} &= {definition}")).collect();
    format!("\\begin{{align*}}\n{}\n\\end{{align*}}\n", lines.join(" \\\\\n"))
}
