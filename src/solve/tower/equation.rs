//! The equations that split a period in two, three or five. `cubic.rs` and `quintic.rs` derive the last two.

use std::cmp::Ordering;
use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::Period;
use crate::error::{Error, Result};
use crate::number::Interval;
use crate::packed;
use crate::typeset::say;

/// Two periods, known by their sum and by their product or the sum of their squares.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Quadratic {
    pub sum: Period,
    pub roots: [Period; 2],
    /// Whether `constant` and `terms` make the sum of the roots' squares. Otherwise they make the product.
    pub of_squares: bool,
    pub constant: i64,
    /// As few as can be.
    #[serde(with = "packed")]
    pub terms: Vec<(i64, Period)>,
    pub values: [Interval; 2],
    /// Whether the tower uses each root.
    pub needed: [bool; 2],
    /// Which root is the larger, 0 or 1. This and the sign of each value are certain.
    pub larger: usize,
}

impl Quadratic {
    /// With the product still to be filled in.
    pub(super) fn new(sum: Period, roots: [Period; 2], values: [Interval; 2]) -> Result<Self> {
        let (Some(order), Some(_), Some(_)) = ((values[0] - values[1]).sign(), values[0].sign(), values[1].sign())
        else {
            return Err(Error::over_limit(say!(
                "Two periods are too close to each other, or to zero, to be told apart."
            )));
        };
        Ok(Self {
            sum,
            roots,
            of_squares: false,
            constant: 0,
            terms: Vec::new(),
            values,
            needed: [true; 2],
            larger: usize::from(order == Ordering::Less),
        })
    }

    pub fn needed_roots(&self) -> impl Iterator<Item = Period> {
        self.roots.into_iter().zip(self.needed).filter_map(|(root, needed)| needed.then_some(root))
    }

    /// The periods that the coefficients are made of.
    pub fn inputs(&self) -> impl Iterator<Item = Period> {
        [self.sum].into_iter().chain(self.terms.iter().map(|term| term.1)).filter(|period| period.level > 0)
    }
}

/// Whole multiples of periods, and of [`Period::ONE`] for the constant. No coefficient is zero.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, Hash)]
pub struct Combination(pub(super) Vec<(Period, i64)>);

impl FromIterator<(Period, i64)> for Combination {
    fn from_iter<I: IntoIterator<Item = (Period, i64)>>(terms: I) -> Self {
        let mut sums = BTreeMap::new();
        for (period, times) in terms {
            let (period, times) = if period == Period::ALL { (Period::ONE, -times) } else { (period, times) };
            *sums.entry(period).or_insert(0) += times;
        }
        Self(sums.into_iter().filter(|term| term.1 != 0).collect())
    }
}

impl Combination {
    pub fn of(period: Period, times: i64) -> Self {
        Self::from_iter([(period, times)])
    }

    pub fn terms(&self) -> impl DoubleEndedIterator<Item = (Period, i64)> + '_ {
        self.0.iter().copied()
    }

    /// This, plus so many times the other.
    pub fn plus(&self, times: i64, other: &Self) -> Self {
        self.terms().chain(other.terms().map(|term| (term.0, times * term.1))).collect()
    }
}

/// Three periods, known by their sum, the sum of their products in pairs, and their product.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Cubic {
    pub sum: Period,
    pub roots: [Period; 3],
    pub pairs: Combination,
    pub product: Combination,
    pub values: [Interval; 3],
    /// Whether the tower uses each root.
    pub needed: [bool; 3],
    /// How many of the other roots lie below each. This is certain.
    pub ranks: [u8; 3],
    /// The u and v for which the pole lies towards s − u − vω, or its mirror image.
    pub pole: [Combination; 2],
    /// A, the square of the radius. `None` if the pole is that very point, which then gives the radius.
    pub square: Option<Combination>,
}

/// Σ wᵗcₜ, as the five cₜ.
pub type Arrows = [Combination; 5];

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Quintic {
    pub sum: Period,
    pub roots: [Period; 5],
    pub values: [Interval; 5],
    /// The sums of the roots' products, two, three, four and five at a time.
    pub products: [Combination; 4],
    /// Positive multiples of J₁ and J₂.
    pub jacobi: [Arrows; 2],
    /// |R₁|² and |R₂|². `None` where `jacobi` has the lengths of R₁ and R₂.
    pub squares: Option<[Arrows; 2]>,
}
