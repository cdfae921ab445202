//! Powers whose exponent is a fraction, which need `std` or `libm`.

use super::functions::{Real, Rounds};
use crate::typelevel::rules::PowRatio;
use crate::{AnyQuantity, Error, Quantity};

/// `base` to the power `top / bottom`, where `bottom` is not zero. The simple cases have the bits of
/// `pow`, `sqrt` and `cbrt`.
#[inline]
fn ratio_power<T: Real>(base: T, top: i32, bottom: i32) -> T {
    let (top, bottom) = (i64::from(top), i64::from(bottom));
    match i32::try_from(top / bottom) {
        Ok(whole) if top % bottom == 0 => T::whole_power(base, whole),
        _ if bottom == 2 * top => T::square_root(base),
        _ if bottom == 3 * top => T::cube_root(base),
        _ => T::either(
            base,
            |base| any_power(base, top, bottom),
            |base| match 3 * top % bottom {
                // A cube root takes a negative value too.
                0 => T::whole_power(T::cube_root(base), (3 * top / bottom) as i32),
                _ => T::raised(base, T::of_constant(top as f64 / bottom as f64)),
            },
        ),
    }
}

fn any_power(base: f64, top: i64, bottom: i64) -> f64 {
    let twos = (top | bottom).trailing_zeros();
    let (top, bottom) = (top >> twos, bottom >> twos);
    if base < 0.0 && bottom % 2 == 0 {
        return f64::NAN;
    }
    let exponent = top as f64 / bottom as f64;
    let mut size = f64::raised(base.abs(), exponent);
    if size.is_normal() {
        // What rounding took from an exponent such as 2/3 would cost hundreds of ulp for a large base.
        let lost = f64::fused(-exponent, bottom as f64, top as f64) / bottom as f64;
        size = f64::fused(size, lost * f64::natural_logarithm(base.abs()), size);
    }
    if top % 2 != 0 && bottom % 2 != 0 { size.copysign(base) } else { size }
}

impl<U, T: Real> Quantity<U, T> {
    /// The number and the unit to the power `N / D`. It needs the feature `std` or `libm`.
    ///
    /// It compiles only if each exponent of the result is whole or a half, and within ±16. An even
    /// root of a negative value is NaN.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert_eq!(quantity!(4 nV/Hz^(1/2)) * Hz(1e4).pow_ratio::<1, 2>(), quantity!(400 nV));
    /// assert_eq!(m3(27.0).pow_ratio::<2, 3>(), m2(9.0));
    /// ```
    #[inline]
    pub fn pow_ratio<const N: i32, const D: i32>(self) -> Quantity<U::Output, T>
    where
        U: PowRatio<N, D>,
    {
        Quantity::new(ratio_power(self.value, N, D))
    }
}

impl AnyQuantity {
    /// The power `numerator / denominator`, with the bits of [`Quantity::pow_ratio`]. It needs the
    /// feature `std` or `libm`.
    ///
    /// Fails as [`AnyUnit::checked_pow_ratio`](crate::AnyUnit::checked_pow_ratio) does. An even root
    /// of a negative value is NaN.
    ///
    /// ```
    /// # use units_core::prelude::*;
    /// assert_eq!(parse("9 Hz")?.checked_pow_ratio(1, 2), parse("3 Hz^(1/2)"));
    /// assert!(parse("9 Hz")?.checked_pow_ratio(1, 3).is_err());
    /// # Ok::<(), units_core::Error>(())
    /// ```
    pub fn checked_pow_ratio(self, numerator: i32, denominator: i32) -> Result<Self, Error> {
        let unit = self.unit.checked_pow_ratio(numerator, denominator)?;
        Ok(Self::new(ratio_power(self.value, numerator, denominator), unit))
    }
}
