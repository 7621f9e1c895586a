//! Some cards as a page to print.

use kurbo::Size;

use super::handout::{head, on_white};
use crate::cards::Card;
use crate::cards::pictures::Framed;
use crate::scene::Scene;
use crate::typeset::{Language, Prose};

const PICTURE: Size = Size::new(520.0, 340.0);

pub fn document(title: &Prose, cards: &[Card], language: &Language) -> String {
    let mut page = head(title, "dfn{font-style:italic}", language);
    for Card { heading, words, picture, .. } in cards {
        let drawn = on_white(&Framed(picture.clone()).still(0, PICTURE, language), &picture.description());
        let [heading, words, outcome] = [heading, words, &picture.outcome()].map(|prose| language.html(prose));
        page += &format!("<section>\n{drawn}<h2>{heading}</h2>\n<p>{words}</p>\n<p>{outcome}</p>\n</section>\n");
    }
    page
}
