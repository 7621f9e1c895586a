//! The reader's figure: her picks, her moves, and what they have found.

use std::collections::{BTreeMap, BTreeSet};

use super::findings::Landmarks;
use super::ruler::{self, Position};
use super::spots::{self, Spot};
use super::{Exercise, Tool};

use crate::error::{Error, Result};
use crate::figure::{Id, Sheet, Step, Vector, Vertices};
use crate::story::{Label, Move};
use crate::typeset::{Prose, Tex, say, tex};
use crate::verdict::Magnitude;

/// Of the reader's own.
const MOST_MOVES: usize = 300;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct TakenHint {
    /// The number of the move that she was about to make.
    pub before: u16,
    pub is_whole: bool,
}

/// A tool, and what was picked with it.
pub(super) type Request = (Tool, Vec<Spot>);

/// One move of hers, with the points that were marked for it and by it.
pub(super) struct OwnMove {
    pub request: Request,
    first: Id,
    pub curve: Id,
    pub found: Found,
}

/// What a move has found.
#[derive(Default)]
pub(super) struct Found {
    pub news: Vec<Prose>,
    /// Where its curve crosses the earlier ones.
    pub crossings: Vec<Vector>,
    /// In an open exercise, the angle by which its best crossing of the circle misses a vertex.
    pub miss: Option<Magnitude>,
    /// The point that gives the polygon, and the polygon.
    pub polygon: Option<(Id, Solution)>,
    pub solves: bool,
}

/// The polygon that the reader has found.
pub(super) enum Solution {
    /// It starts from the given vertex, on the given circle.
    Usual(Vertices),
    Elsewhere(Vec<Vector>),
}

pub struct Board {
    pub(super) exercise: Exercise,
    pub(super) landmarks: Landmarks,
    pub(super) sheet: Sheet,
    pub(super) labels: BTreeMap<Id, Label>,
    pub(super) own_moves: Vec<OwnMove>,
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
            own_moves: Vec::new(),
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

    pub(super) fn has_goal(&mut self) -> bool {
        let Exercise { goal, model, .. } = &self.exercise;
        !goal.is_empty() && goal.iter().all(|&id| spots::holds(&mut self.sheet, model, id))
    }

    pub fn has_hints(&self) -> bool {
        !self.exercise.is_open()
    }

    pub fn has_ruler(&self) -> bool {
        self.exercise.needs_ruler()
    }

    pub(super) fn is_picking_curve(&self) -> bool {
        self.tool == Tool::Ruler && (ruler::POINTS..ruler::PICKS - 1).contains(&self.picks.len())
    }

    /// Those on offer, once only the position is left to pick.
    pub(super) fn positions_on_offer(&self) -> &[Position] {
        if self.tool == Tool::Ruler && self.picks.len() == ruler::PICKS - 1 { &self.positions } else { &[] }
    }

    /// What the ruler can pick, unless that is a point.
    pub(super) fn ruler_spots(&self, at: Vector) -> Option<Vec<Spot>> {
        if self.is_picking_curve() {
            return Some(ruler::curves_near(&self.sheet, at));
        }
        let positions = self.positions_on_offer();
        (!positions.is_empty()).then(|| positions.iter().map(|position| position.spot).collect())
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
        [self.own_moves.len(), self.exercise.moves.len()]
    }

    pub fn is_solved(&self) -> bool {
        self.own_moves.last().is_some_and(|made| made.found.solves)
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
        if self.picks.len() == ruler::PICKS - 1 {
            match ruler::positions(&self.sheet, &self.picks) {
                Ok(positions) => self.positions = positions,
                Err(refusal) => {
                    self.refusal = Some(refusal);
                    self.picks.truncate(ruler::POINTS);
                }
            }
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
        let made = self.own_moves.pop()?;
        self.erase_from(made.first);
        Some(made.request)
    }

    /// Takes back every move, for good.
    pub(super) fn clear(&mut self) {
        self.own_moves.clear();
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
                (Ok(made), false) => {
                    self.own_moves.push(made);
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

    fn attempt(&mut self, request: Request, first: Id) -> std::result::Result<OwnMove, Prose> {
        if self.own_moves.len() >= MOST_MOVES {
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
        Ok(OwnMove { request, first, curve, found: self.survey(curve) })
    }

    /// Marks a point. It is named as asked, or as the model answer names it, or by a letter that is free.
    pub(super) fn mark(&mut self, spot: &Spot, name: Option<Tex>) -> Option<Id> {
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
            self.hints.insert(TakenHint { before: self.own_moves.len() as u16 + 1, is_whole: *is_whole });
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
}
