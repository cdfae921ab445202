//! The strict grammar, of `parse`, `quantity!`, `unit!` and units.toml alike.
//!
//! ```text
//! expression = [sign] product
//! product    = ["/"] power { ("*" | "·" | "/") power }     after numbers, a space multiplies too
//! power      = (number | "pi" | [count] words | "(" product ")") [exponent]
//! exponent   = "^" whole | "^(" whole ["/" whole] ")" | superscripts
//! count      = "10" | "100" | "1000" | …                   as in l/100km
//! ```
//!
//! An amount, such as a `scale`, may hold any number. In a unit, the only number is 1, except
//! that `parse` takes any other in parentheses, as in `mg/(24 h)` and `(0.1*K)`.
//!
//! The exponent of a group is looked up when the group opens, so each token comes out with its whole
//! power, and nothing recurses.

use core::ops::Range;

use super::chars::{is_digit, is_times, starts_word};
use super::cursor::{Cursor, Raise};
use super::decimal::Decimal;
use super::limits::{MAX_NESTING, MAX_POWER};

/// The most zeros in a count.
pub const MAX_ZEROS: u8 = 9;

#[derive(Clone, Copy, PartialEq)]
pub enum Token<'a> {
    /// As it is written. [`decimal`] gives its value.
    Number(&'a str),
    Pi,
    /// One word, or several with space between them, and the zeros of the count before it.
    Words(&'a str, u8),
}

/// A token, where it starts, and twice its exponent.
#[derive(Clone, Copy)]
pub struct Piece<'a> {
    pub token: Token<'a>,
    pub at: usize,
    pub halves: i32,
    /// Whether only a space joins it to the numbers before it.
    pub is_spaced: bool,
}

/// How a text breaks the grammar.
#[derive(Clone, Copy, PartialEq)]
pub enum Fault {
    /// Something stands where a unit should, or the text ends there.
    NoUnit,
    /// Something stands where an operator should.
    NoOperator,
    TooDeep,
    Unclosed,
    BadExponent,
    HugeExponent,
}

pub type Mistake = (Fault, Range<usize>);

/// The exponents of the groups that are open.
#[derive(Clone, Copy)]
pub struct Groups {
    outer: [Raise; MAX_NESTING],
    pub depth: usize,
}

impl Groups {
    pub const NONE: Self = Self { outer: [Raise { top: 0, bottom: 0 }; MAX_NESTING], depth: 0 };

    /// The exponent that the open groups give to what stands in them.
    #[inline]
    pub fn exponent(&self) -> Raise {
        self.outer.get(self.depth.wrapping_sub(1)).copied().unwrap_or(Raise::ONE)
    }

    /// Opens a group that has the exponent `own`, and that starts at the cursor.
    #[inline]
    pub fn open(&mut self, own: Raise, cursor: &Cursor<'_>, is_closed: bool) -> Result<(), Fault> {
        let (whole, more) =
            (self.exponent().times(own), cursor.rest().bytes().take_while(|next| *next == b'(').count());
        let place = self.outer.get_mut(self.depth).filter(|_| self.depth + more < MAX_NESTING);
        *place.ok_or(Fault::TooDeep)? = whole;
        self.depth += 1;
        if is_closed { Ok(()) } else { Err(Fault::Unclosed) }
    }
}

/// The powers of an expression, one by one.
pub struct Pieces<'a> {
    cursor: Cursor<'a>,
    groups: Groups,
    /// For each open group and the whole, a bit that is set once a word has stood in it.
    words: u32,
    has_started: bool,
    is_amount: bool,
    pub negative: bool,
}

impl<'a> Pieces<'a> {
    /// Reads from the cursor to the end of its text.
    #[inline]
    pub fn new(mut cursor: Cursor<'a>, is_amount: bool) -> Self {
        cursor.skip_space();
        let negative = !cursor.eat('+') && is_amount && cursor.sign();
        Self { cursor, groups: Groups::NONE, words: 0, has_started: false, is_amount, negative }
    }

    #[inline]
    pub fn next(&mut self) -> Result<Option<Piece<'a>>, Mistake> {
        let (mut sign, mut is_spaced, mut starts_product) = (1, false, !self.has_started);
        if self.has_started {
            self.close_groups();
            match self.cursor.peek() {
                None => return Ok(None),
                _ if self.cursor.eat('/') => sign = -1,
                _ if self.cursor.eat_if(is_times) => {}
                Some(next) if !self.has_word() && (next == '(' || starts_word(next)) => is_spaced = true,
                Some(_) => return Err((Fault::NoOperator, self.cursor.rest_span())),
            }
        }
        self.has_started = true;
        loop {
            self.cursor.skip_space();
            if starts_product && self.cursor.eat('/') {
                sign = -1;
                self.cursor.skip_space();
            }
            if !self.cursor.eat('(') {
                break;
            }
            self.open_group(sign)?;
            (sign, starts_product) = (1, true);
        }
        let (at, token) = self.token()?;
        let exponent = exponent(&mut self.cursor)?.times(Raise::whole(sign)).times(self.groups.exponent());
        match exponent.halves() {
            Some(halves) if halves.abs() <= 2 * MAX_POWER => Ok(Some(Piece { token, at, halves, is_spaced })),
            Some(_) => Err((Fault::HugeExponent, at..self.cursor.at())),
            None => Err((Fault::BadExponent, at..self.cursor.at())),
        }
    }

    fn has_word(&self) -> bool {
        self.words >> self.groups.depth & 1 == 1
    }

    fn open_group(&mut self, sign: i32) -> Result<(), Mistake> {
        let (span, end) = (self.cursor.at() - 1..self.cursor.at(), self.cursor.after_group());
        let own = end.map_or(Ok(Raise::ONE), |mut end| exponent(&mut end))?;
        self.words &= !(2 << self.groups.depth);
        self.groups
            .open(own.times(Raise::whole(sign)), &self.cursor, end.is_some())
            .map_err(|fault| (fault, span))
    }

    /// Whether the last piece stands in parentheses, with only space between it and a word.
    pub fn is_before_word(&self) -> bool {
        let mut scout = self.cursor;
        self.groups.depth > 0 && !self.has_word() && scout.skip_space() && scout.sees(starts_word)
    }

    #[inline]
    pub fn is_done(&self) -> bool {
        self.cursor.is_done()
    }

    #[inline]
    fn close_groups(&mut self) {
        self.cursor.skip_space();
        while self.groups.depth > 0 && self.cursor.eat(')') {
            self.groups.depth -= 1;
            // It was read and checked when the group opened.
            let _ = self.cursor.exponent();
            self.cursor.skip_space();
        }
    }

    #[inline]
    fn token(&mut self) -> Result<(usize, Token<'a>), Mistake> {
        let mut zeros = 0;
        if self.cursor.sees(|next| is_digit(next) || next == '.') {
            // Before any word, `1/100 km` is a fraction. Only a unit's parentheses say otherwise: `1/(100km)`.
            let counts = self.has_word() || (!self.is_amount && self.groups.depth > 0);
            zeros = if counts { count(&mut self.cursor) } else { 0 };
            if zeros == 0 {
                return Ok((self.cursor.at(), Token::Number(take_number(&mut self.cursor))));
            }
        }
        let at = self.cursor.at();
        match self.cursor.take_word() {
            "" => return Err((Fault::NoUnit, self.cursor.culprit().1)),
            "pi" | "π" => return Ok((at, Token::Pi)),
            _ => {}
        }
        let mut scout = self.cursor;
        while scout.skip_space() && scout.sees(starts_word) {
            scout.take_word();
            self.cursor = scout;
        }
        self.words |= (2 << self.groups.depth) - 1;
        Ok((at, Token::Words(self.cursor.since(at), zeros)))
    }
}

#[inline]
fn exponent(cursor: &mut Cursor<'_>) -> Result<Raise, Mistake> {
    let start = cursor.at();
    match cursor.exponent() {
        Ok(exponent) => Ok(exponent.unwrap_or(Raise::ONE)),
        Err(_) => Err((Fault::BadExponent, start..cursor.at())),
    }
}

/// Takes the `100` of `100 km`, and gives its zeros. It gives none if no count comes next.
pub fn count(cursor: &mut Cursor<'_>) -> u8 {
    let mut scout = *cursor;
    let number = take_number(&mut scout);
    scout.skip_space();
    match number.as_bytes() {
        [b'1', zeros @ ..]
            if (1..=MAX_ZEROS.into()).contains(&zeros.len())
                && zeros.iter().all(|digit| *digit == b'0')
                && scout.sees(starts_word) =>
        {
            *cursor = scout;
            zeros.len() as u8
        }
        _ => 0,
    }
}

pub fn take_number<'a>(cursor: &mut Cursor<'a>) -> &'a str {
    let start = cursor.at();
    cursor.take(|next| is_digit(next) || next == '.' || next == '_');
    cursor.letter_exponent();
    cursor.since(start)
}

/// Why the text of a [`Token::Number`] has no value.
pub enum BadNumber {
    Malformed,
    TooLong,
}

/// The digits of a number with no zeros at their end, and its power of ten.
pub fn decimal(written: &str) -> Result<(u128, i32), BadNumber> {
    let mut cursor = Cursor::new(written);
    cursor.take(|next| is_digit(next) || next == '_');
    cursor.eat('.');
    let places = Decimal::within(cursor.take(|next| is_digit(next) || next == '_').as_bytes(), 0).count;
    let mut decimal = Decimal::within(cursor.since(0).as_bytes(), -(places as i32));
    decimal.exponent += cursor.letter_exponent().unwrap_or(0);
    let (mut digits, mut exponent, is_cut) = decimal.leading();
    while digits != 0 && digits % 10 == 0 {
        (digits, exponent) = (digits / 10, exponent + 1);
    }
    match decimal.count > 0 && cursor.is_done() {
        true if is_cut => Err(BadNumber::TooLong),
        true => Ok((digits, exponent)),
        false => Err(BadNumber::Malformed),
    }
}

pub fn is_one(written: &str) -> bool {
    matches!(decimal(written), Ok((1, 0)))
}
