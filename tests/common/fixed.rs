//! Plain fixed-point numbers with 512 bits after the point.

use std::ops::{Add, Div, Mul, Neg, Sub};

use num_bigint::BigInt;
use num_traits::Signed;

const BITS: usize = 512;

#[derive(Clone, Debug, PartialEq, PartialOrd)]
pub struct Fixed(BigInt);

impl Fixed {
    pub fn new(integer: impl Into<BigInt>) -> Self {
        Self(integer.into() << BITS)
    }

    pub fn sqrt(&self) -> Self {
        Self((&self.0 << BITS).sqrt())
    }

    pub fn abs(&self) -> Self {
        Self(self.0.abs())
    }

    /// Whether it is positive and larger than 2^−`bits`.
    pub fn exceeds(&self, bits: usize) -> bool {
        self.0 > BigInt::from(1) << (BITS - bits)
    }

    /// The cosine and sine of k/n of a turn.
    pub fn turn(k: u64, n: u64) -> (Self, Self) {
        let arctan_of_inverse = |q: i64| {
            let term = |j: u32| Self(Self::new(1).0 / (BigInt::from(-q * q).pow(j) * q * (2 * j + 1)));
            (0..130).map(term).fold(Self::new(0), |sum, term| &sum + &term)
        };
        let angle = Self((arctan_of_inverse(5).0 * 32 - arctan_of_inverse(239).0 * 8) * (k % n) / n);
        let (mut parts, mut term) = ([0; 4].map(Self::new), Self::new(1));
        for j in 0..200 {
            parts[j % 4] = &parts[j % 4] + &term;
            term = Self((&term * &angle).0 / (j + 1));
        }
        (&parts[0] - &parts[2], &parts[1] - &parts[3])
    }
}

macro_rules! operator {
    ($name:ident, $method:ident, |$a:ident, $b:ident| $value:expr) => {
        impl $name for &Fixed {
            type Output = Fixed;

            fn $method(self, other: &Fixed) -> Fixed {
                let ($a, $b) = (&self.0, &other.0);
                Fixed($value)
            }
        }
    };
}

operator!(Add, add, |a, b| a + b);
operator!(Sub, sub, |a, b| a - b);
operator!(Mul, mul, |a, b| (a * b) >> BITS);
operator!(Div, div, |a, b| (a << BITS) / b);

impl Neg for &Fixed {
    type Output = Fixed;

    fn neg(self) -> Fixed {
        Fixed(-&self.0)
    }
}
