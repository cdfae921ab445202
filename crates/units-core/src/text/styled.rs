//! Printing with options.

use core::fmt::{self, Display, Formatter};

use units_text::write::notation::Notation;
use units_text::write::styled::Styling;
use units_text::write::subject::Subject;

use crate::catalog::NAMER;
use crate::limits::MAX_DIGITS;
use crate::{AnyQuantity, AnyUnit, Catalog, Error, Number, Quantity, Unit};

pub(super) const PLAIN: Notation = Notation::plain(Catalog::BUILT_IN.0);

/// A quantity with options for its text. [`Quantity::display`], [`AnyQuantity::display`] and
/// [`Catalog::display`](crate::Catalog::display) make one.
///
/// The options [combine](crate::manual::printing), and only [`in_unit`](Self::in_unit) can fail: any other that does not suit the
/// quantity leaves it in its unit.
///
/// ```
/// use units_core::prelude::*;
///
/// assert_eq!(m(999.96).display().best_prefix().significant(3).to_string(), "1.00 km");
/// assert_eq!(kg(2000.0).display().best_prefix().long().to_string(), "2 tonnes");
/// assert_eq!(format!("{:.1}", us(12.34).display().unicode()), "12.3 µs");
/// ```
#[derive(Clone, Copy)]
#[must_use]
pub struct Styled(pub(super) Styling);

impl Styled {
    /// Uses Unicode symbols, as `{:#}` does.
    ///
    /// ```
    /// # use units_core::prelude::*;
    /// assert_eq!(C(20.0).display().unicode().to_string(), "20 °C");
    /// ```
    pub const fn unicode(mut self) -> Self {
        (self.0.notation.unicode, self.0.notation.long) = (true, false);
        self
    }

    /// Uses long names, in the singular after `1`. Where they would not read back into this unit, it
    /// keeps the symbols.
    ///
    /// ```
    /// # use units_core::prelude::*;
    /// assert_eq!(ft(1.0).display().long().to_string(), "1 foot");
    /// assert_eq!(kmh(45.0).display().long().to_string(), "45 kilometers per hour");
    /// ```
    pub const fn long(mut self) -> Self {
        self.0.notation = self.0.notation.with_names();
        self
    }

    /// Groups the digits before the decimal mark in threes. The separator is a space, since `1,250`
    /// has two readings, unless a [catalog](crate::Catalog::display) states its decimal mark.
    ///
    /// ```
    /// # use units_core::prelude::*;
    /// assert_eq!(m(1234567.5).display().grouped().to_string(), "1 234 567.5 m");
    /// ```
    pub const fn grouped(mut self) -> Self {
        self.0.notation.grouped = true;
        self
    }

    /// Rounds to this many significant digits, and shows them all. The count is held between 1 and
    /// [`MAX_DIGITS`]. Beside a precision, as in `{:.1}`, the one that keeps fewer digits decides.
    ///
    /// ```
    /// # use units_core::prelude::*;
    /// assert_eq!(m(1234.5).display().significant(3).to_string(), "1230 m");
    /// assert_eq!(m(0.5).display().significant(3).to_string(), "0.500 m");
    /// ```
    pub const fn significant(mut self, digits: usize) -> Self {
        self.0.significant = Some(match digits {
            0 => 1,
            1..MAX_DIGITS => digits,
            _ => MAX_DIGITS,
        });
        self
    }

    /// Converts to the unit that `text` spells, and prints that spelling. The text is read as
    /// [`Catalog::parse_unit_for`] reads it, and may be a level such as `dBm`. Give other options first:
    /// those for the number hold, and those that choose a unit or its words do not.
    ///
    /// ```
    /// # use units_core::prelude::*;
    /// let leak = quantity!(2.5 Pa/s);
    /// assert_eq!(leak.display().in_unit("mbar/min")?.to_string(), "1.5 mbar/min");
    /// assert_eq!(leak.display().significant(3).in_unit("Pa/s")?.to_string(), "2.50 Pa/s");
    /// # Ok::<(), units_core::Error>(())
    /// ```
    ///
    /// Fails if the text is no unit, if the quantity does not convert to it, or if the result is too
    /// large or too small for an `f64`.
    pub fn in_unit(self, text: &str) -> Result<impl Display + fmt::Debug + Copy, Error> {
        self.0.in_unit(text)
    }

    /// Leaves out the unit, for a cell of a table whose header has it.
    ///
    /// ```
    /// # use units_core::prelude::*;
    /// assert_eq!(km(1234.5).display().significant(3).number_only().to_string(), "1230");
    /// ```
    pub const fn number_only(mut self) -> Self {
        self.0.notation.has_label = false;
        self
    }

    /// Uses the prefix that puts the number between 1 and 1000, or 1024 for units such as `MiB` and
    /// `MB`. In a product it goes on the data, as in `kB/s`, or on a first factor that is an SI unit but no
    /// length, mass or time, as in `uV/K`. Any other unit that takes no prefix, such as `ft` or `km/h`, stays.
    ///
    /// ```
    /// # use units_core::prelude::*;
    /// assert_eq!(m(1500.0).display().best_prefix().to_string(), "1.5 km");
    /// assert_eq!(MB(2048.0).display().best_prefix().to_string(), "2 GB");
    /// assert_eq!(quantity!(1500 B/s).display().best_prefix().to_string(), "1.5 kB/s");
    /// ```
    pub const fn best_prefix(mut self) -> Self {
        self.0.best_prefix = true;
        self
    }

    /// Uses the binary prefix that puts the number between 1 and 1024. A unit that holds no data
    /// and takes no such prefix stays as it is.
    ///
    /// ```
    /// # use units_core::prelude::*;
    /// assert_eq!(quantity!(1536_u64 B).display().binary().to_string(), "1.5 KiB");
    /// ```
    pub const fn binary(mut self) -> Self {
        self.0.binary = true;
        self
    }

    /// Uses the largest of `units` of which there is at least one, or else the smallest. They may
    /// come in any order. A unit that the quantity does not convert to is passed over, and if none
    /// is left the quantity stays in its own.
    ///
    /// ```
    /// # use units_core::prelude::*;
    /// let times = [AnyUnit::of(s), AnyUnit::of(min), AnyUnit::of(h)];
    /// assert_eq!(s(5400.0).display().best_of(&times).to_string(), "1.5 h");
    /// assert_eq!(m(5400.0).display().best_of(&times).to_string(), "5400 m");
    /// ```
    pub fn best_of(self, units: &[AnyUnit]) -> Self {
        Self(self.0.best_of(units.iter().map(|unit| unit.0)))
    }
}

impl Display for Styled {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl fmt::Debug for Styled {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "Styled({self})")
    }
}

impl AnyQuantity {
    pub(super) const fn subject(self) -> Subject {
        Subject::float(&NAMER, self.value, self.unit.0)
    }

    /// Starts to print with the options of [`Styled`].
    ///
    /// ```
    /// # use units_core::prelude::*;
    /// assert_eq!(parse("0.02 A")?.display().best_prefix().to_string(), "20 mA");
    /// # Ok::<(), units_core::Error>(())
    /// ```
    pub const fn display(self) -> Styled {
        Styled(Styling::new(self.subject(), PLAIN))
    }
}

impl<U: Unit, T: Number> Quantity<U, T> {
    /// Starts to print with the options of [`Styled`]. An integer keeps all its digits.
    ///
    /// ```
    /// # use units_core::prelude::*;
    /// let most = Quantity::<Nanosecond, u64>::MAX;
    /// assert_eq!(most.display().best_of(&[Second::ANY]).to_string(), "18446744073.709551615 s");
    /// ```
    pub fn display(self) -> Styled {
        Styled(Styling::new(self.subject(), PLAIN))
    }

    pub(super) fn subject(self) -> Subject {
        Subject::new(&NAMER, T::raw(self.value), U::ANY.0)
    }
}
