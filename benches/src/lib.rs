//! The loops that are compared with plain floats. They are here, with plain names, so that
//! scripts/machine-code.sh can compare their machine code too.

use units_core::prelude::*;

/// One loop over three slices, for `f64` and for quantities.
macro_rules! loops {
    ($($raw:ident $typed:ident($a:ident: $left:ty, $b:ident: $right:ty) -> $result:ty $body:block)*) => {$(
        loops!(@one $raw($a: f64, $b: f64) -> f64 $body);
        loops!(@one $typed($a: $left, $b: $right) -> $result $body);
    )*};
    (@one $name:ident($a:ident: $left:ty, $b:ident: $right:ty) -> $result:ty $body:block) => {
        #[unsafe(no_mangle)]
        #[inline(never)]
        pub fn $name(lefts: &[$left], rights: &[$right], results: &mut [$result]) {
            for index in 0..results.len() {
                let ($a, $b) = (lefts[index], rights[index]);
                results[index] = $body;
            }
        }
    };
}

loops! {
    raw_add typed_add(a: Length, b: Length) -> Length { a + b }
    raw_multiply typed_multiply(a: Force, b: Length) -> Energy { a * b }
    raw_divide typed_divide(a: Length, b: Time) -> Velocity { a / b }
    raw_formula typed_formula(v: Velocity, t: Time) -> Length { v * t + 0.5 * (v / t) * t * t - v * t / 3.0 }
}

/// One conversion in place, by hand and with `to_fast`.
macro_rules! conversions {
    ($($raw:ident $typed:ident($x:ident: $float:ty, $from:ty => $to:ident) $line:block)*) => {$(
        conversions!(@one $raw($x: $float) $line);
        conversions!(@one $typed($x: $float) { Quantity::<$from, $float>::new($x).to_fast($to).value() });
    )*};
    (@one $name:ident($x:ident: $float:ty) $body:block) => {
        #[unsafe(no_mangle)]
        #[inline(never)]
        pub fn $name(values: &mut [$float]) {
            for value in values {
                let $x = *value;
                *value = $body;
            }
        }
    };
}

conversions! {
    raw_factor typed_factor(x: f64, Foot => m) { x * 0.3048 }
    raw_offset typed_offset(x: f64, Celsius => F) { x * 1.8 + 32.0 }
    raw_factor_f32 typed_factor_f32(x: f32, Foot => m) { x * 0.3048 }
    raw_offset_f32 typed_offset_f32(x: f32, Celsius => F) { x * 1.8 + 32.0 }
}
