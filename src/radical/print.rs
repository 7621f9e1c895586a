//! Formulas as text, for people and for other programs.

use std::collections::HashMap;

use num_traits::{One, Signed};

use super::{Expr, Formula, Name, Node};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialect {
    Tex,
    Gp,
}

/// How firmly the printed form of an expression holds together, loosest first.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Binding {
    Sum,
    Product,
    Power,
    Atom,
}

impl Formula {
    /// The name and the definition of each named part, and then `result` with the whole.
    pub fn definitions(&self, dialect: Dialect, result: &str) -> Vec<(String, String)> {
        let mut printer = Printer { formula: self, dialect, names: HashMap::new() };
        let mut lines = Vec::new();
        for (name, expr) in &self.names {
            lines.push((printer.spelling(name).into(), printer.print(*expr, Binding::Sum)));
            printer.names.entry(*expr).or_insert(name);
        }
        lines.push((result.into(), printer.print(self.result, Binding::Sum)));
        lines
    }
}

struct Printer<'a> {
    formula: &'a Formula,
    dialect: Dialect,
    names: HashMap<Expr, &'a Name>,
}

impl<'a> Printer<'a> {
    fn spelling(&self, name: &'a Name) -> &'a str {
        if self.dialect == Dialect::Tex { &name.tex } else { &name.code }
    }

    /// The expression, in brackets if it binds less firmly than `needed`.
    fn print(&self, expr: Expr, needed: Binding) -> String {
        if let Some(name) = self.names.get(&expr) {
            return self.spelling(name).into();
        }
        match (self.bare(self.formula.arena.node(expr)), self.dialect) {
            ((text, binding), _) if binding >= needed => text,
            ((text, _), Dialect::Tex) => format!(r"\left({text}\right)"),
            ((text, _), _) => format!("({text})"),
        }
    }

    fn bare(&self, node: &Node) -> (String, Binding) {
        let tex = self.dialect == Dialect::Tex;
        let whole = |expr: &Expr| self.print(*expr, Binding::Sum);
        match node {
            Node::One => ("1".into(), Binding::Atom),
            Node::Sum(terms) => {
                let text = crate::typeset::linear(terms.iter().map(|(coefficient, term)| {
                    let factor = if *term == Expr::ONE { String::new() } else { self.print(*term, Binding::Product) };
                    let joins = !tex && *term != Expr::ONE && !coefficient.magnitude().is_one();
                    (coefficient, if joins { format!("*{factor}") } else { factor })
                }));
                let binding = match &terms[..] {
                    [] => Binding::Atom,
                    [(coefficient, Expr::ONE)] if coefficient.is_positive() => Binding::Atom,
                    [(coefficient, _)] if coefficient.is_positive() => Binding::Product,
                    _ => Binding::Sum,
                };
                (text, binding)
            }
            Node::Product(factors) => {
                let factors: Vec<_> = factors.iter().map(|factor| self.print(*factor, Binding::Power)).collect();
                (factors.join(if tex { " " } else { "*" }), Binding::Product)
            }
            Node::Quotient(top, bottom) if tex => {
                (format!(r"\frac{{{}}}{{{}}}", whole(top), whole(bottom)), Binding::Product)
            }
            Node::Quotient(top, bottom) => {
                let (top, bottom) = (self.print(*top, Binding::Product), self.print(*bottom, Binding::Power));
                (format!("{top}/{bottom}"), Binding::Product)
            }
            Node::Power(base, exponent) => {
                let base = self.print(*base, Binding::Atom);
                (if tex { format!("{base}^{{{exponent}}}") } else { format!("{base}^{exponent}") }, Binding::Power)
            }
            Node::Root(radicand, _) if tex => (format!(r"\sqrt{{{}}}", whole(radicand)), Binding::Power),
            Node::Root(radicand, _) => (format!("sqrt({})", whole(radicand)), Binding::Atom),
        }
    }
}
