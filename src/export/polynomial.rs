//! A polynomial as JSON, and Gürtaş's working for that of a cosine.

use serde::Serialize;

use crate::cyclotomic::Polynomial;
use crate::cyclotomic::minimal::gurtas;
use crate::solve::{Passage, Table};
use crate::typeset::{Prose, ToTex, fraction, grouped, say, tex};

/// The table is cut short after so many rows.
const MOST_ROWS: usize = 64;

pub fn json(polynomial: &Polynomial) -> String {
    #[derive(Serialize)]
    struct Document {
        degree: usize,
        coefficients: Vec<String>,
    }
    super::json(&Document {
        degree: polynomial.degree(),
        coefficients: polynomial.0.iter().map(ToString::to_string).collect(),
    })
}

pub fn working_text(n: u64) -> String {
    let passage = Passage {
        title: say!(r"Gürtaş’s method for $\cos\frac{2\pi}{#n}$", n),
        ..passage(n, &gurtas::Working::new(n, MOST_ROWS))
    };
    super::formula::passage_text(&passage)
}

pub fn passage(n: u64, working: &gurtas::Working) -> Passage {
    let row = |m: usize| {
        [m.to_tex(), working.ramanujan[m].to_tex(), fraction(&working.p(m)), fraction(&working.e(m))]
            .map(Prose::from)
            .into()
    };
    let heading = [tex!("m"), tex!("c_{#n}(m)", n), tex!("p_m"), tex!("e_m")].map(Prose::from).into();
    let shortcut = match working.shortcut {
        gurtas::Shortcut::None => None,
        gurtas::Shortcut::Doubled => Some(say!(
            "As $#n$ is twice the odd number $#half$, its table is that of $#half$ with the odd rows negated.",
            half = n / 2,
            n
        )),
        gurtas::Shortcut::Even => {
            Some(say!("As $4$ divides $#n$, every odd row is zero, and only even powers of $x$ occur.", n))
        }
    };
    let last = match working.ramanujan.len() as u64 > working.degree {
        true => Prose::default(),
        false => say!("The table goes on to $m$ = {degree}.", degree = grouped(working.degree)),
    };
    Passage {
        before: [
            say!(r"The roots are the $d = #degree$ numbers $\cos\frac{2\pi k}{#n}$ with $k$ coprime to $#n$. The Ramanujan sum $c_{#n}(m)$ adds up the $m$-th powers of the primitive roots of unity, with $c_{#n}(0)$ taken as $d$.", degree = working.degree, n),
            say!(r"The roots’ $m$-th powers add up to $p_m = 2^{-m}(c(m) + mc(m - 2) + \frac{m(m - 1)}{2}c(m - 4) + \cdots)$. Newton’s identity $me_m = p_1e_{m-1} - p_2e_{m-2} + \cdots$ then gives each coefficient from those before."),
        ].into_iter().chain(shortcut).collect(),
        table: Some(Table { rows: [heading].into_iter().chain((0..working.ramanujan.len()).map(row)).collect(), in_rounds: false }),
        after: vec![say!(r"Then $\Psi_{#n}(x) = 2^d(x^d - e_1x^{d-1} + e_2x^{d-2} - \cdots)$.", n).then(last)],
        ..Passage::default()
    }
}
