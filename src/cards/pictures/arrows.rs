//! A vertex's shadow, the vertices as arrows, and those arrows tip to tail.

use kurbo::{Point, Rect, Vec2};

use super::easel::{Easel, Plot};
use super::ring::{Ring, mark_centre};
use super::sketch::Sketch;
use crate::canvas::{ACCENT_HUE, Ink, Pen, phase, polyline};
use crate::typeset::{Prose, say};

/// Writes −1, 0 and 1 under the axis.
pub fn draw_scale(easel: &mut Easel, plot: Plot) {
    for value in [-1_i64, 0, 1] {
        let at = plot.on_axis(value as f64);
        easel.list.stroke(polyline([at - (0.0, 4.0), at + (0.0, 4.0)]), Pen::new(Ink::Line, 1.0, 0.7));
        let aside = value as f64 * 0.65 * easel.letters;
        easel.write(value, at + (aside, 0.8 * easel.letters), 0.85 * easel.letters, Ink::Metal);
    }
}

pub struct Shadow(pub Ring);

impl Sketch for Shadow {
    fn description(&self) -> Prose {
        say!("A vertical line joins {vertex} to its shadow on the axis.", vertex = self.0.name(1))
    }

    fn paint(&self, easel: &mut Easel) {
        let ring = self.0;
        let plot = Plot::filling(Rect::new(-1.0, -0.3, 1.0, 1.0), easel.size);
        let upper = Rect { y1: plot.origin.y, ..easel.size.to_rect() };
        easel.labeller.avoid(&plot.circle(Vec2::ZERO, 1.0), 1.0);
        easel.list.stroke_within(&plot.circle(Vec2::ZERO, 1.0), upper, Pen::new(Ink::Line, 1.0, 0.35));
        easel.axis(plot);
        draw_scale(easel, plot);
        let vertex = plot.place(ring.at(1));
        let foot = plot.on_axis(ring.at(1).x);
        let landed = phase(easel.time, 0.6, 0.8);
        easel.line(
            polyline([vertex, vertex.lerp(foot, phase(easel.time, 0.0, 0.6))]),
            Pen::new(Ink::Accent, 1.8, 1.0).dashed(6.0),
        );
        easel.list.dots(&[foot], 5.5, Ink::Accent, landed);
        let words = easel.words(say!("shadow"));
        let below = foot + (0.6 * easel.letters, 2.0 * easel.letters);
        easel.list.stroke(polyline([foot, foot + (0.0, 1.4 * easel.letters)]), Pen::new(Ink::Accent, 0.8, 0.7));
        easel.write(words, below, easel.letters, Ink::Accent);
        let words = easel.words(say!("axis"));
        easel.write(words, plot.on_axis(-0.6) - (0.0, 0.7 * easel.letters), 0.9 * easel.letters, Ink::Metal);
        ring.mark(easel, plot, 1, Some(ACCENT_HUE));
        easel.point(&ring.name(0), plot.on_axis(1.0), Vec2::new(0.7, 1.0));
        easel.point(&super::easel::symbol("O"), plot.origin, Vec2::new(-0.3, 1.0));
    }
}

pub struct Fan(pub Ring);

impl Sketch for Fan {
    fn description(&self) -> Prose {
        say!("An arrow from the centre to each vertex of the {sides}-gon.", sides = self.0.sides)
    }

    fn paint(&self, easel: &mut Easel) {
        let ring = self.0;
        let plot = Plot::of_unit_circle(easel.size);
        easel.axis(plot);
        easel.unit_circle(plot);
        for k in 0..ring.sides {
            let tip = plot.place(ring.at(k));
            let part = easel.time * ring.sides as f64 - k as f64;
            easel.arrow(&ring.name(k), [plot.origin, tip], part, Pen::new(Ink::Line, 2.0, 1.0));
            easel.label(&ring.name(k), tip, ring.at(k) + Vec2::new(0.0, if k == 0 { 0.7 } else { 0.0 }));
        }
        easel.write(
            1_u32,
            plot.on_axis(1.0) + (0.65 * easel.letters, 0.8 * easel.letters),
            0.85 * easel.letters,
            Ink::Metal,
        );
        mark_centre(easel, plot);
    }
}

/// The arrows leave the centre one by one, to lie tip to tail.
pub struct Closing(pub Ring);

impl Sketch for Closing {
    fn description(&self) -> Prose {
        say!(
            "The {count} arrow, laid tip to tail, end where they began."
                | "The {count} arrows, laid tip to tail, end where they began.",
            count = self.0.sides
        )
    }

    fn paint(&self, easel: &mut Easel) {
        let ring = self.0;
        let mut corners = vec![Vec2::ZERO];
        for k in 0..ring.sides {
            corners.push(corners[k as usize] + ring.at(k));
        }
        let bounds =
            corners.iter().fold(Rect::new(-1.0, -1.0, 1.0, 1.0), |bounds, corner| bounds.union_pt(corner.to_point()));
        let plot = Plot::filling(bounds, easel.size);
        easel.list.stroke(plot.circle(Vec2::ZERO, 1.0), Pen::new(Ink::Line, 1.0, 0.15));
        for k in 0..ring.sides {
            let own = [plot.origin, plot.place(ring.at(k))];
            easel.list.arrow(own[0], own[1], 0.4 * easel.letters, Pen::new(Ink::Line, 1.0, 0.22));
            let moved = phase(easel.time * (ring.sides - 1) as f64, k as f64 - 1.0, k as f64);
            let tail = corners[k as usize] * moved;
            let ends: [Point; 2] = [tail, tail + ring.at(k)].map(|end| plot.place(end));
            easel.arrow(&ring.name(k), ends, 1.0, Pen::new(Ink::Line, 2.2, 1.0));
            let outward = ring.at(k).turn_90();
            let at = ends[0].midpoint(ends[1])
                + Vec2::new(-outward.x, outward.y)
                    * if k == 0 || k + 1 == ring.sides { -1.0 } else { 1.0 }
                    * easel.letters;
            easel.write(ring.name(k), at, easel.letters, Ink::Line);
        }
        easel.list.dots(&[plot.origin], 5.0, Ink::Accent, 1.0);
        easel.label(&super::easel::symbol("O"), plot.origin, Vec2::new(-0.3, -1.0));
    }
}
