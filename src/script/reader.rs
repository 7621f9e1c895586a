//! Running a script line by line: its names, chapters and captions.

use rustc_hash::FxHashMap;

use super::syntax::{self, Statement, Term, gives_sides, is_claim};
use crate::authored;
use crate::error::{Error, Result, nearest, quoted};
use crate::expression::parse_sides;
use crate::figure::Given;
use crate::figure::{Effort, Equality, Id, Sheet, Step};
use crate::story::{Construction, Manuscript, Note, untitled};
use crate::typeset::{Prose, grouped, say};
use crate::verdict::Verdict;

const MOST_BYTES: usize = 1_000_000;
const MOST_LINES: usize = 10_000;
const MOST_MOVES: usize = 2000;
const MOST_STEPS: usize = 8000;
/// Later faults are not looked for.
const MOST_POINTS_OF_A_MOVE: usize = 500;
const MOST_FAULTS: usize = 20;

/// What a name or a command stands for.
#[derive(Clone, Copy, Debug)]
pub enum Value {
    Point(Id),
    /// With its ends, if it was asked for as a segment.
    Line(Id, Option<[Id; 2]>),
    /// A line of which the author means the part from the first point through the second.
    Ray(Id, [Id; 2]),
    Circle(Id),
    Length([Id; 2]),
}

impl Value {
    /// Its step, or the first end of a length.
    pub fn id(self) -> Id {
        let (Self::Point(id) | Self::Line(id, _) | Self::Ray(id, _) | Self::Circle(id) | Self::Length([id, _])) = self;
        id
    }
}

/// A statement with the number of its line.
type Numbered<'a> = (usize, Result<Statement<'a>>);

pub struct Reader<'a> {
    pub sheet: &'a mut Sheet,
    pub manuscript: Manuscript,
    /// By spelling. A name whose line was faulty has no value.
    names: FxHashMap<String, (usize, Option<Value>)>,
    statements: &'a [Numbered<'a>],
    pub line: usize,
    /// That of `Polygon` or `Side`.
    claim_line: usize,
    /// The title for the next move's chapter, if that opens one.
    title: Option<Prose>,
    /// Why the present moves are made, within a command that takes several.
    pub aim: Prose,
    /// The line failed only because an earlier one did.
    follows_from_earlier_fault: bool,
}

pub fn require_short(text: &str) -> Result<()> {
    let oversized = |message: Prose| Err(Error::over_limit(message));
    let lines = text.lines().count();
    if text.len() > MOST_BYTES {
        return oversized(say!(
            "The script has {count} byte, and the limit is {limit}."
                | "The script has {count} bytes, and the limit is {limit}.",
            count = grouped(text.len()),
            limit = grouped(MOST_BYTES)
        ));
    } else if lines > MOST_LINES {
        return oversized(say!(
            "The script has {count} line, and the limit is {limit}."
                | "The script has {count} lines, and the limit is {limit}.",
            count = grouped(lines),
            limit = grouped(MOST_LINES)
        ));
    }
    Ok(())
}

/// Each fault names its line.
pub fn read(text: &str, effort: Effort) -> std::result::Result<Construction, Vec<Error>> {
    require_short(text).map_err(|fault| vec![fault])?;
    read_numbered((1..).zip(text.lines()), effort)
}

/// Reads lines that stand for those of another text, whose numbers they have.
pub fn read_numbered<'a>(
    lines: impl Iterator<Item = (usize, &'a str)>,
    effort: Effort,
) -> std::result::Result<Construction, Vec<Error>> {
    let statements: Vec<Numbered> = lines.map(|(number, line)| (number, syntax::statement(line))).collect();
    Sheet::with_effort(&Given::usual(), effort, |sheet| Reader::new(sheet, &statements).run(effort))
        .map_err(|error| vec![error])?
        .1
}

/// A name with a Latin letter for each Cyrillic one that looks the same.
fn in_latin_letters(name: &str) -> String {
    let twins = || "АВЕКМНОРСТХаеорсух".chars().zip("ABEKMHOPCTXaeopcyx".chars());
    name.chars().map(|c| twins().find(|pair| pair.0 == c).map_or(c, |pair| pair.1)).collect()
}

impl<'a> Reader<'a> {
    pub fn new(sheet: &'a mut Sheet, statements: &'a [Numbered<'a>]) -> Self {
        let givens = [
            ("O", Value::Point(Id::CENTRE)),
            ("P_0", Value::Point(Id::FIRST_VERTEX)),
            ("unit", Value::Circle(Id::UNIT_CIRCLE)),
        ];
        let names = givens.into_iter().map(|(name, value)| (name.into(), (0, Some(value)))).collect();
        let (manuscript, title) = (Manuscript::new(), Some(untitled()));
        Self {
            sheet,
            manuscript,
            names,
            statements,
            line: 0,
            claim_line: 0,
            title,
            aim: Prose::default(),
            follows_from_earlier_fault: false,
        }
    }

    fn run(mut self, effort: Effort) -> std::result::Result<Construction, Vec<Error>> {
        self.obey_all()?;
        let mut judgement = self.manuscript.judge(self.sheet, effort);
        if let Some(verdict) = judgement.verdict.as_mut().filter(|verdict| verdict.may_rest_on_digits(self.sheet))
            && let Some(stricter) = self.stricter_verdict(effort).filter(|stricter| stricter.vertex == verdict.vertex)
        {
            *verdict = Verdict { reading: verdict.reading.clone(), ..stricter };
        }
        Ok(self.manuscript.finish_as(self.sheet, judgement))
    }

    /// A curve that agrees with an earlier one to 77 digits is not drawn again, and links count on that. But the verdict
    /// is on the script as it is written. So this is its verdict at the highest precision, if that tells more curves apart.
    fn stricter_verdict(&self, effort: Effort) -> Option<Verdict> {
        let mut sheet = self.sheet.sharpest()?;
        let mut reader = Reader::new(&mut sheet, self.statements);
        reader.obey_all().ok().filter(|()| reader.sheet.steps() != self.sheet.steps())?;
        reader.manuscript.judge(reader.sheet, effort).verdict
    }

    fn obey_all(&mut self) -> std::result::Result<(), Vec<Error>> {
        let mut faults = Vec::new();
        if !self.statements.iter().any(|(_, statement)| statement.as_ref().is_ok_and(gives_sides)) {
            faults.push(Error::bad_input(say!("The script must give the number of sides, as in “n = 5”.")).on_line(1));
        }
        for &(line, ref statement) in self.statements {
            (self.line, self.follows_from_earlier_fault) = (line, false);
            if let Err(fault) = statement.clone().and_then(|statement| self.obey(statement)) {
                faults.extend((!self.follows_from_earlier_fault).then(|| fault.on_line(line)));
            }
            if faults.len() >= MOST_FAULTS || self.sheet.is_blurred() || self.is_full() && !faults.is_empty() {
                break;
            }
        }
        faults.extend(self.count_corners().err().map(|fault| fault.on_line(self.claim_line)));
        // A blurred sheet is thrown away, with whatever is returned here.
        if faults.is_empty() && !self.sheet.is_blurred() { Ok(()) } else { Err(faults) }
    }

    fn obey(&mut self, statement: Statement) -> Result<()> {
        match statement {
            Statement::Blank => {}
            Statement::Chapter(title) => self.title = Some(authored::prose(title)?),
            Statement::Sides { .. } if self.manuscript.goal.n > 0 => {
                return Err(Error::bad_input(say!(
                    "n is the number of sides, and is given already. Choose another name."
                )));
            }
            Statement::Sides { number, caption } => {
                self.manuscript.goal.n = parse_sides(number, 3)?;
                self.manuscript.opening = authored::prose(caption)?;
                if self.manuscript.notes.is_empty() {
                    self.manuscript.words_length = caption.trim().chars().count();
                }
            }
            Statement::Definition { name: None, term: Term::Call(command, inputs), .. }
                if command.eq_ignore_ascii_case("SetCaption") =>
            {
                self.relabel(&inputs)?;
            }
            Statement::Definition { term: Term::Call(command, inputs), caption, .. } if is_claim(&command) => {
                self.claim_line = self.line;
                self.claim(&command, &inputs)?;
                self.manuscript.remark(authored::prose(caption)?, caption.trim().chars().count())?;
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
        let example = r#"SetCaption(A, "$-1$")"#;
        Err(Error::bad_input(say!("SetCaption takes a point's name and its label, as in {example}.", example)))
    }

    fn define(&mut self, name: Option<&str>, term: &Term, caption: &str) -> Result<()> {
        let spelling = name.map(authored::spelling);
        if let Some((name, spelling)) = name.zip(spelling.clone()) {
            if let Some(&(line, _)) = self.names.get(&spelling) {
                let name = quoted(name);
                return Err(Error::bad_input(match line {
                    0 => say!("{name} is given, and needs no definition.", name),
                    _ => say!("{name} is defined on line {line} already. Choose another name.", name, line),
                }));
            }
            self.names.insert(spelling, (self.line, None));
        }
        let (label, words) = (name.map(authored::label).transpose()?, authored::prose(caption)?);
        let first_move = self.manuscript.notes.len();
        let value = self.evaluate(term, Some(&label.clone().unwrap_or_default()))?;
        if let Some(name) = name {
            self.bind(name, value);
        }
        self.manuscript.goal.last_segment = if let Value::Line(_, ends) = value { ends } else { None };
        if let Value::Point(point) = value {
            self.manuscript.goal.result = Some(point);
            if let Some(label) = label {
                self.manuscript.labels.entry(point).or_insert(label.into());
            }
        }
        // The words of a line that draws nothing go with the frame that it adds to.
        let length = caption.trim().chars().count();
        if first_move == self.manuscript.notes.len() {
            return self.manuscript.remark(words, length);
        }
        self.manuscript.words_length = length;
        self.manuscript.notes[first_move..].iter_mut().for_each(|note| note.words = words.clone());
        Ok(())
    }

    pub fn bind(&mut self, name: &str, value: Value) {
        self.names.insert(authored::spelling(name), (self.line, Some(value)));
    }

    pub fn look_up(&mut self, name: &str) -> Result<Value> {
        let spelling = authored::spelling(name);
        let advice = match self.names.get(&spelling) {
            Some((_, Some(value))) => return Ok(*value),
            Some(&(line, None)) => {
                self.follows_from_earlier_fault = line != self.line;
                say!("A name cannot be used in its own definition.")
            }
            None => self.advice(&spelling),
        };
        Err(Error::bad_input(say!("{name} is not defined.", name = quoted(name)).then(advice)))
    }

    fn advice(&self, spelling: &str) -> Prose {
        let defines = |statement: &Result<Statement>| matches!(statement, Ok(Statement::Definition { name: Some(name), .. }) if authored::spelling(name) == spelling);
        if let Some((line, _)) = self.statements.iter().find(|(_, statement)| defines(statement)) {
            return say!("Its definition comes later: move line {line} above this one.", line);
        }
        let mut names: Vec<_> = self.names.iter().map(|(name, entry)| (entry.0, name.as_str())).collect();
        names.sort();
        // The letter O and the digit 0 pass for each other.
        let alike = |name: &str| name.replace('_', "").replace('0', "O");
        let names = names.iter().map(|entry| entry.1);
        if let Some(twin) = names.clone().find(|name| in_latin_letters(name) == in_latin_letters(spelling)) {
            return say!(
                "It only looks like {twin}: one has a Latin letter where the other has a Cyrillic one.",
                twin = quoted(twin)
            );
        }
        match names.clone().find(|name| alike(name) == alike(spelling)).or(nearest(spelling, names)) {
            Some(near) => say!("Did you mean “{near}”?", near),
            None => say!("Define it on an earlier line. The givens are O, P0 and unit."),
        }
    }

    /// The points that have names.
    pub fn named_points(&self) -> impl Iterator<Item = Id> {
        self.names.values().filter_map(|entry| if let Some(Value::Point(point)) = entry.1 { Some(point) } else { None })
    }

    /// As plain text, for a message.
    pub fn name_of(&self, point: Id) -> Prose {
        // Translators: it stands for a point that has no name, as in “A and the crossing are the same point”.
        self.manuscript.name(point).map_or_else(|| say!("the crossing"), |name| Prose::plain(name.text()))
    }

    fn is_full(&self) -> bool {
        self.manuscript.notes.len() >= MOST_MOVES || self.sheet.steps().len() >= MOST_STEPS
    }

    /// Carries out a step. Unless the script asks for a step of its own, a curve that is on the sheet already is not drawn again, and
    /// the same crossing is not marked twice.
    pub fn add(&mut self, step: Step, is_own_step: bool) -> Result<Id> {
        let is_move = !matches!(step, Step::Meet { .. });
        if is_move && self.manuscript.notes.len() >= MOST_MOVES || self.sheet.steps().len() >= MOST_STEPS {
            let message = say!(
                "The script passes the limit of {moves} move, or {steps} steps with its points."
                    | "The script passes the limit of {moves} moves, or {steps} steps with its points.",
                moves = MOST_MOVES,
                steps = MOST_STEPS
            );
            return Err(Error::over_limit(message));
        }
        let last_move = self.manuscript.notes.last().map_or(0, |note| note.step.index());
        if !is_move && self.sheet.steps().len() > last_move + MOST_POINTS_OF_A_MOVE {
            return Err(Error::over_limit(say!(
                "One frame may mark {limit} point, and this is one more."
                    | "One frame may mark {limit} points, and this is one more.",
                limit = MOST_POINTS_OF_A_MOVE
            )));
        }
        let id = self.sheet.add(step).map_err(|fault| self.explain(step, fault))?;
        let earlier = match (is_own_step, is_move) {
            (true, _) => None,
            (false, true) => self.sheet.twin(id),
            (false, false) => self.sheet.ids().find(|&other| other != id && self.sheet.step(other) == step),
        };
        if let Some(earlier) = earlier {
            self.sheet.erase_from(id);
            if self.sheet.step(earlier) != step {
                self.sheet.assume(earlier, Equality::Repeats { step, earlier });
            }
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
