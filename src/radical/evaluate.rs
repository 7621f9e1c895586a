//! The numerical value of a formula.

use super::{Formula, Node};
use crate::number::Ball;

impl Formula {
    /// A ball that contains the value, or `None` if `bits` are too few to keep a divisor from zero.
    pub fn value(&self, bits: u32) -> Option<Ball> {
        let mut values: Vec<Ball> = Vec::new();
        let integer = |value: i32| Ball::integer(value, bits);
        for node in &self.arena.nodes()[..=self.result.index()] {
            let value = match node {
                Node::One => integer(1),
                Node::Sum(terms) => terms.iter().fold(integer(0), |sum, (coefficient, term)| {
                    &sum + &(&Ball::integer(coefficient.clone(), bits) * &values[term.index()])
                }),
                Node::Product(factors) => factors.iter().fold(integer(1), |product, f| &product * &values[f.index()]),
                Node::Quotient(top, bottom) => &values[top.index()] * &values[bottom.index()].inverse()?,
                Node::Power(base, exponent) => {
                    (0..*exponent).fold(integer(1), |power, _| &power * &values[base.index()])
                }
                Node::Root(radicand, _) => values[radicand.index()].sqrt()?,
            };
            values.push(value);
        }
        values.pop()
    }
}
