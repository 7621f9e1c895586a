//! The tree of cosets that a construction splits, down to the pairs of mirror images.

use rustc_hash::FxHashMap;

use crate::group::field::products;
use crate::number::modular;
use crate::solve::tower::{Period, Periods};
use crate::story::{Construction, Fork};
use crate::typeset::Tex;

/// A box of the tree. Each box of a row stands above its two or three parts in the next.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Node {
    pub row: u32,
    pub place: u32,
}

/// What the construction does with a box.
#[derive(Clone)]
pub struct Use {
    /// Of its sum, or the integer that its sum is.
    pub name: Tex,
    /// The chapter that finds its sum, or for the whole, that splits it.
    pub chapter: usize,
    pub is_needed: bool,
}

pub struct Tree {
    pub modulus: u64,
    /// A vertex of the first box of every row.
    first: u64,
    /// By row: multiplying one part of a box by this gives the next.
    splitters: Vec<u64>,
    /// How many boxes each row has.
    widths: Vec<u32>,

    pub uses: FxHashMap<Node, Use>,
}

impl Tree {
    /// The tree that holds a fork. Along a chain, vertices that share a factor with n have trees of their own.
    pub fn new(construction: &Construction, fork: &Fork) -> Self {
        let (periods, modulus) = (fork.periods, fork.periods.modulus);
        let (first, splitters): (u64, Vec<u64>) = if periods.is_cyclic() {
            (
                1,
                (0..periods.top.level)
                    .map(|level| periods.members(Period { level: periods.top.level, index: periods.width(level) })[0])
                    .collect(),
            )
        } else {
            let first = num_integer::gcd(fork.members(0)[0], modulus);
            let (chain, order) = (construction.chain(), modulus / first);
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
        let width = |row| if periods.is_cyclic() { periods.width(row) } else { 1 << row };
        let mut tree = Self {
            widths: (0..=splitters.len() as u32).map(width).collect(),

            modulus,
            first,
            splitters,

            uses: FxHashMap::default(),
        };
        for chapter in 0..construction.story.chapters.len() {
            let Some(other) = construction.fork(chapter).filter(|other| other.periods.modulus == modulus) else {
                continue;
            };
            let Some(nodes) = tree.nodes_of(&other) else { continue };
            for (part, &node) in nodes.iter().enumerate() {
                let is_needed = match construction.quadratic(chapter) {
                    Some((_, quadratic)) => quadratic.needed[part],
                    None => other.ties.iter().any(|tie| tie.period == other.roots[part]),
                };
                tree.uses.insert(node, Use { name: other.periods.tex(other.roots[part]), chapter, is_needed });
            }
            let whole = Use { name: other.sum_tex(), chapter, is_needed: true };
            tree.uses.entry(tree.parent(nodes[0])).or_insert(whole).is_needed = true;
        }
        tree
    }

    pub fn rows(&self) -> u32 {
        self.splitters.len() as u32 + 1
    }

    /// How many vertices each box of a row has.
    pub fn size(&self, row: u32) -> u64 {
        (2 * self.width(self.rows() - 1) / self.width(row)).into()
    }

    /// How many boxes a row has.
    pub fn width(&self, row: u32) -> u32 {
        self.widths[row as usize]
    }

    pub fn has_thirds(&self) -> bool {
        !self.width(self.rows() - 1).is_power_of_two()
    }

    /// Into how many parts the boxes of a row split.
    fn parts(&self, row: u32) -> u32 {
        self.width(row + 1) / self.width(row)
    }

    pub fn ancestor(&self, node: Node, row: u32) -> Node {
        Node { row, place: node.place / (self.width(node.row) / self.width(row)) }
    }

    pub fn parent(&self, node: Node) -> Node {
        self.ancestor(node, node.row - 1)
    }

    /// For each row above a box, which part the way down to it takes.
    fn turns(&self, node: Node) -> impl Iterator<Item = (u32, u32)> + '_ {
        (0..node.row).map(move |row| (row, self.ancestor(node, row + 1).place % self.parts(row)))
    }

    /// The boxes of a fork's roots, if they are in this tree.
    pub fn nodes_of(&self, fork: &Fork) -> Option<Vec<Node>> {
        fork.roots.iter().map(|&root| self.node_of(fork.periods, root)).collect()
    }

    /// In no order.
    pub fn members(&self, node: Node) -> Vec<u64> {
        let turned = |vertex: u64, row: u32, part: u32| {
            modular::multiply(
                vertex,
                modular::power(self.splitters[row as usize], part.into(), self.modulus),
                self.modulus,
            )
        };
        let leader = self.turns(node).fold(self.first, |vertex, (row, part)| turned(vertex, row, part));
        (node.row..self.rows() - 1).fold(vec![leader, self.modulus - leader], |members, row| {
            (0..self.parts(row)).flat_map(|part| members.iter().map(move |&member| turned(member, row, part))).collect()
        })
    }

    fn node_of(&self, periods: &Periods, period: Period) -> Option<Node> {
        let Some(listed) = periods.listed(period) else {
            let down = |place, row| place * self.parts(row) + period.index / self.width(row) % self.parts(row);
            return Some(Node { row: period.level, place: (0..period.level).fold(0, down) });
        };
        let row = self.rows().checked_sub(listed.exponents.len().ilog2())?;
        (0..1 << row).map(|place| Node { row, place }).find(|&node| self.members(node).contains(&listed.exponents[0]))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::method::Method;

    #[test]
    fn each_fork_is_sibling_boxes_that_lead_to_its_chapter() {
        for (n, method) in
            (3..=272).flat_map(|n| [Method::Tower, Method::Classical, Method::Chain, Method::Neusis].map(|m| (n, m)))
        {
            let Ok(construction) = Construction::new(n, method) else { continue };
            for chapter in 0..construction.story.chapters.len() {
                let Some(fork) = construction.fork(chapter) else { continue };
                let tree = Tree::new(&construction, &fork);
                let nodes = tree.nodes_of(&fork).unwrap();
                let are_siblings = |pair: &[Node]| pair[0] != pair[1] && tree.parent(pair[0]) == tree.parent(pair[1]);
                assert!(nodes.windows(2).all(are_siblings), "{method} {n}");
                for (part, node) in nodes.into_iter().enumerate() {
                    let [mut ours, mut theirs] = [tree.members(node), fork.members(part)];
                    ours.sort_unstable();
                    theirs.sort_unstable();
                    assert_eq!((ours, tree.uses[&node].chapter), (theirs, chapter), "{method} {n}");
                    assert_eq!(tree.uses[&node].name, fork.periods.tex(fork.roots[part]));
                }
            }
        }
    }

    #[test]
    fn the_seventeen_gon_needs_six_of_its_fifteen_boxes() {
        let construction = Construction::new(17, Method::Tower).unwrap();
        let tree = Tree::new(&construction, &construction.fork(1).unwrap());
        let needed: Vec<_> = std::collections::BTreeMap::from_iter(&tree.uses)
            .into_iter()
            .filter(|(_, used)| used.is_needed)
            .map(|(node, _)| (node.row, node.place))
            .collect();
        assert_eq!(needed, [(0, 0), (1, 0), (1, 1), (2, 0), (2, 2), (3, 0)]);
    }
}
