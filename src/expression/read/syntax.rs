//! Tokens to a tree. The grammar is that of GAP's expressions, plus what people write by hand.

use num_rational::BigRational;

use super::lexer::tokenize;
use super::token::{Lexeme, RELATIONS, Token};
use crate::error::{Error, Result, quoted};
use crate::expression::evaluate::value::DEEPEST;

#[derive(Clone, Debug)]
pub struct Tree {
    pub form: Form,
    pub position: usize,
}

#[derive(Clone, Debug)]
pub enum Form {
    Number(BigRational),
    Text(String),
    Name(String),
    /// Each term with whether it is subtracted. Long chains stay flat.
    Sum(Vec<(bool, Tree)>),
    /// Each factor with whether it divides.
    Product(Vec<(bool, Tree)>),
    Power(Box<[Tree; 2]>),
    /// The relations, the sides that they stand between, and whether any of it is typed as GAP would not have it.
    Compare(Vec<&'static str>, Vec<Tree>, bool),
    Call(String, Vec<Tree>),
    /// A name and square brackets: Mathematica's call or GAP's index, depending on what the name is.
    Bracketed(String, Vec<Tree>),
    List(Vec<Tree>),
    Range(Box<[Tree; 2]>),
    Record(Vec<(String, Tree)>),
    Component(Box<Tree>, String),
    Index(Box<[Tree; 2]>),
    Cycles(Vec<Vec<Tree>>),
    /// `k -> term`, within a sum or a product.
    Function(String, Box<Tree>),
}

pub struct Statement {
    /// The variable that `:=` assigns to.
    pub target: Option<String>,
    pub value: Tree,
    /// It ends in two semicolons.
    pub silent: bool,
    /// Some of it is typed as GAP would not have it.
    pub is_foreign: bool,
}

/// Names after which a bracket multiplies, as in `pi(1 + 1/2)`.
const CONSTANTS: [&str; 4] = ["pi", "Pi", "i", "I"];

pub fn parse(text: &str) -> Result<Vec<Statement>> {
    let mut parser = Parser { text, lexemes: tokenize(text)?, next: 0, depth: 0, habits: 0, is_within_bars: false };
    let mut statements = Vec::new();
    loop {
        while parser.eat(";") {}
        if parser.peek().token == Token::End {
            return Ok(statements);
        }
        let (target, start) = (parser.assignment(), (parser.next, parser.habits));
        let value = parser.expression()?;
        let is_foreign = parser.is_foreign_since(start);
        if parser.peek().token != Token::End && !parser.eat(";") {
            return Err(parser.unexpected("an operator"));
        }
        statements.push(Statement { target, value, silent: parser.eat(";"), is_foreign });
    }
}

pub(super) struct Parser<'a> {
    pub text: &'a str,
    pub lexemes: Vec<Lexeme>,
    pub next: usize,
    pub depth: usize,
    /// How many forms so far were not GAP's, though their tokens may be.
    habits: usize,
    /// Then the next bar closes, and does not open a factor.
    pub is_within_bars: bool,
}

impl Parser<'_> {
    fn is_foreign_since(&self, (next, habits): (usize, usize)) -> bool {
        self.habits > habits || self.lexemes[next..self.next].iter().any(|lexeme| lexeme.is_foreign)
    }

    pub fn peek(&self) -> &Lexeme {
        &self.lexemes[self.next]
    }

    pub fn sees(&self, symbol: &'static str) -> bool {
        self.peek().token == Token::Symbol(symbol)
    }

    pub fn eat(&mut self, symbol: &'static str) -> bool {
        let found = self.sees(symbol);
        self.next += usize::from(found);
        found
    }

    pub fn expect(&mut self, symbol: &'static str) -> Result<()> {
        if self.eat(symbol) { Ok(()) } else { Err(self.unexpected(&quoted(symbol).to_string())) }
    }

    pub fn unexpected(&self, wanted: &str) -> Error {
        let found = match &self.peek().token {
            Token::Symbol("±") => {
                return Error::syntax(
                    "That is two numbers. Type one with “+” and one with “-” for the “±”",
                    self.peek().position,
                );
            }
            Token::End => "the input ends".into(),
            Token::Symbol(symbol) => format!("found {}", quoted(symbol)),
            Token::Name(name) => format!("found {}", quoted(name)),
            Token::Number(_) | Token::Raised(_) | Token::Fraction(_) => "found a number".into(),
            Token::Degrees(_) => "found “°”".into(),
            Token::Text(_) => "found a string".into(),
        };
        Error::syntax(format!("Expected {wanted}, but {found}"), self.peek().position)
    }

    pub fn name(&mut self) -> Option<String> {
        let Token::Name(name) = self.peek().token.clone() else { return None };
        self.next += 1;
        Some(name)
    }

    /// Reads `name :=`, if that is next.
    fn assignment(&mut self) -> Option<String> {
        self.lexemes.get(self.next + 1).filter(|after| after.token == Token::Symbol(":="))?;
        self.name().filter(|_| self.eat(":="))
    }

    pub fn descend(&mut self) -> Result<()> {
        self.depth += 1;
        if self.depth > DEEPEST {
            let message =
                format!("The expression is nested too deeply: the limit is {DEEPEST} levels of brackets and powers.");
            return Err(Error::over_limit(message).at(self.peek().position));
        }
        Ok(())
    }

    pub fn expression(&mut self) -> Result<Tree> {
        let start = (self.next, self.habits);
        let (mut sides, mut relations) = (vec![self.sum()?], Vec::new());
        let position = self.peek().position;
        while let Some(relation) = RELATIONS.into_iter().find(|symbol| self.eat(symbol)) {
            relations.push(relation);
            sides.push(self.sum()?);
        }
        if relations.is_empty() {
            return Ok(sides.remove(0));
        }
        self.habits += relations.len() - 1;
        Ok(Tree { form: Form::Compare(relations, sides, self.is_foreign_since(start)), position })
    }

    fn sum(&mut self) -> Result<Tree> {
        let mut terms = vec![(false, self.product()?)];
        while let Some(sign) = ["+", "-"].into_iter().find(|sign| self.eat(sign)) {
            terms.push((sign == "-", self.product()?));
        }
        Ok(chain(terms, Form::Sum))
    }

    pub fn product(&mut self) -> Result<Tree> {
        let (start, mut latest) = (self.next, self.next);
        let mut factors = vec![(false, self.signed()?)];
        loop {
            let (here, Lexeme { token, follows_space, .. }) = (self.next, self.peek());
            let is_fraction = matches!(token, Token::Fraction(_) | Token::Symbol("frac"));
            let side_by_side = is_fraction
                || matches!(
                    token,
                    Token::Name(_) | Token::Symbol("(" | "{" | "√" | "∛" | "∜" | "sqrt" | "sum" | "prod")
                )
                || self.sees("|") && !self.is_within_bars;
            let is_under_line = side_by_side && !follows_space && factors.last().is_some_and(|factor| factor.0);
            let divides = self.eat("/");
            if !(divides || side_by_side || self.eat("*")) {
                return Ok(chain(factors, Form::Product));
            }
            self.habits += usize::from(side_by_side);
            let (next, factor) = (self.next, self.signed()?);
            let is_number = |tree: &Tree| matches!(tree.form, Form::Number(_));
            let is_plain = is_number(&factor)
                || matches!(&factor.form, Form::Product(parts) if parts.iter().all(|part| is_number(&part.1)));
            if is_under_line || is_fraction && is_plain && is_number(&factors[factors.len() - 1].1) {
                let [before, last, this] =
                    [(start, latest), (latest, here), (here, self.next)].map(|(from, to)| self.source(from, to));
                return Err(if is_under_line {
                    let readings = [format!("({before}{last})*{this}"), format!("{before}({last}*{this})")];
                    self.ambiguity("This factor could be above or below the line", readings, here)
                } else {
                    self.ambiguity(
                        "That could be a mixed number or a product",
                        [format!("{last} + {this}"), format!("{last} * {this}")],
                        here,
                    )
                });
            }
            factors.push((divides, factor));
            latest = next;
        }
    }

    /// Every nested part passes through here, so this is where depth is counted.
    pub fn signed(&mut self) -> Result<Tree> {
        let (outer_depth, position) = (self.depth, self.peek().position);
        self.descend()?;
        let mut negative = false;
        while let Some(sign) = ["+", "-"].into_iter().find(|sign| self.eat(sign)) {
            negative ^= sign == "-";
        }
        let mut tree = self.atom()?;
        while let Some(form) = self.suffix(&mut tree)? {
            self.descend()?;
            tree = Tree { form, position };
        }
        self.depth = outer_depth;
        Ok(if negative { Tree { form: Form::Sum(vec![(true, tree)]), position } } else { tree })
    }

    /// If a suffix follows, takes `tree` and gives what the suffix makes of it.
    fn suffix(&mut self, tree: &mut Tree) -> Result<Option<Form>> {
        let position = self.peek().position;
        let mut take = || std::mem::replace(tree, Tree { form: Form::List(Vec::new()), position });
        let token = self.peek().token.clone();
        self.next += 1;
        Ok(Some(match token {
            Token::Symbol("^") => Form::Power(Box::new([take(), self.signed()?])),
            Token::Raised(exponent) => {
                Form::Power(Box::new([take(), Tree { form: Form::Number(exponent.into()), position }]))
            }
            Token::Degrees(minutes) => {
                let count = Form::Sum(vec![(false, take()), (false, Tree { form: Form::Number(minutes), position })]);
                Form::Product([count, Form::Name("deg".into())].map(|form| (false, Tree { form, position })).into())
            }
            Token::Symbol(".") => match self.name().ok_or_else(|| self.unexpected("a component’s name"))? {
                // SymPy leaves a sum as it is until then.
                name if name == "doit" && self.eat("(") && self.eat(")") => Form::Sum(vec![(false, take())]),
                name => Form::Component(take().into(), name),
            },
            Token::Symbol("[") => {
                let index = self.expression()?;
                self.expect("]")?;
                Form::Index(Box::new([take(), index]))
            }
            _ => {
                self.next -= 1;
                return Ok(None);
            }
        }))
    }

    pub fn atom(&mut self) -> Result<Tree> {
        let Lexeme { token, position, .. } = self.peek().clone();
        self.next += 1;
        let form = match token {
            Token::Number(number) | Token::Fraction(number) => Form::Number(number),
            Token::Text(text) => Form::Text(text),
            Token::Name(name) if self.eat("->") => Form::Function(name, self.expression()?.into()),
            Token::Symbol(name @ ("sum" | "prod")) => self.series(name, position)?,
            Token::Name(name) if name == "rec" && self.eat("(") => self.record()?,
            Token::Name(name) if self.applies(&name) => {
                self.habits += 1;
                self.application(name, position)?
            }
            Token::Name(name) if !CONSTANTS.contains(&name.as_str()) && self.eat("(") => {
                Form::Call(name, self.items(")")?)
            }
            Token::Name(name) if self.eat("[") => Form::Bracketed(name, self.items("]")?),
            Token::Name(name) if matches!(self.peek().token, Token::Number(_)) => {
                return Err(Error::syntax(
                    format!("Expected brackets or an operator after {}", quoted(&name)),
                    position,
                ));
            }
            Token::Name(name) => Form::Name(name),
            Token::Symbol("√") => Form::Call("sqrt".into(), vec![self.signed()?]),
            Token::Symbol("∛") => self.surd(3.into(), position)?,
            Token::Symbol("∜") => self.surd(4.into(), position)?,
            Token::Raised(index) if self.eat("√") => self.surd(index, position)?,
            Token::Symbol("sqrt") => self.latex_root()?,
            Token::Symbol("frac") => self.fraction()?,
            Token::Symbol("|") => self.bars()?,
            Token::Symbol("{") => return self.group(position),
            Token::Symbol("[") => self.list()?,
            Token::Symbol("(") => {
                let mut cycles = vec![self.items(")")?];
                if cycles[0].len() == 1 {
                    return Ok(cycles.remove(0).remove(0));
                }
                while self.eat("(") {
                    cycles.push(self.items(")")?);
                }
                Form::Cycles(cycles)
            }
            _ => {
                self.next -= 1;
                return Err(self.unexpected("a number, a name or a bracket"));
            }
        };
        Ok(Tree { form, position })
    }

    /// Expressions between commas, up to and over the closing bracket.
    pub fn items(&mut self, close: &'static str) -> Result<Vec<Tree>> {
        let (mut items, outer) = (Vec::new(), std::mem::take(&mut self.is_within_bars));
        while !self.sees(close) && (items.is_empty() || self.eat(",")) {
            items.push(self.expression()?);
        }
        self.is_within_bars = outer;
        self.expect(close).map(|()| items)
    }

    fn list(&mut self) -> Result<Form> {
        if self.eat("]") {
            return Ok(Form::List(Vec::new()));
        }
        let first = self.expression()?;
        if self.eat("..") {
            let last = self.expression()?;
            return self.expect("]").map(|()| Form::Range(Box::new([first, last])));
        }
        let rest = if self.eat(",") { self.items("]")? } else { self.expect("]").map(|()| Vec::new())? };
        Ok(Form::List([first].into_iter().chain(rest).collect()))
    }

    fn record(&mut self) -> Result<Form> {
        let mut components = Vec::new();
        while !self.sees(")") && (components.is_empty() || self.eat(",")) {
            let name = self.assignment().ok_or_else(|| self.unexpected("a name and “:=”"))?;
            components.push((name, self.expression()?));
        }
        self.expect(")").map(|()| Form::Record(components))
    }
}

fn chain(mut parts: Vec<(bool, Tree)>, form: fn(Vec<(bool, Tree)>) -> Form) -> Tree {
    if parts.len() == 1 { parts.remove(0).1 } else { Tree { position: parts[0].1.position, form: form(parts) } }
}
