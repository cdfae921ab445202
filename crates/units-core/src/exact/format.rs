//! Printing an integer quantity in any unit, with no float and no allocation.

use core::fmt::{self, Display, Formatter};
use core::marker::PhantomData;

use units_model::convert::rational::{WideMap, has_absolute_zero};
use units_model::number::wide::{Signed, Wide};
use units_text::write::exact::layout::Quotient;
use units_text::write::exact::text::{MAX_PLACES, Text};
use units_text::write::exact::{Options, Shown};

use crate::typelevel::factory::factory;
use crate::typelevel::labels::Labels;
use crate::units::{Foot, Inch, Kelvin, Ounce, Pound};
use crate::{ConvertsTo, Integer, Quantity, Unit};

/// Prints an integer quantity in the unit of a factory.
///
/// Every decimal is printed if they end. If they repeat, there are enough to tell the value from
/// its neighbors. Where the two units have no exact ratio, as with parsecs, the quantity is
/// printed in its own unit.
///
/// ```
/// use units_core::exact::{self, FOOT, INCH, METER};
/// use units_core::prelude::*;
///
/// assert_eq!(exact::format(METER / 40, m).compact().to_string(), "0.025m");
/// assert_eq!(exact::format(5 * FOOT + INCH / 2, inch).feet_and_inches().fractions().to_string(), "5 ft 1/2 in");
///
/// let rounded = exact::format(METER, ft).max_places(2);
/// assert_eq!((rounded.to_string().as_str(), rounded.is_exact()), ("3.28 ft", false));
/// ```
#[inline]
pub fn format<U, V, T>(quantity: Quantity<U, T>, _unit: factory!(V)) -> Formatted<U>
where
    U: ConvertsTo<V>,
    V: Unit,
    T: Integer,
{
    let (negative, size) = T::split(quantity.value());
    let options =
        Options { max_places: None, grouped: false, unicode: false, compact: false, fractions: false };
    Formatted { negative, size, shown: const { &shown::<U, V>() }, options, unit: PhantomData }
}

/// A quantity of `U` with options for its text. [`format()`] makes one.
///
/// Width and alignment apply to the whole text. A precision, as in `{:.2}`, acts as
/// [`max_places`](Self::max_places), though [`is_exact`](Self::is_exact) cannot know of it.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Formatted<U> {
    negative: bool,
    size: u128,
    shown: &'static Shown,
    options: Options,
    unit: PhantomData<fn() -> U>,
}

impl<U: Unit> Formatted<U> {
    /// Rounds to at most this many decimal places, and a half away from zero.
    ///
    /// ```
    /// # use units_core::{exact, prelude::*};
    /// assert_eq!(exact::format(exact::METER, ft).max_places(1).to_string(), "3.3 ft");
    /// ```
    pub const fn max_places(mut self, places: u8) -> Self {
        self.options.max_places = Some(places);
        self
    }

    /// Groups the digits in threes: `12 345.6 mm`. The separator is a space, since `1,250` could
    /// be read in two ways.
    ///
    /// ```
    /// # use units_core::{exact, prelude::*};
    /// assert_eq!(exact::format(12 * exact::METER, mm).grouped().to_string(), "12 000 mm");
    /// ```
    pub const fn grouped(mut self) -> Self {
        self.options.grouped = true;
        self
    }

    /// Uses Unicode, as `{:#}` does: `°C`, `µm`, `5′11″`, and a narrow space between groups.
    ///
    /// ```
    /// # use units_core::{exact, prelude::*};
    /// assert_eq!(exact::format(exact::ZERO_CELSIUS, F).unicode().to_string(), "32 °F");
    /// ```
    pub const fn unicode(mut self) -> Self {
        self.options.unicode = true;
        self
    }

    /// Leaves out the space before each label: `2kg`, `5lb 3oz`, `5'11"`. A temperature keeps its
    /// degree sign, as in `100°C`, only with [`unicode`](Self::unicode).
    ///
    /// ```
    /// # use units_core::{exact, prelude::*};
    /// assert_eq!(exact::format(2 * exact::KILOGRAM, kg).compact().to_string(), "2kg");
    /// ```
    pub const fn compact(mut self) -> Self {
        self.options.compact = true;
        self
    }

    /// Uses a fraction in place of decimals, rounded to the nearest 1/64: `1 3/8 in`.
    ///
    /// ```
    /// # use units_core::{exact, prelude::*};
    /// assert_eq!(exact::format(11 * exact::INCH / 8, inch).fractions().to_string(), "1 3/8 in");
    /// ```
    pub const fn fractions(mut self) -> Self {
        self.options.fractions = true;
        self
    }

    /// Prints in feet and inches, in place of the unit that was given.
    ///
    /// ```
    /// # use units_core::{exact, prelude::*};
    /// assert_eq!(exact::format(71 * exact::INCH, m).feet_and_inches().to_string(), "5 ft 11 in");
    /// ```
    pub const fn feet_and_inches(mut self) -> Self
    where
        U: ConvertsTo<Inch>,
    {
        self.shown = const { &mixed::<U, Foot, Inch>(Some([["'", "′"], ["\"", "″"]])) };
        self
    }

    /// Prints in pounds and ounces, in place of the unit that was given.
    ///
    /// ```
    /// # use units_core::{exact, prelude::*};
    /// assert_eq!(exact::format(83 * exact::OUNCE, kg).pounds_and_ounces().to_string(), "5 lb 3 oz");
    /// ```
    pub const fn pounds_and_ounces(mut self) -> Self
    where
        U: ConvertsTo<Ounce>,
    {
        self.shown = const { &mixed::<U, Pound, Ounce>(None) };
        self
    }

    /// Whether the text is the whole value, and so parses back to the same integer. It is not for
    /// a temperature below absolute zero, which does not parse.
    ///
    /// ```
    /// # use units_core::{exact, prelude::*};
    /// assert!(exact::format(exact::FOOT, m).is_exact());
    /// assert!(!exact::format(exact::METER, ft).is_exact());
    /// ```
    pub fn is_exact(&self) -> bool {
        let to_kelvins = const { WideMap::new(&U::ANY.0, &Kelvin::ANY.0) };
        let is_impossible = const { has_absolute_zero(&U::ANY.0) }
            && to_kelvins.apply(Signed::of(self.negative, Wide::whole(self.size))).is_below_zero();
        !is_impossible && self.options.lay_out(self.quotient().0, &mut Text::new()).is_exact
    }

    #[inline(always)]
    fn quotient(&self) -> (Quotient, &'static Shown) {
        match self.shown.scaling.as_ref().and_then(|scaling| scaling.apply(self.negative, self.size)) {
            Some(quotient) => (quotient, self.shown),
            None => (Quotient::whole(self.negative, self.size), const { &shown::<U, U>() }),
        }
    }
}

impl<U: Unit> Display for Formatted<U> {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let precision = f.precision().map(|places| places.min(MAX_PLACES.into()) as u8);
        let max_places = precision.or(self.options.max_places);
        let options = Options { max_places, unicode: self.options.unicode || f.alternate(), ..self.options };
        match self.shown.scaling.as_ref().and_then(|scaling| scaling.small(self.size)) {
            Some(_) => options.write_small(f, self.negative, self.size, self.shown),
            None => {
                let (quotient, shown) = self.quotient();
                options.write_any(f, quotient, shown)
            }
        }
    }
}

const fn label<U: Unit>() -> [&'static str; 2] {
    [U::LABEL, Labels::<U>::UNICODE]
}

const fn shown<U: Unit, V: Unit>() -> Shown {
    Shown::new(&U::ANY.0, &V::ANY.0, label::<V>())
}

const fn mixed<U: Unit, Major: Unit, Minor: Unit>(marks: Option<[[&'static str; 2]; 2]>) -> Shown {
    shown::<U, Minor>().after(super::whole::<Major, Minor>(1).value() as u32, label::<Major>(), marks)
}
