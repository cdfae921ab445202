//! The classes of characters.

use core::slice::SliceIndex;

pub const SUPERSCRIPTS: [&str; 10] = ["⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"];

/// White space, and the invisible characters that come with pasted text.
#[inline]
pub fn is_space(character: char) -> bool {
    match character {
        ' ' | '\t'..='\r' => true,
        '\0'..='\x7F' => false,
        '\u{85}' | '\u{A0}' | '\u{1680}' | '\u{2000}'..='\u{200B}' | '\u{2028}' | '\u{2029}' => true,
        '\u{202F}' | '\u{205F}' | '\u{2060}' | '\u{2064}' | '\u{3000}' | '\u{FEFF}' => true,
        _ => false,
    }
}

/// A letter of any script. These ranges hold a few signs too, and spare firmware the tables of Unicode.
#[inline]
pub fn is_letter(character: char) -> bool {
    if character.is_ascii() { character.is_ascii_alphabetic() } else { is_rare_letter(character) }
}

#[inline(never)]
fn is_rare_letter(character: char) -> bool {
    match character {
        '×' | '÷' | '˚' | '\u{FEFF}' => false,
        'ª' | 'µ' | 'º' | 'À'..='\u{1FFF}' | 'ⁱ' | 'ⁿ' | 'ₐ'..='ₜ' | 'ℂ' | 'ℇ' => true,
        _ => matches!(character, 'ℊ'..='⅏' | 'Ⅰ'..='ↈ' | 'Ⓐ'..='ⓩ' | 'Ⰰ'..='ⸯ' | '々'..),
    }
}

/// Whether a text has no small letter of the Latin, Greek or Cyrillic alphabet.
pub fn is_capitals(text: &str) -> bool {
    !text.contains(|next| matches!(next, 'a'..='z' | 'µ' | 'ß'..='ÿ' | 'α'..='ω' | 'а'..='џ' | 'ℓ'))
}

#[inline]
pub fn is_digit(character: char) -> bool {
    character.is_ascii_digit()
}

#[inline]
pub fn is_times(character: char) -> bool {
    matches!(character, '*' | '·' | '⋅' | '∙' | '×')
}

#[inline]
pub fn is_minus(character: char) -> bool {
    matches!(character, '-' | '−' | '–')
}

/// A fraction in one character, such as `½`.
#[inline]
pub fn is_vulgar(character: char) -> bool {
    matches!(character, '¼'..='¾' | '⅐'..='⅞')
}

#[inline]
pub fn raised_digit(character: char) -> Option<u32> {
    match character {
        '¹' => Some(1),
        '²' | '³' => Some(character as u32 - '°' as u32),
        '⁰' | '⁴'..='⁹' => Some(character as u32 - '⁰' as u32),
        _ => None,
    }
}

#[inline]
pub fn is_raised(character: char) -> bool {
    matches!(character, '⁺' | '⁻') || raised_digit(character).is_some()
}

/// Whether a character makes a symbol an expression, as in `km/h`.
#[inline]
pub fn is_operator(character: char) -> bool {
    matches!(character, '/' | '^' | '(' | ')') || is_times(character) || is_raised(character)
}

/// Whether a character can be part of a word.
#[inline]
pub fn is_word(character: char) -> bool {
    match character {
        '\0'..=' ' | '('..='/' | ';' | '^' | '\x7F' => false,
        '!'..='~' => true,
        _ => is_rare_word(character),
    }
}

#[inline(never)]
fn is_rare_word(character: char) -> bool {
    let is_mark = is_operator(character) || is_minus(character) || is_vulgar(character) || character == '⁄';
    !(is_mark || is_space(character) || character <= '\u{9F}')
}

#[inline]
pub fn starts_word(character: char) -> bool {
    is_word(character) && !is_digit(character)
}

/// What stands between the words of a name: `fl. oz.`, `light-year`, `mpg (UK)`.
pub fn is_name_gap(character: char) -> bool {
    matches!(character, '-' | '.' | '(' | ')') || is_space(character)
}

/// `&text[range]`, whose message for a wrong range would link 5 kB of Unicode tables.
#[inline]
#[track_caller]
pub fn piece(text: &str, range: impl SliceIndex<str, Output = str>) -> &str {
    text.get(range).expect("a piece starts and ends between characters")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_ranges_hold_all_that_unicode_does() {
        for character in '\0'..=char::MAX {
            assert!(is_letter(character) || !character.is_alphabetic(), "{character:?}");
            assert!(is_space(character) || !character.is_whitespace(), "{character:?}");
            assert!(!(is_word(character) && character.is_control()), "{character:?}");
        }
        assert!(!"°%‰′″℃℉€±×½²\u{3000}".contains(is_letter));
    }
}
