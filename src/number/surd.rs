//! Exact real numbers in a tower of square roots.
//!
//! A number is a + b√r, where a, b and r are made of the earlier roots. A root is adjoined only if it is not in the tower
//! already, so each number has one form, and it is zero only if that form is.

use std::cell::{Cell, RefCell};
use std::cmp::Ordering;
use std::rc::Rc;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

use super::{Ball, gcd, without_powers};

/// The work ran out before there was an answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct OverBudget;

type Result<T> = std::result::Result<T, OverBudget>;

/// What one operation on integers costs before any of their words are touched.
const OVERHEAD: u64 = 40;
/// Square factors of a radicand are looked for among the primes up to this.
const LARGEST_TRIAL: u32 = 1000;

/// A number of the tower whose coefficients are integers.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum Whole {
    Integer(BigInt),
    Sum(Rc<Sum>),
}

/// `plain + times · √radicand`, for the root at this level. `times` is never zero.
#[derive(Debug, PartialEq)]
pub(super) struct Sum {
    /// The first root is at level 1.
    pub level: usize,
    pub plain: Whole,
    pub times: Whole,
}

impl Whole {
    const ZERO: Self = Self::Integer(BigInt::ZERO);

    fn sum(level: usize, plain: Self, times: Self) -> Self {
        if times.is_zero() { plain } else { Self::Sum(Rc::new(Sum { level, plain, times })) }
    }

    fn is_zero(&self) -> bool {
        matches!(self, Self::Integer(value) if value.is_zero())
    }

    fn level(&self) -> usize {
        if let Self::Sum(sum) = self { sum.level } else { 0 }
    }

    /// Its plain part and its multiple of the root at a level that is no lower than its own.
    fn parts(&self, level: usize) -> [&Self; 2] {
        const ZERO: &Whole = &Whole::Integer(BigInt::ZERO);
        match self {
            Self::Sum(sum) if sum.level == level => [&sum.plain, &sum.times],
            _ => [self, ZERO],
        }
    }

    fn mapped(&self, change: &impl Fn(&BigInt) -> BigInt) -> Self {
        match self {
            Self::Integer(value) => Self::Integer(change(value)),
            Self::Sum(sum) => Self::sum(sum.level, sum.plain.mapped(change), sum.times.mapped(change)),
        }
    }
}

/// A number of one [`SurdField`], in lowest terms.
#[derive(Clone, Debug, PartialEq)]
pub struct Surd {
    pub(super) top: Whole,
    /// Positive.
    pub(super) bottom: BigInt,
}

impl Surd {
    pub fn integer(value: i64) -> Self {
        Self::whole(Whole::Integer(value.into()))
    }

    pub fn rational(value: &BigRational) -> Self {
        Self { top: Whole::Integer(value.numer().clone()), bottom: value.denom().clone() }
    }

    pub fn to_rational(&self) -> Option<BigRational> {
        let Whole::Integer(top) = &self.top else { return None };
        Some(BigRational::new(top.clone(), self.bottom.clone()))
    }

    pub(super) fn whole(top: Whole) -> Self {
        Self { top, bottom: BigInt::one() }
    }

    pub fn is_zero(&self) -> bool {
        self.top.is_zero()
    }

    pub fn negated(&self) -> Self {
        Self { top: self.top.mapped(&|value| -value), bottom: self.bottom.clone() }
    }
}

/// The rationals with some positive square roots, and the work that is left for computing with them.
pub struct SurdField {
    pub(super) radicands: Vec<Whole>,
    /// Enclosures of the first so many roots, all at one precision.
    roots: RefCell<Vec<Ball>>,
    /// In products of two 64-bit words, so that it is the same on every machine.
    work_left: Cell<u64>,
}

fn words(value: &BigInt) -> u64 {
    value.bits() / 64 + 1
}

impl SurdField {
    pub fn new(budget: u64) -> Self {
        Self { radicands: Vec::new(), roots: RefCell::default(), work_left: budget.into() }
    }

    /// How many roots have been adjoined.
    pub fn height(&self) -> usize {
        self.radicands.len()
    }

    /// Sets the work that is left.
    pub fn allow(&self, work: u64) {
        self.work_left.set(work);
    }

    fn spend(&self, work: u64) -> Result<()> {
        let left = self.work_left.get().checked_sub(OVERHEAD + work);
        self.work_left.set(left.unwrap_or(0));
        left.map(drop).ok_or(OverBudget)
    }

    fn add_wholes(&self, a: &Whole, b: &Whole, subtracts: bool) -> Result<Whole> {
        Ok(match (a, b) {
            _ if b.is_zero() => a.clone(),
            _ if a.is_zero() && !subtracts => b.clone(),
            (Whole::Integer(a), Whole::Integer(b)) => {
                self.spend(words(a).max(words(b)))?;
                Whole::Integer(if subtracts { a - b } else { a + b })
            }
            _ => {
                let level = a.level().max(b.level());
                let [p, q] = a.parts(level);
                let [s, t] = b.parts(level);
                Whole::sum(level, self.add_wholes(p, s, subtracts)?, self.add_wholes(q, t, subtracts)?)
            }
        })
    }

    fn multiply_wholes(&self, a: &Whole, b: &Whole) -> Result<Whole> {
        if a.is_zero() || b.is_zero() {
            return Ok(Whole::ZERO);
        } else if let (Whole::Integer(a), Whole::Integer(b)) = (a, b) {
            self.spend(words(a) * words(b))?;
            return Ok(Whole::Integer(a * b));
        }
        let level = a.level().max(b.level());
        let [p, q] = a.parts(level);
        let [s, t] = b.parts(level);
        let plains = self.multiply_wholes(p, s)?;
        let roots = self.multiply_wholes(q, t)?;
        let mixed = if plains.is_zero() || roots.is_zero() {
            self.add_wholes(&self.multiply_wholes(p, t)?, &self.multiply_wholes(q, s)?, false)?
        } else {
            // Karatsuba's way takes one product for two.
            let all = self.multiply_wholes(&self.add_wholes(p, q, false)?, &self.add_wholes(s, t, false)?)?;
            self.add_wholes(&all, &self.add_wholes(&plains, &roots, false)?, true)?
        };
        let squared = self.multiply_wholes(&roots, &self.radicands[level - 1])?;
        Ok(Whole::sum(level, self.add_wholes(&plains, &squared, false)?, mixed))
    }

    fn scaled(&self, whole: &Whole, factor: &BigInt) -> Result<Whole> {
        if factor.is_one() { Ok(whole.clone()) } else { self.multiply_wholes(whole, &Whole::Integer(factor.clone())) }
    }

    /// The greatest common divisor of `common` and the coefficients.
    fn content(&self, whole: &Whole, common: BigInt) -> Result<BigInt> {
        match whole {
            _ if common.is_one() => Ok(common),
            Whole::Integer(value) => {
                self.spend(8 * words(value) * words(&common))?;
                Ok(gcd(value, &common))
            }
            Whole::Sum(sum) => self.content(&sum.times, self.content(&sum.plain, common)?),
        }
    }

    fn fraction(&self, top: Whole, bottom: BigInt) -> Result<Surd> {
        let common = self.content(&top, bottom.abs())? * bottom.signum();
        if common.is_one() {
            return Ok(Surd { top, bottom });
        }
        Ok(Surd { top: top.mapped(&|value| value / &common), bottom: bottom / common })
    }

    fn combine(&self, a: &Surd, b: &Surd, subtracts: bool) -> Result<Surd> {
        let common = self.content(&Whole::Integer(a.bottom.clone()), b.bottom.clone())?;
        let first = self.scaled(&a.top, &(&b.bottom / &common))?;
        let second = self.scaled(&b.top, &(&a.bottom / &common))?;
        self.fraction(self.add_wholes(&first, &second, subtracts)?, &a.bottom / common * &b.bottom)
    }

    pub fn add(&self, a: &Surd, b: &Surd) -> Result<Surd> {
        self.combine(a, b, false)
    }

    pub fn subtract(&self, a: &Surd, b: &Surd) -> Result<Surd> {
        self.combine(a, b, true)
    }

    pub fn multiply(&self, a: &Surd, b: &Surd) -> Result<Surd> {
        self.fraction(self.multiply_wholes(&a.top, &b.top)?, &a.bottom * &b.bottom)
    }

    /// `plain² − times² · radicand`, which lies a level lower.
    fn norm(&self, sum: &Sum) -> Result<Whole> {
        let squared = self.multiply_wholes(&sum.times, &sum.times)?;
        let squared = self.multiply_wholes(&squared, &self.radicands[sum.level - 1])?;
        self.add_wholes(&self.multiply_wholes(&sum.plain, &sum.plain)?, &squared, true)
    }

    /// `divisor` must not be zero.
    pub fn divide(&self, dividend: &Surd, divisor: &Surd) -> Result<Surd> {
        if dividend.is_zero() {
            return Ok(dividend.clone());
        }
        let inverse = self.inverse(&divisor.top)?;
        self.multiply(&self.multiply(dividend, &Surd::whole(Whole::Integer(divisor.bottom.clone())))?, &inverse)
    }

    fn inverse(&self, whole: &Whole) -> Result<Surd> {
        match whole {
            Whole::Integer(value) => self.fraction(Whole::Integer(BigInt::one()), value.clone()),
            Whole::Sum(sum) => {
                // Without its content, the norm does not grow from level to level more than it must.
                let norm = self.norm(sum)?;
                let content = self.content(&norm, BigInt::ZERO)?;
                let lower = self.inverse(&norm.mapped(&|value| value / &content))?;
                let conjugate = Whole::sum(sum.level, sum.plain.clone(), sum.times.mapped(&|value| -value));
                self.fraction(self.multiply_wholes(&conjugate, &lower.top)?, lower.bottom * content)
            }
        }
    }

    fn root_at(level: usize) -> Surd {
        Surd::whole(Whole::sum(level, Whole::ZERO, Whole::Integer(BigInt::one())))
    }

    /// A square root of either sign, if there is one among the numbers of up to this level. The test is A. Kaseorg's.
    fn existing_root(&self, square: &Surd, level: usize) -> Result<Option<Surd>> {
        let whole = self.scaled(&square.top, &square.bottom)?;
        let root = match &whole {
            _ if whole.is_zero() => Some(Surd::integer(0)),
            Whole::Integer(value) if level == 0 => {
                self.spend(8 * words(value) * words(value))?;
                let root = value.is_positive().then(|| value.sqrt()).filter(|root| root * root == *value);
                root.map(|root| Surd::whole(Whole::Integer(root)))
            }
            Whole::Sum(sum) if sum.level == level => self.root_of_sum(sum)?,
            _ => self.root_of_lower(whole.clone(), level)?,
        };
        root.map(|root| self.fraction(root.top, root.bottom * &square.bottom)).transpose()
    }

    /// The root of a number from below this level is either below it too, or a multiple of this level's root.
    fn root_of_lower(&self, square: Whole, level: usize) -> Result<Option<Surd>> {
        let square = Surd::whole(square);
        if let Some(root) = self.existing_root(&square, level - 1)? {
            return Ok(Some(root));
        }
        let radicand = Surd::whole(self.radicands[level - 1].clone());
        let Some(root) = self.existing_root(&self.multiply(&square, &radicand)?, level - 1)? else { return Ok(None) };
        self.multiply(&self.divide(&root, &radicand)?, &Self::root_at(level)).map(Some)
    }

    /// If (u + v√r)² = a + b√r, then u² − v²r is a root of the norm, u² is its mean with a, and v = b/2u.
    fn root_of_sum(&self, sum: &Sum) -> Result<Option<Surd>> {
        let Some(gap) = self.existing_root(&Surd::whole(self.norm(sum)?), sum.level - 1)? else { return Ok(None) };
        for gap in [gap.negated(), gap] {
            let doubled = self.add(&Surd::whole(sum.plain.clone()), &gap)?;
            let mean = self.fraction(doubled.top, doubled.bottom * 2)?;
            if let Some(plain) = self.existing_root(&mean, sum.level - 1)? {
                let times = self.divide(&Surd::whole(sum.times.clone()), &self.add(&plain, &plain)?)?;
                return self.add(&plain, &self.multiply(&times, &Self::root_at(sum.level))?).map(Some);
            }
        }
        Ok(None)
    }

    /// The root that is not negative, which is adjoined if it is new. A negative number has none.
    pub fn sqrt(&mut self, square: &Surd) -> Result<Option<Surd>> {
        if self.sign(square)?.is_lt() {
            return Ok(None);
        } else if let Some(root) = self.existing_root(square, self.height())? {
            return Ok(Some(if self.sign(&root)?.is_lt() { root.negated() } else { root }));
        }
        let radicand = self.scaled(&square.top, &square.bottom)?;
        let (outside, _) = without_powers(&self.content(&radicand, BigInt::ZERO)?, 2, LARGEST_TRIAL);
        let removed = &outside * &outside;
        self.radicands.push(radicand.mapped(&|value| value / &removed));
        let root = self.scaled(&Self::root_at(self.height()).top, &outside)?;
        self.fraction(root, square.bottom.clone()).map(Some)
    }

    /// `None` if the precision is too low to enclose one of its roots.
    fn enclose_whole(&self, whole: &Whole, bits: u32) -> Result<Option<Ball>> {
        self.spend(4 * OVERHEAD + u64::from(bits / 64).pow(2))?;
        let sum = match whole {
            Whole::Integer(value) => return Ok(Some(Ball::integer(value.clone(), bits))),
            Whole::Sum(sum) => sum,
        };
        self.roots.borrow_mut().retain(|root| root.bits() == bits);
        while self.roots.borrow().len() < sum.level {
            let next = self.roots.borrow().len();
            let Some(root) = self.enclose_whole(&self.radicands[next], bits)?.and_then(|ball| ball.sqrt()) else {
                return Ok(None);
            };
            self.roots.borrow_mut().push(root);
        }
        let parts = self.enclose_whole(&sum.plain, bits)?.zip(self.enclose_whole(&sum.times, bits)?);
        Ok(parts.map(|(plain, times)| &plain + &(&times * &self.roots.borrow()[sum.level - 1])))
    }

    /// A ball that holds it, and is narrow enough to give it to `digits` significant figures. It must not be zero.
    pub fn enclosure(&self, number: &Surd, digits: u32) -> Result<Ball> {
        let mut bits = self.roots.borrow().first().map_or(128, Ball::bits);
        loop {
            let ball = self.enclose_whole(&number.top, bits)?.map(|top| top.over(&number.bottom));
            let is_narrow =
                |ball: &Ball| (ball - &ball.clone().middle()).top() < ball.top() - 4 * i64::from(digits) - 2;
            if let Some(ball) = ball.filter(|ball| ball.sign().is_some() && is_narrow(ball)) {
                return Ok(ball);
            }
            bits *= 2;
        }
    }

    pub fn sign(&self, number: &Surd) -> Result<Ordering> {
        match &number.top {
            Whole::Integer(value) => Ok(value.cmp(&BigInt::ZERO)),
            Whole::Sum(_) => Ok(self.enclosure(number, 1)?.sign().expect("an enclosure is clear of zero")),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn root(field: &mut SurdField, square: &Surd) -> Surd {
        field.sqrt(square).unwrap().unwrap()
    }

    #[test]
    fn a_root_that_is_in_the_tower_is_not_adjoined_again() {
        let mut field = SurdField::new(u64::MAX);
        let [two, three, six, twelve] = [2, 3, 6, 12].map(|value| root(&mut field, &Surd::integer(value)));
        assert_eq!(field.multiply(&two, &three), Ok(six.clone()));
        assert_eq!(field.add(&three, &three), Ok(twelve));
        // √(5 − 2√6) = √3 − √2, and not its negative.
        let nested = field.subtract(&Surd::integer(5), &field.add(&six, &six).unwrap()).unwrap();
        assert_eq!(root(&mut field, &nested), field.subtract(&three, &two).unwrap());
        assert_eq!(field.height(), 2);
        assert_eq!(field.sqrt(&nested.negated()), Ok(None));
        root(&mut field, &two);
        assert_eq!(field.height(), 3);
    }

    #[test]
    fn a_sign_is_found_however_small_the_number() {
        let mut field = SurdField::new(u64::MAX);
        let two = root(&mut field, &Surd::integer(2));
        let small = field.subtract(&Surd::integer(1), &two).unwrap();
        let power = (1..1001).fold(small.clone(), |power, _| field.multiply(&power, &small).unwrap());
        assert_eq!(field.sign(&power), Ok(Ordering::Less));
        assert_eq!(field.divide(&power, &power), Ok(Surd::integer(1)));
    }

    #[test]
    fn work_is_limited() {
        let mut field = SurdField::new(100_000);
        let nested = (0..100).try_fold(Surd::integer(3), |inner, _| {
            let radicand = field.add(&inner, &Surd::integer(2))?;
            field.sqrt(&radicand).map(Option::unwrap)
        });
        assert_eq!(nested, Err(OverBudget));
    }
}
