//! The text of one cell.

use super::encoding::Charset;
use super::rows::Cell;

/// What programs and people write for no value, in any letter case.
const MISSING: [&str; 17] = [
    "", "n/a", "na", "n.a.", "n.a", "#n/a", "<na>", "nan", "null", "none", "nil", "\\n", "-", "--", "–", "—",
    "?",
];

/// From a character of ASCII to its full-width form.
const FULL_WIDTH: u32 = '０' as u32 - '0' as u32;

/// How a file writes its cells.
#[derive(Clone, Copy)]
pub struct Format<'a> {
    pub charset: Charset,
    pub separator: u8,
    /// The user's own words for no value.
    pub missing: &'a [String],
}

impl Format<'_> {
    pub fn is_missing(&self, text: &str) -> bool {
        is_missing(text) || self.missing.iter().any(|word| word == text)
    }
}

pub fn is_missing(text: impl AsRef<[u8]>) -> bool {
    let is_nanoampere = text.as_ref() == b"nA";
    MISSING.iter().any(|known| known.as_bytes().eq_ignore_ascii_case(text.as_ref())) && !is_nanoampere
}

pub fn text(row: &[u8], cell: &Cell, charset: Charset) -> String {
    let text = charset.decode(&row[cell.range.clone()]);
    if cell.is_quoted { text.replace("\"\"", "\"") } else { text.into() }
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
