//! The kernels, and what they remember from one batch of a column to the next.

use std::sync::Arc;

use arrow_array::{Array, ArrayRef, PrimitiveArray};
use units_core::Converter;

use crate::column::{BadRows, Column};
use crate::error::{Cause, Error, Result};
use crate::floats::Float;
use crate::memo::Memo;
use crate::numbers::{AnyNumbers, INEXACT, Numbers};
use crate::texts::Texts;
use crate::unit_text::UnitText;
use crate::vocabulary::{self, Conversion, Target, Vocabulary};

/// So many numbers stay in the nearest cache while they are copied, converted and checked.
const BLOCK: usize = 256;

/// Serves one column that comes in batches. Rows are counted on from batch to batch, and each
/// distinct unit is read once for all of them.
///
/// ```
/// # use {arrow_array::StringArray, units_arrow::Units};
/// let mut batches = Units::default().batches();
/// batches.parse(&StringArray::from(vec!["2 lb", "3 oz"]), "kg")?;
/// assert_eq!(batches.parse(&StringArray::from(vec!["tall"]), "kg").unwrap_err().row(), Some(2));
/// # Ok::<(), units_arrow::Error>(())
/// ```
pub struct Batches {
    vocabulary: Vocabulary,
    bad_rows: BadRows,
    rows_before: usize,
    conversions: Memo<Conversion>,
    targets: Memo<Target>,
}

impl Batches {
    pub(crate) fn new(vocabulary: Vocabulary, bad_rows: BadRows) -> Self {
        Self { vocabulary, bad_rows, rows_before: 0, conversions: Memo::new(), targets: Memo::new() }
    }

    /// As [`Units::convert`](crate::Units::convert), for the next batch.
    pub fn convert<'a>(
        &mut self,
        values: &dyn Array,
        from: impl Into<UnitText<'a>>,
        to: impl Into<UnitText<'a>>,
    ) -> Result<ArrayRef> {
        let (from, to) = (from.into(), to.into());
        match AnyNumbers::of(values)? {
            AnyNumbers::Single(numbers) => self.convert_numbers(&numbers, from, to),
            AnyNumbers::Double(numbers) => self.convert_numbers(&numbers, from, to),
        }
    }

    /// As [`Units::parse`](crate::Units::parse), for the next batch.
    pub fn parse<'a>(&mut self, texts: &dyn Array, to: impl Into<UnitText<'a>>) -> Result<ArrayRef> {
        let (rows, vocabulary) = (texts.len(), self.vocabulary);
        let (texts, to) = (Texts::of(texts)?, to.into().texts(rows, &vocabulary)?);
        let fixed = match (&vocabulary, &to) {
            (Vocabulary::Catalog(catalog), Texts::One(Some(to))) => {
                Some(Target::new(catalog, to).map_err(Error::of_unit)?)
            }
            _ => None,
        };
        let mut column = self.column::<f64>(rows);
        // The entries of a dictionary are read once, unless there are more of them than rows.
        let (keys, mut known) = match (&texts, &to) {
            (Texts::Dictionary { keys, count, .. }, Texts::One(_)) if *count <= rows => {
                (keys.as_slice(), vec![None; *count])
            }
            _ => (&[][..], Vec::new()),
        };
        for row in 0..rows {
            let (Some(text), Some(to)) = (texts.get(row), to.get(row)) else {
                column.set_null(row);
                continue;
            };
            let mut read = || match (&vocabulary, &fixed) {
                (Vocabulary::Catalog(catalog), Some(target)) => target.read(catalog, text),
                _ => self.read(text, to),
            };
            let value = match keys.get(row) {
                Some(key) => known[*key].get_or_insert_with(read).clone(),
                None => read(),
            };
            column.set(row, value, || text.into())?;
        }
        Ok(column.finish())
    }

    fn read(&mut self, text: &str, to: &str) -> Result<f64, Cause> {
        match &self.vocabulary {
            Vocabulary::Catalog(catalog) => {
                self.targets.get([to, ""], || Target::new(catalog, to))?.read(catalog, text)
            }
            Vocabulary::Standard(_, mark) => {
                let (value, code) = vocabulary::number_and_code(text, *mark)?;
                one(self.conversions.get([code, to], || self.vocabulary.conversion(code, to))?, value)
            }
        }
    }

    pub(crate) fn convert_numbers<T: Float>(
        &mut self,
        numbers: &Numbers<T>,
        from: UnitText<'_>,
        to: UnitText<'_>,
    ) -> Result<ArrayRef> {
        let rows = numbers.values.len();
        match (from, to) {
            (UnitText::One(from), UnitText::One(to)) => {
                let found = self.conversions.get([from, to], || self.vocabulary.conversion(from, to));
                let conversion = found.map_err(Error::of_unit)?.clone();
                self.convert_by(numbers, &conversion, from)
            }
            _ => {
                let (from, to) = (from.texts(rows, &self.vocabulary)?, to.texts(rows, &self.vocabulary)?);
                by_row(numbers, self.column(rows), [&from, &to], |value, [from, to]| {
                    one(self.conversions.get([from, to], || self.vocabulary.conversion(from, to))?, value)
                })
            }
        }
    }

    /// Converts every row alike. `from` is for the text of a bad one.
    pub(crate) fn convert_by<T: Float>(
        &mut self,
        numbers: &Numbers<T>,
        conversion: &Conversion,
        from: &str,
    ) -> Result<ArrayRef> {
        let mut column = self.column::<T>(numbers.values.len());
        if let Conversion::Linear(converter) = conversion
            && numbers.inexact.is_empty()
            && in_blocks(converter, &numbers.values, &mut column.values)
        {
            let values = column.values.into_buffer();
            return Ok(Arc::new(PrimitiveArray::<T::Arrow>::new(values, numbers.nulls.clone())));
        }
        by_row(numbers, column, [&Texts::One(Some(from)); 2], |value, _| one(conversion, value))
    }

    fn column<T: Float>(&mut self, rows: usize) -> Column<T> {
        let column = Column::new(rows, self.rows_before, self.bad_rows);
        self.rows_before += rows;
        column
    }
}

fn by_row<T: Float>(
    numbers: &Numbers<T>,
    mut column: Column<T>,
    [from, to]: [&Texts<'_>; 2],
    mut convert: impl FnMut(T, [&str; 2]) -> Result<T, Cause>,
) -> Result<ArrayRef> {
    for (row, &value) in numbers.values.iter().enumerate() {
        let (true, Some(from), Some(to)) = (numbers.is_valid(row), from.get(row), to.get(row)) else {
            column.set_null(row);
            continue;
        };
        if let Some(digits) = numbers.inexact_at(row) {
            column.set(row, Err(INEXACT.into()), || format!("{digits} {from}"))?;
            continue;
        }
        // NaN marks a missing value, whose unit is often blank.
        let result = if value.into().is_nan() { Ok(value) } else { convert(value, [from, to]) };
        column.set(row, result, || format!("{value:?} {from}"))?;
    }
    Ok(column.finish())
}

/// Converts at the speed of memory. If it gives false, some row may be bad, and each needs a look.
fn in_blocks<T: Float>(converter: &Converter, inputs: &[T], results: &mut [T]) -> bool {
    inputs.chunks(BLOCK).zip(results.chunks_mut(BLOCK)).all(|(inputs, results)| {
        results.copy_from_slice(inputs);
        T::convert_slice(converter, results);
        T::are_in_range(inputs, results)
    })
}

#[inline]
fn one<T: Float>(conversion: &Conversion, value: T) -> Result<T, Cause> {
    let input = value.into();
    match conversion {
        Conversion::Linear(converter) => {
            T::checked(input, value.convert(converter), || converter.convert(input))
        }
        _ => conversion.convert(input).and_then(|wide| match wide.is_finite() {
            true => T::checked(input, T::rounded(wide), || wide),
            // The level of nothing and the reciprocal of zero are rightly infinite.
            false => Ok(T::rounded(wide)),
        }),
    }
}
