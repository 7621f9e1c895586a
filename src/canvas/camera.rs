//! From the plane to the screen.
//!
//! Positions are made relative to the camera before they are rounded to `f64`, and curves are cut down to what is
//! in view. So a circle a trillion pixels wide is still drawn to a fraction of a pixel.

use std::f64::consts::{FRAC_PI_4, PI, TAU};

use kurbo::{BezPath, Point, Rect, Size, Vec2};

use super::mix;
use crate::figure::{Circle, Line, Vector};

/// A rectangle of the plane to keep in view.
#[derive(Clone, Copy, Debug)]
pub struct Shot {
    centre: Vector,
    half: Vec2,
}

impl Shot {
    /// The unit circle, with `margin` to spare all round.
    pub fn unit_circle(margin: f64) -> Self {
        Self { centre: Vector::ORIGIN, half: Vec2::splat(1.0 + margin) }
    }

    pub fn of(first: Vector, others: impl IntoIterator<Item = Vector>) -> Self {
        let bounds =
            others.into_iter().fold(Rect::ZERO, |bounds, point| bounds.union_pt(point.seen_from(&first).to_point()));
        Self::placed(first, bounds)
    }

    fn placed(origin: Vector, bounds: Rect) -> Self {
        Self { centre: origin + bounds.center().to_vec2().into(), half: bounds.size().to_vec2() / 2.0 }
    }

    pub fn union(self, other: Self) -> Self {
        let bounds = |shot: Self| {
            Rect::from_center_size(shot.centre.seen_from(&self.centre).to_point(), (shot.half * 2.0).to_size())
        };
        Self::placed(self.centre, bounds(self).union(bounds(other)))
    }

    /// Half of the longer side.
    pub fn reach(self) -> f64 {
        self.half.x.max(self.half.y)
    }

    /// Whether it is a strip that lies on its side.
    pub fn is_flat(self) -> bool {
        8.0 * self.half.y < self.half.x
    }

    /// The same shape, `factor` times as large.
    pub fn scaled(self, factor: f64) -> Self {
        Self { half: self.half * factor, ..self }
    }

    /// A square with the same centre, `factor` times as far across.
    pub fn widened(self, factor: f64) -> Self {
        Self { half: Vec2::splat(self.reach() * factor), ..self }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Camera {
    centre: Vector,
    /// Pixels to the radius of the unit circle.
    pub scale: f64,
    pub size: Size,
}

/// The part of a circle that is near the viewport, in terms of angles from its point nearest to the middle.
pub struct Window {
    /// The direction of that point from the circle's centre.
    pub angle: f64,
    /// How far to either side the circle stays near the viewport; π if it never leaves.
    pub half: f64,
    nearest: Point,
    outward: Vec2,
    radius: f64,
}

impl Window {
    fn point(&self, offset: f64) -> Point {
        // 2 sin²(x/2) keeps the digits that 1 − cos x would lose.
        self.nearest
            + (self.tangent(0.0) * offset.sin() - self.outward * 2.0 * (offset / 2.0).sin().powi(2)) * self.radius
    }

    fn tangent(&self, offset: f64) -> Vec2 {
        Vec2::new(self.outward.y, -self.outward.x) * offset.cos() - self.outward * offset.sin()
    }

    pub fn trace(&self, from: f64, to: f64, path: &mut BezPath) {
        let pieces = ((to - from) / FRAC_PI_4).ceil().max(1.0);
        let step = (to - from) / pieces;
        let handle = 4.0 / 3.0 * (step / 4.0).tan() * self.radius;
        path.move_to(self.point(from));
        for piece in 0..pieces as u32 {
            let (a, b) = (from + step * f64::from(piece), from + step * f64::from(piece + 1));
            path.curve_to(
                self.point(a) + self.tangent(a) * handle,
                self.point(b) - self.tangent(b) * handle,
                self.point(b),
            );
        }
    }
}

/// The equal angle that is nearest to zero.
pub fn wrapped(angle: f64) -> f64 {
    angle - TAU * (angle / TAU).round()
}

impl Camera {
    pub fn fit(shot: Shot, size: Size) -> Self {
        let padding = (size.min_side() * 0.09).clamp(22.0, 64.0).min(size.min_side() / 4.0);
        let room = size.to_vec2() / 2.0 - Vec2::splat(padding);
        Self { centre: shot.centre, scale: (room.x / shot.half.x).min(room.y / shot.half.y), size }
    }

    /// Leaves a strip of `top` pixels free above the shot.
    pub fn fit_below(shot: Shot, size: Size, top: f64) -> Self {
        let Self { centre, scale, .. } = Self::fit(shot, size - Size::new(0.0, top));
        Self { centre: centre + Vec2::new(0.0, top / 2.0 / scale).into(), scale, size }
    }

    fn shot(&self) -> Shot {
        Shot { centre: self.centre, half: self.size.to_vec2() / (2.0 * self.scale) }
    }

    /// The camera part of the way to `other`. It pulls back first if the two views are far apart.
    pub fn toward(&self, other: &Self, t: f64) -> Self {
        if t <= 0.0 || t >= 1.0 {
            return *if t <= 0.0 { self } else { other };
        }
        let overview = Self::fit(self.shot().union(other.shot()), other.size);
        if overview.scale * 3.0 > self.scale.min(other.scale) {
            return self.straight_toward(other, t);
        }
        let (out, back) = ((self.scale / overview.scale).ln(), (other.scale / overview.scale).ln());
        let turn = out / (out + back);
        if t < turn {
            self.straight_toward(&overview, t / turn)
        } else {
            overview.straight_toward(other, (t - turn) / (1.0 - turn))
        }
    }

    /// A steady zoom, about the one point that both cameras show in the same place.
    fn straight_toward(&self, other: &Self, t: f64) -> Self {
        if other.scale > self.scale {
            // Starting from the closer view keeps its centre exact.
            return other.straight_toward(self, 1.0 - t);
        }
        let zoom = (self.scale / other.scale).ln();
        let travelled = if zoom > 0.0 { (zoom * t).exp_m1() / zoom.exp_m1() } else { t };
        let scale = mix(self.scale.ln(), other.scale.ln(), t).exp();
        Self { centre: self.centre + (other.centre - self.centre) * travelled.into(), scale, size: other.size }
    }

    /// The view after dragging the picture by some pixels.
    #[cfg(any(test, feature = "web"))]
    pub fn panned(&self, by: Vec2) -> Self {
        Self { centre: self.centre - (Vec2::new(by.x, -by.y) / self.scale).into(), ..*self }
    }

    /// The view at another scale, with the same point of the plane under `fixed`.
    #[cfg(any(test, feature = "web"))]
    pub fn zoomed(&self, scale: f64, fixed: Point) -> Self {
        let offset = fixed - self.middle();
        Self { scale, ..self.panned(-offset) }.panned(offset)
    }

    /// The same view in a viewport of another size.
    #[cfg(feature = "web")]
    pub fn resized(&self, size: Size) -> Self {
        Self { scale: self.scale * size.min_side() / self.size.min_side(), size, ..*self }
    }

    pub fn middle(&self) -> Point {
        (self.size.to_vec2() / 2.0).to_point()
    }

    /// The radius in pixels of a disc that covers the viewport with a little to spare.
    pub fn reach(&self) -> f64 {
        self.size.to_vec2().length() / 2.0 + 12.0
    }

    pub fn project(&self, point: Vector) -> Point {
        let offset = point.seen_from(&self.centre) * self.scale;
        self.middle() + (offset.x, -offset.y)
    }

    /// The point of the plane that is shown at a point of the screen.
    #[cfg(feature = "web")]
    pub fn locate(&self, point: Point) -> Vector {
        self.panned(self.middle() - point).centre
    }

    /// Where a point is on the screen, unless it is off it.
    pub fn sight(&self, point: Vector) -> Option<Point> {
        Some(self.project(point)).filter(|&at| self.size.to_rect().inflate(4.0, 4.0).contains(at))
    }

    /// The part of `circle` within `reach` pixels of the middle of the viewport.
    pub fn window(&self, circle: Circle, reach: f64) -> Option<Window> {
        let away = self.centre - circle.centre;
        let (direction, distance) = (away.direction().unwrap_or(Vector::UNIT).rough(), away.length());
        let gap = (distance - circle.radius).to_f64() * self.scale;
        let (radius, distance) = (circle.radius.to_f64() * self.scale, distance.to_f64() * self.scale);
        let sine = ((reach * reach - gap * gap) / (4.0 * radius * distance)).sqrt();
        let outward = Vec2::new(direction.x, -direction.y);
        (gap.abs() < reach).then(|| Window {
            angle: direction.atan2(),
            half: if sine < 1.0 { 2.0 * sine.asin() } else { PI },
            nearest: self.middle() - outward * gap,
            outward,
            radius,
        })
    }

    /// The visible part of the arc that turns through `sweep`, of either sign, from the angle `start`.
    pub fn arc(&self, circle: Circle, start: f64, sweep: f64) -> BezPath {
        let mut path = BezPath::new();
        let Some(window) = self.window(circle, self.reach()) else { return path };
        if sweep.abs() >= TAU {
            window.trace(-window.half, window.half, &mut path);
            return path;
        }
        let first = wrapped(start.min(start + sweep) - window.angle);
        for from in [first, first - TAU] {
            let (from, to) = (from.max(-window.half), (from + sweep.abs()).min(window.half));
            if from < to {
                window.trace(from, to, &mut path);
            }
        }
        path
    }

    /// The ends of the visible part of a line between two positions along it.
    pub fn segment(&self, line: Line, from: f64, to: f64) -> Option<[Point; 2]> {
        let position = line.position(self.centre);
        let (foot, direction) = (self.project(line.at(position)), line.direction.rough());
        let half = (self.reach().powi(2) - foot.distance_squared(self.middle())).sqrt();
        let pixels = |along: f64| (crate::number::Double::from(along) - position).to_f64() * self.scale;
        let (from, to) = (pixels(from).max(-half), pixels(to).min(half));
        (half > 0.0 && from < to).then(|| [from, to].map(|along| foot + Vec2::new(direction.x, -direction.y) * along))
    }

    /// The ends of the visible part of the segment between two points.
    pub fn chord(&self, p: Vector, q: Vector) -> Option<[Point; 2]> {
        self.segment(Line::through(p, q)?, 0.0, (q - p).length().to_f64())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::figure::Vertices;
    use kurbo::{ParamCurveNearest, Shape};

    const SIZE: Size = Size::new(800.0, 600.0);

    fn close_up() -> (Camera, [Vector; 2]) {
        let vertices = Vertices::new(1 << 40, Vertices::by_trigonometry(1 << 40));
        let pair = [0, 1].map(|k| vertices.get(123_456_789_012 + k));
        (Camera::fit(Shot::of(pair[0], pair).widened(2.0), SIZE), pair)
    }

    #[test]
    fn the_unit_circle_passes_through_adjacent_vertices_at_the_deepest_zoom() {
        let (camera, pair) = close_up();
        let [p, q] = pair.map(|vertex| camera.project(vertex));
        let circle = camera.arc(Circle::UNIT, 0.0, TAU);
        assert!(p.distance(q) > 200.0 && circle.bounding_box().size().max_side() < 1100.0);
        for point in [p, q] {
            assert!(circle.segments().any(|segment| segment.nearest(point, 1e-6).distance_sq < 0.01));
        }
    }

    #[test]
    fn a_close_up_stays_in_view_all_through_the_zoom() {
        let ((close, pair), wide) = (close_up(), Camera::fit(Shot::unit_circle(0.0), SIZE));
        for step in 0..=100 {
            assert!(wide.toward(&close, f64::from(step) / 100.0).sight(pair[0]).is_some());
        }
    }

    #[test]
    fn zooming_keeps_the_point_under_the_pointer() {
        let camera = Camera::fit(Shot::unit_circle(0.0), SIZE);
        let pointer = camera.project(Vector::UNIT);
        assert!(camera.zoomed(camera.scale * 1000.0, pointer).project(Vector::UNIT).distance(pointer) < 1e-6);
    }
}
