//! Carries out definitions one by one, and names what they give.

use kurbo::Vec2;
use rustc_hash::{FxHashMap, FxHashSet};

use super::constants::{Constant, Constants};
use super::expression::{self, Expression};
use super::frame::Frame;
use super::objects::Object;
use super::place::Place;
use super::program::{Definition, LOCAL, Program};
use super::scribe::{Drawn, Scribe};
use crate::error::{Error, Result, quoted};
use crate::figure::Sheet;
use crate::story::Warning;
use crate::typeset::{Prose, say};

/// A point that is further than this from its stored place, in radii, gets a note.
const NOTED_DRIFT: f64 = 0.1;
const MOST_LISTED: usize = 10_000;

/// The points that two curves have in common, and which of them GeoGebra takes first and second.
#[derive(Clone)]
pub struct Crossings {
    pub all: Vec<Drawn>,
    /// `None` while the order cannot be told.
    pub order: Option<[Option<usize>; 2]>,
}

pub struct Translator<'a> {
    pub program: &'a Program,
    pub constants: &'a Constants,
    pub scribe: Scribe<'a>,
    pub frame: Frame,
    pub notes: Vec<Warning>,
    objects: FxHashMap<String, Object>,
    defined: FxHashSet<&'a str>,
    /// By the labels of the two curves. GeoGebra orders the crossings of a pair once.
    pub crossings: FxHashMap<[String; 2], Crossings>,
    /// By a curve's label, those of the points that were defined to lie on it, or that define it.
    pub incidences: FxHashMap<String, Vec<String>>,
    has_drifted: bool,
}

/// A label for a message.
pub fn shown(label: &str) -> Prose {
    quoted(&label.split(LOCAL).next().unwrap_or_default().replace(['{', '}'], ""))
}

impl<'a> Translator<'a> {
    pub fn new(program: &'a Program, constants: &'a Constants, sheet: &'a mut Sheet, frame: Frame) -> Self {
        Self {
            program,
            constants,
            scribe: Scribe::new(sheet, program.definitions.iter().flat_map(|definition| &definition.labels)),
            frame,
            notes: Vec::new(),
            objects: FxHashMap::default(),
            defined: FxHashSet::default(),
            crossings: FxHashMap::default(),
            incidences: FxHashMap::default(),
            has_drifted: false,
        }
    }

    /// Carries out the definitions of these labels, or all of them.
    pub fn run(&mut self, needed: Option<&FxHashSet<String>>) -> Result<()> {
        let is_needed = |label: &String| needed.is_none_or(|needed| needed.contains(label));
        let is_kept = |definition: &&Definition| needed.is_none() || definition.labels.iter().any(is_needed);
        let parts = self.program.definitions.iter().filter(is_kept).flat_map(|definition| definition.body.all());
        let mut circles = parts.filter(|part| part.inputs_of("Circle").is_some());
        if let Some(Constant::Circle { centre, spoke, has_rim }) = circles.find_map(|part| self.constants.of(part)) {
            self.frame.start_from(centre, spoke, has_rim);
        }
        for definition in self.program.definitions.iter().filter(is_kept) {
            self.scribe.source = definition.line;
            self.define(definition, &is_needed).map_err(|fault| self.placed(fault, definition.label()))?;
        }
        Ok(())
    }

    /// Says where a fault lies: on the present line, or at an object of the file.
    pub fn placed(&self, fault: Error, label: &str) -> Error {
        if !self.program.is_file {
            return fault.on_line(self.scribe.source);
        }
        fault.reworded(|fault| {
            say!("The polygon depends on {name}, which cannot be drawn. {fault}", name = shown(label), fault)
        })
    }

    pub fn note(&mut self, words: Prose) {
        self.notes.push(Warning { line: self.scribe.source, words });
    }

    /// Does some work for a label, and notes it if something had to stand in for an estimate by eye.
    fn watching<T>(&mut self, label: &str, work: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        let (stand_ins, notes) = (self.frame.stand_ins, self.notes.len());
        let outcome = work(self)?;
        if self.frame.stand_ins > stand_ins && self.notes.len() == notes {
            self.note(say!(
                "{name} was chosen by eye, so a constructed one near it stands in. The verdict is on that figure.",
                name = shown(label)
            ));
        }
        Ok(outcome)
    }

    fn define(&mut self, definition: &'a Definition, is_needed: &dyn Fn(&String) -> bool) -> Result<()> {
        let Definition { labels, body, .. } = definition;
        if let Some(label) = labels.iter().find(|label| self.defined.contains(label.as_str())) {
            return Err(Error::bad_input(say!("{name} is defined already. Choose another name.", name = shown(label))));
        }
        // A constant waits until something is drawn from it.
        let is_constant = !labels.is_empty()
            && !matches!(self.constants.named(definition.label()), None | Some(Constant::Circle { .. }))
            && !matches!(definition.label(), "pi" | "π" | "xAxis" | "yAxis");
        if is_constant {
            self.require_defined(body)?;
        } else {
            let object = self.watching(definition.label(), |this| this.outputs(body, labels))?;
            self.bind_all(labels, object, is_needed)?;
        }
        self.record_incidences(definition);
        self.defined.extend(labels.iter().map(String::as_str).filter(|label| !label.is_empty()));
        Ok(())
    }

    fn bind_all(&mut self, labels: &[String], object: Object, is_needed: &dyn Fn(&String) -> bool) -> Result<()> {
        let mut outputs = if let Object::Outputs(outputs) = object { outputs } else { vec![object] };
        let mut labels = labels.to_vec();
        if !self.program.is_file {
            // GeoGebra gives one label to the only output that exists, and numbers it for several.
            if labels.len() <= 1 {
                outputs.retain(|output| !matches!(output, Object::Undefined));
            }
            labels = match &labels[..] {
                [] => vec![String::new(); outputs.len()],
                [stem] if outputs.len() > 1 => (1..=outputs.len()).map(|number| format!("{stem}_{number}")).collect(),
                _ => labels,
            };
        }
        let outputs = outputs.into_iter().chain(std::iter::repeat(Object::Undefined));
        for (label, output) in labels.iter().zip(outputs).filter(|(label, _)| is_needed(label)) {
            self.bind(label, output)?;
        }
        Ok(())
    }

    fn bind(&mut self, label: &str, mut object: Object) -> Result<Object> {
        let stored = self.program.stored.get(label);
        if let Some(drawn) = object.drawn_mut() {
            *drawn = self.scribe.christen(label, stored.and_then(|stored| stored.caption.as_deref()), drawn)?;
        }
        match (&mut object, self.program.place_of(label)) {
            (Object::Undefined, _) => return Err(undefined()),
            (Object::Line(line), _) => {
                let direction = stored.and_then(|stored| stored.direction);
                line.direction = direction.map(|way| self.frame.direction_to_ours(way)).or(line.direction);
            }
            (Object::Point(point), Some(place)) => {
                let drift = (self.scribe.at(point) - self.frame.to_ours(place)).length();
                if drift > NOTED_DRIFT && self.frame.stand_ins == 0 && !std::mem::replace(&mut self.has_drifted, true) {
                    self.note(say!("The commands put {name} elsewhere than the file had it.", name = shown(label)));
                }
            }
            _ => {}
        }
        self.objects.insert(label.into(), object.clone());
        Ok(object)
    }

    fn require_defined(&self, expression: &Expression) -> Result<()> {
        let is_built_in = |name: &str| Constants::default().named(name).is_some();
        let is_missing = |name: &&str| !self.defined.contains(name) && !is_built_in(name);
        match expression.all().into_iter().filter_map(Expression::name).find(is_missing) {
            Some(name) => Err(self.unknown(name)),
            None => Ok(()),
        }
    }

    fn unknown(&self, name: &str) -> Error {
        let advice = if self.objects.contains_key(&format!("{name}_1")) {
            say!("Its command has several results, which GeoGebra names {name}_1 and {name}_2.", name)
        } else {
            say!("Give it a name where it is made, on an earlier line.")
        };
        let fault = say!("{name} is not defined.", name = shown(name));
        Error::bad_input(if self.program.is_file { fault } else { fault.then(advice) })
    }

    fn look_up(&mut self, label: &str) -> Result<Object> {
        if let Some(object) = self.objects.get(label) {
            return Ok(object.clone());
        }
        self.require_defined(&Expression::Name(label.into()))?;
        match self.constants.named(label).ok_or_else(|| self.unknown(label))? {
            Constant::Place(place) => {
                let is_by_eye = self.program.stored.get(label).is_some_and(|stored| stored.is_free);
                let point = self.watching(label, |this| this.frame.point(&mut this.scribe, &place, is_by_eye))?;
                let named = self.bind(label, Object::Point(point))?;
                self.frame.remember(place, named.as_point().expect("it was a point"));
                Ok(named)
            }
            constant => self.constant(constant),
        }
    }

    fn constant(&mut self, constant: Constant) -> Result<Object> {
        match constant {
            Constant::Number(number) => Ok(Object::Number(number)),
            Constant::Place(place) => self.frame.point(&mut self.scribe, &place, false).map(Object::Point),
            Constant::Axis(direction) => self.frame.axis(&mut self.scribe, &direction).map(Object::Line),
            Constant::Bearing(direction) => Ok(Object::Bearing(direction)),
            _ => Err(expression::formula()),
        }
    }

    /// As an input of something else, which takes the first of several outputs.
    pub fn evaluate(&mut self, expression: &Expression) -> Result<Object> {
        let object = match self.outputs(expression, &[])? {
            Object::Outputs(outputs) => outputs.into_iter().next().unwrap_or(Object::Undefined),
            object => object,
        };
        if let Object::Undefined = object { Err(undefined()) } else { Ok(object) }
    }

    /// `labels` are those that the outputs will get.
    fn outputs(&mut self, expression: &Expression, labels: &[String]) -> Result<Object> {
        let is_on_path = self.program.is_file && !labels.is_empty() && expression.inputs_of("Point").is_some();
        match (expression, self.constants.of(expression).filter(|_| !is_on_path)) {
            (Expression::Name(label), _) => self.look_up(label),
            (Expression::Unread(fault), _) => Err(fault.clone()),
            (Expression::Call(name, inputs), None | Some(Constant::Circle { .. })) => self.call(name, inputs, labels),
            (_, Some(constant)) => self.require_defined(expression).and_then(|()| self.constant(constant)),
            (Expression::Operation(sign, parts), None) => self.operate(*sign, parts),
            (Expression::List(items), None) => self.list(items),
            _ => self.require_defined(expression).and(Err(expression::formula())),
        }
    }

    /// It takes all the outputs of each item.
    fn list(&mut self, items: &[Expression]) -> Result<Object> {
        let mut list = Vec::new();
        for item in items.iter().take(MOST_LISTED) {
            match self.outputs(item, &[])? {
                Object::Outputs(outputs) => list.extend(outputs),
                Object::List(_) | Object::Polygon(_) => return Err(expression::formula()),
                object => list.push(object),
            }
        }
        Ok(Object::List(list))
    }

    /// Where the file had a label's point, in our figure.
    pub fn stored_place(&self, label: Option<&String>) -> Option<Vec2> {
        self.stored(label).map(|place| self.frame.to_ours(place))
    }

    pub fn stored(&self, label: Option<&String>) -> Option<&'a Place> {
        self.program.place_of(label?)
    }
}

fn undefined() -> Error {
    Error::bad_input(say!(
        "That crossing does not exist. A segment, a ray or an arc has only the crossings that lie on it."
    ))
}
