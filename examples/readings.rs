//! Loads a sensor log into typed records and prints a summary:
//! `cargo run --example readings -- examples/readings.csv`.
//!
//! A unit stands in a column's header, as in `speed [km/h]` or `temp (°F)`, or in each cell. Cells
//! are separated by commas, semicolons or tabs. An empty cell or `n/a` is a missing value. A whole
//! column settles its decimal mark. If it cannot, give `point` or `comma` after the file.

use std::fmt::{Display, Write};
use std::process::ExitCode;

use units_core::prelude::*;
use units_core::{Catalog, DecimalMark, Error, ErrorKind};

#[derive(Clone, Copy, Debug, PartialEq, Dimensioned)]
struct Altitude(Length);

#[derive(Debug, Default, PartialEq, Dimensioned)]
struct Reading {
    speed: Option<Velocity>,
    temp: Option<Quantity<Celsius>>,
    pressure: Option<Quantity<Kilopascal>>,
    altitude: Option<Altitude>,
}

type Values = Vec<Option<AnyQuantity>>;

const EITHER_MARK: &[DecimalMark] = &[DecimalMark::Point, DecimalMark::Comma];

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

    fn read(&self, catalog: &Catalog, cell: &str, own: AnyUnit) -> Result<AnyQuantity, Error> {
        let is_bare =
            |error: &Error| error.kind() == ErrorKind::MissingUnit && error.span().len() == cell.len();
        match catalog.parse_to(cell, own) {
            // The parentheses keep a header such as `[000 m]` from joining the digits of the cell.
            Err(error) if is_bare(&error) && !self.unit.is_empty() => {
                catalog.parse_to(&format!("{cell} ({})", self.unit), own)
            }
            value => value,
        }
    }

    /// The values, with the one decimal mark that reads every cell. An error has the index of its cell.
    fn values(&self, cells: &[&str], own: AnyUnit, marks: &[DecimalMark]) -> Result<Values, (usize, String)> {
        let with_mark = |mark: &DecimalMark| {
            let catalog = Catalog::BUILT_IN.with_decimal_mark(*mark);
            let value = |(at, cell): (usize, &&str)| match cell.to_lowercase().as_str() {
                "" | "n/a" | "na" | "nan" | "null" | "-" => Ok(None),
                _ => self.read(&catalog, cell, own).map(Some).map_err(|error| (at, error.to_string())),
            };
            cells.iter().enumerate().map(value).collect::<Result<Values, _>>()
        };
        let agreed = marks.iter().map(with_mark).reduce(|first, second| match (first, second) {
            (Ok(first), Ok(second)) => match first.iter().zip(&second).position(|(a, b)| a != b) {
                Some(at) => Err((at, format!("{:?} has two readings: add `point` or `comma`", cells[at]))),
                None => Ok(first),
            },
            (Err(first), Err(second)) => Err(first.max(second)),
            (first, second) => first.or(second),
        });
        agreed.unwrap_or(Ok(Values::new()))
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
fn load(text: &str, marks: &[DecimalMark]) -> Result<(Vec<Reading>, Vec<String>), String> {
    let table = table(text);
    let Some(((header_row, header), records)) = table.split_first() else {
        let names: Vec<_> = Reading::fields().iter().map(|(name, _)| *name).collect();
        return Err(format!("no column is known: add a header that names some of {}", names.join(", ")));
    };
    let columns: Vec<_> = header.iter().map(Column::new).collect();
    let at = |row: &usize, index: usize, problem: &dyn Display| {
        format!("row {row}, column {} ({}): {problem}", index + 1, columns[index].title)
    };
    if let Some((row, record)) = records.iter().find(|(_, record)| record.len() != columns.len()) {
        let (found, wanted) = (record.len(), columns.len());
        return Err(format!(
            "row {row} has {found} cells and the header {wanted}: add cells, or quote those that hold a separator"
        ));
    }

    let mut readings: Vec<_> = records.iter().map(|_| Reading::default()).collect();
    for (index, column) in columns.iter().enumerate() {
        let Some((name, own)) = column.field else { continue };
        if columns[..index].iter().any(|earlier| earlier.field == column.field) {
            return Err(at(header_row, index, &"an earlier column has this name: remove one"));
        }
        if !column.unit.is_empty() {
            column.read(&Catalog::BUILT_IN, "1", own).map_err(|error| at(header_row, index, &error))?;
        }
        let cells: Vec<_> = records.iter().map(|(_, record)| &record[index]).collect();
        let values = column.values(&cells, own, marks);
        let values = values.map_err(|(cell, problem)| at(&records[cell].0, index, &problem))?;
        for (reading, value) in readings.iter_mut().zip(values) {
            value.map_or(Ok(()), |value| reading.set(name, value)).map_err(|error| error.to_string())?;
        }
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
    let arguments: Vec<_> = std::env::args_os().skip(1).collect();
    let (path, marks) = match &arguments[..] {
        [path] => (path, EITHER_MARK),
        [path, mark] if mark == "point" => (path, &[DecimalMark::Point][..]),
        [path, mark] if mark == "comma" => (path, &[DecimalMark::Comma][..]),
        _ => {
            eprintln!("usage: readings FILE.csv [point|comma]");
            return ExitCode::from(2);
        }
    };
    let bytes = std::fs::read(path).map_err(|error| format!("{error}: check the path"));
    let text = bytes.and_then(|bytes| {
        String::from_utf8(bytes).map_err(|_| "the file is not UTF-8: save it in that encoding".into())
    });
    match text.and_then(|text| load(&text, marks)) {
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
        let (readings, skipped) = load(include_str!("readings.csv"), EITHER_MARK).unwrap();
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
        let (readings, _) = load(
            "\u{FEFF}sep=;\r\nLog, May\r\n\r\nSpeed (m/s);Temperature（°C）\r\n1,5;-3\r\n;\r\n",
            EITHER_MARK,
        )
        .unwrap();
        assert_eq!(readings, [Reading { speed: Some(mps(1.5)), temp: Some(C(-3.0)), ..Reading::default() }]);
    }

    #[test]
    fn a_whole_column_settles_its_decimal_mark() {
        let first = |text, marks| load(text, marks).unwrap().0[0].speed;
        assert_eq!(first("n;speed (m/s)\na;1.200\nb;n/a\nc;2,5", EITHER_MARK), Some(mps(1200.0)));
        assert_eq!(first("n;speed (m/s)\na;1.200\nb;n/a\nc;2.5", EITHER_MARK), Some(mps(1.2)));
        assert_eq!(first("n;speed (m/s)\na;1.200", &[DecimalMark::Comma]), Some(mps(1200.0)));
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
            ("altitude [in]\n5 m 11", r#"row 2, column 1 (altitude [in]): "11" has no unit"#),
            ("altitude [000 m]\n5", "row 1, column 1 (altitude [000 m]): expected a unit"),
            ("speed [m/s]\n1,5", "row 2 has 2 cells and the header 1"),
            ("speed [m/s]\n7\n1.200", r#"row 3, column 1 (speed [m/s]): "1.200" has two readings"#),
            ("n;speed [m/s]\na;1,5\nb;2.5", r#"row 3, column 2 (speed [m/s]): "2.5" is not a number"#),
            ("", "no column is known"),
        ];
        for (text, message) in cases {
            let error = load(text, EITHER_MARK).unwrap_err();
            assert!(error.starts_with(message), "{error}");
        }
    }
}
