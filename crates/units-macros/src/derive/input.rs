//! What the struct and its attributes ask for.

use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::{format_ident, quote};
use syn::{Data, DeriveInput, Fields, GenericParam, Generics, Type};

use super::field::{Field, Plain, named, ungrouped};
use super::options::{Options, is_packed};
use crate::tokens::{Error, Result, error};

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
    pub phantoms: Vec<TokenStream>,
    pub has_skipped: bool,
    pub mistakes: Vec<Error>,
}

impl Input {
    /// A mistake is noted, and the fields that it concerns get the type `__Mistake`. So the struct still
    /// has its impls, and no use of it is a further error.
    pub fn new(item: DeriveInput) -> Self {
        let DeriveInput { attrs, ident: name, generics, data, .. } = item;
        let (outer, mut mistakes) = match Options::new(&attrs, false) {
            Ok(outer) => (outer, Vec::new()),
            Err(mistake) => (Options::default(), vec![mistake]),
        };
        let fields = match data {
            Data::Struct(data) => data.fields,
            _ => {
                mistakes.push(error(name.span(), ONLY_STRUCTS));
                Fields::Unit
            }
        };
        let core = outer.core.clone().unwrap_or_else(super::core_path::find);
        let mut input = Self {
            name,
            generics,
            core,
            fields: Vec::new(),
            phantoms: Vec::new(),
            has_skipped: false,
            mistakes,
        };
        let (mut is_sound, is_packed) = (input.mistakes.is_empty(), is_packed(&attrs));
        for (field, member) in fields.iter().zip(fields.members().map(|member| quote!(#member))) {
            if let Err(mistake) = input.add(field, member.clone(), &outer, is_packed) {
                input.mistakes.push(mistake);
                input.fields.push(Field::mistaken(member));
            }
        }
        if let Some(unit) = outer.unit.filter(|_| input.fields.len() > 1) {
            input
                .mistakes
                .push(error(unit.span(), "`unit` on a struct is for one field: put it on each field"));
            is_sound = false;
        }
        if !is_sound {
            input.fields.iter_mut().for_each(|field| *field = Field::mistaken(field.member.clone()));
        } else if input.fields.is_empty() {
            input.mistakes.push(error(input.name.span(), NO_QUANTITY));
        }
        input
    }

    fn add(
        &mut self,
        field: &syn::Field,
        member: TokenStream,
        outer: &Options,
        is_packed: bool,
    ) -> Result<()> {
        let (own, ty, index) = (Options::new(&field.attrs, true)?, &field.ty, self.fields.len());
        match ungrouped(ty) {
            _ if named(ty, "PhantomData").is_some() => self.phantoms.push(member),
            _ if own.skip => self.has_skipped = true,
            Type::Reference(reference) => return Err(error(reference.and_token.span, REFERENCE)),
            _ => {
                let unit = own.unit.as_ref().or(outer.unit.as_ref());
                let plain = unit.map(|unit| Plain::new(unit.token(), index, ty));
                let check = (!self.mentions_parameter(quote!(#ty))).then(|| format_ident!("__CHECK{index}"));
                self.fields.push(Field { member, ty: quote!(#ty), plain, is_packed, check });
            }
        }
        Ok(())
    }

    /// The struct's type, with its parameters.
    pub fn ty(&self) -> TokenStream {
        let (name, (_, arguments, _)) = (&self.name, self.generics.split_for_impl());
        quote!(#name #arguments)
    }

    pub fn is_parameter(&self, ty: &TokenStream) -> bool {
        self.has_parameter(&ty.to_string())
    }

    fn mentions_parameter(&self, tokens: TokenStream) -> bool {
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
