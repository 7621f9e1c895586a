//! Why a marked ruler trisects, at an angle that is easy to read.

use std::f64::consts::PI;

use kurbo::{Rect, Vec2};

use super::easel::{Easel, Plot, symbol};
use super::sketch::Sketch;
use crate::canvas::{Ink, Pen, mix, polyline};
use crate::scene::neusis::{Neusis, PROOF};
use crate::typeset::{Prose, say, tex};

/// In radians.
const ALPHA: f64 = 0.4;

pub struct Archimedes;

impl Sketch for Archimedes {
    fn description(&self) -> Prose {
        say!(
            "A ruler through $K$ on a circle about $C$ has one mark at $M$ on the axis, and the other at $N$ on the circle. The lengths $MN$, $NC$ and $CK$ are equal."
        )
    }

    fn paint(&self, easel: &mut Easel) {
        let plot = Plot::filling(Rect::new(-1.1, 0.0, 2.0, 1.0), easel.size);
        let (pole, mark) = (Vec2::from_angle(PI - 3.0 * ALPHA), Vec2::new(2.0 * ALPHA.cos(), 0.0));
        let neusis = Neusis { centre: plot.origin, pole: plot.place(pole), mark: plot.place(mark) };
        easel.axis(plot);
        let upper = Rect { y1: plot.origin.y, ..easel.size.to_rect() };
        easel.list.stroke_within(&plot.circle(Vec2::ZERO, 1.0), upper, Pen::new(Ink::Line, 1.2, 0.7));
        easel.list.stroke(polyline([neusis.mark, neusis.pole]), Pen::new(Ink::Accent, 2.0, 1.0));
        neusis.draw_proof(easel.list, &mut easel.labeller, mix(PROOF, 1.0, easel.time));
        let second = neusis.second_mark();
        let inward = |corner: kurbo::Point, other: kurbo::Point| {
            corner
                + ((other - corner).normalize() + (neusis.centre - corner).normalize()).normalize()
                    * 1.7
                    * easel.letters
        };
        for at in [inward(second, neusis.pole), inward(neusis.pole, second)] {
            easel.write(tex!(r"2\alpha"), at, 0.85 * easel.letters, Ink::Polygon);
        }
        for (name, point, rise) in [
            ("C", neusis.centre, -2.0),
            ("M", neusis.mark, -2.0),
            ("N", neusis.second_mark(), 2.0),
            ("K", neusis.pole, 2.0),
        ] {
            easel.point(&symbol(name), point, Vec2::new(0.0, rise));
        }
    }
}
