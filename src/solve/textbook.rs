//! The form that a textbook would print.

use super::binnendyk;
use crate::cyclotomic::Cyclotomic;
use crate::error::Result;
use crate::number::{Factors, modular};
use crate::radical::{Formula, RadicalSum};

/// Past this degree neither form is a textbook's.
const LARGEST_FACTORED: u64 = 16;

/// `formula` tidied, or else a cosine by the rule for a sum of angles, if that has fewer radical signs.
pub fn best_form(x: &Cyclotomic, formula: Formula) -> Result<Formula> {
    let factored = by_angles(x)?.filter(|factored| factored.radical_signs() < formula.radical_signs());
    Ok(factored.unwrap_or(formula).tidied())
}

/// For a multiple of cos(2πk/n), where n is split into its largest odd prime and the rest.
fn by_angles(x: &Cyclotomic) -> Result<Option<Formula>> {
    let degree = Factors::of(x.conductor().into()).totient() / 2;
    if x.is_zero() || !degree.is_power_of_two() || degree > LARGEST_FACTORED {
        return Ok(None);
    }
    let (size, primitive) = x.split_content();
    let Some((k, n)) = primitive.as_twice_cosine() else { return Ok(None) };
    let Some((prime, rest)) = Factors::of(n.into()).primes().last().map(|p| (p as u32, n / p as u32)) else {
        return Ok(None);
    };
    if rest <= 2 || rest.is_multiple_of(prime) {
        return Ok(None);
    }
    let mut parts = Vec::new();
    for (own, other) in [(rest, prime), (prime, rest)] {
        let turns = k * modular::inverse(other.into(), own.into()).unwrap_or(0) as i64;
        parts.push(Cyclotomic::of_roots(own, [(turns, 1), (-turns, 1)]));
        parts.push(Cyclotomic::of_roots(own, [(turns, 1), (-turns, -1)]).times(&Cyclotomic::root(-1, 4))?);
    }
    let (mut arena, sums) = binnendyk::square_roots(&parts)?;
    let mut whole = RadicalSum::integer(0);
    for (pair, sign) in
        [([0, 2], 1), ([1, 3], -1)].into_iter().filter(|(pair, _)| pair.iter().all(|&i| !sums[i].is_zero()))
    {
        let [(first_size, first), (second_size, second)] = pair.map(|i| sums[i].split_content());
        // Each bracket is made positive.
        let mut factor = |sum: RadicalSum, size, part: &Cyclotomic| {
            let sign = if part.scaled(size).rough(1).x < 0.0 { -1 } else { 1 };
            (sum.times(sign).expr(&mut arena), sign)
        };
        let [(a, first_sign), (b, second_sign)] =
            [factor(first, &first_size, &parts[pair[0]]), factor(second, &second_size, &parts[pair[1]])];
        whole = whole.plus(
            &RadicalSum::of(arena.product(a, b))
                .scaled(&(first_size * second_size))
                .times(sign * first_sign * second_sign),
        );
    }
    let result = whole.scaled(&size).over(2).expr(&mut arena);
    Ok(Some(Formula::sharing(arena, Vec::new(), result)))
}
