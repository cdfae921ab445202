//! How `quantity!` and `unit!` find a word of a user's file, which they cannot read.
//!
//! For each word, `units!` declares two hidden items, and `use my::*` brings them into scope. A
//! missing item would be reported by its own name, so `quantity!` asks in ways that have a fallback:
//!
//! - The constant `__unit_px` is used as a pattern. It picks the nearest file that has the word, and
//!   if none has, the pattern is a mere binding.
//! - The trait `unit_px` gives a method, which serves too if only the trait is imported. If it is not
//!   in scope, a local trait answers with `UnknownUnit`, and a constant fails with our message.
//!
//! A type has no such fallback, so for `unit!` that message comes after the compiler's own.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};

use units_model::file::check::naming::mangle;

fn name(word: &str) -> String {
    format!("unit_{}", mangle(word))
}

/// Source for the items by which `word` names the type `unit`.
pub fn declare(word: &str, unit: &str) -> String {
    let name = name(word);
    format!(
        "#[doc(hidden)] pub const __{name}: rt::Probe<{unit}> = rt::Probe;
        #[doc(hidden)] pub trait {name} {{
            type Unit;
            fn {name}(self) -> Self where Self: ::core::marker::Sized {{ self }}
        }}
        impl<A: rt::Asks<{unit}>> {name} for A {{ type Unit = {unit}; }}"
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
        let Self { path, name, .. } = self;
        quote!(<() as #path #name>::Unit)
    }

    /// Statements that define a constant, which fails to compile if the word is unknown.
    pub fn check(&self, rt: &TokenStream, constant: TokenStream) -> TokenStream {
        let ((fallback, lookup), message) = (self.lookup(rt), &self.message);
        // The error is to point at the word, and lints are to see the macro's code.
        let span = Span::call_site().located_at(self.name.span());
        let call = quote_spanned!(span=> __require(#lookup, #message));
        quote! {
            #fallback
            use #rt::require as __require;
            const #constant: ::core::primitive::usize = #call;
        }
    }

    /// An expression whose type is `Probe` of the unit.
    pub fn probe(&self, rt: &TokenStream) -> TokenStream {
        let (check, (_, lookup)) = (self.check(rt, quote!(__KNOWN)), self.lookup(rt));
        quote!({ #check #rt::found::<_, __KNOWN>(#lookup) })
    }

    /// The items that answer for an unknown word, and a closure that returns the probe. That is never
    /// called, since a constant could not call a trait.
    fn lookup(&self, rt: &TokenStream) -> (TokenStream, TokenStream) {
        let (path, name) = (&self.path, Ident::new(&self.name.to_string(), Span::call_site()));
        if !path.is_empty() {
            let fallback = quote! {
                trait #name { type Unit; }
                impl #name for () { type Unit = #rt::UnknownUnit; }
            };
            return (fallback, quote!(|| { use #path *; #rt::Probe::<<() as #name>::Unit> }));
        }
        let constant = format_ident!("__{name}");
        let fallback = quote! {
            trait __Fallback { fn #name(&self) -> #rt::Probe<#rt::UnknownUnit> { #rt::Probe } }
            impl __Fallback for #rt::Probe<#rt::UnknownUnit> {}
        };
        (fallback, quote!(|| { let #constant = #rt::Probe; #constant.#name() }))
    }
}
