//! No text makes `parse_among` panic, and what it reads, the full reader reads as the same value.
#![no_main]

use units_core::prelude::*;
use units_core::{ErrorKind, limits};

/// The full reader takes `infV` for one word, and refuses it.
fn is_joined_infinity(text: &str) -> bool {
    text.split_once("inf").is_some_and(|(_, unit)| !unit.starts_with(char::is_whitespace))
}

macro_rules! check {
    ($text:ident, $target:ty, $units:expr, $($number:ty)*) => {$(
        match Quantity::<$target, $number>::parse_among($text, $units) {
            Ok(_) if is_joined_infinity($text) => {}
            Ok(small) => match $text.parse::<Quantity<$target, $number>>() {
                // Only the full reader has a limit on digits.
                Err(error) if error.kind() == ErrorKind::Limit => assert!($text.len() > limits::MAX_DIGITS),
                // `Debug` tells the two zeros apart.
                full => assert_eq!(format!("{:?}", full.map(Quantity::value)), format!("Ok({:?})", small.value())),
            },
            Err(error) => {
                assert!($text.len() > limits::MAX_TEXT || $text.get(error.span()).is_some());
                assert!(!error.to_string().contains(char::is_control));
            }
        }
    )*};
}

// A power of ten, a fraction, an offset and π each take their own path.
libfuzzer_sys::fuzz_target!(|text: &str| {
    check!(text, Millivolt, (V, mV, uV), u8 i16 i128 f32 f64);
    check!(text, Millimeter, (inch, km, nm), i32 u128 f32 f64);
    check!(text, Celsius, (C, F, K), i16 i64 f32 f64);
    check!(text, Milliradian, (deg, rad), i32 f64);
});
