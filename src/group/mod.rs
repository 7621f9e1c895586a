//! The units modulo a number: their square roots, subgroups, chains and cosets.

mod chain;
pub mod lattice;
mod subgroup;
mod two_group;
mod units;

pub use chain::{Chain, letter};
pub use subgroup::{Coset, Subgroup};
pub use two_group::{Element, TwoGroup};
pub use units::{Cycle, Units};
