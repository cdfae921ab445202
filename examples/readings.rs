//! Loads a sensor log into typed records and prints a summary:
//! `cargo run --example readings -- examples/readings.csv`.
//!
//! A unit stands in a column's header, as in `speed [km/h]` or `temp (°F)`, or in each cell. Cells
//! are separated by commas, semicolons or tabs. An empty cell is a missing value.

use std::fmt::{Display, Write};
use std::process::ExitCode;

use units_core::prelude::*;
use units_core::{Catalog, Error, ErrorKind};

#[derive(Clone, Copy, Debug, PartialEq, Dimensioned)]
struct Altitude(Length);

#[derive(Debug, Default, PartialEq, Dimensioned)]
struct Reading {
    speed: Option<Velocity>,
    temp: Option<Quantity<Celsius>>,
    pressure: Option<Quantity<Kilopascal>>,
    altitude: Option<Altitude>,
}

struct Column {
    /// The header as it is written.
    title: String,
    /// The field's name and unit. A column that is no field of a reading has none.
    field: Option<(&'static str, AnyUnit)>,
    unit: String,
}

impl Column {
    fn new(title: &str) -> Self {
        let (name, unit) = match title.split_once(['[', '(', '［', '（']) {
            Some((name, rest)) => (name, rest.strip_suffix([']', ')', '］', '）']).unwrap_or(rest).trim()),
            None => (title, ""),
        };
        let name = name.trim().to_lowercase().replace("temperature", "temp");
        let field = Reading::fields().iter().copied().find(|(known, _)| *known == name);
        Self { title: title.into(), field, unit: unit.into() }
    }

    /// The parentheses keep a header such as `[000 m]` from joining the digits of the cell.
    fn with_unit(&self, number: &str, own: AnyUnit) -> Result<AnyQuantity, Error> {
        Catalog::BUILT_IN.parse_to(&format!("{number} ({})", self.unit), own)
    }

    fn fill(&self, reading: &mut Reading, cell: &str) -> Result<(), Error> {
        let Some((name, own)) = self.field.filter(|_| !cell.is_empty()) else { return Ok(()) };
        let is_bare =
            |error: &Error| error.kind() == ErrorKind::MissingUnit && error.span().len() == cell.len();
        let value = match Catalog::BUILT_IN.parse_to(cell, own) {
            Err(error) if is_bare(&error) && !self.unit.is_empty() => self.with_unit(cell, own)?,
            value => value?,
        };
        reading.set(name, value)
    }
}

/// The rows that hold anything, each with its line number.
fn rows(text: &str, separator: u8) -> Vec<(usize, csv::StringRecord)> {
    let mut reader = csv::ReaderBuilder::new();
    reader.delimiter(separator).trim(csv::Trim::All).has_headers(false).flexible(true);
    // The reader skips empty lines, and a record's position is before them.
    let line = |at: &csv::Position| {
        at.line() as usize + text[at.byte() as usize..].bytes().take_while(|byte| *byte == b'\n').count()
    };
    let records = reader.from_reader(text.as_bytes()).into_records().flatten();
    let filled = records.filter(|record| record.iter().any(|cell| !cell.is_empty()));
    filled.map(|record| (record.position().map_or(0, line), record)).collect()
}

/// The rows from the header on. That is the first row to name a field; a title may stand above it.
fn table(text: &str) -> Vec<(usize, csv::StringRecord)> {
    let text = text.trim_start_matches('\u{FEFF}').replace("\r\n", "\n").replace('\r', "\n");
    let known =
        |record: &csv::StringRecord| record.iter().filter(|title| Column::new(title).field.is_some()).count();
    let from_header = |separator| {
        rows(&text, separator).into_iter().skip_while(|(_, record)| known(record) == 0).collect::<Vec<_>>()
    };
    let fit = |rows: &Vec<(usize, csv::StringRecord)>| {
        rows.first().map(|(_, header)| (known(header), header.len()))
    };
    [b'\t', b';', b','].map(from_header).into_iter().max_by_key(fit).unwrap_or_default()
}

/// The readings, and the titles of the columns that were skipped.
fn load(text: &str) -> Result<(Vec<Reading>, Vec<String>), String> {
    let table = table(text);
    let Some(((header_row, header), records)) = table.split_first() else {
        let names: Vec<_> = Reading::fields().iter().map(|(name, _)| *name).collect();
        return Err(format!("no column is known: add a header that names some of {}", names.join(", ")));
    };
    let columns: Vec<_> = header.iter().map(Column::new).collect();
    let at = |row: &usize, index: usize, problem: &dyn Display| {
        format!("row {row}, column {} ({}): {problem}", index + 1, columns[index].title)
    };
    for (index, column) in columns.iter().enumerate() {
        let Some((_, own)) = column.field else { continue };
        if columns[..index].iter().any(|earlier| earlier.field == column.field) {
            return Err(at(header_row, index, &"an earlier column has this name: remove one"));
        }
        if !column.unit.is_empty() {
            column.with_unit("1", own).map_err(|error| at(header_row, index, &error))?;
        }
    }

    let mut readings = Vec::new();
    for (row, record) in records {
        let (found, wanted) = (record.len(), columns.len());
        if found != wanted {
            return Err(format!(
                "row {row} has {found} cells and the header {wanted}: add cells, or quote those that hold a separator"
            ));
        }
        let mut reading = Reading::default();
        for (index, (column, cell)) in columns.iter().zip(record).enumerate() {
            column.fill(&mut reading, cell).map_err(|error| at(row, index, &error))?;
        }
        readings.push(reading);
    }
    let skipped = columns.into_iter().filter(|column| column.field.is_none() && !column.title.is_empty());
    Ok((readings, skipped.map(|column| column.title).collect()))
}

fn summary(readings: &[Reading]) -> String {
    let mut text = format!("{} readings\n", readings.len());
    for (name, unit) in Reading::fields() {
        let values: Vec<f64> =
            readings.iter().filter_map(|reading| Some(reading.get(name)?.value())).collect();
        if values.is_empty() {
            continue;
        }
        let lowest = values.iter().copied().fold(f64::INFINITY, f64::min);
        let highest = values.iter().copied().fold(f64::NEG_INFINITY, f64::max);
        let mean = values.iter().sum::<f64>() / values.len() as f64;
        let [lowest, mean, highest] = [lowest, mean, highest].map(|value| AnyQuantity::new(value, *unit));
        let _ = writeln!(text, "{name:<9} min {lowest:#11.2}   mean {mean:#11.2}   max {highest:#11.2}");
    }
    text
}

fn main() -> ExitCode {
    let Some(path) = std::env::args_os().nth(1) else {
        eprintln!("usage: readings FILE.csv");
        return ExitCode::from(2);
    };
    let bytes = std::fs::read(&path).map_err(|error| format!("{error}: check the path"));
    let text = bytes.and_then(|bytes| {
        String::from_utf8(bytes).map_err(|_| "the file is not UTF-8: save it in that encoding".into())
    });
    match text.and_then(|text| load(&text)) {
        Ok((readings, skipped)) => {
            print!("{}", summary(&readings));
            if !skipped.is_empty() {
                println!("columns not read: {}", skipped.join(", "));
            }
            ExitCode::SUCCESS
        }
        Err(message) => {
            eprintln!("error: {}: {message}", path.display());
            ExitCode::FAILURE
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn units_come_from_headers_or_cells() {
        let (readings, skipped) = load(include_str!("readings.csv")).unwrap();
        let first = Reading {
            speed: Some(mps(10.0)),
            temp: Some(C(20.0)),
            pressure: Some(kPa(101.3)),
            altitude: Some(Altitude(m(365.76))),
        };
        assert_eq!((&readings[0], readings[2].speed, readings[3].temp), (&first, Some(mps(12.0)), None));
        assert_eq!(skipped, ["station"]);
        assert!(
            summary(&readings).contains("speed     min    5.00 m/s   mean   10.50 m/s   max   15.00 m/s")
        );
    }

    #[test]
    fn a_spreadsheet_export_is_read() {
        let (readings, _) =
            load("\u{FEFF}sep=;\r\nLog, May\r\n\r\nSpeed (m/s);Temperature（°C）\r\n1,5;-3\r\n;\r\n")
                .unwrap();
        assert_eq!(readings, [Reading { speed: Some(mps(1.5)), temp: Some(C(-3.0)), ..Reading::default() }]);
    }

    #[test]
    fn mistakes_are_reported_by_row_and_column() {
        let cases = [
            (
                "temp (K),speed\n1,2 m/s\n3,4 kg",
                r#"row 3, column 2 (speed): cannot convert "kg" to "m/s": mass is not velocity"#,
            ),
            (
                "speed [s]\n1",
                r#"row 1, column 1 (speed [s]): cannot convert "s" to "m/s": time is not velocity"#,
            ),
            ("Log\n\nspeed\n\n\n1", r#"row 6, column 1 (speed): "1" has no unit"#),
            ("altitude [in]\n5 ft 11", r#"row 2, column 1 (altitude [in]): "11" has no unit"#),
            ("altitude [100 m]\n5", "row 1, column 1 (altitude [100 m]): expected a unit"),
            ("speed [m/s]\n1,5", "row 2 has 2 cells and the header 1"),
            ("", "no column is known"),
        ];
        for (text, message) in cases {
            assert!(load(text).unwrap_err().starts_with(message), "{:?}", load(text));
        }
    }
}
