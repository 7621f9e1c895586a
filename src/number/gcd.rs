//! The greatest common divisor of big integers, by Lehmer's method. The library's binary method takes one pass over
//! both numbers for each bit, and this takes one for each thirty or so.

use num_bigint::BigInt;
use num_traits::{Signed, ToPrimitive, Zero};

pub fn gcd(a: &BigInt, b: &BigInt) -> BigInt {
    let (large, small) = if a.magnitude() < b.magnitude() { (b, a) } else { (a, b) };
    if small.bits() <= 1 {
        return if small.is_zero() { large } else { small }.abs();
    }
    let (mut a, mut b) = (small.abs(), (large % small).abs());
    while !b.is_zero() {
        // Euclid's steps on the leading bits, for as long as the rest could not change a quotient.
        let shift = a.bits().saturating_sub(61);
        let [mut x, mut y] = [&a, &b].map(|number| (number >> shift).to_i64().unwrap_or(0));
        let [mut p, mut q, mut r, mut s] = [1, 0, 0, 1];
        while y + r > 0 && y + s > 0 && (x + p) / (y + r) == (x + q) / (y + s) {
            let quotient = (x + p) / (y + r);
            [p, q, r, s, x, y] = [r, s, p - quotient * r, q - quotient * s, y, x - quotient * y];
        }
        (a, b) = if q == 0 { (b.clone(), a % b) } else { (&a * p + &b * q, a * r + b * s) };
    }
    a
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

    proptest! {
        #![proptest_config(crate::seeded(500))]

        #[test]
        fn agrees_with_the_library(bytes in prop::array::uniform3(prop::collection::vec(any::<u8>(), 0..60))) {
            let [a, b, common] = bytes.map(|bytes| BigInt::from_signed_bytes_le(&bytes));
            let (a, b) = (a * &common, b * &common);
            prop_assert_eq!(gcd(&a, &b), num_integer::Integer::gcd(&a, &b));
        }
    }
}
