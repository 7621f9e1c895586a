//! The words for a chapter that splits a sum in two.

use std::rc::Rc;

use super::{Explanation, Part, PartKind, thirds};
use crate::geometry::Fork;
use crate::scene::Film;
use crate::scene::why::{Chords, Table, TreePicture, Walks};
use crate::solve::tower::Period;
use crate::typeset::{Prose, Tex, ToTex, grouped, hued, listed, say, tex};
use crate::why::{Tally, Tree};

struct Words<'a> {
    film: &'a Rc<Film>,
    /// The construction's, which does not count the givens.
    chapter: usize,
    fork: &'a Fork<'a>,
    tally: &'a Rc<Tally>,
    /// The two roots' names in TeX, in their colours.
    names: [Tex; 2],
}

pub fn explain(film: &Rc<Film>, chapter: usize, fork: &Fork, tally: Rc<Tally>, tree: Rc<Tree>) -> Explanation {
    let names = [0, 1].map(|part| hued(part, &fork.periods.tex(fork.roots[part])));
    let words = Words { film, chapter, fork, tally: &tally, names };
    let start = film.chapter_start(chapter as u32);
    let paragraphs = vec![if tree.has_thirds() { how_parts_are_chosen(&tree) } else { how_halves_are_chosen(&tree) }];
    let heading = if tree.has_thirds() {
        say!("Each fork of this tree is one equation")
    } else {
        say!("Each fork of this tree is one quadratic")
    };
    let tree = TreePicture { film: film.clone(), parts: tree.nodes_of(fork).unwrap_or_default(), tree, start };
    let tree = Part::new(PartKind::Tree, heading, tree, paragraphs).wide();
    if let Some(cubic) = fork.cubic {
        return thirds::explain(film, chapter, fork, cubic, tally.clone(), tree);
    }
    let mut parts = [Some(words.walks()), Some(words.table(start)), Some(tree), words.circle()];
    // With only one fork, the tree has less to say than the circle.
    if fork.periods.quadratics.len() + fork.periods.cubics.len() == 1 {
        parts.swap(2, 3);
    }
    let title = match fork.quadratic {
        Some(quadratic) if quadratic.terms.len() <= 2 => {
            say!("Where {equation} comes from", equation = fork.periods.equation_tex(quadratic))
        }
        _ => say!("Splitting {sum} in two", sum = fork.sum_tex()),
    };
    Explanation { title, parts: parts.into_iter().flatten().collect(), tally: Some(tally.clone()) }
}

/// The whole tree, once the construction is done.
pub fn summary(film: &Rc<Film>, tree: Rc<Tree>, start: usize) -> Part {
    let (heading, splits) = match tree.has_thirds() {
        true => (
            say!("So split the sum until one pair is left"),
            say!(
                "A quadratic equation splits a box in two, and a cubic, which takes the marked ruler, splits it in three."
            ),
        ),
        false => (
            say!("So halve the sum until one pair is left"),
            say!("Each box splits into two smaller sums, which one quadratic equation finds."),
        ),
    };
    let paragraphs = vec![
        say!(
            "The top box adds up {count} arrow of the {sides}-gon, and its sum is known."
                | "The top box adds up {count} arrows of the {sides}-gon, and its sum is known.",
            count = grouped(tree.size(0)),
            sides = tree.modulus
        )
        .then(splits)
        .then(say!("Press Play to follow it from the start, or choose a box.")),
    ];
    let picture = TreePicture { film: film.clone(), tree, parts: Vec::new(), start };
    Part::new(PartKind::Tree, heading, picture, paragraphs).wide()
}

/// The first few powers of the tree's generator, in TeX.
fn powers(tree: &Tree) -> Tex {
    let (p, next) = (tree.modulus, |power: &u64| Some(tree.generator * power % tree.modulus));
    let powers = std::iter::successors(Some(1), next).take((p as usize - 1).min(6)).map(|power| power.to_tex());
    Tex::join(powers.chain((p > 7).then(|| tex!(r"\ldots"))), ", ")
}

fn how_parts_are_chosen(tree: &Tree) -> Prose {
    say!(
        "Why these parts? Multiply by $#g$ again and again, dropping whole turns of $#p$: the list {powers} visits every vertex but $0$. Each box deals its vertices out to its parts in that order. Multiplying can then pass the parts round, which leaves their equation alone, so it is made of whole boxes. The box {name} is $u$ rows below the top, and holds $#g^v$. Pale boxes are not needed.",
        g = tree.generator,
        p = tree.modulus,
        powers = powers(tree),
        name = tree.general_name()
    )
}

fn how_halves_are_chosen(tree: &Tree) -> Prose {
    let p = tree.modulus;
    let pale = if tree.rows() > 2 { say!("Pale boxes are not needed.") } else { Prose::default() };
    if !tree.is_cyclic() {
        return say!("The chosen chain sets the halves. Multiplying the vertex numbers by its next unit only swaps two halves, so it leaves their product alone, and that product is made of whole boxes. Vertices that share a factor with $#p$ have trees of their own, and a name counts the steps of the chain.", p).then(pale);
    }
    let names = match tree.rows() {
        ..=2 => say!(
            "In a name, the first index is the row, and the second says how often $1$ is tripled to get into the box."
        ),
        _ => say!("The box {name} is $u$ rows below the top, and holds $3^v$.", name = tree.general_name()),
    };
    let why = say!(
        "Why these halves? Triple again and again, dropping whole turns of $#p$: the list {powers} visits every vertex but $0$. Each half takes every other one of its box in that order. So tripling can swap two halves, which leaves their product alone, and that is why it is made of whole boxes.",
        powers = powers(tree),
        p
    );
    why.then(names).then(pale)
}

impl Words<'_> {
    /// Whether this is the first equation of its prime, which the reader may be meeting with no warning.
    fn is_first(&self) -> bool {
        self.chapter.checked_sub(1).is_none_or(|before| self.film.construction.fork(before).is_none())
    }

    fn walks(&self) -> Part {
        let (fork, n, [first, second]) = (self.fork, self.film.construction.n(), &self.names);
        let (sides, count) = (fork.periods.modulus, grouped(2 * self.tally.halves[0].len()));
        let whose = (sides != n).then(|| say!("As $#sides$ is a factor of $#n$, we need the {sides}-gon.", sides, n));
        let sum = fork.sum_tex();
        let known = match fork.sum {
            Period::ALL if fork.periods.is_cyclic() => {
                whose.unwrap_or_default().then(say!("Arrows $1$ to $#last$ add up to $-1$.", last = sides - 1))
            }
            Period { level: 0, .. } => say!(
                "These {count} arrows are all those whose greatest common factor with $#sides$ is $#factor$. Such a set always adds up to $-1$, $0$ or $1$, and here it is {sum}."
                    | "These {count} arrows are all those whose greatest common factor with $#sides$ is $#factor$. Such a set always adds up to $-1$, $0$ or $1$, and here it is {sum}.",
                count,
                factor = num_integer::gcd(self.tally.halves[0][0], sides),
                sides,
                sum
            ),
            _ => say!(
                "These {count} arrows of the {sides}-gon add up to {sum}, which is known."
                    | "These {count} arrows of the {sides}-gon add up to {sum}, which is known.",
                count,
                sides,
                sum
            ),
        };
        let picture = Walks::new(self.film, self.chapter, fork);
        let halves = if self.is_first() {
            let sharing = say!(
                "Share them into two halves. Each half holds its own mirror images, so its walk ends on the axis, at a number."
            );
            sharing.then(match fork.periods.letter {
                0 => say!("Call these two numbers {first} and {second}, read “eta”.", first, second),
                _ => say!("Call these two numbers {first} and {second}.", first, second),
            })
        } else {
            say!("Its two halves walk to {first} and {second}.", first, second)
        };
        let circle = (self.is_first() && picture.has_circle()).then(|| say!("One circle will find both."));
        let sampled = picture.is_sampled().then(|| say!("Only some of the vertices are marked."));
        let paragraphs = [Some([known, halves].into_iter().chain(circle).chain(sampled).collect()), self.classical()];
        Part::new(
            PartKind::TwoWalks,
            say!("Add each half tip to tail"),
            picture,
            paragraphs.into_iter().flatten().collect(),
        )
    }

    /// What a classical figure's key points have to do with the two sums.
    fn classical(&self) -> Option<Prose> {
        let (construction, fork, [first, second]) = (&self.film.construction, self.fork, &self.names);
        if construction.quadratic(self.chapter).is_some() {
            return None;
        }
        // Translators: these statements are listed within a sentence, as in “Richmond’s point F lies at …”.
        let ties = listed(fork.ties.iter().filter_map(|tie| {
            let point = construction.name(tie.point)?;
            let root = &self.names[fork.part(tie)];
            match tie.halvings {
                0 => Some(say!("{point} lies at {root}", point, root)),
                1 => Some(say!("{point} lies at half of {root}", point, root)),
                2 => Some(say!("{point} lies at a quarter of {root}", point, root)),
                _ => None,
            }
        }));
        Some(match (fork.periods.modulus, fork.sum.level, fork.sum.index) {
            (5, ..) => say!("Ptolemy’s point {ties}. His circle about $M$ is the one that solves the equation.", ties),
            (_, 0, _) => say!(
                r"Richmond does not mark these two. He puts $J$ a quarter of the way up, so that $JP_0 = \frac{\sqrt{17}}{4}$ is a quarter of the gap between them. Halving the angle at $J$ then solves the equation: the bisector meets the axis at an eighth of {first}.",
                first
            ),
            (_, 1, 1) => say!("Halving Richmond’s angle a second time solves this equation: {ties}.", ties),
            (_, 1, _) => say!("Turning on by half a right angle solves this one: Richmond’s point {ties}.", ties),
            _ => say!(
                "Richmond’s points are the two roots at half scale: {ties}. As {first} and {second} are twice the cosines of vertices $3$ and $5$, those vertices stand straight above the points.",
                ties,
                first,
                second
            ),
        })
    }

    fn table(&self, start: usize) -> Part {
        let (fork, tally, [first, second]) = (self.fork, self.tally, &self.names);
        let (periods, cells) = (fork.periods, grouped(tally.cells()));
        let given = fork.quadratic.map(|quadratic| periods.combination_tex(quadratic, &[]));
        let gathered = tally.total_tex();
        let total = match (&gathered, &given) {
            (Some(gathered), Some(given)) if gathered != given && !gathered.source().contains("cdots") => {
                tex!("#gathered = #given", gathered, given)
            }
            _ => given.or(gathered.clone()).unwrap_or_default(),
        };
        let gathering = match &tally.gathered[..] {
            [all] if all.size == periods.modulus - 1 => {
                let last = all.size;
                match all.times {
                    1 => {
                        say!("Every vertex from $1$ to $#last$ turns up once, and each full set adds up to $-1$.", last)
                    }
                    count => say!(
                        "Every vertex from $1$ to $#last$ turns up {count} time, and each full set adds up to $-1$."
                            | "Every vertex from $1$ to $#last$ turns up {count} times, and each full set adds up to $-1$.",
                        count = grouped(count),
                        last
                    ),
                }
            }
            _ if gathered.is_some() => {
                let merges = fork
                    .quadratic
                    .is_some_and(|it| it.terms.len() + usize::from(it.constant != 0) < tally.gathered.len());
                let merged = (merges && periods.is_cyclic()).then(|| say!("Two halves of one box add up to that box."));
                say!(
                    "The {cells} cell gathers into sums that are already known."
                        | "The {cells} cells gather into sums that are already known.",
                    cells
                )
                .then(merged.unwrap_or_default())
            }
            _ => say!(
                "The {cells} cell gathers into whole cosets." | "The {cells} cells gather into whole cosets.",
                cells
            ),
        };
        let (sum, modulus) = (fork.sum_tex(), periods.modulus);
        let (heading, paragraphs) = if tally.tables.len() > 1 {
            let equation = tex!("x^2 + (#sum - x)^2 = q", sum);
            (
                say!("Square each half"),
                [
                    say!("Here squares need fewer known sums than the product would. Vertex numbers add, modulo $#modulus$.", modulus).then(gathering),
                    say!("So the squares add up to $q = #total$. If one half is $x$, the other is $#sum - x$, and {equation}.", total, sum, equation),
                ],
            )
        } else {
            let equation = match fork.quadratic {
                Some(quadratic) if quadratic.terms.len() > 2 => say!("this chapter’s equation"),
                Some(quadratic) => periods.equation_tex(quadratic).into(),
                None => tex!("x^2 - #(sum)x + #total = 0", sum, total).into(),
            };
            (
                say!("Multiply the halves"),
                [
                    say!("Multiply each arrow of one half by each of the other: the turns add up, and $#modulus$ steps are a whole turn.", modulus).then(gathering),
                    say!("So their product is {total}, and their sum is {sum}. As $(x - #first)(x - #second)$ is {expansion}, they are the roots of {equation}.", expansion = tex!("x^2 - (#sum)x + #product", sum = Tex::words(say!("sum")), product = Tex::words(say!("product"))), total, sum, first, second, equation),
                ],
            )
        };
        Part::new(PartKind::Table, heading, Table::new(tally.clone(), start), paragraphs.into())
    }

    /// Why the Carlyle circle finds the roots, where its picture can be read.
    fn circle(&self) -> Option<Part> {
        let picture = Chords::new(self.film, self.chapter, self.fork).filter(Chords::is_legible)?;
        let [near, far] = picture
            .heights
            .each_ref()
            .map(|height| if height.source().starts_with('-') { tex!("(#height)", height) } else { height.clone() });
        let named = far.source().contains('p').then(|| say!("Write $p$ for the product above."));
        let paragraphs = vec![
            say!("The circle’s centre is as far along as the midpoint of its two crossings of the axis. Putting it at half of {sum} makes them add up to {sum}.", sum = self.fork.sum_tex()).then(named.unwrap_or_default()),
            say!(r"The two marked angles both stand on the dotted chord, so they are equal, and the shaded triangles have the same shape. Their sides are in proportion, so the crossings multiply to $#near \cdot #far$, as the two heights do. That product is called the power of the point $O$.", near, far),
        ];
        Some(Part::new(PartKind::Chords, say!("Why one circle finds both roots"), picture, paragraphs).wide())
    }
}
