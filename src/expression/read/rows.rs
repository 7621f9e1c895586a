//! Where one statement ends and the next begins, in a formula that was set over several rows or lines.

use super::token::{ALIGNED_ROW, Lexeme, RELATIONS, ROW, Token};

const OPERATORS: [&str; 4] = ["+", "-", "*", "/"];
const OPENINGS: [&str; 6] = ["(", "[", "{", ",", ";", ":="];

fn is_among(lexeme: Option<&Lexeme>, symbols: &[&str]) -> bool {
    lexeme.is_some_and(|lexeme| matches!(lexeme.token, Token::Symbol(symbol) if symbols.contains(&symbol)))
}

/// Whether a row belongs to the statement before it.
fn goes_on(row: &[Lexeme], is_aligned: bool) -> bool {
    let mut own = row.iter().map(Some).take_while(|&lexeme| !is_among(lexeme, &[ROW, ALIGNED_ROW, ";"]));
    is_among(row.first(), &RELATIONS)
        || is_among(row.first(), &[")", "}", ROW, ALIGNED_ROW])
        || (is_aligned || is_among(row.first(), &OPERATORS)) && !own.any(|lexeme| is_among(lexeme, &RELATIONS))
}

/// Each end of a row becomes a semicolon or nothing. A line that starts with an assignment gets one before it, and the
/// punctuation of a sentence is dropped.
pub fn joined(lexemes: &[Lexeme], typed: &[char]) -> Vec<Lexeme> {
    let mut kept: Vec<Lexeme> = Vec::with_capacity(lexemes.len());
    for (i, lexeme) in lexemes.iter().enumerate() {
        let (own, rest) = (Some(lexeme), &lexemes[i + 1..]);
        let is_open =
            kept.is_empty() || [&OPERATORS[..], &OPENINGS, &RELATIONS].iter().any(|set| is_among(kept.last(), set));
        let semicolon = || Lexeme { token: Token::Symbol(";"), ..*lexeme };
        if is_among(own, &[ROW, ALIGNED_ROW]) {
            kept.extend((!is_open && !goes_on(rest, is_among(own, &[ALIGNED_ROW]))).then(semicolon));
            continue;
        } else if is_among(own, &[".", ","])
            && (rest.len() == 1 || is_among(rest.first(), &[ROW, ALIGNED_ROW, "}", ";"]))
        {
            continue;
        }
        let starts_line = typed[..lexeme.position].last() == Some(&'\n') && !lexeme.is_foreign;
        if starts_line && !is_open && matches!(lexeme.token, Token::Name(_)) && is_among(rest.first(), &["=", ":="]) {
            kept.push(semicolon());
        }
        kept.push(lexeme.clone());
    }
    kept
}
