//! What the macros make of units.toml and of the files that catalogs/index.txt lists.
#![allow(missing_docs, reason = "what is `pub` here for generated code is no part of the API")]

// The compiler's messages quote the call, so it is one line, and the same with any features.
#[cfg(not(feature = "more"))]
use units_macros::built_in_units;
#[cfg(feature = "more")]
use units_macros::built_in_units_and_more as built_in_units;

built_in_units!();
