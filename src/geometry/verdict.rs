//! Whether a point is a vertex, or by how much it misses.

use std::f64::consts::{LOG10_2, TAU};

use num_integer::Integer;
use serde::{Deserialize, Serialize};

use super::{Id, Sheet};
use crate::number::Complex;
use crate::typeset::{Prose, approximate, say, significant};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Verdict {
    pub n: u64,
    /// The number of the nearest vertex.
    pub vertex: u64,
    /// If the point is that vertex, the decimal places to which the two were shown to agree.
    pub digits: Option<u32>,
    /// The point's angle less the vertex's.
    pub error_degrees: f64,
    /// Its distance from the centre, if it is not on the circle.
    pub radius: Option<f64>,
}

impl Verdict {
    pub fn new(sheet: &Sheet, point: Id, n: u64) -> Self {
        let (at, bits) = (sheet.at(point), sheet.judge.bits);
        let angle = if sheet.coincide(point, Id::CENTRE) { 0.0 } else { at.direction() };
        let vertex = ((angle / TAU * n as f64).round() as i64).rem_euclid(n as i64) as u64;
        let root = Complex::root_of_unity(vertex, n, bits);
        let gap = at - &root;
        let digits = sheet.judge.is_zero(&gap).then(|| (-gap.top().max(-i64::from(bits)) as f64 * LOG10_2) as u32);
        let turned = at * &Complex { im: -&root.im, re: root.re };
        let is_in_line = sheet.judge.sign(&turned.im).is_eq();
        Self {
            n,
            vertex,
            digits,
            error_degrees: if is_in_line { 0.0 } else { turned.im.to_f64().atan2(turned.re.to_f64()).to_degrees() },
            radius: (!sheet.passes(Id::UNIT_CIRCLE, point)).then(|| sheet.place(point).rough().length()),
        }
    }

    pub fn is_exact(&self) -> bool {
        self.digits.is_some()
    }

    /// Whether the point is on the circle, and the chord of its nearest vertex reaches every other.
    pub fn can_be_stepped(&self) -> bool {
        self.radius.is_none() && self.vertex.gcd(&self.n) == 1
    }

    pub fn gives_polygon(&self) -> bool {
        self.is_exact() && self.can_be_stepped()
    }

    pub fn is_approximate(&self) -> bool {
        !self.is_exact() && self.can_be_stepped()
    }

    /// `subject` names the point.
    pub fn sentence(&self, subject: Prose) -> Prose {
        let Self { n, vertex, .. } = *self;
        let miss = significant(self.error_degrees.abs());
        match (self.digits, self.radius) {
            (Some(digits), _) => {
                let agreement = say!(
                    "{subject} is vertex {vertex} of the regular {n}-gon, checked to {digits} digit."
                        | "{subject} is vertex {vertex} of the regular {n}-gon, checked to {digits} digits.",
                    digits,
                    subject,
                    vertex,
                    n
                );
                match n / vertex.gcd(&n) {
                    reached if reached == n => agreement,
                    reached => agreement.then(say!(
                        "Its chord reaches only {reached} of the {n} vertex."
                            | "Its chord reaches only {reached} of the {n} vertices.",
                        n,
                        reached
                    )),
                }
            }
            (None, None) if self.error_degrees < 0.0 => say!(
                "{subject} misses vertex {vertex} of the regular {n}-gon by $#miss°$: it falls short.",
                subject,
                vertex,
                n,
                miss
            ),
            (None, None) => say!(
                "{subject} misses vertex {vertex} of the regular {n}-gon by $#miss°$: it goes too far.",
                subject,
                vertex,
                n,
                miss
            ),
            (None, Some(radius)) => say!(
                "{subject} is not on the circle: it is {distance} radii from the centre, in a direction $#miss°$ from vertex {vertex} of the regular {n}-gon.",
                distance = approximate(radius),
                subject,
                miss,
                vertex,
                n
            ),
        }
    }
}
