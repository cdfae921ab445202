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

use super::{Cursor, Read};
use crate::error::Cause;
use crate::factor::{Factor, ONE};
use crate::meaning::Meaning;

const SHIFTS: [&str; 4] = ["after", "from", "ref", "since"];
const LOGARITHMS: [(&str, f64); 4] = [("lg", 1.0), ("log", 1.0), ("ln", LN_10), ("lb", LOG2_10)];

pub(super) fn code(text: &str) -> Read {
    let mut cursor = Cursor::new(text.trim_ascii_end());
    space(&mut cursor);
    if cursor.peek().is_none() {
        return Err(Cause::Empty.at(0..0));
    }
    let meaning = match word::alone(cursor.rest()) {
        Some(meaning) => return cursor.since(0, meaning),
        None => shifted(&mut cursor)?,
    };
    cursor.finish(meaning)
}

fn space(cursor: &mut Cursor<'_>) -> bool {
    !cursor.take(|next| matches!(next, b' ' | b'\t')).is_empty()
}

/// Takes a sign or one of some words, with the space around it.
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

fn shifted(cursor: &mut Cursor<'_>) -> Read {
    let meaning = product(cursor)?;
    let start = cursor.at;
    if !operator(cursor, "@", &SHIFTS) {
        return Ok(meaning);
    }
    let (base, slope, zero) = match meaning {
        Meaning::Unit(unit) => (unit, 1.0, 0.0),
        Meaning::Shifted { base, slope, zero } => (base, slope, zero),
        _ => return Err(Cause::Algebra.at(start..cursor.at)),
    };
    let mut scout = *cursor;
    let number = number(&mut scout).filter(|_| matches!(scout.peek(), None | Some(b')')));
    // After a unit of time, a whole number is a year or a packed date.
    if base.dimension() == Second::ANY.dimension() && !number.is_some_and(is_real) {
        let step = cursor.since(0, meaning.unit())?;
        return Ok(Meaning::Axis { step, epoch: instant::instant(cursor)? });
    }
    let origin = number.and_then(|number| number.parse::<f64>().ok()).ok_or(cursor.fault(Cause::Origin))?;
    *cursor = scout;
    match zero + origin * slope {
        zero if !zero.is_finite() => Err(Cause::Limit.at(start..cursor.at)),
        0.0 if slope == 1.0 => Ok(Meaning::Unit(base)),
        zero => Ok(Meaning::Shifted { base, slope, zero }),
    }
}

fn product(cursor: &mut Cursor<'_>) -> Read {
    let mut product = power(cursor)?;
    loop {
        if matches!(cursor.peek(), None | Some(b')')) || operator(&mut { *cursor }, "@", &SHIFTS) {
            return Ok(product);
        }
        let start = cursor.at;
        let divides = operator(cursor, "/", &["per"]);
        // After a word a point multiplies, so "m.5" is five meters.
        let is_signed = cursor.peek() == Some(b'-') && number(&mut { *cursor }).is_some();
        if !divides && !is_signed {
            _ = space(cursor) || [".", "*", "-", "·"].iter().any(|sign| cursor.eat(sign));
        }
        let next = power(cursor)?;
        cursor.since(start, product.combine(&next, divides))?;
    }
}

fn power(cursor: &mut Cursor<'_>) -> Read {
    let start = cursor.at;
    let mut meaning = basic(cursor)?;
    let end = cursor.at;
    let exponent = match cursor.eat("^") || cursor.eat("**") {
        true => Some(cursor.integer().ok_or_else(|| cursor.fault(Cause::Exponent))?),
        false => cursor.integer().or_else(|| superscript(cursor)),
    };
    // UDUNITS reads m^0.5 as m^0 times 5, and 1.5.2 as 1.5 times 0.2, which nobody means.
    let follows_digit = cursor.text[..cursor.at].ends_with(|last: char| last.is_ascii_digit());
    if follows_digit && cursor.peek() == Some(b'.') && number(&mut { *cursor }).is_some() {
        number(cursor);
        return Err(Cause::Exponent.at(end..cursor.at));
    }
    if let Some(exponent) = exponent {
        cursor.since(start, meaning.raise(exponent))?;
    }
    Ok(meaning)
}

fn superscript(cursor: &mut Cursor<'_>) -> Option<i32> {
    let mut exponent = None;
    while let Some(digit) = ["¹", "²", "³"].iter().position(|digit| cursor.eat(digit)) {
        exponent = Some(exponent.unwrap_or(0i32).saturating_mul(10).saturating_add(digit as i32 + 1));
    }
    exponent
}

fn basic(cursor: &mut Cursor<'_>) -> Read {
    let start = cursor.at;
    if cursor.eat("(") {
        return cursor.bracketed(shifted);
    }
    if let Some(number) = number(cursor) {
        let sign = if number.starts_with('-') { -1.0 } else { 1.0 };
        let size = Meaning::number(Factor::read(number.trim_start_matches(['+', '-'])));
        return cursor.since(start, size.and_then(|size| size.stretched(sign, 1.0)));
    }
    let word = word::take(cursor).ok_or_else(|| cursor.fault(Cause::Operand))?;
    match LOGARITHMS.iter().find(|(name, _)| *name == word) {
        Some((_, per_decade)) if opens_reference(cursor) => {
            let reference = match cursor.bracketed(product)? {
                Meaning::Unit(unit) if !unit.is_point() => unit,
                _ => return Err(Cause::Algebra.at(start..cursor.at)),
            };
            Ok(Meaning::Level { reference, per_decade: *per_decade, is_gain: reference == ONE })
        }
        _ => cursor.since(start, word::meaning(word)),
    }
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
    Some(&cursor.text[start..cursor.at])
}

fn is_real(number: &str) -> bool {
    number.contains(['.', 'e', 'E'])
}
