//! An author's words as prose and labels. Only the TeX that this crate typesets is read as TeX: the rest stays text.

use super::math::{BRACE, DOLLAR, LETTERS, Math, SYMBOLS};
use crate::error::{Error, Result, quoted};

/// In characters.
const LONGEST_PROSE: usize = 2000;
const LONGEST_FORMULA: usize = 400;
const LONGEST_LABEL: usize = 60;
const DEEPEST_FORMULA: usize = 8;

const COMMANDS: [&str; 12] =
    ["frac", "tfrac", "dfrac", "sqrt", "overline", "sin", "cos", "tan", "cot", "arcsin", "arccos", "arctan"];

fn within(text: &str, longest: usize, what: &str) -> Result<String> {
    if text.chars().nth(longest).is_some() {
        return Err(Error::over_limit(format!(
            "The {what} {} is over the limit of {longest} characters.",
            quoted(text)
        )));
    }
    // XML has no place for these.
    let is_character = |c: &char| !matches!(c, '\u{fdd0}'..='\u{fdef}' | '\u{fffe}' | '\u{ffff}');
    Ok(text.trim().chars().filter(is_character).map(|c| if c.is_control() { ' ' } else { c }).collect())
}

/// Whether every command is known, and every group is closed.
fn is_typeset(tex: &str) -> bool {
    let (mut open, mut rest) = (Vec::new(), tex);
    while let Some(c) = rest.chars().next() {
        rest = &rest[c.len_utf8()..];
        let is_sound = match c {
            '{' => {
                open.push(c);
                true
            }
            '}' => open.pop() == Some('{'),
            '\\' => {
                let name;
                (name, rest) = rest.split_at(rest.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(rest.len()));
                match name {
                    "" => rest.strip_prefix([',', ';', ' ', '{', '}', '%']).map(|after| rest = after).is_some(),
                    "left" => {
                        open.push('(');
                        rest.starts_with('(')
                    }
                    "right" => rest.starts_with(')') && open.pop() == Some('('),
                    "mathbb" => rest.starts_with("{Q}"),
                    "text" | "mathrm" => rest.starts_with('{'),
                    _ => COMMANDS.contains(&name) || LETTERS.iter().chain(&SYMBOLS).any(|entry| entry.0 == name),
                }
            }
            _ => true,
        };
        if !is_sound {
            return false;
        }
    }
    open.is_empty() && !tex.trim().is_empty()
}

/// Reads text with TeX between dollar signs. `\$` is a dollar sign, and so are the two in “$5 or $6”.
pub fn prose(text: &str) -> Result<String> {
    let text = within(text, LONGEST_PROSE, "text")?.replace(r"\$", &DOLLAR.to_string()).replace("$$", "$");
    let (mut prose, mut rest) = (String::new(), text.as_str());
    while let Some((before, after)) = rest.split_once('$') {
        prose += before;
        let is_price =
            |&(tex, next): &(&str, &str)| tex.ends_with(' ') && next.starts_with(|c: char| c.is_ascii_digit());
        match after.split_once('$').filter(|parts| !is_price(parts)) {
            Some((tex, next)) if is_typeset(tex) && !tex.contains(DOLLAR) => {
                within(tex, LONGEST_FORMULA, "formula")?;
                if Math::parse(tex).depth() > DEEPEST_FORMULA {
                    let message = format!("The formula {} nests more than {DEEPEST_FORMULA} deep.", quoted(tex));
                    return Err(Error::over_limit(message));
                }
                prose += &format!("${tex}$");
                rest = next;
            }
            Some((unknown, next)) => {
                prose += &format!("{DOLLAR}{unknown}{DOLLAR}");
                rest = next;
            }
            None => {
                prose.push(DOLLAR);
                rest = after;
            }
        }
    }
    Ok(prose + rest)
}

/// Prose as an author would type it, without the colours that only the page's pictures explain.
pub fn source(prose: &str) -> String {
    let piece = |(i, piece): (usize, &str)| if i % 2 == 1 { uncoloured(piece.into()) } else { piece.into() };
    prose.split('$').enumerate().map(piece).collect::<Vec<_>>().join("$").replace(DOLLAR, r"\$").replace(BRACE, "}")
}

fn uncoloured(mut text: String) -> String {
    while let Some(start) = text.find(r"\hue{").filter(|&start| text[start + 5..].get(1..3) == Some("}{")) {
        let mut depth = 0;
        let closes = |c: char| {
            depth += i32::from(c == '{') - i32::from(c == '}');
            depth == 0
        };
        let Some(length) = text[start + 7..].find(closes) else { break };
        text = format!("{}{}{}", &text[..start], &text[start + 8..start + 7 + length], &text[start + 8 + length..]);
    }
    text
}

/// A name's stem, index and primes: `P`, `12` and `'` for `P12'`, `P_{12}'`, `P[12]'` or `P₁₂′`.
fn parts(name: &str) -> [String; 3] {
    let plain = |c: char| match c {
        '₀'..='₉' => char::from(b'0' + (c as u32 - '₀' as u32) as u8),
        '’' | '‘' | '′' | '´' => '\'',
        '[' => '_',
        _ => c,
    };
    let name: String = name.chars().filter(|c| !"{}]".contains(*c)).map(plain).collect();
    let (body, primes) = (name.replace('\'', ""), "'".repeat(name.matches('\'').count()));
    let digits_start = body.trim_end_matches(|c: char| c.is_ascii_digit()).len();
    let (stem, index) = body.rsplit_once('_').unwrap_or(body.split_at(digits_start));
    [stem.into(), index.into(), primes]
}

/// The one spelling of a name: `P_0` for `P0` and `P₀`.
pub fn spelling(name: &str) -> String {
    match parts(name) {
        [stem, index, primes] if index.is_empty() => stem + &primes,
        [stem, index, primes] if index.chars().all(char::is_alphanumeric) => format!("{stem}_{index}{primes}"),
        [stem, index, primes] => format!("{stem}_{{{index}}}{primes}"),
    }
}

fn upright(words: &str) -> String {
    format!(r"\text{{{}}}", words.replace('}', &BRACE.to_string()))
}

/// One letter is a variable, and more are a word.
fn word(letters: &str) -> String {
    match letters.chars().collect::<Vec<_>>()[..] {
        [only] => LETTERS.iter().find(|entry| entry.1 == only).map_or(only.into(), |entry| format!(r"\{}", entry.0)),
        _ => upright(letters),
    }
}

/// A point's label in TeX, from a name such as `P1`, a formula between dollar signs, or any other text.
pub fn label(text: &str) -> Result<String> {
    let read = prose(&within(text, LONGEST_LABEL, "label")?)?;
    if read.contains('$') {
        let piece = |(piece, is_formula): (&str, bool)| if is_formula { piece.into() } else { upright(piece) };
        return Ok(super::pieces(&read).map(piece).collect());
    }
    let [stem, index, primes] = parts(&read);
    let is_number = index.chars().all(|c| c.is_ascii_digit() || ",/".contains(c));
    if stem.is_empty()
        || !stem.chars().all(char::is_alphabetic)
        || !is_number && !index.chars().all(char::is_alphanumeric)
    {
        return Ok(upright(&read));
    }
    let index = match index.chars().count() {
        0 => index,
        1 if index.is_ascii() => format!("_{index}"),
        _ => format!("_{{{}}}", if is_number { index } else { word(&index) }),
    };
    Ok(word(&stem) + &index + &primes)
}

/// What is the same in two spellings of one label, such as `B_2` and `B_{2}`.
pub fn gist(tex: &str) -> String {
    tex.replace(['{', '}', ' '], "")
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::typeset::{self, formula_text};

    fn shown(text: &str) -> String {
        typeset::text(&prose(text).unwrap())
    }

    #[test]
    fn known_tex_is_typeset_and_the_rest_is_text() {
        assert_eq!(shown(r"So $OG = (\sqrt5 - 1)/2$."), "So OG = (√5 − 1)/2.");
        assert_eq!(shown(r"$\frac12$ of $72^\circ$, $\overline{AB} \perp CD$"), "½ of 72°, AB ⊥ CD");
        for text in ["$5 or $6", "one $", r"$\href{a}{b}$ <b>", "$a}$ and ${b$", r"$\hue{0}{x}$", r"$\left[x\right]$"] {
            assert_eq!(shown(text), text);
            assert_eq!(shown(&source(&prose(text).unwrap())), text);
        }
        assert_eq!(shown("a\u{0}b\u{fdd0}"), "a b");
    }

    #[test]
    fn depth_and_length_are_limited() {
        assert!(prose(&format!("${}x$", r"\sqrt".repeat(8) + " ")).is_ok());
        assert!(prose(&format!("$x{}$", "^x".repeat(9))).unwrap_err().to_string().contains("more than 8 deep"));
        assert!(prose(&"é".repeat(2001)).unwrap_err().to_string().contains("2000 characters"));
    }

    #[test]
    fn names_become_labels() {
        assert_eq!(["P0", "P_0", "P₀", "P_{0}"].map(spelling), ["P_0"; 4]);
        let labels = ["M", "P12", "A’", "η[1,0]", "Mitte", "M_ab", "a}b c"].map(|name| label(name).unwrap());
        assert_eq!(labels[..5], ["M", "P_{12}", "A'", r"\eta_{1,0}", r"\text{Mitte}"]);
        assert_eq!([formula_text(&labels[5]), formula_text(&labels[6])], ["M[ab]", "a}b c"]);
    }

    #[test]
    fn colours_are_left_out_of_a_source() {
        assert_eq!(source(r"$\hue{1}{\eta_{1,0}} + \hue{0}{x}$"), r"$\eta_{1,0} + x$");
    }
}
