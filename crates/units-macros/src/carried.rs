//! The built-in tables, as the core's wrappers carry them to each macro call.
//!
//! A wrapper passes a stamp, and then the tables in a group. The group is opened once for each stamp
//! in the compiler's process, so the macro crate holds no unit and a call costs little.

use std::sync::{Mutex, PoisonError};

use proc_macro2::{TokenStream, TokenTree};
use syn::Lit;
use units_model::table::{Layer, Table};

use crate::emit::paths::Home;

pub const CORE_MODULE: &str = "rt::units";
pub const WIDER_MODULE: &str = "rt::wider::units";

/// The core, and the wider catalog too if the call needs it.
pub struct BuiltIn {
    pub tables: Vec<&'static Table<'static>>,
    pub homes: Vec<Home<'static>>,
}

pub fn open(stamp: &TokenTree, group: &TokenTree) -> Option<&'static BuiltIn> {
    static OPENED: Mutex<Vec<(String, &'static BuiltIn)>> = Mutex::new(Vec::new());
    let (mut opened, stamp) = (OPENED.lock().unwrap_or_else(PoisonError::into_inner), stamp.to_string());
    if let Some((_, known)) = opened.iter().find(|(known, _)| *known == stamp) {
        return Some(known);
    }
    let TokenTree::Group(group) = group else { return None };
    let built_in = Box::leak(Box::new(read(group.stream())?));
    opened.push((stamp, built_in));
    Some(built_in)
}

/// Each table is what `emit::table::carried` writes, and then 1 if its types exist or else 0.
fn read(tokens: TokenStream) -> Option<BuiltIn> {
    let literal =
        |token| if let TokenTree::Literal(literal) = token { Some(Lit::new(literal)) } else { None };
    let literals: Vec<Lit> = tokens.into_iter().filter_map(literal).collect();
    let mut built_in = BuiltIn { tables: Vec::new(), homes: Vec::new() };
    for (parts, (layer, module)) in
        literals.chunks(8).zip([(Layer::Core, CORE_MODULE), (Layer::Wider, WIDER_MODULE)])
    {
        use Lit::{ByteStr, Int, Str};
        let [
            Int(id),
            ByteStr(records),
            ByteStr(pool),
            Str(text),
            ByteStr(words),
            ByteStr(buckets),
            Str(markers),
            Int(has_types),
        ] = parts
        else {
            return None;
        };
        let [records, pool, words, buckets] =
            [records, pool, words, buckets].map(|bytes| &*bytes.value().leak());
        let (id, links, text) =
            (id.base10_parse().ok()?, &*built_in.tables.clone().leak(), &*text.value().leak());
        let table = &*Box::leak(Box::new(Table { id, layer, links, records, pool, text, words, buckets }));
        let markers = markers.value().split(' ').map(String::from).collect::<Vec<_>>().leak();
        built_in.tables.push(table);
        built_in.homes.push(Home {
            table,
            module: (has_types.base10_digits() == "1").then_some(module),
            markers,
        });
    }
    Some(built_in).filter(|built_in| !built_in.tables.is_empty())
}
