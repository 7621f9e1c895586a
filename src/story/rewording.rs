//! An author's changes to the words of one of our own constructions. It then counts as her file.

use super::{Caption, CaptionSource, Compiled, Construction, Origin};
use crate::figure::Id;
use crate::typeset::{Prose, Tex};

impl Construction {
    pub fn retitle(&mut self, chapter: usize, title: Prose) {
        self.story.chapters[chapter].title = title;
        self.reworded();
    }

    pub fn recaption(&mut self, position: usize, caption: Caption) {
        self.story.moves[position].caption = CaptionSource::Final(caption.into());
        self.reworded();
    }

    /// The captions follow, since their names carry ids.
    pub fn relabel(&mut self, point: Id, name: Tex) {
        let former = self.story.labels.insert(point, name.into());
        if let (Some(compiled), Some(former)) = (self.reworded(), former) {
            compiled.former_labels.entry(point).or_insert(former);
        }
    }

    fn reworded(&mut self) -> Option<&mut Compiled> {
        let Origin::Compiled(compiled) = &mut self.origin else { return None };
        compiled.is_reworded = true;
        Some(compiled)
    }
}
