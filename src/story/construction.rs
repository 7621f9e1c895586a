//! A construction: a figure, the story that tells it, and its goal.

use serde::{Deserialize, Serialize};

use super::{Authored, Compiled, Ending, Label, Move, MoveCounts, Origin, Story, Topic};
use crate::error::{Error, Result};
use crate::figure::{Figure, Id, Places, Sheet, Step, Vector, Vertices};
use crate::method::Method;
use crate::solve::tower::{Periods, Quadratic, Tower};
use crate::typeset::{Prose, Referent, Tex, say};
use crate::verdict::{Goal, Names, Verdict};

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Construction {
    pub figure: Figure,
    pub story: Story,
    pub goal: Goal,
    pub origin: Origin,
}

impl Construction {
    pub fn n(&self) -> u64 {
        self.goal.n
    }

    /// Unless an author's verdict says otherwise, this point is exp(2πi/n). While she has none, it is the first vertex.
    pub fn result(&self) -> Id {
        self.goal.result.unwrap_or(Id::FIRST_VERTEX)
    }

    pub fn compiled(&self) -> Option<&Compiled> {
        match &self.origin {
            Origin::Compiled(compiled) => Some(compiled),
            Origin::Authored(_) => None,
        }
    }

    pub fn authored(&self) -> Option<&Authored> {
        match &self.origin {
            Origin::Authored(authored) => Some(authored),
            Origin::Compiled(_) => None,
        }
    }

    pub fn tower(&self) -> Option<&Tower> {
        Some(&self.compiled()?.tower)
    }

    /// The method, if both the steps and their words are just what it gives.
    pub fn method(&self) -> Option<Method> {
        self.compiled().filter(|compiled| !compiled.is_reworded).map(|compiled| compiled.method)
    }

    /// Empty unless its method follows a chain.
    pub fn chain(&self) -> &[u64] {
        self.compiled().filter(|compiled| !compiled.is_reworded).map_or(&[], |compiled| &compiled.chain)
    }

    /// Fails, naming the step, if a compiler's step cannot be carried out or its vertex is not where it should be.
    pub fn places(&self) -> Result<Places> {
        if let Some(authored) = self.authored() {
            return Ok(authored.places.clone());
        }
        if !self.figure.steps.iter().any(|step| step.is_general_neusis()) {
            let failure = |id: Id| Error::impossible(say!("Step {index} cannot be carried out.", index = id.0));
            let places = Places::replay(&self.figure).map_err(failure)?;
            // A large multiple of the 65537-gon's side can use up the digits of three floats.
            if closes_to_the_eye(places.point(self.result()), self.n()) {
                return Ok(places);
            }
        }
        let carry_out = |sheet: &mut Sheet| {
            sheet.add_all(&self.figure.steps).is_ok() && sheet.is_second_vertex(self.result(), self.n())
        };
        let (sheet, is_vertex) = Sheet::with_enough_digits(self.figure.givens(), carry_out)?;
        if !is_vertex {
            return Err(Error::impossible(say!("Step {index} is not the second vertex.", index = self.result().0)));
        }
        Ok(Places::of(&sheet))
    }

    /// The hue of the period that a key point of a classical figure stands for.
    pub fn tied_hue(&self, point: Id) -> Option<u8> {
        let compiled = self.compiled()?;
        let tie = compiled.ties.iter().find(|tie| tie.point == point)?;
        Some(compiled.tower.primes.last()?.hue(tie.period))
    }

    pub fn verdict(&self) -> Option<&Verdict> {
        self.authored()?.verdict.as_ref()
    }

    /// The ending of a polygon that does not start from the given vertex on the given circle.
    pub fn ending_elsewhere(&self) -> Option<&Ending> {
        let is_elsewhere = self.verdict().is_some_and(|verdict| !verdict.reading.is_usual());
        self.authored().filter(|_| is_elsewhere).map(|authored| &authored.ending)
    }

    /// Whether each side gets a frame.
    pub fn lists_sides(&self) -> bool {
        self.authored().map_or(!self.story.chords.is_empty(), |authored| authored.ending.is_listed)
    }

    /// The first step after the moves and their points.
    pub fn end_of_moves(&self) -> Id {
        let own = || self.story.chords.first().map_or(self.figure.end(), |chord| chord.0);
        self.authored().map_or_else(own, |authored| authored.end)
    }

    /// The verdict as prose.
    pub fn judgement(&self) -> Option<Prose> {
        self.judgement_of(self.name(self.result()).map(Prose::from))
    }

    /// The same, with other words for the result.
    pub fn judgement_of(&self, result: Option<Prose>) -> Option<Prose> {
        let verdict = self.verdict()?;
        let point = |point: Id| match self.name(point) {
            _ if verdict.reading.is_usual() => result.clone().unwrap_or_else(|| say!("The result")),
            Some(name) => name.into(),
            None => say!("the marked crossing"),
        };
        let centre = |circle: Id| self.name(self.figure.steps[circle.index()].inputs().next()?);
        Some(verdict.sentence(&Names { point: &point, centre: &centre }))
    }

    pub fn gives_polygon(&self) -> bool {
        self.authored().is_none() || self.verdict().is_some_and(|verdict| verdict.gives_polygon())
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
        [Id::FIRST_VERTEX, self.result()].into_iter().chain(self.story.chords.iter().map(|chord| chord.1)).collect()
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
        let is_counted = |made: &Move| made.step < self.result() || self.result() == Id::FIRST_VERTEX;
        let moves = &self.story.moves[..self.story.moves.partition_point(is_counted)];
        let count = |test: fn(Step) -> bool| moves.iter().filter(|m| test(self.figure.steps[m.step.index()])).count();
        let lines = count(|step| matches!(step, Step::Line { .. }));
        let neuses = count(Step::is_neusis);
        MoveCounts { lines, circles: moves.len() - lines - neuses, transfers: count(Step::is_transfer), neuses }
    }

    pub fn has_neusis(&self) -> bool {
        self.figure.steps.iter().any(|step| step.is_neusis())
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
        (curve.0 + 1..).map(Id).take_while(|id| matches!(self.figure.steps.get(id.index()), Some(Step::Meet { .. })))
    }

    /// A point's name, if it has one. It carries the point's id.
    pub fn name(&self, point: Id) -> Option<Tex> {
        self.story.labels.get(&point).map(|label| point.named(self.spell(label)))
    }

    /// A label, which has the colour of a period if it stands for a multiple of one.
    pub fn spell(&self, label: &Label) -> Tex {
        if let Label::Multiple { letter, period, .. } = *label
            && period.level > 0
            && let Some(periods) =
                self.tower().and_then(|tower| tower.primes.iter().find(|periods| periods.letter == letter))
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
            Referent::Vertex(1) => self.second_vertex().filter(|point| self.story.labels.contains_key(point)),
            Referent::Vertex(_) | Referent::Symbol => None,
        }
    }

    /// The equation that a chapter solves, if it solves one.
    pub fn quadratic(&self, chapter: usize) -> Option<(&Periods, &Quadratic)> {
        let Topic::Quadratic { prime, position } = self.story.chapters.get(chapter)?.topic? else { return None };
        let periods = &self.tower()?.primes[prime];
        Some((periods, &periods.quadratics[position]))
    }

    /// The same, for an equation of degree 3.
    #[cfg(feature = "web")]
    pub fn cubic(&self, chapter: usize) -> Option<(&Periods, &crate::solve::tower::Cubic)> {
        let Topic::Cubic { prime, position } = self.story.chapters.get(chapter)?.topic? else { return None };
        let periods = &self.tower()?.primes[prime];
        Some((periods, &periods.cubics[position]))
    }

    pub fn title(&self, chapter: usize) -> Prose {
        let title = &self.story.chapters[chapter].title;
        match self.quadratic(chapter).filter(|_| title.is_empty()) {
            Some((periods, quadratic)) => say!("Solve {equation}", equation = periods.equation_tex(quadratic)),
            None => title.clone(),
        }
    }

    /// The first step after a move and the points that it yields.
    pub fn end_of_move(&self, curve: Id) -> Id {
        Id(self.yields(curve).last().unwrap_or(curve).0 + 1)
    }
}

/// The compilers choose every crossing with certainty, so this only guards the picture: the vertex must be so close that
/// stepping its chord right round the circle is out by under a thousandth of a side.
fn closes_to_the_eye(vertex: Vector, n: u64) -> bool {
    let expected = Vertices::by_trigonometry(n);
    let miss = (vertex - expected).length() / (expected - Vector::UNIT).length();
    miss.to_f64() * (n as f64) < 1e-3
}
