//! The marked ruler, which the reader slides into place herself.
//!
//! Three real roots are m + 2r·cos(α + k·120°). With the pole at 180° − 3α on the circle of radius r about m, the ruler
//! comes to rest with its first mark at the largest of them.

use std::cell::Cell;
use std::f64::consts::PI;

use kurbo::{Point, Rect, Size, Vec2};

use super::easel::{Easel, Plot, symbol};
use super::sketch::{Handle, Sketch};
use crate::canvas::{ACCENT_HUE, INPUT_HUE, Ink, Pen, closed, polyline};
use crate::scene::tools;
use crate::typeset::{Prose, Tex, approximate, say, tex};

/// The slide has so many stops to a radius. Stop 0 is the ruler's place.
const STOPS: f64 = 20.0;
const FARTHEST_STOP: i64 = 14;
const NEAREST_STOP: i64 = -4;

pub struct Ruler {
    alpha: f64,
    /// Without one, the ruler only trisects.
    root: Option<Root>,
    stop: Cell<i64>,
}

/// What the mark finds, and where the circle is on the axis.
struct Root {
    value: f64,
    name: Tex,
    centre: f64,
    radius: f64,
}

impl Ruler {
    pub fn trisecting() -> Self {
        Self { alpha: 25_f64.to_radians(), root: None, stop: 10.into() }
    }

    pub fn solving(roots: &[(f64, Tex)]) -> Self {
        let mean = roots.iter().map(|root| root.0).sum::<f64>() / 3.0;
        let radius = (roots.iter().map(|root| (root.0 - mean).powi(2)).sum::<f64>() / 6.0).sqrt();
        let largest = roots.iter().max_by(|a, b| a.0.total_cmp(&b.0)).expect("a cubic has roots");
        let root = Root { value: largest.0, name: largest.1.clone(), centre: mean, radius };
        Self { alpha: ((largest.0 - mean) / (2.0 * radius)).acos(), root: Some(root), stop: 10.into() }
    }

    /// The two marks and the pole, in their colours.
    pub fn names() -> [Tex; 3] {
        [symbol("M").hued(INPUT_HUE), symbol("N").hued(ACCENT_HUE), symbol("K")]
    }

    fn plot(size: Size) -> Plot {
        Plot::filling(Rect::new(-1.05, -0.25, 2.75, 1.2), size)
    }

    fn pole(&self) -> Vec2 {
        Vec2::from_angle(PI - 3.0 * self.alpha)
    }

    /// The angle that is to be divided, and the one that the ruler makes with the axis.
    fn paint_angles(&self, easel: &mut Easel, plot: Plot) {
        let mark = self.marks()[0];
        let slope = PI - (self.pole() - mark).atan2();
        for (corner, angle, radius) in [(Vec2::ZERO, 3.0 * self.alpha, 0.22), (mark, slope, 0.45)] {
            let places = usize::from(self.stop.get() != 0 && corner == mark);
            let rim = (0..=16).map(|i| corner + Vec2::from_angle(PI - angle * f64::from(i) / 16.0) * radius);
            easel.list.fill(closed(rim.chain([corner]).map(|point| plot.place(point))), Ink::Polygon, 0.3);
            if self.root.is_some() {
                continue;
            }
            let degrees = tex!("#size°", size = Tex::decimal(angle.to_degrees(), places));
            let at = plot.place(corner - Vec2::new(radius, 0.0)) + (-0.3 * easel.letters, 0.8 * easel.letters);
            easel.write(degrees, at, 0.9 * easel.letters, Ink::Polygon);
        }
    }

    /// The whole numbers of the axis.
    fn paint_numbers(root: &Root, easel: &mut Easel, plot: Plot) {
        for number in -1..=2_i64 {
            let x = (number as f64 - root.centre) / root.radius;
            let at = plot.on_axis(x);
            if (-1.05..2.7).contains(&x) && root.radius < 2.0 {
                easel.list.stroke(polyline([at - (0.0, 4.0), at + (0.0, 4.0)]), Pen::new(Ink::Line, 1.0, 0.7));
                easel.write(number, at + (0.0, 0.9 * easel.letters), 0.85 * easel.letters, Ink::Metal);
            }
        }
    }

    fn marks(&self) -> [Vec2; 2] {
        let first = Vec2::new(2.0 * self.alpha.cos() + self.stop.get() as f64 / STOPS, 0.0);
        [first, first + (self.pole() - first).normalize()]
    }
}

impl Sketch for Ruler {
    fn description(&self) -> Prose {
        say!(
            "A ruler passes through $K$ on a circle. Its mark $M$ is on the axis, and its mark $N$ is one radius away."
        )
    }

    fn paint(&self, easel: &mut Easel) {
        let plot = Self::plot(easel.size);
        let [first, second] = self.marks().map(|mark| plot.place(mark));
        let pole = plot.place(self.pole());
        let is_in_place = self.stop.get() == 0;
        let upper = Rect { y1: plot.origin.y, ..easel.size.to_rect() };
        easel.axis(plot);
        easel.labeller.avoid(&plot.circle(Vec2::ZERO, 1.0), 2.0);
        easel.list.stroke_within(&plot.circle(Vec2::ZERO, 1.0), upper, Pen::new(Ink::Line, 1.5, 0.8));
        let far = if first.distance(pole) > first.distance(second) { pole } else { second };
        tools::straightedge(easel.list, [first, far], 1.0, 1.0);
        tools::ruler_marks(easel.list, [first, far], [first, second], 1.0);
        easel.labeller.avoid(&tools::straightedge_cover([first, far], easel.list.unit()), 4.0);
        easel.line(polyline([first, far]), Pen::new(Ink::Line, 1.2, 0.8));
        easel.list.stroke(polyline([first, second]), Pen::new(Ink::Input, 3.0, 1.0));
        easel.line(polyline([plot.origin, pole]), Pen::new(Ink::Input, 1.6, 0.6));
        easel.list.dots(&[plot.origin], 3.0, Ink::Line, 1.0);
        if is_in_place {
            easel.list.discs(&[second], 0.8 * easel.letters, Ink::Polygon, 0.3);
        }
        self.paint_angles(easel, plot);
        if let Some(root) = &self.root {
            Self::paint_numbers(root, easel, plot);
        }
        let [m, n, k] = Self::names();
        easel.grip(first, Ink::Input);
        easel.list.dots(&[first], 4.0, Ink::Input, 1.0);
        easel.list.anchor(&m, &[first]);
        easel.label(&m, first - (0.0, 0.5 * easel.letters), Vec2::new(0.4, 1.0));
        easel.point(&n, second, Vec2::new(0.6, 1.0));
        easel.point(&k, pole, self.pole());
        if let Some(Root { name, .. }) = self.root.as_ref().filter(|_| is_in_place) {
            easel.list.anchor(name, &[first]);
            easel.write(name, first + (0.0, 2.2 * easel.letters), easel.letters, Ink::Line);
        }
    }

    fn handles(&self, size: Size) -> Vec<Handle> {
        let position = (self.stop.get() - NEAREST_STOP) as f64 / (FARTHEST_STOP - NEAREST_STOP) as f64;
        vec![Handle {
            at: Self::plot(size).place(self.marks()[0]),
            label: say!("The mark on the axis"),
            position: Some(position),
        }]
    }

    fn drag(&self, _: usize, to: Point, size: Size) {
        let stop = ((Self::plot(size).locate(to).x - 2.0 * self.alpha.cos()) * STOPS).round() as i64;
        self.stop.set(stop.clamp(NEAREST_STOP, FARTHEST_STOP));
    }

    fn nudge(&self, _: usize, is_onward: bool) {
        self.stop.set((self.stop.get() + if is_onward { 1 } else { -1 }).clamp(NEAREST_STOP, FARTHEST_STOP));
    }

    fn outcome(&self) -> Prose {
        let [m, n, _] = Self::names();
        match (self.stop.get(), &self.root) {
            (0, Some(Root { value, name, .. })) => {
                say!(r"In place! {m} is at $#name \approx #value$.", value = approximate(*value), m, name)
            }
            (0, None) => say!(
                "In place! $#third°$ is a third of $#whole°$.",
                third = self.alpha.to_degrees().round() as i64,
                whole = (3.0 * self.alpha).to_degrees().round() as i64
            ),
            (1.., _) => say!("Not yet: slide {m} left.", m),
            _ => say!("{n} has gone past: slide {m} right.", n, m),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::cards::pictures::Ring;

    #[test]
    fn in_its_place_and_nowhere_else_the_second_mark_is_on_the_circle() {
        for (sides, pairs) in [(7, [1, 2, 3]), (9, [1, 2, 4])] {
            let ruler = Ruler::solving(&pairs.map(|k| (2.0 * Ring::of(sides).at(k).x, Tex::from("x"))));
            for stop in NEAREST_STOP..=FARTHEST_STOP {
                ruler.stop.set(stop);
                assert_eq!((ruler.marks()[1].length() - 1.0).abs() < 1e-9, stop == 0, "{sides}, stop {stop}");
            }
        }
    }
}
