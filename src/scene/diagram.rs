//! A picture that has one frame and no camera: it lays itself out for whatever size it is given.

use kurbo::Size;

use super::camera::{Camera, Shot};
use super::display::DisplayList;
use super::frames::{Moment, Scene};
use crate::geometry::Caption;

pub struct Diagram {
    /// Prose that says what it shows.
    description: String,
    /// The height that suits it, in pixels.
    pub height: f64,
    draw: Box<dyn Fn(&mut DisplayList)>,
}

impl Diagram {
    pub fn new(description: impl Into<String>, height: f64, draw: impl Fn(&mut DisplayList) + 'static) -> Self {
        Self { description: description.into(), height, draw: Box::new(draw) }
    }
}

impl Scene for Diagram {
    fn caption(&self, _: usize) -> Caption {
        Caption::new(self.description.clone(), "")
    }

    fn camera(&self, _: Moment, size: Size) -> Camera {
        Camera::fit(Shot::unit_circle(0.0), size)
    }

    fn draw(&self, _: Moment, camera: &Camera) -> DisplayList {
        let mut list = DisplayList::new(camera.size);
        (self.draw)(&mut list);
        list
    }
}

#[cfg(feature = "web")]
impl super::Interactive for Diagram {
    fn height(&self) -> Option<f64> {
        Some(self.height)
    }
}
