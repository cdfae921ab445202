//! `units!`: finds the file, and wraps what it gives.

use std::path::PathBuf;

use proc_macro2::{Span, TokenStream, TokenTree};
use quote::quote;
use units_model::file::check::Meanings;
use units_model::file::check::declare::Declared;
use units_model::file::check::naming::hash;
use units_model::file::problem::Problem;
use units_model::file::{self, Checked, Setting};
use units_model::table::{Layer, Scope};

use crate::carried::BuiltIn;
use crate::emit::paths::{Home, Paths};
use crate::emit::{Source, put, table};
use crate::tokens::{Call, Error, Result, error, flatten, source, string};

pub fn variable(name: &str) -> String {
    std::env::var(name).unwrap_or_default()
}

/// Files that are checked as one.
pub struct Files {
    span: Span,
    names: Vec<String>,
    pub texts: Vec<String>,
    /// Source that names the files, which makes Cargo rebuild when one changes.
    pub watchers: String,
}

impl Files {
    /// The paths start at the Cargo.toml of the crate that is being compiled.
    pub fn read(names: Vec<String>, span: Span) -> Result<Self> {
        let mut files = Self { span, names, texts: Vec::new(), watchers: String::new() };
        for name in &files.names {
            let path = PathBuf::from(variable("CARGO_MANIFEST_DIR")).join(name);
            let bytes = std::fs::read(&path).map_err(|cause| {
                error(span, &format!("{name}: cannot read the file ({}): give its path from the directory of this crate's Cargo.toml", cause.kind()))
            })?;
            let text = String::from_utf8(bytes).map_err(|cause| {
                let line =
                    cause.as_bytes()[..cause.utf8_error().valid_up_to()].split(|byte| *byte == b'\n').count();
                error(span, &format!("{name}:{line}: the file is not UTF-8: save it in that encoding"))
            })?;
            files.texts.push(file::normalized(&text));
            // The array of `include_bytes!` would be too big for a 16-bit target.
            put!(files.watchers, "const _: &str = ::core::include_str!({:?});", path.to_string_lossy());
        }
        Ok(files)
    }

    fn locate(&self, mut problem: Problem) -> Error {
        let mut index = 0;
        while index + 1 < self.texts.len() && problem.at >= self.texts[index].len() {
            problem.at -= self.texts[index].len();
            index += 1;
        }
        error(
            self.span,
            &format!("{}:{}: {}", self.names[index], problem.line(&self.texts[index]), problem.message),
        )
    }

    pub fn check(&self, setting: Setting<'_, '_>) -> Result<Checked> {
        let texts: Vec<&str> = self.texts.iter().map(String::as_str).collect();
        file::check(&texts, setting).map_err(|problem| self.locate(problem))
    }

    /// Source for the modules of the files. `homes` are those of the parents.
    pub fn modules(
        &self,
        checked: &Checked,
        setting: Setting<'_, '_>,
        homes: &[Home<'_>],
        table_path: &str,
    ) -> Result<String> {
        let (links, markers, nothing) = (setting.links(), table::markers(checked), Declared::default());
        let table = checked.packed.table(&links);
        let tables = setting.with(&table);
        let own = Home { table: &table, module: Some("super::units"), markers: &markers };
        let paths = Paths::new([homes, &[own]].concat());
        let meanings = Meanings::of_tables(Scope(&tables), &nothing);
        let source = Source { checked, table: &table, table_path, meanings: &meanings, paths: &paths };
        source.modules().map_err(|problem| self.locate(problem))
    }
}

fn expand(input: TokenStream, built_in: &BuiltIn) -> Result<TokenStream> {
    let input = flatten(input);
    let span = input.first().map_or(Span::call_site(), TokenTree::span);
    let Some(name) = input.first().and_then(string).filter(|_| input.len() == 1) else {
        return Err(error(span, "expected the path of a file: write units!(\"units.toml\")"));
    };
    let files = Files::read(vec![name], span)?;
    let seed = hash(0, &["CARGO_PKG_NAME", "CARGO_PKG_VERSION", "CARGO_CRATE_NAME"].map(variable).join(" "));
    let id = Setting::file_id(seed, &files.texts[0]);
    let setting = Setting { parents: Scope(&built_in.tables), layer: Layer::File, id, family: id };
    let checked = files.check(setting)?;
    let modules = files.modules(&checked, setting, &built_in.homes, "super::TABLE")?;
    let table = table::value(&checked, &["rt::CORE", "rt::WIDER"]);
    source(&format!("{} pub static TABLE: rt::Table<'static> = {table}; {modules}", files.watchers))
}

pub fn users(input: TokenStream) -> Result<TokenStream> {
    let call = Call::new(input)?;
    let rt = call.runtime();
    // After a mistake the functions are still there, so that it stays one error.
    let (modules, catalog, exports) = match expand(call.input, call.built_in) {
        Ok(modules) => (
            modules,
            quote!(TABLE),
            quote!(
                pub use self::__units::{constants, dimensions, kinds::*, labels::*, units::*};
            ),
        ),
        Err(mistake) => (TokenStream::new(), quote!(rt::CORE), mistake.into_compile_error()),
    };
    // No lint is allowed here, since that is an error in a crate that forbids it.
    Ok(quote! {
        mod __units {
            use #rt as rt;
            #modules
            rt::catalog_items!(#catalog);
        }
        pub use self::__units::functions::*;
        #exports
    })
}
