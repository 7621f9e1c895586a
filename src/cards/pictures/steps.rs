//! The task: equal steps round the circle, a try that misses, and the polygons of the factors.

use std::f64::consts::TAU;

use kurbo::{Arc, Shape, Vec2};

use super::easel::{Easel, Plot};
use super::ring::{MOST_DRAWN, MOST_NAMED, Ring, mark_centre};
use super::sketch::Sketch;
use crate::canvas::{ACCENT_HUE, Ink, Pen, closed, phase, polyline};
use crate::solve::tower::Turn;
use crate::typeset::{Prose, Tex, listed, say, tex};

pub struct Steps(pub Ring);

impl Sketch for Steps {
    fn description(&self) -> Prose {
        say!("The regular {n}-gon in its circle, with the step from the first vertex to the next.", n = self.0.sides)
    }

    fn paint(&self, easel: &mut Easel) {
        let ring = self.0;
        let plot = Plot::of_unit_circle(easel.size);
        ring.draw(easel, plot);
        let is_enlarged = ring.sides > MOST_DRAWN;
        let angle = ring.angle(1).max(TAU / MOST_DRAWN as f64);
        let next = Vec2::from_angle(angle);
        let [first, second] = [ring.at(0), next].map(|corner| plot.place(corner));
        if !is_enlarged {
            let reached = (easel.time * ring.sides as f64).ceil() as u64;
            let corners = (0..=reached).map(|k| plot.place(ring.at(k)));
            easel.line(polyline(corners), Pen::new(Ink::Polygon, 2.0, 1.0));
        }
        easel.list.fill(closed([plot.origin, first, second]), Ink::Accent, 0.12);
        easel.line(polyline([first, plot.origin, second]), Pen::new(Ink::Line, 1.0, 0.6));
        easel.line(polyline([first, second]), Pen::new(Ink::Accent, 3.0, 1.0));
        easel.turning(plot, 0.26, 0.0, angle, Ink::Accent);
        let place = if ring.sides <= 9 {
            Vec2::from_angle(angle / 2.0) * 0.5
        } else {
            Vec2::new(0.5, -0.9 * easel.letters / plot.scale)
        };
        let step = if ring.has_whole_degrees() { ring.degrees(1) } else { tex!("360°/#n", n = ring.sides) };
        let place = if ring.sides == 3 { place * 0.76 } else { place };
        easel.write(step, plot.place(place), 0.9 * easel.letters, Ink::Accent);
        if is_enlarged {
            let note = easel.words(say!("drawn far larger than it is"));
            easel.write(note, plot.place(Vec2::new(0.0, 0.4)), 0.85 * easel.letters, Ink::Line);
        }
        easel.point(&ring.name(1).hued(ACCENT_HUE), second, next + Vec2::new(0.0, 0.4));
        easel.point(&ring.name(0), first, Vec2::new(1.0, if ring.sides > MOST_NAMED { -0.6 } else { 0.0 }));
        mark_centre(easel, plot);
        if ring.sides <= MOST_NAMED {
            for k in 2..ring.sides {
                ring.mark(easel, plot, k, None);
            }
        }
    }
}

/// An arc that halving can make, stepped n times round the circle.
pub struct Miss {
    pub n: u64,
    pub step: Turn,
}

impl Miss {
    /// The halvings are so many that the gap is under half a step. `n` must not be a power of two.
    pub fn new(n: u64) -> Self {
        let parts = (n * n).next_power_of_two();
        Self { n, step: Turn::new((parts + n / 2) / n, parts) }
    }

    /// How far past the start the steps end, in degrees.
    pub fn excess(&self) -> f64 {
        360.0 * ((self.n * self.step.numerator) as f64 / self.step.denominator as f64 - 1.0)
    }

    pub fn gap_tex(&self) -> Tex {
        tex!("#gap°", gap = crate::typeset::significant(self.excess().abs()))
    }
}

impl Sketch for Miss {
    fn description(&self) -> Prose {
        say!(
            "Steps of {step} of a turn go round the circle, and miss their start by {gap}.",
            step = self.step.tex(),
            gap = self.gap_tex()
        )
    }

    fn paint(&self, easel: &mut Easel) {
        let plot = Plot::of_unit_circle(easel.size);
        let angle = TAU * self.step.numerator as f64 / self.step.denominator as f64;
        let reached = (phase(easel.time, 0.0, 0.85) * self.n as f64).ceil() as u64;
        let corners: Vec<_> = (0..=reached).map(|k| plot.place(Vec2::from_angle(angle * k as f64))).collect();
        easel.unit_circle(plot);
        easel.line(polyline(corners.iter().copied()), Pen::new(Ink::Polygon, 2.0, 1.0));
        easel.list.dots(&corners[1..], if self.n > 30 { 1.8 } else { 3.2 }, Ink::Polygon, 1.0);
        let excess = self.excess().to_radians();
        let gap = Arc::new(plot.origin, Vec2::splat(plot.scale), 0.0, -excess, 0.0);
        let shown = phase(easel.time, 0.85, 1.0);
        let ends = [0.0, excess].map(|end| plot.place(Vec2::from_angle(end)));
        easel.list.fill(closed([plot.origin, ends[0], ends[1]]), Ink::Accent, 0.25 * shown);
        easel.list.stroke(gap.to_path(0.1), Pen::new(Ink::Accent, 5.0, shown));
        let words = easel.words(say!("misses by {gap}", gap = self.gap_tex()));
        easel.write(words, plot.place(Vec2::new(0.3, -0.25)), 0.9 * easel.letters, Ink::Accent);
        easel.point(&Ring::of(self.n).name(0), ends[0], Vec2::new(1.0, 0.3));
        mark_centre(easel, plot);
    }
}

/// The polygons of some factors of n, in one circle.
pub struct Nested {
    pub n: u64,
    pub factors: Vec<u64>,
}

impl Nested {
    fn names(&self) -> impl Iterator<Item = Prose> {
        self.factors.iter().map(|sides| say!("the {sides}-gon", sides))
    }
}

impl Sketch for Nested {
    fn description(&self) -> Prose {
        say!("One circle holds {polygons}, which share a vertex.", polygons = listed(self.names()))
    }

    fn paint(&self, easel: &mut Easel) {
        let area = easel.size.to_rect().inset(-1.2 * easel.letters);
        let plot = Plot::fit(kurbo::Rect::new(-1.0, -1.0, 2.2, 1.0), area);
        Ring::of(self.n).draw(easel, plot);
        let count = self.factors.len() as f64;
        let pitch = (1.5 * easel.letters).min(area.height() / (count + 1.0));
        for (place, &sides) in self.factors.iter().enumerate() {
            let ink = Ink::of_hue(place as u8 % 6);
            let ring = Ring::of(sides.min(MOST_DRAWN));
            let opacity = phase(easel.time, place as f64 / count, (place + 1) as f64 / count);
            easel.list.stroke(closed((0..ring.sides).map(|k| plot.place(ring.at(k)))), Pen::new(ink, 2.0, opacity));
            let words = easel.words(say!("{count} side" | "{count} sides", count = sides));
            let at = plot.on_axis(1.85) + (0.0, pitch * (place as f64 - (count - 1.0) / 2.0));
            easel.write(words, at, easel.letters.min(0.9 * pitch), ink);
        }
        Ring::of(self.n).mark(easel, plot, 0, None);
    }
}
