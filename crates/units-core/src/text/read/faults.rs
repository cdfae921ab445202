//! What the readers refuse, and the errors that say so. Each error quotes what was typed.
//!
//! An [`Error`] is large, and printing a unit into one takes much stack. So the readers pass up a
//! small [`Flaw`], and it becomes an error when they have all returned.

use core::fmt::{self, Display, Write};
use core::ops::Range;

use units_model::syntax::cursor::Cursor;
use units_model::syntax::grammar::{Fault, Mistake};
use units_model::table::Excess;
use units_model::table::layout::flag;

use super::suggest;
use crate::convert::plan;
use crate::error::causes::{self, Cause};
use crate::limits::{MAX_DIGITS, MAX_NESTING, MAX_PARTS};
use crate::unit::buffer::Buffer;
use crate::unit::{Compound, excess_error};
use crate::{AnyUnit, Catalog, Error};

/// Where a reader puts its result: the unit, and after some flaws a second one.
pub(super) type Units = [AnyUnit; 2];

pub(super) const NO_UNITS: Units = [AnyUnit::from_product(Compound::ONE); 2];

#[derive(Clone, Copy)]
pub(super) enum What {
    /// Its message quotes the text at fault, or nothing.
    Plain(&'static Cause),
    Grammar(Fault),
    Excess(Excess),
    UnknownWord,
    NoUnit,
    TooManyDigits,
    TooManyParts,
    /// A comma that may be a decimal mark or group digits.
    Comma,
    /// A last digit that may be a power or a part.
    Digit,
    /// The text could be either of the [`Units`].
    Rivals,
    /// The text is the first unit only where its dimension is wanted.
    OnlyShared,
    /// The text is no symbol, but leniently it is the first unit.
    Misspelt,
    /// The first unit cannot follow the second.
    PartOrder,
    /// The first unit does not convert to the target.
    Conversion,
}

#[derive(Clone, Copy)]
pub(super) struct Flaw {
    pub(super) what: What,
    span: (u16, u16),
}

impl What {
    pub(super) fn at(self, span: Range<usize>) -> Flaw {
        Flaw { what: self, span: (span.start as u16, span.end as u16) }
    }
}

impl From<Mistake> for Flaw {
    fn from((fault, span): Mistake) -> Self {
        What::Grammar(fault).at(span)
    }
}

/// A number and a unit, to be shown in an error.
pub(super) struct Example<'a>(pub(super) &'a str, pub(super) Option<&'a AnyUnit>);

impl Display for Example<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "\"{} {}\"", self.0, self.1.map_or(&"m" as &dyn Display, |unit| unit))
    }
}

impl Flaw {
    pub(super) fn plain(cause: &'static Cause, span: Range<usize>) -> Self {
        What::Plain(cause).at(span)
    }

    pub(super) fn left_over(cursor: &Cursor<'_>) -> Self {
        What::Grammar(Fault::NoOperator).at(cursor.rest_span())
    }

    pub(super) fn span(&self) -> Range<usize> {
        self.span.0.into()..self.span.1.into()
    }

    /// The error for a flaw in a strict number.
    #[cold]
    pub(super) fn of_number(self, text: &str) -> Error {
        let error = match self.what {
            What::Plain(cause) => Error::new(cause, &[&text.get(self.span()).unwrap_or("")]),
            _ => Error::new(&causes::TOO_MANY_DIGITS, &[&MAX_DIGITS]),
        };
        error.at(self.span())
    }

    /// `text` is all that was read, and `units` is what the reader has left there.
    #[cold]
    #[inline(never)]
    pub(super) fn error(
        self,
        catalog: &Catalog,
        text: &str,
        units: &Units,
        target: Option<&AnyUnit>,
    ) -> Error {
        let (typed, [first, second]) = (text.get(self.span()).unwrap_or(""), units);
        let (example, name) = (Example(typed, target), Name(first));
        let halves = match self.what {
            What::Comma => typed.split_once(','),
            _ => typed.split_at_checked(typed.len().wrapping_sub(1)),
        };
        let (before, after) = halves.unwrap_or_default();
        let (cause, words): (_, &[&dyn Display]) = match self.what {
            What::Plain(_) | What::TooManyDigits => return self.of_number(text),
            What::Grammar(Fault::NoUnit) if typed.is_empty() => (&causes::UNFINISHED_UNIT, &[]),
            What::Grammar(Fault::NoUnit) => (&causes::EXPECTED_UNIT, &[&typed]),
            What::Grammar(Fault::NoOperator) => (&causes::LEFT_OVER, &[&typed]),
            What::Grammar(Fault::TooDeep) => (&causes::TOO_DEEP, &[&MAX_NESTING]),
            What::Grammar(Fault::Unclosed) => (&causes::UNCLOSED, &[]),
            What::Grammar(Fault::BadExponent) => (&causes::BAD_EXPONENT, &[]),
            What::NoUnit => (&causes::NO_UNIT, &[&typed, &example]),
            What::TooManyParts => (&causes::TOO_MANY_PARTS, &[&MAX_PARTS]),
            What::Comma => (&causes::AMBIGUOUS_COMMA, &[&before, &after]),
            What::Digit => (&causes::AMBIGUOUS_DIGIT, &[&before, &after]),
            What::OnlyShared => (&causes::ONLY_SHARED, &[&typed, &name, first]),
            What::Misspelt => (&causes::MISSPELT_UNIT, &[&typed, first]),
            What::PartOrder => (&causes::PART_ORDER, &[second, first]),
            What::Grammar(Fault::HugeExponent) => return excess_error(Excess::Exponent).at(self.span()),
            What::Excess(excess) => return excess_error(excess).at(self.span()),
            What::UnknownWord => return suggest::unknown(catalog, typed).at(self.span()),
            What::Rivals => return ambiguous(typed, first, second).at(self.span()),
            What::Conversion => return misfit(typed, first, target.unwrap_or(second)).at(self.span()),
        };
        Error::new(cause, words).at(self.span())
    }
}

struct Name<'a>(&'a AnyUnit);

impl Display for Name<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.name().fmt(f)
    }
}

#[inline(never)]
fn ambiguous(typed: &str, a: &AnyUnit, b: &AnyUnit) -> Error {
    let (mut first, mut second) = (Buffer::<48>::EMPTY, Buffer::<48>::EMPTY);
    let is_same_label =
        write!(first, "{a}").and(write!(second, "{b}")).is_ok() && first.as_str() == second.as_str();
    match (is_same_label, a.def().or(b.def())) {
        (true, _) => Error::new(&causes::AMBIGUOUS_LABEL, &[&typed, &Name(a), &Name(b), a]),
        (false, Some(_)) => Error::new(&causes::AMBIGUOUS_UNIT, &[&typed, a, &Name(a), b, &Name(b)]),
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

/// Whether `unit` says which zero it counts from, if `target` needs that.
fn has_clear_zero(unit: &AnyUnit, target: &AnyUnit) -> bool {
    let has = |unit: &AnyUnit, flag| unit.head.is_some_and(|def| def.has(flag));
    !has(target, flag::GAUGE) || unit.is_point() || has(unit, flag::ABSOLUTE)
}

/// Whether text in `unit` converts to `target`.
#[inline(never)]
pub(super) fn converts(unit: &AnyUnit, target: &AnyUnit) -> bool {
    unit.dimension_key() == target.dimension_key()
        && plan::check(unit, target).is_ok()
        && has_clear_zero(unit, target)
}

/// The error if it does not, for a unit that was written as `typed`.
#[cold]
#[inline(never)]
pub(super) fn misfit(typed: &str, unit: &AnyUnit, target: &AnyUnit) -> Error {
    let inner = typed.strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
    let typed = inner.filter(|inner| !inner.contains(['(', ')'])).unwrap_or(typed);
    if unit.dimension_key() != target.dimension_key() {
        return Error::new(&causes::NO_CONVERSION, &[&typed, target, &unit.dimension(), &target.dimension()]);
    }
    plan::check(unit, target).err().unwrap_or_else(|| Error::new(&causes::AMBIGUOUS_ZERO, &[&typed, target]))
}
