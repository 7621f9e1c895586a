//! The number of sides, as people type it.

use num_traits::{Signed, ToPrimitive};

use super::{Value, polygon_names, session};
use crate::error::{Error, ErrorKind, Result, quoted};
use crate::number::MAX_SIDES;
use crate::typed::fold;
use crate::typeset::{Prose, grouped, say};

fn with_examples(fault: Prose) -> Error {
    // Translators: the names of polygons are read in English, German, Spanish and Russian.
    Error::bad_input(
        fault.then(say!("Try a number such as 17, a name such as pentagon, or arithmetic such as 2^16+1.")),
    )
}
const LONGEST_INPUT: usize = 200;

/// Reads n, which must lie between `least` and [`MAX_SIDES`].
pub fn parse_sides(text: &str, least: u64) -> Result<u64> {
    // A browser compiles each function when it is first called, so plain digits spare a page the whole evaluator.
    if let Some(n) = text.parse().ok().filter(|n| (least..=MAX_SIDES).contains(n)) {
        return Ok(n);
    }
    let shown = quoted(text.trim());
    let too_large = || {
        Error::over_limit(say!(
            "{shown} is too large: the most sides that can be shown is 2^40 = {limit}.",
            shown,
            limit = grouped(MAX_SIDES)
        ))
    };
    let folded = text.chars().map(fold).collect::<String>().to_lowercase();
    let core = strip_words(&folded);
    if core.is_empty() {
        return Err(with_examples(say!("The number of sides is empty.")));
    } else if core.contains(';') {
        return Err(with_examples(say!("{shown} is not one number.", shown)));
    } else if core.len() > LONGEST_INPUT {
        let is_number = core.chars().all(|c| c.is_ascii_digit());
        return Err(if is_number {
            too_large()
        } else {
            Error::bad_input(say!("{shown} is too long to be a number of sides.", shown))
        });
    }
    let value = match polygon_names::sides(&core.replace([' ', '-'], "")) {
        Some(sides) => num_rational::BigRational::from_integer(sides.into()),
        None => {
            let arithmetic = without_separators(&core.replace('x', "*"))?;
            let has_digits = core.contains(|c: char| c.is_ascii_digit());
            let value = session::number(&arithmetic).and_then(|number| Value::Number(number).as_rational());
            value.map_err(|error| match error.kind() {
                ErrorKind::OverLimit => too_large(),
                _ if has_digits => {
                    Error::bad_input(say!("{shown} is not a number of sides.", shown).then(error.message().clone()))
                }
                _ => with_examples(say!("{shown} is not a number or the name of a polygon.", shown)),
            })?
        }
    };
    match value.to_integer().to_u64() {
        _ if !value.is_integer() => {
            Err(Error::bad_input(say!("{shown} is not a whole number, as a number of sides must be.", shown)))
        }
        _ if value.is_negative() => {
            Err(Error::bad_input(say!("{shown} is negative, and a polygon has at least 3 sides.", shown)))
        }
        Some(n) if n < least => Err(Error::bad_input(say!("A polygon has at least 3 sides, so {n} is too few.", n))),
        Some(n) if n <= MAX_SIDES => Ok(n),
        _ => Err(too_large()),
    }
}

/// Words that may stand round the number, in the order in which they are taken off.
const OPENINGS: [&str; 10] =
    ["a ", "an ", "the ", "regelmäßiges ", "polígono ", "regular ", "de ", "правильный ", "n=", "n ="];
const ENDINGS: [&str; 11] =
    [".", "polygon", "sides", "sided", "ecken", "seiten", "lados", " regular", "сторона", "стороны", "сторон"];
const SUFFIXES: [&str; 6] = ["gon", "eck", "ágono", "agono", "gono", "угольник"];

/// `17` from `n = 17`, `a regular 17-gon` or `17 sides`.
fn strip_words(text: &str) -> &str {
    let mut rest = text.trim().trim_matches(['"', '\'']);
    for opening in OPENINGS {
        rest = rest.strip_prefix(opening).unwrap_or(rest).trim_start();
    }
    for ending in ENDINGS {
        let shorter = rest.strip_suffix(ending).map(|start| start.trim_end_matches([' ', '-']));
        rest = shorter.unwrap_or(rest);
    }
    for suffix in SUFFIXES {
        let shorter = rest.strip_suffix(suffix).map(|start| start.trim_end_matches([' ', '-']));
        // In a name such as “hexagon” it is part of the word.
        rest = shorter.filter(|start| !start.ends_with(char::is_alphabetic)).unwrap_or(rest);
    }
    rest
}

/// Rewrites every number in `text` with no marks between its thousands, and with a point for a decimal comma.
fn without_separators(text: &str) -> Result<String> {
    let is_mark = |c: char| matches!(c, ',' | '.' | ' ' | '\'' | '_');
    let (mut plain, mut rest) = (String::new(), text);
    while let Some(start) = rest.find(|c: char| c.is_ascii_digit()) {
        let length = rest[start..].find(|c: char| !c.is_ascii_digit() && !is_mark(c)).unwrap_or(rest.len() - start);
        let number = rest[start..start + length].trim_end_matches(is_mark);
        let groups: Vec<&str> = number.split(is_mark).collect();
        let marks: Vec<char> = number.chars().filter(|&c| is_mark(c)).collect();
        // Groups of three, or of two before the last three as in India.
        let are_thousands = |groups: &[&str]| match groups {
            [first, middle @ .., last] => {
                (1..=3).contains(&first.len())
                    && !first.starts_with('0')
                    && last.len() == 3
                    && [2, 3].iter().any(|&size| middle.iter().all(|group| group.len() == size))
            }
            _ => true,
        };
        plain += &rest[..start];
        plain += &match (&marks[..], groups.split_last()) {
            (['.'], _) if are_thousands(&groups) => {
                let (shown, whole) = (quoted(number), groups.concat());
                return Err(Error::bad_input(say!(
                    "{shown} is ambiguous: the point could mark decimals or thousands. If you mean {whole}, type that.",
                    shown,
                    whole
                )));
            }
            _ if are_thousands(&groups) && marks.windows(2).all(|pair| pair[0] == pair[1]) => groups.concat(),
            ([.., '.' | ','], Some((fraction, whole))) if are_thousands(whole) => {
                format!("{}.{fraction}", whole.concat())
            }
            _ => {
                return Err(Error::bad_input(say!(
                    "{number} is not one number: thousands go in groups of three digits.",
                    number = quoted(number)
                )));
            }
        };
        rest = &rest[start + number.len()..];
    }
    Ok(plain + rest)
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

    #[test]
    fn reads_n_as_people_type_it() {
        let cases: [(u64, &[&str]); 7] = [
            (
                17,
                &[
                    " 17 ",
                    "17.0",
                    "17,0",
                    "17.",
                    "17-gon",
                    "17–gon",
                    "17 GON",
                    "heptadecagon",
                    "Regular Heptadecagon",
                    "１７",
                    "١٧",
                ],
            ),
            (
                17,
                &[
                    "17-Eck",
                    "regelmäßiges Siebzehneck",
                    "heptadecágono regular",
                    "polígono regular de 17 lados",
                    "17-ágono",
                ],
            ),
            (17, &["17-угольник", "Правильный семнадцатиугольник", "17 сторон"]),
            (17, &["n = 17", "+17", "017", "17 sides", "a 17-sided polygon", "\u{feff}17\r\n", "34/2", "\"17\""]),
            (65537, &["65,537", "65 537", "65\u{a0}537", "65\u{202f}537", "65’537", "65_537", "65,537.00", "6.5537e4"]),
            (65537, &["2^16+1", "2**16 + 1", "2¹⁶+1", "2^(2^4)+1", "2^2^4+1", "65,537-gon", "６５，５３７"]),
            (255, &["3*5*17", "3×5×17", "3 x 5 x 17", "3·5·17", "2^8−1"]),
        ];
        for (n, spellings) in cases {
            spellings.iter().for_each(|text| assert_eq!(parse_sides(text, 3), Ok(n), "{text}"));
        }
        for text in ["4.294.967.295", "4,29,49,67,295", "65,535 × 65,537"] {
            assert_eq!(parse_sides(text, 3), Ok(4_294_967_295));
        }
    }

    #[test]
    fn a_refusal_names_the_cause() {
        let bad = [
            ("", "empty"),
            ("0", "at least 3 sides"),
            ("2", "at least 3 sides"),
            ("−5", "negative"),
            ("17.5", "not a whole number"),
            ("17,5", "not a whole number"),
            ("65.537", "ambiguous"),
            ("17.000", "ambiguous"),
            ("abc", "not a number"),
            ("5 17", "not one number"),
            ("3*", "the input ends"),
            ("1/0", "undefined"),
        ];
        let large = ["10^100", "2^40+1", "2^(10^12)", "1e999999999999", &"9".repeat(100_000)];
        let cases = bad.map(|(text, cause)| (text, ErrorKind::BadInput, cause));
        for (text, kind, cause) in cases.into_iter().chain(large.map(|text| (text, ErrorKind::OverLimit, "too large")))
        {
            let error = parse_sides(text, 3).unwrap_err();
            assert!(error.kind() == kind && error.to_string().contains(cause), "{text}: {error}");
        }
    }

    proptest! {
        #![proptest_config(crate::seeded(3000))]

        #[test]
        fn any_text_gives_an_n_in_range_or_a_sentence(text in "[-0-9,. ^*+()xeé²gon'−]{0,12}") {
            match parse_sides(&text, 3) {
                Ok(n) => prop_assert!((3..=MAX_SIDES).contains(&n)),
                Err(error) => prop_assert!(error.to_string().ends_with('.')),
            }
        }
    }
}
