//! Reading with a catalog.

use super::evaluate::{self, Target};
use super::parts::Parts;
use super::{by_name, quick, units};
use crate::{AnyQuantity, AnyUnit, Catalog, DecimalMark, Error, Number, Quantity, Unit};

impl Catalog {
    /// As [`parse`](crate::parse()), with this catalog's units.
    ///
    /// ```
    /// use units_core::{Catalog, Convention};
    ///
    /// let pint = Catalog::BUILT_IN.with(Convention::Imperial).parse("1 pt")?;
    /// assert_eq!(pint.to_string(), "1 imp_pt");
    /// # Ok::<(), units_core::Error>(())
    /// ```
    #[inline]
    pub fn parse(&self, text: &str) -> Result<AnyQuantity, Error> {
        match quick::any(self, text, false) {
            Some(quantity) => Ok(quantity),
            None => self.read_any(text, false),
        }
    }

    /// As [`parse_lenient`](crate::parse_lenient), with this catalog's units and decimal mark.
    ///
    /// ```
    /// use units_core::{Catalog, DecimalMark, prelude::*};
    ///
    /// let german = Catalog::BUILT_IN.with_decimal_mark(DecimalMark::Comma);
    /// assert_eq!(german.parse_lenient("1.200,5 Kg"), Ok(kg(1200.5).into()));
    /// ```
    #[inline]
    pub fn parse_lenient(&self, text: &str) -> Result<AnyQuantity, Error> {
        match self.has_decimal_point().then(|| quick::any(self, text, true)).flatten() {
            Some(quantity) => Ok(quantity),
            None => self.read_any(text, true),
        }
    }

    /// As a quantity's `FromStr`, with this catalog's units too and its decimal mark.
    ///
    /// ```
    /// use units_core::{Catalog, Convention, prelude::*};
    ///
    /// let recipe = Catalog::BUILT_IN.with(Convention::Household);
    /// assert_eq!(recipe.parse_quantity("1 T"), Ok(tsp(3.0)));
    /// ```
    #[inline]
    pub fn parse_quantity<U: Unit, T: Number>(&self, text: &str) -> Result<Quantity<U, T>, Error> {
        let value = match const { U::ANY.is_built_in() } {
            true => self.read_number(text, Target::of::<U>()),
            false => self.with_files_of(&U::ANY)?.read_number(text, Target::of::<U>()),
        };
        value.map(Quantity::new)
    }

    /// Reads a unit with no number, as symbols or as names. Fails as
    /// [`parse_lenient`](crate::parse_lenient) does, and for a level such as dBm, which is no unit.
    ///
    /// ```
    /// use units_core::{Catalog, prelude::*};
    ///
    /// assert_eq!(Catalog::BUILT_IN.parse_unit("miles per hour"), Ok(AnyUnit::of(mph)));
    /// ```
    pub fn parse_unit(&self, text: &str) -> Result<AnyUnit, Error> {
        units::unit(self, text, None)
    }

    /// As [`parse_lenient`](Self::parse_lenient), then converted to `unit` with one rounding. Where
    /// a text has two readings, the dimension of `unit` decides. Also fails if it does not convert.
    ///
    /// ```
    /// use units_core::{Catalog, prelude::*};
    ///
    /// assert_eq!(Catalog::BUILT_IN.parse_to("36 pt", AnyUnit::of(inch))?, inch(0.5).into());
    /// # Ok::<(), units_core::Error>(())
    /// ```
    pub fn parse_to(&self, text: &str, unit: AnyUnit) -> Result<AnyQuantity, Error> {
        self.read_into(text, &unit, false)
    }

    /// As [`parse_to`](Self::parse_to), where a bare number is in `unit`.
    ///
    /// ```
    /// use units_core::{Catalog, prelude::*};
    ///
    /// let timeout = |text| Catalog::BUILT_IN.parse_or(text, AnyUnit::of(s));
    /// assert_eq!([timeout("30")?, timeout("2 min")?], [s(30.0).into(), s(120.0).into()]);
    /// assert!(timeout("30 kg").is_err());
    /// # Ok::<(), units_core::Error>(())
    /// ```
    pub fn parse_or(&self, text: &str, unit: AnyUnit) -> Result<AnyQuantity, Error> {
        self.read_into(text, &unit, true)
    }

    /// As [`convert`](crate::convert()), with this catalog's units.
    ///
    /// ```
    /// use units_core::{Catalog, Convention};
    ///
    /// assert_eq!(Catalog::BUILT_IN.with(Convention::DecimalBytes).convert(2.0, "GB", "MB"), Ok(2000.0));
    /// ```
    pub fn convert(&self, value: f64, from: &str, to: &str) -> Result<f64, Error> {
        by_name::convert(self, value, from, to)
    }

    fn read_into(&self, text: &str, unit: &AnyUnit, is_default: bool) -> Result<AnyQuantity, Error> {
        let mut catalog = *self;
        catalog.add_files_of(unit)?;
        let mut target = Target::new(*unit, unit.def().map_or("", |def| def.label()));
        target.is_default = is_default;
        catalog.read_number(text, &target).map(|value| AnyQuantity::new(value, *unit))
    }

    #[inline(never)]
    fn read_any(&self, text: &str, is_lenient: bool) -> Result<AnyQuantity, Error> {
        let mut parts = Parts::EMPTY;
        if is_lenient { parts.lenient(self, text, None) } else { parts.strict(self, text) }?;
        evaluate::quantity(&parts)
    }

    #[inline(always)]
    fn read_number<T: Number>(&self, text: &str, target: &Target) -> Result<T, Error> {
        match self.has_decimal_point().then(|| quick::number(self, text, target)).flatten() {
            Some(value) => Ok(value),
            None => self.read_fully(text, target),
        }
    }

    #[inline(never)]
    fn read_fully<T: Number>(&self, text: &str, target: &Target) -> Result<T, Error> {
        let mut parts = Parts::EMPTY;
        parts.lenient(self, text, Some(target))?;
        evaluate::number(&parts, &target.unit)
    }

    #[inline]
    pub(crate) fn has_decimal_point(&self) -> bool {
        self.decimal_mark() != Some(DecimalMark::Comma)
    }
}
