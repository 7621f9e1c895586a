//! Why a Carlyle circle's crossings have the right product: two chords through O make two similar triangles.

use kurbo::{Arc, Rect, Shape as _, Vec2};

use super::easel::{Easel, Plot, ink_of, symbol};
use super::sketch::Sketch;
use crate::geometry::{Fork, Guide, Shape};
use crate::scene::Film;
use crate::scene::display::{Ink, Pen, closed, polyline};
use crate::scene::frames::phase;
use crate::typeset::{Prose, Tex, say, tex};

pub struct Chords {
    centre: Vec2,
    radius: f64,
    /// The two roots on the axis and the two ends of the upright chord, each with its name.
    points: [(Vec2, Tex); 4],
}

impl Chords {
    /// `None` unless the chapter ends in a Carlyle circle.
    pub fn new(film: &Film, chapter: usize, fork: &Fork) -> Option<Self> {
        let made = film.construction.moves_of(chapter).last()?;
        let (Guide::Chord(heights), Shape::Circle(circle)) = (film.construction.guide(made)?, film.shape(made.step))
        else {
            return None;
        };
        let ends = *film.guides(made).segments.first()?;
        let root = |part: usize| (Vec2::new(fork.value(part), 0.0), fork.periods.tex(fork.roots[part]));
        let end = |i: usize| (ends[i].rough(), symbol(tex!("(0, #height)", height = heights[i])));
        Some(Self {
            centre: circle.centre.rough(),
            radius: circle.radius.to_f64(),
            points: [root(0), root(1), end(0), end(1)],
        })
    }
}

impl Sketch for Chords {
    fn description(&self) -> Prose {
        let [first, second, near, far] = self.points.each_ref().map(|point| &point.1);
        say!(
            "The triangle of $O$, {first} and {near} has the same angles as that of $O$, {far} and {second}.",
            first,
            near,
            far,
            second
        )
    }

    fn paint(&self, easel: &mut Easel) {
        let bounds = Rect::from_center_size(self.centre.to_point(), (2.0 * self.radius, 2.0 * self.radius));
        let plot = Plot::filling(bounds, easel.size);
        let [first, second, near, far] = self.points.each_ref().map(|point| plot.place(point.0));
        easel.axis(plot);
        // The angles at the first root and at the far end stand on the same chord.
        for (part, [corner, other]) in [[first, near], [far, second]].into_iter().enumerate() {
            let ink = ink_of(&self.points[part].1);
            let opacity = phase(easel.time, 0.3 * part as f64, 0.6 + 0.3 * part as f64);
            let [from, to] = [plot.origin, other].map(|end| (end - corner).atan2());
            let radius = (0.45 * corner.distance(plot.origin)).min(1.2 * easel.letters);
            let angle = Arc::new(corner, Vec2::splat(radius), from, crate::scene::camera::wrapped(to - from), 0.0);
            easel.list.fill(closed([plot.origin, corner, other]), ink, 0.17 * opacity);
            easel.line(polyline([corner, other]), Pen::new(ink, 1.2, opacity));
            easel.list.stroke(angle.to_path(0.1), Pen::new(Ink::Line, 1.6, opacity));
        }
        easel.line(polyline([near, far]), Pen::new(Ink::Line, 1.2, 0.7));
        easel.line(plot.circle(self.centre, self.radius), Pen::new(Ink::Accent, 1.7, 1.0));
        for (at, name) in &self.points[..2] {
            easel.period(name, plot.place(*at), Vec2::new(at.x.signum(), 0.7));
        }
        for (at, name) in &self.points[2..] {
            easel.point(name, plot.place(*at), (*at - self.centre).normalize());
        }
        easel.point(&symbol("O"), plot.origin, Vec2::new(-0.7, 0.7));
    }
}
