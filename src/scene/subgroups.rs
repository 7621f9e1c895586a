//! The lattice of subgroups, with the chain as a path through it and each subgroup's fixed field.

use kurbo::Point;

use super::diagram::Diagram;
use super::display::{Align, DisplayList, Ink, Pen, Text, polyline};
use crate::group::lattice::{Lattice, fixed_field_tex, generators_tex};
use crate::group::{Chain, letter};
use crate::typeset::grouped;

const ROW: f64 = 74.0;

pub fn diagram(chain: &Chain) -> Diagram {
    let (chain, lattice) = (chain.clone(), Lattice::around(chain));
    let description = match lattice.is_complete {
        true => format!(
            "All {} subgroups, each with the field that it fixes. The chain is the coloured path.",
            lattice.rows.concat().len()
        ),
        false => {
            "There are too many subgroups to draw, so these are the chain’s own and some that are one step off it."
                .into()
        }
    };
    Diagram::new(description, ROW * lattice.rows.len() as f64, move |list| draw(list, &chain, &lattice))
}

fn draw(list: &mut DisplayList, chain: &Chain, lattice: &Lattice) {
    let (size, group, row_height) = (list.size, &chain.group, list.size.height / lattice.rows.len() as f64);
    let degree = |steps: usize, y: f64| {
        let index = chain.subgroups[steps].index();
        let tex = if index < 10_000 { grouped(index) } else { format!("2^{{{}}}", index.ilog2()) };
        Text { align: Align::Start, opacity: 0.7, ..Text::centred(&tex, Point::new(6.0, y), 13.0, Ink::Line) }
    };
    let margin = 40.0;
    let slot = |steps: usize| ((size.width - margin) / lattice.rows[steps].len() as f64).min(220.0);
    let place = |steps: usize, i: usize| {
        let x = (size.width + margin) / 2.0 + slot(steps) * (i as f64 + 0.5 - lattice.rows[steps].len() as f64 / 2.0);
        Point::new(x, size.height - row_height * (steps as f64 + 0.5))
    };
    let mut texts = vec![Text {
        align: Align::Start,
        opacity: 0.7,
        ..Text::centred(r"\text{degree}", Point::new(6.0, 12.0), 12.0, Ink::Line)
    }];
    let labels = |steps: usize, i: usize, ink| {
        let (subgroup, at) = (&lattice.rows[steps][i], place(steps, i));
        let mut lines = [(generators_tex(group, subgroup), -8.0), (fixed_field_tex(group, subgroup), 9.0)]
            .map(|(tex, drop)| Text::centred(&tex, at + (0.0, drop), 14.0, ink));
        if lines[0].width() > slot(steps) - 4.0 {
            lines[0] = Text::centred(&format!("H_{{{steps}}}"), at - (0.0, 8.0), 14.0, ink);
            lines[0].opacity = f64::from(ink == Ink::Polygon);
        }
        let fits = lines[1].width() < slot(steps) - 4.0 && lines[0].opacity > 0.0;
        for line in &mut lines {
            line.at.x = line.at.x.min(size.width - line.width() / 2.0).max(margin / 2.0 + line.width() / 2.0);
        }
        (ink == Ink::Polygon || fits).then_some(lines)
    };
    let mut clearances: Vec<Vec<f64>> = Vec::new();
    for (steps, row) in lattice.rows.iter().enumerate() {
        texts.push(degree(steps, place(steps, 0).y));
        clearances.push(Vec::new());
        // The chain's label is always shown, however wide, so the others make way for it.
        let chosen = row.iter().position(|subgroup| *subgroup == chain.subgroups[steps]);
        let chosen = chosen.and_then(|i| labels(steps, i, Ink::Polygon));
        let is_clear = |lines: &[Text; 2]| {
            let mut pairs = chosen.iter().flatten().zip(lines);
            pairs.all(|(a, b)| 2.0 * (a.at.x - b.at.x).abs() > a.width() + b.width())
        };
        for (i, subgroup) in row.iter().enumerate() {
            let (at, is_on_path) = (place(steps, i), *subgroup == chain.subgroups[steps]);
            let lines = if is_on_path { chosen.clone() } else { labels(steps, i, Ink::Line).filter(is_clear) };
            let clearance = if lines.is_some() { 19.0 } else { 5.0 };
            clearances[steps].push(clearance);
            match lines {
                Some(lines) => texts.extend(lines),
                None => list.discs(&[at], 3.0, Ink::Line, 0.55),
            }
            for (j, smaller) in steps
                .checked_sub(1)
                .into_iter()
                .flat_map(|below| lattice.rows[below].iter().enumerate())
                .filter(|(_, s)| s.is_within(subgroup))
            {
                let ends = [at + (0.0, clearance), place(steps - 1, j) - (0.0, clearances[steps - 1][j])];
                let is_step = is_on_path && *smaller == chain.subgroups[steps - 1];
                list.stroke(
                    polyline(ends),
                    if is_step { Pen::new(Ink::Polygon, 2.4, 1.0) } else { Pen::new(Ink::Line, 1.0, 0.28) },
                );
                texts.extend(is_step.then(|| {
                    Text::centred(&letter(steps - 1), ends[0].midpoint(ends[1]) + (13.0, 0.0), 15.0, Ink::Polygon)
                }));
            }
        }
    }
    texts.into_iter().for_each(|text| list.text(text));
}
