//! The reader's work as a script: writing it, taking it up again, and its score.

use super::board::{Request, TakenHint};
use super::spots::{self, Spot};
use super::{Board, Tool, ruler};
use crate::error::{Error, Result};
use crate::figure::{Effort, Id, Sheet, Step};
use crate::script;
use crate::story::{Manuscript, Note};
use crate::typeset::{Language, Prose, say};
use crate::verdict::Goal;

/// Programs read these comments back, so they are in English whatever the language.
const HINT: &str = "// Hint before move ";
const HINT_KINDS: [&str; 2] = ["the tool and the reason", "the whole move"];

impl TakenHint {
    fn comment(&self) -> String {
        format!("{HINT}{}: {}\n", self.before, HINT_KINDS[usize::from(self.is_whole)])
    }

    fn of_comment(line: &str) -> Option<Self> {
        let (number, kind) = line.trim().strip_prefix(HINT)?.split_once(": ")?;
        Some(Self { before: number.parse().ok()?, is_whole: HINT_KINDS.iter().position(|own| *own == kind)? == 1 })
    }
}

impl Board {
    /// The starting figure, her moves and her hints. The last point is what she has found.
    pub fn script(&self, language: &Language) -> Result<String> {
        let (start, construction) = (self.exercise.first_step(), self.exercise.construction());
        let has_start = self.exercise.moves.start > 0;
        let curves = self.sheet.drawn_ids().filter(|&id| !self.sheet.is_point(id));
        let found = self.own_moves.last().and_then(|made| Some(made.found.polygon.as_ref()?.0));
        let result = found.or(self.sheet.ids().rfind(|&id| self.sheet.is_point(id))).filter(|&id| id > Id::UNIT_CIRCLE);
        let manuscript = Manuscript {
            goal: Goal::polygon(construction.n(), result),
            labels: self.labels.clone(),
            opening: Prose::default(),
            chapters: [say!("The starting figure"), say!("My moves")][usize::from(!has_start)..].into(),
            notes: curves
                .map(|step| Note { step, chapter: (has_start && step >= start).into(), ..Note::default() })
                .collect(),
            ..Manuscript::default()
        };
        let moves = script::write_with(&manuscript.finish(&mut self.sheet.clone(), Effort::Brief), false, language)?;
        Ok(moves + &self.hints.iter().map(TakenHint::comment).collect::<String>())
    }

    pub fn hints_taken(&self) -> usize {
        self.hints.len()
    }

    /// 1 once it is solved. Until then, the share of the goal's points that her figure holds.
    pub fn score(&mut self) -> f64 {
        if self.is_solved() {
            return 1.0;
        }
        let (goal, model) = (&self.exercise.goal, &self.exercise.model);
        let reached = goal.iter().filter(|&&id| spots::holds(&mut self.sheet, model, id)).count();
        reached as f64 / goal.len().max(1) as f64
    }

    /// Puts a script's moves in the place of hers, each as if she drew it. If one cannot be drawn, hers stay, and the
    /// board says why. An empty text clears them.
    pub fn resume(&mut self, text: &str) -> Result<()> {
        let before: Vec<Request> = self.own_moves.iter().map(|made| made.request.clone()).collect();
        self.clear();
        let Err(cause) = self.redraw(text) else {
            self.hints = text.lines().filter_map(TakenHint::of_comment).collect();
            return Ok(());
        };
        self.clear();
        for request in before {
            self.draw(request).expect("it was drawn before");
        }
        let refusal = say!("The saved work cannot be opened.").then(cause);
        self.refusal = Some(refusal.clone());
        Err(Error::bad_input(refusal))
    }

    fn redraw(&mut self, text: &str) -> std::result::Result<(), Prose> {
        if text.trim().is_empty() {
            return Ok(());
        }
        let work = script::read(text, Effort::Brief).map_err(|faults| faults[0].message().clone())?;
        let n = self.exercise.construction().n();
        if work.n() != n {
            return Err(say!("It is for the {other}-gon, and this exercise is for the {n}-gon.", other = work.n(), n));
        }
        let steps = &work.figure.steps[..work.end_of_moves().index()];
        let (theirs, _) = Sheet::with_enough_digits(work.figure.givens(), |sheet| sheet.add_all(steps))
            .map_err(|error| error.message().clone())?;
        for (number, curve) in (1_usize..).zip(theirs.drawn_ids().filter(|&id| !theirs.is_point(id))) {
            if !self.is_solved() && !spots::holds(&mut self.sheet, &theirs, curve) {
                self.copy_move(&theirs, curve).map_err(|cause| say!("Move {number}: {cause}", number, cause))?;
            }
        }
        Ok(())
    }

    fn copy_move(&mut self, theirs: &Sheet, curve: Id) -> std::result::Result<(), Prose> {
        let step = theirs.step(curve);
        let (tool, picks) = match step {
            Step::Line { through } => (Tool::Straightedge, through.to_vec()),
            Step::Circle { centre, radius: [p, q] } if centre == p => (Tool::Compass, vec![centre, q]),
            Step::Circle { centre, radius: [p, q] } => (Tool::Carry, vec![p, q, centre]),
            Step::GeneralNeusis { pole, of: [a, b], marks: [p, q], .. } => (Tool::Ruler, vec![p, q, pole, a, b]),
            Step::Neusis { pole, of: [line, circle], .. } => {
                (Tool::Ruler, vec![theirs.centre(circle), pole, pole, line, circle])
            }
            Step::Given | Step::Meet { .. } => return Ok(()),
        };
        if tool == Tool::Ruler && !self.has_ruler() {
            return Err(say!("This exercise does not allow the marked ruler."));
        }
        let picks: Option<Vec<Spot>> = picks.into_iter().map(|id| self.own_spot(theirs, id)).collect();
        let picks = picks.ok_or(say!("It uses a point that cannot be picked in this figure."))?;
        if tool != Tool::Ruler {
            return self.draw((tool, picks));
        }
        for position in 0..ruler::MOST_POSITIONS {
            let position = Spot::on_curve(Id::CENTRE, picks[0].at, position);
            if self.draw((tool, [&picks[..], &[position]].concat())).is_ok() {
                if spots::holds(&mut self.sheet, theirs, curve) {
                    return Ok(());
                }
                self.take_back();
            }
        }
        Err(say!("The marked ruler has no such position in this figure."))
    }

    fn own_spot(&mut self, theirs: &Sheet, id: Id) -> Option<Spot> {
        if theirs.is_point(id) {
            return spots::copy_of(&mut self.sheet, theirs, id);
        }
        let curve = self.sheet.ids().find(|&own| self.sheet.matches(own, theirs, id))?;
        Some(Spot::on_curve(curve, self.sheet.place(Id::CENTRE), 0))
    }
}
