//! Random numbers for property tests.

use proptest::prelude::*;

use super::Cyclotomic;

/// A few roots of unity of one order up to `most`, with small coefficients over a small denominator.
pub fn cyclotomic(most: u32) -> impl Strategy<Value = Cyclotomic> {
    let terms = prop::collection::vec((0..1000i64, -9..10i64), 0..9);
    (1..=most, terms, 1..7).prop_map(|(n, terms, denominator)| Cyclotomic::of_roots(n, terms).over(denominator))
}
