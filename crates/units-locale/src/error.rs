//! The one error type.

use std::fmt;

/// The most characters of a user's text that a message repeats.
const SHOWN: usize = 60;

/// What went wrong. Its `Display` names the cause and the remedy.
///
/// ```
/// let error = units_locale::Localizer::new("de_CH").unwrap_err();
/// assert!(error.to_string().contains("de-CH"));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    kind: ErrorKind,
    message: String,
}

/// The kinds of [`Error`]. Match on these, since a message may change.
///
/// ```
/// use units_locale::{ErrorKind, Localizer};
///
/// let error = Localizer::new("de")?.parse("5 Ellen").unwrap_err();
/// assert_eq!(error.kind(), ErrorKind::Quantity(units_core::ErrorKind::UnknownUnit));
/// # Ok::<(), units_locale::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// A text is no BCP 47 tag.
    InvalidTag,
    /// CLDR has no usage of this name.
    UnknownUsage,
    /// A quantity cannot be read, converted or written, for a reason that `units-core` has a kind for.
    Quantity(units_core::ErrorKind),
}

impl Error {
    pub(crate) fn new(kind: ErrorKind, message: String) -> Self {
        Self { kind, message }
    }

    pub(crate) fn quantity(kind: units_core::ErrorKind, message: String) -> Self {
        Self::new(ErrorKind::Quantity(kind), message)
    }

    /// Which kind of mistake this is.
    ///
    /// ```
    /// use units_locale::{ErrorKind, Localizer};
    ///
    /// assert_eq!(Localizer::new("").unwrap_err().kind(), ErrorKind::InvalidTag);
    /// ```
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }
}

/// A user's text in quotes, short, and with no control character.
pub(crate) fn quoted(text: &str) -> String {
    let shown = text.chars().take(SHOWN).map(|next| if next.is_control() { '\u{FFFD}' } else { next });
    let cut = if text.chars().nth(SHOWN).is_some() { "…" } else { "" };
    format!("\"{}{cut}\"", shown.collect::<String>())
}

impl From<units_core::Error> for Error {
    fn from(error: units_core::Error) -> Self {
        Self::quantity(error.kind(), error.to_string())
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for Error {}
