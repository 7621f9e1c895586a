//! One period, by its level and its place on that level.

use serde::{Deserialize, Serialize};

use crate::packed::Packed;
use crate::typeset::{Tex, tex};

/// No n up to 2^40 has more primes that a method reaches.
pub(super) const LETTERS: [&str; 10] = ["eta", "theta", "kappa", "lambda", "mu", "nu", "xi", "rho", "tau", "chi"];

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Period {
    pub level: u32,
    pub index: u32,
}

impl Period {
    /// The sum of all the primitive roots of unity, which is −1.
    pub const ALL: Self = Self { level: 0, index: 0 };
    /// What that sum can be when n is not prime.
    pub const ZERO: Self = Self { level: 0, index: 1 };
    pub const ONE: Self = Self { level: 0, index: 2 };

    pub fn children(self) -> [Self; 2] {
        let level = self.level + 1;
        [Self { level, ..self }, Self { level, index: self.index + (1 << self.level) }]
    }

    /// `letter` picks the Greek letter.
    pub fn tex(self, letter: u8) -> Tex {
        Self::indexed(letter, tex!("#level,#index", level = self.level, index = self.index))
    }

    /// The Greek letter of that number, with a subscript.
    pub fn indexed(letter: u8, subscript: Tex) -> Tex {
        tex!(r"\#letter_{#subscript}", letter = LETTERS[usize::from(letter)], subscript)
    }

    /// The same, but one of level 0 is written as the integer that it is.
    #[cfg(feature = "web")]
    pub fn value_tex(self, letter: u8) -> Tex {
        if self.level == 0 { tex!("#value", value = i64::from(self.index) - 1) } else { self.tex(letter) }
    }

    /// The period that stands `by` places further round its level.
    pub(super) fn shifted(self, by: u32) -> Self {
        Self { index: (self.index + by) % (1 << self.level), ..self }
    }
}

impl Packed for (i64, Period) {
    type Words = [i64; 2];

    fn pack(&self) -> Self::Words {
        [self.0, i64::from(self.1.level) << 32 | i64::from(self.1.index)]
    }

    fn unpack([times, period]: Self::Words) -> Self {
        (times, Period { level: (period >> 32) as u32, index: period as u32 })
    }
}
