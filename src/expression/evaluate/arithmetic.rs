//! The operators, on numbers, on multiples of π, and entry by entry on lists.

use num_rational::BigRational;

use super::inexact::{Inexact, Power, Recipe};
use super::value::{Value, not_cyclotomic};
use crate::cyclotomic::{Cyclotomic, checked_order, trigonometry};
use crate::error::{Error, ErrorKind, Result};
use crate::solve::principal_root;
use crate::typeset::say;

/// Applies a function of numbers to a number, or to every number within a list.
pub fn each(value: &Value, function: &dyn Fn(&Value) -> Result<Value>) -> Result<Value> {
    match value {
        Value::List(list) => Value::gather(&mut list.items.iter().map(|item| each(item, function))).map(Value::list),
        _ => function(value),
    }
}

pub fn negative(value: &Value) -> Result<Value> {
    each(value, &|value| match value {
        Value::TimesPi(x) => Ok(Value::TimesPi(-x)),
        Value::Inexact(_) => product(&Value::integer(-1), value, false),
        _ => Ok(Value::Number(std::ops::Neg::neg(value.as_number()?))),
    })
}

fn inexact(recipe: Recipe) -> Result<Value> {
    Inexact::new(recipe).map(Value::Inexact)
}

fn past_limit(recipe: Recipe, refusal: &Error) -> Result<Value> {
    Inexact::past_limit(recipe, refusal).map(Value::Inexact)
}

/// exp(2πi·`turns`).
pub fn root_of_unity(turns: BigRational) -> Result<Value> {
    trigonometry::exp(&turns).map(Value::Number).or_else(|refusal| past_limit(Recipe::Turn(turns), &refusal))
}

pub fn sum(terms: Vec<Value>) -> Result<Value> {
    if let Some(length) = terms.iter().filter_map(|term| Some(term.as_list().ok()?.len())).max() {
        let entry = |i: usize, term: &Value| term.as_list().map_or(Some(term), |items| items.get(i)).cloned();
        return Value::gather(&mut (0..length).map(|i| sum(terms.iter().filter_map(|term| entry(i, term)).collect())))
            .map(Value::list);
    }
    if terms.iter().any(|term| matches!(term, Value::Inexact(_))) {
        return inexact(Recipe::Sum(terms.iter().map(Value::as_inexact).collect::<Result<_>>()?));
    }
    let (mut plain, mut of_pi) = (Vec::new(), Vec::new());
    for term in terms {
        match term {
            Value::Number(x) => plain.push(x),
            Value::TimesPi(x) => of_pi.push(x),
            other => return Err(other.mismatch("a number")),
        }
    }
    if let Err(refusal) = Cyclotomic::common_conductor(&plain)
        && of_pi.is_empty()
    {
        return past_limit(Recipe::Sum(plain.into_iter().map(Inexact::from).collect()), &refusal);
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
        (Value::Inexact(_), _) | (_, Value::Inexact(_)) => {
            let factor = if divides { power(b, &Value::integer(-1))? } else { b.clone() };
            inexact(Recipe::Product([a.as_inexact()?, factor.as_inexact()?]))
        }
        (Value::Number(x), Value::Number(y)) if Cyclotomic::common_conductor([x, y]).is_err() => {
            let refusal = Cyclotomic::common_conductor([x, y]).expect_err("it has just failed");
            let factor = Inexact::new(Recipe::Power(y.clone().into(), if divides { -1 } else { 1 }))?;
            past_limit(Recipe::Product([x.clone().into(), factor]), &refusal)
        }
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

/// A fractional exponent gives the principal value.
pub fn power(base: &Value, exponent: &Value) -> Result<Value> {
    let exponent = exponent.as_rational()?;
    let root = if exponent.is_integer() { base } else { &root(base, checked_order(exponent.denom().clone())?)? };
    match root {
        Value::Inexact(_) if exponent.numer() == &1.into() => Ok(root.clone()),
        Value::Inexact(x) => Ok(match x.clone().power(exponent.numer())? {
            Power::Exact(number) => Value::Number(number),
            Power::Inexact(number) => Value::Inexact(number),
        }),
        _ => root.as_number()?.power(exponent.numer()).map(Value::Number),
    }
}

/// The power of a sum, if it can be had without first adding up.
pub fn short_power(terms: &[Value], exponent: &Value) -> Option<Value> {
    let summands: Vec<&Cyclotomic> = terms.iter().map(|term| term.as_number().ok()).collect::<Option<_>>()?;
    Cyclotomic::short_power(&summands, exponent.as_integer().ok()?.try_into().ok()?).map(Value::Number)
}

/// The principal root: exact if it is cyclotomic, and within reach.
pub fn root(radicand: &Value, index: u32) -> Result<Value> {
    let Value::Number(x) = radicand else { return inexact(Recipe::Root(radicand.as_inexact()?, index)) };
    let reason = match principal_root(x, index) {
        Ok(Some(root)) => return Ok(Value::Number(root)),
        Ok(None) => {
            say!(
                "A root in it is not a sum of roots of unity, since its field is not abelian. So it has no exact form here."
            )
        }
        // These are cyclotomic for certain, and only too large.
        Err(error) if error.kind() == ErrorKind::OverLimit && x.polar().is_some() => {
            return past_limit(Recipe::Root(x.clone().into(), index), &error);
        }
        Err(error) => say!("A root in it has no exact form here.").then(error.message().clone()),
    };
    let mut root = Inexact::new(Recipe::Root(x.clone().into(), index))?;
    root.reason = reason.into();
    Ok(Value::Inexact(root))
}

/// Whether it is an odd root of a negative number, which at school is negative.
pub fn is_real_root(radicand: &Value, index: u32) -> Result<bool> {
    let is_negative = match radicand {
        Value::Inexact(x) => {
            x.settle(0, |value| Some(value.im.sign()?.is_eq() && value.re.sign()?.is_lt()))? == Some(true)
        }
        _ => radicand.as_number().is_ok_and(|x| x.is_real() && x.real_sign().is_lt()),
    };
    Ok(is_negative && index % 2 == 1 && index > 1)
}

/// A root under a radical sign.
pub fn surd(radicand: &Value, index: u32) -> Result<Value> {
    if is_real_root(radicand, index)? { negative(&root(&negative(radicand)?, index)?) } else { root(radicand, index) }
}

pub fn conjugate(value: &Value) -> Result<Value> {
    if let Value::Inexact(x) = value {
        inexact(Recipe::Conjugate(x.clone()))
    } else {
        Ok(Value::Number(value.as_number()?.conjugate()))
    }
}

pub fn real_part(value: &Value) -> Result<Value> {
    match value {
        Value::Inexact(x) => inexact(Recipe::RealPart(x.clone())),
        _ => Ok(Value::Number(value.as_number()?.plus(conjugate(value)?.as_number()?)?.over(2))),
    }
}

pub fn imaginary_part(value: &Value) -> Result<Value> {
    match value {
        Value::Number(x) if x.is_real() => Ok(Value::integer(0)),
        _ => real_part(&product(value, &Value::Number(Cyclotomic::root(-1, 4)), false)?),
    }
}

pub fn size(value: &Value) -> Result<Value> {
    match value {
        Value::Number(x) | Value::TimesPi(x) if x.is_real() => {
            if x.real_sign().is_lt() {
                negative(value)
            } else {
                Ok(value.clone())
            }
        }
        _ => root(&real_part(&product(value, &conjugate(value)?, false)?)?, 2),
    }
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
    root_of_unity(turns)
}
