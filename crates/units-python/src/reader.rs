//! The kernels, run without the GIL.

use arrow_array::ArrayRef;
use pyo3::prelude::*;
use pyo3::types::PyString;
use units_arrow::{BadRows, Batches, Standard, UnitText, Units};
use units_core::{Catalog, Convention, DecimalMark};

use crate::column::Column;
use crate::error::{guarded, of_kernel, refusal};

/// A text that may hold a lone surrogate, which is then refused as any unknown unit is.
struct Text(String);

impl FromPyObject<'_, '_> for Text {
    type Error = PyErr;

    fn extract(object: Borrowed<'_, '_, PyAny>) -> PyResult<Self> {
        let text =
            object.cast::<PyString>().map_err(|_| refusal("expected a unit as a text, such as \"kg\""))?;
        Ok(Self(text.to_string_lossy().into()))
    }
}

#[derive(FromPyObject)]
enum Unit {
    Each(Py<Column>),
    One(Text),
}

/// Hands out the rows of a column of units, in pieces that may be smaller than its chunks.
struct Pieces<'a> {
    unit: &'a Unit,
    /// The last is the next.
    chunks: Vec<ArrayRef>,
}

impl<'a> Pieces<'a> {
    fn new(unit: &'a Unit, rows: usize) -> PyResult<Self> {
        match unit {
            Unit::One(_) => Ok(Self { unit, chunks: Vec::new() }),
            Unit::Each(column) if column.get().len() == rows => {
                let chunks = column.get().0.iter().rev().filter(|chunk| !chunk.is_empty() || rows == 0);
                Ok(Self { unit, chunks: chunks.cloned().collect() })
            }
            Unit::Each(column) => {
                Err(refusal(format!("there are {rows} values but {} units", column.get().len())))
            }
        }
    }

    fn at_most(&self, rows: usize) -> usize {
        self.chunks.last().map_or(rows, |chunk| rows.min(chunk.len()))
    }

    fn take(&mut self, rows: usize) -> Option<ArrayRef> {
        let chunk = self.chunks.pop()?;
        self.chunks.extend((rows < chunk.len()).then(|| chunk.slice(rows, chunk.len() - rows)));
        Some(chunk.slice(0, rows))
    }

    fn text<'b>(&'b self, piece: &'b Option<ArrayRef>) -> UnitText<'b> {
        match (self.unit, piece) {
            (_, Some(piece)) => piece.into(),
            (Unit::One(text), None) => text.0.as_str().into(),
            (Unit::Each(column), None) => (&column.get().0[0]).into(),
        }
    }
}

#[pyclass(frozen, module = "unitconv._native")]
pub struct Reader(Units);

#[pymethods]
impl Reader {
    /// `files` are the names and texts of units.toml files.
    #[new]
    fn new(
        standard: Option<&str>,
        files: Vec<(Text, Text)>,
        conventions: Vec<String>,
        decimal_mark: Option<&str>,
    ) -> PyResult<Self> {
        let units = match standard {
            Some(_) if !files.is_empty() || !conventions.is_empty() => {
                return Err(refusal(
                    "a standard has only its own codes: leave out `files` and `conventions`",
                ));
            }
            Some(name) => Units::from(name.parse::<Standard>().map_err(refusal)?),
            None => catalog(&files, &conventions)?.into(),
        };
        Ok(Self(match decimal_mark {
            None => units,
            Some("." | "point") => units.decimal_mark(DecimalMark::Point),
            Some("," | "comma") => units.decimal_mark(DecimalMark::Comma),
            Some(other) => {
                return Err(refusal(format!("unknown decimal mark {other:?}: use \".\" or \",\"")));
            }
        }))
    }

    fn convert(
        &self,
        py: Python<'_>,
        values: &Column,
        source: Unit,
        to: Unit,
        nulls_bad_rows: bool,
    ) -> PyResult<Column> {
        py.detach(|| {
            self.run(values, [&source, &to], nulls_bad_rows, |batches, values, [source, to]| {
                batches.convert(values, source, to)
            })
        })
    }

    fn parse(&self, py: Python<'_>, texts: &Column, to: Unit, nulls_bad_rows: bool) -> PyResult<Column> {
        py.detach(|| self.run(texts, [&to], nulls_bad_rows, |batches, texts, [to]| batches.parse(texts, to)))
    }

    fn factor(&self, source: Text, to: Text) -> PyResult<(f64, f64)> {
        self.0.factor(&source.0, &to.0).map_err(of_kernel)
    }

    fn spelling(&self, unit: Text) -> PyResult<String> {
        self.0.spelling(&unit.0).map_err(of_kernel)
    }
}

impl Reader {
    /// Runs a kernel on each stretch of rows that lies within one chunk of every column.
    fn run<const N: usize>(
        &self,
        column: &Column,
        units: [&Unit; N],
        nulls_bad_rows: bool,
        kernel: impl Fn(&mut Batches, &ArrayRef, [UnitText<'_>; N]) -> Result<ArrayRef, units_arrow::Error>,
    ) -> PyResult<Column> {
        let mut batches =
            self.0.bad_rows(if nulls_bad_rows { BadRows::Null } else { BadRows::Fail }).batches();
        let rows = column.len();
        let mut units = units.iter().map(|unit| Pieces::new(unit, rows)).collect::<PyResult<Vec<_>>>()?;
        let mut results = Vec::new();
        for chunk in column.0.iter().filter(|chunk| !chunk.is_empty() || rows == 0) {
            let mut start = 0;
            while start < chunk.len() || results.is_empty() {
                let len = units.iter().fold(chunk.len() - start, |len, unit| unit.at_most(len));
                let pieces: Vec<_> = units.iter_mut().map(|unit| unit.take(len)).collect();
                let texts = std::array::from_fn(|index| units[index].text(&pieces[index]));
                results.push(guarded(|| {
                    kernel(&mut batches, &chunk.slice(start, len), texts).map_err(of_kernel)
                })?);
                start += len;
            }
        }
        Ok(Column(results))
    }
}

/// The files come first: a convention speaks of the texts to read, not of a file's definitions.
fn catalog(files: &[(Text, Text)], conventions: &[String]) -> PyResult<Catalog> {
    let catalog = files.iter().try_fold(Catalog::BUILT_IN, |catalog, (name, text)| {
        catalog.load(&text.0).map_err(|error| refusal(format!("{}: {error}", name.0)))
    })?;
    conventions.iter().try_fold(catalog, |catalog, name| {
        match name.to_lowercase().replace(['-', '_'], "").as_str() {
            "decimalbytes" => Ok(catalog.with(Convention::DecimalBytes)),
            "imperial" => Ok(catalog.with(Convention::Imperial)),
            "household" => Ok(catalog.with(Convention::Household)),
            _ => {
                Err(refusal(format!("unknown convention {name:?}: use decimal-bytes, imperial or household")))
            }
        }
    })
}
