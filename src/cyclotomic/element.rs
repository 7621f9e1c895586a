//! A cyclotomic number in its one canonical form.

use std::cmp::Ordering;
use std::fmt;
use std::ops::Neg;

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive, Zero};

use super::basis::{self, Terms};
use crate::error::{Error, Result};
use crate::number::gcd;
use crate::typeset::{self, Tex, grouped, linear, say, tex};

/// Room for the sine of a millionth of a turn.
const LARGEST_ORDER: u32 = 1 << 22;

/// The order of a root of unity, if it is within the limit.
pub fn checked_order(order: impl Into<BigInt>) -> Result<u32> {
    let order = order.into();
    order.to_u32().filter(|&order| order <= LARGEST_ORDER).ok_or_else(|| {
        let limit = grouped(LARGEST_ORDER);
        Error::over_limit(match order.bits() {
            ..=128 => say!("The conductor would be {size}, and the limit is {limit}.", size = grouped(&order), limit),
            bits => say!("The conductor would be about 2^{power}, and the limit is {limit}.", power = bits - 1, limit),
        })
    })
}

/// Integer coefficients in the Zumbroich basis of the conductor's field, over a positive denominator that shares no
/// factor with all of them. So equal numbers have equal fields.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Cyclotomic {
    pub(super) conductor: u32,
    pub(super) terms: Terms,
    pub(super) denominator: BigInt,
}

impl Cyclotomic {
    /// Σ coefficient · exp(2πi·exponent/n) / denominator, for any exponents below `n` and a positive denominator.
    pub fn new(n: u32, terms: Terms, denominator: BigInt) -> Self {
        let (n, terms) = basis::at_least_order(n, terms);
        let (conductor, terms) = basis::at_conductor(n, basis::in_basis(n, terms));
        Self { conductor, terms, denominator }.cancelled()
    }

    fn cancelled(mut self) -> Self {
        if self.is_integral() {
            return self;
        }
        let common = self.terms.iter().fold(self.denominator.clone(), |common, term| gcd(&common, &term.1));
        if !common.is_one() {
            self.terms.iter_mut().for_each(|term| term.1 /= &common);
            self.denominator /= &common;
        }
        self
    }

    pub fn integer(value: impl Into<BigInt>) -> Self {
        Self::from(BigRational::from_integer(value.into()))
    }

    /// The sum of exp(2πi·k/n) over the given k, each with a small coefficient.
    pub fn of_roots(n: u32, terms: impl IntoIterator<Item = (i64, i64)>) -> Self {
        let terms = terms.into_iter().map(|(k, coefficient)| (k.rem_euclid(n.into()) as u32, coefficient.into()));
        Self::new(n, terms.collect(), BigInt::one())
    }

    /// exp(2πi·k/n).
    pub fn root(k: i64, n: u32) -> Self {
        let common = k.gcd(&n.into());
        Self::of_roots(n / common as u32, [(k / common, 1)])
    }

    pub fn conductor(&self) -> u32 {
        self.conductor
    }

    /// The exponents of the conductor's root of unity, in order, with the numerators of their coefficients.
    pub fn terms(&self) -> &[(u32, BigInt)] {
        &self.terms
    }

    pub fn denominator(&self) -> &BigInt {
        &self.denominator
    }

    pub fn is_zero(&self) -> bool {
        self.terms.is_empty()
    }

    pub fn is_integral(&self) -> bool {
        self.denominator.is_one()
    }

    pub fn to_rational(&self) -> Option<BigRational> {
        let numerator = || self.terms.first().map_or(BigInt::ZERO, |term| term.1.clone());
        (self.conductor == 1).then(|| BigRational::new_raw(numerator(), self.denominator.clone()))
    }

    /// About how many bytes it takes.
    pub fn weight(&self) -> u64 {
        self.terms.iter().map(|term| 40 + term.1.bits() / 8).sum::<u64>() + 64 + self.denominator.bits() / 8
    }

    /// The positive rational that leaves integer coefficients with no common factor, and what it leaves.
    pub fn split_content(&self) -> (BigRational, Self) {
        let common = self.terms.iter().fold(BigInt::ZERO, |common, term| gcd(&common, &term.1));
        let terms = self.terms.iter().map(|(exponent, coefficient)| (*exponent, coefficient / &common)).collect();
        (BigRational::new_raw(common, self.denominator.clone()), Self { terms, denominator: BigInt::one(), ..*self })
    }

    /// The terms as powers of a root of unity whose order `n` the conductor divides.
    pub(super) fn lifted(&self, n: u32) -> impl Iterator<Item = (u32, &BigInt)> {
        self.terms.iter().map(move |(exponent, coefficient)| (exponent * (n / self.conductor), coefficient))
    }

    /// All n coefficients in the basis of the n-th field, or `None` if that does not hold the number.
    pub fn coefficients(&self, n: u32) -> Option<Vec<BigRational>> {
        n.is_multiple_of(self.conductor).then(|| {
            let mut dense = vec![BigRational::zero(); n as usize];
            for (exponent, coefficient) in basis::in_basis(n, self.lifted(n).map(|(e, c)| (e, c.clone())).collect()) {
                dense[exponent as usize] = self.fraction(&coefficient);
            }
            dense
        })
    }

    fn fraction(&self, numerator: &BigInt) -> BigRational {
        let common = gcd(numerator, &self.denominator);
        BigRational::new_raw(numerator / &common, &self.denominator / common)
    }

    /// Each coefficient rounded: to the nearest integer with halves away from zero, or else toward zero.
    pub fn rounded(&self, to_nearest: bool) -> Self {
        let half = if to_nearest { &self.denominator / 2 } else { BigInt::ZERO };
        let round = |c: &BigInt| if c.is_negative() { c - &half } else { c + &half } / &self.denominator;
        Self::new(self.conductor, self.terms.iter().map(|(e, c)| (*e, round(c))).collect(), BigInt::one())
    }

    pub fn scaled(&self, factor: &BigRational) -> Self {
        if factor.is_zero() {
            return Self::integer(0);
        }
        let terms =
            self.terms.iter().map(|(exponent, coefficient)| (*exponent, coefficient * factor.numer())).collect();
        Self { conductor: self.conductor, terms, denominator: &self.denominator * factor.denom() }.cancelled()
    }

    pub fn over(&self, divisor: impl Into<BigInt>) -> Self {
        self.scaled(&BigRational::new(BigInt::one(), divisor.into()))
    }

    /// The smallest field that holds all these numbers.
    pub fn common_conductor<'a>(numbers: impl IntoIterator<Item = &'a Self>) -> Result<u32> {
        numbers.into_iter().try_fold(1, |n, number| checked_order(u64::from(n).lcm(&number.conductor.into())))
    }

    /// All the terms of a sum, as n-th roots of unity over one denominator.
    pub(super) fn side_by_side(summands: &[&Self], n: u32) -> (Terms, BigInt) {
        let lcm = |so_far: BigInt, x: &&Self| &x.denominator / gcd(&so_far, &x.denominator) * so_far;
        let denominator = summands.iter().fold(BigInt::one(), lcm);
        let mut terms = Terms::new();
        for summand in summands {
            let factor = &denominator / &summand.denominator;
            terms.extend(summand.lifted(n).map(|(exponent, coefficient)| (exponent, coefficient * &factor)));
        }
        (terms, denominator)
    }

    /// A long sum is reduced once, not term by term.
    pub fn sum(summands: &[Self]) -> Result<Self> {
        let n = Self::common_conductor(summands)?;
        let (terms, denominator) = Self::side_by_side(&summands.iter().collect::<Vec<_>>(), n);
        // Writing a number in a larger field can spread each of its terms over the whole basis.
        let spread =
            summands.iter().map(|x| x.terms.len() as u64 * u64::from(n / x.conductor)).sum::<u64>().min(n.into());
        super::size::check_size(spread, basis::widest(&terms))?;
        Ok(Self::new(n, terms, denominator))
    }

    /// The sum of β^(jk) times number k, where β = exp(2πi/c) and c is how many there are. They must be conjugates.
    pub fn fourier_sum(conjugates: &[Self], j: u32) -> Result<Self> {
        let (c, first) = (conjugates.len() as u32, &conjugates[0]);
        let n = checked_order(u64::from(first.conductor).lcm(&if c == 2 { 1 } else { c.into() }))?;
        let mut terms = Terms::new();
        for (k, conjugate) in (0..).zip(conjugates) {
            let (shift, sign) = if c == 2 { (0, 1 - 2 * (j * k % 2) as i32) } else { (j * k % c * (n / c), 1) };
            terms.extend(
                conjugate.lifted(n).map(|(exponent, coefficient)| ((exponent + shift) % n, coefficient * sign)),
            );
        }
        Ok(Self::new(n, terms, first.denominator.clone()))
    }

    pub fn plus(&self, other: &Self) -> Result<Self> {
        Self::sum(&[self.clone(), other.clone()])
    }

    pub fn minus(&self, other: &Self) -> Result<Self> {
        Self::sum(&[self.clone(), -other])
    }

    /// In TeX, with dots after the first `most` terms.
    pub fn tex(&self, most: usize) -> Tex {
        let n = self.conductor;
        let power = |exponent: u32| match exponent {
            0 => Tex::default(),
            1 => tex!(r"\zeta_{#n}", n),
            _ => tex!(r"\zeta_{#n}^{#exponent}", n, exponent),
        };
        let term = |(exponent, coefficient): &(u32, BigInt)| {
            (typeset::fraction(&self.fraction(coefficient)), power(*exponent))
        };
        let dots = (self.terms.len() > most).then(|| (tex!("1"), tex!(r"\cdots")));
        linear(self.terms.iter().take(most).map(term).chain(dots))
    }
}

impl From<BigRational> for Cyclotomic {
    fn from(value: BigRational) -> Self {
        let (numerator, denominator) = value.into_raw();
        Self { conductor: 1, terms: if numerator.is_zero() { Vec::new() } else { vec![(0, numerator)] }, denominator }
    }
}

impl Neg for &Cyclotomic {
    type Output = Cyclotomic;

    fn neg(self) -> Cyclotomic {
        let terms = self.terms.iter().map(|(exponent, coefficient)| (*exponent, -coefficient)).collect();
        Cyclotomic { conductor: self.conductor, terms, denominator: self.denominator.clone() }
    }
}

/// GAP's order: by conductor, then by the first coefficient that differs. Only among rationals is it that of size.
impl Ord for Cyclotomic {
    fn cmp(&self, other: &Self) -> Ordering {
        self.conductor.cmp(&other.conductor).then_with(|| {
            let sign = |term: &(u32, BigInt)| term.1.cmp(&BigInt::ZERO);
            let at = |i: usize| match (self.terms.get(i), other.terms.get(i)) {
                (Some(a), Some(b)) if a.0 == b.0 => (&a.1 * &other.denominator).cmp(&(&b.1 * &self.denominator)),
                (Some(a), b) if b.is_none_or(|b| a.0 < b.0) => sign(a),
                (_, b) => b.map_or(Ordering::Equal, |b| sign(b).reverse()),
            };
            (0..self.terms.len().max(other.terms.len())).map(at).find(|order| order.is_ne()).unwrap_or(Ordering::Equal)
        })
    }
}

impl PartialOrd for Cyclotomic {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

/// As GAP prints it.
impl fmt::Display for Cyclotomic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (i, (exponent, numerator)) in self.terms.iter().enumerate() {
            f.write_str(if numerator.is_negative() {
                "-"
            } else if i > 0 {
                "+"
            } else {
                ""
            })?;
            let size = self.fraction(&numerator.abs());
            match (*exponent, size.is_one()) {
                (0, _) => write!(f, "{size}")?,
                (_, true) => write!(f, "E({})", self.conductor)?,
                (_, false) => write!(f, "{size}*E({})", self.conductor)?,
            }
            if *exponent > 1 {
                write!(f, "^{exponent}")?;
            }
        }
        if self.is_zero() { f.write_str("0") } else { Ok(()) }
    }
}
