//! Printing an integer quantity in any unit, with no float and no allocation.

use core::fmt::{self, Display, Formatter, Write};
use core::marker::PhantomData;

use super::layout::{Amount, Layout, MAX_PLACES, Scaling};
use crate::convert::exact::WideMap;
use crate::convert::line::Line;
use crate::format::label::Labels;
use crate::format::pad;
use crate::parse::evaluate::TEMPERATURE;
use crate::scale::fraction::Natural;
use crate::scale::wide::{Signed, Wide};
use crate::units::{Foot, Inch, Kelvin, Ounce, Pound};
use crate::{ConvertsTo, Integer, Quantity, Unit};

/// The ASCII and the Unicode form.
type Label = [&'static str; 2];

/// A unit to print in.
#[derive(Debug)]
struct Shown {
    scaling: Option<Scaling>,
    label: Label,
    /// A larger unit that comes first: how many of this one make it, and its label.
    major: Option<(u128, Label)>,
    /// Compact labels for the larger unit and this one, which join with no space.
    marks: Option<[Label; 2]>,
}

const fn label<U: Unit>() -> Label {
    [U::LABEL, Labels::<U>::UNICODE]
}

impl Shown {
    const fn new<U: Unit, V: Unit>() -> Self {
        Self {
            scaling: Scaling::new(Line::new(&U::ANY, &V::ANY)),
            label: label::<V>(),
            major: None,
            marks: None,
        }
    }

    const fn mixed<U: Unit, Major: Unit, Minor: Unit>(marks: Option<[Label; 2]>) -> Self {
        let major = match Line::new(&Major::ANY, &Minor::ANY) {
            Some(line) => Some((line.a as u128, label::<Major>())),
            None => None,
        };
        Self { major, marks, ..Self::new::<U, Minor>() }
    }
}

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
pub fn format<U, V, T>(quantity: Quantity<U, T>, _unit: fn(f64) -> Quantity<V>) -> Formatted<U>
where
    U: ConvertsTo<V>,
    V: Unit,
    T: Integer,
{
    let (negative, size) = T::split(quantity.value());
    let options =
        Options { max_places: None, grouped: false, unicode: false, compact: false, fractions: false };
    Formatted { negative, size, shown: const { &Shown::new::<U, V>() }, options, unit: PhantomData }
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

#[derive(Clone, Copy, Debug)]
struct Options {
    max_places: Option<u8>,
    grouped: bool,
    unicode: bool,
    compact: bool,
    fractions: bool,
}

impl<U: Unit> Formatted<U> {
    /// Rounds to at most this many decimal places, and a half away from zero.
    pub const fn max_places(mut self, places: u8) -> Self {
        self.options.max_places = Some(places);
        self
    }

    /// Groups the digits in threes: `12 345.6 mm`. The separator is a space, since `1,250` could
    /// be read in two ways.
    pub const fn grouped(mut self) -> Self {
        self.options.grouped = true;
        self
    }

    /// Uses Unicode, as `{:#}` does: `°C`, `µm`, `5′11″`, and a narrow space between groups.
    pub const fn unicode(mut self) -> Self {
        self.options.unicode = true;
        self
    }

    /// Leaves out the space before each label: `2kg`, `5lb 3oz`, `5'11"`. A temperature keeps its
    /// degree sign, as in `100°C`, only with [`unicode`](Self::unicode).
    pub const fn compact(mut self) -> Self {
        self.options.compact = true;
        self
    }

    /// Uses a fraction in place of decimals, rounded to the nearest 1/64: `1 3/8 in`.
    pub const fn fractions(mut self) -> Self {
        self.options.fractions = true;
        self
    }

    /// Prints in feet and inches, in place of the unit that was given.
    pub const fn feet_and_inches(mut self) -> Self
    where
        U: ConvertsTo<Inch>,
    {
        self.shown = const { &Shown::mixed::<U, Foot, Inch>(Some([["'", "′"], ["\"", "″"]])) };
        self
    }

    /// Prints in pounds and ounces, in place of the unit that was given.
    pub const fn pounds_and_ounces(mut self) -> Self
    where
        U: ConvertsTo<Ounce>,
    {
        self.shown = const { &Shown::mixed::<U, Pound, Ounce>(None) };
        self
    }

    /// Whether the text is the whole value, and so parses back to the same integer. It is not for
    /// a temperature below absolute zero, which does not parse.
    pub fn is_exact(&self) -> bool {
        let is_temperature = const { U::DIMENSION.key == TEMPERATURE && !U::ANY.is_difference() };
        let kelvins = const { WideMap::new(&U::ANY, &Kelvin::ANY) }
            .apply(Signed::of(self.negative, Wide::whole(self.size)));
        self.layout(self.options).0.is_exact
            && !(is_temperature && kelvins.negative && kelvins.size.mantissa != 0)
    }

    #[inline]
    fn layout(&self, options: Options) -> (Layout, &'static Shown) {
        let (amount, shown) =
            match self.shown.scaling.and_then(|scaling| scaling.apply(self.negative, self.size)) {
                Some(amount) => (amount, self.shown),
                None => (Amount::whole(self.negative, self.size), const { &Shown::new::<U, U>() }),
            };
        (
            if options.fractions { amount.in_fractions() } else { amount.in_decimals(options.max_places) },
            shown,
        )
    }
}

impl<U: Unit> Display for Formatted<U> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let precision = f.precision().map(|places| places.min(MAX_PLACES.into()) as u8);
        let max_places = precision.or(self.options.max_places);
        let options = Options { max_places, unicode: self.options.unicode || f.alternate(), ..self.options };
        let (layout, shown) = self.layout(options);
        pad::signed(f, layout.negative, |out| options.write(out, &layout, shown))
    }
}

impl Options {
    fn write(&self, out: &mut dyn Write, layout: &Layout, shown: &Shown) -> fmt::Result {
        let marks = shown.marks.filter(|_| self.compact);
        let mut whole = layout.whole;
        if let Some((size, label)) = shown.major
            && let Some((count @ 1.., rest)) = whole.divide(&size)
        {
            self.whole(out, count)?;
            self.label(out, marks.map_or(label, |marks| marks[0]))?;
            if marks.is_none() {
                out.write_str(" ")?;
            }
            whole = rest;
        }
        if whole > 0 || layout.fraction.is_none() {
            self.whole(out, whole)?;
        }
        if let Some((top, bottom)) = layout.fraction {
            out.write_str(if whole > 0 { " " } else { "" })?;
            self.whole(out, top)?;
            out.write_str(if self.unicode { "⁄" } else { "/" })?;
            self.whole(out, bottom)?;
        } else if layout.places > 0 {
            out.write_str(".")?;
            ascii(out, &layout.decimals[..layout.places])?;
        }
        self.label(out, marks.map_or(shown.label, |marks| marks[1]))
    }

    fn whole(&self, out: &mut dyn Write, mut number: u128) -> fmt::Result {
        let (mut digits, mut start) = ([b'0'; 39], 39);
        while start == digits.len() || number > 0 {
            let digit;
            (number, digit) = number.divide(&10).unwrap_or_default();
            start -= 1;
            digits[start] += digit as u8;
        }
        if !self.grouped {
            return ascii(out, &digits[start..]);
        }
        for (index, group) in digits[start..].rchunks(3).rev().enumerate() {
            if index > 0 {
                out.write_str(if self.unicode { "\u{202F}" } else { " " })?;
            }
            ascii(out, group)?;
        }
        Ok(())
    }

    fn label(&self, out: &mut dyn Write, label: Label) -> fmt::Result {
        let label = label[usize::from(self.unicode)];
        if self.compact { out.write_str(label) } else { pad::label(out, label) }
    }
}

fn ascii(out: &mut dyn Write, digits: &[u8]) -> fmt::Result {
    out.write_str(core::str::from_utf8(digits).map_err(|_| fmt::Error)?)
}
