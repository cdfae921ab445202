//! The sum of a text's parts in one unit. Only the first part counts from an offset.

use units_model::number::big::Big;
use units_model::number::fraction::{Fraction, Natural, Truncated};
use units_model::number::ratio::Ratio;
use units_model::number::wide::{Signed, Wide};

use super::parts::Parts;
use crate::AnyUnit;
use crate::convert::rational::{ExactMap, WideMap};
use crate::unit::Def;

/// Puts the sum into `total`, if it is rational and fits.
fn exact<N: Natural>(parts: &Parts<'_>, unit: &AnyUnit, [total, term]: &mut [Fraction<N>; 2]) -> Option<()> {
    for (index, (number, own)) in parts.iter().enumerate() {
        let map = ExactMap::new(own, unit)?;
        if index == 0 {
            number.fill(total, parts.negative).and_then(|()| map.convert(total, term))?;
        } else {
            number.fill(term, parts.negative).and_then(|()| term.scale(map.factor()))?;
            total.add(term)?;
        }
    }
    Some(())
}

/// The exact sum, cut. It is `Some(None)` if that outgrows 128 bits.
#[inline(never)]
pub(super) fn truncated<N: Natural>(parts: &Parts<'_>, unit: &AnyUnit) -> Option<Option<Truncated>> {
    let room = &mut [Fraction::<N>::BLANK; 2];
    exact(parts, unit, room).map(|()| room[0].truncate())
}

/// The exact sum, with enough bits to be rounded correctly to a float.
#[inline(never)]
pub(super) fn roundable(parts: &Parts<'_>, unit: &AnyUnit) -> Option<Signed> {
    let room = &mut [Fraction::<Big>::BLANK; 2];
    exact(parts, unit, room).and_then(|()| room[0].approximate())
}

/// The sum to about 120 bits, and whether an offset has cancelled many of those.
#[inline(never)]
pub(super) fn wide(parts: &Parts<'_>, unit: &AnyUnit) -> (Signed, bool) {
    let mut total = Signed::of(parts.negative, Wide::ZERO);
    let mut first = None;
    for (number, own) in parts.iter() {
        let (map, value) = (WideMap::new(own, unit), number.to_wide(parts.negative));
        total = if first.is_none() { map.apply(value) } else { total.add(value.mul(map.factor())) };
        first.get_or_insert(map);
    }
    (total, first.is_some_and(|map| map.spoils(total.size)))
}

/// The linear quantity of a text in `level`, cut, if the level is a whole number of decades.
#[inline(never)]
pub(super) fn of_decades(parts: &Parts<'_>, level: Def, unit: &AnyUnit) -> Option<Option<Truncated>> {
    let [value, spare] = &mut [Fraction::<Big>::BLANK; 2];
    let ((number, _), steps) = (parts.iter().next()?, level.per_decade());
    number.fill(value, parts.negative != (steps < 0))?;
    value.bottom.scale(steps.unsigned_abs().into(), 0)?;
    let decades = value.truncate().filter(|decades| decades.rest.is_none())?;
    let size = i32::from(i16::try_from(decades.whole).ok()?);
    value.set(false, (!number.is_infinite).into());
    value.scale(&Ratio::decimal(1, if decades.negative { -size } else { size }))?;
    ExactMap::new(&AnyUnit::named(level), unit)?.convert(value, spare).map(|()| value.truncate())
}
