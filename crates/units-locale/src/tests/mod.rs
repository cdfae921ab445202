//! Tests that need CLDR's identifiers or the packed data. Those of the public API are in tests/.

mod data;
mod reference;
