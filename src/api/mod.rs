//! The crate's public face. Whatever is exported here is promised to later releases, so it stays small.

mod construction;
mod number;
mod tower;

pub use construction::{Construction, parse_sides};
pub use number::{Calculator, Number, Polynomial};
pub use tower::Tower;

use crate::error::{Error, Result};
use crate::language;
use kurbo::Size;

/// The size of an exported picture, in CSS pixels.
const PICTURE: Size = Size::new(800.0, 600.0);

/// Applies the rules for a typed n to one that is already a number.
fn checked(n: u64, least: u64) -> Result<u64> {
    language::parse_sides(&n.to_string(), least)
}

fn checked_frame(frame: usize, count: usize) -> Result<usize> {
    let missing = || Error::bad_input(format!("There is no frame {frame}: the frames run from 0 to {}.", count - 1));
    (frame < count).then_some(frame).ok_or_else(missing)
}
