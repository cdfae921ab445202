//! Spellings: Rust names, plurals, and the rules for symbols.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use crate::file::problem::{Result, refuse};
use crate::file::read::Text;
use crate::syntax::chars::{is_name_gap, is_operator, is_word};
use crate::syntax::limits::{MAX_NAME, MAX_SYMBOL, MAX_WORDS};
use crate::table::Def;

#[rustfmt::skip]
const KEYWORDS: &[&str] = &[
    "_", "Self", "abstract", "as", "async", "await", "become", "box", "break", "const", "continue", "crate",
    "do", "dyn", "else", "enum", "extern", "false", "final", "fn", "for", "gen", "if", "impl", "in", "let",
    "loop", "macro", "match", "mod", "move", "mut", "override", "priv", "pub", "ref", "return", "self",
    "static", "struct", "super", "trait", "true", "try", "type", "typeof", "unsafe", "unsized", "use",
    "virtual", "where", "while", "yield",
];

/// FNV-1a with a final mix. It is the same on every machine, as keys in types must be.
pub fn hash(seed: u64, text: &str) -> u64 {
    let mut hash = seed ^ 0xCBF2_9CE4_8422_2325;
    for byte in text.bytes() {
        hash = (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01B3);
    }
    hash = (hash ^ hash >> 32).wrapping_mul(0x9E37_79B9_7F4A_7C15);
    hash ^ hash >> 29
}

pub fn is_identifier(text: &str) -> bool {
    for (at, next) in text.char_indices() {
        let fits =
            if at == 0 { unicode_ident::is_xid_start(next) } else { unicode_ident::is_xid_continue(next) };
        if !fits && next != '_' {
            return false;
        }
    }
    !text.is_empty() && !KEYWORDS.contains(&text)
}

/// `square_meter` gives `SquareMeter`.
pub fn type_name(key: &Text) -> Result<String> {
    let (mut name, mut starts_word) = (String::with_capacity(key.text.len()), true);
    for character in key.text.chars() {
        let is_gap = matches!(character, '_' | '-' | ' ');
        if starts_word && !is_gap {
            name += &character.encode_utf8(&mut [0; 4]).to_uppercase();
        } else if !is_gap {
            name.push(character);
        }
        starts_word = is_gap;
    }
    if !is_identifier(&name) {
        refuse!(
            key.at,
            "`{}` cannot name a Rust type: start with a letter, and use letters, digits and _",
            key.text
        );
    }
    Ok(name)
}

/// `SquareMeter` and `square meter` give `square_meter`.
pub fn snake(name: &str) -> String {
    lower_words(name, '_')
}

/// The words of a name in lower case, with `gap` between them.
pub fn lower_words(name: &str, gap: char) -> String {
    let (mut words, mut after_lower) = (String::with_capacity(name.len()), false);
    for character in name.chars() {
        if after_lower && character.is_uppercase() {
            words.push(gap);
        }
        after_lower = character.is_lowercase();
        match character {
            ' ' | '-' | '_' => words.push(gap),
            '\0'..='\x7F' => words.push(character.to_ascii_lowercase()),
            _ => words += &character.encode_utf8(&mut [0; 4]).to_lowercase(),
        }
    }
    words
}

/// A symbol as part of an ASCII identifier. Different symbols give different results.
pub fn mangle(symbol: &str) -> String {
    let mut mangled = String::new();
    for character in symbol.chars() {
        match character {
            'a'..='z' | 'A'..='Z' | '0'..='9' => mangled.push(character),
            '_' if !symbol.contains("_x") => mangled.push('_'),
            _ => mangled += &format!("_x{:x}_", u32::from(character)),
        }
    }
    mangled
}

/// A name as it stands in the word table: lower case, with single spaces between its words.
pub fn fold(name: &str) -> String {
    let mut folded = spaced(name, is_name_gap);
    folded.make_ascii_lowercase();
    folded
}

pub fn single_spaced(text: &str) -> String {
    spaced(text, char::is_whitespace)
}

/// The text with one space for each run of gaps between its words.
fn spaced(text: &str, is_gap: fn(char) -> bool) -> String {
    let (mut folded, mut after_gap) = (String::with_capacity(text.len()), false);
    for character in text.chars() {
        let is_gap = is_gap(character);
        if !is_gap {
            if after_gap && !folded.is_empty() {
                folded.push(' ');
            }
            folded.push(character);
        }
        after_gap = is_gap;
    }
    folded
}

/// The words of a text with single spaces between them.
pub fn words(text: &str) -> Vec<&str> {
    let mut words = Vec::new();
    for word in text.split(' ') {
        words.push(word);
    }
    words
}

pub fn join(texts: &[&str], gap: &str) -> String {
    let mut all = String::new();
    for text in texts {
        all += if all.is_empty() { "" } else { gap };
        all += text;
    }
    all
}

pub fn has(texts: &[String], wanted: &str) -> bool {
    texts.iter().any(|text| text == wanted)
}

pub fn joined(first: &str, second: &Text) -> Text {
    Text { text: format!("{first}{}", second.text), at: second.at }
}

/// Each symbol of a prefix before each of `stems`.
pub fn forms(prefix: Def<'_>, stems: &[String]) -> Vec<String> {
    let mut forms = Vec::new();
    for symbol in words(prefix.stem().unwrap_or("")) {
        for stem in stems {
            forms.push(String::from(symbol) + stem);
        }
    }
    forms
}

/// The regular English plural: `inches of water`, `meters per second`, `centuries`.
pub fn plural(name: &str) -> String {
    let end = if name.contains(' ') { name.find(" per ").or(name.find(" of ")) } else { None };
    let (head, tail) = name.split_at(end.unwrap_or(name.len()));
    let (stem, ending) = match head.as_bytes() {
        [.., b'a' | b'e' | b'i' | b'o' | b'u', b'y'] => (head, "s"),
        [.., b'y'] => (&head[..head.len() - 1], "ies"),
        [.., b'c' | b's', b'h'] => (head, "es"),
        [.., b's' | b'x' | b'z'] => (head, ""),
        [.., b'a'..=b'z'] => (head, "s"),
        _ => (head, ""),
    };
    String::from(stem) + ending + tail
}

/// Whether a symbol is an expression, as `km/h` is.
pub fn has_operator(symbol: &str) -> bool {
    symbol.chars().any(is_operator)
}

pub fn check_symbol(symbol: &Text) -> Result<()> {
    let Text { text, at } = symbol;
    let allowed = |next| {
        next != ':'
            && (is_word(next) || is_operator(next) || next == ' ' || (next == '-' && text.contains("^-")))
    };
    if let Some(character) = text.chars().find(|next| !allowed(*next)) {
        refuse!(
            *at,
            "the symbol {text:?} holds {character:?}, which no parser could read back: leave it out, or use _"
        );
    }
    let words = words(text);
    if text.len() > MAX_SYMBOL || words.len() > MAX_WORDS {
        refuse!(
            *at,
            "the symbol {text:?} is longer than {MAX_SYMBOL} bytes or {MAX_WORDS} words: shorten it"
        );
    }
    if words.contains(&"") {
        refuse!(*at, "the symbol {text:?} is empty or has a stray space: write it as it should be printed");
    }
    let is_number = |word: &&str| word.as_bytes()[0].is_ascii_digit() || matches!(*word, "pi" | "π");
    if words.iter().any(is_number) && !has_operator(text) {
        refuse!(
            *at,
            "the symbol {text:?} would be read as a number: start it with a letter or a sign such as $"
        );
    }
    Ok(())
}

pub fn check_symbols(lists: &[&[Text]]) -> Result<()> {
    for list in lists {
        for symbol in *list {
            check_symbol(symbol)?;
        }
    }
    Ok(())
}

pub fn check_name(name: &str, at: usize) -> Result<()> {
    if name.trim().is_empty() || name.len() > MAX_NAME {
        refuse!(
            at,
            "the name {name:?} is empty or longer than {MAX_NAME} bytes: give a shorter `name`, and put long text in `description`"
        );
    }
    Ok(())
}
