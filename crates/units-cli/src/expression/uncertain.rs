//! Error bars. The value of an expression is worked out without them, and each step's derivative beside it.

use units_core::storage::Elementary;
use units_core::units::Scalar;
use units_core::{AnyQuantity, DecimalMark, Unit};
use units_uncertain::{Uncertain, Written};

use super::syntax::{self, Kind, Operator};
use super::value::{Operand, Outcome, Value};
use crate::failure::{Failure, Result};
use crate::notation::Notation;
use crate::number::Style;
use crate::settings::Settings;
use crate::target::Answer;
use crate::words::{self, Piece};

/// The error about a nominal value of zero, in coherent SI units. So no conversion on the way concerns it.
pub type ErrorBar = Option<Uncertain>;

const NO_LEVELS: &str = "a level takes no error bar: write it in a unit such as mW, and convert the result";
/// The relative step over which the slope of a reciprocal or a level is taken.
const STEP: f64 = 1e-5;

pub fn is_in(notation: &Notation, text: &str) -> bool {
    !matches!(Written::split(&notation.catalog, text), Ok(None))
}

/// Whether the parentheses at the start belong to one quantity, as in `(20 ± 0.1) °C` or `(1.2 ± 0.1)e3 m`.
pub fn starts_with_pair(notation: &Notation, text: &str) -> bool {
    let Some((inner, after)) = text.strip_prefix('(').and_then(|text| text.split_once(')')) else {
        return false;
    };
    let is_number = |written: Written<'_>| words::is_number(written.nominal().trim_end_matches('%'));
    after.trim_start().starts_with(|next: char| next.is_alphabetic() || "°%×".contains(next))
        && syntax::operator(after.trim_start()).is_none()
        && inner.split_whitespace().all(|word| syntax::operator(word).is_none())
        && Written::split(&notation.catalog, inner).is_ok_and(|written| written.is_some_and(is_number))
}

/// Reads a quantity that may have an error bar. `plain` reads one that has none.
pub fn quantity(
    notation: &Notation,
    piece: Piece<'_>,
    plain: impl Fn(Piece<'_>) -> Result<Value>,
) -> Result<Value> {
    let fail = |error: &dyn std::fmt::Display| Failure::of(piece, error);
    let Some(written) = Written::split(&notation.catalog, piece.text()).map_err(|error| fail(&error))? else {
        return plain(piece);
    };
    let Value::Linear(operand) = plain(Piece::new(written.nominal()))? else { return Err(fail(&NO_LEVELS)) };
    let own = operand.quantity.unit();
    let read = |text| notation.unit_in(text, own.dimension()).map_or_else(|| notation.unit(text), Ok);
    let unit = written.unit().map_or(Ok(Scalar::ANY), read).map_err(|error| fail(&error))?;
    let std_dev = written.std_dev(operand.quantity, unit).map_err(|error| fail(&error))?;
    let error_bar = Uncertain::new(0.0, std_dev * own.scale()).map_err(|error| fail(&error))?;
    Ok(Value::Linear(Operand { error_bar: Some(error_bar), ..operand }))
}

/// An offset is left out, since a point takes part only in sums.
fn in_si(operand: &Operand) -> Uncertain {
    operand.error_bar.clone().unwrap_or_default() + operand.quantity.value() * operand.quantity.unit().scale()
}

fn with_error_of(operand: Operand, result: Uncertain) -> Operand {
    Operand { error_bar: Some(&result - result.nominal()), ..operand }
}

/// A sign, a root or a power.
pub fn changed(
    old: Operand,
    kind: &Kind<'_>,
    change: &dyn Fn(Operand) -> Outcome<Operand>,
) -> Outcome<Operand> {
    if old.error_bar.is_none() {
        return change(old);
    }
    let result = match kind {
        Kind::Root(_) => in_si(&old).sqrt(),
        Kind::Power(_, exponent) => in_si(&old).powi(*exponent),
        _ => -in_si(&old),
    };
    Ok(with_error_of(change(old)?, result))
}

pub fn apply(left: Value, operator: Operator, right: Value, notation: &Notation) -> Outcome<Value> {
    let is_uncertain = |value: &Value| matches!(value, Value::Linear(Operand { error_bar: Some(_), .. }));
    let (a, b) = match (&left, &right) {
        _ if !is_uncertain(&left) && !is_uncertain(&right) => return left.apply(operator, right, notation),
        (Value::Linear(a), Value::Linear(b)) => (in_si(a), in_si(b)),
        _ => return Err(NO_LEVELS.into()),
    };
    let result = match operator {
        Operator::Add => a + b,
        Operator::Subtract => a - b,
        Operator::Multiply => a * b,
        Operator::Divide => a / b,
    };
    Ok(Value::Linear(with_error_of(left.apply(operator, right, notation)?.linear()?, result)))
}

/// What `plain` answers, with the error bar in its unit.
pub fn answer(
    notation: &Notation,
    operand: Operand,
    piece: Piece<'_>,
    plain: impl Fn(Operand) -> Result<Answer>,
) -> Result<Answer> {
    let Some(error_bar) = operand.error_bar.clone() else { return plain(operand) };
    let std_dev = error_bar.checked().map_err(|error| Failure::of(piece, error))?.std_dev();
    let (answer, value, own) = (plain(operand.clone())?, operand.quantity.value(), operand.quantity.unit());
    let unit = match answer.unit.as_str() {
        "" => Some(Scalar::ANY),
        label => notation.unit_in(label, own.dimension()),
    };
    let (std_dev, digits) = match unit {
        Some(unit) => (std_dev / unit.scale(), 14),
        None => {
            let at = |value| plain(Operand { quantity: AnyQuantity::new(value, own), ..operand.clone() });
            let step = if value == 0.0 { STEP } else { STEP * value };
            let slope = (at(value + step)?.value - at(value - step)?.value) / (2.0 * step);
            (std_dev / own.scale() * slope.abs(), 8)
        }
    };
    Uncertain::new(answer.value, std_dev).map_err(|error| Failure::of(piece, error))?;
    Ok(Answer { std_dev: Some(Style { mark: b'.', digits: Some(digits) }.rounded(std_dev)), ..answer })
}

pub fn text(answer: &Answer, std_dev: f64, settings: &Settings) -> String {
    let digits = settings.style.digits.unwrap_or(2);
    let number = Uncertain::new(answer.value, std_dev).unwrap_or_default().display().digits(digits.into());
    if !answer.parts.is_empty() {
        // The last part is cut at the error bar's place.
        let value = number.to_string().parse::<Uncertain>().map_or(answer.value, |read| read.nominal());
        let exact = Answer { parts: answer.parts.clone(), ..Answer::new(value, &answer.unit) };
        let mixed = exact.text(&Settings { style: Style { digits: None, ..settings.style }, ..*settings });
        return format!(
            "{mixed} ± {} {}",
            Style { digits: Some(digits), ..settings.style }.text(std_dev),
            answer.unit
        );
    }
    let number = number.decimal_mark(settings.mark.unwrap_or(DecimalMark::Point));
    format!("{number} {}", answer.unit).trim_end().into()
}
