//! A chapter that splits a sum in two, for any polygon but the pentagon. The first of a polygon says what is new.

use super::arithmetic::Tally;
use super::pictures::{Dealing, Halves, Halving, Table, TreePicture, Walks};
use super::split::Split;
use super::{Card, outline};
use crate::number::Factors;
use crate::solve::tower::Period;
use crate::typeset::{Glossary, Prose, Tex, grouped, listed, say, tex};

/// The reader can choose halves of her own for up to so many sides.
const MOST_SIDES_TO_TRY: u64 = 17;

impl Split<'_> {
    /// Of the parts' sums.
    pub fn names(&self) -> Vec<Tex> {
        self.fork.roots.iter().map(|&root| self.fork.periods.tex(root)).collect()
    }

    pub fn table(&self, tally: Tally) -> Table {
        Table {
            ring: self.ring,
            tally,
            hues: self.fork.roots.iter().map(|&root| self.fork.periods.hue(root)).collect(),
        }
    }

    pub fn tree_picture(&self) -> TreePicture {
        let tree = self.tree();
        TreePicture {
            ring: self.ring,
            parts: tree.nodes_of(&self.fork).unwrap_or_default(),
            tree,
            chapter: self.chapter,
        }
    }
}

pub fn ideas(split: &Split) -> Vec<Card> {
    if !split.is_first_of_its_polygon() {
        return vec![later_halves(split), table(split)];
    }
    let mut cards = plan(split);
    if split.fork.periods.is_cyclic() {
        cards.extend((split.ring.sides <= MOST_SIDES_TO_TRY).then(|| own_halves(split)));
        cards.push(dealing(split));
    }
    cards.extend([walks(split), table(split)]);
    cards
}

/// What comes before a polygon's first equation.
pub fn plan(split: &Split) -> Vec<Card> {
    let pairs = Factors::of(split.ring.sides).totient() / 2;
    let divisors: Vec<u64> =
        Factors::of(pairs).powers().iter().flat_map(|&(prime, times)| vec![prime; times as usize]).collect();
    let count = match Factors::of(split.ring.sides).is_prime() {
        true => say!(
            "Here there are {count} mirror pair, and we know their total."
                | "Here there are {count} mirror pairs, and we know their total.",
            count = grouped(pairs)
        ),
        false => say!(
            "The vertices whose numbers share no factor with $#sides$ make {count} mirror pair."
                | "The vertices whose numbers share no factor with $#sides$ make {count} mirror pairs.",
            count = grouped(pairs),
            sides = split.ring.sides
        ),
    };
    let halving = say!("A quadratic equation splits a known sum into two halves, if we know their product.");
    let (heading, ending) = match pairs.is_power_of_two() {
        true => (
            say!("Halve until one pair is left"),
            say!(
                "After {count} halving, one pair is left." | "After {count} halvings, one pair is left.",
                count = divisors.len()
            ),
        ),
        false => (
            say!("Halving is not enough"),
            match [3, 5].map(|parts| pairs.is_multiple_of(parts)) {
                [true, true] => say!("But to reach one pair, we must split in three and in five."),
                [_, true] => say!("But to get down to one pair, we must split in five."),
                _ => say!("But to get down to one pair, we must also split in three."),
            },
        ),
    };
    let card = Card::new(heading, Halving::new(pairs, &divisors), count.then(halving).then(ending));
    split.is_first().then(|| outline::recap(split.ring)).into_iter().chain([card]).collect()
}

fn own_halves(split: &Split) -> Card {
    let words = say!(
        "Multiply every arrow of one half by every arrow of the other, by adding their angles. We know the total if each vertex turns up equally often. Press the rings to find such halves."
    );
    Card::new(say!("Choose your own halves"), Halves::new(split.ring), words)
}

pub fn dealing(split: &Split) -> Card {
    let Split { ring, ref fork, .. } = *split;
    let multiplier = fork.periods.generator;
    let rows = fork.roots.iter().map(|&root| (fork.periods.hue(root), fork.periods.members(root))).collect();
    let words = say!(
        "Start at {next}, and keep multiplying the number of steps by $#multiplier$, dropping whole turns of $#sides$. This visits every vertex but {first}. Deal them out in turn. Each row, called a {coset}, is one part.",
        next = ring.name(1),
        sides = ring.sides,
        first = ring.name(0),
        coset = Glossary::Coset,
        multiplier
    );
    Card::new(say!("An order that always works"), Dealing { ring, multiplier, rows }, words)
}

pub fn walks(split: &Split) -> Card {
    let names = split.names();
    let parts = match split.fork.periods.is_cyclic() {
        true => say!("Add the arrows of each part tip to tail."),
        false => say!("The chosen chain shares the arrows into two parts. Add each tip to tail."),
    };
    let words = say!(
        "A part is made of mirror pairs, so it ends on the axis. Call these numbers, or {periods}, {names}. We know their sum: $#parts = #sum$.",
        periods = Glossary::Periods,
        parts = Tex::join(names.clone(), " + "),
        names = listed(&names),
        sum = split.fork.sum_tex()
    );
    Card::new(say!("Each part is a number"), Walks::new(split.ring, &split.fork), parts.then(words))
}

/// The sum that a later chapter starts from.
pub fn known_sum(split: &Split) -> Prose {
    let fork = &split.fork;
    let count = grouped(fork.roots.len() * fork.members(0).len());
    match fork.sum.level {
        0 => say!(
            "Another {count} arrow, whose numbers share a factor with $#sides$, add up to {sum}."
                | "Another {count} arrows, whose numbers share a factor with $#sides$, add up to {sum}.",
            count,
            sides = split.ring.sides,
            sum = fork.sum_tex()
        ),
        _ => say!(
            "We have found {sum}, which is the sum of {count} arrow."
                | "We have found {sum}, which is the sum of {count} arrows.",
            count,
            sum = fork.sum_tex()
        ),
    }
}

fn later_halves(split: &Split) -> Card {
    let names = listed(split.names());
    let halves = match split.fork.periods.is_cyclic() {
        true => say!("Deal them out again, in the same order. The two halves add up to new periods, {names}.", names),
        false => say!("The chain shares them into two halves, which add up to new periods, {names}.", names),
    };
    Card::new(say!("Halve again"), split.tree_picture(), known_sum(split).then(halves))
}

fn table(split: &Split) -> Card {
    let fork = &split.fork;
    let tally = split.tally();
    let [first, second] = [0, 1].map(|part| fork.periods.tex(fork.roots[part]));
    let gathered = tally.total_tex();
    let given = fork.quadratic.map(|quadratic| fork.periods.combination_tex(quadratic, &[]));
    let total = match (gathered, given) {
        (Some(gathered), Some(given))
            if gathered != given && gathered.text().chars().count() < 40 && !gathered.source().contains("cdots") =>
        {
            tex!("#gathered = #given", gathered, given)
        }
        (gathered, given) => given.or(gathered).unwrap_or_default(),
    };
    let (heading, words) = if tally.tables.len() > 1 {
        (
            say!("Square each half"),
            say!(
                "Here the squares are simpler than the product, and serve as well. Their cells gather into sums that we know: $#first^2 + #second^2 = #total$.",
                first,
                second,
                total
            ),
        )
    } else if fork.sum == Period::ALL && fork.periods.is_cyclic() {
        let words = say!(
            r"Multiplying by $#multiplier$ only swaps the halves, so their table favours no vertex. Each turns up {count} time, and each full set adds up to $-1$. So $#first \times #second = #total$."
                | r"Multiplying by $#multiplier$ only swaps the halves, so their table favours no vertex. Each turns up {count} times, and each full set adds up to $-1$. So $#first \times #second = #total$.",
            count = grouped(tally.gathered[0].times),
            multiplier = fork.periods.generator,
            first,
            second,
            total
        );
        (say!("The table comes out even"), words)
    } else {
        (
            say!("Their product is known too"),
            say!(
                r"Multiply every arrow of one half by every arrow of the other. The cells gather into whole sums that we know already. So $#first \times #second = #total$.",
                first,
                second,
                total
            ),
        )
    };
    Card::new(heading, split.table(tally), words)
}

pub fn aim(split: &Split) -> Card {
    let Split { film, chapter, ref fork, .. } = *split;
    let names = listed(split.names());
    let equation = match fork.quadratic.filter(|quadratic| quadratic.terms.len() <= 2) {
        Some(quadratic) => say!(
            "The periods {names} are the {roots} of {equation}.",
            equation = fork.periods.equation_tex(quadratic),
            names,
            roots = Glossary::Roots
        ),
        None => say!(
            "The periods {names} are the {roots} of a quadratic equation that we know.",
            names,
            roots = Glossary::Roots
        ),
    };
    let picture = Walks::new(split.ring, fork).with_goal(film, chapter, fork);
    if film.construction.quadratic(chapter).is_none() {
        return Card::new(say!("Richmond’s shortcut"), picture, equation.then(richmond(split)));
    }
    let circle = say!("The moves find the dashed circle, which crosses the axis at both.");
    Card::new(say!("The goal: this circle"), picture, equation.then(circle))
}

/// What the key points of Richmond's figure have to do with the two sums.
fn richmond(split: &Split) -> Prose {
    let fork = &split.fork;
    // Translators: these statements are listed within a sentence, as in “… solves it: F lies at a quarter of …”.
    let ties = listed(fork.ties.iter().filter_map(|tie| {
        let point = split.film.construction.name(tie.point)?.hued(fork.periods.hue(tie.period));
        let root = fork.periods.tex(tie.period);
        match tie.halvings {
            1 => Some(say!("{point} lies at half of {root}", point, root)),
            2 => Some(say!("{point} lies at a quarter of {root}", point, root)),
            _ => None,
        }
    }));
    match (fork.sum.level, fork.sum.index) {
        (0, _) => say!(
            "Richmond solves it by halving an angle, a quarter of the way up the radius. The bisector meets the axis at an eighth of {first}.",
            first = split.names()[0]
        ),
        (1, 1) => say!("Halving Richmond’s angle a second time solves it: {ties}.", ties),
        (1, _) => say!("Turning on by half a right angle solves it: {ties}.", ties),
        _ => say!("Two circles solve it: {ties}. So two vertices stand straight above these points.", ties),
    }
}
