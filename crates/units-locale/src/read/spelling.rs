//! The forms in which a typed text and CLDR's words are compared.

use unicode_normalization::UnicodeNormalization;

/// A text with one spelling for each digit, space and sign, and with no mark of direction.
/// `numerals` holds sets of ten digits.
pub(super) fn clean(text: &str, numerals: &[char]) -> String {
    let plain = |character: char| match character {
        '\u{061C}' | '\u{200B}' | '\u{200E}' | '\u{200F}' | '\u{2060}' | '\u{FEFF}' | '\u{AD}' => None,
        '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}' => None,
        // The full-width forms of ASCII, which East Asian keyboards type.
        '！'..='～' => char::from_u32(u32::from(character) - 0xFEE0),
        '−' | '‐' | '‑' => Some('-'),
        '’' => Some('\''),
        '٪' => Some('%'),
        '؉' => Some('‰'),
        'µ' => Some('μ'),
        '·' | '∙' => Some('⋅'),
        _ => match numerals.iter().position(|digit| *digit == character) {
            Some(at) => char::from_digit(at as u32 % 10, 10),
            None => Some(character),
        },
    };
    single_spaces(&text.chars().filter_map(plain).collect::<String>())
}

/// A clean text without what people vary in a name: case, accents, and the dots and hyphens of words.
pub(super) fn loose(text: &str) -> String {
    let letters =
        text.nfkd().flat_map(char::to_lowercase).filter(|next| !('\u{300}'..='\u{36F}').contains(next));
    let letters: Vec<_> = letters.collect();
    // The marks of many scripts are no letters to `is_alphabetic`.
    let is_word = |at: usize| letters.get(at).is_some_and(|next| next.is_alphabetic() || !next.is_ascii());
    let plain = letters.iter().enumerate().filter_map(|(at, letter)| match letter {
        '.' if is_word(at.wrapping_sub(1)) => is_word(at + 1).then_some(' '),
        '-' if is_word(at.wrapping_sub(1)) && is_word(at + 1) => Some(' '),
        'ı' => Some('i'),
        'ς' => Some('σ'),
        '′' | '׳' => Some('\''),
        '״' => Some('"'),
        _ => Some(*letter),
    });
    single_spaces(&plain.collect::<String>().replace('ß', "ss").replace("''", "\""))
}

pub(super) fn single_spaces(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}
