//! One question, such as `60 mph * 2 h to mi`: find the target, parse, evaluate, convert.

mod evaluate;
mod syntax;
mod value;

use units_core::units::Scalar;
use units_core::{AnyQuantity, Catalog, Unit};

use crate::failure::{Failure, Result};
use crate::number::Style;
use crate::target::{Answer, Target};
use crate::words::{self, Piece};
use syntax::{Kind, Node, Operator};
use value::Value;

/// Arithmetic leaves noise in the digits after these.
const SURE_DIGITS: Style = Style { mark: b'.', digits: Some(15) };

/// What stands before and after the word that brings in a target.
///
/// `in` is that word only if there is no `to`, and only between two units. Elsewhere it is the inch.
pub fn split(question: Piece<'_>) -> Option<(Piece<'_>, Piece<'_>)> {
    let words: Vec<_> = question.words().collect();
    let is = |word: &Piece<'_>, any: &[&str]| any.iter().any(|known| known.eq_ignore_ascii_case(word.text()));
    let is_operator =
        |word| is(word, &["+", "-", "−", "*", "×", "x", "/", "÷", "per", "sq", "square", "cu", "cubic"]);
    let between_units = words.windows(3).filter(|three| {
        let (before, after) = (&three[0], &three[2]);
        let follows_unit = !words::is_number(before.text()) && !is_operator(before);
        let starts_unit = !words::starts_number(after.text()) || after.text().starts_with("1/");
        is(&three[1], &["in"])
            && follows_unit
            && starts_unit
            && !(is_operator(after) && after.text().len() == 1)
    });
    let word = words.iter().find(|word| is(word, &["to", "into", "->", "→"]));
    let word = word.copied().or_else(|| between_units.map(|three| three[1]).next())?;
    let (start, end) =
        (word.range().start - question.range().start, word.range().end - question.range().start);
    Some((question.split_at(start).0.trim(), question.split_at(end).1.trim()))
}

pub fn answer(catalog: &Catalog, source: Piece<'_>, target: Option<&Target>) -> Result<Answer> {
    let tree = syntax::parse(source)?;
    let is_single = matches!(tree.kind, Kind::Quantity);
    let answer = match target {
        Some(target) if is_single => target.read(catalog, source),
        _ => worked_out(catalog, &tree, target),
    };
    let is_glued = |(at, sign): (usize, &str)| {
        let (before, after) = (&source.text()[..at], &source.text()[at + sign.len()..]);
        !before.is_empty() && !before.ends_with([' ', 'e', '^', '*']) && words::starts_number(after)
    };
    match answer {
        Ok(answer) if is_single || answer.value.fract() == 0.0 && answer.value.abs() < 9e15 => Ok(answer),
        Ok(answer) => Ok(Answer { value: SURE_DIGITS.rounded(answer.value), ..answer }),
        Err(failure) if source.text().match_indices(['+', '*']).any(is_glued) => {
            Err(failure.hint("an operator between quantities needs a space on each side"))
        }
        failed => failed,
    }
}

fn worked_out(catalog: &Catalog, tree: &Node<'_>, target: Option<&Target>) -> Result<Answer> {
    let fail = |error: &dyn std::fmt::Display| Failure::of(tree.piece, error);
    match (evaluate::evaluate(catalog, tree, target.and_then(Target::unit))?, target) {
        (Value::Level(value, level), None) => Ok(Answer::new(value, &level.to_string())),
        (Value::Level(value, level), Some(target)) if target.level().is_some() => {
            let value = catalog.convert(value, &level.to_string(), target.text());
            Ok(Answer::new(value.map_err(|error| fail(&error))?, target.text()))
        }
        (Value::Level(value, level), Some(target)) => {
            let answer = target.convert(catalog, level.linear(value), tree.piece)?;
            value::finite(answer.value).map(|_| answer).map_err(|error| fail(&error))
        }
        (Value::Amount(amount), None) => {
            let is_single = matches!(tree.kind, Kind::Quantity);
            let quantity = if is_single { amount.quantity } else { tidy(catalog, amount.quantity) };
            let label = words::label(catalog, quantity.unit(), !tree.piece.text().is_ascii());
            Ok(Answer::new(quantity.value(), if quantity.unit() == Scalar::ANY { "" } else { &label }))
        }
        (Value::Amount(amount), Some(target)) => {
            let fits = |unit: &units_core::AnyUnit| unit.dimension() == amount.quantity.unit().dimension();
            if let Some(point) =
                target.unit().filter(|unit| fits(unit) && amount.is_change && target.is_point())
            {
                let difference = words::label(catalog, words::difference(point), false);
                let message =
                    format!("the result is a difference, not a point: convert it to \"{difference}\"");
                return Err(Failure::of(target.piece(), message));
            }
            // The reciprocal that turns mpg into l/100km would turn `1 / 2 cup` into two cups.
            if let Some(unit) = target.unit().filter(|unit| !fits(unit) && divides_number(tree)) {
                let refuse = |error| fail(&error).hint("a fraction has no spaces, as in 1/2 cup");
                amount.quantity.to(unit).map_err(refuse)?;
            }
            let answer = target.convert(catalog, amount.quantity, tree.piece)?;
            if amount.quantity.value() != 0.0 {
                value::finite(answer.value).map_err(|error| fail(&error))?;
            }
            Ok(answer)
        }
    }
}

/// Whether a bare number is divided anywhere in the tree.
fn divides_number(node: &Node<'_>) -> bool {
    match &node.kind {
        Kind::Quantity | Kind::Unit => false,
        Kind::Negated(inner) | Kind::Power(inner, _) => divides_number(inner),
        Kind::Chain(first, later) => {
            let lefts = std::iter::once(&**first).chain(later.iter().map(|(_, node)| node));
            let is_number_over = |(left, (operator, _)): (&Node<'_>, &(Operator, _))| {
                *operator == Operator::Divide && words::is_number(left.piece.text())
            };
            lefts.clone().zip(later).any(is_number_over) || lefts.into_iter().any(divides_number)
        }
    }
}

/// Cancels what a product such as `mph*min` leaves, if one of its factors has the dimension of the whole.
fn tidy(catalog: &Catalog, quantity: AnyQuantity) -> AnyQuantity {
    let label = words::label(catalog, quantity.unit(), false);
    if !label.contains(['*', '/']) {
        return quantity;
    }
    let unit = |text: &str| catalog.parse_unit(text).ok().filter(|unit| !words::is_point(*unit));
    let factors: Vec<_> = label.split(['*', '/', '(', ')']).filter_map(unit).collect();
    // Only its name tells that a mph is a mile per hour.
    let names: Vec<_> =
        factors.iter().map(|unit| words::long_name(catalog, *unit).replace(" per ", "-")).collect();
    let mut candidates =
        factors.into_iter().chain(names.iter().flat_map(|name| name.split('-')).filter_map(unit));
    candidates.find_map(|unit| quantity.to(unit).ok()).unwrap_or(quantity)
}
