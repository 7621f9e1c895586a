use std::rc::Rc;

use kurbo::{Rect, Shape, Size};

use super::pictures::Framed;
use super::{Card, Deck, Offer};
use crate::canvas::{DisplayList, Item};
use crate::method::Method;
use crate::scene::{Film, Scene};
use crate::story::Construction;
use crate::typeset::{Language, Markup, Prose};

const MOST_WORDS: usize = 50;
/// The pictures of a phone in explain mode, and of a laptop.
const SIZES: [Size; 2] = [Size::new(360.0, 250.0), Size::new(640.0, 400.0)];

fn film(n: u64, method: Method) -> Option<Rc<Film>> {
    Some(Construction::new(n, method).and_then(Film::new).ok()?.into())
}

/// A deck's cards in the order that they are read, each with its frame. Those of the moves repeat earlier ones.
fn run(n: u64, method: Method) -> Vec<(usize, Card)> {
    let film = film(n, method);
    let frames = film.as_ref().map_or(1, |film| film.frame_count());
    let deck = Deck::new(n, film);
    let mut cards = Vec::new();
    for frame in (0..frames).filter(|&frame| frame < 400 || frame + 100 > frames) {
        if frame == 0 || deck.theme(frame) != deck.theme(frame - 1) {
            cards.push((frame, deck.first_card(frame)));
        }
        cards.extend(deck.later_cards(frame).into_iter().map(|card| (frame, card)));
    }
    cards
}

fn for_each_deck(mut check: impl FnMut(&[(usize, Card)], u64, Method)) {
    let small = (3..=102)
        .chain([120, 128, 255, 257, 272])
        .flat_map(|n| [Method::Tower, Method::Classical, Method::Chain, Method::Neusis].map(|method| (n, method)));
    let large = [65537, 1_000_003, 4_294_967_295, (1 << 40) - 1, 1 << 40].map(|n| (n, Method::Tower));
    for (n, method) in small.chain([109, 243, 769, 7 * 13 * 19].map(|n| (n, Method::Neusis))).chain(large) {
        if method == Method::Tower || film(n, method).is_some() {
            check(&run(n, method), n, method);
        }
    }
}

#[track_caller]
fn assert_none(faults: Vec<String>) {
    assert!(faults.is_empty(), "{} faults:\n{}", faults.len(), faults[..faults.len().min(40)].join("\n"));
}

fn prose_of(card: &Card) -> Prose {
    card.heading.clone().then(card.words.clone()).then(card.picture.outcome())
}

/// The words, with `$` for each formula and each term of the glossary between brackets.
fn bare_words(prose: &Prose) -> String {
    let piece = |node: &Markup| match node {
        Markup::Text(text) => text.clone(),
        Markup::Element { tag: "dfn", children, .. } => format!("[{}]", children[0]),
        Markup::Element { attributes, .. } => if attributes.is_empty() { "" } else { "$" }.into(),
    };
    Language::ENGLISH.markup(prose).iter().map(piece).collect()
}

fn drawn(card: &Card, size: Size) -> DisplayList {
    drawn_in(&Language::ENGLISH, card, size)
}

fn drawn_in(language: &Language, card: &Card, size: Size) -> DisplayList {
    Framed(card.picture.clone()).still(0, size, language)
}

fn lettering(list: &DisplayList) -> impl Iterator<Item = &crate::canvas::Text> {
    list.items.iter().filter_map(|item| if let Item::Text(text) = item { Some(text) } else { None })
}

fn story(n: u64, method: Method) -> String {
    run(n, method).iter().map(|(_, card)| prose_of(card).to_string() + "\n").collect()
}

#[track_caller]
fn assert_in_order(story: &str, milestones: &[&str]) {
    let mut rest = story;
    for milestone in milestones {
        rest = &rest[rest.find(milestone).unwrap_or_else(|| panic!("no “{milestone}” in its place:\n{story}"))..];
    }
}

#[test]
fn no_card_is_over_its_words_whatever_the_reader_does() {
    let mut faults = Vec::new();
    for_each_deck(|cards, n, method| {
        for (_, card) in cards {
            let handles = card.picture.handles(SIZES[1]).len();
            for turn in 0..=40 * handles {
                let words = bare_words(&prose_of(card));
                if words.split_whitespace().count() > MOST_WORDS
                    || prose_of(card).to_string().contains(['\\', '{', '$'])
                {
                    faults.push(format!("{method} {n}: {} in {words}", words.split_whitespace().count()));
                    break;
                }
                if handles > 0 {
                    card.picture.nudge(turn / 3 % handles, turn % 40 < 12);
                }
            }
        }
    });
    assert_none(faults);
}

#[test]
fn a_term_is_first_met_where_it_opens_its_meaning() {
    let terms = [
        "vertices",
        "axis",
        "shadow",
        "arrow",
        "mirror pair",
        "period",
        "Carlyle",
        "coset",
        "cubic",
        "degree",
        "floor",
        "marked ruler",
        "roots",
    ];
    let mut faults = Vec::new();
    for_each_deck(|cards, n, method| {
        let texts: Vec<String> =
            cards.iter().map(|(_, card)| bare_words(&prose_of(card)).replace("square root", "")).collect();
        for term in terms {
            if let Some(first) =
                texts.iter().find(|text| text.contains(term)).filter(|text| !text.contains(&format!("[{term}")))
            {
                faults.push(format!("{method} {n}: “{term}” in {first}"));
            }
        }
        faults.extend(
            texts
                .into_iter()
                .filter(|text| ["complex", "field", "group", "modulo"].iter().any(|word| text.contains(word))),
        );
    });
    assert_none(faults);
}

#[test]
fn a_name_has_been_seen_in_a_picture_by_the_time_it_is_used() {
    let mut faults = Vec::new();
    for_each_deck(|cards, n, method| {
        // Only the first chapters and the last of this prime are read.
        if n % 65537 == 0 {
            return;
        }
        let mut seen = Vec::new();
        for (_, card) in cards {
            seen.extend(lettering(&drawn(card, SIZES[1])).map(|text| text.tex.name_key()));
            prose_of(card).visit_names(&mut |_, name| {
                if !seen.contains(&name.name_key()) {
                    faults.push(format!("{method} {n}: {} in {}", name.text(), prose_of(card)));
                }
            });
        }
    });
    assert_none(faults);
}

#[test]
fn a_letter_is_first_met_where_it_is_explained() {
    let introductions = [
        (5, 'η', "Call it η"),
        (5, 's', "with sum s"),
        (5, 'p', "product p"),
        (5, 'x', "the roots of x²"),
        (17, 'η', "Call these numbers"),
        (17, 'x', "the roots of x²"),
        (7, 'x', "Call their sums x₁"),
        (7, 'm', "a fraction x = m/k"),
        (7, 'k', "a fraction x = m/k"),
        (7, 'a', "where a, b and c live lower down"),
        (7, 'c', "a square root √c"),
        (7, 'A', "where A and B live lower down"),
        (7, 'M', "with marks M and N"),
        (7, 'K', "passes through K"),
    ];
    for (n, letter, phrase) in introductions {
        let has_letter = |card: &&Card| Language::ENGLISH.html(&prose_of(card)).contains(&format!("<mi>{letter}</mi>"));
        let cards = run(n, Method::Tower);
        let first = prose_of(cards.iter().map(|(_, card)| card).find(has_letter).unwrap()).to_string();
        assert!(first.contains(phrase), "{letter} is first met in: {first}");
    }
}

#[test]
fn in_german_no_card_has_a_decimal_point_or_a_comma_between_coordinates() {
    let german: Language = "de".parse().unwrap();
    let mut faults = Vec::new();
    for_each_deck(|cards, n, method| {
        for (_, card) in cards {
            let list = drawn_in(&german, card, SIZES[1]);
            let words = german.text(&prose_of(card).then(card.picture.description()));
            for text in lettering(&list).map(|text| text.tex.text()).chain([words]) {
                let shape: String =
                    text.replace('−', "").chars().map(|c| if c.is_ascii_digit() { '0' } else { c }).collect();
                if ["0.0", "(0, 0", "0,0000, 0"].iter().any(|wrong| shape.contains(wrong)) {
                    faults.push(format!("{method} {n}: {text}"));
                }
            }
        }
    });
    assert_none(faults);
}

#[test]
fn lettering_keeps_apart_and_on_the_page_from_a_phone_to_a_laptop() {
    let mut faults = Vec::new();
    let languages = ["en", "de", "es", "ru"].map(|tag| tag.parse::<Language>().unwrap());
    let settings: Vec<_> = languages.iter().flat_map(|language| SIZES.map(|size| (language, size))).collect();
    for_each_deck(|cards, n, method| {
        for ((_, card), &(language, size)) in cards.iter().flat_map(|card| settings.iter().map(move |it| (card, it))) {
            assert!(card.picture.description().to_string().ends_with('.'), "{method} {n}: {}", card.heading);
            let list = drawn_in(language, card, size);
            let mut boxes: Vec<Rect> = Vec::new();
            for text in lettering(&list) {
                let area =
                    Rect::from_center_size(text.at - (0.0, 0.3 * text.size), (0.9 * text.width(), 0.8 * text.size));
                if !size.to_rect().contains_rect(area)
                    || boxes.iter().any(|other| other.overlaps(area))
                    || text.size < 9.0
                {
                    faults.push(format!(
                        "{method} {n}, {} at {}: {} of size {:.1}",
                        card.heading,
                        size.width,
                        text.tex.text(),
                        text.size
                    ));
                    break;
                }
                boxes.push(area);
            }
            for item in &list.items {
                if let Item::Stroke(path, _) | Item::Fill { path, .. } = item {
                    assert!(
                        path.is_finite() && path.bounding_box().size().max_side() < 1e4,
                        "{method} {n}: {}",
                        card.heading
                    );
                }
            }
        }
    });
    assert_none(faults);
}

#[test]
fn the_pentagon_takes_its_ideas_in_order() {
    for method in [Method::Tower, Method::Classical, Method::Chain] {
        let milestones = [
            "72° apart",
            "its shadow",
            "Draw an arrow",
            "P₁ + P₂ + P₃ + P₄ = −1",
            "= P₁ + P₄",
            "= P₂ + P₃",
            "add their angles",
            "Brackets open",
            "cell 1 of 4",
            "P₁ × P₂ = P₃",
            "P₁ × P₃ = P₄",
            "P₄ × P₂ = P₁",
            "P₄ × P₃ = P₂",
            "this sum is −1",
            "solve x² + x − 1 = 0",
            "Carlyle circle",
            "Pythagoras",
            "this dashed circle",
            "is found",
            "can be constructed",
        ];
        assert_in_order(&story(5, method), &milestones);
    }
}

#[test]
fn the_seventeen_gon_says_only_what_is_new() {
    let milestones = [
        "8 mirror pairs",
        "After 3 halvings",
        "Uneven",
        "by 3",
        "turns up 4 times",
        "x² + x − 4 = 0",
        "Halve again",
        "halved it 3 times",
    ];
    assert_in_order(&story(17, Method::Tower), &milestones);
    assert_in_order(
        &story(17, Method::Classical),
        &[
            "E lies at a quarter of η[2,1]",
            "F lies at a quarter of η[2,2]",
            "N₃ lies at half of η[3,1] and N₅ lies at half of η[3,5]",
        ],
    );
}

#[test]
fn of_all_halves_of_the_seventeen_gon_only_those_of_tripling_come_out_even() {
    let cards = run(17, Method::Tower);
    let toy = &cards.iter().find(|(_, card)| card.heading.to_string() == "Choose your own halves").unwrap().1.picture;
    let mut is_second: Vec<bool> = (0..8).map(|pair| pair >= 4).collect();
    let mut even = Vec::new();
    // A Gray code visits every choice, moving one pair at a time.
    for step in 1..256_usize {
        let pair = step.trailing_zeros() as usize;
        toy.nudge(pair, true);
        is_second[pair] ^= true;
        if toy.outcome().to_string() == "Even! So the product is known: −4." {
            even.push((1..=8).filter(|k| is_second[k - 1] == is_second[0]).collect::<Vec<_>>());
        }
    }
    assert_eq!(even, [[1, 2, 4, 8]; 2]);
}

#[test]
fn seven_and_nine_descend_to_a_fraction_and_end_at_the_ruler() {
    let descent = ["must be a whole number", "No fraction", "one new square root", "Suppose", "twin"];
    assert_in_order(
        &story(7, Method::Tower),
        &[
            &["by 5.63°", "x₂ = x₁² − 2", "x₃ = x₁³ − 3x₁", "x³ + x² − 2x − 1 = 0"],
            &descent[..],
            &["third solution is −1 − 2a", "impossible"],
        ]
        .concat(),
    );
    assert_in_order(
        &story(9, Method::Tower),
        &[&["x₁ + x₂ + x₄ = 0", "x³ − 3x + 1 = 0"], &descent[..], &["third solution is −2a", "impossible"]].concat(),
    );
    for (n, root) in [(7, "1.2470"), (9, "1.5321")] {
        let (_, last) = run(n, Method::Tower).pop().unwrap();
        assert_eq!(last.offer, Some(Offer::MarkedRuler));

        (0..10).for_each(|_| last.picture.nudge(0, false));
        assert_eq!(last.picture.outcome().to_string(), format!("In place! M is at x₁ ≈ {root}."));
    }
}

#[test]
fn other_polygons_are_argued_by_degree() {
    assert_in_order(
        &story(11, Method::Tower),
        &["5 mirror pairs", "degree 5", "power of two", "5 is odd", "divide an angle in five"],
    );
    assert_in_order(&story(23, Method::Tower), &["11 mirror pairs", "11 is odd", "degree 6 or less"]);
    assert_in_order(
        &story(11, Method::Neusis),
        &[
            "neither halved nor split in three",
            "a fifth of θ",
            "Two circles",
            "Slide M",
            "midway between the marks",
            "That is the ruler’s own equation",
        ],
    );
    assert_in_order(
        &story(21, Method::Tower),
        &["no factor with 21 make 6", "stuck at 3", "Unless the ruler may slide"],
    );
}

#[test]
fn a_composite_has_the_pictures_of_its_own_primes() {
    let story = story(60, Method::Tower);
    assert_in_order(&story, &["60 = 2² × 3 × 5", "Now the 5-gon", "2/5 − 1/3 = 1/15", "side of the 60-gon"]);
    assert!(!story.contains("17"));
}

#[test]
fn the_parts_together_hold_every_card_that_leads_somewhere() {
    let film = film(17, Method::Tower).unwrap();
    let deck = Deck::new(17, Some(film.clone()));
    let mut parts: Vec<Vec<String>> = (0..film.frame_count())
        .map(|frame| deck.cards_of_part(frame).iter().map(|card| prose_of(card).to_string()).collect())
        .collect();
    parts.dedup();
    let read = run(17, Method::Tower).into_iter().map(|(_, card)| prose_of(&card).to_string());
    let mut read: Vec<String> = read.filter(|words| !words.starts_with("Copy the step")).collect();
    read.dedup();
    assert_eq!(parts.concat(), read);
}
