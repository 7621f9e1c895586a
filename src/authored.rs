//! An author's words as prose and labels. Only the TeX that this crate typesets is read as TeX: the rest stays text.

use crate::error::{Error, Result, quoted};
use crate::typed::is_prime;
use crate::typeset::{LETTERS, Language, Prose, SYMBOLS, Span, Tex, say, tex};

/// In characters.
pub const LONGEST_PROSE: usize = 2000;
const LONGEST_FORMULA: usize = 400;
const LONGEST_LABEL: usize = 60;
const DEEPEST_FORMULA: usize = 8;

const COMMANDS: [&str; 12] =
    ["frac", "tfrac", "dfrac", "sqrt", "overline", "sin", "cos", "tan", "cot", "arcsin", "arccos", "arctan"];

fn require_within(text: &str, limit: usize, refusal: fn(Prose, usize) -> Prose) -> Result<()> {
    if text.chars().nth(limit).is_some() { Err(Error::over_limit(refusal(quoted(text), limit))) } else { Ok(()) }
}

fn cleaned(text: &str) -> String {
    // XML has no place for these.
    let is_character = |c: &char| !matches!(c, '\u{fdd0}'..='\u{fdef}' | '\u{fffe}' | '\u{ffff}');
    text.trim().chars().filter(is_character).map(|c| if c.is_control() { ' ' } else { c }).collect()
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
                    "" => {
                        rest.strip_prefix([',', ';', ' ', '{', '}', '%', '$', '\\']).map(|after| rest = after).is_some()
                    }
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
fn formula(source: &str) -> Result<Tex> {
    require_within(source, LONGEST_FORMULA, |text, limit| {
        say!(
            "The formula {text} is over the limit of {limit} character."
                | "The formula {text} is over the limit of {limit} characters.",
            limit,
            text
        )
    })?;
    let tex = Tex::from_source(source.into());
    if tex.depth() > DEEPEST_FORMULA {
        let message =
            say!("The formula {text} nests more than {limit} deep.", text = quoted(source), limit = DEEPEST_FORMULA);
        return Err(Error::over_limit(message));
    }
    Ok(tex)
}

/// The text before and after the first dollar sign that is not escaped. Two signs together count as one.
fn split_at_dollar(text: &str) -> Option<(&str, &str)> {
    let start = text.match_indices('$').map(|found| found.0).find(|&start| !text[..start].ends_with('\\'))?;
    let after = &text[start + 1..];
    Some((&text[..start], after.strip_prefix('$').unwrap_or(after)))
}

/// Reads text with TeX between dollar signs. `\$` is a dollar sign, and so are the two in “$5 or $6”.
pub fn prose(text: &str) -> Result<Prose> {
    require_within(text, LONGEST_PROSE, |text, limit| {
        say!(
            "The text {text} is over the limit of {limit} character."
                | "The text {text} is over the limit of {limit} characters.",
            limit,
            text
        )
    })?;
    let text = cleaned(text);
    let plain = |text: &str| Prose::plain(text.replace(r"\$", "$"));
    let is_price = |&(tex, next): &(&str, &str)| tex.ends_with(' ') && next.starts_with(|c: char| c.is_ascii_digit());
    let mut prose = Prose::default();
    let mut rest = text.as_str();
    while let Some((before, after)) = split_at_dollar(rest) {
        prose.append(plain(before));
        match split_at_dollar(after).filter(|parts| !is_price(parts)) {
            Some((source, next)) => {
                let is_formula = is_typeset(source);
                prose.append(if is_formula { formula(source)?.into() } else { plain(&format!("${source}$")) });
                rest = next;
            }
            None => {
                prose.append(Prose::plain("$"));
                rest = after;
            }
        }
    }
    prose.append(plain(rest));
    Ok(prose)
}

/// Prose as an author would type it, without the colours that only the page's pictures explain.
pub fn source(prose: &Prose, language: &Language) -> String {
    let write = |span| match span {
        Span::Text(text) | Span::Term { words: text, .. } => text.replace('$', r"\$"),
        Span::Formula(source) => format!("${source}$"),
    };
    language.spans(prose).into_iter().map(write).collect()
}

/// A name's stem, index and primes: `P`, `12` and `'` for `P12'`, `P_{12}'`, `P[12]'` or `P₁₂′`.
fn parts(name: &str) -> [String; 3] {
    let plain = |c: char| match c {
        '₀'..='₉' => char::from(b'0' + (c as u32 - '₀' as u32) as u8),
        _ if is_prime(c) => '\'',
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

/// One letter is a variable, and more are a word.
fn word(letters: &str) -> Tex {
    match letters.chars().collect::<Vec<_>>()[..] {
        [only] => match LETTERS.iter().find(|entry| entry.1 == only) {
            Some((command, _)) => tex!(r"\#command", command),
            None => Tex::letter(only),
        },
        _ => Tex::upright(letters),
    }
}

/// A point's label, from a name such as `P1`, a formula between dollar signs, or any other text.
pub fn label(text: &str) -> Result<Tex> {
    require_within(text, LONGEST_LABEL, |text, limit| {
        say!(
            "The label {text} is over the limit of {limit} character."
                | "The label {text} is over the limit of {limit} characters.",
            limit,
            text
        )
    })?;
    let read = prose(text)?;
    let spans = Language::ENGLISH.spans(&read);
    let [Span::Text(name)] = &spans[..] else {
        return Ok(if read.is_empty() { Tex::upright("") } else { Language::ENGLISH.lettering(read) });
    };
    let [stem, index, primes] = parts(name);
    let is_number = index.chars().all(|c| c.is_ascii_digit() || ",/".contains(c));
    let is_index = is_number || index.chars().all(char::is_alphanumeric);
    let is_balanced = name.matches('{').count() == name.matches('}').count();
    if !is_balanced || stem.is_empty() || !stem.chars().all(char::is_alphabetic) || !is_index {
        return Ok(Tex::upright(name));
    }
    let subscript = match index.len() {
        0 => Tex::default(),
        1 => tex!("_#index", index = Tex::from_source(index.clone())),
        _ => tex!("_{#index}", index = if is_number { Tex::from_source(index.clone()) } else { word(&index) }),
    };
    Ok(word(&stem) + subscript + Tex::from_source(primes))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn shown(text: &str) -> String {
        prose(text).unwrap().to_string()
    }

    #[test]
    fn known_tex_is_typeset_and_the_rest_is_text() {
        assert_eq!(shown(r"So $OG = (\sqrt5 - 1)/2$."), "So OG = (√5 − 1)/2.");
        assert_eq!(shown(r"$\frac12$ of $72^\circ$, $\overline{AB} \perp CD$"), "½ of 72°, AB ⊥ CD");
        for text in [
            "$5 or $6",
            "one $",
            r"$\href{a}{b}$ <b>",
            "$a}$ and ${b$",
            r"$\hue{0}{x}$",
            r"$\name{x}$",
            r"$\left[x\right]$",
        ] {
            assert_eq!(shown(text), text);
            assert_eq!(shown(&source(&prose(text).unwrap(), &Language::ENGLISH)), text);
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
        assert_eq!(labels.each_ref().map(Tex::source)[..5], ["M", "P_{12}", "A'", r"\eta_{1,0}", r"\text{Mitte}"]);
        assert_eq!([labels[5].text(), labels[6].text()], ["M[ab]", "a}b c"]);
    }

    #[test]
    fn any_label_survives_in_a_caption() {
        for text in ["a{b", "a}b", r"a\b", r"5 \$", "}{ x"] {
            let caption = label(text).unwrap().into();
            assert_eq!(shown(&source(&caption, &Language::ENGLISH)), text.replace(r"\$", "$"));
        }
    }

    #[test]
    fn colours_are_left_out_of_a_source() {
        let prose = (tex!(r"\eta_{1,0}").hued(1) + " + " + tex!("x").hued(0)).into();
        assert_eq!(source(&prose, &Language::ENGLISH), r"$\eta_{1,0} + x$");
    }
}
