//! The lattice of subgroups opposite the lattice of the fields that they fix, with the chain as a path.
//!
//! The two stand side by side where there is room. Otherwise they are one, with each field under its subgroup.

use kurbo::{Point, Rect, Shape, Size};

use super::Moment;
use super::diagram::Illustration;
use crate::canvas::{DisplayList, Ink, Pen, Text, polyline};
use crate::group::field::subgroup_tex;
use crate::group::{FixedField, Lattice, Subgroup};
use crate::solve::subfields::verdict;
use crate::typeset::{Language, Prose, Tex, grouped, say};

#[derive(Clone)]
struct Node {
    subgroup: Subgroup,
    /// The subgroup and the field in TeX, and the width of each for letters of size 1.
    names: [Tex; 2],
    widths: [f64; 2],
    is_on_path: bool,
}

#[derive(Clone)]
pub struct LatticeDiagram {
    /// From the whole group down.
    rows: Vec<Vec<Node>>,
    description: Prose,
    /// The two ends of the step that the construction is taking.
    pub present: Option<[Subgroup; 2]>,
    pub selected: Option<Subgroup>,
    /// The box under the pointer, or whose entry in the list has the focus.
    pub pointed: Option<Subgroup>,
}

/// How strongly an edge is drawn.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Weight {
    Faint,
    Plain,
    /// It ends at the box in focus.
    Neighbour,
    Chain,
    Present,
}

struct Edge {
    weight: Weight,
    ends: [Point; 2],
    degree: u64,
}

impl Edge {
    fn pen(&self) -> Pen {
        let is_square_root = self.degree == 2;
        let pen = match self.weight {
            Weight::Faint => Pen::new(Ink::Line, 1.0, 0.12),
            Weight::Plain => Pen::new(Ink::Line, 1.1, if is_square_root { 0.4 } else { 0.8 }),
            Weight::Neighbour => Pen::new(Ink::Input, 1.7, 1.0),
            Weight::Chain => Pen::new(Ink::Polygon, 2.6, 1.0),
            Weight::Present => Pen::new(Ink::Accent, 4.2, 1.0),
        };
        if is_square_root { pen } else { Pen { ink: Ink::Accent, ..pen.dashed(2.4 * pen.width + 1.5) } }
    }

    fn bears_degree(&self) -> bool {
        self.weight >= Weight::Chain || self.weight > Weight::Faint && self.degree != 2
    }
}

/// The size of the letters, and whether subgroups and fields have a lattice each.
#[derive(Clone, Copy)]
struct Layout {
    letters: f64,
    is_twin: bool,
}

impl Layout {
    fn heading_height(self) -> f64 {
        if self.is_twin { 1.9 * self.letters } else { 0.3 * self.letters }
    }

    fn box_height(self) -> f64 {
        self.letters * if self.is_twin { 1.6 } else { 2.8 }
    }
}

/// In sizes of a letter: the room in a box around its name, and the least between two boxes.
const PADDING: f64 = 0.7;
const GAP: f64 = 0.35;
/// A row that is too long stands on up to this many tiers, with letters of at least this size in pixels.
const MOST_TIERS: usize = 3;
const SMALLEST: f64 = 13.0;
/// With more boxes than this, only the chain and the neighbours of the box in focus are drawn strongly.
const MOST_ALL_STRONG: usize = 12;

fn slot(node: &Node) -> f64 {
    node.widths[0].max(node.widths[1]) + PADDING
}

fn widest(row: &[Node]) -> f64 {
    row.iter().map(slot).fold(0.0, f64::max) + GAP
}

/// The width of a row, in sizes of a letter. On several tiers its boxes overlap, like slates.
fn breadth(row: &[Node], tiers: usize) -> f64 {
    let single = row.iter().map(|node| slot(node) + GAP).sum();
    if tiers == 1 { single } else { (widest(row) * (1.0 + (row.len() - 1) as f64 / tiers as f64)).min(single) }
}

impl LatticeDiagram {
    /// More subgroups than this make a thicket. No n up to 100 has more.
    pub const MOST_SHOWN: usize = 64;

    pub fn new(lattice: &Lattice, n: u64, language: &Language) -> Self {
        let node = |subgroup: &Subgroup| {
            let field = FixedField::new(&lattice.units, subgroup);
            let names = [subgroup_tex(&lattice.units, subgroup), language.fix(&field.name_tex(Some(n)))];
            let widths = names.each_ref().map(|tex| Text::centred(tex, Point::ZERO, 1.0, Ink::Line).width());
            Node { subgroup: subgroup.clone(), names, widths, is_on_path: lattice.path.contains(subgroup) }
        };
        let mut rows: Vec<Vec<Node>> = lattice.rows.iter().rev().map(|row| row.iter().map(node).collect()).collect();
        if lattice.left_out() == 0 {
            untangle(&mut rows);
        }
        let count = grouped(lattice.total);
        let modulus = lattice.units.modulus;
        let which = match lattice.left_out() {
            0 => say!(
                "The {count} subgroup of the units modulo $#modulus$, each with the field that it fixes."
                    | "The {count} subgroups of the units modulo $#modulus$, each with the field that it fixes.",
                count,
                modulus
            ),
            _ => say!(
                "The chain and its neighbours among the {count} subgroup of the units modulo $#modulus$, each with the field that it fixes."
                    | "The chain and its neighbours among the {count} subgroups of the units modulo $#modulus$, each with the field that it fixes.",
                count,
                modulus
            ),
        };
        let description = which.then(say!("The bold path is the chain.")).then(verdict(lattice, n));
        Self { rows, description, present: None, selected: None, pointed: None }
    }

    /// The width of the widest row on so many tiers, in sizes of a letter.
    fn breadth(&self, tiers: usize) -> f64 {
        self.rows.iter().map(|row| breadth(row, tiers)).fold(0.0, f64::max)
    }

    fn layout(&self, width: f64) -> Layout {
        let (largest, twin) = ((width / 33.0).clamp(17.0, 27.0), width / (2.0 * self.breadth(1) + 2.0));
        let is_twin = twin >= (0.75 * largest).max(14.0);
        let tiers = (1..MOST_TIERS).find(|&tiers| width / self.breadth(tiers) >= SMALLEST).unwrap_or(MOST_TIERS);
        let letters = if is_twin { twin.min(largest) } else { (width / self.breadth(tiers)).clamp(SMALLEST, largest) };
        Layout { letters, is_twin }
    }

    /// For each lattice that is drawn, the box of every node, row by row.
    fn boxes(&self, width: f64) -> Vec<Vec<Vec<Rect>>> {
        let layout @ Layout { letters, is_twin } = self.layout(width);
        let room = if is_twin { width / 2.0 - letters } else { width };
        // Slanting edges need more height than a ladder does.
        let is_ladder = self.rows.iter().all(|row| row.len() == 1);
        let between = letters
            * if is_ladder {
                2.1
            } else if is_twin {
                3.6
            } else {
                3.9
            };
        let lattice = |side: usize| {
            let mut top = layout.heading_height();
            let row = |row: &Vec<Node>| {
                let tiers =
                    (1..MOST_TIERS).find(|&tiers| letters * breadth(row, tiers) <= room + 1.0).unwrap_or(MOST_TIERS);
                let (gap, widest) = ((room / letters - breadth(row, 1)) / row.len() as f64 + GAP, widest(row));
                let (first, pitch, mut passed) = (top, layout.box_height() + 0.3 * letters, 0.0);
                top += pitch * tiers as f64 - 0.3 * letters + between;
                let place = |(i, node): (usize, &Node)| {
                    passed += slot(node) + gap;
                    let x = match tiers {
                        1 => letters * (passed - (slot(node) + gap) / 2.0),
                        _ => {
                            letters * widest / 2.0
                                + (room - letters * widest) * i as f64 / (row.len() - 1).max(1) as f64
                        }
                    };
                    let own = if is_twin { node.widths[side] + PADDING } else { slot(node) };
                    let y = first + pitch * (i % tiers) as f64 + layout.box_height() / 2.0;
                    Rect::from_center_size((x + (width - room) * side as f64, y), (letters * own, layout.box_height()))
                };
                row.iter().enumerate().map(place).collect()
            };
            self.rows.iter().map(row).collect()
        };
        (0..=usize::from(is_twin)).map(lattice).collect()
    }

    fn is_present(&self, node: &Node) -> bool {
        self.present.iter().flatten().any(|end| *end == node.subgroup)
    }

    fn is_large(&self) -> bool {
        self.rows.iter().flatten().count() > MOST_ALL_STRONG
    }

    /// The reader's choice, or else the field that the construction is reaching.
    fn focus(&self) -> Option<&Subgroup> {
        self.pointed.as_ref().or(self.selected.as_ref()).or(self.present.as_ref().map(|ends| &ends[1]))
    }

    /// Whether a box is the one in focus, or one edge away from it.
    fn is_near_focus(&self, row: usize, node: &Node) -> bool {
        let Some(focus) = self.focus() else { return false };
        let mut nearby = self.rows.iter().take(row + 2).skip(row.saturating_sub(1)).flatten();
        nearby.any(|other| other.subgroup == *focus)
            && (node.subgroup.is_within(focus) || focus.is_within(&node.subgroup))
    }

    fn weight(&self, ends: [&Node; 2]) -> Weight {
        if ends.iter().all(|end| self.is_present(end)) {
            Weight::Present
        } else if ends.iter().all(|end| end.is_on_path) {
            Weight::Chain
        } else if !self.is_large() {
            Weight::Plain
        } else if ends.iter().any(|end| self.focus() == Some(&end.subgroup)) {
            Weight::Neighbour
        } else {
            Weight::Faint
        }
    }

    /// The weakest first.
    fn edges(&self, boxes: &[Vec<Rect>]) -> Vec<Edge> {
        let mut edges = Vec::new();
        for (row, places) in self.rows.windows(2).zip(boxes.windows(2)) {
            for (upper, above) in row[0].iter().zip(&places[0]) {
                for (lower, below) in
                    row[1].iter().zip(&places[1]).filter(|(n, _)| n.subgroup.is_within(&upper.subgroup))
                {
                    edges.push(Edge {
                        weight: self.weight([upper, lower]),
                        ends: [Point::new(above.center().x, above.y1), Point::new(below.center().x, below.y0)],
                        degree: lower.subgroup.index() / upper.subgroup.index(),
                    });
                }
            }
        }
        edges.sort_by_key(|edge| edge.weight);
        edges
    }

    /// `lines` says which of its names go in it, and how far below its middle, in sizes of a letter.
    fn paint_box(&self, list: &mut DisplayList, node: &Node, area: Rect, pen: Pen, lines: &[(usize, f64)]) {
        let letters = self.layout(list.size.width).letters;
        let outline = area.to_rounded_rect(0.35 * letters).to_path(0.1);
        list.fill(outline.clone(), Ink::Paper, 1.0);
        list.fill(outline.clone(), pen.ink, if pen.ink == Ink::Line { 0.0 } else { 0.1 });
        list.stroke(outline, pen);
        if self.selected.as_ref() == Some(&node.subgroup) {
            let ring = area.inflate(2.5, 2.5).to_rounded_rect(0.35 * letters + 2.5).to_path(0.1);
            list.stroke(ring, Pen::new(Ink::Input, 1.6, 1.0));
        }
        let opacity = if pen.ink == Ink::Line && self.is_large() { 0.5 } else { 1.0 };
        for &(name, drop) in lines {
            let at = area.center() + (0.0, drop * letters);
            list.text(Text { has_halo: false, opacity, ..Text::centred(&node.names[name], at, letters, Ink::Line) });
        }
    }

    fn pen_of_box(&self, row: usize, node: &Node) -> Pen {
        if self.is_present(node) {
            Pen::new(Ink::Accent, 2.0, 1.0)
        } else if node.is_on_path {
            Pen::new(Ink::Polygon, 1.2, 1.0)
        } else if self.is_large() && self.is_near_focus(row, node) {
            Pen::new(Ink::Input, 1.2, 1.0)
        } else {
            Pen::new(Ink::Line, 1.0, if self.is_large() { 0.15 } else { 0.3 })
        }
    }

    fn paint_degrees(list: &mut DisplayList, edges: &[Edge], boxes: &[Vec<Rect>], letters: f64) {
        // Each degree slides along its edge to where it is clear of the boxes, and furthest from those before it.
        let mut taken: Vec<Point> = Vec::new();
        for edge in edges.iter().rev().filter(|edge| edge.bears_degree()) {
            let [from, to] = edge.ends;
            let is_bold = edge.weight >= Weight::Chain;
            let is_hidden = |at: Point| boxes.iter().flatten().any(|area| area.inflate(5.0, 7.0).contains(at));
            let clearance = |at: Point| {
                if is_hidden(at) {
                    -1.0
                } else {
                    taken.iter().map(|other| other.distance(at)).fold(1.1 * letters, f64::min)
                }
            };
            let places = [0.88, 0.12, 0.75, 0.25, 0.62, 0.38, 0.5].map(|t| from.lerp(to, t));
            let at = places.into_iter().max_by(|&a, &b| clearance(a).total_cmp(&clearance(b))).unwrap_or(from);
            taken.push(at);
            let size = letters * if is_bold { 0.85 } else { 0.68 };
            let text = Text { has_halo: false, ..Text::centred(edge.degree, at, size, edge.pen().ink) };
            let disc =
                Rect::from_center_size(at, (text.width() + 0.6 * size, 1.15 * size)).to_rounded_rect(size).to_path(0.1);
            list.fill(disc.clone(), Ink::Paper, 1.0);
            list.stroke(disc, Pen::new(text.ink, 1.2, f64::from(is_bold)));
            list.text(text);
        }
    }
}

/// Orders each row by where its neighbours stand, so that fewer edges cross.
fn untangle(rows: &mut [Vec<Node>]) {
    let (down, up) = ((1..rows.len()).map(|row| (row, row - 1)), (1..rows.len()).rev().map(|row| (row - 1, row)));
    for (row, fixed) in down.chain(up).cycle().take(6 * (rows.len() - 1)) {
        let others: Vec<Subgroup> = rows[fixed].iter().map(|node| node.subgroup.clone()).collect();
        rows[row].sort_by_cached_key(|node| {
            let touches = |other: &Subgroup| node.subgroup.is_within(other) || other.is_within(&node.subgroup);
            let places: Vec<usize> = (0..others.len()).filter(|&place| touches(&others[place])).collect();
            1000 * places.iter().sum::<usize>() / places.len().max(1)
        });
    }
}

impl Illustration for LatticeDiagram {
    fn description(&self) -> Prose {
        self.description.clone()
    }

    fn size(&self, width: f64) -> Size {
        let width = width.max((self.layout(width).letters * self.breadth(MOST_TIERS)).ceil() - 1.0);
        Size::new(
            width,
            self.boxes(width)[0].iter().flatten().fold(0.0, |bottom, area| area.y1.max(bottom)).ceil() + 6.0,
        )
    }

    fn paint(&self, list: &mut DisplayList, _: Moment) {
        let (Layout { letters, is_twin }, boxes) = (self.layout(list.size.width), self.boxes(list.size.width));
        if let [groups, fields] = &boxes[..] {
            for (side, heading) in [(0.25, say!("subgroup")), (0.75, say!("the field that it fixes"))] {
                let at = Point::new(side * list.size.width, 0.7 * letters);
                list.text(Text { opacity: 0.75, ..Text::centred(list.words(heading), at, 0.8 * letters, Ink::Line) });
            }
            let is_ladder = groups.iter().all(|row| row.len() == 1);
            let divider = [0.0, list.size.height].map(|y| Point::new(list.size.width / 2.0, y));
            list.stroke(polyline(divider), Pen::new(Ink::Line, 1.0, if is_ladder { 0.0 } else { 0.15 }));
            for (left, right) in groups.iter().zip(fields).filter(|_| is_ladder) {
                let (left, right) = (left[0], right[0]);
                let ends = [left.x1 + 6.0, right.x0 - 6.0].map(|x| Point::new(x, left.center().y));
                list.stroke(
                    polyline(ends),
                    Pen::new(Ink::Line, 1.0, if ends[0].x < ends[1].x { 0.25 } else { 0.0 }).dashed(3.0),
                );
            }
        }
        for (side, boxes) in boxes.iter().enumerate() {
            let lines: &[(usize, f64)] = if is_twin { &[(side, 0.0)] } else { &[(0, -0.62), (1, 0.62)] };
            let edges = self.edges(boxes);
            // A strong edge passes over the faint boxes, so that it can be traced.
            for is_strong in [false, true] {
                for edge in edges.iter().filter(|edge| (edge.weight > Weight::Faint) == is_strong) {
                    list.stroke(polyline(edge.ends), edge.pen());
                }
                for (row, (nodes, areas)) in self.rows.iter().zip(boxes).enumerate() {
                    for (node, &area) in nodes.iter().zip(areas) {
                        let pen = self.pen_of_box(row, node);
                        if (pen.ink != Ink::Line || !self.is_large()) == is_strong {
                            self.paint_box(list, node, area, pen, lines);
                        }
                    }
                }
            }
            Self::paint_degrees(list, &edges, boxes, letters);
        }
    }
}

#[cfg(feature = "web")]
impl super::Interactive for LatticeDiagram {
    fn pick(&self, _: Moment, camera: &crate::canvas::Camera, at: Point) -> Option<super::Pick> {
        let boxes = self.boxes(camera.size.width).concat().concat();
        let node = self.rows.iter().flatten().cycle().nth(boxes.iter().position(|area| area.contains(at))?)?;
        Some(super::Pick { subgroup: Some(node.subgroup.clone()), ..super::Pick::default() })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::group::{Chain, Modulus};

    #[test]
    fn every_name_is_drawn_clear_of_the_others_at_any_width() {
        for (n, width) in (3..=100).chain([255, 65537]).flat_map(|n| [(n, 330.0), (n, 650.0), (n, 1800.0)]) {
            let chain = Chain::new(n, &[]).unwrap().numbered(Modulus::N);
            let lattice = Lattice::of(&chain, 1, &[], LatticeDiagram::MOST_SHOWN);
            assert!(n > 100 || lattice.left_out() == 0);
            let diagram = LatticeDiagram::new(&lattice, n, &Language::ENGLISH);
            let size = diagram.size(width);
            let boxes = diagram.boxes(size.width).concat().concat();
            for (i, area) in boxes.iter().enumerate() {
                assert!(
                    size.to_rect().contains_rect(*area) && !boxes[..i].iter().any(|other| other.overlaps(*area)),
                    "{n}"
                );
            }
        }
    }
}
