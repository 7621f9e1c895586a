//! Mirror pairs: one added tip to tail, and all of them at once.

use std::f64::consts::TAU;

use kurbo::{Rect, Vec2};

use super::easel::{Easel, Plot, ink_of};
use super::ring::{MOST_NAMED, Ring, mark_centre};
use super::sketch::Sketch;
use crate::canvas::{Ink, Pen, phase, polyline};
use crate::typeset::{Prose, Tex, grouped, say};

/// A smaller angle than this is drawn at this size.
const LEAST_ANGLE: f64 = TAU / 20.0;
/// Of more pairs than this, only a sample is drawn.
const MOST_PAIRS: u64 = 64;

/// Vertex `k` and its mirror image. The name of their sum gives them their colour.
#[derive(Clone)]
pub struct Pair {
    pub k: u64,
    pub name: Tex,
}

pub struct PairSum {
    pub ring: Ring,
    pub pair: Pair,
    /// A pair whose sum is known already.
    pub earlier: Option<Pair>,
    /// Whether to draw the arc about the sum, which finds the vertex.
    pub shows_arc: bool,
}

impl PairSum {
    pub fn is_enlarged(&self) -> bool {
        self.ring.angle(self.pair.k) < LEAST_ANGLE
    }
}

impl Sketch for PairSum {
    fn description(&self) -> Prose {
        let [upper, lower] = [self.pair.k, self.ring.sides - self.pair.k].map(|k| self.ring.name(k));
        say!(
            "The arrows {upper} and {lower}, tip to tail, end on the axis at {sum}.",
            sum = self.pair.name,
            upper,
            lower
        )
    }

    fn paint(&self, easel: &mut Easel) {
        let Self { ring, ref pair, .. } = *self;
        let upper = Vec2::from_angle(ring.angle(pair.k).max(LEAST_ANGLE));
        let lower = Vec2::new(upper.x, -upper.y);
        let sum = upper + lower;
        let plot = Plot::filling(Rect::new(sum.x.min(-1.0) - 0.2, -1.0, sum.x.max(1.0) + 0.2, 1.0), easel.size);
        let ink = ink_of(&pair.name);
        let [first, second] = [pair.k, ring.sides - pair.k].map(|k| ring.hued(k, pair.name.hue()));
        easel.axis(plot);
        if self.is_enlarged() {
            easel.unit_circle(plot);
            let note = easel.words(say!("drawn far larger than it is"));
            easel.write(note, plot.place(Vec2::new(0.0, 0.55)), 0.85 * easel.letters, Ink::Line);
        } else {
            ring.draw(easel, plot);
        }
        let [top, bottom, tip] = [upper, lower, sum].map(|point| plot.place(point));
        easel.line(polyline([top, plot.on_axis(upper.x)]), Pen::new(Ink::Line, 1.0, 0.5).dashed(3.0));
        easel.list.dots(&[plot.on_axis(upper.x)], 2.8, Ink::Line, 1.0);
        easel.arrow(&first, [plot.origin, top], 1.0, Pen::new(ink, 2.2, 1.0));
        easel.arrow(&second, [plot.origin, bottom], 1.0, Pen::new(ink, 1.4, 0.45));
        let tail = upper * phase(easel.time, 0.15, 0.85);
        easel.arrow(&second, [plot.place(tail), plot.place(tail + lower)], 1.0, Pen::new(ink, 2.2, 1.0));
        if self.shows_arc {
            let swing = (-upper.x).acos();
            let samples = (0..=24).map(|i| sum + Vec2::from_angle(swing + f64::from(i - 12) * 0.035));
            easel.line(polyline(samples.map(|at| plot.place(at))), Pen::new(Ink::Accent, 2.0, 1.0).dashed(6.0));
            for (middle, aside) in [(upper / 2.0, -1.0), (sum - lower / 2.0, 1.0)] {
                let outward = Vec2::new(aside * upper.y, upper.x.abs()) * 0.7 * easel.letters / plot.scale;
                easel.write(1_u32, plot.place(middle + outward), 0.85 * easel.letters, Ink::Metal);
            }
        }
        easel.period(&pair.name, tip, Vec2::new(0.4 * sum.x.signum(), -1.0));
        easel.point(&first, top, upper);
        easel.point(&second, bottom, lower);
        if let Some(Pair { k, name }) = &self.earlier {
            easel.period(name, plot.on_axis(2.0 * ring.at(*k).x), Vec2::new(0.0, -1.0));
            ring.mark(easel, plot, *k, name.hue());
            ring.mark(easel, plot, ring.sides - k, name.hue());
        }
        easel.point(&ring.name(0), plot.on_axis(1.0), Vec2::new(0.6, if sum.x > 1.0 { -1.0 } else { 1.0 }));
        mark_centre(easel, plot);
    }
}

/// The vertices that share no factor with the number of sides, each joined to its mirror image.
pub struct Pairs {
    pub ring: Ring,
    pub count: u64,
    /// Those whose sums are marked on the axis.
    pub named: Vec<Pair>,
}

impl Sketch for Pairs {
    fn description(&self) -> Prose {
        say!(
            "The {count} mirror pair of the {sides}-gon, each joined by a vertical line."
                | "The {count} mirror pairs of the {sides}-gon, each joined by a vertical line.",
            count = grouped(self.count),
            sides = self.ring.sides
        )
    }

    fn paint(&self, easel: &mut Easel) {
        let ring = self.ring;
        let reach = self.named.iter().map(|pair| 2.0 * ring.at(pair.k).x);
        let bounds = reach.fold(Rect::new(-1.0, -1.0, 1.0, 1.0), |bounds, x| bounds.union_pt((x, 0.0)));
        let plot = Plot::filling(bounds, easel.size);
        easel.axis(plot);
        ring.draw(easel, plot);
        let stride = if self.count > MOST_PAIRS { ring.sides / 2 / MOST_PAIRS } else { 1 };
        let coprime = |from: u64| (from..).find(|&k| num_integer::gcd(k, ring.sides) == 1).unwrap_or(1);
        let mut drawn: Vec<u64> = (1..=ring.sides / 2).step_by(stride as usize).map(coprime).collect();
        drawn.retain(|&k| 2 * k < ring.sides);
        drawn.dedup();
        for Pair { k, name } in &self.named {
            let corners = [Vec2::ZERO, ring.at(*k), Vec2::new(2.0 * ring.at(*k).x, 0.0)].map(|at| plot.place(at));
            let pen = Pen::new(ink_of(name), 1.8, 1.0);
            easel.arrow(&ring.name(*k), [corners[0], corners[1]], 2.0 * easel.time, pen);
            easel.arrow(&ring.name(ring.sides - k), [corners[1], corners[2]], 2.0 * easel.time - 1.0, pen);
            easel.period(name, corners[2], Vec2::new(0.3 * ring.at(*k).x.signum(), -1.0));
        }
        for (place, &k) in drawn.iter().enumerate() {
            let hue = self.named.iter().find(|pair| pair.k == k).and_then(|pair| pair.name.hue());
            let opacity = phase(easel.time * drawn.len() as f64, place as f64, place as f64 + 1.0);
            let pen = match hue {
                Some(hue) => Pen::new(Ink::of_hue(hue), 1.0, 0.5).dashed(3.0),
                None => Pen::new(Ink::Line, if drawn.len() > 16 { 0.8 } else { 1.3 }, 0.55 * opacity),
            };
            easel.line(polyline([k, ring.sides - k].map(|k| plot.place(ring.at(k)))), pen);
            if ring.sides <= MOST_NAMED {
                for vertex in [k, ring.sides - k].into_iter().filter(|_| self.named.is_empty()) {
                    let ends = [plot.origin, plot.place(ring.at(vertex) * 0.97)];
                    easel.arrow(&ring.name(vertex), ends, 1.0, Pen::new(Ink::Polygon, 1.4, 0.8));
                }
                ring.mark(easel, plot, k, hue);
                ring.mark(easel, plot, ring.sides - k, hue);
            } else if k == 1 {
                easel.point(&ring.hued(1, hue), plot.place(ring.at(1)), Vec2::new(0.6, 1.0));
            }
        }
        easel.point(&ring.name(0), plot.on_axis(1.0), Vec2::new(1.0, -0.5));
        if self.named.is_empty() {
            return;
        }
        mark_centre(easel, plot);
    }
}
