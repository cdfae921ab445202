//! The entry to everything.

use core::fmt;
use core::str::FromStr;

use units_core::{AnyQuantity, AnyUnit, Catalog};

use crate::conversion::Curve;
use crate::error::Cause;
use crate::meaning::Meaning;
use crate::{Conversion, Error, read};

/// A standard of unit codes. Each is behind the feature of its name, which is also what it parses from
/// and prints as.
///
/// ```
/// use units_standards::Standard;
///
/// assert_eq!("ucum".parse(), Ok(Standard::Ucum));
/// assert_eq!(Standard::Cf.to_string(), "cf");
/// assert!("si".parse::<Standard>().is_err());
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Standard {
    /// The Unified Code for Units of Measure 2.2, case-sensitive, as FHIR and HL7 have it: `mg/dL`.
    #[cfg(feature = "ucum")]
    Ucum,
    /// The CF conventions for netCDF, as UDUNITS-2 reads them: `kg m-2 s-1`.
    #[cfg(feature = "cf")]
    Cf,
    /// Sensor Measurement Lists, RFC 8428 and RFC 8798: `Cel`.
    #[cfg(feature = "senml")]
    Senml,
    /// UN/CEFACT Recommendation 20, as invoices and OPC UA have it: `KGM`.
    #[cfg(feature = "unece")]
    Unece,
    /// The unit identifiers of Unicode CLDR: `kilometer-per-hour`.
    #[cfg(feature = "cldr")]
    Cldr,
}

impl Standard {
    /// Every standard whose feature is on.
    ///
    /// ```
    /// assert!(units_standards::Standard::ALL.iter().all(|standard| standard.check("?").is_err()));
    /// ```
    pub const ALL: &'static [Self] = &[
        #[cfg(feature = "ucum")]
        Self::Ucum,
        #[cfg(feature = "cf")]
        Self::Cf,
        #[cfg(feature = "senml")]
        Self::Senml,
        #[cfg(feature = "unece")]
        Self::Unece,
        #[cfg(feature = "cldr")]
        Self::Cldr,
    ];

    /// The unit that a code stands for.
    ///
    /// It fails for an invalid code, and for a valid one that is no unit: a level, a time axis, a
    /// scale with a zero or a direction of its own, or a special unit.
    ///
    /// ```
    /// # use {units_core::prelude::*, units_standards::Standard};
    /// assert_eq!(Standard::Ucum.unit("mg{creat}/dL")?, AnyUnit::of(unit!(mg/dl)));
    /// assert_eq!(Standard::Cf.unit("kt")?, AnyUnit::of(kn));
    /// # Ok::<(), units_standards::Error>(())
    /// ```
    pub fn unit(self, code: &str) -> Result<AnyUnit, Error> {
        let meaning = &mut Meaning::Opaque;
        self.read(code, meaning)?;
        meaning.unit().map_err(|cause| self.refuse(code, cause))
    }

    /// A value with the unit of a code. A level gives its linear quantity, and a scale that is no
    /// unit gives one in the unit that it is made from.
    ///
    /// It fails for an invalid code, a time axis or a special unit, and if the result overflows.
    ///
    /// ```
    /// # use {units_core::prelude::*, units_standards::Standard};
    /// assert_eq!(Standard::Ucum.quantity(98.6, "[degF]")?, F(98.6).into());
    /// assert_eq!(Standard::Senml.quantity(20.0, "dBm")?, mW(100.0).into());
    /// assert_eq!(Standard::Cf.quantity(70.0, "degrees_west")?, deg(-70.0).into());
    /// # Ok::<(), units_standards::Error>(())
    /// ```
    pub fn quantity(self, value: f64, code: &str) -> Result<AnyQuantity, Error> {
        let meaning = self.meaning(code)?;
        if let Ok(unit) = meaning.unit() {
            return Ok(AnyQuantity::new(value, unit));
        }
        let (curve, unit) = Curve::of(&meaning).map_err(|cause| self.refuse(code, cause))?;
        match curve.to_linear(value) {
            linear if linear.is_infinite() && value.is_finite() => {
                Err(Error::new(Cause::Overflow, Some(self), [&format_args!("{value:?}"), &""]))
            }
            linear => Ok(AnyQuantity::new(linear, unit)),
        }
    }

    /// Whether a code is valid, be it a unit or not. It fails with the first mistake, or at a limit.
    ///
    /// ```
    /// # use units_standards::Standard;
    /// assert!(Standard::Ucum.check("B[SPL]").is_ok());
    /// assert!(Standard::Ucum.check("mg/12h").is_err());
    /// ```
    pub fn check(self, code: &str) -> Result<(), Error> {
        self.read(code, &mut Meaning::Opaque)
    }

    /// Converts a value between two codes: units, levels, arbitrary units or time axes.
    ///
    /// It fails as [`conversion`](Self::conversion) and [`Conversion::convert`] do.
    ///
    /// ```
    /// # use units_standards::Standard;
    /// assert_eq!(Standard::Ucum.convert(6.2, "10*3/uL", "10*9/L")?, 6.2);
    /// # Ok::<(), units_standards::Error>(())
    /// ```
    pub fn convert(self, value: f64, from: &str, to: &str) -> Result<f64, Error> {
        self.conversion(from, to)?.convert(value)
    }

    /// Reads two codes once, to convert many values.
    ///
    /// It fails for an invalid code or a special unit, for two dimensions, for a point beside a
    /// difference, and for a time axis beside anything else.
    ///
    /// ```
    /// # use units_standards::Standard;
    /// let shift = Standard::Cf.conversion("days since 1970-01-02", "hours since 1970-01-01")?;
    /// assert_eq!(shift.convert(1.0)?, 48.0);
    /// # Ok::<(), units_standards::Error>(())
    /// ```
    pub fn conversion(self, from: &str, to: &str) -> Result<Conversion, Error> {
        Conversion::new(self, [from, to])
    }

    /// The code that the standard reads as a unit. It needs the feature `alloc`.
    ///
    /// It fails if there is none, and the grammar cannot make one with a factor.
    ///
    /// ```
    /// # use {units_core::prelude::*, units_standards::Standard};
    /// assert_eq!(Standard::Ucum.code(AnyUnit::of(mph))?, "[mi_i]/h");
    /// assert!(Standard::Senml.code(AnyUnit::of(mph)).is_err());
    /// # Ok::<(), units_standards::Error>(())
    /// ```
    #[cfg(feature = "alloc")]
    pub fn code(self, unit: AnyUnit) -> Result<alloc::string::String, Error> {
        crate::write::checked(self, &unit).map(|code| code.as_str().into())
    }

    /// The built-in units, and those that only this standard has. It reads back what they print as.
    ///
    /// ```
    /// # use units_standards::Standard;
    /// let dose = Standard::Ucum.quantity(400.0, "[iU]/d")?;
    /// assert_eq!(Standard::Ucum.catalog().parse(&dose.to_string()), Ok(dose));
    /// # Ok::<(), units_standards::Error>(())
    /// ```
    pub fn catalog(self) -> Catalog {
        self.vocabulary().catalog
    }

    #[inline]
    fn read(self, code: &str, out: &mut Meaning) -> Result<(), Error> {
        read::meaning(self, code, out).map_err(|fault| Error::in_code(self, code, fault))
    }

    #[inline]
    pub(crate) fn meaning(self, code: &str) -> Result<Meaning, Error> {
        let mut meaning = Meaning::Opaque;
        self.read(code, &mut meaning).map(|()| meaning)
    }

    /// An error about a whole code.
    pub(crate) fn refuse(self, code: &str, cause: Cause) -> Error {
        Error::in_code(self, code, cause.at(0..code.len()))
    }

    /// Its name, its title and an example of a code.
    fn facts(self) -> [&'static str; 3] {
        match self {
            #[cfg(feature = "ucum")]
            Self::Ucum => ["ucum", "UCUM", "mg/(12.h)"],
            #[cfg(feature = "cf")]
            Self::Cf => ["cf", "CF", "kg m-2 s-1"],
            #[cfg(feature = "senml")]
            Self::Senml => ["senml", "SenML", "m/s"],
            #[cfg(feature = "unece")]
            Self::Unece => ["unece", "UN/CEFACT", "KGM"],
            #[cfg(feature = "cldr")]
            Self::Cldr => ["cldr", "CLDR", "meter-per-second"],
        }
    }

    pub(crate) fn title(self) -> &'static str {
        self.facts()[1]
    }

    pub(crate) fn example(self) -> &'static str {
        self.facts()[2]
    }

    /// CLDR converts between reciprocals, such as miles per gallon and liters per kilometer.
    pub(crate) fn inverts(self) -> bool {
        self.facts()[0] == "cldr"
    }
}

impl FromStr for Standard {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        let is_named =
            |standard: &Self| standard.facts()[..2].iter().any(|own| own.eq_ignore_ascii_case(name));
        Self::ALL
            .iter()
            .copied()
            .find(is_named)
            .ok_or_else(|| Error::new(Cause::NoStandard, None, [&name, &""]))
    }
}

impl fmt::Display for Standard {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.facts()[0])
    }
}
