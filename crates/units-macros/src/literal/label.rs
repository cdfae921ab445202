//! How `quantity!`, `unit!` and the derive find a word of a user's file, which they cannot read.
//!
//! For each word, `units!` declares a hidden alias `unit_px`, and `use my::*` brings it into scope.
//! The compiler would report a missing alias by that name, so a macro goes with it, which is asked
//! for first. An import succeeds if its name is there in any namespace. So `use unit_px as __word`
//! beside a function `unit_px` never fails, and hides a fallback macro only if the word is known.
//!
//! That takes a block. A type has none around it, so for `unit!` the compiler's message follows ours.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote};

use crate::tokens::error;
use units_model::file::check::naming::mangle;

fn name(word: &str) -> String {
    format!("unit_{}", mangle(word))
}

/// Source for the items by which `word` names the type `unit`.
pub fn declare(word: &str, unit: &str) -> String {
    let name = name(word);
    format!(
        "#[doc(hidden)] pub type {name} = {unit};
        #[doc(hidden)] pub use rt::{{known as {name}, known as __{name}}};"
    )
}

pub struct Label {
    /// Empty, or a module's path with its last `::`.
    path: TokenStream,
    name: Ident,
    message: String,
}

impl Label {
    /// `advice` is for the case that a built-in word was meant.
    pub fn new(path: TokenStream, word: &str, span: Span, advice: &str) -> Self {
        let message = match path.to_string().replace(' ', "").strip_suffix("::") {
            Some(module) => format!("unknown unit `{word}` in `{module}`: check the spelling and the module"),
            None => format!(
                "unknown unit `{word}`: {advice}\nIf it is from your own file, add `use my::*` or write `my::{word}`, where `my` holds `units!`"
            ),
        };
        Self { path, name: Ident::new(&name(word), span), message }
    }

    pub fn ty(&self) -> TokenStream {
        // As the macro's own code, the name draws no suggestion of another hidden alias.
        let span = Span::call_site().located_at(self.name.span());
        let (path, name) = (&self.path, Ident::new(&self.name.to_string(), span));
        quote!(#path #name)
    }

    /// The error for a word that is not in scope.
    pub fn mistake(&self) -> TokenStream {
        error(self.name.span(), &self.message).into_compile_error()
    }

    /// The expression `known` if the word is in scope, and else `unknown`.
    pub fn choose(&self, rt: &TokenStream, known: TokenStream, unknown: TokenStream) -> TokenStream {
        let path = &self.path;
        let module = (!path.is_empty()).then(|| quote!(use #path *;));
        let ask = |name: Ident, unknown: TokenStream| {
            quote!({
                use #rt::unknown as __word;
                { #module fn #name() {} use #name as __word; (__word!({ #known } { #unknown })) }
            })
        };
        // The first name is no type, so two files that have the word are not ambiguous. The second
        // serves a program that imports the alias alone.
        let name = self.name.to_string();
        ask(format_ident!("__{name}"), ask(format_ident!("{name}"), unknown))
    }
}
