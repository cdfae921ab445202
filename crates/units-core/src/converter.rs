//! A conversion prepared once and applied many times.

use units_model::convert::bulk;
use units_model::convert::fast::FastPlan;
use units_model::convert::rational::WideMap;

use crate::catalog::NAMER;
use crate::{AnyUnit, Error};

/// Converts numbers between two units known at run time, at the speed of a typed conversion and
/// with the same bits. Only [`new`](Self::new) can fail: a result that is too large is infinite.
///
/// ```
/// use units_core::Converter;
///
/// let converter = Converter::new("ft".parse()?, "m".parse()?)?;
/// let mut column = [3.0, 10.0];
/// converter.convert_slice(&mut column);
/// assert_eq!(column, [0.9144, 3.048]);
/// # Ok::<(), units_core::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Converter {
    plan: FastPlan,
    wide: WideMap,
}

impl Converter {
    /// Prepares a conversion. Fails if the dimensions differ, or between a point and a difference.
    ///
    /// ```
    /// # use units_core::{Converter, prelude::*};
    /// assert!(Converter::new(AnyUnit::of(psi), AnyUnit::of(kPa)).is_ok());
    /// assert!(Converter::new(AnyUnit::of(psi), AnyUnit::of(kg)).is_err());
    /// ```
    pub fn new(from: AnyUnit, to: AnyUnit) -> Result<Self, Error> {
        NAMER.check(&from.0, &to.0)?;
        Ok(Self { plan: FastPlan::new(&from.0, &to.0), wide: WideMap::new(&from.0, &to.0) })
    }

    /// Converts one number.
    ///
    /// ```
    /// # use units_core::{Converter, prelude::*};
    /// let converter = Converter::new(AnyUnit::of(F), AnyUnit::of(C))?;
    /// assert_eq!(converter.convert(98.6), 37.0);
    /// # Ok::<(), units_core::Error>(())
    /// ```
    #[inline]
    pub fn convert(&self, value: f64) -> f64 {
        self.plan.exact.apply(value)
    }

    /// Converts the decimal `digits * 10^exponent` with one rounding, as text is converted. It is `None`
    /// where the last bit is in doubt, as beside the target's zero or the ends of a float's range.
    ///
    /// ```
    /// # use units_core::{Converter, prelude::*};
    /// let converter = Converter::new(AnyUnit::of(mi), AnyUnit::of(km))?;
    /// assert_eq!(converter.convert_decimal(123, -1), Some(19.7949312));
    /// # Ok::<(), units_core::Error>(())
    /// ```
    #[inline]
    pub fn convert_decimal(&self, digits: i64, exponent: i32) -> Option<f64> {
        self.wide.apply_decimal(digits, exponent)
    }

    /// Converts one `f32`.
    ///
    /// ```
    /// # use units_core::{Converter, prelude::*};
    /// let converter = Converter::new(AnyUnit::of(F), AnyUnit::of(C))?;
    /// assert_eq!(converter.convert_f32(98.6), 37.0);
    /// # Ok::<(), units_core::Error>(())
    /// ```
    #[inline]
    pub fn convert_f32(&self, value: f32) -> f32 {
        self.plan.exact.apply_f32(value)
    }

    /// Converts every number in place, with the bits of [`convert`](Self::convert). With `std` on
    /// x86-64, it uses the widest vectors that the processor has.
    ///
    /// ```
    /// # use units_core::{Converter, prelude::*};
    /// let converter = Converter::new(AnyUnit::of(C), AnyUnit::of(K))?;
    /// let mut column = [-273.15, 36.6];
    /// converter.convert_slice(&mut column);
    /// assert_eq!(column, [0.0, 309.75]);
    /// # Ok::<(), units_core::Error>(())
    /// ```
    #[inline]
    pub fn convert_slice(&self, values: &mut [f64]) {
        bulk::convert(&self.plan.exact, values);
    }

    /// The same as [`convert_slice`](Self::convert_slice), for `f32`.
    ///
    /// ```
    /// # use units_core::{Converter, prelude::*};
    /// let converter = Converter::new(AnyUnit::of(ft), AnyUnit::of(m))?;
    /// let mut column = [3.0, 10.0];
    /// converter.convert_slice_f32(&mut column);
    /// assert_eq!(column, [0.9144, 3.048]);
    /// # Ok::<(), units_core::Error>(())
    /// ```
    #[inline]
    pub fn convert_slice_f32(&self, values: &mut [f32]) {
        bulk::convert_f32(&self.plan.exact, values);
    }

    /// Converts with one multiply and one add. It has the bits and the error of
    /// [`Quantity::to_fast`](crate::Quantity::to_fast).
    ///
    /// ```
    /// # use units_core::{Converter, prelude::*};
    /// let converter = Converter::new(AnyUnit::of(C), AnyUnit::of(F))?;
    /// assert_eq!(converter.convert_fast(36.6), 36.6 * 1.8 + 32.0);
    /// # Ok::<(), units_core::Error>(())
    /// ```
    #[inline]
    pub fn convert_fast(&self, value: f64) -> f64 {
        self.plan.apply(value)
    }

    /// The same as [`convert_fast`](Self::convert_fast), in `f32` arithmetic.
    ///
    /// ```
    /// # use units_core::{Converter, prelude::*};
    /// let converter = Converter::new(AnyUnit::of(C), AnyUnit::of(F))?;
    /// assert_eq!(converter.convert_fast_f32(36.6), 36.6 * 1.8 + 32.0);
    /// # Ok::<(), units_core::Error>(())
    /// ```
    #[inline]
    pub fn convert_fast_f32(&self, value: f32) -> f32 {
        self.plan.apply_f32(value)
    }

    /// Applies [`convert_fast`](Self::convert_fast) to every number in place.
    ///
    /// ```
    /// # use units_core::{Converter, prelude::*};
    /// let converter = Converter::new(AnyUnit::of(C), AnyUnit::of(F))?;
    /// let mut column = [0.0, 100.0];
    /// converter.convert_slice_fast(&mut column);
    /// assert_eq!(column, [32.0, 212.0]);
    /// # Ok::<(), units_core::Error>(())
    /// ```
    #[inline]
    pub fn convert_slice_fast(&self, values: &mut [f64]) {
        match self.plan.double {
            Some((factor, shift)) => bulk::map(values, move |x| x * factor + shift),
            None => self.convert_slice(values),
        }
    }

    /// Applies [`convert_fast_f32`](Self::convert_fast_f32) to every number in place.
    ///
    /// ```
    /// # use units_core::{Converter, prelude::*};
    /// let converter = Converter::new(AnyUnit::of(C), AnyUnit::of(F))?;
    /// let mut column = [0.0, 100.0];
    /// converter.convert_slice_fast_f32(&mut column);
    /// assert_eq!(column, [32.0, 212.0]);
    /// # Ok::<(), units_core::Error>(())
    /// ```
    #[inline]
    pub fn convert_slice_fast_f32(&self, values: &mut [f32]) {
        match self.plan.single {
            Some((factor, shift)) => bulk::map(values, move |x| x * factor + shift),
            None => self.convert_slice_f32(values),
        }
    }
}
