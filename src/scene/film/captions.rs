//! The words for the frames before and after the moves.

use super::{Film, Frame};
use crate::figure::Id;
use crate::method::Method;
use crate::number::is_constructible;
use crate::story::{Caption, Role, vertex_name};
use crate::verdict::{Reading, Verdict};

use crate::solve::tower::ArcRule;
use crate::typeset::{Prose, Tex, approximate, grouped, listed, say};

impl Film {
    pub(super) fn caption_of(&self, frame: Frame) -> Caption {
        let Some(authored) = self.construction.authored() else { return self.usual_caption(frame) };
        let (construction, n) = (&self.construction, self.construction.n());
        let first = self.stop_name(0);
        let is_proved = construction.verdict().is_some_and(Verdict::is_proved);
        match frame {
            Frame::Givens if !authored.opening.is_empty() => {
                Caption::of_prose(authored.opening.clone(), &construction.story.labels)
            }
            Frame::Givens if construction.is_approximate() => Caption {
                reason: say!("This construction is approximate: it comes near a vertex of the regular {n}-gon.", n),
                ..self.usual_caption(frame)
            },
            Frame::Givens if construction.ending_elsewhere().is_some() => {
                let [centre, first] =
                    [Id::CENTRE, Id::FIRST_VERTEX].map(|id| construction.name(id).unwrap_or_default());
                Caption::new(
                    say!("Start with a circle, its centre {centre} and a point {first} on it.", centre, first),
                    say!("The task is to construct a regular {n}-gon.", n),
                )
            }
            Frame::Sides { from, to }
                if construction.verdict().is_some_and(|verdict| verdict.reading.circle().is_none()) =>
            {
                let [last, first] = [from, to].map(|steps| self.stop_name(steps));
                let reason = match from {
                    0 => self.judgement(),
                    _ if is_proved => say!("It is as long as the side before, and turns from it by the same angle."),
                    _ => say!("It is one more side of the author’s polygon."),
                };
                Caption::new(say!("Join {last} to {first}.", last, first), reason)
            }
            Frame::Sides { from: 0, .. } if self.has_strides() => {
                let next = self.stop_name(1);
                let action = match construction.verdict().map(|verdict| &verdict.reading) {
                    Some(Reading::Side { .. }) => {
                        say!("Carry the side to the circle, from {first} to {next}.", first, next)
                    }
                    _ => say!("Draw the chord from {first} to {next}.", first, next),
                };
                Caption::new(action, self.judgement())
            }
            Frame::Sides { from, to } if self.has_strides() => {
                let [from, next] = [from, to].map(|steps| self.stop_name(steps));
                let reason = match (to == n, construction.is_approximate()) {
                    (true, true) => say!(
                        "After {n} step it should be back at {first}."
                            | "After {n} steps it should be back at {first}.",
                        n,
                        first
                    ),
                    (true, false) if !is_proved => say!(
                        "It has visited all {n} vertex, and closes as far as the digits show."
                            | "It has visited all {n} vertices, and closes as far as the digits show.",
                        n
                    ),
                    (true, false) => say!(
                        "It has visited all {n} vertex, and closes exactly."
                            | "It has visited all {n} vertices, and closes exactly.",
                        n
                    ),
                    (false, true) => say!("Each step adds the same small error."),
                    (false, false) => say!("Equal chords cut off equal arcs."),
                };
                Caption::new(say!("Step the chord from {from} to {next}.", from, next), reason)
            }
            Frame::Sides { from: 0, .. } => {
                let way = match construction.second_vertex() {
                    Some(_) => Prose::default(),
                    None => say!("Its chord, stepped round the circle, reaches every vertex."),
                };
                Caption { reason: self.judgement().then(way), ..self.usual_caption(frame) }
            }
            Frame::Sides { to, .. } if to == n && !is_proved => {
                Caption { reason: say!("The polygon closes, as far as the digits show."), ..self.usual_caption(frame) }
            }
            Frame::Finished => {
                let ending = match self.gap().map(|gap| (gap.degrees.tex(), gap.is_short)) {
                    None => say!(
                        "It took {count} move." | "It took {count} moves.",
                        count = grouped(construction.counts().total())
                    ),
                    Some((gap, true)) => say!(
                        "So it fails to close: {n} step ends $#gap°$ short of {first}."
                            | "So it fails to close: {n} steps end $#gap°$ short of {first}.",
                        n,
                        gap,
                        first
                    ),
                    Some((gap, false)) => say!(
                        "So it fails to close: {n} step ends $#gap°$ past {first}."
                            | "So it fails to close: {n} steps end $#gap°$ past {first}.",
                        n,
                        gap,
                        first
                    ),
                };
                Caption::new(self.summary(), self.judgement().then(ending))
            }
            _ => self.usual_caption(frame),
        }
    }

    fn judgement(&self) -> Prose {
        let construction = &self.construction;
        let vertex = self.stop_name(1);
        let is_renamed = |name: &Tex| construction.gives_polygon() && name.spelling_key() != vertex.spelling_key();
        // Translators: the subject of the verdict, as in “B, from here on P₁, is vertex 1 of …”.
        let subject = construction.name(construction.result()).map(|name| {
            if is_renamed(&name) { say!("{name}, from here on {vertex},", name, vertex) } else { name.into() }
        });
        construction
            .judgement_of(subject)
            .unwrap_or_else(|| say!("No point is defined yet, so there is nothing to judge."))
    }

    fn summary(&self) -> Prose {
        let subject = self.construction.subject();
        if self.construction.has_neusis() {
            say!("{subject}, by compass and marked ruler.", subject)
        } else {
            say!("{subject}, by compass and straightedge.", subject)
        }
    }

    fn usual_caption(&self, frame: Frame) -> Caption {
        let n = self.construction.n();
        let first = vertex_name(0);
        match frame {
            Frame::Givens => {
                let [centre, first] =
                    [Id::CENTRE, Id::FIRST_VERTEX].map(|id| self.construction.name(id).unwrap_or_default());
                let task = match self.construction.counts().neuses {
                    0 => say!(
                        r"The task is to find the next vertex, exactly $\frac{1}{#n}$ of a turn further round, with nothing but a compass and an unmarked straightedge.",
                        n
                    ),
                    _ => say!(
                        r"The task is to find the next vertex, exactly $\frac{1}{#n}$ of a turn further round, with a compass and a ruler that may carry two marks.",
                        n
                    ),
                };
                Caption::new(
                    say!("Start with a circle, its centre {centre} and one vertex {first}.", centre, first),
                    task,
                )
            }
            Frame::Move(made) => self.construction.caption(made),
            Frame::Sides { from: 0, .. } => Caption::new(
                say!("Draw the first side, {side}.", side = first + vertex_name(1)),
                say!(
                    r"It is about {length} times as long as the radius. All the other sides are copies of it.",
                    length = approximate(self.vertices.side())
                ),
            ),
            Frame::Sides { from, to } if to == n => Caption::new(
                match to - from {
                    1 => say!("Join {last} to {first}.", last = vertex_name(from), first),
                    _ => say!("Copy the side all the way round."),
                },
                say!(
                    "The polygon closes exactly, as {count} of these arcs makes one full turn."
                        | "The polygon closes exactly, as {count} of these arcs make one full turn.",
                    count = grouped(n)
                ),
            ),
            Frame::Sides { from, to } => {
                let [start, end] = [from, to].map(vertex_name);
                let action = match to - from {
                    1 => say!("Copy the side from {start} to {end}, and join them.", start, end),
                    _ => say!("Keep stepping the side, as far as {end}.", end),
                };
                Caption::new(
                    action,
                    say!(
                        r"Equal chords cut off equal arcs, so {end} is $\frac{#to}{#n}$ of a turn from {first}.",
                        end,
                        to,
                        n,
                        first
                    ),
                )
            }
            Frame::Finished => self.finished_caption(),
        }
    }

    fn finished_caption(&self) -> Caption {
        let construction = &self.construction;
        let n = construction.n();
        let counts = construction.counts();
        let second = vertex_name(1);
        // Translators: what a construction took, as in “It took 2 lines and 4 circles to find P₁”.
        let drawn = {
            let lines =
                (counts.lines > 0).then(|| say!("{count} line" | "{count} lines", count = grouped(counts.lines)));
            let curves = listed(
                lines.into_iter().chain([say!("{count} circle" | "{count} circles", count = grouped(counts.circles))]),
            );
            match counts.transfers {
                0 => curves,
                count => say!(
                    "{curves} (including {count} transfer of a distance)"
                        | "{curves} (including {count} transfers of a distance)",
                    count = grouped(count),
                    curves
                ),
            }
        };
        if counts.neuses > 0 {
            let cost = say!(
                "It took {drawn}, and {count} use of the marked ruler, to find {second}. Nothing is approximate."
                    | "It took {drawn}, and {count} uses of the marked ruler, to find {second}. Nothing is approximate.",
                count = grouped(counts.neuses),
                drawn,
                second
            );
            let need = (!is_constructible(n)).then(|| say!("Without the marks it cannot be done."));
            return Caption::new(self.summary(), cost.then(need.unwrap_or_default()));
        }
        let quadratics = construction.story.moves.iter().filter(|made| made.role == Role::Solution).count();
        let bisections = construction
            .tower()
            .iter()
            .flat_map(|tower| &tower.arcs.steps)
            .filter(|step| matches!(step.0, ArcRule::Half(_)))
            .count();
        // Translators: what a construction did, as in “On the way it solved 1 quadratic equation and halved 2 arcs”.
        let deeds = [
            (quadratics > 0).then(|| {
                say!(
                    "solved {count} quadratic equation" | "solved {count} quadratic equations",
                    count = grouped(quadratics)
                )
            }),
            (bisections > 0).then(|| say!("halved {count} arc" | "halved {count} arcs", count = grouped(bisections))),
        ];
        let deeds = listed(deeds.into_iter().flatten());
        let mut cost = say!("It took {drawn} to find {second}.", drawn, second);
        if !deeds.is_empty() && construction.method() != Some(Method::Classical) {
            cost = cost.then(say!("On the way it {deeds}.", deeds));
        }
        Caption::new(
            say!("The regular {n}-gon, by compass and straightedge alone.", n),
            cost.then(say!("Nothing was measured and nothing is approximate.")),
        )
    }
}
