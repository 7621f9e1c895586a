//! Expressions, stored once each however often they occur.

use num_bigint::BigInt;
use num_traits::{One, Zero};
use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

/// A handle to an expression in an [`Arena`]. Parts have smaller handles than wholes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Expr(pub u32);

impl Expr {
    pub const ONE: Self = Self(0);
    pub const I: Self = Self(1);

    pub fn index(self) -> usize {
        self.0 as usize
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Node {
    One,
    I,
    /// Terms with integer coefficients. The empty sum is zero.
    Sum(Vec<(BigInt, Expr)>),
    Product(Vec<Expr>),
    Quotient(Expr, Expr),
    Power(Expr, u32),
    /// The principal root.
    Root(Expr, u32),
    /// A power of a root of unity, which picks one of the roots of a radicand.
    Unity(Expr, u32),
}

impl Node {
    pub fn parts(&self) -> Box<dyn Iterator<Item = Expr> + '_> {
        match self {
            Self::One | Self::I => Box::new([].into_iter()),
            Self::Sum(terms) => Box::new(terms.iter().map(|term| term.1)),
            Self::Product(factors) => Box::new(factors.iter().copied()),
            Self::Quotient(top, bottom) => Box::new([*top, *bottom].into_iter()),
            Self::Power(part, _) | Self::Root(part, _) | Self::Unity(part, _) => Box::new([*part].into_iter()),
        }
    }
}

/// One that has been sent as bytes is only read, so it needs no index.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Arena {
    nodes: Vec<Node>,
    #[serde(skip)]
    handles: FxHashMap<Node, Expr>,
}

impl Default for Arena {
    fn default() -> Self {
        let mut arena = Self { nodes: Vec::new(), handles: FxHashMap::default() };
        arena.insert(Node::One);
        arena.insert(Node::I);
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

    pub fn all(&self) -> impl Iterator<Item = (Expr, &Node)> {
        (0..).map(Expr).zip(&self.nodes)
    }

    /// Binnendyk's size of every expression (his section 6): the number of integers in it, with products multiplied
    /// out. Coefficients, denominators and the choice of a root are free.
    pub fn sizes(&self) -> Vec<f64> {
        let mut sizes: Vec<f64> = Vec::with_capacity(self.nodes.len());
        for node in &self.nodes {
            let parts = node.parts().map(|part| sizes[part.index()]);
            let size = match node {
                Node::One | Node::I | Node::Unity(..) => 1.0,
                Node::Sum(_) => parts.sum::<f64>().max(1.0),
                Node::Quotient(top, _) | Node::Root(top, _) => sizes[top.index()],
                Node::Product(_) => parts.product(),
                Node::Power(base, exponent) => sizes[base.index()].powf((*exponent).into()),
            };
            sizes.push(size);
        }
        sizes
    }

    /// How many numbers each expression holds when every name is replaced, and nothing is multiplied out.
    pub fn leaves(&self) -> Vec<f64> {
        let mut leaves: Vec<f64> = Vec::new();
        for node in &self.nodes {
            leaves.push(node.parts().map(|part| leaves[part.index()]).sum::<f64>().max(1.0));
        }
        leaves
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
            _ if a == b => self.power(a, 2),
            _ => self.insert(Node::Product(vec![a, b])),
        }
    }

    pub fn power(&mut self, base: Expr, exponent: u32) -> Expr {
        if exponent == 1 { base } else { self.insert(Node::Power(base, exponent)) }
    }

    pub fn unity(&mut self, base: Expr, exponent: u32) -> Expr {
        self.insert(Node::Unity(base, exponent))
    }

    pub fn quotient(&mut self, numerator: Expr, denominator: Expr) -> Expr {
        if denominator == Expr::ONE { numerator } else { self.insert(Node::Quotient(numerator, denominator)) }
    }

    pub fn root(&mut self, radicand: Expr, index: u32) -> Expr {
        if radicand == Expr::ONE { radicand } else { self.insert(Node::Root(radicand, index)) }
    }

    pub fn over(&mut self, numerator: Expr, denominator: impl Into<BigInt>) -> Expr {
        let denominator = self.integer(denominator);
        self.quotient(numerator, denominator)
    }

    pub fn sqrt(&mut self, radicand: Expr) -> Expr {
        self.root(radicand, 2)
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
