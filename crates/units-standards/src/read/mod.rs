//! From a code to its meaning, with one file for each grammar.
//!
//! A meaning is large, so the readers put theirs in `out` and do not return it.

#[cfg(feature = "cf")]
mod cf;
#[cfg(feature = "cldr")]
mod cldr;
mod memo;
#[cfg(feature = "ucum")]
mod ucum;

use units_core::limits::{MAX_NESTING, MAX_TEXT};

use crate::Standard;
use crate::error::{Cause, Fault};
use crate::meaning::Meaning;

type Read<T = Meaning> = Result<T, Fault>;

#[inline]
pub(crate) fn meaning(standard: Standard, code: &str, out: &mut Meaning) -> Read<()> {
    match code.len() {
        0 => return Err(Cause::Empty.at(0..0)),
        1..=MAX_TEXT => {}
        _ => return Err(Cause::Long.at(0..code.len())),
    }
    match standard {
        #[cfg(feature = "ucum")]
        Standard::Ucum => ucum::code(code, out),
        #[cfg(feature = "cf")]
        Standard::Cf => cf::code(code, out),
        #[cfg(feature = "senml")]
        Standard::Senml => memo::recall(standard, code, out, || listed(standard, code, code)),
        #[cfg(feature = "unece")]
        Standard::Unece => memo::recall(standard, code, out, || {
            // No code has more than three characters, and every `unitId` has.
            let id = code.parse().ok().filter(|_| code.len() > 3 && !code.starts_with(['+', '0']));
            listed(standard, id.and_then(crate::opc_ua::find).unwrap_or(code), code)
        }),
        #[cfg(feature = "cldr")]
        Standard::Cldr => cldr::code(code, out),
    }
}

/// For a standard that is a list, with no grammar.
fn listed(standard: Standard, word: &str, code: &str) -> Read {
    let vocabulary = standard.vocabulary();
    let row = vocabulary.find(word).ok_or(Cause::Unknown);
    row.and_then(|row| vocabulary.meaning(row)).map_err(|cause| cause.at(0..code.len()))
}

#[derive(Clone, Copy)]
struct Cursor<'a> {
    text: &'a str,
    at: usize,
    depth: usize,
}

impl<'a> Cursor<'a> {
    fn new(text: &'a str) -> Self {
        Self { text, at: 0, depth: 0 }
    }

    fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    fn peek(&self) -> Option<u8> {
        self.text.as_bytes().get(self.at).copied()
    }

    #[inline]
    fn eat(&mut self, token: &str) -> bool {
        let is_there = self.text.as_bytes()[self.at..].starts_with(token.as_bytes());
        self.at += if is_there { token.len() } else { 0 };
        is_there
    }

    /// Takes ASCII characters while they pass a test.
    #[inline]
    fn take(&mut self, test: impl Fn(&u8) -> bool) -> &'a str {
        let start = self.at;
        while self.peek().is_some_and(|next| next.is_ascii() && test(&next)) {
            self.at += 1;
        }
        &self.text[start..self.at]
    }

    /// Takes digits with an optional sign, if they are next.
    #[inline]
    fn integer(&mut self) -> Option<i32> {
        let mut scout = *self;
        _ = scout.eat("-") || scout.eat("+");
        if scout.take(u8::is_ascii_digit).is_empty() {
            return None;
        }
        let start = core::mem::replace(self, scout).at;
        Some(crate::factor::integer(&self.text[start..self.at]))
    }

    /// Reads what stands in brackets, of which the opening one has been taken.
    fn bracketed(&mut self, inner: impl FnOnce(&mut Self) -> Read<()>) -> Read<()> {
        if self.depth == MAX_NESTING {
            return Err(Cause::Nesting.at(self.at - 1..self.at));
        }
        self.depth += 1;
        inner(self)?;
        self.depth -= 1;
        if self.eat(")") { Ok(()) } else { Err(self.fault(Cause::Bracket)) }
    }

    /// A fault at the next character.
    fn fault(&self, cause: Cause) -> Fault {
        cause.at(self.at..self.at + self.rest().chars().next().map_or(0, char::len_utf8))
    }

    /// What was read since `start`.
    fn taken(&self, start: usize) -> &'a str {
        &self.text[start..self.at]
    }

    /// Places a failure at what was read since `start`.
    #[inline]
    fn since<T>(&self, start: usize, result: Result<T, Cause>) -> Read<T> {
        result.map_err(|cause| cause.at(start..self.at))
    }

    #[inline]
    fn finish(&self) -> Read<()> {
        if self.at == self.text.len() { Ok(()) } else { Err(self.fault(Cause::Operator)) }
    }
}
