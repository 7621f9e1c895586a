//! The cards for dividing in five: why a sum in five parts comes down to an angle, and how the ruler divides that.

use super::pictures::{Fifths, Resolvent, RulerStage, TwoCircles, Working, symbol};
use super::split::Split;
use super::{Card, halves};
use crate::canvas::ACCENT_HUE;
use crate::scene::{Film, Slide};
use crate::typeset::{Glossary, Prose, Tex, listed, say, tex};

fn resolvent(split: &Split, stride: u32) -> Resolvent {
    Resolvent { parts: (0..5).map(|part| split.fork.value(part)).zip(split.names()).collect(), stride }
}

fn angle_picture(split: &Split) -> Fifths {
    let arrow = resolvent(split, 1);
    Fifths { angle: arrow.corners()[5].atan2(), name: arrow.name() }
}

/// `split` is the chapter that solves the quintic.
pub fn angle_ideas(split: &Split) -> Vec<Card> {
    let mut cards = Vec::new();
    if split.is_first_of_its_polygon() {
        cards.extend(halves::plan(split));
    }
    let words = say!(
        "Five pairs can be neither halved nor split in three. They add up to five {periods}: {names}. We know only their total, {sum}.",
        periods = Glossary::Periods,
        names = listed(split.names()),
        sum = split.fork.sum_tex()
    );
    cards.push(Card::new(say!("Split in five"), split.tree_picture(), words));

    let [first, second] = [1, 2].map(|stride| resolvent(split, stride));
    let [a, b] = [&first, &second].map(Resolvent::name);
    let words = say!(
        "Lay the five periods tip to tail, turning each $72°$ further than the one before. A negative one points backward. Together they make one arrow, {a}.",
        a
    );
    cards.push(Card::new(say!("Five numbers make one arrow"), first, words));
    let words = say!(
        "Turning by $144°$ gives {b}. Add {a}, {b}, their mirror images and the total. Four periods then point equally in all five directions, and cancel. Five times {root} is left.",
        root = split.names()[0],
        a,
        b
    );
    cards.push(Card::new(say!("Two such arrows give a period"), second, words));
    let words = say!(
        r"Multiplying arrows adds their angles. Multiplied out, five copies of {a} give only known sums, at an angle $\theta$. So its own angle $\varphi$ is a fifth of $\theta$, counting whole turns. The lengths, and then {b}, follow by compass.",
        a,
        b
    );
    cards.push(Card::new(say!("Only an angle is unknown"), angle_picture(split), words));
    cards
}

pub fn angle_aim(split: &Split) -> Card {
    let words = say!(
        r"The moves first draw some fixed lengths. Then they add known lengths along a pentagon’s five directions, to make two arrows. The angles of those give $\theta$."
    );
    Card::new(say!("The goal: the angle to divide"), angle_picture(split), words)
}

fn slide(film: &Film, chapter: usize) -> Slide {
    film.construction
        .moves_of(chapter)
        .iter()
        .find_map(|made| film.slide(made.step))
        .expect("the chapter divides in five")
}

pub fn arc(sides: u64) -> Card {
    let words = say!(
        r"A side of the {before}-gon spans an angle $\theta$. A fifth of that, $\varphi$, spans a side of the {sides}-gon. Halving and trisecting can never give a fifth.",
        before = sides / 5,
        sides
    );
    let picture = Fifths { angle: 0.0, name: tex!(r"\frac{\theta}{5}").hued(ACCENT_HUE) };
    Card::new(say!("A fifth of an arc"), picture, words)
}

/// They are left out once the reader has seen a ruler between two circles.
pub fn ruler_ideas(film: &Film, chapter: usize) -> Vec<Card> {
    let mut earlier = film.construction.story.moves.iter().take_while(|made| (made.chapter as usize) < chapter);
    if earlier.any(|made| film.slide(made.step).is_some()) {
        return Vec::new();
    }
    let slide = slide(film, chapter);
    let circles = say!(
        r"From $\theta$ and the golden ratio, lines and circles give these two circles. Their centres and radii are chosen so that a ruler between them solves just the equation that we need."
    );
    let [m, n, z] = TwoCircles::names();
    let midpoint = say!(
        r"Let $z$ be the distance from $O$ to {z}, midway between the marks. Write down that {m} and {n} lie on their circles. Multiplied out, which we leave to algebra, that says $z^5 - 5z^3 + 5z = 2\cos\theta$.",
        z,
        m,
        n
    );
    let lines = [r"z = 2\cos\varphi", r"z^5 - 5z^3 + 5z = 2\cos 5\varphi", r"\cos 5\varphi = \cos\theta"];
    let fifth = say!(
        r"A mirror pair at the angle $\varphi$ adds up to $2\cos\varphi$. Multiplying out its powers gives the middle line. That is the ruler’s own equation! So the midpoint’s distance is $2\cos\varphi$, for a fifth $\varphi$ of $\theta$."
    );
    vec![
        Card::new(say!("Two circles"), TwoCircles::new(slide, RulerStage::Circles), circles),
        sliding(say!("A ruler between two circles"), slide),
        Card::new(say!("The midpoint of the marks"), TwoCircles::new(slide, RulerStage::AtRest), midpoint),
        Card::new(say!("Why that is a fifth"), Working(lines.map(Tex::from).into()), fifth),
    ]
}

pub fn sliding(heading: Prose, slide: Slide) -> Card {
    let [m, n, _] = TwoCircles::names();
    let words = say!(
        "A {ruler} through {pole} can divide an angle in five. Its mark {m} rides on one circle, so {n} follows the dashed curve. Slide {m} until {n} lies on the other circle.",
        ruler = Glossary::MarkedRuler,
        pole = symbol("O"),
        m,
        n
    );
    Card::new(heading, TwoCircles::new(slide, RulerStage::Sliding), words)
}

pub fn aim(film: &Film, chapter: usize) -> Card {
    let [.., z] = TwoCircles::names();
    let words = say!(
        r"The moves draw the two circles, and turn the ruler into place. The distance to {z} then gives $\varphi$, and the compass does the rest.",
        z
    );
    Card::new(say!("The goal: this position"), TwoCircles::new(slide(film, chapter), RulerStage::AtRest), words)
}
