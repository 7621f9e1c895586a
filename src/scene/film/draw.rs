//! One moment of a film as a display list.

use std::collections::BTreeMap;

use kurbo::{BezPath, Point, Rect, Vec2};

use super::action::{self, PENCIL_DOWN, PENCIL_UP};
use super::shots::Shots;
use super::{Film, Frame};
use crate::geometry::{Id, Label as Name, Role, Shape, Step};
use crate::scene::camera::Camera;
use crate::scene::display::{DisplayList, Ink, Pen, Text, polyline};
use crate::scene::frames::{Moment, mix, phase};
use crate::scene::labels::{Label, Labeller};
use crate::scene::polygon::{Polygon, magnification};

/// Scaffolding fades to a ghost over this many frames after its last use.
const FADE: f64 = 4.0;
/// A construction of up to this many moves keeps all its ghosts. A longer one keeps those of the last `MEMORY` frames.
const MOST_GHOSTS: usize = 320;
const MEMORY: usize = 24;
/// Points that wait for later use are named while there are at most this many in view.
const MOST_WAITING_LABELS: usize = 9;
const COMPASS_OPACITY: f64 = 0.88;
const SIDE: Pen = Pen { ink: Ink::Polygon, width: 2.4, opacity: 1.0, dash: 0.0 };

pub fn frame(film: &Film, moment: Moment, camera: &Camera) -> DisplayList {
    let shots = film.shots(moment.frame);
    let time = (moment.progress / shots.action_share()).min(1.0);
    let (list, labeller) = (DisplayList::new(camera.size), Labeller::default());
    let mut artist = Artist { film, camera, number: moment.frame, time, list, labeller, named: Vec::new() };
    match film.frame(moment.frame) {
        Frame::Givens => artist.construction(None),
        Frame::Move(made) => {
            artist.announce_close_up(shots);
            artist.construction(Some(made.step));
        }
        Frame::Sides { from, to } => artist.sides(from, to),
        Frame::Finished => artist.finished(),
    }
    artist.list
}

struct Artist<'a> {
    film: &'a Film,
    camera: &'a Camera,
    number: usize,
    /// How far the tools have got, from 0 to 1.
    time: f64,
    list: DisplayList,
    labeller: Labeller,
    /// The points whose labels are settled.
    named: Vec<Id>,
}

impl Artist<'_> {
    fn step(&self, id: Id) -> Step {
        self.film.construction.steps[id.index()]
    }

    fn stroke(&mut self, path: BezPath, pen: Pen) {
        if pen.opacity > 0.3 {
            self.labeller.avoid(&path, pen.opacity);
        }
        self.list.stroke(path, pen);
    }

    /// For everything that the recent frames before this one drew or used, the last frame that did.
    fn touched(&self) -> BTreeMap<Id, usize> {
        let construction = &self.film.construction;
        let mut touched = BTreeMap::new();
        for number in self.number.saturating_sub(MEMORY).max(1)..self.number.min(construction.moves.len() + 1) {
            let curve = construction.moves[number - 1].step;
            for id in [curve].into_iter().chain(construction.yields(curve)) {
                for used in self.step(id).inputs().chain([id]) {
                    touched.insert(used, number);
                }
            }
        }
        touched
    }

    /// 1 for what the last frame used, falling to 0 as it is left behind.
    fn freshness(&self, last_touched: usize) -> f64 {
        1.0 - phase((self.number - last_touched - 1) as f64 + self.time, 0.5, FADE)
    }

    /// The lines and circles of earlier frames. `crossed` are those that the present move meets.
    fn scaffolding(&mut self, touched: &BTreeMap<Id, usize>, crossed: &[Id], presence: f64) {
        let moves = &self.film.construction.moves;
        let drawn = &moves[..self.number.saturating_sub(1).min(moves.len())];
        let ghost = if moves.len() <= 64 { 0.17 } else { 0.075 };
        let keeps_all = moves.len() <= MOST_GHOSTS;
        let mut opacities: BTreeMap<Id, f64> = BTreeMap::new();
        if keeps_all {
            opacities.extend(drawn.iter().map(|made| (made.step, ghost)));
        } else if drawn.len() == moves.len() {
            for made in drawn.iter().filter(|made| made.role == Role::Solution).rev().take(MOST_GHOSTS / 4) {
                opacities.insert(made.step, ghost * (1.0 - presence));
            }
        }
        for (&id, &last) in touched.iter().filter(|(id, _)| !matches!(self.film.shape(**id), Shape::Point(_))) {
            let floor = if keeps_all { ghost } else { 0.17 * (1.0 - (self.number - last) as f64 / MEMORY as f64) };
            opacities.insert(id, mix(floor, 0.62, self.freshness(last) * presence));
        }
        // The axes are drawn within the first few moves of any construction.
        for axis in drawn.iter().take(16).filter(|made| made.role == Role::Axis) {
            opacities.insert(axis.step, mix(0.17, 0.55, presence));
        }
        for &id in crossed {
            let opacity = opacities.entry(id).or_default();
            *opacity = mix(*opacity, 0.8, phase(self.time, 0.0, 0.3));
        }
        opacities.insert(Id::UNIT_CIRCLE, mix(0.4, 0.9, presence));
        for (id, opacity) in opacities {
            let width = if id == Id::UNIT_CIRCLE { mix(1.0, 1.5, presence) } else { 1.0 };
            self.stroke(self.film.trace(id, 1.0, self.camera), Pen::new(Ink::Line, width, opacity));
        }
        // The last frame's move cools from the accent colour.
        if let Some(curve) = self.number.checked_sub(1).and_then(|before| self.film.curve(before)) {
            let pen = Pen::new(Ink::Accent, 2.0, 1.0 - phase(self.time, 0.0, 0.3));
            self.list.stroke(self.film.trace(curve, 1.0, self.camera), pen);
        }
    }

    fn point(&mut self, id: Id, ink: Ink, opacity: f64) {
        let Some(point) = self.camera.sight(self.film.figure.point(id)) else { return };
        let essential = ink != Ink::Line;
        self.list.dots(&[point], if essential { 4.0 } else { 2.8 }, ink, opacity);
        self.labeller.avoid_point(point);
    }

    fn name(&mut self, id: Id, ink: Ink, opacity: f64) {
        self.name_toward(id, ink, opacity, 0.3);
    }

    /// Earlier calls have the better claim to a place. `right` is how far the label leans that way.
    fn name_toward(&mut self, id: Id, ink: Ink, opacity: f64, right: f64) {
        let (tex, point) = (self.film.construction.name(id), self.camera.sight(self.film.figure.point(id)));
        if let (Some(tex), Some(point), false) = (tex, point, self.named.contains(&id)) {
            self.named.push(id);
            let side = Vec2::new(right, if tex.starts_with(['A', 'B', 'H', 'P', 'V', 'Y']) { -0.6 } else { 0.6 });
            self.labeller.add(Label { tex, point, ink, opacity, essential: ink != Ink::Line, side });
        }
    }

    /// Named points that later frames will use. Where many crowd together, one dot stands for them all.
    fn waiting_points(&mut self) -> Vec<Id> {
        let is_waiting = |id: &Id| {
            (self.film.lives[id.index()].0 as usize) < self.number
                && self.number <= self.film.lives[id.index()].1 as usize
        };
        let waiting = self.film.construction.labels.keys().copied().filter(is_waiting);
        let sighted: Vec<(Id, Point)> =
            waiting.filter_map(|id| Some((id, self.camera.sight(self.film.figure.point(id))?))).collect();
        let cell = |at: Point| ((at.x / 3.0) as i32, (at.y / 3.0) as i32);
        let cells: BTreeMap<_, _> = sighted.iter().map(|&(_, at)| (cell(at), at)).collect();
        let few = sighted.len() <= MOST_WAITING_LABELS;
        let radius = if few { 2.8 } else { 1.5 } * self.list.unit();
        self.list.discs(&cells.values().copied().collect::<Vec<_>>(), radius, Ink::Line, if few { 0.85 } else { 0.5 });
        sighted.into_iter().map(|(id, _)| id).filter(|_| few).collect()
    }

    /// The frame of the givens, or of the move that draws `present`.
    fn construction(&mut self, present: Option<Id>) {
        let (film, camera, time) = (self.film, self.camera, self.time);
        let found: Vec<Id> = present.into_iter().flat_map(|curve| film.construction.yields(curve)).collect();
        let inputs: Vec<Id> = present.into_iter().flat_map(|curve| self.step(curve).inputs()).collect();
        let crossed: Vec<Id> =
            found.iter().flat_map(|&id| self.step(id).inputs()).filter(|&id| Some(id) != present).collect();
        let touched = self.touched();
        let ruled = present.and_then(|curve| film.ruled(curve, camera));
        let (entrance, appearance) = (phase(time, 0.0, 0.25), phase(time, PENCIL_UP - 0.06, 1.0));

        self.straightedges(ruled, time);
        self.scaffolding(&touched, &crossed, 1.0);
        if let Some(curve) = present {
            if let step @ Step::Circle { centre, radius } = self.step(curve)
                && step.is_transfer()
            {
                self.measure(radius, entrance);
                found.first().inspect(|&&end| self.measure([centre, end], 0.55 * appearance));
            }
            self.labeller.avoid(&film.trace(curve, 1.0, camera), 1.5);
            self.list.stroke(
                film.trace(curve, phase(time, PENCIL_DOWN, PENCIL_UP), camera),
                Pen::new(Ink::Accent, 2.0, 1.0),
            );
        }
        let waiting = self.waiting_points();
        let points = touched.iter().filter(|(id, _)| matches!(film.shape(**id), Shape::Point(_)));
        let recent: Vec<(Id, f64)> =
            points.map(|(&id, &last)| (id, self.freshness(last))).filter(|point| point.1 > 0.0).collect();
        let givens = [(Id::CENTRE, 1.0), (Id::FIRST_VERTEX, 1.0)];
        recent.iter().chain(&givens).for_each(|&(id, opacity)| self.point(id, Ink::Line, opacity));
        // Captions know a vertical by its foot.
        let is_foot = |point: &Id| matches!(film.construction.labels.get(point), Some(Name::Multiple { .. }));
        let lines = crossed.iter().filter(|&&curve| matches!(self.step(curve), Step::Line { .. }));
        let feet: Vec<Id> = lines.filter_map(|&line| film.construction.yields(line).next()).filter(is_foot).collect();
        feet.iter().for_each(|&id| self.point(id, Ink::Line, 0.85));
        inputs.iter().for_each(|&id| self.point(id, Ink::Input, entrance));
        found.iter().for_each(|&id| self.point(id, Ink::Accent, appearance));

        film.draw_compass(&mut self.list, self.number, time, COMPASS_OPACITY, camera);
        action::draw_pencil(&mut self.list, ruled, time);
        if let Some(compass) =
            film.swinging(self.number, 1.0, camera).filter(|compass| compass.visibility(&self.list) > 0.0)
        {
            self.labeller.avoid(&polyline([compass.needle, compass.hinge(self.list.unit()), compass.pencil()]), 2.0);
        }
        found.iter().for_each(|&id| self.name(id, Ink::Accent, appearance));
        inputs.iter().for_each(|&id| self.name(id, Ink::Input, 1.0));
        feet.iter().for_each(|&id| self.name(id, Ink::Line, 0.85));
        let waiting = waiting.into_iter().map(|id| (id, 0.85));
        // A spent centre goes at once: the next one takes its name.
        let fading = recent.into_iter().filter(|&(id, freshness)| {
            freshness > 0.35
                && film.construction.labels.get(&id).is_some_and(|label| !matches!(label, Name::Passing(_)))
        });
        givens.into_iter().chain(waiting).chain(fading).for_each(|(id, opacity)| self.name(id, Ink::Line, opacity));
        std::mem::take(&mut self.labeller).draw(&mut self.list);
    }

    /// A close-up leaves out most of the move, and a circle can look straight in it. So it says how close it is.
    fn announce_close_up(&mut self, shots: Shots) {
        let power = self.camera.scale / Camera::fit(shots.wide, self.camera.size).scale;
        if shots.close.is_some() && power >= 2.0 {
            let size = 15.0 * self.list.unit();
            let mut notice =
                Text::centred(&magnification("close-up, ", power), Point::new(0.0, 1.2 * size), size, Ink::Line);
            notice.at.x = notice.width() / 2.0 + 0.7 * size;
            self.labeller.reserve(Rect::new(0.0, 0.0, notice.width() + size, 2.0 * size));
            self.list.text(notice);
        }
    }

    /// Shows a length that the compass carries.
    fn measure(&mut self, ends: [Id; 2], opacity: f64) {
        let [p, q] = ends.map(|end| self.film.figure.point(end));
        self.list.stroke(action::partial(self.camera.chord(p, q), 1.0), Pen::new(Ink::Input, 2.6, 0.8 * opacity));
    }

    /// The last frame's straightedge leaves, and this frame's arrives.
    fn straightedges(&mut self, ruled: Option<[Point; 2]>, time: f64) {
        let previous = self.number.checked_sub(1).and_then(|before| self.film.curve(before));
        let leaving = previous.and_then(|curve| self.film.ruled(curve, self.camera));
        action::draw_straightedge(&mut self.list, leaving, 1.0, 1.0 - phase(self.time, 0.0, 0.2));
        action::draw_straightedge(&mut self.list, ruled, time, 1.0);
    }

    fn sides(&mut self, from: u64, to: u64) {
        let (film, camera, time) = (self.film, self.camera, self.time);
        let (polygon, n) = (Polygon::new(&film.vertices, camera), film.vertices.n());
        let arc = film.curve(self.number);
        // Where the compass steps off the vertex first, the straightedge has only the end of the frame.
        let (compass_time, ruler_time) =
            if arc.is_some() { ((time / 0.6).min(1.0), (time - 0.35) / 0.65) } else { (time, time) };
        let side = (to - from == 1).then(|| camera.chord(film.vertices.get(from), film.vertices.get(to))).flatten();
        let reached = match to - from {
            1 => from,
            // The count grows steadily on the screen: as a power while the camera pulls back, then evenly.
            _ if to < n => mix((from as f64).ln(), (to as f64).ln(), phase(time, 0.0, 1.0)).exp().round() as u64,
            _ => mix(from as f64, to as f64, phase(time, 0.0, 1.0).powi(3)).round() as u64,
        };
        action::draw_straightedge(
            &mut self.list,
            side,
            ruler_time,
            if arc.is_some() { 1.0 - phase(time, 0.94, 1.0) } else { 1.0 },
        );
        self.straightedges(None, time);
        self.scaffolding(&self.touched(), &[], if from == 0 { 1.0 - phase(time, 0.0, 0.4) } else { 0.0 });
        self.chord_marks(from);
        self.stroke(polygon.outline(reached), SIDE);
        self.list.stroke(action::partial(side, phase(ruler_time, PENCIL_DOWN, PENCIL_UP)), SIDE);
        if let Some(arc) = arc {
            self.list.stroke(
                film.trace(arc, phase(compass_time, PENCIL_DOWN, PENCIL_UP), camera),
                Pen::new(Ink::Accent, 2.0, 1.0),
            );
        }
        let last = if to - from > 1 || arc.is_some() && compass_time < PENCIL_UP { reached } else { to }.min(n - 1);
        polygon.draw_dots(&mut self.list, last, Ink::Polygon);
        self.point(Id::CENTRE, Ink::Line, 1.0);
        film.draw_compass(&mut self.list, self.number, compass_time, COMPASS_OPACITY, camera);
        action::draw_pencil(&mut self.list, side, ruler_time);
        self.name_vertices(&polygon, last);
    }

    /// The little arcs that have stepped off vertices 2 to `last`.
    fn chord_marks(&mut self, last: u64) {
        for &(arc, _) in self.film.construction.chords.iter().take(last.saturating_sub(1).min(1 << 20) as usize) {
            self.list.stroke(self.film.trace(arc, 1.0, self.camera), Pen::new(Ink::Line, 1.0, 0.25));
        }
    }

    fn name_vertices(&mut self, polygon: &Polygon, last: u64) {
        polygon.label(&mut self.labeller, last, Ink::Line);
        // On a narrow page the loupe stands just to the right of the centre.
        self.name_toward(Id::CENTRE, Ink::Line, 1.0, -0.6);
        std::mem::take(&mut self.labeller).draw(&mut self.list);
    }

    fn finished(&mut self) {
        let (polygon, n) = (Polygon::new(&self.film.vertices, self.camera), self.film.vertices.n());
        let arrival = phase(self.time, 0.0, 1.0);
        self.list.fill(polygon.interior(), Ink::Polygon, 0.09 * arrival);
        self.scaffolding(&BTreeMap::new(), &[], 0.0);
        self.chord_marks(n);
        self.stroke(polygon.outline(n), SIDE);
        polygon.draw_dots(&mut self.list, n, Ink::Polygon);
        self.point(Id::CENTRE, Ink::Line, 1.0);
        self.name_vertices(&polygon, n - 1);
        polygon.draw_loupe(&mut self.list, SIDE, arrival);
    }
}
