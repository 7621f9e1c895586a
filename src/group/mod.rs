//! The units modulo a number.

mod units;

pub use units::Units;
