//! Spellings: Rust names, plurals, and the rules for symbols.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use crate::file::problem::{Result, refuse};
use crate::file::read::Text;
use crate::syntax::chars::{is_name_gap, is_operator, is_word};
use crate::syntax::limits::{MAX_NAME, MAX_SYMBOL, MAX_WORDS};
use crate::table::Def;

const KEYWORDS: &str = "_ Self abstract as async await become box break const continue crate do dyn \
    else enum extern false final fn for gen if impl in let loop macro match mod move mut override \
    priv pub ref return self static struct super trait true try type typeof unsafe unsized use \
    virtual where while yield";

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
    text.starts_with(|first| first == '_' || unicode_ident::is_xid_start(first))
        && text.chars().all(unicode_ident::is_xid_continue)
        && !KEYWORDS.split(' ').any(|keyword| keyword == text)
}

/// `square_meter` gives `SquareMeter`.
pub fn type_name(key: &Text) -> Result<String> {
    let mut name = String::new();
    for word in key.text.split(['_', '-', ' ']) {
        let mut characters = word.chars();
        name.extend(characters.next().into_iter().flat_map(char::to_uppercase));
        name.push_str(characters.as_str());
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
    let mut snake = String::new();
    let mut after_lower = false;
    for character in name.chars() {
        if after_lower && character.is_uppercase() {
            snake.push('_');
        }
        after_lower = character.is_lowercase();
        snake.extend(character.to_lowercase());
    }
    snake.replace([' ', '-'], "_")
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
    let words = name.split(is_name_gap).filter(|word| !word.is_empty());
    words.collect::<Vec<_>>().join(" ").to_ascii_lowercase()
}

pub fn joined(first: &str, second: &Text) -> Text {
    Text { text: format!("{first}{}", second.text), at: second.at }
}

/// Each symbol of a prefix before each of `stems`.
pub fn forms(prefix: Def<'_>, stems: &[String]) -> Vec<String> {
    let symbols = prefix.stem().unwrap_or("").split(' ');
    symbols.flat_map(|symbol| stems.iter().map(move |stem| format!("{symbol}{stem}"))).collect()
}

/// The regular English plural: `inches of water`, `meters per second`, `centuries`.
pub fn plural(name: &str) -> String {
    let end = name.find(" per ").or(name.find(" of ")).unwrap_or(name.len());
    let (head, tail) = name.split_at(end);
    match head.strip_suffix('y') {
        Some(stem) if !stem.ends_with(['a', 'e', 'i', 'o', 'u']) => format!("{stem}ies{tail}"),
        _ if head.ends_with("ch") || head.ends_with("sh") => format!("{head}es{tail}"),
        _ if head.ends_with(['s', 'x', 'z']) || !head.ends_with(|last: char| last.is_ascii_lowercase()) => {
            name.into()
        }
        _ => format!("{head}s{tail}"),
    }
}

/// Whether a symbol is an expression, as `km/h` is.
pub fn has_operator(symbol: &str) -> bool {
    symbol.contains(is_operator)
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
    if text.len() > MAX_SYMBOL || text.split(' ').count() > MAX_WORDS {
        refuse!(
            *at,
            "the symbol {text:?} is longer than {MAX_SYMBOL} bytes or {MAX_WORDS} words: shorten it"
        );
    }
    if text.split(' ').any(str::is_empty) {
        refuse!(*at, "the symbol {text:?} is empty or has a stray space: write it as it should be printed");
    }
    let is_number =
        |word: &str| word.starts_with(|first: char| first.is_ascii_digit()) || word == "pi" || word == "π";
    if !has_operator(text) && text.split(' ').any(is_number) {
        refuse!(
            *at,
            "the symbol {text:?} would be read as a number: start it with a letter or a sign such as $"
        );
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
