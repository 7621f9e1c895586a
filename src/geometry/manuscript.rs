//! An author's steps and words, and how they become a construction.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::construction::{CaptionSource, Chapter};
use super::{Caption, Construction, Figure, Id, Label, Mentions, Move, Origin, Role, Shape, Sheet, Step, Verdict};
use super::{Claim, Clues, Effort, Ending, Reading, SquareRoots};
use crate::authored::LONGEST_PROSE;
use crate::error::{Error, Result};

use crate::solve::tower::Tower;
use crate::typeset::{Prose, Tex, listed, say};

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
    pub n: u64,
    pub result: Option<Id>,
    pub labels: BTreeMap<Id, Label>,
    /// The caption of the givens.
    pub opening: Prose,
    pub chapters: Vec<Prose>,
    /// One for each move, in order.
    pub notes: Vec<Note>,
    pub claim: Option<Claim>,
    /// The ends of a segment that is the script's last line.
    pub last_segment: Option<[Id; 2]>,
    pub warnings: Vec<Warning>,
    /// The characters in the words of the last move, or of the givens.
    pub words_length: usize,
}

/// Something on a line of a script that is allowed, and may not be what was meant.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Warning {
    /// It is 0 for a note on the whole file.
    pub line: usize,
    pub words: Prose,
}

pub struct Judgement {
    /// `None` while there is nothing to judge.
    pub verdict: Option<Verdict>,
    square_roots: SquareRoots,
}

impl Warning {
    pub fn sentence(&self) -> Prose {
        if self.line == 0 {
            return self.words.clone();
        }
        say!("Line {line}: {fault}", line = self.line, fault = self.words)
    }
}

/// What a construction has only if no compiler of ours wrote it.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Authored {
    /// `None` while no point is defined.
    pub verdict: Option<Verdict>,
    pub figure: Figure,
    pub ending: Ending,
    /// The first step that is the ending's, and not the author's.
    pub end: Id,
    pub square_roots: SquareRoots,
    pub warnings: Vec<Warning>,
    /// Whether some point is that of two curves that touch.
    pub has_contact: bool,
    pub opening: Prose,
    /// For each move, its line, and whether its action and its reason are the author's own words.
    pub sources: Vec<(usize, [bool; 2])>,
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
        let mut verdict = self.verdict(sheet);
        let square_roots = verdict.as_mut().map(|verdict| verdict.settle(sheet, effort)).unwrap_or_default();
        Judgement { verdict, square_roots }
    }

    fn verdict(&self, sheet: &Sheet) -> Option<Verdict> {
        let named: Vec<Id> = self.labels.keys().copied().collect();
        match &self.claim {
            Some(claim) => Some(Verdict::of_claim(sheet, claim, self.n)),
            None => Clues { n: self.n, named: &named, last_point: self.result, last_segment: self.last_segment }
                .verdict(sheet),
        }
    }

    /// Judges the result, and steps its chord round on the sheet.
    pub fn finish(self, sheet: &mut Sheet, effort: Effort) -> Construction {
        let judgement = self.judge(sheet, effort);
        self.finish_as(sheet, judgement)
    }

    pub fn finish_as(self, sheet: &mut Sheet, Judgement { verdict, square_roots }: Judgement) -> Construction {
        let vertex = match verdict.as_ref().map(|verdict| &verdict.reading) {
            Some(reading @ &Reading::OnCircle { point, .. }) if reading.is_usual() => point,
            _ => self.result.unwrap_or(Id::FIRST_VERTEX),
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
        let end = Id(sheet.steps().len() as u32);
        let has_contact = sheet.steps().iter().any(|&step| sheet.is_contact(step));
        let ending = verdict.as_ref().map(|verdict| Ending::new(sheet, verdict, &self.labels)).unwrap_or_default();
        let chords = ending.chords.clone();
        let own = |note: &Note| [!note.words.is_empty(), !note.words.is_empty() || !note.remarks.is_empty()];
        let sources = self.notes.iter().map(|note| (note.line, own(note))).collect();
        let opening = mentions.linked(self.opening, self.notes.first().map_or(Id(u32::MAX), |note| note.step));
        let authored = Authored {
            verdict,
            figure: Figure::of(sheet),
            ending,
            end,
            square_roots,
            warnings: self.warnings,
            has_contact,
            opening,
            sources,
        };
        Construction {
            origin: Origin::File,
            tower: Tower::empty(self.n),
            steps: sheet.steps().into(),
            vertex,
            moves,
            chords,
            chapters: self.chapters.into_iter().map(|title| Chapter { title, topic: None }).collect(),
            labels: self.labels,
            former_labels: BTreeMap::new(),
            ties: Vec::new(),
            authored: Some(authored.into()),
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
