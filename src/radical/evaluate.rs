//! The numerical value of a formula, with principal roots.

use super::{Formula, Node};
use crate::number::{Ball, Complex};

impl Formula {
    /// A rectangle that contains the value. `None` if `bits` are too few to keep every divisor from zero and every
    /// radicand from the negative axis, where the principal root jumps.
    pub fn value(&self, bits: u32) -> Option<Complex> {
        let mut values: Vec<Option<Complex>> = Vec::new();
        let integer = |value: i32| Complex::real(Ball::integer(value, bits));
        for node in &self.arena.nodes()[..=self.result.index()] {
            let of = |expr: &super::Expr| values[expr.index()].as_ref();
            let value = || match node {
                Node::One => Some(integer(1)),
                Node::I => Some(Complex { re: Ball::integer(0, bits), im: Ball::integer(1, bits) }),
                Node::Sum(terms) => terms.iter().try_fold(integer(0), |sum, (coefficient, term)| {
                    Some(&sum + &of(term)?.scaled_by(&Ball::integer(coefficient.clone(), bits)))
                }),
                Node::Product(factors) => {
                    factors.iter().try_fold(integer(1), |product, factor| Some(&product * of(factor)?))
                }
                Node::Quotient(top, bottom) => Some(of(top)? * &of(bottom)?.inverse()?),
                Node::Power(base, exponent) | Node::Unity(base, exponent) => Some(of(base)?.power((*exponent).into())),
                Node::Root(radicand, index) => of(radicand)?.root(*index),
            };
            values.push(value());
        }
        values.pop()?
    }
}
