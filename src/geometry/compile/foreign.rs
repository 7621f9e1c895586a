//! Gives words to steps that no method of ours wrote. They must have been verified.

use super::Draft;
use crate::geometry::{Caption, Id, Step};

pub fn compile(draft: &mut Draft, steps: &[Step], vertex: Id) -> Id {
    draft.chapter("From the file", None);
    let mut ids = Id::GIVENS.to_vec();
    for (index, &step) in steps[..=vertex.index()].iter().enumerate().skip(ids.len()) {
        let (new, reason) = (
            |id: Id| ids[id.index()],
            format!("This is step {index} of the file, where each point is named by its step."),
        );
        let names: Vec<String> =
            step.inputs().filter(|_| !matches!(step, Step::Meet { .. })).map(|id| draft.name(new(id))).collect();
        let id = match step {
            Step::Line { through: [p, q] } => draft.line(
                new(p),
                new(q),
                Caption::new(format!("Draw the line through ${}$ and ${}$.", names[0], names[1]), reason),
            ),
            Step::Circle { centre, radius } => {
                let action = format!("Swing an arc about ${}$ with radius ${}{}$.", names[0], names[1], names[2]);
                draft.circle(new(centre), radius.map(new), Caption::new(action, reason))
            }
            Step::Meet { of: [a, b], side } => {
                let point = draft.meet(new(a), new(b), side.min(1));
                draft.label(point, if index == vertex.index() { "P_1".to_owned() } else { format!("A_{{{index}}}") })
            }
            Step::Neusis { pole, of, side } => {
                let action = format!("Slide the marked ruler through ${}$ until both marks are in place.", names[0]);
                draft.neusis(new(pole), of.map(new), side, Caption::new(action, reason))
            }
            Step::Given => Id::CENTRE,
        };
        ids.push(id);
    }
    ids[vertex.index()]
}
