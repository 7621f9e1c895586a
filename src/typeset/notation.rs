//! How a language writes numbers. Translators say so in three messages, and may choose only among the marks here.

use super::{Prose, say};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Notation {
    /// As TeX.
    pub decimal_mark: &'static str,
    /// Between groups of three digits.
    pub group_mark: char,
    /// As TeX.
    pub coordinate_mark: &'static str,
}

impl Notation {
    pub const ENGLISH: Self = Self { decimal_mark: ".", group_mark: ',', coordinate_mark: ", " };

    /// `shown` puts a message into the language. No other mark is ever the same as the decimal one.
    pub fn of(shown: impl Fn(&Prose) -> String) -> Self {
        // Translators: a decimal number. Put a point or a comma between the parts.
        let decimal = shown(&say!("{whole}.{decimals}", whole = "", decimals = ""));
        // Translators: a large number, such as 65,537. Put a comma, a point, a space or ’ between the parts.
        let group = shown(&say!("{thousands},{units}", thousands = "", units = ""));
        // Translators: the coordinates of a point. Put a comma, a semicolon or | between them.
        let coordinates = shown(&say!("{x}, {y}", x = "", y = ""));
        let has_comma = decimal == ",";
        let group_mark = match group.as_str() {
            "," if !has_comma => ',',
            "." if has_comma => '.',
            "’" => '’',
            _ => '\u{a0}',
        };
        let coordinate_mark = match coordinates.trim() {
            "," if !has_comma => ", ",
            "|" => r" \mid ",
            _ => "; ",
        };
        Self { decimal_mark: if has_comma { "{,}" } else { "." }, group_mark, coordinate_mark }
    }
}
