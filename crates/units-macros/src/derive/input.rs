//! The struct and its attributes.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, format_ident, quote};
use syn::{Attribute, Data, DeriveInput, Error, LitStr, Member, Path, Result, Type};

pub struct Input<'a> {
    item: &'a DeriveInput,
    /// The path of units-core.
    pub core: TokenStream,
    pub fields: Vec<Field<'a>>,
    pub phantoms: Vec<Member>,
    pub has_skipped: bool,
}

pub struct Field<'a> {
    pub member: Member,
    pub ty: &'a Type,
    /// For a plain number: a name for the type of its unit, and the unit's text.
    pub unit: Option<(Ident, LitStr)>,
}

#[derive(Default)]
struct Options {
    unit: Option<LitStr>,
    skip: bool,
    core: Option<Path>,
}

fn options(attributes: &[Attribute], on_field: bool) -> Result<Options> {
    let mut options = Options::default();
    for attribute in attributes.iter().filter(|attribute| attribute.path().is_ident("dimensioned")) {
        attribute.parse_nested_meta(|meta| {
            let text = || meta.value().and_then(|value| value.parse::<LitStr>()).map_err(|_| meta.error("expected text in quotes, as in `unit = \"kPa\"`"));
            if options.unit.is_some() && !meta.path.is_ident("crate") || options.skip {
                return Err(meta.error("a field has one `unit` or is skipped: remove one of the options"));
            } else if meta.path.is_ident("unit") {
                options.unit = Some(text()?);
            } else if meta.path.is_ident("skip") && on_field {
                options.skip = true;
            } else if meta.path.is_ident("crate") && !on_field {
                options.core = Some(text()?.parse()?);
            } else {
                return Err(meta.error("unknown option: a field takes `unit = \"..\"` or `skip`, and a struct takes `unit = \"..\"` or `crate = \"..\"`"));
            }
            Ok(())
        })?;
    }
    Ok(options)
}

impl<'a> Input<'a> {
    pub fn new(item: &'a DeriveInput) -> Result<Self> {
        let Data::Struct(data) = &item.data else {
            let message = "`Dimensioned` works only on structs: derive it on a struct that holds the quantities, and put that in this type";
            return Err(Error::new(item.ident.span(), message));
        };
        let outer = options(&item.attrs, false)?;
        let core = outer.core.map_or_else(super::core_path::find, Path::into_token_stream);
        let mut input = Self { item, core, fields: Vec::new(), phantoms: Vec::new(), has_skipped: false };
        for (index, (field, member)) in data.fields.iter().zip(data.fields.members()).enumerate() {
            let own = options(&field.attrs, true)?;
            match &field.ty {
                Type::Path(ty) if ty.path.segments.last().is_some_and(|last| last.ident == "PhantomData") => {
                    input.phantoms.push(member)
                }
                _ if own.skip => input.has_skipped = true,
                Type::Reference(ty) => {
                    return Err(Error::new_spanned(
                        ty,
                        "a reference is not a quantity: hold the quantity itself, or add `#[dimensioned(skip)]`",
                    ));
                }
                ty => {
                    let unit = own
                        .unit
                        .or(outer.unit.as_ref().map(|unit| LitStr::new(&unit.value(), unit.span())))
                        .map(|unit| (format_ident!("__Unit{index}"), unit));
                    input.fields.push(Field { member, ty, unit });
                }
            }
        }
        match outer.unit {
            _ if input.fields.is_empty() => Err(Error::new(
                item.ident.span(),
                "the struct has no quantity: add a field such as `Length`, or remove the derive",
            )),
            Some(unit) if input.fields.len() > 1 => {
                Err(Error::new(unit.span(), "`unit` on a struct is for one field: put it on each field"))
            }
            _ => Ok(input),
        }
    }

    /// The struct's type, with its parameters.
    pub fn ty(&self) -> TokenStream {
        let (name, (_, arguments, _)) = (&self.item.ident, self.item.generics.split_for_impl());
        quote!(#name #arguments)
    }

    pub fn is_parameter(&self, ty: &Type) -> bool {
        matches!(ty, Type::Path(ty) if self.item.generics.type_params().any(|own| ty.path.is_ident(&own.ident)))
    }

    /// An impl with the struct's generics, which holds only where `bounds` do.
    pub fn implement(&self, header: TokenStream, bounds: &[TokenStream], body: TokenStream) -> TokenStream {
        let (parameters, _, clause) = self.item.generics.split_for_impl();
        let given = clause.into_iter().flat_map(|clause| &clause.predicates);
        // A false bound on a concrete type would be an error, were it not higher-ranked.
        quote! {
            #[automatically_derived]
            #[diagnostic::do_not_recommend]
            impl #parameters #header where #(#given,)* #(for<'__any> #bounds,)* { #body }
        }
    }
}

impl Field<'_> {
    /// The type of the quantity that the field holds or stands for.
    pub fn quantity(&self) -> TokenStream {
        let ty = self.ty;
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
        let (quantity, ty) = (self.quantity(), self.ty);
        let mut bounds = vec![quote!(#quantity: #bound)];
        bounds.extend(self.unit.is_some().then(|| quote!(#ty: ::core::marker::Copy)));
        bounds
    }
}
