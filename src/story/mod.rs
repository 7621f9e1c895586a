//! What is told over a figure: its moves, chapters, labels and captions. With the figure and a goal, that is a construction.

mod caption;
mod captions;
mod construction;
mod counts;
mod ending;
#[cfg(feature = "web")]
mod fork;
mod label;
mod manuscript;
mod mentions;
mod moves;
mod origin;
mod purpose;
mod quadratic_words;
mod rewording;

pub use caption::Caption;
pub use captions::Guide;
pub use construction::Construction;
pub use counts::MoveCounts;
pub use ending::Ending;
pub use label::{Label, vertex_name};
pub use manuscript::{Manuscript, Note, plain_action, untitled};
pub use mentions::Mentions;
pub use moves::{CaptionSource, Chapter, MOST_SIDES_LISTED, Move, Role, Story, Topic};
pub use origin::{Authored, Compiled, Origin, Tie, Warning};
pub use purpose::{Purpose, Strategy};
#[cfg(feature = "web")]
pub use {ending::outline, fork::Fork};
