use std::str::FromStr;

use super::{Format, checked, picture};
use crate::error::{Error, choose};
use crate::export;
use crate::group::{Chain, Lattice, Modulus};
use crate::scene::{LatticeDiagram, Roots, Scene};
use crate::solve::obstacle::require_constructible;
use crate::typeset::{Language, say};

/// A way to look at the units.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum View {
    /// The cosets and their cosums level by level, or as a picture, the lattice of subgroups. Modulo 2n, it
    /// needs a constructible n.
    #[default]
    Lattice,
    /// Each unit modulo 2n with its square.
    Roots,
}

impl FromStr for View {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        let names = [("lattice", Self::Lattice), ("cosets", Self::Lattice), ("roots", Self::Roots)];
        choose(name, &names, |name| say!("There is no view {name}.", name))
    }
}

/// The units modulo 2n or n, with a chain of subgroups.
///
/// ```
/// use cyclotome::{Cosets, Format, Modulus, View};
///
/// let text = Cosets::new(7, &[])?.with_modulus(Modulus::N).export(View::Lattice, Format::Text)?;
/// assert!(text.contains("{1, 6}, of order 2, fixes ℚ(cos(2π/7)), of degree 3"));
/// # Ok::<(), cyclotome::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Cosets {
    chain: Chain,
    /// How many of its square roots were given.
    chosen: usize,
    modulus: Modulus,
}

impl Cosets {
    /// `chain` lists the square roots α, β, … to add. A partial chain is completed, and an empty one starts with −1.
    pub fn new(n: u64, chain: &[i64]) -> Result<Self, Error> {
        Ok(Self { chain: Chain::new(checked(n, 1)?, chain)?, chosen: chain.len(), modulus: Modulus::default() })
    }

    /// Numbers the units of [`View::Lattice`] in this way. The chain is still given modulo 2n.
    #[must_use]
    pub fn with_modulus(self, modulus: Modulus) -> Self {
        Self { modulus, ..self }
    }

    fn lattice(&self, most: usize) -> Lattice {
        let chain = self.chain.numbered(self.modulus);
        // A chain of doublings that must stop short is followed only as far as it was asked for.
        let steps = if chain.group.is_all_units() { chain.steps() } else { self.chosen.min(chain.steps()) };
        Lattice::of(&chain, steps, &[], most)
    }

    /// As text, JSON, SVG or TikZ.
    pub fn export(&self, view: View, format: Format) -> Result<String, Error> {
        let (chain, roots) = (&self.chain, || Roots::new(self.chain.clone()));
        match (view, self.modulus) {
            (View::Lattice, Modulus::TwiceN) => require_constructible(chain.n()).map_err(|error| {
                Error::impossible(format!(
                    "{error} The modulus “n” shows every subgroup, and the view “roots” shows where the chain stops."
                ))
            })?,
            (View::Roots, Modulus::N) => {
                return Err(Error::bad_input(
                    "The view “roots” is always modulo 2n. The modulus “n” is for “lattice”.",
                ));
            }
            _ => {}
        }
        let listed = (self.modulus == Modulus::N).then_some(|| self.lattice(export::lattice::MOST_LISTED));
        Ok(match (view, format) {
            (View::Lattice, Format::Text) => {
                listed.map_or_else(|| export::cosets::text(chain), |lattice| export::lattice::text(&lattice()))
            }
            (View::Lattice, Format::Json) => {
                listed.map_or_else(|| export::cosets::json(chain), |lattice| export::lattice::json(&lattice(), chain))
            }
            (View::Lattice, Format::Svg | Format::Tikz) => picture(
                &LatticeDiagram::new(&self.lattice(LatticeDiagram::MOST_SHOWN), chain.n(), &Language::ENGLISH),
                0,
                format,
                &Language::ENGLISH,
            ),
            (View::Roots, Format::Text) => {
                export::cosets::roots_text(chain, &export::storyline::storyline(&roots(), &Language::ENGLISH))
            }
            (View::Roots, Format::Json) => export::cosets::roots_json(chain),
            (View::Roots, Format::Svg | Format::Tikz) => {
                let roots = roots();
                picture(&roots, roots.frame_count() - 1, format, &Language::ENGLISH)
            }
            _ => return Err(format.unsupported("The cosets", "text, json, svg and tikz")),
        })
    }
}
