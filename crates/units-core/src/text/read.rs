//! Reading with a catalog.

use units_text::read::target::Target;
use units_text::read::{by_name, units};

use crate::{AnyQuantity, AnyUnit, Catalog, Dimension, Error, Number, Quantity, Unit};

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
        self.0.read(text, false, |value, unit| AnyQuantity::new(value, AnyUnit(unit)))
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
        self.0.read(text, true, |value, unit| AnyQuantity::new(value, AnyUnit(unit)))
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
        let target = const { &Target::new(U::ANY.0, U::LABEL) };
        let value = match const { U::ANY.0.is_built_in() } {
            true => self.0.read_number(text, target),
            false => self.0.with_files_of(&U::ANY.0)?.read_number(text, target),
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
        units::unit(&self.0, text, None).map(AnyUnit)
    }

    /// As [`parse_unit`](Self::parse_unit), where the dimension that is wanted decides between the
    /// meanings of a word. Also fails if the unit has another dimension.
    ///
    /// ```
    /// use units_core::{Catalog, prelude::*};
    ///
    /// let read = |text| Catalog::BUILT_IN.parse_unit_for(text, Meter::DIMENSION);
    /// assert_eq!(read("pt").unwrap().name().to_string(), "point");
    /// assert!(read("kg").is_err());
    /// ```
    pub fn parse_unit_for(&self, text: &str, wanted: Dimension) -> Result<AnyUnit, Error> {
        units::of_dimension(&self.0, text, &wanted.coherent_unit().0).map(AnyUnit)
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
        self.0.read_into(text, &unit.0, false).map(|value| AnyQuantity::new(value, unit))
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
        self.0.read_into(text, &unit.0, true).map(|value| AnyQuantity::new(value, unit))
    }

    /// As [`convert`](crate::convert()), with this catalog's units.
    ///
    /// ```
    /// use units_core::{Catalog, Convention};
    ///
    /// assert_eq!(Catalog::BUILT_IN.with(Convention::DecimalBytes).convert(2.0, "GB", "MB"), Ok(2000.0));
    /// ```
    pub fn convert(&self, value: f64, from: &str, to: &str) -> Result<f64, Error> {
        by_name::convert(&self.0, value, from, to)
    }
}
