//! What only the page asks of a scene: its timing, how far it zooms, and what is under the pointer.

use kurbo::{Point, Size};

use super::{Camera, DisplayList, Moment, Scene};
use crate::group::Coset;

/// What is under the pointer.
#[derive(Clone, Debug, Default, PartialEq, serde::Serialize, tsify::Tsify)]
pub struct Pick {
    pub coset: Option<Coset>,
    /// The chain that a click chooses.
    pub chain: Option<Vec<u64>>,
    /// A click zooms in, to open what is folded there.
    pub opens: bool,
}

/// The defaults suit a picture that stands still.
pub trait Interactive: Scene {
    /// How long the frame's animation takes at normal speed.
    fn seconds(&self, _frame: usize) -> f64 {
        0.0
    }

    /// How long the frame then stays still, for its caption to be read.
    fn rest_seconds(&self, _frame: usize) -> f64 {
        1.4
    }

    /// The height that suits a picture that lays itself out, in pixels.
    fn height(&self) -> Option<f64> {
        None
    }

    /// The smallest length worth zooming in on, and the largest worth zooming out to.
    fn zoom_range(&self) -> (f64, f64) {
        (1.0, 1.0)
    }

    /// A view of two adjacent vertices, if the subject is a polygon.
    fn side_camera(&self, _size: Size) -> Option<Camera> {
        None
    }

    /// Marks whatever stands for a coset.
    fn spotlight(&self, _list: &mut DisplayList, _moment: Moment, _camera: &Camera, _coset: &Coset) {}

    fn pick(&self, _moment: Moment, _camera: &Camera, _at: Point) -> Option<Pick> {
        None
    }
}
