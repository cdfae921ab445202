//! The sum of a text's parts in one unit. An offset counts once.
//!
//! The exact sums stay out of line, so that their long integers are not on the stack beside the reader.

use units_model::convert::rational::{ExactMap, WideMap};
use units_model::number::big::Big;
use units_model::number::fraction::{Fraction, Natural, Truncated};
use units_model::number::ratio::Ratio;
use units_model::number::wide::Signed;
use units_model::unit::{Def, RawUnit};

use super::parts::Parts;

/// Puts the sum into `total`, if it is rational and fits.
fn exact<N: Natural>(parts: &Parts<'_>, unit: &RawUnit, [total, term]: &mut [Fraction<N>; 2]) -> Option<()> {
    parts.number.fill(total, parts.negative)?;
    ExactMap::new(parts.unit(), unit)?.convert(total, term)?;
    for part in parts.earlier.iter().flatten() {
        let factor = Some({ part.ratio }.div(unit.ratio())).filter(Ratio::is_rational)?;
        parts.number_of(part)?.fill(term, parts.negative).and_then(|()| term.scale(&factor))?;
        total.add(term)?;
    }
    Some(())
}

/// The exact sum, cut. It is `Some(None)` if that outgrows 128 bits.
#[inline(never)]
pub(super) fn truncated<N: Natural>(parts: &Parts<'_>, unit: &RawUnit) -> Option<Option<Truncated>> {
    let room = &mut [Fraction::<N>::BLANK; 2];
    exact(parts, unit, room).map(|()| room[0].truncate())
}

/// The exact sum, with enough bits to be rounded correctly to a float.
#[inline(never)]
pub(super) fn roundable(parts: &Parts<'_>, unit: &RawUnit) -> Option<Signed> {
    let room = &mut [Fraction::<Big>::BLANK; 2];
    exact(parts, unit, room).and_then(|()| room[0].approximate())
}

/// The sum to about 120 bits, and whether an offset has cancelled many of those.
pub(super) fn wide(parts: &Parts<'_>, unit: &RawUnit) -> (Signed, bool) {
    let map = WideMap::new(parts.unit(), unit);
    let mut total = map.apply(Signed::of(parts.negative, parts.number.size()));
    if parts.earlier_size.mantissa != 0 {
        total = total.add(Signed::of(parts.negative, parts.earlier_size.mul(unit.wide(-1))));
    }
    (total, map.spoils(total.size))
}

/// The linear quantity of a text in `level`, cut, if the level is a whole number of decades.
#[inline(never)]
pub(super) fn of_decades(parts: &Parts<'_>, level: Def, unit: &RawUnit) -> Option<Option<Truncated>> {
    let [value, spare] = &mut [Fraction::<Big>::BLANK; 2];
    let (number, steps) = (&parts.number, level.per_decade());
    number.fill(value, parts.negative != (steps < 0))?;
    value.bottom.scale(steps.unsigned_abs().into(), 0)?;
    let decades = value.truncate().filter(|decades| decades.rest.is_none())?;
    let size = i32::from(i16::try_from(decades.whole).ok()?);
    value.set(false, (!number.is_infinite).into());
    value.scale(&Ratio::decimal(1, if decades.negative { -size } else { size }))?;
    ExactMap::new(&RawUnit::named(level), unit)?.convert(value, spare).map(|()| value.truncate())
}
