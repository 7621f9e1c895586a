//! The rules that every reader of typed text shares: for its encoding, its spaces, its quotations and its numbers.

mod characters;
mod decimal;
pub mod encoding;

pub use characters::{fold, is_prime, is_quote, is_space, quotation, trimmed, trimmed_start, unquoted};
pub use decimal::{Decimal, Setting};
