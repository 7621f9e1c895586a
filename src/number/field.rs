//! Word-sized prime fields that contain given roots of unity, and the way back to the integers.
//!
//! An integer that is a polynomial in the n-th roots of unity can be found exactly, with no rounding, by computing
//! it in enough such fields and applying the Chinese remainder theorem.

use std::hint::select_unpredictable;

use num_bigint::{BigInt, BigUint};
use num_traits::Signed;

use super::Factors;

/// Every prime here lies between 2^61 and 2^62.
pub const BITS_PER_FIELD: u64 = 61;

/// The integers modulo a prime, in Montgomery form: `lift` and `lower` convert.
#[derive(Clone, Copy, Debug)]
pub struct Field {
    prime: u64,
    /// The prime's inverse modulo 2^64.
    inverse: u64,
    /// 2^128 modulo the prime.
    square: u64,
}

/// The high word of a product whose low word is `low`.
#[inline(always)]
fn high_product(a: u64, b: u64, low: u64) -> u64 {
    if cfg!(target_arch = "wasm32") {
        high_by_halves(a, b, low)
    } else {
        ((u128::from(a) * u128::from(b)) >> 64) as u64
    }
}

/// In wasm a 128-bit product is a library call, several times slower than this. LLVM turns the usual four products of
/// halves back into that call. Here the low word tells the carry, so three are enough.
#[inline(always)]
fn high_by_halves(a: u64, b: u64, low: u64) -> u64 {
    const HALF: u64 = 0xffff_ffff;
    let (left, right) = ((a >> 32) * (b & HALF), (a & HALF) * (b >> 32));
    let carry = ((left & HALF) + (right & HALF) + (!low >> 32)) >> 32;
    (a >> 32) * (b >> 32) + (left >> 32) + (right >> 32) + carry
}

impl Field {
    fn new(odd: u64) -> Self {
        let inverse = (0..5).fold(odd, |x, _| x.wrapping_mul(2u64.wrapping_sub(odd.wrapping_mul(x))));
        Self { prime: odd, inverse, square: ((u128::MAX % u128::from(odd) + 1) % u128::from(odd)) as u64 }
    }

    /// Fields without end, each with a primitive `order`-th root of unity.
    pub fn with_roots(order: u64) -> impl Iterator<Item = (Self, u64)> {
        let factors = Factors::of(order);
        let candidates = (1..((1 << 62) - 1) / (2 * order)).rev().map(move |k| 2 * order * k + 1);
        let sieved = candidates.filter(|q| [3, 5, 7, 11, 13, 17, 19, 23].iter().all(|p| q % p != 0));
        sieved.map(Self::new).filter(Self::is_prime).filter_map(move |field| {
            let mut roots = (2..).map(|base| field.power(field.lift(base), (field.prime - 1) / order));
            Some((field, roots.find(|&root| factors.primes().all(|p| field.power(root, order / p) != field.lift(1)))?))
        })
    }

    /// Miller and Rabin's test, on bases that make it a proof below 2^64.
    fn is_prime(&self) -> bool {
        let (one, twos) = (self.lift(1), (self.prime - 1).trailing_zeros());
        [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37].iter().all(|&base| {
            let start = self.power(self.lift(base), (self.prime - 1) >> twos);
            let mut squares = std::iter::successors(Some(start), |&x| Some(self.multiply(x, x))).take(twos as usize);
            start == one || squares.any(|x| x == self.prime - one)
        })
    }

    #[inline(always)]
    pub fn add(&self, a: u64, b: u64) -> u64 {
        self.subtract(a, self.prime - b)
    }

    #[inline(always)]
    pub fn subtract(&self, a: u64, b: u64) -> u64 {
        a.wrapping_sub(b).wrapping_add(select_unpredictable(a < b, self.prime, 0))
    }

    /// One factor may be any word, reduced or not.
    #[inline(always)]
    pub fn multiply(&self, a: u64, b: u64) -> u64 {
        let low = a.wrapping_mul(b);
        self.subtract(high_product(a, b, low), high_product(low.wrapping_mul(self.inverse), self.prime, low))
    }

    /// (a − b)·c, with one reduction less.
    #[inline(always)]
    pub fn multiply_difference(&self, a: u64, b: u64, c: u64) -> u64 {
        self.multiply(a + self.prime - b, c)
    }

    pub fn power(&self, base: u64, exponent: u64) -> u64 {
        (0..u64::BITS - exponent.leading_zeros()).rev().fold(self.lift(1), |power, bit| {
            let square = self.multiply(power, power);
            if exponent >> bit & 1 == 1 { self.multiply(square, base) } else { square }
        })
    }

    /// The first `count` powers, from 1.
    pub fn powers(&self, base: u64, count: usize) -> Vec<u64> {
        // Doubling the list, so that no product waits for the one before it.
        let (mut powers, mut known, mut step) = (vec![self.lift(1); count], 1, base);
        while known < count {
            let (earlier, later) = powers.split_at_mut(known);
            for (power, &earlier) in later.iter_mut().zip(&*earlier) {
                *power = self.multiply(earlier, step);
            }
            (known, step) = (2 * known, self.multiply(step, step));
        }
        powers
    }

    pub fn lift(&self, word: u64) -> u64 {
        self.multiply(word, self.square)
    }

    pub fn lift_big(&self, integer: &BigInt) -> u64 {
        let size = integer.iter_u64_digits().rev().fold(0, |high, word| self.add(self.lift(high), self.lift(word)));
        if integer.is_negative() { self.subtract(0, size) } else { size }
    }

    pub fn inverse(&self, element: u64) -> u64 {
        self.power(element, self.prime - 2)
    }

    /// The integer of least size that an element stands for.
    pub fn signed(&self, element: u64) -> i64 {
        super::modular::centred(self.lower(element), self.prime)
    }

    pub fn lower(&self, element: u64) -> u64 {
        self.multiply(element, 1)
    }
}

/// In place, from the lowest word. In wasm `BigUint` has half-words, and would allocate for each such product.
fn multiply_and_add(words: &mut Vec<u64>, factor: u64, mut carry: u64) {
    for word in words.iter_mut() {
        let low = word.wrapping_mul(factor);
        let (sum, overflows) = low.overflowing_add(carry);
        (*word, carry) = (sum, high_product(*word, factor, low) + u64::from(overflows));
    }
    words.push(carry);
}

/// Recovers integers from their images in a growing list of fields, by Garner's algorithm.
#[derive(Default)]
pub struct Remainders {
    /// Each field, with the primes before it as its elements, and the inverse of their product.
    fields: Vec<(Field, Vec<u64>, u64)>,
}

impl Remainders {
    /// How many fields fix an integer below 2^`bits` in size.
    pub fn fields_for(bits: u64) -> usize {
        (bits + 1).div_ceil(BITS_PER_FIELD) as usize
    }

    pub fn push(&mut self, field: Field) {
        let earlier: Vec<u64> = self.fields.iter().map(|entry| field.lift(entry.0.prime)).collect();
        let product = earlier.iter().fold(field.lift(1), |product, &prime| field.multiply(product, prime));
        self.fields.push((field, earlier, field.inverse(product)));
    }

    /// The integer of least size with these images in the first fields.
    pub fn integer(&self, images: &[u64]) -> BigInt {
        let mut digits: Vec<u64> = Vec::with_capacity(images.len());
        for ((field, earlier, inverse), &image) in self.fields.iter().zip(images) {
            // Any digit is under twice any prime, so one subtraction reduces it.
            let mut known = 0;
            for i in (0..digits.len()).rev() {
                let digit = if digits[i] < field.prime { digits[i] } else { digits[i] - field.prime };
                known = field.add(field.multiply(known, earlier[i]), digit);
            }
            digits.push(field.multiply(field.subtract(field.lower(image), known), *inverse));
        }
        // Complementing every digit gives the product of the primes, less one, less the number.
        let primes = || self.fields.iter().map(|entry| entry.0.prime).zip(&digits).rev();
        let negative =
            primes().map(|(prime, &digit)| digit.cmp(&(prime / 2))).find(|o| o.is_ne()).is_some_and(|o| o.is_gt());
        let mut words = Vec::with_capacity(digits.len());
        for (prime, &digit) in primes() {
            multiply_and_add(&mut words, prime, if negative { prime - 1 - digit } else { digit });
        }
        let size = BigUint::new(words.into_iter().flat_map(|word| [word as u32, (word >> 32) as u32]).collect());
        if negative { -BigInt::from(size) - 1 } else { size.into() }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn halves_give_the_high_word_of_a_product() {
        let halves = [0, 1, 2, 0x7fff_ffff, 0x8000_0000, 0x9e37_79b9, 0xffff_fffe, 0xffff_ffff];
        let words = || halves.iter().flat_map(|high| halves.iter().map(move |low| high << 32 | low));
        for (a, b) in words().flat_map(|a| words().map(move |b| (a, b))) {
            let product = u128::from(a) * u128::from(b);
            assert_eq!(high_by_halves(a, b, product as u64), (product >> 64) as u64);
        }
    }

    #[test]
    fn integers_of_either_sign_come_back() {
        let fields: Vec<Field> =
            Field::with_roots(65537).map(|(field, _)| field).take(Remainders::fields_for(600)).collect();
        let mut remainders = Remainders::default();
        fields.iter().for_each(|&field| remainders.push(field));
        let large = BigInt::from(3).pow(378);
        for integer in [0.into(), 1.into(), (-1).into(), -&large, large] {
            assert_eq!(
                remainders.integer(&fields.iter().map(|field| field.lift_big(&integer)).collect::<Vec<_>>()),
                integer
            );
        }
    }

    #[test]
    fn the_primitive_roots_of_order_thirty_add_up_to_minus_one() {
        for (field, root) in Field::with_roots(30).take(20) {
            let sum = [1, 7, 11, 13, 17, 19, 23, 29].iter().fold(0, |sum, &k| field.add(sum, field.power(root, k)));
            assert_eq!(field.lower(sum), field.prime - 1);
        }
    }
}
