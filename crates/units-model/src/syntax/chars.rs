//! The classes of characters.

pub const SUPERSCRIPTS: [&str; 10] = ["⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"];

/// White space, and the invisible characters that come with pasted text.
#[inline]
pub fn is_space(character: char) -> bool {
    match character {
        ' ' | '\t'..='\r' => true,
        '\0'..='\x7F' => false,
        _ => {
            character.is_whitespace()
                || matches!(character, '\u{200B}' | '\u{2060}' | '\u{2064}' | '\u{FEFF}')
        }
    }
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

fn is_rare_word(character: char) -> bool {
    let is_mark = is_operator(character) || is_minus(character) || is_vulgar(character) || character == '⁄';
    !(is_mark || is_space(character) || character.is_control())
}

#[inline]
pub fn starts_word(character: char) -> bool {
    is_word(character) && !is_digit(character)
}

/// What stands between the words of a name: `fl. oz.`, `light-year`, `mpg (UK)`.
pub fn is_name_gap(character: char) -> bool {
    matches!(character, '-' | '.' | '(' | ')') || is_space(character)
}
