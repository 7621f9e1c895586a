//! The bindings that the element calls. They are private to this project and change with it.

mod boundary;
mod commands;
mod exports;
mod faults;
mod input;
pub mod jobs;
mod painter;
mod polygon;
mod prose;
mod stage;

pub use boundary::{bytes, from_js, to_js};
pub use input::{chain, is_heavy};
pub use polygon::Polygon;
pub use prose::{Sealed, Wording, Working};
pub use stage::Stage;
