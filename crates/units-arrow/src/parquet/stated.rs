//! The unit that a file states for a column, from all the places that may state it.

use arrow_schema::{DataType, Field};
use units_core::{AnyUnit, Catalog, Convention};
use units_standards::Standard;

use super::file::ParquetFile;
use super::footer::{Dialect, Statement};
use crate::error::{Error, Result};
use crate::vocabulary::Vocabulary;
use crate::{Units, field, spelling};

impl ParquetFile {
    /// The unit that the file states for a column, as a text that `units` reads rightly if it can read it
    /// at all. Fails if there is no such column, or if two places state different units.
    pub fn unit(&self, units: &Units, column: &str) -> Result<Option<String>> {
        let field = self.schema().field(self.index_of(column)?);
        Ok(agreed(&units.vocabulary, column, self.statements(&units.vocabulary, field))?
            .map(|found| found.text))
    }

    /// Each column that states a unit, and that unit. A nested field is named by its path, as in
    /// `wind.speed`. Fails as [`unit`](Self::unit) does.
    pub fn units(&self, units: &Units) -> Result<Vec<(String, String)>> {
        let mut all = Vec::new();
        for field in self.schema().fields() {
            let found = agreed(&units.vocabulary, field.name(), self.statements(&units.vocabulary, field))?;
            all.extend(found.map(|found| (field.name().clone(), found.text)));
            add_nested(field.name(), field, &mut all);
        }
        Ok(all)
    }

    /// What each place states, in the words of `vocabulary`.
    pub(super) fn statements(&self, vocabulary: &Vocabulary, field: &Field) -> Vec<Statement> {
        let own = field::stated_units(field)
            .map(|(_, text)| Statement::new("the field's metadata", Dialect::Own, text));
        let all = own.chain(self.footer.statements(field.name()));
        all.map(|statement| Statement { text: translated(vocabulary, &statement), ..statement }).collect()
    }
}

pub(super) fn agreed(
    vocabulary: &Vocabulary,
    column: &str,
    all: Vec<Statement>,
) -> Result<Option<Statement>> {
    let mut all = all.into_iter();
    let Some(first) = all.next() else { return Ok(None) };
    match all.find(|other| !vocabulary.are_same(&first.text, &other.text)) {
        None => Ok(Some(first)),
        Some(other) => Err(Error::of_unit(format!(
            "{} states {:?}, but {} states {:?}: say which unit it has",
            first.place, first.text, other.place, other.text
        ))
        .in_column(column)),
    }
}

fn add_nested(path: &str, parent: &Field, all: &mut Vec<(String, String)>) {
    let children: Vec<_> = match parent.data_type() {
        DataType::Struct(fields) => {
            fields.iter().map(|field| (format!("{path}.{}", field.name()), field)).collect()
        }
        // Writers differ in the name that they give to the items.
        DataType::List(item)
        | DataType::LargeList(item)
        | DataType::FixedSizeList(item, _)
        | DataType::Map(item, _) => {
            vec![(format!("{path}[]"), item)]
        }
        _ => Vec::new(),
    };
    for (path, child) in children {
        all.extend(field::stated_unit(child).map(|text| (path.clone(), text.into())));
        add_nested(&path, child, all);
    }
}

/// A footer has its writer's vocabulary: ERDDAP's `kt` is a knot, and astropy's `C` a coulomb.
fn translated(vocabulary: &Vocabulary, Statement { text, dialect, .. }: &Statement) -> String {
    let meant = match dialect {
        Dialect::Own => None,
        Dialect::Cf => Standard::Cf.unit(text).ok(),
        Dialect::Astropy => of_astropy(text),
    };
    let is_misread =
        |meant: &AnyUnit| !vocabulary.unit(text).is_ok_and(|read| spelling::are_alike(read, *meant));
    meant.filter(is_misread).and_then(|meant| vocabulary.write(meant).ok()).unwrap_or_else(|| text.clone())
}

/// Reads astropy's own format, or VOUnit. In both, all that follows a slash is below it.
fn of_astropy(text: &str) -> Option<AnyUnit> {
    let is_letter = |c: char| c.is_alphabetic() || c == '_';
    let mut ours = String::new();
    let mut rest = text.trim();
    while let Some(first) = rest.chars().next() {
        let end = rest.find(|c| is_letter(c) != is_letter(first)).unwrap_or(rest.len());
        let (token, after) = rest.split_at(end);
        let joins = |sign: char| !ours.is_empty() && !after.is_empty() && token.ends_with(sign);
        let is_after_size = ours.is_empty() || format!("{ours}{token}").trim().parse::<f64>().is_ok();
        let token = match token {
            "C" if !ours.ends_with('°') => "coulomb".into(),
            "F" if !ours.ends_with('°') => "farad".into(),
            "deg_C" | "Celsius" => "°C".into(),
            "deg_F" => "°F".into(),
            "Angstrom" | "AA" => "angstrom".into(),
            "AU" => "au".into(),
            "lyr" => "ly".into(),
            "byte" => "B".into(),
            _ if is_after_size && (joins(' ') || joins('.')) => format!("{} ", &token[..token.len() - 1]),
            _ if joins('.') || joins(' ') && !token.contains('/') => {
                format!("{}*", &token[..token.len() - 1])
            }
            _ => token.to_string(),
        };
        ours.push_str(&token.replace("**", "^"));
        rest = after;
    }
    spelling::read(&Catalog::BUILT_IN.with(Convention::DecimalBytes), &ours).ok()
}
