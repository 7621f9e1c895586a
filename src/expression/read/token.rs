//! What the lexer makes, and the parser reads.

use num_bigint::BigInt;
use num_rational::BigRational;

pub const RELATIONS: [&str; 7] = ["=", "==", "<>", "<", "<=", ">", ">="];
/// The end of a row of LaTeX.
pub const ROW: &str = r"\\";
/// The same, where the next row starts at the alignment mark.
pub const ALIGNED_ROW: &str = r"\\&";

#[derive(Clone, Debug, PartialEq)]
pub enum Token {
    Number(BigRational),
    Name(String),
    Text(String),
    /// An exponent in raised digits.
    Raised(BigInt),
    /// A degree sign, with any minutes and seconds after it as a fraction of a degree.
    Degrees(BigRational),
    /// One character such as ½.
    Fraction(BigRational),
    Symbol(&'static str),
    End,
}

#[derive(Clone, Debug)]
pub struct Lexeme {
    pub token: Token,
    /// In characters from the start of the input.
    pub position: usize,
    pub follows_space: bool,
    /// GAP would not read it, or not so.
    pub is_foreign: bool,
}
