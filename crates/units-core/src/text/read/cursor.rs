//! A position in a text, and the classes of characters.

use core::ops::Range;

use crate::Error;
use crate::error::causes;
use crate::limits::MAX_TEXT;
use crate::unit::label::SUPERSCRIPTS;

pub(super) const TIMES: &str = "*·⋅∙×";
pub(super) const MINUS: &str = "-−–";
pub(super) const SLASHES: &str = "/⁄";

/// Far beyond the exponent of any unit or float, and far from overflow.
const HUGE_EXPONENT: i32 = 99_999;

/// White space, and the invisible characters that come with pasted text.
pub(super) fn is_space(character: char) -> bool {
    character.is_whitespace() || matches!(character, '\u{200B}' | '\u{2060}' | '\u{2064}' | '\u{FEFF}')
}

pub(super) fn is_digit(character: char) -> bool {
    character.is_ascii_digit()
}

pub(super) fn is_vulgar(character: char) -> bool {
    matches!(character, '¼'..='¾' | '⅐'..='⅞')
}

fn raised_digit(character: char) -> Option<u32> {
    (0..).zip(SUPERSCRIPTS).find(|(_, raised)| raised.starts_with(character)).map(|(digit, _)| digit)
}

/// Whether a character can be part of a symbol. `units-macros` has the same rule.
pub(super) fn is_word(character: char) -> bool {
    match character {
        'a'..='z' | 'A'..='Z' | '0'..='9' => true,
        _ if is_space(character) || character.is_control() || is_vulgar(character) => false,
        _ => !("/^()*·⋅∙×⁺⁻,.;+-−–⁄".contains(character) || raised_digit(character).is_some()),
    }
}

pub(super) fn starts_word(character: char) -> bool {
    is_word(character) && !is_digit(character)
}

#[derive(Clone, Copy)]
pub(super) struct Cursor<'a> {
    text: &'a str,
    rest: &'a str,
}

impl<'a> Cursor<'a> {
    /// A cursor over `text` without its outer white space. `wanted` says what to write if it is empty.
    pub(super) fn new(text: &'a str, wanted: &str) -> Result<Self, Error> {
        if text.len() > MAX_TEXT {
            return Err(Error::new(&causes::TOO_LONG, &[&MAX_TEXT]).at(MAX_TEXT..text.len()));
        }
        let trimmed = text.trim_end_matches(is_space);
        if trimmed.is_empty() {
            return Err(Error::new(&causes::EMPTY, &[&wanted]).at(0..text.len()));
        }
        Ok(Self { text: trimmed, rest: trimmed.trim_start_matches(is_space) })
    }

    pub(super) fn at(&self) -> usize {
        self.text.len() - self.rest.len()
    }

    pub(super) fn rest(&self) -> &'a str {
        self.rest
    }

    pub(super) fn rest_span(&self) -> Range<usize> {
        self.at()..self.text.len()
    }

    pub(super) fn is_done(&self) -> bool {
        self.rest.is_empty()
    }

    /// The text from `start` to here.
    pub(super) fn since(&self, start: usize) -> &'a str {
        self.text.get(start..self.at()).unwrap_or("")
    }

    pub(super) fn peek(&self) -> Option<char> {
        self.rest.chars().next()
    }

    pub(super) fn sees(&self, wanted: fn(char) -> bool) -> bool {
        self.peek().is_some_and(wanted)
    }

    /// Whether one of `marks` comes next, and then a digit.
    pub(super) fn sees_digit_after(mut self, marks: &str) -> bool {
        self.eat(marks) && self.sees(is_digit)
    }

    pub(super) fn advance(&mut self, bytes: usize) -> &'a str {
        let (taken, rest) = self.rest.split_at_checked(bytes).unwrap_or((self.rest, ""));
        self.rest = rest;
        taken
    }

    /// Takes one character if it is among `any_of`.
    pub(super) fn eat(&mut self, any_of: &str) -> bool {
        let found = self.peek().filter(|next| any_of.contains(*next));
        !self.advance(found.map_or(0, char::len_utf8)).is_empty()
    }

    pub(super) fn take(&mut self, wanted: fn(char) -> bool) -> &'a str {
        self.advance(self.rest.find(|next| !wanted(next)).unwrap_or(self.rest.len()))
    }

    pub(super) fn skip_space(&mut self) -> bool {
        !self.take(is_space).is_empty()
    }

    /// Takes any white space and then a whole word, in any letter case, if it is among `words`.
    pub(super) fn eat_word(&mut self, words: &[&str]) -> bool {
        let mut scout = *self;
        scout.skip_space();
        let word = scout.take(is_word);
        let found = words.iter().any(|known| known.eq_ignore_ascii_case(word));
        if found {
            *self = scout;
        }
        found
    }

    /// Takes a sign, and says whether it is a minus.
    pub(super) fn sign(&mut self) -> bool {
        !self.eat("+") && self.eat(MINUS)
    }

    /// Takes a sign and digits, as an exponent.
    pub(super) fn signed_digits(&mut self) -> Option<i32> {
        let negative = self.sign();
        self.digits(negative, |next| next.to_digit(10))
    }

    fn digits(&mut self, negative: bool, value_of: fn(char) -> Option<u32>) -> Option<i32> {
        let mut size = None;
        while let Some(next) = self.peek()
            && let Some(digit) = value_of(next)
        {
            size = Some((size.unwrap_or(0) * 10 + digit as i32).min(HUGE_EXPONENT));
            self.advance(next.len_utf8());
        }
        size.map(|size| if negative { -size } else { size })
    }

    /// Takes `^-2`, `^(-2)` or `⁻²`, if one of them comes next.
    pub(super) fn exponent(&mut self) -> Result<Option<i32>, Error> {
        let (start, mut scout) = (self.at(), *self);
        let exponent = if scout.sees(|next| "⁺⁻".contains(next) || raised_digit(next).is_some()) {
            let negative = !scout.eat("⁺") && scout.eat("⁻");
            scout.digits(negative, raised_digit)
        } else {
            scout.skip_space();
            if !scout.eat("^") {
                return Ok(None);
            }
            scout.skip_space();
            let is_opened = scout.eat("(");
            let exponent = scout.signed_digits();
            exponent.filter(|_| if is_opened { scout.eat(")") } else { !scout.sees_digit_after(".,/") })
        };
        *self = scout;
        exponent.map(Some).ok_or_else(|| Error::new(&causes::BAD_EXPONENT, &[]).at(start..self.at()))
    }

    /// The next word or character, to be quoted in an error, and its span.
    pub(super) fn culprit(mut self) -> (&'a str, Range<usize>) {
        let start = self.at();
        if self.take(is_word).is_empty() {
            self.advance(self.peek().map_or(0, char::len_utf8));
        }
        (self.since(start), start..self.at())
    }
}
