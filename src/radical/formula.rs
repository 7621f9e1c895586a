//! An expression with names for some of its parts.

use serde::{Deserialize, Serialize};

use super::{Arena, Expr, Node};
use crate::typeset::{Tex, tex};

/// A formula of up to this size reads better whole than with its repeated parts named.
const LARGEST_UNNAMED: f64 = 40.0;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Name {
    /// An identifier that other programs accept.
    pub code: String,
    pub tex: Tex,
}

impl Name {
    pub fn numbered(letter: &str, stem: &'static str, number: u32) -> Self {
        Self { code: format!("{letter}{number}"), tex: tex!("#stem_{#number}", stem, number) }
    }
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Formula {
    pub arena: Arena,
    /// Each named part comes after the named parts that it contains.
    pub names: Vec<(Name, Expr)>,
    pub result: Expr,
}

impl Formula {
    /// Keeps those of the given names that the result uses, and names the roots that it repeats.
    pub fn sharing(arena: Arena, given: Vec<(Name, Expr)>, result: Expr) -> Self {
        let mut uses = vec![0u32; arena.nodes().len()];
        uses[result.index()] = 1;
        for (index, node) in arena.nodes().iter().enumerate().rev() {
            if uses[index] > 0 {
                // A root times i or a root of unity is repeated whenever that product is.
                let weight = if matches!(node, Node::Product(_)) { uses[index].min(2) } else { 1 };
                node.parts().for_each(|part| uses[part.index()] += weight);
            }
        }
        let (sizes, mut names, mut count) = (arena.sizes(), Vec::new(), 0);
        for (expr, node) in arena.all().filter(|(expr, _)| uses[expr.index()] > 0 && *expr != result) {
            let is_worth_naming =
                uses[expr.index()] > 1 && sizes[expr.index()] > 1.0 && sizes[result.index()] > LARGEST_UNNAMED;
            if let Some(name) = given.iter().find(|name| name.1 == expr) {
                names.push(name.clone());
            } else if is_worth_naming && matches!(node, Node::Root(..)) {
                count += 1;
                names.push((Name::numbered("r", "r", count), expr));
            }
        }
        Self { arena, names, result }
    }

    /// Whether SymPy would take minutes to read it as it stands. It walks an expression as a tree, with every name
    /// replaced, and simplifies the root of a product, or of a constant and one term, by evaluating that tree again and again.
    pub fn is_too_deep_for_sympy(&self) -> bool {
        let trees = self.arena.leaves();
        let needs_sign = |node: &Node| {
            matches!(*node, Node::Root(radicand, _) if trees[radicand.index()] > 500.0
            && match self.arena.node(radicand) {
                Node::Sum(terms) => terms.len() <= 2 && terms.iter().any(|term| term.1 == Expr::ONE),
                _ => true,
            })
        };
        trees[self.result.index()] > 1e6 || self.arena.nodes()[..=self.result.index()].iter().any(needs_sign)
    }

    /// Binnendyk's measure: how many integers it holds when written out in full.
    pub fn size(&self) -> f64 {
        self.arena.sizes()[self.result.index()]
    }
}
