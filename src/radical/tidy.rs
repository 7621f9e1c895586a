//! The same formula, with its sums arranged as a textbook has them.

use num_bigint::BigInt;
use num_traits::{One, Signed};

use super::{Arena, Expr, Formula, Node};
use crate::number::gcd;

type Terms = Vec<(BigInt, Expr)>;

struct Tidier {
    arena: Arena,
    /// By expression: about the logarithm of its size, taking every term for real. It only sets the order of terms.
    magnitudes: Vec<f64>,
    /// By expression: how deeply its radicals nest.
    depths: Vec<u32>,
}

impl Tidier {
    fn magnitude(&mut self, expr: Expr) -> f64 {
        for node in &self.arena.nodes()[self.magnitudes.len()..] {
            let of = |expr: &Expr| self.magnitudes[expr.index()];
            let magnitude = match node {
                Node::One | Node::I | Node::Unity(..) => 0.0,
                Node::Sum(terms) => {
                    let sum: f64 = terms
                        .iter()
                        .map(|(c, expr)| crate::number::rough_quotient(c, &BigInt::one()) * of(expr).exp())
                        .sum();
                    sum.abs().clamp(f64::MIN_POSITIVE, f64::MAX).ln()
                }
                Node::Product(factors) => factors.iter().map(of).sum(),
                Node::Quotient(top, bottom) => of(top) - of(bottom),
                Node::Power(base, exponent) => of(base) * f64::from(*exponent),
                Node::Root(radicand, index) => of(radicand) / f64::from(*index),
            };
            let deepest = node.parts().map(|part| self.depths[part.index()]).max().unwrap_or(0);
            self.depths.push(deepest + u32::from(matches!(node, Node::Root(..))));
            // Rounding keeps the order the same on every machine.
            self.magnitudes.push((magnitude * 1e9).round() / 1e9);
        }
        self.magnitudes[expr.index()]
    }

    /// A positive constant first, then plain radicals and nested ones, each from the largest, and then a negative
    /// constant. A positive term leads.
    fn arranged(&mut self, terms: Terms) -> Terms {
        let mut ranked: Vec<_> = terms.into_iter().map(|term| (self.magnitude(term.1), term)).collect();
        let has_positive = ranked.iter().any(|(_, term)| term.0.is_positive());
        let rank = |(c, expr): &(BigInt, Expr)| {
            if *expr == Expr::ONE && c.is_negative() && has_positive { u32::MAX } else { self.depths[expr.index()] }
        };
        ranked.sort_by(|a, b| rank(&a.1).cmp(&rank(&b.1)).then(b.0.total_cmp(&a.0)));
        let mut terms: Terms = ranked.into_iter().map(|entry| entry.1).collect();
        let leader = terms.iter().position(|term| term.0.is_positive()).unwrap_or(0);
        terms.get_mut(..=leader).unwrap_or_default().rotate_right(usize::from(leader > 0));
        terms
    }

    /// Several terms as one, with their common factor out, and their sign too if all are negative.
    fn factored(&mut self, terms: Terms) -> (BigInt, Expr) {
        let common = terms.iter().fold(BigInt::ZERO, |common, term| gcd(&common, &term.0));
        let common = if terms.iter().all(|term| term.0.is_negative()) { -common } else { common };
        let terms = self.arranged(terms.into_iter().map(|(c, expr)| (c / &common, expr)).collect());
        (common, self.arena.sum(terms))
    }

    /// The real terms, and then i times the rest. Only in the outermost sum does a whole factor come out.
    fn sum(&mut self, terms: Terms, is_outermost: bool) -> Expr {
        let (mut real, mut imaginary) = (Terms::new(), Terms::new());
        for (coefficient, expr) in terms {
            match self.arena.node(expr) {
                Node::I => imaginary.push((coefficient, Expr::ONE)),
                Node::Product(factors) if factors.len() == 2 && factors[0] == Expr::I => {
                    imaginary.push((coefficient, factors[1]))
                }
                _ => real.push((coefficient, expr)),
            }
        }
        let has_factor = !real.iter().fold(BigInt::ZERO, |common, term| gcd(&common, &term.0)).is_one()
            || real.iter().all(|term| term.0.is_negative());
        let mut terms = if is_outermost && imaginary.is_empty() && real.len() > 1 && has_factor {
            vec![self.factored(real)]
        } else {
            self.arranged(real)
        };
        if !imaginary.is_empty() {
            let (coefficient, sum) = self.factored(imaginary);
            terms.push((coefficient, self.arena.product(Expr::I, sum)));
        }
        self.arena.sum(terms)
    }
}

impl Formula {
    pub fn tidied(&self) -> Self {
        let (mut tidier, mut new) =
            (Tidier { arena: Arena::default(), magnitudes: Vec::new(), depths: Vec::new() }, Vec::<Expr>::new());
        let outermost = if let Node::Quotient(top, _) = self.arena.node(self.result) { *top } else { self.result };
        for (expr, node) in self.arena.all() {
            let (of, arena) = (|expr: &Expr| new[expr.index()], &mut tidier.arena);
            new.push(match node {
                Node::One | Node::I => expr,
                Node::Sum(terms) => {
                    tidier.sum(terms.iter().map(|(c, expr)| (c.clone(), of(expr))).collect(), expr == outermost)
                }
                Node::Product(factors) => {
                    factors.iter().fold(Expr::ONE, |product, factor| arena.product(product, of(factor)))
                }
                Node::Quotient(top, bottom) => arena.quotient(of(top), of(bottom)),
                Node::Power(base, exponent) => arena.power(of(base), *exponent),
                Node::Root(radicand, index) => arena.root(of(radicand), *index),
                Node::Unity(base, exponent) => arena.unity(of(base), *exponent),
            });
        }
        let names = self.names.iter().map(|(name, expr)| (name.clone(), new[expr.index()])).collect();
        Self { arena: tidier.arena, names, result: new[self.result.index()] }
    }

    /// How many it has when it is written out.
    pub fn radical_signs(&self) -> f64 {
        let mut counts: Vec<f64> = Vec::new();
        for node in self.arena.nodes() {
            counts.push(
                node.parts().map(|part| counts[part.index()]).sum::<f64>() + f64::from(matches!(node, Node::Root(..))),
            );
        }
        counts[self.result.index()]
    }
}
