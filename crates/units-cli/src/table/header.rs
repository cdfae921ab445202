//! Reads the units of the header and of a row of units below it, and writes both anew.

use std::ops::Range;

use units_core::Catalog;

use super::cell::Format;
use super::encoding::Charset;
use super::layout::Layout;
use super::rows::{Row, Rows, count_lines};
use super::title::{self, Found};
use super::{Request, cell};
use crate::failure::{Failure, Result, shortened};
use crate::target::Target;
use crate::words;

pub struct Header {
    /// All that stands above the data, as it is to be written.
    pub bytes: Vec<u8>,
    /// The byte and the line at which the data start.
    pub body: (usize, u64),
    pub width: usize,
    /// From left to right.
    pub columns: Vec<Heading>,
}

pub struct Heading {
    pub index: usize,
    title: String,
    pub target: Target,
    /// The unit of bare numbers. A header that names none is a mistake only once there is one.
    pub unit: Option<Result<String>>,
}

impl Heading {
    pub fn place(&self, line: u64) -> String {
        format!("line {line}, column {} \"{}\"", self.index + 1, shortened(&self.title))
    }
}

/// A row above the data, with the changes to its cells.
struct Draft {
    bytes: Vec<u8>,
    line: u64,
    /// The text of each cell, its place, and whether it is quoted.
    cells: Vec<(String, Range<usize>, bool)>,
}

impl Draft {
    fn new(row: Row<'_>, charset: Charset) -> Self {
        let cells = (0..row.width()).filter_map(|index| row.cell(index));
        let cells = cells.map(|at| (cell::text(row.bytes, &at, charset), at.range, at.is_quoted)).collect();
        Self { bytes: row.bytes.into(), line: row.line, cells }
    }

    fn text(&self, index: usize) -> &str {
        self.cells.get(index).map_or("", |(text, ..)| text)
    }

    /// The cells after this one move, so work from the right.
    fn replace(
        &mut self,
        index: usize,
        found: &Found,
        unit: &str,
        charset: Charset,
        separator: u8,
    ) -> Result<()> {
        let (mut text, range, is_quoted) = self.cells[index].clone();
        text.replace_range(found.range.clone(), unit);
        let mut bytes = charset.encode(&text)?.into_owned();
        cell::escape(&mut bytes, 0, is_quoted, separator);
        self.bytes.splice(range, bytes);
        Ok(())
    }
}

pub fn read(
    catalog: &Catalog,
    head: &[u8],
    format: Format<'_>,
    layout: &Layout,
    requests: Vec<Request>,
) -> Result<Header> {
    let ((above, rest), charset) = (head.split_at(layout.start), format.charset);
    let mut rows = Rows::new(rest, layout.separator, 1 + count_lines(above));
    let mut names =
        rows.next()?.map(|row| Draft::new(row, charset)).ok_or_else(|| Failure::new("there is no header"))?;
    // The start of the file may end inside a row, which is then no row of units.
    let (mut gap, mut units) = (Vec::new(), None);
    while let Ok(Some(row)) = rows.next() {
        if !row.is_blank() {
            units = Some(Draft::new(row, charset));
            break;
        }
        gap.extend_from_slice(row.bytes);
    }
    let mut wanted: Vec<_> = layout.columns.iter().copied().zip(requests).collect();
    wanted.sort_by_key(|(index, _)| *index);
    if let Some([(_, first), (_, second)]) = wanted.windows(2).find(|two| two[0].0 == two[1].0) {
        let (first, second) = (&first.name, &second.name);
        return Err(Failure::new(format_args!(
            "\"{first}\" and \"{second}\" are one column: give it one target"
        )));
    }
    let mut units = units.filter(|row| is_row_of_units(catalog, row, &wanted, format));
    let mut end = layout.start + names.bytes.len();
    end += units.as_ref().map_or(0, |row| gap.len() + row.bytes.len());

    let mut columns = Vec::new();
    for (index, request) in wanted.into_iter().rev() {
        let in_title = title::unit(catalog, names.text(index), &request);
        let Request { target, from, .. } = request;
        let mut heading = Heading { index, title: names.text(index).into(), target, unit: None };

        let in_row = units.as_ref().map(|row| row.text(index)).filter(|text| !format.is_missing(text));
        let in_row = in_row.map(|text| title::alone(catalog, text, &heading.target));
        for (found, row) in [(in_title, Some(&mut names)), (in_row, units.as_mut())] {
            let (Some(found), Some(row)) = (found, row) else { continue };
            let place = heading.place(row.line);
            let unit = found.and_then(|found| {
                row.replace(index, &found, heading.target.text(), charset, layout.separator)
                    .map(|()| found.unit)
            });
            heading.unit =
                Some(match (heading.unit.take(), unit.map_err(|failure| failure.within(&place))) {
                    (Some(Ok(above)), Ok(below)) if catalog.convert(1.0, &above, &below) != Ok(1.0) => {
                        let message =
                            format!("the header says \"{above}\" and this row \"{below}\": make them agree");
                        return Err(Failure::new(message).within(place));
                    }
                    (Some(Ok(_)), Err(failure)) => return Err(failure),
                    (_, unit) => unit,
                });
        }
        if let Some(from) = from {
            title::check(catalog, &from, &heading.target).map_err(|failure| failure.within("--from"))?;
            heading.unit = Some(Ok(from));
        }
        columns.insert(0, heading);
    }
    let width = names.cells.len();
    let below = units.map_or(Vec::new(), |row| [gap, row.bytes].concat());
    Ok(Header {
        bytes: [above, &names.bytes, &below].concat(),
        body: (end, 1 + count_lines(&head[..end])),
        width,
        columns,
    })
}

/// No wanted cell is a value, and one is a unit.
fn is_row_of_units(catalog: &Catalog, row: &Draft, wanted: &[(usize, Request)], format: Format<'_>) -> bool {
    let cells = || {
        wanted
            .iter()
            .map(|(index, request)| (row.text(*index), request))
            .filter(|(text, _)| !format.is_missing(text))
    };
    let is_unit = |(text, request): (&str, &Request)| title::alone(catalog, text, &request.target).is_ok();
    let is_value =
        |(text, request): (&str, &Request)| words::starts_number(text) && !is_unit((text, request));
    !cells().any(is_value) && cells().any(|cell| is_unit(cell) || catalog.parse_unit(cell.0).is_ok())
}
