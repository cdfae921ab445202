//! From the tree of an expression to its value.

use units_core::units::Scalar;
use units_core::{AnyLevelUnit, AnyQuantity, AnyUnit, ErrorKind, Unit};

use super::syntax::{Kind, Node, Operator};
use super::uncertain;
use super::value::{self, Operand, Outcome, Value};
use crate::failure::{Failure, Result};
use crate::notation::Notation;
use crate::words::{self, Piece};

/// `wanted` decides between the meanings of a word, as `h` does in `90m + 1 h`.
pub fn evaluate(notation: &Notation, node: &Node<'_>, wanted: Option<AnyUnit>) -> Result<Value> {
    let change = |inner: Value, change: &dyn Fn(Operand) -> Outcome<Operand>| {
        let changed = inner.linear().and_then(|old| uncertain::changed(old, &node.kind, change));
        changed.map(Value::Linear).map_err(|error| Failure::of(node.piece, error))
    };
    let text = node.piece.text();
    match &node.kind {
        Kind::Quantity => {
            uncertain::quantity(notation, node.piece, |piece| quantity(notation, piece, wanted))
        }
        Kind::Unit => match notation.unit(text) {
            Ok(unit) => Ok(spelled(notation, AnyQuantity::new(1.0, unit), text)),
            Err(error) => Err(Failure::of_reading(node.piece, error)),
        },
        Kind::Constant(quantity) => Ok((*quantity).into()),
        Kind::Negated(inner) => change(evaluate(notation, inner, wanted)?, &value::negated),
        Kind::Root(inner) => change(evaluate(notation, inner, None)?, &value::root),
        Kind::Power(base, exponent) => {
            change(evaluate(notation, base, None)?, &|old| value::power(old, *exponent))
        }
        Kind::Chain(first, later) => chain(notation, first, later, wanted),
    }
}

fn chain(
    notation: &Notation,
    first: &Node<'_>,
    later: &[(Operator, Node<'_>)],
    wanted: Option<AnyUnit>,
) -> Result<Value> {
    let is_sum = matches!(later, [(Operator::Add | Operator::Subtract, _), ..]);
    let operands = || later.iter().map(|(_, node)| node).chain([first]);
    let is_multiple = operands().filter(|node| !words::is_number(node.piece.text())).count() <= 1;
    let wanted = wanted.filter(|_| is_sum || is_multiple).map(|unit| unit.difference());
    let mut total = evaluate(notation, first, wanted)?;
    let mut before = first.piece;
    for (operator, node) in later {
        refuse_drawing(before, *operator, node.piece)?;
        let wanted = match &total {
            Value::Linear(left) if is_sum => Some(left.quantity.unit().difference()),
            Value::Level(_, level) if is_sum => Some(level.reference().unit()),
            _ => wanted.filter(|_| *operator == Operator::Multiply),
        };
        let right = evaluate(notation, node, wanted)?;
        let is_zero = matches!(&right, Value::Linear(right) if right.quantity.value() == 0.0);
        total = uncertain::apply(total, *operator, right, notation).map_err(|error| {
            let is_culprit = *operator == Operator::Divide && is_zero;
            Failure::of(if is_culprit { node.piece } else { first.piece.through(node.piece) }, error)
        })?;
        before = node.piece;
    }
    Ok(total)
}

/// On a drawing, `5' - 6"` is five and a half feet.
fn refuse_drawing(left: Piece<'_>, operator: Operator, right: Piece<'_>) -> Result<()> {
    let feet = ['\'', '’', '′'];
    let is_inches = right.text().ends_with(['"', '”', '″']) && !right.text().contains(feet);
    if operator == Operator::Subtract && left.text().ends_with(feet) && is_inches {
        let message = "this could be one length or a subtraction: remove the dash, or write ft and in";
        return Err(Failure::of(left.through(right), message));
    }
    Ok(())
}

fn quantity(notation: &Notation, piece: Piece<'_>, wanted: Option<AnyUnit>) -> Result<Value> {
    let (text, fail) = (piece.text(), |error| Failure::of_reading(piece, error));
    if words::is_number(text) && (!notation.is_code() || notation.split(text).1.is_empty()) {
        let number = notation.number(text).map_err(|error| fail(error.into()))?;
        return Ok(AnyQuantity::new(number, Scalar::ANY).into());
    }
    if let Some(level) = level(notation, text, wanted) {
        let value = notation.catalog.parse_to_level(text, level).map_err(|error| fail(error.into()))?;
        return Ok(Value::Level(value, level));
    }
    let plain = notation.quantity(text);
    let quantity = match (plain, wanted.map(|wanted| notation.quantity_in(text, wanted))) {
        (Ok(plain), _) if Some(plain.unit()) == wanted => Ok(plain),
        (_, Some(Err(doubt))) if doubt.kind() == ErrorKind::Ambiguous => Err(doubt),
        (Ok(plain), Some(Ok(decided))) if plain.unit().dimension() == decided.unit().dimension() => Ok(plain),
        (_, Some(Ok(decided))) => Ok(decided),
        (plain, _) => plain,
    };
    Ok(spelled(notation, quantity.map_err(fail)?, notation.split(text).1))
}

/// The level that a quantity is written in. After its number, `pH` is a unit too, unless that is not wanted.
fn level(notation: &Notation, text: &str, wanted: Option<AnyUnit>) -> Option<AnyLevelUnit> {
    let (number, name) = notation.split(text);
    if number.is_empty() {
        return notation.level(text.split(|next: char| !next.is_alphabetic()).next()?);
    }
    let is_wanted = |level: &AnyLevelUnit| wanted.is_some_and(|unit| unit.dimension() == level.dimension());
    notation.level(name).filter(|level| is_wanted(level) || notation.unit(name).is_err())
}

fn spelled(notation: &Notation, quantity: AnyQuantity, typed: &str) -> Value {
    let is_whole = notation.unit(typed).is_ok_and(|unit| unit == quantity.unit());
    let spelling = is_whole.then(|| notation.spelling(typed, quantity.unit()).ok()).flatten();
    Value::Linear(Operand { spelling, ..quantity.into() })
}
