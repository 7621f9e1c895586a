//! Expressions, stored once each however often they occur.

use std::collections::HashMap;

use num_bigint::BigInt;
use num_traits::{One, Zero};

/// A handle to an expression in an [`Arena`]. Parts have smaller handles than wholes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Expr(u32);

impl Expr {
    pub const ONE: Self = Self(0);

    pub fn index(self) -> usize {
        self.0 as usize
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Node {
    One,
    /// Terms with integer coefficients. The empty sum is zero.
    Sum(Vec<(BigInt, Expr)>),
    Product(Vec<Expr>),
    Quotient(Expr, Expr),
    Power(Expr, u32),
    /// The principal root.
    Root(Expr, u32),
}

#[derive(Clone, Debug)]
pub struct Arena {
    nodes: Vec<Node>,
    handles: HashMap<Node, Expr>,
}

impl Default for Arena {
    fn default() -> Self {
        let mut arena = Self { nodes: Vec::new(), handles: HashMap::new() };
        arena.insert(Node::One);
        arena
    }
}

impl Arena {
    pub fn node(&self, expr: Expr) -> &Node {
        &self.nodes[expr.index()]
    }

    /// Every expression, parts before wholes.
    pub fn nodes(&self) -> &[Node] {
        &self.nodes
    }

    fn insert(&mut self, node: Node) -> Expr {
        *self.handles.entry(node).or_insert_with_key(|node| {
            self.nodes.push(node.clone());
            Expr(self.nodes.len() as u32 - 1)
        })
    }

    pub fn integer(&mut self, value: impl Into<BigInt>) -> Expr {
        self.sum([(value, Expr::ONE)])
    }

    pub fn sum<C: Into<BigInt>>(&mut self, terms: impl IntoIterator<Item = (C, Expr)>) -> Expr {
        let terms: Vec<(BigInt, Expr)> = terms
            .into_iter()
            .map(|(coefficient, term)| (coefficient.into(), term))
            .filter(|t| !t.0.is_zero())
            .collect();
        match &terms[..] {
            [(coefficient, only)] if coefficient.is_one() => *only,
            _ => self.insert(Node::Sum(terms)),
        }
    }

    pub fn product(&mut self, a: Expr, b: Expr) -> Expr {
        match (a, b) {
            (Expr::ONE, other) | (other, Expr::ONE) => other,
            _ if a == b => self.insert(Node::Power(a, 2)),
            _ => self.insert(Node::Product(vec![a, b])),
        }
    }

    pub fn over(&mut self, numerator: Expr, denominator: impl Into<BigInt>) -> Expr {
        match self.integer(denominator) {
            Expr::ONE => numerator,
            denominator => self.insert(Node::Quotient(numerator, denominator)),
        }
    }

    pub fn sqrt(&mut self, radicand: Expr) -> Expr {
        self.insert(Node::Root(radicand, 2))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn equal_expressions_share_a_handle() {
        let mut arena = Arena::default();
        let [a, b, c] = [5, 5, 7].map(|radicand| {
            let radicand = arena.integer(radicand);
            arena.sqrt(radicand)
        });
        assert_eq!(a, b);
        assert_ne!(a, c);
        assert_eq!(arena.sum([(1, a), (0, c)]), a);
    }
}
