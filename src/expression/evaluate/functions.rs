//! The functions, by name.

use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{Signed, ToPrimitive};

use super::angles;
use super::arithmetic::{self, each};
use super::value::Value;
use crate::cyclotomic::galois_matrix::{Family, GaloisMatrix, Row};
use crate::cyclotomic::quadratic::{self, Surd};
use crate::cyclotomic::{Cyclotomic, atlas, checked_order, zumbroich_base};
use crate::error::{Error, Result, nearest, quoted};

pub const INVERSES: &str = "acos asin atan asec acsc acot arccos arcsin arctan arcsec arccsc arccot arctg";

/// Each name with its least and greatest number of arguments. Letter case is free, except in `E`.
const SIGNATURES: [(&str, usize, usize); 9] = [
    ("abs AbsoluteValue cbrt CubeRoot ζ tg cosec ctg sen", 1, 1),
    (INVERSES, 1, 1),
    ("sqrtn root surd real_root Rational", 2, 2),
    ("NK", 3, 3),
    ("Add", 1, usize::MAX),
    (
        "E IsCyc IsCycInt Int IntCyc RoundCyc Conductor NofCyc COEFFSCYC ComplexConjugate Conjugate conj StarCyc Quadratic",
        1,
        1,
    ),
    (
        "GaloisMat RationalizedMat RealPart Re ImaginaryPart Im EB EC ED EE EF EG EH EI ER sqrt exp cos sin tan sec csc cot",
        1,
        1,
    ),
    ("CoeffsCyc ZumbroichBase GaloisCyc", 2, 2),
    ("EJ EK EL EM ES ET EU EV EW EX EY Decimal N", 1, 2),
];

/// The function's own spelling, and the numbers of arguments that it takes.
pub fn lookup(name: &str) -> Option<(&'static str, usize, usize)> {
    let all = SIGNATURES.iter().flat_map(|&(names, least, most)| names.split(' ').map(move |n| (n, least, most)));
    all.clone()
        .find(|entry| entry.0 == name)
        .or_else(|| all.filter(|entry| entry.0.len() > 1).find(|entry| entry.0.eq_ignore_ascii_case(name)))
}

/// Whether GAP has a function of just this spelling for cyclotomic numbers.
pub fn is_gaps(name: &str) -> bool {
    let is_borrowed = ["CubeRoot", "Re", "Im", "Conjugate", "Decimal", "N", "Rational", "Add"].contains(&name);
    name == "Sqrt"
        || name.starts_with(|c: char| c.is_ascii_uppercase())
            && !is_borrowed
            && lookup(name).is_some_and(|found| found.0 == name)
}

/// Whether it may be written as in `sin 30°`.
pub fn takes_bare_argument(name: &str) -> bool {
    "cos sin tan sec csc cot tg cosec ctg sen sqrt exp abs conj Re Im"
        .split(' ')
        .chain(INVERSES.split(' '))
        .any(|own| own == name || own.len() > 2 && own.eq_ignore_ascii_case(name))
}

pub fn unknown(name: &str) -> Error {
    let hint = match SIGNATURES
        .iter()
        .flat_map(|entry| entry.0.split(' '))
        .find(|known| known.len() > 2 && name.starts_with(known))
    {
        Some(known) => format!(" A function’s argument goes in brackets: {known}(…)."),
        None if ["zeta", "cis"].contains(&name) => " For a root of unity, type ζ(5) or exp(2*pi*i/5).".into(),
        None if ["log", "ln"].iter().any(|start| name.starts_with(start)) => " Logarithms are not offered.".into(),
        None if name.len() == 2 && name.chars().all(|c| c.is_ascii_alphabetic()) => {
            format!(
                " For a product, type {}*{}. For a variable, type its name, then := and its value.",
                &name[..1],
                &name[1..]
            )
        }
        None => match nearest(name, SIGNATURES.iter().flat_map(|entry| entry.0.split(' ')).chain(["pi"]))
            .filter(|_| name.len() > 2)
        {
            Some(near) => format!(" The nearest is {near}."),
            None => " To make it a variable, type its name, then := and its value.".into(),
        },
    };
    Error::bad_input(format!("The name {} is not known.{hint}", quoted(name)))
}

/// The order of a root of unity.
fn order(value: &Value) -> Result<u32> {
    checked_order(
        value.as_integer().ok().filter(Signed::is_positive).ok_or_else(|| value.mismatch("a positive integer"))?,
    )
}

pub fn call(name: &str, arguments: &[Value]) -> Result<Value> {
    let (name, least, most) = lookup(name).ok_or_else(|| unknown(name))?;
    if !(least..=most).contains(&arguments.len()) {
        let wanted = match least {
            _ if least != most => format!("{least} or {most} arguments"),
            1 => "1 argument".into(),
            _ => format!("{least} arguments"),
        };
        return Err(Error::bad_input(format!("{name} takes {wanted}, not {}.", arguments.len())));
    }
    let (first, last) = (&arguments[0], &arguments[arguments.len() - 1]);
    let optional = |least, default| arguments.get(1).map_or(Ok(default), |value| value.as_count(least));
    let on_numbers = |function: &dyn Fn(&Cyclotomic) -> Result<Cyclotomic>| {
        each(first, &|x| function(x.as_number()?).map(Value::Number))
    };

    let letter = u32::from(name.as_bytes()[name.len() - 1]);
    Ok(match name {
        "E" | "ζ" => {
            let order = first.as_integer().ok().filter(Signed::is_positive);
            arithmetic::root_of_unity(BigRational::new(
                1.into(),
                order.ok_or_else(|| first.mismatch("a positive integer"))?,
            ))?
        }
        "IsCyc" | "IsCycInt" if matches!(first, Value::Inexact(_)) => return Err(first.mismatch("a number")),
        "IsCyc" => first.as_number().is_ok().into(),
        "IsCycInt" => first.as_number().is_ok_and(Cyclotomic::is_integral).into(),
        "Int" | "IntCyc" | "RoundCyc" => on_numbers(&|x| Ok(x.rounded(name == "RoundCyc")))?,
        "Conductor" | "NofCyc" => Value::integer(conductor(first)?),
        "COEFFSCYC" | "CoeffsCyc" => {
            let n = arguments.get(1).map_or(Ok(first.as_number()?.conductor()), order)?;
            first
                .as_number()?
                .coefficients(n)
                .map(|all| Value::list(all.into_iter().map(|c| Value::Number(c.into()))))
                .into()
        }
        "ZumbroichBase" => match (order(first)?, order(last)?) {
            (n, m) if n.is_multiple_of(m) => Value::list(zumbroich_base(n, m).into_iter().map(Value::integer)),
            (n, m) => {
                return Err(Error::bad_input(format!("ZumbroichBase needs a divisor of {n}, and {m} is not one.")));
            }
        },
        "GaloisCyc" => {
            let k = last.as_integer()?;
            on_numbers(&|x| Ok(x.galois(k.mod_floor(&x.conductor().into()).to_i64().unwrap_or(1))))?
        }
        "ComplexConjugate" | "Conjugate" | "conj" => each(first, &arithmetic::conjugate)?,
        "RealPart" | "Re" => each(first, &arithmetic::real_part)?,
        "ImaginaryPart" | "Im" => each(first, &arithmetic::imaginary_part)?,
        "StarCyc" => quadratic::star(first.as_number()?).map(Value::Number).into(),
        "Quadratic" => first.as_number().ok().filter(|x| x.is_integral()).and_then(Surd::of).map(surd_record).into(),
        "GaloisMat" => galois_record(GaloisMatrix::new(matrix(first)?)?),
        "RationalizedMat" => matrix_value(GaloisMatrix::new(matrix(first)?)?.rationalized()?),
        "NK" => atlas::nk(order(first)?, arguments[1].as_count(0)?, last.as_count(0)?).map(Value::integer).into(),
        "EB" | "EC" | "ED" | "EE" | "EF" | "EG" | "EH" => {
            Value::Number(atlas::power_sum(order(first)?, letter - u32::from(b'B') + 2)?)
        }
        "EJ" | "EK" | "EL" | "EM" => {
            atlas::orbit_sum(order(first)?, 2 * (u32::from(b'M') - letter + 1), optional(0, 0)?, true)
                .map(Value::Number)
                .into()
        }
        "ER" => Value::Number(quadratic::sqrt(&first.as_rational()?)?),
        "EI" => Value::Number(quadratic::sqrt(&-first.as_rational()?)?.scaled(&first.as_rational()?.signum())),
        "sqrt" => arithmetic::root(first, 2)?,
        "sqrtn" | "root" => arithmetic::root(first, order(last)?)?,
        "surd" | "real_root" => arithmetic::surd(first, order(last)?)?,
        "cbrt" | "CubeRoot" => arithmetic::surd(first, 3)?,
        "abs" | "AbsoluteValue" => each(first, &arithmetic::size)?,
        "Rational" => arithmetic::product(first, last, true)?,
        "Add" => arithmetic::sum(arguments.into())?,
        "exp" => arithmetic::exp(first)?,
        "cos" | "sin" | "tan" | "sec" | "csc" | "cot" | "tg" | "cosec" | "ctg" | "sen" => {
            each(first, &|angle| angles::function(usual_name(name), angle))?
        }
        _ if INVERSES.split(' ').any(|own| own == name) => {
            each(first, &|x| angles::inverse(usual_name(name.strip_prefix("arc").unwrap_or(&name[1..])), x))?
        }
        "Decimal" | "N" => decimals(first, optional(1, 20)?)?,
        _ => atlas::orbit_sum(order(first)?, u32::from(b'Y') - letter + 2, optional(0, 0)?, false)
            .map(Value::Number)
            .into(),
    })
}

fn usual_name(function: &str) -> &str {
    match function {
        "tg" => "tan",
        "sen" => "sin",
        "cosec" => "csc",
        "ctg" => "cot",
        _ => function,
    }
}

/// Whether the call gives the real root of a negative number.
pub fn takes_real_root(name: &str, arguments: &[Value]) -> bool {
    let index = match (lookup(name).map(|entry| entry.0), arguments) {
        (Some("cbrt" | "CubeRoot"), [_]) => Ok(3),
        (Some("surd" | "real_root"), [_, index]) => order(index),
        _ => return false,
    };
    index.and_then(|index| arithmetic::is_real_root(&arguments[0], index)) == Ok(true)
}

/// Every number in the value as a decimal.
pub fn decimals(value: &Value, digits: u32) -> Result<Value> {
    each(value, &|item| match item {
        Value::Number(x) => x.decimal(digits).map(Value::Word),
        Value::Inexact(_) | Value::TimesPi(_) => item.with_pi()?.decimal(digits).map(Value::Word),
        _ => Ok(item.clone()),
    })
}

fn conductor(value: &Value) -> Result<num_bigint::BigInt> {
    match value {
        Value::List(list) => {
            list.items.iter().try_fold(1.into(), |n: num_bigint::BigInt, item| Ok(n.lcm(&conductor(item)?)))
        }
        _ => Ok(value.as_number()?.conductor().into()),
    }
}

fn record<const N: usize>(components: [(&str, Value); N]) -> Value {
    Value::record(components.into_iter().map(|(name, value)| (name.into(), value)).collect())
}

fn surd_record(surd: Surd) -> Value {
    let (atlas, display) = (Value::Text(surd.atlas()), Value::Text(surd.display()));
    let [a, b, d, root] = [surd.a, surd.b, surd.d, surd.root.into()].map(Value::integer);
    record([("ATLAS", atlas), ("a", a), ("b", b), ("d", d), ("display", display), ("root", root)])
}

fn matrix(value: &Value) -> Result<Vec<Row>> {
    let row = |row: &Value| row.as_list()?.iter().map(|entry| entry.as_number().cloned()).collect();
    let rows: Vec<Row> = value.as_list()?.iter().map(row).collect::<Result<_>>()?;
    match rows.first().map(Vec::len) {
        Some(width @ 1..) if rows.iter().all(|row| row.len() == width) => Ok(rows),
        _ => Err(Error::bad_input(
            "A matrix is a list of rows that all have the same length, such as [[1, E(3)], [1, E(4)]].",
        )),
    }
}

fn matrix_value(rows: Vec<Row>) -> Value {
    Value::list(rows.into_iter().map(|row| Value::list(row.into_iter().map(Value::Number))))
}

fn galois_record(matrix: GaloisMatrix) -> Value {
    let mut repeats = 0;
    let families = Value::list(matrix.families.iter().map(|family| match family {
        Family::Rational => Value::integer(1),
        Family::Follower => Value::integer(0),
        Family::Leader(members) => Value::list([
            Value::list(members.iter().map(|member| Value::integer(member.0 + 1))),
            Value::list(members.iter().map(|member| Value::integer(member.1))),
        ]),
        Family::Repeat => {
            repeats += 1;
            Value::Word(format!("Unknown({repeats})"))
        }
    }));
    let mut generators: Vec<Value> =
        matrix.generators.into_iter().map(Value::permutation).chain([Value::permutation(Vec::new())]).collect();
    generators.sort();
    generators.dedup();
    // The identity sorts first, and is listed only when it is alone.
    let generators = Value::list(generators.split_off(usize::from(generators.len() > 1)));
    record([("galoisfams", families), ("generators", generators), ("mat", matrix_value(matrix.rows))])
}
