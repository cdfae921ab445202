//! `#[derive(Dimensioned)]`.
//!
//! Every impl is conditional on what it needs of the fields, so that a newtype of a point or of a
//! vector gets what makes sense for it. One assertion for each field reports what is no quantity.

mod core_path;
mod input;
mod item;
mod newtype;
mod record;

use proc_macro2::{TokenStream, TokenTree};
use quote::quote;

use crate::tokens::Result;
use input::Input;
use item::Item;

pub fn dimensioned(tokens: TokenStream) -> Result<TokenStream> {
    let item = Item::new(tokens)?;
    let input = Input::new(&item)?;
    let core = &input.core;
    let is_newtype = input.fields.len() == 1 && !input.has_skipped;
    let mut body = record::expand(&input);
    if is_newtype {
        body.extend(newtype::expand(&input));
    }
    for field in &input.fields {
        let ty = &field.ty;
        let check = match &field.unit {
            Some((alias, unit)) => {
                body.extend(quote!(type #alias = #core::unit!(#unit);));
                quote!(is_number)
            }
            None if is_newtype => quote!(is_quantity),
            None => quote!(is_field),
        };
        if !mentions_parameter(ty.clone(), &item) {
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

fn mentions_parameter(tokens: TokenStream, item: &Item) -> bool {
    tokens.into_iter().any(|token| match token {
        TokenTree::Group(group) => mentions_parameter(group.stream(), item),
        TokenTree::Ident(name) => item.has_parameter(&name.to_string()),
        _ => false,
    })
}
