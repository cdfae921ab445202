//! One field, and the way from its value to a quantity and back.

use proc_macro2::{Ident, Literal, TokenStream};
use quote::{format_ident, quote};
use syn::{GenericArgument, PathArguments, PathSegment, Type};

pub struct Field {
    pub member: TokenStream,
    pub ty: TokenStream,
    pub plain: Option<Plain>,
    pub is_packed: bool,
    /// A constant that fails to compile if the field is no quantity. A generic field has none.
    pub check: Option<Ident>,
}

/// A field that is a plain number, with its unit in an attribute.
pub struct Plain {
    pub unit: Literal,
    /// A name for the type of the unit.
    pub alias: Ident,
    /// The field's type, or what is in it if that is an `Option`.
    pub number: TokenStream,
    is_optional: bool,
}

/// A type without the groups that `macro_rules!` puts around it.
pub fn ungrouped(ty: &Type) -> &Type {
    match ty {
        Type::Group(group) => ungrouped(&group.elem),
        _ => ty,
    }
}

/// The end of the type's path, if that is `name`.
pub fn named<'a>(ty: &'a Type, name: &str) -> Option<&'a PathSegment> {
    let Type::Path(ty) = ungrouped(ty) else { return None };
    ty.path.segments.last().filter(|last| last.ident == name)
}

impl Plain {
    pub fn new(unit: Literal, index: usize, ty: &Type) -> Self {
        let held = named(ty, "Option").and_then(|option| match &option.arguments {
            PathArguments::AngleBracketed(arguments) => arguments.args.first(),
            _ => None,
        });
        let (number, is_optional) = match held {
            Some(GenericArgument::Type(number)) => (number, true),
            _ => (ty, false),
        };
        Self { unit, alias: format_ident!("__Unit{index}"), number: quote!(#number), is_optional }
    }
}

impl Field {
    pub fn mistaken(member: TokenStream) -> Self {
        Self { member, ty: quote!(__Mistake), plain: None, is_packed: false, check: None }
    }

    /// The type of the quantity that the field holds or stands for.
    pub fn quantity(&self) -> TokenStream {
        let Some(Plain { alias, number, is_optional, .. }) = &self.plain else { return self.ty.clone() };
        let quantity = quote!(__rt::Quantity<#alias, #number>);
        if *is_optional { quote!(::core::option::Option<#quantity>) } else { quantity }
    }

    /// The same type for bounds and bodies, of which the compiler says nothing if the check has failed.
    pub fn checked(&self) -> TokenStream {
        let quantity = self.quantity();
        self.check.as_ref().map_or(quantity.clone(), |check| quote!(__rt::After<#quantity, #check>))
    }

    /// The field of `owner`. A packed one is copied, since no reference may point to it.
    pub fn read(&self, owner: TokenStream) -> TokenStream {
        let member = &self.member;
        if self.is_packed { quote!({ #owner.#member }) } else { quote!(#owner.#member) }
    }

    /// An expression of the quantity's type, from one of the field's.
    pub fn wrap(&self, value: TokenStream) -> TokenStream {
        self.apply(quote!(new), value)
    }

    /// The reverse of [`wrap`](Self::wrap).
    pub fn unwrap(&self, quantity: TokenStream) -> TokenStream {
        self.apply(quote!(into_value), quantity)
    }

    fn apply(&self, function: TokenStream, value: TokenStream) -> TokenStream {
        let Some(Plain { alias, is_optional, .. }) = &self.plain else { return value };
        let function = quote!(__rt::Quantity::<#alias, _>::#function);
        if *is_optional { quote!(#value.map(#function)) } else { quote!(#function(#value)) }
    }

    /// The bound that the quantity has a trait, and that the field can be copied where it must be.
    pub fn bounds(&self, bound: TokenStream) -> Vec<TokenStream> {
        let (quantity, ty) = (self.checked(), &self.ty);
        let mut bounds = vec![quote!(#quantity: #bound)];
        bounds.extend((self.plain.is_some() || self.is_packed).then(|| quote!(#ty: ::core::marker::Copy)));
        bounds
    }
}
