//! The grammar of UDUNITS-2.
//!
//! ```text
//! shifted = product [("@" | "after" | "from" | "ref" | "since") (number | instant)]
//! product = power {[" " | "." | "*" | "-" | "·" | "/" | "per"] power}
//! power   = basic [["^" | "**"] integer | "¹" | "²" | "³"]
//! basic   = word | number | "(" shifted ")" | ("lg" | "log" | "ln" | "lb") "(re" [":"] product ")"
//! ```

mod instant;
mod word;

use core::f64::consts::{LN_10, LOG2_10};

use units_core::{Unit, units::Second};

use super::{Cursor, Read, memo};
use crate::Standard::Cf;
use crate::error::Cause;
use crate::factor::{Factor, ONE};
use crate::meaning::Meaning;

const SHIFTS: [&str; 4] = ["after", "from", "ref", "since"];
const LOGARITHMS: [(&str, f64); 4] = [("lg", 1.0), ("log", 1.0), ("ln", LN_10), ("lb", LOG2_10)];

pub(super) fn code(text: &str, out: &mut Meaning) -> Read<()> {
    let mut cursor = Cursor::new(text.trim_ascii_end());
    space(&mut cursor);
    if cursor.peek().is_none() {
        return Err(Cause::Empty.at(0..0));
    }
    shifted(&mut cursor, out)?;
    cursor.finish()
}

fn space(cursor: &mut Cursor<'_>) -> bool {
    !cursor.take(|next| matches!(next, b' ' | b'\t')).is_empty()
}

/// Takes a sign or one of some words, with the space around it.
#[inline]
fn operator(cursor: &mut Cursor<'_>, sign: &str, words: &[&str]) -> bool {
    let mut scout = *cursor;
    space(&mut scout);
    let is_there = scout.eat(sign) || {
        let word = scout.take(|next| next.is_ascii_alphabetic() || *next == b'_');
        words.iter().any(|known| known.eq_ignore_ascii_case(word))
    };
    if is_there {
        space(&mut scout);
        *cursor = scout;
    }
    is_there
}

fn shifted(cursor: &mut Cursor<'_>, out: &mut Meaning) -> Read<()> {
    product(cursor, out)?;
    let start = cursor.at;
    if cursor.peek().is_none() || !operator(cursor, "@", &SHIFTS) {
        return Ok(());
    }
    let (base, slope, zero) = match *out {
        Meaning::Unit(unit) => (unit, 1.0, 0.0),
        Meaning::Shifted { base, slope, zero } => (base, slope, zero),
        _ => return Err(Cause::Algebra.at(start..cursor.at)),
    };
    let mut scout = *cursor;
    let number = number(&mut scout).filter(|_| matches!(scout.peek(), None | Some(b')')));
    // After a unit of time, a whole number is a year or a packed date.
    if base.dimension() == const { Second::ANY.dimension() } && !number.is_some_and(is_real) {
        *out = Meaning::Axis { step: cursor.since(0, out.unit())?, epoch: instant::instant(cursor)? };
        return Ok(());
    }
    let origin = number.and_then(|number| number.parse::<f64>().ok()).ok_or(cursor.fault(Cause::Origin))?;
    *cursor = scout;
    *out = match zero + origin * slope {
        zero if !zero.is_finite() => return Err(Cause::Limit.at(start..cursor.at)),
        0.0 if slope == 1.0 => Meaning::Unit(base),
        zero => Meaning::Shifted { base, slope, zero },
    };
    Ok(())
}

fn product(cursor: &mut Cursor<'_>, out: &mut Meaning) -> Read<()> {
    power(cursor, out)?;
    while !matches!(cursor.peek(), None | Some(b')')) && !operator(&mut { *cursor }, "@", &SHIFTS) {
        let (start, next) = (cursor.at, &mut Meaning::Opaque);
        let divides = operator(cursor, "/", &["per"]);
        // After a word a point multiplies, so "m.5" is five meters.
        let is_signed = cursor.peek() == Some(b'-') && number(&mut { *cursor }).is_some();
        if !divides && !is_signed {
            _ = space(cursor) || [".", "*", "-", "·"].iter().any(|sign| cursor.eat(sign));
        }
        power(cursor, next)?;
        cursor.since(start, out.combine(next, divides))?;
    }
    Ok(())
}

fn power(cursor: &mut Cursor<'_>, out: &mut Meaning) -> Read<()> {
    let start = cursor.at;
    if let Some(number) = number(cursor) {
        let exponent = exponent(cursor, false)?;
        return memo::recall(Cf, cursor.taken(start), out, || {
            let sign = if number.starts_with('-') { -1.0 } else { 1.0 };
            let size = Meaning::number(Factor::read(number.trim_start_matches(['+', '-'])));
            cursor.since(start, size.and_then(|size| size.stretched(sign, 1.0)?.raised(exponent)))
        });
    }
    if cursor.eat("(") {
        cursor.bracketed(|cursor| shifted(cursor, out))?;
    } else {
        let word = word::take(cursor)?;
        match LOGARITHMS.iter().find(|(name, _)| *name == word) {
            Some((_, per_decade)) if opens_reference(cursor) => {
                cursor.bracketed(|cursor| product(cursor, out))?;
                let reference =
                    out.unit().ok().filter(|_| out.is_proper()).ok_or(Cause::Algebra.at(start..cursor.at))?;
                *out = Meaning::Level { reference, per_decade: *per_decade, is_gain: reference == ONE };
            }
            _ => {
                let exponent = exponent(cursor, true)?;
                return memo::recall(Cf, cursor.taken(start), out, || {
                    let meaning = word::meaning(word).map_err(|cause| cause.at(start..start + word.len()))?;
                    cursor.since(start, meaning.raised(exponent))
                });
            }
        }
    }
    let exponent = exponent(cursor, false)?;
    cursor.since(start, out.raised(exponent)).map(|power| *out = power)
}

fn exponent(cursor: &mut Cursor<'_>, follows_word: bool) -> Read<i32> {
    let before = *cursor;
    let exponent = match cursor.peek() {
        None | Some(b' ' | b'/') => return Ok(1),
        _ if cursor.eat("^") || cursor.eat("**") => {
            Some(cursor.integer().ok_or_else(|| cursor.fault(Cause::Exponent))?)
        }
        _ => cursor.integer().or_else(|| superscript(cursor)),
    };
    // UDUNITS reads m^0.5 as m^0 times 5, and 10-2e3 as 10 times -2000, which nobody means.
    let real = match cursor.peek() == Some(b'.') && (exponent.is_some() || !follows_word) {
        true if number(&mut { *cursor }).is_some() => Some(*cursor),
        _ => Some(before).filter(|before| !follows_word && number(&mut { *before }).is_some_and(is_real)),
    };
    match real {
        Some(mut end) => {
            number(&mut end);
            Err(Cause::Exponent.at(before.at..end.at))
        }
        None => Ok(exponent.unwrap_or(1)),
    }
}

fn superscript(cursor: &mut Cursor<'_>) -> Option<i32> {
    let mut exponent = None;
    while let Some(digit) = ["¹", "²", "³"].iter().position(|digit| cursor.eat(digit)) {
        exponent = Some(exponent.unwrap_or(0i32).saturating_mul(10).saturating_add(digit as i32 + 1));
    }
    exponent
}

fn opens_reference(cursor: &mut Cursor<'_>) -> bool {
    let mut scout = *cursor;
    space(&mut scout);
    let is_there = scout.eat("(") && operator(&mut scout, "re:", &["re"]);
    if is_there {
        *cursor = scout;
    }
    is_there
}

fn number<'a>(cursor: &mut Cursor<'a>) -> Option<&'a str> {
    cursor.peek().filter(|next| matches!(next, b'0'..=b'9' | b'+' | b'-' | b'.'))?;
    let mut scout = *cursor;
    _ = scout.eat("-") || scout.eat("+");
    let whole = scout.take(u8::is_ascii_digit);
    let fraction = if scout.eat(".") { scout.take(u8::is_ascii_digit) } else { "" };
    if whole.is_empty() && fraction.is_empty() {
        return None;
    }
    let mut raised = scout;
    let has_exponent = (raised.eat("e") || raised.eat("E")) && raised.integer().is_some();
    let start = core::mem::replace(cursor, if has_exponent { raised } else { scout }).at;
    Some(cursor.taken(start))
}

fn is_real(number: &str) -> bool {
    number.contains(['.', 'e', 'E'])
}
