//! Two arrows that the reader drags from vertex to vertex, and their product; and a sum that is multiplied.

use std::cell::Cell;
use std::f64::consts::TAU;

use kurbo::{Point, Size, Vec2};

use super::easel::{Easel, Plot, symbol};
use super::ring::Ring;
use super::sketch::{Handle, Sketch};
use crate::canvas::{ACCENT_HUE, INPUT_HUE, Ink, Pen, closed, phase, polyline};
use crate::typeset::{Prose, Tex, say, tex};

/// Those of the two factors, which are not the colours of the two pairs.
const HUES: [u8; 2] = [INPUT_HUE, 2];
/// Where each is held along its arrow, so that both can be reached when they lie together.
const GRIPS: [f64; 2] = [0.84, 0.62];

pub struct Product {
    ring: Ring,
    factors: [Cell<u64>; 2],
}

impl Product {
    pub fn new(ring: Ring) -> Self {
        Self { ring, factors: [1.into(), 2.into()] }
    }

    fn steps(&self) -> [u64; 2] {
        self.factors.each_ref().map(Cell::get)
    }

    fn equation(&self) -> Tex {
        let [a, b] = self.steps();
        let product = self.ring.name(a + b).hued(ACCENT_HUE);
        tex!(
            r"#a \times #b = #product",
            a = self.ring.name(a).hued(HUES[0]),
            b = self.ring.name(b).hued(HUES[1]),
            product
        )
    }
}

impl Sketch for Product {
    fn description(&self) -> Prose {
        say!("Two arrows, and a third whose angle is the sum of theirs.")
    }

    fn paint(&self, easel: &mut Easel) {
        let ring = self.ring;
        let plot = Plot::of_unit_circle(easel.size);
        let [a, b] = self.steps();
        let product = (a + b) % ring.sides;
        easel.axis(plot);
        ring.draw(easel, plot);
        easel.turning(plot, 0.36, 0.0, ring.angle(a) * phase(easel.time, 0.0, 0.4), Ink::of_hue(HUES[0]));
        easel.turning(plot, 0.2, 0.0, ring.angle(b) * phase(easel.time, 0.0, 0.4), Ink::of_hue(HUES[1]));
        let added = if a + b >= ring.sides { 0.44 } else { 0.36 };
        easel.turning(plot, added, ring.angle(a), ring.angle(b) * phase(easel.time, 0.4, 0.9), Ink::of_hue(HUES[1]));
        let pen = Pen::new(Ink::Accent, 3.4, phase(easel.time, 0.8, 1.0));
        easel.arrow(&ring.name(product), [plot.origin, plot.place(ring.at(product))], 1.0, pen);
        for (place, k) in [a, b].into_iter().enumerate() {
            let ink = Ink::of_hue(HUES[place]);
            easel.arrow(&ring.name(k), [plot.origin, plot.place(ring.at(k))], 1.0, Pen::new(ink, 2.0, 1.0));
            easel.grip(plot.place(ring.at(k) * GRIPS[place]), ink);
        }
        for k in 0..ring.sides {
            let hue = [(product, ACCENT_HUE), (a, HUES[0]), (b, HUES[1])].into_iter().find(|own| own.0 == k);
            let lean = Vec2::new(0.0, if k == 0 { 0.8 } else { 0.0 });
            let beyond = plot.place(ring.at(k)) + Vec2::new(ring.at(k).x, -ring.at(k).y) * 0.35 * easel.letters;
            easel.label(&ring.hued(k, hue.map(|own| own.1)), beyond, ring.at(k) + lean);
        }
    }

    fn handles(&self, size: Size) -> Vec<Handle> {
        let plot = Plot::of_unit_circle(size);
        let labels = [say!("The first arrow"), say!("The second arrow")];
        let handle = |(place, label): (usize, Prose)| {
            let k = self.factors[place].get();
            let position = Some(k as f64 / (self.ring.sides - 1) as f64);
            Handle { at: plot.place(self.ring.at(k) * GRIPS[place]), label, position }
        };
        labels.into_iter().enumerate().map(handle).collect()
    }

    fn drag(&self, handle: usize, to: Point, size: Size) {
        let turns = Plot::of_unit_circle(size).locate(to).atan2().rem_euclid(TAU) / TAU;
        self.factors[handle].set((turns * self.ring.sides as f64).round() as u64 % self.ring.sides);
    }

    fn nudge(&self, handle: usize, is_onward: bool) {
        let sides = self.ring.sides;
        self.factors[handle].set((self.factors[handle].get() + if is_onward { 1 } else { sides - 1 }) % sides);
    }

    fn outcome(&self) -> Prose {
        let [a, b] = self.steps();
        let [first, second, total] = [a, b, a + b].map(|k| self.ring.degrees(k));
        let angles =
            tex!("#first + #second = #total", first = first.hued(HUES[0]), second = second.hued(HUES[1]), total);
        match (a + b).checked_sub(self.ring.sides) {
            None => say!("{angles}, so {product}.", product = self.equation(), angles),
            Some(rest) => say!(
                "{angles}, a whole turn plus {rest}, so {product}.",
                rest = self.ring.degrees(rest),
                product = self.equation(),
                angles
            ),
        }
    }
}

/// The first mirror pair tip to tail, and the same drawing multiplied by the second vertex.
pub struct TurnedSum {
    pub ring: Ring,
    /// Of the pair, and of the second vertex.
    pub hues: [u8; 2],
}

impl Sketch for TurnedSum {
    fn description(&self) -> Prose {
        say!(
            "Two arrows tip to tail, and the same two turned by {angle} about the centre.",
            angle = self.ring.degrees(2)
        )
    }

    fn paint(&self, easel: &mut Easel) {
        let ring = self.ring;
        let plot = Plot::filling(kurbo::Rect::new(-1.0, -0.7, 1.0, 1.0), easel.size);
        let steps = [1, ring.sides - 1];
        let turn = ring.angle(2) * phase(easel.time, 0.1, 0.9);
        easel.axis(plot);
        for (angle, ink) in [(0.0, Ink::of_hue(self.hues[0])), (turn, Ink::Accent)] {
            let [first, second] = steps.map(|k| Vec2::from_angle(ring.angle(k) + angle));
            let corners = [Vec2::ZERO, first, first + second];
            easel.list.fill(closed(corners.map(|corner| plot.place(corner))), ink, 0.08);
            easel.line(polyline([plot.origin, plot.place(corners[2])]), Pen::new(ink, 1.6, 1.0).dashed(4.0));
            for (k, ends) in steps.into_iter().zip(corners.windows(2)) {
                let name = match ink {
                    Ink::Accent => tex!(r"#a \times #b", a = ring.name(k), b = ring.name(2)).hued(ACCENT_HUE),
                    _ => ring.name(k).hued(self.hues[0]),
                };
                easel.arrow(&name, [ends[0], ends[1]].map(|end| plot.place(end)), 1.0, Pen::new(ink, 2.2, 1.0));
                let along = ends[1] - ends[0];
                easel.label(&name, plot.place(ends[0] + 0.6 * along), Vec2::new(-along.y, along.x));
            }
        }
        easel.turning(plot, 0.2, 0.0, turn, Ink::of_hue(self.hues[1]));
        let above = plot.place(Vec2::from_angle(ring.angle(2) * 0.77) * 0.36);
        easel.write(ring.degrees(2), above, 0.85 * easel.letters, Ink::of_hue(self.hues[1]));
        easel.point(&symbol("O"), plot.origin, Vec2::new(0.5, -0.8));
    }
}
