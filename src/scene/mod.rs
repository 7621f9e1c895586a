//! Pure functions from a subject, a moment and a viewport to a display list.

#[cfg(feature = "web")]
pub mod board;
mod camera;
#[cfg(feature = "web")]
pub mod chart;
mod diagram;
mod display;
mod film;
mod frames;
#[cfg(feature = "web")]
mod interactive;
mod labels;
#[cfg(feature = "web")]
mod lighting;
mod neusis;
#[cfg(feature = "web")]
mod origins;
mod polygon;
#[cfg(feature = "web")]
pub mod radial;
mod roots;
mod slide;
mod subgroups;
mod tools;
#[cfg(feature = "web")]
mod unconstructed;
#[cfg(feature = "web")]
pub mod why;

pub use camera::Camera;
#[cfg(feature = "web")]
pub use camera::Shot;
pub use display::{Align, DisplayList, Ink, Item, Palette, Text};
pub use film::Film;
pub use frames::{Moment, Scene};
pub use roots::Roots;
pub use subgroups::LatticeDiagram;
#[cfg(feature = "web")]
pub use {
    display::{ACCENT_HUE, Pen},
    film::Split,
    interactive::{Interactive, Pick, Pointed, Preview},
    origins::Origins,
    slide::Slide,
    unconstructed::UnconstructedPolygon,
};
