//! What the struct and its attributes ask for.

use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::quote;
use syn::{Data, DeriveInput, GenericParam, Generics, Member, Type};

use super::field::{Field, Plain, named, ungrouped};
use super::options::{Options, is_packed};
use crate::tokens::{Result, error};

const ONLY_STRUCTS: &str = "`Dimensioned` works only on structs: derive it on a struct that holds the quantities, and put that in this type";
const REFERENCE: &str =
    "a reference is not a quantity: hold the quantity itself, or add `#[dimensioned(skip)]`";
const NO_QUANTITY: &str = "the struct has no quantity: add a field such as `Length`, or remove the derive";

pub struct Input {
    name: Ident,
    generics: Generics,
    /// The path of units-core.
    pub core: TokenStream,
    pub fields: Vec<Field>,
    pub phantoms: Vec<Member>,
    pub has_skipped: bool,
}

impl Input {
    pub fn new(item: DeriveInput) -> Result<Self> {
        let DeriveInput { attrs, ident: name, generics, data, .. } = item;
        let Data::Struct(data) = data else { return Err(error(name.span(), ONLY_STRUCTS)) };
        let (outer, is_packed) = (Options::new(&attrs, false)?, is_packed(&attrs));
        let core = outer.core.unwrap_or_else(super::core_path::find);
        let mut input =
            Self { name, generics, core, fields: Vec::new(), phantoms: Vec::new(), has_skipped: false };
        for (index, (field, member)) in data.fields.iter().zip(data.fields.members()).enumerate() {
            let (own, ty) = (Options::new(&field.attrs, true)?, &field.ty);
            match ungrouped(ty) {
                _ if named(ty, "PhantomData").is_some() => input.phantoms.push(member),
                _ if own.skip => input.has_skipped = true,
                Type::Reference(reference) => return Err(error(reference.and_token.span, REFERENCE)),
                _ => {
                    let unit = own.unit.as_ref().or(outer.unit.as_ref());
                    let plain = unit.map(|unit| Plain::new(unit.token(), index, ty));
                    input.fields.push(Field { member, ty: quote!(#ty), plain, is_packed });
                }
            }
        }
        match outer.unit {
            _ if input.fields.is_empty() => Err(error(input.name.span(), NO_QUANTITY)),
            Some(unit) if input.fields.len() > 1 => {
                Err(error(unit.span(), "`unit` on a struct is for one field: put it on each field"))
            }
            _ => Ok(input),
        }
    }

    /// The struct's type, with its parameters.
    pub fn ty(&self) -> TokenStream {
        let (name, (_, arguments, _)) = (&self.name, self.generics.split_for_impl());
        quote!(#name #arguments)
    }

    pub fn is_parameter(&self, ty: &TokenStream) -> bool {
        self.has_parameter(&ty.to_string())
    }

    pub fn mentions_parameter(&self, tokens: TokenStream) -> bool {
        tokens.into_iter().any(|token| match token {
            TokenTree::Group(group) => self.mentions_parameter(group.stream()),
            TokenTree::Ident(name) => self.has_parameter(&name.to_string()),
            _ => false,
        })
    }

    fn has_parameter(&self, name: &str) -> bool {
        self.generics.params.iter().any(|parameter| match parameter {
            GenericParam::Lifetime(parameter) => parameter.lifetime.ident == name,
            GenericParam::Type(parameter) => parameter.ident == name,
            GenericParam::Const(parameter) => parameter.ident == name,
        })
    }

    /// An impl with the struct's generics, which holds only where `bounds` do.
    pub fn implement(&self, header: TokenStream, bounds: &[TokenStream], body: TokenStream) -> TokenStream {
        let (parameters, _, clause) = self.generics.split_for_impl();
        let given = clause.into_iter().flat_map(|clause| &clause.predicates);
        // A false bound on a concrete type would be an error, were it not higher-ranked.
        quote! {
            #[automatically_derived]
            impl #parameters #header where #(#given,)* #(for<'__any> #bounds,)* { #body }
        }
    }
}
