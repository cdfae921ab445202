//! The text of one cell.

use std::borrow::Cow;

use super::rows::Cell;

/// From a character of ASCII to its full-width form.
const FULL_WIDTH: u32 = '０' as u32 - '0' as u32;

pub fn text<'a>(row: &'a [u8], cell: &Cell) -> Cow<'a, str> {
    let text = String::from_utf8_lossy(&row[cell.range.clone()]);
    if cell.is_quoted && text.contains('"') { text.replace("\"\"", "\"").into() } else { text }
}

/// Spells what programs and keyboards write for a number as the library reads it.
pub fn respelled(text: &str) -> String {
    let narrow = |next: char| match next {
        '０'..='９' | '＋'..='．' => char::from((next as u32 - FULL_WIDTH) as u8),
        _ => next,
    };
    let unsigned = text.trim_start_matches(['+', '-']);
    match ["inf", "infinity", "∞"].iter().any(|word| word.eq_ignore_ascii_case(unsigned)) {
        true => format!("{}inf", &text[..text.len() - unsigned.len()]),
        false => text.chars().map(narrow).collect(),
    }
}

/// Makes what stands in `out` from `start` on one cell. If the old cell was quoted, its quotes stay.
pub fn escape(out: &mut Vec<u8>, start: usize, is_quoted: bool, separator: u8) {
    let text = &out[start..];
    let needs_quotes = !is_quoted && (text.contains(&separator) || text.starts_with(b"\""));
    if needs_quotes || (is_quoted && text.contains(&b'"')) {
        let text = out.split_off(start);
        out.extend(needs_quotes.then_some(b'"'));
        out.extend(text.iter().flat_map(|&byte| std::iter::repeat_n(byte, 1 + usize::from(byte == b'"'))));
        out.extend(needs_quotes.then_some(b'"'));
    }
}
