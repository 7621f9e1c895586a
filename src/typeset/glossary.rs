//! Terms that open their meaning where they stand.

use super::content::Piece;
use super::{Prose, ToProse, say};

/// A term, in the form that a sentence needs. It fills a place of `say!`.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(not(feature = "web"), allow(dead_code, reason = "the cards of the page use most of them"))]
pub enum Glossary {
    Vertices,
    Axis,
    Shadow,
    Arrow,
    MirrorPair,
    Periods,
    Roots,
    CarlyleCircle,
    Coset,
    Cubic,
    Degree,
    Floor,
    MarkedRuler,
}

impl Glossary {
    fn words(self) -> Prose {
        // Translators: a term of the glossary. It fills a place in other messages.
        match self {
            Self::Vertices => say!("vertices"),
            Self::Axis => say!("axis"),
            Self::Shadow => say!("shadow"),
            Self::Arrow => say!("arrow"),
            Self::MirrorPair => say!("mirror pair"),

            Self::Periods => say!("periods"),
            Self::Roots => say!("roots"),
            Self::CarlyleCircle => say!("Carlyle circle"),
            Self::Coset => say!("coset"),
            Self::Cubic => say!("cubic"),
            Self::Degree => say!("degree"),
            Self::Floor => say!("floor"),

            Self::MarkedRuler => say!("marked ruler"),
        }
    }

    fn meaning(self) -> Prose {
        match self {
            Self::Vertices => say!("The corners of a polygon. One of them is a vertex."),
            Self::Axis => say!(
                "The line through the centre and the first vertex, used as a number line. The centre is 0, and that vertex is 1."
            ),
            Self::Shadow => say!(
                "The number on the axis straight below or above a point. For a vertex, it is the cosine of its angle."
            ),
            Self::Arrow => say!(
                "A step from the centre to a vertex. To add arrows, lay them tip to tail. To multiply them, add their angles and multiply their lengths. They are also called complex numbers."
            ),
            Self::MirrorPair => say!(
                "Two vertices that are mirror images in the axis. Their arrows add up to a number on the axis, which is twice their shadow."
            ),
            Self::Periods => say!(
                "A period is the sum of a well-chosen set of the arrows. The set is made of mirror pairs, so the sum is a number on the axis."
            ),
            Self::Roots => say!("The numbers that solve an equation."),
            Self::CarlyleCircle => say!(
                "A circle that crosses the axis at the two solutions of a quadratic equation. It can be drawn from their sum and their product."
            ),
            Self::Coset => say!(
                "One of the equal sets into which the vertex numbers are split. Multiplying all its numbers by one number gives another such set. Its arrows add up to a period."
            ),
            Self::Cubic => say!("An equation whose highest power is $x^3$. It has at most three solutions."),
            Self::Degree => say!(
                "The highest power in the simplest equation, with whole coefficients, that a number solves. Fractions have degree 1, and $\\sqrt{2}$ has degree 2."
            ),
            Self::Floor => say!(
                "All the numbers that adding, subtracting, multiplying and dividing can make from the fractions and the square roots taken so far."
            ),
            Self::MarkedRuler => say!(
                "A straightedge with two marks. It may slide until each mark lies on a given line or circle, which the usual rules forbid."
            ),
        }
    }
}

impl ToProse for Glossary {
    fn to_prose(&self) -> Prose {
        Prose(vec![Piece::Term { words: self.words(), meaning: self.meaning() }])
    }
}
