//! The names of points. The 65537-gon has thousands, so they are spelled out only when they are shown.

use serde::{Deserialize, Serialize};

use crate::solve::tower::Period;
use crate::typeset::{Referent, Tex, tex};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Label {
    Tex(Tex),
    /// A letter that each equation takes over from the one before.
    Passing(char),
    /// 2^`exponent` times a period, which is named with the Greek letter of that number.
    Multiple {
        letter: u8,
        period: Period,
        exponent: i8,
        negated: bool,
    },
    /// A sum that is marked on the axis. A negative number stands for its mirror image.
    Sum(i32),
}

impl<T: Into<Tex>> From<T> for Label {
    fn from(tex: T) -> Self {
        Self::Tex(tex.into())
    }
}

/// `P_k`, for a vertex that need not be a step.
pub fn vertex_name(k: u64) -> Tex {
    let name = if k < 10 { tex!("P_#k", k) } else { tex!("P_{#k}", k) };
    name.naming(Referent::Vertex(k))
}

impl Label {
    pub fn tex(&self) -> Tex {
        let size = match *self {
            Self::Tex(ref tex) => return tex.clone(),
            Self::Passing(letter) => return Tex::letter(letter),
            Self::Multiple { letter, period, exponent, .. } => {
                let name = if period.level == 0 { Tex::default() } else { period.tex(letter) };
                match exponent {
                    ..0 => tex!(r"\frac{1}{#divisor}#name", divisor = 1 << -exponent, name),
                    0 if period.level > 0 => name,
                    _ => tex!("#factor#name", factor = 1 << exponent, name),
                }
            }
            Self::Sum(number) => tex!(r"\sigma_{#number}", number = number.abs()),
        };
        if self.has_minus() { tex!("-#size", size) } else { size }
    }

    fn has_minus(&self) -> bool {
        match *self {
            Self::Multiple { period, negated, .. } => negated != (period == Period::ALL),
            Self::Sum(number) => number < 0,
            Self::Tex(_) | Self::Passing(_) => false,
        }
    }

    /// The label without its minus sign, if it has one.
    pub fn without_minus(&self) -> Option<Self> {
        match *self {
            _ if !self.has_minus() => None,
            Self::Multiple { letter, period, exponent, negated } => {
                Some(Self::Multiple { letter, period, exponent, negated: !negated })
            }
            Self::Sum(number) => Some(Self::Sum(-number)),
            Self::Tex(_) | Self::Passing(_) => None,
        }
    }

    /// Whether it stands for 2^`exponent` times a period. The periods of level 0 are numbers, and have no letter.
    pub fn is_multiple(&self, letter: u8, period: Period, exponent: i8) -> bool {
        match *self {
            Self::Multiple { letter: own, period: of, exponent: times, negated: false } => {
                of == period && times == exponent && (own == letter || period.level == 0)
            }
            _ => false,
        }
    }
}
