//! What the struct and its attributes ask for.

use proc_macro2::{Group, Ident, TokenStream, TokenTree};
use quote::{format_ident, quote};

use super::item::{Item, is, list};
use crate::literal::text;
use crate::tokens::{Result, error, flatten, source};

pub struct Input<'a> {
    item: &'a Item,
    /// The path of units-core.
    pub core: TokenStream,
    pub fields: Vec<Field>,
    pub phantoms: Vec<TokenTree>,
    pub has_skipped: bool,
}

pub struct Field {
    pub member: TokenTree,
    pub ty: TokenStream,
    /// For a plain number: a name for the type of its unit, and the unit's text.
    pub unit: Option<(Ident, TokenTree)>,
}

#[derive(Default)]
struct Options {
    unit: Option<TokenTree>,
    skip: bool,
    core: Option<TokenStream>,
}

const UNKNOWN_OPTION: &str = "unknown option: a field takes `unit = \"..\"` or `skip`, and a struct takes `unit = \"..\"` or `crate = \"..\"`";

impl Options {
    fn new(attributes: &[Group], on_field: bool) -> Result<Self> {
        let mut options = Self::default();
        for attribute in attributes {
            match &flatten(attribute.stream())[..] {
                [name, TokenTree::Group(inner)] if is(name, "dimensioned") => {
                    for option in list(&flatten(inner.stream())) {
                        options.add(option, on_field)?;
                    }
                }
                [name, ..] if is(name, "dimensioned") => return Err(error(name.span(), UNKNOWN_OPTION)),
                _ => {}
            }
        }
        Ok(options)
    }

    fn add(&mut self, option: &[TokenTree], on_field: bool) -> Result<()> {
        let [key, rest @ ..] = option else { return Ok(()) };
        let value = || match rest {
            [equals, value] if let (true, Some(text)) = (is(equals, "="), text::string(value)) => {
                Ok((value, text))
            }
            _ => Err(error(key.span(), "expected text in quotes, as in `unit = \"kPa\"`")),
        };
        match key.to_string().as_str() {
            "unit" | "skip" if self.unit.is_some() || self.skip => {
                return Err(error(
                    key.span(),
                    "a field has one `unit` or is skipped: remove one of the options",
                ));
            }
            "unit" => self.unit = Some(value()?.0.clone()),
            "skip" if on_field && rest.is_empty() => self.skip = true,
            "crate" if !on_field => {
                let path = source(&value()?.1);
                self.core =
                    Some(path.map_err(|_| {
                        error(key.span(), "expected a path, as in `crate = \"my::units_core\"`")
                    })?);
            }
            _ => return Err(error(key.span(), UNKNOWN_OPTION)),
        }
        Ok(())
    }
}

impl<'a> Input<'a> {
    pub fn new(item: &'a Item) -> Result<Self> {
        let outer = Options::new(&item.attributes, false)?;
        let core = outer.core.unwrap_or_else(super::core_path::find);
        let mut input = Self { item, core, fields: Vec::new(), phantoms: Vec::new(), has_skipped: false };
        for (index, field) in item.fields.iter().enumerate() {
            let (own, member, ty) = (Options::new(&field.attributes, true)?, field.member.clone(), &field.ty);
            match &ty[..] {
                _ if ty.iter().take_while(|token| !is(token, "<")).any(|token| is(token, "PhantomData")) => {
                    input.phantoms.push(member)
                }
                _ if own.skip => input.has_skipped = true,
                [first, ..] if is(first, "&") => {
                    return Err(error(
                        first.span(),
                        "a reference is not a quantity: hold the quantity itself, or add `#[dimensioned(skip)]`",
                    ));
                }
                _ => {
                    let unit =
                        own.unit.or(outer.unit.clone()).map(|unit| (format_ident!("__Unit{index}"), unit));
                    input.fields.push(Field { member, ty: quote!(#(#ty)*), unit });
                }
            }
        }
        match outer.unit {
            _ if input.fields.is_empty() => Err(error(
                item.name.span(),
                "the struct has no quantity: add a field such as `Length`, or remove the derive",
            )),
            Some(unit) if input.fields.len() > 1 => {
                Err(error(unit.span(), "`unit` on a struct is for one field: put it on each field"))
            }
            _ => Ok(input),
        }
    }

    /// The struct's type, with its parameters.
    pub fn ty(&self) -> TokenStream {
        let (name, arguments) =
            (&self.item.name, self.item.parameters.iter().map(|parameter| &parameter.argument));
        quote!(#name<#(#arguments),*>)
    }

    pub fn is_parameter(&self, ty: &TokenStream) -> bool {
        self.item.has_parameter(&ty.to_string())
    }

    /// An impl with the struct's generics, which holds only where `bounds` do.
    pub fn implement(&self, header: TokenStream, bounds: &[TokenStream], body: TokenStream) -> TokenStream {
        let parameters = self.item.parameters.iter().map(|parameter| &parameter.declaration);
        let given = &self.item.predicates;
        // A false bound on a concrete type would be an error, were it not higher-ranked.
        quote! {
            #[automatically_derived]
            #[diagnostic::do_not_recommend]
            impl<#(#parameters),*> #header where #(#given,)* #(for<'__any> #bounds,)* { #body }
        }
    }
}

impl Field {
    /// The type of the quantity that the field holds or stands for.
    pub fn quantity(&self) -> TokenStream {
        let ty = &self.ty;
        match &self.unit {
            Some((alias, _)) => quote!(__rt::Quantity<#alias, #ty>),
            None => quote!(#ty),
        }
    }

    /// An expression of that type, from one of the field's.
    pub fn wrap(&self, value: TokenStream) -> TokenStream {
        match &self.unit {
            Some((alias, _)) => quote!(__rt::Quantity::<#alias, _>::new(#value)),
            None => value,
        }
    }

    /// The reverse of [`wrap`](Self::wrap).
    pub fn unwrap(&self, quantity: TokenStream) -> TokenStream {
        if self.unit.is_some() { quote!(#quantity.into_value()) } else { quantity }
    }

    /// The bound that the quantity has a trait, and that a plain number can be copied into it.
    pub fn bounds(&self, bound: TokenStream) -> Vec<TokenStream> {
        let (quantity, ty) = (self.quantity(), &self.ty);
        let mut bounds = vec![quote!(#quantity: #bound)];
        bounds.extend(self.unit.is_some().then(|| quote!(#ty: ::core::marker::Copy)));
        bounds
    }
}
