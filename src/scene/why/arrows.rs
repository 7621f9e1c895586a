//! Vertices as arrows: what the reader needs to see before the first equation.

use std::f64::consts::TAU;

use kurbo::{Arc, Point, Rect, Shape, Size, Vec2};

use super::{Plot, draw_walk, entrance, letters, vertex};
use crate::scene::diagram::Illustration;
use crate::scene::display::{DisplayList, Ink, Pen, Text, closed, polyline};
use crate::scene::frames::phase;
use crate::scene::{Interactive, Moment};
use crate::typeset::{Prose, Tex, say};

/// A polygon with more sides than this is too fine for these pictures.
pub const MOST_ARROWS: u64 = 20;

#[derive(Clone)]
pub enum Lesson {
    /// Each vertex is an arrow from the centre.
    Vertices,
    /// Tip to tail, they close up.
    Closing,
    /// Multiplying these two adds their numbers.
    Product([u64; 2]),
    /// Vertex 1 and its mirror image add up to twice the cosine, which has this name.
    Cosine(Tex),
    /// Each pair of mirror images that could serve as the first vertex.
    Pairs,
}

pub struct Arrows {
    pub sides: u64,
    pub lesson: Lesson,
    pub start: usize,
}

impl Arrows {
    fn corners(&self) -> Vec<Vec2> {
        let mut at = Vec2::ZERO;
        let walk = (0..self.sides).map(|k| {
            at += vertex(k, self.sides);
            at
        });
        [Vec2::ZERO].into_iter().chain(walk).collect()
    }

    /// The circle and the polygon, with the numbers of some vertices.
    fn ground(&self, list: &mut DisplayList, plot: Plot, numbered: &[(u64, Ink)]) {
        let (points, size): (Vec<Point>, _) =
            ((0..self.sides).map(|k| plot.place(vertex(k, self.sides))).collect(), letters(list.size.width));
        list.stroke(plot.circle(Vec2::ZERO, 1.0), Pen::new(Ink::Line, 1.0, 0.3));
        list.fill(closed(points.iter().copied()), Ink::Polygon, 0.06);
        list.discs(&points, 2.2, Ink::Line, 0.6);
        for &(k, ink) in numbered {
            let at = plot.place(vertex(k, self.sides) * (1.0 + 0.85 * size / plot.scale));
            list.text(Text::centred(k, at, if numbered.len() > 12 { 0.85 * size } else { size }, ink));
        }
    }

    fn paint_closing(&self, list: &mut DisplayList, area: Rect, time: f64) {
        let (corners, size) = (self.corners(), letters(list.size.width));
        let bounds = corners.iter().fold(Rect::ZERO, |bounds, corner| bounds.union_pt(corner.to_point()));
        let plot = Plot::fit(bounds, area);
        let points: Vec<Point> = corners.iter().map(|&corner| plot.place(corner)).collect();
        draw_walk(list, &points, time, 8.0, Pen::new(Ink::Polygon, 1.7, 1.0));
        for (k, pair) in points.windows(2).enumerate().take((time * self.sides as f64).round() as usize) {
            let at = pair[0].midpoint(pair[1]) + (pair[1] - pair[0]).normalize().turn_90() * 0.85 * size;
            list.text(Text::centred(k, at, if self.sides > 12 { 0.85 * size } else { size }, Ink::Line));
        }
        list.dots(&points[..1], 4.4, Ink::Accent, 1.0);
    }

    fn paint_product(&self, list: &mut DisplayList, plot: Plot, [a, b]: [u64; 2], time: f64) {
        let (product, angle) = ((a + b) % self.sides, |k: u64| -TAU * k as f64 / self.sides as f64);
        let numbered = [(0, Ink::Line), (a, Ink::Hue0), (b, Ink::Hue1), (product, Ink::Accent)];
        self.ground(list, plot, &numbered[usize::from(product == 0)..]);
        let turns = [(0, a, Ink::Hue0, 0.36, phase(time, 0.0, 0.4)), (a, b, Ink::Hue1, 0.5, phase(time, 0.4, 0.9))];
        for (from, by, ink, radius, part) in turns {
            let arc = Arc::new(plot.origin, Vec2::splat(radius * plot.scale), angle(from), angle(by) * part, 0.0);
            let on_arc =
                |back: f64| plot.origin + Vec2::from_angle(arc.start_angle + arc.sweep_angle + back) * arc.radii.x;
            list.stroke(arc.to_path(0.1), Pen::new(ink, 1.5, 1.0));
            list.arrow(on_arc(5.0 / arc.radii.x), on_arc(0.0), 6.0, Pen::new(ink, 1.0, part));
        }
        list.stroke(polyline([plot.origin, plot.place(vertex(0, 1))]), Pen::new(Ink::Line, 1.0, 0.4));
        for (k, ink, opacity) in
            [(a, Ink::Hue0, 1.0), (b, Ink::Hue1, 1.0), (product, Ink::Accent, phase(time, 0.8, 1.0))]
        {
            list.arrow(plot.origin, plot.place(vertex(k, self.sides)), 8.0, Pen::new(ink, 1.9, opacity));
        }
    }

    fn paint_cosine(&self, list: &mut DisplayList, area: Rect, name: &Tex, time: f64) {
        let (first, size) = (vertex(1, self.sides.min(MOST_ARROWS)), letters(list.size.width));
        let end = Vec2::new(2.0 * first.x, 0.0);
        let plot = Plot::fit(Rect::new(-1.0, -1.0, end.x.max(1.0), 1.0), area);
        plot.axis(list, area.inflate(8.0, 0.0));
        let sides = self.sides.min(MOST_ARROWS);
        Self { sides, lesson: Lesson::Vertices, start: 0 }.ground(list, plot, &[]);
        let [top, bottom, tip] = [first, Vec2::new(first.x, -first.y), end].map(|point| plot.place(point));
        list.stroke(polyline([top, bottom]), Pen::new(Ink::Accent, 1.3, phase(time, 0.8, 1.0)).dashed(4.0));
        list.arrow(plot.origin, bottom, 8.0, Pen::new(Ink::Polygon, 1.2, 0.5));
        draw_walk(list, &[plot.origin, top, tip], phase(time, 0.0, 0.8), 8.0, Pen::new(Ink::Polygon, 1.9, 1.0));
        list.dots(&[tip], 4.4, Ink::Accent, phase(time, 0.7, 0.9));
        list.dots(&[plot.origin], 2.6, Ink::Line, 1.0);
        for (number, at, rise) in [(1, top, -1.0), (self.sides - 1, bottom, 1.0)] {
            let text = Text::centred(number, at + (0.0, rise * 0.8 * size), size, Ink::Line);
            list.text(Text { at: text.at + (first.x * (text.width() / 2.0 + 3.0), 0.0), ..text });
        }
        let label = Text::centred(list.language.fix(name), tip + (0.0, 1.05 * size), size, Ink::Accent);
        // It leans away from the dashed chord.
        let lean = end.x.signum() * label.width() * if (0.3..0.9).contains(&end.x) { 0.45 } else { 0.3 };
        let x = (label.at.x + lean).clamp(label.width() / 2.0, list.size.width - label.width() / 2.0);
        list.text(Text { at: Point::new(x, label.at.y), ..label });
    }

    fn paint_pairs(&self, list: &mut DisplayList, plot: Plot) {
        let units: Vec<u64> = (1..self.sides).filter(|&k| num_integer::gcd(k, self.sides) == 1).collect();
        plot.axis(list, Rect::from_center_size(plot.origin, (2.2 * plot.scale, 0.0)));
        self.ground(list, plot, &units.iter().map(|&k| (k, Ink::Line)).collect::<Vec<_>>());
        for (number, &k) in (0..).zip(&units[..units.len() / 2]) {
            let ends = [k, self.sides - k].map(|k| plot.place(vertex(k, self.sides)));
            list.stroke(polyline(ends), Pen::new(Ink::hue(number), 1.6, 1.0));
            list.dots(&ends, 4.0, Ink::hue(number), 1.0);
        }
    }
}

impl Illustration for Arrows {
    fn description(&self) -> Prose {
        let sides = self.sides;
        match &self.lesson {
            Lesson::Vertices => {
                say!("An arrow from the centre to each vertex of the {sides}-gon, numbered from 0.", sides)
            }
            Lesson::Closing => say!(
                "The {sides} arrow, laid tip to tail, end where they began."
                    | "The {sides} arrows, laid tip to tail, end where they began.",
                sides
            ),
            Lesson::Product([a, b]) => {
                say!(
                    "Turning arrow {a} by the angle of arrow {b} gives arrow {product}.",
                    a,
                    b,
                    product = (a + b) % sides
                )
            }
            Lesson::Cosine(name) => {
                say!("Arrows 1 and {last}, tip to tail, end on the axis at {name}.", last = sides - 1, name)
            }
            Lesson::Pairs => {
                say!("The vertices that share no factor with {sides}, each joined to its mirror image.", sides)
            }
        }
    }

    fn size(&self, width: f64) -> Size {
        Size::new(width, (0.62 * width).clamp(176.0, 300.0).round())
    }

    fn paint(&self, list: &mut DisplayList, moment: Moment) {
        let (time, area) = (entrance(moment, self.start), list.size.to_rect().inset(-1.55 * letters(list.size.width)));
        let plot = Plot::fit(Rect::new(-1.0, -1.0, 1.0, 1.0), area);
        match &self.lesson {
            Lesson::Vertices => {
                self.ground(list, plot, &(0..self.sides).map(|k| (k, Ink::Line)).collect::<Vec<_>>());
                for k in 0..self.sides {
                    let ends = [plot.origin, plot.place(vertex(k, self.sides))];
                    let part = (time * self.sides as f64 - k as f64).clamp(0.0, 1.0);
                    draw_walk(
                        list,
                        &ends,
                        part,
                        8.0,
                        Pen::new(Ink::Polygon, if self.sides > 8 { 1.2 } else { 1.7 }, 1.0),
                    );
                }
            }
            Lesson::Closing => self.paint_closing(list, area, time),
            Lesson::Product(factors) => self.paint_product(list, plot, *factors, time),
            Lesson::Cosine(name) => self.paint_cosine(list, area, name, time),
            Lesson::Pairs => self.paint_pairs(list, plot),
        }
    }
}

impl Interactive for Arrows {}
