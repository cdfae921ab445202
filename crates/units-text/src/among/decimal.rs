//! Cuts a text into a number and a label.
//!
//! ```text
//! text = [sign] ("inf" | digits ["." digits] ["e" [sign] digits]) label    either digits may be left out
//! ```
//!
//! It works on bytes, since the searches of `str` link tables and panics.

use core::ops::Range;

use super::Fault;
use crate::error::causes;
use crate::limits::MAX_TEXT;

/// Far beyond the exponent of any unit or float, and far from overflow.
const HUGE_EXPONENT: i32 = 99_999;

/// `digits * 10^exponent`.
pub struct Decimal<'a> {
    pub negative: bool,
    /// The digits with their point. There are none in `inf`.
    written: &'a [u8],
    pub exponent: i32,
}

impl Decimal<'_> {
    pub fn is_infinite(&self) -> bool {
        self.written.is_empty()
    }

    /// The digits after the point, last first, and those before it, first first. Of the zeros that
    /// the exponent stands for, there are not many more than `reach`.
    #[inline(always)]
    pub fn around_point(&self, reach: i32) -> (impl Iterator<Item = u8>, impl Iterator<Item = u8>) {
        let count = self.digits().count() as i32;
        let exponent = self.exponent.min(reach).max(-reach - count);
        let (mut backward, mut forward) = (self.digits(), self.digits());
        (
            (exponent..0).map(move |_| backward.next_back().unwrap_or(0)),
            (0..count + exponent).map(move |_| forward.next().unwrap_or(0)),
        )
    }

    pub fn digits(&self) -> impl DoubleEndedIterator<Item = u8> + Clone {
        self.written.iter().filter(|byte| **byte != b'.').map(|byte| byte - b'0')
    }
}

/// The number, and the index of its label. It leaves `span` on the bytes at fault, or on both.
#[inline(never)]
pub fn split<'a>(
    text: &'a [u8],
    labels: &[[&str; 2]],
    span: &mut Range<usize>,
) -> Result<(Decimal<'a>, usize), Fault> {
    if text.len() > MAX_TEXT {
        span.start = MAX_TEXT;
        return Err(&causes::AMONG_TOO_LONG);
    }
    let text = text.trim_ascii_end();
    let mut rest = skip_space(text);
    if rest.is_empty() {
        return Err(&causes::AMONG_EMPTY);
    }
    *span = text.len() - rest.len()..text.len();
    let number = number(&mut rest).ok_or(&causes::AMONG_NO_NUMBER)?;
    let label = skip_space(rest);
    if let Some(index) = labels.iter().position(|forms| forms.iter().any(|form| is_label(label, form))) {
        return Ok((number, index));
    }
    match label {
        [] => Err(&causes::AMONG_NO_UNIT),
        [b'0'..=b'9' | b'.' | b',' | b'_' | b'/', ..] => Err(&causes::AMONG_NO_NUMBER),
        _ => {
            span.start = text.len() - label.len();
            Err(&causes::AMONG_OTHER_UNIT)
        }
    }
}

fn number<'a>(rest: &mut &'a [u8]) -> Option<Decimal<'a>> {
    let negative = sign(rest);
    if let [b'i', b'n', b'f', after @ ..] = rest {
        *rest = after;
        // In "info" the word is no number.
        let is_word = after.first().is_some_and(u8::is_ascii_alphanumeric);
        return (!is_word).then_some(Decimal { negative, written: &[], exponent: 0 });
    }
    let (start, whole) = (*rest, digits(rest).0);
    let places = match rest {
        [b'.', after @ ..] => {
            *rest = after;
            digits(rest).0
        }
        _ => 0,
    };
    let (written, mut exponent) = (start.get(..start.len() - rest.len())?, -places);
    // In "5eV" the letter starts the label.
    if let [b'e' | b'E', after @ ..] = *rest {
        let mut after = after;
        if let (negative, (1.., size)) = (sign(&mut after), digits(&mut after)) {
            exponent += if negative { -size } else { size };
            *rest = after;
        }
    }
    (whole + places > 0).then_some(Decimal { negative, written, exponent })
}

/// Takes `+`, `-` or `−`, and says whether it is a minus.
fn sign(rest: &mut &[u8]) -> bool {
    let negative;
    (negative, *rest) = match *rest {
        [b'-', after @ ..] | [0xE2, 0x88, 0x92, after @ ..] => (true, after),
        [b'+', after @ ..] | after => (false, after),
    };
    negative
}

/// Takes digits, and gives their count and their value as an exponent.
fn digits(rest: &mut &[u8]) -> (i32, i32) {
    let (mut count, mut value) = (0, 0);
    while let [digit @ b'0'..=b'9', after @ ..] = *rest {
        (count, value, *rest) = (count + 1, HUGE_EXPONENT.min(value * 10 + i32::from(digit - b'0')), after);
    }
    (count, value)
}

/// Skips ASCII white space, and the no-break and thin spaces that stand before a unit in print.
fn skip_space(mut rest: &[u8]) -> &[u8] {
    while let [b' ' | b'\t'..=b'\r', after @ ..]
    | [0xC2, 0xA0, after @ ..]
    | [0xE2, 0x80, 0x89 | 0xAF, after @ ..] = rest
    {
        rest = after;
    }
    rest
}

/// Unicode has two of `µ` and two of `Ω`, which look the same, and so count as the same.
fn is_label(mut text: &[u8], label: &str) -> bool {
    fn next(bytes: &mut &[u8]) -> Option<u8> {
        let byte;
        (byte, *bytes) = match *bytes {
            // These two bytes are in no UTF-8 text.
            [0xC2, 0xB5, after @ ..] | [0xCE, 0xBC, after @ ..] => (0xFE, after),
            [0xCE, 0xA9, after @ ..] | [0xE2, 0x84, 0xA6, after @ ..] => (0xFF, after),
            [byte, after @ ..] => (*byte, after),
            [] => return None,
        };
        Some(byte)
    }
    let mut label = label.as_bytes();
    loop {
        match (next(&mut text), next(&mut label)) {
            (None, None) => return true,
            (found, wanted) if found != wanted => return false,
            _ => {}
        }
    }
}
