//! Finds the units of a Parquet file, and writes a copy with some columns converted.
//!
//! Open a [`ParquetFile`], make a [`Plan`] from a [`Change`] for each column, and write it.
//!
//! ```
//! # use {arrow_array::*, std::sync::Arc};
//! # let folder = tempfile::tempdir()?;
//! # let path = folder.path().join("trip.parquet");
//! # let field = arrow_schema::Field::new("distance", arrow_schema::DataType::Int32, true).with_metadata([("unit", "mi")]);
//! # let batch = RecordBatch::try_new(Arc::new(arrow_schema::Schema::new(vec![field])), vec![Arc::new(Int32Array::from(vec![1]))])?;
//! # let mut writer = parquet::arrow::ArrowWriter::try_new(std::fs::File::create(&path)?, batch.schema(), None)?;
//! # writer.write(&batch)?;
//! # writer.close()?;
//! use units_arrow::Units;
//! use units_arrow::parquet::{Change, ParquetFile};
//!
//! let (file, units) = (ParquetFile::open(&path)?, Units::default());
//! assert_eq!((file.rows(), file.schema().fields().len()), (1, 1));
//! # assert_eq!(file.sample()?, [Some(vec!["1".into()])]);
//! assert_eq!(file.unit(&units, "distance")?.as_deref(), Some("mi"));
//! assert_eq!(file.units(&units)?, [("distance".into(), "mi".into())]);
//!
//! let plan = file.plan(&units, &[Change::new("distance", "km")])?;
//! assert_eq!(plan.to_string(), "\"distance\": from mi (the field's metadata) to km, as Float64\n");
//! assert!(plan.warnings().is_empty());
//! let mut copy = Vec::new();
//! let later_warnings = plan.write(&mut copy, |share| println!("{:.0} %", 100.0 * share))?;
//! assert!(copy.starts_with(b"PAR1") && later_warnings.is_empty());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

// From the bottom up: a module imports only those before it.
mod change;
mod footer;

mod file;

mod stated;

mod step;

mod cells;
mod plan;
mod sample;

mod write;

pub use change::Change;
pub use file::ParquetFile;
pub use plan::Plan;
