//! What ties a name in some words to its object in a picture.

use super::math::LETTERS;

/// The same for all the ways to type one name: `P1`, `P_1` and `P₁`, or `η[1,0]` and `\eta_{1,0}`.
pub fn name_key(name: &str) -> String {
    let name = name.trim_start_matches('\\');
    let stem = name.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(name.len());
    let greek = LETTERS.iter().find(|letter| letter.0 == &name[..stem]).map(|letter| letter.1);
    let rest = if greek.is_some() { &name[stem..] } else { name };
    let mut key = String::from_iter(greek);
    for character in rest.chars() {
        match character {
            '₀'..='₉' => key.extend(char::from_digit(character as u32 - '₀' as u32, 10)),
            '−' => key.push('-'),
            '’' | '′' => key.push('\''),
            '½' => key += "1/2",
            '¼' => key += "1/4",
            '_' | '[' | ']' | '{' | '}' | '$' | '\\' | ' ' => {}
            other => key.push(other),
        }
    }
    key
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn spellings_of_one_name_agree_and_other_names_differ() {
        assert_eq!(["P12", "P_{12}", "P₁₂", "$P_{12}$"].map(name_key), ["P12"; 4]);
        assert_eq!(["η[1,0]", r"\eta_{1,0}", "eta1,0", "η₁,₀"].map(name_key), ["η1,0"; 4]);
        assert_eq!(["−½", "-1/2"].map(name_key), ["-1/2"; 2]);
        assert_eq!(["A’", "A", "a", "Mitte"].map(name_key), ["A'", "A", "a", "Mitte"]);
    }
}
