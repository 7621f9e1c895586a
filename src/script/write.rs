//! A construction as a script. Reading it back gives the same steps, in the same order.

use rustc_hash::FxHashSet;

use super::crossings::words_for;
use crate::authored;
use crate::error::{Error, Result};
use crate::figure::Given;
use crate::figure::{Id, Sheet, Step};
use crate::story::Construction;
use crate::typed::is_quote;
use crate::typeset::{Language, Prose, Tex, grouped, say};
use crate::verdict::{Claim, Verdict};

/// Of one of our own constructions. An author's has the limits of the reader.
const MOST_MOVES: usize = 500;
const MOST_AUTHORED_MOVES: usize = 2000;

pub fn write(construction: &Construction, language: &Language) -> Result<String> {
    write_with(construction, true, language)
}

/// With or without the captions of the moves.
pub fn write_with(construction: &Construction, is_captioned: bool, language: &Language) -> Result<String> {
    let limit = if construction.authored().is_some() { MOST_AUTHORED_MOVES } else { MOST_MOVES };
    if construction.story.moves.len() > limit {
        return Err(Error::over_limit(say!(
            "This construction has {count} move, and the limit for writing a script is {limit}. It can be had as JSON."
                | "This construction has {count} moves, and the limit for writing a script is {limit}. It can be had as JSON.",
            count = grouped(construction.story.moves.len()),
            limit
        )));
    }
    let steps = &construction.figure.steps[..construction.end_of_moves().index()];
    let written = Sheet::with_enough_digits(&Given::usual(), |sheet| {
        sheet.add_all(steps).map(|()| Writer::new(construction, sheet, language).script(is_captioned))
    })?
    .1;
    written.map_err(|(index, fault)| {
        Error::impossible(say!("Step {index} cannot be written: {fault}.", fault = fault.statement(), index))
    })
}

/// A label as a name, with words for what a name cannot hold: `minus_half_η_{1,0}`.
fn name_for(tex: &Tex) -> String {
    let text = tex.text();
    let word = |c: char| match c {
        '−' => "minus_".into(),
        '½' => "half_".into(),
        '¼' => "quarter_".into(),
        _ if c.is_alphanumeric()
            || "[]'".contains(c)
            || ",/".contains(c) && text.ends_with(']') && !text.contains('(') =>
        {
            c.into()
        }
        _ => String::new(),
    };
    let name: String = text.chars().take(24).map(word).collect();
    let name = authored::spelling(name.trim_end_matches('_'));

    [name.clone(), format!("at_{}", name.trim_start_matches('_'))]
        .into_iter()
        .find(|name| super::syntax::is_name(name))
        .unwrap_or("X".into())
}

struct Writer<'a> {
    construction: &'a Construction,
    sheet: &'a mut Sheet,
    language: &'a Language,
    /// By step: its name, or the command itself for a curve that is written where it is used.
    names: Vec<String>,
    taken: FxHashSet<String>,
    text: String,
}

impl<'a> Writer<'a> {
    fn new(construction: &'a Construction, sheet: &'a mut Sheet, language: &'a Language) -> Self {
        let names = ["O", "P_0", "unit"].map(String::from);
        Self {
            construction,
            sheet,
            language,
            taken: names.iter().cloned().collect(),
            names: names.into(),
            text: String::new(),
        }
    }

    /// The name itself if it is free, or else the first with a number that is.
    fn claim(&mut self, wanted: &str, is_numbered: bool) -> String {
        let stem = if wanted.contains(['{', '\'']) { "X" } else { wanted };
        let numbered = (if is_numbered { 1 } else { 2 }..).map(|k| format!("{stem}_{k}"));
        let mut candidates = (!is_numbered).then(|| wanted.to_owned()).into_iter().chain(numbered);
        candidates.find(|name| self.taken.insert(authored::spelling(name))).expect("numbers never run out")
    }

    fn line(&mut self, definition: &str, caption: &Prose) {
        self.text += &match authored::source(caption, self.language) {
            caption if caption.is_empty() => format!("{definition}\n"),
            caption => format!("{definition} : {caption}\n"),
        };
    }

    /// Gives a point its label, where its name does not.
    fn label(&mut self, point: Id) {
        let name = &self.names[point.index()];
        let own = authored::label(name).map(|tex| tex.spelling_key()).ok();
        if let Some(tex) = self.construction.name(point).filter(|tex| Some(tex.spelling_key()) != own) {
            let is_words = tex.source().contains(r"\text");
            let text = authored::source(&if is_words { Prose::plain(tex.text()) } else { tex.into() }, self.language);
            self.text += &format!("SetCaption({name}, \"{}\")\n", text.replace(is_quote, "''"));
        }
    }

    fn command(&mut self, step: Step) -> String {
        let inputs: Vec<String> = step.inputs().map(|id| self.names[id.index()].clone()).collect();
        let all = inputs.join(", ");
        match step {
            Step::Line { .. } => format!("Line({all})"),
            Step::Circle { centre, radius: [p, _] } if centre == p => format!("Circle({}, {})", inputs[0], inputs[2]),
            Step::Circle { .. } => format!("Circle({}, Segment({}, {}))", inputs[0], inputs[1], inputs[2]),
            Step::Neusis { side, .. } => format!("Neusis({all}, {})", side + 1),
            Step::GeneralNeusis { side, .. } => {
                format!("Neusis({}, Segment({}), {})", inputs[..3].join(", "), inputs[3..].join(", "), side + 1)
            }
            Step::Meet { of, side }
                if !of.iter().all(|&curve| self.sheet.is_line(curve)) && !self.sheet.is_contact(step) =>
            {
                let both = [0, 1].map(|side| self.sheet.add(Step::Meet { of, side }).ok());
                let word = both[0]
                    .zip(both[1])
                    .and_then(|(a, b)| Some(words_for(self.sheet, [a, b]).first()?[usize::from(side)]));
                both.into_iter().flatten().take(1).for_each(|first| self.sheet.erase_from(first));
                format!("Intersect({all}{})", word.map(|word| format!(", {word}")).unwrap_or_default())
            }
            Step::Meet { .. } | Step::Given => format!("Intersect({all})"),
        }
    }

    /// Whether the next step alone uses a curve, which the reader would not take for an earlier one.
    fn is_used_in_passing(&self, curve: Id) -> bool {
        let mut users = self.sheet.ids().filter(|&id| self.sheet.step(id).inputs().any(|input| input == curve));
        let next = Id(curve.0 + 1);
        let is_claimed = self.construction.verdict().is_some_and(|verdict| verdict.reading.circle() == Some(curve));
        !is_claimed
            && users.next() == Some(next)
            && users.next().is_none()
            && self.sheet.is_point(next)
            && self.sheet.twin(curve).is_none()
    }

    fn script(mut self, is_captioned: bool) -> String {
        let construction = self.construction;
        self.line(
            &format!("n = {}", construction.n()),
            construction.authored().map_or(&Prose::default(), |authored| &authored.opening),
        );
        [Id::CENTRE, Id::FIRST_VERTEX].into_iter().for_each(|given| self.label(given));
        let (mut moves, mut chapter) = (construction.story.moves.iter().peekable(), None);
        let (mut caption, mut last_point) = (Prose::default(), Id::FIRST_VERTEX);
        for id in self.sheet.drawn_ids() {
            let (step, command) = (self.sheet.step(id), self.command(self.sheet.step(id)));
            if let Some(made) = moves.next_if(|made| made.step == id) {
                if chapter.replace(made.chapter) != Some(made.chapter) {
                    self.text += &format!(
                        "\n# {}\n",
                        authored::source(&construction.title(made.chapter as usize), self.language)
                    );
                }
                caption = if is_captioned { construction.unguided_caption(made).prose() } else { Prose::default() };
            }
            let name = match (step, construction.name(id)) {
                (Step::Meet { .. }, Some(tex)) => self.claim(&name_for(&tex), false),
                (Step::Meet { .. }, None) => self.claim("X", true),
                _ if self.is_used_in_passing(id) => {
                    self.names.push(command);
                    continue;
                }
                (Step::Line { through: [Id::CENTRE, Id::FIRST_VERTEX] }, _) => self.claim("axis", false),
                _ => self.claim(if self.sheet.is_line(id) { "line" } else { "arc" }, true),
            };
            self.line(&format!("{name} = {command}"), &std::mem::take(&mut caption));
            self.names.push(name);
            if self.sheet.is_point(id) {
                self.label(id);
                last_point = id;
            }
        }
        if last_point != construction.result() {
            let result = self.claim("result", false);
            self.line(&format!("{result} = {}", self.names[construction.result().index()]), &Prose::default());
        }
        let names = |ids: &[Id]| ids.iter().map(|id| self.names[id.index()].as_str()).collect::<Vec<_>>().join(", ");
        let claim = match construction.verdict().and_then(Verdict::claim) {
            Some(Claim::Polygon(corners)) => format!("Polygon({})\n", names(&corners)),
            Some(Claim::Side { ends: [a, b], circle }) => format!("Side({})\n", names(&[a, b, circle])),
            None => String::new(),
        };
        self.text + &claim
    }
}
