//! Times to and from `core::time::Duration`.

use core::time::Duration;

use units_model::convert::rational::{Rounding, WholeMap, truncate_approximate};
use units_model::number::wide::{Signed, Wide};
use units_text::error::causes;
use units_text::refusal::finish;

use crate::units::Nanosecond;
use crate::{ConvertsTo, Error, ErrorKind, Float, Integer, Linear, Quantity, Unit};

fn from_nanoseconds(negative: bool, nanoseconds: Result<u128, Error>) -> Result<Duration, Error> {
    const PER_SECOND: u128 = 1_000_000_000;
    match nanoseconds {
        _ if negative => Err(causes::NEGATIVE_DURATION.error(&[])),
        Ok(count) if count <= Duration::MAX.as_nanos() => {
            Ok(Duration::new((count / PER_SECOND) as u64, (count % PER_SECOND) as u32))
        }
        Err(error) if error.kind() == ErrorKind::Inexact => Err(error),
        _ => Err(causes::LONG_DURATION.error(&[])),
    }
}

fn from_float<U: Unit>(value: f64) -> Result<Duration, Error> {
    if value.is_nan() {
        return Err(causes::NOT_A_NUMBER.error(&[]));
    }
    let nanoseconds = Signed::from_f64(value).mul(const { U::ANY.0.wide(1).mul(Nanosecond::ANY.0.wide(-1)) });
    let nanoseconds = truncate_approximate(nanoseconds).filter(|_| value.is_finite());
    from_nanoseconds(value < 0.0, finish(nanoseconds, Rounding::Nearest, &Nanosecond::LABEL))
}

fn from_integer<U: Unit, T: Integer>(value: T) -> Result<Duration, Error> {
    let (negative, size) = T::split(value);
    let nanoseconds = const { &WholeMap::new(&U::ANY.0, &Nanosecond::ANY.0) }.apply(negative, size);
    from_nanoseconds(negative, finish(nanoseconds, Rounding::Exact, &Nanosecond::LABEL))
}

fn to_float<U: Unit, T: Float>(duration: Duration) -> T {
    let size =
        Wide::whole(duration.as_nanos()).mul(const { Nanosecond::ANY.0.wide(1).mul(U::ANY.0.wide(-1)) });
    T::of_bits(false, size.snapped().to_bits(T::FORMAT))
}

macro_rules! floats {
    ($($float:ty)*) => {$(
        /// Rounds once, to the nearest.
        impl<U: Linear + ConvertsTo<Nanosecond>> From<Duration> for Quantity<U, $float> {
            fn from(duration: Duration) -> Self {
                Self::new(to_float::<U, $float>(duration))
            }
        }

        /// Rounds to the nearest nanosecond. Fails if the time is negative, too long or NaN.
        impl<U: Linear + ConvertsTo<Nanosecond>> TryFrom<Quantity<U, $float>> for Duration {
            type Error = Error;

            fn try_from(time: Quantity<U, $float>) -> Result<Self, Error> {
                from_float::<U>(time.value().into())
            }
        }
    )*};
}

floats!(f32 f64);

macro_rules! integers {
    ($($integer:ty)*) => {$(
        /// Fails if the duration is not a whole number of `U`, or does not fit.
        impl<U: Linear + ConvertsTo<Nanosecond>> TryFrom<Duration> for Quantity<U, $integer> {
            type Error = Error;

            fn try_from(duration: Duration) -> Result<Self, Error> {
                let count = const { &WholeMap::new(&Nanosecond::ANY.0, &U::ANY.0) }.apply(false, duration.as_nanos());
                finish(count, Rounding::Exact, &U::LABEL).map(Self::new)
            }
        }
    )*};
}

integers!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

/// Fails if the time is negative, too long, or not a whole number of nanoseconds.
impl<U: Linear + ConvertsTo<Nanosecond>, T: Integer> TryFrom<Quantity<U, T>> for Duration {
    type Error = Error;

    fn try_from(time: Quantity<U, T>) -> Result<Self, Error> {
        from_integer::<U, T>(time.value())
    }
}

/// Gives seconds, rounded once to the nearest.
///
/// ```
/// use std::time::Duration;
/// use units_core::prelude::*;
///
/// assert_eq!(AnyQuantity::from(Duration::from_millis(1500)).to_string(), "1.5 s");
/// ```
impl From<Duration> for crate::AnyQuantity {
    fn from(duration: Duration) -> Self {
        crate::kinds::Time::from(duration).into()
    }
}

/// Rounds to the nearest nanosecond. Fails if the quantity is no time, or is negative, too long or NaN.
///
/// ```
/// use std::time::Duration;
/// use units_core::prelude::*;
///
/// assert_eq!(Duration::try_from(parse_lenient("1 h 30 min")?)?, Duration::from_secs(5400));
/// assert!(Duration::try_from(parse("5 m")?).is_err());
/// # Ok::<(), units_core::Error>(())
/// ```
impl TryFrom<crate::AnyQuantity> for Duration {
    type Error = Error;

    fn try_from(time: crate::AnyQuantity) -> Result<Self, Error> {
        crate::catalog::NAMER.check(&time.unit.0, &crate::units::Second::ANY.0)?;
        time.unit.refuse_point("make a Duration of")?;
        if !time.value.is_finite() {
            return from_float::<Nanosecond>(time.value);
        }
        let factor = time.unit.0.wide(1).mul(Nanosecond::ANY.0.wide(-1));
        let nanoseconds = truncate_approximate(Signed::from_f64(time.value).mul(factor));
        from_nanoseconds(time.value < 0.0, finish(nanoseconds, Rounding::Nearest, &Nanosecond::LABEL))
    }
}
