//! A quantity in several units, such as `5 ft 11 in`.

use core::fmt::{self, Display, Formatter};

use units_text::error::causes;
use units_text::write::mixed;
use units_text::write::notation::Notation;
use units_text::write::subject::Subject;

use super::styled::PLAIN;
use crate::catalog::NAMER;
use crate::typelevel::factory::factory;
use crate::{AnyQuantity, AnyUnit, ConvertsTo, Error, Linear, Number, Quantity};

/// A quantity to be printed in `N` units. [`Quantity::mixed`] and [`AnyQuantity::mixed`] make one,
/// and [`Catalog::display`](crate::Catalog::display) gives it a catalog's words and decimal mark.
///
/// Precision applies to the last part, and what it rounds up is carried. Leading parts that are
/// zero are left out.
///
/// ```
/// use units_core::prelude::*;
///
/// assert_eq!(inch(71.0).mixed(ft, inch).to_string(), "5 ft 11 in");
/// assert_eq!(format!("{:.0}", inch(47.9).mixed(ft, inch)), "4 ft 0 in");
/// ```
#[derive(Clone, Copy)]
#[must_use]
pub struct Mixed<const N: usize> {
    subject: Subject,
    /// From large to small.
    units: [AnyUnit; N],
    pub(super) notation: Notation,
    skip_zeros: bool,
}

impl<const N: usize> Mixed<N> {
    fn new(subject: Subject, mut units: [AnyUnit; N]) -> Self {
        units.sort_unstable_by(|a, b| b.scale().total_cmp(&a.scale()));
        Self { subject, units, notation: PLAIN, skip_zeros: false }
    }

    /// Leaves out every part that is zero once it is rounded. If all are, the last one stays.
    ///
    /// ```
    /// # use units_core::prelude::*;
    /// assert_eq!(min(120.0).mixed(h, min).skip_zeros().to_string(), "2 h");
    /// assert_eq!(min(0.0).mixed(h, min).skip_zeros().to_string(), "0 min");
    /// ```
    pub const fn skip_zeros(mut self) -> Self {
        self.skip_zeros = true;
        self
    }

    /// Uses long names, in the singular after `1`.
    ///
    /// ```
    /// # use units_core::prelude::*;
    /// assert_eq!(min(90.0).mixed(h, min).long().to_string(), "1 hour 30 minutes");
    /// ```
    pub const fn long(mut self) -> Self {
        self.notation = self.notation.with_names();
        self
    }

    /// Groups the digits of each part, as [`Styled::grouped`](crate::Styled::grouped) does.
    ///
    /// ```
    /// # use units_core::prelude::*;
    /// assert_eq!(ft(29031.5).mixed(ft, inch).grouped().to_string(), "29 031 ft 6 in");
    /// ```
    pub const fn grouped(mut self) -> Self {
        self.notation.grouped = true;
        self
    }
}

impl<const N: usize> Display for Mixed<N> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        mixed::write(
            f,
            &self.subject,
            self.notation,
            &mut self.units.map(|unit| (0, unit.0)),
            self.skip_zeros,
        )
    }
}

impl<const N: usize> fmt::Debug for Mixed<N> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "Mixed({self})")
    }
}

impl<U: Linear, T: Number> Quantity<U, T> {
    /// Prints in two units, in either order. An integer is split exactly. For more units, use
    /// [`mixed_in`](Self::mixed_in).
    ///
    /// ```
    /// # use units_core::prelude::*;
    /// assert_eq!(m(1.8034).mixed(ft, inch).to_string(), "5 ft 11 in");
    /// assert_eq!(quantity!(90500_u32 ms).mixed(min, s).to_string(), "1 min 30.5 s");
    /// ```
    pub fn mixed<A: Linear, B: Linear>(self, major: factory!(A), minor: factory!(B)) -> Mixed<2>
    where
        U: ConvertsTo<A> + ConvertsTo<B>,
    {
        Mixed::new(self.subject(), [AnyUnit::of(major), AnyUnit::of(minor)])
    }

    /// Prints in several units. Fails as [`AnyQuantity::mixed`] does, but keeps all the digits of
    /// an integer.
    ///
    /// ```
    /// # use units_core::prelude::*;
    /// let clock = [AnyUnit::of(h), AnyUnit::of(min), AnyUnit::of(s)];
    /// let text = Quantity::<Nanosecond, u64>::MAX.mixed_in(clock)?.to_string();
    /// assert_eq!(text, "5124095 h 34 min 33.709551615 s");
    /// # Ok::<(), units_core::Error>(())
    /// ```
    pub fn mixed_in<const N: usize>(self, units: [AnyUnit; N]) -> Result<Mixed<N>, Error> {
        check(&U::ANY, &units).map(|()| Mixed::new(self.subject(), units))
    }
}

impl AnyQuantity {
    /// Prints in several units, in any order. Fails if there is none, if one has another dimension,
    /// or for a point such as 20 °C.
    ///
    /// ```
    /// # use units_core::prelude::*;
    /// let clock = [AnyUnit::of(h), AnyUnit::of(min), AnyUnit::of(s)];
    /// assert_eq!(parse("3725.5 s")?.mixed(clock)?.to_string(), "1 h 2 min 5.5 s");
    /// assert!(parse("1 m")?.mixed(clock).is_err());
    /// # Ok::<(), units_core::Error>(())
    /// ```
    pub fn mixed<const N: usize>(self, units: [AnyUnit; N]) -> Result<Mixed<N>, Error> {
        check(&self.unit, &units).map(|()| Mixed::new(self.subject(), units))
    }
}

fn check(own: &AnyUnit, units: &[AnyUnit]) -> Result<(), Error> {
    if units.is_empty() {
        return Err(causes::NO_MIXED_UNITS.error(&[]));
    }
    units
        .iter()
        .chain([own])
        .try_for_each(|unit| NAMER.check(&own.0, &unit.0).and_then(|()| unit.refuse_point("split")))
}
