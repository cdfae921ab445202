//! Parts of a text: its words, and where its number ends.

use std::ops::Range;

/// A part of a text that knows its place, so that an error can point at it.
#[derive(Clone, Copy)]
pub struct Piece<'a> {
    pub whole: &'a str,
    start: usize,
    end: usize,
}

impl<'a> Piece<'a> {
    pub fn new(whole: &'a str) -> Self {
        Self { whole, start: 0, end: whole.len() }
    }

    pub fn text(&self) -> &'a str {
        &self.whole[self.range()]
    }

    pub fn range(&self) -> Range<usize> {
        self.start..self.end
    }

    pub fn part(self, inner: Range<usize>) -> Self {
        Self { start: self.start + inner.start, end: self.start + inner.end, ..self }
    }

    pub fn split_at(self, at: usize) -> (Self, Self) {
        (self.part(0..at), self.part(at..self.text().len()))
    }

    /// From the start of this piece to the end of a later one.
    pub fn through(self, later: Self) -> Self {
        Self { end: later.end, ..self }
    }

    pub fn trim(self) -> Self {
        let start = self.text().len() - self.text().trim_start().len();
        self.part(start..start + self.text().trim().len())
    }

    /// What stands between white space.
    pub fn words(self) -> impl Iterator<Item = Self> {
        self.parts(char::is_whitespace)
    }

    pub fn parts(self, is_gap: fn(char) -> bool) -> impl Iterator<Item = Self> {
        let parts = self.text().split_inclusive(is_gap).scan(0, move |at, word| {
            let start = std::mem::replace(at, *at + word.len());
            Some(self.part(start..start + word.trim_end_matches(is_gap).len()))
        });
        parts.filter(|word| !word.text().is_empty())
    }
}

pub fn starts_number(text: &str) -> bool {
    let text = text.trim_start_matches(['(', '+', '-', '−', '–', '.', ',', ' ']);
    text.starts_with(char::is_numeric) || text == "inf" || text.starts_with("inf ")
}

/// The characters at the start that may make up a number, and the rest.
pub fn split_number(text: &str) -> (&str, &str) {
    let is_exponent = |at: usize| {
        let digits = text[at..].strip_prefix(['e', 'E']).map(|rest| rest.trim_start_matches(['+', '-']));
        at > 0 && digits.is_some_and(|digits| digits.starts_with(char::is_numeric))
    };
    let belongs = |&(at, next): &(usize, char)| {
        next.is_numeric() || next.is_whitespace() || ".,_+-−–/⁄^⁻".contains(next) || is_exponent(at)
    };
    let end = text.char_indices().find(|next| !belongs(next)).map_or(text.len(), |(at, _)| at);
    let (number, rest) = text.split_at(end);
    (number.trim(), rest.trim_end())
}

pub fn is_number(text: &str) -> bool {
    (starts_number(text) && split_number(text).1.is_empty()) || text.trim_start_matches(['+', '-']) == "inf"
}
