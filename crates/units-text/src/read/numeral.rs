//! Numbers as they are written, kept exact.
//!
//! ```text
//! strict  = "inf" | digits ["." digits] ["e" [sign] digits]        either digits may be left out
//! lenient = strict with groups of digits or of decimals, or a decimal comma, then ["×10" exponent]
//!         | [whole (" " | "-")] digits "/" digits | [whole] vulgar fraction
//! ```

use units_model::number::fraction::{Fraction, Natural};
use units_model::number::wide::{Signed, Wide};
use units_model::syntax::chars::{is_digit, is_vulgar};
use units_model::syntax::cursor::{Cursor, Raise};

use super::faults::{Flaw, What};
use crate::error::causes;
use crate::lexicon::DecimalMark;
use crate::limits::MAX_DIGITS;

const SLASHES: &str = "/⁄";

/// What may stand between groups of digits, besides a comma or a point.
const GROUP_SPACES: &str = " \u{A0}\u{2007}\u{2008}\u{2009}\u{202F}";

/// The digits that fit in a `u128`.
const LEADING_DIGITS: usize = 38;

/// The values of the characters from `¼` to `¾`, and then from `⅐` to `⅞`.
const VULGAR: [(u8, u8); 18] = [
    (1, 4),
    (1, 2),
    (3, 4),
    (1, 7),
    (1, 9),
    (1, 10),
    (1, 3),
    (2, 3),
    (1, 5),
    (2, 5),
    (3, 5),
    (4, 5),
    (1, 6),
    (5, 6),
    (1, 8),
    (3, 8),
    (5, 8),
    (7, 8),
];

/// A number with no sign: `leading * 10^exponent + top / bottom`.
#[derive(Clone, Copy)]
pub(super) struct Numeral<'a> {
    leading: u128,
    exponent: i32,
    /// The written digits and how many follow `leading`, if any of those is not zero.
    long: Option<(&'a str, i32)>,
    fraction: Option<(u64, u64)>,
    /// Whether the fraction stands alone with a plain slash, as a pair of values would.
    may_be_pair: bool,
    pub(super) is_infinite: bool,
}

impl<'a> Numeral<'a> {
    pub(super) const ZERO: Self =
        Self { leading: 0, exponent: 0, long: None, fraction: None, may_be_pair: false, is_infinite: false };

    pub(super) fn strict(cursor: &mut Cursor<'a>) -> Result<Self, Flaw> {
        let start = cursor.at();
        let written = take_digits(cursor, false);
        if !written.contains(is_digit) {
            return Self::word(cursor, start);
        }
        let (whole, places) = written.split_once('.').unwrap_or((written, ""));
        if !whole.chars().chain(places.chars()).all(is_digit) {
            return Err(Flaw::plain(&causes::NOT_PLAIN, start..cursor.at()));
        }
        let exponent = letter_exponent(cursor).unwrap_or(0);
        Self::decimal(written, exponent - places.len() as i32).map_err(|what| what.at(start..cursor.at()))
    }

    #[inline(never)]
    pub(super) fn lenient(cursor: &mut Cursor<'a>, mark: Option<DecimalMark>) -> Result<Self, Flaw> {
        let start = cursor.at();
        if let Some(fraction) = take_fraction(cursor, false)? {
            return Ok(Self {
                fraction: Some(fraction),
                may_be_pair: cursor.since(start).contains('/'),
                ..Self::ZERO
            });
        }
        let written = take_digits(cursor, true);
        if !written.contains(is_digit) {
            return Self::word(cursor, start);
        }
        let mut places = count_places(written, mark).map_err(|what| what.at(start..cursor.at()))?;
        let grouped_places = if places == Some(3) { take_decimal_groups(cursor) } else { 0 };
        let (written, span) = (cursor.since(start), start..cursor.at());
        places = places.map(|places| places + grouped_places);
        if grouped_places > 0 && cursor.rest().starts_with("...") {
            cursor.advance(3);
        }
        let number = |exponent| {
            Self::decimal(written, exponent - places.unwrap_or(0) as i32).map_err(|what| what.at(span))
        };
        if written == "10"
            && let Some(exponent) = whole_exponent(cursor)?
        {
            return number(exponent - 1);
        }
        if let Some(exponent) = letter_exponent(cursor)
            .or_else(|| spaced_exponent(cursor, grouped_places > 0))
            .map_or_else(|| times_ten(cursor), |exponent| Ok(Some(exponent)))?
        {
            return number(exponent);
        }
        let mut scout = *cursor;
        if places.is_none()
            && (scout.skip_space() || scout.eat('-') || scout.sees(is_vulgar))
            && let Some(fraction) = take_fraction(&mut scout, true)?
        {
            *cursor = scout;
            return Ok(Self { fraction: Some(fraction), ..number(0)? });
        }
        number(0)
    }

    /// `inf`, or the error for text that holds no digit.
    fn word(cursor: &mut Cursor<'a>, start: usize) -> Result<Self, Flaw> {
        let (word, span) = match cursor.since(start) {
            "" => cursor.culprit(),
            mark => (mark, start..cursor.at()),
        };
        // A sign such as ° may touch it, as it touches any number.
        if word.strip_prefix("inf").is_some_and(|rest| !rest.starts_with(char::is_alphanumeric)) {
            cursor.advance("inf".len());
            return Ok(Self { is_infinite: true, ..Self::ZERO });
        }
        let cause = if word.eq_ignore_ascii_case("nan") { &causes::NOT_A_NUMBER } else { &causes::NO_NUMBER };
        Err(Flaw::plain(cause, span))
    }

    /// The digits in `written`, times a power of ten.
    fn decimal(written: &'a str, exponent: i32) -> Result<Self, What> {
        let mut digits = digits_in(written).skip_while(|digit| *digit == 0);
        let leading = digits.by_ref().take(LEADING_DIGITS).fold(0, |total, digit| total * 10 + digit);
        let (dropped, is_long) =
            digits.fold((0, false), |(count, is_long), digit| (count + 1, is_long || digit != 0));
        if is_long && LEADING_DIGITS + dropped as usize > MAX_DIGITS {
            return Err(What::TooManyDigits);
        }
        let exponent = if leading == 0 { 0 } else { exponent + dropped };
        Ok(Self { leading, exponent, long: is_long.then_some((written, dropped)), ..Self::ZERO })
    }

    /// The two numbers of a fraction that could be a pair of values.
    pub(super) fn possible_pair(&self) -> Option<(u64, u64)> {
        self.fraction.filter(|_| self.may_be_pair)
    }

    /// The value to about 120 bits.
    pub(super) fn to_wide(self, negative: bool) -> Signed {
        let main = Signed::of(negative, Wide::whole(self.leading).mul(Wide::power_of_ten(self.exponent)));
        match self.fraction {
            Some((top, bottom)) => main
                .add(Signed::of(negative, Wide::whole(top.into()).mul(Wide::whole(bottom.into()).recip()))),
            None => main,
        }
    }

    /// Puts the exact value into `value`, if it fits.
    pub(super) fn fill<N: Natural>(&self, value: &mut Fraction<N>, negative: bool) -> Option<()> {
        let (written, dropped) = self.long.unwrap_or(("", 0));
        value.set(negative, if written.is_empty() { self.leading } else { 0 });
        digits_in(written).try_for_each(|digit| value.top.scale(10, digit as u64))?;
        let ten = self.exponent - dropped;
        value.top.raise(ten, ten)?;
        value.bottom.raise(-ten, -ten)?;
        // A number that a fraction follows is whole.
        let (top, bottom) = self.fraction.unwrap_or((0, 1));
        value.top.scale(bottom.into(), top)?;
        value.bottom.scale(bottom.into(), 0)
    }
}

fn digits_in(written: &str) -> impl Iterator<Item = u128> {
    written.bytes().filter(u8::is_ascii_digit).map(|digit| u128::from(digit - b'0'))
}

/// Takes digits and whatever marks stand between them.
fn take_digits<'a>(cursor: &mut Cursor<'a>, has_spaces: bool) -> &'a str {
    let (start, mut has_mark) = (cursor.at(), false);
    loop {
        let has_digits = !cursor.take_digits().is_empty();
        if cursor.sees_digit_after(if has_digits { ".,_" } else { "." }) {
            has_mark |= cursor.advance(1) != "_";
            continue;
        }
        let mut scout = *cursor;
        let is_group =
            scout.eat_any(GROUP_SPACES) && scout.take_digits().len() == 3 && !scout.sees_digit_after(SLASHES);
        if has_spaces && has_digits && !has_mark && is_group {
            cursor.advance(scout.at() - cursor.at() - 3);
            continue;
        }
        if !has_mark {
            cursor.eat('.');
        }
        return cursor.since(start);
    }
}

/// Checks the marks of a number, and counts its decimal places if it has a decimal mark.
fn count_places(written: &str, stated: Option<DecimalMark>) -> Result<Option<usize>, What> {
    let mut marks = written.rmatches(['.', ',']);
    let decimal = match (stated, marks.next(), marks.next()) {
        (Some(DecimalMark::Point), ..) => Some("."),
        (Some(DecimalMark::Comma), ..) => Some(","),
        (None, last, before) => last.filter(|_| last != before),
    };
    let (whole, places) = match decimal.and_then(|mark| written.split_once(mark)) {
        Some((whole, places)) => (whole, Some(places)),
        None => (written, None),
    };
    let starts_groups = |first: &str| (1..=3).contains(&first.len()) && !first.starts_with('0');
    let are_groups = whole.chars().find(|next| !is_digit(*next)).is_none_or(|separator| {
        let mut groups = whole
            .split(|next: char| next == separator || (next.is_whitespace() && separator.is_whitespace()));
        groups.next().is_some_and(starts_groups)
            && groups.all(|group| group.len() == 3 && group.chars().all(is_digit))
    });
    match places {
        _ if !are_groups || !places.unwrap_or("").chars().all(is_digit) => {
            Err(What::Plain(&causes::BAD_NUMBER))
        }
        Some(places)
            if stated.is_none() && decimal == Some(",") && places.len() == 3 && starts_groups(whole) =>
        {
            Err(What::Comma)
        }
        _ => Ok(places.map(str::len)),
    }
}

/// Takes `e-3`. In `1erg` the letter starts the unit.
fn letter_exponent(cursor: &mut Cursor<'_>) -> Option<i32> {
    let mut scout = *cursor;
    let exponent = scout.eat_any("eE").then(|| scout.signed_digits())??;
    *cursor = scout;
    Some(exponent)
}

/// Takes the further groups of `6.626 070 15`, and counts their digits. The last may have up to four.
fn take_decimal_groups(cursor: &mut Cursor<'_>) -> usize {
    let mut places = 0;
    loop {
        let mut scout = *cursor;
        let group = if scout.eat_any(GROUP_SPACES) { scout.take_digits() } else { "" };
        // A lone 1 starts a unit, as in 1/s and 1e-3.
        let starts_unit = group == "1" && !scout.sees(char::is_whitespace);
        if !(1..=4).contains(&group.len()) || starts_unit || scout.sees_digit_after(".,/⁄") {
            return places;
        }
        (*cursor, places) = (scout, places + group.len());
        if group.len() != 3 {
            return places;
        }
    }
}

/// Takes ` e-27`, as tables print it. With no sign it must follow groups, or it could be a unit.
fn spaced_exponent(cursor: &mut Cursor<'_>, follows_groups: bool) -> Option<i32> {
    let mut scout = *cursor;
    let has_sign = scout.eat_any(GROUP_SPACES).then(|| !scout.sees_digit_after("eE"))?;
    let exponent = letter_exponent(&mut scout)?;
    let has_unit = scout.sees(char::is_whitespace);
    (follows_groups || (has_sign && has_unit)).then(|| *cursor = scout).map(|()| exponent)
}

/// Takes the exponent of a 10.
fn whole_exponent(cursor: &mut Cursor<'_>) -> Result<Option<i32>, Flaw> {
    let start = cursor.at();
    match cursor.exponent() {
        Ok(None) => Ok(None),
        Ok(Some(Raise { top, bottom: 1 })) if !cursor.sees_digit_after("/") => Ok(Some(top)),
        _ => Err(Flaw::plain(&causes::BAD_EXPONENT, start..cursor.at())),
    }
}

/// Takes `×10⁻⁸` or `x 10^-8`.
fn times_ten(cursor: &mut Cursor<'_>) -> Result<Option<i32>, Flaw> {
    let mut scout = *cursor;
    scout.skip_space();
    let has_times = scout.eat_any("×xX*·⋅∙");
    scout.skip_space();
    if !has_times || scout.take_digits() != "10" {
        return Ok(None);
    }
    Ok(whole_exponent(&mut scout)?.inspect(|_| *cursor = scout))
}

/// Takes `3/4` or `¾`. After a whole number it must be less than one.
fn take_fraction(cursor: &mut Cursor<'_>, follows_whole: bool) -> Result<Option<(u64, u64)>, Flaw> {
    if let Some(vulgar) = cursor.peek().filter(|next| is_vulgar(*next)) {
        cursor.advance(vulgar.len_utf8());
        let index = if vulgar <= '¾' {
            vulgar as usize - '¼' as usize
        } else {
            vulgar as usize - '⅐' as usize + 3
        };
        return Ok(VULGAR.get(index).map(|(top, bottom)| (u64::from(*top), u64::from(*bottom))));
    }
    let (start, mut scout) = (cursor.at(), *cursor);
    let top = scout.take_digits();
    if top.is_empty() || !scout.sees_digit_after(SLASHES) {
        return Ok(None);
    }
    scout.eat_any(SLASHES);
    let bottom = take_digits(&mut scout, false);
    *cursor = scout;
    match (top.parse(), bottom.parse()) {
        (Ok(top), Ok(bottom)) if bottom != 0 && (top < bottom || !follows_whole) => Ok(Some((top, bottom))),
        _ => Err(Flaw::plain(&causes::BAD_FRACTION, start..cursor.at())),
    }
}
