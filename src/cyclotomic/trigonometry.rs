//! The exponential and the trigonometric functions at rational multiples of π.

use num_integer::Integer;
use num_rational::BigRational;
use num_traits::ToPrimitive;

use super::{Cyclotomic, checked_order};
use crate::error::{Error, Result};
use crate::typeset::say;

/// A fraction of a turn as k/n in lowest terms, with 0 ≤ k < n.
fn reduced(turns: &BigRational) -> Result<(i64, u32)> {
    Ok((turns.numer().mod_floor(turns.denom()).to_i64().unwrap_or(0), checked_order(turns.denom().clone())?))
}

fn quarter_back(turns: &BigRational) -> BigRational {
    BigRational::new(1.into(), 4.into()) - turns
}

pub fn exp(turns: &BigRational) -> Result<Cyclotomic> {
    reduced(turns).map(|(k, n)| Cyclotomic::root(k, n))
}

pub fn cos(turns: &BigRational) -> Result<Cyclotomic> {
    reduced(turns).map(|(k, n)| Cyclotomic::of_roots(n, [(k, 1), (-k, 1)]).over(2))
}

pub fn sin(turns: &BigRational) -> Result<Cyclotomic> {
    cos(&quarter_back(turns))
}

/// 1/(1 + z²) for z = exp(2πi·`turns`), by a closed form that is far quicker than inverting: for w^n = 1 ≠ w,
/// 1/(1 − w) = −(w + 2w² + … + (n−1)w^(n−1))/n.
fn pole(turns: &BigRational, name: &str) -> Result<Cyclotomic> {
    match reduced(&(turns + turns + BigRational::new(1.into(), 2.into())))? {
        (_, 1) => Err(Error::bad_input(say!("{name} is undefined at that angle: it would divide by zero.", name))),
        (k, n) => Ok(Cyclotomic::of_roots(n, (1..i64::from(n)).map(|j| (j * k, -j))).over(n)),
    }
}

fn tangent(turns: &BigRational, name: &str) -> Result<Cyclotomic> {
    // tan = i (1 − z²)/(1 + z²) = i (2/(1 + z²) − 1).
    let pole = pole(turns, name)?;
    Cyclotomic::sum(&[pole.clone(), pole, Cyclotomic::integer(-1)])?.times(&Cyclotomic::root(1, 4))
}

fn secant(turns: &BigRational, name: &str) -> Result<Cyclotomic> {
    pole(turns, name)?.times(&exp(turns)?)?.times(&Cyclotomic::integer(2))
}

pub fn tan(turns: &BigRational) -> Result<Cyclotomic> {
    tangent(turns, "tan")
}

pub fn cot(turns: &BigRational) -> Result<Cyclotomic> {
    tangent(&quarter_back(turns), "cot")
}

pub fn sec(turns: &BigRational) -> Result<Cyclotomic> {
    secant(turns, "sec")
}

pub fn csc(turns: &BigRational) -> Result<Cyclotomic> {
    secant(&quarter_back(turns), "csc")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_closed_forms_agree_with_division() {
        for (k, n) in (1..40).flat_map(|n| (-2..n).map(move |k| (k, n))) {
            let turns = BigRational::new(k.into(), n.into());
            let (cosine, sine) = (cos(&turns).unwrap(), sin(&turns).unwrap());
            assert!((sine.rough(1).x - (std::f64::consts::TAU * f64::from(k) / f64::from(n)).sin()).abs() < 1e-12);
            assert_eq!(sec(&turns).ok(), cosine.inverse().ok());
            assert_eq!(csc(&turns).ok(), sine.inverse().ok());
            assert_eq!(tan(&turns).ok(), cosine.inverse().and_then(|x| x.times(&sine)).ok());
            assert_eq!(cot(&turns).ok(), sine.inverse().and_then(|x| x.times(&cosine)).ok());
        }
    }
}
