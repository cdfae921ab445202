//! The parts of a struct's definition, which the compiler has already found to be well-formed.
//!
//! `syn` would do this, but it alone adds a quarter to a user's clean build.

use proc_macro2::{Delimiter, Group, Ident, Literal, Span, TokenStream, TokenTree};
use quote::quote;

use crate::tokens::{Result, error, flatten};

pub struct Item {
    pub attributes: Vec<Group>,
    pub name: Ident,
    pub parameters: Vec<Parameter>,
    /// The `where` clause without its keyword, cut at its commas.
    pub predicates: Vec<TokenStream>,
    pub fields: Vec<Field>,
}

pub struct Parameter {
    /// With its bounds, and without its default.
    pub declaration: TokenStream,
    /// `T`, `N` or `'a`.
    pub argument: TokenStream,
}

pub struct Field {
    pub attributes: Vec<Group>,
    /// The name or the index.
    pub member: TokenTree,
    pub ty: Vec<TokenTree>,
}

pub fn is(token: &TokenTree, text: &str) -> bool {
    !matches!(token, TokenTree::Group(_)) && token.to_string() == text
}

fn stream(tokens: &[TokenTree]) -> TokenStream {
    quote!(#(#tokens)*)
}

/// The tokens before the first `mark` that is outside angle brackets, and those after it.
fn cut<'a>(tokens: &'a [TokenTree], mark: &str) -> (&'a [TokenTree], &'a [TokenTree]) {
    let mut depth = 0;
    for (index, token) in tokens.iter().enumerate() {
        let is_arrow = is(token, ">") && index > 0 && is(&tokens[index - 1], "-");
        if depth == 0 && is(token, mark) && !is_arrow {
            return (&tokens[..index], &tokens[index + 1..]);
        }
        depth += i32::from(is(token, "<")) - i32::from(is(token, ">") && !is_arrow);
    }
    (tokens, &[])
}

pub fn list(mut tokens: &[TokenTree]) -> Vec<&[TokenTree]> {
    let mut items = Vec::new();
    while !tokens.is_empty() {
        let item;
        (item, tokens) = cut(tokens, ",");
        items.push(item);
    }
    items
}

/// The attributes, and what follows them and the visibility.
fn open(mut tokens: &[TokenTree]) -> (Vec<Group>, &[TokenTree]) {
    let mut attributes = Vec::new();
    while let [hash, TokenTree::Group(attribute), rest @ ..] = tokens
        && is(hash, "#")
    {
        attributes.push(attribute.clone());
        tokens = rest;
    }
    let is_scope = |group: &Group| match &flatten(group.stream())[..] {
        [only] => is(only, "crate") || is(only, "self") || is(only, "super"),
        [first, ..] => is(first, "in"),
        [] => false,
    };
    match tokens {
        [first, TokenTree::Group(scope), rest @ ..] if is(first, "pub") && is_scope(scope) => {
            (attributes, rest)
        }
        [first, rest @ ..] if is(first, "pub") => (attributes, rest),
        _ => (attributes, tokens),
    }
}

fn parameter(tokens: &[TokenTree]) -> Parameter {
    let declaration = cut(open(tokens).1, "=").0;
    let argument = match cut(declaration, ":").0 {
        [keyword, name @ ..] if is(keyword, "const") => name,
        name => name,
    };
    Parameter { declaration: stream(declaration), argument: stream(argument) }
}

fn fields(body: &Group) -> Vec<Field> {
    let mut fields = Vec::new();
    for tokens in list(&flatten(body.stream())) {
        let (attributes, tokens) = open(tokens);
        let (member, ty) = match (body.delimiter(), tokens) {
            (Delimiter::Brace, [name, _colon, ty @ ..]) => (name.clone(), ty),
            _ => (Literal::usize_unsuffixed(fields.len()).into(), tokens),
        };
        fields.push(Field { attributes, member, ty: ty.to_vec() });
    }
    fields
}

impl Item {
    pub fn new(tokens: TokenStream) -> Result<Self> {
        const ONLY_STRUCTS: &str = "`Dimensioned` works only on structs: derive it on a struct that holds the quantities, and put that in this type";
        let tokens = flatten(tokens);
        let (attributes, name, rest) = match open(&tokens) {
            (attributes, [keyword, TokenTree::Ident(name), rest @ ..]) if is(keyword, "struct") => {
                (attributes, name.clone(), rest)
            }
            (_, other) => {
                return Err(error(other.get(1).map_or(Span::call_site(), TokenTree::span), ONLY_STRUCTS));
            }
        };
        let (generics, rest) = match rest {
            [first, rest @ ..] if is(first, "<") => cut(rest, ">"),
            _ => (&[][..], rest),
        };
        let (fields, clause) = match rest {
            [TokenTree::Group(body), clause @ .., _] | [clause @ .., TokenTree::Group(body)] => {
                (fields(body), clause)
            }
            _ => (Vec::new(), &[][..]),
        };
        Ok(Self {
            attributes,
            name,
            parameters: list(generics).into_iter().map(parameter).collect(),
            predicates: list(clause.get(1..).unwrap_or(&[])).into_iter().map(stream).collect(),
            fields,
        })
    }

    pub fn has_parameter(&self, name: &str) -> bool {
        self.parameters
            .iter()
            .any(|parameter| parameter.argument.to_string().trim_start_matches('\'') == name)
    }
}
