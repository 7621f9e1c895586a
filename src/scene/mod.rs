//! Pure functions from a subject, a moment and a viewport to a display list.

mod camera;
pub mod chart;
mod diagram;
mod display;
mod film;
mod frames;
mod labels;
mod polygon;
pub mod radial;
mod roots;
pub mod subgroups;
mod tools;
mod unconstructed;

pub use camera::Camera;
pub use diagram::Diagram;
pub use display::{Align, DisplayList, Ink, Item, LOWERED_DROP, LOWERED_SIZE, Palette, Pen, Text, polyline};
pub use film::Film;
pub use frames::{Moment, Pick, Scene};
pub use roots::Roots;
pub use unconstructed::UnconstructedPolygon;
