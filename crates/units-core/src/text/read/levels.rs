//! Levels in text.
