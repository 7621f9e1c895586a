//! Why 7 and 9 sides are impossible, by an argument that needs no field theory.
//!
//! Twice the cosine solves a cubic with no rational root. If a + b√c solves it, so does a − b√c, and the third root
//! needs one square root fewer. This is the argument of Courant and Robbins, What is Mathematics?, chapter III, §3.

use super::degrees::{crossing, miss};
use super::pictures::{Floor, Floors, Graph, Grid, Pair, Pairs, Ring, TwinRow, Twins, Working, symbol};
use super::{Card, Offer, outline, thirds};
use crate::typeset::{Glossary, Tex, linear, say, tex};

/// The floor that the supposed root is drawn on.
const SUPPOSED_FLOOR: usize = 3;

struct Argument {
    ring: Ring,
    /// The three whose numbers share no factor with the number of sides.
    pairs: [Pair; 3],
    /// Of the cubic, from that of x² down.
    coefficients: [i64; 3],
}

pub fn cards(n: u64) -> Vec<Card> {
    let argument = Argument::new(n);

    vec![
        miss(n),
        outline::recap(argument.ring),
        argument.three_pairs(),
        argument.square(),
        argument.cube(),
        argument.cubic(),
        argument.fraction(),
        argument.no_fraction(),
        crossing(),
        floors(),
        one_floor(),
        argument.supposition(),
        twins(),
        argument.twin_solves(),
        argument.third_root(),
        argument.descent(),
        argument.tripling(),
        thirds::sliding(say!("A ruler that may slide")),
        thirds::archimedes(),
        thirds::solving(&argument.roots()).offering(Offer::MarkedRuler),
    ]
}

/// From the ground up to the supposed root's. Those that hold something are marked.
fn house(contents: impl Fn(usize) -> Vec<Tex>, is_marked: impl Fn(usize) -> bool, descends: bool) -> Floors {
    let floor = |level: usize| Floor {
        title: say!("floor {level}", level),
        contents: contents(level),
        is_marked: is_marked(level),
    };
    Floors { floors: (0..=SUPPOSED_FLOOR).map(floor).collect(), descends }
}

/// The supposed root and its twin.
fn twin_names() -> [Tex; 2] {
    [symbol(r"a + b\sqrt{c}").hued(0), symbol(r"a - b\sqrt{c}").hued(1)]
}

fn floors() -> Card {
    let examples: [&[&'static str]; 4] =
        [&["1", "-5", "2/3"], &[r"\sqrt{3}", r"1 + 2\sqrt{3}"], &[r"\sqrt{5}", r"\sqrt{3} + 4\sqrt{5}"], &[r"\cdots"]];
    let picture = house(|level| examples[level].iter().map(|&source| Tex::from(source)).collect(), |_| false, false);
    let words = say!(
        r"Picture a construction’s numbers as a house. The fractions live on {floor} $0$. Each new square root builds one more floor. For example, one might take $\sqrt{3}$ first, and then $\sqrt{5}$. Every construction stops at some floor.",
        floor = Glossary::Floor
    );
    Card::new(say!("One square root at a time"), picture, words)
}

fn one_floor() -> Card {
    let contents = |level| match level {
        0 => vec![tex!("a"), tex!("b"), tex!("c = 3")],
        1 => vec![tex!(r"(1 + \sqrt{3})(2 + \sqrt{3}) = 5 + 3\sqrt{3}")],
        _ => Vec::new(),
    };
    let words = say!(
        r"Say a square root $\sqrt{c}$ builds a floor. It holds the numbers $a + b\sqrt{c}$, where $a$, $b$ and $c$ live lower down. Adding, subtracting, multiplying or dividing such numbers gives another like them. Only a new square root leads upstairs."
    );
    let mut picture = house(contents, |level| level == 1, false);
    picture.floors.truncate(2);
    Card::new(say!("What lives on a floor"), picture, words)
}

fn twins() -> Card {
    let [root, twin] = twin_names();
    let row =
        |title: &'static str, values: [&'static str; 2]| TwinRow { title: title.into(), values: values.map(Tex::from) };
    let picture = Twins(vec![
        TwinRow { title: Tex::words(say!("twins")), values: [root.clone(), twin.clone()] },
        row(r"x", [r"1 + \sqrt{3}", r"1 - \sqrt{3}"]),
        row("x^2", [r"4 + 2\sqrt{3}", r"4 - 2\sqrt{3}"]),
        row("x^3", [r"10 + 6\sqrt{3}", r"10 - 6\sqrt{3}"]),
    ]);
    let words = say!(
        r"Call {twin} the twin of {root}. Adding and multiplying treat $\sqrt{c}$ and $-\sqrt{c}$ the same way, since both have the square $c$. So one calculation, done with each twin, gives twins again. The table shows an example.",
        root,
        twin
    );
    Card::new(say!("Twins stay twins"), picture, words)
}

impl Argument {
    fn new(n: u64) -> Self {
        let (numbers, coefficients) = if n == 7 { ([1, 2, 3], [1, -2, -1]) } else { ([1, 2, 4], [0, -3, 1]) };
        let pairs = [0, 1, 2].map(|place: u8| {
            let k: u64 = numbers[usize::from(place)];
            Pair { k, name: symbol(tex!("x_#k", k)).hued(place) }
        });
        Self { ring: Ring::of(n), pairs, coefficients }
    }

    fn names(&self) -> [&Tex; 3] {
        self.pairs.each_ref().map(|pair| &pair.name)
    }

    fn roots(&self) -> Vec<(f64, Tex)> {
        self.pairs.iter().map(|pair| (2.0 * self.ring.at(pair.k).x, pair.name.clone())).collect()
    }

    fn sum_of_roots(&self) -> i64 {
        -self.coefficients[0]
    }

    /// The cubic's terms, with these for x³, x², x and 1.
    fn terms(&self, powers: [&'static str; 4]) -> Tex {
        linear([1].into_iter().chain(self.coefficients).zip(powers.map(Tex::from)))
    }

    fn polynomial(&self) -> Tex {
        self.terms(["x^3", "x^2", "x", ""])
    }

    fn three_pairs(&self) -> Card {
        let ring = self.ring;
        let [a, b, c] = self.names();
        let sums = say!(
            "Call their sums {a}, {b} and {c}. If we could construct {next}, we could also construct $#a = #pair$.",
            next = ring.hued(1, a.hue()),
            pair = ring.sum(&[1, ring.sides - 1], a.hue()),
            a,
            b,
            c
        );
        let total = match ring.sides {
            7 => say!(
                "Together they hold every arrow except {first}, so $#a + #b + #c = -1$.",
                first = ring.name(0),
                a,
                b,
                c
            ),
            _ => say!(
                "The pair left out belongs to a triangle, and has $#pair = -1$ by itself. So $#a + #b + #c = 0$.",
                pair = ring.sum(&[3, 6], None),
                a,
                b,
                c
            ),
        };
        Card::new(say!("Three mirror pairs"), Pairs { ring, count: 3, named: self.pairs.to_vec() }, sums.then(total))
    }

    /// The first pair times the one in this place.
    fn grid(&self, place: usize) -> Grid {
        let sides = self.ring.sides;
        let hue = |k: u64| self.pairs.iter().find(|pair| pair.k == k.min(sides - k))?.name.hue();
        Grid {
            ring: self.ring,
            pairs: [1, self.pairs[place].k],
            hues: [0, place as u8],
            present: None,
            cell_hues: (0..sides).map(hue).collect(),
        }
    }

    fn square(&self) -> Card {
        let [a, b, _] = self.names();
        let words = say!(
            r"We look for an equation in {a} alone. To multiply arrows, add their steps, where $#sides$ steps are a whole turn. Two cells make {b}, and the other two are $#first = 1$. So $#a^2 = #b + 2$, and $#b = #a^2 - 2$.",
            sides = self.ring.sides,
            first = self.ring.name(0),
            a,
            b
        );
        Card::new(say!("Multiply {a} by itself", a), self.grid(0), words)
    }

    fn cube(&self) -> Card {
        let [a, b, c] = self.names();
        let words = match self.ring.sides {
            7 => say!(
                r"This time the cells make {a} and {c}, so $#a #b = #a + #c$. We know that $#b = #a^2 - 2$. Put that in, and $#c = #a^3 - 3#a$.",
                a,
                c,
                b
            ),
            _ => say!(
                r"This time the cells make {a} and the triangle’s pair, so $#a #b = #a - 1$. We know that $#b = #a^2 - 2$. Put that in, and $#a^3 - 3#a = -1$.",
                a,
                b
            ),
        };
        Card::new(say!("Multiply {a} by {b}", a, b), self.grid(1), words)
    }

    fn graph(&self, trials: Vec<(i64, i64)>) -> Graph {
        Graph { roots: self.roots(), title: Tex::from("y = ") + self.polynomial(), trials }
    }

    fn cubic(&self) -> Card {
        let [a, b, c] = self.names();
        let substitution = (self.ring.sides == 7).then(|| {
            say!("Put both results into $#a + #b + #c = -1$, to get $#a + (#a^2 - 2) + (#a^3 - 3#a) = -1$.", a, b, c)
        });
        let words = say!(
            "So {a} solves the {cubic} $#polynomial = 0$. The same steps work from {b} or {c}, so these are its three solutions. Can any of them be constructed?",
            cubic = Glossary::Cubic,
            polynomial = self.polynomial(),
            a,
            b,
            c
        );
        Card::new(
            say!("One equation for all three"),
            self.graph(Vec::new()),
            substitution.unwrap_or_default().then(words),
        )
    }

    fn fraction(&self) -> Card {
        let multiplied = self.terms(["m^3", "m^2k", "mk^2", "k^3"]);
        let rest = linear(
            self.coefficients.map(|coefficient| -coefficient).into_iter().zip(["m^2", "mk", "k^2"].map(Tex::from)),
        );
        let lines = vec![
            self.terms(["(m/k)^3", "(m/k)^2", "(m/k)", ""]) + " = 0",
            multiplied + " = 0",
            tex!("m^3 = k(#rest)", rest),
        ];
        let words = say!(
            "Try a fraction $x = m/k$, where $m$ and $k$ share no factor. Multiply by $k^3$, and tidy up. The last line shows that $k$ divides $m^3$. But they share no factor, so $k = 1$. The fraction must be a whole number."
        );
        Card::new(say!("Could a fraction solve it?"), Working(lines), words)
    }

    fn tripling(&self) -> Card {
        let ring = self.ring;
        let [first, .., last] = self.pairs.clone();
        let tripled = if last.k == 3 { last } else { Pair { k: 3, name: symbol("x_3").hued(2) } };
        let words = say!(
            "{far} has three times the angle of {near}, and we found that its pair adds up to $#a^3 - 3#a$. This holds for any angle. So tripling an angle gives a cubic. A tool that cuts angles in three would solve such cubics.",
            far = ring.hued(3, tripled.name.hue()),
            near = ring.hued(1, first.name.hue()),
            a = first.name
        );
        Card::new(say!("What tool is missing?"), Pairs { ring, count: 3, named: vec![first, tripled] }, words)
    }

    fn no_fraction(&self) -> Card {
        let value = |x: i64| self.coefficients.iter().fold(1, |so_far, coefficient| so_far * x + coefficient);
        let words = say!(
            "For a whole number, the cubic says $x(#factor) = #product$. So $x$ divides $1$, and is $1$ or $-1$. But the graph misses the axis at both. So no fraction is a solution.",
            factor = linear(
                [1, self.coefficients[0], self.coefficients[1]].into_iter().zip(["x^2", "x", ""].map(Tex::from))
            ),
            product = -self.coefficients[2]
        );
        Card::new(say!("No fraction solves it"), self.graph([-1, 1].map(|x| (x, value(x))).into()), words)
    }

    fn supposition(&self) -> Card {
        let [root, _] = twin_names();
        let contents = |level| match SUPPOSED_FLOOR - level {
            0 => vec![root.clone()],
            1 => ["a", "b", "c"].map(symbol).into(),
            _ => Vec::new(),
        };
        let words = say!(
            r"It is no fraction, so it first appears on a higher floor, say floor $#floor$. Then it is {root}. Here $a$, $b$ and $c$ come from lower floors, $\sqrt{c}$ is new, and $b$ is not $0$. We will see that this cannot be.",
            floor = SUPPOSED_FLOOR,
            root
        );
        Card::new(
            say!("Suppose a solution could be constructed"),
            house(contents, |level| level == SUPPOSED_FLOOR, false),
            words,
        )
    }

    fn twin_solves(&self) -> Card {
        let [root, twin] = twin_names();
        let [value, other] = [symbol(r"A + B\sqrt{c}").hued(0), symbol(r"A - B\sqrt{c}").hued(1)];
        let words = say!(
            r"Put our solution into the cubic, and collect terms as {value}, where $A$ and $B$ live lower down. This is $0$. So $B = 0$, for otherwise $\sqrt{c} = -A/B$ would not be new. Then $A = 0$ too, and so {other} is $0$.",
            value,
            other
        );
        let picture = Twins(vec![
            TwinRow { title: tex!("x"), values: [root, twin] },
            TwinRow { title: self.polynomial(), values: [value, other] },
            TwinRow { title: Tex::words(say!("its value")), values: [tex!("0"), Tex::words(say!("0 as well"))] },
        ]);
        Card::new(say!("So its twin is a solution"), picture, words)
    }

    fn third_root(&self) -> Card {
        let sum = self.sum_of_roots();
        let third = symbol(linear([(sum, Tex::default()), (-2, tex!("a"))])).hued(2);
        let [root, twin] = twin_names();
        let contents = |level| match SUPPOSED_FLOOR - level {
            0 => vec![root.clone(), twin.clone()],
            1 => vec![third.clone()],
            _ => Vec::new(),
        };
        let words = say!(
            r"The twins {root} and {twin} add up to $2a$. All three solutions add up to $#sum$. So the third solution is {third}. It has no $\sqrt{c}$ in it, so it lives on a lower floor.",
            root,
            twin,
            sum,
            third
        );
        Card::new(
            say!("So the third lives lower down"),
            house(contents, |level| level + 1 >= SUPPOSED_FLOOR, true),
            words,
        )
    }

    fn descent(&self) -> Card {
        let contents = |level| {
            vec![Tex::words(match level {
                SUPPOSED_FLOOR => say!("a solution here"),
                0 => say!("would force a fraction to solve it"),
                _ => say!("would force one here"),
            })]
        };
        let words = say!(
            "Repeat the argument with that solution, and find one lower still. In the end, one lives on floor $0$. But no fraction is a solution! So no solution can be constructed, and nor can {next}.",
            next = self.ring.name(1)
        );
        Card::new(
            say!("So {count} side are impossible" | "So {count} sides are impossible", count = self.ring.sides),
            house(contents, |_| true, true),
            words,
        )
    }
}
