//! Products of sums of n-th roots of unity, as polynomials modulo tⁿ − 1. Nothing here is put in the basis, where a
//! number as short as 1 + ζ has n − 1 terms.

use num_bigint::{BigInt, BigUint};
use num_traits::{Signed, Zero};

use super::basis::{Terms, collected};
use crate::number::{Factors, Field, modular};

/// Past this many places, with coefficients that fit a word, a transform beats one product of integers.
const SHORTEST_TRANSFORM: u32 = 4096;

/// The same number with fewer terms, if it can be had. The p roots of a regular p-gon add up to zero, so their
/// commonest coefficient may be taken from them all.
pub fn sparse(n: u32, terms: Terms) -> Terms {
    if terms.len() < n as usize / 16 || terms.len() < 2 {
        return terms;
    }
    let (mut dense, primes) = (vec![BigInt::ZERO; n as usize], Factors::of(n.into()).primes().collect::<Vec<_>>());
    terms.into_iter().for_each(|(exponent, coefficient)| dense[exponent as usize] = coefficient);
    for prime in primes.into_iter().rev().map(|prime| prime as usize) {
        let stride = n as usize / prime;
        for start in 0..stride {
            // Boyer and Moore's vote finds the only value that can have a majority.
            let polygon = || dense[start..].iter().step_by(stride);
            let vote =
                |(leader, lead), next| if lead == 0 || next == leader { (next, lead + 1) } else { (leader, lead - 1) };
            let leader = polygon().fold((&dense[start], 0), vote).0.clone();
            if !leader.is_zero() && 3 * polygon().filter(|&own| *own == leader).count() >= 2 * prime {
                dense[start..].iter_mut().step_by(stride).for_each(|coefficient| *coefficient -= &leader);
            }
        }
    }
    (0..).zip(dense).filter(|term| !term.1.is_zero()).collect()
}

fn widest(terms: &Terms) -> u64 {
    terms.iter().map(|term| term.1.bits()).max().unwrap_or(0)
}

/// The shortest arc that holds the exponents, which must be in order: where it starts, and how many places it has.
fn arc(n: u32, terms: &Terms) -> (u32, u32) {
    let before = terms.last().into_iter().chain(terms);
    let gaps = terms.iter().zip(before).map(|(term, before)| ((term.0 + n - before.0 - 1) % n, term.0));
    gaps.max().map_or((0, 1), |(gap, start)| (start, n - gap))
}

/// The factors' exponents must be in order, and so are the product's.
pub fn product(n: u32, a: &Terms, b: &Terms) -> Terms {
    let (arcs, bits) =
        ([arc(n, a), arc(n, b)], widest(a) + widest(b) + u64::from(a.len().min(b.len()).max(1).ilog2()) + 2);
    let (start, places) = (arcs[0].0 + arcs[1].0, arcs[0].1 + arcs[1].1 - 1);
    if a.len() as u64 * b.len() as u64 <= 2 * u64::from(places) {
        return collected(n, a.iter().flat_map(|(i, x)| b.iter().map(move |(j, y)| ((i + j) % n, x * y))).collect());
    }
    let placed = |terms, (start, _): (u32, u32)| {
        <&Terms>::into_iter(terms).map(move |(exponent, c)| (((exponent + n - start) % n) as usize, c))
    };
    let is_square = std::ptr::eq(a, b);
    if bits < 60 && places >= SHORTEST_TRANSFORM {
        let length = places.next_power_of_two() as usize;
        let (field, root) = Field::with_roots(length as u64).next().expect("the fields have no end");
        let twiddles = field.powers(root, length / 2);
        let spectrum = |terms, arc| {
            let mut values = vec![0; length];
            placed(terms, arc).for_each(|(place, coefficient)| values[place] = field.lift_big(coefficient));
            transformed(&field, &twiddles, values)
        };
        let first = spectrum(a, arcs[0]);
        let second = if is_square { first.clone() } else { spectrum(b, arcs[1]) };
        let values =
            transformed(&field, &twiddles, first.iter().zip(second).map(|(&x, y)| field.multiply(x, y)).collect());
        // Transforming twice reverses the order, and multiplies by the length.
        let (scale, mut sums) = (field.inverse(field.lift(length as u64)), vec![0; n.min(places) as usize]);
        (0..places as usize).for_each(|place| {
            sums[place % n as usize] += field.signed(field.multiply(values[(length - place) % length], scale))
        });
        return collected(n, (start..).zip(sums).map(|(exponent, sum)| (exponent % n, BigInt::from(sum))).collect());
    }
    // Each factor is a polynomial's value at 256^`width`, so that one product of integers does all the work.
    let width = bits.div_ceil(8) as usize;
    let packed = |terms, arc: (u32, u32)| {
        let mut halves = [vec![0; arc.1 as usize * width], vec![0; arc.1 as usize * width]];
        for (place, coefficient) in placed(terms, arc) {
            let bytes = coefficient.magnitude().to_bytes_le();
            halves[usize::from(coefficient.is_negative())][place * width..][..bytes.len()].copy_from_slice(&bytes);
        }
        let [positive, negative] = halves.map(|bytes| BigInt::from(BigUint::from_bytes_le(&bytes)));
        positive - negative
    };
    let whole = packed(a, arcs[0]) * packed(b, arcs[1]);
    collected(n, (start..).zip(signed_digits(&whole, width)).map(|(exponent, digit)| (exponent % n, digit)).collect())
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
                    (field.add(low[j], high[j]), field.multiply(field.subtract(low[j], high[j]), twiddle));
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
    let power = (0..exponent.ilog2()).rev().fold(base.clone(), |power, bit| {
        let square = product(n, &power, &power);
        if exponent >> bit & 1 == 1 { product(n, &square, &base) } else { square }
    });
    relabelled(power, gap)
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
    fn the_transform_agrees_with_one_long_product() {
        let [a, b] = [3, 5].map(|seed| Cyclotomic::of_roots(4099, (0..4099).map(|k| (k, k * k * seed % 19 - 9))));
        let large = Cyclotomic::integer(BigInt::from(1) << 70);
        assert_eq!(a.times(&b).unwrap().times(&large), a.times(&large).unwrap().times(&b));
    }
}
