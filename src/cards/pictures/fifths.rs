//! The pictures for dividing in five: five periods as one arrow, the angle and its fifth, and the ruler between two circles.

use std::cell::Cell;
use std::f64::consts::TAU;

use kurbo::{Point, Rect, Size, Vec2};

use super::easel::{Easel, Plot, ink_of, symbol};
use super::ring::mark_centre;
use super::sketch::{Handle, Sketch};
use crate::canvas::{ACCENT_HUE, INPUT_HUE, Ink, Pen, closed, polyline};
use crate::scene::slide::{Slide, Track};
use crate::scene::tools;
use crate::typeset::{Prose, Tex, approximate, say, tex};

fn bounds_of(points: impl IntoIterator<Item = Vec2>) -> Rect {
    points.into_iter().fold(Rect::ZERO, |bounds, point| bounds.union_pt(point.to_point()))
}

/// Five numbers laid tip to tail, each turned further than the one before.
pub struct Resolvent {
    pub parts: Vec<(f64, Tex)>,
    /// In fifths of a turn.
    pub stride: u32,
}

impl Resolvent {
    pub fn name(&self) -> Tex {
        symbol(tex!("R_#number", number = self.stride)).hued(ACCENT_HUE)
    }

    pub fn corners(&self) -> Vec<Vec2> {
        let steps =
            (0..).zip(&self.parts).map(|(j, part)| Vec2::from_angle(TAU * f64::from(j * self.stride) / 5.0) * part.0);
        let mut corners = vec![Vec2::ZERO];
        for step in steps {
            corners.push(corners[corners.len() - 1] + step);
        }
        corners
    }
}

impl Sketch for Resolvent {
    fn description(&self) -> Prose {
        say!("Five arrows in the directions of a pentagon, tip to tail, add up to {sum}.", sum = self.name())
    }

    fn paint(&self, easel: &mut Easel) {
        let corners = self.corners();
        let plot = Plot::filling(bounds_of(corners.iter().copied()).inflate(0.2, 0.1), easel.size);
        let end = plot.place(corners[5]);
        easel.axis(plot);
        easel.arrow(&self.name(), [plot.origin, end], easel.time * 6.0 - 5.0, Pen::new(Ink::Accent, 2.8, 1.0));
        for (place, (ends, (_, name))) in corners.windows(2).zip(&self.parts).enumerate() {
            let [from, to] = [ends[0], ends[1]].map(|corner| plot.place(corner));
            easel.arrow(name, [from, to], easel.time * 6.0 - place as f64, Pen::new(ink_of(name), 2.0, 1.0));
            easel.label(
                name,
                from.midpoint(to),
                (ends[0].lerp(ends[1], 0.5) - corners[5] / 2.0 + Vec2::new(0.0, 0.01)).normalize(),
            );
        }
        easel.point(&self.name(), end, corners[5].normalize());
        mark_centre(easel, plot);
    }
}

/// An angle, taken five times.
pub struct Fifths {
    pub angle: f64,
    /// Of the arrow that has that angle.
    pub name: Tex,
}

impl Sketch for Fifths {
    fn description(&self) -> Prose {
        say!(r"The angle $\varphi$ of {name}, taken five times, ends at the angle $\theta$.", name = self.name)
    }

    fn paint(&self, easel: &mut Easel) {
        let is_small = 5.0 * self.angle.abs() < 1.6;
        let angle = if is_small { 0.25 } else { self.angle };
        let plot = Plot::filling(
            if is_small { Rect::new(-0.1, -0.05, 1.0, 1.0) } else { Rect::new(-1.0, -1.0, 1.0, 1.0) },
            easel.size,
        );
        // A spiral keeps the five apart where they go round more than once.
        let at = |fifths: f64| Vec2::from_angle(angle * fifths) * if is_small { 0.8 } else { 0.3 + 0.11 * fifths };
        easel.axis(plot);
        if !is_small {
            easel.unit_circle(plot);
        }
        for fifth in 0..5 {
            let along = |i: u32| plot.place(at(f64::from(fifth) + f64::from(i) / 24.0));
            let opacity = (easel.time * 5.0 - f64::from(fifth)).clamp(0.0, 1.0);
            if fifth == 0 {
                easel.list.fill(closed((0..=24).map(along).chain([plot.origin])), Ink::Accent, 0.18);
            }
            let pen = Pen::new(if fifth == 0 { Ink::Accent } else { Ink::Polygon }, 2.0, opacity);
            easel.line(polyline((0..=24).map(along)), pen);
            easel.list.arrow(along(22), along(24), 9.0, pen);
        }
        let theta = symbol(r"\theta").hued(0);
        for (name, times) in [(&self.name, 1.0), (&theta, 5.0)] {
            let way = Vec2::from_angle(angle * times);
            easel.line(polyline([plot.origin, plot.place(way)]), Pen::new(ink_of(name), 1.8, 1.0));
            easel.point(name, plot.place(way), way);
        }
        easel.label(&symbol(r"\varphi").hued(ACCENT_HUE), plot.place(at(0.5) * 0.75), Vec2::ZERO);
        mark_centre(easel, plot);
    }
}

/// The slide has so many stops. Stop 0 is the ruler's place.
const STOPS: i32 = 16;
const STOPS_PAST: i32 = 3;

#[derive(Clone, Copy, PartialEq)]
pub enum Stage {
    Circles,
    Sliding,
    AtRest,
    /// At rest, with nothing to measure.
    Example,
}

pub struct TwoCircles {
    slide: Slide,
    stage: Stage,
    stop: Cell<i32>,
}

impl TwoCircles {
    pub fn new(slide: Slide, stage: Stage) -> Self {
        Self { slide, stage, stop: if stage == Stage::Sliding { STOPS - 4 } else { 0 }.into() }
    }

    /// The figure that divides 72° in five, placed by the formulas of docs/mathematics.md.
    pub fn example() -> Slide {
        let golden = (1.0 + 5f64.sqrt()) / 2.0;
        let half = TAU / 10.0;
        let turned = Vec2::from_angle(half + TAU / 8.0) * golden.sqrt();
        let [distance, first, second] =
            [turned.y, turned.x, -turned.x].map(|part| ((3.0 + golden) / 2.0 + part).sqrt());
        let [near, far] = [-1.0, 1.0].map(|side| 2.0 * (0.4 * half).cos() + side / golden);
        let part = |reach: f64, radius: f64| {
            (reach * reach + distance * distance - radius * radius) / (2.0 * distance * reach)
        };
        let tracks = [(Vec2::new(0.0, distance), first), (Vec2::new(distance, 0.0), second)]
            .map(|(centre, radius)| Track::Circle { centre, radius });
        Slide::new(tracks, 2.0 / golden, Vec2::new(part(far, second), part(near, first)))
    }

    /// The two marks and their midpoint.
    pub fn names() -> [Tex; 3] {
        [symbol("M").hued(INPUT_HUE), symbol("N").hued(ACCENT_HUE), symbol("Z").hued(0)]
    }

    fn to_go(stop: i32) -> f64 {
        f64::from(stop) / f64::from(STOPS)
    }

    fn circles(&self) -> impl Iterator<Item = (Vec2, f64)> {
        self.slide.tracks.into_iter().filter_map(|track| {
            if let Track::Circle { centre, radius } = track { Some((centre, radius)) } else { None }
        })
    }

    fn plot(&self, size: Size) -> Plot {
        let rims =
            self.circles().flat_map(|(centre, radius)| [centre - Vec2::splat(radius), centre + Vec2::splat(radius)]);
        let marks = (-STOPS_PAST..=STOPS).flat_map(|stop| self.slide.marks(Self::to_go(stop)));
        Plot::fit(bounds_of(rims.chain(marks).chain([Vec2::splat(-1.0)])), size.to_rect().inset(-10.0))
    }
}

impl Sketch for TwoCircles {
    fn description(&self) -> Prose {
        match self.stage {
            Stage::Circles => say!("Two circles, with their centres on the two axes."),
            _ => say!(
                "A ruler passes through $O$. Its mark $M$ is on one circle, and its mark $N$ must reach the other."
            ),
        }
    }

    fn paint(&self, easel: &mut Easel) {
        let plot = self.plot(easel.size);
        let place = |point| plot.place(point);
        let [m, n, z] = Self::names();
        easel.axis(plot);
        easel.line(
            polyline([0.0, easel.size.height].map(|y| Point::new(plot.origin.x, y))),
            Pen::new(Ink::Line, 1.0, 0.3),
        );
        easel.unit_circle(plot);
        for ((centre, radius), ink) in self.circles().zip([Ink::Input, Ink::Accent]) {
            easel.line(plot.circle(centre, radius), Pen::new(ink, 1.6, 0.85));
            easel.list.dots(&[place(centre)], 2.6, ink, 1.0);
        }
        mark_centre(easel, plot);
        if self.stage == Stage::Circles {
            return;
        }
        let to_go = Self::to_go(self.stop.get());
        let [first, second] = self.slide.marks(to_go);
        let aside = (second - first).normalize().turn_90();
        if self.stage == Stage::Sliding {
            let trail = self.slide.trail([1.0, Self::to_go(-STOPS_PAST)], place);
            easel.line(trail, Pen::new(Ink::Line, 1.4, 0.8).dashed(4.0));
        }
        let ends = self.slide.draw_at(easel.list, to_go, 1.0, place);
        easel.labeller.avoid(&tools::straightedge_cover(ends, easel.list.unit()), 4.0);
        if self.stage == Stage::Sliding {
            easel.grip(place(first), Ink::Input);
            if self.stop.get() == 0 {
                easel.list.discs(&[place(second)], 0.8 * easel.letters, Ink::Polygon, 0.3);
            }
        } else if self.stage == Stage::AtRest {
            let middle = place(first.lerp(second, 0.5));
            easel.line(polyline([plot.origin, middle]), Pen::new(ink_of(&z), 3.4, 1.0));
            easel.point(&z, middle, aside);
        }
        easel.point(&m, place(first), aside);
        easel.point(&n, place(second), aside);
    }

    fn handles(&self, size: Size) -> Vec<Handle> {
        let at = self.plot(size).place(self.slide.marks(Self::to_go(self.stop.get()))[0]);
        let position = Some(f64::from(STOPS - self.stop.get()) / f64::from(STOPS + STOPS_PAST));
        Vec::from_iter((self.stage == Stage::Sliding).then(|| Handle {
            at,
            label: say!("The mark on the first circle"),
            position,
        }))
    }

    fn drag(&self, _: usize, to: Point, size: Size) {
        let to = self.plot(size).locate(to);
        let distance = |&stop: &i32| (self.slide.marks(Self::to_go(stop))[0] - to).length();
        self.stop.set((-STOPS_PAST..=STOPS).min_by(|a, b| distance(a).total_cmp(&distance(b))).unwrap_or(0));
    }

    fn nudge(&self, _: usize, is_onward: bool) {
        self.stop.set((self.stop.get() + if is_onward { -1 } else { 1 }).clamp(-STOPS_PAST, STOPS));
    }

    fn outcome(&self) -> Prose {
        let [first, second] = self.slide.marks(0.0);
        let [_, n, z] = Self::names();
        match (self.stage, self.stop.get()) {
            (Stage::Circles | Stage::Example, _) => Prose::default(),
            (Stage::AtRest, _) => {
                say!(r"Here $O#z \approx #length$.", z, length = approximate(first.lerp(second, 0.5).length()))
            }
            (_, 0) => say!("In place! Both marks are on their circles."),
            (_, 1..) => say!("Not yet: {n} is off its circle.", n),
            _ => say!("{n} has gone past: slide back.", n),
        }
    }
}
