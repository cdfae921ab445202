//! The macros that users call. Each passes `$crate` and the built-in file to `units-macros`.

pub(crate) mod support;

/// A quantity from a value and a unit expression.
///
/// The value is a literal or an expression in parentheses. A literal is `f64` unless it has a
/// suffix. The unit follows the grammar of [`parse`](crate::parse()); one that Rust cannot
/// tokenize goes in quotes. An unknown or malformed unit is a compile error.
///
/// `as` and a second unit convert the value. An integer must be a literal, and is exact or a compile error.
///
/// ```
/// use units_core::prelude::*;
///
/// const G: Acceleration = quantity!(9.81 m/s^2);
/// const LIMIT: Quantity<Millivolt, u32> = quantity!(20_u32 V as mV);
/// assert_eq!(LIMIT.value(), 20_000);
/// let width = 3.0;
/// assert_eq!(quantity!((width * 2.0) in), inch(6.0));
/// assert_eq!(quantity!(3 Hz^(1/2)).pow::<2>(), Hz(9.0));
/// assert_eq!(quantity!(5_i32 mm).value(), 5);
/// assert_eq!(quantity!(20 "°C"), C(20.0));
/// ```
#[macro_export]
macro_rules! quantity {
    ($($input:tt)*) => { $crate::__private::with_built_in! { expand_quantity $($input)* } };
}

/// The same as [`quantity!`](crate::quantity!), where a literal with no suffix is an `f32`.
///
/// ```
/// use units_core::prelude_f32::*;
///
/// const G: Acceleration = quantity!(9.81 m/s^2);
/// assert_eq!(G.value(), 9.81_f32);
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __quantity_f32 {
    ($($input:tt)*) => { $crate::__private::with_built_in! { expand_quantity_f32 $($input)* } };
}

/// The type of a unit expression. Where a value is expected, it is that unit's factory.
///
/// An unknown or malformed unit is a compile error.
///
/// ```
/// use units_core::prelude::*;
///
/// let flow: Quantity<unit!(l/min)> = l(30.0) / min(2.0);
/// assert_eq!(flow.to_string(), "15 l/min");
/// assert_eq!(flow.to(unit!(l/h)).value(), 900.0);
/// ```
#[macro_export]
macro_rules! unit {
    ($($input:tt)*) => { $crate::__private::with_built_in! { expand_unit $($input)* } };
}

/// Defines the units of a units.toml, whose path starts at the caller's Cargo.toml.
///
/// Call it in a module of its own. The module gets a marker type and a factory for each unit, the
/// kinds, the modules `constants` and `dimensions`, and `parse`, `parse_lenient`, `convert` and
/// `CATALOG`, which know the built-in units too. With the feature `serde` it gets `deserialize`.
/// The [manual](crate::manual::units_toml) has the format of the file. A mistake in it is a compile
/// error that names the line.
///
/// ```
/// use units_core::prelude::*;
///
/// mod my { units_core::units!("examples/units.toml"); }
/// use my::*;
///
/// # fn main() -> Result<(), units_core::Error> {
/// assert_eq!(smoot(1.0).to(inch), inch(67.0));
/// assert_eq!(my::parse("96 px/in")?, quantity!(96 px/in).into());
/// # Ok(()) }
/// ```
#[macro_export]
macro_rules! units {
    ($($input:tt)*) => { $crate::__private::with_built_in! { expand_units $($input)* } };
}

/// The functions of a user's file.
#[doc(hidden)]
#[macro_export]
macro_rules! __catalog_items {
    ($($table:ident)::+) => {
        pub mod functions {
            use $crate::__private as rt;

            /// This file's units and the built-in ones.
            pub static CATALOG: rt::Catalog = rt::of_file(&super::$($table)::+);

            /// Reads a number and symbols, of this file's units or the built-in ones.
            pub fn parse(text: &str) -> rt::Result<rt::AnyQuantity> {
                CATALOG.parse(text)
            }

            /// Reads a quantity as people type it, in this file's units or the built-in ones.
            pub fn parse_lenient(text: &str) -> rt::Result<rt::AnyQuantity> {
                CATALOG.parse_lenient(text)
            }

            /// Converts between units given by name, of this file or built in.
            pub fn convert(value: f64, from: &str, to: &str) -> rt::Result<f64> {
                CATALOG.convert(value, from, to)
            }

            rt::serde_items!();
        }
    };
}

#[cfg(feature = "serde")]
#[doc(hidden)]
#[macro_export]
macro_rules! __serde_items {
    () => {
        /// For `#[serde(deserialize_with = "..")]`: reads a field that may be in this file's units.
        /// It takes the types that `Catalog::deserialize` takes, and fails as that does.
        pub fn deserialize<'de, Q, D>(deserializer: D) -> ::core::result::Result<Q, D::Error>
        where
            Q: $crate::__private::Load<'de>,
            D: $crate::__private::Deserializer<'de>,
        {
            CATALOG.deserialize(deserializer)
        }
    };
}

#[cfg(not(feature = "serde"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __serde_items {
    () => {};
}

/// An expression that the derive passes on without reading it.
#[doc(hidden)]
#[macro_export]
macro_rules! __verbatim {
    ($($tokens:tt)*) => {{ $($tokens)* }};
}

/// What `units!` exports for each of its words. It hides the next macro.
#[doc(hidden)]
#[macro_export]
macro_rules! __known {
    ({ $($known:tt)* } $unknown:tt) => { $($known)* };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __unknown {
    ($known:tt { $($unknown:tt)* }) => { $($unknown)* };
}
