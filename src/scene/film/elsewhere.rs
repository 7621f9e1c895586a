//! The last frame of an author's polygon that does not start from the given vertex on the given circle.

use kurbo::Vec2;
use rustc_hash::FxHashMap;

use super::draw::Artist;
use super::sides::SIDE;
use super::{Film, action};
use crate::canvas::{Camera, DisplayList, Ink, Pen, Shot, closed, phase};
use crate::figure::{Circle, Shape, Vector};
use crate::story::Ending;

impl Film {
    /// The circle that the polygon is stepped round, if there is one.
    pub(super) fn own_circle(&self) -> Option<Circle> {
        let Some(verdict) = self.construction.verdict() else { return Some(Circle::UNIT) };
        if let Shape::Circle(circle) = self.shape(verdict.reading.circle()?) { Some(circle) } else { None }
    }

    /// The polygon and its circle. The given circle is kept in view unless the two are very unlike in size.
    pub(super) fn shot_elsewhere(&self) -> Option<Shot> {
        let verdict = self.construction.verdict().filter(|verdict| !verdict.reading.is_usual())?;
        let points: Vec<Vector> = verdict.reading.points().into_iter().map(|point| self.places.point(point)).collect();
        let mut shot = Shot::of(points[0], points.iter().copied());
        if let Some(circle) = self.own_circle() {
            let reach = Vector::from(Vec2::splat(circle.radius.to_f64()));
            shot = shot.union(Shot::of(circle.centre - reach, [circle.centre + reach]));
        }
        let both = shot.union(Shot::unit_circle(0.0));
        Some(if both.reach() < 2.5 * shot.reach() { both.scaled(1.06) } else { shot.widened(1.2) })
    }

    pub(super) fn draw_outline(&self, ending: &Ending, list: &mut DisplayList, camera: &Camera) {
        let corners = &ending.outline;
        let sides = corners.iter().zip(corners.iter().cycle().skip(1));
        let path = match self.own_circle().filter(|_| corners.is_empty()) {
            Some(circle) => camera.arc(circle, 0.0, std::f64::consts::TAU),
            None => sides.flat_map(|(&from, &to)| action::partial(camera.chord(from, to), 1.0)).collect(),
        };
        list.stroke(path, SIDE);
    }
}

impl Artist<'_> {
    pub fn finished_elsewhere(&mut self, ending: &Ending) {
        /// Further out than this many pixels, painters lose their way.
        const FURTHEST_FILLED: f64 = 1e5;
        let n = self.film.construction.n();
        let corners: Vec<_> = ending.outline.iter().map(|&corner| self.camera.project(corner)).collect();
        if corners.iter().all(|corner| corner.to_vec2().length() < FURTHEST_FILLED) {
            self.list.fill(closed(corners), Ink::Polygon, 0.09 * phase(self.time, 0.0, 1.0));
        }
        self.scaffolding(&FxHashMap::default(), &[], 0.0);
        self.chord_marks(n + 1);
        if ending.is_listed {
            let strides = self.film.strides(n, self.camera);
            self.labeller.avoid(&strides, 2.0);
            self.list.stroke(strides, Pen::new(Ink::Polygon, 1.0, 0.35));
        }
        self.film.draw_outline(ending, &mut self.list, self.camera);
        self.name_stops(n);
        std::mem::take(&mut self.labeller).draw(&mut self.list);
    }
}
