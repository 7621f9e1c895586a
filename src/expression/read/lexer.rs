//! Text to tokens, forgiving the many ways that keyboards and word processors spell the same thing.

use num_bigint::BigInt;
use num_rational::BigRational;

use super::commas::Brackets;
use super::rows;
use super::token::{Lexeme, Token};
use crate::error::{Error, Result, quoted};
use crate::typed::{Decimal, Setting, fold};

/// The most digits in one number, counting those that an exponent such as `e9` adds.
const MOST_DIGITS: usize = 300_000;

/// Longer symbols come before those that they start with.
const SYMBOLS: [(&str, &str); 34] = [
    ("->", "->"),
    ("**", "^"),
    (":=", ":="),
    ("<>", "<>"),
    ("!=", "<>"),
    ("≠", "<>"),
    ("<=", "<="),
    ("≤", "<="),
    (">=", ">="),
    ("≥", ">="),
    ("==", "=="),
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
    ("{", "{"),
    ("}", "}"),
    ("|", "|"),
    ("±", "±"),
    ("∛", "∛"),
    ("∜", "∜"),
    ("√", "√"),
];

const FRACTIONS: [(char, u8, u8); 6] = [('½', 1, 2), ('⅓', 1, 3), ('⅔', 2, 3), ('¼', 1, 4), ('¾', 3, 4), ('⅛', 1, 8)];

fn lowered(c: char) -> Option<char> {
    "⁰¹²³⁴⁵⁶⁷⁸⁹⁻".chars().zip("0123456789-".chars()).find(|pair| pair.0 == c).map(|pair| pair.1)
}

pub fn tokenize(text: &str) -> Result<Vec<Lexeme>> {
    let mut characters: Vec<(usize, char)> = Vec::new();
    for (position, c) in text.chars().map(fold).enumerate() {
        // GAP breaks a long line of its output with a backslash, even inside a number.
        let last = (c == '\n').then(|| characters.iter().rposition(|&(_, c)| c != ' ')).flatten();
        let is_break = |&last: &usize| characters[last].1 == '\\' && (last == 0 || characters[last - 1].1 != '\\');
        match last.filter(is_break) {
            Some(backslash) => characters.truncate(backslash),
            None => characters.push((position, c)),
        }
    }
    let mut lexer = Lexer { characters, next: 0, is_latex: false };
    let typed: Vec<char> = text.chars().collect();
    let mut lexemes = Vec::new();
    let mut brackets = Brackets::default();
    loop {
        let follows_space = lexer.skip_space();
        let Some(&(position, first)) = lexer.characters.get(lexer.next) else {
            lexemes.push(Lexeme { token: Token::End, position: typed.len(), follows_space, is_foreign: false });
            return Ok(rows::joined(&lexemes, &typed));
        };
        if first.is_ascii_digit() {
            lexer.take_decimal_comma(brackets.part_items()).map_err(|error| error.at(position))?;
        }
        let start = lexer.next;
        let token = lexer.token(first, position)?;
        brackets.follow(&token, &lexemes);
        let spelling: String = lexer.characters[start..lexer.next].iter().map(|&(place, _)| typed[place]).collect();
        let is_gaps = match &token {
            Token::Number(_) => spelling.chars().all(|c| c.is_ascii_digit()),
            Token::Name(name) => spelling.is_ascii() && spelling == *name,
            Token::Symbol(symbol) => {
                spelling.is_ascii() && spelling == *symbol && !["{", "}", "|", "=="].contains(symbol)
            }
            token => matches!(token, Token::Text(_)),
        };
        lexemes.push(Lexeme { token, position, follows_space, is_foreign: !is_gaps || lexer.is_latex });
    }
}

pub(super) struct Lexer {
    characters: Vec<(usize, char)>,
    pub next: usize,
    /// Some of its layout has been passed.
    is_latex: bool,
}

impl Lexer {
    pub fn peek(&self, ahead: usize) -> Option<char> {
        self.characters.get(self.next + ahead).map(|&(_, c)| c)
    }

    fn digit_at(&self, ahead: usize) -> bool {
        self.peek(ahead).is_some_and(|c| c.is_ascii_digit())
    }

    pub fn sees(&self, text: &str) -> bool {
        text.chars().enumerate().all(|(ahead, c)| self.peek(ahead) == Some(c))
    }

    pub fn eat(&mut self, text: &str) -> bool {
        let found = self.sees(text);
        self.next += if found { text.chars().count() } else { 0 };
        found
    }

    pub fn take_while(&mut self, wanted: impl Fn(char) -> bool) -> String {
        let taken: String = self.characters[self.next..].iter().map(|&(_, c)| c).take_while(|&c| wanted(c)).collect();
        self.next += taken.chars().count();
        taken
    }

    /// Skips white space, comments and GAP's prompt, and says whether there was any.
    fn skip_space(&mut self) -> bool {
        let start = self.next;
        loop {
            if self.eat(" ") || self.eat("\n") || self.eat("gap>") {
                continue;
            }
            if self.skip_layout() {
                self.is_latex = true;
            } else if self.eat("#") {
                self.take_while(|c| c != '\n');
            } else {
                break;
            }
        }
        self.next > start
    }

    /// Makes a point of a decimal comma in the next number. LaTeX writes one as `{,}`.
    fn take_decimal_comma(&mut self, commas_part_items: bool) -> Result<()> {
        let digits_from = |start: usize| (start..).take_while(|&ahead| self.digit_at(ahead)).count();
        let whole = digits_from(0);
        let comma = self.next + whole;
        if [0, 1, 2].map(|ahead| self.peek(whole + ahead)) == ['{', ',', '}'].map(Some) {
            self.characters.drain(comma + 1..comma + 3);
        } else {
            let places = digits_from(whole + 1);
            if commas_part_items || self.peek(whole) != Some(',') || places == 0 {
                return Ok(());
            } else if places == 3 && whole <= 3 && self.peek(0) != Some('0') {
                return Err(Error::bad_input(
                    "That could be a decimal comma, or one between thousands: type a point for it, or leave it out.",
                ));
            }
        }
        self.characters[comma].1 = '.';
        Ok(())
    }

    fn token(&mut self, first: char, position: usize) -> Result<Token> {
        if first.is_ascii_digit() || first == '.' && self.digit_at(1) {
            self.number().map(Token::Number).map_err(|error| error.at(position))
        } else if first.is_ascii_alphabetic() {
            Ok(self.word())
        } else if let Some(name) =
            [("π", "pi"), ("%pi", "pi"), ("%i", "i"), ("%e", "e")].iter().find(|name| self.eat(name.0))
        {
            Ok(Token::Name(name.1.into()))
        } else if matches!(first, 'α'..='ω' | 'Α'..='Ω' | 'ϕ' | 'ϵ') {
            self.next += 1;
            Ok(self.period(first).unwrap_or_else(|| self.indexed(first.into())))
        } else if ["°", r"^\circ", r"^{\circ}", r"\degree"].iter().any(|sign| self.eat(sign)) {
            self.minutes().map(Token::Degrees).map_err(|error| error.at(position))
        } else if let Some((_, sign)) = [("∑", "sum"), ("∏", "prod")].iter().find(|sign| self.sees(sign.0)) {
            self.next += 1;
            self.series(sign, position)
        } else if first == '\\' {
            self.command(position)
        } else if let Some(&(_, top, bottom)) = FRACTIONS.iter().find(|fraction| fraction.0 == first) {
            self.next += 1;
            Ok(Token::Fraction(BigRational::new(top.into(), bottom.into())))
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

    fn word(&mut self) -> Token {
        let (start, mut name) = (self.next, self.take_while(|c| c.is_ascii_alphanumeric() || c == '_'));
        // As in sin30°, and in x_{1}.
        let letters = name.trim_end_matches(|c: char| c.is_ascii_digit()).len();
        if ["sin", "cos", "tan"].contains(&&name[..letters]) && matches!(self.peek(0), Some('°' | 'π')) {
            name.truncate(letters);
        } else if name.ends_with('_') && self.peek(0) == Some('{') {
            name.pop();
        }
        self.next = start + name.len();
        self.indexed(name)
    }

    /// η[1,0], as our plain text has it. With its comma it cannot be an entry of a list.
    fn period(&mut self, letter: char) -> Option<Token> {
        let start = self.next;
        let index = if self.eat("[") { self.take_while(|c| c.is_ascii_digit() || c == ',') } else { String::new() };
        if index.contains(',') && self.eat("]") {
            return Some(Token::Name(format!("{letter}_{index}")));
        }
        self.next = start;
        None
    }

    /// A name, with any index that follows: `ω_3` for ω₃, `ω_{3}` or `ω_3`.
    pub fn indexed(&mut self, name: String) -> Token {
        let name = match name.as_str() {
            "ϕ" => "φ".into(),
            "ϵ" => "ε".into(),
            _ => name,
        };
        if name == "ζ" {
            self.put_index_before_exponent();
        }
        let plain = |c: char| char::from_digit(u32::from(c) - u32::from('₀'), 10);
        let index = if self.eat("_{") {
            let inside = self.take_while(|c| c.is_ascii_alphanumeric() || ", ".contains(c));
            self.eat("}");
            inside.replace(' ', "")
        } else if self.eat("_") {
            match self.peek(0).filter(char::is_ascii_alphabetic) {
                Some(letter) => {
                    self.next += 1;
                    letter.into()
                }
                None => self.take_while(|c| c.is_ascii_digit()),
            }
        } else {
            self.take_while(|c| matches!(c, '₀'..='₉')).chars().filter_map(plain).collect()
        };
        Token::Name(if index.is_empty() { name } else { format!("{name}_{index}") })
    }

    /// `\zeta^2_7` is typeset as `\zeta_7^2` is, and is read so. After any other name, as in `x^k_1`, the index is the exponent's.
    fn put_index_before_exponent(&mut self) {
        let start = self.next;
        let exponent = self.skip_script("^", |c| lowered(c).is_some());
        let index = if exponent > 0 { self.skip_script("_", |c| matches!(c, '₀'..='₉')) } else { 0 };
        // What follows would run into the exponent.
        if index > 0 && !self.peek(0).is_some_and(|c| c.is_ascii_alphanumeric()) {
            self.characters[start..self.next].rotate_left(exponent);
        }
        self.next = start;
    }

    /// Passes an exponent or an index, after its `sign` or in `small` characters, and gives its length.
    fn skip_script(&mut self, sign: &str, small: fn(char) -> bool) -> usize {
        let start = self.next;
        if !self.eat(sign) {
            self.take_while(small);
        } else if self.eat("{") {
            self.take_while(|c| c != '}' && c != '{');
            self.eat("}");
        } else {
            self.take_while(|c| c.is_ascii_alphanumeric());
        }
        self.next - start
    }

    fn minutes(&mut self) -> Result<BigRational> {
        let mut sum = BigRational::default();
        for (signs, parts) in [(&["'"][..], 60), (&["\"", "''"], 3600)] {
            let start = self.next;
            self.eat(" ");
            let count = if self.digit_at(0) { Some(self.number()?) } else { None };
            let is_seconds = self.peek(0) == Some('\'') && self.peek(1) == Some('\'');
            match count.filter(|_| !(parts == 60 && is_seconds) && signs.iter().any(|sign| self.eat(sign))) {
                Some(count) => sum += count / BigInt::from(parts),
                None => self.next = start,
            }
        }
        Ok(sum)
    }

    /// A digit is next, or a point and a digit.
    fn number(&mut self) -> Result<BigRational> {
        let ahead = self.characters[self.next..].iter().map(|&(_, c)| c);
        let decimal = Decimal::leading(ahead, Setting::Expression).expect("a number starts here");
        self.next += decimal.length;
        let too_long = || Error::over_limit(format!("A number is too long: the limit is {MOST_DIGITS} digits."));
        decimal.value(MOST_DIGITS).ok_or_else(too_long)
    }
}
