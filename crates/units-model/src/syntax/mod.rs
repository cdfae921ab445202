//! How units are written: the characters of a word, the strict grammar, and the limits.

pub mod chars;
pub mod cursor;
pub mod decimal;
pub mod grammar;
pub mod limits;
pub mod nearness;

#[cfg(test)]
mod tests;
