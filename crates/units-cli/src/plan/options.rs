//! The flags of every command that converts columns.

use std::path::{Path, PathBuf};

use clap::Args;

#[derive(Args, Clone)]
#[group(id = "columns")]
pub struct Options {
    /// A column, by its name, whole header or number from 1, and its new unit (repeatable)
    #[arg(short, long, value_name = "COLUMN=UNIT", value_parser = assignment)]
    #[arg(required_unless_present_any = ["si", "explain"])]
    pub to: Vec<(String, String)>,
    /// The unit of a column's bare numbers, where the file does not say (repeatable)
    #[arg(short, long, value_name = "COLUMN=UNIT", value_parser = assignment)]
    pub from: Vec<(String, String)>,
    /// A column of numbers, and the column that holds their unit in each row (repeatable)
    #[arg(long, value_name = "VALUE=UNIT", value_parser = two_columns)]
    pub unit_column: Vec<(String, String)>,
    /// Convert to SI units each other column whose label states a unit beyond doubt
    #[arg(long)]
    pub si: bool,
    /// Print the layout and each column's plan, and convert nothing
    #[arg(long)]
    pub explain: bool,
    /// A cell that stands for no value, besides n/a and the like. A number matches by value (repeatable)
    #[arg(long, value_name = "TEXT", alias = "na")]
    pub missing: Vec<String>,
    /// Write to this file, which may be the input. After an error it is as it was
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
}

impl Options {
    /// `None` for standard output.
    pub fn destination(&self) -> Option<&Path> {
        self.output.as_deref().filter(|path| *path != Path::new("-"))
    }
}

fn assignment(text: &str) -> Result<(String, String), &'static str> {
    let sides = text.rsplit_once('=').map(|(column, unit)| (column.trim(), unit.trim()));
    let filled = sides.filter(|(column, unit)| !column.is_empty() && !unit.is_empty());
    filled.map(|(column, unit)| (column.into(), unit.into())).ok_or("write COLUMN=UNIT, as in distance=km")
}

pub fn two_columns(text: &str) -> Result<(String, String), &'static str> {
    assignment(text).map_err(|_| "write two columns, as in value=unit")
}
