//! The pages of the manual. Their examples run as doctests.

macro_rules! pages {
    ($($(#[$condition:meta])? $name:ident $file:literal)*) => {$(
        #[cfg(doctest)]
        $(#[$condition])?
        #[doc = include_str!(concat!("../../../docs/", $file))]
        pub mod $name {}

        // Every page is there whatever the features, since others link to it.
        #[cfg(not(doctest))]
        #[doc = units_macros::page!("docs/" $file)]
        pub mod $name {}
    )*};
}

pages! {
    guide "guide.md"
    text "text.md"
    printing "printing.md"
    run_time "run-time.md"
    units_toml "units-toml.md"
    #[cfg(feature = "load")]
    loading "loading.md"
    #[cfg(all(feature = "more", any(feature = "std", feature = "libm")))]
    levels "levels.md"
    unitconv "unitconv.md"
    derive "derive.md"
    integers "integers.md"
    firmware "firmware.md"
    #[cfg(all(feature = "approx", feature = "bytemuck", feature = "glam", feature = "ndarray", feature = "num-complex"))]
    ecosystem "ecosystem.md"
    #[cfg(all(feature = "schemars", feature = "std"))]
    serde "serde.md"
    errors "errors.md"
    from_uom "from-uom.md"
    upgrading "upgrading.md"
    units "units.md"
    clashes "clashes.md"
    performance "performance.md"
    architecture "architecture.md"
}

/// The pages of the [unit reference](units), one for each topic.
pub mod reference {
    include!("../../../docs/units/pages.rs");
}
