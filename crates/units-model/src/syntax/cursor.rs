//! A position in a text.

use core::ops::Range;

use super::chars::{is_digit, is_minus, is_raised, is_space, is_word, raised_digit};

/// Far beyond the exponent of any unit or float, and far from overflow.
const HUGE_EXPONENT: i32 = 99_999;

/// An exponent as it is written: `top / bottom`, where `bottom` is positive.
#[derive(Clone, Copy, PartialEq)]
pub struct Raise {
    pub top: i32,
    pub bottom: i32,
}

impl Raise {
    pub const ONE: Self = Self::whole(1);

    pub const fn whole(top: i32) -> Self {
        Self { top, bottom: 1 }
    }

    /// The product, which stops growing far beyond any limit.
    #[inline]
    pub fn times(self, other: Self) -> Self {
        let held = |value: i32| value.clamp(-HUGE_EXPONENT, HUGE_EXPONENT);
        Self {
            top: held(self.top.saturating_mul(other.top)),
            bottom: held(self.bottom.saturating_mul(other.bottom)),
        }
    }

    /// Twice the value, if that is whole.
    #[inline]
    pub fn halves(self) -> Option<i32> {
        match self.bottom {
            1 => Some(2 * self.top),
            bottom => (2 * self.top).checked_div(bottom).filter(|halves| halves * bottom == 2 * self.top),
        }
    }
}

/// An exponent that is started and not finished.
pub struct BadExponent;

#[inline(never)]
fn first_character(text: &str) -> Option<char> {
    text.chars().next()
}

#[derive(Clone, Copy)]
pub struct Cursor<'a> {
    text: &'a str,
    rest: &'a str,
}

impl<'a> Cursor<'a> {
    #[inline]
    pub fn new(text: &'a str) -> Self {
        Self { text, rest: text }
    }

    #[inline]
    pub fn at(&self) -> usize {
        self.text.len() - self.rest.len()
    }

    #[inline]
    pub fn rest(&self) -> &'a str {
        self.rest
    }

    #[inline]
    pub fn bytes(&self) -> &'a [u8] {
        self.rest.as_bytes()
    }

    #[inline]
    pub fn rest_span(&self) -> Range<usize> {
        self.at()..self.text.len()
    }

    #[inline]
    pub fn is_done(&self) -> bool {
        self.rest.is_empty()
    }

    /// The text from `start` to here.
    #[inline]
    pub fn since(&self, start: usize) -> &'a str {
        self.text.get(start..self.at()).unwrap_or("")
    }

    #[inline]
    pub fn peek(&self) -> Option<char> {
        match self.rest.as_bytes() {
            [next @ ..0x80, ..] => Some(char::from(*next)),
            _ => first_character(self.rest),
        }
    }

    #[inline]
    pub fn sees(&self, wanted: fn(char) -> bool) -> bool {
        self.peek().is_some_and(wanted)
    }

    /// Whether one of `marks` comes next, and then a digit.
    #[inline(never)]
    pub fn sees_digit_after(mut self, marks: &str) -> bool {
        self.eat_any(marks) && self.sees(is_digit)
    }

    #[inline]
    pub fn advance(&mut self, bytes: usize) -> &'a str {
        let (taken, rest) = self.rest.split_at_checked(bytes).unwrap_or((self.rest, ""));
        self.rest = rest;
        taken
    }

    #[inline]
    pub fn eat(&mut self, wanted: char) -> bool {
        let found = match u8::try_from(wanted) {
            Ok(wanted @ ..0x80) => self.rest.as_bytes().first() == Some(&wanted),
            _ => first_character(self.rest) == Some(wanted),
        };
        if found {
            self.advance(wanted.len_utf8());
        }
        found
    }

    /// Takes one character if it is among `any_of`.
    #[inline(never)]
    pub fn eat_any(&mut self, any_of: &str) -> bool {
        self.eat_if(|next| match u8::try_from(next) {
            Ok(next @ ..0x80) => any_of.bytes().any(|known| known == next),
            _ => any_of.chars().any(|known| known == next),
        })
    }

    #[inline]
    pub fn eat_if(&mut self, wanted: impl Fn(char) -> bool) -> bool {
        let found = self.peek().is_some_and(wanted);
        if found {
            self.step();
        }
        found
    }

    /// Takes one character.
    #[inline(never)]
    fn step(&mut self) {
        let mut characters = self.rest.chars();
        characters.next();
        self.rest = characters.as_str();
    }

    #[inline]
    pub fn take(&mut self, wanted: impl Fn(char) -> bool) -> &'a str {
        let start = self.at();
        while self.eat_if(&wanted) {}
        self.since(start)
    }

    #[inline(never)]
    pub fn take_word(&mut self) -> &'a str {
        // Letters are most of any word, and need no decoding.
        let start = self.at();
        let letters = self.take_bytes(u8::is_ascii_alphabetic);
        if !self.sees(is_word) {
            return letters;
        }
        self.take(is_word);
        self.since(start)
    }

    #[inline(never)]
    pub fn take_digits(&mut self) -> &'a str {
        self.take_bytes(u8::is_ascii_digit)
    }

    #[inline]
    fn take_bytes(&mut self, wanted: fn(&u8) -> bool) -> &'a str {
        let mut len = 0;
        while self.bytes().get(len).is_some_and(wanted) {
            len += 1;
        }
        self.advance(len)
    }

    #[inline]
    pub fn skip_space(&mut self) -> bool {
        match self.bytes() {
            [] | [b'!'..0x80, ..] => false,
            [b' ', b'!'..0x80, ..] => !self.advance(1).is_empty(),
            _ => self.take_space(),
        }
    }

    #[inline(never)]
    fn take_space(&mut self) -> bool {
        !self.take(is_space).is_empty()
    }

    /// Takes `start`, if the text goes on with it.
    #[inline(never)]
    pub fn eat_text(&mut self, start: &str) -> bool {
        self.rest.starts_with(start) && !self.advance(start.len()).is_empty()
    }

    /// Takes a sign, and says whether it is a minus.
    #[inline]
    pub fn sign(&mut self) -> bool {
        !self.eat('+') && self.eat_if(is_minus)
    }

    /// Takes the `e-3` of a number. In `1erg` the letter starts the unit.
    #[inline]
    pub fn letter_exponent(&mut self) -> Option<i32> {
        if matches!(self.bytes(), [b'e' | b'E', ..]) { self.digits_after_letter() } else { None }
    }

    fn digits_after_letter(&mut self) -> Option<i32> {
        let mut scout = *self;
        scout.advance(1);
        let negative = scout.sign();
        scout.digits(negative, |next| next.to_digit(10)).inspect(|_| *self = scout)
    }

    #[inline(never)]
    fn digits(&mut self, negative: bool, value_of: fn(char) -> Option<u32>) -> Option<i32> {
        let mut size = None;
        while let Some(digit) = self.peek().and_then(value_of) {
            size = Some((size.unwrap_or(0) * 10 + digit as i32).min(HUGE_EXPONENT));
            self.step();
        }
        size.map(|size| if negative { -size } else { size })
    }

    /// Takes `^-2`, `^(-2)`, `^(1/2)` or `⁻²`, if one of them comes next.
    #[inline]
    pub fn exponent(&mut self) -> Result<Option<Raise>, BadExponent> {
        match self.rest.as_bytes() {
            [b'^' | ..=b' ' | 0x80.., ..] => self.possible_exponent(),
            _ => Ok(None),
        }
    }

    fn possible_exponent(&mut self) -> Result<Option<Raise>, BadExponent> {
        if self.sees(is_raised) {
            let negative = !self.eat('⁺') && self.eat('⁻');
            let top = self.digits(negative, raised_digit).filter(|_| !self.sees(is_raised));
            return top.map(|top| Some(Raise::whole(top))).ok_or(BadExponent);
        }
        let mut scout = *self;
        scout.skip_space();
        if !scout.eat('^') {
            return Ok(None);
        }
        *self = scout;
        self.exponent_value().map(Some).ok_or(BadExponent)
    }

    /// Takes what follows the sign of a power.
    pub fn exponent_value(&mut self) -> Option<Raise> {
        self.skip_space();
        let is_opened = self.eat('(');
        self.skip_space();
        let negative = self.sign();
        self.skip_space();
        let mut exponent = Raise::whole(self.digits(negative, |next| next.to_digit(10))?);
        if !is_opened {
            let has_places = matches!(self.rest.as_bytes(), [b'.' | b',', b'0'..=b'9', ..]);
            return (!has_places).then_some(exponent);
        }
        self.skip_space();
        if self.eat('/') {
            self.skip_space();
            exponent.bottom = self.digits(false, |next| next.to_digit(10)).filter(|bottom| *bottom > 0)?;
            self.skip_space();
        }
        self.eat(')').then_some(exponent)
    }

    /// The cursor after the `)` that closes a group which has just been opened.
    #[inline(never)]
    pub fn after_group(mut self) -> Option<Self> {
        let mut depth = 1;
        let end = self.rest.bytes().position(|next| {
            depth += i32::from(next == b'(') - i32::from(next == b')');
            depth == 0
        })?;
        self.advance(end + 1);
        Some(self)
    }

    /// The next word or character, to be quoted in an error, and its span.
    pub fn culprit(mut self) -> (&'a str, Range<usize>) {
        let start = self.at();
        if self.take_word().is_empty() {
            self.step();
        }
        (self.since(start), start..self.at())
    }
}
