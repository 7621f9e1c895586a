//! The reader's tools.

use super::ruler;

#[derive(Clone, Copy, Debug, Default, PartialEq, serde::Serialize, serde::Deserialize, tsify::Tsify)]
#[serde(rename_all = "lowercase")]
pub enum Tool {
    Straightedge,
    #[default]
    Compass,
    /// The compass, opened between two points and set down on a third.
    Carry,
    /// The marked ruler.
    Ruler,
}

impl Tool {
    pub fn picks(self) -> usize {
        match self {
            Self::Straightedge | Self::Compass => 2,
            Self::Carry => 3,
            Self::Ruler => ruler::PICKS,
        }
    }
}
