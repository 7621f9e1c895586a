//! Why a Carlyle circle's crossings have the right product: two chords through O make two similar triangles.

use kurbo::{Arc, Point, Rect, Shape as _, Size, Vec2};

use super::{Plot, entrance, letters};
use crate::geometry::{Fork, Guide, Shape};
use crate::scene::diagram::Illustration;
use crate::scene::display::{DisplayList, Ink, Pen, closed, polyline};
use crate::scene::frames::phase;
use crate::scene::labels::{Label, Labeller};
use crate::scene::{Film, Interactive, Moment};
use crate::typeset::{Prose, Tex, say, tex};

pub struct Chords {
    centre: Vec2,
    radius: f64,
    /// The two roots on the axis and the two ends of the upright chord, each with its name.
    points: [(Vec2, Tex); 4],
    /// The heights of those ends, in TeX.
    pub heights: [Tex; 2],
    /// The frame that draws the circle.
    frame: usize,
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
        let end = |i: usize| (ends[i].rough(), tex!("(0, #height)", height = heights[i]));
        let (points, frame) = ([root(0), root(1), end(0), end(1)], film.chapter_start(chapter as u32 + 1) - 1);
        Some(Self { centre: circle.centre.rough(), radius: circle.radius.to_f64(), points, heights, frame })
    }

    /// Whether the triangles are large enough to be seen beside the circle.
    pub fn is_legible(&self) -> bool {
        self.points.iter().all(|point| point.0.length() > 0.22 * self.radius)
    }
}

impl Illustration for Chords {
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

    fn size(&self, width: f64) -> Size {
        Size::new(width, (0.75 * width).clamp(220.0, 340.0).round())
    }

    fn paint(&self, list: &mut DisplayList, moment: Moment) {
        let (size, time, mut labeller) = (letters(list.size.width), entrance(moment, self.frame), Labeller::default());
        let bounds = Rect::from_center_size(self.centre.to_point(), (2.0 * self.radius, 2.0 * self.radius))
            .union_pt(Point::ZERO);
        let area = list.size.to_rect().inset((-2.6 * size, -1.5 * size));
        let plot = Plot::fit(bounds, area);
        let [first, second, near, far] = self.points.each_ref().map(|point| plot.place(point.0));
        let (circle, upright) = (plot.circle(self.centre, self.radius), polyline([near, far, plot.origin]));
        plot.axis(list, area.inflate(size, 0.0));
        // The angles at the first root and at the far end stand on the same chord.
        for (part, [corner, other]) in [[first, near], [far, second]].into_iter().enumerate() {
            let (ink, opacity) = (Ink::part(part), phase(time, 0.2 * part as f64, 0.4 + 0.2 * part as f64));
            let [from, to] = [plot.origin, other].map(|end| (end - corner).atan2());
            let radius = (0.45 * corner.distance(plot.origin)).min(20.0);
            let angle = Arc::new(corner, Vec2::splat(radius), from, crate::scene::camera::wrapped(to - from), 0.0);
            list.fill(closed([plot.origin, corner, other]), ink, 0.17 * opacity);
            list.stroke(polyline([corner, other]), Pen::new(ink, 1.2, opacity));
            list.stroke(angle.to_path(0.1), Pen::new(Ink::Line, 1.2, opacity));
            labeller.avoid(&polyline([corner, other]), 1.0);
        }
        labeller.avoid(&circle, 2.0);
        labeller.avoid(&upright, 2.0);
        labeller.avoid(&polyline([0.0, list.size.width].map(|x| Point::new(x, plot.origin.y))), 1.0);
        list.stroke(polyline([near, far]), Pen::new(Ink::Line, 1.4, 0.85).dashed(5.0));
        list.stroke(polyline([near, plot.origin]), Pen::new(Ink::Line, 1.0, 0.3));
        list.stroke(polyline([near, second]), Pen::new(Ink::Line, 1.3, 0.7).dashed(1.8));
        list.stroke(circle, Pen::new(Ink::Accent, 1.7, 1.0));
        list.dots(&[near, far, plot.origin], 3.2, Ink::Line, 1.0);
        list.tokens(&[first], 5.0, 0, 1.0);
        list.tokens(&[second], 5.0, 1, 1.0);
        let inks = [Ink::Hue0, Ink::Hue1, Ink::Line, Ink::Line, Ink::Line];
        for ((at, tex), ink) in self.points.iter().cloned().chain([(Vec2::ZERO, "O".into())]).zip(inks) {
            let point = plot.place(at);
            let side = (point - plot.place(self.centre)).normalize() * 3.0;
            labeller.add(Label {
                tex,
                point,
                ink,
                opacity: 1.0,
                essential: true,
                side: if side.is_finite() { side } else { Vec2::ZERO },
            });
        }
        labeller.draw_at(list, size);
    }
}

impl Interactive for Chords {}
