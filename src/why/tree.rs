//! The tree of cosets that a construction splits, down to the pairs of mirror images.

use std::collections::BTreeMap;

use crate::geometry::{Construction, Fork};
use crate::group::field::products;
use crate::number::modular;
use crate::solve::tower::{Period, Periods};

/// A box of the tree. The boxes 2k and 2k + 1 of a row make up box k of the row above.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Node {
    pub row: u32,
    pub place: u32,
}

impl Node {
    pub fn ancestor(self, row: u32) -> Self {
        Self { row, place: self.place >> (self.row - row) }
    }
}

/// What the construction does with a box.
#[derive(Clone, Copy)]
pub struct Use {
    pub period: Period,
    /// The chapter that finds its sum, or for the whole, that splits it.
    pub chapter: usize,
    pub is_needed: bool,
}

pub struct Tree {
    pub modulus: u64,
    /// A vertex of the first box of every row.
    first: u64,
    /// By row: multiplying the first half of a box by this gives the second.
    splitters: Vec<u64>,
    is_cyclic: bool,
    letter: u8,
    pub uses: BTreeMap<Node, Use>,
}

impl Tree {
    /// The tree that holds a fork. Along a chain, vertices that share a factor with n have trees of their own.
    pub fn new(construction: &Construction, fork: &Fork) -> Self {
        let (periods, modulus) = (fork.periods, fork.periods.modulus);
        let (first, splitters) = if periods.is_cyclic() {
            (
                1,
                (0..periods.top.level)
                    .map(|level| periods.members(Period { level: periods.top.level, index: 1 << level })[0])
                    .collect(),
            )
        } else {
            let first = num_integer::gcd(fork.members(0)[0], modulus);
            let (chain, order) = (construction.origin.chain(), modulus / first);
            let size = |steps: usize| products(&chain[..steps], order, usize::MAX).len();
            (
                first,
                (1..chain.len())
                    .rev()
                    .filter(|&step| size(step + 1) > size(step))
                    .map(|step| chain[step] % modulus)
                    .collect(),
            )
        };
        let mut tree = Self {
            modulus,
            first,
            splitters,
            is_cyclic: periods.is_cyclic(),
            letter: periods.letter,
            uses: BTreeMap::new(),
        };
        for chapter in 0..construction.chapters.len() {
            let Some(other) = construction.fork(chapter).filter(|other| other.periods.modulus == modulus) else {
                continue;
            };
            let [Some(left), Some(right)] = other.roots.map(|root| tree.node_of(periods, root)) else { continue };
            for (part, node) in [left, right].into_iter().enumerate() {
                let is_needed = match construction.quadratic(chapter) {
                    Some((_, quadratic)) => quadratic.needed[part],
                    None => other.ties.iter().any(|tie| tie.period == other.roots[part]),
                };
                tree.uses.insert(node, Use { period: other.roots[part], chapter, is_needed });
            }
            let whole = Use { period: other.sum, chapter, is_needed: true };
            tree.uses.entry(left.ancestor(left.row - 1)).or_insert(whole).is_needed = true;
        }
        tree
    }

    pub fn rows(&self) -> u32 {
        self.splitters.len() as u32 + 1
    }

    pub fn is_cyclic(&self) -> bool {
        self.is_cyclic
    }

    /// How many vertices each box of a row has.
    pub fn size(&self, row: u32) -> u64 {
        1 << (self.rows() - row)
    }

    /// In no order.
    pub fn members(&self, node: Node) -> Vec<u64> {
        let (above, below) = self.splitters.split_at(node.row as usize);
        let times = |a: u64, b: &u64| modular::multiply(a, *b, self.modulus);
        let turns =
            above.iter().rev().enumerate().filter(|(bit, _)| node.place >> bit & 1 == 1).map(|(_, splitter)| splitter);
        let leader = turns.fold(self.first, times);
        below.iter().fold(vec![leader, self.modulus - leader], |mut members, splitter| {
            members.extend(members.clone().into_iter().map(|member| times(member, splitter)));
            members
        })
    }

    pub fn node_of(&self, periods: &Periods, period: Period) -> Option<Node> {
        let Some(listed) = periods.listed(period) else {
            return Some(Node { row: period.level, place: reversed(period.index, period.level) });
        };
        let row = self.rows().checked_sub(listed.exponents.len().ilog2())?;
        (0..1 << row).map(|place| Node { row, place }).find(|&node| self.members(node).contains(&listed.exponents[0]))
    }

    /// In TeX, with u for the row and v for the index.
    pub fn general_name(&self) -> String {
        Period::ALL.tex(self.letter).replace("0,0", "u,v")
    }

    /// The name of a box's sum in TeX, or the integer that it is. Along a chain, only the boxes in use have names.
    pub fn name(&self, node: Node) -> Option<String> {
        let period = match self.is_cyclic {
            true => Period { level: node.row, index: reversed(node.place, node.row) },
            false => self.uses.get(&node)?.period,
        };
        Some(period.value_tex(self.letter))
    }
}

fn reversed(number: u32, bits: u32) -> u32 {
    number.reverse_bits().checked_shr(u32::BITS - bits).unwrap_or(0)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geometry::Method;

    #[test]
    fn each_fork_is_two_sibling_boxes_that_lead_to_its_chapter() {
        for (n, method) in (3..=272).flat_map(|n| [Method::Tower, Method::Classical, Method::Chain].map(|m| (n, m))) {
            let Ok(construction) = Construction::new(n, method) else { continue };
            for chapter in 0..construction.chapters.len() {
                let Some(fork) = construction.fork(chapter) else { continue };
                let tree = Tree::new(&construction, &fork);
                let nodes = fork.roots.map(|root| tree.node_of(fork.periods, root).unwrap());
                assert_eq!((nodes[0].row, nodes[0].place ^ 1), (nodes[1].row, nodes[1].place), "{method} {n}");
                for (part, node) in nodes.into_iter().enumerate() {
                    let [mut ours, mut theirs] = [tree.members(node), fork.members(part)];
                    ours.sort_unstable();
                    theirs.sort_unstable();
                    assert_eq!((ours, tree.uses[&node].chapter), (theirs, chapter), "{method} {n}");
                    assert_eq!(tree.name(node), Some(fork.periods.tex(fork.roots[part])));
                }
            }
        }
    }

    #[test]
    fn the_seventeen_gon_needs_six_of_its_fifteen_boxes() {
        let construction = Construction::new(17, Method::Tower).unwrap();
        let tree = Tree::new(&construction, &construction.fork(1).unwrap());
        let needed: Vec<_> =
            tree.uses.iter().filter(|(_, used)| used.is_needed).map(|(node, _)| (node.row, node.place)).collect();
        assert_eq!(needed, [(0, 0), (1, 0), (1, 1), (2, 0), (2, 2), (3, 0)]);
    }
}
