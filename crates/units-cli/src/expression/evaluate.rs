//! From the tree of an expression to its value.

use units_core::units::Scalar;
use units_core::{AnyQuantity, AnyUnit, Catalog, ErrorKind, Unit};

use super::syntax::{Kind, Node, Operator};
use super::value::{Amount, Outcome, Value, finite};
use crate::failure::{Failure, Result};
use crate::words::{self, Piece};

/// `wanted` decides between the meanings of a word, as `h` does in `90m + 1 h`.
pub fn evaluate(catalog: &Catalog, node: &Node<'_>, wanted: Option<AnyUnit>) -> Result<Value> {
    let change = |inner: Value, change: &dyn Fn(AnyQuantity) -> Outcome<AnyQuantity>| {
        let changed = inner.amount().and_then(|old| Ok(Amount { quantity: change(old.quantity)?, ..old }));
        changed.map(Value::Amount).map_err(|error| Failure::of(node.piece, error))
    };
    match &node.kind {
        Kind::Quantity => quantity(catalog, node.piece, wanted),
        Kind::Unit => match catalog.parse_unit(node.piece.text()) {
            Ok(unit) => Ok(AnyQuantity::new(1.0, unit).into()),
            Err(error) => Err(Failure::of_library(node.piece, &error)),
        },
        Kind::Negated(inner) => change(evaluate(catalog, inner, wanted)?, &|old| Ok(old.checked_neg()?)),
        Kind::Power(base, exponent) => change(evaluate(catalog, base, None)?, &|old| {
            let power = old.checked_pow(*exponent)?;
            finite(power.value()).map(|_| power)
        }),
        Kind::Chain(first, later) => chain(catalog, first, later, wanted),
    }
}

fn chain(
    catalog: &Catalog,
    first: &Node<'_>,
    later: &[(Operator, Node<'_>)],
    wanted: Option<AnyUnit>,
) -> Result<Value> {
    let is_sum = matches!(later, [(Operator::Add | Operator::Subtract, _), ..]);
    let operands = || later.iter().map(|(_, node)| node).chain([first]);
    let is_multiple = operands().filter(|node| !words::is_number(node.piece.text())).count() <= 1;
    let wanted = wanted.filter(|_| is_sum || is_multiple).map(words::difference);
    let mut total = evaluate(catalog, first, wanted)?;
    let mut before = first.piece;
    for (operator, node) in later {
        refuse_drawing(before, *operator, node.piece)?;
        let wanted = match total {
            Value::Amount(left) if is_sum => Some(words::difference(left.quantity.unit())),
            _ => wanted.filter(|_| *operator == Operator::Multiply),
        };
        let right = evaluate(catalog, node, wanted)?;
        total = total.apply(*operator, right, catalog).map_err(|error| {
            let is_zero = matches!(right, Value::Amount(right) if right.quantity.value() == 0.0);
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

fn quantity(catalog: &Catalog, piece: Piece<'_>, wanted: Option<AnyUnit>) -> Result<Value> {
    let (text, fail) = (piece.text(), |error| Failure::of_library(piece, &error));

    if words::is_number(text) {
        return Ok(AnyQuantity::new(words::read_number(catalog, text).map_err(fail)?, Scalar::ANY).into());
    }
    if let Some(level) = words::level(catalog, words::split_number(text).1, wanted) {
        return Ok(Value::Level(catalog.parse_to_level(text, level).map_err(fail)?, level));
    }
    let plain = catalog.parse_lenient(text);
    let Some(wanted) = wanted else { return plain.map(Value::from).map_err(fail) };
    match (plain, catalog.parse_to(text, wanted)) {
        (_, Err(doubt)) if doubt.kind() == ErrorKind::Ambiguous => Err(fail(doubt)),
        (Ok(plain), _) if plain.unit().dimension() == wanted.dimension() => Ok(plain.into()),
        (_, Ok(decided)) => Ok(decided.into()),
        (plain, _) => plain.map(Value::from).map_err(fail),
    }
}
