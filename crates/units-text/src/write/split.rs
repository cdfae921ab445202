//! Shares a quantity out among units, from large to small.
//!
//! What is left after a unit is carried into it if it lacks no more than half of the last place.

use units_model::convert::plan::Plan;
use units_model::number::big::Big;
use units_model::number::fraction::{Fraction, Natural};
use units_model::number::power::power;
use units_model::number::ratio::Ratio;
use units_model::unit::RawUnit;

use super::decimal::{Decimal, QUOTIENT_DIGITS, SURE_DIGITS};
use super::numeral::{Numeral, Precision};
use super::subject::Subject;

/// Sets the count of each `larger` unit, and gives what is left in the `last` one, with the sign of
/// the whole. `None` if the quantity has no digits to share.
pub(super) fn split(
    subject: &Subject,
    larger: &mut [(u128, RawUnit)],
    last: &RawUnit,
    places: Option<usize>,
) -> Option<Numeral> {
    match subject.fraction_in(last) {
        Some(total) if larger.iter().all(|(_, unit)| subject.one(*unit).fraction_in(last).is_some()) => {
            let rest = exact(subject, &total, larger, last, places)?;
            if places.is_some() || !rest.decimal.is_cut {
                return Some(rest);
            }
            let places = subject.telling_digits().max(SURE_DIGITS) - Decimal::quotient(&total)?.point();
            exact(subject, &total, larger, last, Some(places.max(0) as usize)).map(Numeral::trimmed)
        }
        _ => float(Plan::new(&subject.unit, last).apply(subject.near), larger, last, places),
    }
}

fn exact(
    subject: &Subject,
    total: &Fraction<Big>,
    larger: &mut [(u128, RawUnit)],
    last: &RawUnit,
    places: Option<usize>,
) -> Option<Numeral> {
    let zero = Fraction::whole(false, 0);
    let half_tick = match places {
        Some(places) => {
            Fraction::whole(false, 5).scaled(&Ratio::decimal(1, -1 - places.min(QUOTIENT_DIGITS) as i32))?
        }
        None => zero.clone(),
    };
    let mut rest = Fraction { negative: false, ..total.clone() };
    for (count, unit) in larger {
        let size = subject.one(*unit).fraction_in(last)?;
        let (whole, left) = rest.top.times(&size.bottom)?.divide(&size.top.times(&rest.bottom)?)?;
        let left = Fraction { negative: false, top: left, bottom: rest.bottom.times(&size.bottom)? };
        let filled = left.plus(&half_tick)?;
        let carries = filled.top.times(&size.bottom)? >= size.top.times(&filled.bottom)?;
        (*count, rest) = (whole.checked_add(carries.into())?, if carries { zero.clone() } else { left });
    }
    let negative = total.negative && !total.top.is_zero();
    Some(Numeral::exact(negative, Decimal::quotient(&rest)?, false, Precision::places(places)))
}

fn float(
    total: f64,
    larger: &mut [(u128, RawUnit)],
    last: &RawUnit,
    given: Option<usize>,
) -> Option<Numeral> {
    if total != 0.0 && !(1e-7..1e15).contains(&total.abs()) {
        return None;
    }
    let whole_digits = (-6..SURE_DIGITS).find(|digits| total.abs() < power(10.0, *digits));
    let places = given.unwrap_or((SURE_DIGITS - whole_digits.unwrap_or(SURE_DIGITS)) as usize);
    let half_tick = 0.5 * power(0.1, places.min(300) as i32);
    let mut rest = total.abs();
    for (count, unit) in larger {
        let size = Plan::new(unit, last).apply(1.0);
        let left = rest % size;
        let carries = left + half_tick >= size;
        *count = (((rest - left) / size + 0.5) as u64 + u64::from(carries)).into();
        rest = if carries { 0.0 } else { left };
    }
    let mut numeral = Numeral::fixed(rest, places);
    numeral.negative = total < 0.0;
    Some(if given.is_some() { numeral } else { numeral.trimmed() })
}
