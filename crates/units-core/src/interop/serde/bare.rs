//! A field as a bare number in its type's unit: `#[serde(with = "units_core::serde::bare")]`.
//!
//! It is for a `Quantity` with any storage, vectors too, or an `Option` of one. The data does not
//! say what the unit is, so changing the field's unit changes what old data means.

use serde_core::{Deserialize, Deserializer, Serialize, Serializer};

use crate::Quantity;

/// Writes the number.
pub fn serialize<F: sealed::Field<Bare: Serialize>, S: Serializer>(
    field: &F,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    field.bare().serialize(serializer)
}

/// Reads the number.
pub fn deserialize<'de, F, D>(deserializer: D) -> Result<F, D::Error>
where
    F: sealed::Field<Bare: Deserialize<'de>>,
    D: Deserializer<'de>,
{
    F::Bare::deserialize(deserializer).map(F::from_bare)
}

mod sealed {
    pub trait Field {
        type Bare;
        fn bare(&self) -> Self::Bare;
        fn from_bare(bare: Self::Bare) -> Self;
    }
}

impl<U, T: Clone> sealed::Field for Quantity<U, T> {
    type Bare = T;

    fn bare(&self) -> T {
        self.value.clone()
    }

    fn from_bare(bare: T) -> Self {
        Self::new(bare)
    }
}

impl<F: sealed::Field> sealed::Field for Option<F> {
    type Bare = Option<F::Bare>;

    fn bare(&self) -> Self::Bare {
        self.as_ref().map(F::bare)
    }

    fn from_bare(bare: Self::Bare) -> Self {
        bare.map(F::from_bare)
    }
}
