//! The value of a tree.

use std::cell::Cell;

use rustc_hash::FxHashMap;

use super::school::{DEGREE, PI};
use super::syntax::{self, Form, Statement, Tree};
use super::value::{INEXACT_DIGITS, List, Value, not_cyclotomic};
use super::{arithmetic, comparison, functions};
use crate::cyclotomic::Cyclotomic;
use crate::error::{Error, Result, quoted};
use crate::typeset::{Prose, say};

/// The longest range, and the largest point of a permutation.
const LONGEST_RANGE: u32 = 1_000_000;

#[derive(Clone, Debug)]
struct Variable {
    value: Value,
    /// It was made with notation that is not GAP's.
    is_foreign: bool,
    /// It was set by `=`, as a pasted formula sets it, and so `=` sets it again.
    is_pasted: bool,
}

/// The variables, and what there is to tell besides the answers.
#[derive(Clone, Debug, Default)]
pub struct Session {
    variables: FxHashMap<String, Variable>,
    pub notes: Vec<Prose>,
    /// Some statement has set a variable.
    pub has_assigned: bool,
}

/// One statement being evaluated.
struct Evaluator<'a> {
    variables: &'a FxHashMap<String, Variable>,
    /// It has used a name that is not GAP's, or a variable that did.
    is_foreign: Cell<bool>,
    note: Cell<Option<Prose>>,
}

/// The one number that a text stands for.
pub fn number(text: &str) -> Result<Cyclotomic> {
    let last = Session::default()
        .run(text)?
        .pop()
        .ok_or_else(|| Error::bad_input("The expression is empty. Try cos(2*pi/17)."))?;
    last.as_number().cloned()
}

impl Session {
    /// The value of each statement that is not silenced.
    pub fn run(&mut self, text: &str) -> Result<Vec<Value>> {
        let outcomes = syntax::parse(text)?.into_iter().map(|statement| (self.carry_out(&statement), statement.silent));
        Value::gather(&mut outcomes.filter(|(outcome, silent)| outcome.is_err() || !silent).map(|(outcome, _)| outcome))
    }

    /// In order.
    #[cfg(feature = "web")]
    pub fn names(&self) -> Vec<String> {
        let mut names: Vec<String> = self.variables.keys().cloned().collect();
        names.sort();
        names
    }

    /// `x = …` can only be a definition if x means nothing yet.
    fn is_free(&self, name: &str) -> bool {
        let is_known = || name == "e" || constant(name).is_some() || name != "ζ" && functions::lookup(name).is_some();
        self.variables.get(name).map_or_else(|| !is_known(), |variable| variable.is_pasted)
    }

    fn carry_out(&mut self, statement: &Statement) -> Result<Value> {
        let (mut target, mut tree) = (statement.target.as_ref(), &statement.value);
        if let (None, Form::Compare(relations, sides, _)) = (target, &tree.form)
            && relations[..] == ["="]
            && let Form::Name(name) = &sides[0].form
            && self.is_free(name)
        {
            if self.variables.contains_key(name) {
                self.notes.push(say!("That sets {name} anew. To compare it, type “==”.", name));
            }
            (target, tree) = (Some(name), &sides[1]);
        }
        let evaluator =
            Evaluator { variables: &self.variables, is_foreign: statement.is_foreign.into(), note: None.into() };
        let (value, is_foreign) = (evaluator.value(tree)?, evaluator.is_foreign.get());
        self.notes.extend(evaluator.note.take());
        if let Some(inexact) = value.first_inexact().filter(|_| !statement.silent) {
            inexact.decimal(INEXACT_DIGITS).map_err(|error| error.at(tree.position))?;
            self.notes.push(Prose::clone(&inexact.reason).then(say!("Every digit of its decimal is certain.")));
        }
        match target {
            None if matches!(value, Value::TimesPi(_)) => return Err(not_cyclotomic().at(tree.position)),
            None => {}
            // One letter is always free to be a variable, as it is in GAP, except for E.
            Some(name)
                if name == "E" || name.chars().count() > 1 && (constant(name).is_some() || is_reserved(name)) =>
            {
                return Err(Error::bad_input(format!(
                    "{} already has a meaning, and cannot be a variable.",
                    quoted(name)
                )));
            }
            Some(name) => {
                let is_pasted = statement.target.is_none();
                self.variables.insert(
                    name.clone(),
                    Variable { value: value.clone(), is_foreign: is_foreign || is_pasted, is_pasted },
                );
                self.has_assigned = true;
            }
        }
        Ok(value)
    }
}

/// Some functions have names that have always been free for variables.
fn is_reserved(name: &str) -> bool {
    let is_free =
        ["ζ", "abs", "AbsoluteValue", "cbrt", "tg", "cosec", "ctg", "sqrtn", "root", "surd", "Rational", "Add"]
            .contains(&name);
    !is_free && functions::lookup(name).is_some_and(|function| function.0 == name)
}

impl Evaluator<'_> {
    fn variable(&self, name: &str) -> Option<&Value> {
        self.variables.get(name).inspect(|variable| self.notice(variable.is_foreign)).map(|variable| &variable.value)
    }

    fn notice(&self, is_foreign: bool) {
        self.is_foreign.set(self.is_foreign.get() || is_foreign);
    }

    fn values(&self, trees: &[Tree]) -> Result<Vec<Value>> {
        Value::gather(&mut trees.iter().map(|tree| self.value(tree)))
    }

    fn value(&self, tree: &Tree) -> Result<Value> {
        self.unplaced(&tree.form).map_err(|error| error.at(tree.position))
    }

    fn unplaced(&self, form: &Form) -> Result<Value> {
        match form {
            Form::Number(number) => Ok(Value::Number(number.clone().into())),
            Form::Text(text) => Ok(Value::Text(text.clone())),
            Form::Name(name) => self.named(name),
            Form::Sum(terms) => arithmetic::sum(self.summands(terms)?),
            Form::Product(factors) => self.product(factors),
            Form::Power(pair) => self.power(&pair[0], &self.value(&pair[1])?),
            Form::Compare(relations, sides, is_foreign) => {
                let outer = self.is_foreign.replace(*is_foreign);
                let (sides, mut all_hold) = (self.values(sides)?, true);
                for (i, relation) in relations.iter().enumerate() {
                    let (holds, note) =
                        comparison::compare(relation, [&sides[i], &sides[i + 1]], !self.is_foreign.get())?;
                    self.note.set(note.or(self.note.take()));
                    all_hold &= holds;
                }
                self.notice(outer);
                Ok(all_hold.into())
            }
            Form::Bracketed(name, items) | Form::Call(name, items) => {
                match (self.factor(name), &self.values(items)?[..]) {
                    (_, [index]) if matches!(form, Form::Bracketed(..)) && self.variables.contains_key(name) => {
                        entry(&self.named(name)?, index)
                    }
                    (Some(factor), [other]) => arithmetic::product(&factor, other, false),
                    (_, arguments) => {
                        let is_irrational =
                            arguments.first().is_some_and(|x| x.as_number().is_ok_and(|x| x.conductor() > 1));
                        let is_gaps = functions::is_gaps(name) && !(name == "Sqrt" && is_irrational);
                        self.notice(matches!(form, Form::Bracketed(..)) || !is_gaps);
                        if is_irrational && self.is_foreign.get() && name.eq_ignore_ascii_case("Int") {
                            self.note
                                .set(Some(say!("Int rounds each coefficient, as GAP does. For a decimal, type N(…).")));
                        }
                        functions::call(name, arguments)
                    }
                }
            }
            Form::List(items) => self.values(items).map(Value::list),
            Form::Range(ends) => range(&self.value(&ends[0])?, &self.value(&ends[1])?),
            Form::Record(components) => {
                let values = Value::gather(&mut components.iter().map(|component| self.value(&component.1)))?;
                Ok(Value::record(components.iter().map(|component| component.0.clone()).zip(values).collect()))
            }
            Form::Component(record, name) => component(self.value(record)?, name),
            Form::Index(pair) => entry(&self.value(&pair[0])?, &self.value(&pair[1])?),
            Form::Cycles(cycles) => self.permutation(cycles),
        }
    }

    fn summands(&self, terms: &[(bool, Tree)]) -> Result<Vec<Value>> {
        let signed = |(minus, term): &(bool, Tree)| {
            self.value(term).and_then(|x| if *minus { arithmetic::negative(&x) } else { Ok(x) })
        };
        Value::gather(&mut terms.iter().map(signed))
    }

    /// What a name before a round bracket stands for, if it multiplies and is no function.
    fn factor(&self, name: &str) -> Option<Value> {
        let is_function =
            functions::lookup(name).is_some() && (is_reserved(name) || !self.variables.contains_key(name));
        self.named(name).ok().filter(|_| !is_function)
    }

    fn power(&self, base: &Tree, exponent: &Value) -> Result<Value> {
        self.notice(exponent.as_integer().is_err());
        match &base.form {
            Form::Name(name) if name.eq_ignore_ascii_case("e") && !self.variables.contains_key(name) => {
                arithmetic::exp(exponent)
            }
            // In x(a + b)², only the bracket is squared.
            Form::Call(name, items) if items.len() == 1 && self.factor(name).is_some() => {
                self.notice(true);
                arithmetic::product(&self.named(name)?, &self.power(&items[0], exponent)?, false)
            }
            Form::Sum(terms) => {
                let placed = |error: Error| error.at(base.position);
                let terms = self.summands(terms).map_err(placed)?;
                arithmetic::short_power(&terms, exponent)
                    .map_or_else(|| arithmetic::power(&arithmetic::sum(terms).map_err(placed)?, exponent), Ok)
            }
            _ => arithmetic::power(&self.value(base)?, exponent),
        }
    }

    fn named(&self, name: &str) -> Result<Value> {
        if let Some(value) = self.variable(name) {
            return Ok(value.clone());
        } else if let Some(index) = name.strip_prefix("ζ_") {
            self.notice(true);
            let order = index.parse::<num_bigint::BigInt>().map(Value::integer).or_else(|_| self.named(index))?;
            return functions::call("E", &[order]);
        }
        match constant(name) {
            Some(value) => {
                self.notice(matches!(value, Value::Number(_) | Value::TimesPi(_)));
                Ok(value)
            }
            None if name == "e" => Err(not_cyclotomic()),
            None if name == "ζ" => Err(Error::bad_input("ζ needs its order, as in ζ(5), ζ₅ or \\zeta_{5}.")),
            None => functions::lookup(name)
                .map(|function| Value::Word(function.0.into()))
                .ok_or_else(|| functions::unknown(name)),
        }
    }

    fn product(&self, factors: &[(bool, Tree)]) -> Result<Value> {
        if let Form::Name(name) = &factors[0].1.form
            && !self.variables.contains_key(name)
            && name != "ζ"
            && functions::lookup(name).is_some()
        {
            return Err(Error::bad_input(format!("A function’s argument goes in brackets: {name}(…).")));
        }
        factors[1..].iter().try_fold(self.value(&factors[0].1)?, |so_far, (divides, factor)| {
            arithmetic::product(&so_far, &self.value(factor)?, *divides).map_err(|error| error.at(factor.position))
        })
    }

    fn permutation(&self, cycles: &[Vec<Tree>]) -> Result<Value> {
        let (mut images, mut moved): (Vec<usize>, Vec<bool>) = (Vec::new(), Vec::new());
        for cycle in cycles {
            let points: Vec<usize> = self
                .values(cycle)?
                .iter()
                .map(|point| Ok(short(point.as_count(1)?)? as usize - 1))
                .collect::<Result<_>>()?;
            for (i, &point) in points.iter().enumerate() {
                images.extend(images.len()..=point);
                moved.resize(images.len(), false);
                if std::mem::replace(&mut moved[point], true) {
                    return Err(Error::bad_input(format!("The point {} occurs twice in a permutation.", point + 1)));
                }
                images[point] = points[(i + 1) % points.len()];
            }
        }
        Ok(Value::permutation(images))
    }
}

fn constant(name: &str) -> Option<Value> {
    Some(match name {
        "i" | "I" => Value::Number(Cyclotomic::root(1, 4)),
        _ if PI.contains(&name) => Value::TimesPi(Cyclotomic::integer(1)),
        _ if DEGREE.contains(&name) => Value::TimesPi(Cyclotomic::integer(1).over(180)),
        "true" => Value::True,
        "false" => Value::False,
        "fail" => Value::Fail,
        _ => return None,
    })
}

fn short(length: u32) -> Result<u32> {
    let too_long =
        || Error::over_limit(format!("That range or permutation is too long: the limit is {LONGEST_RANGE}."));
    (length <= LONGEST_RANGE).then_some(length).ok_or_else(too_long)
}

fn range(first: &Value, last: &Value) -> Result<Value> {
    let first = i32::try_from(first.as_integer()?).map_err(|_| first.mismatch("an integer below 2^31 in size"))?;
    let length = u32::try_from((last.as_integer()? - first + 1u32).max(0.into())).unwrap_or(u32::MAX);
    Ok(Value::List(List {
        items: (0..short(length)?).map(|i| Value::integer(i64::from(first) + i64::from(i))).collect(),
        is_range: true,
    }))
}

fn entry(list: &Value, index: &Value) -> Result<Value> {
    let (items, index) = (list.as_list()?, index.as_count(1)?);
    items
        .get(index as usize - 1)
        .cloned()
        .ok_or_else(|| Error::bad_input(format!("The list has no entry {index}: its length is {}.", items.len())))
}

fn component(record: Value, name: &str) -> Result<Value> {
    let Value::Record(components) = record else { return Err(record.mismatch("a record")) };
    let found = components.into_iter().rfind(|component| component.0 == name);
    found
        .map(|component| component.1)
        .ok_or_else(|| Error::bad_input(format!("The record has no component {}.", quoted(name))))
}
