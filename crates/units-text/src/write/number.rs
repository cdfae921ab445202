//! A number and its label.

use core::fmt::{self, Debug, Display, Formatter, Write};

use units_model::number::primitive::{Primitive, Raw};

use super::pad;

/// `f32` or `f64`.
pub trait Real: Primitive + Display + zmij::Float {}
impl Real for f32 {}
impl Real for f64 {}

/// Outside these sizes a number is written with an exponent.
const SMALLEST_PLAIN: f64 = 1e-7;
const PLAIN_LIMIT: f64 = 1e21;

/// Whether a float that is not negative is written with no exponent.
#[inline(always)]
pub(super) fn is_plain<T: Real>(size: T) -> bool {
    size == T::ZERO || (T::of_float(SMALLEST_PLAIN)..T::of_float(PLAIN_LIMIT)).contains(&size)
}

/// Writes a float that is not negative: to `places`, or else in the fewest digits that read back.
#[inline]
fn digits<T: Real>(out: &mut dyn Write, size: T, places: Option<usize>) -> fmt::Result {
    let mut buffer = zmij::Buffer::new();
    match (places, is_plain(size)) {
        (Some(places), true) => write!(out, "{size:.places$}"),
        (Some(places), false) => write!(out, "{size:.places$e}", places = places.min(u16::MAX as usize - 1)),
        (None, false) => write!(out, "{size:e}"),
        // zmij is several times faster than `core`, but turns to exponents sooner.
        (None, true) if !(1e-5..1e12).contains(&T::as_f64(size)) => write!(out, "{size}"),
        (None, true) => {
            let text = buffer.format_finite(size);
            out.write_str(text.strip_suffix(".0").unwrap_or(text))
        }
    }
}

/// Whether a float is written with a minus sign: -0 is, and NaN never is.
#[inline]
pub fn has_minus<T: Primitive>(value: T) -> bool {
    let wide = T::as_f64(value);
    wide.is_sign_negative() && !wide.is_nan()
}

#[inline]
pub fn float<T: Real>(f: &mut Formatter<'_>, value: T, label: &str) -> fmt::Result {
    let places = f.precision();
    pad::signed(f, has_minus(value), |out| {
        digits(out, T::absolute(value), places)?;
        pad::label(out, label)
    })
}

fn integer(f: &mut Formatter<'_>, negative: bool, size: u128, label: &str) -> fmt::Result {
    pad::signed(f, negative, |out| {
        write!(out, "{size}")?;
        pad::label(out, label)
    })
}

/// Only the arm of the caller's type is linked.
#[inline(always)]
pub fn primitive(f: &mut Formatter<'_>, number: Raw, label: &str) -> fmt::Result {
    match number {
        Raw::F32(value) => float(f, value, label),
        Raw::F64(value) => float(f, value, label),
        Raw::Whole(negative, size) => integer(f, negative, size, label),
    }
}

/// A complex number, a vector or the like. It gets the formatter's other options itself.
pub fn other(f: &mut Formatter<'_>, value: &dyn Display, label: &str) -> fmt::Result {
    if f.width().is_none() {
        return value.fmt(f).and_then(|()| pad::label(f, label));
    }
    let options = (f.precision(), f.sign_plus(), f.alternate());
    pad::whole(f, &|out| {
        match options {
            (None, false, false) => write!(out, "{value}"),
            (None, false, true) => write!(out, "{value:#}"),
            (None, true, _) => write!(out, "{value:+}"),
            (Some(places), false, _) => write!(out, "{value:.places$}"),
            (Some(places), true, _) => write!(out, "{value:+.places$}"),
        }?;
        pad::label(out, label)
    })
}

/// The same for the `Debug` form of any value.
pub fn debug(f: &mut Formatter<'_>, value: &dyn Debug, label: &str) -> fmt::Result {
    struct Debugged<'a>(&'a dyn Debug);

    impl Display for Debugged<'_> {
        fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
            self.0.fmt(f)
        }
    }
    other(f, &Debugged(value), label)
}
