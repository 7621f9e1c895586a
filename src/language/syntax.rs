//! Tokens to a tree. The grammar is that of GAP's expressions, plus what people write by hand.

use num_rational::BigRational;

use super::lexer::{Lexeme, Token, tokenize};
use crate::error::{Error, Result, quoted};

/// Everything that walks a tree recurses, and wasm has a small stack.
pub const DEEPEST: usize = 200;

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
    Compare(&'static str, Box<[Tree; 2]>),
    Call(String, Vec<Tree>),
    /// A name and square brackets: Mathematica's call or GAP's index, depending on what the name is.
    Bracketed(String, Vec<Tree>),
    List(Vec<Tree>),
    Range(Box<[Tree; 2]>),
    Record(Vec<(String, Tree)>),
    Component(Box<Tree>, String),
    Index(Box<[Tree; 2]>),
    Cycles(Vec<Vec<Tree>>),
}

pub struct Statement {
    /// The variable that `:=` assigns to.
    pub target: Option<String>,
    pub value: Tree,
    /// It ends in two semicolons.
    pub silent: bool,
}

/// Names after which a bracket multiplies, as in `pi(1 + 1/2)`.
const CONSTANTS: [&str; 4] = ["pi", "Pi", "i", "I"];

pub fn parse(text: &str) -> Result<Vec<Statement>> {
    let mut parser = Parser { lexemes: tokenize(text)?, next: 0, depth: 0 };
    let mut statements = Vec::new();
    loop {
        while parser.eat(";") {}
        if parser.peek().token == Token::End {
            return Ok(statements);
        }
        let target = parser.assignment();
        let value = parser.expression()?;
        if parser.peek().token != Token::End && !parser.eat(";") {
            return Err(parser.unexpected("an operator"));
        }
        statements.push(Statement { target, value, silent: parser.eat(";") });
    }
}

struct Parser {
    lexemes: Vec<Lexeme>,
    next: usize,
    depth: usize,
}

impl Parser {
    fn peek(&self) -> &Lexeme {
        &self.lexemes[self.next]
    }

    fn sees(&self, symbol: &'static str) -> bool {
        self.peek().token == Token::Symbol(symbol)
    }

    fn eat(&mut self, symbol: &'static str) -> bool {
        let found = self.sees(symbol);
        self.next += usize::from(found);
        found
    }

    fn expect(&mut self, symbol: &'static str) -> Result<()> {
        if self.eat(symbol) { Ok(()) } else { Err(self.unexpected(&quoted(symbol))) }
    }

    fn unexpected(&self, wanted: &str) -> Error {
        let found = match &self.peek().token {
            Token::End => "the input ends".into(),
            Token::Symbol(symbol) => format!("found {}", quoted(symbol)),
            Token::Name(name) => format!("found {}", quoted(name)),
            Token::Number(_) | Token::Raised(_) => "found a number".into(),
            Token::Text(_) => "found a string".into(),
        };
        Error::syntax(format!("Expected {wanted}, but {found}"), self.peek().position)
    }

    fn name(&mut self) -> Option<String> {
        let Token::Name(name) = self.peek().token.clone() else { return None };
        self.next += 1;
        Some(name)
    }

    /// Reads `name :=`, if that is next.
    fn assignment(&mut self) -> Option<String> {
        self.lexemes.get(self.next + 1).filter(|after| after.token == Token::Symbol(":="))?;
        self.name().filter(|_| self.eat(":="))
    }

    fn descend(&mut self) -> Result<()> {
        self.depth += 1;
        if self.depth > DEEPEST {
            let message =
                format!("The expression is nested too deeply: the limit is {DEEPEST} levels of brackets and powers.");
            return Err(Error::over_limit(message).at(self.peek().position));
        }
        Ok(())
    }

    fn expression(&mut self) -> Result<Tree> {
        let left = self.sum()?;
        let position = self.peek().position;
        Ok(match ["=", "<>", "<", "<=", ">", ">="].into_iter().find(|symbol| self.eat(symbol)) {
            Some(relation) => Tree { form: Form::Compare(relation, Box::new([left, self.sum()?])), position },
            None => left,
        })
    }

    fn sum(&mut self) -> Result<Tree> {
        let mut terms = vec![(false, self.product()?)];
        while let Some(sign) = ["+", "-"].into_iter().find(|sign| self.eat(sign)) {
            terms.push((sign == "-", self.product()?));
        }
        Ok(chain(terms, Form::Sum))
    }

    fn product(&mut self) -> Result<Tree> {
        let mut factors = vec![(false, self.signed()?)];
        loop {
            let Lexeme { token, position, follows_space } = self.peek();
            let side_by_side = matches!(token, Token::Name(_) | Token::Symbol("(" | "√"));
            if side_by_side && !follows_space && factors.last().is_some_and(|factor| factor.0) {
                return Err(Error::syntax(
                    "Use * or brackets to show whether this factor is above or below the line",
                    *position,
                ));
            }
            let divides = self.eat("/");
            if !(divides || side_by_side || self.eat("*")) {
                return Ok(chain(factors, Form::Product));
            }
            factors.push((divides, self.signed()?));
        }
    }

    /// Every nested part passes through here, so this is where depth is counted.
    fn signed(&mut self) -> Result<Tree> {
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
            Token::Symbol("°") => {
                Form::Product(vec![(false, take()), (false, Tree { form: Form::Name("deg".into()), position })])
            }
            Token::Symbol(".") => {
                Form::Component(take().into(), self.name().ok_or_else(|| self.unexpected("a component’s name"))?)
            }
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

    fn atom(&mut self) -> Result<Tree> {
        let Lexeme { token, position, .. } = self.peek().clone();
        self.next += 1;
        let form = match token {
            Token::Number(number) => Form::Number(number),
            Token::Text(text) => Form::Text(text),
            Token::Name(name) if name == "rec" && self.eat("(") => self.record()?,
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
    fn items(&mut self, close: &'static str) -> Result<Vec<Tree>> {
        let mut items = Vec::new();
        while !self.sees(close) && (items.is_empty() || self.eat(",")) {
            items.push(self.expression()?);
        }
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
