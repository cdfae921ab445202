//! The core's own files. They pass through the same stages as a user's, and beside their modules
//! comes a macro that carries their tables to every later call.

use proc_macro2::{Span, TokenStream};
use quote::quote;
use units_model::file::Setting;
use units_model::file::check::naming::hash;
use units_model::table::{Layer, Scope};

use crate::carried::{CORE_MODULE, WIDER_MODULE};
use crate::emit::paths::Home;
use crate::emit::{put, table};
use crate::file::Files;
use crate::tokens::{Result, source};

/// `has_more` tells whether the wider catalog gets types.
pub fn expand(has_more: bool) -> Result<TokenStream> {
    let span = Span::call_site();
    let index = Files::read(vec!["catalogs/index.txt".into()], span)?;
    let [wider, typed, conventions] = ["wider ", "typed ", "convention "].map(|role| {
        let names = index.texts[0].lines().filter_map(|line| line.strip_prefix(role));
        names.map(|name| format!("catalogs/{}", name.trim())).collect::<Vec<_>>()
    });
    let setting = |parents, layer, id| Setting { parents: Scope(parents), layer, id, family: id };

    let (core_files, core_setting) =
        (Files::read(vec!["units.toml".into()], span)?, setting(&[], Layer::Core, 0));
    let core = core_files.check(core_setting)?;
    let mut out = core_files.watchers.clone() + &core_files.modules(&core, core_setting, &[], "rt::CORE")?;
    put!(out, "pub static CORE: rt::Table<'static> = {};", table::value(&core, &[]));

    let core_table = core.packed.table(&[]);
    let on_core = [&core_table];
    let (wider_files, wider_setting) = (Files::read(wider, span)?, setting(&on_core, Layer::Wider, 1));
    let wider = wider_files.check(wider_setting)?;
    put!(
        out,
        "{} pub static WIDER: rt::Table<'static> = {};",
        wider_files.watchers,
        table::value(&wider, &["CORE"])
    );

    let wider_table = wider.packed.table(&on_core);
    let on_wider = [&core_table, &wider_table];
    put!(out, "pub static CONVENTIONS: [&rt::Table<'static>; {}] = [", conventions.len());
    let mut watchers = index.watchers;
    for (id, name) in (3..).zip(conventions) {
        let files = Files::read(vec![name], span)?;
        let checked = files.check(setting(&on_wider, Layer::Convention, id))?;
        put!(out, "&{},", table::value(&checked, &["CORE", "WIDER"]));
        watchers += &files.watchers;
    }
    put!(out, "]; {watchers}");

    if has_more {
        let markers = [table::markers(&core), table::markers(&wider)];
        let homes = [(&core_table, CORE_MODULE, &markers[0]), (&wider_table, WIDER_MODULE, &markers[1])]
            .map(|(table, module, markers)| Home { table, module: Some(module), markers });
        let modules = wider_files.modules(&wider, wider_setting, &homes[..1], "rt::WIDER")?;
        put!(out, "pub mod wider {{ use super::rt; {modules} }}");
        // These get no table, so their units can only be other names for types that exist.
        let (files, setting) = (Files::read(typed, span)?, setting(&on_wider, Layer::File, 2));
        let modules =
            files.modules(&files.check(setting)?, setting, &homes, "ONLY_ALIASES_BELONG_IN_THESE_FILES")?;
        put!(out, "pub mod typed {{ use super::rt; {} {modules} }}", files.watchers);
    }

    let stamped = |tables: String| source(&format!("{} ({tables})", hash(0, &tables)));
    let core = table::carried(&core) + " 1";
    let both = stamped(format!("{core} {} {}", table::carried(&wider), u8::from(has_more)))?;
    let (core, out) = (stamped(core)?, source(&out)?);
    Ok(quote! {
        use crate::__private as rt;
        #out

        #[doc(hidden)]
        #[macro_export]
        macro_rules! __with_built_in {
            (expand_units $($input:tt)*) => { $crate::__private::expand_units! { $crate #both $($input)* } };
            ($name:ident $($input:tt)*) => { $crate::__private::$name! { $crate #core $($input)* } };
        }
        pub use __with_built_in as with_built_in;
    })
}
