//! Input that can be read again from its start, even if it is a pipe.

use std::fs::File;
use std::io::{self, Read, Seek, Write};
use std::path::Path;

use tempfile::SpooledTempFile;

/// What has been seen of a pipe moves from memory to a temporary file beyond this many bytes.
const IN_MEMORY: usize = 1 << 20;

pub enum Input {
    File(File),
    Pipe { stream: Box<dyn Read>, seen: SpooledTempFile, is_kept: bool },
}

impl Input {
    pub fn open(path: &Path) -> io::Result<Self> {
        let pipe = |stream| Self::Pipe { stream, seen: SpooledTempFile::new(IN_MEMORY), is_kept: true };
        if path == Path::new("-") {
            return Ok(pipe(Box::new(io::stdin())));
        }
        let file = File::open(path)?;
        Ok(if file.metadata()?.is_file() { Self::File(file) } else { pipe(Box::new(file)) })
    }

    pub fn len(&self) -> Option<u64> {
        match self {
            Self::File(file) => file.metadata().ok().map(|metadata| metadata.len()),
            Self::Pipe { .. } => None,
        }
    }

    /// In the last pass, no more of a pipe is kept.
    pub fn rewind(&mut self, is_last: bool) -> io::Result<()> {
        match self {
            Self::File(file) => file.rewind(),
            Self::Pipe { seen, is_kept, .. } => {
                *is_kept = !is_last;
                seen.rewind()
            }
        }
    }
}

impl Read for Input {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        match self {
            Self::File(file) => file.read(buffer),
            Self::Pipe { stream, seen, is_kept } => match seen.read(buffer)? {
                0 => {
                    let len = stream.read(buffer)?;
                    if *is_kept {
                        seen.write_all(&buffer[..len]).map_err(|error| {
                            io::Error::other(format!("no temporary file ({error}): give a file, not a pipe"))
                        })?;
                    }
                    Ok(len)
                }
                len => Ok(len),
            },
        }
    }
}
