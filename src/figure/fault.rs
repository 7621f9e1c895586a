//! Why a step cannot be carried out.

use crate::typeset::{Prose, say};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    Miss,
    Touch,
    Parallel,
    Coincide,
    Concentric,
    SamePoints,
    ZeroRadius,
    TooFar,
    TooSmall,
    /// See [`Effort::Glance`](super::Effort::Glance).
    Hurried,
    PoleOnLine,
    PoleOffCircle,
    CentreOffLine,
    MarkOnPole,
    MissingGivens,
    LateGiven,
    LaterInput,
    MeetOfPoint,
    CurveOfCurves,
    NeusisInputs,
    MeetSide,
    NeusisSide,
    RulerInputs,
    SameMarks,
    /// The ruler has only so many.
    TooFewPositions(u8),
    EndlessPositions,
    DoublePosition,
}

impl Fault {
    /// A whole statement, for after a colon.
    pub fn statement(self) -> Prose {
        // Translators: this follows a colon, as in “Step 5 is wrong: …”, which supplies the full stop.
        match self {
            Self::Miss => say!("the two curves do not meet"),
            Self::Touch => say!("the two curves seem to touch, and that could not be proved"),
            Self::Parallel => say!("the two lines are parallel"),
            Self::Coincide => say!("the two curves are the same"),
            Self::Concentric => say!("the two circles have the same centre"),
            Self::SamePoints => say!("its two points coincide"),
            Self::ZeroRadius => say!("its radius is zero"),
            Self::TooFar => say!("it lies over 2^50 radii away, which is too far to draw"),
            Self::TooSmall => say!("it spans under 2^−96 of the radius, which is too little to draw"),
            Self::Hurried => say!("it takes too long"),
            Self::PoleOnLine => say!("the pole is on the line"),
            Self::PoleOffCircle => say!("the pole is not on the circle"),
            Self::CentreOffLine => say!("the circle's centre is not on the line"),
            Self::MarkOnPole => say!("the mark falls on the pole"),
            Self::MissingGivens => say!("steps 0, 1 and 2 must be the givens"),
            Self::LateGiven => say!("only steps 0, 1 and 2 are given"),
            Self::LaterInput => say!("it refers to a step that is not earlier"),
            Self::MeetOfPoint => say!("only lines and circles can meet"),
            Self::CurveOfCurves => say!("a line or a circle must be made from points"),
            Self::NeusisInputs => say!("a neusis takes a point, and then a line and a circle"),
            Self::MeetSide => say!("its side must be 0 or 1"),
            Self::NeusisSide => say!("its side must be 0, 1 or 2"),
            Self::RulerInputs => say!("a neusis with marks takes a point, two lines or circles, and two points"),
            Self::SameMarks => say!("its two marks coincide"),
            Self::TooFewPositions(0) => say!("no position of the ruler puts its marks on those curves"),
            Self::TooFewPositions(count) => {
                say!(
                    "the ruler has only {count} position" | "the ruler has only {count} positions",
                    count = u32::from(count)
                )
            }
            Self::EndlessPositions => say!("endlessly many positions of the ruler put its marks on those curves"),
            Self::DoublePosition => {
                say!("in one position a mark only touches its curve, so the positions cannot be counted")
            }
        }
    }
}
