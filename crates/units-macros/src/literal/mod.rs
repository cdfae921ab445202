//! `quantity!` and `unit!`.

pub mod label;
mod unit;
mod value;

use proc_macro2::{Span, TokenStream, TokenTree};
use quote::{format_ident, quote};

use crate::tokens::{Call, Result, flatten, placeholder};
use label::Label;
use unit::Resolved;

/// `probe`, unless `halves` is odd and its unit has no half power, which only its type can tell.
fn with_root(probe: TokenStream, halves: i32, rt: &TokenStream) -> TokenStream {
    if halves % 2 == 0 { probe } else { quote!(#rt::with_root(#probe)) }
}

/// The type of a unit. `word` gives the type of each word that is not built in.
fn type_of(resolved: Resolved, rt: &TokenStream, mut word: impl FnMut(&Label) -> TokenStream) -> TokenStream {
    let Resolved { built_in: mut unit, labels, is_compound, mut guards } = resolved;
    let factors: Vec<_> = labels.iter().map(|(label, halves)| (word(label), *halves)).collect();
    for (ty, _) in factors.iter().filter(|(_, halves)| halves % 2 != 0) {
        guards.extend(quote!(#rt::with_root(#rt::Probe::<#ty>);));
    }
    let (checks, mut factors) = (quote!({ #guards 0 }), factors.into_iter());
    let Some((first, first_halves)) = factors.next() else { return quote!(#rt::Checked::<#unit, #checks>) };
    if !is_compound {
        return quote!(#rt::Checked::<#first, #checks>);
    }
    let (second, second_halves) = factors.next().unwrap_or((quote!(#rt::units::Scalar), 2));
    for (other, halves) in factors {
        unit = quote!(#rt::WithPower<#unit, #other, { #halves }>);
    }
    quote!(#rt::CheckedProduct::<#unit, #first, { #first_halves }, #second, { #second_halves }, #checks>)
}

pub fn unit(input: TokenStream) -> Result<TokenStream> {
    let call = Call::new(input)?;
    let rt = call.runtime();
    let mut resolved = match unit::resolve(&call, call.input.clone(), Span::call_site()) {
        Ok(resolved) => resolved,
        Err(mistake) => {
            let failed = placeholder(&rt, mistake.into_compile_error());
            return Ok(quote!(#rt::Checked::<#failed, 0>));
        }
    };
    for (label, _) in &resolved.labels {
        let check = label.choose(&rt, quote!(()), label.mistake());
        resolved.guards.extend(quote!(#check;));
    }
    Ok(type_of(resolved, &rt, Label::ty))
}

/// For the derive: a name and a unit give the items that make the one an alias of the other.
pub fn alias(input: TokenStream) -> Result<TokenStream> {
    let call = Call::new(input)?;
    let (rt, mut tokens) = (call.runtime(), call.input.clone().into_iter());
    let name = tokens.next().map(|name| name.to_string()).unwrap_or_default();
    let mut items = Vec::new();
    // An impl is the one way for a type to leave the block that has found its word.
    let word = |label: &Label| {
        let holder = format_ident!("{name}Word{}", items.len());
        let answer = |unit| quote!({ impl #rt::Word for #holder { type Unit = #unit; } });
        let chosen = label.choose(&rt, answer(label.ty()), answer(placeholder(&rt, label.mistake())));
        items.push(quote!(pub enum #holder {} const _: () = #chosen;));
        quote!(<#holder as #rt::Word>::Unit)
    };
    let ty = match unit::resolve(&call, tokens.collect(), Span::call_site()) {
        Ok(resolved) => type_of(resolved, &rt, word),
        Err(mistake) => placeholder(&rt, mistake.into_compile_error()),
    };
    let name = format_ident!("{name}");
    Ok(quote!(#(#items)* type #name = #ty;))
}

/// An expression whose type is `Probe` of the unit.
fn probe(call: &Call, tokens: TokenStream, span: Span) -> Result<TokenStream> {
    let Resolved { built_in, labels, is_compound, guards } = unit::resolve(call, tokens, span)?;
    let rt = call.runtime();
    let mut unit = quote!(#rt::Probe::<#built_in>);
    for (label, halves) in labels {
        let ty = label.ty();
        let probe = with_root(label.choose(&rt, quote!(#rt::Probe::<#ty>), label.mistake()), halves, &rt);
        unit = if is_compound { quote!(#rt::with_power::<_, _, { #halves }>(#unit, #probe)) } else { probe };
    }
    Ok(quote!({ #guards #unit }))
}

/// The unit before `as`, and the one after it. Beside an operator or alone, `as` is the attosecond.
fn split_at_as(tokens: TokenStream) -> (TokenStream, Option<TokenStream>) {
    let mut tokens = flatten(tokens);
    let is_operator = |token: &TokenTree| matches!(token, TokenTree::Punct(_));
    let starts_unit = |token: &TokenTree| !is_operator(token) || token.to_string() == ":";
    let found = tokens
        .windows(3)
        .position(|near| !is_operator(&near[0]) && near[1].to_string() == "as" && starts_unit(&near[2]));
    let target = found.map(|before| tokens.drain(before + 1..).skip(1).collect());
    (tokens.into_iter().collect(), target)
}

/// `storage` is the type of a literal with no suffix.
pub fn quantity(input: TokenStream, storage: &str) -> Result<TokenStream> {
    let call = Call::new(input)?;
    let (rt, (value, rest)) = (call.runtime(), value::split(call.input.clone(), storage)?);
    let (unit, target) = split_at_as(rest);
    let (unit, number) = (probe(&call, unit, value.span)?, &value.tokens);
    Ok(match target {
        Some(target) => value.converted(&rt, unit, probe(&call, target, value.span)?),
        None => quote!(#rt::quantity_of(#unit, #number)),
    })
}
