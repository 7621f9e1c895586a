//! A construction: steps that hold no coordinates, with the words that explain them.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::{Authored, Caption, Ending, Label, Names, Origin, Purpose, Verdict};
use crate::packed::{self, Packed};
use crate::solve::tower::{ArcGroupKind, Period, Periods, Quadratic, Tower};
use crate::typeset::{Prose, Referent, Tex, say};

/// Up to this many sides, every vertex is stepped off in the construction itself and gets a frame of its own.
pub(super) const MOST_SIDES_LISTED: u64 = 64;

/// The index of a step, which also stands for the point, line or circle that the step makes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Id(pub u32);

impl Id {
    pub const CENTRE: Self = Self(0);
    pub const FIRST_VERTEX: Self = Self(1);
    pub const UNIT_CIRCLE: Self = Self(2);
    pub const GIVENS: [Self; 3] = [Self::CENTRE, Self::FIRST_VERTEX, Self::UNIT_CIRCLE];

    pub fn index(self) -> usize {
        self.0 as usize
    }

    /// A formula as the name of this point.
    pub fn named(self, name: Tex) -> Tex {
        name.naming(Referent::Point(self.0))
    }
}

/// docs/construction-format.md says what each field means.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Step {
    Given,
    Line {
        through: [Id; 2],
    },
    Circle {
        centre: Id,
        radius: [Id; 2],
    },
    Meet {
        of: [Id; 2],
        side: u8,
    },
    /// Archimedes' use of the marked ruler, which trisects.
    Neusis {
        pole: Id,
        of: [Id; 2],
        side: u8,
    },
    GeneralNeusis {
        pole: Id,
        of: [Id; 2],
        marks: [Id; 2],
        side: u8,
    },
}

impl Step {
    pub fn inputs(self) -> impl Iterator<Item = Id> {
        let (ids, count) = match self {
            Self::Given => ([Id::CENTRE; 5], 0),
            Self::Line { through: [p, q] } | Self::Meet { of: [p, q], .. } => ([p, q, q, q, q], 2),
            Self::Circle { centre, radius: [p, q] } => ([centre, p, q, q, q], 3),
            Self::Neusis { pole, of: [line, circle], .. } => ([pole, line, circle, circle, circle], 3),
            Self::GeneralNeusis { pole, of: [a, b], marks: [p, q], .. } => ([pole, a, b, p, q], 5),
        };
        (0..count).map(move |place| ids[place])
    }

    /// The point that a circle is drawn through, unless it is a transfer.
    pub fn rim(self) -> Option<Id> {
        match self {
            Self::Circle { centre, radius: [p, q] } if centre == p => Some(q),
            Self::Circle { centre, radius: [p, q] } if centre == q => Some(p),
            _ => None,
        }
    }

    pub fn is_neusis(self) -> bool {
        matches!(self, Self::Neusis { .. }) || self.is_general_neusis()
    }

    pub fn is_general_neusis(self) -> bool {
        matches!(self, Self::GeneralNeusis { .. })
    }

    pub fn is_transfer(self) -> bool {
        matches!(self, Self::Circle { .. }) && self.rim().is_none()
    }
}

impl Packed for Step {
    /// The kind with the side, and then the inputs.
    type Words = [u32; 6];

    fn pack(&self) -> Self::Words {
        let (kind, side) = match *self {
            Self::Given => (0, 0),
            Self::Line { .. } => (1, 0),
            Self::Circle { .. } => (2, 0),
            Self::Meet { side, .. } => (3, side),
            Self::Neusis { side, .. } => (4, side),
            Self::GeneralNeusis { side, .. } => (5, side),
        };
        let mut words = [u32::from_le_bytes([kind, side, 0, 0]), 0, 0, 0, 0, 0];
        for (word, input) in words[1..].iter_mut().zip(self.inputs()) {
            *word = input.0;
        }
        words
    }

    fn unpack([head, inputs @ ..]: Self::Words) -> Self {
        let [kind, side, ..] = head.to_le_bytes();
        let [a, b, c, d, e] = inputs.map(Id);
        match kind {
            0 => Self::Given,
            1 => Self::Line { through: [a, b] },
            2 => Self::Circle { centre: a, radius: [b, c] },
            3 => Self::Meet { of: [a, b], side },
            4 => Self::Neusis { pole: a, of: [b, c], side },
            _ => Self::GeneralNeusis { pole: a, of: [b, c], marks: [d, e], side },
        }
    }
}

/// A move's caption, or what to write it from.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(super) enum CaptionSource {
    Written(Box<Caption>),
    /// Nothing is added to it, since it may be in an author's language.
    Final(Box<Caption>),
    Purpose(Purpose),
}

/// An action, whose reason comes later.
impl From<Prose> for CaptionSource {
    fn from(action: Prose) -> Self {
        Self::Written(Caption::new(action, Prose::default()).into())
    }
}

impl From<Purpose> for CaptionSource {
    fn from(purpose: Purpose) -> Self {
        Self::Purpose(purpose)
    }
}

/// What a line or circle is to the reader.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Role {
    Scaffold,
    /// It stays in view to the end.
    Axis,
    /// Its caption speaks of the whole circle.
    Whole,
    /// It solves an equation, and deserves to be drawn whole.
    Solution,
}

/// A line or a circle. The steps between it and the next move are the points that it yields.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Move {
    pub step: Id,
    pub chapter: u32,
    pub role: Role,
    /// A point against which the new points are to be read, however near to it they fall.
    pub anchor: Option<Id>,
    pub(super) caption: CaptionSource,
}

/// The part of the tower that a chapter carries out.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Topic {
    Quadratic {
        prime: usize,
        position: usize,
    },
    Cubic {
        prime: usize,
        position: usize,
    },
    /// The angle that a prime's quintic has divided in five.
    QuinticAngle {
        prime: usize,
    },
    Quintic {
        prime: usize,
    },
    Arcs(usize),
    /// A classical figure that splits this period of the largest prime, without a Carlyle circle of its own.
    ClassicalFork(Period),
    /// A classical figure that reaches the side of a polygon.
    ClassicalArcs {
        sides: u64,
        kind: ArcGroupKind,
    },
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Chapter {
    /// Empty for a quadratic, whose title is its equation.
    pub(super) title: Prose,
    pub topic: Option<Topic>,
}

/// A point of the axis that stands for a period: it lies at the period, halved so many times. A root of a cubic
/// is also tripled, once for each level of cubics.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Tie {
    pub point: Id,
    pub period: Period,
    pub halvings: u8,
}

/// How many lines and circles lead to the second vertex.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct MoveCounts {
    /// Lines drawn with the straightedge.
    pub lines: usize,
    /// Circles drawn with the compass, transfers included.
    pub circles: usize,
    /// Circles whose radius is measured elsewhere and carried to the centre.
    pub transfers: usize,
    /// Lines drawn with the marked ruler, which are not among `lines`.
    #[serde(skip_serializing_if = "is_zero")]
    pub neuses: usize,
}

impl MoveCounts {
    pub(crate) fn total(&self) -> usize {
        self.lines + self.circles + self.neuses
    }
}

fn is_zero(count: &usize) -> bool {
    *count == 0
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Construction {
    pub origin: Origin,
    pub tower: Tower,
    #[serde(with = "packed")]
    pub steps: Vec<Step>,
    /// The result. Unless an author's verdict says otherwise, its point is exp(2πi/n).
    pub vertex: Id,
    /// All but the arcs of `chords`.
    pub moves: Vec<Move>,
    /// For a small polygon, the arc and the point of each further vertex.
    pub chords: Vec<(Id, Id)>,
    pub chapters: Vec<Chapter>,
    pub labels: BTreeMap<Id, Label>,
    /// Our own labels of the points that an author has renamed. They still tell what each point stands for.
    pub(super) former_labels: BTreeMap<Id, Label>,
    /// For the key points of a classical figure.
    pub(super) ties: Vec<Tie>,
    pub authored: Option<Box<Authored>>,
}

impl Construction {
    /// The hue of the period that a key point of a classical figure stands for.
    pub(crate) fn tied_hue(&self, point: Id) -> Option<u8> {
        let tie = self.ties.iter().find(|tie| tie.point == point)?;
        Some(self.tower.primes.last()?.hue(tie.period))
    }
    pub fn n(&self) -> u64 {
        self.tower.n
    }

    pub fn verdict(&self) -> Option<&Verdict> {
        self.authored.as_ref()?.verdict.as_ref()
    }

    /// The ending of a polygon that does not start from the given vertex on the given circle.
    pub fn ending_elsewhere(&self) -> Option<&Ending> {
        let is_elsewhere = self.verdict().is_some_and(|verdict| !verdict.reading.is_usual());
        self.authored.as_ref().filter(|_| is_elsewhere).map(|authored| &authored.ending)
    }

    /// Whether each side gets a frame.
    pub fn lists_sides(&self) -> bool {
        self.authored.as_ref().map_or(!self.chords.is_empty(), |authored| authored.ending.is_listed)
    }

    /// The first step after the moves and their points.
    pub fn end_of_moves(&self) -> Id {
        let own = || self.chords.first().map_or(Id(self.steps.len() as u32), |chord| chord.0);
        self.authored.as_ref().map_or_else(own, |authored| authored.end)
    }

    /// The verdict as prose.
    pub fn judgement(&self) -> Option<Prose> {
        self.judgement_of(self.name(self.vertex).map(Prose::from))
    }

    /// The same, with other words for the result.
    pub fn judgement_of(&self, result: Option<Prose>) -> Option<Prose> {
        let verdict = self.verdict()?;
        let point = |point: Id| match self.name(point) {
            _ if verdict.reading.is_usual() => result.clone().unwrap_or_else(|| say!("The result")),
            Some(name) => name.into(),
            None => say!("the marked crossing"),
        };
        let centre = |circle: Id| self.name(self.steps[circle.index()].inputs().next()?);
        Some(verdict.sentence(&Names { point: &point, centre: &centre }))
    }

    pub fn gives_polygon(&self) -> bool {
        self.authored.is_none() || self.verdict().is_some_and(|verdict| verdict.gives_polygon())
    }

    pub fn is_approximate(&self) -> bool {
        self.verdict().is_some_and(|verdict| verdict.is_approximate())
    }

    /// `The regular 5-gon`, or less if it is less.
    pub fn subject(&self) -> Prose {
        let n = self.n();
        match self.gives_polygon() {
            true => say!("The regular {n}-gon", n),
            false if self.is_approximate() => say!("An approximate {n}-gon", n),
            false => say!("Toward the regular {n}-gon", n),
        }
    }

    /// The first vertex, the result, and the points that its chord steps off.
    pub fn stops(&self) -> Vec<Id> {
        if let Some(ending) = self.ending_elsewhere() {
            return ending.stops.clone();
        }
        [Id::FIRST_VERTEX, self.vertex].into_iter().chain(self.chords.iter().map(|chord| chord.1)).collect()
    }

    /// The number of the vertex that a stop is, or aims at.
    pub fn vertex_at(&self, stop: u64) -> u64 {
        stop * self
            .verdict()
            .map_or(1, |verdict| if verdict.reading.is_usual() { verdict.vertex } else { verdict.steps_apart() })
            % self.n()
    }

    /// The step whose point is exp(2πi/n), if there is one.
    pub fn second_vertex(&self) -> Option<Id> {
        let found = (0..).zip(self.stops()).find(|&(stop, _)| self.vertex_at(stop) == 1);
        found.filter(|_| self.gives_polygon() && self.ending_elsewhere().is_none()).map(|stop| stop.1)
    }

    /// Of the moves before the result, or of them all while there is none.
    pub fn counts(&self) -> MoveCounts {
        let is_counted = |made: &Move| made.step < self.vertex || self.vertex == Id::FIRST_VERTEX;
        let moves = &self.moves[..self.moves.partition_point(is_counted)];
        let count = |test: fn(Step) -> bool| moves.iter().filter(|m| test(self.steps[m.step.index()])).count();
        let lines = count(|step| matches!(step, Step::Line { .. }));
        let neuses = count(Step::is_neusis);
        MoveCounts { lines, circles: moves.len() - lines - neuses, transfers: count(Step::is_transfer), neuses }
    }

    pub fn has_neusis(&self) -> bool {
        self.steps.iter().any(|step| step.is_neusis())
    }

    /// The subject, with the tools.
    pub fn heading(&self) -> Prose {
        let subject = self.subject();
        if self.has_neusis() {
            say!("{subject} by compass and marked ruler", subject)
        } else {
            say!("{subject} by compass and straightedge", subject)
        }
    }

    /// The points that a line or circle yields as it is drawn.
    pub fn yields(&self, curve: Id) -> impl Iterator<Item = Id> + '_ {
        (curve.0 + 1..).map(Id).take_while(|id| matches!(self.steps.get(id.index()), Some(Step::Meet { .. })))
    }

    /// A point's name, if it has one. It carries the point's id.
    pub fn name(&self, point: Id) -> Option<Tex> {
        self.labels.get(&point).map(|label| point.named(self.spell(label)))
    }

    /// A label, which has the colour of a period if it stands for a multiple of one.
    pub fn spell(&self, label: &Label) -> Tex {
        if let Label::Multiple { letter, period, .. } = *label
            && period.level > 0
            && let Some(periods) = self.tower.primes.iter().find(|periods| periods.letter == letter)
        {
            return label.tex().hued(periods.hue(period));
        }
        label.tex()
    }

    /// The point that a name stands for, unless that is a vertex which bears no such label.
    pub fn point_of(&self, referent: Referent) -> Option<Id> {
        match referent {
            Referent::Point(index) => Some(Id(index)),
            Referent::Vertex(0) => Some(Id::FIRST_VERTEX),
            Referent::Vertex(1) => self.second_vertex().filter(|point| self.labels.contains_key(point)),
            Referent::Vertex(_) | Referent::Symbol => None,
        }
    }

    /// The equation that a chapter solves, if it solves one.
    pub fn quadratic(&self, chapter: usize) -> Option<(&Periods, &Quadratic)> {
        let Topic::Quadratic { prime, position } = self.chapters.get(chapter)?.topic? else { return None };
        Some((&self.tower.primes[prime], &self.tower.primes[prime].quadratics[position]))
    }

    /// The same, for an equation of degree 3.
    #[cfg(feature = "web")]
    pub fn cubic(&self, chapter: usize) -> Option<(&Periods, &crate::solve::tower::Cubic)> {
        let Topic::Cubic { prime, position } = self.chapters.get(chapter)?.topic? else { return None };
        Some((&self.tower.primes[prime], &self.tower.primes[prime].cubics[position]))
    }

    pub fn title(&self, chapter: usize) -> Prose {
        let title = &self.chapters[chapter].title;
        match self.quadratic(chapter).filter(|_| title.is_empty()) {
            Some((periods, quadratic)) => say!("Solve {equation}", equation = periods.equation_tex(quadratic)),
            None => title.clone(),
        }
    }

    // An author may reword one of our own constructions. It then counts as a file's.

    pub fn retitle(&mut self, chapter: usize, title: Prose) {
        (self.chapters[chapter].title, self.origin) = (title, Origin::File);
    }

    pub fn recaption(&mut self, position: usize, caption: Caption) {
        (self.moves[position].caption, self.origin) = (CaptionSource::Final(caption.into()), Origin::File);
    }

    /// The captions follow, since their names carry ids.
    pub fn relabel(&mut self, point: Id, name: Tex) {
        if let Some(former) = self.labels.insert(point, name.into()) {
            self.former_labels.entry(point).or_insert(former);
        }
        self.origin = Origin::File;
    }

    /// The first step after a move and the points that it yields.
    pub fn end_of_move(&self, curve: Id) -> Id {
        Id(self.yields(curve).last().unwrap_or(curve).0 + 1)
    }
}
