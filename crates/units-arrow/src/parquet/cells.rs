//! Makes the new cells of one column from each batch of the old.

use std::borrow::Cow;
use std::sync::Arc;

use arrow_array::builder::StringBuilder;
use arrow_array::cast::AsArray;
use arrow_array::{Array, ArrayRef, PrimitiveArray, RecordBatch, StringArray};
use arrow_buffer::{BooleanBuffer, NullBuffer};
use units_core::{AnyQuantity, AnyUnit};

use super::change::{Change, Place, Respell};
use super::step::Step;
use crate::error::{Error, Result};
use crate::floats::Float;
use crate::numbers::{AnyNumbers, Numbers};
use crate::texts::Texts;
use crate::vocabulary::Vocabulary;
use crate::{BadRows, Batches, UnitText, Units};

pub(super) struct Cells<'a> {
    pub step: &'a Step,
    /// The first suspect number that was converted as a value.
    pub suspect: Option<f64>,
    units: Units,
    batches: Batches,
    markers: Vec<f64>,
    rows_before: usize,
}

impl<'a> Cells<'a> {
    pub fn new(units: &Units, step: &'a Step) -> Self {
        let markers = step.change.missing.iter().filter_map(|marker| marker.trim().parse().ok()).collect();
        Self { step, suspect: None, units: *units, batches: units.batches(), markers, rows_before: 0 }
    }

    /// The converted numbers of the next batch.
    pub fn values(&mut self, batch: &RecordBatch) -> Result<ArrayRef> {
        let column = &batch[self.step.edit.column.as_str()];
        let converted = match self.step.is_text {
            true => self.parsed(column, batch),
            false => AnyNumbers::of(column).and_then(|numbers| match numbers {
                AnyNumbers::Single(numbers) => self.converted(numbers, batch),
                AnyNumbers::Double(numbers) => self.converted(numbers, batch),
            }),
        };
        self.rows_before += batch.num_rows();
        converted.map_err(|error| error.in_column(&self.step.edit.column))
    }

    fn converted<T: Float>(&mut self, numbers: Numbers<T>, batch: &RecordBatch) -> Result<ArrayRef> {
        let is_among = |markers: &[f64], value: T| markers.iter().any(|marker| T::rounded(*marker) == value);
        let is_value = |row| {
            let value: T = numbers.values[row];
            let is_marker = value.into().is_nan() || is_among(&self.markers, value);
            numbers.is_valid(row) && (!is_marker || numbers.inexact_at(row).is_some())
        };
        let kept: NullBuffer = BooleanBuffer::collect_bool(batch.num_rows(), is_value).into();
        let is_converted = |suspect: &f64| {
            let suspect = T::rounded(*suspect);
            numbers.values.contains(&suspect)
                && kept.valid_indices().any(|row| numbers.values[row] == suspect)
        };
        self.suspect = self.suspect.or_else(|| self.step.change.suspects.iter().copied().find(is_converted));

        let nulls = numbers.nulls.clone();
        let values = Numbers { nulls: Some(kept.clone()), ..numbers };
        let [from, to] = Rows::of(&self.step.change, batch)?;
        let results = self.batches.convert_numbers(&values, from.unit_text(), to.unit_text())?;
        self.check_none_lost(&kept, &results, |row| format!("{:?}", values.values[row]))?;

        let is_filled = |row| kept.is_null(row) || results.is_valid(row);
        let nulls = NullBuffer::union(
            nulls.as_ref(),
            Some(&BooleanBuffer::collect_bool(kept.len(), is_filled).into()),
        );
        let results = results.as_primitive::<T::Arrow>().values();
        let cell = |row| if kept.is_valid(row) { self.rounded(results[row]) } else { values.values[row] };
        Ok(Arc::new(PrimitiveArray::<T::Arrow>::new((0..kept.len()).map(cell).collect(), nulls)))
    }

    fn parsed(&mut self, column: &dyn Array, batch: &RecordBatch) -> Result<ArrayRef> {
        let (texts, [from, to]) = (Texts::of(column)?, Rows::of(&self.step.change, batch)?);
        let (from, to) = (from.texts()?, to.unit_text());
        let is_value = |text: &&str| !self.is_missing(text.trim());
        let cell = |row| match (texts.get(row).filter(is_value)?, from.get(row)) {
            (text, Some(unit)) if !unit.is_empty() && is_bare(text) => Some(self.joined(text, unit).into()),
            (text, _) => Some(Cow::Borrowed(text)),
        };
        let texts: StringArray = (0..column.len()).map(cell).collect();
        let results = self.batches.parse(&texts, to)?;
        let kept = texts.nulls().cloned().unwrap_or_else(|| NullBuffer::new_valid(texts.len()));
        self.check_none_lost(&kept, &results, |row| texts.value(row).into())?;
        let results = results.as_primitive::<<f64 as Float>::Arrow>();
        Ok(Arc::new(results.unary::<_, <f64 as Float>::Arrow>(|value| self.rounded(value))))
    }

    fn joined(&self, number: &str, unit: &str) -> String {
        // The digits of a size, as in `100 kg`, must not join those of the number.
        match self.units.vocabulary {
            Vocabulary::Catalog(_) if unit.starts_with(char::is_numeric) => format!("{number} ({unit})"),
            _ => format!("{number} {unit}"),
        }
    }

    fn is_missing(&self, text: &str) -> bool {
        text.is_empty()
            || self.step.change.missing.iter().any(|marker| marker.eq_ignore_ascii_case(text))
            || text.parse().is_ok_and(|number| self.markers.contains(&number))
    }

    /// The kernels give a null for a value with no unit. In a file, that would lose the value.
    fn check_none_lost(
        &self,
        kept: &NullBuffer,
        results: &dyn Array,
        text: impl Fn(usize) -> String,
    ) -> Result<()> {
        if self.units.bad_rows == BadRows::Null || results.null_count() == kept.null_count() {
            return Ok(());
        }
        let row = kept.valid_indices().find(|row| results.is_null(*row)).unwrap_or_default();
        Err(Error::of_row(self.rows_before + row, text(row), "the row has a value but no unit: fill that in"))
    }

    fn rounded<T: Float>(&self, value: T) -> T {
        let Some(digits) = self.step.change.digits else { return value };
        let number = AnyQuantity::new(value.into(), AnyUnit::of(units_core::units::scalar));
        let rounded = number.display().significant(digits).number_only().to_string().parse();
        rounded.ok().map(T::rounded).filter(|rounded| (*rounded).into().is_finite()).unwrap_or(value)
    }
}

/// Whether a text can only be a number, with no unit.
fn is_bare(text: &str) -> bool {
    text.chars().all(|c| c.is_numeric() || c.is_whitespace() || "+-−.,/eE".contains(c))
}

/// The new cells of the column `name`, in which the old units stood.
pub(super) fn new_units(name: &str, change: &Change, batch: &RecordBatch) -> Result<ArrayRef> {
    let [from, to] = Rows::of(change, batch)?;
    let (old, from, to) = (Texts::of(&batch[name])?, from.texts()?, to.texts()?);
    let cell = |row| from.get(row).and(to.get(row)).or(old.get(row));
    Ok(Arc::new((0..batch.num_rows()).map(cell).collect::<StringArray>()))
}

/// The unit of each row of a batch.
enum Rows<'a> {
    One(&'a str),
    Each(ArrayRef),
}

impl<'a> Rows<'a> {
    /// The old units and the new.
    fn of(change: &'a Change, batch: &RecordBatch) -> Result<[Self; 2]> {
        let rows = |place: &'a Place, old: &Self| match place {
            Place::Text(text) => Ok(Self::One(text)),
            Place::Column(name) => Ok(Self::Each(batch[name.as_str()].clone())),
            Place::Derived(derive) => old.respelled(derive, batch.num_rows()),
        };
        let mut from = change.from.as_ref().map_or(Ok(Self::One("")), |from| rows(from, &Self::One("")))?;
        if let (Some(respell), Self::Each(_)) = (&change.respell, &from) {
            from = from.respelled(respell, batch.num_rows())?;
        }
        let to = rows(&change.to, &from)?;
        Ok([from, to])
    }

    fn respelled(&self, respell: &Respell, rows: usize) -> Result<Self> {
        let (texts, mut known) = (self.texts()?, foldhash::HashMap::default());
        let mut cells = StringBuilder::new();
        for text in (0..rows).map(|row| texts.get(row).unwrap_or_default()) {
            let new: &String = known.entry(text).or_insert_with(|| respell(text));
            cells.append_option(Some(new).filter(|new| !new.is_empty()));
        }
        Ok(Self::Each(Arc::new(cells.finish())))
    }

    fn unit_text(&self) -> UnitText<'_> {
        match self {
            Self::One(text) => UnitText::One(text),
            Self::Each(column) => column.into(),
        }
    }

    fn texts(&self) -> Result<Texts<'_>> {
        match self {
            Self::One(text) => Ok(Texts::One(Some(text))),
            Self::Each(column) => Texts::of(column),
        }
    }
}
