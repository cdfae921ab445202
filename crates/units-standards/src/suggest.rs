//! The code that an unknown word may have meant. It is looked for only when an error is printed.

use units_core::Catalog;

use crate::Standard;
use crate::write::{self, Code};

/// A shorter word is one edit from too many others.
const MIN_MISSPELT: usize = 4;

pub(crate) fn nearest(standard: Standard, word: &str) -> Option<Code> {
    let words = || standard.vocabulary().words();
    let copy = |known: &str| Code::of(format_args!("{known}"));
    // UCUM's brackets are often left out, after a prefix too: degF, mIU.
    let bracketed = || {
        let cuts = [0, 1].into_iter().filter_map(|at| word.split_at_checked(at));
        let mut codes = cuts.filter_map(|(prefix, atom)| Code::of(format_args!("{prefix}[{atom}]")));
        codes.find(|code| word.len() > 1 && standard.check(code.as_str()).is_ok())
    };
    // People write the symbols that they know, and the core reads those: mcg, mmHg, lb.
    let translated = || write::code(standard, &Catalog::BUILT_IN.parse_unit(word).ok()?);
    let recased = || copy(words().find(|known| known.eq_ignore_ascii_case(word.trim()))?);
    let misspelt = || copy(words().find(|known| word.len() >= MIN_MISSPELT && is_one_edit(word, known))?);
    // A code of UN/CEFACT is in capitals and means nothing as a symbol.
    let capitals = || recased().filter(|code| !code.as_str().contains(char::is_lowercase) && word.len() > 2);
    capitals().or_else(translated).or_else(bracketed).or_else(recased).or_else(misspelt)
}

/// Whether one character is added, dropped or changed, or two are swapped.
fn is_one_edit(word: &str, known: &str) -> bool {
    let shared = word.bytes().zip(known.bytes()).take_while(|(a, b)| a == b).count();
    match (&word.as_bytes()[shared..], &known.as_bytes()[shared..]) {
        ([a, b, rest @ ..], [c, d, others @ ..]) if (a, b, rest) == (d, c, others) => true,
        (a @ [_, rest @ ..], b @ [_, others @ ..]) => rest == others || rest == b || a == others,
        (a, b) => a.len() + b.len() == 1,
    }
}
