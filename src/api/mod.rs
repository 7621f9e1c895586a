//! The crate's public face. Whatever is exported here is promised to later releases, so it stays small.

mod check;
mod construction;
mod cosets;
mod format;
mod locales;
mod number;
mod radicals;
mod tower;

pub use check::Check;
pub use construction::{Construction, Part};
pub use cosets::{Cosets, View};
pub use format::Format;
pub use number::{Calculator, Number, Polynomial};
pub use radicals::{RadicalOptions, Radicals};
pub use tower::Tower;

use crate::canvas::Palette;
use crate::error::Error;
use crate::scene::Scene;
use crate::typeset::Language;
use crate::{export, expression};

/// Reads n as people type it: `17`, `17-gon`, `heptadecagon`, `65,537`, `2^16+1`, `3×5×17`.
///
/// The result lies between 1 and 2^40. It need not be constructible.
pub fn parse_sides(text: &str) -> Result<u64, Error> {
    expression::parse_sides(text, 1)
}

/// Reads a chain of square roots, or an order of primes: `33,13,15`, `[-1, 13]`.
pub fn parse_integers(text: &str) -> Result<Vec<i64>, Error> {
    expression::parse_integers(text)
}

/// Applies the rules for a typed n to one that is already a number.
fn checked(n: u64, least: u64) -> Result<u64, Error> {
    expression::parse_sides(&n.to_string(), least)
}

/// A frame as SVG, or else as TikZ, 800 CSS pixels wide unless it needs more.
fn picture(scene: &dyn Scene, frame: usize, format: Format, language: &Language) -> String {
    let list = scene.still(frame, scene.natural_size(800.0), language);
    if format == Format::Svg {
        export::svg::document(&list, &Palette::light(), &export::storyline::caption(scene, frame, language))
    } else {
        export::tikz::document(&list)
    }
}
