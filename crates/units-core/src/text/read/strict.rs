//! A unit in the strict grammar, which is that of `units-model`.

use units_model::syntax::chars::is_operator;
use units_model::syntax::cursor::Cursor;
use units_model::syntax::grammar::{self, Fault, Piece, Pieces, Token};
use units_model::table::Role;

use super::lenient::counted;
use super::{faults, open, suggest};
use crate::unit::{Tally, excess_error};
use crate::{AnyUnit, Catalog, Error};

/// Why a unit was not read. It is cheap, since a lenient reading often follows.
pub(super) enum Refusal {
    Unknown(core::ops::Range<usize>),
    Other(Error),
}

impl Refusal {
    pub(super) fn error(self, catalog: &Catalog, cursor: &Cursor<'_>) -> Error {
        match self {
            Self::Unknown(span) => suggest::unknown(catalog, cursor.part(span.clone())).at(span),
            Self::Other(error) => error,
        }
    }
}

/// Reads a text that is all one unit, and no level.
pub(crate) fn whole_text(catalog: &Catalog, text: &str) -> Result<AnyUnit, Error> {
    let cursor = open(text, &super::UNIT_EXAMPLE)?;
    let unit = read(catalog, cursor).map_err(|refusal| refusal.error(catalog, &cursor))?;
    faults::refuse_level(unit, cursor)
}

/// The level whose symbol is all of `text`, though that looks like a product: `dBm/Hz`.
pub(super) fn level_label(catalog: &Catalog, text: &str) -> Option<AnyUnit> {
    let found = text.contains(is_operator).then(|| catalog.scope().find(text))??;
    found.def.plays(Role::Level).then(|| AnyUnit::named(found.def))
}

/// Reads a unit or a level, from the cursor to the end.
pub(super) fn read(catalog: &Catalog, cursor: Cursor<'_>) -> Result<AnyUnit, Refusal> {
    let (scope, mut pieces) = (catalog.scope(), Pieces::new(cursor, false));
    let mut tally = Tally::ONE;
    let (mut words, mut contested, mut lone) = (0, None, None);
    let mistake = |mistake| Refusal::Other(faults::grammar(&cursor, mistake));
    while let Some(Piece { token, at, halves, is_spaced }) = pieces.next().map_err(mistake)? {
        let (text, zeros) = match token {
            // After a number, `1 m` would read as more of that number.
            _ if is_spaced => return Err(mistake((Fault::NoOperator, at..cursor.rest_span().end))),
            Token::Words(text, zeros) => (text, zeros),
            Token::Number(written) if grammar::is_one(written) => continue,
            Token::Number(written) => return Err(mistake((Fault::NoUnit, at..at + written.len()))),
            Token::Pi => return Err(mistake((Fault::NoUnit, at..at + 2))),
        };
        let span = at..at + text.len();
        let found = scope.find(text).ok_or(Refusal::Unknown(span.clone()))?;
        let (unit, halves) = ((found.def, found.prefix), halves * i32::from(found.power));
        if let Some(rival) = found.rival {
            return Err(Refusal::Other(
                faults::ambiguous(text, &AnyUnit::written(unit), &AnyUnit::written(rival)).at(span),
            ));
        }
        lone = (words == 0 && halves == 2 && zeros == 0).then_some(unit);
        words += 1;
        if lone.is_some() && pieces.is_done() {
            break;
        }
        contested = contested.or(scope.contester(text, &found).map(|rival| (span.clone(), found.def, rival)));
        match counted(unit, zeros, found.power, text) {
            Ok(factor) => tally.add(&factor, halves),
            Err(error) => return level_label(catalog, cursor.rest()).ok_or(Refusal::Other(error.at(span))),
        }
    }
    match (lone, contested) {
        (Some(unit), _) => Ok(AnyUnit::written(unit)),
        (None, Some((span, point, rival))) => {
            let [difference, rival] = [point.parent(), rival].map(AnyUnit::named);
            Err(Refusal::Other(faults::ambiguous(cursor.part(span.clone()), &difference, &rival).at(span)))
        }
        (None, None) => match tally.finish() {
            Ok(product) => Ok(AnyUnit::from_product(product)),
            Err(excess) => Err(Refusal::Other(excess_error(excess).at(cursor.rest_span()))),
        },
    }
}
