use std::fs;
use std::sync::Arc;

use arrow_array::*;
use arrow_schema::{Field, Schema};
use parquet::arrow::ArrowWriter;
use parquet::arrow::arrow_reader::ParquetRecordBatchReaderBuilder;
use parquet::basic::Compression;
use parquet::file::properties::WriterProperties;
use units_arrow::parquet::{Change, ParquetFile};
use units_arrow::{BadRows, Error, ErrorKind, Units};

fn trip() -> Vec<u8> {
    let columns: [(&str, ArrayRef); 3] = [
        ("distance", Arc::new(Int32Array::from(vec![1, -999, 3]))),
        ("unit", Arc::new(StringArray::from(vec![Some("km"), Some("?"), None]))),
        ("load", Arc::new(StringArray::from(vec!["2 lb", "N/A", "3"]))),
    ];
    let fields = columns
        .iter()
        .map(|(name, column)| Field::new(*name, column.data_type().clone(), column.is_nullable()));
    let schema = Arc::new(Schema::new(fields.collect::<Vec<_>>()));
    let properties =
        WriterProperties::builder().set_compression(Compression::SNAPPY).set_max_row_group_row_count(Some(2));
    let mut writer = ArrowWriter::try_new(Vec::new(), schema.clone(), Some(properties.build())).unwrap();
    writer.write(&RecordBatch::try_new(schema, columns.map(|(_, column)| column).into()).unwrap()).unwrap();
    writer.into_inner().unwrap()
}

fn written(bytes: &[u8], units: Units, changes: &[Change]) -> Result<(Vec<u8>, Vec<String>), Error> {
    let (input, mut output) = (tempfile::NamedTempFile::new().unwrap(), Vec::new());
    fs::write(&input, bytes).unwrap();
    let warnings = ParquetFile::open(&input)?.plan(&units, changes)?.write(&mut output, |_| ())?;
    Ok((output, warnings))
}

fn converted(units: Units, changes: &[Change]) -> Result<RecordBatch, Error> {
    let bytes = bytes::Bytes::from(written(&trip(), units, changes)?.0);
    Ok(ParquetRecordBatchReaderBuilder::try_new(bytes).unwrap().build().unwrap().next().unwrap().unwrap())
}

#[test]
fn numbers_and_texts_convert_and_markers_pass() {
    let changes = [
        Change::new("distance", "km").from("mi").missing(["-999.0"]).significant(3).rename("km"),
        Change::new("load", "oz").from("lb").missing(["n/a"]),
    ];
    let batch = converted(Units::default(), &changes).unwrap();
    assert_eq!(*batch["km"], Float64Array::from(vec![1.61, -999.0, 4.83]));
    assert_eq!(*batch["load"], Float64Array::from(vec![Some(32.0), None, Some(48.0)]));
    assert_eq!(*batch["unit"], StringArray::from(vec![Some("km"), Some("?"), None]));
}

#[test]
fn a_suspect_number_gets_a_warning() {
    let change = Change::new("distance", "km").from("mi").warn_of([-9999.0, -999.0]);
    let (_, warnings) = written(&trip(), Units::default(), &[change]).unwrap();
    assert!(matches!(&warnings[..], [only] if only.contains("-999 was converted")), "{warnings:?}");
}

#[test]
fn a_value_with_no_unit_is_not_lost() {
    let change = Change::new("distance", "m").from_column("unit").missing(["-999"]);
    let error = converted(Units::default(), std::slice::from_ref(&change)).unwrap_err();
    assert_eq!(
        error.to_string(),
        r#"column "distance", row 2, "3.0": the row has a value but no unit: fill that in"#
    );
    let batch = converted(Units::default().bad_rows(BadRows::Null), &[change]).unwrap();
    assert_eq!(*batch["distance"], Float64Array::from(vec![Some(1000.0), Some(-999.0), None]));
    assert_eq!(*batch["unit"], StringArray::from(vec![Some("m"), Some("m"), None]));
}

#[test]
fn changes_that_do_not_fit_are_refused() {
    let miles = || Change::new("distance", "km").from("mi");
    for (changes, message) in [
        (vec![Change::new("height", "m")], "no such column"),
        (vec![Change::new("distance", "m")], "states no unit"),
        (vec![miles().from("kg")], "mass is not length"),
        (vec![miles(), miles()], "twice"),
        (vec![miles().rename("load")], "is taken"),
        (vec![Change::new("load", "kg").from_column("distance")], "column of texts"),
        (
            vec![miles().from_column("unit"), Change::new("load", "kg").from_column("unit")],
            "only one new unit",
        ),
    ] {
        let error = converted(Units::default(), &changes).unwrap_err().to_string();
        assert!(error.contains(message), "{error}");
    }
}

#[test]
fn a_cut_file_is_refused_and_no_damage_panics() {
    let (whole, changes) = (trip(), [Change::new("distance", "km").from("mi")]);
    for end in (0..whole.len()).step_by(7) {
        assert_eq!(written(&whole[..end], Units::default(), &changes).unwrap_err().kind(), ErrorKind::Read);
    }
    let mut refused = 0;
    for (at, bits) in (0..whole.len()).flat_map(|at| [(at, 0x01), (at, 0x7F)]) {
        let mut damaged = whole.clone();
        damaged[at] ^= bits;
        refused += usize::from(written(&damaged, Units::default(), &changes).is_err());
    }
    assert!(refused > whole.len() / 2, "{refused}");
}
