use std::str::FromStr;

use super::{Format, checked, picture};
use crate::error::{Error, choose};
use crate::export;
use crate::group::Chain;
use crate::scene::{Roots, Scene, subgroups};
use crate::solve::obstacle::require_constructible;

/// A way to look at the units modulo 2n.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum View {
    /// The cosets and their cosums level by level, or as a picture, the lattice of subgroups. It needs a constructible n.
    #[default]
    Lattice,
    /// Each unit with its square.
    Roots,
}

impl FromStr for View {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        choose("view", name, &[("lattice", Self::Lattice), ("roots", Self::Roots)])
    }
}

/// The units modulo 2n, with a chain of subgroups that are each twice the last.
#[derive(Clone, Debug)]
pub struct Cosets(Chain);

impl Cosets {
    /// `chain` lists the square roots α, β, … to add. A partial chain is completed, and an empty one starts with −1.
    pub fn new(n: u64, chain: &[i64]) -> Result<Self, Error> {
        Chain::new(checked(n, 1)?, chain).map(Self)
    }

    /// As text, JSON, SVG or TikZ.
    pub fn export(&self, view: View, format: Format) -> Result<String, Error> {
        let (chain, roots) = (&self.0, || Roots::new(self.0.clone()));
        if view == View::Lattice {
            require_constructible(chain.n())
                .map_err(|error| Error::impossible(format!("{error} The view “roots” shows where the chain stops.")))?;
        }
        Ok(match (view, format) {
            (View::Lattice, Format::Text) => export::cosets::text(chain),
            (View::Lattice, Format::Json) => export::cosets::json(chain),
            (View::Lattice, Format::Svg | Format::Tikz) => {
                let diagram = subgroups::diagram(chain);
                picture(&diagram, 0, diagram.height, format)
            }
            (View::Roots, Format::Text) => export::cosets::roots_text(chain, &export::storyline::storyline(&roots())),
            (View::Roots, Format::Json) => export::cosets::roots_json(chain),
            (View::Roots, Format::Svg | Format::Tikz) => {
                let roots = roots();
                picture(&roots, roots.frame_count() - 1, 480.0, format)
            }
            _ => return Err(format.unsupported("The cosets", "text, json, svg and tikz")),
        })
    }
}
