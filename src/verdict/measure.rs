//! Whether a reading of a figure gives the regular polygon, or by how much it misses.

use std::f64::consts::{LOG10_2, TAU};

use num_integer::Integer;
use serde::{Deserialize, Serialize};

use super::{Claim, Reading};
use crate::figure::{Equality, Id, Sheet, dot};
use crate::number::{Ball, Complex};

/// What is known of a result that no ball has told from its vertex.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Proof {
    /// More work may settle it.
    Pending,
    Proved,
    /// Exact arithmetic shows that it misses.
    Refuted,
    /// The tools that were used cannot reach that vertex.
    Impossible,
    AfterNeusis,
    OverBudget,
    /// A step took two things for one, and that could not be proved.
    Unfounded,
}

/// A size by its decimal logarithm, since a miss may be far too small for a float.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd, Serialize, Deserialize)]
pub struct Magnitude(pub f64);

impl Magnitude {
    pub const ZERO: Self = Self(f64::NEG_INFINITY);

    fn of(ball: &Ball) -> Self {
        Self(ball.scaled(-ball.top()).to_f64().abs().log10() + ball.top() as f64 * LOG10_2)
    }

    pub fn times(self, factor: f64) -> Self {
        Self(self.0 + factor.log10())
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Verdict {
    pub n: u64,
    pub reading: Reading,
    /// The author said that the two points are neighbours, so they are not held against any other vertex.
    pub is_stated: bool,
    /// The number of the nearest vertex, counted anticlockwise from the reading's start.
    pub vertex: u64,
    /// If no ball tells the two apart, the decimal places to which they were shown to agree.
    pub digits: Option<u32>,
    /// It counts only where there are `digits`.
    pub proof: Proof,
    /// The angle less the vertex's. Unless the reading is the usual one, it is measured the short way round.
    pub error_degrees: f64,
    /// Its size.
    pub miss: Magnitude,
    /// Where two lengths that should be equal are not: the point's distance from the centre over the radius, or one side
    /// over the side before.
    pub stretch: Option<Stretch>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Stretch {
    pub ratio: f64,
    /// How far that is from 1.
    pub excess: Magnitude,
}

/// Complex numbers that should each be the same root of unity. A zero stands for one that does not exist.
fn ratios(sheet: &Sheet, reading: &Reading) -> Vec<Complex> {
    let one = Ball::integer(1, sheet.precision.bits);
    let zero = || Complex::real(Ball::integer(0, sheet.precision.bits));
    let way = |from: Id, to: Id| sheet.at(to) - sheet.at(from);
    let ratio = |from: Complex, to: Complex| from.inverse().map_or_else(zero, |inverse| &to * &inverse);
    match *reading {
        Reading::OnCircle { circle, start, point } => vec![ratio(way(circle, start), way(circle, point))],
        Reading::Side { ends: [a, b], circle } => {
            let share = sheet.square_radius(circle).inverse().map(|inverse| &dot(&way(a, b), &way(a, b)) * &inverse);
            let cosine = share.map(|share| &one - &share.scaled(-1));
            let turn = cosine.and_then(|re| Some(Complex { im: (&one - &(&re * &re)).sqrt()?, re }));
            vec![turn.unwrap_or_else(zero)]
        }
        Reading::Corners(ref corners) => {
            let side = |i: usize| way(corners[i % corners.len()], corners[(i + 1) % corners.len()]);
            (0..corners.len()).map(|i| ratio(side(i), side(i + 1))).collect()
        }
    }
}

impl Verdict {
    /// By balls alone.
    pub fn measure(sheet: &Sheet, reading: Reading, n: u64) -> Self {
        Self::measured(sheet, reading, n, false)
    }

    /// The same, for what the author states.
    pub fn of_claim(sheet: &Sheet, claim: &Claim, n: u64) -> Self {
        Self::measured(sheet, claim.reading(sheet), n, true)
    }

    pub(super) fn measured(sheet: &Sheet, reading: Reading, n: u64, is_stated: bool) -> Self {
        let precision = &sheet.precision;
        let ratios = ratios(sheet, &reading);
        let angle = |ratio: &Complex| if precision.is_zero(ratio) { 0.0 } else { ratio.direction() };
        let vertex = match reading {
            Reading::OnCircle { .. } if !is_stated => {
                ((angle(&ratios[0]) / TAU * n as f64).round() as i64).rem_euclid(n as i64) as u64
            }
            _ if ratios.iter().map(angle).sum::<f64>() < 0.0 => n - 1,
            _ => 1,
        };
        let root = Complex::root_of_unity(vertex, n, precision.bits);
        let gaps: Vec<Complex> = ratios.iter().map(|ratio| ratio - &root).collect();
        let widest = gaps.iter().map(Complex::top).fold(-i64::from(precision.bits), i64::max);
        let digits = gaps.iter().all(|gap| precision.is_zero(gap)).then_some((-widest as f64 * LOG10_2) as u32);

        let back = Complex { im: -&root.im, re: root.re };
        let error = |ratio: &Complex| {
            let turned = ratio * &back;
            let is_in_line = precision.sign(&turned.im).is_eq();
            let degrees = if is_in_line { 0.0 } else { turned.im.to_f64() }.atan2(turned.re.to_f64()).to_degrees();
            let size = match degrees.abs() {
                ..1e-100 if !is_in_line => Magnitude::of(&turned.im).times(360.0 / TAU),
                size => Magnitude(size.log10()),
            };
            if precision.is_zero(ratio) { (0.0, Magnitude::ZERO) } else { (degrees, size) }
        };
        let (degrees, miss) =
            ratios.iter().map(error).max_by(|a, b| a.1.0.total_cmp(&b.1.0)).expect("there is a ratio");
        let stretch = |ratio: &Complex| {
            let square = dot(ratio, ratio);
            let excess = &square - &Ball::integer(1, precision.bits);
            let ratio = square.to_f64().max(0.0).sqrt();
            precision
                .sign(&excess)
                .is_ne()
                .then(|| Stretch { ratio, excess: Magnitude::of(&excess).times(1.0 / (1.0 + ratio)) })
        };
        let stretch = ratios.iter().filter_map(stretch).max_by(|a, b| a.excess.0.total_cmp(&b.excess.0));
        let error_degrees =
            if 2 * vertex > n && !reading.is_usual() && miss != Magnitude::ZERO { -degrees } else { degrees };
        Self { n, reading, is_stated, vertex, digits, proof: Proof::Pending, error_degrees, miss, stretch }
    }

    /// What must hold exactly. Balls have already shown which multiple of 1/n of a turn each angle can be.
    pub(super) fn equalities(&self, sheet: &Sheet) -> Vec<Equality> {
        let n = self.n;
        match self.reading {
            Reading::OnCircle { circle, start, point } => {
                let centre = sheet.centre(circle);
                let turn = Equality::Turn { from: [centre, start], to: [centre, point], n };
                vec![turn, Equality::Passes { curve: circle, point: start }]
            }
            Reading::Side { ends, circle } => vec![Equality::Chord { ends, circle, n }],
            Reading::Corners(ref corners) => {
                let side = |i: usize| [corners[i % corners.len()], corners[(i + 1) % corners.len()]];
                (0..corners.len()).map(|i| Equality::Turn { from: side(i), to: side(i + 1), n }).collect()
            }
        }
    }

    /// Nothing has told the result from its vertex. That is a proof only if [`Self::is_proved`].
    pub fn is_exact(&self) -> bool {
        self.digits.is_some() && !matches!(self.proof, Proof::Refuted | Proof::Impossible)
    }

    pub fn is_proved(&self) -> bool {
        self.digits.is_some() && self.proof == Proof::Proved
    }

    /// In degrees, with a stretch counted as the arc of the same length.
    pub(super) fn whole_miss(&self) -> f64 {
        self.error_degrees.hypot(self.stretch.map_or(0.0, |stretch| (stretch.ratio - 1.0).to_degrees()))
    }

    /// Whether it comes near enough to a polygon to be completed, or to be stepped round until the gap shows.
    pub fn can_be_stepped(&self) -> bool {
        const MOST_STRETCH_OF_A_SIDE: f64 = 0.1;
        let step = 360.0 / self.n as f64;
        match self.reading {
            Reading::Corners(_) => {
                self.error_degrees.abs() < step / 8.0
                    && self.stretch.is_none_or(|stretch| (stretch.ratio - 1.0).abs() < MOST_STRETCH_OF_A_SIDE)
            }
            _ => {
                let is_nearest = !self.is_stated || self.error_degrees.abs() < step / 2.0;
                self.stretch.is_none() && self.vertex.gcd(&self.n) == 1 && is_nearest
            }
        }
    }

    pub fn gives_polygon(&self) -> bool {
        self.is_exact() && self.can_be_stepped()
    }

    pub fn is_approximate(&self) -> bool {
        !self.is_exact() && self.can_be_stepped()
    }

    /// How many sides there are between the reading's two points, the short way round.
    pub fn steps_apart(&self) -> u64 {
        self.vertex.min(self.n - self.vertex)
    }

    /// What a saved file must state to be read in the same way. Some readings can only be found again.
    pub fn claim(&self) -> Option<Claim> {
        match self.reading {
            Reading::OnCircle { circle, start, point } => {
                let is_needed = self.is_stated || !self.reading.is_usual() && self.steps_apart() == 1;
                is_needed.then_some(Claim::Side { ends: [start, point], circle })
            }
            Reading::Side { ends, circle } => Some(Claim::Side { ends, circle }),
            Reading::Corners(ref corners) => Some(Claim::Polygon(corners.clone())),
        }
    }
}
