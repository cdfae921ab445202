//! Each adapter as a type, for where an attribute cannot go.

use core::time::Duration;

use serde_core::{Deserialize, Deserializer, Serialize, Serializer};

use super::form::{Either, Fields, Load, Plain, Save, Text};
use crate::Catalog;

macro_rules! wrappers {
    ($($(#[$doc:meta])* $name:ident<F $(= $default:ty)?>: $form:ident;)*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $name<F $(= $default)?>(pub F);

        impl<F: Save<$form>> Serialize for $name<F> {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                self.0.save(serializer)
            }
        }

        impl<'de, F: Load<'de, $form>> Load<'de> for $name<F> {
            fn load<D: Deserializer<'de>>(catalog: &Catalog, deserializer: D) -> Result<Self, D::Error> {
                F::load(catalog, deserializer).map(Self)
            }
        }

        impl<'de, F: Load<'de, $form>> Deserialize<'de> for $name<F> {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                Catalog::BUILT_IN.deserialize(deserializer)
            }
        }
    )*};
}

wrappers! {
    /// The form of [`bare`](super::bare) as a type.
    ///
    /// ```
    /// use units_core::{prelude::*, serde::Bare};
    ///
    /// assert_eq!(serde_json::to_string(&Bare([km(1.5), km(2.0)]))?, "[1.5,2.0]");
    /// # Ok::<(), serde_json::Error>(())
    /// ```
    Bare<F>: Plain;

    /// The form of [`value_unit`](super::value_unit) as a type.
    ///
    /// ```
    /// use units_core::{prelude::*, serde::ValueUnit};
    ///
    /// assert_eq!(serde_json::to_string(&ValueUnit(km(1.5)))?, r#"{"value":1.5,"unit":"km"}"#);
    /// # Ok::<(), serde_json::Error>(())
    /// ```
    ValueUnit<F>: Fields;

    /// The form of [`number_or_text`](super::number_or_text) as a type.
    ///
    /// ```
    /// use units_core::{prelude::*, serde::NumberOrText};
    ///
    /// let NumberOrText::<[Time; 2]>(times) = serde_json::from_str(r#"[30, "1 min"]"#)?;
    /// assert_eq!(times, [s(30.0), s(60.0)]);
    /// # Ok::<(), serde_json::Error>(())
    /// ```
    NumberOrText<F>: Either;

    /// The form of [`duration`](super::duration) as a type.
    ///
    /// ```
    /// use std::time::Duration;
    /// use units_core::serde::DurationText;
    ///
    /// assert_eq!(serde_json::to_string(&DurationText(Duration::from_millis(250)))?, r#""0.25 s""#);
    /// # Ok::<(), serde_json::Error>(())
    /// ```
    DurationText<F = Duration>: Text;
}
