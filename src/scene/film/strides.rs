//! The last frames of an author's construction whose result is not the second vertex: its chord is stepped round,
//! and then either the polygon or the gap is shown.

use std::f64::consts::TAU;

use kurbo::{BezPath, Point, Rect, Size, Vec2};
use rustc_hash::FxHashMap;

use super::Film;
use super::action::{self, PENCIL_DOWN, PENCIL_UP};
use super::draw::{Artist, COMPASS_OPACITY};
use super::marks::{Mark, Part};
use super::sides::SIDE;
use crate::geometry::vertex_name;
use crate::geometry::{Circle, Id, Vector};
use crate::scene::camera::{Camera, Shot};
use crate::scene::display::{DisplayList, Ink, Pen, Text, polyline};
use crate::scene::frames::phase;
use crate::scene::labels::Label;
use crate::typeset::{Tex, say, significant, tex};

impl Film {
    pub(super) fn has_strides(&self) -> bool {
        let construction = &self.construction;
        !construction.chords.is_empty() && construction.second_vertex() != Some(construction.vertex)
    }

    /// Where the chord has got to after so many steps.
    fn stop(&self, steps: u64) -> Vector {
        self.construction.stops().get(steps as usize).map_or(Vector::UNIT, |&id| self.figure.point(id))
    }

    /// The first so many copies of the chord.
    pub(super) fn strides(&self, count: u64, camera: &Camera) -> BezPath {
        (0..count).flat_map(|from| action::partial(camera.chord(self.stop(from), self.stop(from + 1)), 1.0)).collect()
    }

    /// For an approximation: where n steps end, and how many degrees that is past the first vertex.
    pub(super) fn gap(&self) -> Option<(Vector, f64)> {
        let authored = self.construction.authored.as_ref().filter(|_| self.construction.is_approximate())?;
        Some((authored.landing?, authored.verdict?.error_degrees * self.construction.n() as f64))
    }

    /// In TeX. An approximate vertex has a prime.
    pub(super) fn stop_name(&self, steps: u64) -> Tex {
        let construction = &self.construction;
        match construction.is_approximate() {
            true if steps == 1 && construction.labels.contains_key(&construction.vertex) => {
                construction.name(construction.vertex).unwrap_or_default()
            }
            true if steps > 0 => {
                tex!("P_{#k}'", k = if steps == construction.n() { steps } else { construction.vertex_at(steps) })
            }
            _ => vertex_name(construction.vertex_at(steps)),
        }
    }
}

impl Artist<'_> {
    pub fn announce_approximation(&mut self) {
        if self.film.construction.is_approximate() {
            let (size, bottom) = (16.0 * self.list.unit(), self.list.size.height);
            let mut notice =
                Text::centred(self.list.words(say!("Approximate")), Point::new(0.0, bottom - size), size, Ink::Accent);
            notice.at.x = notice.width() / 2.0 + 0.5 * size;
            self.labeller.reserve(Rect::new(0.0, bottom - 2.0 * size, notice.width() + size, bottom));
            self.list.text(notice);
        }
    }

    pub fn stride(&mut self, from: u64) {
        let (film, camera, time) = (self.film, self.camera, self.time);
        let arc = film.curve(self.number);
        let (compass_time, ruler_time) =
            if arc.is_some() { ((time / 0.6).min(1.0), (time - 0.35) / 0.65) } else { (time, time) };
        let chord = camera.chord(film.stop(from), film.stop(from + 1));
        action::draw_straightedge(&mut self.list, chord, ruler_time, 1.0 - phase(time, 0.94, 1.0));
        self.straightedges(None, time);
        self.scaffolding(&self.touched(), &[], if from == 0 { 1.0 - phase(time, 0.0, 0.4) } else { 0.0 });
        self.chord_marks(from);
        self.stroke(film.strides(from, camera), SIDE);
        self.list.stroke(action::partial(chord, phase(ruler_time, PENCIL_DOWN, PENCIL_UP)), SIDE);
        if let Some(arc) = arc {
            let swung = film.trace(arc, phase(compass_time, PENCIL_DOWN, PENCIL_UP), camera);
            self.list.stroke(swung, Pen::new(Ink::Accent, 2.0, 1.0));
        }
        self.name_stops(from + u64::from(arc.is_none() || compass_time >= PENCIL_UP));
        film.draw_compass(&mut self.list, self.number, compass_time, COMPASS_OPACITY, camera);
        action::draw_pencil(&mut self.list, chord, ruler_time);
        self.avoid_tools(None);
        std::mem::take(&mut self.labeller).draw(&mut self.list);
    }

    fn name_stops(&mut self, last: u64) {
        let (film, centre) = (self.film, self.camera.project(Vector::ORIGIN));
        let last = if film.construction.is_approximate() { last } else { last.min(film.construction.n() - 1) };
        for steps in 0..=last {
            let Some(point) = self.camera.sight(film.stop(steps)) else { continue };
            self.list.dots(&[point], 3.2, Ink::Polygon, 1.0);
            let (tex, side) = (film.stop_name(steps), (point - centre).normalize() * 4.0);
            let essential = steps == 0 || steps + 1 >= last;
            self.labeller.add(Label { tex, point, ink: Ink::Line, opacity: 1.0, essential, side });
        }
        self.point(Id::CENTRE, 1.0);
        self.name(Id::CENTRE, 1.0, -0.6);
    }

    /// The last frame, where there is no polygon to show.
    pub fn unclosed(&mut self) {
        let (film, construction) = (self.film, &self.film.construction);
        let is_stepped = film.has_strides();
        let magnified = film.gap().and_then(|(end, degrees)| self.magnified_gap(end, degrees));
        self.scaffolding(&FxHashMap::default(), &[], if is_stepped { 0.0 } else { 1.0 });
        if is_stepped {
            self.stroke(film.strides(construction.n(), self.camera), SIDE);
            self.name_stops(construction.n() - u64::from(magnified.is_some()));
        } else {
            let (id, at) = (construction.vertex, film.figure.point(construction.vertex));
            self.marks(&[Mark { id: Some(id), at, tex: construction.name(id), part: Part::Found }]);
            for &id in construction.labels.keys().filter(|&&other| other != id).take(60) {
                self.point(id, 1.0);
                self.name(id, 1.0, 0.3);
            }
        }
        if let Some((_, degrees)) = film.gap() {
            let gap = self.camera.arc(Circle::UNIT, 0.0, degrees.to_radians());
            self.list.stroke(gap, Pen::new(Ink::Accent, 4.5, 1.0));
        }
        std::mem::take(&mut self.labeller).draw(&mut self.list);
        if let Some((picture, corner)) = magnified {
            let (opacity, size) = (phase(self.time, 0.0, 1.0), picture.size);
            let rays = [0.0, size.height]
                .map(|down| polyline([corner + (size.width, down), self.camera.project(Vector::UNIT)]));
            self.list.stroke(rays.into_iter().flatten().collect(), Pen::new(Ink::Metal, 1.0, opacity));
            self.list.inset(picture, corner, opacity);
        }
    }

    /// A close-up of a gap too small to see, and where its corner goes.
    fn magnified_gap(&mut self, end: Vector, degrees: f64) -> Option<(DisplayList, Point)> {
        let (start, film) = (self.camera.sight(Vector::UNIT)?, self.film);
        if start.distance(self.camera.project(end)) > 36.0 || end == Vector::UNIT {
            return None;
        }
        let side = (0.3 * self.list.size.min_side()).clamp(112.0, 220.0);
        let camera = Camera::fit(Shot::of(Vector::UNIT, [end]).widened(1.5), Size::new(side, side));
        let (mut list, ends) =
            (DisplayList::new(camera.size, &self.list.language), [Vector::UNIT, end].map(|at| camera.project(at)));
        list.stroke(camera.arc(Circle::UNIT, 0.0, TAU), Pen::new(Ink::Line, 1.0, 0.4));
        if film.has_strides() {
            list.stroke(film.strides(film.construction.n(), &camera), SIDE);
        }
        list.stroke(polyline(ends), Pen::new(Ink::Accent, 4.0, 1.0));
        list.dots(&ends, 3.8, Ink::Polygon, 1.0);
        for (tex, at) in ["P_0".into(), film.stop_name(film.construction.n())].iter().zip(ends) {
            list.text(Text::centred(tex, at + (22.0, 0.0), 16.0, Ink::Line));
        }
        let size = Text::centred(significant(degrees.abs()) + "°", camera.middle(), 15.0, Ink::Accent);
        list.text(Text {
            at: size.at - ((size.width() / 2.0 + 4.0).min(side / 2.0 - size.width() / 2.0), 0.0),
            ..size
        });
        let corner = start - Vec2::new(side + 34.0, side / 2.0);
        self.labeller.reserve(Rect::from_origin_size(corner, camera.size));
        Some((list, corner))
    }
}
