//! Why the pentagon's Carlyle circle has the right crossings: its radius is the long side of a right triangle.

use kurbo::{Rect, Vec2};

use super::easel::{Easel, Plot, symbol};
use super::ring::mark_centre;
use super::sketch::Sketch;
use crate::canvas::{INPUT_HUE, Ink, Pen, closed, polyline};
use crate::typeset::{Prose, Tex, say, tex};

pub struct Pythagoras {
    /// The names of the two crossings, the lesser first.
    pub crossings: [Tex; 2],
}

impl Pythagoras {
    pub fn radius() -> Tex {
        symbol("r").hued(INPUT_HUE)
    }
}

impl Sketch for Pythagoras {
    fn description(&self) -> Prose {
        say!(
            r"The circle’s centre, $O$ and {top} make a right triangle, with sides $\frac{1}{2}$, $1$ and the radius.",
            top = Tex::coordinates(0, 1)
        )
    }

    fn paint(&self, easel: &mut Easel) {
        let centre = Vec2::new(-0.5, 0.0);
        let top = Vec2::new(0.0, 1.0);
        let radius = (top - centre).length();
        let plot = Plot::filling(Rect::from_center_size(centre.to_point(), (2.0 * radius, 2.0 * radius)), easel.size);
        let corners = [centre, Vec2::ZERO, top].map(|corner| plot.place(corner));
        let bottom = plot.place(2.0 * centre - top);
        easel.axis(plot);
        easel.list.fill(closed(corners), Ink::Input, 0.12 * easel.time);
        easel.line(plot.circle(centre, radius), Pen::new(Ink::Accent, 1.7, 1.0));
        easel.line(polyline([corners[0], bottom]), Pen::new(Ink::Line, 1.0, 0.5));
        easel.line(polyline(corners), Pen::new(Ink::Line, 1.4, 1.0));
        easel.line(polyline([corners[0], corners[2]]), Pen::new(Ink::Input, 2.4, 1.0));
        let size = easel.letters;
        easel.list.anchor(&Self::radius(), &[corners[0], corners[2]]);
        easel.write(Self::radius(), corners[0].midpoint(corners[2]) - (0.6 * size, 0.3 * size), size, Ink::Input);
        easel.write(1_u32, corners[1].midpoint(corners[2]) + (0.5 * size, 0.0), 0.9 * size, Ink::Line);
        for (name, side) in self.crossings.iter().zip([-1.0, 1.0]) {
            easel.period(name, plot.on_axis(centre.x + side * radius), Vec2::new(side, 0.7));
        }
        easel.point(&tex!(r"-\frac{1}{2}"), corners[0], Vec2::new(-1.0, 0.7));
        easel.point(&Tex::coordinates(0, 1), corners[2], Vec2::new(0.6, 1.0));
        easel.point(&Tex::coordinates(-1, -1), bottom, Vec2::new(-1.0, -0.6));
        mark_centre(easel, plot);
    }
}
