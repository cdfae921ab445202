//! A quantity as it is written: one sign, then numbers with their units.

use core::ops::Range;

use super::cursor::{Cursor, MINUS, is_digit, is_vulgar};
use super::evaluate::Target;
use super::expression::{self, Context, left_over};
use super::number::Number;
use super::suggest;
use crate::convert::plan;
use crate::error::causes;
use crate::limits::MAX_PARTS;
use crate::unit::product::Product;
use crate::{AnyUnit, Catalog, Error};

const EXAMPLE: &str = "a number and a unit, as in \"5 m\"";
const APOSTROPHES: [char; 3] = ['\'', '’', '′'];

pub struct Parts<'a> {
    pub(super) negative: bool,
    list: [Option<(Number<'a>, AnyUnit)>; MAX_PARTS],
    pub(super) span: Range<usize>,
    /// The unit of the last part.
    pub(super) unit: AnyUnit,
}

impl<'a> Parts<'a> {
    fn single(negative: bool, number: Number<'a>, unit: AnyUnit, span: Range<usize>) -> Self {
        let mut list = [None; MAX_PARTS];
        list[0] = Some((number, unit));
        Self { negative, list, span, unit }
    }

    pub(super) fn iter(&self) -> impl Iterator<Item = &(Number<'a>, AnyUnit)> {
        self.list.iter().map_while(Option::as_ref)
    }

    /// A text that is only a number, in the given unit.
    pub(super) fn bare(text: &'a str, unit: AnyUnit) -> Result<Self, Error> {
        let mut cursor = Cursor::new(text, "a number, as in 2.5")?;
        let (span, negative) = (cursor.rest_span(), cursor.sign());
        let number = Number::strict(&mut cursor)?;
        cursor.skip_space();
        match cursor.is_done() {
            true => Ok(Self::single(negative, number, unit, span)),
            false => Err(Error::new(&causes::NOT_BARE, &[&cursor.rest()]).at(cursor.rest_span())),
        }
    }

    pub(super) fn strict(catalog: &'a Catalog, text: &'a str) -> Result<Self, Error> {
        let mut cursor = Cursor::new(text, EXAMPLE)?;
        let (span, negative) = (cursor.rest_span(), cursor.sign());
        let number = Number::strict(&mut cursor)?;
        cursor.skip_space();
        if cursor.is_done() {
            return Err(Error::new(&causes::NO_UNIT, &[&cursor.since(span.start)]).at(span));
        }
        let start = cursor;
        let unit = expression::read(&mut cursor, Context::new(catalog, false, None));
        cursor.skip_space();
        let error = match unit {
            Ok(unit) if cursor.is_done() => return Ok(Self::single(negative, number, unit, span)),
            Ok(_) => left_over(cursor),
            Err(error) => error,
        };
        cursor = start;
        Err(match expression::read(&mut cursor, Context::new(catalog, true, None)) {
            Ok(meant) if cursor.is_done() => {
                Error::new(&causes::MISSPELT_UNIT, &[&start.rest(), &meant]).at(start.rest_span())
            }
            Err(doubt) if doubt.is(&causes::AMBIGUOUS_UNIT) => doubt,
            _ if Self::lenient(catalog, text, None).is_ok() => {
                Error::new(&causes::NOT_STRICT, &[&text.trim()]).at(error.span())
            }
            _ => suggest::word(catalog, text, error),
        })
    }

    /// If there is a target, each part is checked to convert to it.
    pub(super) fn lenient(
        catalog: &'a Catalog,
        text: &'a str,
        target: Option<&Target>,
    ) -> Result<Self, Error> {
        let mut cursor = Cursor::new(text, EXAMPLE)?;
        let (span, negative) = (cursor.rest_span(), cursor.sign());
        cursor.skip_space();
        let mut parts =
            Self { negative, list: [None; MAX_PARTS], span, unit: AnyUnit::from_product(Product::ONE) };
        let mut context = Context::new(catalog, true, target.map(|target| target.dimension));
        for index in 0..MAX_PARTS {
            let start = if index == 0 { parts.span.start } else { cursor.at() };
            let number = Number::lenient(&mut cursor, catalog.decimal_mark())?;
            context.is_glued = !cursor.skip_space();
            // As in "a 12-inch pipe".
            if context.is_glued
                && cursor.rest().strip_prefix('-').is_some_and(|unit| unit.starts_with(char::is_alphabetic))
            {
                cursor.advance(1);
            }
            let unit_start = cursor.at();
            let unit = match target.filter(|target| index == 0 && target.is_named_by(cursor.rest())) {
                Some(target) => {
                    cursor.advance(cursor.rest().len());
                    target.unit
                }
                None if cursor.is_done() => {
                    return Err(Error::new(&causes::NO_UNIT, &[&cursor.since(start)]).at(start..cursor.at()));
                }
                None => expression::read(&mut cursor, context)
                    .map_err(|error| suggest::word(catalog, text, error))?,
            };
            let fits = match target {
                _ if index > 0 => check_order(&parts.unit, &unit),
                Some(target) => plan::check(&unit, &target.unit),
                None => Ok(()),
            };
            fits.map_err(|error| error.at(unit_start..cursor.at()))?;
            (parts.list[index], parts.unit, context.wanted) =
                (Some((number, unit)), unit, Some(unit.dimension_key()));
            if cursor.is_done() {
                return Ok(parts);
            }
            start_next_part(&mut cursor, number.is_infinite)?;
        }
        Err(Error::new(&causes::TOO_MANY_PARTS, &[&MAX_PARTS]).at(cursor.rest_span()))
    }
}

fn check_order(before: &AnyUnit, unit: &AnyUnit) -> Result<(), Error> {
    let is_smaller = unit.wide(1).mul(before.wide(-1)).snapped().magnitude() < 0;
    let is_plain = |unit: &AnyUnit| unit.point().is_none() && !unit.is_difference();
    match is_smaller && before.dimension_key() == unit.dimension_key() && is_plain(before) && is_plain(unit) {
        true => Ok(()),
        false => Err(Error::new(&causes::PART_ORDER, &[before, unit])),
    }
}

/// Moves past what may stand between two parts: space, a comma, "and", or the dash of `5'-11"`.
fn start_next_part(cursor: &mut Cursor<'_>, is_infinite: bool) -> Result<(), Error> {
    let end = cursor.at();
    if cursor.since(0).ends_with(APOSTROPHES) {
        // 1'000 is a thousand in Switzerland.
        if { *cursor }.take(is_digit).len() == 3 {
            return Err(Error::new(&causes::AMBIGUOUS_APOSTROPHE, &[]).at(end..end + 3));
        }
        if cursor.sees_digit_after("-") {
            cursor.eat("-");
        }
    }
    cursor.skip_space();
    let after_unit = *cursor;
    cursor.eat(",");
    cursor.eat_word(&["and"]);
    // In "5ft.5in" the point may belong to either side.
    let has_space = cursor.skip_space() || cursor.at() > end;
    match cursor.peek() {
        _ if is_infinite => Err(left_over(after_unit)),
        Some(next) if is_digit(next) || is_vulgar(next) || (has_space && cursor.sees_digit_after(".")) => {
            Ok(())
        }
        Some(next) if next == '+' || MINUS.contains(next) => {
            Err(Error::new(&causes::SIGNED_PART, &[]).at(cursor.culprit().1))
        }
        _ => Err(left_over(after_unit)),
    }
}
