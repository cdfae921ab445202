//! Opens a file, and reads its columns by batch.

use std::fmt::Display;
use std::fs::File;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::Path;

use arrow_array::RecordBatch;
use arrow_schema::{DataType, Field, FieldRef, Schema};
use base64::prelude::{BASE64_STANDARD, Engine};
use parquet::arrow::arrow_reader::{
    ArrowReaderMetadata, ArrowReaderOptions, ParquetRecordBatchReader, ParquetRecordBatchReaderBuilder,
};
use parquet::arrow::{ARROW_SCHEMA_META_KEY, ProjectionMask};
use parquet::file::metadata::PageIndexPolicy;

use super::footer::Footer;
use crate::error::{Error, ErrorKind, Result};

/// So many columns are read at once. Each holds a page in memory.
pub(super) const READ_TOGETHER: usize = 32;
const BATCH_ROWS: u64 = 16_384;
const BATCH_BYTES: u64 = 8 << 20;

/// A Parquet file whose footer has been read. The [module](super) has an example of each method.
pub struct ParquetFile {
    pub(super) file: File,
    pub(super) metadata: ArrowReaderMetadata,
    /// The Arrow schema that the writer stored, or else the one that Parquet's own implies.
    pub(super) stored_schema: Schema,
    pub(super) footer: Footer,
}

impl ParquetFile {
    /// Reads the footer. Fails if the file cannot be read, is not Parquet, or is cut or damaged there.
    pub fn open(path: impl AsRef<Path>) -> Result<Self> {
        let unreadable =
            |error: std::io::Error| Error::new(ErrorKind::Read, format!("cannot read it: {error}"));
        let file = File::open(path).map_err(unreadable)?;
        if !file.metadata().map_err(unreadable)?.is_file() {
            return Err(Error::new(ErrorKind::Read, "it is a folder or a pipe: name one Parquet file"));
        }
        let options = ArrowReaderOptions::new().with_page_index_policy(PageIndexPolicy::Optional);
        let metadata = guarded(|| ArrowReaderMetadata::load(&file, options))?;
        let pairs = metadata.metadata().file_metadata().key_value_metadata().into_iter().flatten();
        let (stored, others): (Vec<_>, _) = pairs
            .map(|pair| (pair.key.clone(), pair.value.clone()))
            .partition(|(key, _)| key == ARROW_SCHEMA_META_KEY);
        let stored_schema = stored.last().and_then(|(_, text)| decoded(text.as_deref()?));
        let fields = metadata.schema().fields();
        let stored_schema = stored_schema.filter(|stored| stored.fields().len() == fields.len());
        let stored_schema =
            stored_schema.unwrap_or_else(|| Schema::new(fields.iter().map(implied).collect::<Vec<_>>()));
        let footer = Footer::new(others, stored_schema.metadata());
        Ok(Self { file, metadata, stored_schema, footer })
    }

    /// The columns.
    pub fn schema(&self) -> &Schema {
        self.metadata.schema()
    }

    /// The number of rows.
    pub fn rows(&self) -> u64 {
        let groups = self.metadata.metadata().row_groups().iter();
        groups.fold(0, |sum, group| sum.saturating_add(group.num_rows().unsigned_abs()))
    }

    pub(super) fn index_of(&self, name: &str) -> Result<usize> {
        let mut found = self.schema().fields().iter().enumerate().filter(|(_, field)| field.name() == name);
        match (found.next(), found.next()) {
            (Some((index, _)), None) => Ok(index),
            (Some(_), Some(_)) => {
                Err(Error::of_column("two columns have this name: rename one").in_column(name))
            }
            (None, _) => Err(Error::of_column("the file has no such column").in_column(name)),
        }
    }

    pub(super) fn reader(
        &self,
        group: usize,
        columns: &[usize],
        max_rows: u64,
    ) -> Result<ParquetRecordBatchReader> {
        let about = self.metadata.metadata().row_group(group);
        let row_bytes = about.total_byte_size().unsigned_abs() / about.num_rows().unsigned_abs().max(1);
        let file = self.file.try_clone().map_err(damaged)?;
        guarded(|| {
            ParquetRecordBatchReaderBuilder::new_with_metadata(file, self.metadata.clone())
                .with_row_groups(vec![group])
                .with_projection(ProjectionMask::roots(
                    self.metadata.parquet_schema(),
                    columns.iter().copied(),
                ))
                .with_batch_size((BATCH_BYTES / row_bytes.max(1)).clamp(1, max_rows) as usize)
                .build()
        })
    }

    /// Calls `each` with every batch of some columns of a row group, in the file's order of columns.
    pub(super) fn read(
        &self,
        group: usize,
        columns: &[usize],
        mut each: impl FnMut(&RecordBatch) -> Result<()>,
    ) -> Result<()> {
        let rows = self.metadata.metadata().row_group(group).num_rows().unsigned_abs();
        let mut reader = self.reader(group, columns, BATCH_ROWS)?;
        let mut found = 0;
        while found <= rows
            && let Some(batch) = guarded(|| reader.next().transpose())?
        {
            found += batch.num_rows() as u64;
            each(&batch)?;
        }
        match found == rows {
            true => Ok(()),
            false => Err(damaged(format!("row group {group} does not have the {rows} rows that it states"))),
        }
    }
}

/// arrow-rs takes Parquet's interval for one with no months, which others must not be told.
fn implied(field: &FieldRef) -> Field {
    match field.data_type() {
        DataType::Interval(_) => (**field).clone().with_data_type(DataType::FixedSizeBinary(12)),
        _ => (**field).clone(),
    }
}

fn decoded(text: &str) -> Option<Schema> {
    arrow_ipc::convert::try_schema_from_ipc_buffer(&BASE64_STANDARD.decode(text).ok()?).ok()
}

/// Runs the parquet crate on the file's bytes. It panics at some damage.
pub(super) fn guarded<T, E: Display>(read: impl FnOnce() -> Result<T, E>) -> Result<T> {
    match catch_unwind(AssertUnwindSafe(read)) {
        Ok(result) => result.map_err(damaged),
        Err(_) => Err(damaged("its contents contradict each other")),
    }
}

fn damaged(detail: impl Display) -> Error {
    let detail = detail.to_string().replace(char::is_control, " ");
    let detail: String = detail.rsplit("error: ").next().unwrap_or_default().chars().take(200).collect();
    Error::new(
        ErrorKind::Read,
        format!("it is cut short, damaged or not Parquet ({detail}): get a whole copy"),
    )
}
