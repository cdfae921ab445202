//! The loops that are compared with raw `f64`. They are here, with plain names, so that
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
