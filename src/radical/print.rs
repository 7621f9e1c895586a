//! Formulas as text, for people and for other programs.

use num_bigint::BigInt;
use num_traits::{One, Signed};
use rustc_hash::FxHashMap;

use super::{Arena, Expr, Formula, Name, Node};
use crate::typeset::{self, Language, Tex, say};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialect {
    Tex,
    /// TeX for the page: names, deep parts and long integers become `\part{…}{…}`, for the reader to open.
    Folded,
    Gp,
    Sympy,
    Mathematica,
}

/// How firmly the printed form of an expression holds together, loosest first.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(super) enum Binding {
    Sum,
    Product,
    Power,
    Atom,
}

/// On the page, a radicand of more than this size is folded, and an integer of more than this many digits is cut.
const LARGEST_UNFOLDED: f64 = 4.0;
const MOST_DIGITS_SHOWN: usize = 24;
/// Python refuses to read a longer integer.
const MOST_DIGITS_IN_PYTHON: usize = 4000;
/// SymPy sorts a sum anew at each plus sign, and Python nests them.
const MOST_TERMS_IN_PYTHON: usize = 16;

impl Formula {
    /// The name and the definition of each named part, and then `result` with the whole.
    pub fn definitions(&self, dialect: Dialect, result: &str) -> Vec<(String, String)> {
        let mut printer = Printer::new(&self.arena, dialect);
        let mut lines = Vec::new();
        for (name, expr) in &self.names {
            lines.push((printer.spelling(name), printer.print(*expr, Binding::Sum)));
            printer.names.entry(*expr).or_insert(name);
        }
        lines.push((result.into(), printer.print(self.result, Binding::Sum)));
        lines
    }

    /// The same as formulas.
    pub fn equations(&self, subject: &Tex) -> Vec<(Tex, Tex)> {
        let lines = self.definitions(Dialect::Tex, &subject.source());
        lines.into_iter().map(|(name, value)| (Tex::from_source(name), Tex::from_source(value))).collect()
    }

    /// One part for the page: its name, unless it is the whole, and its definition with its own parts folded.
    #[cfg(feature = "web")]
    pub fn unfolded(&self, expr: Expr, language: &Language) -> (Tex, Tex) {
        let names = self.names.iter().map(|(name, expr)| (*expr, name)).collect();
        let printer = Printer {
            arena: &self.arena,
            dialect: Dialect::Folded,
            names,
            sizes: self.arena.sizes(),
            language: language.clone(),
        };
        // A fraction bar cannot break across lines, so a long numerator goes in brackets.
        let definition = match self.arena.node(expr) {
            Node::Quotient(top, bottom) if self.arena.node(*top).parts().count() > 3 => {
                format!(
                    r"\frac{{1}}{{{}}}({})",
                    printer.print(*bottom, Binding::Sum),
                    printer.print(*top, Binding::Sum)
                )
            }
            node => printer.bare(node).0,
        };
        (Tex::from_source(printer.part_name(expr)), Tex::from_source(definition))
    }
}

pub(super) fn short_tex(arena: &Arena, expr: Expr) -> Option<Tex> {
    let (mut pending, mut room) = (vec![expr], 90u64);
    while let Some(next) = pending.pop() {
        let digits =
            if let Node::Sum(terms) = arena.node(next) { terms.iter().map(|term| term.0.bits() / 3).sum() } else { 0 };
        room = room.checked_sub(1 + digits)?;
        pending.extend(arena.node(next).parts());
    }
    Some(Tex::from_source(Printer::new(arena, Dialect::Tex).print(expr, Binding::Sum)))
}

pub(super) struct Printer<'a> {
    arena: &'a Arena,
    dialect: Dialect,
    pub names: FxHashMap<Expr, &'a Name>,
    /// Only for `Dialect::Folded`.
    sizes: Vec<f64>,
    /// For the few words of a folded formula.
    language: Language,
}

impl<'a> Printer<'a> {
    pub fn new(arena: &'a Arena, dialect: Dialect) -> Self {
        Self { arena, dialect, names: FxHashMap::default(), sizes: Vec::new(), language: Language::ENGLISH }
    }

    fn is_tex(&self) -> bool {
        matches!(self.dialect, Dialect::Tex | Dialect::Folded)
    }

    fn spelling(&self, name: &Name) -> String {
        match self.dialect {
            Dialect::Tex | Dialect::Folded => name.tex.source(),
            // There an underscore makes a pattern.
            Dialect::Mathematica => name.code.replace('_', "x"),
            Dialect::Gp | Dialect::Sympy => name.code.clone(),
        }
    }

    fn part_name(&self, expr: Expr) -> String {
        self.names.get(&expr).map_or_else(|| format!("A_{{{}}}", expr.index()), |name| name.tex.source())
    }

    fn folded(&self, expr: Expr) -> String {
        format!(r"\part{{{}}}{{{}}}", expr.index(), self.part_name(expr))
    }

    /// The expression, in brackets if it binds less firmly than `needed`.
    pub fn print(&self, expr: Expr, needed: Binding) -> String {
        match (self.names.get(&expr), self.dialect) {
            (Some(_), Dialect::Folded) => self.folded(expr),
            (Some(name), _) => self.spelling(name),
            (None, _) => match self.bare(self.arena.node(expr)) {
                (text, binding) if binding >= needed => text,
                (text, _) if self.is_tex() => format!(r"\left({text}\right)"),
                (text, _) => format!("({text})"),
            },
        }
    }

    fn integer(&self, value: &BigInt) -> String {
        let (sign, digits) = (if value.is_negative() { "-" } else { "" }, value.magnitude().to_string());
        let length = digits.len();
        match self.dialect {
            Dialect::Folded if length > MOST_DIGITS_SHOWN => {
                let words = self.language.source(&Tex::words(say!("{length} digit" | "{length} digits", length)));
                format!(r"{sign}{}\ldots{}_{{{words}}}", &digits[..6], &digits[length - 4..])
            }
            Dialect::Sympy if length > MOST_DIGITS_IN_PYTHON => {
                let pieces = digits.as_bytes().rchunks(MOST_DIGITS_IN_PYTHON).enumerate().map(|(i, piece)| {
                    format!("0{}*10**{}", String::from_utf8_lossy(piece), i * MOST_DIGITS_IN_PYTHON)
                        .trim_start_matches('0')
                        .to_owned()
                });
                format!("{sign}({})", pieces.filter(|piece| !piece.starts_with('*')).collect::<Vec<_>>().join(" + "))
            }
            _ => format!("{sign}{digits}"),
        }
    }

    fn sum(&self, terms: &[(BigInt, Expr)]) -> (String, Binding) {
        let piece = |(coefficient, term): &(BigInt, Expr)| {
            let factor = if *term == Expr::ONE { String::new() } else { self.print(*term, Binding::Product) };
            let joins = !self.is_tex() && *term != Expr::ONE && !coefficient.magnitude().is_one();
            (self.integer(coefficient), if joins { format!("*{factor}") } else { factor })
        };
        if self.dialect == Dialect::Sympy && terms.len() > MOST_TERMS_IN_PYTHON {
            let pieces: Vec<_> = terms.iter().map(|term| typeset::linear_code([piece(term)])).collect();
            return (format!("Add({})", pieces.join(", ")), Binding::Atom);
        }
        let text = typeset::linear_code(terms.iter().map(piece));
        let binding = match terms {
            [] => Binding::Atom,
            [(coefficient, Expr::ONE)] if coefficient.is_positive() => Binding::Atom,
            [(coefficient, _)] if coefficient.is_positive() => Binding::Product,
            _ => Binding::Sum,
        };
        (text, binding)
    }

    fn root(&self, radicand: Expr, index: u32) -> (String, Binding) {
        let folds = self.dialect == Dialect::Folded && self.sizes[radicand.index()] > LARGEST_UNFOLDED;
        let inside = if folds { self.folded(radicand) } else { self.print(radicand, Binding::Sum) };
        match (self.dialect, index) {
            (Dialect::Tex | Dialect::Folded, 2) => (format!(r"\sqrt{{{inside}}}"), Binding::Power),
            (Dialect::Tex | Dialect::Folded, _) => (format!(r"\sqrt[{index}]{{{inside}}}"), Binding::Power),
            (Dialect::Gp | Dialect::Sympy, 2) => (format!("sqrt({inside})"), Binding::Atom),
            (Dialect::Gp, _) => (format!("sqrtn({inside}, {index})"), Binding::Atom),
            (Dialect::Sympy, _) => (format!("root({inside}, {index})"), Binding::Atom),
            (Dialect::Mathematica, 2) => (format!("Sqrt[{inside}]"), Binding::Atom),
            (Dialect::Mathematica, _) => (format!("({inside})^(1/{index})"), Binding::Power),
        }
    }

    fn bare(&self, node: &Node) -> (String, Binding) {
        let (tex, arena) = (self.is_tex(), self.arena);
        let whole = |expr: &Expr| self.print(*expr, Binding::Sum);
        match node {
            Node::One => ("1".into(), Binding::Atom),
            Node::I => (if tex { "i" } else { "I" }.into(), Binding::Atom),
            Node::Sum(terms) => self.sum(terms),
            Node::Product(factors) => {
                let factors: Vec<_> = factors.iter().map(|factor| self.print(*factor, Binding::Product)).collect();
                (factors.join(if tex { " " } else { "*" }), Binding::Product)
            }
            Node::Quotient(top, bottom) if tex => {
                (format!(r"\frac{{{}}}{{{}}}", whole(top), whole(bottom)), Binding::Product)
            }
            // Python would divide two integers as floats.
            Node::Quotient(top, bottom)
                if self.dialect == Dialect::Sympy && arena.node(*top).parts().all(|part| part == Expr::ONE) =>
            {
                (format!("Rational({}, {})", whole(top), whole(bottom)), Binding::Atom)
            }
            Node::Quotient(top, bottom) => (
                format!("{}/{}", self.print(*top, Binding::Product), self.print(*bottom, Binding::Power)),
                Binding::Product,
            ),
            Node::Unity(base, 1) => (self.print(*base, Binding::Product), Binding::Product),
            Node::Power(base, exponent) | Node::Unity(base, exponent) => {
                let (base, sign) =
                    (self.print(*base, Binding::Atom), if self.dialect == Dialect::Sympy { "**" } else { "^" });
                (if tex { format!("{base}^{{{exponent}}}") } else { format!("{base}{sign}{exponent}") }, Binding::Power)
            }
            Node::Root(radicand, index) => self.root(*radicand, *index),
        }
    }
}
