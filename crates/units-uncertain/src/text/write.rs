//! Printing, as section 7.2 of the GUM recommends.

use std::fmt::{self, Alignment, Debug, Display, Formatter};

use units_core::DecimalMark;
use units_core::prelude::{AnyUnit, Scalar, Unit};

use super::digits::{first_place, last_place, placed, rounded};
use crate::Uncertain;

/// An `f64` has no more.
const MAX_DIGITS: usize = 17;
/// No `f64` has a digit further right.
const MAX_PLACES: usize = 340;

/// A value with options for its text. [`Measurement::display`](crate::Measurement::display) and
/// [`Uncertain::display`] make one. Printing cannot fail.
///
/// A precision, as in `{:.3}`, gives both numbers that many places. `{:#}` gives a Unicode label.
///
/// ```
/// use units_uncertain::prelude::*;
///
/// let delay = us(12.3456).plus_minus(us(0.0321));
/// assert_eq!(format!("{delay}, {delay:#.1}"), "12.346 ± 0.032 us, 12.3 ± 0.0 µs");
/// assert_eq!(delay.display().digits(1).concise().to_string(), "12.35(3) us");
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Printed {
    value: f64,
    std_dev: f64,
    unit: Option<AnyUnit>,
    digits: usize,
    /// `None` is the concise form.
    sign: Option<&'static str>,
    mark: char,
}

impl Uncertain {
    /// Starts to print with the options of [`Printed`].
    ///
    /// ```
    /// let x = units_uncertain::Uncertain::new(2.0, 0.01)?;
    /// assert_eq!(x.display().concise().to_string(), "2.000(10)");
    /// # Ok::<(), units_uncertain::Error>(())
    /// ```
    pub fn display(&self) -> Printed {
        Printed {
            value: self.value,
            std_dev: self.std_dev(),
            unit: None,
            digits: 2,
            sign: Some("±"),
            mark: '.',
        }
    }
}

impl Printed {
    pub(crate) fn with_unit(self, unit: AnyUnit) -> Self {
        Self { unit: Some(unit).filter(|unit| *unit != Scalar::ANY), ..self }
    }

    /// Puts the uncertainty in parentheses, in units of the value's last digit.
    ///
    /// ```
    /// use units_uncertain::{constants::GRAVITATIONAL, prelude::*};
    ///
    /// assert_eq!(GRAVITATIONAL.display().concise().to_string(), "6.67430(15)e-11 m^3/(kg*s^2)");
    /// ```
    pub fn concise(self) -> Self {
        Self { sign: None, ..self }
    }

    /// Writes `+/-` for `±`.
    ///
    /// ```
    /// # use units_uncertain::prelude::*;
    /// assert_eq!(m(2.0).plus_minus(m(0.01)).display().ascii().to_string(), "2.000 +/- 0.010 m");
    /// ```
    pub fn ascii(self) -> Self {
        Self { sign: self.sign.map(|_| "+/-"), ..self }
    }

    /// Rounds the uncertainty to this many digits, held between 1 and 17, and the value to the same place.
    ///
    /// ```
    /// # use units_uncertain::prelude::*;
    /// assert_eq!(m(2.0).plus_minus(m(0.01)).display().digits(1).to_string(), "2.00 ± 0.01 m");
    /// ```
    pub fn digits(self, digits: usize) -> Self {
        Self { digits: digits.clamp(1, MAX_DIGITS), ..self }
    }

    /// Uses this decimal mark.
    ///
    /// ```
    /// # use units_uncertain::prelude::*;
    /// let german = m(2.0).plus_minus(m(0.01)).display().decimal_mark(units_core::DecimalMark::Comma);
    /// assert_eq!(german.to_string(), "2,000 ± 0,010 m");
    /// ```
    pub fn decimal_mark(self, mark: DecimalMark) -> Self {
        Self { mark: if mark == DecimalMark::Comma { ',' } else { '.' }, ..self }
    }

    /// The power of ten of the last digit, and the one that is written after both numbers.
    fn places(&self, precision: Option<usize>) -> (i32, i32) {
        let (size, larger) = (self.value.abs(), self.value.abs().max(self.std_dev));
        if let Some(precision) = precision {
            // As for a plain quantity, an exponent only where the number would be very long.
            let exponent = Some(first_place(larger)).filter(|first| !(-7..21).contains(first)).unwrap_or(0);
            return (exponent - precision.min(MAX_PLACES) as i32, exponent);
        }
        let last = match self.std_dev {
            0.0 => last_place(size, None),
            std_dev => last_place(std_dev, Some(self.digits)),
        };
        let first = last + rounded(larger, last).len() as i32 - 1;
        // Zeros that only fill places would pass for digits that are known.
        let is_plain = (-4..6).contains(&first) || (0..21).contains(&first) && last <= 0;
        (last, if is_plain { 0 } else { first })
    }

    fn numbers(&self, f: &Formatter<'_>) -> String {
        let plus = if f.sign_plus() { "+" } else { "" };
        if self.std_dev.is_infinite() {
            return format!("{:?} {} inf", self.value, self.sign.unwrap_or("±"));
        }
        let (last, exponent) = self.places(f.precision());
        let (value, std_dev) = (rounded(self.value.abs(), last), rounded(self.std_dev, last));
        let minus = if self.value < 0.0 && value != "0" { "-" } else { plus };
        let place = last - exponent;
        let value = placed(&value, place, self.mark);
        let std_dev = match self.sign {
            None => placed(&std_dev, place.max(0), self.mark),
            Some(_) if self.std_dev == 0.0 && f.precision().is_none() => std_dev,
            Some(_) => placed(&std_dev, place, self.mark),
        };
        match (self.sign, exponent) {
            (None, 0) => format!("{minus}{value}({std_dev})"),
            (None, _) => format!("{minus}{value}({std_dev})e{exponent}"),
            (Some(sign), 0) => format!("{minus}{value} {sign} {std_dev}"),
            (Some(sign), _) => format!("({minus}{value} {sign} {std_dev})e{exponent}"),
        }
    }
}

impl Display for Printed {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let label = self.unit.map(|unit| if f.alternate() { format!("{unit:#}") } else { unit.to_string() });
        let text = match label.as_deref() {
            None => self.numbers(f),
            Some("°") => self.numbers(f) + "°",
            Some(label) => format!("{} {label}", self.numbers(f)),
        };
        // `Formatter::pad` would cut the text to the precision.
        let room = f.width().unwrap_or(0).saturating_sub(text.chars().count());
        let before = match f.align() {
            Some(Alignment::Left) => 0,
            Some(Alignment::Center) => room / 2,
            _ => room,
        };
        let fill = f.fill().to_string();
        write!(f, "{}{text}{}", fill.repeat(before), fill.repeat(room - before))
    }
}

/// The uncertainty to two digits, and the value to the same place.
impl Display for Uncertain {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Display::fmt(&self.display(), f)
    }
}

/// Both numbers with every digit.
impl Debug for Uncertain {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "{:?} ± {:?}", self.value, self.std_dev())
    }
}
