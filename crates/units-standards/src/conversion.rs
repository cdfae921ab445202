//! From a value in one code to the same quantity in another.

use units_core::{AnyLevelUnit, AnyQuantity, AnyUnit, Converter, LevelUnit, Unit, units::Second};

use crate::error::Cause;
use crate::factor::ONE;
use crate::meaning::Meaning;
use crate::{Error, Standard};

mod own {
    units_core::units!("codes/decades.toml");
}

/// It lends the core's logarithms, which are exact on whole decades and need no `std`.
const DECADES: AnyLevelUnit = own::Decades::ANY;

/// How the number in a code follows from that in a unit.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Curve {
    Same,
    Line { slope: f64, zero: f64 },
    Logarithm { per_decade: f64 },
    Reciprocal,
}

impl Curve {
    /// The curve of a meaning, and the unit that it leads to.
    pub(crate) fn of(meaning: &Meaning) -> Result<(Self, AnyUnit), Cause> {
        match *meaning {
            Meaning::Unit(unit) => Ok((Self::Same, unit)),
            Meaning::Shifted { base, slope, zero } => Ok((Self::Line { slope, zero }, base)),
            Meaning::Level { reference, per_decade, .. } => Ok((Self::Logarithm { per_decade }, reference)),
            Meaning::Axis { .. } => Err(Cause::Axis),
            Meaning::Opaque => Err(Cause::Opaque),
        }
    }

    pub(crate) fn to_linear(self, value: f64) -> f64 {
        match self {
            Self::Same => value,
            Self::Line { slope, zero } => value * slope + zero,
            Self::Logarithm { per_decade } => DECADES.linear(value / per_decade).value(),
            Self::Reciprocal => value.recip(),
        }
    }

    /// It is `None` for the level of a negative number.
    fn of_linear(self, value: f64) -> Option<f64> {
        match self {
            Self::Line { slope, zero } => Some((value - zero) / slope),
            Self::Logarithm { per_decade } => {
                Some(AnyQuantity::new(value, ONE).level(DECADES).ok()? * per_decade)
            }
            Self::Same | Self::Reciprocal => Some(self.to_linear(value)),
        }
    }
}

/// A conversion between two codes that were read once, for many values. [`Standard::conversion`] makes one.
///
/// ```
/// # use units_standards::Standard;
/// let to_watts = Standard::Senml.conversion("dBm", "W")?;
/// assert_eq!([30.0, 40.0].map(|level| to_watts.convert(level)), [Ok(1.0), Ok(10.0)]);
/// # Ok::<(), units_standards::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Conversion {
    standard: Standard,
    from: Curve,
    converter: Converter,
    to: Curve,
}

impl Conversion {
    pub(crate) fn new(standard: Standard, codes: [&str; 2]) -> Result<Self, Error> {
        let meanings = [standard.meaning(codes[0])?, standard.meaning(codes[1])?];
        let fail = |cause| Error::new(cause, Some(standard), [&codes[0], &codes[1]]);
        let side = |at: usize| Curve::of(&meanings[at]).map_err(|cause| standard.refuse(codes[at], cause));
        let [(mut from, source), (mut to, mut target)] = match meanings {
            [Meaning::Axis { step, epoch }, Meaning::Axis { step: new_step, epoch: new_epoch }] => {
                let seconds = (new_epoch.0 - epoch.0) as f64 + (new_epoch.1 - epoch.1);
                let zero =
                    AnyQuantity::new(seconds, Second::ANY).to(new_step).map_err(|_| fail(Cause::Limit))?;
                [(Curve::Same, step), (Curve::Line { slope: 1.0, zero: zero.value() }, new_step)]
            }
            [Meaning::Axis { .. }, _] | [_, Meaning::Axis { .. }] => return Err(fail(Cause::Unanchored)),
            _ => [side(0)?, side(1)?],
        };
        if standard.inverts()
            && source.dimension() != target.dimension()
            && let Some(inverse) =
                target.checked_pow(-1).ok().filter(|unit| unit.dimension() == source.dimension())
        {
            (to, target) = (Curve::Reciprocal, inverse);
        }
        let mut converter =
            Converter::new(source, target).map_err(|_| mismatch(standard, codes, [source, target]))?;
        // Two levels differ by a line, which stays exact where their quantities would overflow.
        if let (Curve::Logarithm { per_decade: old }, Curve::Logarithm { per_decade: new }) = (from, to) {
            let shift = to.of_linear(converter.convert(1.0)).ok_or_else(|| fail(Cause::Limit))?;
            (from, to) = match new.abs() < old.abs() {
                true => (Curve::Same, Curve::Line { slope: old / new, zero: -shift * old / new }),
                false => (Curve::Line { slope: new / old, zero: shift }, Curve::Same),
            };
            converter = Converter::new(ONE, ONE).map_err(|_| fail(Cause::Limit))?;
        }
        Ok(Self { standard, from, converter, to })
    }

    /// Converts one value. NaN and infinity pass through.
    ///
    /// It fails for the level of a negative quantity, and where a finite value would overflow.
    ///
    /// ```
    /// # use units_standards::Standard;
    /// let to_level = Standard::Ucum.conversion("W", "dB[W]")?;
    /// assert_eq!(to_level.convert(100.0)?, 20.0);
    /// assert!(to_level.convert(-1.0).is_err());
    /// # Ok::<(), units_standards::Error>(())
    /// ```
    #[inline]
    pub fn convert(&self, value: f64) -> Result<f64, Error> {
        let fail = |cause| Error::new(cause, Some(self.standard), [&format_args!("{value:?}"), &""]);
        let linear = self.converter.convert(self.from.to_linear(value));
        let result = self.to.of_linear(linear).ok_or_else(|| fail(Cause::Negative))?;
        match result.is_infinite() && value.is_finite() && linear != 0.0 {
            true => Err(fail(Cause::Overflow)),
            false => Ok(result),
        }
    }

    /// The core's converter, which also takes slices, if both codes are units.
    ///
    /// ```
    /// # use units_standards::Standard;
    /// let mut values = [1000.0, 2500.0];
    /// Standard::Ucum.conversion("m[IU]", "[IU]")?.converter().unwrap().convert_slice(&mut values);
    /// assert_eq!(values, [1.0, 2.5]);
    /// assert!(Standard::Ucum.conversion("B[W]", "W")?.converter().is_none());
    /// # Ok::<(), units_standards::Error>(())
    /// ```
    pub fn converter(&self) -> Option<Converter> {
        (self.from == Curve::Same && self.to == Curve::Same).then_some(self.converter)
    }
}

#[cold]
fn mismatch(standard: Standard, [from, to]: [&str; 2], units: [AnyUnit; 2]) -> Error {
    let [source, target] = units.map(|unit| unit.dimension());
    Error::new(
        if source == target { Cause::Point } else { Cause::Dimensions },
        Some(standard),
        [&format_args!("\"{from}\" ({source})"), &format_args!("\"{to}\" ({target})")],
    )
}
