//! Why a marked ruler trisects, at an angle that is easy to read.

use std::f64::consts::PI;

use kurbo::{Rect, Size, Vec2};

use super::{Plot, entrance, letters};
use crate::scene::diagram::Illustration;
use crate::scene::display::{DisplayList, Ink, Pen, polyline};
use crate::scene::frames::mix;
use crate::scene::labels::{Label, Labeller};
use crate::scene::neusis::{Neusis, PROOF};
use crate::scene::{Interactive, Moment};
use crate::typeset::{Prose, say};

/// In radians.
const ALPHA: f64 = 0.4;

pub struct Archimedes {
    pub start: usize,
}

impl Illustration for Archimedes {
    fn description(&self) -> Prose {
        say!(
            "A ruler through $K$ on a circle about $C$ has one mark at $M$ on the axis, and the other at $N$ on the circle. The lengths $MN$, $NC$ and $CK$ are equal."
        )
    }

    fn size(&self, width: f64) -> Size {
        Size::new(width, (0.42 * width).clamp(170.0, 300.0).round())
    }

    fn paint(&self, list: &mut DisplayList, moment: Moment) {
        let (size, mut labeller) = (letters(list.size.width), Labeller::default());
        let area = list.size.to_rect().inset(-1.3 * size);
        let plot = Plot::fit(Rect::new(-1.1, 0.0, 2.0, 1.0), area);
        let (pole, mark) = (Vec2::from_angle(PI - 3.0 * ALPHA), Vec2::new(2.0 * ALPHA.cos(), 0.0));
        let neusis = Neusis { centre: plot.origin, pole: plot.place(pole), mark: plot.place(mark) };
        plot.axis(list, area);
        let upper = Rect { y0: 0.0, y1: plot.origin.y, ..area };
        list.stroke_within(&plot.circle(Vec2::ZERO, 1.0), upper, Pen::new(Ink::Line, 1.2, 0.7));
        list.stroke(polyline([neusis.mark, neusis.pole]), Pen::new(Ink::Accent, 2.0, 1.0));
        neusis.draw_proof(list, &mut labeller, mix(PROOF, 1.0, entrance(moment, self.start)));
        for (name, point, side) in [
            ("C", neusis.centre, 30.0),
            ("M", neusis.mark, 30.0),
            ("N", neusis.second_mark(), -30.0),
            ("K", neusis.pole, -30.0),
        ] {
            list.dots(&[point], 3.4, Ink::Line, 1.0);
            let side = Vec2::new(0.0, side);
            labeller.add(Label { tex: name.into(), point, ink: Ink::Line, opacity: 1.0, essential: true, side });
        }
        labeller.draw_at(list, size);
    }
}

impl Interactive for Archimedes {}
