//! Which polygons can be constructed: the theorem of Gauss and Wantzel.

/// The most sides that a polygon may have.
pub const MAX_SIDES: u64 = 1 << 40;

/// The next Fermat number, 2^32 + 1, is composite, and the one after is far beyond `MAX_SIDES`.
const FERMAT_PRIMES: [u64; 5] = [3, 5, 17, 257, 65537];

pub fn is_fermat_prime(p: u64) -> bool {
    FERMAT_PRIMES.contains(&p)
}

/// Whether `n` is a power of two times distinct Fermat primes.
pub fn is_constructible(n: u64) -> bool {
    FERMAT_PRIMES.iter().fold(n, |rest, &p| if rest.is_multiple_of(p) { rest / p } else { rest }).is_power_of_two()
}

/// Every constructible n from 3 to `MAX_SIDES`, in no order.
fn all() -> impl Iterator<Item = u64> {
    (0..1u32 << FERMAT_PRIMES.len())
        .map(|chosen| FERMAT_PRIMES.iter().enumerate().filter(|(i, _)| chosen >> i & 1 == 1).map(|(_, p)| p).product())
        .flat_map(|odd: u64| (0..).map(move |twos| odd << twos).take_while(|&n| n <= MAX_SIDES))
        .filter(|&n| n >= 3)
}

pub fn next_constructible(n: u64) -> Option<u64> {
    all().filter(|&other| other > n).min()
}

pub fn previous_constructible(n: u64) -> Option<u64> {
    all().filter(|&other| other < n).max()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::number::Factors;

    #[test]
    fn constructible_means_that_the_totient_is_a_power_of_two() {
        for n in (1..3000).chain([65537, 4_294_967_295, 4_294_967_297]) {
            assert_eq!(is_constructible(n), Factors::of(n).totient().is_power_of_two(), "{n}");
        }
    }

    #[test]
    fn neighbours_stop_at_the_ends() {
        assert_eq!((previous_constructible(7), next_constructible(7)), (Some(6), Some(8)));
        assert_eq!((previous_constructible(17), next_constructible(17)), (Some(16), Some(20)));
        assert_eq!((previous_constructible(3), next_constructible(MAX_SIDES)), (None, None));
    }
}
