//! Step three: a model becomes Rust source.
//!
//! Source is built as text, which compiles and runs faster than token trees. Text from the file
//! enters it only as a checked identifier or an escaped literal. `rt` is the core's `__private`.

mod defs;
pub mod exponents;
mod items;
pub mod paths;
mod trees;
mod types;
mod words;

use crate::check::model::Model;

/// Appends formatted text to a `String`.
macro_rules! put {
    ($out:expr, $($format:tt)*) => { $out.push_str(&format!($($format)*)) };
}

pub(crate) use put;

/// The modules that a file gives. `base` is the model that it builds on.
pub fn modules(model: &Model, base: &Model) -> String {
    let mut out = String::new();
    let mut module = |name: &str, doc: &str, body: String| {
        put!(
            out,
            "#[doc = {doc:?}] #[allow(unused, nonstandard_style, clippy::all, clippy::pedantic)] pub mod {name} {{ use super::rt; {body} }}"
        );
    };
    module("units", "The marker type and the factory of each unit.", items::units(model));
    module("kinds", "An alias for the quantity of each kind.", items::kinds(model, "f64"));
    module("constants", "Typed constants.", items::constants(model));
    module("dimensions", "A marker for each dimension, to use with `UnitOf`.", types::dimensions(model));
    module("types", "Type-level facts.", types::units(model));
    module("defs", "Run-time facts.", defs::all(model) + &words::table(model));
    if model.is_built_in() {
        module("prefixes", "Type-level prefixes.", types::prefixes(model));
        module("units_f32", "The marker type and the `f32` factory of each unit.", items::units_f32(model));
        module("kinds_f32", "An alias for the `f32` quantity of each kind.", items::kinds(model, "f32"));
    } else {
        module("labels", "What `quantity!` and `unit!` look for.", items::labels(model, base));
    }
    out
}

/// A doc attribute in which `text` stays plain text: no code block, link or HTML can start.
fn doc(text: &str) -> String {
    let mut escaped = String::new();
    for word in text.split_whitespace() {
        let is_address = word.contains("://") && !word.contains(['`', '\\']);
        if is_address {
            put!(escaped, "`{word}`");
        }
        for character in word.chars().filter(|character| !is_address && !is_invisible(*character)) {
            if character.is_ascii_punctuation() && !",.()/^'".contains(character) {
                escaped.push('\\');
            }
            escaped.push(character);
        }
        escaped.push(' ');
    }
    format!("#[doc = {:?}]", escaped.trim_end())
}

fn is_invisible(character: char) -> bool {
    character.is_control() || matches!(character, '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}')
}
