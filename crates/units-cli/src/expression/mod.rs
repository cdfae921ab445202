//! One question, such as `60 mph * 2 h to mi`: find the target, parse, evaluate, convert.

mod constant;
mod evaluate;
mod spelling;
mod syntax;
pub mod uncertain;
mod value;

use units_core::AnyUnit;

use crate::failure::{Failure, Result};
use crate::notation::Notation;
use crate::number::Style;
use crate::target::{Answer, Target};
use crate::words::{self, Piece};
use syntax::{Kind, Node, Operator};
use value::{Nature, Operand, Value};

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

pub fn answer(notation: &Notation, source: Piece<'_>, target: Option<&Target>) -> Result<Answer> {
    let tree = syntax::parse(notation, source)?;
    let is_single = matches!(tree.kind, Kind::Quantity);
    let answer = match target {
        Some(target) if is_single && !uncertain::is_in(notation, source.text()) => {
            target.read(notation, source)
        }
        _ => worked_out(notation, &tree, target),
    };
    let is_glued = |(at, sign): (usize, &str)| {
        let (before, after) = (&source.text()[..at], &source.text()[at + sign.len()..]);
        !before.is_empty()
            && !before.ends_with([' ', 'e', '^', '*'])
            && (words::starts_number(after) || constant::at_start(notation, after).is_some())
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

fn worked_out(notation: &Notation, tree: &Node<'_>, target: Option<&Target>) -> Result<Answer> {
    let fail = |error: &dyn std::fmt::Display| Failure::of(tree.piece, error);
    match (evaluate::evaluate(notation, tree, target.and_then(Target::unit))?, target) {
        (Value::Level(value, level), None) => Ok(Answer::new(value, &level.to_string())),
        (Value::Level(value, level), Some(target)) if target.level().is_some() => {
            let value = notation.convert(value, &level.to_string(), target.text());
            Ok(Answer::new(value.map_err(|error| fail(&error))?, target.text()))
        }
        (Value::Level(value, level), Some(target)) => {
            let answer = target.convert(notation, level.linear(value), tree.piece)?;
            value::finite(answer.value).map(|_| answer).map_err(|error| fail(&error))
        }
        (Value::Linear(operand), _) => {
            uncertain::answer(notation, operand, tree.piece, |operand| match target {
                None => spelling::answer(notation, operand, tree),
                Some(target) => converted(notation, &operand, tree, target),
            })
        }
    }
}

fn converted(notation: &Notation, operand: &Operand, tree: &Node<'_>, target: &Target) -> Result<Answer> {
    let (quantity, fail) = (operand.quantity, |error: &dyn std::fmt::Display| Failure::of(tree.piece, error));
    let fits = |unit: &AnyUnit| unit.dimension() == quantity.unit().dimension();
    if let Some(point) = target.unit().filter(|unit| fits(unit) && value::is_position(*unit)) {
        let cause = match operand.nature {
            Nature::Change => Some("the result is a difference, not a point"),
            Nature::Unsure if point.is_point() => Some("the result may be a difference, not a point"),
            _ => None,
        };
        if let Some(cause) = cause {
            let difference = notation.label(value::difference(notation, point), false)?;
            return Err(Failure::of(target.piece(), format_args!("{cause}: convert it to \"{difference}\"")));
        }
    }
    // The reciprocal that turns mpg into l/100km would turn `1 / 2 cup` into two cups.
    if let Some(unit) = target.unit().filter(|unit| !fits(unit) && divides_number(tree)) {
        quantity.to(unit).map_err(|error| fail(&error).hint("a fraction has no spaces, as in 1/2 cup"))?;
    }
    let answer = target.convert(notation, quantity, tree.piece)?;
    if quantity.value() != 0.0 {
        value::finite(answer.value).map_err(|error| fail(&error))?;
    }
    Ok(answer)
}

/// Whether a bare number is divided anywhere in the tree.
fn divides_number(node: &Node<'_>) -> bool {
    match &node.kind {
        Kind::Quantity | Kind::Unit | Kind::Constant(_) => false,
        Kind::Negated(inner) | Kind::Root(inner) | Kind::Power(inner, _) => divides_number(inner),
        Kind::Chain(first, later) => {
            let lefts = std::iter::once(&**first).chain(later.iter().map(|(_, node)| node));
            let is_number_over = |(left, (operator, _)): (&Node<'_>, &(Operator, _))| {
                *operator == Operator::Divide && words::is_number(left.piece.text())
            };
            lefts.clone().zip(later).any(is_number_over) || lefts.into_iter().any(divides_number)
        }
    }
}
