//! `quantity!` and `unit!`.

pub mod label;
mod unit;
mod value;

use proc_macro2::{Span, TokenStream};
use quote::quote;

use crate::tokens::{Call, Result};
use label::Label;
use unit::Resolved;

/// The probe of a word. It does not compile if the word has no such power, which only its type can tell.
fn probe(label: &Label, halves: i32, rt: &TokenStream) -> TokenStream {
    let probe = label.probe(rt);
    if halves % 2 == 0 { probe } else { quote!(#rt::with_root(#probe)) }
}

pub fn unit(input: TokenStream) -> Result<TokenStream> {
    let call = Call::new(input)?;
    let Resolved { built_in: mut unit, labels, is_compound, mut guards } =
        unit::resolve(&call, call.input.clone(), Span::call_site())?;
    let core = &call.core;
    let rt = quote!(#core::__private);
    for (label, halves) in &labels {
        let check = if halves % 2 == 0 { label.check(&rt, quote!(_)) } else { probe(label, *halves, &rt) };
        guards.extend(quote!({ #check };));
    }
    let checks = quote!({ #guards 0 });
    let mut factors = labels.iter().map(|(label, halves)| (label.ty(), *halves));
    let Some((first, first_halves)) = factors.next() else {
        return Ok(quote!(#rt::Checked::<#unit, #checks>));
    };
    if !is_compound {
        return Ok(quote!(#rt::Checked::<#first, #checks>));
    }
    let (second, second_halves) = factors.next().unwrap_or((quote!(#rt::units::Scalar), 2));
    for (other, halves) in factors {
        unit = quote!(#rt::WithPower<#unit, #other, { #halves }>);
    }
    Ok(quote!(#rt::CheckedProduct::<#unit, #first, { #first_halves }, #second, { #second_halves }, #checks>))
}

/// `storage` is the type of a literal with no suffix.
pub fn quantity(input: TokenStream, storage: &str) -> Result<TokenStream> {
    let call = Call::new(input)?;
    let (value, span, rest) = value::split(call.input.clone(), storage)?;
    let Resolved { built_in, labels, is_compound, guards } = unit::resolve(&call, rest, span)?;
    let core = &call.core;
    if labels.is_empty() {
        return Ok(quote!({ #guards #core::Quantity::<#built_in, _>::new(#value) }));
    }
    let rt = quote!(#core::__private);
    let mut unit = quote!(#rt::Probe::<#built_in>);
    for (label, halves) in labels {
        let probe = probe(&label, halves, &rt);
        unit = if is_compound { quote!(#rt::with_power::<_, _, { #halves }>(#unit, #probe)) } else { probe };
    }
    Ok(quote!({ #guards #rt::quantity_of(#unit, #value) }))
}
