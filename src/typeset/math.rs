//! The layout tree of a formula, and its reader.

use std::iter::Peekable;
use std::str::Chars;

#[derive(Clone, Debug, PartialEq)]
pub enum Math {
    Row(Vec<Math>),
    /// A variable, set in italics.
    Letter(char),
    /// The name of a function, set upright.
    Function(String),
    Number(String),
    Text(String),
    Symbol(char),
    Subscript(Box<[Math; 2]>),
    Superscript(Box<[Math; 2]>),
    Fraction(Box<[Math; 2]>),
    /// A radicand, and the index unless it is a square root.
    Root(Box<Math>, Option<String>),
    /// `\left( … \right)`: brackets that grow.
    Bracketed(Box<Math>),
    /// `\overline{AB}`: a segment.
    Barred(Box<Math>),
    /// `\part{number}{name}`: a folded part of a formula, which the page lets the reader open.
    Part(String, Box<Math>),
    /// `\hue{number}{name}`: a thing in the colour that it has in the pictures.
    Hued(String, Box<Math>),
    /// `\name{name}`: the name of something in the pictures.
    Name(Box<Math>),
}

pub const LETTERS: [(&str, char); 31] = [
    ("varepsilon", 'ε'),
    ("epsilon", 'ϵ'),
    ("phi", 'ϕ'),
    ("chi", 'χ'),
    ("psi", 'ψ'),
    ("ell", 'ℓ'),
    ("Gamma", 'Γ'),
    ("Delta", 'Δ'),
    ("Theta", 'Θ'),
    ("Sigma", 'Σ'),
    ("Omega", 'Ω'),
    ("omega", 'ω'),
    ("sigma", 'σ'),
    ("alpha", 'α'),
    ("beta", 'β'),
    ("gamma", 'γ'),
    ("delta", 'δ'),
    ("zeta", 'ζ'),
    ("eta", 'η'),
    ("theta", 'θ'),
    ("nu", 'ν'),
    ("xi", 'ξ'),
    ("rho", 'ρ'),
    ("tau", 'τ'),
    ("kappa", 'κ'),
    ("lambda", 'λ'),
    ("mu", 'μ'),
    ("pi", 'π'),
    ("varphi", 'φ'),
    ("Psi", 'Ψ'),
    ("Phi", 'Φ'),
];

/// Where a symbol has two names, the first is the one that is written.
pub const SYMBOLS: [(&str, char); 29] = [
    ("subset", '⊂'),
    ("times", '×'),
    ("cdot", '·'),
    ("cdots", '⋯'),
    ("ldots", '…'),
    ("approx", '≈'),
    ("equiv", '≡'),
    ("pm", '±'),
    ("le", '≤'),
    ("to", '→'),
    ("angle", '∠'),
    ("ge", '≥'),
    ("ne", '≠'),
    ("leq", '≤'),
    ("geq", '≥'),
    ("neq", '≠'),
    ("dots", '…'),
    ("circ", '∘'),
    ("perp", '⊥'),
    ("parallel", '∥'),
    ("mid", '∣'),
    ("triangle", '△'),
    ("cong", '≅'),
    ("sim", '∼'),
    ("in", '∈'),
    ("cap", '∩'),
    ("Rightarrow", '⇒'),
    ("langle", '⟨'),
    ("rangle", '⟩'),
];

impl Math {
    /// Reads TeX. A command that is not known here is taken for the name of a function, as `\cos` is.
    pub fn parse(tex: &str) -> Self {
        Reader(tex.chars().peekable()).row()
    }

    pub fn items(&self) -> &[Self] {
        match self {
            Self::Row(items) => items,
            item => std::slice::from_ref(item),
        }
    }

    /// How many levels it has.
    pub fn depth(&self) -> usize {
        match self {
            Self::Row(items) => items.iter().map(Self::depth).max().unwrap_or(0),
            Self::Subscript(pair) | Self::Superscript(pair) | Self::Fraction(pair) => {
                1 + pair[0].depth().max(pair[1].depth())
            }
            Self::Root(inner, _) | Self::Bracketed(inner) | Self::Barred(inner) => 1 + inner.depth(),
            _ => 0,
        }
    }

    pub fn is_relation(&self) -> bool {
        matches!(
            self,
            Self::Symbol(
                '=' | '≈'
                    | '≡'
                    | '<'
                    | '>'
                    | '≤'
                    | '≥'
                    | '≠'
                    | '→'
                    | '⇒'
                    | '⊂'
                    | '∈'
                    | '⊥'
                    | '∥'
                    | '∣'
                    | '≅'
                    | '∼'
            )
        )
    }

    pub fn is_operator(&self) -> bool {
        self.is_relation() || matches!(self, Self::Symbol('+' | '−' | '±' | '×' | '·'))
    }

    /// Whether item `i` of a row is an operator with something on both sides, rather than a sign.
    pub fn is_infix(items: &[Self], i: usize) -> bool {
        let opens = |item: &Self| item.is_operator() || matches!(item, Self::Symbol('(' | '[' | '{' | ',' | ';' | '⟨'));
        items[i].is_relation() || items[i].is_operator() && i > 0 && !opens(&items[i - 1])
    }
}

struct Reader<'a>(Peekable<Chars<'a>>);

impl Reader<'_> {
    fn take_while(&mut self, wanted: impl Fn(&char) -> bool) -> String {
        std::iter::from_fn(|| self.0.next_if(&wanted)).collect()
    }

    /// Reads up to and over the end of the present group.
    fn row(&mut self) -> Math {
        let mut items = Vec::new();
        loop {
            self.take_while(|c| *c == ' ');
            let script = self.0.next_if(|c| matches!(c, '_' | '^'));
            let Some(item) = self.item() else { break };
            match script {
                None => items.push(item),
                Some('^') if item == Math::Symbol('∘') => items.push(Math::Symbol('°')),
                Some(mark) => {
                    let pair = Box::new([items.pop().unwrap_or(Math::Row(Vec::new())), item]);
                    items.push(if mark == '_' { Math::Subscript(pair) } else { Math::Superscript(pair) });
                }
            }
        }
        if items.len() == 1 { items.remove(0) } else { Math::Row(items) }
    }

    /// As in TeX, `\frac12` has two arguments.
    fn argument(&mut self) -> Math {
        self.take_while(|c| *c == ' ');
        if let Some(digit) = self.0.next_if(char::is_ascii_digit) {
            return Math::Number(digit.into());
        }
        self.item().unwrap_or(Math::Row(Vec::new()))
    }

    /// `None` at the end of a group.
    fn item(&mut self) -> Option<Math> {
        self.take_while(|c| *c == ' ');
        Some(match self.0.next()? {
            '}' => return None,
            '{' => self.row(),
            '\\' => return self.command(),
            '-' => Math::Symbol('−'),
            digit @ '0'..='9' => Math::Number(format!("{digit}{}", self.rest_of_number())),
            letter if letter.is_alphabetic() => Math::Letter(letter),
            symbol => Math::Symbol(symbol),
        })
    }

    /// TeX writes a decimal comma as `{,}`.
    fn rest_of_number(&mut self) -> String {
        let whole = self.take_while(|c| c.is_ascii_digit() || *c == '.');
        let mut ahead = self.0.clone();
        let has_comma = ahead.by_ref().take(3).eq("{,}".chars()) && ahead.peek().is_some_and(char::is_ascii_digit);
        if !has_comma {
            return whole;
        }
        self.0 = ahead;
        format!("{whole},{}", self.take_while(char::is_ascii_digit))
    }

    fn enclosed(&mut self, open: char, close: char) -> Option<String> {
        self.0.next_if_eq(&open)?;
        let inside = self.take_while(|c| *c != close);
        self.0.next();
        Some(inside)
    }

    /// The argument of `\text`, in which a backslash escapes a backslash, a brace or a dollar sign.
    fn text(&mut self) -> Option<String> {
        self.0.next_if_eq(&'{')?;
        let mut text = String::new();
        while let Some(c) = self.0.next().filter(|&c| c != '}') {
            let escaped = self.0.next_if(|&next| c == '\\' && matches!(next, '\\' | '{' | '}' | '$'));
            text.push(escaped.unwrap_or(c));
        }
        Some(text)
    }

    fn command(&mut self) -> Option<Math> {
        let name = self.take_while(char::is_ascii_alphabetic);
        let find = |table: &[(&str, char)]| table.iter().find(|entry| entry.0 == name).map(|entry| entry.1);
        Some(match name.as_str() {
            "" => match self.0.next()? {
                ',' | ';' | ' ' => Math::Text(" ".into()),
                symbol => Math::Symbol(symbol),
            },
            "overline" => Math::Barred(Box::new(self.argument())),
            "frac" | "tfrac" | "dfrac" => Math::Fraction(Box::new([self.argument(), self.argument()])),
            "sqrt" => {
                let index = self.enclosed('[', ']');
                Math::Root(Box::new(self.argument()), index)
            }
            "text" | "mathrm" => Math::Text(self.text()?),
            "mathbb" => self.enclosed('{', '}').map(|_| Math::Text("ℚ".into()))?,
            "part" => Math::Part(self.enclosed('{', '}')?, Box::new(self.argument())),
            "hue" => Math::Hued(self.enclosed('{', '}')?, Box::new(self.argument())),
            "name" => Math::Name(Box::new(self.argument())),
            "left" => {
                self.0.next();
                Math::Bracketed(Box::new(self.row()))
            }
            "right" => {
                self.0.next();
                return None;
            }
            _ => find(&LETTERS).map(Math::Letter).or(find(&SYMBOLS).map(Math::Symbol)).unwrap_or(Math::Function(name)),
        })
    }
}
