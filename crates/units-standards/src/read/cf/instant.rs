//! The instant that a time axis counts from, in CF's standard calendar: Julian until 4 October 1582,
//! and Gregorian from the next day, which is the 15th. It has no year 0 and no leap seconds.
//!
//! ```text
//! instant = date [("T" | " ") clock [[" "] offset]] [[" "] ("Z" | "UTC" | "GMT")]
//! date    = year ["-" month ["-" day]] | YYYYMM[DD]
//! clock   = hour [":" minute [":" second ["." digits]]] | hhmm[ss ["." digits]]
//! offset  = ["+" | "-"] clock
//! ```

use super::{Cursor, Read, operator, space};
use crate::error::Cause;

const DAY: i64 = 86_400;
/// The Julian day number of 1 January 1970.
const UNIX_DAY: i64 = 2_440_588;

/// Whole seconds since 1970, and their fraction.
pub(super) fn instant(cursor: &mut Cursor<'_>) -> Read<(i64, f64)> {
    let start = cursor.at;
    read(cursor).filter(|_| matches!(cursor.peek(), None | Some(b')'))).ok_or_else(|| {
        cursor.at = cursor.text.len();
        Cause::Instant.at(start..cursor.at)
    })
}

fn read(cursor: &mut Cursor<'_>) -> Option<(i64, f64)> {
    let (mut seconds, mut fraction) = (date(cursor)? * DAY, 0.0);
    if (cursor.eat("T") || space(cursor)) && cursor.peek().is_some_and(|next| next.is_ascii_digit()) {
        let (time, has_seconds) = clock(cursor)?;
        let start = cursor.at;
        if has_seconds && cursor.eat(".") && !cursor.take(u8::is_ascii_digit).is_empty() {
            fraction = cursor.text[start..cursor.at].parse().ok()?;
        }
        seconds += time;
        space(cursor);
        if matches!(cursor.peek(), Some(b'+' | b'-' | b'0'..=b'9')) {
            let sign = sign(cursor);
            return Some((
                seconds - sign * clock(cursor).filter(|(_, has_seconds)| !has_seconds)?.0,
                fraction,
            ));
        }
    }
    operator(cursor, "Z", &["Z", "UTC", "GMT"]);
    Some((seconds, fraction))
}

fn sign(cursor: &mut Cursor<'_>) -> i64 {
    if !cursor.eat("+") && cursor.eat("-") { -1 } else { 1 }
}

/// Three numbers, apart or packed, of which the first has at most `width` digits. Also how many there were.
fn fields(cursor: &mut Cursor<'_>, width: usize, separator: &str, default: i64) -> Option<([i64; 3], usize)> {
    let (mut fields, mut count) = ([default; 3], 1);
    let digits = cursor.take(u8::is_ascii_digit);
    let (first, mut packed) = digits.split_at(digits.len().min(width));
    fields[0] = first.parse().ok()?;
    let is_packed = !packed.is_empty();
    while count < 3 && if is_packed { !packed.is_empty() } else { cursor.eat(separator) } {
        let field;
        (field, packed) =
            if is_packed { packed.split_at_checked(2)? } else { (cursor.take(u8::is_ascii_digit), "") };
        fields[count] = field.parse().ok().filter(|_| field.len() <= 2)?;
        count += 1;
    }
    packed.is_empty().then_some((fields, count))
}

/// Seconds since midnight, and whether they were given.
fn clock(cursor: &mut Cursor<'_>) -> Option<(i64, bool)> {
    // An offset such as -600 has an hour of one digit.
    let width = if { *cursor }.take(u8::is_ascii_digit).len() == 3 { 1 } else { 2 };
    let ([hour, minute, second], count) = fields(cursor, width, ":", 0)?;
    (hour < 24 && minute < 60 && second <= 60).then_some((hour * 3600 + minute * 60 + second, count == 3))
}

/// Days since 1970.
fn date(cursor: &mut Cursor<'_>) -> Option<i64> {
    let sign = sign(cursor);
    let ([year, month, day], _) = fields(cursor, 4, "-", 1)?;
    // As in UDUNITS, year 0 is read as year 1, and -1 is the year before it.
    let year = match sign * year {
        year @ ..=0 => year + 1,
        year => year,
    };
    let is_gregorian = (year, month, day) >= (1582, 10, 15);
    let is_skipped = !is_gregorian && (year, month, day) > (1582, 10, 4);
    let number = |month, day| day_number(year, month, day, is_gregorian);
    let exists = (1..=12).contains(&month) && day >= 1 && number(month, day) < number(month + 1, 1);
    (exists && !is_skipped).then(|| number(month, day) - UNIX_DAY)
}

/// The Julian day number. Years are counted from March, so that a leap day comes last.
fn day_number(year: i64, month: i64, day: i64, is_gregorian: bool) -> i64 {
    let (year, month) = if month <= 2 { (year - 1, month + 9) } else { (year, month - 3) };
    let dropped = if is_gregorian { year / 100 - year / 400 - 2 } else { 0 };
    1_721_117 + 365 * year + year.div_euclid(4) + (153 * month + 2) / 5 + day - dropped
}
