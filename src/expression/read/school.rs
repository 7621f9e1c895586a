//! The parts of the grammar that come from handwriting and LaTeX: functions without brackets, fractions, roots and
//! bars. Where a form has two readings, the refusal gives both.

use num_traits::Signed;

use super::syntax::{Form, Parser, Tree};
use super::token::Token;
use crate::error::{Error, Result, quoted};
use crate::expression::evaluate::functions;

pub const PI: [&str; 3] = ["pi", "Pi", "PI"];
pub const DEGREE: [&str; 4] = ["deg", "degree", "degrees", "Degree"];

fn is_named(token: &Token, names: &[&str]) -> bool {
    matches!(token, Token::Name(name) if names.contains(&name.as_str()))
}

/// A name that could be part of an angle. Functions and roots of unity are not.
fn is_variable(token: &Token) -> bool {
    let is_function = |name| functions::lookup(name).is_some() && name != "N";
    matches!(token, Token::Name(name) if !is_function(name) && !name.starts_with('ζ'))
        && !is_named(token, &["i", "I", "e"])
}

fn is_scalar(token: &Token) -> bool {
    matches!(token, Token::Number(_)) || is_variable(token)
}

/// A radical sign or a bar covers one factor, and no more.
fn takes_angle(name: &str) -> bool {
    !["sqrt", "conj"].contains(&name)
}

impl Parser<'_> {
    /// What was typed from one token up to another, less any layout at its end.
    pub fn source(&self, from: usize, to: usize) -> String {
        let [from, to] = [from, to].map(|place| self.lexemes[place].position);
        let typed: String = self.text.chars().skip(from).take(to - from).collect();
        typed.trim().trim_end_matches(['$', '.', ',', '\\', ' ']).into()
    }

    pub fn ambiguity(&self, trouble: &str, readings: [String; 2], at: usize) -> Error {
        let [first, second] = readings.map(|reading| quoted(&reading));
        Error::bad_input(format!("{trouble}: type {first} or {second}.")).at(self.lexemes[at].position)
    }

    /// An argument of a LaTeX command: a group, one digit, or one name.
    fn argument(&mut self) -> Result<Tree> {
        let position = self.peek().position;
        if let Token::Number(number) = &self.peek().token
            && let digits = self.source(self.next, self.next + 1)
            && let Some(first) = digits.chars().next().and_then(|c| c.to_digit(10))
            && let rest = digits[1..].chars().take_while(char::is_ascii_digit).collect::<String>()
            && let (Ok(value), true) = (rest.parse::<num_bigint::BigInt>(), number.is_integer())
        {
            let lexeme = &mut self.lexemes[self.next];
            (lexeme.token, lexeme.position) = (Token::Number(value.into()), position + 1);
            return Ok(Tree { form: Form::Number(num_bigint::BigInt::from(first).into()), position });
        }
        self.descend()?;
        let tree = match self.name() {
            Some(name) => Tree { form: Form::Name(name), position },
            None => self.atom()?,
        };
        self.depth -= 1;
        Ok(tree)
    }

    pub fn fraction(&mut self) -> Result<Form> {
        Ok(Form::Product(vec![(false, self.argument()?), (true, self.argument()?)]))
    }

    /// After `\sum_` or `\prod_`. The term runs up to the next plus or minus sign.
    pub fn series(&mut self, name: &str, position: usize) -> Result<Form> {
        let tree = |form| Tree { form, position };
        self.expect("{")?;
        let variable = self.name().ok_or_else(|| self.unexpected("a variable"))?;
        let domain = if self.eat("in") {
            self.expect("{")?;
            let members = self.items("}")?;
            self.expect("}")?;
            Form::List(members)
        } else {
            self.expect("=")?;
            let first = self.expression()?;
            self.expect("}")?;
            self.expect("^")?;
            Form::Range(Box::new([first, self.signless_group()?]))
        };
        let term = Form::Function(variable, self.product()?.into());
        Ok(Form::Call(name.into(), vec![tree(domain), tree(term)]))
    }

    /// After `\sqrt`.
    pub fn latex_root(&mut self) -> Result<Form> {
        let index = if self.eat("[") { self.items("]")? } else { Vec::new() };
        let radicand = self.signless_group()?;
        Ok(Form::Call(
            if index.is_empty() { "sqrt" } else { "surd" }.into(),
            [radicand].into_iter().chain(index).collect(),
        ))
    }

    /// Nobody means √1 · 7 by `\sqrt17`.
    fn signless_group(&mut self) -> Result<Tree> {
        if matches!(self.peek().token, Token::Number(_)) { self.atom() } else { self.argument() }
    }

    /// After a radical sign with an index.
    pub fn surd(&mut self, index: num_bigint::BigInt, position: usize) -> Result<Form> {
        Ok(Form::Call("surd".into(), vec![self.signed()?, Tree { form: Form::Number(index.into()), position }]))
    }

    /// After a brace. Plain TeX writes a fraction as `{a \over b}`, and Mathematica a list as `{a, b}`.
    pub fn group(&mut self, position: usize) -> Result<Tree> {
        let outer = std::mem::take(&mut self.is_within_bars);
        let mut inside = self.expression()?;
        if self.eat("over") {
            inside = Tree { form: Form::Product(vec![(false, inside), (true, self.expression()?)]), position };
        } else if self.eat(",") {
            let items = [inside].into_iter().chain(self.items("}")?).collect();
            self.is_within_bars = outer;
            return Ok(Tree { form: Form::List(items), position });
        }
        self.is_within_bars = outer;
        self.expect("}").map(|()| inside)
    }

    pub fn bars(&mut self) -> Result<Form> {
        let (outer, position) = (std::mem::replace(&mut self.is_within_bars, true), self.peek().position);
        let inside = self.expression()?;
        self.is_within_bars = outer;
        if !self.eat("|") {
            return Err(Error::bad_input("The bars do not pair up. Where they nest, type abs(…).").at(position));
        }
        Ok(Form::Call("abs".into(), vec![inside]))
    }

    /// Whether a function's name is followed by its argument or a power, with no round or square bracket.
    pub fn applies(&self, name: &str) -> bool {
        let follows = match &self.peek().token {
            Token::Symbol(symbol) => ["^", "{", "frac", "sqrt", "√", "-"].contains(symbol),
            token => matches!(token, Token::Number(_) | Token::Name(_) | Token::Raised(_) | Token::Fraction(_)),
        };
        follows && functions::takes_bare_argument(name)
    }

    /// `cos²(x)`, `tan 20°`, `\cos\frac{\pi}{5}`. The name has been read.
    pub fn application(&mut self, name: String, position: usize) -> Result<Form> {
        let start = self.next - 1;
        let exponent = match self.peek().token.clone() {
            Token::Raised(exponent) => {
                self.next += 1;
                Some(Tree { form: Form::Number(exponent.into()), position })
            }
            _ if self.eat("^") => {
                let is_negative = self.eat("-");
                self.descend()?;
                let size = self.atom()?;
                Some(if is_negative { Tree { form: Form::Sum(vec![(true, size)]), position } } else { size })
            }
            _ => None,
        };
        let is_negative = |tree: &Tree| match &tree.form {
            Form::Number(number) => number.is_negative(),
            form => matches!(form, Form::Sum(terms) if terms[0].0),
        };
        if exponent.as_ref().is_some_and(is_negative) {
            let message = format!(
                "That could be the inverse function or the reciprocal: type 1/{name}(…) for that, or else arc{name}(…)."
            );
            return Err(Error::bad_input(message).at(position));
        }
        let first = self.next;
        let argument = if self.sees("(") || self.sees("{") { self.atom()? } else { self.bare_argument(&name)? };
        self.check_end_of_angle(&name, start, first)?;
        let call = Form::Call(name, vec![argument]);
        Ok(exponent.into_iter().fold(call, |form, exponent| Form::Power(Box::new([Tree { form, position }, exponent]))))
    }

    /// It runs as far as an angle does: `2π/17`, `2πk/n`, `2x`, `20°`.
    fn bare_argument(&mut self, name: &str) -> Result<Tree> {
        let position = self.peek().position;
        let mut factors = vec![(false, self.part_of_angle()?)];
        let has_coefficient = matches!(factors[0].1.form, Form::Number(_));
        let mut has_pi = self.is_pi(self.next - 1);
        while takes_angle(name) && !self.is_in_degrees() {
            let token = &self.peek().token;
            let is_letter = is_variable(token) || name.eq_ignore_ascii_case("exp") && is_named(token, &["i", "I"]);
            let is_fraction = matches!(token, Token::Fraction(_) | Token::Symbol("frac"));
            if !(is_named(token, &PI)
                || is_named(token, &DEGREE)
                || is_letter && has_coefficient
                || has_pi && (is_letter || is_fraction))
            {
                break;
            }
            has_pi |= self.is_pi(self.next);
            factors.push((false, self.part_of_angle()?));
        }
        if takes_angle(name) && has_pi && self.sees("/") && is_scalar(&self.lexemes[self.next + 1].token) {
            self.next += 1;
            factors.push((true, self.part_of_angle()?));
        }
        Ok(Tree { form: Form::Product(factors), position })
    }

    /// In `sin x (1 + y)` the bracket is no argument of x.
    fn part_of_angle(&mut self) -> Result<Tree> {
        let position = self.peek().position;
        let is_before_bracket =
            is_variable(&self.peek().token) && self.lexemes[self.next + 1].token == Token::Symbol("(");
        if is_before_bracket && let Some(name) = self.name() {
            return Ok(Tree { form: Form::Name(name), position });
        }
        self.signed()
    }

    fn is_pi(&self, place: usize) -> bool {
        is_named(&self.lexemes[place].token, &PI)
    }

    /// Whether what was just read ends in a degree.
    fn is_in_degrees(&self) -> bool {
        let last = &self.lexemes[self.next - 1].token;
        matches!(last, Token::Degrees(_)) || is_named(last, &DEGREE)
    }

    /// Whether the next factor could belong to the angle that starts at `first`. Braces do not show when typeset.
    fn could_lengthen_angle(&self, first: usize) -> bool {
        let (last, next) = (&self.lexemes[self.next - 1].token, self.peek());
        let is_only_braced = self.lexemes[first].token == Token::Symbol("{")
            && !matches!(self.lexemes[self.next - 2].token, Token::Symbol(")" | "}"));
        let is_denominator = self.lexemes[first].token == Token::Symbol("frac") && matches!(last, Token::Number(_));
        let is_open = *last != Token::Symbol("}") && !is_denominator || is_only_braced;
        match &next.token {
            _ if *last == Token::Symbol(")") => false,
            Token::Symbol("*" | "/") => {
                let factor = &self.lexemes[self.next + 1].token;
                let is_compound =
                    matches!(factor, Token::Fraction(_) | Token::Symbol("(" | "{" | "frac" | "-" | "√" | "sqrt"));
                is_open && (is_scalar(factor) || is_compound && !self.is_in_degrees())
            }
            _ if self.is_in_degrees() => false,
            Token::Symbol("(") => is_open && !next.follows_space,
            token => is_variable(token),
        }
    }

    /// Refuses a factor after an argument that shows no end, as in `sin 30°/2`.
    fn check_end_of_angle(&mut self, name: &str, start: usize, first: usize) -> Result<()> {
        let end = self.next;
        while takes_angle(name) && self.could_lengthen_angle(first) {
            self.next += usize::from(self.sees("*") || self.sees("/"));
            self.signed()?;
        }
        if end == self.next {
            return Ok(());
        }
        let (angle, rest) = (self.source(first, end), self.source(end, self.next));
        let sign = if matches!(self.lexemes[end].token, Token::Symbol("*" | "/")) { "" } else { "*" };
        let readings = [format!("{name}({angle}{sign}{rest})"), format!("{name}({angle}){sign}{rest}")];
        Err(self.ambiguity("That number could be inside the function or outside", readings, start))
    }
}
