//! The tower as a chain of named formulas.

use rustc_hash::FxHashMap;

use super::{ArcRule, Period, Periods, Tower};
use crate::radical::{Arena, Expr, Formula, Name};
use crate::typeset::{Tex, tex};

impl Tower {
    /// cos(2π/n). Every radicand is a positive real number.
    pub fn formula(&self) -> Formula {
        self.formula_in(false)
    }

    /// If `as_safin`, each period is as in his appendix Г: half the sum, and a root with no terms cancelled.
    pub fn formula_in(&self, as_safin: bool) -> Formula {
        let mut writer =
            Writer { as_safin, tower: self, arena: Arena::default(), names: Vec::new(), known: FxHashMap::default() };
        let result = match self.arcs.steps.len() {
            0 => writer.arena.integer(if self.n == 1 { 1 } else { -1 }),
            count => writer.define(count - 1, Part::Cosine),
        };
        Formula { arena: writer.arena, names: writer.names, result }
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Part {
    Cosine,
    Sine,
}

struct Writer<'a> {
    as_safin: bool,
    tower: &'a Tower,
    arena: Arena,
    names: Vec<(Name, Expr)>,
    known: FxHashMap<(usize, Part), Expr>,
}

impl Writer<'_> {
    /// The cosine or sine of an arc, named on first use.
    fn part(&mut self, arc: usize, part: Part) -> Expr {
        if let Some(&expr) = self.known.get(&(arc, part)) {
            return expr;
        }
        let expr = self.define(arc, part);
        let turn = self.tower.arcs.turn(arc);
        let function = if part == Part::Cosine { "cos" } else { "sin" };
        let name = Name {
            code: format!("{function}{}_{}", turn.numerator, turn.denominator),
            tex: tex!(
                "#letter_{#top/#bottom}",
                letter = &function[..1],
                top = turn.numerator,
                bottom = turn.denominator
            ),
        };
        self.names.push((name, expr));
        self.known.insert((arc, part), expr);
        expr
    }

    fn define(&mut self, arc: usize, part: Part) -> Expr {
        use Part::{Cosine, Sine};
        match (self.tower.arcs.steps[arc].0, part) {
            (ArcRule::Prime(position), Cosine) => {
                let periods = &self.tower.primes[position];
                let top = if self.as_safin { self.safins_periods(periods) } else { self.periods(periods) };
                self.arena.over(top, 2)
            }
            (ArcRule::Trisection | ArcRule::Quinsection, _) => {
                unreachable!("formulas are written only for constructible n")
            }
            (ArcRule::Quarter, Cosine) => self.arena.integer(0),
            (ArcRule::Sixth, Cosine) => self.arena.over(Expr::ONE, 2),
            (ArcRule::Sum(a, b), Cosine) => self.products([(1, a, Cosine, b, Cosine), (-1, a, Sine, b, Sine)]),
            (ArcRule::Sum(a, b), Sine) if a == b => self.products([(2, a, Sine, a, Cosine)]),
            (ArcRule::Sum(a, b), Sine) => self.products([(1, a, Sine, b, Cosine), (1, a, Cosine, b, Sine)]),
            (ArcRule::Difference(a, b), Cosine) => self.products([(1, a, Cosine, b, Cosine), (1, a, Sine, b, Sine)]),
            (ArcRule::Difference(a, b), Sine) => self.products([(1, a, Sine, b, Cosine), (-1, a, Cosine, b, Sine)]),
            (ArcRule::Half(whole), _) => {
                let cosine = self.part(whole, Cosine);
                let radicand = self.arena.sum([(2, Expr::ONE), (if part == Cosine { 2 } else { -2 }, cosine)]);
                let root = self.arena.sqrt(radicand);
                self.arena.over(root, 2)
            }
            (_, Sine) => {
                let square = self.products([(1, arc, Cosine, arc, Cosine)]);
                let radicand = self.arena.sum([(1, Expr::ONE), (-1, square)]);
                self.arena.sqrt(radicand)
            }
        }
    }

    fn products<const N: usize>(&mut self, terms: [(i32, usize, Part, usize, Part); N]) -> Expr {
        let terms = terms.map(|(coefficient, a, of_a, b, of_b)| {
            let (a, b) = (self.part(a, of_a), self.part(b, of_b));
            (coefficient, self.arena.product(a, b))
        });
        self.arena.sum(terms)
    }

    fn safins_periods(&mut self, periods: &Periods) -> Expr {
        let arena = &mut self.arena;
        let mut known = FxHashMap::from_iter([(Period::ALL, arena.integer(-1))]);
        for quadratic in &periods.quadratics {
            let (middle, radical) = if quadratic.sum == Period::ALL {
                let prime = arena.integer(1 - 4 * quadratic.constant);
                let root = arena.sqrt(prime);
                ((-1, arena.over(Expr::ONE, 2)), arena.over(root, 2))
            } else {
                let sum = known[&quadratic.sum];
                let square = arena.product(sum, sum);
                let product =
                    periods.full_product(quadratic).into_iter().map(|(times, period)| (-times, known[&period]));
                let terms: Vec<_> = [(1, arena.over(square, 4))].into_iter().chain(product).collect();
                let radicand = arena.sum(terms);
                ((1, arena.over(sum, 2)), arena.sqrt(radicand))
            };
            for root in quadratic.needed_roots() {
                let expr =
                    arena.sum([middle, (if root == quadratic.roots[quadratic.larger] { 1 } else { -1 }, radical)]);
                let letter = char::from(b'A' + periods.letter);
                let code = format!("{letter}{}_{}", root.level, root.index);
                let tex = tex!(
                    "#letter_{#level,#index}",
                    letter = Tex::letter(letter),
                    level = root.level,
                    index = root.index
                );
                known.insert(root, expr);
                self.names.push((Name { code, tex }, expr));
            }
        }
        known[&periods.top]
    }

    /// Names every needed period, and returns the top one.
    fn periods(&mut self, periods: &Periods) -> Expr {
        let arena = &mut self.arena;
        let mut known = FxHashMap::from_iter([(Period::ALL, arena.integer(-1))]);
        for quadratic in &periods.quadratics {
            let (sum, discriminant) = if quadratic.sum == Period::ALL {
                ((-1, Expr::ONE), arena.integer(1 - 4 * quadratic.constant))
            } else {
                let sum = known[&quadratic.sum];
                let square = (1, arena.product(sum, sum));
                let product = quadratic.terms.iter().map(|(coefficient, period)| (-4 * coefficient, known[period]));
                ((1, sum), arena.sum([square].into_iter().chain(product).chain([(-4 * quadratic.constant, Expr::ONE)])))
            };
            let radical = arena.sqrt(discriminant);
            for root in quadratic.needed_roots() {
                let sign = if root == quadratic.roots[quadratic.larger] { 1 } else { -1 };
                let numerator = arena.sum([sum, (sign, radical)]);
                let expr = arena.over(numerator, 2);
                known.insert(root, expr);
                self.names.push((Name { code: periods.code(root), tex: periods.tex(root) }, expr));
            }
        }
        known[&periods.top]
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::number::{Complex, next_constructible};

    #[test]
    fn every_formula_gives_the_cosine_to_a_hundred_places() {
        // A formula for 65537 holds 50,000 terms, so of its multiples only the odd ones and two more are evaluated.
        let all = std::iter::successors(Some(3), |&n| next_constructible(n));
        for n in all.filter(|n| n % 65537 != 0 || n % 2 == 1).chain([1, 2, 65537 << 23, 4_294_967_295 << 8]) {
            let value = Tower::new(n).unwrap().formula().value(700).unwrap();
            assert_eq!(
                value.re.decimal(100).unwrap(),
                Complex::root_of_unity(1, n, 500).re.decimal(100).unwrap(),
                "{n}"
            );
        }
    }
}
