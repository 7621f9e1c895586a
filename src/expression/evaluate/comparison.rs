//! Comparisons: by size, or in GAP's order.

use std::cmp::Ordering;

use super::inexact::{Inexact, Recipe};
use super::value::Value;
use super::{arithmetic, surds};
use crate::cyclotomic::Cyclotomic;
use crate::error::{Error, Result};
use crate::number::Ball;
use crate::typeset::{Prose, say};

fn gap_order() -> Prose {
    say!(
        "This is GAP’s order, which goes by conductor and coefficients. By size the answer is the opposite. \
                         To compare sizes, write sqrt for Sqrt or ER, or multiply a side by 1.0."
    )
}

fn has_inexact(value: &Value) -> bool {
    value.first_inexact().is_some()
}

fn difference(a: &Value, b: &Value) -> Result<Inexact> {
    Inexact::new(Recipe::Sum(vec![a.with_pi()?, arithmetic::negative(b)?.with_pi()?]))
}

fn too_close() -> Error {
    Error::impossible(
        "The two sides agree to over 2000 digits, but digits cannot prove them equal, and one has no exact form. If one side is a single root, raise both to its power.",
    )
}

fn by_size(a: &Value, b: &Value) -> Result<Ordering> {
    for side in [a, b] {
        let is_real = match side {
            Value::Number(x) | Value::TimesPi(x) => Some(x.is_real()),
            Value::Inexact(x) => {
                x.settle(0, |value| value.im.sign().map(Ordering::is_eq))?.or_else(|| Some(surds::signs(x)?[1].is_eq()))
            }
            _ => return Err(side.mismatch("a real number to compare by size")),
        };
        if is_real != Some(true) {
            let doubt = if is_real.is_some() { "is not real" } else { "cannot be shown to be real" };
            return Err(Error::bad_input(format!(
                "One side {doubt}, so it has no size to compare. Compare abs, Re or Im of it."
            )));
        }
    }
    if let (Value::Number(x), Value::Number(y)) | (Value::TimesPi(x), Value::TimesPi(y)) = (a, b)
        && Cyclotomic::common_conductor([x, y]).is_ok()
    {
        return Ok(x.minus(y)?.real_sign());
    }
    let gap = difference(a, b)?;
    gap.settle(0, |gap| gap.re.sign())?.or_else(|| Some(surds::signs(&gap)?[0])).ok_or_else(too_close)
}

fn are_equal(a: &Value, b: &Value) -> Result<bool> {
    if matches!((a, b), (Value::Inexact(x), Value::Inexact(y)) if x.as_root().is_some() && x.as_root() == y.as_root()) {
        return Ok(true);
    } else if a == b || !has_inexact(a) && !has_inexact(b) {
        return Ok(a == b);
    }
    let is_apart = |part: &Ball| part.sign().is_some_and(Ordering::is_ne);
    let gap = difference(a, b)?;
    let by_digits = gap.settle(0, |gap| (is_apart(&gap.re) || is_apart(&gap.im)).then_some(false))?;
    by_digits.or_else(|| Some(surds::signs(&gap)? == [Ordering::Equal; 2])).ok_or_else(too_close)
}

/// The answer, and a note if it is GAP's and size would give the other.
pub fn compare(relation: &str, [a, b]: [&Value; 2], is_gaps: bool) -> Result<(bool, Option<Prose>)> {
    let holds = |order: Ordering| relation.contains(['<', '=', '>'][(order as i8 + 1) as usize]);
    if matches!(relation, "=" | "==" | "<>") {
        return Ok((are_equal(a, b)? != (relation == "<>"), None));
    } else if !is_gaps || has_inexact(a) || has_inexact(b) {
        return Ok((holds(by_size(a, b)?), None));
    }
    let answer = holds(a.cmp(b));
    Ok((answer, by_size(a, b).is_ok_and(|order| holds(order) != answer).then(gap_order)))
}
