//! The periods of one modulus, which are sums of roots of unity, with the equations that split them.

use serde::{Deserialize, Serialize};

use super::period::LETTERS;
use super::{Cubic, Period, Quadratic, Quintic};
use crate::number::Interval;
use crate::typeset::{self, Referent, Tex, tex};

/// How many colours tell periods apart.
const HUES: u8 = 6;

/// A period of the reader's own chain.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Listed {
    pub period: Period,
    pub exponents: Vec<u64>,
    /// If the exponents are units: the steps of the chain's subgroup, and a member of the coset modulo 2n.
    pub coset: Option<(usize, u64)>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Family {
    /// The periods of a prime, with Safin's product for index 0 of each level that is halved.
    Cyclic(Vec<Vec<(i64, Period)>>),
    Listed(Vec<Listed>),
}

/// The equations that lead to 2cos(2π/`modulus`), and no others.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Periods {
    pub modulus: u64,
    /// The primitive root whose powers order a prime's periods. It is 3 for a Fermat prime.
    pub generator: u64,
    /// Picks the Greek letter that names the periods.
    pub letter: u8,
    /// The period that is twice the cosine.
    pub top: Period,
    /// In order of their first roots, so each comes after those that it depends on.
    pub quadratics: Vec<Quadratic>,
    /// In the same order. They come after all the quadratics.
    pub cubics: Vec<Cubic>,
    /// It comes last, and has the top period for a root.
    pub quintic: Option<Box<Quintic>>,
    pub family: Family,
}

impl Periods {
    /// Whether these are a prime's periods, whose products on one level are shifts of each other.
    pub fn is_cyclic(&self) -> bool {
        matches!(self.family, Family::Cyclic(_))
    }

    /// How many periods a level of a prime has.
    pub fn width(&self, level: u32) -> u32 {
        (1 << level.min(self.halvings()))
            * 3u32.pow(self.triplings(level))
            * if level > self.last_before_fifths() { 5 } else { 1 }
    }

    /// The last level of a prime that comes from a quadratic or a cubic.
    pub fn last_before_fifths(&self) -> u32 {
        self.top.level - u32::from(self.is_cyclic() && self.modulus % 5 == 1)
    }

    /// How many levels of a prime come from quadratics.
    pub fn halvings(&self) -> u32 {
        (self.modulus - 1).trailing_zeros() - 1
    }

    /// How many levels of a prime, down to this one, come from cubics.
    pub fn triplings(&self, level: u32) -> u32 {
        level.min(self.last_before_fifths()).saturating_sub(self.halvings())
    }

    /// How many roots of unity each period on a level of a prime adds up.
    pub fn size(&self, level: u32) -> u64 {
        (self.modulus - 1) / u64::from(self.width(level))
    }

    /// The position in `cubics` of the one that has this root.
    #[cfg(feature = "web")]
    pub fn cubic_source(&self, root: Period) -> Option<usize> {
        self.cubics.iter().position(|cubic| cubic.roots.contains(&root))
    }

    /// The product as Safin writes it, in the periods of the sum's own level.
    pub fn full_product(&self, quadratic: &Quadratic) -> Vec<(i64, Period)> {
        let Family::Cyclic(patterns) = &self.family else { return quadratic.terms.clone() };
        patterns[quadratic.sum.level as usize]
            .iter()
            .map(|&(times, period)| (times, period.shifted(quadratic.sum.index)))
            .collect()
    }

    #[cfg(any(test, feature = "web"))]
    pub fn listed(&self, period: Period) -> Option<&Listed> {
        if let Family::Listed(all) = &self.family { all.iter().find(|listed| listed.period == period) } else { None }
    }

    /// The powers of ζ in a period. Those of a prime come in the order of the powers of its generator.
    #[cfg(any(test, feature = "web"))]
    pub fn members(&self, period: Period) -> Vec<u64> {
        if let Some(listed) = self.listed(period) {
            return listed.exponents.clone();
        }
        let power = |k: u32| crate::number::modular::power(self.generator, k.into(), self.modulus);
        let (ratio, size) = (power(self.width(period.level)), self.size(period.level));
        let next = |member: &u64| Some(member * ratio % self.modulus);
        std::iter::successors(Some(power(period.index)), next).take(size as usize).collect()
    }

    /// The powers of ζ in a period that are nearest to 0, at most so many, each positive one before its negative.
    #[cfg(any(test, feature = "web"))]
    pub fn least_exponents(&self, period: Period, most: usize) -> Vec<i64> {
        use crate::number::modular;

        let (modulus, listed) = (self.modulus, self.listed(period));
        let size = if listed.is_some() { 0 } else { self.size(period.level) };
        let first = modular::power(self.generator, period.index.into(), modulus);
        let members: Vec<u64> = match listed {
            // In a large period it is quicker to try 1, 2, 3, …. Its members are those with the same power `size`.
            None if size > 1000 => {
                let power = |exponent| modular::power(exponent, size, modulus);
                let mark = power(first);
                let least = (1..modulus / 2).filter(|&exponent| power(exponent) == mark).take(most);
                least.flat_map(|exponent| [exponent, modulus - exponent]).collect()
            }
            _ => self.members(period),
        };
        let mut exponents: Vec<i64> = members.into_iter().map(|member| modular::centred(member, modulus)).collect();
        exponents.sort_by_key(|exponent| (exponent.abs(), -exponent));
        exponents.truncate(most);
        exponents
    }

    /// The position in `quadratics` of the one that has this root.
    pub fn source(&self, root: Period) -> Option<usize> {
        let index = if self.is_cyclic() { root.index % (1 << root.level.checked_sub(1)?) } else { root.index & !1 };
        self.quadratics.binary_search_by_key(&Period { index, ..root }, |quadratic| quadratic.roots[0]).ok()
    }

    /// The position of the quadratic whose roots add up to this period.
    pub fn splitting(&self, period: Period) -> Option<usize> {
        if self.is_cyclic() {
            self.source(period.children()[0])
        } else {
            self.quadratics.iter().position(|quadratic| quadratic.sum == period)
        }
    }

    pub fn value(&self, period: Period) -> Interval {
        let thirds = self.cubics.iter().flat_map(|cubic| cubic.roots.into_iter().zip(cubic.values));
        let fifths = self.quintic.iter().flat_map(|quintic| quintic.roots.into_iter().zip(quintic.values));
        if let Some((_, value)) = thirds.chain(fifths).find(|part| part.0 == period) {
            return value;
        }
        match self.source(period).map(|source| &self.quadratics[source]) {
            Some(quadratic) => quadratic.values[usize::from(quadratic.roots[1] == period)],
            None => Interval::exactly(f64::from(period.index) - 1.0),
        }
    }

    pub fn needed_count(&self) -> usize {
        self.quadratics.iter().flat_map(Quadratic::needed_roots).count()
    }

    pub fn tex(&self, period: Period) -> Tex {
        period.tex(self.letter).hued(self.hue(period)).naming(Referent::Symbol)
    }

    /// The same, but one of level 0 is written as the integer that it is.
    #[cfg(feature = "web")]
    pub fn value_tex(&self, period: Period) -> Tex {
        if period.level == 0 { period.value_tex(self.letter) } else { self.tex(period) }
    }

    /// The colour that a period has wherever it is shown. It is neither its parent's nor a sibling's.
    pub fn hue(&self, period: Period) -> u8 {
        let Some(above) = period.level.checked_sub(1) else { return HUES - 1 };
        let (parent, fork, part) = if self.is_cyclic() {
            let width = self.width(above);
            let parent = Period { level: above, index: period.index % width };
            (parent, width - 1 + parent.index, period.index / width)
        } else {
            let fork = self.source(period).unwrap_or(0);
            (self.quadratics[fork].sum, fork as u32, period.index % 2)
        };
        let taken = self.hue(parent);
        let in_turn = (2 * fork..).map(|place| (place % u32::from(HUES)) as u8);
        in_turn.filter(|&hue| hue != taken).nth(part as usize).expect("the hues go round for ever")
    }

    pub fn code(&self, period: Period) -> String {
        format!("{}{}_{}", LETTERS[usize::from(self.letter)], period.level, period.index)
    }

    /// The constant and the terms in TeX, after the terms `before`, and with dots for all but its first few terms.
    pub fn combination_tex(&self, quadratic: &Quadratic, before: &[(i64, Tex)]) -> Tex {
        let shown = if quadratic.terms.len() > 6 { 3 } else { 6 };
        let terms = quadratic.terms.iter().take(shown).map(|&(coefficient, period)| (coefficient, self.tex(period)));
        let rest =
            if quadratic.terms.len() > shown { (1, r"\cdots".into()) } else { (quadratic.constant, Tex::default()) };
        typeset::linear(before.iter().cloned().chain(terms).chain([rest]))
    }

    pub fn equation_tex(&self, quadratic: &Quadratic) -> Tex {
        if quadratic.of_squares {
            return tex!(
                "x^2 + (#sum - x)^2 = #squares",
                sum = self.tex(quadratic.sum),
                squares = self.combination_tex(quadratic, &[])
            );
        }
        let linear = match quadratic.sum {
            Period { level: 0, index } => (1 - i64::from(index), "x".into()),
            sum => (-1, self.tex(sum) + "x"),
        };
        self.combination_tex(quadratic, &[(1, "x^2".into()), linear]) + " = 0"
    }
}
