//! What every picture is made with: a display list, a camera, and the placing of labels.

mod camera;
mod display;
mod easing;
mod labels;
#[cfg(feature = "web")]
mod lighting;

pub use camera::{Camera, Shot, wrapped};
pub use display::{ACCENT_HUE, Align, DisplayList, INPUT_HUE, Ink, Item, Palette, Pen, Text, closed, polyline};
pub use easing::{mix, phase};
pub use labels::{Label, Labeller, TOOL_COST};
