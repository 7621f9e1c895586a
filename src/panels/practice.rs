//! The reader's turn with the compass.

use std::cell::RefCell;
use std::rc::Rc;

use kurbo::{Point, Vec2};
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::error::Error;
use crate::practice::{Board, Exercise, Tool};
use crate::web::{Polygon, Sealed, Stage, Wording, from_js, to_js};

#[wasm_bindgen]
pub struct Drawing(Rc<RefCell<Board>>);

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct DrawingState {
    task: Sealed,
    prompt: Sealed,
    news: Sealed,
    tool: Tool,
    moves: usize,
    hints: usize,
    tally: Sealed,
    has_hints: bool,
    has_ruler: bool,
    solved: bool,
    can_redo: bool,
    /// A hint has given its reason, and not yet its move.
    half_told: bool,
}

#[wasm_bindgen]
impl Drawing {
    /// Infinity stands for the last frame.
    #[wasm_bindgen(constructor)]
    pub fn new(polygon: &Polygon, from: f64, to: f64) -> Result<Self, Error> {
        let exercise = match polygon.drawn() {
            Some(film) => Exercise::new(film.clone(), from as usize, to as usize)?,
            None => Exercise::open(polygon.n())?,
        };
        Ok(Self(Rc::new(Board::new(exercise)?.into())))
    }

    pub fn stage(&self) -> Stage {
        Stage::sharing(self.0.clone())
    }

    pub fn state(&self) -> Ts<DrawingState> {
        let board = self.0.borrow();
        let words = board.words();
        to_js(&DrawingState {
            task: Sealed::new(board.task()),
            prompt: Sealed::new(words.action),
            news: Sealed::new(words.reason),
            tool: board.tool(),
            moves: board.counts()[0],
            hints: board.hints_taken(),
            tally: Sealed::new(board.tally()),
            has_hints: board.has_hints(),
            has_ruler: board.has_ruler(),
            solved: board.is_solved(),
            can_redo: board.can_redo(),
            half_told: board.is_half_told(),
        })
    }

    pub fn choose(&self, tool: Ts<Tool>) {
        self.0.borrow_mut().choose(from_js(tool));
    }

    /// Whether a point is within `reach` of this place on the stage's canvas.
    pub fn point(&self, stage: &Stage, x: f64, y: f64, reach: f64) -> bool {
        stage.shown().is_some_and(|camera| self.0.borrow_mut().point(&camera, Point::new(x, y), reach))
    }

    pub fn leave(&self) {
        self.0.borrow_mut().leave();
    }

    /// Moves the cursor as a key asks, and says where it is then. `latin` is the Latin letter on that key.
    pub fn go(&self, stage: &Stage, key: &str, latin: &str) -> Option<Ts<Sealed>> {
        let (mut board, camera) = (self.0.borrow_mut(), stage.shown()?);
        match key {
            "ArrowLeft" => board.go_toward(&camera, Vec2::new(-1.0, 0.0)),
            "ArrowRight" => board.go_toward(&camera, Vec2::new(1.0, 0.0)),
            "ArrowUp" => board.go_toward(&camera, Vec2::new(0.0, -1.0)),
            "ArrowDown" => board.go_toward(&camera, Vec2::new(0.0, 1.0)),
            "PageUp" => board.go_along(&camera, -1.0),
            "PageDown" => board.go_along(&camera, 1.0),
            letter if board.has_name_starting(letter) => board.go_to(letter),
            _ => board.go_to(latin),
        }
        board.cursor_text().map(|prose| to_js(&Sealed::new(prose)))
    }

    /// True if it made a move.
    pub fn press(&self) -> bool {
        self.0.borrow_mut().press()
    }

    pub fn undo(&self) {
        self.0.borrow_mut().undo();
    }

    pub fn redo(&self) -> bool {
        self.0.borrow_mut().redo()
    }

    pub fn hint(&self) {
        self.0.borrow_mut().ask();
    }

    pub fn score(&self) -> f64 {
        self.0.borrow_mut().score()
    }

    pub fn resume(&self, script: &str) -> Result<(), Error> {
        self.0.borrow_mut().resume(script)
    }

    pub fn script(&self, wording: &Wording) -> Result<String, Error> {
        self.0.borrow().script(wording.language())
    }
}
