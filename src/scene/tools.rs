//! The compass and the straightedge.

use kurbo::{BezPath, Point, Vec2};

use crate::canvas::{DisplayList, Ink, Pen, closed, mix, phase, polyline, wrapped};

/// A compass lying on the page, in pixels.
#[derive(Clone, Copy, Debug)]
pub struct Compass {
    pub needle: Point,
    pub opening: f64,
    /// The direction of the pencil from the needle, anticlockwise as the reader sees it.
    pub angle: f64,
    /// 1 when the hinge lies to the left of that direction, −1 to the right, and in between as it turns over.
    pub lean: f64,
}

impl Compass {
    pub fn toward(self, other: Self, t: f64) -> Self {
        Self {
            needle: self.needle.lerp(other.needle, t),
            opening: mix(self.opening, other.opening, t),
            angle: other.angle - wrapped(other.angle - self.angle) * (1.0 - t),
            lean: mix(self.lean, other.lean, t),
        }
    }

    fn direction(self) -> Vec2 {
        Vec2::from_angle(-self.angle)
    }

    pub fn pencil(self) -> Point {
        self.needle + self.direction() * self.opening
    }

    fn up(self) -> Vec2 {
        -self.direction().turn_90() * self.lean
    }

    pub fn hinge(self, unit: f64) -> Point {
        // The legs lengthen for a wide opening, as if the draughtsman took a larger compass.
        self.needle.midpoint(self.pencil()) + self.up() * (84.0 * unit + 0.16 * self.opening)
    }

    /// Lines that cover it, for labels to keep off.
    pub fn cover(self, unit: f64) -> BezPath {
        let hinge = self.hinge(unit);
        polyline([self.needle, hinge, hinge + self.up() * 22.0 * unit, hinge, self.pencil()])
    }

    /// It fades away when the camera is so close that it would be only a bar across the page.
    pub fn visibility(self, list: &DisplayList) -> f64 {
        let distance = self.needle.distance(list.size.to_rect().center());
        1.0 - phase(self.opening.max(distance) / list.size.max_side(), 1.0, 1.6)
    }

    pub fn draw(self, list: &mut DisplayList, opacity: f64) {
        let (unit, opacity) = (list.unit(), opacity * self.visibility(list));
        let hinge = self.hinge(unit);
        for (tip, holds_pencil) in [(self.needle, false), (self.pencil(), true)] {
            let length = tip.distance(hinge);
            let (along, point) = ((hinge - tip) / length.max(1.0), (17.0 * unit).min(length / 3.0));
            let mut piece = |from: (f64, f64), to: (f64, f64), ink| taper(list, tip, along, [from, to], ink, opacity);
            if holds_pencil {
                piece((0.0, 0.3), (0.45 * point, 1.5 * unit), Ink::Accent);
                piece((0.45 * point, 1.5 * unit), (point, 3.2 * unit), Ink::Wood);
                piece((point, 3.4 * unit), (1.7 * point, 3.4 * unit), Ink::Line);
                piece((1.7 * point, 2.3 * unit), (length, 3.8 * unit), Ink::Metal);
            } else {
                piece((0.0, 0.3), (point, 1.1 * unit), Ink::Line);
                piece((point, 2.0 * unit), (length, 3.8 * unit), Ink::Metal);
            }
        }
        taper(list, hinge, self.up(), [(0.0, 2.4 * unit), (22.0 * unit, 3.0 * unit)], Ink::Line, opacity);
        list.discs(&[hinge], 7.5 * unit, Ink::Paper, opacity);
        list.discs(&[hinge], 7.5 * unit, Ink::Metal, opacity);
        list.discs(&[hinge], 2.6 * unit, Ink::Paper, opacity);
    }
}

/// A bar along a direction from `origin`, given the distance and half width of each end.
fn taper(list: &mut DisplayList, origin: Point, along: Vec2, [from, to]: [(f64, f64); 2], ink: Ink, opacity: f64) {
    let corner = |(distance, half): (f64, f64), side: f64| origin + along * distance + along.turn_90() * half * side;
    list.fill(closed([corner(from, 1.0), corner(to, 1.0), corner(to, -1.0), corner(from, -1.0)]), ink, opacity);
}

const RULER_WIDTH: f64 = 24.0;

/// A line along a straightedge, `depth` pixels from the segment that it is laid on.
fn along_straightedge([start, end]: [Point; 2], depth: f64, unit: f64) -> [Point; 2] {
    let along = (end - start).normalize();
    // It lies below the line, or right of an upright one.
    let across = if along.turn_90().dot(Vec2::new(0.4, 1.0)) > 0.0 { along.turn_90() } else { -along.turn_90() };
    [start - along * 22.0 * unit, end + along * 22.0 * unit].map(|point| point + across * depth)
}

/// Lines that cover a straightedge at rest, for labels to keep off.
pub fn straightedge_cover(ends: [Point; 2], unit: f64) -> BezPath {
    [0.1, 0.55, 1.0]
        .into_iter()
        .flat_map(|part| polyline(along_straightedge(ends, part * RULER_WIDTH * unit, unit)))
        .collect()
}

/// A straightedge, which has no scale, laid along a segment. It slides into place as `arrival` runs to 1.
pub fn straightedge(list: &mut DisplayList, ends: [Point; 2], arrival: f64, opacity: f64) {
    let (unit, slide) = (list.unit(), mix(40.0, 1.5, arrival));
    let edge = |depth: f64| along_straightedge(ends, slide + depth * unit, unit);
    let ([a, b], [d, c]) = (edge(0.0), edge(RULER_WIDTH));
    let opacity = opacity * arrival;
    list.fill(closed([a, b, c, d]), Ink::Wood, 0.24 * opacity);
    list.stroke(closed([a, b, c, d]), Pen::new(Ink::Wood, 1.0, 0.9 * opacity));
    list.stroke(polyline(edge(6.0)), Pen::new(Ink::Wood, 0.7, 0.6 * opacity));
}

/// The marks that make a straightedge, laid along `ends`, a marked ruler.
pub fn ruler_marks(list: &mut DisplayList, ends: [Point; 2], marks: [Point; 2], opacity: f64) {
    let [edge, inside] = [0.0, 0.6 * RULER_WIDTH * list.unit()].map(|depth| along_straightedge(ends, depth, 0.0)[0]);
    let path = marks.into_iter().flat_map(|mark| polyline([mark, mark + (inside - edge)])).collect();
    list.stroke(path, Pen::new(Ink::Accent, 2.4, opacity));
}

/// A pencil held with its point at `tip`.
pub fn pencil(list: &mut DisplayList, tip: Point, opacity: f64) {
    let (unit, along) = (list.unit(), Vec2::from_angle(-1.0));
    let mut piece = |from: (f64, f64), to: (f64, f64), ink| {
        taper(list, tip, along, [from, to].map(|(distance, half)| (distance * unit, half * unit)), ink, opacity);
    };
    piece((0.0, 0.3), (7.0, 1.7), Ink::Accent);
    piece((7.0, 1.7), (17.0, 4.0), Ink::Wood);
    piece((17.0, 4.0), (74.0, 4.0), Ink::Metal);
}
