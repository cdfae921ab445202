//! `unitconv csv`. Every number that is written stands under a label that is true, or the run fails.
//!
//! 1. The start of the file gives its `layout`: the separator, and the rows of the `header`.
//! 2. Its `labels` go to `crate::plan`, which says what happens to each column.
//! 3. `apply` copies the file a block at a time, with new cells in each such `column`.
//!
//! Before the last step, the input is read as far as it takes to settle each column's decimal `mark`.

mod align;
mod apply;
mod candidate;
mod cell;
mod column;
mod encoding;
mod header;
mod input;
mod labels;
mod layout;
mod mark;
mod notes;
mod rows;
mod sample;
mod shortcut;

use std::io::{self, Read, Write};
use std::path::Path;

use indicatif::ProgressBar;

use crate::args::CsvOptions;
use crate::failure::{Failure, Result};
use crate::output::Output;
use crate::plan::{self, Missing, Plan, Role};
use crate::progress;
use crate::settings::Settings;
use align::Alignment;
use apply::{Rewriter, Sink};
use column::{Column, Format};
use encoding::Charset;
use input::Input;
use labels::Labels;
use layout::{Clues, Layout};
use rows::{Rows, Separator};

/// The bytes in which the header must stand.
const HEAD: usize = 1 << 18;
/// How many odd cells are remembered, in all columns together.
const MEMORY: usize = 1 << 14;

struct Source {
    input: Input,
    charset: Charset,
    /// The bytes of the byte order mark.
    mark: Vec<u8>,
    progress: ProgressBar,
}

pub fn run(settings: &Settings, options: &CsvOptions) -> Result<()> {
    if settings.json {
        return Err(Failure::new("csv writes the form that it reads: leave out --json"));
    }
    convert(settings, options).map_err(|failure| match failure {
        Failure::Unwritable(_) => {
            failure.within(options.columns.destination().unwrap_or(Path::new("standard output")).display())
        }
        _ => failure.in_file(&options.file),
    })
}

fn convert(settings: &Settings, options: &CsvOptions) -> Result<()> {
    let (notation, flags) = (&settings.notation, &options.columns);
    let (mut source, head) = Source::open(options)?;
    let missing = Missing::new(&flags.missing);
    let clues = Clues {
        notation,
        missing: &missing,
        wanted: plan::wanted(notation, flags),
        has_header: !options.no_header,
    };
    let layout = layout::find(&clues, &head, options)?;
    let missing = if layout.separator == Separator::Spaces { missing.among_nines() } else { missing };

    let labels = Labels::new(&head, &layout, &missing);
    let plans = plan::make(notation, flags, &labels.headings)?;
    let edits = labels.edits(notation, &plans.changed)?;
    let units: Vec<_> = plans.changed.iter().filter_map(|plan| Some(&plan.goal.as_ref()?.label)).collect();
    units.iter().try_for_each(|unit| source.charset.check_holds(unit))?;
    let marks = mark::settle(&mut source, &layout, &plans.changed, &missing, settings.mark)?;
    if flags.explain {
        return plans.explain(&facts(&source, &layout, &plans.changed, &marks), &labels.headings);
    }
    plans.warn(&labels.headings);

    let format =
        Format { separator: layout.separator, missing: &missing, memory: MEMORY / marks.len().max(1) };
    let columns =
        plans.changed.iter().zip(marks).map(|(plan, mark)| Column::new(plan, settings, mark, format));
    let mut rewriter =
        Rewriter::new(columns.collect(), layout.width, layout.separator, Alignment::new(&layout));
    let (charset, is_ascii) = (source.charset, units.iter().all(|unit| unit.is_ascii()));
    let mut pass = |source: &mut Source, out: &mut dyn Write, is_last| {
        let header = labels.rewritten(&edits, &rewriter.changing(), &mut rewriter.alignment);
        rewriter.run(source.rows(&layout, is_last)?, header, &mut Sink { out, charset, is_ascii })
    };
    if Alignment::new(&layout).is_needed() {
        pass(&mut source, &mut io::sink(), false)?;
    }
    let mut output = Output::open(flags.destination())?;
    output.write_all(&source.mark)?;
    pass(&mut source, &mut output, true)?;
    // On Windows, a file that is open cannot be replaced.
    drop(source);
    Ok(output.finish()?)
}

/// For `--explain`.
fn facts(source: &Source, layout: &Layout, plans: &[Plan], marks: &[mark::Settled]) -> Vec<String> {
    let separator = if layout.width == 1 { "none".into() } else { layout.separator.to_string() };
    let mut facts = vec![format!("encoding: {}", source.charset.name()), format!("separator: {separator}")];
    facts.extend(layout.header.iter().map(|row| {
        let role = match row.role {
            Role::Name => "names",
            Role::Unit => "units",
            Role::Other => "notes",
        };
        format!("header: line {}, {role}", row.line.number)
    }));
    facts.push(format!("data: from line {}", layout.body.1));
    let with_commas =
        plans.iter().zip(marks).filter(|(_, (mark, _))| *mark == units_core::DecimalMark::Comma);
    facts.extend(with_commas.map(|(plan, _)| format!("decimal comma: {}", plan.title)));
    facts
}

impl Source {
    /// With the whole lines at the start of its text.
    fn open(options: &CsvOptions) -> Result<(Self, Vec<u8>)> {
        let mut input = Input::open(&options.file).map_err(Failure::reading)?;
        let mut mark = start_of(&mut input)?;
        let charset = Charset::of(&mark, options.encoding);
        mark.truncate(charset.mark_len);
        input.rewind(false).map_err(Failure::reading)?;
        let mut head = start_of(charset.reader(&mut input).map_err(Failure::reading)?)?;
        encoding::check_is_text(&head)?;
        if head.len() == HEAD {
            let too_long = || {
                Failure::new("the header does not end in the first 256 KiB: shorten it, or what is above it")
            };
            // The last byte may be the first of a line end of two.
            let last = head[..HEAD - 1]
                .iter()
                .rposition(|byte| matches!(byte, b'\r' | b'\n'))
                .ok_or_else(too_long)?;
            head.truncate(last + 1 + usize::from(head[last..].starts_with(b"\r\n")));
        }
        let progress = progress::bar(input.len(), options.columns.destination().is_some());
        Ok((Self { input, charset, mark, progress }, head))
    }

    /// The text below the header.
    fn body(&mut self, layout: &Layout, is_last: bool) -> Result<impl Read + use<'_>> {
        self.input.rewind(is_last).map_err(Failure::reading)?;
        self.progress.reset();
        let mut text =
            self.charset.reader(self.progress.wrap_read(&mut self.input)).map_err(Failure::reading)?;
        io::copy(&mut text.by_ref().take(layout.body.0 as u64), &mut io::sink()).map_err(Failure::reading)?;
        Ok(text)
    }

    fn rows(&mut self, layout: &Layout, is_last: bool) -> Result<Rows<impl Read + use<'_>>> {
        Ok(Rows::new(self.body(layout, is_last)?, layout.separator, layout.body.1))
    }
}

fn start_of(source: impl Read) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    source.take(HEAD as u64).read_to_end(&mut bytes).map_err(Failure::reading).map(|_| bytes)
}
