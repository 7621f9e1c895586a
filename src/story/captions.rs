//! The captions of moves, from what their compiler recorded.

use super::quadratic_words::{GuideStyle, Words, chord_heights};
use super::{Caption, CaptionSource, Construction, Label, Move, Purpose};
use crate::figure::Id;
use crate::typeset::{Referent, Tex, listed, say};

/// What a caption argues from, though no move draws it.
pub enum Guide {
    /// The Carlyle circle's chord on the vertical through O, between these heights.
    Chord([Tex; 2]),
    /// The pentagon's two equal lengths.
    Diagonals,
}

impl Construction {
    pub fn guide(&self, made: &Move) -> Option<Guide> {
        match made.caption {
            CaptionSource::Purpose(Purpose::Corner) => Some(Guide::Diagonals),
            CaptionSource::Purpose(Purpose::Solution(strategy)) => {
                chord_heights(strategy, self.quadratic(made.chapter as usize)?.1).map(Guide::Chord)
            }
            _ => None,
        }
    }

    pub fn caption(&self, made: &Move) -> Caption {
        self.write_caption(made, GuideStyle::Dashed)
    }

    /// A caption for use away from the film.
    pub fn unguided_caption(&self, made: &Move) -> Caption {
        self.write_caption(made, GuideStyle::Undrawn)
    }

    fn write_caption(&self, made: &Move, guides: GuideStyle) -> Caption {
        let mut caption = match made.caption {
            CaptionSource::Written(ref caption) => (**caption).clone(),
            CaptionSource::Final(ref caption) => return (**caption).clone(),
            CaptionSource::Purpose(purpose) => Words::new(self, made, guides).caption(purpose),
        };
        caption.visit_names(&mut |referent, name| {
            if let Referent::Point(index) = *referent
                && self.former_label(Id(index)).is_some()
            {
                *name = self.story.labels[&Id(index)].tex();
            }
        });
        // An arc may be used again for another purpose, and then it yields a point that its own words do not foresee.
        let named = caption.reason.referents();
        let is_unforeseen = |&point: &Id| point != self.result() && !named.contains(&Referent::Point(point.0));
        let names: Vec<_> = self.yields(made.step).filter(is_unforeseen).filter_map(|point| self.name(point)).collect();
        if !names.is_empty() {
            caption.reason = caption.reason.then(say!("It also marks {name}.", name = listed(names)));
        }
        caption
    }

    /// The label that a compiler of ours gave to a point.
    pub(super) fn own_label(&self, point: Id) -> Option<&Label> {
        self.former_label(point).or(self.story.labels.get(&point))
    }

    fn former_label(&self, point: Id) -> Option<&Label> {
        self.compiled()?.former_labels.get(&point)
    }
}
