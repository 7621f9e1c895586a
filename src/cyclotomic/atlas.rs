//! The irrationalities of the ATLAS of Finite Groups, as GAP 4 defines them.

use super::Cyclotomic;
use crate::error::{Error, Result};
use crate::number::{Factors, modular};

/// (1/k) Σ ζ^(j^k) over j from 1 to n − 1: `EB` to `EH`, for k from 2 to 8.
pub fn power_sum(n: u32, k: u32) -> Result<Cyclotomic> {
    if n % k != 1 {
        return Err(Error::bad_input(format!(
            "This irrationality is undefined unless n is 1 modulo {k}, and {n} is not."
        )));
    }
    let sum = Cyclotomic::of_roots(n, (1..n).map(|j| (modular::power(j.into(), k.into(), n.into()) as i64, 1))).over(k);
    let undefined =
        || Error::bad_input(format!("This irrationality is undefined for {n}: it would not be an algebraic integer."));
    Some(sum).filter(Cyclotomic::is_integral).ok_or_else(undefined)
}

/// Number `skipped` + 1 among 1, −1, 2, −2, … that has order `k` modulo n. GAP knows the orders 2 to 8.
pub fn nk(n: u32, k: u32, skipped: u32) -> Option<i64> {
    if n <= 2 || !(2..=8).contains(&k) {
        return None;
    }
    let (n, k, factors) = (u64::from(n), u64::from(k), Factors::of(k.into()));
    let has_order = |candidate: &i64| {
        let power = |exponent| modular::power(candidate.rem_euclid(n as i64) as u64, exponent, n);
        power(k) == 1 && factors.primes().all(|p| power(k / p) != 1)
    };
    // The sequence repeats, shifted by n, so one round is enough.
    let round: Vec<i64> = (1..=n as i64).flat_map(|size| [size, -size]).filter(has_order).collect();
    let (laps, place) =
        (skipped as usize).checked_div(round.len()).map(|laps| (laps, skipped as usize % round.len()))?;
    Some(round[place] + round[place].signum() * laps as i64 * n as i64)
}

/// The sum of ζ^(m^j) over j below k, for m = `nk`(n, k, skipped): `EY` to `ES`. With alternating signs: `EM` to `EJ`.
pub fn orbit_sum(n: u32, k: u32, skipped: u32, alternating: bool) -> Option<Cyclotomic> {
    let m = nk(n, k, skipped)?.rem_euclid(n.into()) as u64;
    let term = |j: u32| (modular::power(m, j.into(), n.into()) as i64, if alternating && j % 2 == 1 { -1 } else { 1 });
    Some(Cyclotomic::of_roots(n, (0..k).map(term)))
}
