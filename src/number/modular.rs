//! Arithmetic modulo a 64-bit number.

use num_integer::Integer;

pub fn multiply(a: u64, b: u64, modulus: u64) -> u64 {
    // In wasm even `checked_mul` is a slow product of 128 bits.
    if (a | b) >> 32 == 0 { a * b % modulus } else { (u128::from(a) * u128::from(b) % u128::from(modulus)) as u64 }
}

pub fn power(base: u64, exponent: u64, modulus: u64) -> u64 {
    (0..u64::BITS - exponent.leading_zeros()).rev().fold(1 % modulus, |power, bit| {
        let square = multiply(power, power, modulus);
        if exponent >> bit & 1 == 1 { multiply(square, base, modulus) } else { square }
    })
}

/// The inverse of `a`, or `None` when it shares a factor with the modulus.
pub fn inverse(a: u64, modulus: u64) -> Option<u64> {
    let bezout = i128::from(a).extended_gcd(&i128::from(modulus));
    (bezout.gcd == 1).then(|| bezout.x.rem_euclid(modulus.into()) as u64)
}

/// The residue of least size, positive in a tie.
pub fn centred(a: u64, modulus: u64) -> i64 {
    let a = a % modulus;
    if a > modulus / 2 { -((modulus - a) as i64) } else { a as i64 }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn inverts_beyond_32_bits() {
        let modulus = (1 << 41) - 1;
        let a = 1_234_567_890_123;
        assert_eq!(multiply(a, inverse(a, modulus).unwrap(), modulus), 1);
        assert_eq!(inverse(6, 15), None);
    }

    #[test]
    fn centres_residues() {
        assert_eq!([0, 1, 2, 3, 7].map(|a| centred(a, 4)), [0, 1, 2, -1, -1]);
    }
}
