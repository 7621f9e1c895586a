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

/// The primes 2^a·3^b + 1, with b > 0, that the marked ruler is compiled for. The next is 1153.
const PIERPONT_PRIMES: [u64; 13] = [7, 13, 19, 37, 73, 97, 109, 163, 193, 433, 487, 577, 769];
pub const LARGEST_PIERPONT_PRIME: u64 = PIERPONT_PRIMES[PIERPONT_PRIMES.len() - 1];

/// The primes 2^a·3^b·5 + 1 that it is compiled for. The next with a quintic is 101.
const QUINTIC_PRIMES: [u64; 4] = [11, 31, 41, 61];
pub const LARGEST_QUINTIC_PRIME: u64 = QUINTIC_PRIMES[QUINTIC_PRIMES.len() - 1];
pub const LARGEST_POWER_OF_FIVE: u64 = 125;

/// Whether the method `neusis` reaches `n`: powers of two, three and five, times distinct primes of the three lists.
pub fn is_within_neusis(n: u64) -> bool {
    let factors = PIERPONT_PRIMES.iter().chain(&QUINTIC_PRIMES).chain(&[5; LARGEST_POWER_OF_FIVE.ilog(5) as usize - 1]);
    let mut rest = factors.fold(n, |rest, &p| if rest.is_multiple_of(p) { rest / p } else { rest });
    while rest > 0 && rest.is_multiple_of(3) {
        rest /= 3;
    }
    is_constructible(rest)
}

/// The nearest n below and above that the method `neusis` reaches.
pub fn neusis_neighbours(n: u64) -> [Option<u64>; 2] {
    let threes = std::iter::successors(Some(1), |power| Some(3 * power));
    let mut odd: Vec<u64> = threes.take_while(|&power| power <= MAX_SIDES).collect();
    let fives = [5, 25, LARGEST_POWER_OF_FIVE].map(|power| odd.iter().map(move |other| other * power));
    odd.extend(fives.into_iter().flatten().filter(|&product| product <= MAX_SIDES).collect::<Vec<_>>());
    for prime in FERMAT_PRIMES[2..].iter().chain(&PIERPONT_PRIMES).chain(&QUINTIC_PRIMES) {
        odd.extend(odd.iter().map(|other| other * prime).filter(|&product| product <= MAX_SIDES).collect::<Vec<_>>());
    }
    let below = odd.iter().filter(|&&odd| odd < n).map(|odd| odd << ((n - 1) / odd).ilog2());
    let above = odd.iter().map(|odd| odd * (n / odd + 1).next_power_of_two());
    [below.filter(|&other| other >= 3).max(), above.filter(|&other| other <= MAX_SIDES).min()]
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
    fn the_marked_ruler_reaches_the_totients_of_twos_threes_and_fives() {
        let reached: Vec<u64> = (3..1153).filter(|&n| is_within_neusis(n)).collect();
        let is_smooth = |n: &u64| Factors::of(Factors::of(*n).totient()).primes().all(|prime| prime <= 5);
        let is_over_limit = |n: &u64| n.is_multiple_of(625) || Factors::of(*n).primes().any(|p| p > 100 && p % 5 == 1);
        assert_eq!(reached, (3..1153).filter(|n| is_smooth(n) && !is_over_limit(n)).collect::<Vec<_>>());
        assert_eq!(reached.partition_point(|&n| n <= 100), 78);
        for near in reached.windows(3).take(70) {
            assert_eq!(neusis_neighbours(near[1]), [Some(near[0]), Some(near[2])]);
        }
        assert_eq!((neusis_neighbours(3)[0], neusis_neighbours(MAX_SIDES)[1]), (None, None));
    }

    #[test]
    fn neighbours_stop_at_the_ends() {
        assert_eq!((previous_constructible(7), next_constructible(7)), (Some(6), Some(8)));
        assert_eq!((previous_constructible(17), next_constructible(17)), (Some(16), Some(20)));
        assert_eq!((previous_constructible(3), next_constructible(MAX_SIDES)), (None, None));
    }
}
