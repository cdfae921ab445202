//! What stands between and beside the words of a unit. To the strict grammar it adds:
//!
//! ```text
//! joint    = "per" | " " | "-" | "."                      besides "*" and "/"
//! before   = "square" | "sq" | "cubic" | "cu" | "reciprocal" | "inverse" | "√" | "sqrt"
//! exponent = "**" … | "^0.5" | "^1/2" | "-1" | "squared" | "cubed"
//! factor   = a power of ten, at the start                 as in 1e-3 kg
//! ```

use units_model::buffer::Buffer;
use units_model::syntax::chars::{is_minus, starts_word};
use units_model::syntax::cursor::{Cursor, Raise};
use units_model::syntax::grammar;
use units_model::syntax::limits::MAX_NAME;

use crate::error::causes;
use crate::lexicon::Lexicon;
use crate::read::faults::Flaw;
use crate::read::outline::eat_word;

const HALF: Raise = Raise { top: 1, bottom: 2 };

/// How a word is joined to the one before.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Joint {
    /// It is the first of its group, or follows `*`.
    Times,
    Slash,
    Per,
    Dash,
    /// By a space or a point, or by nothing.
    Space,
}

/// Takes a word such as "square" if a unit follows. Alone, it may be a user's unit.
fn eat_keyword(cursor: &mut Cursor<'_>, words: &[&str]) -> bool {
    let mut scout = *cursor;
    if !eat_word(&mut scout, words) {
        return false;
    }
    scout.eat_any(".-");
    scout.skip_space();
    let counts = words == ["per"] && grammar::count(&mut { scout }) > 0;
    let found = (counts || scout.sees(|next| starts_word(next) || next == '('))
        && !eat_word(&mut { scout }, &["per"]);
    if found {
        *cursor = scout;
    }
    found
}

pub(super) fn eat_line(cursor: &mut Cursor<'_>) -> Option<Joint> {
    let mut scout = *cursor;
    scout.skip_space();
    let joint = if scout.eat('/') {
        Joint::Slash
    } else {
        eat_keyword(&mut scout, &["per"]).then_some(Joint::Per)?
    };
    *cursor = scout;
    Some(joint)
}

/// The power that a word or a sign before a unit gives it.
pub(super) fn eat_power_before(cursor: &mut Cursor<'_>) -> Option<Raise> {
    let powers: [(&[&str], _); 4] = [
        (&["square", "sq"], Raise::whole(2)),
        (&["cubic", "cu"], Raise::whole(3)),
        (&["reciprocal", "inverse"], Raise::whole(-1)),
        (&["sqrt", "root"], HALF),
    ];
    match cursor.eat('√') {
        true => Some(HALF),
        false => powers.into_iter().find(|(words, _)| eat_keyword(cursor, words)).map(|(_, power)| power),
    }
}

/// Takes `-2` as in `m-2`, unless the digit goes on as a number or a word.
pub(super) fn eat_bare_minus(cursor: &mut Cursor<'_>) -> Option<Raise> {
    let mut scout = *cursor;
    let follows_letter = cursor.since(0).ends_with(|last: char| last.is_alphabetic() || last == ')');
    let size = (follows_letter && scout.eat_if(is_minus)).then(|| scout.take_word())?;
    let &[digit @ b'1'..=b'9'] = size.as_bytes() else { return None };
    (!scout.sees_digit_after(".,/")).then(|| *cursor = scout)?;
    Some(Raise::whole(-i32::from(digit - b'0')))
}

/// Takes an exponent in any form but a bare minus.
pub(super) fn eat_exponent(cursor: &mut Cursor<'_>) -> Result<Option<Raise>, Flaw> {
    let (start, mut scout) = (cursor.at(), *cursor);
    scout.skip_space();
    let has_sign = scout.eat('^') || (scout.eat('*') && scout.eat('*'));
    let exponent = match has_sign {
        true => eat_half(&mut scout).or_else(|| scout.exponent_value()).map(Some),
        false => {
            scout = *cursor;
            let word = |(word, power)| eat_word(&mut scout, &[word]).then_some(Raise::whole(power));
            let word = [("squared", 2), ("cubed", 3)].into_iter().find_map(word);
            word.map(Some).or_else(|| scout.exponent().ok())
        }
    };
    *cursor = scout;
    exponent.ok_or_else(|| Flaw::plain(&causes::BAD_EXPONENT, start..cursor.at()))
}

/// Takes `0.5`, `(-1.5)` or `1/2`.
fn eat_half(cursor: &mut Cursor<'_>) -> Option<Raise> {
    let mut scout = *cursor;
    scout.skip_space();
    let (is_opened, negative) = (scout.eat('('), scout.sign());
    let whole =
        scout.take_digits().bytes().fold(0, |total, digit| (total * 10 + i32::from(digit - b'0')).min(9999));
    let top = match (scout.advance(1), scout.take_digits()) {
        (".", "5") => 2 * whole + 1,
        (".", "0") => 2 * whole,
        ("/", "2") => whole,
        _ => return None,
    };
    (!is_opened || scout.eat(')')).then(|| *cursor = scout)?;
    Some(Raise { top: if negative { -top } else { top }, bottom: 2 })
}

/// Whether an exponent in any form comes next.
pub(super) fn sees_exponent(mut cursor: Cursor<'_>) -> bool {
    !matches!(eat_exponent(&mut cursor), Ok(None)) || eat_bare_minus(&mut cursor).is_some()
}

/// Puts spaces between names that a program has joined, as in `kilometer_per_second` or `square-rod`.
/// It leaves any other text alone, since a symbol may have a subscript: `N_A` is no product.
#[inline(never)]
pub(super) fn part_names(lexicon: &Lexicon, text: &str, spaced: &mut Buffer<MAX_NAME>) -> bool {
    let words = || text.split(['_', '-']);
    text.bytes().any(|next| next == b'_' || next == b'-')
        && words().all(|word| !word.is_empty() && word.bytes().all(|next| next.is_ascii_alphanumeric()))
        && words().any(|word| matches!(word, "per" | "square" | "cubic" | "squared" | "cubed"))
        && lexicon.scope().find(text).is_none()
        && words().all(|word| (spaced.len() == 0 || spaced.push(" ")) && spaced.push(word))
}
