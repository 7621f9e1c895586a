//! Minimal polynomials: primitive, with integer coefficients and a positive leading one.

mod cosine;
pub mod gurtas;

use num_integer::Integer;

#[cfg(feature = "web")]
pub use cosine::check_cosine;
pub use cosine::of_twice_cosine;

use super::product::log2;
use super::{Cyclotomic, Polynomial};
use crate::error::{Error, Result};
use crate::group::FixedField;
use crate::number::{Field, Remainders};
use crate::typeset::{grouped, say};

/// The most products modulo a prime: about ten seconds of them.
const MOST_WORK: u64 = 6_000_000_000;

/// `progress` hears what fraction is done.
pub fn polynomial(x: &Cyclotomic, progress: &dyn Fn(f64)) -> Result<Polynomial> {
    if let Some(rational) = x.to_rational() {
        return Ok(Polynomial(vec![-rational.numer(), rational.denom().clone()]));
    }
    let (content, integer) = x.split_content();
    let monic = if let Some((_, k, n)) = integer.polar() {
        Polynomial(
            cosine::cyclotomic_polynomial((n / (k.gcd(&n.into()) as u32)).into()).into_iter().map(Into::into).collect(),
        )
    } else if let Some((_, n)) = integer.as_twice_cosine() {
        of_twice_cosine(n.into())?
    } else {
        by_conjugates(&integer, progress)?
    };
    let (degree, growth) =
        (monic.degree() as f64, log2(content.numer().magnitude()) + log2(content.denom().magnitude()));
    cosine::check_digits(monic.degree() as u64, (degree * degree * growth * 0.15) as u64)?;
    Ok(monic.with_roots_scaled(&content))
}

/// The minimal polynomial of the period that generates a field. The limits keep a whole lattice of them quick.
pub fn of_field(field: &FixedField) -> Result<Polynomial> {
    const LARGEST_DEGREE: u64 = 256;
    const LARGEST_CONDUCTOR: u64 = 1 << 17;
    if field.degree > LARGEST_DEGREE || field.conductor > LARGEST_CONDUCTOR {
        return Err(Error::over_limit(say!(
            "The lattice gives polynomials up to degree {most_degree} and conductor {most_conductor}. This field has degree {degree} and conductor {conductor}.",
            most_degree = LARGEST_DEGREE,
            most_conductor = grouped(LARGEST_CONDUCTOR),
            degree = grouped(field.degree),
            conductor = grouped(field.conductor)
        )));
    }
    let terms = field.exponents(field.terms as usize).into_iter().map(|exponent| (exponent as i64, 1));
    polynomial(&Cyclotomic::of_roots(field.conductor as u32, terms), &|_| ())
}

/// The product of x − c over the conjugates c of an algebraic integer, multiplied out in prime fields.
fn by_conjugates(x: &Cyclotomic, progress: &dyn Fn(f64)) -> Result<Polynomial> {
    let (conjugators, n) = (x.conjugators(), u64::from(x.conductor));
    let (degree, terms) = (conjugators.len() as u64, x.terms.len() as u64);
    // No coefficient exceeds the product of all the 1 + |c|. The spare bit for each covers the rounding in `growth`.
    let fields = Remainders::fields_for((degree as f64 * (x.growth() + 1.001)).ceil() as u64 + 1) as u64;
    let work = fields.saturating_mul(n + degree * (terms + degree / 2 + fields));
    if work > MOST_WORK {
        return Err(Error::over_limit(say!("The minimal polynomial is too large: it has degree {degree}, and coefficients of up to {digits} digit." | "The minimal polynomial is too large: it has degree {degree}, and coefficients of up to {digits} digits.", digits = grouped(fields * 18), degree = grouped(degree))
.then(say!("Finding it would take {times} times the work that is allowed." | "Finding it would take {times} times the work that is allowed.", times = grouped(work.div_ceil(MOST_WORK))))));
    }
    let (mut remainders, mut images) = (Remainders::default(), vec![Vec::new(); degree as usize + 1]);
    for (done, (field, root)) in (0..fields).zip(Field::with_roots(n)) {
        progress(done as f64 / fields as f64);
        let powers = field.powers(root, n as usize);
        let terms: Vec<(u64, u64)> =
            x.terms.iter().map(|(exponent, c)| (u64::from(*exponent), field.lift_big(c))).collect();
        let mut product = vec![field.lift(1)];
        for &k in &conjugators {
            let term = |sum, &(exponent, c): &(u64, u64)| {
                field.add(sum, field.multiply(c, powers[(exponent * u64::from(k) % n) as usize]))
            };
            let (conjugate, mut lower) = (terms.iter().fold(0, term), 0);
            product.push(0);
            for coefficient in &mut product {
                (*coefficient, lower) = (field.subtract(lower, field.multiply(*coefficient, conjugate)), *coefficient);
            }
        }
        images.iter_mut().zip(product).for_each(|(images, image)| images.push(image));
        remainders.push(field);
    }
    Ok(Polynomial(images.iter().map(|images| remainders.integer(images)).collect()))
}

#[cfg(test)]
mod tests {
    use super::super::random::cyclotomic;
    use super::*;
    use proptest::prelude::*;

    proptest! {
        #![proptest_config(crate::seeded(150))]

        #[test]
        fn a_number_is_a_root_of_its_polynomial(x in cyclotomic(40)) {
            let minimal = polynomial(&x, &|_| ())?;
            let horner = |sum: Cyclotomic, c: &num_bigint::BigInt| sum.times(&x)?.plus(&Cyclotomic::integer(c.clone()));
            prop_assert!(minimal.0.iter().rev().try_fold(Cyclotomic::integer(0), horner)?.is_zero());
            prop_assert_eq!(minimal.degree(), x.conjugators().len());
        }
    }

    #[test]
    fn three_routes_agree_on_every_cosine() {
        for n in 3..=330 {
            let fast = of_twice_cosine(n.into()).unwrap();
            assert_eq!(fast, gurtas::Working::new(n.into(), usize::MAX).twice_cosine_polynomial(), "{n}");
            assert_eq!(fast, by_conjugates(&Cyclotomic::of_roots(n, [(1, 1), (-1, 1)]), &|_| ()).unwrap(), "{n}");
        }
    }
}
