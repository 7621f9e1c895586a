//! The value of a tree.

use num_rational::BigRational;
use num_traits::{One, ToPrimitive, Zero};

use super::syntax::{Form, Tree};
use crate::error::{Error, Result};

const MOST_BITS: u64 = 1 << 16;

pub fn rational(tree: &Tree) -> Result<BigRational> {
    let inverse = |x: BigRational| {
        if x.is_zero() { Err(Error::bad_input("Division by zero is undefined.")) } else { Ok(x.recip()) }
    };
    match &tree.form {
        Form::Number(number) => Ok(number.clone()),
        Form::Sum(terms) => terms.iter().map(|(minus, term)| rational(term).map(|x| if *minus { -x } else { x })).sum(),
        Form::Product(factors) => {
            factors.iter().map(|(over, f)| if *over { inverse(rational(f)?) } else { rational(f) }).product()
        }
        Form::Power(pair) => {
            let (base, exponent) = (rational(&pair[0])?, rational(&pair[1])?);
            let bits = base.numer().bits() + base.denom().bits();
            match exponent.to_i32().filter(|e| u64::from(e.unsigned_abs()) * bits < MOST_BITS) {
                _ if !exponent.denom().is_one() => Err(Error::bad_input("An exponent must be a whole number.")),
                Some(exponent) if exponent < 0 => Ok(inverse(base)?.pow(-exponent)),
                Some(exponent) => Ok(base.pow(exponent)),
                None => Err(Error::over_limit("The power is too large.")),
            }
        }
        _ => Err(Error::bad_input("Only whole numbers, + − × / and ^ can be used here.")),
    }
}
