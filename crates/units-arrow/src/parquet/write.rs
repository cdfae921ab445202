//! Writes the copy, one column of one row group at a time. Pages go straight to the output, so memory
//! does not grow even with a row group. The other columns are copied as bytes.

use std::io::Write;
use std::sync::Arc;

use arrow_array::Array;
use arrow_array::cast::AsArray;
use arrow_array::types::{Float32Type, Float64Type};
use arrow_schema::DataType;
use parquet::basic::{Repetition, Type as Physical};
use parquet::bloom_filter::Sbbf;
use parquet::column::writer::{ColumnCloseResult, ColumnWriter};
use parquet::data_type::ByteArray;
use parquet::errors::ParquetError;
use parquet::file::metadata::ParquetMetaData;
use parquet::file::properties::WriterProperties;
use parquet::file::writer::{SerializedFileWriter, SerializedRowGroupWriter};
use parquet::schema::types::{ColumnPath, Type, TypePtr};

use super::cells::{self, Cells};
use super::file::{READ_TOGETHER, guarded};
use super::plan::{Fate, Plan};
use crate::error::{Error, ErrorKind, Result};

impl Plan<'_> {
    /// Writes the converted copy, and gives the warnings that only the rows could show. `progress` gets
    /// the share that is done. Fails for a bad row, a damaged page or a failed write, and `output` is then
    /// not whole: write to a draft, and rename that.
    pub fn write(&self, output: impl Write + Send, mut progress: impl FnMut(f64)) -> Result<Vec<String>> {
        let (metadata, leaves) = (self.metadata(), self.file.metadata.parquet_schema());
        let schema = self.parquet_schema().map_err(unwritten)?;
        let mut writer =
            SerializedFileWriter::new(output, schema, self.properties().into()).map_err(unwritten)?;
        let mut cells: Vec<_> = self.steps.iter().map(|step| Cells::new(&self.units, step)).collect();
        let copied: Vec<_> =
            (0..self.fates.len()).filter(|column| self.fates[*column] == Fate::Copied).collect();

        let (all, mut done) = (self.file.rows() as f64 * self.fates.len() as f64, 0);
        let mut advance = |cells: usize| {
            done += cells as u64;
            progress(done as f64 / all);
        };
        for group in 0..metadata.num_row_groups() {
            // Bytes that are only copied would pass their damage on unseen.
            for columns in copied.chunks(READ_TOGETHER) {
                self.file.read(group, columns, |batch| {
                    advance(batch.num_rows() * columns.len());
                    Ok(())
                })?;
            }
            let mut out = writer.next_row_group().map_err(unwritten)?;
            for leaf in 0..leaves.num_columns() {
                let column = leaves.get_column_root_idx(leaf);
                let fate = self.fates[column];
                let (Fate::Converted(step) | Fate::Relabelled(step)) = fate else {
                    self.copy(group, leaf, &mut out)?;
                    continue;
                };
                let Some(mut pages) = out.next_column().map_err(unwritten)? else { break };
                self.file.read(group, &self.steps[step].inputs, |batch| {
                    let new = match fate {
                        Fate::Converted(_) => cells[step].values(batch)?,
                        _ => cells::new_units(
                            self.schema.field(column).name(),
                            &self.steps[step].change,
                            batch,
                        )?,
                    };
                    advance(batch.num_rows());
                    write_cells(pages.untyped(), &new).map(drop).map_err(unwritten)
                })?;
                pages.close().map_err(unwritten)?;
            }
            out.close().map_err(unwritten)?;
        }
        writer.close().map_err(unwritten)?;
        let warning = |cells: &Cells<'_>| {
            let (column, marker) = (&cells.step.edit.column, cells.suspect?);
            Some(format!(
                "column {column:?}: {marker} was converted as a value: if it means none, declare it missing"
            ))
        };
        Ok(cells.iter().filter_map(warning).collect())
    }

    fn metadata(&self) -> &ParquetMetaData {
        self.file.metadata.metadata()
    }

    fn copy<W: Write + Send>(
        &self,
        group: usize,
        leaf: usize,
        out: &mut SerializedRowGroupWriter<'_, W>,
    ) -> Result<()> {
        let (about, indexes) =
            (self.metadata().row_group(group), self.metadata().page_index_for_row_group(group));
        let chunk = about.column(leaf);
        let mut metadata = chunk.clone().into_builder();
        let mut column_index = indexes.column_index(leaf).cloned();
        if chunk.column_type() == Physical::INT96 {
            // Writers disagree on the order of this type, and the copy would vouch for theirs.
            (metadata, column_index) = (metadata.clear_statistics(), None);
        }
        let close = ColumnCloseResult {
            bytes_written: chunk.compressed_size().unsigned_abs(),
            rows_written: about.num_rows().unsigned_abs(),
            metadata: metadata.build().map_err(unwritten)?,
            bloom_filter: guarded(|| Sbbf::read_from_column_chunk(chunk, &self.file.file))?,
            column_index,
            offset_index: indexes.offset_index(leaf).cloned(),
        };
        guarded(|| Ok::<_, String>(out.append_column(&self.file.file, close)))?.map_err(unwritten)
    }

    fn parquet_schema(&self) -> Result<TypePtr, ParquetError> {
        let root = self.file.metadata.parquet_schema().root_schema();
        let mut columns = root.get_fields().to_vec();
        for step in &self.steps {
            let (field, old) = (self.schema.field(step.index), columns[step.index].get_basic_info());
            let physical =
                if *field.data_type() == DataType::Float32 { Physical::FLOAT } else { Physical::DOUBLE };
            let new = Type::primitive_type_builder(field.name(), physical)
                .with_repetition(if field.is_nullable() {
                    Repetition::OPTIONAL
                } else {
                    Repetition::REQUIRED
                })
                .with_id(old.has_id().then(|| old.id()));
            columns[step.index] = Arc::new(new.build()?);
        }
        Ok(Arc::new(Type::group_type_builder(root.name()).with_fields(columns).build()?))
    }

    /// A rewritten column is stored as its first row group was.
    fn properties(&self) -> WriterProperties {
        let mut properties = WriterProperties::builder().set_key_value_metadata(Some(self.footer.clone()));
        let (groups, leaves) = (self.metadata().row_groups(), self.file.metadata.parquet_schema());
        let Some(first) = groups.first() else { return properties.build() };
        let is_copied = |leaf| {
            leaf < leaves.num_columns() && self.fates[leaves.get_column_root_idx(leaf)] == Fate::Copied
        };
        for (leaf, chunk) in first.columns().iter().enumerate().filter(|(leaf, _)| !is_copied(*leaf)) {
            let path = ColumnPath::from(self.schema.field(leaves.get_column_root_idx(leaf)).name().as_str());
            properties = properties
                .set_column_compression(path.clone(), chunk.compression())
                .set_column_dictionary_enabled(path.clone(), chunk.dictionary_page_offset().is_some())
                .set_column_bloom_filter_enabled(path, chunk.bloom_filter_offset().is_some());
        }
        // A conversion may change the order of a column, and so of those that break its ties.
        let shared = first
            .sorting_columns()
            .filter(|order| groups.iter().all(|group| group.sorting_columns() == Some(order)));
        let order = shared.into_iter().flatten().take_while(|by| is_copied(by.column_idx as usize));
        properties
            .set_sorting_columns(Some(order.cloned().collect::<Vec<_>>()).filter(|order| !order.is_empty()))
            .build()
    }
}

fn write_cells(writer: &mut ColumnWriter<'_>, cells: &dyn Array) -> Result<usize, ParquetError> {
    // A column that cannot hold nulls ignores these.
    let levels: Vec<i16> = (0..cells.len()).map(|row| cells.is_valid(row).into()).collect();
    match writer {
        ColumnWriter::DoubleColumnWriter(writer) => {
            let values: Vec<_> = cells.as_primitive::<Float64Type>().iter().flatten().collect();
            writer.write_batch(&values, Some(&levels), None)
        }
        ColumnWriter::FloatColumnWriter(writer) => {
            let values: Vec<_> = cells.as_primitive::<Float32Type>().iter().flatten().collect();
            writer.write_batch(&values, Some(&levels), None)
        }
        ColumnWriter::ByteArrayColumnWriter(writer) => {
            let values: Vec<_> = cells.as_string::<i32>().iter().flatten().map(ByteArray::from).collect();
            writer.write_batch(&values, Some(&levels), None)
        }
        _ => Err(ParquetError::General("a column of units is not stored as text".into())),
    }
}

fn unwritten(error: ParquetError) -> Error {
    match error {
        ParquetError::External(cause) => Error::new(ErrorKind::Write, format!("cannot write it: {cause}")),
        other => Error::new(ErrorKind::Write, format!("cannot write it: {other}")),
    }
}
