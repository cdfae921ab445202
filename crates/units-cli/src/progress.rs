//! The progress bar of a command that converts a file.

use std::io::{self, IsTerminal};

use indicatif::{ProgressBar, ProgressStyle};

/// Counts bytes on standard error, if that is a terminal and the rows do not go there too.
pub fn bar(len: Option<u64>, has_destination: bool) -> ProgressBar {
    let (bar, template) = match len {
        _ if !has_destination && io::stdout().is_terminal() => return ProgressBar::hidden(),
        Some(len) => (ProgressBar::new(len), "{wide_bar} {percent}% {bytes}/{total_bytes} {eta}"),
        None => (ProgressBar::new_spinner(), "{spinner} {bytes}"),
    };
    bar.with_style(ProgressStyle::with_template(template).unwrap_or_else(|_| ProgressStyle::default_bar()))
}
