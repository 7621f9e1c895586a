//! Running a script line by line: its names, chapters and captions.

use rustc_hash::FxHashMap;

use super::syntax::{self, Statement, Term};
use crate::error::{Error, Result, nearest, quoted};
use crate::geometry::{Construction, Id, Manuscript, Note, Sheet, Step, UNTITLED};
use crate::language::parse_sides;
use crate::typeset::{self, authored, grouped};

const MOST_BYTES: usize = 1_000_000;
const MOST_LINES: usize = 10_000;
const MOST_MOVES: usize = 2000;
const MOST_STEPS: usize = 8000;
/// Later faults are not looked for.
const MOST_FAULTS: usize = 20;

/// What a name or a command stands for.
#[derive(Clone, Copy, Debug)]
pub enum Value {
    Point(Id),
    /// With its ends, if it was asked for as a segment.
    Line(Id, Option<[Id; 2]>),
    Circle(Id),
    Length([Id; 2]),
}

pub struct Reader<'a> {
    pub sheet: &'a mut Sheet,
    pub manuscript: Manuscript,
    /// By spelling. A name whose line was faulty has no value.
    names: FxHashMap<String, (usize, Option<Value>)>,
    statements: &'a [Result<Statement<'a>>],
    line: usize,
    /// The title for the next move's chapter, if that opens one.
    title: Option<String>,
    /// Why the present moves are made, within a command that takes several.
    pub aim: String,
    /// The line failed only because an earlier one did.
    is_echo: bool,
}

/// Each fault names its line.
pub fn read(text: &str) -> std::result::Result<Construction, Vec<Error>> {
    for (size, limit, what) in [(text.len(), MOST_BYTES, "bytes"), (text.lines().count(), MOST_LINES, "lines")] {
        if size > limit {
            let message = format!("The script has {} {what}, and the limit is {}.", grouped(size), grouped(limit));
            return Err(vec![Error::over_limit(message)]);
        }
    }
    let statements: Vec<_> = text.lines().map(syntax::statement).collect();
    Sheet::surely(|sheet| Reader::new(sheet, &statements).run()).map_err(|error| vec![error])?.1
}

impl<'a> Reader<'a> {
    fn new(sheet: &'a mut Sheet, statements: &'a [Result<Statement<'a>>]) -> Self {
        let givens = [
            ("O", Value::Point(Id::CENTRE)),
            ("P_0", Value::Point(Id::FIRST_VERTEX)),
            ("unit", Value::Circle(Id::UNIT_CIRCLE)),
        ];
        let names = givens.into_iter().map(|(name, value)| (name.into(), (0, Some(value)))).collect();
        let (manuscript, title) = (Manuscript::new(), Some(UNTITLED.into()));
        Self { sheet, manuscript, names, statements, line: 0, title, aim: String::new(), is_echo: false }
    }

    fn run(mut self) -> std::result::Result<Construction, Vec<Error>> {
        let mut faults = Vec::new();
        if !self.statements.iter().any(|statement| matches!(statement, Ok(Statement::Sides { .. }))) {
            faults.push(Error::bad_input("The script must give the number of sides, as in “n = 5”.").on_line(1));
        }
        for (line, statement) in (1..).zip(self.statements) {
            (self.line, self.is_echo) = (line, false);
            if let Err(fault) = statement.clone().and_then(|statement| self.obey(statement)) {
                faults.extend((!self.is_echo).then(|| fault.on_line(line)));
            }
            if faults.len() >= MOST_FAULTS || self.sheet.is_blurred() || self.is_full() && !faults.is_empty() {
                break;
            }
        }
        if faults.is_empty() { Ok(self.manuscript.finish(self.sheet)) } else { Err(faults) }
    }

    fn obey(&mut self, statement: Statement) -> Result<()> {
        match statement {
            Statement::Blank => {}
            Statement::Chapter(title) => self.title = Some(authored::prose(title)?),
            Statement::Sides { .. } if self.manuscript.n > 0 => {
                return Err(Error::bad_input("n is the number of sides, and is given already. Choose another name."));
            }
            Statement::Sides { number, caption } => {
                self.manuscript.n = parse_sides(number, 3)?;
                self.manuscript.opening = authored::prose(caption)?;
            }
            Statement::Definition { name: None, term: Term::Call(command, inputs), .. }
                if command.eq_ignore_ascii_case("SetCaption") =>
            {
                self.relabel(&inputs)?;
            }
            Statement::Definition { name, term, caption } => self.define(name.as_deref(), &term, caption)?,
        }
        Ok(())
    }

    fn relabel(&mut self, inputs: &[Term]) -> Result<()> {
        if let [Term::Word(name), Term::Quoted(text)] = inputs
            && let Value::Point(point) = self.look_up(name)?
        {
            match text.trim() {
                "" => self.manuscript.labels.remove(&point),
                text => self.manuscript.labels.insert(point, authored::label(text)?.into()),
            };
            return Ok(());
        }
        Err(Error::bad_input("SetCaption takes a point's name and its label, as in SetCaption(A, \"$-1$\")."))
    }

    fn define(&mut self, name: Option<&str>, term: &Term, caption: &str) -> Result<()> {
        let spelling = name.map(authored::spelling);
        if let Some((name, spelling)) = name.zip(spelling.clone()) {
            let place = match self.names.get(&spelling) {
                None => None,
                Some((0, _)) => Some("is given, and needs no definition".into()),
                Some((line, _)) => Some(format!("is defined on line {line} already. Choose another name")),
            };
            place.map_or(Ok(()), |place| Err(Error::bad_input(format!("{} {place}.", quoted(name)))))?;
            self.names.insert(spelling, (self.line, None));
        }
        let (label, words) = (name.map(authored::label).transpose()?, authored::prose(caption)?);
        let first_move = self.manuscript.notes.len();
        let value = self.evaluate(term, Some(label.as_deref().unwrap_or_default()))?;
        self.names.extend(spelling.map(|spelling| (spelling, (self.line, Some(value)))));
        if let Value::Point(point) = value {
            self.manuscript.result = Some(point);
            label.map(|label| self.manuscript.labels.entry(point).or_insert(label.into()));
        }
        // The words of a line that draws nothing go with the frame that it adds to.
        let Manuscript { notes, opening, .. } = &mut self.manuscript;
        if first_move == notes.len() {
            let remarks = notes.last_mut().map_or(opening, |note| &mut note.remarks);
            *remarks = format!("{remarks} {words}").trim().into();
        }
        notes[first_move..].iter_mut().for_each(|note| note.words = words.clone());
        Ok(())
    }

    pub fn look_up(&mut self, name: &str) -> Result<Value> {
        let spelling = authored::spelling(name);
        let advice = match self.names.get(&spelling) {
            Some((_, Some(value))) => return Ok(*value),
            Some(&(line, None)) => {
                self.is_echo = line != self.line;
                "A name cannot be used in its own definition.".into()
            }
            None => self.advice(&spelling),
        };
        Err(Error::bad_input(format!("{} is not defined. {advice}", quoted(name))))
    }

    fn advice(&self, spelling: &str) -> String {
        let defines = |statement: &Result<Statement>| matches!(statement, Ok(Statement::Definition { name: Some(name), .. }) if authored::spelling(name) == spelling);
        if let Some(index) = self.statements.iter().position(defines) {
            return format!("Its definition comes later: move line {} above this one.", index + 1);
        }
        let mut names: Vec<_> = self.names.iter().map(|(name, entry)| (entry.0, name.as_str())).collect();
        names.sort();
        // The letter O and the digit 0 pass for each other.
        let alike = |name: &str| name.replace('_', "").replace('0', "O");
        let names = names.iter().map(|entry| entry.1);
        match names.clone().find(|name| alike(name) == alike(spelling)).or(nearest(spelling, names)) {
            Some(near) => format!("Did you mean “{near}”?"),
            None => "Define it on an earlier line. The givens are O, P0 and unit.".into(),
        }
    }

    /// The points that have names.
    pub fn named_points(&self) -> impl Iterator<Item = Id> {
        self.names.values().filter_map(|entry| if let Some(Value::Point(point)) = entry.1 { Some(point) } else { None })
    }

    /// As plain text, for a message.
    pub fn name_of(&self, point: Id) -> String {
        self.manuscript.name(point).map_or("the crossing".into(), |name| typeset::text(&name))
    }

    fn is_full(&self) -> bool {
        self.manuscript.notes.len() >= MOST_MOVES || self.sheet.steps().len() >= MOST_STEPS
    }

    /// Carries out a step. Unless it is `insistent`, a curve that is on the sheet already is not drawn again, and
    /// the same crossing is not marked twice.
    pub fn add(&mut self, step: Step, insistent: bool) -> Result<Id> {
        let is_move = !matches!(step, Step::Meet { .. });
        if is_move && self.manuscript.notes.len() >= MOST_MOVES || self.sheet.steps().len() >= MOST_STEPS {
            let message =
                format!("The script passes the limit of {MOST_MOVES} moves, or {MOST_STEPS} steps with its points.");
            return Err(Error::over_limit(message));
        }
        let id = self.sheet.add(step).map_err(|fault| self.explain(step, fault))?;
        let earlier = match (insistent, is_move) {
            (true, _) => None,
            (false, true) => self.sheet.twin(id),
            (false, false) => self.sheet.ids().find(|&other| other != id && self.sheet.step(other) == step),
        };
        if let Some(earlier) = earlier {
            self.sheet.erase_from(id);
            return Ok(earlier);
        } else if is_move {
            self.manuscript.chapters.extend(self.title.take());
            let chapter = self.manuscript.chapters.len() as u32 - 1;
            self.manuscript.notes.push(Note {
                step: id,
                chapter,
                line: self.line,
                aim: self.aim.clone(),
                ..Note::default()
            });
        }
        Ok(id)
    }
}
