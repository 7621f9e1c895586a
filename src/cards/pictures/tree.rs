//! The tree of cosets as rows of boxes. Of a tall tree it shows a few rows around the present fork, under a map of all.

use std::collections::BTreeMap;
use std::rc::Rc;

use kurbo::{BezPath, Point, Rect, Shape, Size};

use super::easel::{Easel, bare, fitted, ink_of, letters};
use super::ring::Ring;
use super::sketch::Sketch;
use crate::canvas::{DisplayList, Ink, Pen, Text, phase, polyline};
use crate::cards::arithmetic::{Node, Tree};
use crate::scene::Pick;
use crate::typeset::{Prose, grouped, listed, say};

const ROWS_SHOWN: u32 = 4;
/// The height of a row of the map, in pixels.
const MAP_ROW: f64 = 6.0;
/// A larger box says only how many vertices it has.
const MOST_LISTED: u64 = 8;

pub struct TreePicture {
    pub ring: Ring,
    pub tree: Rc<Tree>,
    /// The parts of the present fork, if there is one, in the order of their colours.
    pub parts: Vec<Node>,
    /// Boxes that later chapters find are left unnamed.
    pub chapter: usize,
}

impl TreePicture {
    /// Thirds widen the rows sooner.
    fn most_rows(&self) -> u32 {
        ROWS_SHOWN - u32::from(self.tree.has_thirds())
    }

    fn map_height(&self) -> f64 {
        if self.tree.rows() > self.most_rows() { MAP_ROW * f64::from(self.tree.rows()) + 20.0 } else { 0.0 }
    }

    /// On a phone, eight names of five digits do not fit side by side.
    fn rows_shown(&self, width: f64) -> u32 {
        (self.most_rows() - u32::from(self.tree.modulus > 1000 && width < 440.0)).min(self.tree.rows())
    }

    /// The box in the first of the rows that are shown.
    fn top(&self, width: f64) -> Node {
        let shown = self.rows_shown(width);
        let lowest = self.tree.rows() - shown;
        self.parts.first().map_or(Node { row: 0, place: 0 }, |&part| {
            self.tree.ancestor(part, part.row.saturating_sub(shown - 2).min(lowest))
        })
    }

    fn boxes(&self, size: Size) -> Vec<(Node, Rect)> {
        let width = size.width;
        let top = self.top(width);
        let rows = f64::from(self.rows_shown(width));
        let room = size.height - self.map_height() - 2.0;
        let height = (room / rows).min(4.0 * letters(size));
        let first = self.map_height() + 1.0 + if self.map_height() > 0.0 { 0.0 } else { (room - rows * height) / 2.0 };
        let row = |depth: u32| {
            let count = self.tree.width(top.row + depth) / self.tree.width(top.row);
            let (breadth, y) = ((width - 2.0) / f64::from(count), first + height * f64::from(depth));
            (0..count).map(move |i| {
                let node = Node { row: top.row + depth, place: top.place * count + i };
                (node, Rect::from_origin_size((1.0 + breadth * f64::from(i), y), (breadth, height)).inset(-1.5))
            })
        };
        (0..self.rows_shown(width)).flat_map(row).collect()
    }

    fn on_map(&self, node: Node, width: f64) -> Rect {
        let breadth = (width - 4.0) / f64::from(self.tree.width(node.row));
        Rect::from_origin_size(
            (2.0 + breadth * f64::from(node.place), 2.0 + MAP_ROW * f64::from(node.row)),
            (breadth.max(1.0), MAP_ROW - 1.5),
        )
    }

    fn paint_map(&self, list: &mut DisplayList) {
        let (width, rows) = (list.size.width, self.tree.rows());
        let ground = (0..rows).flat_map(|row| {
            (self.on_map(Node { row: 0, place: 0 }, width) + kurbo::Vec2::new(0.0, MAP_ROW * f64::from(row)))
                .to_path(0.1)
        });
        list.fill(ground.collect(), Ink::Line, 0.06);
        // Boxes that touch are drawn as one, unless they are wide enough to be told apart.
        let mut runs: Vec<Rect> = Vec::new();
        for area in BTreeMap::from_iter(&self.tree.uses)
            .into_iter()
            .filter(|(_, used)| used.is_needed)
            .map(|(&node, _)| self.on_map(node, width))
        {
            match runs.last_mut() {
                Some(last) if last.y0 == area.y0 && area.x0 <= last.x1 + 0.5 && area.width() < 6.0 => last.x1 = area.x1,
                _ => runs.push(if area.width() < 6.0 { area } else { area.inflate(-0.5, 0.0) }),
            }
        }
        list.fill(runs.iter().flat_map(|run| run.to_path(0.1)).collect::<BezPath>(), Ink::Line, 0.42);
        let first = self.on_map(self.top(width), width);
        let window = Rect { y1: first.y1 + MAP_ROW * f64::from(self.rows_shown(width) - 1), ..first }.inflate(1.2, 1.0);
        list.stroke(window.to_path(0.1), Pen::new(Ink::Accent, 1.5, 1.0));
        for (from, to) in [(window.x0, 2.0), (window.x1, width - 2.0)] {
            let bottom = MAP_ROW * f64::from(rows) + 3.0;
            let path = [(from, window.y1), (from, bottom), (to, self.map_height() + 1.0)];
            list.stroke(polyline(path.map(Point::from)), Pen::new(Ink::Accent, 0.8, 0.5));
        }
    }

    /// A box's vertices if they fit, or else how many they are.
    fn contents(&self, list: &DisplayList, node: Node, room: f64, size: f64) -> Option<Text> {
        let count = self.tree.size(node.row);
        let mut options = Vec::new();
        if count <= MOST_LISTED {
            let mut members = self.tree.members(node);
            members.sort();
            options.push(self.ring.sum(&members, None));
        }
        options.push(list.words(say!("{count} pair" | "{count} pairs", count = grouped(count / 2))));
        options.into_iter().map(|tex| bare(&tex, Point::ZERO, size, Ink::Line)).find(|text| text.width() <= room)
    }
}

impl Sketch for TreePicture {
    fn description(&self) -> Prose {
        let tree = &self.tree;
        let fork = self.parts.first().and_then(|&first| {
            let parts = listed(self.parts.iter().filter_map(|&part| Some(tree.uses.get(&part)?.name.clone())));
            Some(say!(
                "In row {row}, {whole} splits into {parts}.",
                row = first.row,
                whole = tree.uses.get(&tree.parent(first))?.name,
                parts
            ))
        });
        let needed = tree.uses.values().filter(|used| used.is_needed).count();
        let vertices = say!("{count} vertex" | "{count} vertices", count = grouped(tree.size(0)));
        let count = tree.rows() - 1;
        let splitting = if tree.has_thirds() {
            say!(
                "{vertices}, split {count} time down to pairs." | "{vertices}, split {count} times down to pairs.",
                count,
                vertices
            )
        } else {
            say!(
                "{vertices}, halved {count} time down to pairs." | "{vertices}, halved {count} times down to pairs.",
                count,
                vertices
            )
        };
        let sums = grouped((0..tree.rows()).map(|row| tree.width(row)).sum::<u32>());
        splitting
            .then(say!(
                "The construction needs {needed} of the {sums} sum."
                    | "The construction needs {needed} of the {sums} sums.",
                sums,
                needed
            ))
            .then(fork.unwrap_or_default())
    }

    fn paint(&self, easel: &mut Easel) {
        if self.map_height() > 0.0 {
            self.paint_map(easel.list);
        }
        for (node, area) in self.boxes(easel.size) {
            let outline = area.to_rounded_rect(4.0).to_path(0.2);
            let used = self.tree.uses.get(&node).filter(|used| used.chapter <= self.chapter);
            let is_part = self.parts.contains(&node);
            let is_present = is_part || self.parts.first().is_some_and(|&part| self.tree.parent(part) == node);
            let name = used.map(|used| &used.name).filter(|_| node.row > 0);
            let ink = name.map_or(Ink::Line, ink_of);
            let opacity = if is_part { phase(easel.time, 0.0, 0.5) } else { 1.0 };
            easel.list.fill(outline.clone(), ink, if used.is_some() { 0.1 * opacity } else { 0.035 });
            easel.list.stroke(outline, Pen::new(ink, 2.2, opacity * f64::from(is_present)));
            let Some(used) = used else { continue };
            let size = easel.letters.min(area.height() / 2.4);
            let contents = self.contents(easel.list, node, area.width() - 2.0, 0.8 * size);
            let rise = if contents.is_some() { 0.6 * size } else { 0.0 };
            let title = fitted(bare(&used.name, area.center() - (0.0, rise), size, ink), area.width() - 2.0);
            easel.list.text(Text { opacity, ..title });
            if let Some(text) = contents {
                easel.list.text(Text { at: text.at + area.center().to_vec2() + (0.0, 0.55 * size), opacity, ..text });
            }
        }
    }

    fn pick(&self, at: Point, size: Size) -> Option<Pick> {
        let node = self.boxes(size).into_iter().find(|(_, area)| area.contains(at))?.0;
        Some(Pick { chapter: Some(self.tree.uses.get(&node)?.chapter + 1), ..Pick::default() })
    }
}
