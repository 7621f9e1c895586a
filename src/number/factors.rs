//! Prime factorisation.

/// A positive integer as a product of prime powers.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Factors(Vec<(u64, u32)>);

impl Factors {
    /// Factors `n` by trial division, which takes milliseconds at 2^41. Both 0 and 1 have no factors.
    pub fn of(mut n: u64) -> Self {
        let mut powers = Vec::new();
        let mut divisor = 2;
        while divisor <= n / divisor {
            let mut exponent = 0;
            while n.is_multiple_of(divisor) {
                n /= divisor;
                exponent += 1;
            }
            if exponent > 0 {
                powers.push((divisor, exponent));
            }
            divisor += 1 + divisor % 2;
        }
        if n > 1 {
            powers.push((n, 1));
        }
        Self(powers)
    }

    /// Each prime with its exponent, smallest first.
    pub fn powers(&self) -> &[(u64, u32)] {
        &self.0
    }

    pub fn primes(&self) -> impl Iterator<Item = u64> + '_ {
        self.0.iter().map(|&(prime, _)| prime)
    }

    pub fn is_prime(&self) -> bool {
        matches!(self.0[..], [(_, 1)])
    }

    /// Euler's φ.
    pub fn totient(&self) -> u64 {
        self.0.iter().map(|&(prime, exponent)| (prime - 1) * prime.pow(exponent - 1)).product()
    }

    /// The product in TeX: `2^{3} \times 5`.
    pub fn tex(&self) -> String {
        let power = |&(prime, exponent): &(u64, u32)| match exponent {
            1 => prime.to_string(),
            _ => format!("{prime}^{{{exponent}}}"),
        };
        if self.0.is_empty() { "1".into() } else { self.0.iter().map(power).collect::<Vec<_>>().join(r" \times ") }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use num_integer::Integer;

    #[test]
    fn finds_eulers_factors_of_the_fifth_fermat_number() {
        assert_eq!(Factors::of(4_294_967_297).powers(), [(641, 1), (6_700_417, 1)]);
        assert_eq!(Factors::of(360).tex(), r"2^{3} \times 3^{2} \times 5");
    }

    #[test]
    fn the_totient_counts_the_units() {
        for n in 1..500u64 {
            assert_eq!(Factors::of(n).totient(), (1..=n).filter(|k| k.gcd(&n) == 1).count() as u64);
        }
    }
}
