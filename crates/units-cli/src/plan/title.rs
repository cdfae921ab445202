//! The parts of a header: `distance (mi)`, `Temp °F`, `pressure_kPa`, `T[unit="K"]`. It reads no unit.

use std::ops::Range;

use crate::words::Piece;

pub const OPENING: [char; 5] = ['(', '[', '{', '（', '［'];
pub const CLOSING: [char; 5] = [')', ']', '}', '）', '］'];
const JOINTS: [char; 6] = ['_', ',', '/', '-', '.', ':'];
/// How many of the last words, and of the last brackets, may hold the unit. This keeps the work linear.
const REACH: usize = 8;

pub struct Title<'a> {
    pub text: &'a str,
    /// Those outside brackets.
    pub words: Vec<Range<usize>>,
    pub brackets: Vec<Bracket>,
}

pub struct Bracket {
    pub outer: Range<usize>,
    /// What may be a unit: the inside, without `in` or `unit=`.
    pub inner: Range<usize>,
    /// Whether it says that it holds a unit.
    pub is_keyed: bool,
}

fn is_joint(mark: char) -> bool {
    mark.is_whitespace() || JOINTS.contains(&mark)
}

/// Letter case, the marks between words and a comment's `#` do not count in a name.
pub fn folded(name: &str) -> String {
    let words = name.trim_start_matches('#').split(|next: char| is_joint(next) || next == '\u{FEFF}');
    words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ").to_lowercase()
}

/// Where the unit stands in a text that holds nothing else, with or without brackets.
pub fn alone(text: &str) -> Range<usize> {
    let start = text.len() - text.trim_start_matches(['#', ' ']).len();
    match &Title::new(text).brackets[..] {
        [only] if only.outer == (start..text.len()) => only.inner.clone(),
        _ => start..text.len(),
    }
}

/// What stands in the last brackets after a name.
pub fn bracketed(text: &str) -> Option<&str> {
    Title::new(text).brackets.pop().filter(|last| last.outer.start > 0).map(|last| &text[last.inner])
}

impl<'a> Title<'a> {
    pub fn new(text: &'a str) -> Self {
        let mut title = Self { text, words: Vec::new(), brackets: Vec::new() };
        let (is_one_word, mut depth, mut open, mut before) = (!text.contains(is_joint), 0, 0..0, ' ');
        for (at, next) in text.char_indices() {
            let end = at + next.len_utf8();
            let is_in_number =
                ".,".contains(next) && before.is_ascii_digit() && text[end..].starts_with(char::is_numeric);
            if OPENING.contains(&next) {
                open = if depth == 0 { at..end } else { open };
                depth += 1;
            } else if CLOSING.contains(&next) && depth > 0 {
                depth -= 1;
                title
                    .brackets
                    .extend((depth == 0).then(|| Bracket::new(text, open.start..end, open.end..at)));
            } else if depth == 0 && (!is_joint(next) || is_in_number) && (at, next) != (0, '#') {
                let is_camel = is_one_word && before.is_lowercase() && next.is_uppercase();
                let starts_word = is_camel || ("°%℃℉".contains(next) && !"Δ∆m".contains(before));
                match title.words.last_mut().filter(|word| word.end == at && !starts_word) {
                    Some(word) => word.end = end,
                    None => title.words.push(at..end),
                }
            }
            before = next;
        }
        title.brackets.drain(..title.brackets.len().saturating_sub(REACH));
        title
    }

    /// Where brackets belong to a code, as in `w [lb_av]` and `n {cells}/uL`, all of that code is their inside.
    pub fn with_codes(mut self, is_code: impl Fn(&str) -> bool) -> Self {
        let text = self.text;
        for bracket in &mut self.brackets {
            let start =
                text[..bracket.outer.start].trim_end_matches(|last: char| !last.is_whitespace()).len();
            let end = text.len()
                - text[bracket.outer.end..].trim_start_matches(|next: char| !next.is_whitespace()).len();
            // With no brackets, UCUM's acidity is a picohenry.
            let inner = &text[bracket.inner.clone()];
            if (inner == "pH" || !is_code(inner)) && is_code(&text[start..end]) {
                (bracket.outer, bracket.inner) = (start..end, start..end);
                self.words.retain(|word| !bracket.outer.contains(&word.start));
            }
        }
        self.brackets.dedup_by(|a, b| a.outer == b.outer);
        self
    }

    pub fn word(&self, index: usize) -> &'a str {
        &self.text[self.words[index].clone()]
    }

    pub fn piece(&self, range: &Range<usize>) -> Piece<'a> {
        Piece::new(self.text).part(range.clone())
    }

    /// The words at which a unit with no brackets may start, from the first.
    pub fn ending_words(&self) -> Range<usize> {
        self.words.len().saturating_sub(REACH)..self.words.len()
    }

    /// Whether `name`, which is folded, is all that stands before a word.
    pub fn is_name_before(&self, word: usize, name: &str) -> bool {
        let before = folded(&self.text[..self.words[word].start]);
        word > 0 && (before == name || before.strip_suffix(" in") == Some(name))
    }

    /// Whether `name`, which is folded, is all that stands before a bracket, or around it.
    pub fn is_name_beside(&self, bracket: &Bracket, name: &str) -> bool {
        let (before, after) = (&self.text[..bracket.outer.start], &self.text[bracket.outer.end..]);
        folded(before) == name || folded(&format!("{before} {after}")) == name
    }
}

impl Bracket {
    fn new(text: &str, outer: Range<usize>, inside: Range<usize>) -> Self {
        let inside = Piece::new(text).part(inside).trim();
        let keyed = inside
            .text()
            .split_once(['=', ':'])
            .filter(|(key, _)| ["unit", "units"].contains(&&*folded(key)));
        let inner = match keyed {
            Some((key, _)) => unquoted(inside.split_at(key.len() + 1).1.trim()),
            None if inside.text().starts_with("in ") && !inside.text().starts_with("in H") => {
                inside.split_at(3).1
            }
            None => inside,
        };
        Self { outer, inner: inner.range(), is_keyed: keyed.is_some() }
    }
}

pub fn unquoted(piece: Piece<'_>) -> Piece<'_> {
    match piece.text().as_bytes() {
        [first @ (b'"' | b'\''), .., last] if first == last => piece.part(1..piece.text().len() - 1),
        _ => piece,
    }
}
