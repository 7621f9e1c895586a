//! Words and mathematics for people to read.
//!
//! [`Prose`] is made with `say!`, and [`Tex`], in a small part of TeX, with `tex!`. A `String` is always plain text. A
//! [`Language`] turns the first two into text, MathML or styled runs when they are shown.

mod catalogue;
mod content;
mod glossary;
mod language;
mod latex;
mod markup;
mod math;
mod name_key;
mod notation;
mod numbers;
mod numeral;
mod plain;
mod po;
mod prose;
mod runs;
pub mod template;
mod tex;

pub use catalogue::Catalogue;
pub(crate) use content::value_of;
pub use content::{Prose, Referent, Tex};
pub use glossary::Glossary;
pub use language::Language;
pub(crate) use language::Span;
pub use markup::{Markup, escaped};
pub use math::{LETTERS, SYMBOLS};
#[cfg(feature = "web")]
pub use name_key::name_key;
pub use numbers::{approximate, approximate_complex, approximate_point, fraction, linear, linear_code, significant};
pub use numeral::{Numeral, grouped};
pub(crate) use prose::say;
pub use prose::{ToProse, alternatives, listed, listed_decimals};
pub use runs::Run;
pub use tex::ToTex;
pub(crate) use tex::tex;

/// Equations, each given as its two sides, as the rows of one `<math>` element.
pub fn mathml(equations: &[(Tex, Tex)]) -> String {
    markup::block(equations.iter().map(|(left, right)| [left.tree(), right.tree()]).collect()).to_string()
}

#[cfg(test)]
mod tests;
