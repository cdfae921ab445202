//! `unitconv parquet`. The plan is that of a CSV file, and `units-arrow` carries it out.

mod changes;
mod check;
mod table;

use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};

use clap::Args;
use units_arrow::parquet::ParquetFile;
use units_arrow::{Error, ErrorKind, Units};

use crate::failure::{ASK_FOR_MARK, Failure, Result, harmless, warn};
use crate::output::Output;
use crate::settings::Settings;
use crate::{plan, progress};
use table::Table;

#[derive(Args)]
#[command(mut_arg("to", |to| to.required_unless_present_any(["check", "to_column"])))]
pub struct Options {
    /// The file. --check takes several
    #[arg(value_name = "FILE", required = true)]
    files: Vec<PathBuf>,
    #[command(flatten)]
    columns: plan::Options,
    /// A column of numbers, and the column that holds their new unit in each row (repeatable)
    #[arg(long, value_name = "VALUE=UNIT", value_parser = plan::options::two_columns, requires = "unit_column")]
    to_column: Vec<(String, String)>,
    /// Fail if a column has different units in different files, and convert nothing
    #[arg(long, conflicts_with_all = ["columns", "to_column"])]
    check: bool,
}

pub fn run(settings: &Settings, options: &Options) -> Result<()> {
    // The parquet crate panics at some damage, and that comes back as an error.
    let report = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| {
        if panic.location().is_none_or(|location| location.file().contains("units-")) {
            report(panic);
        }
    }));
    let units = settings.standard.map_or(Units::from(settings.notation.catalog), Units::from);
    let units = settings.mark.map_or(units, |mark| units.decimal_mark(mark));
    match &options.files[..] {
        files if options.check => check::run(&units, files),
        [path] => convert(settings, &units, options, path),
        _ => Err(Failure::new("only --check takes several files: convert one at a time")),
    }
}

fn convert(settings: &Settings, units: &Units, options: &Options, path: &Path) -> Result<()> {
    let of_input = |error: Error| failure(&error).in_file(path);
    let file = open(path)?;
    let table = Table::new(settings, units, &options.columns, &file).map_err(of_input)?;
    let (by_row, columns) =
        changes::to_columns(options, &table.headings).map_err(|failure| failure.in_file(path))?;
    let plans = table.plan(settings, columns).map_err(|failure| failure.in_file(path))?;
    let headings = table.headings;
    let by_row_count = by_row.len();
    let changes = changes::all(settings, options, by_row, &plans, &headings);
    let rewrite = file.plan(units, &changes).map_err(of_input)?;

    if options.columns.explain {
        let mut facts = vec![format!("format: Parquet, {} rows", file.rows())];
        facts.extend(rewrite.to_string().lines().take(by_row_count).map(harmless));
        facts.extend(rewrite.warnings().iter().map(|warning| format!("warning: {warning}")));
        return plans.explain(&facts, &headings);
    }
    let destination = options.columns.destination();
    if destination.is_none() && (options.columns.output.is_none() || io::stdout().is_terminal()) {
        return Err(Failure::new("Parquet is not text: pass --output FILE, or --output - for a pipe"));
    }
    plans.warn(&headings);
    let of_output =
        |failure: Failure| failure.within(destination.unwrap_or("standard output".as_ref()).display());
    let mut output = Output::open(destination).map_err(|error| of_output(error.into()))?;

    let bytes = path.metadata().map_or(0, |about| about.len());
    let bar = progress::bar(Some(bytes), destination.is_some());
    let written = rewrite.write(&mut output, |share| bar.set_position((share * bytes as f64) as u64));
    bar.finish_and_clear();
    let later = written.map_err(|error| match error.kind() {
        ErrorKind::Write => of_output(failure(&error)),
        _ => of_input(error),
    })?;
    rewrite.warnings().iter().for_each(warn);
    later.iter().for_each(|warning| warn(format_args!("{warning} with --missing")));
    // Windows does not replace a file that is open.
    drop(file);
    output.finish().map_err(|error| of_output(error.into()))
}

fn open(path: &Path) -> Result<ParquetFile> {
    if path == Path::new("-") {
        return Err(Failure::new(
            "Parquet is read from its end, so it cannot come through a pipe: name a file",
        ));
    }
    ParquetFile::open(path).map_err(|error| failure(&error).in_file(path))
}

fn failure(error: &Error) -> Failure {
    match error.catalog_error() {
        Some(cause) if cause.needs_decimal_mark() => Failure::new(error).hint(ASK_FOR_MARK),
        _ => Failure::new(error),
    }
}
