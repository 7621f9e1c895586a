//! An author's steps and words, and how they become a construction.

use std::collections::BTreeMap;

use super::{
    Authored, Caption, CaptionSource, Chapter, Construction, Ending, Label, Mentions, Move, Origin, Role, Story,
    Warning,
};
use crate::authored::LONGEST_PROSE;
use crate::error::{Error, Result};
use crate::figure::{Effort, Id, Places, Shape, Sheet, Step};
use crate::typeset::{Prose, Tex, listed, say};
use crate::verdict::{Goal, Judgement, Reading};

/// The title of moves that their author put in no chapter.
pub fn untitled() -> Prose {
    say!("The construction")
}

/// What an author says of one move.
#[derive(Clone, Debug, Default)]
pub struct Note {
    pub step: Id,
    pub chapter: u32,
    /// Of the script, counted from 1.
    pub line: usize,
    /// Her caption for the move, and those for the points that follow it.
    pub words: Prose,
    pub remarks: Prose,
    /// Our own reason, for a move within a longer command.
    pub aim: Prose,
}

#[derive(Clone, Debug, Default)]
pub struct Manuscript {
    pub goal: Goal,
    pub labels: BTreeMap<Id, Label>,
    /// The caption of the givens.
    pub opening: Prose,
    pub chapters: Vec<Prose>,
    /// One for each move, in order.
    pub notes: Vec<Note>,
    pub warnings: Vec<Warning>,
    /// The characters in the words of the last move, or of the givens.
    pub words_length: usize,
}

impl Manuscript {
    pub fn new() -> Self {
        let mut manuscript = Self::default();
        manuscript.labels.extend([(Id::CENTRE, "O".into()), (Id::FIRST_VERTEX, "P_0".into())]);
        manuscript
    }

    /// It carries the point's id.
    pub fn name(&self, point: Id) -> Option<Tex> {
        self.labels.get(&point).map(|label| point.named(label.tex()))
    }

    /// Adds to what is said of the last move, or of the givens. `length` is that of the words as they were typed.
    pub fn remark(&mut self, words: Prose, length: usize) -> Result<()> {
        if words.is_empty() {
            return Ok(());
        }
        self.words_length += length + usize::from(self.words_length > 0);
        if self.words_length > LONGEST_PROSE {
            return Err(Error::over_limit(say!(
                "With this caption, the words of one frame pass the limit of {limit} character. A line that draws nothing adds its caption to the frame before."
                    | "With this caption, the words of one frame pass the limit of {limit} characters. A line that draws nothing adds its caption to the frame before.",
                limit = LONGEST_PROSE
            )));
        }
        let remarks = self.notes.last_mut().map_or(&mut self.opening, |note| &mut note.remarks);
        *remarks = std::mem::take(remarks).then(words);
        Ok(())
    }

    pub fn judge(&self, sheet: &Sheet, effort: Effort) -> Judgement {
        let named: Vec<Id> = self.labels.keys().copied().collect();
        self.goal.judge(sheet, &named, effort)
    }

    /// Judges the result, and steps its chord round on the sheet.
    pub fn finish(self, sheet: &mut Sheet, effort: Effort) -> Construction {
        let judgement = self.judge(sheet, effort);
        self.finish_as(sheet, judgement)
    }

    pub fn finish_as(self, sheet: &mut Sheet, Judgement { verdict, square_roots }: Judgement) -> Construction {
        let result = match verdict.as_ref().map(|verdict| &verdict.reading) {
            Some(reading @ &Reading::OnCircle { point, .. }) if reading.is_usual() => Some(point),
            _ => self.goal.result,
        };
        let mut roles = vec![Role::Whole; sheet.steps().len()];
        self.choose_roles(sheet, &mut roles);
        if let Some(circle) = verdict.as_ref().and_then(|verdict| verdict.reading.circle()) {
            roles[circle.index()] = Role::Whole;
        }
        let mentions = Mentions::new(&self.labels);
        let moves = self.notes.iter().map(|note| Move {
            step: note.step,
            chapter: note.chapter,
            role: roles[note.step.index()],
            anchor: None,
            caption: CaptionSource::Final(self.caption(sheet, note, &mentions).into()),
        });
        let moves = moves.collect();
        let end = sheet.end();
        let has_contact = sheet.steps().iter().any(|&step| sheet.is_contact(step));
        let ending = verdict.as_ref().map(|verdict| Ending::new(sheet, verdict, &self.labels)).unwrap_or_default();
        let chords = ending.chords.clone();
        let own = |note: &Note| [!note.words.is_empty(), !note.words.is_empty() || !note.remarks.is_empty()];
        let sources = self.notes.iter().map(|note| (note.line, own(note))).collect();
        let opening = mentions.linked(self.opening, self.notes.first().map_or(Id(u32::MAX), |note| note.step));
        let authored = Authored {
            verdict,
            places: Places::of(sheet),
            ending,
            end,
            square_roots,
            warnings: self.warnings,
            has_contact,
            opening,
            sources,
        };
        let chapters = self.chapters.into_iter().map(|title| Chapter { title, topic: None }).collect();
        Construction {
            figure: sheet.figure().clone(),
            story: Story { moves, chords, chapters, labels: self.labels },
            goal: Goal { result, ..self.goal },
            origin: Origin::Authored(authored.into()),
        }
    }

    /// A circle is drawn whole if nothing crosses it, or if both its crossings with one line are named.
    fn choose_roles(&self, sheet: &Sheet, roles: &mut [Role]) {
        let meets = || {
            sheet.ids().filter_map(|id| if let Step::Meet { of, .. } = sheet.step(id) { Some((id, of)) } else { None })
        };
        meets().flat_map(|(_, of)| of).for_each(|curve| roles[curve.index()] = Role::Scaffold);
        let named: Vec<[Id; 2]> = meets().filter(|(id, _)| self.labels.contains_key(id)).map(|(_, of)| of).collect();
        for pair in named.windows(2).filter(|pair| pair[0] == pair[1] && pair[0].iter().any(|&id| sheet.is_line(id))) {
            pair[0].iter().for_each(|curve| roles[curve.index()] = Role::Whole);
        }
        for (id, role) in sheet.ids().zip(roles) {
            if let Shape::Line(_) = sheet.shape(id) {
                *role = if sheet.passes(id, Id::CENTRE) { Role::Axis } else { Role::Scaffold };
            }
        }
    }

    fn caption(&self, sheet: &Sheet, note: &Note, mentions: &Mentions) -> Caption {
        let yielded: Vec<Id> = sheet.ids().skip(note.step.index() + 1).take_while(|&id| sheet.is_point(id)).collect();
        let linked = |words: &Prose| mentions.linked(words.clone(), Id(yielded.last().unwrap_or(&note.step).0 + 1));
        if !note.words.is_empty() {
            let Caption { action, reason } = Caption::of_prose(linked(&note.words), &self.labels);
            return Caption::new(action, reason.then(linked(&note.remarks)));
        }
        let found: Vec<Tex> = yielded.iter().filter_map(|&point| self.name(point)).collect();
        let reason = if !note.remarks.is_empty() {
            linked(&note.remarks)
        } else if !note.aim.is_empty() || found.is_empty() {
            note.aim.clone()
        } else {
            say!("This gives {points}.", points = listed(found))
        };
        Caption::new(plain_action(sheet.step(note.step), |point| self.name(point)), reason)
    }
}

/// What a move does, from the names of its points.
pub fn plain_action(step: Step, name: impl Fn(Id) -> Option<Tex>) -> Prose {
    // Translators: it stands for a point that has no name, after “about”, “through”, “from” or “to”.
    let named = |point| name(point).map_or_else(|| say!("the marked crossing"), Prose::from);
    match (step, step.rim()) {
        (Step::Line { through: [p, q] }, _) if name(p).or(name(q)).is_none() => {
            say!("Draw the line through the two crossings.")
        }
        (Step::Line { through: [p, q] }, _) => {
            say!("Draw the line through {first} and {second}.", first = named(p), second = named(q))
        }
        (Step::Circle { centre, .. }, Some(rim)) => {
            say!("Swing an arc about {centre} through {rim}.", centre = named(centre), rim = named(rim))
        }
        (Step::Circle { centre, radius: [p, q] }, None) => {
            say!(
                "Carry the distance from {from} to {to}, and swing it about {centre}.",
                from = named(p),
                to = named(q),
                centre = named(centre)
            )
        }
        (Step::Neusis { pole, .. } | Step::GeneralNeusis { pole, .. }, _) => {
            say!("Slide the marked ruler through {pole} until both marks are in place.", pole = named(pole))
        }
        (Step::Given | Step::Meet { .. }, _) => Prose::default(),
    }
}
