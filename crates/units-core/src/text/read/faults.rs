//! The errors that several readers give. Each quotes what was typed.

use core::fmt::Write;

use units_model::syntax::cursor::Cursor;
use units_model::syntax::grammar::{Fault, Mistake};
use units_model::table::Excess;
use units_model::table::layout::flag;

use crate::convert::plan;
use crate::error::causes;
use crate::limits::MAX_NESTING;
use crate::unit::buffer::Buffer;
use crate::unit::excess_error;
use crate::{AnyUnit, Error};

#[cold]
pub(super) fn grammar(cursor: &Cursor<'_>, (fault, span): Mistake) -> Error {
    let culprit = cursor.part(span.clone());
    let error = match fault {
        Fault::NoUnit if culprit.is_empty() => Error::new(&causes::UNFINISHED_UNIT, &[]),
        Fault::NoUnit => Error::new(&causes::EXPECTED_UNIT, &[&culprit]),
        Fault::NoOperator => Error::new(&causes::LEFT_OVER, &[&culprit]),
        Fault::TooDeep => Error::new(&causes::TOO_DEEP, &[&MAX_NESTING]),
        Fault::Unclosed => Error::new(&causes::UNCLOSED, &[]),
        Fault::BadExponent => Error::new(&causes::BAD_EXPONENT, &[]),
        Fault::HugeExponent => excess_error(Excess::Exponent),
    };
    error.at(span)
}

#[cold]
pub(super) fn left_over(cursor: &Cursor<'_>) -> Error {
    grammar(cursor, (Fault::NoOperator, cursor.rest_span()))
}

#[cold]
pub(super) fn ambiguous(typed: &str, a: &AnyUnit, b: &AnyUnit) -> Error {
    let (mut first, mut second) = (Buffer::<48>::EMPTY, Buffer::<48>::EMPTY);
    let is_same_label =
        write!(first, "{a}").and(write!(second, "{b}")).is_ok() && first.as_str() == second.as_str();
    match (is_same_label, a.def().or(b.def())) {
        (true, _) => Error::new(&causes::AMBIGUOUS_LABEL, &[&typed, &a.name(), &b.name(), a]),
        (false, Some(_)) => Error::new(&causes::AMBIGUOUS_UNIT, &[&typed, a, &a.name(), b, &b.name()]),
        (false, None) => Error::new(&causes::AMBIGUOUS_PRODUCT, &[&typed, a, b]),
    }
}

/// A level is no unit. `cursor` stands at its start.
pub(super) fn refuse_level(unit: AnyUnit, cursor: Cursor<'_>) -> Result<AnyUnit, Error> {
    match unit.level() {
        Some(_) => Err(Error::new(&causes::LEVEL_AS_UNIT, &[&cursor.rest()]).at(cursor.rest_span())),
        None => Ok(unit),
    }
}

/// Whether text in `unit`, which was written as `typed`, converts to `target`.
pub(super) fn check_conversion(typed: &str, unit: &AnyUnit, target: &AnyUnit) -> Result<(), Error> {
    if unit.dimension_key() != target.dimension_key() {
        return Err(mismatch(typed, unit, target));
    }
    let has = |unit: &AnyUnit, flag| unit.head.is_some_and(|def| def.has(flag));
    plan::check(unit, target)?;
    if has(target, flag::GAUGE) && !(unit.is_point() || has(unit, flag::ABSOLUTE)) {
        return Err(Error::new(&causes::AMBIGUOUS_ZERO, &[&typed, target]));
    }
    Ok(())
}

#[cold]
#[inline(never)]
fn mismatch(typed: &str, unit: &AnyUnit, target: &AnyUnit) -> Error {
    let inner = typed.strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
    let typed = inner.filter(|inner| !inner.contains(['(', ')'])).unwrap_or(typed);
    Error::new(&causes::NO_CONVERSION, &[&typed, target, &unit.dimension(), &target.dimension()])
}
