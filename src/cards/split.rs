//! A chapter that splits a sum, with all that its cards are made from.

use std::cell::RefCell;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::arithmetic::{Classes, Tally, Tree};
use super::pictures::Ring;
use crate::scene::Film;
use crate::story::Fork;

/// What all the chapters of one prime share, by the prime.
#[derive(Default)]
pub struct Shared {
    classes: RefCell<FxHashMap<u64, Rc<Classes>>>,
    trees: RefCell<FxHashMap<u64, Rc<Tree>>>,
}

pub struct Split<'a> {
    shared: &'a Shared,
    pub film: &'a Film,
    /// The construction's, which does not count the givens.
    pub chapter: usize,
    pub fork: Fork<'a>,
    pub ring: Ring,
}

impl<'a> Split<'a> {
    pub fn new(film: &'a Film, chapter: usize, shared: &'a Shared) -> Option<Self> {
        let fork = film.construction.fork(chapter)?;
        let ring = Ring { sides: fork.periods.modulus, n: film.construction.n() };
        Some(Self { shared, film, chapter, fork, ring })
    }

    fn earlier(&self) -> impl Iterator<Item = Fork<'_>> {
        (0..self.chapter).rev().filter_map(|chapter| self.film.construction.fork(chapter))
    }

    pub fn is_first(&self) -> bool {
        self.earlier().next().is_none()
    }

    pub fn is_first_of_its_polygon(&self) -> bool {
        self.earlier().next().is_none_or(|fork| fork.periods.modulus != self.ring.sides)
    }

    pub fn tally(&self) -> Tally {
        let mut known = self.shared.classes.borrow_mut();
        let classes = known.entry(self.ring.sides).or_insert_with(|| Classes::new(self.fork.periods).into());
        Tally::new(&self.fork, self.film.construction.chain(), classes.clone())
    }

    pub fn tree(&self) -> Rc<Tree> {
        let make = || Rc::new(Tree::new(&self.film.construction, &self.fork));
        if !self.fork.periods.is_cyclic() {
            return make();
        }
        self.shared.trees.borrow_mut().entry(self.ring.sides).or_insert_with(make).clone()
    }
}
