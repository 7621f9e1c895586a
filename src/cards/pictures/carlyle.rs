//! The circle whose diameter joins (0, 1) to (s, p), and where a line and a circle cross.

use std::cell::Cell;

use kurbo::{Point, Rect, Size, Vec2};

use super::easel::{Easel, Plot, symbol};
use super::sketch::{Handle, Sketch};
use crate::canvas::{ACCENT_HUE, INPUT_HUE, Ink, Pen, polyline};
use crate::typeset::{Prose, Tex, ToTex, linear, say, tex};

/// The sum and the product move in halves, up to so many either way.
const MOST_HALVES: [i64; 2] = [8, 6];
const HUES: [u8; 2] = [INPUT_HUE, 2];

pub struct Carlyle {
    /// The sum and the product, doubled.
    halves: [Cell<i64>; 2],
    /// The names of the smaller and the larger root of a circle that stands still.
    roots: Option<[Tex; 2]>,
}

/// Half of a whole number, as a decimal.
fn half(doubled: i64) -> Tex {
    if doubled % 2 == 0 { (doubled / 2).to_tex() } else { Tex::decimal(doubled as f64 / 2.0, 1) }
}

impl Carlyle {
    /// It starts at roots that can be checked by eye.
    pub fn to_drag() -> Self {
        Self { halves: [4.into(), (-6).into()], roots: None }
    }

    pub fn of(sum: i64, product: i64, roots: [Tex; 2]) -> Self {
        Self { halves: [(2 * sum).into(), (2 * product).into()], roots: Some(roots) }
    }

    /// `s` and `p`, in their colours.
    pub fn letters() -> [Tex; 2] {
        [symbol("s").hued(HUES[0]), symbol("p").hued(HUES[1])]
    }

    fn corner(&self) -> Vec2 {
        Vec2::new(self.halves[0].get() as f64, self.halves[1].get() as f64) / 2.0
    }

    /// Four times the discriminant, which is whole.
    fn discriminant(&self) -> i64 {
        self.halves[0].get().pow(2) - 8 * self.halves[1].get()
    }

    fn crossings(&self) -> Option<[f64; 2]> {
        let gap = (self.discriminant() >= 0).then(|| (self.discriminant() as f64).sqrt() / 4.0)?;
        Some([-gap, gap].map(|offset| self.corner().x / 2.0 + offset))
    }

    /// The crossings as they are read, if there are any, and whether that is exact.
    fn readings(&self) -> Option<([Tex; 2], bool)> {
        let crossings = self.crossings()?;
        let root = self.discriminant().isqrt();
        if root * root == self.discriminant() {
            return Some(([-root, root].map(|offset| half((self.halves[0].get() + offset) / 2)), true));
        }
        Some((crossings.map(|x| Tex::decimal(x, 2)), false))
    }

    fn plot(&self, size: Size) -> Plot {
        match self.roots {
            Some(_) => Plot::filling(Rect::new(-1.9, -1.12, 1.1, 1.12), size),
            None => Plot::fit(Rect::new(-5.0, -3.7, 5.0, 3.5), size.to_rect()),
        }
    }

    fn grips(&self) -> [Vec2; 2] {
        [Vec2::new(self.corner().x, 0.0), Vec2::new(0.0, self.corner().y)]
    }
}

impl Sketch for Carlyle {
    fn description(&self) -> Prose {
        let [sum, product] = self.halves.each_ref().map(|doubled| half(doubled.get()));
        say!(
            "The circle whose diameter joins {top} to {end}.",
            top = Tex::coordinates(0, 1),
            end = Tex::coordinates(sum, product)
        )
    }

    fn paint(&self, easel: &mut Easel) {
        let plot = self.plot(easel.size);
        let corner = self.corner();
        let top = Vec2::new(0.0, 1.0);
        let centre = (top + corner) / 2.0;
        easel.axis(plot);
        easel.line(
            polyline([2.0, easel.size.height - 2.0].map(|y| Point::new(plot.origin.x, y))),
            Pen::new(Ink::Line, 1.0, 0.5),
        );
        let circle = plot.circle(centre, (top - centre).length());
        easel.labeller.avoid(&circle, 3.0);
        easel.line(polyline([plot.place(top), plot.place(corner)]), Pen::new(Ink::Line, 1.4, 0.8));
        easel.list.dots(&[plot.place(centre)], 3.0, Ink::Line, 1.0);
        let pen = Pen::new(Ink::Accent, 2.2, 1.0);
        if let Some(names) = &self.roots {
            easel.list.stroke(circle, pen.dashed(7.0));
            easel.unit_circle(plot);
            for ((x, name), side) in self.crossings().into_iter().flatten().zip(names).zip([-1.0, 1.0]) {
                easel.period(name, plot.on_axis(x), Vec2::new(side, -0.7));
            }
            let [sum, product] = self.halves.each_ref().map(|doubled| half(doubled.get()));
            easel.point(&symbol(Tex::coordinates(sum, product)), plot.place(corner), corner - centre);
            easel.label(&symbol(r"-\frac{1}{2}"), plot.place(centre), Vec2::new(-0.6, 1.0));
            super::ring::mark_centre(easel, plot);
        } else {
            easel.list.stroke_within(&circle, easel.size.to_rect(), pen);
            let ticks: Vec<Point> = (-4..=4)
                .map(|x| plot.on_axis(x.into()))
                .chain((-3..=3).map(|y| plot.place(Vec2::new(0.0, y.into()))))
                .collect();
            easel.list.discs(&ticks, 1.8, Ink::Line, 0.6);
            let readings = self.readings().map(|(readings, _)| readings);
            for ((x, reading), side) in
                self.crossings().into_iter().flatten().zip(readings.into_iter().flatten()).zip([-1.0, 1.0])
            {
                easel.point(&reading.hued(ACCENT_HUE), plot.on_axis(x), Vec2::new(side, 0.8));
            }
            for (place, (grip, letter)) in self.grips().into_iter().zip(Self::letters()).enumerate() {
                let ink = Ink::of_hue(HUES[place]);
                easel.line(polyline([plot.place(grip), plot.place(corner)]), Pen::new(ink, 1.2, 0.8).dashed(4.0));
                easel.grip(plot.place(grip), ink);
                let aside = [Vec2::new(0.0, -0.5), Vec2::new(-0.5, 0.0)][place] * easel.letters;
                easel.list.anchor(&letter, &[plot.place(grip)]);
                easel.label(&letter, plot.place(grip) + aside, [Vec2::new(0.0, 1.0), Vec2::new(-1.0, 0.0)][place]);
            }
            let [sum, product] = Self::letters();
            easel.point(&Tex::coordinates(sum, product), plot.place(corner), (corner - centre) / 2.0);
        }
        easel.point(&symbol(Tex::coordinates(0, 1)), plot.place(top), Vec2::new(-corner.x.signum(), 0.8));
    }

    fn handles(&self, size: Size) -> Vec<Handle> {
        if self.roots.is_some() {
            return Vec::new();
        }
        let handle = |(place, label): (usize, Prose)| {
            let position = Some(0.5 + self.halves[place].get() as f64 / (2 * MOST_HALVES[place]) as f64);
            Handle { at: self.plot(size).place(self.grips()[place]), label, position }
        };
        [say!("The sum"), say!("The product")].into_iter().enumerate().map(handle).collect()
    }

    fn drag(&self, handle: usize, to: Point, size: Size) {
        let at = self.plot(size).locate(to);
        let doubled = (2.0 * [at.x, at.y][handle]).round() as i64;
        self.halves[handle].set(doubled.clamp(-MOST_HALVES[handle], MOST_HALVES[handle]));
    }

    fn nudge(&self, handle: usize, is_onward: bool) {
        let doubled = self.halves[handle].get() + if is_onward { 1 } else { -1 };
        self.halves[handle].set(doubled.clamp(-MOST_HALVES[handle], MOST_HALVES[handle]));
    }

    fn outcome(&self) -> Prose {
        if self.roots.is_some() {
            return Prose::default();
        }
        let [sum, product] = self.halves.each_ref().map(Cell::get);
        let Some(([left, right], is_exact)) = self.readings() else {
            let polynomial =
                linear([(tex!("1"), tex!("x^2")), (half(-sum), tex!("x")), (half(product), Tex::default())]);
            return say!("It misses the axis: $#polynomial = 0$ has no real solution.", polynomial);
        };
        let bracketed = |x: &Tex| if x.source().starts_with('-') { tex!("(#x)", x) } else { x.clone() };
        let [left, right] = [bracketed(&left).hued(ACCENT_HUE), bracketed(&right).hued(ACCENT_HUE)];
        let equals = if is_exact { "=" } else { r"\approx" };
        let [s, p] = Self::letters();
        say!(
            r"$#left + #right #equals #sum = #s$ and $#left \times #right #equals #product = #p$.",
            equals = Tex::from(equals),
            sum = half(sum),
            product = half(product),
            left,
            right,
            s,
            p
        )
    }
}

/// A level line through a circle. The crossings lie evenly about the middle of the chord.
pub struct Crossing;

impl Sketch for Crossing {
    fn description(&self) -> Prose {
        say!(r"A line at height $1$ crosses a circle of radius $2$, at $-\sqrt{3}$ and $\sqrt{3}$.")
    }

    fn paint(&self, easel: &mut Easel) {
        let plot = Plot::filling(Rect::new(-2.6, -0.3, 2.6, 2.0), easel.size);
        let across = 3_f64.sqrt();
        let upper = Rect { y1: plot.origin.y, ..easel.size.to_rect() };
        easel.axis(plot);
        easel.list.stroke_within(&plot.circle(Vec2::ZERO, 2.0), upper, Pen::new(Ink::Line, 1.6, 0.9));
        easel.line(polyline([-2.6, 2.6].map(|x| plot.place(Vec2::new(x, 1.0)))), Pen::new(Ink::Line, 1.6, 0.9));
        let crossing = plot.place(Vec2::new(across, 1.0));
        let foot = plot.on_axis(across);
        easel.list.fill(crate::canvas::closed([plot.origin, crossing, foot]), Ink::Input, 0.12 * easel.time);
        easel.line(polyline([plot.origin, crossing, foot]), Pen::new(Ink::Input, 1.6, 1.0));
        easel.line(polyline([plot.origin, foot]), Pen::new(Ink::Accent, 3.0, 1.0));
        let size = easel.letters;
        easel.write(2_u32, plot.origin.midpoint(crossing) + (-0.5 * size, -0.5 * size), size, Ink::Input);
        easel.write(1_u32, foot.midpoint(crossing) - (0.55 * size, 0.0), size, Ink::Input);
        easel.write(r"\sqrt{3}", plot.origin.midpoint(foot) + (0.0, 0.95 * size), size, Ink::Accent);
        easel.list.dots(&[crossing], 4.6, Ink::Accent, 1.0);
        easel.list.dots(&[plot.origin], 3.0, Ink::Line, 1.0);
    }
}
