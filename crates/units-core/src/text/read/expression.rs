//! The grammar of units. `units-macros` reads the strict part of it in the same way.
//!
//! ```text
//! product = ["1"] ["/"] power { ("*" | "·" | "/") power }           from left to right
//! power   = (word | "(" product ")") ["^" whole | superscripts]
//! ```
//!
//! Lenient text adds "per", "square", "cubic", "squared" and "cubed", exponents as in `s-1`, and
//! factors with only a space between them.
//!
//! A word may have several readings. One pass takes the first of each. If that is in doubt or is
//! not the wanted dimension, further passes try the other choices, and exactly one must fit.

use super::cursor::{Cursor, MINUS, TIMES, is_digit, is_word, starts_word};
use super::lookup::{Lookup, Readings};
use super::suggest;
use super::word::{self, Found, Place};
use crate::catalog::built_in::defs::DIMENSION_NAMES;
use crate::error::causes;
use crate::limits::MAX_NESTING;
use crate::unit::product::Product;
use crate::{AnyUnit, Catalog, Error};

/// The most combinations of readings that are tried, which keeps the time linear.
const MAX_CHOICES: usize = 64;

#[derive(Clone, Copy)]
pub(super) struct Context<'a> {
    pub(super) lookup: Lookup<'a>,
    pub(super) wanted: Option<u128>,
    /// Whether the unit touches the number before it.
    pub(super) is_glued: bool,
}

impl<'a> Context<'a> {
    pub(super) fn new(catalog: &'a Catalog, is_lenient: bool, wanted: Option<u128>) -> Self {
        Self { lookup: Lookup { catalog, is_lenient, distrusts_case: false }, wanted, is_glued: false }
    }
}

/// Reads leniently a text that is all one unit.
pub(crate) fn whole_text(catalog: &Catalog, text: &str, wanted: Option<u128>) -> Result<AnyUnit, Error> {
    let mut cursor = Cursor::new(text, "a unit, as in \"km/h\"")?;
    if cursor.rest() == "1" {
        return Ok(AnyUnit::from_product(Product::ONE));
    }
    let unit = read(&mut cursor, Context::new(catalog, true, wanted))
        .map_err(|error| suggest::word(catalog, text, error))?;
    cursor.skip_space();
    if cursor.is_done() { Ok(unit) } else { Err(left_over(cursor)) }
}

pub(super) fn left_over(cursor: Cursor<'_>) -> Error {
    Error::new(&causes::LEFT_OVER, &[&cursor.rest()]).at(cursor.rest_span())
}

/// Reads one unit, and stops where it ends.
pub(super) fn read<'a>(cursor: &mut Cursor<'a>, mut context: Context<'a>) -> Result<AnyUnit, Error> {
    let start = *cursor;
    let mut first = Pass::new(start, context, 0);
    let mut unit = first.whole()?;
    if first.is_folded && first.words > 1 {
        // In KM/H the H is no more a henry than the K is a kelvin.
        context.lookup.distrusts_case = true;
        let labels = context.lookup.readings(first.cursor.since(start.at()));
        if let (1, Some(label)) = (labels.len, labels.get(0)) {
            *cursor = first.cursor;
            return Ok(label);
        }
        first = Pass::new(start, context, 0);
        unit = first.whole()?;
    }
    *cursor = first.cursor;
    let fits = |unit: &AnyUnit| context.wanted.is_none_or(|wanted| wanted == unit.dimension_key());
    if context.wanted.is_none() || first.choices > MAX_CHOICES || (first.doubt.is_none() && fits(&unit)) {
        return first.doubt.map_or(Ok(unit), Err);
    }
    let mut fitting =
        (0..first.choices).filter_map(|choice| Pass::new(start, context, choice).whole().ok()).filter(fits);
    let Some(chosen) = fitting.next() else { return first.doubt.map_or(Ok(unit), Err) };
    match fitting.find(|other| *other != chosen) {
        Some(other) => Err(ambiguous(cursor, start.at(), chosen, other)),
        None => Ok(chosen),
    }
}

/// The error for the text from `start` to the cursor.
fn ambiguous(cursor: &Cursor<'_>, start: usize, a: AnyUnit, b: AnyUnit) -> Error {
    Error::new(&causes::AMBIGUOUS_UNIT, &[&cursor.since(start), &a, &a.name(), &b, &b.name()])
        .at(start..cursor.at())
}

/// One walk through a unit, with one reading of each word.
struct Pass<'a> {
    cursor: Cursor<'a>,
    context: Context<'a>,
    /// The reading to take of each word to come, as the digits of one number.
    choice: usize,
    /// How many combinations of readings the words so far have.
    choices: usize,
    /// The error to give unless the wanted dimension settles it.
    doubt: Option<Error>,
    /// The same, if the unit turns out to be compound.
    doubt_in_compound: Option<Error>,
    words: usize,
    last: Option<AnyUnit>,
    has_power: bool,
    has_negative_exponent: bool,
    has_space: bool,
    is_folded: bool,
    /// Whether the last word is an abbreviation that is no symbol, of several units or with a plural s.
    is_short_name: bool,
}

impl<'a> Pass<'a> {
    fn new(cursor: Cursor<'a>, context: Context<'a>, choice: usize) -> Self {
        Self {
            cursor,
            context,
            choice,
            choices: 1,
            doubt: None,
            doubt_in_compound: None,
            words: 0,
            last: None,
            has_power: false,
            has_negative_exponent: false,
            has_space: false,
            is_folded: false,
            is_short_name: false,
        }
    }

    fn is_lenient(&self) -> bool {
        self.context.lookup.is_lenient
    }

    fn whole(&mut self) -> Result<AnyUnit, Error> {
        let start = self.cursor.at();
        let product = match word::phrase(&mut self.cursor, self.context.lookup, true) {
            Some(found) => self.accept(start, &found)?,
            None => self.product(0)?,
        };
        let is_compound = self.words > 1 || self.has_power;
        let unit = self.last.filter(|_| !is_compound).unwrap_or(AnyUnit::from_product(product));
        if is_compound && self.doubt.is_none() {
            self.doubt = self.doubt_in_compound.take();
        }
        if self.has_space && !self.is_surely_product(unit.dimension_key()) {
            return Err(self.error_since(&causes::SPACE_IN_UNIT, start));
        }
        Ok(unit)
    }

    /// Whether words with only spaces between them are meant as factors. "N m" and "m s^-1" are;
    /// "kg min" and "lb ft" more likely mean something else.
    fn is_surely_product(&self, dimension: u128) -> bool {
        let is_known = self.context.wanted == Some(dimension)
            || DIMENSION_NAMES.iter().any(|(key, _)| *key == dimension);
        !self.is_folded && (self.has_negative_exponent || is_known)
    }

    fn error_since(&self, cause: &'static causes::Cause, start: usize) -> Error {
        Error::new(cause, &[&self.cursor.since(start)]).at(start..self.cursor.at())
    }

    fn product(&mut self, depth: usize) -> Result<Product, Error> {
        let mut scout = self.cursor;
        if scout.eat("1") && Self::eat_slash(&mut { scout }, self.is_lenient()) {
            self.cursor = scout;
        }
        let (mut total, first) = (Product::ONE, self.cursor.at());
        let mut divides = Self::eat_slash(&mut self.cursor, self.context.lookup.is_lenient);
        let (mut has_slash, mut neighbor) = (false, None);
        loop {
            self.cursor.skip_space();
            let start = self.cursor.at();
            let (factor, power) = self.power(depth)?;
            let power = if divides { -power } else { power };
            (has_slash, self.has_power) = (has_slash || divides, self.has_power || power != 1);
            total.multiply(&factor, power).map_err(|excess| excess.error().at(start..self.cursor.at()))?;
            match neighbor {
                Some(_) if has_slash => return Err(self.error_since(&causes::SPACE_BELOW_LINE, start)),
                // "ft in" is a mixed quantity with a number missing, and "wt %" is no mass.
                Some(dimension) if [0, dimension].contains(&factor.dimension_key()) => {
                    return Err(self.error_since(&causes::SPACE_IN_UNIT, first));
                }
                _ => {}
            }

            let mut scout = self.cursor;
            divides = Self::eat_slash(&mut scout, self.is_lenient());
            let has_dash = !divides && scout.eat("-");
            scout.skip_space();
            neighbor = None;
            if !(divides || (!has_dash && scout.eat(TIMES))) {
                if !self.is_lenient() || !scout.sees(starts_word) || { scout }.eat_word(&["and"]) {
                    return Ok(total);
                }
                // Parentheses say that their words are factors.
                (neighbor, self.has_space) = (Some(factor.dimension_key()), self.has_space || depth == 0);
            }
            self.cursor = scout;
        }
    }

    fn eat_slash(cursor: &mut Cursor<'_>, is_lenient: bool) -> bool {
        let mut scout = *cursor;
        scout.skip_space();
        let found = scout.eat("/") || (is_lenient && Self::eat_keyword(&mut scout, &["per"]));
        if found {
            *cursor = scout;
        }
        found
    }

    /// Takes a word such as "square" if a unit follows. Alone, it may be a user's unit.
    fn eat_keyword(cursor: &mut Cursor<'_>, words: &[&str]) -> bool {
        let mut scout = *cursor;
        let is_keyword = scout.eat_word(words);
        scout.eat(".-");
        scout.skip_space();
        let found = is_keyword
            && scout.sees(|next| starts_word(next) || next == '(')
            && !{ scout }.eat_word(&["per"]);
        if found {
            *cursor = scout;
        }
        found
    }

    fn power(&mut self, depth: usize) -> Result<(Product, i32), Error> {
        let start = self.cursor.at();
        let mut phrase = word::phrase(&mut self.cursor, self.context.lookup, false);
        let before = match phrase {
            None if self.is_lenient() && Self::eat_keyword(&mut self.cursor, &["square", "sq"]) => Some(2),
            None if self.is_lenient() && Self::eat_keyword(&mut self.cursor, &["cubic", "cu"]) => Some(3),
            _ => None,
        };
        let mut word_start = start;
        if before.is_some() {
            word_start = self.cursor.at();
            phrase = word::phrase(&mut self.cursor, self.context.lookup, false);
        }
        let factor = match phrase {
            Some(found) => self.accept(word_start, &found)?,
            None => self.primary(depth)?,
        };
        match (before, self.exponent()?) {
            (Some(_), Some(_)) => Err(Error::new(&causes::BAD_EXPONENT, &[]).at(start..self.cursor.at())),
            // In "kmh-1" and "kms⁻¹" the power is on the last letter alone.
            (_, Some(..0)) if self.is_short_name => Err(self.error_since(&causes::AMBIGUOUS_POWER, start)),
            (before, after) => {
                self.has_negative_exponent |= after.is_some_and(i32::is_negative);
                Ok((factor, before.or(after).unwrap_or(1)))
            }
        }
    }

    fn exponent(&mut self) -> Result<Option<i32>, Error> {
        let written = self.cursor.exponent()?;
        if written.is_some() || !self.is_lenient() {
            return Ok(written);
        }
        let follows_letter = self.cursor.since(0).ends_with(char::is_alphabetic);
        let mut scout = self.cursor;
        if follows_letter
            && scout.eat(MINUS)
            && let Ok(size @ 1..=9) = scout.take(is_word).parse::<i32>()
            && !scout.sees_digit_after(".,/")
        {
            self.cursor = scout;
            return Ok(Some(-size));
        }
        Ok([("squared", 2), ("cubed", 3)]
            .into_iter()
            .find(|(word, _)| self.cursor.eat_word(&[word]))
            .map(|(_, power)| power))
    }

    fn primary(&mut self, depth: usize) -> Result<Product, Error> {
        let start = self.cursor.at();
        if self.cursor.eat("(") {
            if depth == MAX_NESTING {
                return Err(Error::new(&causes::TOO_DEEP, &[&MAX_NESTING]).at(start..start + 1));
            }
            self.cursor.skip_space();
            let inner = self.product(depth + 1)?;
            self.cursor.skip_space();
            return match self.cursor.eat(")") {
                true => Ok(inner),
                false if self.cursor.is_done() => {
                    Err(Error::new(&causes::UNCLOSED, &[]).at(start..start + 1))
                }
                false => Err(left_over(self.cursor)),
            };
        }
        let place = match (self.words, self.context.is_glued) {
            (0, true) => Place::Glued,
            (0, false) => Place::First,
            _ => Place::Later,
        };
        let cause = match self.cursor.peek() {
            None => &causes::UNFINISHED_UNIT,
            Some(next) if !starts_word(next) => &causes::EXPECTED_UNIT,
            _ => match word::single(&mut self.cursor, self.context.lookup, place) {
                Some(found) => return self.accept(start, &found),
                None => &causes::UNKNOWN_UNIT,
            },
        };
        let (word, span) = self.cursor.culprit();
        Err(Error::new(cause, &[&word]).at(span))
    }

    /// Takes one reading of the word from `start` to the cursor.
    fn accept(&mut self, start: usize, Found { readings, power }: &Found) -> Result<Product, Error> {
        let unit = readings
            .get(self.choice % readings.len)
            .ok_or_else(|| self.error_since(&causes::UNKNOWN_UNIT, start))?;
        self.note_doubts(start, readings, *power);
        (self.choice, self.choices) = (self.choice / readings.len, self.choices.saturating_mul(readings.len));
        (self.words, self.last) = (self.words + 1, Some(unit));
        self.is_folded |= readings.is_folded;
        let word = self.cursor.since(start);
        self.is_short_name =
            readings.is_name && word.len() <= 4 && (word.ends_with('s') || unit.product.atom(1).is_some());
        self.has_power |= *power != 1;
        let mut product = Product::ONE;
        product
            .multiply(&unit.product, *power)
            .map_err(|excess| excess.error().at(start..self.cursor.at()))?;
        if self.is_lenient() && !self.cursor.sees_digit_after(".") {
            self.cursor.eat(".");
        }
        Ok(product)
    }

    fn note_doubts(&mut self, start: usize, readings: &Readings, power: i32) {
        let word = self.cursor.since(start);
        let stem = if power == 1 { word } else { word.trim_end_matches(is_digit) };
        let doubt = match (readings.get(0), readings.get(1)) {
            _ if readings.own == 0 => self.error_since(&causes::UNKNOWN_UNIT, start),
            (Some(first), Some(second)) if readings.own > 1 => ambiguous(&self.cursor, start, first, second),
            // "6ft4" may be six feet four.
            _ if power != 1
                && self.is_lenient()
                && self.context.is_glued
                && self.words == 0
                && self.cursor.is_done() =>
            {
                Error::new(&causes::AMBIGUOUS_DIGIT, &[&stem, &power]).at(start..self.cursor.at())
            }
            (Some(first), Some(shared)) if let Some(point) = first.point() => {
                self.doubt_in_compound.get_or_insert(ambiguous(
                    &self.cursor,
                    start,
                    point.difference.unit(),
                    shared,
                ));
                return;
            }
            _ => return,
        };
        self.doubt.get_or_insert(doubt);
    }
}
