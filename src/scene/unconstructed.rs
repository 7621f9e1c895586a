//! A polygon that cannot be constructed, drawn by trigonometry and marked as such.

use std::f64::consts::TAU;

use kurbo::{Point, Size};

use super::polygon::{self, Polygon};
use super::{Interactive, Moment, Scene};
use crate::canvas::{Camera, DisplayList, Ink, Labeller, Pen, Shot, Text};
use crate::figure::{Circle, Vector, Vertices};
use crate::solve::obstacle;
use crate::story::Caption;
use crate::typeset::{Language, say};

pub struct UnconstructedPolygon {
    vertices: Vertices,
    caption: Caption,
}

impl UnconstructedPolygon {
    pub fn new(n: u64) -> Self {
        let caption = Caption::new(obstacle::headline(n), obstacle::explanation(n));
        Self { vertices: Vertices::new(n, Vertices::by_trigonometry(n)), caption }
    }
}

impl Scene for UnconstructedPolygon {
    fn caption(&self, _: usize) -> Caption {
        self.caption.clone()
    }

    fn camera(&self, _: Moment, size: Size) -> Camera {
        Camera::fit(Shot::unit_circle(0.06), size)
    }

    fn draw(&self, _: Moment, camera: &Camera, language: &Language) -> DisplayList {
        let (mut list, mut labeller) = (DisplayList::new(camera.size, language), Labeller::beside_buttons(camera.size));
        let (polygon, n) = (Polygon::new(&self.vertices, camera), self.vertices.n());
        let pen = Pen { dash: 6.0, ..Pen::new(Ink::Accent, 2.0, 1.0) };
        list.stroke(camera.arc(Circle::UNIT, 0.0, TAU), Pen::new(Ink::Line, 1.0, 0.3));
        list.stroke(polygon.outline(n), pen);
        // Dots as close as the dashes would blur into them.
        if self.vertices.side() * camera.scale > 36.0 {
            polygon.draw_dots(&mut list, n, Ink::Accent);
        }
        polygon.label(&mut labeller, n - 1, &[]);
        labeller.draw(&mut list);
        let inner_loupe = polygon.draw_loupe(&mut list, pen, 1.0);
        draw_notice(&mut list, camera, inner_loupe);
        list
    }
}

impl Interactive for UnconstructedPolygon {
    fn zoom_range(&self) -> (f64, f64) {
        (self.vertices.side(), 20.0)
    }

    fn side_camera(&self, size: Size) -> Option<Camera> {
        Some(Camera::fit(polygon::shot(&self.vertices, 1), size))
    }
}

/// The notice stays in view wherever the reader pans. It stands inside the polygon if it fits, or else in a corner.
fn draw_notice(list: &mut DisplayList, camera: &Camera, inner_loupe: Option<f64>) {
    /// The inradius of the heptagon, which is the least.
    const ROOM: f64 = 0.9;
    let unit = list.unit();
    let rise = (0.2 * camera.size.min_side()).max(inner_loupe.map_or(0.0, |radius| radius + 36.0 * unit));
    let lines = [
        Text::centred(list.words(say!("Not constructed")), Point::ZERO, 21.0 * unit, Ink::Accent),
        Text::centred(list.words(say!("drawn by trigonometry")), Point::new(0.0, 22.0 * unit), 15.0 * unit, Ink::Line),
    ];
    let half = lines[0].width().max(lines[1].width()) / 2.0;
    let at = if half.hypot(rise) < ROOM * camera.scale {
        camera.sight(Vector::ORIGIN).unwrap_or(camera.middle()) - (0.0, rise)
    } else {
        Point::new(half + 12.0 * unit, 22.0 * unit)
    };
    for line in lines {
        list.text(Text { at: line.at + at.to_vec2(), ..line });
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::canvas::Item;

    #[test]
    fn the_notice_never_crosses_the_outline() {
        for (width, height, is_inside) in [(900.0, 600.0, true), (360.0, 300.0, true), (700.0, 170.0, false)] {
            let (polygon, moment) = (UnconstructedPolygon::new(7), Moment::at_rest(0));
            let camera = polygon.camera(moment, Size::new(width, height));
            let items = polygon.draw(moment, &camera, &Language::ENGLISH).items;
            let [.., Item::Text(first), Item::Text(second)] = &items[..] else { panic!("the notice comes last") };
            for (line, side) in [(first, -0.5), (first, 0.5), (second, -0.5), (second, 0.5)] {
                let end = line.at + (side * line.width(), 0.0);
                let radius = end.distance(camera.project(Vector::ORIGIN)) / camera.scale;
                assert!(if is_inside { radius < (TAU / 14.0).cos() } else { radius > 1.0 }, "{width}: {radius}");
            }
        }
    }
}
