//! The words for the frames before and after the moves.

use super::{Film, Frame};
use crate::geometry::{Caption, Id, Method, Role};
use crate::number::is_constructible;
use crate::typeset::authored::gist;
use crate::typeset::{approximate, counted, grouped, significant};

impl Film {
    pub(super) fn caption_of(&self, frame: Frame) -> Caption {
        let Some(authored) = &self.construction.authored else { return self.usual_caption(frame) };
        let (construction, n) = (&self.construction, self.construction.n());
        let judgement = || match (construction.verdict(), construction.name(construction.vertex)) {
            // The polygon's vertices are shown by their numbers.
            (Some(verdict), Some(name)) if verdict.gives_polygon() && gist(&name) != gist(&self.stop_name(1)) => {
                verdict.sentence(&format!("${name}$, from here on ${}$,", self.stop_name(1)))
            }
            _ => construction.judgement().unwrap_or("No point is defined yet, so there is nothing to judge.".into()),
        };
        match frame {
            Frame::Givens if !authored.opening.is_empty() => Caption::of_prose(&authored.opening),
            Frame::Givens if construction.is_approximate() => Caption {
                reason: format!("This construction is approximate: it comes near a vertex of the regular {n}-gon."),
                ..self.usual_caption(frame)
            },
            Frame::Sides { from: 0, .. } if self.has_strides() => {
                Caption::new(format!("Draw the chord from $P_0$ to ${}$.", self.stop_name(1)), judgement())
            }
            Frame::Sides { from, to } if self.has_strides() => {
                let [from, next] = [from, to].map(|steps| self.stop_name(steps));
                let reason = match (to == n, construction.is_approximate()) {
                    (true, true) => format!("After {n} steps it should be back at $P_0$."),
                    (true, false) => format!("It has visited all {n} vertices, and closes exactly."),
                    (false, true) => "Each step adds the same small error.".into(),
                    (false, false) => "Equal chords cut off equal arcs.".into(),
                };
                Caption::new(format!("Step the chord from ${from}$ to ${next}$."), reason)
            }
            Frame::Sides { from: 0, .. } => {
                let way = match construction.second_vertex() {
                    Some(_) => "",
                    None => " Its chord, stepped round the circle, reaches every vertex.",
                };
                Caption { reason: judgement() + way, ..self.usual_caption(frame) }
            }
            Frame::Finished => {
                let action = format!("{}, by {}.", construction.subject(), construction.tools());
                let moves = counted(construction.counts().total(), "move");
                let ending = self.gap().map_or(format!("It took {moves}."), |(_, degrees)| {
                    let (gap, way) = (significant(degrees.abs()), if degrees < 0.0 { "short of" } else { "past" });
                    format!("So it fails to close: {n} steps end ${gap}°$ {way} $P_0$.")
                });
                Caption::new(action, format!("{} {ending}", judgement()))
            }
            _ => self.usual_caption(frame),
        }
    }

    fn usual_caption(&self, frame: Frame) -> Caption {
        let n = self.construction.n();
        let [centre, first] = [Id::CENTRE, Id::FIRST_VERTEX].map(|id| self.construction.name(id).unwrap_or_default());
        match frame {
            Frame::Givens => Caption::new(
                format!("Start with a circle, its centre ${centre}$ and one vertex ${first}$."),
                format!(
                    "The task is to find the next vertex, exactly $\\frac{{1}}{{{n}}}$ of a turn further round, \
                     with {}.",
                    match self.construction.counts().neuses {
                        0 => "nothing but a compass and an unmarked straightedge",
                        _ => "a compass and a ruler that may carry two marks",
                    }
                ),
            ),
            Frame::Move(made) => self.construction.caption(made),
            Frame::Sides { from: 0, .. } => Caption::new(
                "Draw the first side, $P_0P_1$.",
                format!(
                    "Its length is $2\\sin\\frac{{\\pi}}{{{n}}} \\approx {}$ of the radius. Every other side is a copy of it.",
                    approximate(self.vertices.side())
                ),
            ),
            Frame::Sides { from, to } if to == n => Caption::new(
                if to - from == 1 {
                    format!("Join $P_{{{from}}}$ to $P_0$.")
                } else {
                    "Step the side all the way round.".into()
                },
                format!("The polygon closes exactly, as {} of these arcs make one full turn.", grouped(n)),
            ),
            Frame::Sides { from, to } => Caption::new(
                match to - from {
                    1 => format!("Step the side from $P_{{{from}}}$ to $P_{{{to}}}$, and join them."),
                    _ => format!("Keep stepping the side, as far as $P_{{{to}}}$."),
                },
                format!(
                    "Equal chords cut off equal arcs, so $P_{{{to}}}$ is $\\frac{{{to}}}{{{n}}}$ of a turn from $P_0$."
                ),
            ),
            Frame::Finished => {
                let counts = self.construction.counts();
                let quadratics: usize =
                    self.construction.moves.iter().filter(|made| made.role == Role::Solution).count();
                let solved = match self.construction.origin.method() {
                    Some(Method::Tower | Method::Chain | Method::Neusis) if quadratics > 0 && counts.neuses == 0 => {
                        format!(", solving {} on the way", counted(quadratics, "quadratic equation"))
                    }
                    _ => String::new(),
                };
                let mut drawn = match counts.lines {
                    0 => counted(counts.circles, "circle"),
                    lines => format!("{} and {}", counted(lines, "line"), counted(counts.circles, "circle")),
                };
                if counts.transfers > 0 {
                    drawn += &format!(" (including {} of a distance)", counted(counts.transfers, "transfer"));
                }
                if counts.neuses > 0 {
                    let slid = counted(counts.neuses, "use");
                    let needed = if is_constructible(n) { "" } else { " Without the marks it cannot be done." };
                    return Caption::new(
                        format!("The regular {n}-gon, by {}.", self.construction.tools()),
                        format!(
                            "It took {drawn}, and {slid} of the marked ruler, to find $P_1$. Nothing is approximate.{needed}"
                        ),
                    );
                }
                Caption::new(
                    format!("The regular {n}-gon, by compass and straightedge alone."),
                    format!("It took {drawn} to find $P_1${solved}. Nothing was measured and nothing is approximate."),
                )
            }
        }
    }
}
