//! The tuple of units that a text may name, as constants. A program links only those that it reads.

use units_model::convert::line::Line;
use units_model::convert::rational::has_absolute_zero;
use units_model::unit::RawUnit;
use units_text::among::full::Maps;

use crate::typelevel::factory::Makes;
use crate::typelevel::labels::Labels;
use crate::{ConvertsTo, Unit};

/// A tuple of factories whose units convert to `U`. The compiler finds those units as `Inferred`.
#[diagnostic::on_unimplemented(
    message = "expected a tuple of factories whose units convert to `{U}`",
    label = "one of these has another dimension, or is no factory",
    note = "pass one to twelve factories without calling them, as in `(V, mV)` or `(V,)`"
)]
pub trait Choices<U, Inferred> {
    /// The ASCII and the Unicode label of each unit.
    const LABELS: &[[&str; 2]];
    const LINES: &[Option<Line>];
    /// It is empty unless `U` ends at absolute zero.
    const TO_KELVINS: &[Option<Line>];
    const MAPS: &[Maps];
    const JOINED: &Joined = &Joined::new(Self::LABELS);
    /// The ASCII labels, for an error to offer.
    const LIST: &str = Self::JOINED.as_str();
}

/// A difference may be negative, so its line gives zero for every number.
const fn to_kelvins(unit: &RawUnit) -> Option<Line> {
    if has_absolute_zero(unit) { Line::new(unit, &RawUnit::KELVIN) } else { Some(Line { a: 0, b: 0, c: 1 }) }
}

macro_rules! tuples {
    () => {};
    (@impl $([$factory:ident $unit:ident $argument:ident])*) => {
        #[diagnostic::do_not_recommend]
        impl<U: Unit, $($factory: Makes<$unit, $argument>, $unit: ConvertsTo<U>, $argument),*>
            Choices<U, ($(($unit, $argument),)*)> for ($($factory,)*)
        {
            const LABELS: &[[&str; 2]] = &[$([$unit::LABEL, Labels::<$unit>::UNICODE]),*];
            const LINES: &[Option<Line>] = &[$(Line::new(&$unit::ANY.0, &U::ANY.0)),*];
            const TO_KELVINS: &[Option<Line>] = match has_absolute_zero(&U::ANY.0) {
                true => &[$(to_kelvins(&$unit::ANY.0)),*],
                false => &[],
            };
            const MAPS: &[Maps] = &[$(Maps::new(&$unit::ANY.0, &U::ANY.0)),*];
        }
    };
    ($first:tt $($rest:tt)*) => {
        tuples!(@impl $first $($rest)*);
        tuples!($($rest)*);
    };
}

tuples! {
    [F1 V1 A1] [F2 V2 A2] [F3 V3 A3] [F4 V4 A4] [F5 V5 A5] [F6 V6 A6]
    [F7 V7 A7] [F8 V8 A8] [F9 V9 A9] [F10 V10 A10] [F11 V11 A11] [F12 V12 A12]
}

/// Labels with commas between them, as many as an error has room for.
pub struct Joined {
    bytes: [u8; 64],
    len: usize,
}

impl Joined {
    const fn new(mut labels: &[[&str; 2]]) -> Self {
        let mut joined = Self { bytes: [0; 64], len: 0 };
        while let [[label, _], rest @ ..] = labels {
            if joined.len + label.len() + ", …".len() > joined.bytes.len() {
                joined.push("…");
                break;
            }
            joined.push(label);
            joined.push(if rest.is_empty() { "" } else { ", " });
            labels = rest;
        }
        joined
    }

    const fn push(&mut self, text: &str) {
        self.bytes.split_at_mut(self.len).1.split_at_mut(text.len()).0.copy_from_slice(text.as_bytes());
        self.len += text.len();
    }

    const fn as_str(&self) -> &str {
        match str::from_utf8(self.bytes.split_at(self.len).0) {
            Ok(text) => text,
            Err(_) => "",
        }
    }
}
