//! Output that replaces a file only once it is complete.

use std::fs::{self, File, Metadata, OpenOptions};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use tempfile::{Builder, NamedTempFile};

/// As many as Linux follows.
const MAX_LINKS: usize = 40;

pub enum Output {
    Stream(Box<dyn Write + Send>),
    /// The draft lies beside its place, since only there can a rename replace it at once.
    Draft(NamedTempFile, PathBuf),
}

impl Output {
    /// With no path, it is standard output.
    pub fn open(path: Option<&Path>) -> io::Result<Self> {
        let Some(path) = path else { return Ok(Self::Stream(Box::new(io::stdout()))) };
        let path = followed(path)?;
        match descriptor(&path) {
            Some("1") => return Self::open(None),
            Some("2") => return Ok(Self::Stream(Box::new(io::stderr()))),
            _ => {}
        }
        // This refuses a file that may not be written, which a rename would not.
        let old = match OpenOptions::new().append(true).open(&path) {
            Ok(file) if descriptor(&path).is_some() || !file.metadata()?.is_file() => {
                return Ok(Self::Stream(Box::new(file)));
            }
            Ok(file) => Some(file.metadata()?),
            Err(error) if error.kind() == io::ErrorKind::NotFound => None,
            Err(error) => return Err(error),
        };
        let folder = path.parent().unwrap_or(&path);
        let draft = system::removed_on_signal(|| {
            Builder::new().prefix(".unitconv").make_in(folder, |draft| system::create(draft, old.is_some()))
        })?;
        if let Some(old) = old {
            // A change of owner clears some bits of the mode, so it comes first.
            system::keep_owner(draft.as_file(), &old);
            draft.as_file().set_permissions(old.permissions())?;
        }
        Ok(Self::Draft(draft, path))
    }

    pub fn finish(self) -> io::Result<()> {
        match self {
            Self::Stream(mut stream) => stream.flush(),
            Self::Draft(draft, path) => {
                // Or a crash could leave the new name with no content.
                draft.as_file().sync_all()?;
                draft.persist(&path)?;
                // Not every system can sync a folder, and the file is whole without that.
                let _ = File::open(path.parent().unwrap_or(&path)).and_then(|folder| folder.sync_all());
                Ok(())
            }
        }
    }

    fn writer(&mut self) -> &mut dyn Write {
        match self {
            Self::Stream(stream) => stream,
            Self::Draft(draft, _) => draft.as_file_mut(),
        }
    }
}

impl Write for Output {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.writer().write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.writer().flush()
    }
}

/// Where a link leads, even if nothing is there yet. It stops at an open descriptor, whose file is not ours to replace.
fn followed(path: &Path) -> io::Result<PathBuf> {
    let mut path = std::path::absolute(path)?;
    for _ in 0..MAX_LINKS {
        match fs::read_link(&path) {
            Ok(next) if descriptor(&path).is_none() => path = path.with_file_name(next),
            _ => break,
        }
    }
    Ok(path)
}

/// The number in a path such as `/dev/fd/1`.
fn descriptor(path: &Path) -> Option<&str> {
    let folder = fs::canonicalize(path.parent()?).ok()?;
    let is_open = folder == Path::new("/dev/fd") || (folder.starts_with("/proc") && folder.ends_with("fd"));
    path.file_name()?.to_str().filter(|_| is_open)
}

#[cfg(unix)]
mod system {
    use std::os::unix::fs::{MetadataExt, OpenOptionsExt, fchown};

    use signal_hook::consts::{SIGINT, SIGTERM};
    use signal_hook::iterator::Signals;

    use super::{File, Metadata, NamedTempFile, OpenOptions, Path, fs, io};
    use crate::failure::warn;

    /// No one else may open the draft of a file that is private.
    pub fn create(path: &Path, is_private: bool) -> io::Result<File> {
        OpenOptions::new()
            .write(true)
            .create_new(true)
            .mode(if is_private { 0o600 } else { 0o666 })
            .open(path)
    }

    pub fn keep_owner(draft: &File, old: &Metadata) {
        if fchown(draft, None, Some(old.gid())).and(fchown(draft, Some(old.uid()), None)).is_err() {
            warn("the output cannot keep the owner and the group of the file that it replaces");
        }
    }

    /// Signals wait from before the draft is made, so none comes between.
    pub fn removed_on_signal(make: impl FnOnce() -> io::Result<NamedTempFile>) -> io::Result<NamedTempFile> {
        let mut signals = Signals::new([SIGINT, SIGTERM])?;
        let draft = make()?;
        let path = draft.path().to_owned();
        std::thread::Builder::new().spawn(move || {
            for signal in signals.forever() {
                let _ = fs::remove_file(&path);
                let _ = signal_hook::low_level::emulate_default_handler(signal);
            }
        })?;
        Ok(draft)
    }
}

#[cfg(not(unix))]
mod system {
    use super::{File, Metadata, NamedTempFile, Path, io};

    pub fn create(path: &Path, _is_private: bool) -> io::Result<File> {
        File::create_new(path)
    }

    pub fn keep_owner(_draft: &File, _old: &Metadata) {}

    pub fn removed_on_signal(make: impl FnOnce() -> io::Result<NamedTempFile>) -> io::Result<NamedTempFile> {
        make()
    }
}
