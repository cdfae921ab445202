//! The outer shape of a text: its white space, its length, and its spelling.

use core::fmt::{Display, Write};

use units_model::buffer::Buffer;
use units_model::syntax::chars::is_space;
use units_model::syntax::cursor::Cursor;

use crate::error::{Error, causes};
use crate::limits::MAX_TEXT;

/// What the signs from U+3380 to U+33DF stand for. A `?` is no unit.
const SQUARED_SIGNS: &str = "pA nA µA mA kA KB MB GB cal kcal pF nF µF µg mg kg Hz kHz MHz GHz THz µl ml dl kl \
    fm nm µm mm cm km mm² cm² m² km² mm³ cm³ m³ km³ m/s m/s² Pa kPa MPa GPa rad rad/s rad/s² ps ns µs ms pV nV µV \
    mV kV MV pW nW µW mW kW MW kΩ MΩ ? Bq cc cd coulomb/kg ? dB Gy ha hp in ? km kt lm ? ? lx mb mil mol pH ? ppm \
    ? sr Sv Wb V/m A/m";

/// Room for a text in its plain spelling. A longer one is not read in that way.
pub(super) type Plain = Buffer<120>;

/// A cursor over `text` without its outer white space, unless it is empty or too long.
#[inline]
pub(super) fn trimmed(text: &str) -> Option<Cursor<'_>> {
    let mut cursor = match text.as_bytes() {
        bytes if bytes.len() > MAX_TEXT => return None,
        [.., b'!'..0x80] => Cursor::new(text),
        _ => Cursor::new(text.trim_end_matches(is_space)),
    };
    cursor.skip_space();
    (!cursor.is_done()).then_some(cursor)
}

/// The error for such a text. `wanted` says what to write if it is empty.
#[cold]
pub(super) fn unreadable(text: &str, wanted: &dyn Display) -> Error {
    match text.len() > MAX_TEXT {
        true => Error::new(&causes::TOO_LONG, &[&MAX_TEXT]).at(MAX_TEXT..text.len()),
        false => Error::new(&causes::EMPTY, &[wanted]).at(0..text.len()),
    }
}

pub(super) fn open<'a>(text: &'a str, wanted: &dyn Display) -> Result<Cursor<'a>, Error> {
    trimmed(text).ok_or_else(|| unreadable(text, wanted))
}

/// Writes a text that has been refused in plain characters, and says whether that changes it.
///
/// Full-width characters and signs such as `㎏` are spelled out, and names that a program has joined
/// are parted: `meter_per_second`. Other `_` stay, since a symbol may have a subscript: `N_A`.
#[cold]
pub(super) fn respell(text: &str, plain: &mut Plain) -> bool {
    if !text.bytes().any(|next| matches!(next, b'_' | b'-' | 0xE2..)) {
        return false;
    }
    let last =
        text.rsplit(' ').next().unwrap_or(text).trim_start_matches(|next: char| !next.is_ascii_alphabetic());
    let is_joined =
        last.split(['_', '-']).any(|word| matches!(word, "per" | "square" | "cubic" | "squared" | "cubed"));
    for (at, next) in text.char_indices() {
        let written = match next {
            '_' | '-' if is_joined && at + last.len() > text.len() => plain.write_str(" "),
            '！'..='～' => plain.write_char(char::from((next as u32 - 0xFEE0) as u8)),
            '∕' => plain.write_str("/"),
            '㍱' => plain.write_str("hPa"),
            '㎀'..='㏟' => {
                plain.write_str(SQUARED_SIGNS.split(' ').nth(next as usize - 0x3380).unwrap_or("?"))
            }
            _ => plain.write_char(next),
        };
        if written.is_err() {
            return false;
        }
    }
    plain.as_str() != text
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_text_is_respelled_only_where_it_has_a_plainer_form() {
        for (text, expected) in [
            ("５ ｍｇ／Ｌ", Some("5 mg/L")),
            ("㎀ ㎏ ㎡ ㏄ ㏖ ㏟", Some("pA kg m² cc mol A/m")),
            ("-1e-3 meter_per_second", Some("-1e-3 meter per second")),
            ("2 N_A", None),
            ("2 ft-lb", None),
        ] {
            let mut plain = Plain::EMPTY;
            assert_eq!(respell(text, &mut plain).then(|| plain.as_str()), expected);
        }
    }
}
