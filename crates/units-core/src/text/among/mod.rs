//! Reads a number and one of a few given units, with no table of units.
//!
//! `choices` holds what the compiler knows of the units. The way to the result is chosen in constants,
//! so that a program links only what it needs of `units_text::among`.

mod choices;

use core::ops::Range;

use units_model::convert::rational::{Misfit, Rounding, round};
use units_model::number::fraction::Truncated;
use units_model::number::wide::Format;
use units_text::among::decimal::{self, Decimal};
use units_text::among::full::Maps;
use units_text::among::short::{self, Word};
use units_text::among::{Fault, fixed};
use units_text::error::causes;

use crate::{Error, Number, Quantity, Unit};
use choices::Choices;

impl<U: Unit, T: Number> Quantity<U, T> {
    /// Reads a plain number and the label of one of `units`, a tuple of up to twelve factories.
    /// It links no table of units and nothing of `core::fmt`, so it suits
    /// [firmware](crate::manual::firmware).
    ///
    /// The number is written as in `-12.5e3`. The label is the ASCII or the Unicode one, in its
    /// exact letter case; names and aliases are not read. The value is the one that `FromStr`
    /// gives: a float is rounded once, and an integer is exact.
    ///
    /// Fails if the text has another form or another unit, or if the value does not fit in `T`.
    /// For an integer it also fails if the value is not whole, or is below absolute zero.
    ///
    /// ```
    /// use units_core::{ErrorKind, prelude::*};
    ///
    /// let read = |text| Quantity::<Millivolt, i16>::parse_among(text, (V, mV, uV));
    /// assert_eq!(read("3.3 V")?.value(), 3300);
    /// assert_eq!(read("-2000µV")?.value(), -2);
    /// assert_eq!(read("1 µV").unwrap_err().kind(), ErrorKind::Inexact);
    /// assert_eq!(read("1 kV").unwrap_err().to_string(), "unknown unit: write one of V, mV, uV");
    /// # Ok::<(), units_core::Error>(())
    /// ```
    #[inline]
    pub fn parse_among<C: Choices<U, Inferred>, Inferred>(text: &str, _units: C) -> Result<Self, Error> {
        let mut span = 0..text.len();
        match read::<U, T, C, Inferred>(text.as_bytes(), &mut span) {
            Ok(value) => Ok(Self::new(value)),
            // One set of words serves every message, and the span shows the text at fault.
            Err(cause) => {
                let words = const { &causes::INEXACT.constant(&[U::LABEL, T::NAME, C::LIST]) };
                Err(cause.with_words_of(words, span))
            }
        }
    }
}

/// Leaves `span` on the bytes at fault.
#[inline(always)]
fn read<U, T: Number, C: Choices<U, I>, I>(text: &[u8], span: &mut Range<usize>) -> Result<T, Fault> {
    let (number, index) = decimal::split(text, C::LABELS, span)?;
    if let Some(format) = T::FLOAT {
        return float_bits::<U, C, I>(&number, index, format)
            .map(|(negative, size)| T::of_bits(negative, size));
    }
    let value = match const { width::<U, T, C, I>() } {
        ..=32 => in_words::<i32, U, C, I>(&number, index)?,
        33..=64 => in_words::<i64, U, C, I>(&number, index)?,
        65..=128 => in_words::<i128, U, C, I>(&number, index)?,
        _ => C::MAPS.get(index).ok_or(&causes::AMONG_OTHER_UNIT)?.truncated(&number)?,
    };
    round(value.filter(|_| !number.is_infinite()), Rounding::Exact).map_err(|misfit| match misfit {
        Misfit::Overflow => &causes::OVERFLOW,
        Misfit::Inexact => &causes::INEXACT,
    })
}

/// The sign and the other bits of the nearest float.
#[inline(always)]
fn float_bits<U, C: Choices<U, I>, I>(
    number: &Decimal<'_>,
    index: usize,
    format: Format,
) -> Result<(bool, u64), Fault> {
    if number.is_infinite() {
        return Ok((number.negative, format.infinity()));
    }
    let value = match (C::LINES.get(index), C::MAPS.get(index)) {
        (Some(Some(line)), _) => fixed::evaluate(line, number).ok_or(&causes::OVERFLOW)?,
        (_, Some(maps)) if const { short::width(C::LINES, 1) == short::NO_LINE } => {
            maps.evaluate(number, format, const { Maps::need_big(C::MAPS, C::LINES) })?
        }
        _ => return Err(&causes::AMONG_OTHER_UNIT),
    };
    match value.size.to_bits(format) {
        0 if value.size.mantissa != 0 => Err(&causes::UNDERFLOW),
        bits if bits == format.infinity() => Err(&causes::OVERFLOW),
        bits => Ok((value.negative, bits)),
    }
}

const fn width<U, T, C: Choices<U, I>, I>() -> u32 {
    let (own, kelvins) = (short::width(C::LINES, 8 * size_of::<T>() as u32), short::width(C::TO_KELVINS, 1));
    if own > kelvins { own } else { kelvins }
}

#[inline(always)]
fn in_words<W: Word, U, C: Choices<U, I>, I>(
    number: &Decimal<'_>,
    index: usize,
) -> Result<Option<Truncated>, Fault> {
    if let Some(Some(line)) = C::TO_KELVINS.get(index)
        && short::is_negative::<W>(line, number)
    {
        return Err(&causes::BELOW_ABSOLUTE_ZERO);
    }
    Ok(C::LINES.get(index).and_then(|line| short::truncated::<W>(line.as_ref()?, number)))
}
