//! The reader's figure: her picks, her moves, and what they have found.

use std::collections::{BTreeMap, BTreeSet};

use super::Exercise;
use super::findings::polygon_elsewhere;
use super::findings::{Finding, Landmarks};
use super::ruler::{self, Position};
use super::spots::{self, Spot};

use crate::error::{Error, Result};
use crate::figure::{Id, Sheet, Step, Vector, Vertices};
use crate::number::modular;
use crate::story::{Label, Move, outline};
use crate::typeset::{Prose, Tex, listed, say, tex};
use crate::verdict::{Magnitude, Names, Reading, Verdict};

/// Of the reader's own.
const MOST_MOVES: usize = 300;
/// One move can find many things. So many are told.
const MOST_NEWS: usize = 3;

#[derive(Clone, Copy, Debug, Default, PartialEq, serde::Serialize, serde::Deserialize, tsify::Tsify)]
#[serde(rename_all = "lowercase")]
pub enum Tool {
    Straightedge,
    #[default]
    Compass,
    /// The compass, opened between two points and set down on a third.
    Carry,
    /// The marked ruler.
    Ruler,
}

impl Tool {
    fn picks(self) -> usize {
        match self {
            Self::Straightedge | Self::Compass => 2,
            Self::Carry => 3,
            Self::Ruler => ruler::PICKS,
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct TakenHint {
    /// The number of the move that she was about to make.
    pub before: u16,
    pub is_whole: bool,
}

/// A tool, and what was picked with it.
pub(super) type Request = (Tool, Vec<Spot>);

/// One move, with the points that were marked for it and by it.
pub(super) struct Turn {
    pub request: Request,
    first: Id,
    pub curve: Id,
    pub news: Vec<Prose>,
    /// Where its curve crosses the earlier ones.
    pub crossings: Vec<Vector>,
    /// In an open exercise, the angle by which its best crossing of the circle misses a vertex.
    pub miss: Option<Magnitude>,
    /// The point that gives the polygon, and the polygon.
    pub polygon: Option<(Id, Solution)>,
    solves: bool,
}

/// The polygon that the reader has found.
pub(super) enum Solution {
    /// It starts from the given vertex, on the given circle.
    Usual(Vertices),
    Elsewhere(Vec<Vector>),
}

pub struct Board {
    pub(super) exercise: Exercise,
    landmarks: Landmarks,
    pub(super) sheet: Sheet,
    pub(super) labels: BTreeMap<Id, Label>,
    pub(super) turns: Vec<Turn>,
    undone: Vec<Request>,
    /// Undoing a move does not take them back.
    pub(super) hints: BTreeSet<TakenHint>,
    pub(super) tool: Tool,
    pub(super) picks: Vec<Spot>,
    /// Of the marked ruler, for the present picks.
    pub(super) positions: Vec<Position>,
    /// The point that a press would pick, and where the pointer is.
    pub(super) cursor: Option<Spot>,
    pub(super) pointer: Option<Vector>,
    /// The move that she lacks, and whether more than its reason has been told.
    pub(super) hint: Option<(Move, bool)>,
    pub(super) refusal: Option<Prose>,
}

impl Board {
    pub fn new(exercise: Exercise) -> Result<Self> {
        let mut sheet = exercise.model.clone();
        sheet.erase_from(exercise.first_step());
        // Of two points with one name, the later has it.
        let mut labels = BTreeMap::new();
        for (&id, label) in exercise.construction().story.labels.range(..exercise.first_step()) {
            labels.retain(|_, earlier| earlier != label);
            labels.insert(id, label.clone());
        }
        let mut board = Self {
            landmarks: Landmarks::new(&exercise),
            exercise,
            sheet,
            labels,
            turns: Vec::new(),
            undone: Vec::new(),
            hints: BTreeSet::new(),
            tool: Tool::default(),
            picks: Vec::new(),
            positions: Vec::new(),
            cursor: None,
            pointer: None,
            hint: None,
            refusal: None,
        };
        if board.has_goal() {
            return Err(Error::bad_input(say!(
                "The starting figure already holds the goal. Set “from” to an earlier frame."
            )));
        }
        Ok(board)
    }

    fn has_goal(&mut self) -> bool {
        let Exercise { goal, model, .. } = &self.exercise;
        !goal.is_empty() && goal.iter().all(|&id| spots::holds(&mut self.sheet, model, id))
    }

    pub fn has_hints(&self) -> bool {
        !self.exercise.is_open()
    }

    pub fn tool(&self) -> Tool {
        self.tool
    }

    pub fn choose(&mut self, tool: Tool) {
        if tool != Tool::Ruler || self.has_ruler() {
            self.tool = tool;
        }
        self.refusal = None;
        self.picks.clear();
    }

    /// Her moves, and those of the model answer.
    pub fn counts(&self) -> [usize; 2] {
        [self.turns.len(), self.exercise.moves.len()]
    }

    pub fn is_solved(&self) -> bool {
        self.turns.last().is_some_and(|turn| turn.solves)
    }

    pub fn can_redo(&self) -> bool {
        !self.undone.is_empty()
    }

    /// Picks the point under the cursor, or lets go of it if it was just picked. True if that made a move.
    pub fn press(&mut self) -> bool {
        if self.is_solved() {
            return false;
        }
        let Some(spot) = self.cursor else {
            self.refusal = Some(match self.picks.len() {
                ..ruler::POINTS => {
                    say!("There is no point there. Pick a marked point, or a place where lines or circles cross.")
                }
                _ => say!("There is nothing to pick there."),
            });
            return false;
        };
        self.refusal = None;
        let is_again = self.picks.len() == 1 && {
            let first = self.picks[0];
            let end = self.sheet.end();
            let is_same = first.mark(&mut self.sheet) == spot.mark(&mut self.sheet);
            self.sheet.erase_from(end);
            is_same
        };
        if is_again {
            self.picks.clear()
        } else {
            self.picks.push(spot)
        }
        if self.tool == Tool::Ruler && self.picks.len() >= ruler::POINTS {
            // What is picked next is of another kind.
            self.cursor = None;
        }
        if self.picks.len() == ruler::PICKS - 1
            && let Err(refusal) = self.find_positions()
        {
            self.refusal = Some(refusal);
            self.picks.truncate(ruler::POINTS);
        }
        if self.picks.len() < self.tool.picks() {
            return false;
        }
        let request = (self.tool, std::mem::take(&mut self.picks));
        self.refusal = self.draw(request).err();
        if self.refusal.is_none() {
            self.undone.clear();
        }
        self.refusal.is_none()
    }

    pub fn undo(&mut self) {
        let request = self.take_back();
        self.undone.extend(request);
    }

    pub(super) fn take_back(&mut self) -> Option<Request> {
        let turn = self.turns.pop()?;
        self.erase_from(turn.first);
        Some(turn.request)
    }

    /// Takes back every move, for good.
    pub(super) fn clear(&mut self) {
        self.turns.clear();
        self.undone.clear();
        self.erase_from(self.exercise.first_step());
    }

    pub fn redo(&mut self) -> bool {
        self.undone.pop().is_some_and(|request| self.draw(request).is_ok())
    }

    fn erase_from(&mut self, first: Id) {
        self.sheet.erase_from(first);
        self.labels.retain(|&id, _| id < first);
        (self.picks, self.cursor, self.hint, self.refusal) = (Vec::new(), None, None, None);
    }

    /// A move that is refused leaves the figure as it was.
    pub(super) fn draw(&mut self, request: Request) -> std::result::Result<(), Prose> {
        let (first, cursor) = (self.sheet.end(), self.cursor);
        loop {
            let refusal = match (self.attempt(request.clone(), first), self.sheet.is_blurred()) {
                (Ok(turn), false) => {
                    self.turns.push(turn);
                    (self.picks, self.hint) = (Vec::new(), None);
                    return Ok(());
                }
                (Err(refusal), false) => Some(refusal),
                (_, true) => None,
            };
            self.erase_from(first);
            self.cursor = cursor;
            if let Some(refusal) = refusal {
                return Err(refusal);
            }
            self.sheet = self.sheet.sharpened().ok_or(say!("That move would lose too many digits to be checked."))?;
            self.exercise.model = self.exercise.model.sharpened().unwrap_or_else(|| self.exercise.model.clone());
        }
    }

    fn attempt(&mut self, request: Request, first: Id) -> std::result::Result<Turn, Prose> {
        if self.turns.len() >= MOST_MOVES {
            return Err(say!(
                "The limit is {limit} move. Undo some to go on." | "The limit is {limit} moves. Undo some to go on.",
                limit = MOST_MOVES
            ));
        }
        let points: Option<Vec<Id>> = request.1.iter().take(ruler::POINTS).map(|spot| self.mark(spot, None)).collect();
        let step = match (request.0, points.as_deref()) {
            (Tool::Straightedge, Some(&[p, q])) => Step::Line { through: [p, q] },
            (Tool::Compass, Some(&[centre, rim])) => Step::Circle { centre, radius: [centre, rim] },
            (Tool::Carry, Some(&[p, q, centre])) => Step::Circle { centre, radius: [p, q] },
            (Tool::Ruler, Some(&[p, q, pole])) => {
                let step =
                    ruler::step(&[p, q, pole], &request.1[ruler::POINTS..], request.1[ruler::PICKS - 1].position);
                step.ok_or(say!("There is nothing to pick there."))?
            }
            _ => return Err(say!("Those curves do not cross there.")),
        };
        let curve =
            self.sheet.add(step).map_err(|fault| say!("That cannot be drawn: {fault}.", fault = fault.statement()))?;
        if self.sheet.twin(curve).is_some() {
            return Err(if self.sheet.is_line(curve) {
                say!("That line is drawn already.")
            } else {
                say!("That circle is drawn already.")
            });
        }
        let mut turn = Turn {
            request,
            first,
            curve,
            news: Vec::new(),
            crossings: Vec::new(),
            miss: None,
            polygon: None,
            solves: false,
        };
        self.survey(&mut turn);
        Ok(turn)
    }

    /// Marks a point. It is named as asked, or as the model answer names it, or by a letter that is free.
    fn mark(&mut self, spot: &Spot, name: Option<Tex>) -> Option<Id> {
        let id = spot.mark(&mut self.sheet)?;
        let (model, labels) = (&self.exercise.model, &self.exercise.construction().story.labels);
        let is_free = |name: &Tex| !self.labels.values().any(|taken| taken.tex().spelling_key() == name.spelling_key());
        if !self.labels.contains_key(&id) {
            let models = labels.range(..model.end()).filter(|entry| self.sheet.matches(id, model, *entry.0));
            let letters = (0..).flat_map(|round| {
                "ABCDEFGHJKLMNRSTUVWXYZ"
                    .chars()
                    .map(Tex::letter)
                    .map(move |letter| if round == 0 { letter } else { tex!("#letter_{#round}", letter, round) })
            });
            let spare =
                letters.filter(|name| is_free(name) && !labels.values().take(600).any(|label| label.tex() == *name));
            let name = name.into_iter().chain(models.map(|entry| entry.1.tex())).chain(spare).find(is_free)?;
            self.labels.insert(id, name.into());
        }
        Some(id)
    }

    /// Marks and tells what the new curve has found.
    fn survey(&mut self, turn: &mut Turn) {
        let (goal, model) = (self.exercise.goal.clone(), &self.exercise.model);
        let wanted: Vec<Spot> = goal
            .iter()
            .filter(|&&id| model.is_point(id))
            .filter_map(|&id| spots::copy_of(&mut self.sheet, model, id))
            .collect();
        let earlier = (0..turn.curve.0).map(Id).filter(|&id| !self.sheet.is_point(id));
        let crossings: Vec<Spot> = earlier.flat_map(|id| spots::crossings(&self.sheet, [id, turn.curve])).collect();
        turn.crossings = crossings.iter().map(|spot| spot.at).collect();
        let mut vertices = Vec::new();
        for &spot in &crossings {
            let end = self.sheet.end();
            let Some(finding) = self.landmarks.recognise(&mut self.sheet, &spot, &self.exercise) else { continue };
            let name = match &finding {
                Finding::Vertex(verdict) => verdict.is_exact().then(|| tex!("P_{#k}", k = verdict.vertex)),
                Finding::Period(name, _) => Some(name.clone()),
            };
            // Where the goal has a name of the author's, it keeps it.
            let is_goal = |sheet: &Sheet, id| goal.iter().any(|&own| sheet.matches(id, &self.exercise.model, own));
            let name =
                name.filter(|_| self.exercise.wants_polygon || spot.examine(&mut self.sheet, is_goal) != Some(true));
            match (self.mark(&spot, name).filter(|&id| id >= end), finding) {
                (Some(id), Finding::Vertex(verdict)) => vertices.push((id, verdict)),
                (Some(_), Finding::Period(_, words)) => turn.news.push(words),
                (None, _) => {}
            }
        }
        let mut solving = None;
        // A vertex that gives the polygon comes first, and the second vertex before the others.
        for rank in [0, 1, 2] {
            let rank_of = |verdict: &Verdict| if verdict.gives_polygon() { u8::from(verdict.vertex != 1) } else { 2 };
            for (id, verdict) in vertices.iter().filter(|entry| rank_of(&entry.1) == rank) {
                let id = *id;
                turn.news.push(self.sentence(verdict));
                if self.exercise.wants_polygon && turn.polygon.is_none() && verdict.gives_polygon() {
                    let second =
                        modular::inverse(verdict.vertex, verdict.n).and_then(|times| self.sheet.landing(id, times));
                    turn.polygon = second.map(|second| (id, Solution::Usual(Vertices::new(verdict.n, second))));
                    solving = Some(self.sentence(verdict));
                }
            }
        }
        if self.exercise.wants_polygon && turn.polygon.is_none() {
            turn.polygon = crossings.iter().find_map(|spot| self.solve_elsewhere(spot, &mut turn.news));
        }
        let end = self.sheet.end();
        let reached: Vec<Id> = wanted.iter().filter_map(|spot| self.mark(spot, None)).filter(|&id| id >= end).collect();
        if !reached.is_empty() {
            turn.news.push(say!(
                "You have reached {points}.",
                points = listed(reached.iter().map(|id| id.named(self.labels[id].tex())))
            ));
        }
        if let Some(verdict) = solving {
            turn.news = vec![verdict];
        } else if self.exercise.is_open() && turn.polygon.is_none() {
            self.measure_miss(turn);
        }
        turn.news.truncate(MOST_NEWS);
        turn.solves = turn.polygon.is_some() || self.has_goal();
    }

    /// If the new curve crosses the given circle near a vertex, its miss is all the news.
    fn measure_miss(&mut self, turn: &mut Turn) {
        let crossings: Vec<Spot> = spots::crossings(&self.sheet, [Id::UNIT_CIRCLE, turn.curve]).collect();
        let Some(spot) = self.landmarks.nearest_try(&mut self.sheet, &crossings) else { return };
        let Some(point) = self.mark(&spot, None) else { return };
        let verdict = Verdict::measure(&self.sheet, Reading::usual(point), self.exercise.construction().n());
        turn.miss = Some(verdict.miss);
        turn.news = vec![self.sentence(&verdict)];
    }

    /// First gives the tool and the reason for the next move that she lacks, and when asked again, the move.
    pub fn ask(&mut self) {
        self.refusal = None;
        let hint = match self.hint.take() {
            _ if self.is_solved() => None,
            Some((made, _)) => Some((made, true)),
            None => {
                let (sheet, model) = (&mut self.sheet, &self.exercise.model);
                self.exercise.first_lacking(|id| spots::holds(sheet, model, id)).map(|made| (made.clone(), false))
            }
        };
        if let Some((made, is_whole)) = &hint {
            self.hints.insert(TakenHint { before: self.turns.len() as u16 + 1, is_whole: *is_whole });
            self.choose(match self.exercise.model.step(made.step) {
                Step::Line { .. } => Tool::Straightedge,
                step if step.is_neusis() => Tool::Ruler,
                step if step.is_transfer() => Tool::Carry,
                _ => Tool::Compass,
            });
        }
        self.hint = hint;
    }

    /// Whether a hint has given only its reason so far.
    pub fn is_half_told(&self) -> bool {
        matches!(self.hint, Some((_, false)))
    }

    fn sentence(&self, verdict: &Verdict) -> Prose {
        let name = |point: Id| self.labels.get(&point).map(|label| point.named(label.tex()));
        let point = |point| name(point).map_or_else(|| say!("the marked crossing"), Prose::from);
        verdict.sentence(&Names { point: &point, centre: &|circle| name(self.sheet.centre(circle)) })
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
}
