//! `#[derive(Dimensioned)]`.
//!
//! Every impl is conditional on what it needs of the fields, so that a newtype of a point or of a
//! vector gets what makes sense for it. One assertion for each field reports what is no quantity.

mod core_path;
mod field;
mod input;
mod newtype;
mod options;
mod record;
mod verbatim;

use proc_macro2::TokenStream;
use quote::quote;

use crate::tokens::{Error, Result, placeholder};
use field::Plain;
use input::Input;

pub fn dimensioned(tokens: TokenStream) -> Result<TokenStream> {
    let item = syn::parse2(tokens.clone()).or_else(|_| syn::parse2(verbatim::wrap_expressions(tokens)))?;
    let input = Input::new(item);
    let core = &input.core;
    let is_newtype = input.fields.len() == 1 && !input.has_skipped;
    let mut body = record::expand(&input);
    if is_newtype {
        body.extend(newtype::expand(&input));
    }
    for field in &input.fields {
        let (check, ty) = match &field.plain {
            Some(Plain { alias, unit, number, .. }) => {
                body.extend(quote!(#core::__private::with_built_in! { expand_alias #alias #unit }));
                (quote!(is_number), number)
            }
            None if is_newtype => (quote!(is_quantity), &field.ty),
            None => (quote!(is_field), &field.ty),
        };
        if let Some(name) = &field.check {
            let is_copy = field.is_packed.then(|| quote!(let _ = __rt::is_copy::<#ty>;));
            body.extend(
                quote!(const #name: ::core::primitive::usize = { let _ = __rt::#check::<#ty>; #is_copy 0 };),
            );
        }
    }
    if !input.mistakes.is_empty() {
        let mistakes = input.mistakes.iter().map(Error::to_compile_error);
        let failed = placeholder(&quote!(__rt), quote!(#((#mistakes);)* 0));
        body.extend(quote!(type __Failed = #failed; type __Mistake = __rt::Quantity<__Failed, __Failed>;));
    }
    Ok(quote! {
        const _: () = {
            use #core::__private as __rt;
            #body
        };
    })
}
