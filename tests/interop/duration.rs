//! `core::time::Duration`.

use std::time::Duration;

use units_core::ErrorKind;
use units_core::prelude::*;

#[test]
fn a_duration_becomes_a_time_in_any_unit() {
    assert_eq!((Duration::from_millis(1500).into(), Duration::from_secs(5400).into()), (s(1.5), h(1.5)));
    assert_eq!(Quantity::<Millisecond, f32>::from(Duration::from_micros(100)).value(), 0.1);
    assert_eq!((Time::from(Duration::ZERO), Time::from(Duration::MAX)), (s(0.0), s(u64::MAX as f64)));
    assert_eq!(Duration::from_secs(2).try_into(), Ok(quantity!(2000_u16 ms)));
    assert_eq!(
        Quantity::<Second, u8>::try_from(Duration::from_millis(1500)).unwrap_err().kind(),
        ErrorKind::Inexact
    );
}

#[test]
fn a_time_becomes_a_duration_to_the_nearest_nanosecond() {
    assert_eq!(
        (s(0.3).try_into(), h(1.5).try_into()),
        (Ok(Duration::from_millis(300)), Ok(Duration::from_secs(5400)))
    );
    assert_eq!(
        (ps(1600.0).try_into(), s(-0.0).try_into()),
        (Ok(Duration::from_nanos(2)), Ok(Duration::ZERO))
    );
    assert_eq!(Quantity::<Second, u64>::MAX.try_into(), Ok(Duration::from_secs(u64::MAX)));
}

#[test]
fn negative_and_oversized_times_are_errors() {
    let kinds = [-1e-30, f64::NEG_INFINITY, 2e19, 1e300, f64::INFINITY, f64::NAN]
        .map(|time| Duration::try_from(s(time)).unwrap_err().kind());
    use ErrorKind::*;
    assert_eq!(kinds, [OutOfRange, OutOfRange, Overflow, Overflow, Overflow, InvalidNumber]);
    assert_eq!(Duration::try_from(quantity!(-1_i8 ms)).unwrap_err().kind(), OutOfRange);
    assert_eq!(Duration::try_from(Quantity::<Year, u128>::MAX).unwrap_err().kind(), Overflow);
    assert_eq!(Duration::try_from(quantity!(1500_i32 ps)).unwrap_err().kind(), Inexact);
}

#[test]
fn a_run_time_quantity_follows_the_same_rules() {
    let duration = |text| Duration::try_from(parse(text).unwrap()).map_err(|error| error.kind());
    assert_eq!(duration("0.3 s"), Ok(Duration::from_millis(300)));
    assert_eq!(duration("1600 ps"), Ok(Duration::from_nanos(2)));
    assert_eq!(duration("123456789012345 h"), Ok(Duration::from_secs(123456789012345 * 3600)));
    use ErrorKind::*;
    assert_eq!(
        ["-1 ms", "-inf s", "2e19 s", "inf h", "5 m", "20 C"].map(duration),
        [OutOfRange, OutOfRange, Overflow, Overflow, DimensionMismatch, DimensionMismatch].map(Err)
    );
    assert_eq!(Duration::try_from(AnyQuantity::from(h(f64::NAN))).unwrap_err().kind(), InvalidNumber);
    assert_eq!(AnyQuantity::from(Duration::from_micros(2500)), s(0.0025).into());
}
