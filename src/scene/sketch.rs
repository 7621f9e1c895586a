//! A polygon that cannot be constructed, drawn by trigonometry and marked as such.

use std::f64::consts::TAU;

use kurbo::Size;

use super::camera::{Camera, Shot};
use super::display::{DisplayList, Ink, Pen, Text};
use super::labels::Labeller;
use super::polygon::{self, Polygon};
use super::reel::{Moment, Reel};
use crate::geometry::{Caption, Circle, Vector, Vertices};
use crate::solve::obstacle;

pub struct Sketch {
    vertices: Vertices,
    caption: Caption,
}

impl Sketch {
    pub fn new(n: u64) -> Self {
        let caption = Caption::new(obstacle::headline(n), obstacle::explanation(n));
        Self { vertices: Vertices::new(n, Vertices::by_trigonometry(n)), caption }
    }
}

impl Reel for Sketch {
    fn caption(&self, _: usize) -> Caption {
        self.caption.clone()
    }

    fn camera(&self, _: Moment, size: Size) -> Camera {
        Camera::fit(Shot::unit_circle(0.06), size)
    }

    fn zoom_range(&self) -> (f64, f64) {
        (self.vertices.side(), 20.0)
    }

    fn side_camera(&self, size: Size) -> Option<Camera> {
        Some(Camera::fit(polygon::shot(&self.vertices, 1), size))
    }

    fn draw(&self, _: Moment, camera: &Camera) -> DisplayList {
        let (mut list, mut labeller) = (DisplayList::new(camera.size), Labeller::default());
        let (polygon, n) = (Polygon::new(&self.vertices, camera), self.vertices.n());
        let pen = Pen { dash: 6.0, ..Pen::new(Ink::Accent, 2.0, 1.0) };
        list.stroke(camera.arc(Circle::UNIT, 0.0, TAU), Pen::new(Ink::Line, 1.0, 0.3));
        list.stroke(polygon.outline(n), pen);
        // Dots as close as the dashes would blur into them.
        if self.vertices.side() * camera.scale > 36.0 {
            polygon.draw_dots(&mut list, n, Ink::Accent);
        }
        polygon.label(&mut labeller, n - 1, Ink::Line);
        labeller.draw(&mut list);
        let inner_loupe = polygon.draw_loupe(&mut list, pen, 1.0);
        // The notice stays in view wherever the reader pans.
        let unit = list.unit();
        let rise = (0.2 * camera.size.min_side()).max(inner_loupe.map_or(0.0, |radius| radius + 36.0 * unit));
        let at = camera.sight(Vector::ORIGIN).unwrap_or(camera.middle()) - (0.0, rise);
        list.text(Text::centred(r"\text{Not constructed}", at, 21.0 * unit, Ink::Accent));
        list.text(Text::centred(r"\text{drawn by trigonometry}", at + (0.0, 22.0 * unit), 15.0 * unit, Ink::Line));
        list
    }
}
