//! One moment of the square-root picture as a display list.

use kurbo::{BezPath, Point, Rect, Shape, Vec2};

use super::Roots;
use super::layout::Node;
use crate::canvas::{Camera, DisplayList, Ink, Pen, Text, closed, phase};
use crate::group::letter;
use crate::scene::Moment;
use crate::typeset::{Language, Prose, ToProse, grouped};

/// Half the height of a node with a number in it.
const HALF: f64 = 11.0;

fn outline(node: &Node, margin: f64) -> BezPath {
    let half = Vec2::new(node.radius(), if node.is_labelled { HALF } else { node.radius() }) + Vec2::splat(margin);
    Rect::from_center_size(node.at, (half * 2.0).to_size()).to_rounded_rect(half.y).to_path(0.1)
}

impl Roots {
    /// Whether the node is a square root that could be taken after this many steps.
    pub(super) fn is_next(&self, node: &Node, steps: usize) -> bool {
        let (subgroup, square): (_, Vec<u64>) =
            (&self.chain.subgroups[steps], node.element.iter().map(|exponent| 2 * exponent).collect());
        node.top == 1 && !subgroup.contains(&node.element) && subgroup.contains(&square)
    }

    pub(super) fn picture(&self, moment: Moment, camera: &Camera, language: &Language) -> DisplayList {
        let (mut list, mut nodes, steps) =
            (DisplayList::new(camera.size, language), self.nodes(camera), self.steps(moment.frame));
        let newest = moment.frame.checked_sub(1).and_then(|step| self.chain.roots.get(step));
        if let Some(&root) = newest {
            self.bring_out(&mut nodes, root, camera);
        }
        let member = |node: &Node, steps: usize| node.top == 1 && self.chain.subgroups[steps].contains(&node.element);
        // The ink of a member of the subgroup, and how far it has come in.
        let state = |node: &Node| match newest {
            _ if !member(node, steps) => None,
            Some(&root) if root == node.unit => Some((Ink::Accent, phase(moment.progress, 0.3, 0.55))),
            Some(_) if !member(node, steps - 1) => Some((Ink::Accent, phase(moment.progress, 0.6, 0.95))),
            _ => Some((Ink::Polygon, 1.0)),
        };
        let clearance = |at: Point| {
            nodes
                .iter()
                .find(|other| other.at == at)
                .map_or(HALF, |other| if other.is_labelled { HALF } else { other.radius() })
        };
        for node in &nodes {
            self.draw_fold(&mut list, node, member(node, steps).then_some(steps));
            let Some(parent) = node.parent else { continue };
            let ends = [
                node.at - (0.0, clearance(node.at) + 1.0),
                parent + Vec2::from_angle((node.at - parent).atan2()) * (clearance(parent) + 3.0),
            ];
            let ends = ends.map(|end| {
                if end.x.abs() > 1e4 {
                    ends[0]
                        .lerp(ends[1], ((end.x.signum() * 1e4 - ends[0].x) / (ends[1].x - ends[0].x)).clamp(0.0, 1.0))
                } else {
                    end
                }
            });
            let head = if node.width > 16.0 { 6.0 } else { 0.0 };
            list.arrow(ends[0], ends[1], head, Pen::new(Ink::Line, 1.0, 0.4));
            if let Some((ink, arrival)) = state(node) {
                list.arrow(
                    ends[0],
                    ends[1],
                    head,
                    Pen::new(ink, if newest == Some(&node.unit) { 2.4 } else { 1.3 }, arrival),
                );
            }
        }
        self.draw_cycles(
            &mut list,
            &nodes,
            if moment.frame > self.chain.steps() { phase(moment.progress, 0.0, 0.6) } else { 0.0 },
        );
        for node in nodes.iter().filter(|node| (-99.0..camera.size.width + 99.0).contains(&node.at.x)) {
            list.fill(outline(node, 0.0), Ink::Paper, 1.0);
            list.stroke(outline(node, 0.0), Pen::new(Ink::Line, 1.0, 0.5));
            if let Some((ink, arrival)) = state(node) {
                list.fill(outline(node, 0.0), ink, arrival * if node.is_labelled { 0.16 } else { 1.0 });
                list.stroke(outline(node, 0.0), Pen::new(ink, 1.6, arrival));
            } else if self.is_next(node, steps) && node.width > 7.0 {
                list.stroke(
                    outline(node, 2.5),
                    Pen { dash: 3.0, ..Pen::new(Ink::Input, 1.4, phase(moment.progress, 0.9, 1.0)) },
                );
            }
            if node.is_labelled {
                list.text(Text { has_halo: false, ..Text::centred(node.unit, node.at, 15.0, Ink::Line) });
            }
        }
        for node in nodes.iter().filter(|node| node.is_labelled) {
            if let (Some(step), Some((ink, opacity))) =
                (self.chain.roots[..steps].iter().position(|&root| root == node.unit), state(node))
            {
                let has_room = node.width > 2.0 * node.radius() + 40.0;
                let offset = if has_room { (-node.radius() - 13.0, -4.0) } else { (0.0, clearance(node.at) + 10.0) };
                list.text(Text { opacity, ..Text::centred(letter(step), node.at + offset, 17.0, ink) });
            }
        }
        list
    }

    /// A triangle stands for the units below a node that there is no room to draw.
    fn draw_fold(&self, list: &mut DisplayList, node: &Node, member_after: Option<usize>) {
        if node.hidden == 0 {
            return;
        }
        let triangle = |part: f64| {
            let (foot, half) =
                (Point::new(node.at.x, node.at.y + (node.bottom - node.at.y) * part), 0.44 * node.width * part);
            closed([node.at, foot - (half, 0.0), foot + (half, 0.0)])
        };
        let is_whole = member_after == Some(self.chain.steps());
        list.fill(triangle(1.0), if is_whole { Ink::Polygon } else { Ink::Line }, if is_whole { 0.3 } else { 0.12 });
        let count = Text::centred(
            list.words(Prose::join([Prose::plain("+"), grouped(node.hidden).to_prose()], "")),
            Point::new(node.at.x, node.bottom + 11.0),
            12.0,
            Ink::Line,
        );
        if count.width() + 6.0 < node.width {
            list.text(count);
        }
    }

    /// The arrows along the top row: 1 to itself, and each cycle round. `alarm` turns those that miss 1 to the accent.
    fn draw_cycles(&self, list: &mut DisplayList, nodes: &[Node], alarm: f64) {
        let mut first = 0;
        for (number, cycle) in self.cycles.iter().enumerate() {
            let members = &nodes[first..first + cycle.len()];
            first += cycle.len();
            let pens =
                [Pen::new(Ink::Line, 1.0, 0.5), Pen::new(Ink::Accent, 1.8, if number == 0 { 0.0 } else { alarm })];
            let mut hop = |from: Point, to: Point, rise: f64| {
                let spread = if from == to { 22.0 } else { 0.0 };
                let side = Vec2::new(if to.x > from.x { 6.0 } else { -6.0 }, 0.0);
                let (start, end) = (from + side - (0.0, HALF), to - side - (0.0, HALF + 1.0));
                let controls = [start + (-spread, -rise), end + (spread, -rise)];
                for pen in pens.into_iter().filter(|_| start.x.abs().max(end.x.abs()) < 1e4) {
                    let mut path = BezPath::new();
                    path.move_to(start);
                    path.curve_to(controls[0], controls[1], end);
                    list.stroke(path, pen);
                    list.arrow(end.lerp(controls[1], 0.15), end, 6.0, pen);
                }
            };
            members.windows(2).for_each(|pair| hop(pair[0].at, pair[1].at, 18.0));
            let last = members[members.len() - 1].at;
            if self.is_cut && number + 1 == self.cycles.len() {
                hop(last, last + (members[0].width * 0.6, 0.0), 18.0);
                list.text(Text::centred(r"\cdots", last + (members[0].width * 0.6, 0.0), 15.0, Ink::Line));
            } else {
                hop(last, members[0].at, if members.len() == 1 { 30.0 } else { 52.0 });
            }
        }
    }
}
