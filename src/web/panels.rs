//! What the lattice, formula and polynomial views ask for, a piece at a time.

use tsify::Ts;
use wasm_bindgen::prelude::*;

use super::stage::Stage;
use super::to_js;
use crate::api::Radicals;
use crate::error::Error;
use crate::export::formula;
use crate::group::{Chain, Coset};
use crate::panels::lattice::{self, Chip, Location, Step};
use crate::panels::polynomial::{self, Summary};
use crate::panels::{Prose, Working};
use crate::radical::Expr;
use crate::scene::{radial, subgroups};
use crate::solve::taylor::Cosum;

#[wasm_bindgen(js_name = polynomialSummary)]
pub fn polynomial_summary(n: f64) -> Ts<Summary> {
    to_js(&polynomial::summary(n as u64))
}

/// A coset is named by the steps of its subgroup and its place on that level.
#[wasm_bindgen]
pub struct Lattice(Chain);

impl Lattice {
    fn cosum(&self, steps: usize, place: f64, multiplier: f64) -> Cosum<'_> {
        Cosum { chain: &self.0, steps, unit: self.0.leader(steps, place as u64), multiplier: multiplier as i64 }
    }
}

#[wasm_bindgen]
impl Lattice {
    #[wasm_bindgen(constructor)]
    pub fn new(n: f64, chain: &str) -> Result<Self, Error> {
        super::chain(n, chain).map(Self)
    }

    pub fn introduction(&self) -> Ts<Prose> {
        to_js(&lattice::introduction(self.0.n()))
    }

    pub fn primer(&self) -> Vec<Ts<Prose>> {
        lattice::primer(self.0.n()).iter().map(to_js).collect()
    }

    pub fn steps(&self) -> Vec<Ts<Step>> {
        lattice::steps(&self.0).iter().map(to_js).collect()
    }

    pub fn heading(&self, steps: usize) -> Ts<Prose> {
        to_js(&lattice::heading(&self.0, steps))
    }

    pub fn chip(&self, steps: usize, place: f64, multiplier: f64) -> Ts<Chip> {
        to_js(&lattice::chip(self.cosum(steps, place, multiplier)))
    }

    pub fn account(&self, steps: usize, place: f64, multiplier: f64) -> Vec<Ts<Prose>> {
        lattice::account(self.cosum(steps, place, multiplier)).iter().map(to_js).collect()
    }

    pub fn locate(&self, coset: &str) -> Option<Ts<Location>> {
        Coset::read(coset, &self.0.group).map(|coset| to_js(&lattice::locate(&self.0, &coset)))
    }

    pub fn radial(&self, steps: usize, place: f64, multiplier: f64) -> Stage {
        Stage::of_diagram(radial::diagram(&self.0, steps, self.0.leader(steps, place as u64), multiplier as i64))
    }

    pub fn diagram(&self) -> Stage {
        Stage::of_diagram(subgroups::diagram(&self.0))
    }

    pub fn subgroups(&self) -> Vec<Ts<Prose>> {
        lattice::subgroups(&self.0).iter().map(to_js).collect()
    }
}

#[wasm_bindgen]
pub struct Formula(Radicals);

#[wasm_bindgen]
impl Formula {
    /// From what `makeFormula` gave.
    #[wasm_bindgen(constructor)]
    pub fn new(bytes: &[u8]) -> Self {
        let (solution, value) = postcard::from_bytes(bytes).expect_throw("the bytes come from makeFormula");
        Self(Radicals { solution, value })
    }

    /// The equation that defines a folded part, or with none, the whole. `subject` is TeX of the page's own making.
    pub fn line(&self, part: Option<u32>, subject: &str) -> Ts<Prose> {
        let formula = &self.0.solution.formula;
        let (name, definition) = formula.unfolded(part.map_or(formula.result, Expr));
        to_js(&Prose::new(format!("${} = {definition}$", if part.is_some() { &name } else { subject })))
    }

    pub fn method(&self) -> String {
        self.0.solution.method.to_string()
    }

    pub fn value(&self) -> String {
        self.0.value.clone()
    }

    pub fn size(&self) -> String {
        formula::size(&self.0.solution.formula)
    }

    #[wasm_bindgen(js_name = topPassages)]
    pub fn top_passages(&self) -> Vec<usize> {
        self.0.solution.derivation.top.clone()
    }

    pub fn title(&self, passage: usize) -> Ts<Prose> {
        to_js(&Prose::new(&self.0.solution.derivation.passages[passage].title))
    }

    pub fn passage(&self, passage: usize) -> Ts<Working> {
        to_js(&(&self.0.solution.derivation.passages[passage]).into())
    }

    pub fn latex(&self, subject: &str) -> String {
        formula::latex(&self.0.solution.formula, subject)
    }

    pub fn write(&self, format: &str) -> Result<String, Error> {
        self.0.export(format.parse()?)
    }
}
