//! The grammar of UCUM, case-sensitive.
//!
//! ```text
//! code      = ["/"] term
//! term      = component {("." | "/") component}
//! component = annotation | ("(" term ")" | digits | simple [exponent]) [annotation]
//! simple    = "10*" | "10^" | atom | prefix atom
//! ```

use super::{Cursor, Read, memo};
use crate::Standard::Ucum;
use crate::error::Cause;
use crate::factor::Factor;
use crate::meaning::Meaning;
use crate::vocabulary::{Mark, prefix};

pub(super) fn code(text: &str, out: &mut Meaning) -> Read<()> {
    let mut cursor = Cursor::new(text);
    match text.starts_with('/') {
        true => *out = Meaning::ONE,
        false => component(&mut cursor, out)?,
    }
    further(&mut cursor, out)?;
    cursor.finish()
}

/// The rest of a term.
fn further(cursor: &mut Cursor<'_>, product: &mut Meaning) -> Read<()> {
    while let Some(operator @ (b'.' | b'/')) = cursor.peek() {
        let (start, divides, next) = (cursor.at, operator == b'/', &mut Meaning::Opaque);
        cursor.at += 1;
        component(cursor, next)?;
        match product.is_proper() && next.is_proper() {
            true => cursor.since(start, product.combine(next, divides))?,
            false => *product = cursor.since(start, product.scaled(next, divides))?,
        }
    }
    Ok(())
}

fn component(cursor: &mut Cursor<'_>, out: &mut Meaning) -> Read<()> {
    let start = cursor.at;
    match cursor.peek() {
        Some(b'{') => *out = Meaning::ONE,
        Some(b'(') => {
            cursor.at += 1;
            cursor.bracketed(|cursor| component(cursor, out).and_then(|()| further(cursor, out)))?;
        }
        Some(b'0'..=b'9') => {
            let factor = match cursor.eat("10*") || cursor.eat("10^") {
                true => Factor::power_of_ten(cursor.integer().unwrap_or(1)),
                false => Factor::read(cursor.take(u8::is_ascii_digit)),
            };
            memo::recall(Ucum, cursor.taken(start), out, || cursor.since(start, Meaning::number(factor)))?;
        }
        _ => {
            let (word, exponent) = (word(cursor)?, cursor.integer().unwrap_or(1));
            memo::recall(Ucum, cursor.taken(start), out, || {
                let meaning = simple(word).map_err(|cause| cause.at(start..start + word.len()))?;
                let raised = if exponent == 1 || meaning.is_proper() {
                    meaning.raised(exponent)
                } else {
                    Err(Cause::Algebra)
                };
                cursor.since(start, raised)
            })?;
        }
    }
    annotation(cursor)
}

/// A word ends at its exponent, and anything may stand in its square brackets.
#[inline]
fn word<'a>(cursor: &mut Cursor<'a>) -> Read<&'a str> {
    let start = cursor.at;
    loop {
        cursor.take(|next| next.is_ascii_alphabetic() || b"%'_".contains(next));
        if cursor.eat("[") {
            cursor.take(|next| *next != b']');
            if !cursor.eat("]") {
                return Err(cursor.fault(Cause::SquareBracket));
            }
            continue;
        }
        match cursor.rest().chars().next() {
            // No atom has these, but the whole word gives a better suggestion: µg, °C.
            Some(next) if !next.is_ascii() && !next.is_whitespace() => cursor.at += next.len_utf8(),
            _ if cursor.at == start => return Err(cursor.fault(Cause::Operand)),
            _ => return Ok(cursor.taken(start)),
        }
    }
}

#[inline]
fn simple(word: &str) -> Result<Meaning, Cause> {
    let vocabulary = Ucum.vocabulary();
    if let Some(row) = vocabulary.find(word) {
        return vocabulary.meaning(row);
    }
    for prefix in prefix::ucum() {
        if prefix.symbol.as_bytes().first() == word.as_bytes().first()
            && let Some(row) = word.strip_prefix(prefix.symbol).and_then(|atom| vocabulary.find(atom))
            && row.is(Mark::Prefix)
        {
            return vocabulary.meaning(row)?.prefixed(prefix);
        }
    }
    Err(Cause::Unknown)
}

#[inline]
fn annotation(cursor: &mut Cursor<'_>) -> Read<()> {
    if cursor.eat("{") {
        cursor.take(|next| next.is_ascii_graphic() && !b"{}".contains(next));
        if !cursor.eat("}") {
            return Err(cursor.fault(Cause::Annotation));
        }
    }
    Ok(())
}
