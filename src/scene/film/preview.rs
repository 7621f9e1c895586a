//! What the moves are heading for, dashed in over the figure.

use std::f64::consts::TAU;

use super::Film;
use crate::canvas::{Camera, DisplayList, Ink, Label, Labeller, Pen};
use crate::figure::{Id, Shape, Vector};
use crate::scene::Preview;
use crate::scene::polygon::Polygon;
use crate::story::vertex_name;

/// A polygon of more sides would only blur the given circle.
const MOST_SIDES: u64 = 20;

impl Film {
    pub(super) fn draw_preview(&self, list: &mut DisplayList, camera: &Camera, preview: Preview) {
        match preview {
            Preview::Polygon if self.construction.n() <= MOST_SIDES => self.preview_polygon(list, camera),
            Preview::Polygon => {}
            Preview::Circle(step) => {
                if let Shape::Circle(circle) = self.shape(Id(step)) {
                    list.stroke(camera.arc(circle, 0.0, TAU), Pen::new(Ink::Accent, 1.4, 0.5).dashed(7.0));
                }
            }
        }
    }

    fn preview_polygon(&self, list: &mut DisplayList, camera: &Camera) {
        let n = self.construction.n();
        let polygon = Polygon::new(&self.vertices, camera);
        list.stroke(polygon.outline(n), Pen::new(Ink::Polygon, 1.4, 0.6).dashed(6.0));
        polygon.draw_dots(list, n, Ink::Line);
        let mut labeller = Labeller::beside_buttons(camera.size);
        // The first vertex has its label already.
        for (k, point) in polygon.places(&Vec::from_iter(1..n)) {
            let side = (point - camera.project(Vector::ORIGIN)).normalize() * 14.0;
            labeller.add(Label { tex: vertex_name(k), point, ink: Ink::Line, opacity: 1.0, essential: false, side });
        }
        labeller.draw(list);
    }
}
