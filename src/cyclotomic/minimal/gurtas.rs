//! The minimal polynomial of cos(2π/n), by Gürtaş's method ("The minimal polynomial of cos(2π/n)", sections 2 and 3).
//!
//! The power sums of the roots are binomial combinations of Ramanujan sums, and Newton's identities turn them into
//! coefficients. The first few coefficients need only the first few sums, however large n is. Here the roots are
//! doubled, which makes every quantity an integer: pₘ and eₘ of the paper are ours over 2^m.

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::One;

use crate::number::Factors;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shortcut {
    None,
    /// n = 2q with q odd: the sums for q serve, with the odd ones negated (theorem 3.4).
    Doubled,
    /// 4 divides n: every odd sum and coefficient is zero (theorem 3.8).
    Even,
}

pub struct Working {
    pub degree: u64,
    pub shortcut: Shortcut,
    /// cₙ(m) from m = 0, where the paper's convention makes it the degree.
    pub ramanujan: Vec<i64>,
    power_sums: Vec<BigInt>,
    symmetric: Vec<BigInt>,
}

impl Working {
    /// Works out the first `count` coefficients after the leading one, or all. `n` must be at least 3.
    pub fn new(n: u64, count: usize) -> Self {
        let shortcut = match n % 4 {
            0 => Shortcut::Even,
            2 => Shortcut::Doubled,
            _ => Shortcut::None,
        };
        let base = if shortcut == Shortcut::Doubled { n / 2 } else { n };
        let factors = Factors::of(base);
        let degree = factors.totient() / 2;
        let count = degree.min(count as u64) as usize;
        let sum_for = |m: u64| -> i64 {
            let divisors = factors.squarefree_divisors().into_iter().map(|(divisor, mobius)| (base / divisor, mobius));
            let sum: i64 = divisors.filter(|(k, _)| m.is_multiple_of(*k)).map(|(k, mobius)| k as i64 * mobius).sum();
            if shortcut == Shortcut::Doubled && m.is_odd() { -sum } else { sum }
        };
        let ramanujan: Vec<i64> = [degree as i64].into_iter().chain((1..=count as u64).map(sum_for)).collect();
        let (mut power_sums, mut symmetric) = (vec![BigInt::from(degree)], vec![BigInt::one()]);
        for m in 1..=count {
            let (mut power_sum, mut newton, mut binomial) = (BigInt::ZERO, BigInt::ZERO, BigInt::one());
            let vanishes = shortcut == Shortcut::Even && m.is_odd();
            for j in (0..=m / 2).filter(|_| !vanishes) {
                power_sum += &binomial * ramanujan[m - 2 * j];
                binomial = binomial * (m - j) / (j + 1);
            }
            power_sums.push(power_sum);
            for j in (1..=m).filter(|_| !vanishes) {
                newton += &power_sums[j] * &symmetric[m - j] * if j.is_odd() { 1 } else { -1 };
            }
            symmetric.push(newton / m);
        }
        Self { degree, shortcut, ramanujan, power_sums, symmetric }
    }

    /// The sum of the m-th powers of the cosines.
    pub fn p(&self, m: usize) -> BigRational {
        BigRational::new(self.power_sums[m].clone(), BigInt::one() << m)
    }

    /// The m-th elementary symmetric function of the cosines.
    pub fn e(&self, m: usize) -> BigRational {
        BigRational::new(self.symmetric[m].clone(), BigInt::one() << m)
    }

    /// The monic polynomial of the doubled cosines, if the working is complete.
    #[cfg(any(test, feature = "web"))]
    pub fn twice_cosine_polynomial(&self) -> crate::cyclotomic::Polynomial {
        let signed = |(m, e): (usize, &BigInt)| if m.is_odd() { -e } else { e.clone() };
        crate::cyclotomic::Polynomial(self.symmetric.iter().enumerate().rev().map(signed).collect())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reproduces_the_example_of_sixty_six() {
        let working = Working::new(66, usize::MAX);
        let row =
            |value: &dyn Fn(usize) -> BigRational| (1..=10).map(|m| value(m).to_string()).collect::<Vec<_>>().join(" ");
        assert_eq!(working.ramanujan, [10, -1, 1, 2, 1, -1, -2, -1, 1, 2, 1]);
        // The paper misprints p₅ as −1/2.
        assert_eq!(row(&|m| working.p(m)), "-1/2 21/4 -1/8 65/16 -1/32 219/64 -1/128 769/256 -1/512 2771/1024");
        assert_eq!(row(&|m| working.e(m)), "-1/2 -5/2 5/4 17/8 -17/16 -43/64 43/128 3/64 -3/128 1/1024");
    }
}
