//! Cyclotomic numbers as points of the plane.

use std::f64::consts::TAU;

use kurbo::Vec2;
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{ToPrimitive, Zero};

use super::Cyclotomic;
use crate::error::{Error, Result};
use crate::number::{Ball, Complex, Factors, Interval, circle, decimal, rough_quotient};
use crate::typeset::{grouped, say};

/// The most significant digits of a decimal.
const MOST_DIGITS: u32 = 10_000;
/// The most terms times digits: some seconds of work.
const MOST_WORK: u64 = 300_000_000;

impl Cyclotomic {
    /// A rectangle that contains the number. Its size is about 2^−`bits` of the largest coefficient.
    pub fn enclosure(&self, bits: u32) -> Complex {
        let (n, bits) = (u64::from(self.conductor), bits + 64);
        let zero = || Complex::real(Ball::integer(0, bits));
        // Terms share a table of small powers, and each run of them shares one large power.
        let stride = if self.terms.len() < 32 { 1 } else { n.isqrt() as u32 };
        let root = Complex::root_of_unity(1, n, bits);
        let small = root.powers(stride as usize);
        let mut sum = zero();
        for run in self.terms.chunk_by(|a, b| a.0 / stride == b.0 / stride) {
            let term = |(exponent, c): &(u32, BigInt)| {
                small[(exponent % stride) as usize].scaled_by(&Ball::integer(c.clone(), bits))
            };
            let part = run.iter().fold(zero(), |part, next| &part + &term(next));
            sum = &sum + &(&part * &root.power((run[0].0 / stride * stride).into()));
        }
        Complex { re: sum.re.over(&self.denominator), im: sum.im.over(&self.denominator) }
    }

    /// The real and imaginary parts of some positive multiple of the number: quick, and enough for most signs.
    pub fn bearing(&self) -> Option<[Interval; 2]> {
        let roots = circle::roots_of_unity(self.conductor)?;
        let shift = self.terms.iter().map(|term| term.1.bits()).max()?.saturating_sub(52);
        self.terms.iter().try_fold([Interval::exactly(0.0); 2], |[re, im], (exponent, coefficient)| {
            let floor = (coefficient >> shift).to_i64()? as f64;
            let size = Interval::between(floor, if shift == 0 { floor } else { floor + 1.0 });
            let [cos, sin] = roots[*exponent as usize];
            Some([re + size * cos, im + size * sin])
        })
    }

    /// The conjugate under `k`, in floats. It is good for drawing and for guessing, and certifies nothing.
    pub fn rough(&self, k: u32) -> Vec2 {
        let n = u64::from(self.conductor);
        let term = |(exponent, coefficient): &(u32, BigInt)| {
            Vec2::from_angle(TAU * (u64::from(*exponent) * u64::from(k) % n) as f64 / n as f64)
                * rough_quotient(coefficient, &self.denominator)
        };
        self.terms.iter().map(term).sum()
    }

    /// The sign of a real number. One that is not zero shows it with enough bits.
    pub fn real_sign(&self) -> std::cmp::Ordering {
        match self.to_rational() {
            Some(rational) => rational.numer().cmp(&BigInt::ZERO),
            None => (0..)
                .find_map(|doublings| self.enclosure(64 << doublings).re.sign())
                .expect("the doubling does not end"),
        }
    }

    /// `(r, k, n)` if the number is r·exp(2πi·k/n) for a positive rational r.
    pub fn polar(&self) -> Option<(BigRational, i64, u32)> {
        let (first, n) = (self.terms.first()?, self.conductor << (self.conductor % 2));
        // The basis writes a root with p − 1 equal terms in place of one, for some of the primes p.
        Factors::of(n.into()).totient().is_multiple_of(self.terms.len() as u64).then_some(())?;
        self.terms.iter().all(|term| term.1 == first.1).then_some(())?;
        let (size, direction) = self.split_content();
        let k = (direction.rough(1).atan2() / TAU * f64::from(n)).round() as i64;
        (direction == Self::root(k, n)).then_some((size, k, n))
    }

    /// `(k, n)` in lowest terms if the number is 2cos(2πk/n). Floats suggest the angle, and exact arithmetic checks it.
    pub fn as_twice_cosine(&self) -> Option<(i64, u32)> {
        let n = if self.conductor == 1 { 12 } else { self.conductor << (self.conductor % 2) };
        let k = ((self.rough(1).x / 2.0).acos() / TAU * f64::from(n)).round() as i64;
        let common = num_integer::gcd(k, n.into());
        (*self == Self::of_roots(n, [(k, 1), (-k, 1)])).then(|| (k / common, n / common as u32))
    }

    /// The real and the imaginary part, each where it is rational.
    pub fn rational_parts(&self) -> Result<[Option<BigRational>; 2]> {
        let conjugate = self.conjugate();
        let (real, imaginary) = (self.plus(&conjugate)?.over(2), self.minus(&conjugate)?.over(2));
        let imaginary = match &imaginary.terms[..] {
            [] => Some(BigRational::zero()),
            [(_, size)] if imaginary.conductor == 4 => {
                Some(BigRational::new_raw(size.clone(), imaginary.denominator.clone()))
            }
            _ => None,
        };
        Ok([real.to_rational(), imaginary])
    }

    /// `a`, `b*i` or `a + b*i`, each part correctly rounded to this many significant digits.
    pub fn decimal(&self, digits: u32) -> Result<String> {
        if digits == 0 {
            return Err(Error::bad_input(say!("A decimal needs at least 1 digit.")));
        }
        let most = u64::from(MOST_DIGITS).min(MOST_WORK / (1 + self.terms.len() as u64));
        if u64::from(digits) > most {
            return Err(Error::over_limit(say!(
                "That is too many digits: the limit for this number is {most}.",
                most = grouped(most)
            )));
        }
        // A rational part is rounded exactly. An irrational one is never on a boundary, so more bits always settle it.
        let exact = self.rational_parts()?;
        let mut bits = digits * 10 / 3 + 32;
        let [re, im] = loop {
            let Complex { re, im } = self.enclosure(bits);
            let round = |ball: &Ball, exact: &Option<BigRational>| match exact {
                Some(rational) => Some(decimal::significant(rational, digits)),
                None => ball.significant(digits),
            };
            if let (Some(re), Some(im)) = (round(&re, &exact[0]), round(&im, &exact[1])) {
                break [re, im];
            }
            bits *= 2;
        };
        Ok(decimal::complex(re, &im))
    }
}
