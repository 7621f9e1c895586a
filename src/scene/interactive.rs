//! What only the page asks of a scene: its timing, how far it zooms, and what is under the pointer.

use kurbo::{Point, Size};

use super::{Moment, Scene};
use crate::canvas::{Camera, DisplayList};
use crate::group::{Coset, Subgroup};

/// What is under the pointer.
#[derive(Clone, Debug, Default, PartialEq, serde::Serialize, tsify::Tsify)]
pub struct Pick {
    pub coset: Option<Coset>,
    /// The chain that a click chooses.
    pub chain: Option<Vec<u64>>,

    /// The chapter of the construction that a click goes to.
    pub chapter: Option<usize>,
    pub subgroup: Option<Subgroup>,
    /// The step of a point of the construction, and where it is on the canvas.
    pub point: Option<(u32, [f64; 2])>,
    /// The key of its name.
    pub name: Option<String>,
    /// A click zooms in, to open what is folded there.
    pub opens: bool,
}

/// What the reader is pointing at, in this view or another.
#[derive(Clone, Debug, Default, serde::Deserialize, tsify::Tsify)]
pub struct Pointed {
    #[tsify(optional)]
    pub coset: Option<Coset>,

    /// The step of a point of the construction.
    #[tsify(optional)]
    pub point: Option<u32>,
    /// The keys of some names.
    #[tsify(optional)]
    #[serde(default)]
    pub names: Vec<String>,
    #[tsify(optional)]
    pub preview: Option<Preview>,
}

/// What a card speaks of, and the construction has not drawn yet. It is dashed in.
#[derive(Clone, Copy, Debug, PartialEq, serde::Serialize, serde::Deserialize, tsify::Tsify)]
pub enum Preview {
    Polygon,
    /// The circle of this step.
    Circle(u32),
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

    /// Whether the caption's action, its reason and the chapter's title are an author's words, in whatever language.
    fn is_authors(&self, _frame: usize) -> [bool; 3] {
        [false; 3]
    }

    /// For a reader who cannot see it: the objects on show and how they were made, unless the caption says all that.
    fn description(&self, _frame: usize) -> crate::typeset::Prose {
        crate::typeset::Prose::default()
    }

    /// The smallest length worth zooming in on, and the largest worth zooming out to.
    fn zoom_range(&self) -> (f64, f64) {
        (1.0, 1.0)
    }

    /// A view of two adjacent vertices, if the subject is a polygon.
    fn side_camera(&self, _size: Size) -> Option<Camera> {
        None
    }

    /// Marks whatever stands for the thing pointed at.
    fn spotlight(&self, _list: &mut DisplayList, _moment: Moment, _camera: &Camera, _pointed: &Pointed) {}

    /// The points that a reader can ask about, the frame's own first.
    fn points(&self, _frame: usize, _camera: &Camera) -> Vec<Pick> {
        Vec::new()
    }

    fn pick(&self, _moment: Moment, _camera: &Camera, _at: Point) -> Option<Pick> {
        None
    }
}
