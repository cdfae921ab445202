//! A unit in the strict grammar, which is that of `units-model`.

use units_model::number::ratio::Ratio;
use units_model::syntax::chars::{is_operator, piece};
use units_model::syntax::cursor::Cursor;
use units_model::syntax::grammar::{self, Fault, Piece, Pieces, Token};
use units_model::table::{Prefix, Role, Shape};
use units_model::unit::{Compound, Def, RawUnit, Tally, Term};

use super::faults::{Flaw, Units, What};
use crate::error::causes::{self, Cause};
use crate::lexicon::Lexicon;

/// The level whose symbol is all of `text`, though that looks like a product: `dBm/Hz`.
pub(super) fn level_label(lexicon: &Lexicon, text: &str) -> Option<Def> {
    let found = text.contains(is_operator).then(|| lexicon.scope().find(text))??;
    found.def.plays(Role::Level).then_some(found.def)
}

/// Multiplies by a unit, under a count with so many zeros if it has one. `power` is that of the word's last digit.
pub(super) fn add_factor(
    tally: &mut Tally,
    (def, prefix): (Def, u8),
    (zeros, power): (u8, u8),
    halves: i32,
) -> Result<(), &'static Cause> {
    match (zeros, prefix, def.shape()) {
        _ if def.plays(Role::Level) => return Err(&causes::LEVEL_AS_FACTOR),
        (0, 0, Shape::Atom) => tally.add_term(Term { def, prefix, halves: 2 }, halves),
        (0, ..) => tally.add(&Compound::named(def, prefix), halves),
        _ if takes_count((def, prefix), power) => {
            tally.add_term(Term { def, prefix: Prefix::count(zeros), halves: 2 }, halves);
        }
        _ => return Err(&causes::BAD_COUNT),
    }
    Ok(())
}

/// Whether a power of ten can go on a word as a prefix would, as in `l/100km`.
pub(super) fn takes_count((def, prefix): (Def, u8), power: u8) -> bool {
    prefix == 0 && power == 1 && def.plays(Role::Plain) && def.is_listed()
}

/// Puts the product of a tally into `unit`.
#[inline(never)]
pub(super) fn finish(tally: &Tally, unit: &mut RawUnit) -> Result<(), What> {
    tally.finish().map(|product| *unit = RawUnit::from_product(product)).map_err(What::Excess)
}

/// Puts the unit of one word into `unit`.
#[inline(never)]
pub(super) fn put(unit: &mut RawUnit, word: (Def, u8)) {
    *unit = RawUnit::written(word);
}

/// Reads a unit or a level, from the cursor to the end.
pub(super) fn read(lexicon: &Lexicon, cursor: Cursor<'_>, units: &mut Units) -> Result<(), Flaw> {
    let (scope, mut pieces, mut tally) = (lexicon.scope(), Pieces::new(cursor, false), Tally::ONE);
    let (mut words, mut contested, mut lone) = (0, None, None);
    // A number stands anywhere in a unit that is one group, as in `(1000/ul)`, or else as in `mg/(24 h)`.
    let mut inside = cursor;
    let is_group = inside.eat('(') && inside.after_group().is_some_and(|end| end.is_done());
    let mut follows_number = false;
    while let Some(Piece { token, at, halves, is_spaced }) = pieces.next()? {
        let (text, zeros) = match token {
            // After a number, `1 m` would read as more of that number.
            _ if is_spaced && !core::mem::take(&mut follows_number) => {
                return Err((Fault::NoOperator, at..cursor.rest_span().end).into());
            }
            Token::Words(text, zeros) => (text, zeros),
            Token::Number(written) if grammar::is_one(written) => continue,
            Token::Number(written) if may_be_power(cursor.rest(), at - cursor.at(), written) => {
                return Err((Fault::NoUnit, at..at + written.len()).into());
            }
            Token::Number(written)
                if (is_group || pieces.is_before_word())
                    && grammar::decimal(written).is_ok_and(|(digits, _)| digits != 0) =>
            {
                let (digits, tens) = grammar::decimal(written).unwrap_or((1, 0));
                tally.add_number(Ratio::decimal(digits, tens), halves);
                // In `(1/2 cup)` the cup could be above the line or below it.
                let is_divisor = piece(cursor.rest(), ..at - cursor.at()).trim_ascii_end().ends_with('/');
                (words, lone, follows_number) = (words + 1, None, pieces.is_before_word() && !is_divisor);
                continue;
            }
            Token::Number(written) => return Err((Fault::NoUnit, at..at + written.len()).into()),
            Token::Pi => return Err((Fault::NoUnit, at..at + 2).into()),
        };
        let span = at..at + text.len();
        let found = scope.find(text).ok_or(What::UnknownWord.at(span.clone()))?;
        let (unit, halves) = ((found.def, found.prefix), halves * i32::from(found.power));
        if let Some(rival) = found.rival {
            return Err(rivals(units, [unit, rival]).at(span));
        }
        lone = (words == 0 && halves == 2 && zeros == 0).then_some(unit);
        words += 1;
        if lone.is_some() && pieces.is_done() {
            break;
        }
        contested = contested.or(scope.contester(text, &found).map(|rival| (span.clone(), found.def, rival)));
        if let Err(cause) = add_factor(&mut tally, unit, (zeros, found.power), halves) {
            lone = Some((level_label(lexicon, cursor.rest()).ok_or(Flaw::plain(cause, span))?, 0));
            break;
        }
    }
    match (lone, contested) {
        (Some(word), _) => put(&mut units[0], word),
        (None, Some((span, point, rival))) => {
            return Err(rivals(units, [(point.parent(), 0), (rival, 0)]).at(span));
        }
        (None, None) => finish(&tally, &mut units[0]).map_err(|what| what.at(cursor.rest_span()))?,
    }
    Ok(())
}

/// Whether people write the number at a place of `text` as part of a power: `10*3`, `Hz^1/2`.
fn may_be_power(text: &str, at: usize, written: &str) -> bool {
    match (written, text.as_bytes().split_at_checked(at)) {
        ("10", Some((_, [_, _, b'*', b'0'..=b'9', ..]))) => true,
        ("2", Some(([before @ .., b'0'..=b'9', b'/'], _))) => before.contains(&b'^'),
        _ => false,
    }
}

/// Notes the two units that a word could be.
pub(super) fn rivals(units: &mut Units, words: [(Def, u8); 2]) -> What {
    units.iter_mut().zip(words).for_each(|(unit, word)| put(unit, word));
    What::Rivals
}
