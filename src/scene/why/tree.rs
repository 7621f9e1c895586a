//! The tree of cosets as rows of boxes. Of a tall tree it shows a few rows around the present fork, under a map of all.

use std::collections::BTreeMap;
use std::rc::Rc;

use kurbo::{BezPath, Point, Rect, Shape, Size};

use super::{bare, entrance, letters};
use crate::scene::diagram::Illustration;
use crate::scene::display::{DisplayList, Ink, Pen, Text, polyline};
use crate::scene::frames::phase;
use crate::scene::{Camera, Film, Interactive, Moment, Pick, Pointed};
use crate::typeset::{Prose, Tex, ToTex, grouped, listed, say};
use crate::why::{Node, Tree};

const ROWS_SHOWN: u32 = 4;
/// The height of a row of the map, in pixels.
const MAP_ROW: f64 = 6.0;
/// A larger box says only how many vertices it has.
const MOST_LISTED: u64 = 32;

pub struct TreePicture {
    pub film: Rc<Film>,
    pub tree: Rc<Tree>,
    /// The parts of the present fork, if there is one, in the order of their colours.
    pub parts: Vec<Node>,
    pub start: usize,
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

    fn row_height(width: f64) -> f64 {
        2.45 * letters(0.52 * width)
    }

    fn boxes(&self, width: f64) -> Vec<(Node, Rect)> {
        let (top, height) = (self.top(width), Self::row_height(width));
        let row = |depth: u32| {
            let count = self.tree.width(top.row + depth) / self.tree.width(top.row);
            let (breadth, y) = ((width - 2.0) / f64::from(count), self.map_height() + 1.0 + height * f64::from(depth));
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

    /// As many of a box's vertices as fit.
    fn contents(&self, list: &DisplayList, node: Node, room: f64, size: f64) -> Option<Text> {
        let count = self.tree.size(node.row);
        let mut members = if count <= MOST_LISTED { self.tree.members(node) } else { Vec::new() };
        members.sort();
        let first_members = |shown: usize| {
            let numbers =
                members[..shown].iter().map(u64::to_tex).chain((shown < members.len()).then(|| r"\ldots".into()));
            Tex::join(numbers, ", ")
        };
        let counts = [members.len(), 4, 2, 1].into_iter().filter(|&shown| shown > 0 && shown <= members.len());
        let options = counts
            .map(first_members)
            .chain([list.words(say!("{count} vertex" | "{count} vertices", count = grouped(count)))]);
        options.map(|tex| bare(&tex, Point::ZERO, size, Ink::Line)).find(|text| text.width() <= room)
    }

    fn coset_of(&self, node: Node) -> Option<&crate::group::Coset> {
        let used = self.tree.uses.get(&node)?;
        let split = self.film.splits().iter().find(|split| split.chapter == used.chapter + 1)?;
        let part = self.film.construction.fork(used.chapter)?.roots.iter().position(|&root| root == used.period);
        Some(part.map_or(&split.whole, |part| &split.halves[part]))
    }
}

impl Illustration for TreePicture {
    fn description(&self) -> Prose {
        let tree = &self.tree;
        let fork = self.parts.first().and_then(|&first| {
            let parts = listed(self.parts.iter().filter_map(|&part| tree.name(part)));
            Some(say!(
                "In row {row}, {whole} splits into {parts}.",
                row = first.row,
                whole = tree.name(tree.parent(first))?,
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

    fn size(&self, width: f64) -> Size {
        Size::new(width, (self.map_height() + Self::row_height(width) * f64::from(self.rows_shown(width)) + 2.0).ceil())
    }

    fn paint(&self, list: &mut DisplayList, moment: Moment) {
        let (size, lit) = (letters(0.52 * list.size.width), phase(entrance(moment, self.start), 0.0, 0.4));
        if self.map_height() > 0.0 {
            self.paint_map(list);
        }
        for (node, area) in self.boxes(list.size.width) {
            let outline = area.to_rounded_rect(4.0).to_path(0.2);
            let part = self.parts.iter().position(|&part| part == node);
            let is_whole = self.parts.first().is_some_and(|&part| self.tree.parent(part) == node);
            let is_needed = self.tree.uses.get(&node).is_some_and(|used| used.is_needed);
            let ink = part.map_or(Ink::Line, Ink::part);
            list.fill(
                outline.clone(),
                ink,
                if part.is_some() {
                    0.06 + 0.1 * lit
                } else if is_needed {
                    0.1
                } else {
                    0.03
                },
            );
            let border = match () {
                _ if part.is_some() || is_whole => Pen::new(if is_whole { Ink::Accent } else { ink }, 2.0, lit),
                _ => Pen::new(Ink::Line, 1.0, if is_needed { 0.35 } else { 0.0 }),
            };
            list.stroke(outline, border);
            let opacity = if is_needed || part.is_some() { 1.0 } else { 0.5 };
            let name = self
                .tree
                .name(node)
                .map(|tex| if node.row == 0 { list.words(say!("sum ${#value}$", value = tex)) } else { tex })
                .map(|tex| bare(&tex, area.center() - (0.0, 0.55 * size), size, ink));
            if let Some(name) = &name {
                if let Some(part) = part.filter(|_| area.width() > name.width() + 2.4 * size) {
                    list.tokens(
                        &[Point::new(name.at.x - name.width() / 2.0 - 0.55 * size, area.center().y - 0.5 * size)],
                        3.8,
                        part,
                        1.0,
                    );
                }
                list.text(Text {
                    opacity,
                    size: size * ((area.width() - 2.0) / name.width()).min(1.0),
                    ..name.clone()
                });
            }
            if let Some(text) = self.contents(list, node, area.width() - 2.0, 0.84 * size) {
                let at = area.center() + (0.0, if name.is_some() { 0.55 * size } else { 0.0 });
                list.text(Text { at: text.at + at.to_vec2(), opacity, ..text });
            }
        }
    }
}

impl Interactive for TreePicture {
    fn spotlight(&self, list: &mut DisplayList, _: Moment, camera: &Camera, pointed: &Pointed) {
        for (node, area) in self.boxes(camera.size.width) {
            let is_part = self.parts.first().is_some_and(|part| part.row == node.row);
            let holds = |vertex| {
                is_part && self.tree.size(node.row) <= MOST_LISTED && self.tree.members(node).contains(&vertex)
            };
            if pointed.vertex.is_some_and(holds)
                || pointed.coset.as_ref().is_some_and(|coset| self.coset_of(node) == Some(coset))
            {
                list.fill(area.to_rounded_rect(4.0).to_path(0.2), Ink::Wood, 0.3);
            }
        }
    }

    fn pick(&self, _: Moment, camera: &Camera, at: Point) -> Option<Pick> {
        let width = camera.size.width;
        let node = if at.y < self.map_height() {
            let distance = |node: &Node| {
                let area = self.on_map(*node, width);
                at.distance(Point::new(at.x.clamp(area.x0, area.x1), area.center().y))
            };
            BTreeMap::from_iter(&self.tree.uses)
                .into_keys()
                .copied()
                .min_by(|a, b| distance(a).total_cmp(&distance(b)))
                .filter(|node| distance(node) < 8.0)?
        } else {
            self.boxes(width).into_iter().find(|(_, area)| area.contains(at))?.0
        };
        let chapter = Some(self.tree.uses.get(&node)?.chapter + 1);
        Some(Pick { chapter, coset: self.coset_of(node).cloned(), ..Pick::default() })
    }
}
