//! LaTeX's commands, and Mathematica's named characters, as tokens.

use super::lexer::Lexer;
use super::token::{ALIGNED_ROW, ROW, Token};
use crate::error::{Error, Result, quoted};
use crate::typeset::LETTERS;

/// These only lay a formula out.
const LAYOUT: [&str; 20] = [
    "$",
    "&",
    "~",
    r"\,",
    r"\;",
    r"\:",
    r"\!",
    r"\ ",
    r"\(",
    r"\)",
    r"\]",
    r"\quad",
    r"\qquad",
    r"\displaystyle",
    r"\textstyle",
    r"\nonumber",
    r"\notag",
    r"\boxed",
    r"\left.",
    r"\right.",
];
/// A long formula goes on in a new display, which parts two rows as `\\` does.
const NEXT_DISPLAY: &str = "\\end{align*}\n\\begin{align*}";
const SIZES: [&str; 10] = ["left", "right", "big", "Big", "bigg", "Bigg", "bigl", "bigr", "Bigl", "Bigr"];
const NAMED: [(&str, &str); 5] =
    [(r"\[Pi]", "pi"), (r"\[Degree]", "deg"), (r"\[ImaginaryI]", "i"), (r"\[ExponentialE]", "e"), (r"\[Zeta]", "ζ")];
const SYMBOLS: [(&str, &str); 23] = [
    ("in", "in"),
    ("frac", "frac"),
    ("dfrac", "frac"),
    ("tfrac", "frac"),
    ("cfrac", "frac"),
    ("over", "over"),
    ("sqrt", "sqrt"),
    ("cdot", "*"),
    ("times", "*"),
    ("div", "/"),
    ("le", "<="),
    ("leq", "<="),
    ("ge", ">="),
    ("geq", ">="),
    ("ne", "<>"),
    ("neq", "<>"),
    ("lt", "<"),
    ("gt", ">"),
    ("vert", "|"),
    ("lvert", "|"),
    ("rvert", "|"),
    ("pm", "±"),
    ("mp", "±"),
];

impl Lexer {
    /// Skips one piece of layout, and says whether there was one.
    pub fn skip_layout(&mut self) -> bool {
        let start = self.next;
        if NAMED.iter().any(|named| self.eat(named.0)) {
            self.next = start;
            return false;
        } else if !self.sees(NEXT_DISPLAY)
            && [r"\begin{", r"\end{", r"\tag{", r"\label{"].iter().any(|own| self.eat(own))
        {
            self.take_while(|c| c != '}');
            self.next = if self.eat("}") { self.next } else { start };
            return self.next > start;
        } else if self.sees(r"\left\l") || self.sees(r"\right\r") {
            return self.eat(r"\left") || self.eat(r"\right");
        }
        LAYOUT.iter().any(|layout| self.eat(layout)) || self.eat(r"\[")
    }

    /// After the sign of a sum or a product.
    pub fn series(&mut self, sign: &'static str, position: usize) -> Result<Token> {
        for optional in [" ", r"\limits", r"\nolimits", " "] {
            self.eat(optional);
        }
        let missing = || Error::syntax(r"Expected limits, as in \sum_{k=1}^{6},", position);
        self.eat("_").then_some(Token::Symbol(sign)).ok_or_else(missing)
    }

    /// The next character is a backslash.
    pub fn command(&mut self, position: usize) -> Result<Token> {
        if let Some(named) = NAMED.iter().find(|named| self.eat(named.0)) {
            return Ok(Token::Name(named.1.into()));
        } else if self.eat(r"\\") || self.eat(NEXT_DISPLAY) {
            // As in \\[4pt].
            let start = self.next;
            let gap = if self.eat("[") {
                self.take_while(|c| c.is_ascii_alphanumeric() || "-.".contains(c))
            } else {
                String::new()
            };
            if !(gap.len() > 2 && gap.ends_with(|c: char| c.is_ascii_lowercase()) && self.eat("]")) {
                self.next = start;
            }
            self.take_while(|c| c == ' ' || c == '\n');
            return Ok(Token::Symbol(if self.eat("&") { ALIGNED_ROW } else { ROW }));
        } else if let Some(sign) = [(r"\{", "{"), (r"\}", "}")].iter().find(|sign| self.eat(sign.0)) {
            return Ok(Token::Symbol(sign.1));
        }
        self.next += 1;
        let name = self.take_while(|c| c.is_ascii_alphabetic());
        let sized = [("(", "("), ("[", "("), (r"\{", "("), (")", ")"), ("]", ")"), (r"\}", ")"), ("|", "|")];
        if SIZES.contains(&name.as_str()) {
            self.take_while(|c| c == ' ');
            if let Some(bracket) = sized.iter().find(|bracket| self.eat(bracket.0)) {
                return Ok(Token::Symbol(bracket.1));
            }
        }
        let (symbol, letter) =
            (SYMBOLS.iter().find(|entry| entry.0 == name), LETTERS.iter().find(|entry| entry.0 == name));
        Ok(match (name.as_str(), symbol, letter) {
            (_, Some(symbol), _) => Token::Symbol(symbol.1),
            ("pi", ..) => Token::Name(name),
            ("sum", ..) => self.series("sum", position)?,
            ("prod", ..) => self.series("prod", position)?,
            (_, _, Some(letter)) => self.indexed(letter.1.into()),
            ("overline" | "bar", ..) => Token::Name("conj".into()),
            ("mathrm" | "text" | "operatorname" | "mathit", ..) if self.eat("{") => {
                let word = self.take_while(|c| c.is_ascii_alphabetic());
                self.eat("}")
                    .then_some(Token::Name(word))
                    .ok_or_else(|| Error::syntax("Expected one name within the braces", position))?
            }
            _ if name.len() > 1 && crate::expression::evaluate::functions::lookup(&name).is_some() => Token::Name(name),
            _ => {
                let advice = match name.as_str() {
                    "dots" | "cdots" | "ldots" => r"Write the terms as a sum, as in \sum_{k=1}^{6} \zeta_7^k.",
                    "infty" => "A sum or a product must be finite.",
                    _ => r"Write it with \frac, \sqrt, \cos, \sin, \tan, \pi and \zeta_n.",
                };
                let shown = quoted(&format!("\\{name}"));
                return Err(Error::bad_input(format!("The command {shown} is not known. {advice}")).at(position));
            }
        })
    }
}
