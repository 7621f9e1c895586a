//! Constructions as programs: the compilers that write them, and the replay that gives their points positions.

mod caption;
mod captions;
mod compile;
mod construction;
mod exact;
mod fault;
mod fork;
mod label;
mod manuscript;
mod mentions;
mod method;
mod neusis;
mod plane;
mod purpose;
mod quadratic_words;
mod replay;
mod sheet;
mod verdict;
mod vertices;

pub use caption::Caption;
pub use captions::Guide;
pub use construction::{Construction, Id, Move, MoveCounts, Role, Step, Tie, Topic};
pub use fault::Fault;
#[cfg(feature = "web")]
pub use fork::Fork;
pub use label::{Label, vertex_name};
pub use manuscript::{Authored, Manuscript, Note, untitled};
pub use mentions::Mentions;
pub use method::{Method, Origin};
pub use plane::{Circle, Line, Shape, Vector};
use purpose::{Purpose, Strategy};
pub use replay::Figure;
pub use sheet::Sheet;
pub use verdict::Verdict;
pub use vertices::Vertices;
