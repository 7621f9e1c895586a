//! A construction being written.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use crate::figure::{Figure, Given, Id, Step};
use crate::method::Method;
use crate::number::order_of;
use crate::solve::tower::{Period, Tower, Turn};
use crate::story::{
    CaptionSource, Chapter, Compiled, Construction, Label, MOST_SIDES_LISTED, Move, Origin, Role, Story, Tie, Topic,
};
use crate::typeset::{Prose, Referent, Tex, say, tex};
use crate::verdict::Goal;

pub struct Draft {
    n: u64,
    figure: Figure,
    /// Asking again for a step that exists gives the old one.
    existing: FxHashMap<Step, Id>,
    moves: Vec<Move>,
    chapters: Vec<Chapter>,
    /// By step.
    labels: Vec<Option<Label>>,
    ties: Vec<Tie>,
    /// The curve that was last asked for, unless it had been drawn before.
    fresh: Option<Id>,
}

impl Draft {
    pub fn new(n: u64) -> Self {
        Self {
            n,
            figure: Figure::new(Given::usual()),
            existing: FxHashMap::default(),
            moves: Vec::new(),
            chapters: Vec::new(),
            labels: vec![Some("O".into()), Some("P_0".into()), None],
            ties: Vec::new(),
            fresh: None,
        }
    }

    /// Makes room for about so many more moves.
    pub fn reserve(&mut self, moves: usize) {
        self.moves.reserve(moves);
        self.figure.steps.reserve(2 * moves);
        self.labels.reserve(2 * moves);
        self.existing.reserve(moves / 2);
    }

    /// Later moves belong to this chapter. If there are none, it is left out.
    pub fn chapter(&mut self, title: Prose, topic: Option<Topic>) {
        self.chapters.push(Chapter { title, topic });
    }

    /// Names a point, unless it has a name.
    pub fn label(&mut self, point: Id, label: impl Into<Label>) -> Id {
        self.labels[point.index()].get_or_insert(label.into());
        point
    }

    /// Says that a point lies at a period, halved so many times.
    pub fn tie(&mut self, point: Id, (level, index): (u32, u32), halvings: u8) {
        self.ties.push(Tie { point, period: Period { level, index }, halvings });
    }

    pub fn label_of(&self, point: Id) -> Option<&Label> {
        self.labels[point.index()].as_ref()
    }

    /// It carries the point's id, and is empty for a point with no label.
    pub fn name(&self, point: Id) -> Tex {
        self.label_of(point).map(|label| point.named(label.tex())).unwrap_or_default()
    }

    /// The name of a circle's centre.
    pub fn centre_name(&self, circle: Id) -> Tex {
        self.name(self.figure.definition(circle).inputs().next().unwrap_or(Id::CENTRE))
    }

    pub fn steps(&self) -> &[Step] {
        &self.figure.steps
    }

    pub fn step(&self, id: Id) -> Step {
        self.figure.steps[id.index()]
    }

    /// The name of the point of the unit circle that lies this far round from the first vertex.
    pub fn name_for(&self, turn: Turn) -> Tex {
        let Turn { numerator, denominator } = turn;
        if turn == Turn::new(1, self.n) {
            tex!("P_1")
        } else {
            tex!("V_{#numerator/#denominator}", numerator, denominator)
        }
    }

    fn push(&mut self, step: Step) -> Id {
        self.labels.push(None);
        self.figure.push(step)
    }

    fn draw(&mut self, step: Step, caption: CaptionSource) -> Id {
        let (step, chapter) = (self.push(step), self.chapters.len() as u32 - 1);
        self.moves.push(Move { step, chapter, role: Role::Scaffold, anchor: None, caption });
        self.fresh = Some(step);
        step
    }

    fn draw_once(&mut self, step: Step, caption: CaptionSource) -> Id {
        self.fresh = None;
        self.earlier(step).unwrap_or_else(|| self.draw(step, caption))
    }

    /// The step that already does this. If there is none, the next to be pushed must be it.
    fn earlier(&mut self, step: Step) -> Option<Id> {
        let next = self.figure.end();
        Some(*self.existing.entry(step).or_insert(next)).filter(|&id| id != next)
    }

    pub fn line(&mut self, from: Id, to: Id, caption: impl Into<CaptionSource>) -> Id {
        self.draw_once(Step::Line { through: [from, to] }, caption.into())
    }

    /// The circle about `centre` whose radius is the distance between two points.
    pub fn circle(&mut self, centre: Id, [p, q]: [Id; 2], caption: impl Into<CaptionSource>) -> Id {
        self.draw_once(Step::Circle { centre, radius: if q == centre { [q, p] } else { [p, q] } }, caption.into())
    }

    /// An arc that carries a length for one purpose, and is not looked for again. The length keeps its direction.
    pub fn swing(&mut self, centre: Id, radius: [Id; 2], caption: impl Into<CaptionSource>) -> Id {
        self.draw(Step::Circle { centre, radius }, caption.into())
    }

    /// The circle about one named point through another.
    pub fn circle_through(&mut self, centre: Id, rim: Id) -> Id {
        let action =
            say!("Swing an arc about {centre} through {rim}.", centre = self.name(centre), rim = self.name(rim));
        self.circle(centre, [centre, rim], action)
    }

    /// Adds to the reason for the curve that has just been drawn. Call it once the points that it names exist. A curve
    /// that had been drawn before keeps its first words.
    pub fn explain(&mut self, curve: Id, reason: Prose) {
        if self.fresh == Some(curve)
            && let Some(Move { caption: CaptionSource::Written(caption), .. }) = self.moves.last_mut()
        {
            caption.reason = std::mem::take(&mut caption.reason).then(reason);
        }
    }

    /// Marks a crossing, and labels it.
    pub fn point(&mut self, [curve, other]: [Id; 2], side: u8, label: impl Into<Label>) -> Id {
        let point = self.meet(curve, other, side);
        self.label(point, label)
    }

    /// A step of the marked ruler.
    pub fn neusis(&mut self, step: Step, caption: Prose) -> Id {
        self.draw_once(step, caption.into())
    }

    /// The point where `curve` crosses `other`. The format says which side is which.
    pub fn meet(&mut self, curve: Id, other: Id, side: u8) -> Id {
        let step = Step::Meet { of: [curve, other], side };
        self.earlier(step).unwrap_or_else(|| self.push(step))
    }

    /// Where a line crosses an arc from [`Self::swing`]: its second crossing if `forward`.
    pub fn land(&mut self, line: Id, arc: Id, forward: bool) -> Id {
        self.push(Step::Meet { of: [line, arc], side: forward.into() })
    }

    /// Says how a line or circle is to be shown. See [`Move`].
    pub fn present(&mut self, curve: Id, role: Role, anchor: Option<Id>) {
        if let Some(made) = self.moves.last_mut().filter(|made| made.step == curve) {
            (made.role, made.anchor) = (role, anchor);
        }
    }

    /// Whether each step stays: it leads to the vertex, or it is a named point on two curves that do.
    fn kept(&self, vertex: Id) -> Vec<bool> {
        let mut kept = vec![false; self.figure.steps.len()];
        kept[..self.figure.givens().len()].fill(true);
        kept[vertex.index()] = true;
        for (index, step) in self.figure.steps.iter().enumerate().rev() {
            if kept[index] {
                step.inputs().for_each(|input| kept[input.index()] = true);
            }
        }
        for (index, step) in self.figure.steps.iter().enumerate() {
            kept[index] = kept[index] || self.labels[index].is_some() && step.inputs().all(|curve| kept[curve.index()]);
        }
        kept
    }

    /// Drops what is not needed, and puts each point straight after the move that yields it.
    pub fn finish(mut self, vertex: Id, method: Method, chain: Vec<u64>, tower: Tower) -> Construction {
        let kept = self.kept(vertex);
        let place = |(index, step): (usize, &Step)| match step {
            Step::Meet { of: [a, b], .. } => a.max(b).index(),
            _ => index,
        };
        let mut order = order_of(&self.figure.steps.iter().enumerate().map(place).collect::<Vec<_>>());
        order.retain(|&index| kept[index]);
        let mut renumbered = vec![Id::CENTRE; kept.len()];
        (0..).zip(&order).for_each(|(new, &old)| renumbered[old] = Id(new));
        let new = |id: Id| renumbered[id.index()];
        let renumber = |&old: &usize| match self.figure.steps[old] {
            Step::Given => Step::Given,
            Step::Line { through: [p, q] } => Step::Line { through: [new(p), new(q)] },
            Step::Circle { centre, radius: [p, q] } => Step::Circle { centre: new(centre), radius: [new(p), new(q)] },
            Step::Meet { of: [a, b], side } => Step::Meet { of: [new(a), new(b)], side },
            Step::Neusis { pole, of, side } => Step::Neusis { pole: new(pole), of: of.map(new), side },
            Step::GeneralNeusis { pole, of, marks, side } => {
                Step::GeneralNeusis { pole: new(pole), of: of.map(new), marks: marks.map(new), side }
            }
        };
        let mut steps: Vec<Step> = order.iter().map(renumber).collect();

        let (mut moves, mut chapters, mut open) = (Vec::with_capacity(self.moves.len()), Vec::new(), None);
        for mut made in self.moves.into_iter().filter(|made| kept[made.step.index()]) {
            if let CaptionSource::Written(caption) = &mut made.caption {
                caption.visit_names(&mut |referent, _| {
                    if let Referent::Point(index) = referent {
                        *index = new(Id(*index)).0;
                    }
                });
            }
            if open.replace(made.chapter) != Some(made.chapter) {
                chapters.push(self.chapters[made.chapter as usize].clone());
            }
            let anchor = made.anchor.filter(|point| kept[point.index()]).map(new);
            moves.push(Move { step: new(made.step), chapter: chapters.len() as u32 - 1, anchor, ..made });
        }
        let mut labels = BTreeMap::new();
        labels.extend(order.iter().filter_map(|&old| Some((renumbered[old], self.labels[old].take()?))));
        let ties = self.ties.iter().map(|&tie| Tie { point: new(tie.point), ..tie }).collect();
        let vertex = new(vertex);
        let chords = if self.n <= MOST_SIDES_LISTED { step_around(&mut steps, vertex, self.n) } else { Vec::new() };
        self.figure.steps = steps;
        let compiled = Compiled { method, chain, tower, ties, is_reworded: false, former_labels: BTreeMap::new() };
        Construction {
            figure: self.figure,
            story: Story { moves, chords, chapters, labels },
            goal: Goal::polygon(self.n, Some(vertex)),
            origin: Origin::Compiled(compiled.into()),
        }
    }
}

/// Appends the steps that find vertices 2 to n − 1.
fn step_around(steps: &mut Vec<Step>, vertex: Id, n: u64) -> Vec<(Id, Id)> {
    let mut centre = vertex;
    let next = |_| {
        let arc = Id(steps.len() as u32);
        steps.push(Step::Circle { centre, radius: [Id::FIRST_VERTEX, vertex] });
        steps.push(Step::Meet { of: [Id::UNIT_CIRCLE, arc], side: 1 });
        centre = Id(arc.0 + 1);
        (arc, centre)
    };
    (2..n).map(next).collect()
}
