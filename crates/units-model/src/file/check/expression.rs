//! An expression of a file or of a macro, taken apart by the strict grammar.

use alloc::vec::Vec;

use super::{Step, Stop};
use crate::file::problem::{Problem, Result, problem, refuse};
use crate::file::read::Text;
use crate::syntax::cursor::Cursor;
use crate::syntax::grammar::{self, BadNumber, Fault, Mistake, Piece, Pieces, Token};
use crate::syntax::limits::{MAX_NESTING, MAX_TEXT};

/// A product of powers.
pub struct Expression<'t> {
    pub negative: bool,
    pub powers: Vec<Piece<'t>>,
}

/// A word or several, with the zeros of its count.
#[derive(Clone, Copy)]
pub struct Mention<'t> {
    pub text: &'t str,
    pub zeros: u8,
    pub at: usize,
    pub halves: i32,
}

impl<'t> Mention<'t> {
    pub fn of(&Piece { token, at, halves, .. }: &Piece<'t>) -> Option<Self> {
        match token {
            Token::Words(text, zeros) => Some(Self { text, zeros, at, halves }),
            _ => None,
        }
    }
}

fn explain(text: &str, (fault, span): Mistake) -> Problem {
    let at = span.start;
    match (fault, text.get(at..).and_then(|rest| rest.chars().next())) {
        (Fault::NoUnit, Some(next)) => {
            problem!(at, "expected a unit, found `{next}`: write units as in kg*m/s^2")
        }
        (Fault::NoOperator, Some(next)) => problem!(at, "unexpected `{next}`: join the factors with * or /"),
        (Fault::NoUnit | Fault::NoOperator, None) => {
            problem!(at, "a unit is missing: write it as in kg*m/s^2")
        }
        (Fault::TooDeep, _) => problem!(at, "parentheses nest more than {MAX_NESTING} deep: remove some"),
        (Fault::Unclosed, _) => {
            problem!(at, "expected `)`: close the parenthesis, and join factors with * or /")
        }
        (Fault::HugeExponent, _) => problem!(at, "the exponent is too large: use a smaller power"),
        (Fault::BadExponent, _) => problem!(
            at,
            "an exponent is one small whole number, or a half in parentheses: write it as in m^2, s^-1 or Hz^(1/2)"
        ),
    }
}

/// The digits and the power of ten of a number.
pub fn number(written: &str, at: usize) -> Result<(u128, i32)> {
    grammar::decimal(written).map_err(|bad| match bad {
        BadNumber::Malformed => problem!(at, "`{written}` is not a number: write it as in 2.54 or 1e-3"),
        BadNumber::TooLong => problem!(at, "the number has more than 38 significant digits: round it"),
    })
}

impl<'t> Expression<'t> {
    /// An amount, such as a scale.
    pub fn amount(text: &'t str) -> Result<Self> {
        Self::parse(text, true)
    }

    /// A product of units, which holds no number.
    pub fn units(text: &'t str) -> Result<Self> {
        match Self::parse(text, false) {
            Ok(expression) if expression.is_only_words() => Ok(expression),
            Err(problem) if Self::amount(text).is_err() => Err(problem),
            _ => refuse!(
                0,
                "a unit holds no number: leave it out, or define a unit with that `scale` in a units.toml"
            ),
        }
    }

    fn parse(text: &'t str, is_amount: bool) -> Result<Self> {
        if text.len() > MAX_TEXT {
            refuse!(0, "the expression is longer than {MAX_TEXT} bytes: define it in steps");
        }
        let mut reader = Pieces::new(Cursor::new(text), is_amount);
        let mut powers = Vec::new();
        while let Some(power) = reader.next().map_err(|mistake| explain(text, mistake))? {
            if let Token::Number(written) = power.token
                && number(written, power.at)?.0 == 0
                && power.halves <= 0
            {
                refuse!(0, "dividing by zero is not finite: use a number above zero");
            }
            powers.push(power);
        }
        Ok(Self { negative: reader.negative, powers })
    }

    pub fn is_zero(&self) -> bool {
        let is_zero = |written| matches!(grammar::decimal(written), Ok((0, _)));
        self.powers.iter().any(|power| matches!(power.token, Token::Number(written) if is_zero(written)))
    }

    pub fn words(&self) -> Vec<Mention<'t>> {
        let mut words = Vec::new();
        for power in &self.powers {
            if let Some(word) = Mention::of(power) {
                words.push(word);
            }
        }
        words
    }

    /// Whether it holds no number but 1.
    pub fn is_only_words(&self) -> bool {
        let is_allowed = |power: &Piece<'_>| match power.token {
            Token::Number(written) => grammar::is_one(written),
            token => token != Token::Pi,
        };
        !self.negative && self.powers.iter().all(is_allowed)
    }

    /// Whether its units are anything but one word to the first power.
    pub fn is_compound(&self) -> bool {
        let mut count = 0;
        for power in &self.powers {
            count += match Mention::of(power) {
                Some(Mention { halves: 2, zeros: 0, .. }) => 1,
                Some(_) => 2,
                None => 0,
            };
        }
        count != 1
    }
}

/// Points a problem at the line of an expression of the file, and quotes the expression.
pub fn within<T>(text: &Text, work: &mut dyn FnMut(&str) -> Step<T>) -> Step<T> {
    match work(&text.text) {
        Err(Stop::Wrong(problem)) => Err(Stop::Wrong(quoted(text, &problem.message))),
        other => other,
    }
}

fn quoted(Text { text, at }: &Text, message: &str) -> Problem {
    let mut end = text.len().min(60);
    while !text.is_char_boundary(end) {
        end += 1;
    }
    problem!(*at, "in {:?}, {message}", &text[..end])
}
