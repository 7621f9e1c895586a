//! Pure functions from a subject, a moment and a viewport to a display list.

#[cfg(feature = "web")]
pub mod board;
#[cfg(feature = "web")]
pub mod chart;
pub mod diagram;
mod film;
mod frames;
#[cfg(feature = "web")]
mod interactive;
pub mod neusis;
#[cfg(feature = "web")]
mod origins;
mod polygon;
#[cfg(feature = "web")]
pub mod radial;
mod roots;
pub mod slide;
mod subgroups;
pub mod tools;
#[cfg(feature = "web")]
mod unconstructed;

pub use film::Film;
pub use frames::{Moment, Scene};
pub use roots::Roots;
pub use subgroups::LatticeDiagram;
#[cfg(feature = "web")]
pub use {
    film::Split,
    interactive::{Interactive, Pick, Pointed, Preview},
    origins::Origins,
    slide::Slide,
    unconstructed::UnconstructedPolygon,
};
