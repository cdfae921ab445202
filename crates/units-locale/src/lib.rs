#![doc = include_str!("../README.md")]

// From the bottom up: a module imports only those before it.
mod error;
mod languages;
mod tag;
mod texts;
mod units;

mod digits;
mod mixed;
mod patterns;
mod preferences;

mod read;
mod write;

mod localizer;

#[cfg(test)]
mod tests;

pub use error::{Error, ErrorKind};
pub use localizer::Localizer;
pub use texts::Width;
