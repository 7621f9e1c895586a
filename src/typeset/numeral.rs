//! A whole number among words.

use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Numeral {
    pub(super) digits: String,
    pub(super) is_grouped: bool,
}

/// A count as it is read: 1234 stays so, and 65537 becomes 65,537.
pub fn grouped(count: impl ToString) -> Numeral {
    Numeral { digits: count.to_string(), is_grouped: true }
}

impl Numeral {
    pub(super) fn written(&self, group_mark: char) -> String {
        let length = self.digits.len();
        let mut text = String::new();
        for (i, digit) in self.digits.chars().enumerate() {
            if self.is_grouped && length > 4 && i > 0 && (length - i).is_multiple_of(3) {
                text.push(group_mark);
            }
            text.push(digit);
        }
        text
    }
}

impl std::fmt::Display for Numeral {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.pad(&self.written(','))
    }
}
