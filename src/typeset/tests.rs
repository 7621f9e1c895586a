use super::catalogue::PLURAL_TABLE_LENGTH;
use super::*;

/// It has Russian's three plural forms.
fn language(messages: &[(&str, &[&str])]) -> Language {
    let form = |n: usize| match (n % 10, n % 100) {
        (_, 11..=14) => 2,
        (1, _) => 0,
        (2..=4, _) => 1,
        _ => 2,
    };
    let entry = |&(english, forms): &(&str, &[&str])| (english.into(), forms.iter().map(|&form| form.into()).collect());
    Language::new(Catalogue {
        tag: "ru".into(),
        plurals: (0..PLURAL_TABLE_LENGTH).map(form).collect(),
        messages: messages.iter().map(entry).collect(),
    })
}

#[test]
fn prose_reads_as_text() {
    let root = tex!(r"\eta_{1,#index}", index = 0);
    assert_eq!(say!("It solves $x^2 - #(root)x - 1 = 0$.", root).to_string(), "It solves x² − η[1,0]x − 1 = 0.");
    assert_eq!(tex!(r"\frac{-1 + \sqrt{5}}{4} = \cos\frac{2\pi}{5}").text(), "(−1 + √5)/4 = cos(2π/5)");
    assert_eq!((tex!(r"\alpha") + Tex::letter('B').naming(Referent::Point(3))).text(), "αB");
}

#[test]
fn long_counts_are_grouped() {
    assert_eq!([1234, 65537, 100000].map(|count| grouped(count).to_string()), ["1234", "65,537", "100,000"]);
}

#[test]
fn a_count_chooses_the_form_in_each_language() {
    let moves = |count: u64| say!("{count} move" | "{count} moves", count = grouped(count));
    assert_eq!([0, 1, 101].map(|count| moves(count).to_string()), ["0 moves", "1 move", "101 moves"]);
    let russian = language(&[("{count} move", &["{count} ход", "{count} хода", "{count} ходов"])]);
    let shown = [1, 3, 12, 111, 65521].map(|count| russian.text(&moves(count)));
    assert_eq!(shown, ["1 ход", "3 хода", "12 ходов", "111 ходов", "65,521 ход"]);
}

#[test]
fn a_translation_may_reorder_its_places_and_formulas() {
    let prose = say!(r"{name} is at $\frac{1}{#n}$.", name = tex!("P_1"), n = 5);
    let english = r"{name} is at $\frac{1}{#n}$.";
    assert_eq!(language(&[(english, &[r"Bei $\frac{1}{#n}$ liegt {name}."])]).text(&prose), "Bei 1/5 liegt P₁.");
    let lacking = [r"Bei $\frac{1}{#n}$.", "{name} liegt dort.", r"{name:er} liegt bei $\frac{1}{#n}$."];
    for unfit in ["{nom} est là.", r"{name} est à $\part{0}{x}$.", "5 $ {name}", ""].into_iter().chain(lacking) {
        assert_eq!(language(&[(english, &[unfit])]).text(&prose), "P₁ is at 1/5.");
    }
}

#[test]
fn only_a_form_for_one_may_spell_its_count_out() {
    let moves = |count: u64| say!("{count} move" | "{count} moves", count);
    let russian = language(&[("{count} move", &["один ход", "{count} хода", "{count} ходов"])]);
    assert_eq!([1, 21].map(|count| russian.text(&moves(count))), ["один ход", "21 moves"]);
}

#[test]
fn a_term_takes_the_form_that_its_sentence_needs() {
    let prose = say!("Turn the {ruler}.", ruler = Glossary::MarkedRuler);
    let russian = language(&[("Turn the {ruler}.", &["Повернём {ruler:<b>линейку}."])]);
    assert_eq!(russian.text(&prose), "Повернём <b>линейку.");
    let html = russian.html(&prose);
    assert!(html.contains("<dfn title=\"A straightedge with two marks.") && html.contains(">&lt;b&gt;линейку</dfn>"));
}

#[test]
fn numbers_are_written_in_each_languages_way() {
    let point = Tex::coordinates(approximate(-0.5), approximate(-1.5e-9));
    let prose = Prose::join([point.to_prose(), grouped(65537).to_prose(), listed_decimals([1, 2, 3])], " / ");
    assert_eq!(prose.to_string(), "(−0.5000, −1.500 × 10⁻⁹) / 65,537 / 1, 2 and 3");
    let comma: (&str, &[&str]) = ("{whole}.{decimals}", &["{whole},{decimals}"]);
    let german = language(&[comma, ("{x}, {y}", &["{x} | {y}"]), ("{numbers}, {next}", &["{numbers}; {next}"])]);
    assert_eq!(german.text(&prose), "(−0,5000 ∣ −1,500 × 10⁻⁹) / 65\u{a0}537 / 1; 2 and 3");
    assert_eq!(german.with_own_numbers(&point).latex(), r"(-0{,}5000\mid -1{,}500\times 10^{-9})");
    // A comma cannot do two jobs, and a mark that is not on offer is passed over.
    for coordinates in ["{x}, {y}", r"{x}\part{0}{y}"] {
        let other = language(&[comma, ("{x}, {y}", &[coordinates])]);
        assert_eq!(other.text(&point.to_prose()), "(−0,5000; −1,500 × 10⁻⁹)");
    }
}

#[test]
fn a_formula_as_an_author_typed_it_keeps_its_marks() {
    let german = language(&[("{whole}.{decimals}", &["{whole},{decimals}"])]);
    assert_eq!(german.text(&tex!("(0.5, 1{,}5)").into()), "(0.5, 1,5)");
}

#[test]
fn words_within_a_formula_are_translated() {
    let formula = tex!("x + #rest", rest = Tex::words(say!("more than $y$")));
    assert_eq!(language(&[("more than $y$", &["mehr} als $y$"])]).fix(&formula).text(), "x + mehr} als y");
}

#[test]
fn text_never_becomes_markup() {
    let text = String::from(r"$x^2$ {text} #text <b> \frac12 }\");
    let prose = say!("{text} and $#text$", text);
    assert_eq!(prose.to_string(), format!("{text} and {text}"));
    assert!(!Language::ENGLISH.html(&prose).contains("<b>"));
}

#[test]
fn a_name_keeps_its_referent_within_formulas_and_messages() {
    let [a, b] = [('A', 7), ('B', 9)].map(|(letter, id)| Tex::letter(letter).naming(Referent::Point(id)));
    let prose = say!("It bisects {segment}.", segment = listed([tex!("#a#b", a, b), tex!("A")]));
    assert_eq!(prose.referents(), [Referent::Point(7), Referent::Point(9)]);
}
