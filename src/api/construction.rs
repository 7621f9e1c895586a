use super::{PICTURE, checked, checked_frame};
use crate::error::Error;
use crate::geometry::{self, Method, MoveCounts};
use crate::scene::{Film, Palette, Reel};
use crate::{export, language};

/// Reads a number of sides as people type it: `17`, `17-gon`, `heptadecagon`, `65,537`, `2^16+1`, `3×5×17`.
///
/// The result lies between 3 and 2^40. It need not be constructible.
pub fn parse_sides(text: &str) -> Result<u64, Error> {
    language::parse_sides(text, 3)
}

/// A construction of a regular polygon, replayed and checked.
#[derive(Clone, Debug)]
pub struct Construction(Film);

impl Construction {
    /// Constructs the regular `n`-gon, for `n` from 3 to 2^40.
    pub fn new(n: u64, method: Method) -> Result<Self, Error> {
        Film::new(geometry::Construction::new(checked(n, 3)?, method)?).map(Self)
    }

    /// The lines and circles that lead to the second vertex.
    pub fn counts(&self) -> MoveCounts {
        self.0.construction.counts()
    }

    /// Frame 0 shows the givens, and the last shows the finished polygon.
    pub fn frame_count(&self) -> usize {
        self.0.frame_count()
    }

    /// What a frame draws and why, as plain text.
    pub fn caption(&self, frame: usize) -> Result<String, Error> {
        Ok(export::construction::caption(&self.0, checked_frame(frame, self.frame_count())?))
    }

    /// Every caption, numbered, under the headings of the chapters. The wording may change.
    pub fn to_text(&self) -> String {
        let (n, method) = (self.0.construction.n(), self.0.construction.method);
        let (tally, storyline) =
            (export::construction::tally(&self.0.construction), export::construction::storyline(&self.0));
        format!("The regular {n}-gon, by the {method} method\n{tally}\n{storyline}")
    }

    /// The steps, in the construction format.
    pub fn to_json(&self) -> String {
        export::construction::json(&self.0.construction)
    }

    /// A picture of one frame.
    pub fn to_svg(&self, frame: usize) -> Result<String, Error> {
        let title = self.caption(frame)?;
        Ok(export::svg::document(&self.0.still(frame, PICTURE), &Palette::light(), &title))
    }
}
