//! From digits to a number whose conversion is irrational, or has terms too large for a line.

use units_model::convert::line::Line;
use units_model::convert::rational::{ExactMap, WideMap, has_absolute_zero, truncate_approximate};
use units_model::number::big::Big;
use units_model::number::fraction::{Fraction, Natural, Truncated};
use units_model::number::wide::{Format, Signed, Wide};
use units_model::unit::RawUnit;

use super::Fault;
use super::decimal::Decimal;
use crate::error::causes;
use crate::limits::MAX_DIGITS;

/// The digits that fit in a `u128`.
const LEADING_DIGITS: usize = 38;

pub struct Maps {
    exact: Option<ExactMap>,
    wide: WideMap,
    /// It is there if an integer must not be below absolute zero.
    kelvins: Option<WideMap>,
}

impl Maps {
    pub const fn new(from: &RawUnit, to: &RawUnit) -> Self {
        let is_bounded = has_absolute_zero(from) && has_absolute_zero(to);
        let kelvins = if is_bounded { Some(WideMap::new(from, &RawUnit::KELVIN)) } else { None };
        Self { exact: ExactMap::new(from, to), wide: WideMap::new(from, to), kelvins }
    }

    /// Whether any of these maps is exact though it has no line. Only then does a float need [`Big`].
    pub const fn need_big(mut maps: &[Self], mut lines: &[Option<Line>]) -> bool {
        while let ([map, later_maps @ ..], [line, later_lines @ ..]) = (maps, lines) {
            if map.exact.is_some() && line.is_none() {
                return true;
            }
            (maps, lines) = (later_maps, later_lines);
        }
        false
    }

    /// The result, with bits enough to round it to `format`.
    #[inline(always)]
    pub fn evaluate(&self, number: &Decimal<'_>, format: Format, need_big: bool) -> Result<Signed, Fault> {
        let value = self.wide.apply(approximate(number)?);
        let is_hard = value.size.mantissa != 0 && value.size.is_hard_to_round(format);
        if need_big && (is_hard || self.wide.spoils(value.size)) {
            return Ok(self.exactly(number).and_then(|exact| exact.to_wide()).unwrap_or(value));
        }
        Ok(value)
    }

    pub fn truncated(&self, number: &Decimal<'_>) -> Result<Option<Truncated>, Fault> {
        let value = approximate(number)?;
        if self.kelvins.is_some_and(|map| map.apply(value).is_below_zero()) {
            return Err(&causes::BELOW_ABSOLUTE_ZERO);
        }
        Ok(match self.exactly(number) {
            Some(exact) => exact.truncated(),
            None => truncate_approximate(self.wide.apply(value)),
        })
    }

    /// The result, if it is rational and fits.
    fn exactly(&self, number: &Decimal<'_>) -> Option<Fraction<Big>> {
        let (map, zeros) = (self.exact.as_ref()?, trailing_zeros(number));
        let append = |total: Big, digit: u8| total.times(&Big::of(10))?.plus(&Big::of(digit.into()));
        let top = number.digits().take(number.digits().count() - zeros).try_fold(Big::of(0), append)?;
        let ten = if top.is_zero() { 0 } else { number.exponent + zeros as i32 };
        let (top, bottom) = (top.with_powers(ten, ten)?, Big::of(1).with_powers(-ten, -ten)?);
        map.apply(&Fraction { negative: number.negative, top, bottom })
    }
}

fn trailing_zeros(number: &Decimal<'_>) -> usize {
    number.digits().rev().take_while(|digit| *digit == 0).count()
}

/// The number to about 120 bits.
fn approximate(number: &Decimal<'_>) -> Result<Signed, Fault> {
    let significant = number.digits().skip_while(|digit| *digit == 0);
    let dropped = significant.clone().count().saturating_sub(LEADING_DIGITS);
    if dropped > trailing_zeros(number) && LEADING_DIGITS + dropped > MAX_DIGITS {
        return Err(&causes::AMONG_TOO_LONG);
    }
    let leading = significant.take(LEADING_DIGITS).fold(0, |total, digit| total * 10 + u128::from(digit));
    // `Wide::power_of_ten` would link a table, and a panic that formats.
    let exponent = number.exponent + dropped as i32;
    let base = if exponent < 0 { const { Wide::whole(10).recip() } } else { Wide::whole(10) };
    let scale = base.pow(exponent.unsigned_abs());
    Ok(Signed::of(number.negative, Wide::whole(leading).mul(scale)))
}
