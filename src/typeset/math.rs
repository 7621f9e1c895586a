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
    /// `\part{number}{name}`: a folded part of a formula, which the page lets the reader open.
    Part(String, Box<Math>),
    /// `\hue{number}{name}`: a thing in the colour that it has in the pictures.
    Hued(String, Box<Math>),
}

const LETTERS: [(&str, char); 20] = [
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

const SYMBOLS: [(&str, char); 11] = [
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

    pub fn is_relation(&self) -> bool {
        matches!(self, Self::Symbol('=' | '≈' | '≡' | '<' | '>' | '≤' | '→' | '⊂'))
    }

    pub fn is_operator(&self) -> bool {
        self.is_relation() || matches!(self, Self::Symbol('+' | '−' | '±' | '×' | '·'))
    }

    /// Whether item `i` of a row is an operator with something on both sides, rather than a sign.
    pub fn is_infix(items: &[Self], i: usize) -> bool {
        let opens = |item: &Self| item.is_operator() || matches!(item, Self::Symbol('(' | '[' | '{' | ',' | '⟨'));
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
                Some(mark) => {
                    let pair = Box::new([items.pop().unwrap_or(Math::Row(Vec::new())), item]);
                    items.push(if mark == '_' { Math::Subscript(pair) } else { Math::Superscript(pair) });
                }
            }
        }
        if items.len() == 1 { items.remove(0) } else { Math::Row(items) }
    }

    fn argument(&mut self) -> Math {
        self.item().unwrap_or(Math::Row(Vec::new()))
    }

    /// `None` at the end of a group.
    fn item(&mut self) -> Option<Math> {
        Some(match self.0.next()? {
            '}' => return None,
            '{' => self.row(),
            '\\' => return self.command(),
            '-' => Math::Symbol('−'),
            digit @ '0'..='9' => {
                Math::Number(format!("{digit}{}", self.take_while(|c| c.is_ascii_digit() || *c == '.')))
            }
            letter if letter.is_alphabetic() => Math::Letter(letter),
            symbol => Math::Symbol(symbol),
        })
    }

    fn enclosed(&mut self, open: char, close: char) -> Option<String> {
        self.0.next_if_eq(&open)?;
        let inside = self.take_while(|c| *c != close);
        self.0.next();
        Some(inside)
    }

    fn command(&mut self) -> Option<Math> {
        let name = self.take_while(char::is_ascii_alphabetic);
        let find = |table: &[(&str, char)]| table.iter().find(|entry| entry.0 == name).map(|entry| entry.1);
        Some(match name.as_str() {
            "" => Math::Symbol(self.0.next()?),
            "frac" => Math::Fraction(Box::new([self.argument(), self.argument()])),
            "sqrt" => {
                let index = self.enclosed('[', ']');
                Math::Root(Box::new(self.argument()), index)
            }
            "text" => Math::Text(self.enclosed('{', '}')?),
            "mathbb" => self.enclosed('{', '}').map(|_| Math::Text("ℚ".into()))?,
            "part" => Math::Part(self.enclosed('{', '}')?, Box::new(self.argument())),
            "hue" => Math::Hued(self.enclosed('{', '}')?, Box::new(self.argument())),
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
