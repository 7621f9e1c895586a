//! Pure functions from a subject, a moment and a viewport to a display list.

mod camera;
mod display;
mod film;
mod labels;
mod polygon;
mod reel;
mod sketch;
mod tools;

pub use camera::Camera;
pub use display::{Align, DisplayList, Ink, Item, LOWERED_DROP, LOWERED_SIZE, Palette, Text};
pub use film::Film;
pub use reel::{Moment, Reel};
pub use sketch::Sketch;
