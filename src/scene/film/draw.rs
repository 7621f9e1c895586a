//! One moment of a film as a display list.

use std::collections::BTreeMap;

use kurbo::{BezPath, Point, Rect, Vec2};
use rustc_hash::FxHashMap;

use super::action::{self, PENCIL_DOWN, PENCIL_UP};
use super::marks::{Mark, Part};
use super::shots::Shots;
use super::{Film, Frame};
use crate::canvas::{Camera, DisplayList, Ink, Label, Labeller, Pen, TOOL_COST, Text, phase};
use crate::figure::{Id, Shape, Step};
use crate::scene::polygon::magnification;
use crate::scene::{Moment, tools};
use crate::story::{Label as Name, Move, Role};
use crate::typeset::{Language, Tex, say};

/// Scaffolding fades to a ghost over this many frames after its last use.
const FADE: f64 = 4.0;
/// What was used within so many frames is remembered.
pub const MEMORY: usize = 24;
/// Points that wait for later use are named while there are at most this many in view.
const MOST_WAITING_LABELS: usize = 9;
pub const COMPASS_OPACITY: f64 = 0.88;

pub fn frame(film: &Film, moment: Moment, camera: &Camera, language: &Language) -> DisplayList {
    let shots = film.shots(moment.frame);
    let time = (moment.progress / shots.action_share()).min(1.0);
    let (list, labeller) = (DisplayList::new(camera.size, language), Labeller::beside_buttons(camera.size));
    let mut artist = Artist { film, camera, number: moment.frame, time, list, labeller, named: Vec::new() };
    artist.announce_approximation();
    match film.frame(moment.frame) {
        Frame::Givens => artist.construction(None),
        Frame::Move(made) => {
            artist.announce_close_up(shots);
            let inset = artist.inset(made, shots, moment.progress);
            artist.construction(Some(made));
            if let Some((picture, corner, opacity)) = inset {
                artist.list.inset(picture, corner, opacity);
            }
        }
        Frame::Sides { from, .. } if film.has_strides() => artist.stride(from),
        Frame::Sides { from, to } => artist.sides(from, to),
        Frame::Finished if film.construction.gives_polygon() => match film.construction.ending_elsewhere() {
            Some(ending) => artist.finished_elsewhere(ending),
            None => artist.finished(),
        },
        Frame::Finished => artist.unclosed(),
    }
    artist.list
}

/// The side that a label takes, other things being equal.
fn leaning(tex: &Tex, right: f64) -> Vec2 {
    Vec2::new(right, if tex.source().starts_with(['A', 'B', 'H', 'P', 'V', 'Y']) { -0.6 } else { 0.6 })
}

pub struct Artist<'a> {
    pub film: &'a Film,
    pub camera: &'a Camera,
    pub number: usize,
    /// How far the tools have got, from 0 to 1.
    pub time: f64,
    pub list: DisplayList,
    pub labeller: Labeller,
    /// The points whose labels are settled.
    pub named: Vec<Id>,
}

impl Artist<'_> {
    pub fn step(&self, id: Id) -> Step {
        self.film.construction.figure.steps[id.index()]
    }

    pub fn stroke(&mut self, path: BezPath, pen: Pen) {
        if pen.opacity > 0.18 {
            self.labeller.avoid(&path, 3.0 * pen.opacity);
        }
        self.list.stroke(path, pen);
    }

    /// For everything that the recent frames before this one drew or used, the last frame that did.
    pub fn touched(&self) -> FxHashMap<Id, usize> {
        let construction = &self.film.construction;
        let mut touched = FxHashMap::default();
        for number in self.number.saturating_sub(MEMORY).max(1)..self.number.min(construction.story.moves.len() + 1) {
            let curve = construction.story.moves[number - 1].step;
            for id in [curve].into_iter().chain(construction.yields(curve)) {
                for used in self.step(id).inputs().chain([id]) {
                    touched.insert(used, number);
                }
            }
        }
        touched
    }

    /// 1 for what the last frame used, falling to 0 as it is left behind.
    pub fn freshness(&self, last_touched: usize) -> f64 {
        1.0 - phase((self.number - last_touched - 1) as f64 + self.time, 0.5, FADE)
    }

    fn ink_of(&self, point: Id) -> Ink {
        self.film.hue_of(point).map_or(Ink::Line, Ink::of_hue)
    }

    /// A point that the present move has no use for.
    pub fn point(&mut self, id: Id, opacity: f64) {
        let Some(point) = self.camera.sight(self.film.places.point(id)) else { return };
        self.list.dots(&[point], 2.8, self.ink_of(id), opacity);
        self.labeller.avoid_point(point);
    }

    /// Labels such a point if there is room. `right` is how far the label leans that way.
    pub fn name(&mut self, id: Id, opacity: f64, right: f64) {
        let (tex, point) = (self.film.construction.name(id), self.camera.sight(self.film.places.point(id)));
        if let (Some(tex), Some(point), false) = (tex, point, self.named.contains(&id)) {
            self.named.push(id);
            let side = leaning(&tex, right);
            self.labeller.add(Label { tex, point, ink: self.ink_of(id), opacity, essential: false, side });
        }
    }

    /// Marks and labels the points that the frame is about. Their labels have the first claim to a place.
    pub fn marks(&mut self, marks: &[Mark]) {
        let (entrance, appearance) = (phase(self.time, 0.0, 0.25), phase(self.time, PENCIL_UP - 0.06, 1.0));
        let look = |mark: &Mark| {
            let opacity = match mark.part {
                Part::Input => entrance,
                Part::Named if mark.id.is_some() => 1.0,
                Part::Found | Part::Named => appearance,
            };
            (mark.colour().map_or(Ink::Line, Ink::of_hue), opacity)
        };
        let sighted: Vec<_> = marks.iter().filter_map(|mark| Some((mark, self.camera.sight(mark.at)?))).collect();
        for &(mark, point) in sighted.iter().rev() {
            let (ink, opacity) = look(mark);
            match mark.hue {
                Some(hue) => self.list.tokens(&[point], 5.2 * self.list.unit(), hue, opacity),
                None => self.list.dots(&[point], if mark.part == Part::Named { 3.0 } else { 4.0 }, ink, opacity),
            }
            self.labeller.avoid_point(point);
        }
        for (mark, point) in sighted {
            self.named.extend(mark.id);
            let ((ink, opacity), Some(tex)) = (look(mark), mark.tex.clone()) else { continue };
            let (side, opacity) = (leaning(&tex, 0.3), if mark.part == Part::Input { 1.0 } else { opacity });
            self.labeller.add(Label { tex, point, ink, opacity, essential: true, side });
        }
    }

    /// Named points that later frames will use. Where many crowd together, one dot stands for them all.
    fn waiting_points(&mut self) -> Vec<Id> {
        let is_waiting = |id: &Id| {
            (self.film.lives[id.index()].0 as usize) < self.number
                && self.number <= self.film.lives[id.index()].1 as usize
        };
        let waiting = self.film.construction.story.labels.keys().copied().filter(is_waiting);
        let sighted: Vec<(Id, Point)> =
            waiting.filter_map(|id| Some((id, self.camera.sight(self.film.places.point(id))?))).collect();
        let cell = |at: Point| ((at.x / 3.0) as i32, (at.y / 3.0) as i32);
        let cells: FxHashMap<_, _> = sighted.iter().map(|&(_, at)| (cell(at), at)).collect();
        let few = sighted.len() <= MOST_WAITING_LABELS;
        let radius = if few { 2.8 } else { 1.5 } * self.list.unit();
        self.list.discs(
            &BTreeMap::from_iter(cells).into_values().collect::<Vec<_>>(),
            radius,
            Ink::Line,
            if few { 0.85 } else { 0.5 },
        );
        sighted.into_iter().map(|(id, _)| id).filter(|_| few).collect()
    }

    /// The curves that a move relies on: those that it crosses, and those that give it a point with no name.
    fn relied_on(&self, curve: Id) -> Vec<Id> {
        let (construction, is_line) = (&self.film.construction, matches!(self.step(curve), Step::Line { .. }));
        let unnamed = self.step(curve).inputs().filter(|id| is_line && !construction.story.labels.contains_key(id));
        construction
            .yields(curve)
            .chain(unnamed)
            .flat_map(|id| self.step(id).inputs())
            .chain(self.step(curve).inputs().skip(1).take(2).filter(|_| self.step(curve).is_neusis()))
            .filter(|&id| id != curve)
            .collect()
    }

    /// The move itself, with the length that it carries and the guides that its caption needs.
    pub fn present_move(&mut self, made: &Move) {
        let (film, camera, time) = (self.film, self.camera, self.time);
        let appearance = phase(time, PENCIL_UP - 0.06, 1.0);
        if let step @ Step::Circle { centre, radius } = self.step(made.step)
            && step.is_transfer()
        {
            self.measure(radius, phase(time, 0.0, 0.25));
            if let Some(end) = film.construction.yields(made.step).next().filter(|_| made.role != Role::Solution) {
                self.measure([centre, end], 0.55 * appearance);
            }
        }
        for [p, q] in film.guides(made).segments {
            let path = action::partial(camera.chord(p, q), 1.0);
            self.labeller.avoid(&path, 2.0);
            self.list.stroke(path, Pen::new(Ink::Line, 1.5, 0.85 * appearance).dashed(5.0));
        }
        self.labeller.avoid(&film.trace(made.step, 1.0, camera), 4.0);
        let drawn = film.trace(made.step, phase(film.pencil_time(made.step, time), PENCIL_DOWN, PENCIL_UP), camera);
        self.list.stroke(drawn, Pen::new(Ink::Accent, 2.0, 1.0));
    }

    /// The frame of the givens, or of a move.
    fn construction(&mut self, made: Option<&Move>) {
        let (film, camera, time) = (self.film, self.camera, self.time);
        let crossed = made.map(|made| self.relied_on(made.step)).unwrap_or_default();
        let touched = self.touched();
        let ruled = made.and_then(|made| film.ruled(made.step, camera));

        let neusis = made.and_then(|made| film.neusis(made.step, camera));

        let is_sliding = neusis.is_some() || made.is_some_and(|made| self.step(made.step).is_general_neusis());

        self.straightedges(ruled.filter(|_| !is_sliding), time);
        self.scaffolding(&touched, &crossed, 1.0);
        if let Some(made) = made {
            film.draw_slide(&mut self.list, made.step, time, camera);
        }
        neusis.inspect(|neusis| neusis.draw_ruler(&mut self.list, time));
        made.inspect(|made| self.present_move(made));
        let waiting = self.waiting_points();
        let points =
            BTreeMap::from_iter(&touched).into_iter().filter(|(id, _)| matches!(film.shape(**id), Shape::Point(_)));
        let recent: Vec<(Id, f64)> =
            points.map(|(&id, &last)| (id, self.freshness(last))).filter(|point| point.1 > 0.0).collect();
        // Captions know a vertical by its foot.
        let is_foot = |point: &Id| matches!(film.construction.story.labels.get(point), Some(Name::Multiple { .. }));
        let lines = crossed.iter().filter(|&&curve| matches!(self.step(curve), Step::Line { .. }));
        let feet = lines.filter_map(|&line| film.construction.yields(line).next()).filter(is_foot).map(|id| (id, 0.85));
        let landmarks: Vec<(Id, f64)> = feet.chain([(Id::CENTRE, 1.0), (Id::FIRST_VERTEX, 1.0)]).collect();
        recent.iter().chain(&landmarks).for_each(|&(id, opacity)| self.point(id, opacity));
        neusis.inspect(|neusis| neusis.draw_proof(&mut self.list, &mut self.labeller, time));
        self.marks(&film.marks(self.number));

        film.draw_compass(&mut self.list, self.number, time, COMPASS_OPACITY, camera);
        action::draw_pencil(&mut self.list, ruled, made.map_or(time, |made| film.pencil_time(made.step, time)));
        self.avoid_tools(ruled);
        let waiting = waiting.into_iter().map(|id| (id, 0.85));
        // A spent centre goes at once: the next one takes its name.
        let fading = recent.into_iter().filter(|&(id, freshness)| {
            freshness > 0.35
                && film.construction.story.labels.get(&id).is_some_and(|label| !matches!(label, Name::Passing(_)))
        });
        landmarks.into_iter().chain(waiting).chain(fading).for_each(|(id, opacity)| self.name(id, opacity, 0.3));
        std::mem::take(&mut self.labeller).draw(&mut self.list);
    }

    /// Lines that cover the tools where they come to rest. `ruled` is where the straightedge does.
    pub fn tools_cover(&self, ruled: Option<[Point; 2]>, camera: &Camera) -> BezPath {
        let compass =
            self.film.swinging(self.number, 1.0, camera).filter(|compass| compass.visibility(&self.list) > 0.0);
        let ruler = ruled.filter(|[start, end]| start.distance(*end) > 1.0);
        let unit = self.list.unit();
        let covers =
            [compass.map(|compass| compass.cover(unit)), ruler.map(|ends| tools::straightedge_cover(ends, unit))];
        covers.into_iter().flatten().flatten().collect()
    }

    pub fn avoid_tools(&mut self, ruled: Option<[Point; 2]>) {
        self.labeller.avoid(&self.tools_cover(ruled, self.camera), TOOL_COST);
    }

    /// A close-up leaves out most of the move, and a circle can look straight in it. So it says how close it is.
    fn announce_close_up(&mut self, shots: Shots) {
        let power = self.camera.scale / Camera::fit(shots.wide, self.camera.size).scale;
        if shots.close.is_some() && power >= 2.0 {
            let size = 15.0 * self.list.unit();
            let mut notice = Text::centred(
                self.list.words(say!("close-up, × {power}", power = magnification(power))),
                Point::new(0.0, 1.2 * size),
                size,
                Ink::Line,
            );
            notice.at.x = notice.width() / 2.0 + 0.7 * size;
            self.labeller.reserve(Rect::new(0.0, 0.0, notice.width() + size, 2.0 * size));
            self.list.text(notice);
        }
    }

    /// Shows a length that the compass carries.
    fn measure(&mut self, ends: [Id; 2], opacity: f64) {
        let [p, q] = ends.map(|end| self.film.places.point(end));
        self.list.stroke(action::partial(self.camera.chord(p, q), 1.0), Pen::new(Ink::Input, 2.6, 0.8 * opacity));
    }

    /// The last frame's straightedge leaves, and this frame's arrives.
    pub fn straightedges(&mut self, ruled: Option<[Point; 2]>, time: f64) {
        let previous = self.number.checked_sub(1).and_then(|before| self.film.curve(before));
        let leaving = previous.and_then(|curve| self.film.ruled(curve, self.camera));
        action::draw_straightedge(&mut self.list, leaving, 1.0, 1.0 - phase(self.time, 0.0, 0.2));
        action::draw_straightedge(&mut self.list, ruled, time, 1.0);
    }
}
