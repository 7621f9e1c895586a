//! Numbers that are not cyclotomic, or are past the conductor's limit, kept as the way to compute them. They have
//! certain decimals, and no exact form.

use std::cmp::Ordering;
use std::sync::Arc;

use num_bigint::BigInt;
use num_rational::BigRational;

use crate::cyclotomic::Cyclotomic;
use crate::error::{Error, Result};
use crate::number::{Ball, Complex};
use crate::typeset::Prose;

/// Of operations in one number, and of the bits in an exponent.
const LARGEST: usize = 1000;
const WIDEST_EXPONENT: u64 = 32;
/// The bits tried beyond those asked for, before a question is given up.
const SPARE_BITS: [u32; 4] = [64, 512, 2048, 8192];

#[derive(Debug)]
pub enum Recipe {
    Exact(Cyclotomic),
    Pi,
    /// The root of unity at this fraction of a turn.
    Turn(BigRational),
    Sum(Vec<Inexact>),
    Product([Inexact; 2]),
    Power(Inexact, i64),
    /// The principal root.
    Root(Inexact, u32),
    Conjugate(Inexact),
    RealPart(Inexact),
}

#[derive(Clone, Debug)]
pub struct Inexact {
    pub recipe: Arc<Recipe>,
    size: usize,
    /// Why there is no exact form, as a sentence. It is empty for an exact part.
    pub reason: Arc<Prose>,
    /// That reason is the conductor's limit.
    pub is_past_limit: bool,
}

// A value must have an order. Comparing two of these by size is `comparison`'s work, and never uses this one.
impl Ord for Inexact {
    fn cmp(&self, other: &Self) -> Ordering {
        Arc::as_ptr(&self.recipe).cmp(&Arc::as_ptr(&other.recipe))
    }
}

impl PartialOrd for Inexact {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Inexact {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Inexact {}

impl From<Cyclotomic> for Inexact {
    fn from(x: Cyclotomic) -> Self {
        Self { recipe: Recipe::Exact(x).into(), size: 1, reason: Arc::default(), is_past_limit: false }
    }
}

fn is_zero(part: &Ball) -> bool {
    part.sign() == Some(Ordering::Equal)
}

impl Recipe {
    pub fn parts(&self) -> &[Inexact] {
        match self {
            Self::Exact(_) | Self::Pi | Self::Turn(_) => &[],
            Self::Sum(parts) => parts,
            Self::Product(parts) => parts,
            Self::Power(part, _) | Self::Root(part, _) | Self::Conjugate(part) | Self::RealPart(part) => {
                std::slice::from_ref(part)
            }
        }
    }
}

/// A power is exact where it undoes a root.
pub enum Power {
    Exact(Cyclotomic),
    Inexact(Inexact),
}

impl Inexact {
    pub fn new(recipe: Recipe) -> Result<Self> {
        let size = 1 + recipe.parts().iter().map(|part| part.size).sum::<usize>();
        if size > LARGEST {
            return Err(Error::over_limit(format!(
                "A number with no exact form may take {LARGEST} operations, and this takes more."
            )));
        }
        let cause = recipe.parts().iter().find(|part| !part.reason.is_empty());
        let reason = cause.map(|part| part.reason.clone()).unwrap_or_default();
        let is_past_limit = cause.is_some_and(|part| part.is_past_limit);
        Ok(Self { recipe: recipe.into(), size, reason, is_past_limit })
    }

    /// A cyclotomic number whose exact form was refused for its conductor.
    pub fn past_limit(recipe: Recipe, refusal: &Error) -> Result<Self> {
        Ok(Self { reason: refusal.message().clone().into(), is_past_limit: true, ..Self::new(recipe)? })
    }

    /// The radicand and the index, if it is the root of an exact number.
    pub fn as_root(&self) -> Option<(&Cyclotomic, u32)> {
        let Recipe::Root(radicand, index) = &*self.recipe else { return None };
        if let Recipe::Exact(x) = &*radicand.recipe { Some((x, *index)) } else { None }
    }

    pub fn power(self, exponent: &BigInt) -> Result<Power> {
        /// The binary digits that a power may need before its point, or as zeros after it.
        const MOST_BITS: u64 = 1 << 20;
        if let Some((radicand, index)) = self.as_root()
            && exponent % index == BigInt::ZERO
        {
            return radicand.power(&(exponent / index)).map(Power::Exact);
        }
        let bits = self.settle(0, |value| Some(value.top().unsigned_abs()))?.unwrap_or(0);
        let fits = |small: i64| small.unsigned_abs().saturating_mul(bits + 4) < MOST_BITS;
        match i64::try_from(exponent) {
            Ok(small) if exponent.bits() <= WIDEST_EXPONENT && fits(small) => {
                Self::new(Recipe::Power(self, small)).map(Power::Inexact)
            }
            _ => Err(Error::over_limit("That power is too large or too small to be written.")),
        }
    }

    /// A part that is known to be zero is exactly zero. `None` if `bits` are too few.
    fn enclosure(&self, bits: u32) -> Option<Complex> {
        let zero = || Ball::integer(0, bits);
        Some(match &*self.recipe {
            Recipe::Exact(x) => {
                let ([real, imaginary], Complex { re, im }) = (x.rational_parts().ok()?, x.enclosure(bits));
                let part = |exact: Option<_>, ball| exact.map_or(ball, |exact| Ball::rational(&exact, bits));
                Complex { re: part(real, re), im: part(imaginary, im) }
            }
            Recipe::Pi => Complex::real(Ball::pi(bits)),
            Recipe::Turn(turns) => Complex::turn(&(turns - turns.round()), bits),
            Recipe::Sum(terms) => {
                terms.iter().try_fold(Complex::real(zero()), |sum, term| Some(&sum + &term.enclosure(bits)?))?
            }
            Recipe::Product([a, b]) => &a.enclosure(bits)? * &b.enclosure(bits)?,
            Recipe::Power(base, exponent) if *exponent < 0 => {
                base.enclosure(bits)?.inverse()?.power(exponent.unsigned_abs())
            }
            Recipe::Power(base, exponent) => base.enclosure(bits)?.power(exponent.unsigned_abs()),
            Recipe::Conjugate(x) => x.enclosure(bits).map(|Complex { re, im }| Complex { re, im: -&im })?,
            Recipe::RealPart(x) => Complex::real(x.enclosure(bits)?.re),
            Recipe::Root(radicand, index) => match radicand.enclosure(bits)? {
                value if !is_zero(&value.im) => value.root(*index)?,
                value if value.re.sign()?.is_ge() => Complex::real(value.root(*index)?.re),
                value => {
                    let size = Complex::real(-&value.re).root(*index)?.re;
                    let half_turn = Complex::root_of_unity(1, 2 * u64::from(*index), bits);
                    if *index == 2 { Complex { re: zero(), im: size } } else { half_turn.scaled_by(&size) }
                }
            },
        })
    }

    /// Asks a question with more and more bits. `None` if it is still open at the last.
    pub fn settle<T>(&self, bits: u32, mut question: impl FnMut(&Complex) -> Option<T>) -> Result<Option<T>> {
        let mut values = SPARE_BITS.iter().filter_map(|spare| self.enclosure(bits + spare)).peekable();
        values.peek().ok_or_else(|| {
            Error::impossible(
                "The value cannot be made certain: a divisor may be zero, or a radicand may be zero or negative.",
            )
        })?;
        Ok(values.find_map(|value| question(&value)))
    }

    /// Every digit is certain. A part that cannot be told from zero is written as `0e-2400`: it is smaller than 1e-2400.
    pub fn decimal(&self, digits: u32) -> Result<String> {
        Cyclotomic::integer(1).decimal(digits)?;
        let mut parts = [None, None];
        self.settle(digits * 10 / 3, |Complex { re, im }| {
            let certain = [re, im].map(|part| if is_zero(part) { Some("0".into()) } else { part.significant(digits) });
            let bound = |part: &Ball| {
                part.sign().is_none().then(|| format!("0e{}", (part.top() as f64 * std::f64::consts::LOG10_2).ceil()))
            };
            parts = [certain[0].clone().or(bound(re)), certain[1].clone().or(bound(im))];
            certain.iter().all(Option::is_some).then_some(())
        })?;
        let [Some(re), Some(im)] = parts else {
            return Err(Error::impossible("The last digit cannot be rounded for certain. Ask for one digit more."));
        };
        Ok(crate::number::decimal::complex(re, &im))
    }
}
