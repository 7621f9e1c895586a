//! Taylor's square-root picture (her figure 1.0.5): the units modulo 2n, each with an arrow to its square.
//!
//! Frame r shows the subgroup after r square roots of the chain. Where n is not constructible, the units of odd
//! order stand in cycles beside 1, each with a copy of its tree, and one more frame points them out.

mod draw;
#[cfg(feature = "web")]
mod interactive;
mod layout;

use kurbo::{Size, Vec2};

use super::{Moment, Scene};
use crate::canvas::{Camera, DisplayList, Shot, phase};
use crate::figure::Vector;
use crate::group::{Chain, letter};
use crate::story::Caption;
use crate::typeset::{Language, Prose, grouped, say};

/// The most units of odd order to draw, and the most units in all that are worth drawing side by side with them.
const MOST_TOPS: usize = 21;
const MOST_SIDE_BY_SIDE: u64 = 84;

pub struct Roots {
    chain: Chain,
    /// Cycles of squaring, starting with that of 1. The last is cut short if `is_cut`.
    cycles: Vec<Vec<u64>>,
    is_cut: bool,
}

impl Roots {
    pub fn new(chain: Chain) -> Self {
        let (units, twos) = (&chain.group.units, chain.group.order());
        let room = ((MOST_SIDE_BY_SIDE / twos) as usize).clamp(4, MOST_TOPS);
        let (mut cycles, mut is_cut): (Vec<Vec<u64>>, bool) = (vec![vec![1]], false);
        for start in
            (1..units.modulus).filter(|&u| num_integer::gcd(u, units.modulus) == 1).map(|u| units.power(u, twos))
        {
            let shown: usize = cycles.iter().map(Vec::len).sum();
            if shown as u64 * twos == units.order() || shown >= room {
                break;
            } else if !cycles.iter().any(|cycle| cycle.contains(&start)) {
                let squares =
                    std::iter::successors(Some(start), |&u| Some(units.times(u, u)).filter(|&square| square != start));
                let mut cycle: Vec<u64> = squares.take(room - shown + 1).collect();
                is_cut = cycle.len() > room - shown;
                cycle.truncate(room - shown);
                cycles.push(cycle);
            }
        }
        Self { chain, cycles, is_cut }
    }

    fn is_stuck(&self) -> bool {
        !self.chain.group.is_all_units()
    }

    /// How many square roots have been taken by this frame.
    fn steps(&self, frame: usize) -> usize {
        frame.min(self.chain.steps())
    }

    /// The whole picture, or in a crowded one the surroundings of the newest square root.
    fn shot(&self, frame: usize) -> Shot {
        let newest =
            frame.checked_sub(1).and_then(|step| self.chain.roots.get(step)).filter(|_| frame + 1 < self.frame_count());
        let (middle, half) = newest.filter(|_| self.chain.group.order() > 64).map_or((0.0, 1.0), |&root| {
            let slot = self.slot_of(&self.chain.group.element(root));
            let half = (3.0 * (slot.end - slot.start)).min(1.0);
            (((slot.start + slot.end) / 2.0).clamp(half - 1.0, 1.0 - half), half)
        });
        let at = |x: f64| Vector::from(Vec2::new(x, 0.0));
        Shot::of(at(middle - half), [at(middle + half)])
    }
}

impl Scene for Roots {
    fn frame_count(&self) -> usize {
        self.chain.steps() + 1 + usize::from(self.is_stuck())
    }

    fn chapter_title(&self, _chapter: usize) -> Prose {
        say!("Square roots modulo $2n = #modulus$", modulus = self.chain.group.modulus())
    }

    fn caption(&self, frame: usize) -> Caption {
        let (chain, units) = (&self.chain, self.chain.group.units.order());
        let Some(step) = frame.checked_sub(1) else {
            let hint = (!self.is_stuck()).then(|| say!("Choose a ringed unit to take it next."));
            let reason = say!(
                "Each of the {count} unit has an arrow to its square. The subgroup can grow by any square root of a member."
                    | "Each of the {count} units has an arrow to its square. The subgroup can grow by any square root of a member.",
                count = grouped(units)
            );
            return Caption::new(say!(r"Start with the subgroup $\{1\}$."), reason.then(hint.unwrap_or_default()));
        };
        let Some(&root) = chain.roots.get(step) else {
            let is_cut = self.cycles.concat().len() as u64 * chain.group.order() < units;
            let action = say!(
                "No square root is left, and the subgroup has only {order} of the {units} unit."
                    | "No square root is left, and the subgroup has only {order} of the {units} units.",
                units = grouped(units),
                order = grouped(chain.group.order())
            );
            let reason = say!("Squaring leads the others into cycles that never reach $1$.")
                .then(if is_cut { say!("Only some of them are drawn.") } else { Prose::default() })
                .then(say!(
                    "So the cosums cannot all be split in twos, and lines and circles cannot construct the {n}-gon.",
                    n = chain.n()
                ));
            return Caption::new(action, reason);
        };
        let outcome = match frame == chain.steps() && !self.is_stuck() {
            true => {
                say!(
                    "That is every unit, each with an arrow to its square. Read backward, each doubling splits a coset in two, and is one quadratic equation."
                )
            }
            false => say!("It is now {subgroup}.", subgroup = chain.set_tex(frame, 1, 8)),
        };
        Caption::new(
            say!(
                "Take $#letter = #root$, a square root of $#square$.",
                letter = letter(step),
                square = chain.group.units.times(root, root),
                root
            ),
            say!(
                "Multiplying by it doubles the subgroup, to {count} member."
                    | "Multiplying by it doubles the subgroup, to {count} members.",
                count = grouped(1u64 << frame)
            )
            .then(outcome),
        )
    }

    fn natural_size(&self, width: f64) -> Size {
        Size::new(width, 0.6 * width)
    }

    fn camera(&self, moment: Moment, size: Size) -> Camera {
        let [before, now] =
            [moment.frame.saturating_sub(1), moment.frame].map(|frame| Camera::fit(self.shot(frame), size));
        before.toward(&now, phase(moment.progress, 0.0, 0.45))
    }

    fn draw(&self, moment: Moment, camera: &Camera, language: &Language) -> DisplayList {
        self.picture(moment, camera, language)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::canvas::Item;

    #[test]
    fn each_frame_shows_the_square_root_that_its_caption_names() {
        for n in [17, 60, 97, 257, 65537, 4_294_967_295] {
            let roots = Roots::new(Chain::new(n, &[]).unwrap());
            for size in [Size::new(1200.0, 500.0), Size::new(340.0, 300.0)] {
                for (step, root) in roots.chain.roots.iter().enumerate() {
                    let items = roots.still(step + 1, size, &Language::ENGLISH).items;
                    for wanted in [root.to_string(), letter(step).text()] {
                        let shows = |item: &Item| matches!(item, Item::Text(text) if text.tex.text() == wanted && size.to_rect().contains(text.at));
                        assert!(items.iter().any(shows), "{n}: {wanted}");
                    }
                }
            }
        }
    }
}
