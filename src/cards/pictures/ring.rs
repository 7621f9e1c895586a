//! The vertices of the polygon that a card is about, with the names that the construction gives them.

use std::f64::consts::TAU;

use kurbo::{Point, Vec2};

use super::easel::{Easel, Plot, symbol};
use crate::canvas::Ink;
use crate::solve::tower::Turn;
use crate::story::vertex_name;
use crate::typeset::{Tex, tex};

/// With more sides than this, only some vertices are named.
pub const MOST_NAMED: u64 = 20;
/// With more than this, they cannot be told apart.
pub const MOST_DRAWN: u64 = 130;

/// The polygon of `sides` sides, which is the n-gon or one of its factors.
#[derive(Clone, Copy)]
pub struct Ring {
    pub sides: u64,
    pub n: u64,
}

impl Ring {
    pub fn of(n: u64) -> Self {
        Self { sides: n, n }
    }

    pub fn name(self, k: u64) -> Tex {
        match k % self.sides {
            k if k == 0 || self.sides == self.n => vertex_name(k),
            k => symbol(tex!("V_{#k/#sides}", sides = self.sides, k)),
        }
    }

    /// The sum of some vertices, in one colour or in none.
    pub fn sum(self, vertices: &[u64], hue: Option<u8>) -> Tex {
        Tex::join(vertices.iter().map(|&k| self.hued(k, hue)), " + ")
    }

    pub fn hued(self, k: u64, hue: Option<u8>) -> Tex {
        match hue {
            Some(hue) => self.name(k).hued(hue),
            None => self.name(k),
        }
    }

    pub fn angle(self, k: u64) -> f64 {
        TAU * k as f64 / self.sides as f64
    }

    pub fn at(self, k: u64) -> Vec2 {
        Vec2::from_angle(self.angle(k))
    }

    /// The angle of so many sides, to two places. It is exact only if [`Self::has_whole_degrees`].
    pub fn degrees(self, k: u64) -> Tex {
        let degrees = 360.0 * k as f64 / self.sides as f64;
        match degrees {
            _ if (360 * k).is_multiple_of(self.sides) => tex!("#whole°", whole = 360 * k / self.sides),
            0.1.. => tex!("#decimal°", decimal = Tex::decimal(degrees, 2)),
            _ => Turn::new(k, self.sides).degrees_tex(),
        }
    }

    pub fn has_whole_degrees(self) -> bool {
        360_u64.is_multiple_of(self.sides)
    }

    /// The given circle, and a small dot for each vertex if there is room.
    pub fn draw(self, easel: &mut Easel, plot: Plot) {
        easel.unit_circle(plot);
        if self.sides <= MOST_DRAWN {
            let dots: Vec<Point> = (0..self.sides).map(|k| plot.place(self.at(k))).collect();
            easel.list.discs(&dots, if self.sides > 40 { 1.4 } else { 2.4 }, Ink::Line, 0.6);
        }
    }

    pub fn mark(self, easel: &mut Easel, plot: Plot, k: u64, hue: Option<u8>) {
        easel.point(&self.hued(k, hue), plot.place(self.at(k)), self.at(k));
    }
}

pub fn mark_centre(easel: &mut Easel, plot: Plot) {
    easel.point(&symbol("O"), plot.origin, Vec2::new(-0.5, -0.6));
}
