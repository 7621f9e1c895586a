//! The reader shares the mirror pairs into halves of her own, and sees how their product comes out.

use std::cell::Cell;

use kurbo::{Rect, Size};

use super::counts::{Count, draw_counts};
use super::easel::{Easel, Plot, letters};
use super::ring::Ring;
use super::sketch::{Handle, Sketch};
use crate::canvas::{Ink, Pen, polyline};
use crate::typeset::{Prose, say};

/// The share of the width that the circle has.
const CIRCLE_SHARE: f64 = 0.64;

pub struct Halves {
    ring: Ring,
    /// For each pair from vertex 1 on, whether it is in the second half.
    is_second: Vec<Cell<bool>>,
}

impl Halves {
    /// It starts with the right of the circle against the left. The number of sides must be prime.
    pub fn new(ring: Ring) -> Self {
        let pairs = ring.sides / 2;
        Self { ring, is_second: (0..pairs).map(|pair| (2 * pair >= pairs).into()).collect() }
    }

    fn half_of(&self, vertex: u64) -> u8 {
        self.is_second[vertex.min(self.ring.sides - vertex) as usize - 1].get().into()
    }

    /// How often each vertex from 1 on turns up in the product.
    fn counts(&self) -> Vec<u64> {
        let sides = self.ring.sides;
        let half = |half: u8| (1..sides).filter(move |&k| self.half_of(k) == half);
        let mut counts = vec![0; sides as usize];
        for a in half(0) {
            for b in half(1) {
                counts[((a + b) % sides) as usize] += 1;
            }
        }
        counts.split_off(1)
    }

    fn is_balanced(&self) -> bool {
        2 * self.is_second.iter().filter(|side| side.get()).count() == self.is_second.len()
    }

    fn is_even(&self) -> bool {
        let counts = self.counts();
        self.is_balanced() && counts.iter().all(|&count| count == counts[0])
    }

    fn plot(size: Size) -> Plot {
        let area = Rect::new(0.0, 0.0, CIRCLE_SHARE * size.width, size.height);
        Plot::fit(Rect::new(-1.0, -1.0, 1.0, 1.0), area.inset((-2.2 * letters(size), -1.9 * letters(size))))
    }
}

impl Sketch for Halves {
    fn description(&self) -> Prose {
        say!("The mirror pairs in two colours, and a bar for how often each vertex turns up in their product.")
    }

    fn paint(&self, easel: &mut Easel) {
        let ring = self.ring;
        let plot = Self::plot(easel.size);
        easel.unit_circle(plot);
        for k in 1..ring.sides {
            let hue = self.half_of(k);
            let at = plot.place(ring.at(k));
            if 2 * k < ring.sides {
                let pen = Pen::new(Ink::of_hue(hue), 1.8, 0.8);
                easel.list.stroke(polyline([at, plot.place(ring.at(ring.sides - k))]), pen);
                easel.grip(at, Ink::of_hue(hue));
            }
            easel.list.tokens(&[at], 4.6, hue, 1.0);
            let outward = kurbo::Vec2::new(ring.at(k).x * 1.45, -ring.at(k).y * 1.25) * easel.letters;
            easel.write(ring.name(k).hued(hue), at + outward, 0.85 * easel.letters, Ink::Line);
            easel.list.anchor(&ring.name(k), &[at]);
        }
        let ink = if self.is_even() { Ink::Polygon } else { Ink::Metal };
        let counts: Vec<Count> =
            (1..).zip(self.counts()).map(|(k, times)| Count { name: ring.name(k), times, ink }).collect();
        let area = Rect { x0: CIRCLE_SHARE * easel.size.width + 6.0, ..easel.size.to_rect() }.inset(-2.0);
        draw_counts(easel, area, easel.words(say!("times in the table")), &counts, ring.sides / 2);
    }

    fn handles(&self, size: Size) -> Vec<Handle> {
        let handle = |k: u64| {
            let [upper, lower] = [k, self.ring.sides - k].map(|k| self.ring.name(k));
            let label = match self.half_of(k) {
                0 => say!("Move {upper} and {lower} to the second half", upper, lower),
                _ => say!("Move {upper} and {lower} to the first half", upper, lower),
            };
            Handle { at: Self::plot(size).place(self.ring.at(k)), label, position: None }
        };
        (1..=self.ring.sides / 2).map(handle).collect()
    }

    fn nudge(&self, handle: usize, _: bool) {
        self.is_second[handle].set(!self.is_second[handle].get());
    }

    fn outcome(&self) -> Prose {
        if !self.is_balanced() {
            say!("Give each half {count} pair." | "Give each half {count} pairs.", count = self.is_second.len() / 2)
        } else if self.is_even() {
            say!("Even! So the product is known: $-#times$.", times = self.counts()[0])
        } else {
            say!("Uneven, so the product stays unknown.")
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn of_the_35_ways_to_halve_the_17_gon_only_the_squares_come_out_even() {
        let halves = Halves::new(Ring::of(17));
        assert!(halves.is_balanced() && !halves.is_even());
        let mut even = Vec::new();
        for choice in (0..256_u32).filter(|choice| choice.count_ones() == 4 && choice & 1 == 0) {
            for (pair, side) in halves.is_second.iter().enumerate() {
                side.set(choice >> pair & 1 == 1);
            }
            if halves.is_even() {
                even.push((
                    (1..=8).filter(|&k| halves.half_of(k) == 0).collect::<Vec<_>>(),
                    halves.outcome().to_string(),
                ));
            }
        }
        assert_eq!(even, [(vec![1, 2, 4, 8], "Even! So the product is known: −4.".into())]);
    }
}
