//! What may stand between the parts of a quantity, and which part may follow which.

use units_model::syntax::chars::{is_digit, is_minus, is_vulgar};
use units_model::syntax::cursor::Cursor;
use units_model::unit::{Def, RawUnit};

use super::customs;
use super::faults::Flaw;
use super::numeral::Numeral;
use super::outline::eat_word;
use crate::error::causes;
use crate::lexicon::Lexicon;

const APOSTROPHES: [char; 3] = ['\'', '’', '′'];

/// The unit of a last number that has none, if it is less than one of the unit before: `6'2`.
#[inline(never)]
pub(super) fn minor(lexicon: &Lexicon, major: &RawUnit, numeral: &Numeral<'_>) -> Option<Def> {
    let minor = customs::minor(lexicon, major.head?)?;
    let share = numeral.to_wide(false).size.mul(minor.wide(1)).mul(major.wide(-1)).snapped();
    (share.mantissa == 0 || share.magnitude() < 0).then_some(minor)
}

/// Takes the hyphen of "a 12-inch pipe". `start` is that of the number.
pub(super) fn skip_hyphen(cursor: &mut Cursor<'_>, start: usize) -> Result<(), Flaw> {
    if cursor.rest().strip_prefix('-').is_some_and(|unit| unit.starts_with(char::is_alphabetic)) {
        let number = cursor.since(start);
        // "2 400-g" is two cans of 400 g.
        if number
            .split_once(' ')
            .is_some_and(|(_, rest)| !rest.contains(['/', '⁄']) && rest.starts_with(is_digit))
        {
            return Err(Flaw::plain(&causes::AMBIGUOUS_COUNT, start..cursor.at()));
        }
        cursor.advance(1);
    }
    Ok(())
}

#[inline(never)]
pub(super) fn can_follow(before: &RawUnit, unit: &RawUnit) -> bool {
    let is_smaller = unit.wide(1).mul(before.wide(-1)).snapped().magnitude() < 0;
    let is_plain = |unit: &RawUnit| !unit.is_point() && !unit.is_difference() && unit.level().is_none();
    is_smaller && before.dimension_key() == unit.dimension_key() && is_plain(before) && is_plain(unit)
}

/// Moves past what may stand between two parts: space, a comma, "and", or after feet the dash of
/// `5'-11"` and `5' - 11"`. A dash with a space only before it is a sign.
pub(super) fn start_next_part(
    cursor: &mut Cursor<'_>,
    is_infinite: bool,
    has_minor: bool,
) -> Result<(), Flaw> {
    let end = cursor.at();
    // 1'000 is a thousand in Switzerland.
    if cursor.since(0).ends_with(APOSTROPHES) && { *cursor }.take_digits().len() == 3 {
        return Err(Flaw::plain(&causes::AMBIGUOUS_APOSTROPHE, end..end + 3));
    }
    let has_space = cursor.skip_space();
    let (after_unit, mut scout) = (*cursor, *cursor);
    if has_minor && scout.eat_if(is_minus) && (scout.skip_space() || !has_space) {
        *cursor = scout;
    } else {
        cursor.eat(',');
        eat_word(cursor, &["and"]);
    }
    // In "5ft.5in" the point may belong to either side.
    let has_space = cursor.skip_space() || cursor.at() > end;
    match cursor.peek() {
        _ if is_infinite => Err(Flaw::left_over(&after_unit)),
        Some(next) if is_digit(next) || is_vulgar(next) || (has_space && cursor.sees_digit_after(".")) => {
            Ok(())
        }
        Some(next) if next == '+' || is_minus(next) => {
            Err(Flaw::plain(&causes::SIGNED_PART, cursor.culprit().1))
        }
        _ => Err(Flaw::left_over(&after_unit)),
    }
}
