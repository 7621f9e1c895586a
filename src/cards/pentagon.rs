//! The pentagon, where every idea is met for the first time.

use super::Card;
use super::pictures::{
    Carlyle, Closing, Fan, Graph, Grid, Pair, PairSum, Product, Pythagoras, Ring, Shadow, TurnedSum, symbol,
};
use super::split::Split;
use crate::canvas::ACCENT_HUE;
use crate::typeset::{Glossary, Tex, say, tex};

/// The pair that holds the next vertex, and the other.
fn pairs(split: &Split) -> [Pair; 2] {
    [1, 2].map(|k| {
        let part = usize::from(!split.fork.members(0).contains(&k));
        Pair { k, name: split.fork.periods.tex(split.fork.roots[part]) }
    })
}

fn sum_of(ring: Ring, pair: &Pair) -> Tex {
    ring.sum(&[pair.k, ring.sides - pair.k], pair.name.hue())
}

pub fn ideas(split: &Split) -> Vec<Card> {
    let ring = split.ring;
    let pairs = pairs(split);
    let mut cards = vec![
        shadow(ring),
        fan(ring),
        closing(ring),
        first_pair(ring, &pairs),
        second_pair(ring, &pairs),
        multiplying(ring),
        brackets(ring, &pairs),
    ];
    cards.extend((0..4).map(|cell| one_cell(ring, &pairs, cell)));
    cards.extend([product(ring, &pairs), quadratic(ring, &pairs), any_circle(), our_circle(&pairs)]);
    cards
}

fn shadow(ring: Ring) -> Card {
    let [centre, first, next] = [symbol("O"), ring.name(0), ring.name(1).hued(ACCENT_HUE)];
    let words = say!(
        "Use the line through {centre} and {first} as a number line, the {axis}. Straight below {next} lies its {shadow}. If we can construct that one number, we can find {next} on the circle above it.",
        axis = Glossary::Axis,
        shadow = Glossary::Shadow,
        centre,
        first,
        next
    );
    Card::new(say!("One number finds {next}", next), Shadow(ring), words)
}

fn fan(ring: Ring) -> Card {
    let words = say!(
        "To find that number, we will calculate with the vertices. Draw an {arrow} from {centre} to each, and give it the vertex’s name. An arrow along the axis is an ordinary number, so $#first = 1$.",
        arrow = Glossary::Arrow,
        centre = symbol("O"),
        first = ring.name(0)
    );
    Card::new(say!("Each vertex is an arrow"), Fan(ring), words)
}

fn closing(ring: Ring) -> Card {
    let words = say!(
        "To add arrows, lay them tip to tail. Each of these turns by the same angle, so they come back to {centre}: their sum is $0$. Take away $#first = 1$, and $#others = -1$.",
        centre = symbol("O"),
        first = ring.name(0),
        others = ring.sum(&[1, 2, 3, 4], None)
    );
    Card::new(say!("The arrows add up to zero"), Closing(ring), words)
}

fn first_pair(ring: Ring, [pair, _]: &[Pair; 2]) -> Card {
    let [upper, lower] = [1, 4].map(|k| ring.hued(k, pair.name.hue()));
    let words = say!(
        "{upper} and {lower} are a {pair}. One goes up as far as the other goes down, so their sum is a number: twice the shadow of {upper}. That is the number we want. Call it $#name = #sum$, and say “eta”.",
        pair = Glossary::MirrorPair,
        name = pair.name,
        sum = sum_of(ring, pair),
        upper,
        lower
    );
    Card::new(
        say!("Two arrows land on the axis"),
        PairSum { ring, pair: pair.clone(), earlier: None, shows_arc: false },
        words,
    )
}

fn second_pair(ring: Ring, [first, second]: &[Pair; 2]) -> Card {
    let words = say!(
        "The other mirror pair gives another number, $#second = #sum$. Gauss called such sums {periods}. The small digits are only labels. Together the two hold all four arrows, so $#first + #second = -1$.",
        sum = sum_of(ring, second),
        periods = Glossary::Periods,
        first = first.name,
        second = second.name
    );
    let picture = PairSum { ring, pair: second.clone(), earlier: Some(first.clone()), shows_arc: false };
    Card::new(say!("Two unknowns, with a known sum"), picture, words)
}

fn multiplying(ring: Ring) -> Card {
    let words = say!(
        r"Knowing the periods’ product would give a quadratic. To multiply arrows, add their angles and multiply their lengths. Numbers agree: $-1$ lies at $180°$, and $(-1) \times (-1)$ at $360°$. Drag the two rings."
    );
    Card::new(say!("Multiplying arrows adds angles"), Product::new(ring), words)
}

fn brackets(ring: Ring, pairs: &[Pair; 2]) -> Card {
    let hues = pairs.each_ref().map(|pair| pair.name.hue().unwrap_or(0));
    let words = say!(
        r"Multiplying by {factor} turns any arrow by {angle}. Turn a whole tip-to-tail drawing, and each arrow in it turns too. So we may add first, or multiply first: $(#a + #b) \times #factor = #first + #second$.",
        factor = ring.name(2).hued(hues[1]),
        angle = ring.degrees(2).hued(hues[1]),
        a = ring.name(1).hued(hues[0]),
        b = ring.name(4).hued(hues[0]),
        first = tex!(r"#a \times #b", a = ring.name(1), b = ring.name(2)).hued(ACCENT_HUE),
        second = tex!(r"#a \times #b", a = ring.name(4), b = ring.name(2)).hued(ACCENT_HUE)
    );
    Card::new(say!("Brackets open as usual"), TurnedSum { ring, hues }, words)
}

fn grid(ring: Ring, pairs: &[Pair; 2], present: Option<usize>) -> Grid {
    let hues = pairs.each_ref().map(|pair| pair.name.hue().unwrap_or(0));
    Grid { ring, pairs: [1, 2], hues, present, cell_hues: Vec::new() }
}

fn one_cell(ring: Ring, pairs: &[Pair; 2], cell: usize) -> Card {
    let picture = grid(ring, pairs, Some(cell));
    let [a, b] = picture.factors(cell);
    let [row, column] = [ring.name(a).hued(picture.hues[0]), ring.name(b).hued(picture.hues[1])];
    let product = tex!(r"#row \times #column = #product", product = ring.name(a + b).hued(ACCENT_HUE), row, column);
    let turn = say!(
        "Turn by {count} step of {angle}, and then by {more} more."
            | "Turn by {count} steps of {angle}, and then by {more} more.",
        count = a,
        angle = ring.degrees(1),
        more = b
    );
    let result = match a + b < ring.sides {
        true => say!("So {product}.", product),
        false => say!(
            "That makes {count} step, and {sides} are a whole turn. So {product}."
                | "That makes {count} steps, and {sides} are a whole turn. So {product}.",
            count = a + b,
            sides = ring.sides,
            product
        ),
    };
    let task = (cell == 0).then(|| {
        say!(
            r"Multiply out $#first \times #second = (#down)(#across)$, one cell at a time.",
            first = pairs[0].name,
            second = pairs[1].name,
            down = sum_of(ring, &pairs[0]),
            across = sum_of(ring, &pairs[1])
        )
    });
    let words = task.unwrap_or_default().then(turn).then(result);
    Card::new(say!("Multiply the periods: cell {number} of 4", number = cell + 1), picture, words)
}

fn product(ring: Ring, pairs: &[Pair; 2]) -> Card {
    let words = say!(
        r"Add up the four cells: they make {cells}. We saw that this sum is $-1$. So $#first \times #second = -1$.",
        cells = ring.sum(&[1, 2, 3, 4], None),
        first = pairs[0].name,
        second = pairs[1].name
    );
    Card::new(say!("Their product is known too"), grid(ring, pairs, None), words)
}

fn quadratic(ring: Ring, pairs: &[Pair; 2]) -> Card {
    let [first, second] = pairs.each_ref().map(|pair| &pair.name);
    let words = say!(
        "Two numbers with sum $s$ and product $p$ are the {roots} of $x^2 - sx + p = 0$. Our periods have $s = -1$ and $p = -1$. So {first} and {second} solve $x^2 + x - 1 = 0$.",
        roots = Glossary::Roots,
        first,
        second
    );
    let roots = pairs.iter().map(|pair| (2.0 * ring.at(pair.k).x, pair.name.clone())).collect();
    let picture = Graph { roots, title: tex!("y = x^2 + x - 1"), trials: Vec::new() };
    Card::new(say!("A sum and a product make a quadratic"), picture, words)
}

fn any_circle() -> Card {
    let [s, p] = Carlyle::letters();
    let words = say!(
        "Draw the circle whose diameter joins {top} to {end}. It crosses the axis at the two numbers with sum {s} and product {p}. This is a {circle}. Drag {s} and {p} to test it.",
        circle = Glossary::CarlyleCircle,
        top = Tex::coordinates(0, 1),
        end = Tex::coordinates(&s, &p),
        s,
        p
    );
    Card::new(say!("A circle solves a quadratic"), Carlyle::to_drag(), words)
}

fn our_circle([first, second]: &[Pair; 2]) -> Card {
    let words = say!(
        r"Our diameter joins {top} to {end}, so the centre is $-1/2$. With radius {r}, the crossings are $-1/2 + #r$ and $-1/2 - #r$. They add up to $-1$, and multiply to $1/4 - #r^2$. By Pythagoras $#r^2 = 1/4 + 1$, so that is $-1$ too.",
        top = Tex::coordinates(0, 1),
        end = Tex::coordinates(-1, -1),
        r = Pythagoras::radius()
    );
    let picture = Pythagoras { crossings: [second.name.clone(), first.name.clone()] };
    Card::new(say!("Check it for our quadratic"), picture, words)
}

pub fn aim(split: &Split) -> Card {
    let [first, second] = pairs(split).map(|pair| pair.name);
    let words = say!(
        r"So this dashed circle marks {first} and {second}. To draw it, compass and straightedge must first find its centre, $-\frac{1}{2}$, and then its radius.",
        first,
        second
    );
    Card::new(say!("The goal: this circle"), Carlyle::of(-1, -1, [second, first]), words)
}
