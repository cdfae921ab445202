//! `unitconv csv`. It reads the input three times, and holds a block of it at a time:
//!
//! 1. its start, for the encoding, the `layout` and the `header`;
//! 2. as far as it takes to settle each column's decimal `mark`, which is mostly one row;
//! 3. all of it, copying every byte but the cells of each `column`.

mod cell;
mod column;
mod encoding;
mod header;
mod input;
mod layout;
mod mark;
mod output;
mod quick;
mod rows;
mod title;

use std::io::{self, IsTerminal, Read};
use std::path::Path;

use indicatif::{ProgressBar, ProgressStyle};

use crate::args::CsvOptions;
use crate::failure::{Failure, Result};
use crate::settings::Settings;
use crate::target::Target;
use crate::words::Piece;
use cell::Format;
use column::Column;
use encoding::Charset;
use header::Header;
use input::Input;
use output::Output;
use rows::{Row, Rows};

/// The bytes in which the header must stand.
const HEAD: usize = 1 << 18;
/// The bytes that are written at a time.
const BLOCK: usize = 1 << 16;

/// One `--to`, with its `--from`.
struct Request {
    name: String,
    target: Target,
    from: Option<String>,
}

pub fn run(settings: &Settings, options: &CsvOptions) -> Result<()> {
    if settings.json {
        return Err(Failure::new("csv writes the form that it reads: leave out --json"));
    }
    let requests = requests(settings, options)?;
    let destination = options.output.as_deref().filter(|path| *path != Path::new("-"));
    let of_output =
        |error| Failure::from(error).within(destination.unwrap_or(Path::new("standard output")).display());
    let of_input = |failure: Failure| failure.in_file(&options.file);

    let mut job = Job::new(settings, options, requests, destination.is_some()).map_err(of_input)?;
    let marks = job.marks(settings).map_err(of_input)?;
    let (charset, mut output) = (job.format.charset, Output::open(destination).map_err(of_output)?);
    let mut write = |rows: &[u8]| charset.write(rows, output.writer());
    job.convert(settings, marks, &mut write).map_err(of_input)?.map_err(of_output)?;
    // On Windows, a file that is open cannot be replaced.
    drop(job);
    output.finish().map_err(of_output)
}

fn requests(settings: &Settings, options: &CsvOptions) -> Result<Vec<Request>> {
    let is_same = |a: &str, b: &str| title::folded(a) == title::folded(b);
    if let Some((name, _)) =
        options.from.iter().find(|(name, _)| !options.to.iter().any(|to| is_same(&to.0, name)))
    {
        return Err(Failure::new(format_args!(
            "--from names \"{name}\" and no --to does: add --to {name}=UNIT"
        )));
    }
    let request = |(name, unit): &(String, String)| Request {
        name: name.clone(),
        target: Target::new(&settings.catalog, Piece::new(unit)),
        from: options.from.iter().rfind(|from| is_same(&from.0, name)).map(|(_, unit)| unit.clone()),
    };
    Ok(options.to.iter().map(request).collect())
}

struct Job<'a> {
    source: Source,
    format: Format<'a>,
    header: Header,
    /// Whether the start of the file has decimal points, and decimal commas.
    seen: [bool; 2],
}

struct Source {
    input: Input,
    progress: ProgressBar,
}

impl Source {
    /// The rows below the header.
    fn rows(
        &mut self,
        format: Format<'_>,
        header: &Header,
        is_last: bool,
    ) -> Result<Rows<impl Read + use<'_>>> {
        self.input.rewind(is_last).map_err(Failure::reading)?;
        self.progress.reset();
        let (mut text, (start, line)) =
            (format.charset.reader(self.progress.wrap_read(&mut self.input)), header.body);
        io::copy(&mut text.by_ref().take(start as u64), &mut io::sink()).map_err(Failure::reading)?;
        Ok(Rows::new(text, format.separator, line))
    }
}

fn start_of(source: impl Read) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    source.take(HEAD as u64).read_to_end(&mut bytes).map_err(Failure::reading).map(|_| bytes)
}

/// On standard error, if that is a terminal and the rows do not go there too.
fn progress(len: Option<u64>, has_destination: bool) -> ProgressBar {
    let (bar, template) = match len {
        _ if !has_destination && io::stdout().is_terminal() => return ProgressBar::hidden(),
        Some(len) => (ProgressBar::new(len), "{wide_bar} {percent}% {bytes}/{total_bytes} {eta}"),
        None => (ProgressBar::new_spinner(), "{spinner} {bytes}"),
    };
    bar.with_style(ProgressStyle::with_template(template).unwrap_or_else(|_| ProgressStyle::default_bar()))
}

impl<'a> Job<'a> {
    fn new(
        settings: &Settings,
        options: &'a CsvOptions,
        requests: Vec<Request>,
        has_destination: bool,
    ) -> Result<Self> {
        let mut input = Input::open(&options.file).map_err(Failure::reading)?;
        let charset = Charset::of(&start_of(&mut input)?, options.encoding)?;
        input.rewind(false).map_err(Failure::reading)?;
        let head = start_of(charset.reader(&mut input))?;
        let layout = layout::find(&settings.catalog, &head, charset, options.separator, &requests)?;
        let format = Format { charset, separator: layout.separator, missing: &options.missing };
        let header = header::read(&settings.catalog, &head, format, &layout, requests)?;
        if header.body.0 == HEAD {
            return Err(Failure::new(
                "the header does not end in the first 256 KiB: remove some of what is above it",
            ));
        }
        let seen = mark::marks_in(Rows::new(&head[header.body.0..], layout.separator, 1), charset);

        let source = Source { progress: progress(input.len(), has_destination), input };
        Ok(Self { source, format, header, seen })
    }

    fn marks(&mut self, settings: &Settings) -> Result<Vec<mark::Settled>> {
        if let Some(stated) = settings.mark {
            return Ok(vec![(stated, None); self.header.columns.len()]);
        }
        let rows = self.source.rows(self.format, &self.header, false)?;
        mark::settle(rows, &self.header, self.format.charset, self.format.separator, self.seen)
    }

    /// The outer error is the input's, and the inner one the output's.
    fn convert(
        &mut self,
        settings: &Settings,
        marks: Vec<mark::Settled>,
        write: &mut dyn FnMut(&[u8]) -> io::Result<()>,
    ) -> Result<io::Result<()>> {
        let column = |(heading, mark)| Column::new(heading, settings, mark, self.format);
        let mut columns: Vec<_> = self.header.columns.iter().zip(marks).map(column).collect();
        let (mut rows, mut out) =
            (self.source.rows(self.format, &self.header, true)?, self.header.bytes.clone());
        while let Some(row) = rows.next()? {
            let mut copied = 0;
            if row.width() == self.header.width || is_data(&row, self.header.width)? {
                for column in &mut columns {
                    let Some(cell) = row.cell(column.heading.index).filter(|cell| !cell.range.is_empty())
                    else {
                        continue;
                    };
                    copy(&row.bytes[copied..cell.range.start], &mut out);
                    column.write(&row, &cell, &mut out)?;
                    copied = cell.range.end;
                }
            }
            copy(&row.bytes[copied..], &mut out);
            if out.len() >= BLOCK {
                if let Err(error) = write(&out) {
                    return Ok(Err(error));
                }
                out.clear();
            }
        }
        Ok(write(&out))
    }
}

/// Between two converted cells there is often one byte, for which a call of `memcpy` is slow.
#[inline(always)]
fn copy(bytes: &[u8], out: &mut Vec<u8>) {
    match bytes {
        [] => {}
        [byte] => out.push(*byte),
        _ => out.extend_from_slice(bytes),
    }
}

/// For a row that is not as wide as the header. A comment is no data, and missing cells are empty.
#[cold]
fn is_data(row: &Row<'_>, width: usize) -> Result<bool> {
    if row.bytes.starts_with(b"#") || row.bytes == b"\x1A" {
        return Ok(false);
    }
    if (width..row.width()).any(|index| !row.content(index).is_empty()) {
        let message = format!(
            "the row has {} cells and the header {width}: quote a cell that holds the separator, or pass --separator",
            row.width()
        );
        return Err(Failure::new(message).within(format_args!("line {}", row.line)));
    }
    Ok(true)
}
