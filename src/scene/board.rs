//! The reader's own figure. Its lines and circles are whole, since any crossing of them can be picked.

use std::f64::consts::TAU;

use kurbo::{BezPath, Point, Shape as _};

use super::polygon::Polygon;
use super::tools::Compass;
use crate::canvas::{Camera, DisplayList, Ink, Label, Labeller, Pen, phase, polyline};
use crate::figure::{Shape, Vector, Vertices};
use crate::typeset::{Language, Tex};

#[derive(Default)]
pub struct BoardPicture<'a> {
    pub curves: Vec<(Shape, Pen)>,
    /// The last move, and the point that it starts from.
    pub latest: Option<(Shape, Vector)>,
    /// With their names in TeX. The earlier have the first claim to a place for them.
    pub points: Vec<(Vector, Option<Tex>, Ink)>,
    /// The lengths that a hint speaks of.
    pub guides: Vec<[Vector; 2]>,
    /// The polygon to aim at, where no construction of it is to hand. It is placed by trigonometry, and cannot be picked.
    pub target: Option<Vertices>,
    pub picked: Vec<Vector>,
    pub cursor: Option<Vector>,
    pub polygon: Option<&'a Vertices>,
    /// Instead, the vertices of one that lies elsewhere.
    pub corners: &'a [Vector],
}

/// The part of a frame's time that the last move takes, when the polygon follows it.
const MOVE_SHARE: f64 = 0.2;

/// The first `part` of a curve, from a point on it.
fn trace(shape: Shape, from: Vector, part: f64, camera: &Camera) -> BezPath {
    match shape {
        Shape::Circle(circle) => camera.arc(circle, from.seen_from(&circle.centre).atan2(), TAU * part),
        Shape::Line(line) => {
            let reach = if part < 1.0 { 2.0 * part * camera.reach() / camera.scale } else { 1e18 };
            polyline(camera.segment(line, -reach, reach).into_iter().flatten())
        }
        Shape::Point(_) => BezPath::new(),
    }
}

impl BoardPicture<'_> {
    /// `progress` runs from 0 to 1 as the last move is drawn.
    pub fn draw(&self, progress: f64, camera: &Camera, language: &Language) -> DisplayList {
        let (mut list, mut labeller) = (DisplayList::new(camera.size, language), Labeller::beside_buttons(camera.size));
        let is_solved = self.polygon.is_some() || !self.corners.is_empty();
        let share = if is_solved { MOVE_SHARE } else { 1.0 };
        let (swept, completed) = (phase(progress, 0.0, share), phase(progress, MOVE_SHARE, 1.0));
        let presence = if is_solved { 1.0 - 0.55 * completed } else { 1.0 };
        for (number, &(shape, pen)) in self.curves.iter().enumerate() {
            let path = trace(shape, Vector::UNIT, 1.0, camera);
            // In a crowded figure labels cannot miss the lines, and trying is slow.
            if number < 24 {
                labeller.avoid(&path, 2.0 * pen.opacity);
            }
            list.stroke(path, Pen { opacity: pen.opacity * presence, ..pen });
        }
        if let Some(vertices) = &self.target {
            list.stroke(
                Polygon::new(vertices, camera).outline(vertices.n()),
                Pen::new(Ink::Polygon, 1.3, 0.7).dashed(5.0),
            );
        }
        for ends in self.guides.iter().filter_map(|&[p, q]| camera.chord(p, q)) {
            list.stroke(polyline(ends), Pen::new(Ink::Hue1, 1.4, 0.9).dashed(4.0));
        }
        if let Some((shape, from)) = self.latest {
            list.stroke(trace(shape, from, swept, camera), Pen::new(Ink::Accent, 1.6, presence));
        }
        if let Some(vertices) = self.polygon {
            let (polygon, sides) = (Polygon::new(vertices, camera), (completed * vertices.n() as f64) as u64);
            list.fill(polygon.interior(), Ink::Polygon, 0.09 * phase(progress, 0.9, 1.0));
            list.stroke(polygon.outline(sides), Pen::new(Ink::Polygon, 2.4, 1.0));
            polygon.draw_dots(&mut list, sides, Ink::Polygon);
        }
        if let Some(first) = self.corners.first() {
            let corners: Vec<Point> =
                self.corners.iter().chain([first]).map(|&corner| camera.project(corner)).collect();
            let drawn = &corners[..=(completed * self.corners.len() as f64) as usize];
            list.fill(polyline(corners.iter().copied()), Ink::Polygon, 0.09 * phase(progress, 0.9, 1.0));
            list.stroke(polyline(drawn.iter().copied()), Pen::new(Ink::Polygon, 2.4, 1.0));
            list.dots(&drawn[1..], 3.2, Ink::Polygon, 1.0);
        }
        for (at, tex, ink) in &self.points {
            let Some(point) = camera.sight(*at) else { continue };
            let (ink, opacity) = (*ink, if *ink == Ink::Accent { phase(swept, 0.8, 1.0) } else { 1.0 });
            list.dots(&[point], if ink == Ink::Line { 3.0 } else { 4.0 }, ink, opacity);
            labeller.avoid_point(point);
            if let Some(tex) = tex.clone() {
                labeller.add(Label { tex, point, ink, opacity, essential: ink != Ink::Line, side: (0.3, -0.6).into() });
            }
        }
        let picked: Vec<Point> = self.picked.iter().filter_map(|&at| camera.sight(at)).collect();
        list.dots(&picked, 4.6, Ink::Input, 1.0);
        if let Some(point) = self.cursor.and_then(|at| camera.sight(at)) {
            list.dots(&[point], 3.0, Ink::Input, 1.0);
            list.stroke(kurbo::Circle::new(point, 10.0 * list.unit()).to_path(0.1), Pen::new(Ink::Input, 2.0, 1.0));
        }
        labeller.draw(&mut list);
        if let (Some((Shape::Circle(circle), from)), true) = (self.latest, swept < 1.0) {
            let (needle, opening) = (camera.project(circle.centre), circle.radius.to_f64() * camera.scale);
            let angle = from.seen_from(&circle.centre).atan2() + TAU * swept;
            Compass { needle, opening, angle, lean: 1.0 }.draw(&mut list, 0.85);
        }
        list
    }
}
