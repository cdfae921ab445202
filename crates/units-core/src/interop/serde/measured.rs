//! What the forms need to know of a number with a unit.
//!
//! A type that is [`Measured`] has the default form and `value_unit`. One that is [`Typed`] too has
//! `bare` and `number_or_text`. Every container of it follows.

use core::fmt::Display;

use serde_core::de::DeserializeOwned;
use serde_core::{Serialize, ser};
use units_text::error::causes;

use super::number::Written;
use super::reading::Reading;
use crate::{AnyLevelUnit, AnyQuantity, AnyUnit, Error, Number, Quantity, Unit};

pub trait Measured: Sized + Display {
    type Number: Number + Serialize + DeserializeOwned;
    /// What a label stands for. It is written as that label.
    type Unit: Serialize + Copy;
    /// Whether a text format must be told the number's type, lest it read a long one as a float.
    const IS_WIDE: bool = size_of::<Self::Number>() > size_of::<u64>();

    fn parts(&self) -> (Self::Number, Self::Unit);
    fn from_text(reading: Reading<'_>, text: &str) -> Result<Self, Error>;
    fn read_unit(reading: Reading<'_>, label: &str) -> Result<Self::Unit, Error>;
    fn from_parts(value: Written<Self::Number>, unit: Self::Unit) -> Result<Self, Error>;

    /// The parts, unless the number is NaN, which could not be read back.
    fn pair<E: ser::Error>(&self) -> Result<(Self::Number, Self::Unit), E> {
        let (value, unit) = self.parts();
        match value.partial_cmp(&value) {
            Some(_) => Ok((value, unit)),
            None => Err(E::custom(causes::NOT_A_NUMBER.error(&[]))),
        }
    }
}

/// A value whose type says what its unit is.
pub trait Typed {
    type Storage;
    fn storage(&self) -> &Self::Storage;
    fn of(storage: Self::Storage) -> Self;
}

impl<U, T> Typed for Quantity<U, T> {
    type Storage = T;

    fn storage(&self) -> &T {
        &self.value
    }

    fn of(storage: T) -> Self {
        Self::new(storage)
    }
}

impl<U: Unit, T: Number + Serialize + DeserializeOwned> Measured for Quantity<U, T> {
    type Number = T;
    type Unit = AnyUnit;

    fn parts(&self) -> (T, AnyUnit) {
        (self.value, U::ANY)
    }

    fn from_text(reading: Reading<'_>, text: &str) -> Result<Self, Error> {
        // `FromStr` refuses an integer below absolute zero, but what was written must read back.
        let own =
            text.strip_suffix(U::LABEL).and_then(|number| number.strip_suffix(' ')?.parse::<i128>().ok());
        match own.filter(|own| *own < 0).and_then(|own| T::of_whole(own)) {
            Some(value) => Ok(Self::new(value)),
            None => reading.quantity(text),
        }
    }

    fn read_unit(reading: Reading<'_>, label: &str) -> Result<AnyUnit, Error> {
        reading.unit_for(&U::ANY, U::LABEL, label)
    }

    fn from_parts(value: Written<T>, unit: AnyUnit) -> Result<Self, Error> {
        value.convert(&unit, &U::ANY).map(Self::new)
    }
}

impl Measured for AnyQuantity {
    type Number = f64;
    type Unit = AnyUnit;

    fn parts(&self) -> (f64, AnyUnit) {
        (self.value, self.unit)
    }

    fn from_text(reading: Reading<'_>, text: &str) -> Result<Self, Error> {
        reading.any_quantity(text)
    }

    fn read_unit(reading: Reading<'_>, label: &str) -> Result<AnyUnit, Error> {
        reading.any_unit(label)
    }

    fn from_parts(value: Written<f64>, unit: AnyUnit) -> Result<Self, Error> {
        let linear = unit.0.level().map_or(unit, |level| AnyLevelUnit(level).coherent());
        Ok(Self::new(value.convert(&unit, &linear)?, linear))
    }
}
