//! The unit identifiers of Unicode CLDR. A hyphen stands between any two parts.
//!
//! ```text
//! identifier = [grouping] (core | single "and" single {"and" single})
//! core       = [product] {"per" product}
//! product    = single {single}
//! single     = constant | ["square" | "cubic" | "pow2" … "pow15"] (simple | prefix simple | "curr" code)
//! constant   = digits ["e" digits]
//! ```

use super::{Cursor, Read, memo};
use crate::Standard::Cldr;
use crate::error::Cause;
use crate::factor::Factor;
use crate::meaning::Meaning;
use crate::vocabulary::{Mark, prefix};

/// As in "british-thermal-unit-it".
const MAX_PARTS: usize = 4;

/// What a long identifier starts with, as in "length-meter".
const GROUPINGS: &str = "acceleration angle area concentr consumption digital duration electric energy \
    force frequency graphics length light magnetic mass power pressure speed temperature torque volume";

pub(super) fn code(text: &str, out: &mut Meaning) -> Read<()> {
    let mut cursor = Cursor::new(text);
    identifier(cursor, out).or_else(|fault| {
        let grouping = cursor.take(u8::is_ascii_lowercase);
        match cursor.eat("-") && GROUPINGS.split(' ').any(|known| known == grouping) {
            true => identifier(cursor, out),
            false => Err(fault),
        }
    })
}

fn identifier(mut cursor: Cursor<'_>, out: &mut Meaning) -> Read<()> {
    let vocabulary = Cldr.vocabulary();
    if let Some(row) = vocabulary.find(cursor.rest()).filter(|row| row.is(Mark::Alone)) {
        return cursor.since(0, vocabulary.meaning(row)).map(|meaning| *out = meaning);
    }
    let mut divides = cursor.eat("per-");
    if divides {
        *out = Meaning::ONE;
    } else {
        let first = cursor;
        product(&mut cursor, out)?;
        if cursor.rest().starts_with("-and-") {
            return mixed(first).map(|()| *out = Meaning::Opaque);
        }
    }
    while core::mem::take(&mut divides) || cursor.eat("-per-") {
        let (start, next) = (cursor.at, &mut Meaning::Opaque);
        product(&mut cursor, next)?;
        cursor.since(start, combine(out, next, true))?;
    }
    cursor.finish()
}

/// All up to the next "per" or "and".
fn product(cursor: &mut Cursor<'_>, out: &mut Meaning) -> Read<()> {
    let (start, bytes) = (cursor.at, cursor.text.as_bytes());
    let is_end = |at: &usize| {
        matches!(bytes[*at..], [b'-', b'p', b'e', b'r', b'-', ..] | [b'-', b'a', b'n', b'd', b'-', ..])
    };
    cursor.at = (start..bytes.len()).find(is_end).unwrap_or(bytes.len());
    memo::recall(Cldr, cursor.taken(start), out, || {
        let mut inner = Cursor { text: &cursor.text[..cursor.at], at: start, depth: 0 };
        let mut product = single(&mut inner)?;
        while inner.eat("-") {
            let (start, next) = (inner.at, single(&mut inner)?);
            inner.since(start, combine(&mut product, &next, false))?;
        }
        inner.finish().map(|()| product)
    })
}

/// A price per liter is as valid as its currency.
fn combine(product: &mut Meaning, next: &Meaning, divides: bool) -> Result<(), Cause> {
    if matches!(product, Meaning::Opaque) || matches!(next, Meaning::Opaque) {
        *product = Meaning::Opaque;
        return Ok(());
    }
    product.combine(next, divides)
}

/// Such as "foot-and-inch", which is valid but has no one size.
fn mixed(mut cursor: Cursor<'_>) -> Read<()> {
    let first = &single(&mut cursor)?;
    let dimension = |part: &Meaning| part.unit().ok().map(|unit| unit.dimension());
    while cursor.eat("-and-") {
        let start = cursor.at;
        if dimension(&single(&mut cursor)?) != dimension(first) {
            return Err(Cause::Mixed.at(start..cursor.at));
        }
    }
    cursor.finish()
}

fn single(cursor: &mut Cursor<'_>) -> Read {
    let start = cursor.at;
    if matches!(cursor.peek(), Some(b'1'..=b'9')) {
        cursor.take(u8::is_ascii_digit);
        if cursor.eat("e") && cursor.take(u8::is_ascii_digit).is_empty() {
            return Err(cursor.fault(Cause::Exponent));
        }
        return cursor.since(start, Meaning::number(Factor::read(cursor.taken(start))));
    }
    let exponent = exponent(cursor);
    match simple(cursor)? {
        Meaning::Opaque => Ok(Meaning::Opaque),
        meaning => cursor.since(start, meaning.raised(exponent)),
    }
}

fn exponent(cursor: &mut Cursor<'_>) -> i32 {
    let Some((word, _)) = cursor.rest().split_once('-') else { return 1 };
    let exponent = match word {
        "square" => Some(2),
        "cubic" => Some(3),
        _ => word
            .strip_prefix("pow")
            .filter(|digits| !digits.starts_with(['+', '0']))
            .and_then(|n| n.parse().ok()),
    };
    exponent
        .filter(|exponent| (2..=15).contains(exponent))
        .inspect(|_| cursor.at += word.len() + 1)
        .unwrap_or(1)
}

/// The unit of the most parts wins: "pound-force" is no product.
fn simple(cursor: &mut Cursor<'_>) -> Read {
    let (vocabulary, start, rest) = (Cldr.vocabulary(), cursor.at, cursor.rest());
    let mut ends = [0; MAX_PARTS];
    let hyphens = rest.bytes().enumerate().filter(|(_, next)| *next == b'-').map(|(at, _)| at);
    ends.iter_mut().zip(hyphens.chain([rest.len()])).for_each(|(end, at)| *end = at);
    let longest = |skip: usize| {
        ends.iter().rev().filter(|end| **end > skip).find_map(|&end| {
            Some((end, vocabulary.find(&rest[skip..end]).filter(|row| !row.is(Mark::Alone))?))
        })
    };
    if let Some((end, row)) = longest(0) {
        cursor.at += end;
        return cursor.since(start, vocabulary.meaning(row));
    }
    if let Some(prefix) = prefix::cldr().iter().find(|prefix| rest.starts_with(prefix.name))
        && let Some((end, row)) = longest(prefix.name.len())
    {
        cursor.at += end;
        return cursor.since(start, vocabulary.meaning(row).and_then(|meaning| meaning.prefixed(prefix)));
    }
    if cursor.eat("curr-") && cursor.take(u8::is_ascii_lowercase).len() == 3 {
        return Ok(Meaning::Opaque);
    }
    Err(if ends[0] == 0 { cursor.fault(Cause::Operand) } else { Cause::Unknown.at(start..start + ends[0]) })
}
