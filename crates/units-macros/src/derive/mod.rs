//! `#[derive(Dimensioned)]`.
//!
//! Every impl is conditional on what it needs of the fields, so that a newtype of a point or of a
//! vector gets what makes sense for it. One assertion for each field reports what is no quantity.

mod core_path;
mod input;
mod newtype;
mod record;

use proc_macro2::{TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{DeriveInput, Result};

use input::Input;

pub fn dimensioned(tokens: TokenStream) -> Result<TokenStream> {
    let item: DeriveInput = syn::parse2(tokens)?;
    let input = Input::new(&item)?;
    let core = &input.core;
    let is_newtype = input.fields.len() == 1 && !input.has_skipped;
    let mut body = record::expand(&input);
    if is_newtype {
        body.extend(newtype::expand(&input));
    }
    for field in &input.fields {
        let (ty, span) = (field.ty, field.ty.span());
        let check = match &field.unit {
            Some((alias, unit)) => {
                body.extend(quote!(type #alias = #core::unit!(#unit);));
                quote_spanned!(span=> is_number)
            }
            None if is_newtype => quote_spanned!(span=> is_quantity),
            None => quote_spanned!(span=> is_field),
        };
        if !mentions_parameter(ty.to_token_stream(), &item) {
            body.extend(quote!(let _ = __rt::#check::<#ty>;));
        }
    }
    Ok(quote! {
        const _: () = {
            use #core::__private as __rt;
            #body
        };
    })
}

fn mentions_parameter(tokens: TokenStream, item: &DeriveInput) -> bool {
    let generics = &item.generics;
    tokens.into_iter().any(|token| match token {
        TokenTree::Group(group) => mentions_parameter(group.stream(), item),
        TokenTree::Ident(name) => {
            generics.type_params().any(|own| own.ident == name)
                || generics.const_params().any(|own| own.ident == name)
                || generics.lifetimes().any(|own| own.lifetime.ident == name)
        }
        _ => false,
    })
}
