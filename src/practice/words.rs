//! What the board tells the reader: her task, what to pick next, hints, and how she is doing.

use std::cmp::Ordering;

use super::{Board, Tool};
use crate::figure::Step;
use crate::story::Caption;
use crate::typeset::{Prose, grouped, say};

impl Board {
    pub fn task(&self) -> Prose {
        self.exercise.task()
    }

    /// Her moves, beside ours or beside her least miss.
    pub fn tally(&self) -> Prose {
        let [yours, ours] = self.counts();
        if !self.exercise.is_open() {
            return say!("Your moves: {yours} · ours: {ours}", yours, ours);
        }
        let misses = self.own_moves.iter().filter_map(|made| made.found.miss);
        match misses.min_by(|a, b| a.0.total_cmp(&b.0)) {
            Some(miss) => say!("Your moves: {yours} · least miss: $#miss°$", yours, miss = miss.tex()),
            None => say!("Your moves: {yours}", yours),
        }
    }

    /// What to do next, and what there is to tell.
    pub fn words(&self) -> Caption {
        let news = self.own_moves.last().map(|made| made.found.news.iter().cloned().collect()).unwrap_or_default();
        if self.is_solved() {
            let [hers, ours] = self.counts();
            let count = grouped(hers);
            let verdict = match hers.cmp(&ours) {
                _ if self.exercise.is_open() => say!("Solved in {count} move." | "Solved in {count} moves.", count),
                Ordering::Equal => say!(
                    "Solved in {count} move, the same as ours." | "Solved in {count} moves, the same as ours.",
                    count
                ),
                Ordering::Less => say!(
                    "Solved in {count} move, which beats our {ours}."
                        | "Solved in {count} moves, which beats our {ours}.",
                    count,
                    ours
                ),
                Ordering::Greater => say!(
                    "Solved in {count} move, where ours takes {ours}."
                        | "Solved in {count} moves, where ours takes {ours}.",
                    count,
                    ours
                ),
            };
            return Caption::new(verdict, news);
        }
        let prompt = match (self.tool, self.picks.len()) {
            (Tool::Straightedge, 0) => say!("Pick a point for the line."),
            (Tool::Straightedge, _) => say!("Pick a second point for the line."),
            (Tool::Compass, 0) => say!("Pick the circle's centre."),
            (Tool::Compass, _) => say!("Pick a point for the circle to pass through."),
            (Tool::Carry, 0) => say!("Pick one end of the length to carry."),
            (Tool::Carry, 1) => say!("Pick its other end."),
            (Tool::Carry, _) => say!("Pick the centre to swing it about."),
            (Tool::Ruler, 0) => say!("Pick one end of the length between the ruler’s marks."),
            (Tool::Ruler, 1) => say!("Pick its other end."),
            (Tool::Ruler, 2) => say!("Pick the point that the ruler passes through."),
            (Tool::Ruler, 3) => say!("Pick the line or circle for the first mark."),
            (Tool::Ruler, 4) => say!("Pick the line or circle for the second mark."),
            (Tool::Ruler, _) => say!("Pick one of the ruler’s positions, by the dot between its marks."),
        };
        let hint = self.hint.as_ref().map(|(made, is_told)| {
            let construction = self.exercise.construction();
            let Caption { action, reason } = construction.caption(made);
            let title = construction.title(made.chapter as usize);
            let reason = if reason.is_empty() { Prose::full_stop(title) } else { reason };
            let hint = match self.exercise.model.step(made.step) {
                _ if *is_told => say!("Hint: {action}", action),
                Step::Line { .. } => say!("Hint: next comes a line."),
                step if step.is_neusis() => say!("Hint: next comes the marked ruler."),
                _ => say!("Hint: next comes a circle."),
            };
            hint.then(reason)
        });
        Caption::new(prompt, self.refusal.clone().or(hint).unwrap_or(news))
    }
}
