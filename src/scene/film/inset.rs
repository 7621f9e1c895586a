//! A small second picture, for the points of a frame that lie outside the main one.

use kurbo::{Point, Rect, Size};

use super::draw::Artist;
use super::marks::Mark;
use super::shots::Shots;
use crate::canvas::{Camera, DisplayList, Ink, Labeller, Pen, Shot, Text, phase};
use crate::figure::{Id, Step, Vector};
use crate::story::{Move, Role};
use crate::typeset::{Prose, say};

/// A point nearer than this to the edge, in pixels, has no room for its label.
const EDGE: f64 = 10.0;
/// What the title needs above the picture, besides the camera's own margin.
const TITLE_ROOM: f64 = 16.0;

struct Inset {
    area: Rect,
    camera: Camera,
    marks: Vec<Mark>,
    title: Prose,
}

impl Inset {
    /// `None` if the `main` camera shows every mark. `source` is the two ends of a length that the compass carries,
    /// and `whole` the shot of the whole move, if `main` is a close-up. The inset keeps off the `busy` points.
    fn new(
        main: &Camera,
        marks: &[Mark],
        source: Option<[Vector; 2]>,
        whole: Option<Shot>,
        busy: &[Point],
    ) -> Option<Self> {
        let is_missing = |mark: &Mark| !main.size.to_rect().inset(-EDGE).contains(main.project(mark.at));
        let first = marks.iter().find(|mark| is_missing(mark))?.at;
        let is_source = |mark: &Mark| source.is_some_and(|ends| ends.contains(&mark.at));
        let is_carried = whole.is_none() && marks.iter().any(|mark| is_source(mark) && is_missing(mark));
        let shown: Vec<Mark> =
            marks.iter().filter(|mark| is_missing(mark) || is_carried && is_source(mark)).cloned().collect();
        let (title, shot) = match whole {
            Some(whole) => (say!("the whole move"), whole.union(Shot::of(first, shown.iter().map(|mark| mark.at)))),
            None if is_carried => (say!("the length carried"), Shot::of(first, shown.iter().map(|mark| mark.at))),
            None => (say!("a wider view"), Shot::of(first, marks.iter().map(|mark| mark.at))),
        };
        let page = main.size;
        let size = if shot.is_flat() {
            Size::new((0.34 * page.width).clamp(170.0, 340.0), (0.17 * page.height).clamp(78.0, 110.0))
        } else {
            let side = (0.42 * page.min_side()).clamp(124.0, 260.0);
            Size::new(side * 1.1, side)
        };
        // The top right corner has the zoom buttons, and the notice of a close-up comes first in the top left.
        let (right, bottom) = (page.width - size.width - 8.0, page.height - size.height - 8.0);
        let corners =
            [(8.0, if whole.is_some() { 12.0 + 0.06 * page.height } else { 8.0 }), (8.0, bottom), (right, bottom)];
        let sighted: Vec<Point> = marks.iter().filter_map(|mark| main.sight(mark.at)).collect();
        let covered =
            |area: &Rect, points: &[Point]| points.iter().filter(|&&at| area.inflate(12.0, 12.0).contains(at)).count();
        let areas = corners.into_iter().map(|corner| Rect::from_origin_size(corner, size));
        let area = areas.min_by_key(|area| (covered(area, &sighted), covered(area, busy)))?;
        // Whatever the inset hides, it shows.
        let is_hidden = |mark: &&Mark| !is_missing(mark) && area.inflate(4.0, 4.0).contains(main.project(mark.at));
        let hidden: Vec<Mark> =
            marks.iter().filter(is_hidden).filter(|mark| !(is_carried && is_source(mark))).cloned().collect();
        let shot = hidden.iter().fold(shot, |shot, mark| shot.union(Shot::of(mark.at, [])));
        let camera = Camera::fit_below(shot.scaled(if shot.is_flat() { 1.3 } else { 1.0 }), size, TITLE_ROOM);
        Some(Self { area, camera, marks: [shown, hidden].concat(), title })
    }
}

impl Artist<'_> {
    /// The inset that the move needs, if any, with its corner and its opacity. Its place is kept clear of labels.
    pub fn inset(&mut self, made: &Move, shots: Shots, progress: f64) -> Option<(DisplayList, Point, f64)> {
        let (film, share, step) = (self.film, shots.action_share(), self.step(made.step));
        let close = shots.close.filter(|_| progress > share);
        let main = Camera::fit(close.unwrap_or(shots.wide), self.camera.size);
        let source = match step {
            Step::Circle { radius, .. } if step.is_transfer() => Some(radius.map(|end| film.places.point(end))),
            _ => None,
        };
        let mut busy = self.tools_cover(film.ruled(made.step, &main), &main);
        busy.extend(film.trace(made.step, 1.0, &main));
        let busy: Vec<Point> = busy.iter().filter_map(|element| element.end_point()).collect();
        let inset = Inset::new(&main, &film.marks(self.number), source, close.map(|_| shots.wide), &busy)?;
        self.labeller.reserve(inset.area.inflate(2.0, 2.0));

        let (list, labeller) = (DisplayList::new(inset.camera.size, &self.list.language), Labeller::default());
        let mut artist = Artist { camera: &inset.camera, list, labeller, named: Vec::new(), ..*self };
        let mut title = Text::centred(self.list.words(inset.title.clone()), Point::new(0.0, 11.0), 13.0, Ink::Line);
        title.at.x = title.width() / 2.0 + 3.0;
        artist.labeller.reserve(Rect::new(0.0, 0.0, title.width() + 6.0, 18.0));
        let axes =
            film.construction.story.moves.iter().take(self.number.min(16)).filter(|made| made.role == Role::Axis);
        for curve in axes.map(|axis| axis.step).chain([Id::UNIT_CIRCLE]) {
            artist.stroke(film.trace(curve, 1.0, &inset.camera), Pen::new(Ink::Line, 1.0, 0.4));
        }
        artist.present_move(made);
        artist.marks(&inset.marks);
        artist.labeller.draw(&mut artist.list);
        artist.list.text(title);
        let opacity = if close.is_some() { phase(progress, share, 1.0) } else { phase(self.time, 0.0, 0.2) };
        Some((artist.list, inset.area.origin(), opacity))
    }
}
