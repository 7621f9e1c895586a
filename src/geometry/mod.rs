//! Constructions as programs: the compilers that write them, and the replay that gives their points positions.

mod caption;
mod captions;
mod compile;
mod construction;
mod effort;
mod ending;
mod exact;
mod fault;
#[cfg(feature = "web")]
mod fork;
mod judge;
mod label;
mod manuscript;
mod mentions;
mod method;
mod neusis;
mod plane;
mod positions;
mod proof;
mod purpose;
mod quadratic_words;
mod reading;
mod real_roots;
mod replay;
mod settling;
mod sheet;
mod verdict;
mod verdict_words;
mod vertices;

pub use caption::Caption;
pub use captions::Guide;
pub use construction::{Construction, Id, Move, MoveCounts, Role, Step, Tie, Topic};
pub use effort::Effort;
pub use ending::Ending;
pub use fault::Fault;
#[cfg(feature = "web")]
pub use fork::Fork;
pub use label::{Label, vertex_name};
pub use manuscript::{Authored, Manuscript, Note, Warning, untitled};
pub use mentions::Mentions;
pub use method::{Method, Origin};
pub use plane::{Circle, Line, Shape, Vector};
pub use proof::Equality;
use purpose::{Purpose, Strategy};
pub use reading::{Claim, Clues, Reading};
pub use replay::Figure;
pub use settling::SquareRoots;
pub use sheet::Sheet;
pub use verdict::{Magnitude, Proof, Verdict};
pub use verdict_words::Names;
pub use vertices::Vertices;
#[cfg(feature = "web")]
pub use {
    effort::BRIEF_BUDGET,
    ending::outline,
    proof::{ExactFigure, Obstacle},
};
