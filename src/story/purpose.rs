//! What each move of a quadratic is for. The compiler records this, and the caption is written from it.

use serde::{Deserialize, Serialize};

/// How the roots with sum s and product p are found. The circle's centre is always above s/2.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Strategy {
    /// For p = −m², with m = 2^k for this k: the centre is on the axis, and the circle passes through (0, m).
    OnAxis(i8),
    /// Carlyle's circle through (0, 1). Halves of periods add up to its centre's height, (1 + p)/2.
    Halves,
    /// The same circle, with nothing halved: its centre is where the line from (0, 1 + p) to (s, 0) is halved.
    Slant,
    /// The circle through (0, 1/2) and (0, 2p). Its centre's height, 1/4 + p, also needs no halves.
    Lowered,
    /// From the sum q of the roots' squares. A circle about (0, 1/4 − q/2) through (0, 1/2) marks √(q/2), and
    /// Pythagoras then gives half the gap between the roots.
    Squares,
}

/// What a move is for.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub enum Purpose {
    Double,
    Mirror,
    Sum {
        rightward: bool,
    },
    /// Half of a period, from the halves of its parent and its sibling.
    OtherHalf {
        rightward: bool,
    },
    /// A bisection takes these two arcs, or else one that equals a circle already drawn about the centre.
    FirstArc,
    SecondArc,
    EqualArc,
    Bisector,
    /// Marks (0, 2^k).
    Raise(i8),
    /// Length number `position` of the `count` in a height.
    Term {
        strategy: Strategy,
        upward: bool,
        position: u8,
        count: u8,
    },
    Slant,
    /// The root of the mean of the roots' squares, and from it half the gap between them.
    Mean,
    Gap,
    /// The pentagon's radius.
    Corner,
    Solution(Strategy),
}
