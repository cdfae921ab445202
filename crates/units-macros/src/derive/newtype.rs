//! What a struct with one field gets: conversions, arithmetic with itself, and text.

use proc_macro2::TokenStream;
use quote::{format_ident, quote};

use super::field::Field;
use super::input::Input;

struct Newtype<'a> {
    input: &'a Input,
    field: &'a Field,
    own: TokenStream,
    quantity: TokenStream,
    out: TokenStream,
}

pub fn expand(input: &Input) -> TokenStream {
    let Some(field) = input.fields.first() else { return TokenStream::new() };
    let mut newtype =
        Newtype { input, field, own: input.ty(), quantity: field.checked(), out: TokenStream::new() };
    newtype.conversions();
    newtype.arithmetic();
    newtype.text();
    newtype.out
}

impl Newtype<'_> {
    /// The quantity in a value of the struct.
    fn open(&self, value: TokenStream) -> TokenStream {
        self.field.wrap(self.field.read(value))
    }

    /// The struct around a quantity.
    fn close(&self, quantity: TokenStream) -> TokenStream {
        let (member, phantoms, value) =
            (&self.field.member, &self.input.phantoms, self.field.unwrap(quantity));
        quote!(Self { #member: #value, #(#phantoms: ::core::marker::PhantomData,)* })
    }

    /// The type of the numbers that scale it.
    fn scalar(&self) -> TokenStream {
        let ty = &self.quantity;
        self.field.plain.as_ref().map_or(quote!(<#ty as __rt::Wrapped>::Scalar), |plain| plain.number.clone())
    }

    /// Implements a trait for the struct, if its quantity meets `bound`.
    fn add(&mut self, name: TokenStream, bound: TokenStream, body: TokenStream) {
        let own = &self.own;
        self.out.extend(self.input.implement(quote!(#name for #own), &self.field.bounds(bound), body));
    }

    fn conversions(&mut self) {
        let (own, quantity) = (self.own.clone(), self.quantity.clone());
        let (closed, opened) = (self.close(quote!(__value)), self.open(quote!(__value)));
        let mut conversions = vec![(self.field.quantity(), own.clone(), closed)];
        // The orphan rule forbids `From<Own<Q>> for Q`.
        let is_parameter = self.input.is_parameter(&self.field.ty);
        if self.field.plain.is_some() || !is_parameter {
            conversions.push((own.clone(), self.field.quantity(), opened));
        }
        if self.field.plain.is_some() && !is_parameter {
            let (ty, member) = (&self.field.ty, &self.field.member);
            conversions.push((quote!(#ty), own.clone(), self.close(self.field.wrap(quote!(__value)))));
            conversions.push((own, quote!(#ty), quote!(__value.#member)));
        }
        for (from, to, body) in conversions {
            let body = quote!(#[inline] fn from(__value: #from) -> Self { #body });
            self.out.extend(self.input.implement(quote!(::core::convert::From<#from> for #to), &[], body));
        }

        let scalar = self.scalar();
        let (held, made) =
            (self.open(quote!(self)), self.close(quote!(<#quantity as __rt::Field>::from_any(__value)?)));
        self.add(quote!(__rt::Wrapped), quote!(__rt::Wrapped), quote!(type Scalar = #scalar;));
        let body = quote! {
            const UNIT: __rt::AnyUnit = <#quantity as __rt::Field>::UNIT;
            fn to_any(&self) -> ::core::option::Option<__rt::AnyQuantity> { <#quantity as __rt::Field>::to_any(&#held) }
            fn from_any(__value: __rt::AnyQuantity) -> __rt::Result<Self> { __rt::Result::Ok(#made) }
        };
        self.add(quote!(__rt::Field), quote!(__rt::Field), body);
    }

    fn arithmetic(&mut self) {
        let (own, quantity, member) = (self.own.clone(), self.quantity.clone(), &self.field.member);
        let scalar = self.scalar();
        let (left, right) = (self.open(quote!(self)), self.open(quote!(__right)));
        for name in ["Add", "Sub", "Mul", "Div"] {
            let (operator, method) = (format_ident!("{name}"), format_ident!("{}", name.to_lowercase()));
            let (assign, assign_method) = (format_ident!("{name}Assign"), format_ident!("{method}_assign"));
            let (given, inner, right) = match name {
                "Add" | "Sub" => (quote!(Self), &quantity, right.clone()),
                _ => (scalar.clone(), &scalar, quote!(__right)),
            };
            let result = quote!(<#quantity as ::core::ops::#operator<#inner>>::#method(#left, #right));
            let bound = quote!(__rt::Wrapped + ::core::ops::#operator<#inner, Output = #quantity>);
            let (closed, unwrapped) = (self.close(result.clone()), self.field.unwrap(result));
            let body =
                quote!(type Output = Self; #[inline] fn #method(self, __right: #given) -> Self { #closed });
            self.add(quote!(::core::ops::#operator<#given>), bound.clone(), body);
            let body = quote!(#[inline] fn #assign_method(&mut self, __right: #given) { self.#member = #unwrapped; });
            self.add(quote!(::core::ops::#assign<#given>), quote!(#bound + ::core::marker::Copy), body);
        }
        for float in [quote!(f32), quote!(f64)] {
            let bounds = [quote!(#own: ::core::ops::Mul<#float, Output = #own>)];
            let body = quote!(type Output = #own; #[inline] fn mul(self, __right: #own) -> #own { <#own as ::core::ops::Mul<#float>>::mul(__right, self) });
            self.out.extend(self.input.implement(quote!(::core::ops::Mul<#own> for #float), &bounds, body));
        }
        let negated = self.close(quote!(<#quantity as ::core::ops::Neg>::neg(#left)));
        let body = quote!(type Output = Self; #[inline] fn neg(self) -> Self { #negated });
        self.add(
            quote!(::core::ops::Neg),
            quote!(__rt::Wrapped + ::core::ops::Neg<Output = #quantity>),
            body,
        );
        let total = self.close(quote!(<#quantity as ::core::iter::Sum>::sum(::core::iter::Iterator::map(__items, |__right| #right))));
        let body = quote!(fn sum<__I: ::core::iter::Iterator<Item = Self>>(__items: __I) -> Self { #total });
        self.add(quote!(::core::iter::Sum), quote!(__rt::Wrapped + ::core::iter::Sum), body);
    }

    fn text(&mut self) {
        let quantity = self.quantity.clone();
        let held = self.open(quote!(self));
        let body = quote!(fn fmt(&self, __f: &mut __rt::Formatter<'_>) -> __rt::Written { <#quantity as ::core::fmt::Display>::fmt(&#held, __f) });
        self.add(quote!(::core::fmt::Display), quote!(::core::fmt::Display), body);
        let parsed = self.close(quote!(<#quantity as ::core::str::FromStr>::from_str(__text)?));
        let body = quote! {
            type Err = __rt::Error;
            fn from_str(__text: &str) -> __rt::Result<Self> { __rt::Result::Ok(#parsed) }
        };
        self.add(quote!(::core::str::FromStr), quote!(::core::str::FromStr<Err = __rt::Error>), body);
    }
}
