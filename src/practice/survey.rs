//! Marks and tells what the reader's new curve has found.

use super::Board;
use super::board::{Found, Solution};
use super::findings::{Finding, polygon_elsewhere};
use super::spots::{self, Spot};
use crate::figure::{Id, Sheet, Vertices};
use crate::number::modular;
use crate::story::outline;
use crate::typeset::{Prose, Tex, listed, say, tex};
use crate::verdict::{Names, Reading, Verdict};

/// One move can find many things. So many are told.
const MOST_NEWS: usize = 3;

/// A new point that is a vertex, or nearly one.
struct NearVertex {
    point: Id,
    verdict: Verdict,
}

impl NearVertex {
    /// The second vertex comes first, and then the others that give the polygon.
    fn rank(&self) -> u8 {
        match self.verdict.vertex {
            _ if !self.verdict.gives_polygon() => 2,
            1 => 0,
            _ => 1,
        }
    }
}

impl Board {
    pub(super) fn survey(&mut self, curve: Id) -> Found {
        let goal = self.goal_spots();
        let earlier = (0..curve.0).map(Id).filter(|&id| !self.sheet.is_point(id));
        let crossings: Vec<Spot> = earlier.flat_map(|id| spots::crossings(&self.sheet, [id, curve])).collect();
        let mut found = Found { crossings: crossings.iter().map(|spot| spot.at).collect(), ..Found::default() };

        let vertices = self.mark_landmarks(&crossings, &mut found.news);
        if self.exercise.wants_polygon {
            found.polygon = self.solve_usually(&vertices, &mut found.news);
            if found.polygon.is_none() {
                found.polygon = crossings.iter().find_map(|spot| self.solve_elsewhere(spot, &mut found.news));
            }
        }
        let reached = self.mark_goal(&goal);
        // The usual polygon is all the news.
        if !matches!(found.polygon, Some((_, Solution::Usual(_)))) {
            found.news.extend(reached);
        }
        if self.exercise.is_open() && found.polygon.is_none() {
            self.measure_miss(curve, &mut found);
        }
        found.news.truncate(MOST_NEWS);
        found.solves = found.polygon.is_some() || self.has_goal();
        found
    }

    /// The points of the goal that her figure holds, marked or not.
    fn goal_spots(&mut self) -> Vec<Spot> {
        let model = &self.exercise.model;
        let points = self.exercise.goal.iter().filter(|&&id| model.is_point(id));
        points.filter_map(|&id| spots::copy_of(&mut self.sheet, model, id)).collect()
    }

    /// Marks a point, and gives it unless it was marked before.
    fn mark_new(&mut self, spot: &Spot, name: Option<Tex>) -> Option<Id> {
        let end = self.sheet.end();
        self.mark(spot, name).filter(|&point| point >= end)
    }

    fn mark_goal(&mut self, goal: &[Spot]) -> Option<Prose> {
        let reached: Vec<Id> = goal.iter().filter_map(|spot| self.mark_new(spot, None)).collect();
        if reached.is_empty() {
            return None;
        }
        let points = listed(reached.iter().map(|id| id.named(self.labels[id].tex())));
        Some(say!("You have reached {points}.", points))
    }

    /// Marks the crossings that are periods or near vertices, and tells of them. It gives the latter, best first.
    fn mark_landmarks(&mut self, crossings: &[Spot], news: &mut Vec<Prose>) -> Vec<NearVertex> {
        let mut vertices = Vec::new();
        for spot in crossings {
            let Some(finding) = self.landmarks.recognise(&mut self.sheet, spot, &self.exercise) else { continue };
            let name = self.name_for(spot, &finding);
            let Some(point) = self.mark_new(spot, name) else { continue };
            match finding {
                Finding::Vertex(verdict) => vertices.push(NearVertex { point, verdict }),
                Finding::Period(_, words) => news.push(words),
            }
        }
        vertices.sort_by_key(NearVertex::rank);
        news.extend(vertices.iter().map(|vertex| self.sentence(&vertex.verdict)));
        vertices
    }

    /// There is none for a near miss, nor for a goal that is to keep the author's name.
    fn name_for(&mut self, spot: &Spot, finding: &Finding) -> Option<Tex> {
        let exercise = &self.exercise;
        let is_goal = |sheet: &Sheet, id| exercise.goal.iter().any(|&own| sheet.matches(id, &exercise.model, own));
        if !exercise.wants_polygon && spot.examine(&mut self.sheet, is_goal) == Some(true) {
            return None;
        }
        match finding {
            Finding::Vertex(verdict) if verdict.is_exact() => Some(tex!("P_{#k}", k = verdict.vertex)),
            Finding::Vertex(_) => None,
            Finding::Period(name, _) => Some(name.clone()),
        }
    }

    /// The polygon on the given circle, if a vertex gives it. That is then all the news.
    fn solve_usually(&mut self, vertices: &[NearVertex], news: &mut Vec<Prose>) -> Option<(Id, Solution)> {
        vertices.iter().filter(|vertex| vertex.verdict.gives_polygon()).find_map(|NearVertex { point, verdict }| {
            let second = self.sheet.landing(*point, modular::inverse(verdict.vertex, verdict.n)?)?;
            *news = vec![self.sentence(verdict)];
            Some((*point, Solution::Usual(Vertices::new(verdict.n, second))))
        })
    }

    /// Marks a crossing if it gives the polygon under some other reading, which is then all the news.
    fn solve_elsewhere(&mut self, spot: &Spot, news: &mut Vec<Prose>) -> Option<(Id, Solution)> {
        let named: Vec<Id> = self.labels.keys().copied().collect();
        let n = self.exercise.construction().n();
        let verdict = spot.examine(&mut self.sheet, |sheet, point| polygon_elsewhere(sheet, &named, point, n))??;
        let point = self.mark(spot, None)?;
        *news = vec![self.sentence(&verdict)];
        Some((point, Solution::Elsewhere(outline(&self.sheet, &verdict))))
    }

    /// If the new curve crosses the given circle near a vertex, its miss is all the news.
    fn measure_miss(&mut self, curve: Id, found: &mut Found) {
        let crossings: Vec<Spot> = spots::crossings(&self.sheet, [Id::UNIT_CIRCLE, curve]).collect();
        let Some(spot) = self.landmarks.nearest_try(&mut self.sheet, &crossings) else { return };
        let Some(point) = self.mark(&spot, None) else { return };
        let verdict = Verdict::measure(&self.sheet, Reading::usual(point), self.exercise.construction().n());
        found.miss = Some(verdict.miss);
        found.news = vec![self.sentence(&verdict)];
    }

    fn sentence(&self, verdict: &Verdict) -> Prose {
        let name = |point: Id| self.labels.get(&point).map(|label| point.named(label.tex()));
        let point = |point| name(point).map_or_else(|| say!("the marked crossing"), Prose::from);
        verdict.sentence(&Names { point: &point, centre: &|circle| name(self.sheet.centre(circle)) })
    }
}
