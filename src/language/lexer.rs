//! Text to tokens, forgiving the many ways that keyboards and word processors spell the same thing.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::Pow;

use crate::error::{Error, Result, quoted};

/// The most digits in one number, counting those that an exponent such as `e9` adds.
const MOST_DIGITS: usize = 300_000;

#[derive(Clone, Debug, PartialEq)]
pub enum Token {
    Number(BigRational),
    Name(String),
    Text(String),
    /// An exponent in raised digits.
    Raised(BigInt),
    Symbol(&'static str),
    End,
}

#[derive(Clone, Debug)]
pub struct Lexeme {
    pub token: Token,
    /// In characters from the start of the input.
    pub position: usize,
    pub follows_space: bool,
}

/// Longer symbols come before those that they start with.
const SYMBOLS: [(&str, &str); 28] = [
    ("**", "^"),
    (":=", ":="),
    ("<>", "<>"),
    ("!=", "<>"),
    ("≠", "<>"),
    ("<=", "<="),
    ("≤", "<="),
    (">=", ">="),
    ("≥", ">="),
    ("==", "="),
    ("..", ".."),
    ("=", "="),
    ("<", "<"),
    (">", ">"),
    ("+", "+"),
    ("-", "-"),
    ("*", "*"),
    ("/", "/"),
    ("^", "^"),
    ("(", "("),
    (")", ")"),
    ("[", "["),
    ("]", "]"),
    (",", ","),
    (";", ";"),
    (".", "."),
    ("°", "°"),
    ("√", "√"),
];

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
        '‘' | '’' => '\'',
        '“' | '”' => '"',
        '𝜋' => 'π',
        '٬' => ',',
        '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{2069}' | '\u{feff}' => ' ',
        '\n' => c,
        _ if c.is_whitespace() => ' ',
        _ => ZEROS.iter().find_map(|zero| char::from_digit(code.checked_sub(*zero)?, 10)).unwrap_or(c),
    }
}

fn lowered(c: char) -> Option<char> {
    "⁰¹²³⁴⁵⁶⁷⁸⁹⁻".chars().zip("0123456789-".chars()).find(|pair| pair.0 == c).map(|pair| pair.1)
}

pub fn tokenize(text: &str) -> Result<Vec<Lexeme>> {
    let mut characters: Vec<(usize, char)> = Vec::new();
    for (position, c) in text.chars().map(fold).enumerate() {
        // GAP breaks a long line of its output with a backslash, even inside a number.
        let last = (c == '\n').then(|| characters.iter().rposition(|&(_, c)| c != ' ')).flatten();
        match last.filter(|&last| characters[last].1 == '\\') {
            Some(backslash) => characters.truncate(backslash),
            None => characters.push((position, c)),
        }
    }
    let mut lexer = Lexer { characters, next: 0 };
    let mut lexemes = Vec::new();
    loop {
        let follows_space = lexer.skip_space();
        let Some(&(position, first)) = lexer.characters.get(lexer.next) else {
            lexemes.push(Lexeme { token: Token::End, position: text.chars().count(), follows_space });
            return Ok(lexemes);
        };
        lexemes.push(Lexeme { token: lexer.token(first, position)?, position, follows_space });
    }
}

struct Lexer {
    characters: Vec<(usize, char)>,
    next: usize,
}

impl Lexer {
    fn peek(&self, ahead: usize) -> Option<char> {
        self.characters.get(self.next + ahead).map(|&(_, c)| c)
    }

    fn digit_at(&self, ahead: usize) -> bool {
        self.peek(ahead).is_some_and(|c| c.is_ascii_digit())
    }

    fn eat(&mut self, text: &str) -> bool {
        let found = text.chars().enumerate().all(|(ahead, c)| self.peek(ahead) == Some(c));
        self.next += if found { text.chars().count() } else { 0 };
        found
    }

    fn take_while(&mut self, wanted: impl Fn(char) -> bool) -> String {
        let taken: String = self.characters[self.next..].iter().map(|&(_, c)| c).take_while(|&c| wanted(c)).collect();
        self.next += taken.chars().count();
        taken
    }

    /// Skips white space, comments and GAP's prompt, and says whether there was any.
    fn skip_space(&mut self) -> bool {
        let start = self.next;
        while self.eat(" ")
            || self.eat("\n")
            || self.eat("gap>")
            || self.peek(0) == Some('#') && !self.take_while(|c| c != '\n').is_empty()
        {}
        self.next > start
    }

    fn token(&mut self, first: char, position: usize) -> Result<Token> {
        if first.is_ascii_digit() || first == '.' && self.digit_at(1) {
            self.number().map(Token::Number).map_err(|error| error.at(position))
        } else if first.is_ascii_alphabetic() {
            Ok(Token::Name(self.take_while(|c| c.is_ascii_alphanumeric() || c == '_')))
        } else if self.eat("π") {
            Ok(Token::Name("pi".into()))
        } else if lowered(first).is_some() {
            let digits: String =
                self.take_while(|c| lowered(c).is_some()).chars().filter_map(lowered).take(MOST_DIGITS).collect();
            digits
                .parse()
                .map(Token::Raised)
                .map_err(|_| Error::syntax("The raised exponent is not a whole number", position))
        } else if self.eat("\"") {
            let text = self.take_while(|c| c != '"' && c != '\n');
            self.eat("\"")
                .then_some(Token::Text(text))
                .ok_or_else(|| Error::syntax("A quotation mark is never closed", position))
        } else {
            let symbol = SYMBOLS.iter().find(|(spelling, _)| self.eat(spelling)).map(|symbol| Token::Symbol(symbol.1));
            symbol.ok_or_else(|| Error::syntax(format!("Unexpected {}", quoted(&first.to_string())), position))
        }
    }

    /// A decimal is read as the exact fraction that it spells.
    fn number(&mut self) -> Result<BigRational> {
        let is_digit = |c: char| c.is_ascii_digit();
        let mut digits = self.take_while(is_digit);
        let mut exponent = 0i64;
        if self.digit_at(1) && self.eat(".") {
            let fraction = self.take_while(is_digit);
            exponent -= fraction.len() as i64;
            digits += &fraction;
        }
        let signed = matches!(self.peek(1), Some('+' | '-'));
        if self.digit_at(1 + usize::from(signed)) && (self.eat("e") || self.eat("E")) {
            let sign = if self.eat("-") { -1 } else { 1 };
            self.eat("+");
            exponent += sign * i64::from(self.take_while(is_digit).parse().unwrap_or(u32::MAX));
        }
        if digits.len() as u64 + exponent.max(0) as u64 > MOST_DIGITS as u64 || exponent < -(MOST_DIGITS as i64) {
            return Err(Error::over_limit(format!("A number is too long: the limit is {MOST_DIGITS} digits.")));
        }
        let (whole, power): (BigInt, _) =
            (digits.parse().unwrap_or_default(), BigInt::from(10).pow(exponent.unsigned_abs()));
        Ok(if exponent < 0 { BigRational::new(whole, power) } else { (whole * power).into() })
    }
}
