//! A number and its label.

use core::fmt::{self, Display, Formatter, Write};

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

/// A vector or the like, which applies the formatter's options itself.
pub fn other(f: &mut Formatter<'_>, value: &impl Display, label: &str) -> fmt::Result {
    value.fmt(f)?;
    pad::label(f, label)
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
