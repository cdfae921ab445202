//! Reading a units.toml, for `--units` and for `check`.

use std::fs::File;
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

use encoding_rs::UTF_8;
use serde_json::json;
use units_core::Catalog;
use units_core::limits::MAX_LOADED;

use crate::failure::{Failure, Result};
use crate::settings::Settings;
use crate::words::Piece;

pub fn load(catalog: &Catalog, path: &Path) -> Result<Catalog> {
    let loaded = text_of(path).and_then(|text| {
        catalog.load(&text).map_err(|error| match text.get(error.span()) {
            Some(line) => Failure::of(Piece::new(line).trim(), error),
            None => Failure::new(error),
        })
    });
    loaded.map_err(|failure| failure.in_file(path))
}

fn text_of(path: &Path) -> Result<String> {
    let source: Box<dyn Read> = match path == Path::new("-") {
        true => Box::new(io::stdin()),
        false => Box::new(File::open(path).map_err(Failure::reading)?),
    };
    // Enough that the library refuses a longer file, even if it is in UTF-16.
    let mut bytes = Vec::new();
    source.take(2 * MAX_LOADED as u64 + 8).read_to_end(&mut bytes).map_err(Failure::reading)?;
    match UTF_8.decode(&bytes) {
        (text, _, true) if text.len() <= MAX_LOADED => {
            let line = text.split('\u{FFFD}').next().unwrap_or("").split('\n').count();
            Err(Failure::new(format_args!(
                "line {line}: the text is not UTF-8: save the file in that encoding"
            )))
        }
        (text, ..) => Ok(text.into()),
    }
}

pub fn check(settings: &Settings, paths: &[PathBuf]) -> Result<()> {
    let (mut catalog, mut outcome) = (settings.files, Ok(()));
    for path in paths {
        match load(&catalog, path) {
            Ok(loaded) => {
                let count = loaded.units().count().saturating_sub(catalog.units().count());
                let text = match settings.json {
                    true => json!({ "file": path.to_string_lossy(), "ok": true, "units": count }).to_string(),
                    false => {
                        format!("{}: ok, {count} unit{}", path.display(), if count == 1 { "" } else { "s" })
                    }
                };
                writeln!(io::stdout(), "{text}")?;
                catalog = loaded;
            }
            Err(failure) => {
                failure.report(settings.json);
                outcome = Err(Failure::Reported);
            }
        }
    }
    outcome
}
