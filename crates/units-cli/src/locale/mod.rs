//! `--locale` and `--usage`. Both forms of `Locale` have the same two methods.

#[cfg(not(feature = "locale"))]
mod absent;
#[cfg(feature = "locale")]
mod question;
#[cfg(feature = "locale")]
mod vocabulary;

#[cfg(not(feature = "locale"))]
pub use absent::Locale;
#[cfg(feature = "locale")]
pub use question::Locale;
