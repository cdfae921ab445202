//! Runs a loop with the widest vectors that the processor has.
//!
//! This is the library's only choice of instructions at run time. Its `unsafe` calls a function that
//! was compiled for some instructions, right after the test that the processor has them.

/// A loop to be compiled once for each set of instructions. `run` must be `#[inline(always)]`.
pub(super) trait Loop {
    fn run<A: Arithmetic>(self);
}

/// The steps that a fused multiply-add makes cheaper, with the same bits.
pub trait Arithmetic {
    type Divisor: Copy;
    /// `a * b + c`, for where it does not matter whether the product is rounded.
    fn mul_add(a: f64, b: f64, c: f64) -> f64;
    /// Prepares a whole number whose odd part is below 2^46.
    fn divisor(whole: f64) -> Self::Divisor;
    /// Divides a whole number below 2^53.
    fn divide(whole: f64, divisor: Self::Divisor) -> f64;
}

struct Unfused;

impl Arithmetic for Unfused {
    type Divisor = f64;

    #[inline(always)]
    fn mul_add(a: f64, b: f64, c: f64) -> f64 {
        a * b + c
    }

    #[inline(always)]
    fn divisor(whole: f64) -> f64 {
        whole
    }

    #[inline(always)]
    fn divide(whole: f64, divisor: f64) -> f64 {
        whole / divisor
    }
}

#[cfg(all(feature = "std", target_arch = "x86_64"))]
pub(super) use x86::run;

#[cfg(not(all(feature = "std", target_arch = "x86_64")))]
#[inline]
pub(super) fn run(work: impl Loop) {
    work.run::<Unfused>();
}

#[cfg(all(feature = "std", target_arch = "x86_64"))]
mod x86 {
    use std::is_x86_feature_detected as has;

    use super::{Arithmetic, Loop, Unfused};

    #[allow(unsafe_code)]
    #[inline]
    pub(crate) fn run(work: impl Loop) {
        if !(has!("avx2") && has!("fma")) {
            return work.run::<Unfused>();
        }
        #[cfg(compiler_has_avx512)]
        if has!("avx512f") && has!("avx512dq") && has!("avx512vl") && has!("f16c") {
            // SAFETY: the processor has every feature that the function enables.
            return unsafe { with_avx512(work) };
        }
        // SAFETY: the processor has both features that the function enables.
        unsafe { with_avx2(work) }
    }

    #[cfg(compiler_has_avx512)]
    #[target_feature(enable = "avx512f,avx512dq,avx512vl")]
    fn with_avx512(work: impl Loop) {
        work.run::<Fused>();
    }

    #[target_feature(enable = "avx2,fma")]
    fn with_avx2(work: impl Loop) {
        work.run::<Fused>();
    }

    struct Fused;

    impl Arithmetic for Fused {
        /// The reciprocal, as a high and a low part. A product with it is off by 2^-104 at most, and
        /// no quotient lies within 2^-100 of halfway between two floats, so both round alike.
        type Divisor = (f64, f64);

        #[inline(always)]
        fn mul_add(a: f64, b: f64, c: f64) -> f64 {
            a.mul_add(b, c)
        }

        #[inline(always)]
        fn divisor(whole: f64) -> (f64, f64) {
            let high = 1.0 / whole;
            (high, high.mul_add(-whole, 1.0) / whole)
        }

        #[inline(always)]
        fn divide(whole: f64, (high, low): (f64, f64)) -> f64 {
            whole.mul_add(high, whole * low)
        }
    }
}
