//! The types that can be read with a given catalog.
#![allow(missing_docs, reason = "what is `pub` here for generated code is no part of the API")]

use core::fmt::Display;
use core::marker::PhantomData;

use serde_core::de::{DeserializeOwned, DeserializeSeed};
use serde_core::{Deserializer, Serialize, ser};

use super::visit::{Form, Optional, Reader, UnitText, Written};
use crate::error::causes;
use crate::text::read::expression;
use crate::{AnyQuantity, AnyUnit, Catalog, Error, Number, Quantity, Unit};

#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a quantity or a unit",
    note = "use this on a `Quantity`, an `AnyQuantity`, an `AnyUnit`, or an `Option` of one"
)]
pub trait Stored: Sized {
    fn load<'de, D: Deserializer<'de>>(catalog: &Catalog, deserializer: D) -> Result<Self, D::Error>;
}

/// A number with a unit.
pub trait Measured: Sized + Display {
    type Number: Number + Serialize + DeserializeOwned;
    fn parts(&self) -> (Self::Number, AnyUnit);
    fn from_text(catalog: &Catalog, text: &str) -> Result<Self, Error>;
    fn read_unit(catalog: &Catalog, text: &str) -> Result<AnyUnit, Error>;
    fn from_parts(value: Written<Self::Number>, unit: AnyUnit) -> Result<Self, Error>;

    /// The parts, unless the number is NaN, which could not be read back.
    fn pair<E: ser::Error>(&self) -> Result<(Self::Number, AnyUnit), E> {
        let (value, unit) = self.parts();
        match value.partial_cmp(&value) {
            Some(_) => Ok((value, unit)),
            None => Err(E::custom(Error::new(&causes::NOT_A_NUMBER, &[]))),
        }
    }
}

impl<U: Unit, T: Number + Serialize + DeserializeOwned> Measured for Quantity<U, T> {
    type Number = T;

    fn parts(&self) -> (T, AnyUnit) {
        (self.value, U::ANY)
    }

    fn from_text(catalog: &Catalog, text: &str) -> Result<Self, Error> {
        // `FromStr` refuses an integer below absolute zero, but what was written must read back.
        let own =
            text.strip_suffix(U::LABEL).and_then(|number| number.strip_suffix(' ')?.parse::<i128>().ok());
        match own.filter(|own| *own < 0).and_then(|own| T::of_whole(own)) {
            Some(value) => Ok(Self::new(value)),
            None => catalog.parse_quantity(text),
        }
    }

    fn read_unit(catalog: &Catalog, text: &str) -> Result<AnyUnit, Error> {
        match text == U::LABEL {
            true => Ok(U::ANY),
            false => expression::whole_text(&catalog.with_files_of(&U::ANY)?, text, Some(U::DIMENSION.key)),
        }
    }

    fn from_parts(value: Written<T>, unit: AnyUnit) -> Result<Self, Error> {
        value.convert(&unit, &U::ANY).map(Self::new)
    }
}

impl Measured for AnyQuantity {
    type Number = f64;

    fn parts(&self) -> (f64, AnyUnit) {
        (self.value, self.unit)
    }

    fn from_text(catalog: &Catalog, text: &str) -> Result<Self, Error> {
        catalog.parse_lenient(text)
    }

    fn read_unit(catalog: &Catalog, text: &str) -> Result<AnyUnit, Error> {
        catalog.parse_unit(text)
    }

    fn from_parts(value: Written<f64>, unit: AnyUnit) -> Result<Self, Error> {
        Ok(Self::new(value.convert(&unit, &unit)?, unit))
    }
}

impl<Q: Measured> Stored for Q {
    fn load<'de, D: Deserializer<'de>>(catalog: &Catalog, deserializer: D) -> Result<Self, D::Error> {
        Reader { catalog, form: Form::Text, quantity: PhantomData }.deserialize(deserializer)
    }
}

impl<Q: Measured> Stored for Option<Q> {
    fn load<'de, D: Deserializer<'de>>(catalog: &Catalog, deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_option(Optional(Reader { catalog, form: Form::Text, quantity: PhantomData }))
    }
}

impl Stored for AnyUnit {
    fn load<'de, D: Deserializer<'de>>(catalog: &Catalog, deserializer: D) -> Result<Self, D::Error> {
        UnitText::<AnyQuantity>(catalog, PhantomData).deserialize(deserializer)
    }
}

impl Stored for Option<AnyUnit> {
    fn load<'de, D: Deserializer<'de>>(catalog: &Catalog, deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_option(Optional(UnitText::<AnyQuantity>(catalog, PhantomData)))
    }
}
