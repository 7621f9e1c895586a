//! A cyclic factor of the group of units, and a unit by its exponents in such factors.

/// One cyclic factor.
#[derive(Clone, Copy, Debug)]
pub struct Cycle {
    pub generator: u64,
    pub order: u64,
    /// The prime whose power it belongs to.
    pub prime: u64,
}

/// A unit as its exponent in each cycle. Multiplying units adds these, so no group is too large to compute in.
pub type Element = Vec<u64>;
