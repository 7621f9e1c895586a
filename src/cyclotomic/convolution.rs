//! Products of sums of n-th roots of unity, as polynomials modulo tⁿ − 1. Nothing here is put in the basis, where a
//! number as short as 1 + ζ has n − 1 terms.

use std::borrow::Cow;

use num_bigint::{BigInt, BigUint};
use num_traits::Signed;

use super::basis::{Polygons, Terms, collected, widest};
use crate::number::{Factors, Field, modular};

/// Past this many places, with coefficients that fit a word, a transform beats one product of integers.
const SHORTEST_TRANSFORM: u32 = 4096;

/// The same number with fewer terms, if it can be had. The p roots of a regular p-gon add up to zero, so their
/// commonest coefficient may be taken from them all.
pub fn sparse(n: u32, terms: &Terms) -> Cow<'_, Terms> {
    let mut terms = Cow::Borrowed(terms);
    for prime in Factors::of(n.into()).powers().iter().rev().map(|power| power.0 as u32) {
        if terms.len() < n as usize / 16 || terms.len() < 2 {
            break;
        }
        // Boyer and Moore's vote finds the only coefficient that can have a majority.
        let stride = n / prime;
        let mut polls = vec![(&BigInt::ZERO, 0); stride as usize];
        for (exponent, coefficient) in terms.iter() {
            let (leader, lead) = &mut polls[(exponent % stride) as usize];
            (*leader, *lead) =
                if *lead == 0 || *leader == coefficient { (coefficient, *lead + 1) } else { (*leader, *lead - 1) };
        }
        let mut votes = vec![0; stride as usize];
        // With two thirds of the vertices, it would lead by a third.
        if polls.iter().any(|poll| 3 * poll.1 >= prime) {
            for (exponent, coefficient) in terms.iter() {
                let start = (exponent % stride) as usize;
                votes[start] += u32::from(coefficient == polls[start].0);
            }
        }
        let winners = (0..).zip(polls).filter(|&(start, _)| 3 * votes[start as usize] >= 2 * prime);
        let polygons = Polygons::through(n, prime, winners.map(|(start, (leader, _))| (start, leader)));
        if !polygons.is_empty() {
            terms = Cow::Owned(polygons.taken_from(&terms));
        }
    }
    terms
}

/// The shortest arc that holds the exponents, which must be in order: where it starts, and how many places it has.
fn arc(n: u32, terms: &Terms) -> (u32, u32) {
    let before = terms.last().into_iter().chain(terms);
    let gaps = terms.iter().zip(before).map(|(term, before)| ((term.0 + n - before.0 - 1) % n, term.0));
    gaps.max().map_or((0, 1), |(gap, start)| (start, n - gap))
}

/// A factor as a polynomial: the terms on its arc.
#[derive(Clone, Copy)]
struct Factor<'a> {
    terms: &'a Terms,
    start: u32,
    places: u32,
    bits: u64,
}

impl<'a> Factor<'a> {
    fn new(n: u32, terms: &'a Terms) -> Self {
        let (start, places) = arc(n, terms);
        Self { terms, start, places, bits: widest(terms) }
    }

    /// Each coefficient with its place on the arc.
    fn placed(self, n: u32) -> impl Iterator<Item = (usize, &'a BigInt)> {
        self.terms.iter().map(move |(exponent, c)| (((exponent + n - self.start) % n) as usize, c))
    }
}

/// The factors' exponents must be in order, and so are the product's.
pub fn product(n: u32, a: &Terms, b: &Terms) -> Terms {
    let first = Factor::new(n, a);
    let second = if std::ptr::eq(a, b) { first } else { Factor::new(n, b) };
    let bits = first.bits + second.bits + u64::from(a.len().min(b.len()).max(1).ilog2()) + 2;
    let places = first.places + second.places - 1;
    if a.len() as u64 * b.len() as u64 <= 2 * u64::from(places) {
        collected(n, a.iter().flat_map(|(i, x)| b.iter().map(move |(j, y)| ((i + j) % n, x * y))).collect())
    } else if bits < 60 && places >= SHORTEST_TRANSFORM {
        by_transform(n, first, second)
    } else {
        by_long_product(n, first, second, bits.div_ceil(8) as usize)
    }
}

/// The product's coefficients must fit a word.
fn by_transform(n: u32, a: Factor, b: Factor) -> Terms {
    let (start, places) = (a.start + b.start, a.places + b.places - 1);
    let length = places.next_power_of_two() as usize;
    let (field, root) = Field::with_roots(length as u64).next().expect("the fields have no end");
    let twiddles = field.powers(root, length / 2);
    let spectrum = |factor: Factor| {
        let mut values = vec![0; length];
        factor.placed(n).for_each(|(place, coefficient)| values[place] = field.lift_big(coefficient));
        transformed(&field, &twiddles, values)
    };
    let mut values = spectrum(a);
    let second = (!std::ptr::eq(a.terms, b.terms)).then(|| spectrum(b));
    for (i, value) in values.iter_mut().enumerate() {
        *value = field.multiply(*value, second.as_ref().map_or(*value, |second| second[i]));
    }
    // Transforming twice reverses the order, and multiplies by the length.
    let scale = field.inverse(field.lift(length as u64));
    let (values, mut sums) = (transformed(&field, &twiddles, values), vec![0; n as usize]);
    for place in 0..places {
        let sum = &mut sums[((start + place) % n) as usize];
        *sum = field.add(*sum, values[(length - place as usize) & (length - 1)]);
    }
    // All n roots add up to zero, so a coefficient that most of them have is taken off while it is still a word.
    let middle = sums[sums.len() / 2];
    let common = if 2 * sums.iter().filter(|&&sum| sum == middle).count() > sums.len() { middle } else { 0 };
    let terms = (0..).zip(sums).filter(|term| term.1 != common);
    terms.map(|(e, sum)| (e, field.signed(field.multiply_difference(sum, common, scale)).into())).collect()
}

/// Each factor is a polynomial's value at 256^`width`, so that one product of integers does all the work.
fn by_long_product(n: u32, a: Factor, b: Factor, width: usize) -> Terms {
    let packed = |factor: Factor| {
        let mut halves = [vec![0; factor.places as usize * width], vec![0; factor.places as usize * width]];
        for (place, coefficient) in factor.placed(n) {
            let bytes = coefficient.magnitude().to_bytes_le();
            halves[usize::from(coefficient.is_negative())][place * width..][..bytes.len()].copy_from_slice(&bytes);
        }
        let [positive, negative] = halves.map(|bytes| BigInt::from(BigUint::from_bytes_le(&bytes)));
        positive - negative
    };
    let digits = signed_digits(&(packed(a) * packed(b)), width);
    collected(n, (a.start + b.start..).zip(digits).map(|(exponent, digit)| (exponent % n, digit)).collect())
}

/// The discrete Fourier transform, by halving. `twiddles` are the first half of the powers of a root of unity.
fn transformed(field: &Field, twiddles: &[u64], mut values: Vec<u64>) -> Vec<u64> {
    let (half, mut other) = (twiddles.len(), vec![0; values.len()]);
    for run in (0..values.len().ilog2()).map(|round| 1 << round) {
        let (low, high) = values.split_at(half);
        for (i, ((low, high), out)) in low.chunks(run).zip(high.chunks(run)).zip(other.chunks_mut(2 * run)).enumerate()
        {
            let ((sums, differences), twiddle) = (out.split_at_mut(run), twiddles[i * run]);
            for j in 0..run {
                (sums[j], differences[j]) =
                    (field.add(low[j], high[j]), field.multiply_difference(low[j], high[j], twiddle));
            }
        }
        std::mem::swap(&mut values, &mut other);
    }
    values
}

/// In base 256^`width`, from the lowest.
fn signed_digits(whole: &BigInt, width: usize) -> Vec<BigInt> {
    let mut bytes = whole.to_signed_bytes_le();
    bytes.resize((bytes.len() / width + 1) * width, if whole.is_negative() { 0xff } else { 0 });
    let mut borrowed = 0;
    let digit = |chunk: &[u8]| {
        let digit = BigInt::from_signed_bytes_le(chunk) + borrowed;
        borrowed = chunk[width - 1] >> 7;
        digit
    };
    bytes.chunks(width).map(digit).collect()
}

/// `exponent` must be at least 1. `base` should be short: in a long one, sums that are zero would grow unchecked.
pub fn power(n: u32, base: Terms, exponent: u32) -> Terms {
    let relabelled = |terms: Terms, k: u64| match k {
        1 => terms,
        _ => collected(n, terms.into_iter().map(|(e, c)| ((u64::from(e) * k % u64::from(n)) as u32, c)).collect()),
    };
    // A few terms far apart may be neighbours as powers of another root of unity.
    let gap = if let [first, second, ..] = &base[..] { u64::from(second.0 - first.0) } else { 1 };
    let closer = modular::inverse(gap, n.into()).map(|k| relabelled(base.clone(), k));
    let (base, gap) =
        closer.filter(|closer| arc(n, closer).1 < arc(n, &base).1).map_or((base, 1), |closer| (closer, gap));
    let (start, places) = arc(n, &base);
    if u64::from(places - 1) * u64::from(exponent) < n.into() {
        let polynomial = collected(n, base.into_iter().map(|(e, c)| ((e + n - start) % n, c)).collect());
        let first = (u64::from(start) * u64::from(exponent) % u64::from(n)) as u32;
        let terms = (first..).zip(by_recurrence(&polynomial, exponent)).map(|(e, c)| (e % n, c));
        return relabelled(collected(n, terms.collect()), gap);
    }
    let power = (0..exponent.ilog2()).rev().fold(base.clone(), |power, bit| {
        let square = product(n, &power, &power);
        if exponent >> bit & 1 == 1 { product(n, &square, &base) } else { square }
    });
    relabelled(power, gap)
}

/// The coefficients of Q = Pᵉ, where P has a constant term. By J. C. P. Miller's recurrence, which is P·Q′ = e·P′·Q.
fn by_recurrence(polynomial: &Terms, exponent: u32) -> Vec<BigInt> {
    let (constant, degree) = (&polynomial[0].1, polynomial[polynomial.len() - 1].0);
    let mut power = vec![constant.pow(exponent)];
    for k in 1..=degree * exponent {
        let mut sum = BigInt::ZERO;
        for (j, coefficient) in polynomial[1..].iter().take_while(|term| term.0 <= k) {
            sum += &power[(k - j) as usize] * (coefficient * (i64::from(j * exponent + j) - i64::from(k)));
        }
        power.push(sum / (constant * k));
    }
    power
}

#[cfg(test)]
mod tests {
    use super::super::Cyclotomic;
    use num_bigint::BigInt;

    #[test]
    fn a_sparse_power_has_the_binomial_coefficients() {
        for step in [1, 30_000] {
            let power = Cyclotomic::of_roots(65537, [(0, 1), (step, 1)]).power(&300.into()).unwrap();
            let binomials =
                (0..=300u32).map(|k| (k * step as u32 % 65537, num_integer::binomial(BigInt::from(300), k.into())));
            assert_eq!(power, Cyclotomic::new(65537, binomials.collect(), 1.into()));
        }
    }

    #[test]
    fn a_gauss_sum_squares_to_its_prime() {
        let sum = Cyclotomic::of_roots(4099, (0..4099).map(|k| (k * k, 1)));
        assert_eq!(sum.times(&sum), Ok(Cyclotomic::integer(-4099)));
    }

    #[test]
    fn the_transform_agrees_with_one_long_product() {
        let [a, b] = [3, 5].map(|seed| Cyclotomic::of_roots(4099, (0..4099).map(|k| (k, k * k * seed % 19 - 9))));
        let large = Cyclotomic::integer(BigInt::from(1) << 70);
        assert_eq!(a.times(&b).unwrap().times(&large), a.times(&large).unwrap().times(&b));
    }
}
