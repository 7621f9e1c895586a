//! The units modulo a number: their square roots, subgroups, chains and cosets.

mod chain;
mod cycle;
pub mod field;
mod lattice;
mod modulus;
mod subgroup;
mod two_group;
mod units;

pub use chain::{Chain, letter};
pub use cycle::{Cycle, Element};
pub use field::FixedField;
pub use lattice::Lattice;
pub use modulus::Modulus;
#[cfg(feature = "web")]
pub use subgroup::Coset;
pub use subgroup::Subgroup;
pub use two_group::TwoGroup;
pub use units::Units;
