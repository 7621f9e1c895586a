//! Whole numbers, and real numbers with known error.

mod ball;
pub mod circle;
mod complex;
mod constructible;
pub mod decimal;
mod double;
mod factors;
mod field;
mod gcd;
mod interval;
pub mod modular;
mod order;
mod surd;
mod surd_tex;
mod triple;

pub use ball::{Ball, rough_quotient};
pub use complex::Complex;
pub use constructible::{
    LARGEST_PIERPONT_PRIME, LARGEST_POWER_OF_FIVE, LARGEST_QUINTIC_PRIME, MAX_SIDES, is_constructible, is_fermat_prime,
    is_within_neusis, neusis_neighbours, next_constructible, previous_constructible,
};
pub use double::{Double, Real};
pub use factors::{Factors, without_powers};
pub use field::{Field, Remainders};
pub use gcd::gcd;
pub use interval::Interval;
pub use order::order_of;
pub use surd::{OverBudget, Surd, SurdField};
pub use triple::Triple;
