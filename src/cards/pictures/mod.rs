//! The pictures of the cards. Each fills whatever room it is given, and is drawn in as its card arrives.
//!
//! They explain and do not construct, so their vertices come from trigonometry. Only what they share with the
//! construction's own picture, such as a Carlyle circle, comes from its replay.

mod archimedes;
mod arcs;
mod arrows;
mod carlyle;

mod counts;
mod dealing;
mod easel;
mod fifths;
mod floors;
mod graph;
mod grid;
mod halves;
mod halving;
mod pairs;
mod product;
mod pythagoras;
mod ring;
mod ruler;
mod sketch;
mod steps;
mod table;
mod tree;
mod twins;
mod walks;
mod working;

pub use archimedes::Archimedes;
pub use arcs::Arcs;
pub use arrows::{Closing, Fan, Shadow};
pub use carlyle::{Carlyle, Crossing};
pub use dealing::Dealing;
pub use easel::symbol;
pub use fifths::{Fifths, Resolvent, Stage as RulerStage, TwoCircles};
pub use floors::{Floor, Floors};
pub use graph::Graph;
pub use grid::Grid;
pub use halves::Halves;
pub use halving::Halving;
pub use pairs::{Pair, PairSum, Pairs};
pub use product::{Product, TurnedSum};
pub use pythagoras::Pythagoras;
pub use ring::Ring;
pub use ruler::Ruler;
pub use sketch::{Framed, Handle, Sketch};
pub use steps::{Miss, Nested, Steps};
pub use table::Table;
pub use tree::TreePicture;
pub use twins::{TwinRow, Twins};
pub use walks::Walks;
pub use working::Working;
