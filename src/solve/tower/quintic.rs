//! The quintic that splits a period in five, and the angle that a marked ruler must divide to solve it.
//!
//! For roots x₀, …, x₄ with sum s, let Rₖ = Σ wʲᵏxⱼ, where w is a fifth of a turn. Then 5x₀ = s + 2 Re R₁ + 2 Re R₂.
//! Passing each root on to the next only turns R₁ and R₂, and leaves J₁ = R₁²·conj(R₂), J₂ = R₂²·R₁, |R₁|² and |R₂|² as they
//! are. So these four are known from the level above. Now 5·arg R₁ = 2·arg J₁ + arg J₂, and arg R₂ = 2·arg R₁ − arg J₁.
//! Where the level above is the first, J₁ and J₂ are p times Jacobi sums, and all four arrows have length √p.

use super::cubic::{Level, Sum, times, total};
use super::{Arrows, Combination, Period, Periods, Quintic};
use crate::number::Interval;
use crate::typeset::{self, Tex};

impl Quintic {
    /// The periods that the construction starts from.
    pub fn inputs(&self) -> impl Iterator<Item = Period> + '_ {
        let terms = self.jacobi.iter().chain(self.squares.iter().flatten()).flatten().flat_map(Combination::terms);
        terms.map(|term| term.0).chain([self.sum]).filter(|period| period.level > 0)
    }

    pub fn equation_tex(&self, periods: &Periods) -> Tex {
        let sum = Combination::of(self.sum, 1);
        let places = [(-1, "x^4"), (1, "x^3"), (-1, "x^2"), (1, "x"), (-1, "")];
        let terms = [&sum].into_iter().chain(&self.products).zip(places);
        let terms = terms.map(|(coefficient, (sign, power))| coefficient.term_tex(sign, power, periods));
        typeset::linear([(1, "x^5".into())].into_iter().chain(terms)) + " = 0"
    }
}

/// The product of some resolvents Rₖ, as the coefficient of each wᵗ.
fn product(roots: &[Sum; 5], resolvents: &[usize], one: &Sum) -> [Sum; 5] {
    let start = std::array::from_fn(|t| total(&[(i64::from(t == 0), one)]));
    resolvents.iter().fold(start, |so_far, k| {
        std::array::from_fn(|t| {
            let terms: Vec<Sum> = (0..5).map(|j| times(&so_far[(t + 25 - j * k) % 5], &roots[j])).collect();
            total(&terms.iter().map(|term| (1, term)).collect::<Vec<_>>())
        })
    })
}

/// The five powers of w add up to zero, so the same can be taken from every coefficient.
fn arrows(level: &Level, product: &[Sum; 5], may_shrink: bool) -> Arrows {
    let mut rows = product.each_ref().map(|sum| level.coefficients(sum));
    for index in 0..rows[0].len() {
        let mut column = rows.each_ref().map(|row| row[index]);
        column.sort();
        rows.iter_mut().for_each(|row| row[index] -= column[2]);
    }
    let common =
        if may_shrink { rows.iter().flatten().fold(0, |common, &term| num_integer::gcd(common, term)) } else { 1 };
    rows.map(|row| level.shortened(&row.iter().map(|term| term / common).collect::<Vec<_>>()))
}

/// That of the top period, if 5 divides p − 1. `values` are by level and index.
pub(super) fn last_split(periods: &Periods, powers: &[u64], values: &[Vec<Interval>]) -> Option<Quintic> {
    let above = Some(periods.last_before_fifths()).filter(|&level| level < periods.top.level)?;
    let level = Level { periods, level: above, powers, values };
    let width = periods.width(above);
    let roots = [0, 1, 2, 3, 4].map(|fifth| Period { level: above + 1, index: fifth * width });
    let x =
        roots.map(|root| level.sum(&(0..5 * width).map(|index| i64::from(index == root.index)).collect::<Vec<_>>()));
    let one: Sum = (0..=powers.len()).map(|power| i64::from(power == 0)).collect();
    let mut symmetric: Vec<Sum> = (0..6).map(|count| total(&[(i64::from(count == 0), &one)])).collect();
    for root in &x {
        for count in (1..6).rev() {
            symmetric[count] = total(&[(1, &symmetric[count]), (1, &times(&symmetric[count - 1], root))]);
        }
    }
    // The conjugate of Rₖ is R₅₋ₖ.
    let known = |resolvents: &[usize], may_shrink| arrows(&level, &product(&x, resolvents, &one), may_shrink);
    Some(Quintic {
        sum: Period { level: above, index: 0 },
        roots,
        values: roots.map(|root| values[root.level as usize][root.index as usize]),
        products: [2, 3, 4, 5].map(|count| level.shortened(&level.coefficients(&symmetric[count]))),
        jacobi: [known(&[1, 1, 3], true), known(&[2, 2, 1], true)],
        squares: (above > 0).then(|| [known(&[1, 4], false), known(&[2, 3], false)]),
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_quintic_of_eleven_is_vandermondes() {
        let periods = Periods::fewest(11, 0).unwrap();
        assert_eq!(periods.quintic.as_ref().unwrap().equation_tex(&periods).text(), "x⁵ + x⁴ − 4x³ − 3x² + 3x + 1 = 0");
    }

    #[test]
    fn the_coefficients_are_those_of_the_roots() {
        for prime in [31, 41, 61] {
            let periods = Periods::fewest(prime, 0).unwrap();
            let quintic = periods.quintic.as_ref().unwrap();
            let cosine = |k: u64| (std::f64::consts::TAU * k as f64 / prime as f64).cos();
            let of_period = |period| {
                if period == Period::ONE { 1.0 } else { periods.members(period).into_iter().map(cosine).sum() }
            };
            let value =
                |sum: &Combination| sum.terms().map(|(period, times)| times as f64 * of_period(period)).sum::<f64>();
            let [e2, e3, e4, e5] = quintic.products.each_ref().map(value);
            for x in quintic.roots.map(of_period) {
                assert!(
                    (((((x - of_period(quintic.sum)) * x + e2) * x - e3) * x + e4) * x - e5).abs() < 1e-9,
                    "{prime}"
                );
            }
        }
    }
}
