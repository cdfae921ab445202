//! Output that replaces a file only once it is complete.

use std::fs::{self, File, OpenOptions};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use tempfile::{Builder, NamedTempFile};

pub enum Output {
    Stream(Box<dyn Write>),
    /// The draft lies beside its place, since only there can a rename replace it at once.
    Draft(NamedTempFile, PathBuf),
}

impl Output {
    pub fn open(path: Option<&Path>) -> io::Result<Self> {
        let Some(path) = path else { return Ok(Self::Stream(Box::new(io::stdout().lock()))) };
        let old = fs::metadata(path).ok();
        if old.is_some() {
            // This refuses a file that may not be written, which a rename would not.
            let file: File = OpenOptions::new().append(true).open(path)?;
            if !file.metadata()?.is_file() {
                return Ok(Self::Stream(Box::new(file)));
            }
        }
        // A link stays a link.
        let path = fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
        let create = |draft: &Path| {
            let file = File::create_new(draft)?;
            old.as_ref().map_or(Ok(()), |old| file.set_permissions(old.permissions())).map(|()| file)
        };
        let draft = Builder::new().prefix(".unitconv").make_in(path.parent().unwrap_or(&path), create)?;
        Ok(Self::Draft(draft, path))
    }

    pub fn writer(&mut self) -> &mut dyn Write {
        match self {
            Self::Stream(stream) => stream,
            Self::Draft(draft, _) => draft.as_file_mut(),
        }
    }

    pub fn finish(self) -> io::Result<()> {
        match self {
            Self::Stream(mut stream) => stream.flush(),
            Self::Draft(draft, path) => draft.persist(path).map(drop).map_err(|error| error.error),
        }
    }
}
