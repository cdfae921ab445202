//! Lengths, masses and temperatures as integers, in which SI and US customary measures are both
//! whole. They add up with no drift.
//!
//! ```
//! use units_core::exact::{self, INCH, MILLIMETER, OUNCE, POUND};
//! use units_core::prelude::*;
//!
//! assert_eq!("5lb 3oz".parse(), Ok(5 * POUND + 3 * OUNCE));
//! assert_eq!(5 * INCH, 127 * MILLIMETER);
//! assert_eq!(exact::format(INCH + MILLIMETER, mm).to_string(), "26.4 mm");
//! ```
//!
//! | Type | Unit | Range in `i64` | Range in `i128` |
//! |---|---|---|---|
//! | [`Length`] | the iota, 1/9 nm | ±1,024,819 km | ±1.8e28 m |
//! | [`Mass`] | the whit, 1/3200 µg | ±2,882 t | ±5.3e25 kg |
//! | [`Temperature`] | the smidge, 1/90 mK | 1.02e14 K | 1.8e33 K |
//!
//! The constants are `i64`; [`widen`](crate::Quantity::widen) makes them `i128`.

mod format;

pub use format::{Formatted, format};

use units_model::convert::line::Line;

use crate::units::{self, Iota, Smidge, Whit};
use crate::{Quantity, Unit};

/// A length in whole iotas.
pub type Length<T = i64> = Quantity<Iota, T>;

/// A mass in whole whits.
pub type Mass<T = i64> = Quantity<Whit, T>;

/// A temperature above absolute zero, or a difference of two, in whole smidges.
pub type Temperature<T = i64> = Quantity<Smidge, T>;

/// `count` of `U` in `V`. It is used for constants only, and stops the build unless it is whole.
const fn whole<U: Unit, V: Unit>(count: i128) -> Quantity<V, i64> {
    match Line::new(&U::ANY.0, &V::ANY.0) {
        Some(Line { a, b, c: 1 }) if (a * count + b) >> 63 == 0 => Quantity::new((a * count + b) as i64),
        _ => panic!("the constant is not a whole number of its unit"),
    }
}

macro_rules! constants {
    ($($kind:ident: $($name:ident $unit:ident),*;)*) => {$($(
        #[doc = concat!("One [`", stringify!($unit), "`](units::", stringify!($unit), ").")]
        pub const $name: $kind = whole::<units::$unit, _>(1);
    )*)*};
}

constants! {
    Length: IOTA Iota, NANOMETER Nanometer, MICROMETER Micrometer, QUARTER_MILLIMETER QuarterMillimeter,
        MILLIMETER Millimeter, CENTIMETER Centimeter, DECIMETER Decimeter, METER Meter, KILOMETER Kilometer,
        MIL Mil, POINT Point, PICA Pica, INCH Inch, FOOT Foot, YARD Yard, MILE Mile, NAUTICAL_MILE NauticalMile;
    Mass: WHIT Whit, MICROGRAM Microgram, MILLIGRAM Milligram, GRAM Gram, KILOGRAM Kilogram, TONNE Tonne,
        GRAIN Grain, DRAM Dram, PENNYWEIGHT Pennyweight, OUNCE Ounce, TROY_OUNCE TroyOunce, POUND Pound,
        STONE Stone, SHORT_HUNDREDWEIGHT ShortHundredweight, LONG_HUNDREDWEIGHT LongHundredweight,
        SHORT_TON ShortTon, LONG_TON LongTon;
    Temperature: SMIDGE Smidge, MILLIKELVIN Millikelvin, KELVIN Kelvin, RANKINE Rankine;
}

/// The temperature 0 °C.
pub const ZERO_CELSIUS: Temperature = whole::<units::Celsius, _>(0);

/// The temperature 0 °F.
pub const ZERO_FAHRENHEIT: Temperature = whole::<units::Fahrenheit, _>(0);
