//! The trigonometric functions and their inverses, at rational multiples of π.

use num_rational::BigRational;

use super::arithmetic;
use super::inexact::{Inexact, Recipe};
use super::value::Value;
use crate::cyclotomic::{Cyclotomic, trigonometry};
use crate::error::{Error, ErrorKind, Result};

fn quarter() -> BigRational {
    BigRational::new(1.into(), 4.into())
}

/// `name` is `cos`, `sin`, `tan`, `sec`, `csc` or `cot`.
pub fn function(name: &str, angle: &Value) -> Result<Value> {
    let turns = arithmetic::turns(angle, name)?;
    let exact = match name {
        "cos" => trigonometry::cos(&turns),
        "sin" => trigonometry::sin(&turns),
        "tan" => trigonometry::tan(&turns),
        "sec" => trigonometry::sec(&turns),
        "csc" => trigonometry::csc(&turns),
        _ => trigonometry::cot(&turns),
    };
    let refusal = match exact {
        Err(refusal) if refusal.kind() == ErrorKind::OverLimit => refusal,
        exact => return exact.map(Value::Number),
    };
    let cosine = |turns| arithmetic::real_part(&Value::Inexact(Inexact::past_limit(Recipe::Turn(turns), &refusal)?));
    let (sin, cos, one) = (cosine(quarter() - &turns)?, cosine(turns)?, Value::integer(1));
    match name {
        "cos" => Ok(cos),
        "sin" => Ok(sin),
        "tan" => arithmetic::product(&sin, &cos, true),
        "sec" => arithmetic::product(&one, &cos, true),
        "csc" => arithmetic::product(&one, &sin, true),
        _ => arithmetic::product(&cos, &sin, true),
    }
}

/// The principal angle at which the function `name` has this value.
pub fn inverse(name: &str, value: &Value) -> Result<Value> {
    let x = value.as_number()?;
    if !x.is_real() {
        return Err(value.mismatch("a real number"));
    }
    let one = Cyclotomic::integer(1);
    let arccos = |x: &Cyclotomic| {
        let (k, n) = x.plus(x)?.as_twice_cosine().ok_or_else(|| {
            Error::impossible(format!("No rational multiple of π has that {name}, and no other angle can be given."))
        })?;
        Ok::<_, Error>(BigRational::new(k.into(), n.into()))
    };
    let arctan = || {
        let square = x.times(x)?;
        let size =
            arccos(&one.minus(&square)?.times(&one.plus(&square)?.inverse()?)?)? / BigRational::from_integer(2.into());
        Ok::<_, Error>(if x.real_sign().is_lt() { -size } else { size })
    };
    let turns = match name {
        "cos" => arccos(x)?,
        "sin" => quarter() - arccos(x)?,
        "tan" => arctan()?,
        "sec" => arccos(&x.inverse()?)?,
        "csc" => quarter() - arccos(&x.inverse()?)?,
        _ if x.real_sign().is_lt() => {
            return Err(Error::bad_input(
                "Books differ on the inverse cotangent of a negative number: type atan(1/x) or pi/2 - atan(x).",
            ));
        }
        _ => quarter() - arctan()?,
    };
    arithmetic::product(&Value::Number((&turns + &turns).into()), &Value::TimesPi(one), false)
}
