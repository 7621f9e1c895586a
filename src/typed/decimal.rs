//! A decimal, read as the exact fraction that it spells.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::Pow;

use super::{fold, trimmed};

/// Where a number stands decides what can be part of it.
#[derive(Clone, Copy, PartialEq)]
pub enum Setting {
    /// In the calculator a point after the last digit is not the number's: it ends a sentence, or starts `..`.
    Expression,
    /// In GeoGebra's commands a small `e` is Euler's number or starts a name, so only `E` starts an exponent.
    Command,
    Alone,
}

/// Its digits, times ten to its exponent.
pub struct Decimal {
    digits: String,
    exponent: i64,
    /// How many characters spell it.
    pub length: usize,
}

impl Decimal {
    /// The one that some characters start with, if they do. It has no sign.
    pub fn leading(characters: impl Iterator<Item = char> + Clone, setting: Setting) -> Option<Self> {
        let from = |place: usize| characters.clone().skip(place).map(fold);
        let digits_from = |place: usize| -> String { from(place).take_while(char::is_ascii_digit).collect() };
        let is_at = |place: usize, marks: &str| from(place).next().is_some_and(|c| marks.contains(c));

        let whole = digits_from(0);
        let mut length = whole.len();
        let mut places = String::new();
        if is_at(length, ".") {
            places = digits_from(length + 1);
            if !places.is_empty() || setting != Setting::Expression {
                length += 1 + places.len();
            }
        }
        if whole.is_empty() && places.is_empty() {
            return None;
        }

        let mut exponent = 0;
        if is_at(length, if setting == Setting::Command { "E" } else { "Ee" }) {
            let start = length + 1 + usize::from(is_at(length + 1, "+-"));
            let power = digits_from(start);
            if !power.is_empty() {
                let size = i64::from(power.parse().unwrap_or(u32::MAX));
                exponent = if is_at(length + 1, "-") { -size } else { size };
                length = start + power.len();
            }
        }
        Some(Self { exponent: exponent - places.len() as i64, digits: whole + &places, length })
    }

    /// The value of a text that is one decimal, with or without a sign, and of at most so many digits.
    pub fn alone(text: &str, most_digits: usize) -> Option<BigRational> {
        let text = trimmed(text);
        let unsigned = text.strip_prefix(|c| "+-".contains(fold(c))).unwrap_or(text);
        let decimal = Self::leading(unsigned.chars(), Setting::Alone)?;
        if decimal.length != unsigned.chars().count() {
            return None;
        }
        let size = decimal.value(most_digits)?;
        Some(if text.starts_with(|c| fold(c) == '-') { -size } else { size })
    }

    /// `None` if it has more digits before its point or after it, counting those that its exponent adds.
    pub fn value(&self, most_digits: usize) -> Option<BigRational> {
        let length = (self.digits.len() as i64 + self.exponent.max(0)).max(-self.exponent);
        if length > most_digits as i64 {
            return None;
        }
        let whole: BigInt = self.digits.parse().ok()?;
        let power = BigInt::from(10).pow(self.exponent.unsigned_abs());
        Some(if self.exponent < 0 { BigRational::new(whole, power) } else { (whole * power).into() })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_setting_decides_where_a_number_ends() {
        let length = |text: &str, setting| Decimal::leading(text.chars(), setting).map(|decimal| decimal.length);
        let settings = [Setting::Expression, Setting::Command, Setting::Alone];
        let cases =
            [("1.5E-3x", [6, 6, 6]), ("2e1", [3, 1, 3]), ("5.", [1, 2, 2]), (".5", [2, 2, 2]), ("2E-x", [1, 1, 1])];
        for (text, lengths) in cases {
            assert_eq!(settings.map(|setting| length(text, setting)), lengths.map(Some), "{text}");
        }
        assert_eq!(length(".", Setting::Alone), None);
    }

    #[test]
    fn a_number_past_the_limit_is_never_multiplied_out() {
        assert_eq!(Decimal::alone(" −1.25e1", 5), Some(BigRational::new((-25).into(), 2.into())));
        for text in ["1e99999999999", "1e-6", "123456", "1 2", "--1", ""] {
            assert_eq!(Decimal::alone(text, 5), None, "{text}");
        }
    }
}
