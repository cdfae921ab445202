//! Checks the changes against each other, and prepares the new schema and footer.

use std::fmt::{self, Display, Formatter};

use arrow_schema::{Field, Schema};
use parquet::arrow::{ARROW_SCHEMA_META_KEY, encode_arrow_schema};
use parquet::file::metadata::KeyValue;

use super::change::{Change, Place};
use super::file::ParquetFile;
use super::footer;
use super::step::Step;
use crate::error::{Error, Result};
use crate::{BadRows, Units, field};

/// Changes that have been checked against a file. It prints one line for each. The [module](super) has
/// an example.
pub struct Plan<'a> {
    pub(super) file: &'a ParquetFile,
    pub(super) units: Units,
    pub(super) steps: Vec<Step>,
    /// What becomes of each column.
    pub(super) fates: Vec<Fate>,
    pub(super) schema: Schema,
    pub(super) footer: Vec<KeyValue>,
    warnings: Vec<String>,
}

/// A number in it is that of a step.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Fate {
    Copied,
    Converted(usize),
    /// It holds the units of a converted column.
    Relabelled(usize),
}

impl ParquetFile {
    /// Checks the changes, and reads no row. Fails for a column that is missing, nested, changed twice or
    /// of another type than numbers and texts, and for a unit that is not stated, is stated in two
    /// ways, or does not convert.
    pub fn plan(&self, units: &Units, changes: &[Change]) -> Result<Plan<'_>> {
        let mut warnings = Vec::new();
        let steps = changes.iter().map(|change| Step::new(self, &units.vocabulary, change));
        let steps = steps.collect::<Result<Vec<_>>>()?;
        let fates = self.fates(&steps)?;

        let mut fields: Vec<Field> =
            self.stored_schema.fields().iter().map(|field| (**field).clone()).collect();
        let mut footer = self.footer.clone();
        for step in &steps {
            let may_add_nulls = step.is_text || units.bad_rows == BadRows::Null;
            let is_nullable = self.schema().field(step.index).is_nullable() || may_add_nulls;
            fields[step.index] = new_field(&fields[step.index], step, is_nullable, &mut warnings);
            footer.apply(&step.edit, &mut warnings);
        }
        for step in &steps {
            if fields.iter().filter(|field| *field.name() == step.edit.name).count() > 1 {
                let message = format!("its new name {:?} is taken: rename the other column", step.edit.name);
                return Err(Error::of_column(message).in_column(&step.edit.column));
            }
        }

        let schema = Schema::new(fields).with_metadata(footer.of_schema());
        let mut footer: Vec<_> = footer.of_file().map(|(key, value)| KeyValue::new(key, value)).collect();
        footer.push(KeyValue::new(ARROW_SCHEMA_META_KEY.into(), encode_arrow_schema(&schema)));
        Ok(Plan { file: self, units: *units, steps, fates, schema, footer, warnings })
    }

    fn fates(&self, steps: &[Step]) -> Result<Vec<Fate>> {
        let mut fates = vec![Fate::Copied; self.schema().fields().len()];
        for (number, step) in steps.iter().enumerate() {
            if std::mem::replace(&mut fates[step.index], Fate::Converted(number)) != Fate::Copied {
                return Err(
                    Error::of_column("it is converted twice: name it once").in_column(&step.edit.column)
                );
            }
        }
        for (number, step) in steps.iter().enumerate() {
            let Some(Place::Column(name)) = &step.change.from else { continue };
            match std::mem::replace(&mut fates[self.index_of(name)?], Fate::Relabelled(number)) {
                Fate::Copied => {}
                Fate::Relabelled(other) if steps[other].change.to == step.change.to => {}
                _ => {
                    let message = "it can state only one new unit: convert all its columns to the same";
                    return Err(Error::of_column(message).in_column(name));
                }
            }
        }
        Ok(fates)
    }
}

fn new_field(old: &Field, step: &Step, is_nullable: bool, warnings: &mut Vec<String>) -> Field {
    let edit = &step.edit;
    let mut field =
        Field::new(&edit.name, edit.data_type.clone(), is_nullable).with_metadata(old.metadata().clone());
    field.metadata_mut().retain(|key, value| {
        let is_unit = field::KEYS.contains(&key.as_str());
        // An extension type, such as pint-pandas's, describes the old values.
        let is_stale = footer::RANGES.contains(&key.as_str())
            || key.starts_with("ARROW:extension:")
            || (!is_unit && edit.has_old_unit(key, value));
        if is_stale {
            warnings.push(edit.dropped(&format!("the field's metadata {key:?}")));
        }
        !is_stale && (!is_unit || edit.own.is_some())
    });
    if let Some(text) = &edit.own {
        field::state_unit(&mut field, text);
    }
    field
}

impl Plan<'_> {
    /// What the copy will lack.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }
}

impl Display for Plan<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.steps.iter().try_for_each(|step| writeln!(f, "{step}"))
    }
}
