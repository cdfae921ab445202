//! The first cells of each column, for unitconv to decide what to convert.

use arrow_array::Array;

use super::file::{ParquetFile, READ_TOGETHER, guarded};
use super::step::result_type;
use crate::error::Result;
use crate::numbers::AnyNumbers;
use crate::texts::{Texts, is_text};

const ROWS: u64 = 64;

impl ParquetFile {
    /// For each column, the cells of its first rows as texts, without nulls. It is `None` for a column
    /// of a type that cannot be converted. Fails if those rows are damaged.
    #[doc(hidden)]
    pub fn sample(&self) -> Result<Vec<Option<Vec<String>>>> {
        let mut all: Vec<_> =
            self.schema().fields().iter().map(|field| result_type(field).ok().map(|_| Vec::new())).collect();
        let readable: Vec<_> = (0..all.len()).filter(|index| all[*index].is_some()).collect();
        let groups = self.metadata.metadata().row_groups();
        let Some(group) = groups.iter().position(|group| group.num_rows() > 0) else { return Ok(all) };
        for columns in readable.chunks(READ_TOGETHER) {
            let mut reader = self.reader(group, columns, ROWS)?;
            let Some(batch) = guarded(|| reader.next().transpose())? else { break };
            for (index, column) in columns.iter().zip(batch.columns()) {
                all[*index] = Some(cells(column)?);
            }
        }
        Ok(all)
    }
}

fn cells(column: &dyn Array) -> Result<Vec<String>> {
    let rows = 0..column.len();
    if is_text(column.data_type()) {
        let texts = Texts::of(column)?;
        return Ok(rows.filter_map(|row| texts.get(row)).map(String::from).collect());
    }
    let numbers = AnyNumbers::of(column)?.into_double();
    Ok(rows.filter(|row| numbers.is_valid(*row)).map(|row| numbers.values[row].to_string()).collect())
}
