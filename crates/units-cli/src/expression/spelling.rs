//! The unit in which an answer is written, if no target names one.

use units_core::units::Scalar;
use units_core::{AnyQuantity, Unit};

use super::syntax::{Kind, Node};
use super::value::Operand;
use crate::failure::Result;
use crate::notation::Notation;
use crate::target::Answer;

const OPERATORS: [char; 4] = ['*', '/', '·', ' '];

pub fn answer(notation: &Notation, operand: Operand, tree: &Node<'_>) -> Result<Answer> {
    let is_single = matches!(tree.kind, Kind::Quantity);
    let quantity = if is_single { operand.quantity } else { cancelled(operand.quantity) };
    let label = match operand.spelling.filter(|_| quantity.unit() == operand.quantity.unit()) {
        _ if quantity.unit() == Scalar::ANY => String::new(),
        Some(spelling) => spelling,
        None => notation.label(quantity.unit(), !tree.piece.text().is_ascii())?,
    };
    Ok(Answer::new(quantity.value(), &label))
}

/// Cancels what a product such as `mph*min` leaves, if one of its factors has the dimension of the whole.
fn cancelled(quantity: AnyQuantity) -> AnyQuantity {
    let unit = quantity.unit();
    let parts = unit.factors().flat_map(|(factor, _)| factor.factors()).filter(|(part, _)| !part.is_point());
    let mut parts = parts.filter(|_| unit.factors().count() > 1 && !unit.dimension().is_dimensionless());
    parts.find_map(|(part, _)| quantity.to(part).ok()).unwrap_or(quantity)
}

/// A product in the words that were typed, as `Pa/s` for `W/m^3`, unless its label says it in fewer.
pub fn of_product(
    notation: &Notation,
    left: &Operand,
    right: &Operand,
    product: AnyQuantity,
    divides: bool,
) -> Option<String> {
    let (a, b, unit) = (left.spelling.as_ref(), right.spelling.as_ref(), product.unit());
    if let Some(same) = [left, right].into_iter().find(|operand| operand.quantity.unit() == unit) {
        return same.spelling.clone();
    }
    let (a, b, operator) = (a?, b?, if divides { '/' } else { '*' });
    let text =
        if b.contains(OPERATORS) { format!("{a}{operator}({b})") } else { format!("{a}{operator}{b}") };
    let words = |text: &str| text.split(OPERATORS).count();
    let is_short = words(&text) <= words(&notation.label(unit, false).ok()?);
    let is_typed = |(factor, _)| {
        [left, right].iter().any(|operand| operand.quantity.unit().factors().any(|(own, _)| own == factor))
    };
    (is_short && !unit.factors().all(is_typed) && notation.unit(&text).ok()? == unit).then_some(text)
}
