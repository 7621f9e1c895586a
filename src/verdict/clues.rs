//! Which polygon an author means, where she states none.

use std::f64::consts::TAU;

use kurbo::Vec2;

use super::{Reading, Verdict};
use crate::figure::{Id, Shape, Sheet};

/// Named points are tried as the corners of a polygon among the last so many.
const MOST_CORNERS_TRIED: usize = 100;
/// How far a corner may be from its place, as a fraction of a side.
const CORNER_TOLERANCE: f64 = 0.03;
/// How far two points may be from one step apart, and from several, as fractions of a step. Any two points of a circle
/// are within half a step of some vertex, so nearness alone would suggest a polygon in every figure.
const STEP_TOLERANCES: [f64; 2] = [0.05, 0.01];
/// Floats put candidates in order, and balls judge this many of each kind.
const MOST_JUDGED: usize = 6;
/// A float's miss below this may be none at all.
const ROUNDING: f64 = 1e-7;

/// What there is to go on when nothing is stated.
pub struct Clues<'a> {
    pub n: u64,
    /// In order.
    pub named: &'a [Id],
    pub last_point: Option<Id>,
    /// The ends of a segment that is the script's last line.
    pub last_segment: Option<[Id; 2]>,
}

/// A candidate, with the fraction of a step by which floats find it to miss.
struct Guess {
    miss: f64,
    reading: Reading,
}

/// The likeliest: those that may be exact in the order given, and then the nearest.
fn likeliest(mut guesses: Vec<Guess>) -> impl Iterator<Item = Reading> {
    guesses.sort_by(|a, b| a.miss.max(ROUNDING).total_cmp(&b.miss.max(ROUNDING)));
    guesses.into_iter().take(MOST_JUDGED).map(|guess| guess.reading)
}

impl Clues<'_> {
    /// The verdict by balls on the best reading. There is none while there is nothing to precision.
    pub fn verdict(&self, sheet: &Sheet) -> Option<Verdict> {
        let usual = self.last_point.map(|point| Verdict::measure(sheet, Reading::usual(point), self.n));
        if usual.as_ref().is_some_and(Verdict::gives_polygon) {
            return usual;
        }
        let others = self.others(sheet, self.named.len());
        if let Some(exact) = others.iter().find(|verdict| verdict.gives_polygon()) {
            return Some(exact.clone());
        }
        let uses_last = |verdict: &Verdict| match &verdict.reading {
            Reading::Corners(corners) => self.last_point.is_some_and(|last| corners.contains(&last)),
            _ => true,
        };
        let near = others.into_iter().filter(|verdict| verdict.is_approximate() && uses_last(verdict));
        let nearest = near.min_by(|a, b| a.whole_miss().total_cmp(&b.whole_miss()));
        let is_far_better =
            |other: &Verdict| usual.as_ref().is_none_or(|usual| 5.0 * other.whole_miss() < usual.whole_miss());
        nearest.filter(is_far_better).or(usual)
    }

    /// An exact polygon that has the last point for a vertex, under a reading other than the usual.
    #[cfg(feature = "web")]
    pub fn polygon_through_last(&self, sheet: &Sheet) -> Option<Verdict> {
        self.others(sheet, 1).into_iter().find(Verdict::gives_polygon)
    }

    /// A polygon of named points must have one of the `latest` of them.
    fn others(&self, sheet: &Sheet, latest: usize) -> Vec<Verdict> {
        let found = likeliest(self.corners(sheet, latest)).chain(likeliest(self.on_circles(sheet)));
        let is_sound = |reading: &Reading| match *reading {
            Reading::OnCircle { circle, start, point } => sheet.passes(circle, start) && sheet.passes(circle, point),
            _ => true,
        };
        let side = self
            .last_segment
            .map(|ends| Verdict::measure(sheet, Reading::Side { ends, circle: Id::UNIT_CIRCLE }, self.n));
        let side = side.filter(|side| side.whole_miss() < STEP_TOLERANCES[0] * 360.0 / self.n as f64);
        found.filter(is_sound).map(|reading| Verdict::measure(sheet, reading, self.n)).chain(side).collect()
    }

    fn corners(&self, sheet: &Sheet, latest: usize) -> Vec<Guess> {
        let named = &self.named[self.named.len().saturating_sub(MOST_CORNERS_TRIED)..];
        let mut guesses = Vec::new();
        for newest in (0..named.len()).rev().take(latest).filter(|&index| index as u64 + 1 >= self.n) {
            let origin = sheet.place(named[newest]);
            let places: Vec<Vec2> =
                named[..=newest].iter().map(|&point| sheet.place(point).seen_from(&origin)).collect();
            guesses.extend((0..newest).filter_map(|before| self.walk_round(&places, [before, newest], named)));
        }
        guesses
    }

    /// From one side, goes on anticlockwise for as long as a point stands at each next corner.
    fn walk_round(&self, places: &[Vec2], side: [usize; 2], named: &[Id]) -> Option<Guess> {
        let turn = Vec2::from_angle(TAU / self.n as f64);
        let mut corners = Vec::from(side);
        let mut miss: f64 = 0.0;
        while (corners.len() as u64) < self.n {
            let [from, to] = [2, 1].map(|back| places[corners[corners.len() - back]]);
            let way = to - from;
            let expected = to + way * turn.x + way.turn_90() * turn.y;
            let gap = |index: usize| (places[index] - expected).length() / way.length();
            let next = (0..places.len()).min_by(|&a, &b| gap(a).total_cmp(&gap(b)))?;
            (gap(next) < CORNER_TOLERANCE && !corners.contains(&next)).then_some(())?;
            miss = miss.max(gap(next));
            corners.push(next);
        }
        let earliest = (0..corners.len()).min_by_key(|&place| corners[place])?;
        corners.rotate_left(earliest);
        Some(Guess { miss, reading: Reading::Corners(corners.into_iter().map(|index| named[index]).collect()) })
    }

    fn on_circles(&self, sheet: &Sheet) -> Vec<Guess> {
        let Some(point) = self.last_point else { return Vec::new() };
        let mut guesses = Vec::new();
        for circle in sheet.ids() {
            let Shape::Circle(shape) = sheet.shape(circle) else { continue };
            let spoke = |id: Id| {
                let spoke = sheet.place(id).seen_from(&shape.centre);
                ((spoke.length() / shape.radius.to_f64() - 1.0).abs() < ROUNDING).then_some(spoke)
            };
            let Some(end) = spoke(point) else { continue };
            let mut on_circle = Vec::new();
            for (start, spoke) in self.named.iter().filter_map(|&start| Some((start, spoke(start)?))) {
                let steps = spoke.cross(end).atan2(spoke.dot(end)).abs() / TAU * self.n as f64;
                let k = steps.round() as u64;
                let miss = (steps - steps.round()).abs();
                if num_integer::gcd(k, self.n) == 1 && miss < STEP_TOLERANCES[usize::from(k > 1)] {
                    on_circle.push((k, Guess { miss, reading: Reading::OnCircle { circle, start, point } }));
                }
            }
            on_circle.sort_by_key(|entry| entry.0);
            guesses.extend(on_circle.into_iter().map(|entry| entry.1));
        }
        guesses
    }
}
