//! Pictures that have no camera: each lays itself out for whatever size it is given.

use kurbo::Size;

use super::{Moment, Scene};
use crate::canvas::{Camera, DisplayList, Shot};
use crate::story::Caption;
use crate::typeset::{Language, Prose};

pub trait Illustration {
    /// Prose that says what it shows.
    fn description(&self) -> Prose;

    /// The size that suits it in a column of this width, in pixels. It is wider only if it cannot be read otherwise.
    fn size(&self, width: f64) -> Size;

    /// One that follows a construction is given that construction's moment.
    fn paint(&self, list: &mut DisplayList, moment: Moment);
}

impl<T: Illustration> Scene for T {
    fn caption(&self, _: usize) -> Caption {
        Caption::new(self.description(), Prose::default())
    }

    fn natural_size(&self, width: f64) -> Size {
        self.size(width)
    }

    fn camera(&self, _: Moment, size: Size) -> Camera {
        Camera::fit(Shot::unit_circle(0.0), size)
    }

    fn draw(&self, moment: Moment, camera: &Camera, language: &Language) -> DisplayList {
        let mut list = DisplayList::new(camera.size, language);
        self.paint(&mut list, moment);
        list
    }
}

/// An illustration that stands still, and has the same height at any width.
#[cfg(feature = "web")]
pub struct Diagram {
    description: Prose,
    height: f64,
    draw: Box<dyn Fn(&mut DisplayList)>,
}

#[cfg(feature = "web")]
impl Diagram {
    pub fn new(description: Prose, height: f64, draw: impl Fn(&mut DisplayList) + 'static) -> Self {
        Self { description, height, draw: Box::new(draw) }
    }
}

#[cfg(feature = "web")]
impl Illustration for Diagram {
    fn description(&self) -> Prose {
        self.description.clone()
    }

    fn size(&self, width: f64) -> Size {
        Size::new(width, self.height)
    }

    fn paint(&self, list: &mut DisplayList, _: Moment) {
        (self.draw)(list);
    }
}

#[cfg(feature = "web")]
impl super::Interactive for Diagram {}
