//! The one error type.

use std::fmt::{self, Display, Formatter};

use units_core::ErrorKind;

/// Any failure of this crate. Its message gives the cause and the remedy.
///
/// ```
/// use units_uncertain::Uncertain;
///
/// let error = Uncertain::new(2.0, -0.1).unwrap_err();
/// assert_eq!(error.to_string(), "the uncertainty is -0.1: give a finite one that is not negative");
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    kind: ErrorKind,
    message: String,
}

impl Error {
    pub(crate) fn new(kind: ErrorKind, message: impl Display) -> Self {
        Self { kind, message: message.to_string() }
    }

    pub(crate) fn out_of_range(message: impl Display) -> Self {
        Self::new(ErrorKind::OutOfRange, message)
    }

    /// What went wrong. A bad uncertainty, correlation or list of readings is `OutOfRange`.
    ///
    /// ```
    /// use units_core::{ErrorKind, units::Meter};
    ///
    /// let error = units_uncertain::parse::<Meter>("2 m ± 1 s").unwrap_err();
    /// assert_eq!(error.kind(), ErrorKind::DimensionMismatch);
    /// ```
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }
}

impl From<units_core::Error> for Error {
    fn from(error: units_core::Error) -> Self {
        Self::new(error.kind(), error)
    }
}

impl Display for Error {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for Error {}
