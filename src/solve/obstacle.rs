//! Why a polygon cannot be constructed, in terms of its own n.

use crate::error::{Error, Result};
use crate::method::Method;
use crate::number::{
    Factors, LARGEST_PIERPONT_PRIME, LARGEST_POWER_OF_FIVE, LARGEST_QUINTIC_PRIME, is_constructible, is_fermat_prime,
    is_within_neusis, neusis_neighbours, next_constructible, previous_constructible,
};
use crate::typeset::{Prose, listed, say};

/// Prose that names each prime at fault, the totient, and the theorem. `n` must not be constructible.
pub fn explanation(n: u64) -> Prose {
    let factors = Factors::of(n);
    let totient = factors.totient();
    // Translators: these statements are listed after a colon, as in “Here 63 = 3² × 7: …”.
    let faults = factors.powers().iter().filter(|power| power.0 != 2).filter_map(|&(prime, exponent)| {
        if is_fermat_prime(prime) {
            (exponent > 1).then(|| say!("the Fermat prime $#prime$ occurs more than once", prime))
        } else {
            Some(say!("$#prime$ is not a Fermat prime", prime))
        }
    });
    let faults = listed(faults);
    let here = if factors.is_prime() {
        say!("The prime $#n$ is not a Fermat prime.", n)
    } else if (n - 1).is_power_of_two() && (n - 1).ilog2().is_power_of_two() {
        say!(
            "Although $#n = 2^{#power} + 1$ is a Fermat number, it equals {factors}: {faults}.",
            power = n.ilog2(),
            factors = factors.tex(),
            n,
            faults
        )
    } else {
        say!("Here $#n = #factors$: {faults}.", factors = factors.tex(), n, faults)
    };
    let totient_factors = Factors::of(totient);
    let odd = totient_factors.primes().find(|&prime| prime != 2).unwrap_or(1);
    let theorem = say!(
        "By the Gauss–Wantzel theorem, $n$ must be a power of two times distinct Fermat primes, such as $3$, $5$, $17$, $257$ and $65537$."
    );
    let degree = say!(
        r"So $\varphi(#n) = #totient = #factors$ is not a power of two. Lines and circles solve only quadratic equations, and reaching $\cos\frac{2\pi}{#n}$ takes one of degree $#odd$.",
        factors = totient_factors.tex(),
        n,
        totient,
        odd
    );
    theorem.then(here).then(degree).then(marked_ruler(n))
}

/// Of the equations on the way to the cosine. A circle solves those of degree 2, and a marked ruler those up to 5.
pub fn highest_degree(n: u64) -> u64 {
    Factors::of(Factors::of(n).totient()).primes().max().unwrap_or(1)
}

/// Whether a marked ruler would help.
fn marked_ruler(n: u64) -> Prose {
    match highest_degree(n) {
        ..=3 => say!("A ruler with two marks can trisect an angle, and so solve the cubics that this polygon needs."),
        5 => say!("A ruler with two marks can divide an angle in five, and that is enough for this polygon."),
        degree => say!(
            "No marked ruler can do it either: one use of it solves an equation of degree at most $6$, and here degree $#degree$ is in the way.",
            degree
        ),
    }
}

/// For the method `neusis`.
pub fn require_within_neusis(n: u64) -> Result<()> {
    if is_within_neusis(n) {
        return Ok(());
    }
    let method = Method::Neusis.offer();
    let nearest = listed(neusis_neighbours(n).iter().flatten());
    let nearest = say!("The nearest n that it reaches: {nearest}.", nearest);
    if highest_degree(n) > 5 {
        let headline = say!("The method “{method}” cannot reach the regular {n}-gon.", method, n);
        return Err(Error::impossible(headline.then(marked_ruler(n)).then(nearest)));
    }
    let factors = Factors::of(n);
    let mut powers = factors.powers().iter().map(|&(prime, times)| prime.pow(times));
    let prime = powers.find(|&power| !is_within_neusis(power)).unwrap_or(n);
    if highest_degree(prime) == 5 {
        let refusal = say!(
            "A marked ruler can construct the regular {n}-gon, but the method “{method}” divides in five only for primes up to {limit} and powers of 5 up to {power}, and this needs {prime}.",
            method,
            n,
            limit = LARGEST_QUINTIC_PRIME,
            power = LARGEST_POWER_OF_FIVE,
            prime
        );
        return Err(Error::over_limit(refusal.then(nearest)));
    }
    let refusal = say!(
        "A marked ruler can construct the regular {n}-gon, but the method “{method}” takes primes only up to {limit}, Fermat primes aside, and this needs {prime}.",
        method,
        n,
        limit = LARGEST_PIERPONT_PRIME,
        prime
    );
    Err(Error::over_limit(refusal.then(nearest)))
}

pub fn headline(n: u64) -> Prose {
    say!("The regular {n}-gon cannot be constructed with compass and straightedge.", n)
}

/// The constructible n on either side.
pub fn nearest(n: u64) -> Vec<u64> {
    previous_constructible(n).into_iter().chain(next_constructible(n)).collect()
}

pub fn require_constructible(n: u64) -> Result<()> {
    if is_constructible(n) {
        return Ok(());
    }
    let nearest = say!("The nearest constructible n: {nearest}.", nearest = listed(nearest(n)));
    let offer = is_within_neusis(n)
        .then(|| say!("To see that done, construct it by the method “{method}”.", method = Method::Neusis.offer()));
    Err(Error::impossible(headline(n).then(explanation(n)).then(offer.unwrap_or_default()).then(nearest)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_n_gets_its_own_reason() {
        let says = |n, phrases: &[&str]| {
            let message = require_constructible(n).unwrap_err().to_string();
            phrases.iter().for_each(|phrase| assert!(message.contains(phrase), "{message}"));
        };
        says(7, &["The prime 7 is not", "φ(7) = 6 = 2 × 3", "degree 3", "6 and 8"]);
        says(7, &["ruler with two marks", "method “neusis”. The nearest"]);
        says(31, &["degree 3", "divide an angle in five", "method “neusis”"]);
        says(43, &["degree 3", "No marked ruler", "degree 7 is in the way"]);
        says(9, &["9 = 3²", "3 occurs more than once", "φ(9) = 6"]);
        says(25, &["φ(25) = 20 = 2² × 5", "degree 5", "24 and 30"]);
        says(126, &["3 occurs more than once and 7 is not a Fermat prime"]);
        says(4_294_967_297, &["2³² + 1", "641 × 6700417", "4288266240", "4294967296"]);
    }
}
