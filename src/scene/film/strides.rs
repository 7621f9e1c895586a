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
use crate::canvas::{Camera, DisplayList, Ink, Label, Pen, Shot, Text, phase, polyline};
use crate::figure::{Circle, Id, Vector};
use crate::story::vertex_name;
use crate::typeset::{Tex, say, tex};
use crate::verdict::Magnitude;

/// How far n steps of an approximation are from closing.
#[derive(Clone, Copy)]
pub(super) struct Gap {
    pub end: Vector,
    pub degrees: Magnitude,
    pub is_short: bool,
}

impl Film {
    pub(super) fn has_strides(&self) -> bool {
        let construction = &self.construction;
        construction.lists_sides() && construction.second_vertex() != Some(construction.result())
    }

    /// Where the chord has got to after so many steps.
    fn stop(&self, steps: u64) -> Vector {
        let stops = self.construction.stops();
        stops.get(steps as usize).or(stops.first()).map_or(Vector::UNIT, |&id| self.places.point(id))
    }

    /// The first so many copies of the chord.
    pub(super) fn strides(&self, count: u64, camera: &Camera) -> BezPath {
        (0..count).flat_map(|from| action::partial(camera.chord(self.stop(from), self.stop(from + 1)), 1.0)).collect()
    }

    /// Corners that are joined leave no gap, and one that no precision has shown cannot be measured.
    pub(super) fn gap(&self) -> Option<Gap> {
        let verdict =
            self.construction.verdict().filter(|verdict| verdict.is_approximate() && verdict.digits.is_none())?;
        let end = self.construction.authored()?.ending.landing?;
        Some(Gap {
            end,
            degrees: verdict.miss.times(verdict.n as f64),
            is_short: verdict.error_degrees.is_sign_negative(),
        })
    }

    /// The arc from the first stop to the end of the walk.
    fn gap_arc(&self, gap: Gap, camera: &Camera) -> Option<BezPath> {
        let circle = self.own_circle()?;
        let verdict = self.construction.verdict()?;
        let is_mirrored = !verdict.reading.is_usual() && 2 * verdict.vertex > verdict.n;
        let sweep = 10f64.powf(gap.degrees.0).to_radians() * if gap.is_short == is_mirrored { 1.0 } else { -1.0 };
        Some(camera.arc(circle, self.stop(0).seen_from(&circle.centre).atan2(), sweep))
    }

    /// In TeX. An approximate vertex has a prime.
    pub(super) fn stop_name(&self, steps: u64) -> Tex {
        let construction = &self.construction;
        if let Some(ending) = construction.ending_elsewhere() {
            let beyond =
                || if construction.is_approximate() && !ending.is_listed { None } else { ending.names.first() };
            return ending.names.get(steps as usize).or_else(beyond).cloned().unwrap_or_default();
        }
        match construction.is_approximate() {
            true if steps == 1 && construction.story.labels.contains_key(&construction.result()) => {
                construction.name(construction.result()).unwrap_or_default()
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
        self.chord_marks(from + u64::from(film.curve(film.construction.story.moves.len() + 1).is_some()));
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

    pub(super) fn name_stops(&mut self, last: u64) {
        let film = self.film;
        let corners = film.construction.ending_elsewhere().map_or(&[][..], |ending| &ending.outline);
        let middle =
            corners.iter().map(|&corner| self.camera.project(corner).to_vec2() / corners.len() as f64).sum::<Vec2>();
        let centre = film.own_circle().map_or(middle.to_point(), |circle| self.camera.project(circle.centre));
        let stops = film.construction.stops();
        let last = last.min(stops.len().saturating_sub(1) as u64);
        for steps in 0..=last {
            let Some(point) = self.camera.sight(film.stop(steps)) else { continue };
            self.list.dots(&[point], 3.2, Ink::Polygon, 1.0);
            let (tex, side) = (film.stop_name(steps), (point - centre).normalize() * 4.0);
            let essential = steps == 0 || steps + 1 >= last;
            self.labeller.add(Label { tex, point, ink: Ink::Line, opacity: 1.0, essential, side });
        }
        // The verdict speaks of the circle by its centre, and of a side by its ends.
        let reading = film.construction.verdict().map(|verdict| &verdict.reading);
        let centre = reading
            .and_then(|reading| reading.circle())
            .map(|circle| self.step(circle).inputs().next().unwrap_or(Id::CENTRE));
        let is_stop = |point: Id| {
            stops.iter().any(|&stop| {
                film.places.point(stop).seen_from(&film.places.point(point)).length() * self.camera.scale < 1.0
            })
        };
        let spoken: Vec<Id> = centre
            .into_iter()
            .chain(reading.iter().flat_map(|reading| reading.points()))
            .filter(|&point| !is_stop(point))
            .collect();
        for point in spoken {
            self.point(point, 1.0);
            self.name(point, 1.0, -0.6);
        }
    }

    /// The last frame, where there is no polygon to show.
    pub fn unclosed(&mut self) {
        let (film, construction) = (self.film, &self.film.construction);
        let is_stepped = film.has_strides();
        let magnified = film.gap().and_then(|gap| self.magnified_gap(gap));
        self.scaffolding(&FxHashMap::default(), &[], if is_stepped { 0.0 } else { 1.0 });
        if is_stepped {
            self.stroke(film.strides(construction.n(), self.camera), SIDE);
            self.name_stops(construction.n() - u64::from(magnified.is_some()));
        } else {
            let (id, at) = (construction.result(), film.places.point(construction.result()));
            self.marks(&[Mark { id: Some(id), at, tex: construction.name(id), part: Part::Found, hue: None }]);
            for &id in construction.story.labels.keys().filter(|&&other| other != id).take(60) {
                self.point(id, 1.0);
                self.name(id, 1.0, 0.3);
            }
        }
        if let Some(gap) = film.gap().and_then(|gap| film.gap_arc(gap, self.camera)) {
            self.list.stroke(gap, Pen::new(Ink::Accent, 4.5, 1.0));
        }
        std::mem::take(&mut self.labeller).draw(&mut self.list);
        if let Some((picture, corner)) = magnified {
            let (opacity, size) = (phase(self.time, 0.0, 1.0), picture.size);
            let start = self.camera.project(film.stop(0));
            let edge = if corner.x < start.x { size.width } else { 0.0 };
            let rays = [0.0, size.height].map(|down| polyline([corner + (edge, down), start]));
            self.list.stroke(rays.into_iter().flatten().collect(), Pen::new(Ink::Metal, 1.0, opacity));
            self.list.inset(picture, corner, opacity);
        }
    }

    /// A close-up of a gap too small to see, and where its corner goes.
    fn magnified_gap(&mut self, Gap { end, degrees, .. }: Gap) -> Option<(DisplayList, Point)> {
        /// Positions have about 30 digits.
        const SMALLEST_DRAWN: Magnitude = Magnitude(-24.0);
        let film = self.film;
        let first = film.stop(0);
        let circle: Circle = film.own_circle()?;
        let start = self.camera.sight(first)?;
        if start.distance(self.camera.project(end)) > 36.0 || end == first || degrees < SMALLEST_DRAWN {
            return None;
        }
        let side = (0.3 * self.list.size.min_side()).clamp(112.0, 220.0);
        let camera = Camera::fit(Shot::of(first, [end]).widened(1.5), Size::new(side, side));
        let (mut list, ends) =
            (DisplayList::new(camera.size, &self.list.language), [first, end].map(|at| camera.project(at)));
        list.stroke(camera.arc(circle, 0.0, TAU), Pen::new(Ink::Line, 1.0, 0.4));
        if film.has_strides() {
            list.stroke(film.strides(film.construction.n(), &camera), SIDE);
        }
        list.stroke(polyline(ends), Pen::new(Ink::Accent, 4.0, 1.0));
        list.dots(&ends, 3.8, Ink::Polygon, 1.0);
        for (tex, at) in [film.stop_name(0), film.stop_name(film.construction.n())].iter().zip(ends) {
            list.text(Text::centred(tex, at + (22.0, 0.0), 16.0, Ink::Line));
        }
        let size = Text::centred(degrees.tex() + "°", camera.middle(), 15.0, Ink::Accent);
        list.text(Text {
            at: size.at - ((size.width() / 2.0 + 16.0).min((side - size.width()) / 2.0 - 2.0), 0.0),
            ..size
        });
        // It stands inside the circle.
        let corner = match (self.camera.project(circle.centre) - start).normalize() {
            inward if inward.x < -0.3 => start - Vec2::new(side + 34.0, side * (0.5 - 0.5 * inward.y)),
            inward => start + Vec2::new(34.0, side * (0.7 * inward.y - 0.5)),
        };
        self.labeller.reserve(Rect::from_origin_size(corner, camera.size));
        Some((list, corner))
    }
}
