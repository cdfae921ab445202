//! Runs a loop with the widest vectors that the processor has.
//!
//! This is the library's only choice of instructions at run time. Its `unsafe` calls a function that
//! was compiled for some instructions, right after the test that the processor has them.

/// A loop to be compiled once for each set of instructions. `run` must be `#[inline(always)]`.
pub(super) trait Loop {
    /// `FUSED` tells that [`fused`] is one instruction.
    fn run<const FUSED: bool>(self);
}

/// `a * b + c`. It rounds once in a loop that is `FUSED`.
#[inline(always)]
pub(super) fn fused(a: f64, b: f64, c: f64) -> f64 {
    #[cfg(feature = "std")]
    return a.mul_add(b, c);
    #[cfg(not(feature = "std"))]
    return a * b + c;
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Width {
    Avx512,
    Avx2,
    Plain,
}

#[inline]
pub(super) fn run(work: impl Loop) {
    Width::ALL.into_iter().find(|width| width.is_there()).unwrap_or(Width::Plain).run(work);
}

impl Width {
    pub(super) const ALL: [Self; 3] = [Self::Avx512, Self::Avx2, Self::Plain];

    #[inline]
    pub(super) fn is_there(self) -> bool {
        #[cfg(all(feature = "std", target_arch = "x86_64"))]
        use std::is_x86_feature_detected as has;
        match self {
            #[cfg(all(feature = "std", target_arch = "x86_64", compiler_has_avx512))]
            Self::Avx512 => {
                Self::Avx2.is_there()
                    && has!("avx512f")
                    && has!("avx512dq")
                    && has!("avx512vl")
                    && has!("f16c")
            }
            #[cfg(all(feature = "std", target_arch = "x86_64"))]
            Self::Avx2 => has!("avx2") && has!("fma"),
            other => other == Self::Plain,
        }
    }

    #[allow(unsafe_code)]
    #[inline]
    pub(super) fn run(self, work: impl Loop) {
        match self {
            // SAFETY: the processor has every feature that the function enables.
            #[cfg(all(feature = "std", target_arch = "x86_64", compiler_has_avx512))]
            Self::Avx512 if self.is_there() => unsafe { with_avx512(work) },
            // SAFETY: the processor has both features that the function enables.
            #[cfg(all(feature = "std", target_arch = "x86_64"))]
            Self::Avx2 if self.is_there() => unsafe { with_avx2(work) },
            _ => work.run::<false>(),
        }
    }
}

#[cfg(all(feature = "std", target_arch = "x86_64", compiler_has_avx512))]
#[target_feature(enable = "avx512f,avx512dq,avx512vl")]
fn with_avx512(work: impl Loop) {
    work.run::<true>();
}

#[cfg(all(feature = "std", target_arch = "x86_64"))]
#[target_feature(enable = "avx2,fma")]
fn with_avx2(work: impl Loop) {
    work.run::<true>();
}
