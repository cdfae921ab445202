//! The attributes `dimensioned` and `repr`.

use proc_macro2::{TokenStream, TokenTree};
use syn::meta::ParseNestedMeta;
use syn::spanned::Spanned;
use syn::{Attribute, LitStr, Meta, Path, Token};

use crate::tokens::{Result, error, flatten};

const UNKNOWN_OPTION: &str = "unknown option: a field takes `unit = \"..\"` or `skip`, and a struct takes `unit = \"..\"` or `crate = \"..\"`";

#[derive(Default)]
pub struct Options {
    pub unit: Option<LitStr>,
    pub skip: bool,
    /// The path of units-core.
    pub core: Option<TokenStream>,
}

impl Options {
    pub fn new(attributes: &[Attribute], on_field: bool) -> Result<Self> {
        let mut options = Self::default();
        for attribute in attributes.iter().filter(|attribute| attribute.path().is_ident("dimensioned")) {
            match &attribute.meta {
                Meta::List(list) => list.parse_nested_meta(|option| options.add(&option, on_field))?,
                other => return Err(error(other.path().span(), UNKNOWN_OPTION)),
            }
        }
        Ok(options)
    }

    fn add(&mut self, option: &ParseNestedMeta<'_>, on_field: bool) -> Result<()> {
        let refuse = |message| error(option.path.span(), message);
        let text = || {
            let text = option.value().and_then(|value| value.parse::<LitStr>());
            text.map_err(|_| refuse("expected text in quotes, as in `unit = \"kPa\"`"))
        };
        match option.path.get_ident().map(ToString::to_string).unwrap_or_default().as_str() {
            "unit" | "skip" if self.unit.is_some() || self.skip => {
                return Err(refuse("a field has one `unit` or is skipped: remove one of the options"));
            }
            "unit" => self.unit = Some(text()?),
            "skip" if on_field && (option.input.is_empty() || option.input.peek(Token![,])) => {
                self.skip = true
            }
            "crate" if !on_field => {
                let path = text()?.parse_with(Path::parse_mod_style);
                let path = path.map_err(|_| refuse("expected a path, as in `crate = \"my::units_core\"`"))?;
                self.core = Some(quote::quote!(#path));
            }
            _ => return Err(refuse(UNKNOWN_OPTION)),
        }
        Ok(())
    }
}

pub fn is_packed(attributes: &[Attribute]) -> bool {
    let is_packed = |token: &TokenTree| matches!(token, TokenTree::Ident(name) if name == "packed");
    attributes.iter().any(|attribute| match &attribute.meta {
        Meta::List(list) => list.path.is_ident("repr") && flatten(list.tokens.clone()).iter().any(is_packed),
        _ => false,
    })
}
