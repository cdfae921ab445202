//! The forms that a field can take, and the traits that write and read a field in one.
#![allow(missing_docs, reason = "what is `pub` here for bounds is no part of the API")]

use core::marker::PhantomData;

use serde_core::de::DeserializeSeed;
use serde_core::{Deserializer, Serialize, Serializer};

use crate::Catalog;

/// The default form: `"5 km"`.
pub enum Text {}
/// The form of `bare`.
pub enum Plain {}
/// The form of `value_unit`.
pub enum Fields {}
/// The form of `number_or_text`.
pub enum Either {}

#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be written in this form",
    note = "use a quantity, or an `Option`, array, tuple, `Vec`, set or map of quantities",
    note = "`bare` and `number_or_text` need a type that has a unit, which `AnyQuantity` has not",
    note = "with no `std`, collections need the feature `alloc` of units-core"
)]
pub trait Save<Form = Text> {
    fn save<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error>;
}

#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be read in this form",
    note = "use a quantity, or an `Option`, array, tuple, `Vec`, set or map of quantities",
    note = "`bare` and `number_or_text` need a type that has a unit, which `AnyQuantity` has not",
    note = "with no `std`, collections need the feature `alloc` of units-core"
)]
pub trait Load<'de, Form = Text>: Sized {
    fn load<D: Deserializer<'de>>(catalog: &Catalog, deserializer: D) -> Result<Self, D::Error>;
}

/// An item of a container, as serde writes it.
pub(super) struct Saving<'a, Form, F>(&'a F, PhantomData<Form>);

impl<'a, Form, F> Saving<'a, Form, F> {
    pub(super) fn new(field: &'a F) -> Self {
        Self(field, PhantomData)
    }
}

impl<Form, F: Save<Form>> Serialize for Saving<'_, Form, F> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.0.save(serializer)
    }
}

/// The seed of an `F`. Where `F` is a container, it is its visitor too.
pub(super) struct Loading<'a, Form, F>(pub(super) &'a Catalog, PhantomData<(Form, F)>);

impl<'a, Form, F> Loading<'a, Form, F> {
    pub(super) fn new(catalog: &'a Catalog) -> Self {
        Self(catalog, PhantomData)
    }

    pub(super) fn item<Item>(&self) -> Loading<'a, Form, Item> {
        Loading::new(self.0)
    }
}

impl<'de, Form, F: Load<'de, Form>> DeserializeSeed<'de> for Loading<'_, Form, F> {
    type Value = F;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<F, D::Error> {
        F::load(self.0, deserializer)
    }
}
