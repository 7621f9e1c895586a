//! What a formula will cost, known before any of it is found (Binnendyk, section 6).

use crate::cyclotomic::Cyclotomic;
use crate::error::{Error, Result};
use crate::group::Units;
use crate::number::Factors;
use crate::solve::RadicalMethod;
use crate::solve::gauss;
use crate::typeset::{grouped, say};

/// Every n up to 100 is far inside both limits. The work is in bits handled: this much takes about half a minute.
const MOST_TERMS: f64 = 200_000.0;
const MOST_WORK: f64 = 2e10;

/// The prime factors of n with their repeats, smallest first.
fn prime_steps(n: u64) -> Vec<u64> {
    Factors::of(n).with_repeats()
}

/// His f(p, d): the size of a sum of p-th roots of unity that has degree d.
pub fn prime_size(degree: u64) -> f64 {
    prime_steps(degree).into_iter().map(|c| 1.0 + prime_size(c - 1) * (c - 1) as f64).product()
}

pub struct Forecast {
    /// For a prime conductor this is his formula. The expression is never larger.
    pub terms: f64,
    work: f64,
    pub suits_gauss: bool,
}

impl Forecast {
    pub fn of(x: &Cyclotomic) -> Self {
        let (units, integer) = (Units::new(x.conductor().into()), x.split_content().1);
        // The powers of one root of unity, or of two opposite ones, stay that simple.
        let is_simple = integer.polar().is_some() || integer.as_twice_cosine().is_some();
        let (mut terms, mut steps) = (1.0, Vec::new());
        for cycle in &units.cycles {
            let orbit = x.orbit_length(&units, cycle);
            let (repeated, rest): (Vec<u64>, Vec<u64>) =
                prime_steps(orbit).into_iter().partition(|&c| c == cycle.prime);
            terms *= prime_size(if repeated.is_empty() { orbit } else { cycle.prime - 1 });
            terms *= match repeated.len() {
                0 => 1.0,
                count if is_simple && units.cycles.iter().all(|other| other.prime == cycle.prime) => 2.0 + count as f64,
                _ => repeated.iter().product::<u64>() as f64,
            };
            steps.extend(
                repeated
                    .into_iter()
                    .take(if is_simple { 1 } else { usize::MAX })
                    .chain(in_order(rest))
                    .map(|c| (cycle.prime, c)),
            );
        }
        // Separating the real and imaginary parts is an extra step when it is not one of a single cycle's.
        let is_extra = !x.is_real() && !Factors::of(x.conductor().into()).is_prime();
        terms *= if is_extra { 2.0 } else { 1.0 };
        let work = if terms > MOST_TERMS { 0.0 } else { work(&steps, 1.0 + integer.growth()) };
        let suits_gauss = x.conductor() <= gauss::LARGEST_PRIME && Factors::of(x.conductor().into()).is_prime();
        Self { terms, work, suits_gauss }
    }

    pub fn check(&self) -> Result<()> {
        let terms = grouped(self.terms as u64);
        let limit = grouped(MOST_TERMS as u64);
        let reason = if self.terms >= 1e15 {
            say!(
                "The formula would need about 10^{power} terms, and the limit is {limit}.",
                power = self.terms.log10().round() as u64,
                limit
            )
        } else if self.terms > MOST_TERMS {
            say!(
                "The formula would need {terms} term, and the limit is {limit}."
                    | "The formula would need {terms} terms, and the limit is {limit}.",
                terms,
                limit
            )
        } else if self.work > MOST_WORK {
            say!(
                "The formula would need {terms} term, with integers so long that it would take {times} times the work allowed."
                    | "The formula would need {terms} terms, with integers so long that it would take {times} times the work allowed.",
                terms,
                times = grouped((self.work / MOST_WORK).ceil())
            )
        } else {
            return Ok(());
        };
        let way = if self.suits_gauss {
            say!("The method “{method}” can give one, with patience.", method = RadicalMethod::Gauss.offer())
        } else {
            say!("Every n up to 100 is within reach.")
        };
        Err(Error::over_limit(reason.then(way)))
    }
}

/// One 2 first, then the largest.
fn in_order(mut steps: Vec<u64>) -> Vec<u64> {
    steps.reverse();
    if steps.last() == Some(&2) {
        steps.rotate_right(1);
    }
    steps
}

/// The bits handled in taking these steps, each a prime of the conductor and the index of a root.
fn work(steps: &[(u64, u64)], bits: f64) -> f64 {
    let Some((&(_, c), rest)) = steps.split_first() else { return 0.0 };
    let mut primes: Vec<u64> = steps.iter().map(|step| step.0).chain([c]).collect();
    primes.dedup();
    let (width, index) = (primes.iter().product::<u64>() as f64, c as f64);
    let power_bits = (bits + index.log2() / 2.0) * index;
    let own = width * index * (bits + 400.0) + (width * power_bits).powf(1.46) / 40.0;
    // The radicands are conjugate, so together they cost little more than one.
    let under_the_root: Vec<_> =
        in_order(prime_steps(c - 1)).into_iter().map(|step| (c, step)).chain(rest.iter().copied()).collect();
    own + work(rest, bits + 1.0) + work(&under_the_root, power_bits)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reproduces_the_papers_sizes() {
        let sizes = [
            (3, 2),
            (7, 10),
            (11, 34),
            (13, 20),
            (23, 682),
            (47, 30010),
            (53, 964),
            (167, 1_784_650),
            (257, 256),
            (359, 170_926_282),
        ];
        for (p, size) in sizes {
            assert_eq!(Forecast::of(&Cyclotomic::root(1, p)).terms, f64::from(size));
        }
    }
}
