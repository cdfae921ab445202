//! `quantity!` and `unit!`.

pub mod text;
mod unit;
mod value;

use proc_macro2::{Span, TokenStream};
use quote::quote;

use crate::tokens::{Call, Result};

pub fn unit(input: TokenStream) -> Result<TokenStream> {
    let call = Call::new(input)?;
    let (unit, guards) = unit::resolve(&call, call.input.clone(), Span::call_site())?;
    let core = &call.core;
    Ok(if guards.is_empty() { unit } else { quote!(#core::__private::Guarded<#unit, { #guards 0 }>) })
}

/// `storage` is the type of a literal with no suffix.
pub fn quantity(input: TokenStream, storage: &str) -> Result<TokenStream> {
    let call = Call::new(input)?;
    let (value, span, rest) = value::split(call.input.clone(), storage)?;
    let (unit, guards) = unit::resolve(&call, rest, span)?;
    let core = &call.core;
    Ok(quote!({ #guards #core::Quantity::<#unit, _>::new(#value) }))
}
