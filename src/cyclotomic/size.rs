//! The limits on the size of an exact number.

use crate::error::{Error, Result};
use crate::typeset::{grouped, say};

/// Cancelling a fraction takes time that grows with the square of this.
const MOST_BITS_IN_ONE: u64 = 1 << 20;
/// A product of this size takes about a quarter of a minute.
const MOST_BITS_IN_ALL: u64 = 1 << 27;

/// Refuses a number with this many coefficients of this many bits.
pub fn check_size(count: u64, bits: u64) -> Result<()> {
    let digits = |bits: u64| grouped((bits as f64 * std::f64::consts::LOG10_2) as u64);
    let total = count.saturating_mul(bits);
    let is_one_too_large = bits > MOST_BITS_IN_ONE;
    let (size, limit) = if is_one_too_large { (bits, MOST_BITS_IN_ONE) } else { (total, MOST_BITS_IN_ALL) };
    if size <= limit {
        return Ok(());
    }
    let limit = digits(limit);
    Err(Error::over_limit(match (is_one_too_large, size) {
        (true, u64::MAX) => say!(
            "The result is too large: it could need a number of more than 10^18 digits, and the limit is {limit}.",
            limit
        ),
        (true, _) => say!(
            "The result is too large: it could need a number of about {digits} digit, and the limit is {limit}."
                | "The result is too large: it could need a number of about {digits} digits, and the limit is {limit}.",
            digits = digits(size),
            limit
        ),
        (false, u64::MAX) => say!(
            "The result is too large: it could need coefficients that total more than 10^18 digits, and the limit is {limit}.",
            limit
        ),
        (false, _) => say!(
            "The result is too large: it could need coefficients that total about {digits} digit, and the limit is {limit}."
                | "The result is too large: it could need coefficients that total about {digits} digits, and the limit is {limit}.",
            digits = digits(size),
            limit
        ),
    }))
}
