//! How long a construction is.

use serde::Serialize;

/// How many lines and circles lead to the second vertex.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct MoveCounts {
    /// Lines drawn with the straightedge.
    pub lines: usize,
    /// Circles drawn with the compass, transfers included.
    pub circles: usize,
    /// Circles whose radius is measured elsewhere and carried to the centre.
    pub transfers: usize,
    /// Lines drawn with the marked ruler, which are not among `lines`.
    #[serde(skip_serializing_if = "is_zero")]
    pub neuses: usize,
}

impl MoveCounts {
    pub(crate) fn total(&self) -> usize {
        self.lines + self.circles + self.neuses
    }
}

fn is_zero(count: &usize) -> bool {
    *count == 0
}
