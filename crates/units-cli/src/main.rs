//! The `unitconv` tool. docs/unitconv.md is its manual.
//!
//! `args` reads the command line into `Settings`. `answer` serves questions with `expression`, and
//! `table` serves CSV files. Both end in a `Target`, which converts, and a `Style`, which writes numbers.

mod answer;
mod args;
mod describe;
mod expression;
mod failure;
mod locale;
mod notation;
mod number;
mod output;
#[cfg(feature = "parquet")]
mod parquet;
mod plan;
mod progress;
mod settings;
mod standard;
mod table;
mod target;
mod units_file;
mod words;

use std::process::ExitCode;

use args::{Arguments, Command};
use failure::Result;
use settings::Settings;

fn run(arguments: &Arguments) -> Result<()> {
    let settings = match (arguments.shared.locale.as_deref(), arguments.usage.as_deref()) {
        (None, None) => Settings::new(&arguments.shared)?,
        (tag, usage) => locale::Locale::apply(Settings::new(&arguments.shared)?, tag, usage)?,
    };
    match &arguments.command {
        None => answer::run(&settings, &arguments.words, arguments.to.as_deref()),
        Some(Command::Csv(options)) => table::run(&settings, options),
        #[cfg(feature = "parquet")]
        Some(Command::Parquet(options)) => parquet::run(&settings, options),
        #[cfg(not(feature = "parquet"))]
        Some(Command::Parquet { .. }) => {
            Err(failure::Failure::new("this build cannot read Parquet: install it with --features parquet"))
        }
        Some(Command::List { dimension }) => describe::list(&settings, &dimension.join(" ")),
        Some(Command::About { unit }) => describe::about(&settings, &unit.join(" ")),
        Some(Command::Completions { shell }) => args::print_completions(*shell),
        Some(Command::Check { files }) => units_file::check(&settings, files),
    }
}

fn main() -> ExitCode {
    let arguments = Arguments::of_process();
    match run(&arguments) {
        Ok(()) => ExitCode::SUCCESS,
        Err(failure) => failure.report(arguments.shared.json),
    }
}
