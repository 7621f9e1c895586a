//! A tidy tree that is never built: each node's place follows from its ancestors, and only what is in view and wide
//! enough to see is visited.

use std::ops::Range;

use kurbo::{Point, Vec2};

use super::Roots;
use crate::canvas::Camera;
use crate::group::Element;

/// A node's children are drawn when they have this many pixels each, on average.
const NARROWEST: f64 = 9.0;
/// Up to this many units, every leaf gets the same width. In a larger group that would starve the short branches.
const MOST_EVENLY_SPACED: u64 = 256;

pub struct Node {
    pub unit: u64,
    /// The unit is this one of odd order, times `element`.
    pub top: u64,
    pub element: Element,
    pub at: Point,
    /// The place of its square, unless it is in a cycle.
    pub parent: Option<Point>,
    /// The room that it has, in pixels.
    pub width: f64,
    /// How many units below it are folded away, and how far down they reach.
    pub hidden: u64,
    pub bottom: f64,
    pub is_labelled: bool,
}

impl Node {
    /// Half its width.
    pub fn radius(&self) -> f64 {
        if self.is_labelled {
            (4.2 * f64::from(self.unit.ilog10() + 1) + 4.0).max(12.0)
        } else {
            (self.width / 3.0).clamp(1.6, 4.0)
        }
    }
}

impl Roots {
    /// How many units reach this one by squaring, itself included, within its own tree.
    fn size(&self, element: &[u64]) -> u64 {
        let group = &self.chain.group;
        if group.height(element) == u64::BITS {
            group.order()
        } else {
            (0..=group.height(element)).map(|j| group.killed_by(j)).sum()
        }
    }

    /// The square roots, other than 1 itself, each with its part of the parent's slot.
    fn children(&self, element: &[u64], slot: &Range<f64>) -> Vec<(Element, Range<f64>)> {
        let group = &self.chain.group;
        let weight = |root: &Element| match self.size(root) {
            size if group.order() <= MOST_EVENLY_SPACED => (size - (size - 1) / group.killed_by(1)) as f64,
            _ => f64::from(1 + group.height(root)),
        };
        let mut roots: Vec<(u64, Element)> = group
            .square_roots(element)
            .into_iter()
            .filter(|root| root != element)
            .map(|root| (group.unit(&root), root))
            .collect();
        roots.sort_by_key(|root| root.0);
        let (mut start, scale) =
            (slot.start, (slot.end - slot.start) / roots.iter().map(|root| weight(&root.1)).sum::<f64>());
        let place = |(_, root): (u64, Element)| {
            let slot = start..start + scale * weight(&root);
            start = slot.end;
            (root, slot)
        };
        roots.into_iter().map(place).collect()
    }

    fn top_slot(&self, place: usize) -> Range<f64> {
        let width = 2.0 / self.cycles.concat().len() as f64;
        place as f64 * width - 1.0..(place + 1) as f64 * width - 1.0
    }

    /// Where an element of the tree of 1 stands, between −1 and 1.
    pub(super) fn slot_of(&self, element: &[u64]) -> Range<f64> {
        let square: Element =
            element.iter().zip(&self.chain.group.cycles).map(|(exponent, cycle)| 2 * exponent % cycle.order).collect();
        if square == element {
            return self.top_slot(0);
        }
        self.children(&square, &self.slot_of(&square))
            .into_iter()
            .find(|child| child.0 == element)
            .map_or(0.0..0.0, |child| child.1)
    }

    /// The height of the first row, the distance between rows, and the number of the last.
    fn rows(&self, camera: &Camera) -> (f64, f64, u32) {
        let group = &self.chain.group;
        let deepest = group.cycles.iter().map(|cycle| cycle.order.ilog2()).max().unwrap_or(0);
        let (above, below) = (if self.is_stuck() { 64.0 } else { 48.0 }, 30.0);
        let row = ((camera.size.height - above - below) / f64::from(deepest.max(1))).min(96.0);
        let first_row = above + (camera.size.height - above - below - row * f64::from(deepest)) / 2.0;
        (first_row, row, deepest)
    }

    /// Puts a unit of the tree of 1 last among the nodes, with its number, even if it had no room or was folded away.
    pub(super) fn bring_out(&self, nodes: &mut Vec<Node>, unit: u64, camera: &Camera) {
        let node = match nodes.iter().position(|node| node.unit == unit) {
            Some(place) => Node { is_labelled: true, ..nodes.remove(place) },
            None => self.lone_node(unit, camera),
        };
        nodes.push(node);
    }

    /// A unit of the tree of 1 in its place, with no arrow.
    fn lone_node(&self, unit: u64, camera: &Camera) -> Node {
        let (group, (first_row, row, _)) = (&self.chain.group, self.rows(camera));
        let element = group.element(unit);
        let slot = self.slot_of(&element);
        let squares = std::iter::successors(Some(unit), |&u| Some(group.units.times(u, u)));
        let y = first_row + row * squares.take_while(|&square| square != 1).count() as f64;
        let at = Point::new(camera.project(Vec2::new((slot.start + slot.end) / 2.0, 0.0).into()).x, y);
        Node { unit, top: 1, element, at, parent: None, width: 0.0, hidden: 0, bottom: y, is_labelled: true }
    }

    /// Parents come before their children, and the tops first of all, in the order of their cycles.
    pub(super) fn nodes(&self, camera: &Camera) -> Vec<Node> {
        let (group, units) = (&self.chain.group, &self.chain.group.units);
        let (first_row, row, deepest) = self.rows(camera);
        let x = |position: f64| camera.project(Vec2::new(position, 0.0).into()).x;
        let identity: Element = vec![0; group.cycles.len()];
        let tops = self
            .cycles
            .concat()
            .into_iter()
            .enumerate()
            .map(|(place, top)| (top, identity.clone(), self.top_slot(place), 0, None));
        let mut pending: std::collections::VecDeque<_> = tops.collect();
        let mut nodes = Vec::new();
        while let Some((top, element, slot, depth, parent)) = pending.pop_front() {
            let (left, right, unit) = (x(slot.start), x(slot.end), units.times(top, group.unit(&element)));
            let at = Point::new((left + right) / 2.0, first_row + row * f64::from(depth));
            let in_view = right > 0.0 && left < camera.size.width;
            let opens =
                in_view && right - left >= NARROWEST * group.killed_by(1).saturating_sub(u64::from(depth == 0)) as f64;
            if opens {
                // Among the units of odd order, each has just one square root.
                let root = units.power(top, (units.order() / group.order()).div_ceil(2));
                pending.extend(
                    self.children(&element, &slot)
                        .into_iter()
                        .map(|(child, slot)| (root, child, slot, depth + 1, Some(at))),
                );
            }
            let hidden = if opens || !in_view { 0 } else { self.size(&element) - 1 };
            let bottom = at.y + row * f64::from(group.height(&element).min(deepest));
            let mut node =
                Node { unit, top, element, at, parent, width: right - left, hidden, bottom, is_labelled: true };
            node.is_labelled = row >= 22.0 && 2.0 * node.radius() + 1.0 <= node.width;
            nodes.push(node);
        }
        nodes
    }
}
