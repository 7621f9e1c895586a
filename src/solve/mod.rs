//! The methods that write cyclotomic numbers in radicals.

use crate::typeset::Prose;

pub mod binnendyk;
mod branch;
mod derivation;
pub mod gauss;
mod method;
pub mod obstacle;
mod principal;
#[cfg(any(test, feature = "web"))]
pub mod sizes;
mod solution;
pub mod subfields;
pub mod taylor;
#[cfg(test)]
mod tests;
mod textbook;
pub mod tower;

pub use derivation::{Derivation, Passage, Table};
pub use method::RadicalMethod;
pub use principal::principal_root;
#[cfg(feature = "web")]
pub use solution::LARGEST_TIDY_COSINE;
pub use solution::{Request, Solution};

/// Hears what is being done, and what fraction of it is behind.
pub type Progress<'a> = &'a dyn Fn(&Prose, f64);
