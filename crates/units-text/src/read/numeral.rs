//! Numbers as they are written, kept exact.

use units_model::number::fraction::{Fraction, Natural};
use units_model::number::wide::Wide;
use units_model::syntax::chars::{is_digit, is_letter, is_raised, is_space, is_vulgar};
use units_model::syntax::cursor::{Cursor, Raise};
use units_model::syntax::decimal::Decimal;

use super::faults::{Flaw, What};
use crate::error::causes;
use crate::lexicon::DecimalMark;
use crate::limits::MAX_DIGITS;

const SLASHES: &str = "/⁄";

/// What may stand between groups of digits, besides a comma or a point.
const GROUP_SPACES: &str = " \u{A0}\u{2007}\u{2008}\u{2009}\u{202F}";

/// The tops and the bottoms of the characters from `¼` to `¾`, and then from `⅐` to `⅞`.
const VULGAR_TOPS: [u8; 18] = [1, 1, 3, 1, 1, 1, 1, 2, 1, 2, 3, 4, 1, 5, 1, 3, 5, 7];
const VULGAR_BOTTOMS: [u8; 18] = [4, 2, 4, 7, 9, 10, 3, 3, 5, 5, 5, 5, 6, 6, 8, 8, 8, 8];

/// A number with no sign: `times * (decimal + top / bottom)`.
#[derive(Clone, Copy)]
pub(super) struct Numeral<'a> {
    pub(super) decimal: Decimal<'a>,
    pub(super) top: u64,
    pub(super) bottom: u64,
    pub(super) times: u32,
    /// Whether the fraction stands alone with a plain slash, as a pair of values would.
    pub(super) may_be_pair: bool,
    pub(super) is_infinite: bool,
}

impl<'a> Numeral<'a> {
    pub(super) const ZERO: Self =
        Self { decimal: Decimal::ZERO, top: 0, bottom: 1, times: 1, may_be_pair: false, is_infinite: false };

    pub(super) fn strict(cursor: &mut Cursor<'a>) -> Result<Self, Flaw> {
        let (start, mut decimal) = (cursor.at(), Decimal::plain(cursor.bytes()));
        if take_marked_digits(cursor, false).len() > decimal.written.len() {
            return Err(Flaw::plain(&causes::NOT_PLAIN, start..cursor.at()));
        }
        decimal.exponent += if decimal.count > 0 { cursor.letter_exponent().unwrap_or(0) } else { 0 };
        Self::of(decimal, cursor, start)
    }

    pub(super) fn lenient(cursor: &mut Cursor<'a>, mark: Option<DecimalMark>) -> Result<Self, Flaw> {
        let (start, decimal) = (cursor.at(), Decimal::plain(cursor.bytes()));
        // Most numbers are plain, and are followed by what can only be a unit.
        let rest = cursor.bytes().get(decimal.written.len()..).unwrap_or(&[]);
        let ([b' ', unit @ ..] | unit) = rest;
        let first = unit.first().map(u8::to_ascii_lowercase);
        let is_plain = matches!(first, Some(b'a'..=b'd' | b'f'..=b'w' | b'y' | b'z' | b'"' | b'\'' | b'%'));
        if is_plain && decimal.count > 0 && mark != Some(DecimalMark::Comma) {
            cursor.advance(decimal.written.len());
            return Self::of(decimal, cursor, start);
        }
        Self::in_any_form(cursor, mark)
    }

    fn in_any_form(cursor: &mut Cursor<'a>, mark: Option<DecimalMark>) -> Result<Self, Flaw> {
        let start = cursor.at();
        if let Some((top, bottom)) = take_fraction(cursor, false)? {
            return Ok(Self {
                top,
                bottom,
                may_be_pair: cursor.since(start).as_bytes().contains(&b'/'),
                ..Self::ZERO
            });
        }
        let written = take_marked_digits(cursor, true);
        if matches!(written, "" | ".") {
            return Self::word(cursor, start);
        }
        let places = count_places(written, mark).map_err(|what| what.at(start..cursor.at()))?;
        let grouped_places = if places == Some(3) { take_decimal_groups(cursor) } else { 0 };
        let mut decimal =
            Decimal::within(cursor.since(start).as_bytes(), -((places.unwrap_or(0) + grouped_places) as i32));
        if grouped_places > 0 {
            cursor.eat_text("...");
        }
        // "10*2 kg" may be a count and a size.
        let is_ten = written == "10" && (!cursor.sees_digit_after("*") || cursor.bytes().contains(&b'/'));
        let own = if is_ten { whole_exponent(cursor)?.map(|exponent| exponent - 1) } else { None };
        let exponent = match own.or_else(|| cursor.letter_exponent()) {
            None => spaced_exponent(cursor, grouped_places > 0)
                .map_or_else(|| times_ten(cursor), |own| Ok(Some(own)))?,
            exponent => exponent,
        };
        decimal.exponent += exponent.unwrap_or(0);
        let (mut numeral, mut scout) = (Self::of(decimal, cursor, start)?, *cursor);
        if places.is_none()
            && exponent.is_none()
            && (scout.skip_space() || scout.eat('-') || scout.sees(is_vulgar))
            && let Some(fraction) = take_fraction(&mut scout, true)?
        {
            (*cursor, (numeral.top, numeral.bottom)) = (scout, fraction);
        }
        Ok(numeral)
    }

    /// The number of a decimal that has been taken from `start` to the cursor.
    #[inline]
    pub(super) fn of(decimal: Decimal<'a>, cursor: &mut Cursor<'a>, start: usize) -> Result<Self, Flaw> {
        match decimal.count {
            0 => Self::word(cursor, start),
            1..=MAX_DIGITS => Ok(Self { decimal, ..Self::ZERO }),
            _ if has_too_many_digits(&decimal) => Err(What::TooManyDigits.at(start..cursor.at())),
            _ => Ok(Self { decimal, ..Self::ZERO }),
        }
    }

    /// `inf`, or the error for text that holds no digit.
    #[cold]
    fn word(cursor: &mut Cursor<'a>, start: usize) -> Result<Self, Flaw> {
        let (word, span) = match cursor.since(start) {
            "" => cursor.culprit(),
            mark => (mark, start..cursor.at()),
        };
        // A sign such as ° may touch it, as it touches any number.
        if word
            .strip_prefix("inf")
            .is_some_and(|rest| !rest.starts_with(|next| is_letter(next) || is_digit(next)))
        {
            cursor.advance("inf".len());
            return Ok(Self { is_infinite: true, ..Self::ZERO });
        }
        let cause = if word.eq_ignore_ascii_case("nan") { &causes::NOT_A_NUMBER } else { &causes::NO_NUMBER };
        Err(Flaw::plain(cause, span))
    }

    /// Whether it is written with no fraction and no decimal places.
    pub(super) fn is_whole(&self) -> bool {
        self.top == 0 && self.decimal.exponent >= 0
    }

    /// The value to about 120 bits.
    pub(super) fn size(&self) -> Wide {
        let (digits, exponent, _) = self.decimal.leading();
        let mut size = Wide::whole(digits);
        if exponent != 0 {
            size = size.mul(Wide::power_of_ten(exponent));
        }
        if self.top != 0 {
            size = size.plus(Wide::whole(self.top.into()).mul(Wide::whole(self.bottom.into()).recip()));
        }
        if self.times == 1 { size } else { size.mul(Wide::whole(self.times.into())) }
    }

    /// Puts the exact value into `value`, if it fits.
    pub(super) fn fill<N: Natural>(&self, value: &mut Fraction<N>, negative: bool) -> Option<()> {
        let (digits, exponent, is_cut) = self.decimal.leading();
        value.set(negative, if is_cut { 0 } else { digits });
        for digit in if is_cut { self.decimal.written } else { &[] } {
            if digit.is_ascii_digit() {
                value.top.scale(10, (digit - b'0').into())?;
            }
        }
        let ten = if is_cut { self.decimal.exponent } else { exponent };
        value.top.raise(ten, ten)?;
        value.bottom.raise(-ten, -ten)?;
        // A number that a fraction follows is whole.
        value.top.scale(self.bottom.into(), self.top)?;
        value.top.scale(self.times.into(), 0)?;
        value.bottom.scale(self.bottom.into(), 0)
    }
}

/// Zeros at the start do not count, nor do those at the end of a number that is otherwise short.
#[cold]
fn has_too_many_digits(decimal: &Decimal<'_>) -> bool {
    let zeros =
        decimal.written.iter().take_while(|next| !matches!(next, b'1'..=b'9')).filter(|next| **next == b'0');
    decimal.leading().2 && decimal.count - zeros.count() > MAX_DIGITS
}

/// Takes digits and whatever marks stand between them.
fn take_marked_digits<'a>(cursor: &mut Cursor<'a>, has_spaces: bool) -> &'a str {
    let (start, mut has_mark) = (cursor.at(), false);
    loop {
        let has_digits = !cursor.take_digits().is_empty();
        if let [mark @ (b'.' | b',' | b'_'), b'0'..=b'9', ..] = cursor.bytes()
            && (has_digits || *mark == b'.')
        {
            has_mark |= cursor.advance(1) != "_";
            continue;
        }
        let mut group = *cursor;
        if has_spaces && has_digits && !has_mark && group.eat_any(GROUP_SPACES) {
            let mut end = group;
            if end.take_digits().len() == 3 && !end.sees_digit_after(SLASHES) {
                *cursor = group;
                continue;
            }
        }
        if !has_mark {
            cursor.eat('.');
        }
        return cursor.since(start);
    }
}

/// Checks the marks of a number, and counts its decimal places if it has a decimal mark.
fn count_places(written: &str, stated: Option<DecimalMark>) -> Result<Option<usize>, What> {
    let (mut before, mut last) = (None, None);
    for mark in written.bytes().filter(|next| matches!(next, b'.' | b',')) {
        (before, last) = (last, Some(char::from(mark)));
    }
    let decimal = match stated {
        Some(DecimalMark::Point) => Some('.'),
        Some(DecimalMark::Comma) => Some(','),
        None => last.filter(|_| last != before),
    };
    let mut cursor = Cursor::new(written);
    let first = cursor.take_digits();
    let starts_groups = (1..=3).contains(&first.len()) && !first.starts_with('0');
    let (separator, mut is_sound) = (cursor.peek().filter(|next| Some(*next) != decimal), true);
    while cursor.eat_if(|next| separator.is_some_and(|own| own == next || (is_space(own) && is_space(next))))
    {
        is_sound &= cursor.take_digits().len() == 3 && starts_groups;
    }
    let places = cursor.eat_if(|next| Some(next) == decimal).then(|| cursor.take_digits().len());
    match (stated, decimal, places) {
        _ if !is_sound || !cursor.is_done() => Err(What::Plain(&causes::BAD_NUMBER)),
        (None, Some(','), Some(3)) if separator.is_none() && starts_groups => Err(What::Comma),
        _ => Ok(places),
    }
}

/// Takes the further groups of `6.626 070 15`, and counts their digits. The last may have up to four.
fn take_decimal_groups(cursor: &mut Cursor<'_>) -> usize {
    let mut places = 0;
    loop {
        let mut scout = *cursor;
        let group = if scout.eat_any(GROUP_SPACES) { scout.take_digits() } else { "" };
        // These start a unit: 1/s, 1e-3, 10^9/L.
        let starts_unit = match group {
            "1" => !scout.sees(is_space) || scout.rest().trim_start_matches(is_space).starts_with('/'),
            "10" => scout.sees(|next| matches!(next, '^' | '*' | 'E') || is_raised(next)),
            _ => false,
        };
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
    let exponent = scout.letter_exponent()?;
    (follows_groups || (has_sign && scout.sees(is_space))).then(|| *cursor = scout).map(|()| exponent)
}

/// Takes the exponent of a 10. Laboratories write it after a star: `10*9/L`.
pub(super) fn whole_exponent(cursor: &mut Cursor<'_>) -> Result<Option<i32>, Flaw> {
    let start = cursor.at();
    let has_star = matches!(cursor.bytes(), [b'*', b'*', ..] | [b'*', b'0'..=b'9' | b'-' | b'+', ..]);
    let exponent = match has_star && (cursor.eat_text("**") || cursor.eat('*')) {
        true => cursor.exponent_value().map(Some),
        false => cursor.exponent().ok(),
    };
    match exponent {
        Some(None) => Ok(None),
        Some(Some(Raise { top, bottom: 1 })) if !cursor.sees_digit_after("/") => Ok(Some(top)),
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
        return Ok(Some((VULGAR_TOPS[index].into(), VULGAR_BOTTOMS[index].into())));
    }
    let (start, mut scout) = (cursor.at(), *cursor);
    let top = scout.take_digits();
    if top.is_empty() || !scout.sees_digit_after(SLASHES) {
        return Ok(None);
    }
    scout.eat_any(SLASHES);
    let bottom = take_marked_digits(&mut scout, false);
    *cursor = scout;
    match (whole(top), whole(bottom)) {
        (Some(top), Some(bottom @ 1..)) if top < bottom || !follows_whole => Ok(Some((top, bottom))),
        _ => Err(Flaw::plain(&causes::BAD_FRACTION, start..cursor.at())),
    }
}

/// The value of a text that is a few digits and nothing else.
pub(super) fn whole(digits: &str) -> Option<u64> {
    let decimal = Decimal::plain(digits.as_bytes());
    decimal.short().filter(|_| decimal.count == digits.len() && !digits.is_empty())
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The value, and the text that is left.
    fn read(text: &str, mark: Option<DecimalMark>) -> Option<(f64, &str)> {
        let mut cursor = Cursor::new(text);
        Numeral::lenient(&mut cursor, mark)
            .ok()
            .map(|number| (number.size().snapped().to_f64(), cursor.rest()))
    }

    #[test]
    fn a_number_ends_where_its_unit_starts() {
        for (text, value, rest) in [
            ("1erg", 1.0, "erg"),
            ("1 200,5 m", 1200.5, " m"),
            ("2-5/8 in", 2.625, " in"),
            ("1 ⅞\"", 1.875, "\""),
            ("6.626 070 15 e-34 J", 6.62607015e-34, " J"),
            ("6.250 10^3/uL", 6.25, " 10^3/uL"),
            ("4 x10*9/L", 4e9, "/L"),
            ("2 x 60 g", 2.0, " x 60 g"),
        ] {
            assert_eq!(read(text, None), Some((value, rest)), "{text}");
        }
    }

    #[test]
    fn a_comma_before_three_digits_needs_a_stated_mark() {
        let marks = [None, Some(DecimalMark::Point), Some(DecimalMark::Comma)];
        assert_eq!(marks.map(|mark| read("4,500", mark)), [None, Some((4500.0, "")), Some((4.5, ""))]);
    }

    #[test]
    fn a_plain_number_is_what_the_whole_grammar_makes_of_it() {
        for number in ["5", "5.", ".5", "10", "0.250", ".", ""] {
            for next in (0..0x80).map(char::from) {
                for text in [std::format!("{number}{next}1 m"), std::format!("{number} {next}1 m")] {
                    let mut cursor = Cursor::new(&text);
                    let full = Numeral::in_any_form(&mut cursor, None).ok();
                    let full = full.map(|number| (number.size().snapped().to_f64(), cursor.rest()));
                    assert_eq!(read(&text, None), full, "{text:?}");
                }
            }
        }
    }
}
