//! The command line.

use std::ffi::OsString;
use std::io::{self, Write};
use std::path::PathBuf;

use clap::{Args, CommandFactory, Parser, Subcommand, ValueEnum};
use clap_complete::Shell;
use encoding_rs::Encoding;

use crate::{failure, plan};

const EXAMPLES: &str = r#"Examples:
  unitconv "26.2 mi" km
  unitconv "60 mph * 2 h to mi"
  unitconv "70 in to ft in"
  unitconv "-40 °C to °F"
  unitconv --to km < distances.txt
  unitconv csv trip.csv --to distance=km --to temp=°C --output metric.csv"#;

/// Converts quantities, expressions and CSV columns between units.
#[derive(Parser)]
#[command(name = "unitconv", version, after_help = EXAMPLES, args_conflicts_with_subcommands = true)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Option<Command>,
    /// A quantity or an expression, then a target unit. With none, or with -, each line of standard
    /// input is answered
    #[arg(value_name = "EXPRESSION")]
    pub words: Vec<String>,
    /// The target of each expression that names none
    #[arg(short, long, value_name = "UNIT")]
    pub to: Option<String>,
    /// Answer in the unit that the locale's region prefers for this, such as road or person-height
    #[arg(long, value_name = "NAME", conflicts_with_all = ["to", "standard"])]
    pub usage: Option<String>,
    #[command(flatten)]
    pub shared: Shared,
}

#[derive(Args)]
#[command(next_help_heading = "Options of every command")]
pub struct Shared {
    /// Also use the units of this units.toml (repeatable)
    #[arg(short, long, global = true, value_name = "FILE", aliases = ["units-file", "catalog"])]
    pub units: Vec<PathBuf>,
    /// Give some words another meaning (repeatable)
    #[arg(short, long, global = true, value_name = "NAME", alias = "conventions")]
    #[arg(value_delimiter = ',', ignore_case = true)]
    pub convention: Vec<ConventionName>,
    /// Read and write units as the codes of this standard
    #[arg(long, global = true, value_name = "NAME", ignore_case = true, value_parser = crate::standard::parser())]
    #[arg(conflicts_with_all = ["units", "convention"])]
    pub standard: Option<units_standards::Standard>,
    /// The decimal mark to read and write
    #[arg(long, global = true, value_name = "MARK", alias = "decimal", ignore_case = true)]
    pub decimal_mark: Option<MarkName>,
    /// Read and print in this locale, such as de-CH (needs the feature locale)
    #[arg(long, global = true, value_name = "TAG", conflicts_with_all = ["decimal_mark", "standard"])]
    pub locale: Option<String>,
    /// Round results to N significant digits
    #[arg(short, long, global = true, value_name = "N", visible_alias = "significant")]
    #[arg(aliases = ["significant-digits", "sig"], value_parser = clap::value_parser!(u8).range(1..=17))]
    pub digits: Option<u8>,
    /// Print results and errors as JSON, one to a line (not for csv)
    #[arg(short, long, global = true)]
    pub json: bool,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum ConventionName {
    /// KB to PB are powers of 1000
    #[value(aliases = ["decimal_bytes", "decimalbytes"])]
    DecimalBytes,
    /// Gallon, quart, pint, fluid ounce, ton, hundredweight and mpg are British
    #[value(alias = "uk")]
    Imperial,
    /// gr, ML, Mg, c, T, Tb and t are gram, ml, mg, cup and spoons
    Household,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum MarkName {
    /// 1,200.5
    #[value(aliases = [".", "dot", "period"])]
    Point,
    /// 1.200,5
    #[value(alias = ",")]
    Comma,
}

#[derive(Subcommand)]
pub enum Command {
    /// Convert columns of a CSV file, and leave the rest of it as it is
    Csv(CsvOptions),
    /// Convert columns of a Parquet file, or check that several files agree on their units
    #[cfg(feature = "parquet")]
    Parquet(crate::parquet::Options),
    #[cfg(not(feature = "parquet"))]
    #[command(hide = true)]
    Parquet {
        #[arg(allow_hyphen_values = true)]
        _arguments: Vec<OsString>,
    },
    /// List the units, or those of one dimension
    List {
        /// A dimension such as length, or a unit that has it
        dimension: Vec<String>,
    },
    /// Describe a unit or a level
    About {
        /// A symbol, a name or a product, such as kn, "nautical mile" or kg/m^3
        #[arg(required = true)]
        unit: Vec<String>,
    },
    /// Report the mistakes of a units.toml, with no build
    Check {
        /// The files, or - for standard input. Each may use the units of those before it
        #[arg(value_name = "FILE", default_value = "units.toml")]
        files: Vec<PathBuf>,
    },
    /// Print a script that completes this tool's commands and flags in a shell
    Completions { shell: Shell },
}

#[derive(Args)]
pub struct CsvOptions {
    /// The file, or - for standard input
    #[arg(default_value = "-")]
    pub file: PathBuf,
    #[command(flatten)]
    pub columns: plan::Options,
    /// The first row is data. Columns go by their numbers
    #[arg(long, alias = "no-headers")]
    pub no_header: bool,
    /// The character between cells, "tab" or "space" [default: found in the file]
    #[arg(short, long, value_name = "CHAR", visible_alias = "delimiter", alias = "sep", value_parser = separator)]
    pub separator: Option<u8>,
    /// Such as windows-1251 [default: UTF-8, UTF-16 or Windows-1252, as found]
    #[arg(long, value_name = "NAME", value_parser = encoding)]
    pub encoding: Option<&'static Encoding>,
}

fn separator(text: &str) -> Result<u8, &'static str> {
    match text.as_bytes() {
        b"tab" | br"\t" | b"\t" => Ok(b'\t'),
        b"space" => Ok(b' '),
        [byte] if *byte == b' ' || (byte.is_ascii_punctuation() && *byte != b'"') => Ok(*byte),
        _ => Err("write one punctuation mark, such as ';', or \"tab\""),
    }
}

fn encoding(name: &str) -> Result<&'static Encoding, &'static str> {
    let usable =
        |found: &&'static Encoding| found.is_ascii_compatible() || found.name().starts_with("UTF-16");
    (Encoding::for_label(name.as_bytes()).filter(usable))
        .ok_or("write a name such as utf-8, utf-16le, windows-1252 or shift_jis")
}

impl Arguments {
    /// Ends the process if the command line is wrong, or asks for help.
    pub fn of_process() -> Self {
        Self::parse_from(in_order(std::env::args_os()))
    }
}

pub fn print_completions(shell: Shell) -> failure::Result<()> {
    // The generator panics if it cannot write.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Arguments::command(), "unitconv", &mut script);
    Ok(io::stdout().write_all(&script)?)
}

/// Puts the subcommand first, then the flags, then the other words.
///
/// clap would take `-40 °C` for a flag, and of a flag that is repeated around a subcommand it would
/// drop the first values.
fn in_order(mut given: impl Iterator<Item = OsString>) -> Vec<OsString> {
    let command = Arguments::command();
    let with_values = || {
        let all = command.get_subcommands().chain([&command]).flat_map(|command| command.get_arguments());
        all.filter(|known| known.get_action().takes_values())
    };
    let takes_value = |flag: &str| match flag.strip_prefix("--") {
        Some(long) => with_values().any(|known| {
            known.get_long() == Some(long) || known.get_all_aliases().is_some_and(|all| all.contains(&long))
        }),
        // In a cluster such as -jd3, all that follows the first flag with a value is that value.
        None => {
            let has_value = |short| with_values().any(|known| known.get_short() == Some(short));
            flag.split_once(has_value).is_some_and(|(_, value)| value.is_empty())
        }
    };
    let mut ordered: Vec<_> = given.next().into_iter().collect();
    let (mut flags, mut words) = (Vec::new(), Vec::new());
    while let Some(argument) = given.next() {
        let text = argument.to_string_lossy();
        let after_dashes = text.strip_prefix("--").or(text.strip_prefix('-')).unwrap_or("");
        if text == "--" {
            words.extend(given.by_ref());
        } else if !after_dashes.starts_with(|next: char| next.is_ascii_alphabetic())
            || ["-inf", "-pi", "-sqrt("].iter().any(|word| text.starts_with(word))
        {
            words.push(argument);
        } else if let Some(value) = takes_value(&text).then(|| given.next()).flatten() {
            flags.push(OsString::from_iter([argument, "=".into(), value]));
        } else {
            flags.push(argument);
        }
    }
    if words.first().is_some_and(|first| first == "help" || command.find_subcommand(first).is_some()) {
        ordered.push(words.remove(0));
    }
    let has_minus = words.iter().any(|word| word.as_encoded_bytes().starts_with(b"-"));
    ordered.into_iter().chain(flags).chain(has_minus.then(|| "--".into())).chain(words).collect()
}
