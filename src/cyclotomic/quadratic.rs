//! Square roots of rationals, as Gauss sums, and the way back.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

use super::{Cyclotomic, checked_order};
use crate::error::{Error, Result};
use crate::number::{Factors, without_powers};
use crate::typeset::{self, say};

/// The principal square root.
pub fn sqrt(radicand: &BigRational) -> Result<Cyclotomic> {
    if radicand.is_zero() {
        return Ok(Cyclotomic::integer(0));
    }
    let (outside, inside) = without_powers(&(radicand.numer() * radicand.denom()), 2, 1 << 22);
    if inside.bits() > 64 {
        return Err(Error::over_limit(say!(
            "The conductor of that square root would be over 2^64, which is far past the limit."
        )));
    }
    let one_mod_four = (&inside % 4 + 4) % 4 == BigInt::one();
    let conductor = checked_order(inside.abs() * if one_mod_four { 1 } else { 4 })?;
    // Gauss: the sum of ζ^(j²) over all j modulo an odd m is √m or i√m, as m is 1 or 3 modulo 4.
    let odd = conductor >> conductor.trailing_zeros();
    let mut root = Cyclotomic::of_roots(odd, (0..i64::from(odd)).map(|j| (j * j, 1)));
    let quarter_turns = i64::from(inside.is_negative()) - i64::from(odd % 4 == 3);
    let eighths = if conductor.is_multiple_of(8) { vec![(1, 1), (-1, 1)] } else { vec![(0, 1)] };
    root = root.times(&Cyclotomic::of_roots(8, eighths.into_iter().map(|(k, c)| (k + 2 * quarter_turns, c))))?;
    root.times(&BigRational::new(outside, radicand.denom().clone()).into())
}

/// The other conjugate of a number that has exactly two.
pub fn star(x: &Cyclotomic) -> Option<Cyclotomic> {
    if let [_, other] = x.conjugators()[..] { Some(x.galois(other.into())) } else { None }
}

/// (a + b√root)/d in lowest terms, with `root` free of squares.
pub struct Surd {
    pub a: BigInt,
    pub b: BigInt,
    pub root: i64,
    pub d: BigInt,
}

impl Surd {
    /// `None` unless the number's degree is 1 or 2.
    pub fn of(x: &Cyclotomic) -> Option<Self> {
        if let Some(rational) = x.to_rational() {
            return Some(Self { a: rational.numer().clone(), b: BigInt::ZERO, root: 1, d: rational.denom().clone() });
        }
        let other = star(x)?;
        let (middle, offset) = (x.plus(&other).ok()?.over(2).to_rational()?, x.minus(&other).ok()?.over(2));
        // A quadratic field's conductor is the size of its discriminant.
        let odd: u64 = Factors::of(x.conductor.into()).primes().filter(|&p| p > 2).product();
        let root = odd as i64 * if x.conductor.is_multiple_of(8) { 2 } else { 1 } * if x.is_real() { 1 } else { -1 };
        let unit = sqrt(&BigRational::from_integer(root.into())).ok()?;
        let factor = BigRational::new(offset.terms[0].1.clone(), &unit.terms[0].1 * &offset.denominator);
        let d = num_integer::lcm(middle.denom().clone(), factor.denom().clone());
        Some(Self { a: (middle * &d).to_integer(), b: (factor * &d).to_integer(), root, d })
    }

    fn sum(constant: &BigInt, coefficient: &BigInt, symbol: String) -> String {
        typeset::linear_code([(constant, String::new()), (coefficient, symbol)]).replace(' ', "")
    }

    /// The ATLAS's name for an algebraic integer, as GAP chooses it.
    pub fn atlas(&self) -> String {
        let (Self { a, b, root, d }, size) = (self, self.root.abs());
        if !d.is_one() {
            return Self::sum(&((a + b) / 2), b, format!("b{size}"));
        }
        let symbol = match root {
            -1 => "i".into(),
            _ => format!("{}{size}", if *root > 0 { 'r' } else { 'i' }),
        };
        let plain = Self::sum(a, b, symbol);
        let by_halves = Self::sum(&(a + b), &(b * 2), format!("b{size}"));
        // GAP weighs the second form with a plus sign even before a minus, so with a negative b it must win by two.
        let handicap = usize::from(b.is_negative() && !(a + b).is_zero());
        match root.rem_euclid(4) == 1 && by_halves.len() + handicap < plain.len() {
            true if handicap == 1 => format!("{}+{}b{size}", a + b, b * 2),
            true => by_halves,
            false => plain,
        }
    }

    /// In a form that GAP reads.
    pub fn display(&self) -> String {
        let star = if self.b.magnitude().is_one() { "" } else { "*" };
        let sum = Self::sum(&self.a, &self.b, format!("{star}Sqrt({})", self.root));
        if self.d.is_one() { sum } else { format!("({sum})/{}", self.d) }
    }
}
