//! The expressions of units.toml, `quantity!` and `unit!`. Without its numbers, this is the unit
//! grammar that the core reads at run time.
//!
//! ```text
//! expression = ["-" | "+"] product
//! product    = ["/"] power { ("*" | "·" | "/") power }     after numbers, a space multiplies too
//! power      = (number | "pi" | word | "(" product ")") ["^" whole | superscripts]
//! ```

use crate::problem::{Result, problem, refuse};

const MAX_TEXT: usize = 1024;
const MAX_NESTING: usize = 16;
/// Above the exponent of any unit, to leave room for numbers such as `2^80`.
const MAX_POWER: i32 = 1000;
const TIMES: &str = "*·⋅∙×";
const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";

#[derive(Clone, PartialEq)]
pub enum Leaf {
    /// Digits and a power of ten.
    Number(u128, i32),
    Pi,
    /// A word or several, and the offset in the expression.
    Word(String, usize),
}

/// A product of powers.
pub struct Expression {
    pub negative: bool,
    pub factors: Vec<(Leaf, i32)>,
}

impl Expression {
    pub fn is_zero(&self) -> bool {
        self.factors.iter().any(|(leaf, _)| matches!(leaf, Leaf::Number(0, _)))
    }

    pub fn words(&self) -> impl Iterator<Item = (&str, usize, i32)> {
        self.factors.iter().filter_map(|(leaf, power)| match leaf {
            Leaf::Word(word, at) => Some((word.as_str(), *at, *power)),
            _ => None,
        })
    }

    /// Whether it holds no number but 1.
    pub fn is_only_words(&self) -> bool {
        !self.negative
            && self.factors.iter().all(|(leaf, _)| matches!(leaf, Leaf::Word(..) | Leaf::Number(1, 0)))
    }

    /// Whether its units are anything but one word to the first power.
    pub fn is_compound(&self) -> bool {
        self.words().count() != 1 || self.words().any(|(.., power)| power != 1)
    }
}

pub fn is_operator(character: char) -> bool {
    "/^()".contains(character) || TIMES.contains(character) || SUPERSCRIPTS.contains(character)
}

/// The same characters as the core's `parse::cursor::is_word`, and the colons of a path.
pub fn is_word(character: char) -> bool {
    !(is_operator(character)
        || character.is_whitespace()
        || character.is_control()
        || ",.;+-−–⁄\u{200B}\u{2060}\u{2064}\u{FEFF}".contains(character)
        || matches!(character, '¼'..='¾' | '⅐'..='⅞'))
}

pub fn parse(text: &str) -> Result<Expression> {
    if text.len() > MAX_TEXT {
        refuse!(0, "the expression is longer than {MAX_TEXT} bytes: define it in steps");
    }
    let mut parser = Parser { text, rest: text };
    let negative = !parser.eat("+") && parser.eat("-−");
    let factors = parser.product(0)?;
    if let Some(next) = parser.peek() {
        refuse!(parser.at(), "unexpected `{next}`: join the factors with * or /");
    }
    if factors.iter().any(|(leaf, power)| matches!(leaf, Leaf::Number(0, _)) && *power <= 0) {
        refuse!(0, "dividing by zero is not finite: use a number above zero");
    }
    Ok(Expression { negative, factors })
}

struct Parser<'a> {
    text: &'a str,
    rest: &'a str,
}

impl<'a> Parser<'a> {
    fn at(&self) -> usize {
        self.text.len() - self.rest.len()
    }

    /// The next character after any white space.
    fn peek(&mut self) -> Option<char> {
        self.rest = self.rest.trim_start();
        self.rest.chars().next()
    }

    fn eat(&mut self, any_of: &str) -> bool {
        let found = self.peek().filter(|next| any_of.contains(*next));
        self.rest = &self.rest[found.map_or(0, char::len_utf8)..];
        found.is_some()
    }

    fn take(&mut self, wanted: fn(char) -> bool) -> &'a str {
        let (taken, rest) =
            self.rest.split_at(self.rest.find(|next| !wanted(next)).unwrap_or(self.rest.len()));
        self.rest = rest;
        taken
    }

    fn product(&mut self, depth: usize) -> Result<Vec<(Leaf, i32)>> {
        let mut factors = Vec::new();
        let mut sign = if self.eat("/") { -1 } else { 1 };
        loop {
            let (inner, at) = (self.primary(depth)?, self.at());
            let outer = sign * self.exponent()?;
            for (leaf, power) in inner {
                if (power * outer).abs() > MAX_POWER {
                    refuse!(at, "the exponent is too large: use a smaller power");
                }
                factors.push((leaf, power * outer));
            }
            let only_numbers = !factors.iter().any(|(leaf, _)| matches!(leaf, Leaf::Word(..)));
            sign = match self.peek() {
                _ if self.eat(TIMES) => 1,
                _ if self.eat("/") => -1,
                Some(next) if only_numbers && (next == '(' || starts_word(next)) => 1,
                _ => return Ok(factors),
            };
        }
    }

    fn primary(&mut self, depth: usize) -> Result<Vec<(Leaf, i32)>> {
        let (next, at) = (self.peek(), self.at());
        let leaf = match next {
            Some('(') if depth == MAX_NESTING => {
                refuse!(at, "parentheses nest more than {MAX_NESTING} deep: remove some")
            }
            Some('(') => {
                self.eat("(");
                let inner = self.product(depth + 1)?;
                return match self.eat(")") {
                    true => Ok(inner),
                    false => Err(problem!(
                        self.at(),
                        "expected `)`: close the parenthesis, and join factors with * or /"
                    )),
                };
            }
            Some('0'..='9' | '.') => self.number()?,
            Some(next) if is_word(next) => self.words(),
            Some(next) => refuse!(at, "expected a unit, found `{next}`: write units as in kg*m/s^2"),
            None => refuse!(at, "a unit is missing: write it as in kg*m/s^2"),
        };
        Ok(vec![(leaf, 1)])
    }

    fn words(&mut self) -> Leaf {
        let at = self.at();
        let mut words = self.take(is_word).to_owned();
        if words == "pi" || words == "π" {
            return Leaf::Pi;
        }
        while self.peek().is_some_and(starts_word) {
            words = words + " " + self.take(is_word);
        }
        Leaf::Word(words, at)
    }

    fn number(&mut self) -> Result<Leaf> {
        let at = self.at();
        let written = self.take(|next| next.is_ascii_digit() || next == '.' || next == '_').replace('_', "");
        let (whole, places) = written.split_once('.').unwrap_or((&written, ""));
        let digits = format!("{whole}{places}");
        if digits.is_empty() || places.contains('.') {
            refuse!(at, "`{written}` is not a number: write it as in 2.54 or 1e-3");
        }
        let kept = digits.trim_end_matches('0');
        let mut exponent = (digits.len() - kept.len()) as i32 - places.len() as i32;
        if let Some(after) = self.rest.strip_prefix(['e', 'E'])
            && let unsigned = after.strip_prefix(['+', '-']).unwrap_or(after)
            && unsigned.starts_with(|next: char| next.is_ascii_digit())
        {
            self.rest = unsigned;
            let size = i32::from(self.take(|next| next.is_ascii_digit()).parse().unwrap_or(i16::MAX));
            exponent += if after.starts_with('-') { -size } else { size };
        }
        match format!("0{kept}").parse() {
            Ok(0) => Ok(Leaf::Number(0, 0)),
            Ok(digits) => Ok(Leaf::Number(digits, exponent)),
            Err(_) => refuse!(at, "the number has more than 38 significant digits: round it"),
        }
    }

    fn exponent(&mut self) -> Result<i32> {
        let at = self.at();
        let mut written = String::new();
        for raised in self.take(|next| SUPERSCRIPTS.contains(next)).chars() {
            written.extend(
                SUPERSCRIPTS
                    .chars()
                    .zip("0123456789+-".chars())
                    .find(|pair| pair.0 == raised)
                    .map(|pair| pair.1),
            );
        }
        if written.is_empty() {
            if !self.eat("^") {
                return Ok(1);
            }
            let opened = self.eat("(");
            if !self.eat("+") && self.eat("-−") {
                written.push('-');
            }
            self.peek();
            written += self.take(|next| next.is_ascii_digit() || next == '.');
            if opened && !self.eat(")") {
                written.clear();
            }
        }
        match written.parse::<i16>() {
            Ok(exponent) => Ok(exponent.into()),
            Err(_) => refuse!(at, "an exponent is one small whole number: write it as in m^2 or s^-1"),
        }
    }
}

fn starts_word(character: char) -> bool {
    is_word(character) && !character.is_ascii_digit()
}
