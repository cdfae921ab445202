//! The places in a footer that describe a column. Each format can be read, and brought up to date.

mod astropy;
mod erddap;
mod json;
mod votable;
mod yaml;

use arrow_schema::{DataType, Field, Metadata};

use crate::field::KEYS;

/// Attributes of netCDF and its kin: numbers that stand for no value,
pub(super) const MISSING: &[&str] = &["_FillValue", "missing_value"];
/// those that say that the stored numbers are not yet in the unit,
pub(super) const PACKING: &[&str] = &["scale_factor", "add_offset"];
/// and those whose values are in the unit.
pub(super) const RANGES: &[&str] = &[
    "actual_range",
    "valid_range",
    "valid_min",
    "valid_max",
    "data_min",
    "data_max",
    "colorBarMinimum",
    "colorBarMaximum",
];

/// GeoParquet's entry. Its units are those of a map's axes, whose names a column may share.
const GEOMETRY: &str = "geo";

/// The vocabulary in which a place states a unit.
#[derive(Clone, Copy)]
pub(super) enum Dialect {
    /// The caller's.
    Own,
    Cf,
    Astropy,
}

#[derive(Clone)]
pub(super) struct Statement {
    pub place: String,
    pub dialect: Dialect,
    pub text: String,
}

impl Statement {
    pub fn new(place: impl Into<String>, dialect: Dialect, text: &str) -> Self {
        Self { place: place.into(), dialect, text: text.trim().into() }
    }
}

/// What has become of a column. Its new unit is given in each dialect that can state it.
pub(super) struct Edit {
    pub column: String,
    pub name: String,
    pub data_type: DataType,
    pub old_units: Vec<String>,
    pub own: Option<String>,
    pub cf: Option<String>,
    pub astropy: Option<String>,
}

impl Edit {
    pub fn dropped(&self, place: &str) -> String {
        format!("column {:?}: {place} is dropped, since it would no longer be true", self.column)
    }

    /// Whether an entry of no known format seems to state the old unit.
    pub fn has_old_unit(&self, key: &str, value: &str) -> bool {
        [key, value].iter().any(|text| text.to_ascii_lowercase().contains("unit"))
            && self.old_units.iter().any(|unit| has_word(value, unit) && Some(unit) != self.own.as_ref())
    }

    /// The name of the new type in a format that has these two for 32 and 64 bits.
    fn type_name(&self, [single, double]: [&'static str; 2]) -> &'static str {
        if self.data_type == DataType::Float32 { single } else { double }
    }
}

fn has_word(text: &str, word: &str) -> bool {
    text.match_indices(word).any(|(start, _)| {
        !text[..start].ends_with(char::is_alphanumeric)
            && !text[start + word.len()..].starts_with(char::is_alphanumeric)
    })
}

/// The entries of a footer. pyarrow keeps a second copy of them inside its schema, and others only that one.
#[derive(Clone)]
pub(super) struct Footer {
    entries: Vec<Entry>,
    /// Each column's units in the formats that describe all columns, which are thus read only once.
    described: foldhash::HashMap<String, Vec<Statement>>,
}

#[derive(Clone)]
struct Entry {
    key: String,
    value: Option<String>,
    is_in_file: bool,
    is_in_schema: bool,
}

impl Footer {
    pub fn new(of_file: Vec<(String, Option<String>)>, of_schema: &Metadata) -> Self {
        let mut unmatched = of_schema.clone();
        let mut entries = Vec::new();
        for (key, value) in of_file {
            let is_in_schema = value.is_some() && unmatched.get(&key) == value.as_ref();
            if is_in_schema {
                unmatched.remove(&key);
            }
            // pyarrow shows only the stored schema's entries, so a new schema must have them all.
            entries.push(Entry {
                key,
                value,
                is_in_file: true,
                is_in_schema: is_in_schema || of_schema.is_empty(),
            });
        }
        entries.extend(unmatched.iter().map(|(key, value)| Entry {
            key: key.clone(),
            value: Some(value.clone()),
            is_in_file: false,
            is_in_schema: true,
        }));
        let mut footer = Self { entries, described: Default::default() };
        for (column, statement) in
            footer.descriptions().into_iter().filter(|(_, found)| !found.text.is_empty())
        {
            footer.described.entry(column).or_default().push(statement);
        }
        footer
    }

    pub fn of_file(self) -> impl Iterator<Item = (String, Option<String>)> {
        self.entries.into_iter().filter(|entry| entry.is_in_file).map(|entry| (entry.key, entry.value))
    }

    pub fn of_schema(&self) -> Metadata {
        let entries = self.entries.iter().filter(|entry| entry.is_in_schema);
        entries.filter_map(|entry| Some((entry.key.clone(), entry.value.clone()?))).collect()
    }

    fn pairs(&self) -> impl Iterator<Item = (&str, &str)> {
        self.entries.iter().filter_map(|entry| Some((entry.key.as_str(), entry.value.as_deref()?)))
    }

    fn erddap_names(&self) -> Option<&str> {
        self.pairs().find(|(key, _)| *key == erddap::NAMES).map(|(_, names)| names)
    }

    fn descriptions(&self) -> Vec<(String, Statement)> {
        let mut all = Vec::new();
        for (key, value) in self.pairs() {
            let (place, dialect, units) = match (key, self.erddap_names()) {
                (GEOMETRY, _) => continue,
                (astropy::KEY, _) => ("astropy's footer".into(), Dialect::Astropy, astropy::units(value)),
                (votable::KEY, _) => ("the VOTable".into(), Dialect::Astropy, votable::units(value)),
                (erddap::UNITS, Some(names)) if !json::is_json(value) => {
                    ("ERDDAP's footer".into(), Dialect::Cf, erddap::units(names, value))
                }
                _ => (format!("the footer's {key:?}"), Dialect::Own, json::units(key, value)),
            };
            all.extend(
                units.into_iter().map(|(column, text)| (column, Statement::new(&place, dialect, &text))),
            );
        }
        all
    }

    pub fn statements(&self, column: &str) -> Vec<Statement> {
        let dialect = if self.erddap_names().is_some() { Dialect::Cf } else { Dialect::Own };
        let own_keys =
            self.pairs().filter(|(key, value)| is_attribute(key, column, &KEYS) && !value.trim().is_empty());
        let own_keys =
            own_keys.map(|(key, value)| Statement::new(format!("the footer's {key:?}"), dialect, value));
        self.described.get(column).into_iter().flatten().cloned().chain(own_keys).collect()
    }

    /// The values of some attributes of a column, from its field and from the footer.
    pub fn attributes<'a>(&'a self, field: &'a Field, names: &'a [&str]) -> impl Iterator<Item = String> {
        let of_footer = self.pairs().filter(|(key, _)| is_attribute(key, field.name(), names));
        let of_field = names.iter().filter_map(|name| field.metadata().get(name).cloned());
        of_field.chain(of_footer.map(|(_, value)| value.into()))
    }

    pub fn apply(&mut self, edit: &Edit, warnings: &mut Vec<String>) {
        let names = self.erddap_names().map(String::from);
        let mut dropped = Vec::new();
        self.entries.retain_mut(|Entry { key, value, .. }| {
            let Some(text) = value else { return true };
            let new = edited(key, text, names.as_deref(), edit, &mut dropped);
            if new.is_none() {
                dropped.push(format!("the footer's {key:?}"));
            } else if [&KEYS[..], MISSING].iter().any(|names| is_attribute(key, &edit.column, names)) {
                *key = key.replacen(&edit.column, &edit.name, 1);
            }
            *value = new;
            value.is_some()
        });
        if self.pairs().all(|(key, _)| key != votable::KEY) {
            self.entries.retain(|entry| entry.key != votable::VERSION);
        }
        warnings.extend(dropped.iter().map(|place| edit.dropped(place)));
    }
}

/// The new value of an entry, or none if it must go. `dropped` gets the parts of it that must.
fn edited(
    key: &str,
    value: &str,
    erddap_names: Option<&str>,
    edit: &Edit,
    dropped: &mut Vec<String>,
) -> Option<String> {
    match (key, erddap_names) {
        (astropy::KEY, _) => astropy::edited(value, edit, dropped),
        (GEOMETRY, _) => Some(value.into()),
        (votable::KEY, _) => votable::edited(value, edit, dropped),
        _ if json::is_json(value) => json::edited(key, value, edit, dropped),
        (erddap::NAMES, _) => Some(erddap::renamed(value, edit)),
        (erddap::UNITS, Some(names)) => erddap::edited(names, value, edit, dropped),
        (_, Some(_)) if is_attribute(key, &edit.column, &KEYS) => edit.cf.clone(),
        _ if is_attribute(key, &edit.column, &KEYS) => edit.own.clone(),
        _ if is_attribute(key, &edit.column, RANGES) => None,
        _ => {
            let is_about = has_word(key, &edit.column) || has_word(value, &edit.column);
            (!is_about || !edit.has_old_unit(key, value)).then(|| value.into())
        }
    }
}

/// Whether a key is like `depth_units`, `column.depth.unit` or `unit::depth`.
fn is_attribute(key: &str, column: &str, names: &[&str]) -> bool {
    let joins = |key: &str, first: &str, last: &str| {
        matches!(
            key.strip_prefix(first).and_then(|rest| rest.strip_suffix(last)),
            Some("_" | "." | ":" | "::")
        )
    };
    let short = key.strip_prefix("column.").unwrap_or(key);
    key != erddap::UNITS && names.iter().any(|name| joins(short, column, name) || joins(key, name, column))
}
