//! A formula as rows that fit the page of LaTeX's `article`. TeX breaks nothing in a display, so a long sum is broken
//! here, and any other part that is too wide gets a name and a row of its own.

use num_bigint::BigInt;
use num_traits::{One, Signed};
use rustc_hash::FxHashMap;

use super::print::{Binding, Printer};
use super::{Arena, Dialect, Expr, Formula, Name, Node};
use crate::typeset::{self, Tex};

/// Widths are in points, for type of 10 pt, and err on the wide side. The text is 345 wide, and this leaves room for
/// a name and its equals sign.
const ROOM: f64 = 268.0;
const DIGIT: f64 = 5.0;
const SIGN: f64 = 12.3;
const BRACKETS: f64 = 20.0;
const ROOT: f64 = 12.0;
/// A longer integer is written as a sum of pieces of this many digits, times powers of ten.
const PIECE: usize = 32;
/// What is left beside such a piece.
const ROOM_BESIDE_PIECE: f64 = 50.0;

/// A name and the rows of its definition. Each row after the first starts with a sign.
pub struct Definition {
    pub name: Tex,
    /// Each row after the first starts with its sign.
    pub rows: Vec<Tex>,
}

struct Layout<'a> {
    arena: &'a Arena,
    /// By expression, written out.
    widths: Vec<f64>,
    names: FxHashMap<Expr, Name>,
}

fn name_width(name: &Name) -> f64 {
    8.0 + 4.2 * name.tex.source().split_once('_').map_or(0, |parts| parts.1.trim_matches(['{', '}']).len()) as f64
}

fn digits(number: &BigInt) -> usize {
    if number.bits() > 200 { number.bits() as usize / 3 } else { number.magnitude().to_string().len() }
}

impl Layout<'_> {
    fn whole(&self, expr: Expr) -> f64 {
        self.names.get(&expr).map_or(self.widths[expr.index()], name_width)
    }

    fn factor(&self, expr: Expr) -> f64 {
        let is_bracketed = matches!(self.arena.node(expr), Node::Sum(_)) && !self.names.contains_key(&expr);
        if expr == Expr::ONE { 0.0 } else { self.whole(expr) + if is_bracketed { BRACKETS } else { 2.0 } }
    }

    fn term(&self, coefficient: &BigInt, expr: Expr) -> f64 {
        let is_silent = coefficient.magnitude().is_one() && expr != Expr::ONE;
        SIGN + self.factor(expr) + if is_silent { 0.0 } else { DIGIT * digits(coefficient) as f64 }
    }

    fn width(&self, node: &Node) -> f64 {
        match node {
            Node::One | Node::I => DIGIT,
            Node::Sum(terms) => {
                let opening = if terms.first().is_some_and(|term| term.0.is_positive()) { SIGN } else { 4.0 };
                terms.iter().map(|(coefficient, expr)| self.term(coefficient, *expr)).sum::<f64>() - opening
            }
            Node::Product(factors) => factors.iter().map(|&factor| self.factor(factor)).sum(),
            Node::Quotient(top, bottom) => self.whole(*top).max(self.whole(*bottom)) + 3.0,
            Node::Power(base, _) | Node::Unity(base, _) => self.whole(*base) + BRACKETS + 9.0,
            Node::Root(radicand, index) => self.whole(*radicand) + ROOT + if *index > 2 { 4.0 } else { 0.0 },
        }
    }

    /// False if it has a name already.
    fn name(&mut self, expr: Expr) -> bool {
        let is_new = !self.names.contains_key(&expr);
        self.names.entry(expr).or_insert_with(|| Name::numbered("A", "A", 9999));
        is_new
    }

    /// Names parts until the node fits a row, or if it is a sum, until each of its terms does.
    fn fit(&mut self, node: &Node) {
        if let Node::Sum(terms) = node {
            for (coefficient, expr) in terms {
                let is_cut = digits(coefficient) > PIECE;
                if if is_cut { self.factor(*expr) > ROOM_BESIDE_PIECE } else { self.term(coefficient, *expr) > ROOM } {
                    self.name(*expr);
                }
            }
            return;
        }
        while self.width(node) > ROOM {
            let widest = node.parts().max_by(|&a, &b| self.whole(a).total_cmp(&self.whole(b)));
            if !widest.is_some_and(|part| self.name(part)) {
                return;
            }
        }
    }

    fn rows(&self, printer: &Printer, expr: Expr) -> Vec<String> {
        let (Node::Sum(terms), true) = (self.arena.node(expr), self.widths[expr.index()] > ROOM) else {
            return vec![printer.print(expr, Binding::Sum)];
        };
        let (mut rows, mut left): (Vec<String>, f64) = (Vec::new(), 0.0);
        for (coefficient, term) in terms {
            let factor = if *term == Expr::ONE { String::new() } else { printer.print(*term, Binding::Product) };
            let size = coefficient.magnitude().to_string();
            for (place, piece) in size.as_bytes().rchunks(PIECE).enumerate().rev() {
                let piece = String::from_utf8_lossy(piece).trim_start_matches('0').to_owned();
                let power = if place == 0 { String::new() } else { format!(r" \cdot 10^{{{}}} ", place * PIECE) };
                let width = if size.len() > PIECE { ROOM } else { self.term(coefficient, *term) };
                if piece.is_empty() {
                    continue;
                }
                let text =
                    if place == 0 { typeset::linear_code([(piece, factor.clone())]) } else { piece + &power + &factor };
                let sign = if coefficient.is_negative() { "-" } else { "+" };
                match rows.last_mut() {
                    Some(row) if width <= left => *row += &format!(" {sign} {text}"),
                    last => {
                        let opening = if last.is_some() { format!("{sign} ") } else { sign.replace('+', "") };
                        rows.push(opening + text.trim_end());
                        left = ROOM;
                    }
                }
                left -= width;
            }
        }
        rows
    }
}

impl Formula {
    /// In TeX. The last defines `subject`.
    pub fn broken(&self, subject: &Tex) -> Vec<Definition> {
        let arena = &self.arena;
        let mut is_used = vec![false; arena.nodes().len()];
        self.names.iter().map(|name| name.1).chain([self.result]).for_each(|expr| is_used[expr.index()] = true);
        for (index, node) in arena.nodes().iter().enumerate().rev() {
            node.parts().for_each(|part| is_used[part.index()] |= is_used[index]);
        }
        let names = self.names.iter().rev().map(|(name, expr)| (*expr, name.clone())).collect();
        let mut layout = Layout { arena, widths: Vec::new(), names };
        let given: Vec<bool> = arena.all().map(|(expr, _)| layout.names.contains_key(&expr)).collect();
        for (node, is_used) in arena.nodes().iter().zip(is_used) {
            if is_used {
                layout.fit(node);
            }
            layout.widths.push(if is_used { layout.width(node) } else { 0.0 });
        }
        // Each new name comes just before the first definition that needs it.
        let (mut order, mut is_listed, mut count) = (Vec::new(), given, 0);
        for (name, top) in self.names.iter().map(|(name, expr)| (&name.tex, *expr)).chain([(subject, self.result)]) {
            let mut pending: Vec<_> = arena.node(top).parts().map(|part| (part, false)).collect();
            pending.reverse();
            while let Some((expr, has_parts_listed)) = pending.pop() {
                if let (Some(name), true) = (layout.names.get_mut(&expr), has_parts_listed) {
                    count += 1;
                    *name = Name::numbered("A", "A", count);
                    order.push((name.tex.clone(), expr));
                } else if !std::mem::replace(&mut is_listed[expr.index()], true) {
                    let parts: Vec<_> = arena.node(expr).parts().collect();
                    pending.extend([(expr, true)].into_iter().chain(parts.into_iter().rev().map(|part| (part, false))));
                }
            }
            order.push((name.clone(), top));
        }
        let mut printer = Printer::new(arena, Dialect::Tex);
        let define = |(name, expr): (Tex, Expr)| {
            let is_defined = printer.names.contains_key(&expr);
            let rows = if is_defined { vec![printer.print(expr, Binding::Sum)] } else { layout.rows(&printer, expr) };
            printer.names.extend(layout.names.get(&expr).map(|name| (expr, name)));
            Definition { name, rows: rows.into_iter().map(Tex::from_source).collect() }
        };
        order.into_iter().map(define).collect()
    }
}
