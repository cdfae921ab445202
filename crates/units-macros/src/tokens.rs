//! Helpers for the tokens that pass between the macros and the core's wrappers.

use proc_macro2::{Delimiter, Group, Span, TokenStream, TokenTree};
use quote::quote;
use syn::Lit;
pub use syn::{Error, Result};

use crate::carried::{self, BuiltIn};

/// What the core's wrappers pass on: `$crate`, the built-in tables, and the user's tokens.
pub struct Call {
    core: TokenTree,
    pub built_in: &'static BuiltIn,
    pub input: TokenStream,
}

impl Call {
    pub fn new(tokens: TokenStream) -> Result<Self> {
        let mut tokens = tokens.into_iter();
        let [core, stamp, tables] = [(); 3].map(|()| tokens.next());
        let built_in = stamp.zip(tables).and_then(|(stamp, tables)| carried::open(&stamp, &tables));
        let (Some(core), Some(built_in)) = (core, built_in) else {
            return Err(error(Span::call_site(), "call this macro through units-core"));
        };
        Ok(Self { core, built_in, input: tokens.collect() })
    }

    /// The path of what generated code needs.
    pub fn runtime(&self) -> TokenStream {
        let core = &self.core;
        quote!(#core::__private)
    }
}

/// A type that holds a `compile_error!`. The compiler says nothing more of code that uses it.
pub fn placeholder(rt: &TokenStream, mistake: TokenStream) -> TokenStream {
    quote!(#rt::After<(), { #mistake }>)
}

pub fn error(span: Span, message: &str) -> Error {
    Error::new(span, message)
}

/// The text of a string literal.
pub fn string(token: &TokenTree) -> Option<String> {
    let TokenTree::Literal(literal) = token else { return None };
    match Lit::new(literal.clone()) {
        Lit::Str(text) if text.suffix().is_empty() => Some(text.value()),
        _ => None,
    }
}

/// Parses generated source.
pub fn source(text: &str) -> Result<TokenStream> {
    text.parse()
        .map_err(|_| error(Span::call_site(), "units-macros generated invalid code: please report this"))
}

/// Replaces identifiers, at any depth.
pub fn substitute(tokens: TokenStream, replace: &dyn Fn(&str) -> Option<TokenStream>) -> TokenStream {
    let mut out = TokenStream::new();
    for token in tokens {
        let replacement = match &token {
            TokenTree::Ident(ident) => replace(&ident.to_string()),
            TokenTree::Group(group) => Some(
                TokenTree::from(Group::new(group.delimiter(), substitute(group.stream(), replace))).into(),
            ),
            _ => None,
        };
        out.extend(replacement.unwrap_or_else(|| token.into()));
    }
    out
}

/// The tokens without the invisible groups that `macro_rules!` puts around its fragments.
pub fn flatten(tokens: TokenStream) -> Vec<TokenTree> {
    let mut flat = Vec::new();
    for token in tokens {
        match token {
            TokenTree::Group(group) if group.delimiter() == Delimiter::None => {
                flat.extend(flatten(group.stream()))
            }
            token => flat.push(token),
        }
    }
    flat
}
