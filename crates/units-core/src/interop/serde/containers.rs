//! The containers that need no allocator. Each has the shape that serde gives it.

use core::fmt::{self, Formatter};

use serde_core::de::{self, Error as _, SeqAccess, Visitor};
use serde_core::ser::SerializeTuple;
use serde_core::{Deserializer, Serialize, Serializer};

use super::form::{Load, Loading, Save, Saving};
use crate::Catalog;

impl<Form, F: Save<Form>> Save<Form> for Option<F> {
    fn save<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.as_ref().map(Saving::new).serialize(serializer)
    }
}

impl<'de, Form, F: Load<'de, Form>> Load<'de, Form> for Option<F> {
    fn load<D: Deserializer<'de>>(catalog: &Catalog, deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_option(Loading::<Form, Self>::new(catalog))
    }
}

impl<'de, Form, F: Load<'de, Form>> Visitor<'de> for Loading<'_, Form, Option<F>> {
    type Value = Option<F>;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("a quantity or nothing")
    }

    fn visit_none<E: de::Error>(self) -> Result<Option<F>, E> {
        Ok(None)
    }

    fn visit_unit<E: de::Error>(self) -> Result<Option<F>, E> {
        Ok(None)
    }

    fn visit_some<D: Deserializer<'de>>(self, deserializer: D) -> Result<Option<F>, D::Error> {
        F::load(self.0, deserializer).map(Some)
    }
}

impl<Form, F: Save<Form>> Save<Form> for &[F] {
    fn save<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.iter().map(Saving::new))
    }
}

impl<Form, F: Save<Form>, const N: usize> Save<Form> for [F; N] {
    fn save<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut items = serializer.serialize_tuple(N)?;
        self.iter().try_for_each(|item| items.serialize_element(&Saving::new(item)))?;
        items.end()
    }
}

impl<'de, Form, F: Load<'de, Form>, const N: usize> Load<'de, Form> for [F; N] {
    fn load<D: Deserializer<'de>>(catalog: &Catalog, deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_tuple(N, Loading::<Form, Self>::new(catalog))
    }
}

impl<'de, Form, F: Load<'de, Form>, const N: usize> Visitor<'de> for Loading<'_, Form, [F; N]> {
    type Value = [F; N];

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "an array of length {N}")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<[F; N], A::Error> {
        let mut places = [const { None }; N];
        for (index, place) in places.iter_mut().enumerate() {
            *place = Some(element(&self, &mut items, index)?);
        }
        Ok(places.map(|place| place.expect("the loop fills every place")))
    }
}

/// The next item of a container whose length is fixed.
fn element<'de, 'a, Form, F, Item: Load<'de, Form>, A: SeqAccess<'de>>(
    container: &Loading<'a, Form, F>,
    items: &mut A,
    index: usize,
) -> Result<Item, A::Error>
where
    Loading<'a, Form, F>: Visitor<'de>,
{
    items.next_element_seed(container.item())?.ok_or_else(|| A::Error::invalid_length(index, container))
}

macro_rules! tuples {
    ($($length:literal: $($item:ident $index:tt),*;)*) => {$(
        impl<Form, $($item: Save<Form>),*> Save<Form> for ($($item,)*) {
            fn save<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                ($(Saving::new(&self.$index),)*).serialize(serializer)
            }
        }

        impl<'de, Form, $($item: Load<'de, Form>),*> Load<'de, Form> for ($($item,)*) {
            fn load<D: Deserializer<'de>>(catalog: &Catalog, deserializer: D) -> Result<Self, D::Error> {
                deserializer.deserialize_tuple($length, Loading::<Form, Self>::new(catalog))
            }
        }

        impl<'de, Form, $($item: Load<'de, Form>),*> Visitor<'de> for Loading<'_, Form, ($($item,)*)> {
            type Value = ($($item,)*);

            fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
                write!(f, "a tuple of length {}", $length)
            }

            fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<Self::Value, A::Error> {
                Ok(($(element(&self, &mut items, $index)?,)*))
            }
        }
    )*};
}

tuples! {
    2: A0 0, A1 1;
    3: A0 0, A1 1, A2 2;
    4: A0 0, A1 1, A2 2, A3 3;
}
