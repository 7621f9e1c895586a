//! The methods that write cyclotomic numbers in radicals.

pub mod obstacle;
pub mod tower;
