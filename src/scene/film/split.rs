//! One fork, in terms of the units modulo 2n.

use crate::figure::Id;
use crate::group::Coset;

#[derive(Clone, Debug, serde::Serialize, tsify::Tsify)]
pub struct Split {
    /// Of the film, where the givens are chapter 0.
    pub chapter: usize,
    pub whole: Coset,
    pub halves: [Coset; 2],
    /// The point that stands for each half, if one does.
    #[serde(skip)]
    pub points: [Option<Id>; 2],
}
