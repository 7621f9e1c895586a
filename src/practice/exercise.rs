//! What the reader is given and asked for, and the model answer that hints come from.

use std::ops::Range;
use std::rc::Rc;

use crate::error::{Error, Result};
use crate::figure::Given;
use crate::figure::{Effort, Id, Sheet, Step};
use crate::scene::Film;
use crate::story::{Construction, Manuscript, Move};
use crate::typeset::{Prose, Tex, grouped, listed, say};
use crate::verdict::Goal;

const MOST_MOVES: usize = 500;

pub struct Exercise {
    pub film: Rc<Film>,
    /// The model answer's steps, as far as the goal.
    pub model: Sheet,
    /// The positions of its moves that are the reader's to make.
    pub moves: Range<usize>,
    /// The points to find, or the curve to draw if the last frame finds none.
    pub goal: Vec<Id>,
    /// Any vertex that gives the polygon will do as well.
    pub wants_polygon: bool,
}

impl Exercise {
    /// The whole polygon from the givens, with no model answer. She may come as near as she can.
    pub fn open(n: u64) -> Result<Self> {
        let (mut model, ()) = Sheet::with_enough_digits(&Given::usual(), |_| ())?;
        let givens = Manuscript { goal: Goal::polygon(n, None), ..Manuscript::new() }.finish(&mut model, Effort::Brief);
        Ok(Self { film: Rc::new(Film::new(givens)?), model, moves: 0..0, goal: Vec::new(), wants_polygon: true })
    }

    pub fn needs_ruler(&self) -> bool {
        self.construction().story.moves[self.moves.clone()].iter().any(|made| self.model.step(made.step).is_neusis())
    }

    pub fn is_open(&self) -> bool {
        self.moves.is_empty()
    }

    /// From the figure of one frame to what another finds. If the whole of one of our own constructions is too long
    /// to follow, the exercise is an open one.
    pub fn new(film: Rc<Film>, from: usize, to: usize) -> Result<Self> {
        let construction = &film.construction;
        let count = construction.story.moves.len();
        let moves = from..to.min(count);
        let is_all_ours = from == 0 && to >= count && construction.method().is_some();
        if is_all_ours && count > MOST_MOVES {
            return Self::open(construction.n());
        }
        if moves.is_empty() {
            return Err(Error::bad_input(say!(
                "There is nothing to draw after frame {from}. Set “from” before “to”, and before the last move, which is frame {count}.",
                from,
                count
            )));
        } else if moves.end > MOST_MOVES {
            return Err(Error::over_limit(say!(
                "This takes {end} move, and the limit for practice is {limit}. Set “to” to an earlier frame."
                    | "This takes {end} moves, and the limit for practice is {limit}. Set “to” to an earlier frame.",
                end = grouped(moves.end),
                limit = MOST_MOVES
            )));
        }

        let curve = construction.story.moves[moves.end - 1].step;
        let found: Vec<Id> = construction.yields(curve).collect();
        let named: Vec<Id> = found.iter().copied().filter(|id| construction.story.labels.contains_key(id)).collect();
        let steps = &construction.figure.steps[..=found.last().unwrap_or(&curve).index()];
        let (model, outcome) = Sheet::with_enough_digits(construction.figure.givens(), |sheet| sheet.add_all(steps))?;
        outcome.map_err(|(index, fault)| {
            Error::impossible(say!("Step {index} cannot be practised: {fault}.", index, fault = fault.statement()))
        })?;
        let is_whole = to > count && construction.result() > Id::UNIT_CIRCLE;
        let goals = [if is_whole { vec![construction.result()] } else { Vec::new() }, named, found];
        let goal = goals.into_iter().find(|goal| !goal.is_empty()).unwrap_or(vec![curve]);
        Ok(Self { model, moves, goal, wants_polygon: is_whole, film })
    }

    pub fn construction(&self) -> &Construction {
        &self.film.construction
    }

    /// The first step that is not in the starting figure.
    pub fn first_step(&self) -> Id {
        self.construction().story.moves.get(self.moves.start).map_or(self.model.figure().first_move(), |made| made.step)
    }

    pub fn task(&self) -> Prose {
        let construction = self.construction();
        if self.is_open() {
            return say!(
                "Cross the circle at a vertex of the dashed {n}-gon. How near can you come?",
                n = construction.n()
            );
        }
        let last = &construction.story.moves[self.moves.end - 1];
        let names: Option<Vec<Tex>> = self.goal.iter().map(|&id| construction.name(id)).collect();
        match names {
            _ if self.wants_polygon && construction.gives_polygon() => {
                say!("Construct the regular {n}-gon. Two neighbouring vertices are enough.", n = construction.n())
            }
            Some(names) if self.wants_polygon => {
                say!("Find {point}, the result of this construction.", point = listed(names))
            }
            Some(names) => {
                let title = construction.title(last.chapter as usize);
                say!("{title}: find {points}.", title = title.trim_end_matches(&['.', ':']), points = listed(names))
            }
            None => say!("Work up to this move: {action}", action = construction.caption(last).action),
        }
    }

    /// The first move of the model that the goal still needs. `has` says whether the reader's figure holds a step's
    /// point or curve.
    pub fn first_lacking(&self, mut has: impl FnMut(Id) -> bool) -> Option<&Move> {
        let mut is_needed = vec![false; self.model.steps().len()];
        self.goal.iter().for_each(|id| is_needed[id.index()] = true);
        let mut first = None;
        for id in self.model.ids().rev().take_while(|&id| id >= self.first_step()) {
            if is_needed[id.index()] && !has(id) {
                let step = self.model.step(id);
                step.inputs().for_each(|input| is_needed[input.index()] = true);
                first = if matches!(step, Step::Meet { .. }) { first } else { Some(id) };
            }
        }
        self.construction().story.moves.iter().find(|made| Some(made.step) == first)
    }
}
