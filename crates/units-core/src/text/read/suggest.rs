//! Better errors, worked out only once reading has failed.

use super::lookup::prefix_cuts;
use crate::catalog::def::Prefix;
use crate::catalog::words::{Usage, Word};
use crate::error::causes;
use crate::{Catalog, Error};

/// Longer words get no suggestion.
const MAX_WORD: usize = 31;

/// If `error` is an unknown word in `text`, says what may have been meant.
#[cold]
pub(super) fn word(catalog: &Catalog, text: &str, error: Error) -> Error {
    let Some(word) = text.get(error.span()).filter(|_| error.is(&causes::UNKNOWN_UNIT)) else { return error };
    let spellings = catalog.tables().flat_map(|table| table.all_words());
    // A short word is near to too many others, and another first letter is often another prefix.
    let edits = |known: &Word| {
        let first = word
            .bytes()
            .next()
            .map(|first| if known.usage == Usage::Name { first.to_ascii_lowercase() } else { first });
        let allowed = word.len().max(known.text.len()) / 5;
        (first == known.text.first().copied())
            .then(|| distance(word.as_bytes(), known.text))
            .filter(|edits| *edits <= allowed)
    };
    let nearest = spellings
        .filter_map(|known| Some((edits(&known)?, known)))
        .min_by_key(|(edits, known)| (*edits, known.usage != Usage::Name));
    let mut refusals = prefix_cuts(word, false)
        .filter(|(_, rest)| catalog.tables().any(|table| table.symbol(rest.as_bytes()).is_some()));
    let better = match (nearest, refusals.next()) {
        (Some((_, known)), _) => Error::new(&causes::MISSPELT_UNIT, &[&word, &known.def.label]),
        (_, Some((prefix, rest))) => {
            Error::new(&causes::PREFIX_REFUSED, &[&rest, &Prefix::get(prefix).symbol])
        }
        _ => return error,
    };
    better.at(error.span())
}

/// The edits from one word to another, ignoring ASCII case. Swapping two neighbors is one edit.
fn distance(word: &[u8], known: &[u8]) -> usize {
    if known.len() > MAX_WORD || word.len().abs_diff(known.len()) > 2 {
        return usize::MAX;
    }
    let same = |row: usize, column: usize| word[row - 1].eq_ignore_ascii_case(&known[column - 1]);
    let mut above: [usize; MAX_WORD + 1] = core::array::from_fn(|column| column);
    let mut earlier = above;
    for row in 1..=word.len() {
        let mut current = [row; MAX_WORD + 1];
        for column in 1..=known.len() {
            let replaced = above[column - 1] + usize::from(!same(row, column));
            current[column] = replaced.min(above[column] + 1).min(current[column - 1] + 1);
            if row > 1 && column > 1 && same(row, column - 1) && same(row - 1, column) {
                current[column] = current[column].min(earlier[column - 2] + 1);
            }
        }
        (earlier, above) = (above, current);
    }
    above[known.len()]
}
