//! The value of a tree.

use rustc_hash::FxHashMap;

use super::syntax::{self, Form, Statement, Tree};
use super::value::{List, Value, not_cyclotomic};
use super::{arithmetic, functions};
use crate::cyclotomic::Cyclotomic;
use crate::error::{Error, Result, quoted};

/// The longest range, and the largest point of a permutation.
const LONGEST_RANGE: u32 = 1_000_000;

/// The variables that `:=` has set.
#[derive(Clone, Debug, Default)]
pub struct Session(FxHashMap<String, Value>);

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

    fn carry_out(&mut self, statement: &Statement) -> Result<Value> {
        let value = self.value(&statement.value)?;
        match &statement.target {
            None if matches!(value, Value::TimesPi(_)) => return Err(not_cyclotomic().at(statement.value.position)),
            None => {}
            // One letter is always free to be a variable, as it is in GAP, except for E.
            Some(name)
                if name == "E"
                    || name.len() > 1
                        && (constant(name).is_some() || functions::lookup(name).is_some_and(|f| f.0 == name)) =>
            {
                return Err(Error::bad_input(format!(
                    "{} already has a meaning, and cannot be a variable.",
                    quoted(name)
                )));
            }
            Some(name) => drop(self.0.insert(name.clone(), value.clone())),
        }
        Ok(value)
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
            Form::Sum(terms) => {
                let signed = |(minus, term): &(bool, Tree)| {
                    self.value(term).and_then(|x| if *minus { arithmetic::negative(&x) } else { Ok(x) })
                };
                arithmetic::sum(Value::gather(&mut terms.iter().map(signed))?)
            }
            Form::Product(factors) => self.product(factors),
            Form::Power(pair) => match &pair[0].form {
                Form::Name(name) if name.eq_ignore_ascii_case("e") && !self.0.contains_key(name) => {
                    arithmetic::exp(&self.value(&pair[1])?)
                }
                _ => arithmetic::power(&self.value(&pair[0])?, &self.value(&pair[1])?),
            },
            Form::Compare(relation, pair) => self.compare(relation, pair),
            Form::Bracketed(name, items) | Form::Call(name, items) => {
                match (self.0.get(name), &self.values(items)?[..]) {
                    (Some(list), [index]) if matches!(form, Form::Bracketed(..)) => entry(list, index),
                    (Some(factor), [other]) if functions::lookup(name).is_none() => {
                        arithmetic::product(factor, other, false)
                    }
                    (_, arguments) => functions::call(name, arguments),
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

    fn named(&self, name: &str) -> Result<Value> {
        match self.0.get(name).cloned().or_else(|| constant(name)) {
            Some(value) => Ok(value),
            None if name == "e" => Err(not_cyclotomic()),
            None => functions::lookup(name)
                .map(|function| Value::Word(function.0.into()))
                .ok_or_else(|| functions::unknown(name)),
        }
    }

    fn product(&self, factors: &[(bool, Tree)]) -> Result<Value> {
        if let Form::Name(name) = &factors[0].1.form
            && !self.0.contains_key(name)
            && functions::lookup(name).is_some()
        {
            return Err(Error::bad_input(format!("A function’s argument goes in brackets: {name}(…).")));
        }
        factors[1..].iter().try_fold(self.value(&factors[0].1)?, |so_far, (divides, factor)| {
            arithmetic::product(&so_far, &self.value(factor)?, *divides).map_err(|error| error.at(factor.position))
        })
    }

    fn compare(&self, relation: &str, pair: &[Tree; 2]) -> Result<Value> {
        let order = self.value(&pair[0])?.cmp(&self.value(&pair[1])?);
        Ok(relation
            .contains(if order.is_lt() {
                '<'
            } else if order.is_gt() {
                '>'
            } else {
                '='
            })
            .into())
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
        "pi" | "Pi" | "PI" => Value::TimesPi(Cyclotomic::integer(1)),
        "deg" | "degree" | "degrees" | "Degree" => Value::TimesPi(Cyclotomic::integer(1).over(180)),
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
