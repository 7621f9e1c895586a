//! Signs in ball arithmetic.
//!
//! Every sign is certain. Zero never can be, so a number counts as zero once its ball holds zero and is narrow to
//! half the working precision: 77 digits at the least. A wider ball asks for more bits. `exact.rs` goes further.

use std::cell::Cell;
use std::cmp::Ordering;

use crate::number::{Ball, Complex};

#[derive(Clone, Debug)]
pub enum Object {
    Point(Complex),
    /// A point on it, and its direction at any length.
    Line(Complex, Complex),
    /// The centre and the square of the radius.
    Circle(Complex, Ball),
}

pub fn dot(a: &Complex, b: &Complex) -> Ball {
    &(&a.re * &b.re) + &(&a.im * &b.im)
}

/// Positive if `b` points to the left of `a`.
pub fn cross(a: &Complex, b: &Complex) -> Ball {
    dot(&left(a), b)
}

pub fn left(a: &Complex) -> Complex {
    Complex { re: -&a.im, im: a.re.clone() }
}

/// Decides signs at one precision.
#[derive(Clone, Debug)]
pub struct Precision {
    pub bits: u32,
    /// Some ball was too wide, so an answer may have been wrong.
    pub is_blurred: Cell<bool>,
}

impl Precision {
    pub fn new(bits: u32) -> Self {
        Self { bits, is_blurred: false.into() }
    }

    pub fn sign(&self, value: &Ball) -> Ordering {
        value.sign().unwrap_or_else(|| {
            self.is_blurred.set(self.is_blurred.get() || value.top() > -i64::from(self.bits / 2));
            Ordering::Equal
        })
    }

    pub fn is_zero(&self, vector: &Complex) -> bool {
        let is_apart = |part: &Ball| part.sign().is_some_and(Ordering::is_ne);
        let parts = [&vector.re, &vector.im];
        !parts.into_iter().any(is_apart) && parts.into_iter().all(|part| self.sign(part).is_eq())
    }
}
