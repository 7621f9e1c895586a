//! Numbers of a tower of square roots as formulas, where they are short enough to read.

use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};

use super::surd::Whole;
use super::{Surd, SurdField, gcd, without_powers};
use crate::typeset::{Tex, linear, tex};

const MOST_TERMS: usize = 8;
/// What fits across a card, in characters of plain text.
const LONGEST: usize = 48;

/// A multiple of a product of roots.
#[derive(Clone)]
struct Term {
    coefficient: BigInt,
    /// The roots of integers are gathered under one sign.
    radicand: BigInt,
    /// Those of the other roots.
    levels: Vec<usize>,
}

impl SurdField {
    /// With every root written out.
    #[cfg(any(test, feature = "web"))]
    pub fn tex(&self, number: &Surd) -> Option<Tex> {
        self.written(number, &|level| Some(tex!(r"\sqrt{#radicand}", radicand = self.tex(&self.radicand(level))?)))
    }

    /// The root at a level, in which each earlier root that is not of an integer is called `r` with its level.
    pub fn root_tex(&self, level: usize) -> Option<Tex> {
        let radicand = self.written(&self.radicand(level), &|level| Some(tex!("r_{#level}", level)))?;
        Some(tex!(r"\sqrt{#radicand}", radicand))
    }

    pub fn radicand(&self, level: usize) -> Surd {
        Surd::whole(self.radicands[level - 1].clone())
    }

    /// `None` once there are too many.
    fn gather(&self, whole: &Whole, factor: Term, terms: &mut Vec<Term>) -> Option<()> {
        match whole {
            Whole::Integer(value) if value.is_zero() => {}
            Whole::Integer(value) => {
                let (outside, radicand) = without_powers(&factor.radicand, 2, 1000);
                terms.push(Term { coefficient: value * outside, radicand, ..factor });
            }
            Whole::Sum(sum) => {
                self.gather(&sum.plain, factor.clone(), terms)?;
                let mut factor = factor;
                match &self.radicands[sum.level - 1] {
                    Whole::Integer(radicand) => factor.radicand *= radicand,
                    Whole::Sum(_) => factor.levels.insert(0, sum.level),
                }
                self.gather(&sum.times, factor, terms)?;
            }
        }
        (terms.len() <= MOST_TERMS).then_some(())
    }

    fn written(&self, number: &Surd, root: &dyn Fn(usize) -> Option<Tex>) -> Option<Tex> {
        let mut terms = Vec::new();
        let one = Term { coefficient: BigInt::one(), radicand: BigInt::one(), levels: Vec::new() };
        self.gather(&number.top, one, &mut terms)?;
        let common = terms.iter().fold(number.bottom.clone(), |common, term| gcd(&common, &term.coefficient));
        let bottom = &number.bottom / &common;
        // A fraction of negative terms reads better with one sign before it.
        let is_negated = !bottom.is_one() && terms.iter().all(|term| term.coefficient.is_negative());
        let divisor = if is_negated { -common } else { common };
        let write = |term: &Term| {
            let simple = (!term.radicand.is_one()).then(|| Some(tex!(r"\sqrt{#radicand}", radicand = term.radicand)));
            let factor: Option<Tex> = simple.into_iter().chain(term.levels.iter().map(|&level| root(level))).collect();
            Some((&term.coefficient / &divisor, factor?))
        };
        let top = linear(terms.iter().map(write).collect::<Option<Vec<_>>>()?);
        let sign = if is_negated { "-" } else { "" };
        let formula = if bottom.is_one() { top } else { tex!(r"#sign\frac{#top}{#bottom}", sign, top, bottom) };
        (formula.text().chars().count() <= LONGEST).then_some(formula)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_are_written_as_textbooks_have_them() {
        let mut field = SurdField::new(u64::MAX);
        let [five, six, ten] = [5, 6, 10].map(|value| field.sqrt(&Surd::integer(value)).unwrap().unwrap());
        let over = |field: &SurdField, top: &Surd, bottom| field.divide(top, &Surd::integer(bottom)).unwrap();
        let square = over(&field, &field.add(&five, &Surd::integer(5)).unwrap(), 8);
        let product = over(&field, &field.multiply(&six, &ten).unwrap(), -4);
        assert_eq!(field.tex(&product).unwrap().text(), "−√15/2");

        let mut field = SurdField::new(u64::MAX);
        field.sqrt(&Surd::integer(5)).unwrap();
        let sine = field.sqrt(&square).unwrap().unwrap();
        assert_eq!(field.tex(&sine).unwrap().text(), "√(10 + 2√5)/4");
        assert_eq!(field.tex(&Surd::integer(0)).unwrap().text(), "0");
    }

    #[test]
    fn a_form_that_is_wider_than_a_card_is_not_written() {
        let field = SurdField::new(u64::MAX);
        let large = Surd::integer(i64::MAX);
        let square = field.multiply(&large, &large).unwrap();
        assert_eq!(field.tex(&square).unwrap().text().len(), 38);
        assert!(field.tex(&field.multiply(&square, &large).unwrap()).is_none());
    }
}
