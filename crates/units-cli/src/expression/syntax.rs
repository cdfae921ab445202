//! The grammar of an expression. The library reads each quantity.
//!
//! ```text
//! sum     = product { (" + " | " - ") product }
//! product = factor { (" * " | " / ") factor }
//! factor  = ["-"] primary ["^" whole] [unit] | [number] constant ["^" whole] [unit] | quantity
//! primary = ["sqrt"] "(" sum ")" | constant
//! ```

use units_core::AnyQuantity;

use super::{constant, uncertain};
use crate::failure::{Failure, Result};
use crate::notation::Notation;
use crate::words::{self, Piece};

const MAX_DEPTH: usize = 64;

#[derive(Clone, Copy, PartialEq)]
pub enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
}

pub struct Node<'a> {
    pub piece: Piece<'a>,
    pub kind: Kind<'a>,
}

pub enum Kind<'a> {
    Quantity,
    /// A unit with no number, as in `(2 kg + 1 lb) / m^3`.
    Unit,
    Constant(AnyQuantity),
    Root(Box<Node<'a>>),
    Negated(Box<Node<'a>>),
    Power(Box<Node<'a>>, i32),
    /// Operations of one rank, from left to right. A list, so that a long one needs no deep recursion.
    Chain(Box<Node<'a>>, Vec<(Operator, Node<'a>)>),
}

impl Node<'_> {
    fn product(left: Self, right: Self) -> Self {
        let piece = left.piece.through(right.piece);
        Self { piece, kind: Kind::Chain(left.into(), vec![(Operator::Multiply, right)]) }
    }
}

pub fn parse<'a>(notation: &'a Notation, text: Piece<'a>) -> Result<Node<'a>> {
    let mut parser = Parser { notation, rest: text.trim(), depth: 0 };
    let node = parser.sum()?;
    match parser.rest.text().starts_with(')') {
        _ if parser.rest.text().is_empty() => Ok(node),
        true => Err(Failure::of(parser.take(1), "this parenthesis closes nothing: remove it")),
        false => Err(Failure::of(parser.rest, EXPECTED_OPERATOR)),
    }
}

const EXPECTED_OPERATOR: &str = "expected an operator: write + - * or / with a space on each side";

/// The operator that starts `text` and has white space or nothing after it, and the text after that.
pub fn operator(text: &str) -> Option<(Operator, &str)> {
    let mut rest = text.chars();
    let operator = match rest.next()? {
        '+' => Operator::Add,
        '-' | '−' => Operator::Subtract,
        '*' | '×' | 'x' => Operator::Multiply,
        '/' | '÷' => Operator::Divide,
        _ => return None,
    };
    let rest = rest.as_str();
    (rest.is_empty() || rest.starts_with(char::is_whitespace)).then_some((operator, rest.trim_start()))
}

/// Whether `rest`, which follows white space, starts with an operator that is no part of the quantity.
fn ends_quantity(notation: &Notation, before: &str, rest: &str) -> bool {
    match operator(rest) {
        None => false,
        Some((Operator::Add | Operator::Subtract, _)) => true,
        // 3 × 10^8 is one number.
        Some((_, after)) if words::is_number(before) => {
            !(rest.starts_with(['x', '×'])
                && after
                    .strip_prefix("10")
                    .is_some_and(|power| power.starts_with(|next| "^⁻⁰¹²³⁴⁵⁶⁷⁸⁹".contains(next))))
        }
        // km / h is one unit.
        Some((_, after)) => after.is_empty() || words::starts_number(after) || starts_name(notation, after),
    }
}

/// What follows `sqrt` at the start of a text, from its parenthesis on.
fn after_root(text: &str) -> Option<&str> {
    let rest = text.strip_prefix("sqrt").or(text.strip_prefix('√'))?.trim_start();
    rest.starts_with('(').then_some(rest)
}

/// Whether a root or a constant comes first, in any parentheses.
fn starts_name(notation: &Notation, text: &str) -> bool {
    let text = text.trim_start_matches(['(', '-', '−', ' ']);
    // In `nV / sqrt(Hz)` the root is part of a unit.
    let is_root =
        |rest: &str| words::starts_number(rest) || constant::at_start(notation, &rest[1..]).is_some();
    after_root(text).is_some_and(|rest| is_root(rest) || after_root(&rest[1..]).is_some())
        || constant::at_start(notation, text).is_some()
}

struct Parser<'a> {
    notation: &'a Notation,
    /// It never starts with white space.
    rest: Piece<'a>,
    depth: usize,
}

impl<'a> Parser<'a> {
    fn take(&mut self, len: usize) -> Piece<'a> {
        let (taken, rest) = self.rest.split_at(len);
        self.rest = rest.trim();
        taken.trim()
    }

    fn sum(&mut self) -> Result<Node<'a>> {
        self.chain([Operator::Add, Operator::Subtract], Self::product)
    }

    fn product(&mut self) -> Result<Node<'a>> {
        self.chain([Operator::Multiply, Operator::Divide], Self::factor)
    }

    fn chain(&mut self, rank: [Operator; 2], operand: fn(&mut Self) -> Result<Node<'a>>) -> Result<Node<'a>> {
        let (first, mut later) = (operand(self)?, Vec::new());
        while let Some((found, after)) = operator(self.rest.text()).filter(|(found, _)| rank.contains(found))
        {
            let sign = self.take(self.rest.text().len() - after.len());
            if after.is_empty() || after.starts_with(')') {
                return Err(Failure::of(sign, "nothing follows this operator: add a quantity, or remove it"));
            }
            let mut node = operand(self)?;
            if matches!(node.kind, Kind::Quantity)
                && rank[0] == Operator::Multiply
                && !words::starts_number(after)
                && !words::is_number(node.piece.words().last().map_or("", |word| word.text()))
            {
                node.kind = Kind::Unit;
            }
            later.push((found, node));
        }
        Ok(match later.last() {
            Some((_, last)) => {
                Node { piece: first.piece.through(last.piece), kind: Kind::Chain(first.into(), later) }
            }
            None => first,
        })
    }

    fn factor(&mut self) -> Result<Node<'a>> {
        let text = self.rest.text();
        let unsigned = text.strip_prefix(['-', '−']).map_or(text, str::trim_start);
        let (number, _) = words::split_number(text.split(char::is_whitespace).next().unwrap_or(text));
        if words::is_number(number)
            && !number.ends_with('/')
            && constant::at_start(self.notation, text[number.len()..].trim_start()).is_some()
        {
            let number = Node { piece: self.take(number.len()), kind: Kind::Quantity };
            return Ok(Node::product(number, self.factor()?));
        }
        let (root, constant) = (after_root(unsigned), constant::alone(self.notation, unsigned));
        let is_group = unsigned.starts_with('(') && !uncertain::starts_with_pair(self.notation, text);
        if !is_group && root.is_none() && constant.is_none() {
            return Ok(Node { piece: self.quantity(), kind: Kind::Quantity });
        }
        let sign = self.take(text.len() - unsigned.len());
        let mut node = match (root, constant) {
            (Some(rest), _) => {
                let (name, inner) = (self.take(unsigned.len() - rest.len()), self.group()?);
                Node { piece: name.through(inner.piece), kind: Kind::Root(inner.into()) }
            }
            (_, Some((len, value))) => Node { piece: self.take(len), kind: Kind::Constant(value) },
            _ => self.group()?,
        };
        if self.rest.text().starts_with('^') {
            node = self.power(node)?;
        }
        if !sign.text().is_empty() {
            node = Node { piece: sign.through(node.piece), kind: Kind::Negated(node.into()) };
        }
        let text = self.rest.text();
        if operator(text).is_none()
            && text.starts_with(|next: char| next.is_alphabetic() || "°%".contains(next))
        {
            node = Node::product(node, Node { piece: self.quantity(), kind: Kind::Unit });
        }
        Ok(node)
    }

    fn group(&mut self) -> Result<Node<'a>> {
        let open = self.take(1);
        if self.depth == MAX_DEPTH {
            return Err(Failure::of(
                open,
                format_args!("parentheses nest more than {MAX_DEPTH} deep: remove some"),
            ));
        }
        self.depth += 1;
        let inner = self.sum()?;
        self.depth -= 1;
        match self.rest.text().chars().next() {
            Some(')') => {
                Ok(Node { piece: open.through(self.take(1)), kind: Kind::Chain(inner.into(), Vec::new()) })
            }
            Some(_) => Err(Failure::of(self.rest, EXPECTED_OPERATOR)),
            None => Err(Failure::of(open, "this parenthesis is not closed: add \")\"")),
        }
    }

    fn power(&mut self, base: Node<'a>) -> Result<Node<'a>> {
        let text = self.rest.text();
        let power =
            self.take(text.find(|next: char| next == ')' || next.is_whitespace()).unwrap_or(text.len()));
        match power.text()[1..].parse() {
            Ok(exponent) => {
                Ok(Node { piece: base.piece.through(power), kind: Kind::Power(base.into(), exponent) })
            }
            Err(_) => Err(Failure::of(power, "a power is a whole number: write it as in (3 m)^2")),
        }
    }

    /// Up to an operator or a closing parenthesis. Those of a unit, as in `J/(kg * K)`, stay in it.
    fn quantity(&mut self) -> Piece<'a> {
        let (text, mut depth) = (self.rest.text(), 0);
        let end = text.char_indices().find(|&(at, next)| {
            depth += i32::from(next == '(') - i32::from(next == ')');
            let (before, rest) = text.split_at(at);
            depth < 0
                || (depth == 0
                    && before.ends_with(char::is_whitespace)
                    && ends_quantity(self.notation, before, rest))
        });
        self.take(end.map_or(text.len(), |(at, _)| at))
    }
}
