//! What may stand between the parts of a quantity, and which part may follow which.

use units_model::number::wide::{Signed, Wide};
use units_model::syntax::chars::{is_digit, is_letter, is_minus, is_vulgar};
use units_model::syntax::cursor::Cursor;
use units_model::unit::{Def, RawUnit};

use super::customs::{self, TIME};
use super::faults::{Flaw, What};
use super::lenient::signs::{Keyword, eat_keyword};
use super::numeral::Numeral;
use crate::error::causes;
use crate::lexicon::Lexicon;

const APOSTROPHES: [char; 3] = ['\'', '’', '′'];

/// Whether `a` is less than `b`, beyond their noise. `b` is not zero.
fn is_less(a: Wide, b: Wide) -> bool {
    let (a, b) = (a.snapped(), b.snapped());
    a.mantissa == 0 || (a.exponent, a.mantissa) < (b.exponent, b.mantissa)
}

/// Whether a size is a whole number of `2^power`.
fn is_multiple(size: Wide, power: i32) -> bool {
    let size = size.snapped();
    size.exponent + size.mantissa.trailing_zeros() as i32 >= power
}

/// The unit of a last number that has none, if it is less than one of the unit before: `6'2`.
/// In a time it has two digits, since `1h5` may be an hour and a half.
#[inline(never)]
pub(super) fn minor(lexicon: &Lexicon, major: &RawUnit, number: &Numeral<'_>) -> Option<Def> {
    let minor = customs::minor(lexicon, major.head?)?;
    let is_clear =
        minor.dimension_key() != TIME || number.decimal.count as i32 + number.decimal.exponent == 2;
    (is_clear && is_less(number.size().mul(minor.wide(1)), major.wide(1))).then_some(minor)
}

/// Takes the hyphen of "a 12-inch pipe", where a unit touches the number that is written from `start`.
pub(super) fn reach_unit(lexicon: &Lexicon, cursor: &mut Cursor<'_>, start: usize) -> Result<(), Flaw> {
    let (mut number, mut unit) = (Cursor::new(cursor.since(start)), *cursor);
    let has_hyphen = unit.eat('-');
    if !unit.sees(is_letter) {
        return Ok(());
    }
    // "2 400-g" and "3 250g" are packs of that size. No size starts with a zero: "10 000km".
    let has_size = !number.take_digits().is_empty() && number.eat(' ') && !number.sees(|first| first == '0');
    let is_one_group = number.take_digits().len() == 3 && number.is_done();
    if has_size
        && is_one_group
        && (has_hyphen || (lexicon.mark.is_none() && !unit.rest().as_bytes().contains(&b' ')))
    {
        return Err(Flaw::plain(&causes::AMBIGUOUS_COUNT, start..cursor.at()));
    }
    *cursor = unit;
    Ok(())
}

/// A part that is to be added to those before it.
pub(super) struct Addend<'a> {
    pub(super) number: &'a Numeral<'a>,
    pub(super) unit: &'a RawUnit,
    pub(super) follows_dash: bool,
}

impl Addend<'_> {
    /// Checks it against the part before, and against `total`, the sum so far in coherent units.
    #[inline(never)]
    pub(super) fn follows(&self, number: &Numeral<'_>, unit: &RawUnit, total: Wide) -> Result<(), What> {
        let is_plain = |unit: &RawUnit| !unit.is_point() && !unit.is_difference() && unit.level().is_none();
        let (dimension, inverse) = (unit.dimension_key(), self.unit.wide(-1));
        let (ratio, size) = (unit.wide(1).mul(inverse), self.number.size());
        if !(is_less(Wide::ONE, ratio)
            && dimension == self.unit.dimension_key()
            && is_plain(unit)
            && is_plain(self.unit))
        {
            return Err(What::PartOrder);
        }
        let is_remainder = is_less(size, ratio);
        if self.follows_dash && !is_remainder {
            return Err(What::Plain(&causes::RANGE));
        }
        // The calendar is one system, though a month is no whole number of days.
        if dimension != TIME && !is_one_system(unit, self.unit, ratio) {
            return Err(What::PartSystem);
        }
        if size.mantissa == 0 || (is_remainder && number.is_whole() && is_multiple(ratio, 0)) {
            return Ok(());
        }
        // An amount that is said again is rounded: by less than one of its unit, or by some percent.
        let total = total.mul(inverse);
        let gap = Signed::of(false, total).add(Signed::of(true, size)).size;
        let share = Wide::whole(if number.is_whole() { 32 } else { 16 });
        let is_near =
            (dimension != TIME || !number.is_whole()) && is_less(gap.mul(share), total.plus(Wide::ONE));
        if total.mantissa != 0 && (is_less(gap, Wide::ONE) || is_near) {
            Err(What::PartSystem)
        } else {
            Ok(())
        }
    }
}

/// Whether a unit is divided into a smaller one, of which it holds `ratio`.
fn is_one_system(large: &RawUnit, small: &RawUnit, ratio: Wide) -> bool {
    let is_metric = |unit: &RawUnit| {
        let size = unit.ratio();
        (size.numerator, size.denominator, size.two, size.pi) == (1, 1, size.five, 0)
    };
    // A byte is 8 bits and a rod 16½ feet, but a mile is 1,609,344 mm by treaty alone.
    let is_count = is_multiple(ratio, 0) && ratio.magnitude() < 10;
    let is_users = !large.is_built_in() || !small.is_built_in();
    is_count || is_users || (is_multiple(ratio, -2) && is_metric(large) == is_metric(small))
}

/// Moves past what may stand between two parts: space, a comma, "and", or after feet the dash of
/// `5'-11"` and `5' - 11"`. It says whether that was a dash. One with a space only before it is a sign.
#[inline(never)]
pub(super) fn start_next_part(
    lexicon: &Lexicon,
    cursor: &mut Cursor<'_>,
    unit: &RawUnit,
) -> Result<bool, Flaw> {
    let end = cursor.at();
    // 1'000 is a thousand in Switzerland.
    if { *cursor }.take_digits().len() == 3 && cursor.since(0).ends_with(APOSTROPHES) {
        return Err(Flaw::plain(&causes::AMBIGUOUS_APOSTROPHE, end..end + 3));
    }
    let has_space = cursor.skip_space();
    let (after_unit, mut scout) = (*cursor, *cursor);
    let has_dash = scout.eat_if(is_minus)
        && (scout.skip_space() || !has_space)
        && unit.head.is_some_and(|def| customs::takes_dash(lexicon, def));
    if has_dash {
        *cursor = scout;
    } else {
        cursor.eat(',');
        cursor.skip_space();
        eat_keyword(cursor, Keyword::And);
    }
    // In "5ft.5in" the point may belong to either side.
    let has_space = cursor.skip_space() || cursor.at() > end;
    match cursor.peek() {
        Some(next) if is_digit(next) || is_vulgar(next) || (has_space && cursor.sees_digit_after(".")) => {
            Ok(has_dash)
        }
        Some(next) if next == '+' || is_minus(next) => {
            Err(Flaw::plain(&causes::SIGNED_PART, cursor.culprit().1))
        }
        _ => Err(Flaw::left_over(&after_unit)),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn times(unit: RawUnit, top: u128, bottom: u128) -> RawUnit {
        let mut tally = units_model::unit::Tally::of(&unit.product);
        let number = |whole| units_model::number::ratio::Ratio::decimal(whole, 0);
        tally.add_number(number(top).div(number(bottom)), 2);
        RawUnit::from_product(tally.finish().ok().unwrap())
    }

    fn adds(first: &str, large: RawUnit, second: &str, small: RawUnit) -> bool {
        let [first, second] =
            [first, second].map(|text| Numeral::lenient(&mut Cursor::new(text), None).ok().unwrap());
        let addend = Addend { number: &second, unit: &small, follows_dash: false };
        addend.follows(&first, &large, first.size().mul(large.wide(1))).is_ok()
    }

    #[test]
    fn a_part_adds_unless_it_says_the_amount_again() {
        let (hour, minute) = (times(RawUnit::SECOND, 3600, 1), times(RawUnit::SECOND, 60, 1));
        for (hours, minutes, expected) in [
            ("1", "59.9", true),
            ("1", "60", false),
            ("1", "90", true),
            ("1.5", "90", false),
            ("0", "0", true),
        ] {
            assert_eq!(adds(hours, hour, minutes, minute), expected, "{hours} h {minutes} min");
        }
    }

    #[test]
    fn parts_are_of_one_system() {
        let [foot, inch, centimeter] = [3048, 254, 100].map(|size| times(RawUnit::METER, size, 10_000));
        assert!(adds("5", foot, "2", inch) && adds("1", RawUnit::METER, "2", centimeter));
        assert!(!adds("5", foot, "2", centimeter) && !adds("1", RawUnit::METER, "2", inch));
    }
}
