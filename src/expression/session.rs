//! The value of a tree.

use std::cell::{Cell, RefCell};

use rustc_hash::FxHashMap;

use super::evaluate::value::{INEXACT_DIGITS, List, Value, not_cyclotomic};
use super::evaluate::{arithmetic, comparison, functions, surds};
use super::read::commas;
use super::read::school::{DEGREE, PI};
use super::read::series::{self, Domain, Kind, Series};
use super::read::syntax::{self, Form, Statement, Tree};
use crate::cyclotomic::Cyclotomic;
use crate::error::{Error, Result, quoted};
use crate::typeset::{Prose, say};

/// The longest range, and the largest point of a permutation.
const LONGEST_RANGE: u32 = 1_000_000;
/// Of all the sums and products in one statement: their terms, and the bytes of those and of the partial products.
const MOST_TERMS: usize = 100_000;
const MOST_SERIES_WEIGHT: u64 = 1_000_000_000;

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
    /// Decimals will do for any answer.
    pub wants_decimals: bool,
}

/// One statement being evaluated.
struct Evaluator<'a> {
    variables: &'a FxHashMap<String, Variable>,
    /// It has used a name that is not GAP's, or a variable that did.
    is_foreign: Cell<bool>,
    note: Cell<Option<Prose>>,
    /// The variables of the sums and products in hand, innermost last.
    indices: RefCell<Vec<(String, Value)>>,
    terms: Cell<usize>,
    series_weight: Cell<u64>,
}

/// The one number that a text stands for.
pub fn number(text: &str) -> Result<Cyclotomic> {
    let last = Session::for_decimals()
        .run(text)?
        .pop()
        .ok_or_else(|| Error::bad_input("The expression is empty. Try cos(2*pi/17)."))?;
    last.as_number().cloned()
}

impl Session {
    pub fn for_decimals() -> Self {
        Self { wants_decimals: true, ..Self::default() }
    }

    /// The value of each statement that is not silenced.
    pub fn run(&mut self, text: &str) -> Result<Vec<Value>> {
        self.run_all(text).map_err(|error| commas::with_advice(error, text))
    }

    fn run_all(&mut self, text: &str) -> Result<Vec<Value>> {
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
        let evaluator = Evaluator {
            variables: &self.variables,
            is_foreign: statement.is_foreign.into(),
            note: None.into(),
            indices: RefCell::default(),
            terms: 0.into(),
            series_weight: 0.into(),
        };
        let value = with_rationals(evaluator.value(tree)?)?;
        let is_foreign = evaluator.is_foreign.get();
        self.notes.extend(evaluator.note.take());
        if let Some(inexact) = value.first_inexact().filter(|_| !statement.silent) {
            // What is typed as GAP has it gets an answer that GAP can take.
            if inexact.is_past_limit && !is_foreign && !self.wants_decimals {
                let refusal = Prose::clone(&inexact.reason).then(Prose::plain("For its decimals, type N(…)."));
                return Err(Error::over_limit(refusal).at(tree.position));
            }
            inexact.decimal(INEXACT_DIGITS).map_err(|error| error.at(tree.position))?;
            self.notes.push(Prose::clone(&inexact.reason).then(say!("Every digit of its decimal is certain.")));
        }
        match target {
            None if matches!(&value, Value::TimesPi(share) if share.conductor() > 1) => {
                return Err(not_cyclotomic().at(tree.position));
            }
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

/// Gives exactly each number in a value that is made of square roots and proves to be rational.
fn with_rationals(value: Value) -> Result<Value> {
    if value.first_inexact().is_none() {
        return Ok(value);
    }
    arithmetic::each(&value, &|item| {
        let exact = if let Value::Inexact(x) = item { surds::rational(x) } else { None };
        Ok(exact.map_or_else(|| item.clone(), |exact| Value::Number(exact.into())))
    })
}

/// Some functions have names that have always been free for variables.
fn is_reserved(name: &str) -> bool {
    let is_free =
        ["ζ", "abs", "AbsoluteValue", "cbrt", "tg", "cosec", "ctg", "sen", "sqrtn", "root", "surd", "Rational", "Add"]
            .contains(&name);
    let is_newer = functions::INVERSES.split(' ').chain(["CubeRoot", "real_root"]).any(|own| own == name);
    !is_free && !is_newer && functions::lookup(name).is_some_and(|function| function.0 == name)
}

impl Evaluator<'_> {
    fn variable(&self, name: &str) -> Option<Value> {
        if let Some((_, value)) = self.indices.borrow().iter().rfind(|index| index.0 == name) {
            return Some(value.clone());
        }
        let variable = self.variables.get(name)?;
        self.notice(variable.is_foreign);
        Some(variable.value.clone())
    }

    fn has(&self, name: &str) -> bool {
        self.variables.contains_key(name) || self.indices.borrow().iter().any(|index| index.0 == name)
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
            Form::Function(..) => {
                Err(Error::bad_input("A function of your own can stand only in Sum, Product or List."))
            }
            Form::Bracketed(name, items) | Form::Call(name, items)
                if series::kind(name).is_some() && !self.has(name) =>
            {
                self.series(name, items)
            }
            Form::Bracketed(name, items) | Form::Call(name, items) => {
                match (self.factor(name), &self.values(items)?[..]) {
                    (_, [index]) if matches!(form, Form::Bracketed(..)) && self.has(name) => {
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
                        if functions::takes_real_root(name, arguments) {
                            self.note.set(Some(say!("That takes the real root of a negative number. For the principal root, type a power such as x^(1/3).")));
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

    fn domain(&self, domain: &Domain) -> Result<Vec<Value>> {
        let (first, last, step) = match *domain {
            Domain::List(list) => return Ok(self.value(list)?.as_list()?.into()),
            Domain::Range { first, last, step } => (first, last, step),
        };
        let or_one = |tree: Option<&Tree>| tree.map_or(Ok(Value::integer(1)), |tree| self.value(tree));
        let (first, step) = (or_one(first)?, or_one(step)?);
        let span = arithmetic::sum(vec![self.value(last)?, arithmetic::negative(&first)?])?;
        let steps = arithmetic::product(&span, &step, true)?.as_rational()?.floor().to_integer();
        let counts = range(&Value::integer(0), &Value::integer(steps.min(MOST_TERMS.into())))?;
        Ok(arithmetic::sum(vec![first, arithmetic::product(&counts, &step, false)?])?.as_list()?.into())
    }

    fn weigh(&self, value: Value) -> Result<Value> {
        self.series_weight.set(self.series_weight.get() + value.weight());
        if self.series_weight.get() > MOST_SERIES_WEIGHT {
            let limit = MOST_SERIES_WEIGHT / 1_000_000;
            return Err(Error::over_limit(format!(
                "The terms and partial products are too large: the limit is {limit} MB in all."
            )));
        }
        Ok(value)
    }

    fn series(&self, name: &str, arguments: &[Tree]) -> Result<Value> {
        let Series { domain, rule } = series::read(name, arguments)?;
        self.notice(!matches!(domain, Domain::List(_)) || !["Sum", "Product", "List"].contains(&name));
        let indices = self.domain(&domain)?;
        self.terms.set(self.terms.get() + indices.len());
        if self.terms.get() > MOST_TERMS {
            return Err(Error::over_limit(format!(
                "The sums and products have too many terms: the limit is {MOST_TERMS}."
            )));
        }
        let mut terms = indices.into_iter().map(|index| {
            let Some((variable, term)) = rule else { return Ok(index) };
            self.indices.borrow_mut().push((variable.into(), index));
            let value = self.value(term);
            self.indices.borrow_mut().pop();
            self.weigh(value?)
        });
        match series::kind(name) {
            Some(Kind::Sum) => arithmetic::sum(Value::gather(&mut terms)?),
            Some(Kind::Product) => terms
                .try_fold(Value::integer(1), |so_far, term| self.weigh(arithmetic::product(&so_far, &term?, false)?)),
            _ => Value::gather(&mut terms).map(Value::list),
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
        let is_function = functions::lookup(name).is_some() && (is_reserved(name) || !self.has(name));
        self.named(name).ok().filter(|_| !is_function)
    }

    fn power(&self, base: &Tree, exponent: &Value) -> Result<Value> {
        self.notice(exponent.as_integer().is_err());
        match &base.form {
            Form::Name(name) if name.eq_ignore_ascii_case("e") && !self.has(name) => arithmetic::exp(exponent),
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
            return Ok(value);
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
            && !self.has(name)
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
