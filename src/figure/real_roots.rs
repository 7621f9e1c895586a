//! The real roots of a polynomial whose coefficients are balls. Sturm's sequence counts and parts them, and a change of
//! sign across each final ball confirms it.

use std::cmp::Ordering;

use super::Precision;
use crate::number::Ball;

/// Roots that are closer than about 2 to minus this power are not parted.
const DEEPEST_SPLIT: u32 = 200;
/// Halvings that bring a root within the reach of Newton's method.
const HALVINGS: u32 = 48;

/// The constant comes first.
#[derive(Clone)]
pub struct Polynomial(pub Vec<Ball>);

/// A root is multiple, or too close to another.
pub struct Unparted;

impl Polynomial {
    pub fn times(&self, other: &Self) -> Self {
        let shifted = |(power, factor): (usize, &Ball)| {
            let zeros = vec![Ball::integer(0, factor.bits()); power];
            Self([zeros, other.scaled(factor).0].concat())
        };
        self.0.iter().enumerate().map(shifted).fold(Self(Vec::new()), |sum, term| sum.plus(&term))
    }

    pub fn plus(&self, other: &Self) -> Self {
        let (long, short) = if self.0.len() >= other.0.len() { (self, other) } else { (other, self) };
        let sum = |(power, own): (usize, &Ball)| short.0.get(power).map_or_else(|| own.clone(), |term| own + term);
        Self(long.0.iter().enumerate().map(sum).collect())
    }

    pub fn minus(&self, other: &Self) -> Self {
        self.plus(&Self(other.0.iter().map(|term| -term).collect()))
    }

    pub fn scaled(&self, factor: &Ball) -> Self {
        Self(self.0.iter().map(|term| term * factor).collect())
    }

    pub fn at(&self, x: &Ball) -> Ball {
        self.0.iter().rev().fold(Ball::integer(0, x.bits()), |sum, term| &(&sum * x) + term)
    }

    fn derivative(&self) -> Self {
        Self((0..).zip(&self.0).skip(1).map(|(power, term)| term * &Ball::integer(power, term.bits())).collect())
    }

    /// Without the leading coefficients that are zero.
    pub fn trimmed(mut self, precision: &Precision) -> Self {
        while self.0.pop_if(|leading| precision.sign(leading).is_eq()).is_some() {}
        self
    }

    /// The quotient and the remainder. The divisor must be trimmed, and not zero.
    fn divided(&self, divisor: &Self) -> [Self; 2] {
        let degree = divisor.0.len() - 1;
        let inverse = divisor.0[degree].inverse().expect("a trimmed polynomial leads with no zero");
        let mut rest = self.0.clone();
        let mut quotient = Vec::new();
        while rest.len() > degree {
            let factor = &rest.pop().expect("it is longer than the degree") * &inverse;
            let start = rest.len() - degree;
            for (term, own) in rest[start..].iter_mut().zip(&divisor.0) {
                *term = &*term - &(&factor * own);
            }
            quotient.insert(0, factor);
        }
        [Self(quotient), Self(rest)]
    }

    /// With this root taken out as often as it occurs.
    pub fn without_root(mut self, root: &Ball, precision: &Precision) -> Self {
        let factor = Self(vec![-root, Ball::integer(1, precision.bits)]);
        while self.0.len() > 1 && precision.sign(&self.at(root)).is_eq() {
            [self, _] = self.divided(&factor);
        }
        self
    }

    fn sturm_sequence(&self, precision: &Precision) -> Vec<Self> {
        let mut sequence = vec![self.clone(), self.derivative()];
        while let [.., before, last] = &sequence[..]
            && !last.0.is_empty()
        {
            let [_, remainder] = before.divided(last);
            sequence.push(Self(Vec::new()).minus(&remainder).trimmed(precision));
        }
        sequence
    }

    /// From the least. It must be trimmed.
    pub fn real_roots(&self, precision: &Precision) -> Result<Vec<Ball>, Unparted> {
        let [lower @ .., leading] = &self.0[..] else { return Ok(Vec::new()) };
        let inverse = leading.inverse().ok_or(Unparted)?;
        // Cauchy's bound.
        let size = lower.iter().map(|term| (term * &inverse).top()).fold(0, i64::max) + 2;
        let bound = Ball::integer(1, precision.bits).scaled(size);
        let sequence = self.sturm_sequence(precision);
        let changes = |x: &Ball| {
            let signs: Vec<Ordering> =
                sequence.iter().filter_map(|member| member.at(x).sign()).filter(|sign| sign.is_ne()).collect();
            signs.windows(2).filter(|pair| pair[0] != pair[1]).count()
        };
        let mut pending = vec![([-&bound, bound], 0)];
        let mut roots = Vec::new();
        while let Some(([low, high], depth)) = pending.pop() {
            match changes(&low).saturating_sub(changes(&high)) {
                0 => {}
                1 => roots.push(self.only_root([low, high], size, precision)?),
                _ if depth >= i64::from(DEEPEST_SPLIT) + size => return Err(Unparted),
                _ => {
                    let cut = self.cut_between(&low, &high)?;
                    pending.extend([([cut.clone(), high], depth + 1), ([low, cut], depth + 1)]);
                }
            }
        }
        Ok(roots)
    }

    /// A point near the middle that is certainly no root.
    fn cut_between(&self, low: &Ball, high: &Ball) -> Result<Ball, Unparted> {
        let at =
            |sixteenths: i32| (low + &(&(high - low) * &Ball::integer(sixteenths, low.bits())).scaled(-4)).middle();
        let is_clear = |cut: &Ball| self.at(cut).sign().is_some_and(Ordering::is_ne);
        [8, 7, 9, 6, 10, 5, 11].into_iter().map(at).find(is_clear).ok_or(Unparted)
    }

    fn only_root(&self, ends: [Ball; 2], size: i64, precision: &Precision) -> Result<Ball, Unparted> {
        let sign = |x: &Ball| self.at(x).sign().filter(|sign| sign.is_ne());
        let [mut low, mut high] = ends.clone();
        let first = sign(&low).filter(|&first| sign(&high) == Some(first.reverse())).ok_or(Unparted)?;
        for _ in 0..i64::from(HALVINGS) + size {
            let cut = self.cut_between(&low, &high)?;
            if sign(&cut) == Some(first) { low = cut } else { high = cut }
        }
        let slope = self.derivative();
        let correction = |x: &Ball| Ok(&self.at(x) * &slope.at(x).inverse().ok_or(Unparted)?);
        let mut root = (&low + &high).scaled(-1).middle();
        for _ in 0..precision.bits.ilog2() {
            root = (&root - &correction(&root)?).middle();
        }
        let error = Ball::integer(1, precision.bits).scaled(
            correction(&root)?.top().max(root.top() - i64::from(precision.bits)).max(-2 * i64::from(precision.bits))
                + 8,
        );
        let [before, after] = [&root - &error, &root + &error].map(Ball::middle);
        let is_within = (&before - &ends[0]).sign() == Some(Ordering::Greater)
            && (&ends[1] - &after).sign() == Some(Ordering::Greater);
        if is_within && sign(&before) == Some(first) && sign(&after) == Some(first.reverse()) {
            Ok(root.widened(&error.scaled(1)))
        } else {
            Err(Unparted)
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    fn with_roots(sixths: &[i32]) -> Polynomial {
        let factor = |&root: &i32| Polynomial(vec![Ball::integer(-root, 512).over(&6.into()), Ball::integer(1, 512)]);
        let no_roots = Polynomial([1, 0, 3].map(|term| Ball::integer(term, 512)).into());
        sixths.iter().map(factor).fold(no_roots, |product, factor| product.times(&factor))
    }

    proptest! {
        #![proptest_config(crate::seeded(64))]

        #[test]
        fn every_simple_root_is_enclosed_and_a_multiple_one_is_reported(mut sixths in prop::collection::vec(-20..20, 0..5)) {
            sixths.sort();
            let precision = Precision { bits: 512, is_blurred: false.into() };
            let found = with_roots(&sixths).real_roots(&precision).ok();
            prop_assert_eq!(found.is_none(), sixths.windows(2).any(|pair| pair[0] == pair[1]));
            if let Some(found) = found {
                prop_assert_eq!(found.len(), sixths.len());
                for (root, sixths) in found.iter().zip(sixths) {
                    prop_assert!(precision.sign(&(root - &Ball::integer(sixths, 512).over(&6.into()))).is_eq());
                }
                prop_assert!(!precision.is_blurred.get());
            }
        }
    }
}
