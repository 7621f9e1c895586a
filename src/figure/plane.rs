//! Points, lines and circles with positions, and where they cross.

use std::ops::{Add, Mul, Sub};

use serde::{Deserialize, Serialize};

use crate::number::{Double, Real, Triple};
use crate::packed::Packed;

/// A point, or the difference of two.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Vector<T = Double> {
    pub x: T,
    pub y: T,
}

impl<T: Real> Vector<T> {
    pub const ORIGIN: Self = Self { x: T::ZERO, y: T::ZERO };
    pub const UNIT: Self = Self { x: T::ONE, y: T::ZERO };

    pub fn dot(self, other: Self) -> T {
        self.x * other.x + self.y * other.y
    }

    pub fn cross(self, other: Self) -> T {
        self.x * other.y - self.y * other.x
    }

    pub fn length(self) -> T {
        if self.y == T::ZERO {
            // Most lengths are measured along the axis.
            return if self.x < T::ZERO { -self.x } else { self.x };
        }
        self.dot(self).sqrt().unwrap_or(T::ZERO)
    }

    /// A quarter turn anticlockwise.
    fn left(self) -> Self {
        Self { x: -self.y, y: self.x }
    }

    /// The same direction with length one. The zero vector has none.
    pub fn direction(self) -> Option<Self> {
        if self.y == T::ZERO && self.x > T::ZERO {
            return Some(Self::UNIT);
        }
        self.dot(self).sqrt().map(|length| self * (T::ONE / length))
    }
}

impl Vector {
    pub fn rough(self) -> kurbo::Vec2 {
        kurbo::Vec2::new(self.x.to_f64(), self.y.to_f64())
    }

    /// The difference, to the precision of an `f64` however near the two are.
    pub fn seen_from(&self, origin: &Self) -> kurbo::Vec2 {
        kurbo::Vec2::new(self.x.above(origin.x), self.y.above(origin.y))
    }
}

impl From<Vector<Triple>> for Vector {
    fn from(vector: Vector<Triple>) -> Self {
        Self { x: vector.x.into(), y: vector.y.into() }
    }
}

impl Packed for Vector {
    type Words = [[f64; 2]; 2];

    fn pack(&self) -> Self::Words {
        [self.x.pack(), self.y.pack()]
    }

    fn unpack([x, y]: Self::Words) -> Self {
        Self { x: Double::unpack(x), y: Double::unpack(y) }
    }
}

impl From<kurbo::Vec2> for Vector {
    fn from(vector: kurbo::Vec2) -> Self {
        Self { x: vector.x.into(), y: vector.y.into() }
    }
}

impl<T: Real> Add for Vector<T> {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self { x: self.x + other.x, y: self.y + other.y }
    }
}

impl<T: Real> Sub for Vector<T> {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self { x: self.x - other.x, y: self.y - other.y }
    }
}

impl<T: Real> Mul<T> for Vector<T> {
    type Output = Self;

    fn mul(self, factor: T) -> Self {
        Self { x: self.x * factor, y: self.y * factor }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Line<T = Double> {
    pub start: Vector<T>,
    /// Of length one.
    pub direction: Vector<T>,
}

#[derive(Clone, Copy, Debug)]
pub struct Circle<T = Double> {
    pub centre: Vector<T>,
    pub radius: T,
}

#[derive(Clone, Copy, Debug)]
pub enum Shape<T = Double> {
    Point(Vector<T>),
    Line(Line<T>),
    Circle(Circle<T>),
}

impl<T: Real> Shape<T> {
    /// `None` unless they cross.
    pub fn crossing(self, other: Self, side: u8) -> Option<Vector<T>> {
        match (self, other) {
            (Self::Line(a), Self::Line(b)) => a.meet(b),
            (Self::Circle(a), Self::Circle(b)) => a.meet(b, side),
            (Self::Line(line), Self::Circle(circle)) | (Self::Circle(circle), Self::Line(line)) => {
                line.meet_circle(circle, side)
            }
            _ => None,
        }
    }
}

impl<T: Real> Line<T> {
    /// `None` when the points coincide.
    pub fn through(start: Vector<T>, end: Vector<T>) -> Option<Self> {
        Some(Self { start, direction: (end - start).direction()? })
    }

    pub fn at(self, distance: T) -> Vector<T> {
        // A product is quickest with 1 as its second factor.
        self.start + Vector { x: distance * self.direction.x, y: distance * self.direction.y }
    }

    /// How far along the line the foot of the perpendicular from `point` lies.
    pub fn position(self, point: Vector<T>) -> T {
        (point - self.start).dot(self.direction)
    }

    /// `None` for parallel lines. The point is found along `other`, so one on the axis lies exactly on it.
    pub fn meet(self, other: Self) -> Option<Vector<T>> {
        let sine = self.direction.cross(other.direction);
        (sine != T::ZERO).then(|| other.at((other.start - self.start).cross(self.direction) / sine))
    }

    /// Side 0 comes first along the line. `None` unless they cross.
    pub fn meet_circle(self, circle: Circle<T>, side: u8) -> Option<Vector<T>> {
        let (centre, radius) = (circle.centre - self.start, circle.radius);
        let offset = centre.cross(self.direction);
        let is_diameter = offset == T::ZERO && radius != T::ZERO;
        let half_chord = if is_diameter { radius } else { ((radius - offset) * (radius + offset)).sqrt()? };
        Some(self.at(centre.dot(self.direction) + if side == 0 { -half_chord } else { half_chord }))
    }
}

impl<T: Real> Circle<T> {
    pub const UNIT: Self = Self { centre: Vector::ORIGIN, radius: T::ONE };

    /// Side 1 is left of the direction from this centre to the other. `None` unless they cross.
    pub fn meet(self, other: Self, side: u8) -> Option<Vector<T>> {
        if other.radius < self.radius {
            // Measuring from the smaller circle keeps the digits of a tiny one.
            return other.meet(self, 1 - side);
        }
        let between = other.centre - self.centre;
        let distance = between.dot(between).sqrt()?;
        let excess = (distance - other.radius) * (distance + other.radius) + self.radius * self.radius;
        let along = excess / (distance + distance);
        let across = ((self.radius - along) * (self.radius + along)).sqrt()?;
        let across = if side == 0 { -across } else { across };
        Some(self.centre + between * (along / distance) + between.left() * (across / distance))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use kurbo::Vec2;

    fn at(x: f64, y: f64) -> Vector {
        Vec2::new(x, y).into()
    }

    #[test]
    fn sides_follow_the_format() {
        let (big, small) =
            (Circle { centre: at(0., 0.), radius: 4.0.into() }, Circle { centre: at(5., 0.), radius: 3.0.into() });
        assert_eq!(big.meet(small, 1).unwrap().rough(), Vec2::new(3.2, 2.4));
        assert_eq!(small.meet(big, 1).unwrap().rough(), Vec2::new(3.2, -2.4));
        let leftward = Line::through(at(1., 0.), at(0., 0.)).unwrap();
        assert_eq!(leftward.meet_circle(big, 0).unwrap().rough(), Vec2::new(4., 0.));
    }

    #[test]
    fn tangents_and_parallels_do_not_cross() {
        let [low, high] = [0., 1.].map(|y| Line::through(at(0., y), at(1., y)).unwrap());
        assert!(low.meet(high).is_none() && high.meet_circle(Circle::UNIT, 0).is_none());
        assert!(Circle::<Double>::UNIT.meet(Circle { centre: at(2., 0.), ..Circle::UNIT }, 0).is_none());
    }
}
