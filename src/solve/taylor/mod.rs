//! Taylor's two methods ("Constructible polygons", 2003), and the cosums that both rest on.
//!
//! She writes [u] for exp(iπu/n), with u modulo 2n. The polygon's own vertex is [2].

pub mod algebraic;
mod cosum;
pub mod numeric;
#[cfg(test)]
pub mod tests;

pub use cosum::{Cosum, MOST_STEPS_SUMMED};
