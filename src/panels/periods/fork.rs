//! The words for a chapter that splits a sum in two.

use std::rc::Rc;

use super::{Explanation, Part, thirds};
use crate::geometry::Fork;
use crate::scene::Film;
use crate::scene::why::{Chords, Table, TreePicture, Walks};
use crate::solve::tower::Period;
use crate::typeset::{self, counted, grouped, hued};
use crate::why::{Tally, Tree};

struct Words<'a> {
    film: &'a Rc<Film>,
    /// The construction's, which does not count the givens.
    chapter: usize,
    fork: &'a Fork<'a>,
    tally: &'a Rc<Tally>,
    /// The two roots' names in TeX, in their colours.
    names: [String; 2],
}

pub fn explain(film: &Rc<Film>, chapter: usize, fork: &Fork, tally: Rc<Tally>, tree: Rc<Tree>) -> Explanation {
    let names = [0, 1].map(|part| hued(part, &fork.periods.tex(fork.roots[part])));
    let words = Words { film, chapter, fork, tally: &tally, names };
    let start = film.chapter_start(chapter as u32);
    let paragraphs = vec![if tree.has_thirds() { how_parts_are_chosen(&tree) } else { how_halves_are_chosen(&tree) }];
    let heading = if tree.has_thirds() {
        "Each fork of this tree is one equation"
    } else {
        "Each fork of this tree is one quadratic"
    };
    let tree = TreePicture { film: film.clone(), parts: tree.nodes_of(fork).unwrap_or_default(), tree, start };
    let tree = Part::new("The tree of cosets", heading, tree, paragraphs).wide();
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
            format!("Where ${}$ comes from", fork.periods.equation_tex(quadratic))
        }
        _ => format!("Splitting ${}$ in two", fork.sum_tex()),
    };
    Explanation { title, parts: parts.into_iter().flatten().collect(), tally: Some(tally.clone()) }
}

/// The whole tree, once the construction is done.
pub fn summary(film: &Rc<Film>, tree: Rc<Tree>, start: usize) -> Part {
    let (heading, splits) = match tree.has_thirds() {
        true => (
            "So split the sum until one pair is left",
            "A quadratic equation splits a box in two, and a cubic, which takes the marked ruler, splits it in three.",
        ),
        false => (
            "So halve the sum until one pair is left",
            "Each box splits into two smaller sums, which one quadratic equation finds.",
        ),
    };
    let paragraphs = vec![format!(
        "The top box adds up {} arrows of the {}-gon, and its sum is known. {splits} Press Play to follow it from the start, or choose a box.",
        grouped(tree.size(0)),
        tree.modulus
    )];
    let picture = TreePicture { film: film.clone(), tree, parts: Vec::new(), start };
    Part::new("The tree of cosets", heading, picture, paragraphs).wide()
}

/// The first few powers of the tree's generator, in TeX.
fn powers(tree: &Tree) -> String {
    let (p, next) = (tree.modulus, |power: &u64| Some(tree.generator * power % tree.modulus));
    let powers = std::iter::successors(Some(1), next).take((p as usize - 1).min(6)).map(|power| power.to_string());
    powers.chain((p > 7).then(|| r"\ldots".into())).collect::<Vec<_>>().join(", ")
}

fn how_parts_are_chosen(tree: &Tree) -> String {
    let (p, g) = (tree.modulus, tree.generator);
    format!(
        "Why these parts? Multiply by ${g}$ again and again, dropping whole turns of ${p}$: the list ${}$ visits every \
         vertex but $0$. Each box deals its vertices out to its parts in that order. Multiplying can then pass the parts \
         round, which leaves their equation alone, so it is made of whole boxes. The box ${}$ is $u$ rows below the \
         top, and holds ${g}^v$. Pale boxes are not needed.",
        powers(tree),
        tree.general_name()
    )
}

fn how_halves_are_chosen(tree: &Tree) -> String {
    let p = tree.modulus;
    let pale = if tree.rows() > 2 { " Pale boxes are not needed." } else { "" };
    if !tree.is_cyclic() {
        return format!(
            "The chosen chain sets the halves. Multiplying the vertex numbers by its next unit only swaps two halves, so \
             it leaves their product alone, and that product is made of whole boxes. Vertices that share a factor with \
             ${p}$ have trees of their own, and a name counts the steps of the chain.{pale}"
        );
    }
    let names = match tree.rows() {
        ..=2 => {
            " In a name, the first index is the row, and the second says how often $1$ is tripled to get into the box."
                .into()
        }
        _ => format!(" The box ${}$ is $u$ rows below the top, and holds $3^v$.", tree.general_name()),
    };
    format!(
        "Why these halves? Triple again and again, dropping whole turns of ${p}$: the list ${}$ visits every vertex but \
         $0$. Each half takes every other one of its box in that order. So tripling can swap two halves, which leaves \
         their product alone, and that is why it is made of whole boxes.{names}{pale}",
        powers(tree)
    )
}

impl Words<'_> {
    /// Whether this is the first equation of its prime, which the reader may be meeting with no warning.
    fn is_first(&self) -> bool {
        self.chapter.checked_sub(1).is_none_or(|before| self.film.construction.fork(before).is_none())
    }

    fn walks(&self) -> Part {
        let (fork, n, [first, second]) = (self.fork, self.film.construction.n(), &self.names);
        let (sides, count) = (fork.periods.modulus, grouped(2 * self.tally.halves[0].len()));
        let whose = match sides == n {
            true => String::new(),
            false => format!("As ${sides}$ is a factor of ${n}$, we need the {sides}-gon. "),
        };
        let known = match fork.sum {
            Period::ALL if fork.periods.is_cyclic() => format!("{whose}Arrows $1$ to ${}$ add up to $-1$.", sides - 1),
            Period { level: 0, .. } => format!(
                "These {count} arrows are all those whose greatest common factor with ${sides}$ is ${}$. Such a set always \
                 adds up to $-1$, $0$ or $1$, and here it is ${}$.",
                num_integer::gcd(self.tally.halves[0][0], sides),
                fork.sum_tex()
            ),
            _ => format!("These {count} arrows of the {sides}-gon add up to ${}$, which is known.", fork.sum_tex()),
        };
        let picture = Walks::new(self.film, self.chapter, fork);
        let halves = if self.is_first() {
            format!(
                "Share them into two halves. Each half holds its own mirror images, so its walk ends on the axis, at a \
                 number. Call these two numbers ${first}$ and ${second}$, read “eta”."
            )
            .replace(", read “eta”", if fork.periods.letter == 0 { ", read “eta”" } else { "" })
        } else {
            format!("Its two halves walk to ${first}$ and ${second}$.")
        };
        let circle = if self.is_first() && picture.has_circle() { " One circle will find both." } else { "" };
        let sampled = if picture.is_sampled() { " Only some of the vertices are marked." } else { "" };
        let paragraphs = [Some(format!("{known} {halves}{circle}{sampled}")), self.classical()];
        Part::new("The two walks", "Add each half tip to tail", picture, paragraphs.into_iter().flatten().collect())
    }

    /// What a classical figure's key points have to do with the two sums.
    fn classical(&self) -> Option<String> {
        let (construction, fork, [first, second]) = (&self.film.construction, self.fork, &self.names);
        if construction.quadratic(self.chapter).is_some() {
            return None;
        }
        let ties = typeset::listed(fork.ties.iter().filter_map(|tie| {
            let share = ["", "half of ", "a quarter of "].get(usize::from(tie.halvings))?;
            Some(format!("${}$ lies at {share}${}$", construction.name(tie.point)?, self.names[fork.part(tie)]))
        }));
        Some(match (fork.periods.modulus, fork.sum.level, fork.sum.index) {
            (5, ..) => format!("Ptolemy’s point {ties}. His circle about $M$ is the one that solves the equation."),
            (_, 0, _) => format!(
                r"Richmond does not mark these two. He puts $J$ a quarter of the way up, so that $JP_0 = \frac{{\sqrt{{17}}}}{{4}}$ is a quarter of the gap between them. Halving the angle at $J$ then solves the equation: the bisector meets the axis at an eighth of ${first}$."
            ),
            (_, 1, 1) => format!("Halving Richmond’s angle a second time solves this equation: {ties}."),
            (_, 1, _) => format!("Turning on by half a right angle solves this one: Richmond’s point {ties}."),
            _ => format!(
                "Richmond’s points are the two roots at half scale: {ties}. As ${first}$ and ${second}$ are twice the \
                 cosines of vertices $3$ and $5$, those vertices stand straight above the points."
            ),
        })
    }

    fn table(&self, start: usize) -> Part {
        let (fork, tally, [first, second]) = (self.fork, self.tally, &self.names);
        let (periods, cells) = (fork.periods, grouped(tally.cells()));
        let given = fork.quadratic.map(|quadratic| periods.combination_tex(quadratic, &[]));
        let gathered = tally.total_tex();
        let total = match (&gathered, &given) {
            (Some(gathered), Some(given)) if gathered != given && !gathered.contains("cdots") => {
                format!("{gathered} = {given}")
            }
            _ => given.or(gathered.clone()).unwrap_or_default(),
        };
        let gathering = match &tally.gathered[..] {
            [all] if all.size == periods.modulus - 1 => {
                let often = if all.times == 1 { "once".into() } else { counted(all.times, "time") };
                format!("Every vertex from $1$ to ${}$ turns up {often}, and each full set adds up to $-1$.", all.size)
            }
            _ if gathered.is_some() => {
                let merges = fork
                    .quadratic
                    .is_some_and(|it| it.terms.len() + usize::from(it.constant != 0) < tally.gathered.len());
                let merged =
                    if merges && periods.is_cyclic() { " Two halves of one box add up to that box." } else { "" };
                format!("The {cells} cells gather into sums that are already known.{merged}")
            }
            _ => format!("The {cells} cells gather into whole cosets."),
        };
        let (sum, modulus) = (fork.sum_tex(), periods.modulus);
        let (heading, paragraphs) = if tally.tables.len() > 1 {
            let equation = format!("x^2 + ({sum} - x)^2 = q");
            (
                "Square each half",
                [
                    format!(
                        "Here squares need fewer known sums than the product would. Vertex numbers add, modulo ${modulus}$. {gathering}"
                    ),
                    format!(
                        "So the squares add up to $q = {total}$. If one half is $x$, the other is ${sum} - x$, and ${equation}$."
                    ),
                ],
            )
        } else {
            let equation = match fork.quadratic {
                Some(quadratic) if quadratic.terms.len() > 2 => "this chapter’s equation".into(),
                Some(quadratic) => format!("${}$", periods.equation_tex(quadratic)),
                None => format!("$x^2 - {sum}x + {total} = 0$"),
            };
            (
                "Multiply the halves",
                [
                    format!(
                        "Multiply each arrow of one half by each of the other: the turns add up, and ${modulus}$ steps are a whole turn. {gathering}"
                    ),
                    format!(
                        "So their product is ${total}$, and their sum is ${sum}$. As $(x - {first})(x - {second})$ is \
                         $x^2 - (\\text{{sum}})x + \\text{{product}}$, they are the roots of {equation}."
                    ),
                ],
            )
        };
        Part::new("The table of the product", heading, Table::new(tally.clone(), start), paragraphs.into())
    }

    /// Why the Carlyle circle finds the roots, where its picture can be read.
    fn circle(&self) -> Option<Part> {
        let picture = Chords::new(self.film, self.chapter, self.fork).filter(Chords::is_legible)?;
        let [near, far] =
            picture.heights.each_ref().map(|tex| if tex.starts_with('-') { format!("({tex})") } else { tex.clone() });
        let named = if far.contains('p') { " Write $p$ for the product above." } else { "" };
        let paragraphs = vec![
            format!(
                "The circle’s centre is as far along as the midpoint of its two crossings of the axis. Putting it at half of ${0}$ makes them add up to ${0}$.{named}",
                self.fork.sum_tex()
            ),
            format!(
                "The two marked angles both stand on the dotted chord, so they are equal, and the shaded \
                 triangles have the same shape. Their sides are in proportion, so the crossings multiply to ${near} \\cdot {far}$, as the two heights do. That \
                 product is called the power of the point $O$."
            ),
        ];
        Some(Part::new("The crossing chords", "Why one circle finds both roots", picture, paragraphs).wide())
    }
}
