//! Archimedes' marked ruler, in pixels: how it slides into place, and why it then trisects.

use std::f64::consts::PI;

use kurbo::{Arc, Point, Shape, Vec2};

use super::tools;
use crate::canvas::{DisplayList, Ink, Label, Labeller, Pen, closed, mix, phase, polyline, wrapped};

/// As time runs from 0 to 1, when the ruler comes to rest, and when the proof starts to appear.
pub const AT_REST: f64 = 0.64;
pub const PROOF: f64 = 0.8;
/// The slide starts up to so many radii from where it ends.
pub const RUN_UP: f64 = 0.5;

#[derive(Clone, Copy)]
pub struct Neusis {
    pub centre: Point,
    pub pole: Point,
    /// Where the mark on the line comes to rest.
    pub mark: Point,
}

impl Neusis {
    fn radius(self) -> f64 {
        self.centre.distance(self.pole)
    }

    /// The way from the first mark to the second, with the first at this point of the line.
    fn heading(self, mark: Point) -> Vec2 {
        (self.pole - mark).normalize() * (self.pole - self.mark).dot(self.centre - self.mark).signum()
    }

    /// Where the other mark comes to rest.
    pub fn second_mark(self) -> Point {
        self.mark + self.heading(self.mark) * self.radius()
    }

    /// The first mark, `part` of the way through a slide that passes neither of the other two solutions.
    fn sliding(self, part: f64) -> Point {
        let outward = self.mark - self.centre;
        let run_up = if outward.length() > self.radius() { RUN_UP } else { -RUN_UP };
        self.mark + outward.normalize() * (run_up * self.radius() * (1.0 - part))
    }

    /// The ruler takes its marks from a radius, is carried to the pole, and slides until the second mark is on the circle.
    pub fn draw_ruler(self, list: &mut DisplayList, time: f64) {
        let (unit, radius) = (list.unit(), self.radius());
        let (marking, carried, slid) = (phase(time, 0.08, 0.16), phase(time, 0.2, 0.32), phase(time, 0.35, AT_REST));
        let (start, on_line) = ((self.pole - self.centre).atan2(), self.sliding(slid));
        let heading = Vec2::from_angle(start + wrapped(self.heading(on_line).atan2() - start) * carried);
        let first = self.centre.lerp(on_line, carried);
        let pole = mix(radius, (self.pole - on_line).dot(self.heading(on_line)), carried);
        let ends = [pole.min(0.0), pole.max(radius)].map(|distance| first + heading * distance);
        let marks = [first, first + heading * radius];

        // The line is drawn only as far as its last point, and the slide may start beyond that.
        let runway = polyline([self.mark, self.sliding(-0.15)]);
        list.stroke(runway, Pen::new(Ink::Line, 1.0, 0.8 * carried * (1.0 - phase(time, AT_REST, PROOF))));
        let reached = (0..=32).map(|i| self.sliding(slid * f64::from(i) / 32.0));
        let trail = polyline(reached.map(|mark| mark + self.heading(mark) * radius));
        list.stroke(
            trail,
            Pen::new(Ink::Accent, 1.4, 0.8 * carried.floor() * (1.0 - phase(time, PROOF, 1.0))).dashed(3.0),
        );
        tools::straightedge(list, ends, phase(time, 0.0, 0.08), 1.0);
        list.stroke(polyline(marks), Pen::new(Ink::Input, 3.0, 0.9 * marking));
        tools::ruler_marks(list, ends, marks, marking);
        list.discs(&marks, 3.6 * unit, Ink::Accent, marking);
        let flash = phase(time, AT_REST - 0.02, AT_REST) - phase(time, AT_REST, PROOF);
        list.discs(&[marks[1]], 13.0 * unit, Ink::Accent, 0.3 * flash);
    }

    /// The two isosceles triangles, and then the angles α and 3α.
    pub fn draw_proof(self, list: &mut DisplayList, labeller: &mut Labeller, time: f64) {
        let Self { centre, pole, mark } = self;
        let (second, unit) = (self.second_mark(), list.unit());
        let [outer, inner, angles] = [0.0, 0.06, 0.12].map(|delay| phase(time, PROOF + delay, PROOF + delay + 0.08));
        list.fill(closed([mark, second, centre]), Ink::Input, 0.16 * outer);
        list.fill(closed([second, centre, pole]), Ink::Polygon, 0.16 * inner);
        for (from, to, opacity) in [(mark, second, outer), (second, centre, outer), (centre, pole, inner)] {
            let (middle, across) = (from.midpoint(to), (to - from).normalize().turn_90() * 5.0 * unit);
            let path = polyline([from, to]).into_iter().chain(polyline([middle - across, middle + across])).collect();
            labeller.avoid(&path, 2.0);
            list.stroke(path, Pen::new(Ink::Input, 2.0, opacity));
        }
        let onward = (centre - mark).atan2();
        let alpha = wrapped((second - mark).atan2() - onward);
        let size = (0.3 * self.radius()).min(44.0 * unit);
        for (corner, from, sweep, radius, tex) in [
            (mark, onward, alpha, size, Some(r"\alpha")),
            (centre, onward + PI, -alpha, size, None),
            (centre, onward, 3.0 * alpha, 0.62 * size, Some(r"3\alpha")),
        ] {
            let path = Arc::new(corner, Vec2::splat(radius), from, sweep * angles, 0.0).to_path(0.1);
            list.stroke(path, Pen::new(Ink::Accent, 1.8, angles));
            let side = Vec2::from_angle(from + sweep / 2.0);
            if let Some(tex) = tex {
                let (tex, point) = (tex.into(), corner + side * radius);
                labeller.add(Label {
                    tex,
                    point,
                    ink: Ink::Accent,
                    opacity: angles,
                    essential: true,
                    side: side * 30.0,
                });
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn in_every_position_the_second_mark_rests_on_the_circle() {
        for degrees in (7..360).step_by(17) {
            let angle = f64::from(degrees).to_radians();
            let pole = Vec2::from_angle(PI - 3.0 * angle).to_point();
            let neusis = Neusis { centre: Point::ZERO, pole, mark: Point::new(2.0 * angle.cos(), 0.0) };
            assert!(neusis.second_mark().distance(Vec2::from_angle(angle).to_point()) < 1e-12, "{degrees}");
        }
    }
}
