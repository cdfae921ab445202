//! What depends on other crates in ways that they do not promise to keep, tried on their newest versions.
#![cfg(test)]

mod buffers;
mod schemas;
