//! Without its feature `full`, which is slow to build, syn reads few kinds of expression. It does
//! pass over the call of a macro, so the expressions in a struct's types are put into one.

use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use quote::quote;

pub fn wrap_expressions(item: TokenStream) -> TokenStream {
    let mut tokens: Vec<TokenTree> = item.into_iter().collect();
    // The last token is the body or a semicolon. All other braces hold an expression.
    let last = tokens.pop().map(|last| match &last {
        TokenTree::Group(body) => inside(body),
        _ => last,
    });
    let head = wrap(tokens.into_iter().collect(), false);
    quote!(#head #last)
}

fn inside(group: &Group) -> TokenTree {
    Group::new(group.delimiter(), wrap(group.stream(), group.delimiter() == Delimiter::Bracket)).into()
}

fn hidden(expression: TokenStream) -> TokenStream {
    // A const parameter must stand alone.
    let is_name = syn::parse2::<syn::Ident>(expression.clone()).is_ok();
    if is_name { expression } else { quote!(__rt::verbatim!(#expression)) }
}

fn wrap(tokens: TokenStream, in_brackets: bool) -> TokenStream {
    let (mut out, mut tokens) = (TokenStream::new(), tokens.into_iter());
    let mut after_bang = false;
    while let Some(token) = tokens.next() {
        out.extend(match &token {
            TokenTree::Punct(mark) if in_brackets && mark.as_char() == ';' => {
                let length = hidden(tokens.by_ref().collect());
                quote!(; #length)
            }
            TokenTree::Group(_) if after_bang => quote!(#token),
            TokenTree::Group(block) if block.delimiter() == Delimiter::Brace => {
                let body = hidden(block.stream());
                quote!({ #body })
            }
            TokenTree::Group(group) => inside(group).into(),
            _ => quote!(#token),
        });
        after_bang = matches!(token, TokenTree::Punct(mark) if mark.as_char() == '!');
    }
    out
}
