//! What every picture offers to a player: numbered frames, each with a caption, a camera and a display list.

use kurbo::Size;

use crate::canvas::{Camera, DisplayList};
use crate::story::Caption;
use crate::typeset::{Language, Prose};

/// A frame, and how far its animation has run: from 0, where it looks like the frame before, to 1, at rest.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Moment {
    pub frame: usize,
    pub progress: f64,
}

impl Moment {
    pub fn at_rest(frame: usize) -> Self {
        Self { frame, progress: 1.0 }
    }
}

/// A numbered sequence of frames. What it draws depends on nothing but its arguments. The defaults suit one frame.
pub trait Scene {
    fn frame_count(&self) -> usize {
        1
    }

    /// The first frame of each chapter.
    fn chapter_starts(&self) -> Vec<usize> {
        vec![0]
    }

    /// Prose with TeX between dollar signs.
    fn chapter_title(&self, _chapter: usize) -> Prose {
        Prose::default()
    }

    fn caption(&self, frame: usize) -> Caption;

    /// The size that suits it in a column of this width, in pixels.
    fn natural_size(&self, width: f64) -> Size {
        Size::new(width, 0.75 * width)
    }

    /// The camera that follows the action.
    fn camera(&self, moment: Moment, size: Size) -> Camera;

    fn draw(&self, moment: Moment, camera: &Camera, language: &Language) -> DisplayList;

    fn still(&self, frame: usize, size: Size, language: &Language) -> DisplayList {
        let moment = Moment::at_rest(frame);
        self.draw(moment, &self.camera(moment, size), language)
    }
}
