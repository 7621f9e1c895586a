//! Chooses the polygon, and has what leads to it written as a script.

use num_traits::ToPrimitive;

use super::constants::{Constant, Constants};
use super::expression::Expression;
use super::frame::Frame;
use super::polygons::{self, Candidate};
use super::program::{LOCAL, Program};
use super::scribe::{Drawn, ScriptLine};
use super::translator::{Translator, shown};
use super::{file, names, pasted};
use crate::error::{Error, Result};
use crate::figure::Given;
use crate::figure::{Effort, Sheet};
use crate::script;
use crate::story::{Construction, Origin, Warning};
use crate::typeset::{Prose, listed, say};

const MOST_POLYGONS_NAMED: usize = 6;

struct Translation {
    lines: Vec<ScriptLine>,
    notes: Vec<Warning>,
}

/// Has a translator do some work. If it turns the figure and then needs the axes, it starts again and keeps them.
fn translate(
    program: &Program,
    constants: &Constants,
    effort: Effort,
    work: impl Fn(&mut Translator) -> Result<()>,
) -> Result<Translation> {
    let attempt = |keeps_axes| {
        let outcome = Sheet::with_effort(&Given::usual(), effort, |sheet| {
            let mut translator = Translator::new(program, constants, sheet, Frame::new(keeps_axes));
            let outcome = work(&mut translator);
            let has_lost_axes = translator.frame.has_lost_axes;
            (
                outcome.map(|()| Translation { notes: translator.notes, lines: translator.scribe.finish() }),
                has_lost_axes,
            )
        });
        outcome.map(|(_, outcome)| outcome)
    };
    match attempt(false)? {
        (Err(fault), true) => attempt(true)?.0.or(Err(fault)),
        (outcome, _) => outcome,
    }
}

fn state_polygon(translator: &mut Translator, polygon: &Candidate) -> Result<()> {
    translator.scribe.source = translator.scribe.source.max(polygon.line);
    let mut write = || {
        let not_points = || Error::bad_input(say!("Polygon takes three or more points, in order round it."));
        let corners =
            polygon.corners.iter().map(|corner| translator.evaluate(corner)?.as_point().ok_or_else(not_points));
        let corners: Vec<Drawn> = corners.collect::<Result<_>>()?;
        let template = format!("Polygon({})", vec!["@"; corners.len()].join(", "));
        let claim = translator.scribe.fill(&template, &corners.iter().collect::<Vec<_>>())?;
        translator.scribe.write(&claim);
        Ok(())
    };
    write().map_err(|fault: Error| if translator.program.is_file { fault } else { fault.on_line(polygon.line) })
}

/// The number of sides, for a figure that has no polygon.
fn stated_sides(program: &Program, constants: &Constants) -> Result<u64> {
    let number = match constants.named("n") {
        Some(Constant::Number(n)) if n.is_integer() => n.to_integer().to_u64(),
        _ => None,
    };
    number.or(program.titled_sides).ok_or_else(|| {
        Error::bad_input(say!(
            "There is no polygon to judge. Join its vertices with Polygon(A, B, C, …), or give n = 5 or the like."
        ))
    })
}

/// Pasted commands. Their faults and their frames name the lines as they were pasted.
pub fn read_commands(text: &str, effort: Effort) -> std::result::Result<Construction, Vec<Error>> {
    let program = pasted::read(text)?;
    let constants = Constants::new(&program);
    let work = |translator: &mut Translator| {
        translator.run(None)?;
        let mut locate = |corner: &Expression| {
            let point = translator.evaluate(corner).ok()?.as_point()?;
            Some(translator.scribe.at(&point))
        };
        match polygons::candidates(&program, &constants, &mut locate).first() {
            Some(polygon) => state_polygon(translator, polygon),
            None => {
                let n = stated_sides(&program, &constants).map_err(|fault| fault.on_line(translator.scribe.source))?;
                translator.scribe.write(&format!("n = {n}"));
                Ok(())
            }
        }
    };
    let Translation { lines, notes } = translate(&program, &constants, effort, work).map_err(|fault| vec![fault])?;
    let mut construction = script::read_numbered(lines.iter().map(|line| (line.source, line.text.as_str())), effort)?;
    if let Origin::Authored(authored) = &mut construction.origin {
        authored.warnings.extend(notes);
    }
    Ok(construction)
}

pub struct File {
    program: Program,
    constants: Constants,
    /// The likeliest comes first.
    pub polygons: Vec<Candidate>,
}

impl File {
    pub fn read(bytes: &[u8]) -> Result<Self> {
        let program = file::read(bytes)?;
        let constants = Constants::new(&program);
        let mut locate = |corner: &Expression| match constants.of(corner) {
            Some(Constant::Place(place)) => Some(place.rough()),
            _ => Some(program.place_of(corner.name()?)?.rough()),
        };
        let polygons = polygons::candidates(&program, &constants, &mut locate);
        Ok(Self { program, constants, polygons })
    }

    /// The script for the polygon of that name, or for the likeliest, and what there is to say about it.
    pub fn script(&self, name: Option<&str>) -> Result<(String, Vec<Prose>)> {
        let polygon = match name {
            Some(name) => Some(self.polygon_named(name)?),
            None => self.polygons.first(),
        };
        let n = match polygon {
            Some(_) => None,
            None => Some(stated_sides(&self.program, &self.constants)?),
        };
        let goals = polygon.map_or_else(|| self.results(), |polygon| polygon.corners.clone());
        let needed = self.program.leading_to(&goals);
        let work = |translator: &mut Translator| {
            if let Some(n) = n {
                translator.scribe.write(&format!("n = {n}"));
            }
            translator.run(Some(&needed))?;
            match polygon {
                Some(polygon) => state_polygon(translator, polygon),
                None => state_result(translator, &goals),
            }
        };
        let others = self.others(polygon);
        let translation = translate(&self.program, &self.constants, Effort::Brief, work)
            .map_err(|fault| fault.reworded(|words| words.then(others.clone())))?;
        let labels = self.program.definitions.iter().map(|definition| definition.label());
        let count = labels.filter(|label| !needed.contains(*label) && !label.contains(LOCAL)).count();
        let mut kept = match polygon {
            Some(polygon) => say!("This is what leads to the polygon {name}.", name = shown(&polygon.name)),
            None => say!("This is what leads to the file's last point."),
        };
        kept = kept.then(match count {
            0 | 1 => say!("Styling is left out."),
            _ => say!("Texts, buttons, styling and the other figures are left out."),
        });
        let notes = [kept.then(others)].into_iter().chain(translation.notes.into_iter().map(|note| note.words));
        Ok((translation.lines.iter().map(|line| format!("{}\n", line.text)).collect(), notes.collect()))
    }

    fn polygon_named(&self, name: &str) -> Result<&Candidate> {
        let plain = |label: &str| names::label(label).replace(['{', '}'], "");
        self.polygons.iter().find(|polygon| plain(&polygon.name) == plain(name)).ok_or_else(|| {
            Error::bad_input(say!("The file has no polygon {name}.", name = shown(name)).then(self.others(None)))
        })
    }

    fn others(&self, taken: Option<&Candidate>) -> Prose {
        let others = self.polygons.iter().filter(|polygon| taken.is_none_or(|taken| taken.name != polygon.name));
        let names: Vec<_> = others.take(MOST_POLYGONS_NAMED).map(|polygon| shown(&polygon.name)).collect();
        if names.is_empty() {
            Prose::default()
        } else {
            say!("Its other polygons include {names}.", names = listed(names))
        }
    }

    /// Without a polygon: the ends of the first side, as our own exports name it, or else the last point.
    fn results(&self) -> Vec<Expression> {
        if let Some(ends) = self.program.definition_of("s_0").and_then(|side| side.body.inputs_of("Segment")) {
            return ends.into();
        }
        let mut labels = self.program.definitions.iter().flat_map(|definition| &definition.labels);
        let last = labels.rfind(|label| self.program.place_of(label).is_some());
        last.map(|label| Expression::Name(label.clone())).into_iter().collect()
    }
}

/// A script's result is the last point that it defines.
fn state_result(translator: &mut Translator, goals: &[Expression]) -> Result<()> {
    let mut result = None;
    for goal in goals {
        result = translator.evaluate(goal)?.as_point();
    }
    if let Some(point) = result {
        translator.scribe.helper(&point)?;
    }
    Ok(())
}
