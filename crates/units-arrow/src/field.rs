//! The unit in a field's metadata.

use arrow_array::cast::AsArray;
use arrow_array::types::Float64Type;
use arrow_array::{Array, ArrayRef};
use arrow_schema::Field;
use units_core::{AnyQuantity, AnyUnit, Converter, Quantity, Unit};

use crate::error::{Error, Result};
use crate::numbers::AnyNumbers;
use crate::spelling::are_alike;
use crate::units::Units;
use crate::vocabulary::Conversion;

/// We write the first. The second is the custom of netCDF and its kin.
pub(crate) const KEYS: [&str; 2] = ["unit", "units"];

/// The text under a field's metadata key `unit`, or else `units`. A blank one counts as none.
///
/// ```
/// # use {arrow_schema::{DataType, Field}, units_arrow::stated_unit};
/// let field = Field::new("depth", DataType::Float64, true).with_metadata([("units", "fathom")]);
/// assert_eq!(stated_unit(&field), Some("fathom"));
/// ```
pub fn stated_unit(field: &Field) -> Option<&str> {
    stated_units(field).next().map(|(_, text)| text)
}

/// Each key that states a unit, and its text.
pub(crate) fn stated_units(field: &Field) -> impl Iterator<Item = (&'static str, &str)> {
    let texts = KEYS.into_iter().filter_map(|key| Some((key, field.metadata().get(key)?.trim())));
    texts.filter(|(_, text)| !text.is_empty())
}

/// Writes the key `unit`, and `units` too if the field has it.
pub(crate) fn state_unit(field: &mut Field, text: &str) {
    for key in KEYS {
        if key == KEYS[0] || field.metadata().contains_key(key) {
            field.metadata_mut().insert(key, text);
        }
    }
}

impl Units {
    /// The unit that a field states. Fails if it states none, two that differ, or one that cannot be read.
    ///
    /// ```
    /// # use {arrow_schema::{DataType, Field}, units_arrow::Units, units_core::prelude::*};
    /// let field = Field::new("speed", DataType::Float64, true).with_metadata([("unit", "km / h")]);
    /// assert_eq!(Units::default().unit_of(&field)?.to_string(), "km/h");
    /// # Ok::<(), units_arrow::Error>(())
    /// ```
    pub fn unit_of(&self, field: &Field) -> Result<AnyUnit> {
        let fail = |cause| Error::of_unit(cause).in_column(field.name());
        let units = stated_units(field).map(|(_, text)| self.vocabulary.unit(text).map_err(fail));
        match units.collect::<Result<Vec<_>>>()?[..] {
            [] => Err(fail("it states no unit: add one under the metadata key \"unit\"".into())),
            [first, second] if !are_alike(first, second) => {
                Err(fail(format!("it states both {first} and {second}: remove the wrong one").into()))
            }
            [unit, ..] => Ok(unit),
        }
    }

    /// The field with `unit` stated as [`spelling`](Self::spelling) writes it. Fails only if a standard
    /// has no code for it.
    ///
    /// ```
    /// # use {arrow_schema::{DataType, Field}, units_arrow::{Units, stated_unit}, units_core::prelude::*};
    /// let field = Units::default().with_unit(Field::new("air", DataType::Float64, true), AnyUnit::of(C))?;
    /// assert_eq!(stated_unit(&field), Some("°C"));
    /// # Ok::<(), units_arrow::Error>(())
    /// ```
    pub fn with_unit(&self, mut field: Field, unit: AnyUnit) -> Result<Field> {
        let text =
            self.vocabulary.write(unit).map_err(|cause| Error::of_unit(cause).in_column(field.name()))?;
        state_unit(&mut field, &text);
        Ok(field)
    }

    /// A column as typed quantities, converted from the unit that its field states. Fails as
    /// [`unit_of`](Self::unit_of) and [`convert`](Self::convert) do, and for another dimension.
    ///
    /// ```
    /// # use {arrow_array::Int32Array, arrow_schema::{DataType, Field}, units_arrow::Units, units_core::prelude::*};
    /// let field = Field::new("height", DataType::Int32, true).with_metadata([("unit", "ft")]);
    /// let column = Int32Array::from(vec![Some(10), None]);
    /// let heights: Vec<Option<Length>> = Units::default().quantities(&field, &column)?.collect();
    /// assert_eq!(heights, [Some(m(3.048)), None]);
    /// assert!(Units::default().quantities::<Second>(&field, &column).is_err());
    /// # Ok::<(), units_arrow::Error>(())
    /// ```
    pub fn quantities<U: Unit>(
        &self,
        field: &Field,
        column: &dyn Array,
    ) -> Result<impl ExactSizeIterator<Item = Option<Quantity<U>>> + use<U>> {
        let (from, to) = (self.unit_of(field)?, AnyQuantity::from(Quantity::<U>::new(1.0)).unit());
        let converted = || -> Result<ArrayRef> {
            let conversion = Conversion::Linear(Converter::new(from, to).map_err(Error::of_unit)?);
            self.batches().convert_by(&AnyNumbers::of(column)?.into_double(), &conversion, &from.to_string())
        };
        let values = converted().map_err(|error| error.in_column(field.name()))?;
        let values = values.as_primitive::<Float64Type>().clone();
        Ok((0..values.len()).map(move |row| values.is_valid(row).then(|| Quantity::new(values.value(row)))))
    }
}
