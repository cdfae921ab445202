//! From the parts of a text to one number in a given unit, with one rounding or none.

use super::levels;
use super::parts::Parts;
use crate::convert::rational::{
    ExactMap, Rounding, WideMap, finish, has_absolute_zero, truncate_approximate,
};
use crate::error::causes;
use crate::units::{Kelvin, Scalar};
use crate::{AnyUnit, Catalog, Error, Number, Unit};
use units_model::number::big::Big;
use units_model::number::fraction::{Fraction, Natural, Truncated};
use units_model::number::ratio::Ratio;
use units_model::number::wide::{Format, Signed, Wide};
use units_model::table::Layer;

pub(super) const TEMPERATURE: i128 = Kelvin::ANY.dimension_key();

/// The unit to read into, with what a type can work out about it at compile time.
pub struct Target {
    pub(super) unit: AnyUnit,
    pub(super) label: &'static str,
    pub(super) dimension: i128,
    pub(super) inverse: Wide,
    pub(super) ratio: Ratio,
    /// Whether a bare number is in this unit.
    pub(super) is_default: bool,
    /// Whether only a factor lies between it and a plain unit of its dimension.
    pub(super) is_linear: bool,
}

impl Target {
    pub(super) const fn new(unit: AnyUnit, label: &'static str) -> Self {
        Self {
            label,
            dimension: unit.dimension_key(),
            inverse: unit.wide(-1),
            ratio: unit.ratio(),
            is_default: false,
            is_linear: !unit.is_point(),
            unit,
        }
    }

    #[inline(always)]
    pub(super) const fn of<U: Unit>() -> &'static Self {
        const { &Self::new(U::ANY, U::LABEL) }
    }

    /// A type's own label always means its unit, whatever a file overrides, so that what it prints
    /// reads back. Only a convention, which speaks of the text, comes first. A plain number needs no label.
    #[inline]
    pub(super) fn is_named_by(&self, catalog: &Catalog, text: &str) -> bool {
        match text {
            "" => self.is_default || self.unit == Scalar::ANY,
            _ => {
                text == self.label
                    && catalog.scope().find(text).is_none_or(|found| found.source.layer != Layer::Convention)
            }
        }
    }
}

/// The sum of the parts in `unit`, if it is rational and fits.
fn exact_sum<N: Natural>(parts: &Parts<'_>, unit: &AnyUnit) -> Option<Fraction<N>> {
    let mut terms = parts
        .iter()
        .map(|(number, own)| ExactMap::new(own, unit)?.apply(&number.to_fraction(parts.negative)?));
    let first = terms.next()??;
    terms.try_fold(first, |total, term| total.plus(&term?))
}

/// The same sum to about 120 bits, and whether an offset has cancelled many of those.
pub(super) fn wide_sum(parts: &Parts<'_>, unit: &AnyUnit) -> (Signed, bool) {
    let terms = parts.iter().map(|(number, own)| {
        let map = WideMap::new(own, unit);
        let term = map.apply(number.to_wide(parts.negative));
        (term, map.spoils(term.size))
    });
    terms
        .reduce(|(total, _), (term, _)| (total.add(term), false))
        .unwrap_or((Signed::of(false, Wide::ZERO), false))
}

pub(super) fn is_infinite(parts: &Parts<'_>) -> bool {
    parts.iter().any(|(number, _)| number.is_infinite)
}

#[inline]
pub(crate) fn number<T: Number>(parts: &Parts<'_>, unit: &AnyUnit) -> Result<T, Error> {
    if let Some(level) = parts.unit().level() {
        return levels::linear(parts, level, unit);
    }
    match T::FLOAT {
        Some(format) => {
            float_bits(parts, unit, format, T::NAME).map(|(negative, size)| T::of_bits(negative, size))
        }
        None => (truncated(parts, unit).and_then(|sum| finish(sum, Rounding::Exact, unit)))
            .map_err(|error| error.at(parts.span.clone())),
    }
}

fn float_bits(parts: &Parts<'_>, unit: &AnyUnit, format: Format, name: &str) -> Result<(bool, u64), Error> {
    if is_infinite(parts) {
        return Ok((parts.negative, format.infinity()));
    }
    let (mut sum, is_spoiled) = wide_sum(parts, unit);
    if is_spoiled || (sum.size.mantissa != 0 && sum.size.is_hard_to_round(format)) {
        sum = exact_sum::<Big>(parts, unit).and_then(|exact| exact.to_wide()).unwrap_or(sum);
    }
    let cause = match sum.size.to_bits(format) {
        0 if sum.size.mantissa != 0 => &causes::UNDERFLOW,
        bits if bits == format.infinity() => &causes::OVERFLOW,
        bits => return Ok((sum.negative, bits)),
    };
    Err(Error::new(cause, &[unit, &name]).at(parts.span.clone()))
}

fn truncated(parts: &Parts<'_>, unit: &AnyUnit) -> Result<Option<Truncated>, Error> {
    if has_absolute_zero(unit)
        && !parts.unit().is_difference()
        && wide_sum(parts, &Kelvin::ANY).0.is_below_zero()
    {
        return Err(Error::new(&causes::BELOW_ABSOLUTE_ZERO, &[]));
    }
    if is_infinite(parts) {
        return Ok(None);
    }
    if let Some(sum) = exact_sum::<u128>(parts, unit) {
        return Ok(sum.truncated());
    }
    Ok(match exact_sum::<Big>(parts, unit) {
        Some(sum) => sum.truncated(),
        None => truncate_approximate(wide_sum(parts, unit).0),
    })
}
