//! From the tokens of a unit to the words that it is made of.

use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};
use quote::quote;

use super::label::Label;
use crate::emit::paths::Paths;
use crate::tokens::{Call, Result, error, flatten, source, string, substitute};
use units_model::file::check::Meanings;
use units_model::file::check::declare::Declared;
use units_model::file::check::expression::{Expression, Mention};
use units_model::file::check::naming::{fold, is_identifier, mangle};
use units_model::file::check::reading::{Reading, explain};
use units_model::file::problem::Problem;
use units_model::syntax::limits::MAX_EXPONENT;
use units_model::table::{Excess, Scope};

/// The nearest built-in word would be `dm`.
const DECIBELS: &str = "with the feature `more`, a gain is `more::dB`; a level is no unit, so call its factory, as in `more::dBm(3.0)`";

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
    fn label(&self, word: &str, at: usize, meanings: &Meanings<'_>) -> Result<Label> {
        let (path, label) = word.split_at(word.rfind("::").map_or(0, |colons| colons + 2));
        let span = self.span(at + path.len()).unwrap_or_else(Span::call_site);
        let written = self.tokens.iter().filter(|(start, _)| (at..at + path.len()).contains(start));
        let path = match written.clone().any(|(_, token)| matches!(token, TokenTree::Punct(_))) {
            true => written.map(|(_, token)| token.clone()).collect(),
            false
                if path
                    .split("::")
                    .all(|name| ["", "crate", "self", "super"].contains(&name) || is_identifier(name)) =>
            {
                source(path)?
            }
            false => {
                return Err(error(
                    span,
                    &format!("`{path}` is not the path of a module: write it as in my::smoot"),
                ));
            }
        };
        let advice = if label.starts_with("dB") { DECIBELS.into() } else { meanings.suggest_unit(label) };
        Ok(Label::new(path, label, span, &advice))
    }
}

/// A unit expression, as far as the built-in file explains it.
pub struct Resolved {
    /// The type of the product of its built-in words.
    pub built_in: TokenStream,
    /// Its other words, each with twice its exponent.
    pub labels: Vec<(Label, i32)>,
    /// Without company, a label keeps its offset.
    pub is_compound: bool,
    /// Statements that fail to compile if a built-in word is overridden in this scope.
    pub guards: TokenStream,
}

pub fn resolve(call: &Call, tokens: TokenStream, fallback: Span) -> Result<Resolved> {
    let (rt, nothing) = (call.runtime(), Declared::default());
    let meanings = Meanings::of_tables(Scope(&call.built_in.tables), &nothing);
    let mut written = Written::default();
    written.append(tokens);
    let located = |problem: Problem| error(written.span(problem.at).unwrap_or(fallback), &problem.message);
    let expression = Expression::units(&written.text).map_err(located)?;
    let is_compound = expression.is_compound();

    let (mut reading, mut labels, mut guards) = (Reading::default(), Vec::new(), TokenStream::new());
    for word @ Mention { text, zeros, at, halves } in expression.words() {
        let is_name = || meanings.named(text).is_some() && *text == fold(text);
        if meanings.scope.find(text).is_some() || meanings.is_spaced_product(text) || is_name() {
            meanings.extend(&mut reading, word, is_compound).map_err(|stop| located(stop.into()))?;
            // A file that overrides `ft` overrides `ft2` too.
            let stem = text.strip_suffix(|last: char| last.is_ascii_digit());
            for word in stem.into_iter().chain([text]) {
                let guard = Ident::new(&format!("__overridden_{}", mangle(word)), Span::call_site());
                guards.extend(quote!(let #guard = #rt::BuiltInLabel;));
            }
        } else if halves.abs() > 2 * MAX_EXPONENT {
            return Err(located(Problem { at, ..explain(Excess::Exponent, "unit") }));
        } else if zeros != 0 {
            let message = format!(
                "a count goes only on a built-in unit: name the whole in a units.toml, as a `product` with `{text}`"
            );
            return Err(located(Problem { at, message }));
        } else {
            labels.push((written.label(text, at, &meanings)?, halves));
        }
    }
    let paths = Paths::new(call.built_in.homes.clone());
    let unit = paths.reading(&reading).and_then(|unit| paths.finish().map(|()| unit)).map_err(located)?;
    let runtime = |name: &str| (name == "rt").then(|| rt.clone());
    Ok(Resolved { built_in: substitute(source(&unit)?, &runtime), labels, is_compound, guards })
}
