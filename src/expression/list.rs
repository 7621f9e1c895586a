//! Short lists of integers: a chain of square roots, or an order of primes.

use crate::error::{Error, Result, quoted};
use crate::typed::fold;
use crate::typeset::say;

const LONGEST: usize = 64;

/// Reads `33,13,15`, `[33, 13]`, `-1 13` or `α=33; β=13`. Blank text is the empty list.
pub fn parse_integers(text: &str) -> Result<Vec<i64>> {
    let folded: String = text.chars().map(fold).collect::<String>().replace(" =", "=").replace("= ", "=");
    let words = folded.split(|c: char| c.is_whitespace() || ",;[](){}".contains(c)).filter(|word| !word.is_empty());
    let integer = |word: &str| {
        let fault = || {
            Error::bad_input(say!("{word} is not a whole number. Give a list such as 33,13,15.", word = quoted(word)))
        };
        word.rsplit('=').next().and_then(|digits| digits.parse().ok()).ok_or_else(fault)
    };
    let list: Vec<i64> = words.take(LONGEST + 1).map(integer).collect::<Result<_>>()?;
    (list.len() <= LONGEST).then_some(list).ok_or_else(|| {
        Error::bad_input(say!(
            "The list is too long: the limit is {limit} number."
                | "The list is too long: the limit is {limit} numbers.",
            limit = LONGEST
        ))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_lists_as_people_write_them() {
        for text in ["-1,13", " [−1, 13] ", "-1 13", "α = -1; β=13", "－１，１３,"] {
            assert_eq!(parse_integers(text), Ok(vec![-1, 13]), "{text}");
        }
        assert!(parse_integers("1.5").unwrap_err().to_string().contains("“1.5” is not a whole number"));
    }
}
