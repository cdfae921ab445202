//! Checks one change against the file.

use std::fmt::{self, Display, Formatter};

use arrow_array::new_empty_array;
use arrow_schema::{DataType, Field};
use units_core::Catalog;
use units_standards::Standard;

use super::change::{Change, Place};
use super::file::ParquetFile;
use super::footer::{self, Edit, Statement};
use super::stated;
use crate::error::{Error, Result};
use crate::numbers::AnyNumbers;
use crate::spelling::{self, Imperial};
use crate::texts::is_text;
use crate::vocabulary::Vocabulary;

/// A change that can be made.
pub(super) struct Step {
    pub index: usize,
    /// As it was asked for, with what the file adds. Only texts may have no `from`.
    pub change: Change,
    /// The columns to read, in the file's order.
    pub inputs: Vec<usize>,
    pub is_text: bool,
    pub edit: Edit,
    found_in: Option<String>,
}

impl Step {
    pub fn new(file: &ParquetFile, words: &Vocabulary, change: &Change) -> Result<Self> {
        let (name, index) = (&change.column, file.index_of(&change.column)?);
        let field = file.schema().field(index);
        let named = |error: Error| error.in_column(name);
        let (is_text, data_type) = (is_text(field.data_type()), result_type(field).map_err(named)?);

        let statements = file.statements(words, field);
        let (from, found_in) = match &change.from {
            Some(given) => (Some(given.clone()), None),
            None => stated::agreed(words, name, statements.clone())?
                .map(|found| (Place::Text(found.text), found.place))
                .unzip(),
        };
        if from.is_none() && !is_text {
            return Err(named(Error::of_unit("the file states no unit for it: say which it has")));
        }

        let mut inputs = vec![index];
        for place in from.iter().chain([&change.to]) {
            if let Place::Column(units) = place {
                inputs.push(unit_column(file, units, index)?);
            }
        }
        inputs.sort_unstable();
        inputs.dedup();

        let (to, stored) = target(words, from.as_ref(), &change.to, is_text).map_err(named)?;
        let mut missing = change.missing.clone();
        missing.extend(file.footer.attributes(field, footer::MISSING));
        if let Some(packing) = file.footer.attributes(field, footer::PACKING).find(|text| !is_neutral(text)) {
            let message =
                format!("its numbers are packed with a scale or an offset of {packing:?}: unpack them first");
            return Err(named(Error::of_column(message)));
        }
        let edit = edit(words, change, stored, data_type, statements);
        Ok(Self {
            index,
            change: Change { from, to, missing, ..change.clone() },
            inputs,
            is_text,
            edit,
            found_in,
        })
    }
}

fn is_neutral(packing: &str) -> bool {
    matches!(packing.trim().parse(), Ok(0.0 | 1.0_f64))
}

pub(super) fn result_type(field: &Field) -> Result<DataType> {
    match field.data_type() {
        nested if nested.is_nested() => Err(Error::of_column("it is a list or a struct: flatten it first")),
        text if is_text(text) => Ok(DataType::Float64),
        other => Ok(match AnyNumbers::of(&new_empty_array(other))? {
            AnyNumbers::Single(_) => DataType::Float32,
            AnyNumbers::Double(_) => DataType::Float64,
        }),
    }
}

fn unit_column(file: &ParquetFile, name: &str, values: usize) -> Result<usize> {
    let index = file.index_of(name)?;
    match is_text(file.schema().field(index).data_type()) && index != values {
        true => Ok(index),
        false => Err(Error::of_column("units must stand in a column of texts of their own").in_column(name)),
    }
}

/// What to convert to, and what to store as the unit.
fn target(
    words: &Vocabulary,
    from: Option<&Place>,
    to: &Place,
    is_text: bool,
) -> Result<(Place, Option<String>)> {
    let Place::Text(typed) = to else { return Ok((to.clone(), None)) };
    let from = match from {
        Some(Place::Text(from)) => Some(from.as_str()),
        _ => None,
    };
    if let Some(from) = from {
        words.conversion(from, typed).map_err(Error::of_unit)?;
    }
    let stored = words.respell(typed, from).map_err(Error::of_unit)?;
    // Where rows have units of their own, each could take `F` in another sense than the label has.
    let is_size = stored.starts_with(|first: char| first.is_ascii_digit());
    let keeps_typed = is_size || (from.is_some() && !is_text);
    Ok((Place::Text(if keeps_typed { typed.clone() } else { stored.clone() }), Some(stored)))
}

fn edit(
    words: &Vocabulary,
    change: &Change,
    own: Option<String>,
    data_type: DataType,
    old: Vec<Statement>,
) -> Edit {
    let unit = own.as_ref().and_then(|text| words.unit(text).ok());
    let cf = match words {
        Vocabulary::Standard(Standard::Cf, _) => own.clone(),
        _ => unit.and_then(|unit| Standard::Cf.code(unit).ok()),
    };
    let astropy = unit.map(|unit| spelling::write(&Catalog::BUILT_IN, unit, Imperial::Sized));
    let given = change.from.iter().filter_map(|from| match from {
        Place::Text(text) => Some(text.clone()),
        _ => None,
    });
    Edit {
        column: change.column.clone(),
        name: change.name.clone().unwrap_or_else(|| change.column.clone()),
        data_type,
        old_units: old.into_iter().map(|statement| statement.text).chain(given).collect(),
        own,
        cf,
        astropy: astropy.filter(|_| unit.is_some_and(spelling::has_safe_form)),
    }
}

impl Display for Place {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Text(text) => f.write_str(&text.replace(char::is_control, " ")),
            Self::Column(name) => write!(f, "the unit in column {name:?}"),
            Self::Derived(_) => f.write_str("a unit that follows from that"),
        }
    }
}

impl Display for Step {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "{:?}: from ", self.edit.column)?;
        match (&self.change.from, self.is_text) {
            (None, _) => f.write_str("the unit in each text")?,
            (Some(from), true) => write!(f, "the unit in each text, or else {from}")?,
            (Some(from), false) => from.fmt(f)?,
        }
        if let Some(place) = &self.found_in {
            write!(f, " ({place})")?;
        }
        write!(f, " to {}, as {}", self.change.to, self.edit.data_type)?;
        if let Some(stored) =
            self.edit.own.as_ref().filter(|stored| self.change.to != Place::Text(stored.to_string()))
        {
            write!(f, ", with the unit {stored:?}")?;
        }
        if self.edit.name != self.edit.column {
            write!(f, ", named {:?}", self.edit.name)?;
        }
        Ok(())
    }
}
