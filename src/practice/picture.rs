//! The board on a screen: its picture, and the cursor that the pointer and the keys move.

use std::cell::RefCell;

use std::ops::Range;

use kurbo::{Point, Size, Vec2};

use super::board::Solution;
use super::spots::{self, Spot};
use super::{Board, Tool};
use crate::canvas::{Camera, DisplayList, Ink, Pen, Shot};
use crate::figure::{Circle, Id, Line, Shape, Vector, Vertices};
use crate::scene::board::BoardPicture;
use crate::scene::{Interactive, Moment, Origins, Scene};
use crate::story::{Caption, Label};
use crate::typeset::{Language, Prose, approximate_point, say};

/// In pixels. Points closer than this are one to the keys, until the reader zooms in.
const APART: f64 = 1.5;
/// The camera draws back for a crossing that is up to this many times as far out as the exercise's own figure.
const MOST_GROWTH: f64 = 1.9;
/// In radii, from the middle of the picture to its edge.
const WIDEST_OPENING: f64 = 3.0;

impl Board {
    /// Puts the cursor on the point nearest to the pointer, if one is within `reach` pixels.
    pub fn point(&mut self, camera: &Camera, pointer: Point, reach: f64) -> bool {
        let (at, reach) = (camera.locate(pointer), reach / camera.scale);
        // A marked point draws the pointer a little more than a bare crossing does.
        let cost = |spot: &Spot| Some(spot.at.seen_from(&at).length() * if spot.id().is_some() { 0.6 } else { 1.0 });
        let found = match self.ruler_spots(at) {
            Some(offered) => spots::cheapest(offered, |spot| {
                Some(spot.at.seen_from(&at).length()).filter(|&distance| distance <= reach)
            }),
            None => {
                let near = spots::near(&self.sheet, at, reach);
                spots::best(&mut self.sheet, near, cost)
            }
        };
        (self.cursor, self.pointer) = (found, Some(at));
        self.cursor.is_some()
    }

    pub fn leave(&mut self) {
        (self.cursor, self.pointer) = (None, None);
    }

    /// Moves the cursor to the cheapest point in view. `cost` is given each one's offset from it on the screen.
    fn go(&mut self, camera: &Camera, cost: impl Fn(&Spot, Vec2) -> Option<f64>) {
        let from = camera.project(self.cursor.or(self.picks.last().copied()).map_or(Vector::ORIGIN, |spot| spot.at));
        // Seen from a place off the axes, no two curves are likely to have the same nearest point.
        if let Some(offered) = self.ruler_spots(Vec2::new(0.37, 0.61).into()) {
            let first = offered.first().copied();
            let found = spots::cheapest(offered, |spot| cost(spot, camera.project(spot.at) - from));
            (self.cursor, self.pointer) = (found.or(self.cursor).or(first), None);
            return;
        }
        let all = spots::near(&self.sheet, camera.locate(camera.middle()), camera.reach() / camera.scale);
        let found = spots::best(&mut self.sheet, all, |spot| cost(spot, camera.sight(spot.at)? - from));
        (self.cursor, self.pointer) = (found.or(self.cursor).or(Some(Spot::marked(&self.sheet, Id::CENTRE))), None);
    }

    /// To the nearest point in about that direction on the screen.
    pub fn go_toward(&mut self, camera: &Camera, direction: Vec2) {
        self.go(camera, |_, offset| {
            (offset.dot(direction) > APART).then(|| offset.dot(direction) + 2.5 * offset.cross(direction).abs())
        });
    }

    /// To the next point from left to right, or the one before, so that none is out of reach.
    pub fn go_along(&mut self, camera: &Camera, sense: f64) {
        self.go(camera, |_, offset| {
            let ahead = sense * (offset.x + offset.y / 4096.0);
            (offset.length() > APART && ahead > 0.0).then_some(ahead)
        });
    }

    /// To the next point whose name starts with a letter.
    pub fn go_to(&mut self, letter: &str) {
        if self.picks.len() >= super::ruler::POINTS {
            return;
        }
        let named = self.points_starting(letter);
        let present = self.cursor.and_then(|spot| spot.id());
        if let Some(&id) = named.iter().find(|&&id| Some(id) > present).or(named.first()) {
            (self.cursor, self.pointer) = (Some(Spot::marked(&self.sheet, id)), None);
        }
    }

    pub fn has_name_starting(&self, letter: &str) -> bool {
        !self.points_starting(letter).is_empty()
    }

    fn points_starting(&self, letter: &str) -> Vec<Id> {
        let initial = |text: &str| text.chars().flat_map(char::to_uppercase).next();
        let starts = |label: &Label| initial(&label.tex().text()) == initial(letter);
        self.labels.iter().filter(|entry| starts(entry.1)).map(|entry| *entry.0).collect()
    }

    /// What is under the cursor, for a reader who cannot see it.
    pub fn cursor_text(&self) -> Option<Prose> {
        let spot = self.cursor?;
        let label = |id: Id| self.labels.get(&id).map(|label| label.tex());
        let name = match (spot.id(), self.is_picking_curve()) {
            _ if !self.positions_on_offer().is_empty() => {
                say!("Position {number}", number = u32::from(spot.position) + 1)
            }
            (Some(curve), true) => match self.sheet.step(curve).inputs().next().map_or(label(Id::CENTRE), label) {
                Some(point) if self.sheet.is_line(curve) => say!("A line through {point}", point),
                Some(point) => say!("A circle about {point}", point),
                None => say!("A line or a circle"),
            },
            (point, _) => point.and_then(label).map_or_else(|| say!("A crossing"), Prose::from),
        };
        Some(say!("{name}, at {place}", place = approximate_point(spot.at.rough(), 3), name))
    }

    /// What one more pick would draw.
    fn preview(&self) -> Option<Shape> {
        let to = self.cursor.map(|spot| spot.at).or(self.pointer)?;
        match (self.tool, &self.picks[..]) {
            (Tool::Ruler, _) => {
                self.cursor.filter(|_| self.is_picking_curve())?.id().map(|curve| self.sheet.shape(curve))
            }
            (Tool::Straightedge, [from]) => Line::through(from.at, to).map(Shape::Line),
            (_, [centre]) => Some(Shape::Circle(Circle { centre: centre.at, radius: (to - centre.at).length() })),
            (_, [p, q]) => Some(Shape::Circle(Circle { centre: to, radius: (q.at - p.at).length() })),
            _ => None,
        }
    }

    /// Adds all that the hint's words speak of. Gives the points of the model answer that it has marked.
    fn draw_hint(&self, picture: &mut BoardPicture) -> Vec<Id> {
        let Some((made, is_told)) = &self.hint else { return Vec::new() };
        let model = &self.exercise.model;
        let construction = self.exercise.construction();
        let caption = construction.caption(made);
        let words = if *is_told { caption.prose() } else { caption.reason };
        let mut hinted: Vec<Id> =
            words.referents().into_iter().filter_map(|name| construction.point_of(name)).collect();
        hinted.retain(|id| id.index() < model.steps().len());
        if *is_told {
            picture.curves.push((model.shape(made.step), Pen::new(Ink::Hue1, 2.0, 1.0).dashed(7.0)));
            let (points, curves): (Vec<Id>, Vec<Id>) =
                model.step(made.step).inputs().partition(|&id| model.is_point(id));
            hinted.extend(points);
            picture.curves.extend(curves.into_iter().map(|curve| (model.shape(curve), Pen::new(Ink::Hue1, 1.6, 0.6))));
        }
        hinted.sort();
        hinted.dedup();
        picture.points.extend(hinted.iter().map(|&id| (model.place(id), construction.name(id), Ink::Hue1)));
        let guides = self.exercise.film.guides(made);
        picture.points.extend(guides.points.into_iter().map(|mark| (mark.at, mark.tex, Ink::Hue1)));
        picture.guides = guides.segments;
        hinted
    }

    /// The exercise's own figure, and any crossing of hers that lies a little outside it.
    pub(super) fn shot(&self, size: Size) -> Shot {
        let Range { start, end } = self.exercise.moves;
        let room_until = |end| self.exercise.film.room_for(&(start..end)).scaled(1.1);
        let room = room_until(end);
        // If our own moves go far afield, she starts nearer, and the camera draws back as her figure grows.
        let opening = match room.reach() > WIDEST_OPENING {
            true => (start + 1..end).map(room_until).take_while(|shot| shot.reach() <= WIDEST_OPENING).last(),
            false => None,
        };
        let crossings = self.own_moves.iter().flat_map(|made| &made.found.crossings);
        let mut shot = opening.unwrap_or(room);
        for &at in crossings.filter(|at| at.rough().length() < MOST_GROWTH * room.reach()) {
            let is_in_view = size.to_rect().inset(-12.0).contains(Camera::fit(shot, size).project(at));
            if !is_in_view {
                shot = shot.union(Shot::of(at, []));
            }
        }
        shot
    }

    pub(super) fn picture(&self) -> BoardPicture<'_> {
        let (sheet, start, last) = (&self.sheet, self.exercise.first_step(), self.own_moves.last());
        let latest = last.map(|made| made.curve);
        let pen = |id: Id| match id {
            Id::UNIT_CIRCLE => Pen::new(Ink::Line, 1.5, 0.9),
            _ => Pen::new(Ink::Line, 1.0, if id < start { 0.28 } else { 0.5 }),
        };
        let curves = sheet.ids().filter(|&id| !sheet.is_point(id) && Some(id) != latest);
        let solution = last.and_then(|made| Some(&made.found.polygon.as_ref()?.1));
        let mut picture = BoardPicture {
            curves: curves.map(|id| (sheet.shape(id), pen(id))).collect(),
            latest: latest
                .map(|id| (sheet.shape(id), sheet.step(id).rim().map_or(Vector::UNIT, |rim| sheet.place(rim)))),
            picked: self.picks.iter().map(|spot| spot.at).collect(),
            cursor: self.cursor.filter(|_| !self.is_solved()).map(|spot| spot.at),
            polygon: if let Some(Solution::Usual(vertices)) = solution { Some(vertices) } else { None },
            corners: if let Some(Solution::Elsewhere(corners)) = solution { corners } else { &[] },
            ..BoardPicture::default()
        };
        picture.curves.extend(self.preview().map(|shape| (shape, Pen::new(Ink::Input, 1.4, 0.9).dashed(5.0))));
        picture.target = (self.exercise.is_open() && solution.is_none()).then(|| {
            let n = self.exercise.construction().n();
            Vertices::new(n, Vertices::by_trigonometry(n))
        });
        let chosen = self.picks.iter().skip(super::ruler::POINTS).filter_map(Spot::id);
        picture.curves.extend(chosen.map(|curve| (sheet.shape(curve), Pen::new(Ink::Input, 2.0, 0.9))));
        let hinted = self.draw_hint(&mut picture);
        for position in self.positions_on_offer() {
            picture.guides.push(position.marks);
            picture.points.push((position.spot.at, None, Ink::Hue1));
        }
        let is_hinted = |id: Id| hinted.iter().any(|&own| sheet.matches(id, &self.exercise.model, own));
        for (&id, label) in self.labels.iter().rev().filter(|entry| !is_hinted(*entry.0)) {
            let ink = if latest.is_some_and(|curve| id > curve) { Ink::Accent } else { Ink::Line };
            picture.points.push((sheet.place(id), Some(label.tex()), ink));
        }
        picture
    }
}

/// Frame 1 draws the last move. Frame 0 only gives it somewhere to start from.
impl Scene for RefCell<Board> {
    fn frame_count(&self) -> usize {
        2
    }

    fn caption(&self, _: usize) -> Caption {
        Caption::new(self.borrow().task(), Prose::default())
    }

    fn camera(&self, _: Moment, size: Size) -> Camera {
        Camera::fit(self.borrow().shot(size), size)
    }

    fn draw(&self, moment: Moment, camera: &Camera, language: &Language) -> DisplayList {
        self.borrow().picture().draw(moment.progress, camera, language)
    }
}

impl Interactive for RefCell<Board> {
    fn description(&self, _: usize) -> Prose {
        let Board { sheet, labels, .. } = &*self.borrow();
        let name = |id| labels.get(&id).map(Label::tex);
        let number =
            |curve| sheet.ids().filter(|&id| Id::UNIT_CIRCLE < id && id <= curve && !sheet.is_point(id)).count();
        Origins { steps: sheet.steps(), name: &name, number: &number }.description(sheet.ids().rev())
    }
    fn seconds(&self, _: usize) -> f64 {
        if self.borrow().own_moves.last().is_some_and(|made| made.found.polygon.is_some()) { 2.5 } else { 0.5 }
    }

    fn zoom_range(&self) -> (f64, f64) {
        (1e-9, 1e4)
    }
}
