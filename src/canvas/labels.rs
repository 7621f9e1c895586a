//! Placing the names of points so that they miss each other, and mostly miss the lines.

use std::f64::consts::TAU;

use kurbo::{BezPath, PathEl, Point, Rect, Size, Vec2};

use super::{DisplayList, Ink, Pen, Text, polyline};
use crate::typeset::Tex;

pub struct Label {
    pub tex: Tex,
    pub point: Point,
    pub ink: Ink,
    pub opacity: f64,
    /// An essential label moves away, on a leader line, when there is no room. Any other is left out.
    pub essential: bool,
    /// The side to take, other things being equal.
    pub side: Vec2,
}

/// Collects labels and what they should avoid.
#[derive(Default)]
pub struct Labeller {
    labels: Vec<Label>,
    /// Points along the curves, each with the cost of covering it.
    obstacles: Vec<(Point, f64)>,
    /// Where other text stands.
    reserved: Vec<Rect>,
}

const DIRECTIONS: u32 = 16;
const SAMPLE_SPACING: f64 = 4.0;

/// What it costs a label to cover one sample of a tool. Going out on a leader line costs less than two of them.
pub const TOOL_COST: f64 = 12.0;

impl Labeller {
    /// For a picture with the zoom buttons in its corner. They grow with the page's text.
    pub fn beside_buttons(page: Size) -> Self {
        let scale = (page.width / 600.0).clamp(1.0, 1.6);
        Self { reserved: vec![Rect::new(page.width - 44.0 * scale, 0.0, page.width, 146.0 * scale)], ..Self::default() }
    }

    /// Earlier labels choose first.
    pub fn add(&mut self, label: Label) {
        self.labels.push(label);
    }

    pub fn reserve(&mut self, area: Rect) {
        self.reserved.push(area);
    }

    pub fn avoid_point(&mut self, point: Point) {
        self.obstacles.push((point, 12.0));
    }

    pub fn avoid(&mut self, path: &BezPath, cost: f64) {
        let mut last = Point::ZERO;
        kurbo::flatten(path, 1.0, |element| {
            if let PathEl::LineTo(next) = element {
                let samples = (last.distance(next) / SAMPLE_SPACING).ceil().min(1000.0);
                self.obstacles.extend((0..samples as u32).map(|i| (last.lerp(next, f64::from(i) / samples), cost)));
            }
            last = element.end_point().unwrap_or(last);
        });
    }

    pub fn draw(self, list: &mut DisplayList) {
        self.draw_at(list, 18.0 * list.unit());
    }

    /// With letters of this size.
    pub fn draw_at(self, list: &mut DisplayList, size: f64) {
        let viewport = list.size.to_rect().inset(-2.0);
        let mut placed: Vec<(Point, Rect)> = Vec::new();
        for label in &self.labels {
            list.anchor(&label.tex, &[label.point]);
            // Two names beside what looks like one dot would only mislead.
            if !label.essential && placed.iter().any(|(point, _)| point.distance(label.point) < 0.6 * size) {
                continue;
            }
            let mut text = Text { opacity: label.opacity, ..Text::centred(&label.tex, Point::ZERO, size, label.ink) };
            let half = Vec2::new(text.width() / 2.0 + 2.5, 0.58 * size);
            let gaps: &[f64] = if label.essential { &[0.3, 1.3, 2.6, 4.0] } else { &[0.3] };
            let range = 2.0 * half.length() + 4.5 * size;
            let near: Vec<_> =
                self.obstacles.iter().filter(|(at, _)| at.distance_squared(label.point) < range * range).collect();
            let candidates = gaps
                .iter()
                .flat_map(|&gap| (0..DIRECTIONS).map(move |i| (gap, TAU * f64::from(i) / f64::from(DIRECTIONS))));
            let best = candidates
                .map(|(gap, angle)| (gap, Vec2::from_angle(angle)))
                .map(|(gap, direction)| (gap, direction, beside(label.point, direction, gap * size, half)))
                .filter(|(.., area)| {
                    let mut taken = placed.iter().map(|(_, other)| other).chain(&self.reserved);
                    viewport.contains_rect(*area) && !taken.any(|other| other.overlaps(*area))
                })
                .map(|(gap, direction, area)| {
                    let covered: f64 =
                        near.iter().filter(|(at, _)| area.inflate(2.0, 1.5).contains(*at)).map(|(_, cost)| cost).sum();
                    (covered + 9.0 * gap - direction.dot(label.side), gap, area)
                })
                .min_by(|a, b| a.0.total_cmp(&b.0));
            let Some((_, gap, area)) = best.filter(|best| label.essential || best.0 < 2.0 * TOOL_COST) else {
                continue;
            };
            if gap > 1.0 {
                let end = Point::new(label.point.x.clamp(area.x0, area.x1), label.point.y.clamp(area.y0, area.y1));
                list.stroke(polyline([label.point, end]), Pen::new(label.ink, 0.7, 0.7 * label.opacity));
            }
            text.at += area.center().to_vec2();
            list.text(text);
            placed.push((label.point, area));
        }
    }
}

/// A box of the given half size that lies `gap` away from `point` in a direction.
fn beside(point: Point, direction: Vec2, gap: f64, half: Vec2) -> Rect {
    let edge = direction / direction.x.abs().max(direction.y.abs());
    Rect::from_center_size(
        point + direction * gap + Vec2::new(edge.x * half.x, edge.y * half.y),
        (half * 2.0).to_size(),
    )
}
