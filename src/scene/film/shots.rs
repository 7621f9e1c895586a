//! Where the camera looks.
//!
//! Consecutive moves of a chapter share a shot for as long as each stays large enough to read, so the camera rests
//! more than it travels. A move whose result would be a speck ends with a close-up. A length that is carried from
//! far away leaves its source out of the shot, for an inset to show.

use kurbo::{Size, Vec2};

use super::marks::Mark;
use super::{Film, Frame};
use crate::canvas::{Camera, Shot, phase};
use crate::figure::{Id, Shape, Vector};
use crate::scene::neusis::RUN_UP;
use crate::scene::{Moment, polygon};
use crate::story::{Move, Role};

/// A construction of up to this many moves stays near its circle, and is best seen with a steady camera.
const MOST_MOVES_STEADY: usize = 64;
/// A shared shot may be this many times as wide as the smallest move in it: with a steady camera, and otherwise.
const MOST_SLACK: [f64; 2] = [2.4, 1.5];
/// A shot grows by up to this factor to take in a point that the caption names.
const MOST_GROWTH: f64 = 1.35;
/// In moves. This bounds the work of placing the camera in a long chapter.
const LONGEST_SHOT: usize = 48;
/// A result this many times smaller than the shot gets a close-up.
const SPECK: f64 = 32.0;
/// The roots of an equation, and the points on the way to them, get one much sooner.
const SMALL_ROOTS: f64 = 4.0;

#[derive(Clone, Copy)]
pub(super) struct Shots {
    pub wide: Shot,
    pub close: Option<Shot>,
}

impl Shots {
    /// The part of the frame's time that the tools take. The close-up has the rest.
    pub fn action_share(&self) -> f64 {
        if self.close.is_some() { 0.65 } else { 1.0 }
    }
}

impl Film {
    pub(super) fn shots(&self, frame: usize) -> Shots {
        let wide = match self.frame(frame) {
            Frame::Move(made) => return self.shots_of_move(frame, made),
            Frame::Sides { .. } | Frame::Finished if self.construction.ending_elsewhere().is_some() => {
                self.shot_elsewhere().expect("such an ending has a verdict")
            }
            Frame::Sides { to, .. } if !self.construction.lists_sides() => polygon::shot(&self.vertices, to),
            Frame::Finished if self.side_counts.is_empty() => {
                Shot::unit_circle(0.06).union(Shot::of(self.places.point(self.construction.result()), []))
            }
            _ => Shot::unit_circle(0.06),
        };
        Shots { wide, close: None }
    }

    fn shots_of_move(&self, frame: usize, made: &Move) -> Shots {
        let start = frame - (frame - self.chapter_start(made.chapter)) % LONGEST_SHOT;
        let end = self.chapter_start(made.chapter + 1).min(start + LONGEST_SHOT);
        let chapter = &self.construction.story.moves[start - 1..end - 1];
        let slack = MOST_SLACK[usize::from(self.construction.story.moves.len() > MOST_MOVES_STEADY)];
        let mut wide = self.bounds(chapter[0].step, slack);
        let mut smallest = wide.reach();
        for (number, next) in (start..).zip(chapter).map(|(number, other)| (number, self.bounds(other.step, slack))) {
            let (joined, least) = (wide.union(next), smallest.min(next.reach()));
            if joined.reach() <= slack * least {
                (wide, smallest) = (joined, least);
            } else if number <= frame {
                (wide, smallest) = (next, next.reach());
            } else {
                break;
            }
        }
        let with_circle = wide.union(Shot::unit_circle(0.06));
        if with_circle.reach() <= (slack * smallest).max(0.625 * slack * wide.reach()) {
            wide = with_circle;
        }
        let found = || self.construction.yields(made.step).map(|point| self.places.point(point));
        let result = made.anchor.map(|anchor| Shot::of(self.places.point(anchor), found()));
        let roots = found().next().filter(|_| made.role == Role::Solution).map(|first| Shot::of(first, found()));
        let is_within =
            |inner: &Shot, times: f64, outer: Shot| inner.reach() > 0.0 && inner.reach() * times < outer.reach();
        let solves = self.construction.quadratic(made.chapter as usize).is_some();
        // A height means little without the axis that it is measured from.
        let height = made.anchor.map_or(0.0, |anchor| self.places.point(anchor).rough().y.abs());
        let loses_axis = result.is_some_and(|result| height > 2.0 * result.reach());
        let (times, margin) = if solves && !loses_axis { (SMALL_ROOTS, 1.5) } else { (SPECK, 2.4) };
        let close = result.filter(|result| is_within(result, times, wide)).map(|result| result.widened(margin));
        let closer = roots.filter(|roots| is_within(roots, SPECK / 2.0, close.unwrap_or(wide)));
        let marks = self.marks(frame);
        let grown = |shot: Shot| {
            let with = |grown: Shot, mark: &Mark| {
                Some(grown.union(Shot::of(mark.at, [])))
                    .filter(|wider| wider.reach() <= MOST_GROWTH * shot.reach())
                    .unwrap_or(grown)
            };
            marks.iter().fold(shot, with)
        };
        Shots { wide: grown(wide), close: closer.map(|roots| roots.widened(2.4)).or(close).map(grown) }
    }

    /// Everything that drawing this line or circle touches, but for a source so far off that it would use up the `slack`.
    fn bounds(&self, curve: Id, slack: f64) -> Shot {
        const SAMPLES: u32 = 12;
        let step = self.construction.figure.steps[curve.index()];
        let extent = self.extents[curve.index()];
        let rim = match self.shape(curve) {
            Shape::Circle(circle) => Some((0..=SAMPLES).map(move |i| {
                let angle = extent.from + (extent.to - extent.from) * f64::from(i) / f64::from(SAMPLES);
                circle.centre + Vector::from(Vec2::from_angle(angle) * circle.radius.to_f64())
            })),
            _ => None,
        };
        let (start, found) =
            (self.places.point(curve), self.construction.yields(curve).map(|id| self.places.point(id)));
        let drawn = Shot::of(start, found.chain(rim.into_iter().flatten()));
        let whole = drawn.union(Shot::of(start, step.inputs().map(|id| self.places.point(id))));
        match self.shape(curve) {
            Shape::Circle(circle) if step.is_transfer() => {
                // The compass needs room to stand.
                let alone = drawn.widened((circle.radius.to_f64() / drawn.reach()).max(1.0));
                if whole.reach() > 0.85 * slack * alone.reach() { alone } else { whole }
            }
            Shape::Line(_) if step.is_general_neusis() => {
                let pole = self.places.point(step.inputs().next().unwrap_or(curve));
                let marks =
                    self.slide(curve).into_iter().flat_map(|slide| [0.0, 0.5, 1.0].map(|to_go| slide.marks(to_go)));
                whole.union(Shot::of(pole, marks.flatten().map(|mark| pole + mark.into())))
            }
            Shape::Line(_) if step.is_neusis() => {
                let Some(Shape::Circle(circle)) = step.inputs().last().map(|id| self.shape(id)) else { return whole };
                let (radius, outward) = (circle.radius.to_f64(), start.seen_from(&circle.centre).normalize());
                let rim =
                    [(1.0, 1.0), (-1.0, -0.4)].map(|(x, y)| circle.centre + Vector::from(Vec2::new(x, y) * radius));
                whole.union(Shot::of(start + Vector::from(outward * RUN_UP * radius), rim))
            }
            _ => whole,
        }
    }

    pub(super) fn following_camera(&self, moment: Moment, size: Size) -> Camera {
        let (now, before) = (self.shots(moment.frame), self.shots(moment.frame.saturating_sub(1)));
        let (start, wide) = (Camera::fit(before.close.unwrap_or(before.wide), size), Camera::fit(now.wide, size));
        let arrival = match self.frame(moment.frame) {
            // A sweep pulls back as the sides appear.
            Frame::Sides { from, to } if to - from > 1 => {
                if to == self.vertices.n() {
                    0.6
                } else {
                    1.0
                }
            }
            Frame::Sides { .. } if !self.construction.lists_sides() => 0.4,
            _ => 0.28 * now.action_share(),
        };
        match now.close {
            Some(close) if moment.progress > now.action_share() => {
                wide.toward(&Camera::fit(close, size), phase(moment.progress, now.action_share(), 1.0))
            }
            _ => start.toward(&wide, phase(moment.progress, 0.0, arrival)),
        }
    }
}
