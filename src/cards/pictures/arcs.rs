//! Arcs of the circle: the difference of two, or the half of one.

use std::f64::consts::TAU;

use kurbo::{Arc, Point, Rect, Shape, Vec2};

use super::easel::{Easel, Plot};
use super::ring::Ring;
use super::sketch::Sketch;
use crate::canvas::{Ink, Pen, Text, closed, phase, polyline};
use crate::solve::tower::Turn;
use crate::typeset::{Prose, say, tex};

/// In turns: the least arc that can be read, and the least difference that can be seen.
const LEAST_ARC: f64 = 1.0 / 12.0;
const LEAST_REST: f64 = 1.0 / 130.0;
const MOST_SIDES_DRAWN: u64 = 20;
const MOST_TICKS: u64 = 120;

/// `larger` less `smaller` leaves `rest`. In a bisection, the last two are the same.
pub struct Arcs {
    pub larger: Turn,
    pub smaller: Turn,
    pub rest: Turn,
    /// Of the polygon that this leads to.
    pub sides: u64,
}

fn fraction(turn: Turn) -> f64 {
    turn.numerator as f64 / turn.denominator as f64
}

impl Arcs {
    fn is_bisection(&self) -> bool {
        self.smaller == self.rest
    }

    /// The larger arc and the rest as they are drawn, in turns.
    fn drawn(&self) -> [f64; 2] {
        let larger = if fraction(self.larger) < LEAST_ARC { 2.0 * LEAST_ARC } else { fraction(self.larger) };
        [larger, (fraction(self.rest) * larger / fraction(self.larger)).max(LEAST_REST)]
    }

    pub fn is_to_scale(&self) -> bool {
        fraction(self.larger) >= LEAST_ARC && fraction(self.rest) >= LEAST_REST
    }
}

impl Sketch for Arcs {
    fn description(&self) -> Prose {
        let [larger, smaller, rest] = [self.larger, self.smaller, self.rest].map(Turn::tex);
        match self.is_bisection() {
            true => say!("An arc of {larger} of a turn, cut into two arcs of {rest}.", larger, rest),
            false => {
                say!(
                    "Going {larger} of a turn round the circle, and then {smaller} back, leaves {rest}.",
                    larger,
                    smaller,
                    rest
                )
            }
        }
    }

    fn paint(&self, easel: &mut Easel) {
        let Easel { time, letters: size, ref mut list, .. } = *easel;
        let [larger, rest] = self.drawn();
        let plot = Plot::fit(Rect::new(-1.0, -1.0, 1.0, 1.0), list.size.to_rect().inset(-2.3 * size));
        let at = |turn: f64, outside: f64| plot.place(Vec2::from_angle(TAU * turn) * (1.0 + outside / plot.scale));
        list.stroke(plot.circle(Vec2::ZERO, 1.0), Pen::new(Ink::Line, 1.0, 0.5));
        let polygons =
            [(self.larger, Ink::Hue0), (self.smaller, if self.is_bisection() { Ink::Accent } else { Ink::Hue1 })];
        for (sides, ink) in polygons.map(|(turn, ink)| (turn.denominator, ink)) {
            if sides <= MOST_SIDES_DRAWN && self.is_to_scale() {
                list.stroke(closed((0..sides).map(|k| plot.place(Ring::of(sides).at(k)))), Pen::new(ink, 1.0, 0.35));
            }
        }
        if self.sides <= MOST_TICKS && self.is_to_scale() {
            let ticks: Vec<Point> = (0..self.sides).map(|k| plot.place(Ring::of(self.sides).at(k))).collect();
            list.discs(&ticks, if self.sides > 40 { 1.4 } else { 2.4 }, Ink::Line, 0.7);
        }
        for turn in [0.0, rest, larger] {
            list.stroke(polyline([plot.origin, at(turn, 12.0)]), Pen::new(Ink::Line, 1.0, 0.3).dashed(3.0));
        }
        // Each arc, with how far outside the circle it runs, and when it is drawn.
        let arcs = [
            (self.larger, [0.0, larger], 11.0, Ink::Hue0, phase(time, 0.0, 0.4)),
            (self.smaller, [larger, rest], -11.0, Ink::Hue1, phase(time, 0.4, 0.8)),
            (self.rest, [0.0, rest], 0.0, Ink::Accent, phase(time, 0.8, 1.0)),
        ];
        for (turn, [from, to], outside, ink, part) in arcs {
            let (radius, sweep) = (plot.scale + outside, (to - from) * part);
            let arc = Arc::new(plot.origin, Vec2::splat(radius), -TAU * from, -TAU * sweep, 0.0);
            list.stroke(arc.to_path(0.1), Pen::new(ink, if ink == Ink::Accent { 4.5 } else { 2.2 }, part.ceil()));
            if ink != Ink::Accent {
                let behind = from + sweep - sweep.signum() * 8.0 / (TAU * radius);
                list.arrow(at(behind, outside), at(from + sweep, outside), 10.0, Pen::new(ink, 1.0, part));
            }
            let label = Text::centred(
                tex!("#top/#bottom", top = turn.numerator, bottom = turn.denominator),
                Point::ZERO,
                size,
                ink,
            );
            let middle = if ink == Ink::Hue0 { (0.75 * larger).max(larger / 2.0) } else { (from + to) / 2.0 };
            let reach = 0.5 * label.width() * (TAU * middle).cos().abs() + 0.7 * size;
            let centre = match ink {
                Ink::Hue0 => at(middle, outside + reach),
                // The rest is named under the axis, where no arc runs.
                Ink::Accent => at(0.0, 0.0) + (-0.5 * label.width() - 8.0, size),
                _ => at(middle, outside - reach),
            };
            let x = centre.x.min(list.size.width - label.width() / 2.0).max(label.width() / 2.0);
            list.text(Text { at: label.at + (x, centre.y), opacity: part, ..label });
        }
        list.dots(&[plot.origin, at(0.0, 0.0)], 3.2, Ink::Line, 1.0);
        list.anchor(&Ring::of(self.sides).name(0), &[at(0.0, 0.0)]);
        list.text(Text::centred(
            Ring::of(self.sides).name(0),
            at(0.0, 0.0) + (1.3 * size, 0.6 * size),
            size,
            Ink::Line,
        ));
    }
}
