//! Writes the script, and carries each term out as it goes, so that crossings can be told apart.

use kurbo::Vec2;
use num_traits::{One, Zero};
use rustc_hash::{FxHashMap, FxHashSet};

use super::place::{Fraction, height, whole_number};
use super::program::LOCAL;
use crate::authored;
use crate::error::{Error, Result};
use crate::figure::{Id, Sheet};
use crate::script::{self, Scratch, Value};
use crate::typed::is_quote;
use crate::typeset::{grouped, say};

/// A term of more characters gets a name before it is used.
const LONGEST_NESTED: usize = 44;

/// Something that the script can speak of.
#[derive(Clone, Debug)]
pub struct Drawn {
    /// A name, or a command that has no line of its own yet.
    pub text: String,
    pub value: Value,
}

impl Drawn {
    pub fn id(&self) -> Id {
        self.value.id()
    }
}

/// A line of the script, with that of the pasted text which it comes from.
pub struct ScriptLine {
    pub source: usize,
    pub text: String,
}

pub struct Scribe<'a> {
    pub scratch: Scratch<'a>,
    pub lines: Vec<ScriptLine>,
    pub source: usize,
    /// Our two given points, under the author's names once she has any for them.
    pub centre: Drawn,
    pub first: Drawn,
    /// The spellings of the script's names so far, and those of all the author's labels.
    taken: FxHashSet<String>,
    authors: FxHashSet<String>,
    helpers: FxHashMap<String, String>,
    /// The points that bear a label of hers.
    labelled: FxHashSet<Id>,
}

impl<'a> Scribe<'a> {
    pub fn new<'b>(sheet: &'a mut Sheet, labels: impl Iterator<Item = &'b String>) -> Self {
        Self {
            scratch: Scratch::new(sheet),
            lines: Vec::new(),
            source: 0,
            centre: Drawn { text: "O".into(), value: Value::Point(Id::CENTRE) },
            first: Drawn { text: "P0".into(), value: Value::Point(Id::FIRST_VERTEX) },
            taken: ["O", "P_0", "unit"].map(String::from).into_iter().collect(),
            authors: labels.map(|label| authored::spelling(label)).collect(),
            helpers: FxHashMap::default(),
            labelled: FxHashSet::default(),
        }
    }

    pub fn sheet(&self) -> &Sheet {
        self.scratch.sheet()
    }

    pub fn at(&self, point: &Drawn) -> Vec2 {
        self.sheet().place(point.id()).rough()
    }

    pub fn way(&self, from: &Drawn, to: &Drawn) -> Vec2 {
        self.sheet().place(to.id()).seen_from(&self.sheet().place(from.id()))
    }

    pub fn write(&mut self, text: &str) {
        self.lines.push(ScriptLine { source: self.source, text: text.replace(char::is_control, " ") });
    }

    /// Each `@` in the template stands for the next input.
    pub fn fill(&mut self, template: &str, inputs: &[&Drawn]) -> Result<String> {
        let mut pieces = template.split('@');
        let mut text = String::from(pieces.next().unwrap_or_default());
        for (input, piece) in inputs.iter().zip(pieces) {
            let is_long = input.text.contains('(') && input.text.chars().count() > LONGEST_NESTED;
            text += &if is_long { self.helper(input)? } else { input.text.clone() };
            text += piece;
        }
        Ok(text)
    }

    pub fn make(&mut self, template: &str, inputs: &[&Drawn]) -> Result<Drawn> {
        let text = self.fill(template, inputs)?;
        Ok(Drawn { value: self.scratch.evaluate(&text)?, text })
    }

    fn unused_name(&self, stem: &str) -> String {
        let is_unused = |name: &String| !self.taken.contains(name) && !self.authors.contains(name);
        (1..).map(|number| format!("{stem}_{number}")).find(is_unused).expect("numbers never run out")
    }

    fn define(&mut self, name: &str, drawn: &Drawn, caption: Option<&str>) -> Result<()> {
        self.taken.insert(authored::spelling(name));
        let caption = caption.map(|words| format!(" : {words}")).unwrap_or_default();
        self.write(&format!("{name} = {}{caption}", drawn.text));
        self.scratch.bind(name, drawn.value)
    }

    /// A name for something that the author did not name.
    pub fn helper(&mut self, drawn: &Drawn) -> Result<String> {
        if let Some(name) = self.helpers.get(&drawn.text) {
            return Ok(name.clone());
        }
        let name = self.unused_name(if let Value::Point(_) = drawn.value { "H" } else { "h" });
        self.define(&name, drawn, None)?;
        self.helpers.insert(drawn.text.clone(), name.clone());
        Ok(name)
    }

    /// Gives it a line under the author's label. Where a script cannot have that name, the picture still shows it.
    pub fn christen(&mut self, label: &str, caption: Option<&str>, drawn: &Drawn) -> Result<Drawn> {
        if label.is_empty() || label.contains(LOCAL) {
            return Ok(Drawn { text: self.helper(drawn)?, value: drawn.value });
        }
        let spelling = authored::spelling(label);
        let is_point = matches!(drawn.value, Value::Point(_));
        let is_itself = spelling == authored::spelling(&drawn.text) && drawn.id() <= Id::UNIT_CIRCLE;
        let name = if is_itself || script::is_name(label) && !self.taken.contains(&spelling) {
            label.into()
        } else {
            self.unused_name(if is_point { "H" } else { "h" })
        };
        if !is_itself {
            let is_sentence = |words: &&str| !is_point && words.ends_with('.') && authored::prose(words).is_ok();
            self.define(&name, drawn, caption.filter(is_sentence))?;
        }
        let named = Drawn { text: name, value: drawn.value };
        let shown = caption.filter(|text| authored::label(text).is_ok()).unwrap_or(label);
        let is_relabelled = shown != named.text || !drawn.text.contains('(') && !is_itself;
        if is_point && self.labelled.insert(drawn.id()) {
            if is_relabelled && authored::label(shown).is_ok() {
                self.write(&format!("SetCaption({}, \"{}\")", named.text, shown.replace(is_quote, "''")));
            }
            for given in [&mut self.centre, &mut self.first].into_iter().filter(|given| given.id() == named.id()) {
                *given = named.clone();
            }
        }
        Ok(named)
    }

    /// Our label comes off a given point if the author uses it for another.
    pub fn finish(mut self) -> Vec<ScriptLine> {
        for (point, name) in [(Id::FIRST_VERTEX, "P_0"), (Id::CENTRE, "O")] {
            if self.authors.contains(name) && !self.labelled.contains(&point) {
                self.lines.insert(0, ScriptLine { source: 0, text: format!("SetCaption({name}, \"\")") });
            }
        }
        self.lines
    }

    /// The line through our two givens.
    pub fn axis(&mut self) -> Result<Drawn> {
        self.make("Line(@, @)", &[&self.centre.clone(), &self.first.clone()])
    }

    pub fn dilate(&mut self, point: &Drawn, factor: &Fraction, centre: &Drawn) -> Result<Drawn> {
        match factor {
            _ if height(factor) > script::LARGEST_FACTOR.into() => Err(Error::over_limit(say!(
                "A number here has too many digits to be constructed. As a fraction of the given length, its numerator and denominator may be at most {limit}.",
                limit = grouped(script::LARGEST_FACTOR)
            ))),
            _ if factor.is_one() => Ok(point.clone()),
            _ if factor.is_zero() || point.id() == centre.id() => Ok(centre.clone()),
            _ if *factor == whole_number(-1) => self.make("Reflect(@, @)", &[point, centre]),
            _ if factor.recip() == whole_number(2) => self.make("Midpoint(@, @)", &[centre, point]),
            _ => self.make(&format!("Dilate(@, {factor}, @)"), &[point, centre]),
        }
    }

    /// The diagonals of a parallelogram halve each other.
    pub fn translate(&mut self, point: &Drawn, [from, to]: &[Drawn; 2]) -> Result<Drawn> {
        if point.id() == from.id() {
            return Ok(to.clone());
        }
        let middle = self.dilate(to, &whole_number(2).recip(), point)?;
        self.make("Reflect(@, @)", &[from, &middle])
    }

    /// In the order of their sides: along a line, and first to the right of the way between two centres.
    pub fn crossings(&mut self, first: &Drawn, second: &Drawn) -> Result<Vec<Drawn>> {
        let templates = match self.scratch.words([first.value, second.value])? {
            Some(words) => words.map(|word| format!("Intersect(@, @, {word})")).into(),
            None => vec!["Intersect(@, @)".into()],
        };
        templates.iter().map(|template| self.make(template, &[first, second])).collect()
    }

    pub fn nearest_crossing(&mut self, first: &Drawn, second: &Drawn, target: Vec2) -> Result<Drawn> {
        let crossings = self.crossings(first, second)?;
        let distance = |point: &Drawn| (self.at(point) - target).length();
        Ok(crossings
            .into_iter()
            .min_by(|a, b| distance(a).total_cmp(&distance(b)))
            .expect("curves that miss are a fault"))
    }
}
