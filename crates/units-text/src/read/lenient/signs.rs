//! What stands between and beside the words of a unit.

use units_model::syntax::chars::{is_digit, is_letter, is_minus, is_word, starts_word};
use units_model::syntax::cursor::{Cursor, Raise};
use units_model::syntax::grammar;

use crate::error::causes;
use crate::lexicon::DecimalMark;
use crate::read::faults::{Flaw, What};
use crate::read::numeral::{whole, whole_exponent};

pub(super) const HALF: Raise = Raise { top: 1, bottom: 2 };

/// How a word is joined to the one before.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Joint {
    /// It is the first of its group, or follows `*`.
    Times,
    Slash,
    Per,
    Dash,
    /// By a space or a point, or by nothing.
    Space,
}

impl Joint {
    pub(super) fn divides(self) -> bool {
        matches!(self, Self::Slash | Self::Per)
    }

    pub(super) fn is_loose(self) -> bool {
        matches!(self, Self::Dash | Self::Space)
    }
}

/// A word of the grammar.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::read) enum Keyword {
    Per,
    Times,
    And,
    /// A power that stands before its unit, and one that stands after it.
    Before(Raise),
    After(i32),
}

/// The keyword that comes next, in any letter case, and its length.
#[inline]
pub(super) fn keyword(cursor: &Cursor<'_>) -> Option<(Keyword, usize)> {
    // These letters rule out nearly every word.
    match *cursor.bytes() {
        [first, second, _, ..] => match [first | 0x20, second | 0x20] {
            [b'p', b'e' | b'l']
            | [b's', b'q']
            | [b'c', b'u']
            | [b'r', b'e' | b'o']
            | [b'i' | b'a', b'n']
            | [b't', b'i'] => spelled(*cursor),
            _ => None,
        },
        _ => None,
    }
}

fn spelled(mut cursor: Cursor<'_>) -> Option<(Keyword, usize)> {
    let (mut small, mut len) = ([0; "reciprocal".len()], 0);
    while let Some(letter @ (b'a'..=b'z' | b'A'..=b'Z')) = cursor.bytes().get(len) {
        (*small.get_mut(len)?, len) = (letter | 0x20, len + 1);
    }
    let keyword = match &small[..len] {
        b"per" => Keyword::Per,
        b"times" => Keyword::Times,
        b"and" | b"plus" => Keyword::And,
        b"square" | b"sq" => Keyword::Before(Raise::whole(2)),
        b"cubic" | b"cu" => Keyword::Before(Raise::whole(3)),
        b"reciprocal" | b"inverse" => Keyword::Before(Raise::whole(-1)),
        b"sqrt" | b"root" => Keyword::Before(HALF),
        b"squared" => Keyword::After(2),
        b"cubed" => Keyword::After(3),
        _ => return None,
    };
    cursor.advance(len);
    (!cursor.sees(is_word)).then_some((keyword, len))
}

pub(in crate::read) fn eat_keyword(cursor: &mut Cursor<'_>, wanted: Keyword) -> bool {
    keyword(cursor).is_some_and(|(found, len)| found == wanted && !cursor.advance(len).is_empty())
}

/// Takes a keyword such as "square" if a unit follows. Alone, it may be a user's unit.
#[inline]
pub(super) fn eat_operator(cursor: &mut Cursor<'_>) -> Option<Keyword> {
    let (found, len) = keyword(cursor)?;
    let mut scout = *cursor;
    scout.advance(len);
    scout.eat_any(".-");
    scout.skip_space();
    let has_unit =
        scout.sees(|next| is_word(next) || next == '(') && (found == Keyword::Per || !scout.sees(is_digit));
    // This "times" is of a name: "2 meter times the speed of light".
    let is_name = found == Keyword::Times && scout.rest().starts_with("the ");
    (has_unit && !is_name && !eat_keyword(&mut { scout }, Keyword::Per))
        .then(|| *cursor = scout)
        .map(|()| found)
}

/// Takes a slash or "per", which is next.
#[inline]
pub(super) fn eat_line(cursor: &mut Cursor<'_>) -> Option<Joint> {
    let mut scout = *cursor;
    let joint = if scout.eat('/') {
        Joint::Slash
    } else {
        (eat_operator(&mut scout)? == Keyword::Per).then_some(Joint::Per)?
    };
    *cursor = scout;
    Some(joint)
}

/// Takes the word or the sign before a unit that gives it a power.
#[inline]
pub(super) fn eat_power_before(cursor: &mut Cursor<'_>) -> Option<Raise> {
    let mut scout = *cursor;
    let power = match eat_operator(&mut scout) {
        Some(Keyword::Before(power)) => power,
        None if scout.bytes().first() == Some(&0xE2) && scout.eat('√') => HALF,
        _ => return None,
    };
    *cursor = scout;
    Some(power)
}

/// Takes a number in a unit, and gives its digits and its power of ten.
pub(super) fn take_count(cursor: &mut Cursor<'_>, mark: Option<DecimalMark>) -> Result<(u128, i32), Flaw> {
    let (start, written) = (cursor.at(), grammar::take_number(cursor));
    let flaw = |cause, cursor: &Cursor<'_>| Err(Flaw::plain(cause, start..cursor.at()));
    let Ok((digits @ 1.., mut tens)) = grammar::decimal(written) else {
        return Err(What::Grammar(grammar::Fault::NoUnit).at(start..cursor.at()));
    };
    match written.as_bytes() {
        b"10" => tens = whole_exponent(cursor)?.unwrap_or(1),
        // Laboratories write 10E3 for a thousand.
        [b'1', b'0', b'e' | b'E', ..] => return flaw(&causes::AMBIGUOUS_TEN, cursor),
        [b'1'..=b'9', .., b'.', _, _, _] if mark == Some(DecimalMark::Comma) => {
            return flaw(&causes::BAD_NUMBER, cursor);
        }
        _ => {}
    }
    while let [separator @ (b',' | b' '), b'0', b'0', b'0', rest @ ..] = cursor.bytes()
        && (*separator == b' ' || mark != Some(DecimalMark::Comma))
        && written.len() <= 3
        && whole(written).is_some()
        && !rest.first().is_some_and(u8::is_ascii_digit)
    {
        (_, tens) = (cursor.advance(4), tens + 3);
    }
    Ok((digits, tens))
}

/// Takes a note such as `{cells}`. One that starts with a digit would hide a number.
pub(super) fn eat_note(cursor: &mut Cursor<'_>) -> bool {
    let mut scout = *cursor;
    scout.skip_space();
    let is_note =
        scout.eat('{') && !scout.sees(is_digit) && !scout.take(|next| !matches!(next, '{' | '}')).is_empty();
    (is_note && scout.eat('}')).then(|| *cursor = scout).is_some()
}

/// Takes `-2` as in `m-2`, unless the digit goes on as a number, or as a word with no such power: `1kg-2kg`.
pub(super) fn eat_bare_minus(cursor: &mut Cursor<'_>) -> Option<Raise> {
    let mut scout = *cursor;
    let size = (scout.eat_if(is_minus)
        && cursor.since(0).ends_with(|last| is_letter(last) || matches!(last, ')' | '}')))
    .then(|| scout.take_digits())?;
    let &[digit @ b'1'..=b'9'] = size.as_bytes() else { return None };
    let mut next = scout;
    let is_power = match scout.sees(starts_word) {
        true => !next.take_word().is_empty() && next.eat_if(is_minus) && next.sees(is_digit),
        false => !scout.sees_digit_after(".,/"),
    };
    is_power.then(|| *cursor = scout).map(|()| Raise::whole(-i32::from(digit - b'0')))
}

/// Takes an exponent in any form but a bare minus.
#[inline]
pub(super) fn eat_exponent(cursor: &mut Cursor<'_>) -> Result<Option<Raise>, Flaw> {
    match *cursor.bytes() {
        [b'^', digit @ b'1'..=b'9', ref rest @ ..] if !matches!(rest, [b'.'..=b'9' | b',', ..]) => {
            cursor.advance(2);
            Ok(Some(Raise::whole((digit - b'0').into())))
        }
        [b'*', b'*', ..] | [b'^' | ..=b' ' | 0x80.., ..] => any_exponent(cursor),
        _ => Ok(None),
    }
}

fn any_exponent(cursor: &mut Cursor<'_>) -> Result<Option<Raise>, Flaw> {
    let (start, mut scout) = (cursor.at(), *cursor);
    let has_space = scout.skip_space();
    let exponent = match (scout.bytes(), keyword(&scout)) {
        ([b'^', ..] | [b'*', b'*', ..], _) if scout.eat('^') || scout.eat_text("**") => {
            eat_half(&mut scout).or_else(|| scout.exponent_value()).map(Some)
        }
        (_, Some((Keyword::After(power), len))) => {
            scout.advance(len);
            Some(Some(Raise::whole(power)))
        }
        _ if has_space => return Ok(None),
        _ => scout.exponent().ok(),
    };
    *cursor = scout;
    exponent.ok_or_else(|| Flaw::plain(&causes::BAD_EXPONENT, start..cursor.at()))
}

/// Takes `0.5`, `(-1.5)` or `1/2`.
fn eat_half(cursor: &mut Cursor<'_>) -> Option<Raise> {
    let mut scout = *cursor;
    scout.skip_space();
    let (is_opened, negative) = (scout.eat('('), scout.sign());
    let whole = whole(scout.take_digits()).unwrap_or(0).min(9999) as i32;
    let top = match (scout.advance(1), scout.take_digits()) {
        (".", "5") => 2 * whole + 1,
        (".", "0") => 2 * whole,
        ("/", "2") if is_opened || whole == 1 || (whole % 2 == 1 && !sees_plain_word(scout)) => whole,
        _ => return None,
    };
    (!is_opened || scout.eat(')')).then(|| *cursor = scout)?;
    Some(Raise { top: if negative { -top } else { top }, bottom: 2 })
}

/// Whether a word with no exponent comes next. The 2 of `m^3/2 h` counts it, unlike that of `m^3/2 s^-1`.
/// It looks at one sign alone, since [`sees_exponent`] would come back here for each further word.
fn sees_plain_word(mut cursor: Cursor<'_>) -> bool {
    cursor.skip_space();
    let is_word = cursor.sees(starts_word) && keyword(&cursor).is_none();
    cursor.take_word();
    is_word && !matches!(cursor.bytes(), [b'^' | b'-', ..] | [b'*', b'*', ..] | [0xE2, ..])
}

/// Whether an exponent in any form comes next.
pub(super) fn sees_exponent(mut cursor: Cursor<'_>) -> bool {
    !matches!(eat_exponent(&mut cursor), Ok(None)) || eat_bare_minus(&mut cursor).is_some()
}
