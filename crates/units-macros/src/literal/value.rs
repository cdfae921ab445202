//! The value at the start of `quantity!`.

use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned};
use syn::Lit;

use crate::tokens::{Result, error, flatten, source};
use units_model::file::check::naming::is_identifier;

const TYPES: &str = "f32 f64 i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize";
const EXPECTED: &str = "expected a number or an expression in parentheses, then a unit: write quantity!(5.0 m) or quantity!((x) m)";

pub struct Value {
    pub tokens: TokenStream,
    pub span: Span,
}

impl Value {
    /// The type of a literal, with or without a sign.
    fn storage(&self) -> Option<String> {
        let mut tokens = flatten(self.tokens.clone());
        tokens.retain(|token| token.to_string() != "-");
        let [literal] = &tokens[..] else { return None };
        number(literal).map(|(_, suffix)| suffix).filter(|suffix| !suffix.is_empty())
    }

    /// This value as a quantity, converted between the units of two probes.
    pub fn converted(&self, rt: &TokenStream, from: TokenStream, to: TokenStream) -> TokenStream {
        let value = &self.tokens;
        let converted = match self.storage() {
            Some(float) if float == "f32" => return quote!(#rt::convert_f32(#from, #to, #value)),
            Some(integer) if integer != "f64" => {
                let integer = Ident::new(&integer, Span::call_site());
                let integer = quote!(::core::primitive::#integer);
                let arguments = quote!(#from, #to, #value as _, #integer::MIN as _, #integer::MAX as _);
                // The error is to point at the number, and lints are to see the macro's code.
                let call = quote_spanned!(Span::call_site().located_at(self.span)=> __exactly(#arguments));
                // `cargo check` evaluates a named constant, and not a `const` block.
                quote!({
                    use #rt::exactly as __exactly;
                    const __VALUE: #integer = #call as _;
                    #rt::Quantity::new(__VALUE)
                })
            }
            _ => quote!({ use #rt::Convert as _; #rt::quantity_of(#from, #value).convert() }),
        };
        quote!(#rt::in_unit(#to, #converted))
    }
}

/// The value, and the tokens of the unit.
pub fn split(input: TokenStream, storage: &str) -> Result<(Value, TokenStream)> {
    let mut tokens = input.into_iter().peekable();
    let sign =
        tokens.next_if(|token| matches!(token, TokenTree::Punct(sign) if "+-".contains(sign.as_char())));
    let sign = sign.filter(|sign| sign.to_string() == "-");
    let first = tokens.next().ok_or_else(|| error(Span::call_site(), EXPECTED))?;
    let mut unit = TokenStream::new();
    let value = match &first {
        TokenTree::Group(group) if matches!(group.delimiter(), Delimiter::Parenthesis | Delimiter::None) => {
            let inner = all_floats(group.stream(), storage).unwrap_or_else(|| group.stream());
            if sign.is_some() { quote!((#inner)) } else { inner }
        }
        _ => {
            let (digits, suffix) = number(&first).ok_or_else(|| error(first.span(), EXPECTED))?;
            if TYPES.split(' ').any(|name| name == suffix) {
                first.clone().into()
            } else {
                // In `5km`, Rust takes the unit for a suffix.
                if is_identifier(&suffix) || suffix == "in" || suffix == "dyn" {
                    unit.extend([TokenTree::from(Ident::new(&suffix, first.span()))]);
                }
                float(&digits, storage, first.span())?
            }
        }
    };
    unit.extend(tokens);
    Ok((Value { tokens: quote!(#sign #value), span: first.span() }, unit))
}

/// The decimal digits of a number, and its suffix.
fn number(token: &TokenTree) -> Option<(String, String)> {
    let TokenTree::Literal(literal) = token else { return None };
    match Lit::new(literal.clone()) {
        Lit::Int(number) => Some((number.base10_digits().into(), number.suffix().into())),
        Lit::Float(number) => Some((number.base10_digits().into(), number.suffix().into())),
        _ => None,
    }
}

fn float(digits: &str, storage: &str, span: Span) -> Result<TokenStream> {
    let respan = |mut token: TokenTree| {
        token.set_span(span);
        token
    };
    Ok(source(&format!("{}_{storage}", digits.trim_end_matches('.')))?.into_iter().map(respan).collect())
}

/// Arithmetic on plain numbers, with each made a float: `(1/2)` is a half.
fn all_floats(tokens: TokenStream, storage: &str) -> Option<TokenStream> {
    let mut out = TokenStream::new();
    for token in flatten(tokens) {
        out.extend(match &token {
            TokenTree::Punct(operator) if "+-*/".contains(operator.as_char()) => token.into(),
            TokenTree::Group(group) if group.delimiter() == Delimiter::Parenthesis => {
                TokenTree::from(Group::new(Delimiter::Parenthesis, all_floats(group.stream(), storage)?))
                    .into()
            }
            _ => float(&number(&token).filter(|(_, suffix)| suffix.is_empty())?.0, storage, token.span())
                .ok()?,
        });
    }
    Some(out)
}
