//! The procedural macros of `units-core`. Depend on that crate, which re-exports and documents them.
//!
//! `units-model` checks and packs a units.toml, and `emit` writes the result as Rust.

mod built_in;
mod carried;
mod derive;
mod emit;
mod file;
mod literal;
mod page;
mod tokens;

use proc_macro::TokenStream;

fn finish(result: tokens::Result<proc_macro2::TokenStream>) -> TokenStream {
    result.unwrap_or_else(tokens::Error::into_compile_error).into()
}

/// Gives a struct of quantities `fields`, `get` and `set`, and makes one with a single field a
/// distinct type of quantity. See the trait of the same name.
#[proc_macro_derive(Dimensioned, attributes(dimensioned))]
pub fn dimensioned(input: TokenStream) -> TokenStream {
    finish(derive::dimensioned(input.into()))
}

#[doc(hidden)]
#[proc_macro]
pub fn built_in_units(_: TokenStream) -> TokenStream {
    finish(built_in::expand(false))
}

#[doc(hidden)]
#[proc_macro]
pub fn built_in_units_and_more(_: TokenStream) -> TokenStream {
    finish(built_in::expand(true))
}

#[doc(hidden)]
#[proc_macro]
pub fn expand_units(input: TokenStream) -> TokenStream {
    finish(file::users(input.into()))
}

#[doc(hidden)]
#[proc_macro]
pub fn expand_quantity(input: TokenStream) -> TokenStream {
    finish(literal::quantity(input.into(), "f64"))
}

#[doc(hidden)]
#[proc_macro]
pub fn expand_quantity_f32(input: TokenStream) -> TokenStream {
    finish(literal::quantity(input.into(), "f32"))
}

#[doc(hidden)]
#[proc_macro]
pub fn expand_unit(input: TokenStream) -> TokenStream {
    finish(literal::unit(input.into()))
}

#[doc(hidden)]
#[proc_macro]
pub fn expand_alias(input: TokenStream) -> TokenStream {
    finish(literal::alias(input.into()))
}

#[doc(hidden)]
#[proc_macro]
pub fn exponent_table(_: TokenStream) -> TokenStream {
    finish(tokens::source(&emit::exponents::table()))
}

#[doc(hidden)]
#[proc_macro]
pub fn page(input: TokenStream) -> TokenStream {
    finish(page::expand(input.into()))
}
