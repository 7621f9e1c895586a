//! JSON's values, read as leniently as other programs write them.

use serde_json::Value;

/// `1.0` is 1.
pub fn whole(value: &Value) -> Option<u64> {
    let is_whole = |number: &f64| number.fract() == 0.0 && *number >= 0.0;
    value.as_u64().or(value.as_f64().filter(is_whole).map(|number| number as u64))
}

/// A string that is not blank.
pub fn text(value: &Value) -> Option<&str> {
    value.as_str().map(str::trim).filter(|text| !text.is_empty())
}
