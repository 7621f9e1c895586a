//! What a card asks of its picture, and how that becomes a scene.

use std::rc::Rc;

use kurbo::{Point, Size};

use super::easel::{Easel, letters};
use crate::canvas::{Camera, DisplayList, Labeller};
use crate::scene::diagram::Illustration;
use crate::scene::{Interactive, Moment, Pick};
use crate::typeset::Prose;

/// Something in a picture that the reader can move or press.
pub struct Handle {
    pub at: Point,
    pub label: Prose,
    /// How far along its range it is, from 0 to 1. A handle without one is a button.
    pub position: Option<f64>,
}

/// The defaults suit a picture that is only looked at.
pub trait Sketch {
    /// Says what it shows.
    fn description(&self) -> Prose;

    fn paint(&self, easel: &mut Easel);

    fn handles(&self, _size: Size) -> Vec<Handle> {
        Vec::new()
    }

    fn drag(&self, _handle: usize, _to: Point, _size: Size) {}

    /// Moves a handle one step on or back, or presses it.
    fn nudge(&self, _handle: usize, _is_onward: bool) {}

    /// What the handles have brought about.
    fn outcome(&self) -> Prose {
        Prose::default()
    }

    fn pick(&self, _at: Point, _size: Size) -> Option<Pick> {
        None
    }
}

/// A sketch as a scene.
pub struct Framed(pub Rc<dyn Sketch>);

impl Illustration for Framed {
    fn description(&self) -> Prose {
        self.0.description()
    }

    fn size(&self, width: f64) -> Size {
        Size::new(width, (0.68 * width).round())
    }

    fn paint(&self, list: &mut DisplayList, moment: Moment) {
        let size = list.size;
        let mut easel =
            Easel { list, labeller: Labeller::default(), time: moment.progress, size, letters: letters(size) };
        self.0.paint(&mut easel);
        easel.labeller.draw_at(easel.list, easel.letters);
    }
}

impl Interactive for Framed {
    fn seconds(&self, _: usize) -> f64 {
        1.6
    }

    fn pick(&self, _: Moment, camera: &Camera, at: Point) -> Option<Pick> {
        self.0.pick(at, camera.size)
    }
}
