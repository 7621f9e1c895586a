//! GeoGebra's numbers and coordinates, as the exact fractions that their digits spell.

use std::ops::{Add, Sub};

use kurbo::Vec2;
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Signed, Zero};

use crate::number::rough_quotient;
use crate::typed::Decimal;

pub type Fraction = BigRational;

/// Every float can be written out within this many.
pub const MOST_DIGITS: usize = 800;

/// Reads `2`, `-.5` or `1.2E-16`.
pub fn fraction(text: &str) -> Option<Fraction> {
    Decimal::alone(text, MOST_DIGITS)
}

pub fn whole_number(value: i64) -> Fraction {
    BigInt::from(value).into()
}

pub fn rough(value: &Fraction) -> f64 {
    rough_quotient(value.numer(), value.denom())
}

/// The greater of the numerator and the denominator, in size.
pub fn height(value: &Fraction) -> BigInt {
    value.numer().abs().max(value.denom().clone())
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Place {
    pub x: Fraction,
    pub y: Fraction,
}

impl Place {
    pub fn across(x: Fraction) -> Self {
        Self { x, y: Fraction::zero() }
    }

    pub fn rough(&self) -> Vec2 {
        Vec2::new(rough(&self.x), rough(&self.y))
    }

    pub fn square(&self) -> Fraction {
        &self.x * &self.x + &self.y * &self.y
    }

    /// Its distance from the origin, if that is a fraction.
    pub fn length(&self) -> Option<Fraction> {
        let square = self.square();
        let root = Fraction::new(square.numer().sqrt(), square.denom().sqrt());
        (&root * &root == square).then_some(root)
    }

    pub fn scaled(&self, factor: &Fraction) -> Self {
        Self { x: &self.x * factor, y: &self.y * factor }
    }

    /// Its coordinates once the plane is turned and scaled to take `unit` to (1, 0).
    pub fn in_units_of(&self, unit: &Self) -> Self {
        let turned = Self { x: &self.x * &unit.x + &self.y * &unit.y, y: &self.y * &unit.x - &self.x * &unit.y };
        turned.scaled(&unit.square().recip())
    }
}

impl Add for &Place {
    type Output = Place;

    fn add(self, other: &Place) -> Place {
        Place { x: &self.x + &other.x, y: &self.y + &other.y }
    }
}

impl Sub for &Place {
    type Output = Place;

    fn sub(self, other: &Place) -> Place {
        Place { x: &self.x - &other.x, y: &self.y - &other.y }
    }
}
