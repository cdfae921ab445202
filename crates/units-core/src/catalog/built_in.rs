//! What the macros make of the project's own files.
#![allow(missing_docs, reason = "what is `pub` here for generated code is no part of the API")]

macro_rules! expand {
    ($has_more:literal) => {
        units_macros::built_in_units! {
            $has_more
            core ["units.toml"]
            wider [
                "catalogs/length.toml"
                "catalogs/temperature.toml"
                "catalogs/words.toml"
            ]
            typed [
                "catalogs/prefixed.toml"
            ]
            conventions [
                "catalogs/conventions/decimal-bytes.toml"
                "catalogs/conventions/imperial.toml"
                "catalogs/conventions/household.toml"
            ]
        }
    };
}

#[cfg(feature = "more")]
expand!(true);
#[cfg(not(feature = "more"))]
expand!(false);
