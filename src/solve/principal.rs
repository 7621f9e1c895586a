//! The principal root of a cyclotomic number, exactly.

use num_rational::BigRational;
use num_traits::Pow;

use super::branch::Branch;
use crate::cyclotomic::{Cyclotomic, quadratic, root, trigonometry};
use crate::error::Result;
use crate::number::{Factors, modular};

/// `None` if it is not cyclotomic.
pub fn principal_root(x: &Cyclotomic, index: u32) -> Result<Option<Cyclotomic>> {
    if x.is_zero() {
        return Ok(Some(x.clone()));
    } else if let Some((size, k, n)) = x.polar() {
        let turns = BigRational::new(
            modular::centred(k.rem_euclid(n.into()) as u64, n.into()).into(),
            (u64::from(n) * u64::from(index)).into(),
        );
        return root_of_positive(&size, index)?.map(|root| root.times(&trigonometry::exp(&turns)?)).transpose();
    }
    // If a power of the root is not cyclotomic, neither is the root.
    let Some(p) = Factors::of(index.into()).primes().next().map(|p| p as u32) else { return Ok(Some(x.clone())) };
    let Some(any) = root::any_root(x, p)? else { return Ok(None) };
    let whole_steps = Branch::of(&any, p)?.half_steps / 2;
    principal_root(&any.times(&Cyclotomic::root(-i64::from(whole_steps), p))?, index / p)
}

/// A real root of a rational is cyclotomic only if its square is rational.
fn root_of_positive(size: &BigRational, index: u32) -> Result<Option<Cyclotomic>> {
    let half = if index.is_multiple_of(2) { index / 2 } else { index };
    let root = BigRational::new_raw(size.numer().nth_root(half), size.denom().nth_root(half));
    match Pow::pow(&root, half) == *size {
        false => Ok(None),
        true if half < index => quadratic::sqrt(&root).map(Some),
        true => Ok(Some(root.into())),
    }
}
