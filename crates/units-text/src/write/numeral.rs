//! A number, rounded and laid out as the options ask.

use core::fmt::{self, Write};

use units_model::convert::printed::Printed;

use super::decimal::{Decimal, FLOAT_DIGITS, QUOTIENT_DIGITS, SURE_DIGITS, Written};
use super::number;

/// More decimal places than a float has where it is written with no exponent.
const FLOAT_PLACES: usize = 400;

/// How far to round. If both are given, the one that keeps fewer digits decides.
#[derive(Clone, Copy, Default)]
pub(super) struct Precision {
    pub(super) significant: Option<usize>,
    pub(super) places: Option<usize>,
}

impl Precision {
    pub(super) const fn places(places: Option<usize>) -> Self {
        Self { significant: None, places }
    }

    /// The digits that are kept of a number with `whole` digits before its decimal mark.
    fn kept(self, whole: i32) -> Option<i32> {
        let by_places = self.places.map(|places| whole + places as i32);
        by_places.into_iter().chain(self.significant.map(|digits| digits as i32)).min()
    }
}

pub(super) struct Numeral {
    pub(super) negative: bool,
    pub(super) decimal: Decimal,
    /// What stands in place of the digits, if the number is not finite.
    word: Option<&'static str>,
    /// The float, if it has more digits than `decimal` holds.
    long: Option<f64>,
    has_exponent: bool,
    precision: Precision,
}

impl Numeral {
    fn new(negative: bool, decimal: Decimal, has_exponent: bool, precision: Precision) -> Self {
        Self { negative, decimal, word: None, long: None, has_exponent, precision }
    }

    pub(super) fn whole(size: u128) -> Self {
        Self::new(false, Decimal::of(size, 0), false, Precision::default())
    }

    /// A float as `core` rounds it, with an exponent where plain `Display` has one.
    pub(super) fn float(value: f64, precision: Precision) -> Self {
        let (negative, size) = (number::has_minus(value), value.abs());
        if !size.is_finite() {
            return Self {
                negative,
                word: Some(if size.is_nan() { "NaN" } else { "inf" }),
                ..Self::whole(0)
            };
        }
        let Printed { digits, exponent, .. } = Printed::of(size);
        let mut numeral =
            Self::new(negative, Decimal::of(digits, exponent), !number::is_plain(size), precision);
        let whole = numeral.whole_digits();
        numeral.decimal = match (precision.kept(whole), precision.places) {
            (None, _) => return numeral,
            _ if size.is_normal() && numeral.round_surely() => return numeral,
            (Some(kept), Some(places)) if kept == whole + places as i32 && !numeral.has_exponent => {
                Self::fixed(size, places).decimal
            }
            (Some(kept), _) => {
                Decimal::written(format_args!("{size:.*e}", FLOAT_DIGITS.min(kept as usize) - 1))
            }
        };
        Self { long: numeral.decimal.is_cut.then_some(size), ..numeral }
    }

    /// The same for the float that prints as `decimal`, unless that takes the float's exact value.
    #[inline]
    pub(super) fn plain(negative: bool, decimal: Decimal, precision: Precision) -> Option<Self> {
        let mut numeral = Self::new(negative, decimal, false, precision);
        (numeral.decimal.digits().len() <= SURE_DIGITS as usize && numeral.round_surely()).then_some(numeral)
    }

    /// Rounds a float's shortest digits, unless a half or a digit that is not sure would decide.
    fn round_surely(&mut self) -> bool {
        let Some(kept) = self.precision.kept(self.whole_digits()) else { return true };
        let is_sure = kept <= SURE_DIGITS && !self.decimal.is_tie_after(kept);
        if is_sure {
            self.decimal.round(kept);
        }
        is_sure
    }

    /// A small float that is not negative, to `places` and with no exponent.
    pub(super) fn fixed(size: f64, places: usize) -> Self {
        let decimal = Decimal::written(format_args!("{size:.*}", places.min(FLOAT_PLACES)));
        Self {
            long: decimal.is_cut.then_some(size),
            ..Self::new(false, decimal, false, Precision::places(Some(places)))
        }
    }

    /// Rounds exact digits. Where they are cut, no more are shown than are known.
    pub(super) fn exact(
        negative: bool,
        decimal: Decimal,
        has_exponent: bool,
        mut precision: Precision,
    ) -> Self {
        if decimal.is_cut {
            precision.significant = Some(QUOTIENT_DIGITS.min(precision.significant.unwrap_or(usize::MAX)));
        }
        let mut numeral = Self::new(negative, decimal, has_exponent, precision);
        if let Some(kept) = precision.kept(numeral.whole_digits()) {
            numeral.decimal.round(kept);
        }
        numeral
    }

    /// The same number with no zeros at the end of its decimals.
    pub(super) fn trimmed(self) -> Self {
        Self { precision: Precision::default(), ..self }
    }

    /// Whether the text is `1`, after which a name is in the singular.
    pub(super) fn is_one(&self) -> bool {
        self.decimal.is_one() && self.end() <= 1
    }

    fn whole_digits(&self) -> i32 {
        if self.has_exponent { 1 } else { self.decimal.point() }
    }

    /// The place after the last decimal, counted from the first significant digit.
    fn end(&self) -> i32 {
        self.precision.kept(self.whole_digits()).unwrap_or(self.decimal.digits().len() as i32)
    }

    /// Writes all but the sign.
    pub(super) fn write(&self, out: &mut dyn Write, mark: char, separator: Option<char>) -> fmt::Result {
        if let Some(word) = self.word {
            return out.write_str(word);
        }
        let Some(size) = self.long else { return self.lay_out(out, self.decimal.digits(), mark, separator) };
        let mut text = Written::EMPTY;
        write!(text, "{size:.*e}", FLOAT_DIGITS.min(self.end() as usize) - 1)?;
        let mut digits = Written::EMPTY;
        text.as_str().split(['.', 'e']).take(2).try_for_each(|part| digits.write_str(part))?;
        self.lay_out(out, digits.as_str().as_bytes(), mark, separator)
    }

    fn lay_out(
        &self,
        out: &mut dyn Write,
        digits: &[u8],
        mark: char,
        separator: Option<char>,
    ) -> fmt::Result {
        let digit = |place: i32| {
            let held = usize::try_from(place).ok().and_then(|place| digits.get(place));
            char::from(*held.unwrap_or(&b'0'))
        };
        let whole = self.whole_digits();
        for place in (whole - 1).min(0)..self.end().max(whole) {
            match separator {
                _ if place == whole => out.write_char(mark)?,
                Some(separator) if (1..whole).contains(&place) && (whole - place) % 3 == 0 => {
                    out.write_char(separator)?
                }
                _ => {}
            }
            out.write_char(digit(place))?;
        }
        if self.has_exponent { write!(out, "e{}", self.decimal.point() - 1) } else { Ok(()) }
    }
}
