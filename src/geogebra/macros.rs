//! Replaces each use of a teacher's own tool by the definitions in it.

use rustc_hash::FxHashMap;

use super::expression::Expression;
use super::place::whole_number;
use super::program::{Definition, LOCAL, Program, require_few};
use crate::error::{Error, Result, quoted};
use crate::typeset::say;

const DEEPEST: usize = 8;

pub struct Macro {
    pub inputs: Vec<String>,
    pub outputs: Vec<String>,
    pub body: Program,
}

struct Expander<'a> {
    macros: &'a FxHashMap<String, Macro>,
    expanded: Vec<Definition>,
    uses: usize,
    /// The parts of all the expressions so far.
    size: usize,
}

pub fn expand(definitions: Vec<Definition>, macros: &FxHashMap<String, Macro>) -> Result<Vec<Definition>> {
    let mut expander = Expander { macros, expanded: Vec::new(), uses: 0, size: 0 };
    for definition in definitions {
        expander.add(definition, 0)?;
    }
    Ok(expander.expanded)
}

fn rename(expression: &mut Expression, labels: &FxHashMap<&str, String>) {
    if let Some(label) = expression.name().and_then(|name| labels.get(name)) {
        *expression = Expression::Name(label.clone());
    }
    for part in expression.parts_mut() {
        rename(part, labels);
    }
}

impl Expander<'_> {
    fn add(&mut self, mut definition: Definition, depth: usize) -> Result<()> {
        /// A long expression counts as several objects.
        const PARTS_OF_AN_OBJECT: usize = 20;
        self.size += definition.body.all().len();
        require_few((self.expanded.len() + self.uses).max(self.size / PARTS_OF_AN_OBJECT))?;
        for part in definition.body.parts_mut() {
            self.lift(part, depth)?;
        }
        match &definition.body {
            Expression::Call(name, inputs) if self.macros.contains_key(name) => {
                self.apply(name, inputs, &definition.labels, depth)
            }
            _ => {
                self.expanded.push(definition);
                Ok(())
            }
        }
    }

    /// Gives each use of a macro within an expression a definition of its own.
    fn lift(&mut self, expression: &mut Expression, depth: usize) -> Result<()> {
        if !matches!(expression, Expression::Call(name, _) if self.macros.contains_key(name)) {
            return expression.parts_mut().iter_mut().try_for_each(|part| self.lift(part, depth));
        }
        self.uses += 1;
        let label = format!("{LOCAL}{}", self.uses);
        let body = std::mem::replace(expression, Expression::Name(label.clone()));
        self.add(Definition::new(&label, body), depth)
    }

    fn apply(&mut self, name: &str, inputs: &[Expression], outputs: &[String], depth: usize) -> Result<()> {
        let tool = &self.macros[name];
        if depth == DEEPEST {
            return Err(Error::over_limit(say!(
                "The tool {name} uses tools more than {limit} deep.",
                name = quoted(name),
                limit = DEEPEST
            )));
        } else if inputs.len() != tool.inputs.len() {
            return Err(Error::bad_input(say!("The tool {name} is used with the wrong inputs.", name = quoted(name))));
        }
        self.uses += 1;
        let own = tool.body.definitions.iter().flat_map(|definition| &definition.labels).chain(&tool.inputs);
        let mut labels: FxHashMap<&str, String> =
            own.map(|label| (label.as_str(), format!("{label}{LOCAL}{}", self.uses))).collect();
        let mut given: FxHashMap<&str, Expression> = FxHashMap::default();
        for (label, input) in tool.inputs.iter().zip(inputs) {
            given.insert(label, input.clone());
            // A segment or a circle comes with the points that define it.
            let parts = tool.body.definition_of(label).map_or(&[][..], |definition| definition.body.parts());
            for (number, part) in (1..).zip(parts) {
                if let Some(end) = part.name().filter(|end| !tool.inputs.iter().any(|own| own == end)) {
                    let inputs = vec![input.clone(), Expression::Number(whole_number(number))];
                    given.insert(end, Expression::Call("Vertex".into(), inputs));
                }
            }
        }
        for (&label, input) in &given {
            if let Some(name) = input.name() {
                labels.insert(label, name.into());
            }
        }
        let named = tool.outputs.iter().zip(outputs).filter(|(_, output)| !output.is_empty());
        labels.extend(named.map(|(own, output)| (own.as_str(), output.clone())));
        for definition in &tool.body.definitions {
            let mut body = definition.body.clone();
            rename(&mut body, &labels);
            match given.get(definition.label()) {
                Some(Expression::Name(_)) => continue,
                Some(input) => body = input.clone(),
                None => {}
            }
            let labels = definition.labels.iter().map(|label| labels[label.as_str()].clone()).collect();
            self.add(Definition { labels, body, line: 0 }, depth + 1)?;
        }
        Ok(())
    }
}
