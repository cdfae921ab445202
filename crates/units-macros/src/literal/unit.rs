//! From the tokens of a unit to the words that it is made of.

use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};
use quote::quote;

use super::label::Label;
use crate::check::lookup::refuse_numbers;
use crate::check::model::{MAX_EXPONENT, Model, Reading};
use crate::check::naming::{fold, mangle};
use crate::problem::Problem;
use crate::read::expression;
use crate::tokens::{Call, Result, error, flatten, source, string, substitute};

/// Tokens as text, so that they meet the same parser as units.toml.
#[derive(Default)]
struct Written {
    text: String,
    /// Each token with its offset in the text.
    tokens: Vec<(usize, TokenTree)>,
}

impl Written {
    fn append(&mut self, tokens: TokenStream) {
        for token in flatten(tokens) {
            let joins = matches!(&token, TokenTree::Punct(_)) || self.text.ends_with(':');
            self.text += if joins { "" } else { " " };
            self.tokens.push((self.text.len(), token.clone()));
            match &token {
                TokenTree::Group(group) if group.delimiter() == Delimiter::Parenthesis => {
                    self.text.push('(');
                    self.append(group.stream());
                    self.text.push(')');
                }
                _ => self.text += &string(&token).unwrap_or_else(|| token.to_string().replacen("r#", "", 1)),
            }
        }
    }

    fn span(&self, at: usize) -> Option<Span> {
        self.tokens
            .iter()
            .rfind(|(start, _)| *start <= at)
            .or(self.tokens.first())
            .map(|(_, token)| token.span())
    }

    /// A word that is not built in, which may have a module path.
    fn label(&self, word: &str, at: usize, model: &Model) -> Result<Label> {
        let (path, label) = word.split_at(word.rfind("::").map_or(0, |colons| colons + 2));
        let span = self.span(at + path.len()).unwrap_or_else(Span::call_site);
        let written = self.tokens.iter().filter(|(start, _)| (at..at + path.len()).contains(start));
        let path = match written.clone().any(|(_, token)| matches!(token, TokenTree::Punct(_))) {
            true => written.map(|(_, token)| token.clone()).collect(),
            false if path.split("::").all(|name| name.chars().all(unicode_ident::is_xid_continue)) => {
                source(path)?
            }
            false => {
                return Err(error(
                    span,
                    &format!("`{path}` is not the path of a module: write it as in my::smoot"),
                ));
            }
        };
        Ok(Label::new(path, label, span, &model.suggest_unit(label)))
    }
}

/// A unit expression, as far as the built-in file explains it.
pub struct Resolved {
    /// The type of the product of its built-in words.
    pub built_in: TokenStream,
    /// Its other words, each with its power.
    pub labels: Vec<(Label, i32)>,
    /// Without company, a label keeps its offset.
    pub is_compound: bool,
    /// Statements that fail to compile if a built-in word is overridden in this scope.
    pub guards: TokenStream,
}

pub fn resolve(call: &Call, tokens: TokenStream, fallback: Span) -> Result<Resolved> {
    let (core, model) = (&call.core, &call.built_in);
    let mut written = Written::default();
    written.append(tokens);
    let located = |problem: Problem| error(written.span(problem.at).unwrap_or(fallback), &problem.message);
    let expression = expression::parse(&written.text).map_err(located)?;
    refuse_numbers(&expression).map_err(located)?;

    let (mut reading, mut labels, mut guards) = (Reading::default(), Vec::new(), TokenStream::new());
    for (word, at, power) in expression.words() {
        let is_name = model.names.contains_key(&fold(word)) && *word == fold(word);
        if model.find(word).is_some() || model.is_spaced_product(word) || is_name {
            (model.extend(&mut reading, (word, at, power), expression.is_compound()))
                .map_err(|stop| located(stop.into_problem()))?;
            let guard = Ident::new(&format!("__overridden_{}", mangle(word)), Span::call_site());
            guards.extend(quote!(let #guard = #core::__private::BuiltInLabel;));
        } else if power.abs() > MAX_EXPONENT {
            return Err(located(Problem {
                at,
                message: format!("the exponent is beyond ±{MAX_EXPONENT}: use a smaller power"),
            }));
        } else {
            labels.push((written.label(word, at, model)?, power));
        }
    }
    let runtime = |name: &str| (name == "rt").then(|| quote!(#core::__private));
    let built_in = substitute(source(&model.reading_type(&reading))?, &runtime);
    Ok(Resolved { built_in, labels, is_compound: expression.is_compound(), guards })
}
