//! A marked ruler between any two curves. It pivots on the pole while its first mark rides on one curve, and its second
//! traces a conchoid until that meets the other.

use kurbo::{BezPath, Point, Vec2};

use super::neusis::{AT_REST, PROOF};
use super::tools;
use crate::canvas::{DisplayList, Ink, Pen, phase, polyline};
use crate::figure::{Figure, Id, Places, Shape, Step};

/// The run-up is tried in so many steps, each this part of the gap between the marks.
const STEPS: u32 = 64;
const STRIDE: f64 = 0.03;

/// Seen from the pole.
#[derive(Clone, Copy)]
pub enum Track {
    Line { start: Vec2, direction: Vec2 },
    Circle { centre: Vec2, radius: f64 },
}

impl Track {
    /// Signed.
    fn distance(self, point: Vec2) -> f64 {
        match self {
            Self::Line { start, direction } => direction.cross(point - start),
            Self::Circle { centre, radius } => (point - centre).length() - radius,
        }
    }

    /// How far along a line through the pole it is crossed.
    fn reaches(self, way: Vec2) -> [f64; 2] {
        match self {
            Self::Line { start, direction } => [direction.cross(start) / direction.cross(way); 2],
            Self::Circle { centre, radius } => {
                let half_chord = (radius * radius - centre.cross(way).powi(2)).max(0.0).sqrt();
                [-half_chord, half_chord].map(|part| centre.dot(way) + part)
            }
        }
    }

    fn moved(self, point: Vec2, by: f64) -> Vec2 {
        match self {
            Self::Line { direction, .. } => point + direction * by,
            Self::Circle { centre, radius } => {
                centre + Vec2::from_angle((point - centre).atan2() + by / radius) * radius
            }
        }
    }
}

/// In the plane, with the pole at the origin.
#[derive(Clone, Copy)]
pub struct Slide {
    pub tracks: [Track; 2],
    pub gap: f64,
    /// At rest: the way from the first mark to the second, and how far along it the first is.
    way: Vec2,
    reach: f64,
    /// How far along its track the first mark starts.
    run_up: f64,
}

impl Slide {
    pub fn new(tracks: [Track; 2], gap: f64, way: Vec2) -> Self {
        let miss = |reach: &f64| tracks[1].distance(way * (reach + gap)).abs();
        let [first, second] = tracks[0].reaches(way);
        let reach = if miss(&first) <= miss(&second) { first } else { second };
        let at_rest = Self { tracks, gap, way, reach, run_up: 0.0 };
        let [back, onward] = [-1.0, 1.0].map(|sense| at_rest.free_run(sense * STRIDE * gap));
        Self { run_up: 0.8 * if -back > onward { back } else { onward }, ..at_rest }
    }

    /// `None` unless the step is a neusis with marks.
    pub fn of(places: &Places, figure: &Figure, ruler: Id) -> Option<Self> {
        let Step::GeneralNeusis { pole, of, marks: [p, q], .. } = figure.definition(ruler) else { return None };
        let pole = places.point(pole);
        let track = |curve| match places.shape(figure, curve) {
            Shape::Line(line) => {
                Some(Track::Line { start: line.start.seen_from(&pole), direction: line.direction.rough() })
            }
            Shape::Circle(circle) => {
                Some(Track::Circle { centre: circle.centre.seen_from(&pole), radius: circle.radius.to_f64() })
            }
            Shape::Point(_) => None,
        };
        let gap = places.point(q).seen_from(&places.point(p)).length();
        Some(Self::new([track(of[0])?, track(of[1])?], gap, places.point(ruler).seen_from(&pole)))
    }

    /// How far the first mark can go before it nears the pole, or the ruler passes another of its positions.
    fn free_run(&self, stride: f64) -> f64 {
        let is_outside = |steps: u32| self.tracks[1].distance(self.marks_after(stride * f64::from(steps))[1]) > 0.0;
        let is_free = |&steps: &u32| {
            is_outside(steps) == is_outside(1)
                && self.marks_after(stride * f64::from(steps))[0].length() > 0.5 * self.reach.abs()
        };
        stride * (1..=STEPS).take_while(is_free).count() as f64
    }

    fn marks_after(&self, distance: f64) -> [Vec2; 2] {
        let first = self.tracks[0].moved(self.way * self.reach, distance);
        [first, first + first.normalize() * self.gap * self.reach.signum()]
    }

    /// With this part of the slide still to go.
    pub fn marks(&self, to_go: f64) -> [Vec2; 2] {
        self.marks_after(self.run_up * to_go)
    }

    /// What the second mark traces between two parts of the slide.
    pub fn trail(&self, [from, to]: [f64; 2], place: impl Fn(Vec2) -> Point) -> BezPath {
        polyline((0..=48).map(|i| place(self.marks(from + (to - from) * f64::from(i) / 48.0)[1])))
    }

    /// Draws the ruler, and gives its ends.
    pub fn draw_at(
        &self,
        list: &mut DisplayList,
        to_go: f64,
        arrival: f64,
        place: impl Fn(Vec2) -> Point,
    ) -> [Point; 2] {
        let [first, second] = self.marks(to_go);
        let way = (second - first) / self.gap;
        let ends = [first.dot(way).min(0.0), second.dot(way).max(0.0)].map(|reach| place(way * reach));
        let marks = [first, second].map(&place);
        tools::straightedge(list, ends, arrival, 1.0);
        list.stroke(polyline(marks), Pen::new(Ink::Input, 3.0, 0.9 * arrival));
        tools::ruler_marks(list, ends, marks, arrival);
        list.discs(&marks, 3.6 * list.unit(), Ink::Accent, arrival);
        ends
    }

    /// The whole move, as time runs from 0 to 1.
    pub fn draw(&self, list: &mut DisplayList, time: f64, place: impl Fn(Vec2) -> Point) {
        for track in self.tracks {
            if let Track::Circle { centre, radius } = track {
                let rim = (0..=180).map(|i| place(centre + Vec2::from_angle(f64::from(2 * i).to_radians()) * radius));
                list.stroke(polyline(rim), Pen::new(Ink::Input, 1.8, 0.85 * phase(time, 0.0, 0.14)));
            }
        }
        let to_go = 1.0 - phase(time, 0.18, AT_REST);
        list.stroke(self.trail([1.0, to_go], &place), Pen::new(Ink::Accent, 1.8, 0.9).dashed(4.0));
        self.draw_at(list, to_go, phase(time, 0.0, 0.14), &place);
        let flash = phase(time, AT_REST - 0.02, AT_REST) - phase(time, AT_REST, PROOF);
        list.discs(&[place(self.marks(0.0)[1])], 13.0 * list.unit(), Ink::Accent, 0.3 * flash);
    }
}
