//! The quick route to the minimal polynomial of 2cos(2π/n).
//!
//! The cyclotomic polynomial is symmetric, so over z^d it is a sum of multiples of the kernels
//! z^−k + … + z^k, one for each place where its coefficients change. As a polynomial in z + 1/z a kernel has
//! binomial coefficients. A prime needs just one kernel.

use num_bigint::{BigInt, BigUint};
use num_traits::One;

use crate::cyclotomic::Polynomial;
use crate::error::{Error, Result};
use crate::number::Factors;
use crate::typeset::{grouped, say};

/// Just enough for cos(2π/65537), whose polynomial has a third of a billion digits.
const MOST_DIGITS: u64 = 400_000_000;
/// The most bits of binomial coefficients to compute: about a minute's worth.
const MOST_WORK: u64 = 1 << 39;

pub(super) fn check_digits(degree: u64, digits: u64) -> Result<()> {
    if digits <= MOST_DIGITS {
        return Ok(());
    }
    let [degree, limit] = [degree, MOST_DIGITS].map(grouped);
    Err(Error::over_limit(match digits {
        u64::MAX => say!(
            "The minimal polynomial is too large: it has degree {degree} and more than 10^19 digits, and the limit is {limit}.",
            degree,
            limit
        ),
        _ => say!(
            "The minimal polynomial is too large: it has degree {degree} and about {digits} digit, and the limit is {limit}."
                | "The minimal polynomial is too large: it has degree {degree} and about {digits} digits, and the limit is {limit}.",
            digits = grouped(digits),
            degree,
            limit
        ),
    }))
}

/// Φₙ from its constant term up, as the product of the (1 − z^k)^μ(n/k), for n ≥ 2.
pub(super) fn cyclotomic_polynomial(n: u64) -> Vec<i64> {
    let factors = Factors::of(n);
    let mut series = vec![0i64; factors.totient() as usize + 1];
    series[0] = 1;
    // The series on the way may overflow. The answer fits with room to spare, so wrapping loses nothing.
    for (divisor, mobius) in factors.squarefree_divisors() {
        let k = (n / divisor) as usize;
        if mobius > 0 {
            (k..series.len()).rev().for_each(|i| series[i] = series[i].wrapping_sub(series[i - k]));
        } else {
            (k..series.len()).for_each(|i| series[i] = series[i].wrapping_add(series[i - k]));
        }
    }
    series
}

/// Each kernel's half width and multiple.
fn kernels(n: u64) -> Vec<(u64, i64)> {
    let whole = cyclotomic_polynomial(n);
    let upper = &whole[whole.len() / 2..];
    let changes = upper.iter().zip(upper[1..].iter().chain(&[0])).map(|(here, next)| here - next);
    (0..).zip(changes).filter(|kernel| kernel.1 != 0).collect()
}

/// About how many digits the polynomial of cos(2π/n) has, if it is within the limits. `n` must be at least 3.
pub fn check_cosine(n: u64) -> Result<u64> {
    let degree = Factors::of(n).totient() / 2;
    let digits = (0.3 * (degree as f64).powi(2)) as u64;
    check_digits(degree, digits)?;
    let work: u64 = kernels(if n % 4 == 2 { n / 2 } else { n }).iter().map(|kernel| kernel.0 * kernel.0 / 2).sum();
    if work > MOST_WORK {
        let (degree, times) = (grouped(degree), work.div_ceil(MOST_WORK));
        return Err(Error::over_limit(say!(
            "The minimal polynomial has degree {degree}, and would take {times} times the work that is allowed."
                | "The minimal polynomial has degree {degree}, and would take {times} times the work that is allowed.",
            times,
            degree
        )));
    }
    Ok(digits)
}

/// Monic. `n` must be at least 3.
pub fn of_twice_cosine(n: u64) -> Result<Polynomial> {
    check_cosine(n)?;
    // For odd q, the roots for 2q are those for q negated.
    let reflected = n % 4 == 2;
    let kernels = kernels(if reflected { n / 2 } else { n });
    let degree = kernels[kernels.len() - 1].0;
    let mut coefficients = vec![BigInt::ZERO; degree as usize + 1];
    for (k, multiple) in kernels {
        // The coefficient of x^(k−j) is (−1)^⌊j/2⌋ C(k − ⌈j/2⌉, ⌊j/2⌋).
        let mut binomial = BigUint::one();
        for j in 0..=k {
            let negative = (j / 2 % 2 == 1) != (reflected && (degree - k + j) % 2 == 1);
            coefficients[(k - j) as usize] +=
                BigInt::from(binomial.clone()) * if negative { -multiple } else { multiple };
            binomial = binomial * (k - j) as u32 / if j % 2 == 0 { (k - j / 2).max(1) } else { j.div_ceil(2) } as u32;
        }
    }
    Ok(Polynomial(coefficients))
}
