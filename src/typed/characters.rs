//! The many ways in which keyboards, word processors and web pages spell one character.

/// The marks that have no width count too.
pub fn is_space(c: char) -> bool {
    c.is_whitespace()
        || matches!(c, '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{2069}' | '\u{feff}')
}

pub fn trimmed(text: &str) -> &str {
    text.trim_matches(is_space)
}

pub fn trimmed_start(text: &str) -> &str {
    text.trim_start_matches(is_space)
}

pub fn is_quote(c: char) -> bool {
    matches!(c, '"' | '“' | '”' | '„' | '＂')
}

/// As in A′.
pub fn is_prime(c: char) -> bool {
    matches!(c, '\'' | '‘' | '’' | '′' | '´')
}

/// For text that starts with a quotation mark: what is quoted, and what follows. Two straight marks may have curly ones
/// between them. Otherwise any mark closes it, since word processors pair them badly.
pub fn quotation(text: &str) -> Option<(&str, &str)> {
    let inside = text.strip_prefix(is_quote)?;
    let ends_input = |after: &str| trimmed_start(after).chars().next().is_none_or(|c| ",;:)]}/".contains(c));
    if text.starts_with('"')
        && let Some(pair) = inside.split_once('"').filter(|(_, after)| ends_input(after))
    {
        return Some(pair);
    }
    inside.split_once(is_quote)
}

/// The characters that stand outside quotations, each with its place in bytes. One that is never closed runs to the end.
pub fn unquoted(text: &str) -> impl Iterator<Item = (usize, char)> {
    let mut rest = text;
    std::iter::from_fn(move || {
        while rest.starts_with(is_quote) {
            rest = quotation(rest)?.1;
        }
        let place = text.len() - rest.len();
        let c = rest.chars().next()?;
        rest = &rest[c.len_utf8()..];
        Some((place, c))
    })
}

/// The plain character that `c` stands for. One character always gives one, so positions hold.
pub fn fold(c: char) -> char {
    // The zeros of the Arabic, Persian, Devanagari, Bengali and Thai digits.
    const ZEROS: [u32; 5] = [0x660, 0x6f0, 0x966, 0x9e6, 0xe50];
    let code = u32::from(c);
    match c {
        '！'..='～' => char::from_u32(code - 0xfee0).unwrap_or(c),
        '−' | '‐'..='―' => '-',
        '×' | '·' | '⋅' | '∙' | '∗' | '✕' => '*',
        '÷' | '⁄' | '∕' => '/',
        'º' | '˚' => '°',
        'ˆ' => '^',
        '″' => '"',
        'ⅈ' => 'i',
        '𝜋' => 'π',
        '٬' => ',',
        '\n' => c,
        _ if is_space(c) => ' ',
        _ if is_quote(c) => '"',
        _ if is_prime(c) => '\'',
        _ => ZEROS.iter().find_map(|zero| char::from_digit(code.checked_sub(*zero)?, 10)).unwrap_or(c),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_mark_closes_a_quotation_unless_a_straight_one_will() {
        for text in ["\"a\" b", "“a” b", "„a“ b", "„a„ b", "\"a” b"] {
            assert_eq!(quotation(text), Some(("a", " b")), "{text}");
        }
        for inside in ["die „Mitte“", "Text(“a”)", "5”"] {
            assert_eq!(quotation(&format!("\"{inside}\"), \"b\"")), Some((inside, "), \"b\"")));
        }
        assert_eq!(quotation("\"a”, \"b”"), Some(("a", ", \"b”")));
        assert_eq!(quotation("\"a"), None);
        assert_eq!(Vec::from_iter(unquoted("a„:“\"\": \":")), [(0, 'a'), (10, ':'), (11, ' ')]);
    }
}
