//! The lines and circles of earlier frames, which fade as they are left behind.
//!
//! `presence` is 1 while the moves are made, and falls to 0 as the polygon takes over the picture.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use super::draw::{Artist, MEMORY};
use crate::canvas::{Ink, Pen, mix, phase};
use crate::figure::{Id, Shape};
use crate::story::{Move, Role};

/// A construction of up to this many moves keeps all its ghosts. A longer one keeps those of the last `MEMORY` frames.
const MOST_GHOSTS: usize = 320;
/// With more moves than this, ghosts are fainter.
const MOST_PLAIN_GHOSTS: usize = 64;
/// The axes are drawn within so many moves of any construction's start.
const OPENING_MOVES: usize = 16;
/// The part of a frame in which the last move cools, and the curves that this one meets come forward.
const HANDOVER: f64 = 0.3;

mod opacity {
    pub const FAINT_GHOST: f64 = 0.075;
    pub const GHOST: f64 = 0.17;
    pub const CIRCLE_UNDER_POLYGON: f64 = 0.4;
    pub const AXIS: f64 = 0.55;
    pub const JUST_USED: f64 = 0.62;
    pub const CROSSED: f64 = 0.8;
    pub const CIRCLE: f64 = 0.9;
}

/// By curve, in the order of painting.
type Opacities = BTreeMap<Id, f64>;

impl Artist<'_> {
    /// `crossed` are the curves that the present move meets.
    pub fn scaffolding(&mut self, touched: &FxHashMap<Id, usize>, crossed: &[Id], presence: f64) {
        let mut opacities = self.ghosts(presence);
        self.raise_recent(&mut opacities, touched, presence);
        for axis in self.earlier_moves().iter().take(OPENING_MOVES).filter(|made| made.role == Role::Axis) {
            opacities.insert(axis.step, mix(opacity::GHOST, opacity::AXIS, presence));
        }
        let handover = phase(self.time, 0.0, HANDOVER);
        for &curve in crossed {
            let own = opacities.entry(curve).or_default();
            *own = mix(*own, opacity::CROSSED, handover);
        }
        self.raise_circles(&mut opacities, presence);

        for (curve, opacity) in opacities {
            let width = if curve == Id::UNIT_CIRCLE { mix(1.0, 1.5, presence) } else { 1.0 };
            self.stroke(self.film.trace(curve, 1.0, self.camera), Pen::new(Ink::Line, width, opacity));
        }
        if let Some(last) = self.number.checked_sub(1).and_then(|before| self.film.curve(before)) {
            self.list.stroke(self.film.trace(last, 1.0, self.camera), Pen::new(Ink::Accent, 2.0, 1.0 - handover));
        }
    }

    fn move_count(&self) -> usize {
        self.film.construction.story.moves.len()
    }

    fn earlier_moves(&self) -> &[Move] {
        &self.film.construction.story.moves[..self.number.saturating_sub(1).min(self.move_count())]
    }

    fn ghost(&self) -> f64 {
        if self.move_count() <= MOST_PLAIN_GHOSTS { opacity::GHOST } else { opacity::FAINT_GHOST }
    }

    /// A long construction has none until its moves are over, and then those of its last solving circles.
    fn ghosts(&self, presence: f64) -> Opacities {
        let earlier = self.earlier_moves();
        if self.move_count() <= MOST_GHOSTS {
            earlier.iter().map(|made| (made.step, self.ghost())).collect()
        } else if earlier.len() == self.move_count() {
            let solutions = earlier.iter().rev().filter(|made| made.role == Role::Solution).take(MOST_GHOSTS / 4);
            solutions.map(|made| (made.step, self.ghost() * (1.0 - presence))).collect()
        } else {
            Opacities::new()
        }
    }

    fn raise_recent(&self, opacities: &mut Opacities, touched: &FxHashMap<Id, usize>, presence: f64) {
        for (&curve, &last) in touched.iter().filter(|(id, _)| !matches!(self.film.shape(**id), Shape::Point(_))) {
            let remembered = 1.0 - (self.number - last) as f64 / MEMORY as f64;
            let floor = if self.move_count() <= MOST_GHOSTS { self.ghost() } else { opacity::GHOST * remembered };
            opacities.insert(curve, mix(floor, opacity::JUST_USED, self.freshness(last) * presence));
        }
    }

    /// The given circle stays in view, until the polygon turns out to lie on another.
    fn raise_circles(&self, opacities: &mut Opacities, presence: f64) {
        let verdict = self.film.construction.verdict().filter(|_| self.number > self.move_count());
        let own = verdict.and_then(|verdict| verdict.reading.circle()).unwrap_or(Id::UNIT_CIRCLE);
        opacities.insert(Id::UNIT_CIRCLE, mix(self.ghost(), opacity::CIRCLE, presence));
        opacities.insert(own, mix(opacity::CIRCLE_UNDER_POLYGON, opacity::CIRCLE, presence));
    }
}
