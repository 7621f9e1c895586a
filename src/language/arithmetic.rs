//! The operators, on numbers, on multiples of π, and entry by entry on lists.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::One;

use super::value::{Value, not_cyclotomic};
use crate::cyclotomic::{Cyclotomic, quadratic, trigonometry};
use crate::error::{Error, Result};

/// Applies a function of numbers to a number, or to every number within a list.
pub fn each(value: &Value, function: &dyn Fn(&Value) -> Result<Value>) -> Result<Value> {
    match value {
        Value::List(list) => Value::gather(&mut list.items.iter().map(|item| each(item, function))).map(Value::list),
        _ => function(value),
    }
}

pub fn negative(value: &Value) -> Result<Value> {
    each(value, &|value| {
        Ok(if let Value::TimesPi(x) = value {
            Value::TimesPi(-x)
        } else {
            Value::Number(std::ops::Neg::neg(value.as_number()?))
        })
    })
}

pub fn sum(terms: Vec<Value>) -> Result<Value> {
    if let Some(length) = terms.iter().filter_map(|term| Some(term.as_list().ok()?.len())).max() {
        let entry = |i: usize, term: &Value| term.as_list().map_or(Some(term), |items| items.get(i)).cloned();
        return Value::gather(&mut (0..length).map(|i| sum(terms.iter().filter_map(|term| entry(i, term)).collect())))
            .map(Value::list);
    }
    let (mut plain, mut of_pi) = (Vec::new(), Vec::new());
    for term in terms {
        match term {
            Value::Number(x) => plain.push(x),
            Value::TimesPi(x) => of_pi.push(x),
            other => return Err(other.mismatch("a number")),
        }
    }
    match (Cyclotomic::sum(&plain)?, Cyclotomic::sum(&of_pi)?) {
        (plain, of_pi) if of_pi.is_zero() => Ok(Value::Number(plain)),
        (plain, of_pi) if plain.is_zero() => Ok(Value::TimesPi(of_pi)),
        _ => Err(not_cyclotomic()),
    }
}

/// `a` times `b`, or over it.
pub fn product(a: &Value, b: &Value, divides: bool) -> Result<Value> {
    let split = |value: &Value| {
        if let Value::TimesPi(x) = value { Ok((x.clone(), 1)) } else { value.as_number().map(|x| (x.clone(), 0)) }
    };
    match (a, b) {
        (Value::List(_), Value::List(_)) => Err(Error::bad_input("Two lists cannot be multiplied or divided here.")),
        (Value::List(_), _) => each(a, &|item| product(item, b, divides)),
        (_, Value::List(_)) if !divides => each(b, &|item| product(a, item, false)),
        _ => {
            let ((x, first), (y, second)) = (split(a)?, split(b)?);
            let (result, pis) =
                if divides { (x.times(&y.inverse()?)?, first - second) } else { (x.times(&y)?, first + second) };
            match pis {
                _ if pis == 0 || result.is_zero() => Ok(Value::Number(result)),
                1 => Ok(Value::TimesPi(result)),
                _ => Err(not_cyclotomic()),
            }
        }
    }
}

/// A fractional exponent gives the principal value, where that is a square root or a root of unity.
pub fn power(base: &Value, exponent: &Value) -> Result<Value> {
    let (base, exponent) = (base.as_number()?, exponent.as_rational()?);
    let root = match (base.to_rational(), base.polar()) {
        _ if exponent.is_integer() || base.is_zero() => base.clone(),
        (Some(rational), _) if *exponent.denom() == BigInt::from(2) => quadratic::sqrt(&rational)?,
        (_, Some((size, k, n))) if size.is_one() => {
            let principal = crate::number::modular::centred(k.rem_euclid(n.into()) as u64, n.into());
            trigonometry::exp(&BigRational::new(principal.into(), exponent.denom() * n))?
        }
        _ => {
            return Err(Error::bad_input(
                "That root is not read here: only square roots of rationals and roots of roots of unity are. To check \
                 a nested root, compare the squares, as in (2cos(pi/8))^2 = 2 + sqrt(2).",
            ));
        }
    };
    root.power(exponent.numer()).map(Value::Number)
}

/// An angle as a fraction of a turn.
pub fn turns(angle: &Value, function: &str) -> Result<BigRational> {
    match angle {
        Value::TimesPi(x) => {
            x.over(2).to_rational().ok_or_else(|| Error::bad_input("An angle must be a rational multiple of π."))
        }
        Value::Number(x) if x.is_zero() => Ok(BigRational::default()),
        Value::Number(x) => {
            let shown = Some(x.to_string())
                .filter(|text| text.len() < 12 && x.is_integral() && x.conductor() == 1)
                .unwrap_or("30".into());
            Err(Error::bad_input(format!(
                "That angle is in radians, and its {function} is not a cyclotomic number. For degrees, write \
                 {function}({shown}°) or {function}({shown} deg)."
            )))
        }
        other => Err(other.mismatch("an angle")),
    }
}

pub fn exp(exponent: &Value) -> Result<Value> {
    let angle = product(exponent, &Value::Number(Cyclotomic::root(-1, 4)), false)?;
    let turns = turns(&angle, "exp")
        .map_err(|_| Error::bad_input("exp is cyclotomic only at rational multiples of πi, as in exp(2*pi*i/5)."))?;
    trigonometry::exp(&turns).map(Value::Number)
}
