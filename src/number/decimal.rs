//! Exact fractions as decimals.

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{Pow, Signed, Zero};

/// `scaled / 10^places` as a decimal.
pub fn with_point(scaled: &BigInt, places: u32) -> String {
    let places = places as usize;
    let digits = scaled.magnitude().to_string();
    let digits = "0".repeat((places + 1).saturating_sub(digits.len())) + &digits;
    let (whole, fraction) = digits.split_at(digits.len() - places);
    format!("{}{whole}{}{fraction}", if scaled.is_negative() { "-" } else { "" }, if places > 0 { "." } else { "" })
}

/// Rounded to this many significant digits, halves away from zero, with an exponent where that is clearer.
pub fn significant(value: &BigRational, digits: u32) -> String {
    if value.is_zero() {
        return "0".into();
    }
    let ten_to = |power: i64| Pow::pow(BigInt::from(10), power.max(0) as u64);
    let (top, bottom, digits) = (value.numer().abs(), value.denom(), i64::from(digits));
    // This guess at the leading digit's place is never too high.
    let mut place = ((top.bits() as f64 - bottom.bits() as f64 - 1.0) * std::f64::consts::LOG10_2).floor() as i64 - 1;
    let rounded = loop {
        let (top, bottom) = (&top * ten_to(digits - 1 - place), bottom * ten_to(place + 1 - digits));
        let rounded = Integer::div_floor(&(top * 2 + &bottom), &(bottom * 2));
        if rounded < ten_to(digits) {
            break rounded * value.numer().signum();
        }
        place += 1;
    };
    match (-7..digits).contains(&place) {
        true => with_point(&rounded, (digits - 1 - place) as u32),
        false => format!("{}e{place}", with_point(&rounded, digits as u32 - 1)),
    }
}

/// `a`, `b*i` or `a + b*i`, from the decimals of the two parts.
pub fn complex(re: String, im: &str) -> String {
    match (re.as_str(), im, im.strip_prefix('-')) {
        (_, "0", _) => re,
        ("0", ..) => format!("{im}*i"),
        (.., Some(size)) => format!("{re} - {size}*i"),
        _ => format!("{re} + {im}*i"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rounds_to_significant_digits() {
        let cases = [
            (1, 8, 2, "0.13"),
            (-9999, 1000, 3, "-10.0"),
            (12345, 1, 2, "1.2e4"),
            (1, 3_000_000_000i64, 3, "3.33e-10"),
            (7, 1, 1, "7"),
        ];
        for (top, bottom, digits, expected) in cases {
            assert_eq!(significant(&BigRational::new(top.into(), bottom.into()), digits), expected);
        }
    }
}
