//! A chain of subgroups of the units modulo 2n, each twice the last (Taylor, section 2.1).
//!
//! It starts from {1}, and each step adds a square root of something already there: her α, β, γ and so on. The
//! subgroup after `steps` of them has 2^steps members. Her level 0 is the whole group, so levels count the other way.

use super::{Modulus, Subgroup, TwoGroup};
use crate::error::{Error, Result};
use crate::typeset::{Tex, ToTex, listed, say, tex};

/// Subgroups of up to this many members are searched for the least square root to offer.
const MOST_SEARCHED: u64 = 1 << 9;

#[derive(Clone, Debug)]
pub struct Chain {
    n: u64,
    /// Modulo 2n, unless the chain has been renumbered.
    pub group: TwoGroup,
    pub roots: Vec<u64>,
    /// From {1} to the whole group.
    pub subgroups: Vec<Subgroup>,
}

/// The name of a step's square root, in TeX.
pub fn letter(step: usize) -> Tex {
    let greek = [r"\alpha", r"\beta", r"\gamma", r"\delta"];
    greek.get(step).map_or_else(|| tex!("g_{#number}", number = step + 1), |&letter| letter.into())
}

impl Chain {
    /// Checks the `chosen` square roots, and completes them: with −1 if none is chosen, and then with small ones.
    /// Where n is not constructible, the chain ends short of all the units.
    pub fn new(n: u64, chosen: &[i64]) -> Result<Self> {
        let mut chain = Self::start(n, 2 * n);
        for &root in if chosen.is_empty() && n > 1 { &[-1] } else { chosen } {
            chain.push(chain.checked(root)?);
        }
        while let Some(&root) = chain.choices(chain.steps()).first() {
            chain.push(root);
        }
        Ok(chain)
    }

    fn start(n: u64, modulus: u64) -> Self {
        let group = TwoGroup::new(modulus);
        Self { n, subgroups: vec![Subgroup::trivial(&group.cycles)], roots: Vec::new(), group }
    }

    fn push(&mut self, root: u64) {
        self.subgroups.push(self.subgroups[self.steps()].with(&self.group.element(root)));
        self.roots.push(root);
    }

    fn checked(&self, root: i64) -> Result<u64> {
        let (modulus, step, group) = (self.group.modulus(), self.steps(), &self.group);
        let unit = root.rem_euclid(modulus as i64) as u64;
        let square = group.units.times(unit, unit);
        let holds = |u| group.units.power(u, group.order()) == 1 && self.subgroups[step].contains(&group.element(u));
        let choice = format!("{} = {root}", letter(step).text());
        let subgroup = || self.set_tex(step, 1, 8).text();
        let fault = match num_integer::gcd(unit, modulus) {
            _ if self.subgroups[step].index() == 1 => say!(
                "The chain cannot take {choice}: the chain is complete after {step} step."
                    | "The chain cannot take {choice}: the chain is complete after {step} steps.",
                step,
                choice
            ),
            common @ 2.. => say!(
                "The chain cannot take {choice}: it shares the factor {common} with 2n = {modulus}, so it is not a unit.",
                choice,
                common,
                modulus
            ),
            _ if holds(unit) => say!(
                "The chain cannot take {choice}: it is already in the subgroup {subgroup}.",
                subgroup = subgroup(),
                choice
            ),
            _ if !holds(square) => say!(
                "The chain cannot take {choice}: its square is {square} modulo {modulus}, which is not in the subgroup {subgroup}.",
                subgroup = subgroup(),
                choice,
                square,
                modulus
            ),
            _ => return Ok(unit),
        };
        let choices = listed(self.choices(step).iter().take(8));
        Err(Error::bad_input(if choices.is_empty() {
            fault
        } else {
            fault.then(say!("Valid choices include {choices}.", choices))
        }))
    }

    pub fn n(&self) -> u64 {
        self.n
    }

    /// Whether the units are modulo 2n.
    pub fn is_taylors(&self) -> bool {
        self.group.modulus() == 2 * self.n
    }

    pub fn steps(&self) -> usize {
        self.roots.len()
    }

    /// Then every cosum of two or more terms is real.
    pub fn starts_with_minus_one(&self) -> bool {
        self.roots.first() == Some(&(self.group.modulus() - 1))
    }

    /// How many different residues the subgroup after `steps` has modulo a divisor of 2n.
    pub fn order_modulo(&self, steps: usize, divisor: u64) -> u64 {
        let group = TwoGroup::new(divisor);
        let image = self.roots[..steps]
            .iter()
            .fold(Subgroup::trivial(&group.cycles), |image, root| image.with(&group.element(root % divisor)));
        group.order() / image.index()
    }

    /// The chain that this one makes for a divisor `s` of n, without the steps that add nothing there.
    pub fn modulo(&self, s: u64) -> Self {
        self.reduced(s, 2 * s)
    }

    /// The same chain in either numbering. For an even n, one step adds nothing modulo n.
    pub fn numbered(&self, modulus: Modulus) -> Self {
        if modulus == Modulus::N { self.reduced(self.n, self.n) } else { self.clone() }
    }

    fn reduced(&self, n: u64, modulus: u64) -> Self {
        let mut chain = Self::start(n, modulus);
        for root in self.roots.iter().map(|root| root % modulus) {
            if !chain.subgroups[chain.steps()].contains(&chain.group.element(root)) {
                chain.push(root);
            }
        }
        chain
    }

    /// The square roots of a chain that passes through a subgroup, and keeps to this chain's own where it can.
    #[cfg(feature = "web")]
    pub fn through(&self, target: &Subgroup) -> Vec<u64> {
        let mut chain = Self::start(self.n, self.group.modulus());
        while chain.steps() < self.steps() {
            let (reached, element) = (&chain.subgroups[chain.steps()], |root: u64| self.group.element(root));
            let is_next = |&root: &u64| {
                !reached.contains(&element(root))
                    && reached.contains(&element(self.group.units.times(root, root)))
                    && (target.is_within(reached) || target.contains(&element(root)))
            };
            let own = [self.group.modulus() - 1].into_iter().chain(self.roots.iter().copied()).find(is_next);
            let root = own.or_else(|| chain.choices(chain.steps()).into_iter().find(is_next));
            chain.push(root.expect("a subgroup of a 2-group is reached by doublings"));
        }
        chain.roots
    }

    /// Square roots modulo 2n that give these ones modulo n. They are this chain's own where they can be.
    #[cfg(feature = "web")]
    pub fn lifted(&self, roots: &[u64]) -> Vec<u64> {
        let (n, mut chain) = (self.n, Self::start(self.n, 2 * self.n));
        for &root in roots {
            let lifts = [2 * n - 1].into_iter().chain(self.roots.iter().copied()).chain([root, root + n]);
            let lift = lifts.filter(|lift| lift % n == root).find(|lift| lift % 2 == 1).unwrap_or(root);
            // For an even n, the square may be out by the factor n + 1, which is 1 modulo n.
            if chain.checked(lift as i64).is_err() {
                chain.push(n + 1);
            }
            chain.push(lift);
        }
        chain.roots
    }

    /// A square root for each subgroup that could follow the one after `steps`, in order.
    pub fn choices(&self, steps: usize) -> Vec<u64> {
        let searched = if 1 << steps <= MOST_SEARCHED { steps } else { 1 };
        let least = |root: &Vec<u64>| self.members(searched, self.group.unit(root)).into_iter().min();
        let mut choices: Vec<u64> = self.subgroups[steps].new_square_roots().iter().filter_map(least).collect();
        choices.sort();
        choices
    }

    /// The coset of `unit` under the subgroup after `steps`, in her order: 1, α, β, αβ, … times the unit.
    pub fn members(&self, steps: usize, unit: u64) -> Vec<u64> {
        let mut members = vec![unit];
        for &root in &self.roots[..steps] {
            for i in 0..members.len() {
                members.push(self.group.units.times(members[i], root));
            }
        }
        members
    }

    /// A member of coset number `place` under the subgroup after `steps`. Cosets 2j and 2j + 1 make up coset j of
    /// the next subgroup.
    pub fn leader(&self, steps: usize, place: u64) -> u64 {
        let chosen = self.roots[steps..].iter().enumerate().filter(|(bit, _)| place >> bit & 1 == 1);
        chosen.fold(1, |product, (_, &root)| self.group.units.times(product, root))
    }

    /// The inverse of `leader`, for any member.
    #[cfg(any(test, feature = "web"))]
    pub fn place(&self, steps: usize, unit: u64) -> u64 {
        let mut rest = self.group.element(unit);
        (steps..self.steps()).rev().fold(0, |place, step| {
            let outside = !self.subgroups[step].contains(&rest);
            if outside {
                rest.iter_mut()
                    .zip(self.group.element(self.roots[step]))
                    .for_each(|(entry, part)| *entry = entry.wrapping_sub(part));
            }
            2 * place + u64::from(outside)
        })
    }

    #[cfg(feature = "web")]
    pub fn coset(&self, steps: usize, unit: u64) -> super::Coset {
        self.subgroups[steps].coset(&self.group.element(unit))
    }

    /// The first `most` members of a coset, which must be a power of two, and whether there are more.
    pub fn first_members(&self, steps: usize, unit: u64, most: usize) -> (Vec<u64>, bool) {
        let shown = steps.min(most.ilog2() as usize);
        (self.members(shown, unit), shown < steps)
    }

    pub fn set_tex(&self, steps: usize, unit: u64, most: usize) -> Tex {
        let (members, more) = self.first_members(steps, unit, most);
        let members = Tex::join(members.iter().map(u64::to_tex).chain(more.then(|| tex!(r"\ldots"))), ", ");
        tex!(r"\{#members\}", members)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn follows_the_papers_example_modulo_thirty() {
        let chain = Chain::new(15, &[29, 19, 13]).unwrap();
        assert_eq!(chain.members(3, 1), [1, 29, 19, 11, 13, 17, 7, 23]);
        assert_eq!([1, 11, 17, 23].map(|unit| chain.place(1, unit)), [0, 1, 2, 3]);
    }

    #[test]
    fn a_partial_chain_is_completed_and_the_default_starts_with_minus_one() {
        assert_eq!(Chain::new(17, &[]).unwrap().roots, [33, 13, 9, 3]);
        assert_eq!(Chain::new(8, &[9, 3]).unwrap().roots, [9, 3, 5]);
        assert_eq!([1, 2, 4_294_967_295, 1 << 40].map(|n| Chain::new(n, &[]).unwrap().steps()), [0, 1, 31, 40]);
    }

    #[test]
    #[cfg(feature = "web")]
    fn a_chain_can_be_led_through_any_subgroup_in_either_numbering() {
        for (n, modulus) in
            [8, 15, 20, 34, 48, 60, 85].into_iter().flat_map(|n| [(n, Modulus::N), (n, Modulus::TwiceN)])
        {
            let chain = Chain::new(n, &[]).unwrap();
            let numbered = chain.numbered(modulus);
            for target in crate::group::Lattice::of(&numbered, numbered.steps(), &[], 1000).rows.concat() {
                let roots = numbered.through(&target);
                let roots = if modulus == Modulus::N { chain.lifted(&roots) } else { roots };
                let chosen = Chain::new(n, &roots.iter().map(|&root| root as i64).collect::<Vec<_>>()).unwrap();
                assert!(chosen.numbered(modulus).subgroups.contains(&target), "{n}: {roots:?}");
                assert!(
                    chosen.starts_with_minus_one()
                        || !target.contains(&numbered.group.units.minus_one())
                            && target.index() < numbered.group.order()
                );
            }
        }
    }

    #[test]
    fn an_invalid_chain_is_refused_with_its_reason() {
        let cases: [(&[i64], &str); 4] = [
            (&[3], "α = 3: it shares the factor 3"),
            (&[7], "square is 19 modulo 30, which is not in the subgroup {1}. Valid choices include 11, 19 and 29"),
            (&[-1, 29], "β = 29: it is already in the subgroup {1, 29}"),
            (&[29, 19, 7, 11], "complete after 3 steps"),
        ];
        for (chosen, reason) in cases {
            let message = Chain::new(15, chosen).unwrap_err().to_string();
            assert!(message.contains(reason), "{message}");
        }
    }
}
