//! JSON schemas of the serde forms. Each is inline, so that a field shows its own dimension.

extern crate alloc;

use alloc::borrow::Cow;
use alloc::format;
use alloc::string::{String, ToString};
use core::any::type_name;
use core::time::Duration;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};

use super::serde::{Bare, DurationText, NumberOrText, ValueUnit};
use crate::units::Second;
use crate::{AnyQuantity, AnyUnit, Float, Level, LevelUnit, Number, Quantity, Unit};

/// The number in every example. Each storage type holds it.
const EXAMPLE: u8 = 5;

/// What a schema says of a field. With no unit, the field takes any dimension.
#[derive(Clone, Copy)]
struct Subject(Option<AnyUnit>);

impl Subject {
    const ANY: Self = Self(None);

    fn of<U: Unit>() -> Self {
        Self(Some(U::ANY))
    }

    fn of_level<L: LevelUnit>() -> Self {
        Self(Some(AnyUnit::named(L::ANY.0)))
    }

    fn label(self) -> String {
        self.0.map_or_else(|| "km".into(), |unit| unit.to_string())
    }

    fn example(self) -> String {
        self.0.map_or_else(
            || format!("{EXAMPLE} km"),
            |unit| AnyQuantity::new(EXAMPLE.into(), unit).to_string(),
        )
    }

    /// A field's doc comment replaces the description, so the dimension has a key of its own too.
    fn describe(self, mut schema: Schema, form: &str) -> Schema {
        let dimension = self.0.map(|unit| unit.dimension().to_string());
        let noun = if self.0.is_some_and(|unit| unit.0.level().is_some()) { "level" } else { "quantity" };
        let description = format!("A {noun} ({}): {form}.", dimension.as_deref().unwrap_or("any dimension"));
        schema.insert("description".into(), description.into());
        if let Some(dimension) = dimension {
            schema.insert("x-dimension".into(), dimension.into());
            schema.insert("x-unit".into(), self.label().into());
        }
        schema
    }

    fn text(self) -> Schema {
        let example = self.example();
        let form = format!("a number with its unit, as in \"{example}\"");
        self.describe(json_schema!({ "type": "string", "examples": [example] }), &form)
    }

    fn number_or_text(self) -> Schema {
        let example = self.example();
        let form =
            format!("a number in \"{}\", or a number with its unit, as in \"{example}\"", self.label());
        self.describe(json_schema!({ "type": ["number", "string"], "examples": [example, EXAMPLE] }), &form)
    }

    fn value_unit(self, is_float: bool) -> Schema {
        let number = json_schema!({ "type": "number" });
        let value =
            if is_float { json_schema!({ "anyOf": [number, { "enum": ["inf", "-inf"] }] }) } else { number };
        let schema = json_schema!({
            "type": "object",
            "properties": { "value": value, "unit": { "type": "string" } },
            "required": ["value", "unit"],
            "additionalProperties": false,
            "examples": [{ "value": EXAMPLE, "unit": self.label() }],
        });
        self.describe(schema, "a value and its unit")
    }

    fn bare(self, mut storage: Schema) -> Schema {
        if storage.get("type").is_some_and(|kind| kind == "number" || kind == "integer") {
            storage.insert("examples".into(), [EXAMPLE].as_slice().into());
        }
        self.describe(storage, &format!("a number in \"{}\"", self.label()))
    }
}

macro_rules! schemas {
    ($($(#[$attribute:meta])? [$($parameters:tt)*] $field:ty: $name:expr, |$generator:pat_param| $schema:expr;)*) => {$(
        $(#[$attribute])?
        impl<$($parameters)*> JsonSchema for $field {
            fn inline_schema() -> bool {
                true
            }

            fn schema_name() -> Cow<'static, str> {
                $name.into()
            }

            fn schema_id() -> Cow<'static, str> {
                type_name::<Self>().into()
            }

            fn json_schema($generator: &mut SchemaGenerator) -> Schema {
                $schema
            }
        }
    )*};
}

schemas! {
    [U: Unit, T: Number] Quantity<U, T>: "Quantity", |_| Subject::of::<U>().text();
    [] AnyQuantity: "AnyQuantity", |_| Subject::ANY.text();
    [] AnyUnit: "AnyUnit", |_| json_schema!({
        "type": "string",
        "description": "A unit, as in \"km/h\".",
        "examples": ["km/h"],
    });
    [U: Unit, T: JsonSchema] Bare<Quantity<U, T>>: "Bare",
        |generator| Subject::of::<U>().bare(generator.subschema_for::<T>());
    [U: Unit, T: Number] ValueUnit<Quantity<U, T>>: "ValueUnit", |_| Subject::of::<U>().value_unit(T::FLOAT.is_some());
    [] ValueUnit<AnyQuantity>: "ValueUnit", |_| Subject::ANY.value_unit(true);
    [U: Unit, T: Number] NumberOrText<Quantity<U, T>>: "NumberOrText", |_| Subject::of::<U>().number_or_text();
    [] NumberOrText<Duration>: "NumberOrText", |_| Subject::of::<Second>().number_or_text();
    [] DurationText: "DurationText", |_| Subject::of::<Second>().text();
    #[diagnostic::do_not_recommend]
    [L: LevelUnit, T: Float] Level<L, T>: "Level", |_| Subject::of_level::<L>().text();
    #[diagnostic::do_not_recommend]
    [L: LevelUnit, T: JsonSchema] Bare<Level<L, T>>: "Bare",
        |generator| Subject::of_level::<L>().bare(generator.subschema_for::<T>());
    #[diagnostic::do_not_recommend]
    [L: LevelUnit, T: Float] ValueUnit<Level<L, T>>: "ValueUnit", |_| Subject::of_level::<L>().value_unit(true);
    #[diagnostic::do_not_recommend]
    [L: LevelUnit, T: Float] NumberOrText<Level<L, T>>: "NumberOrText", |_| Subject::of_level::<L>().number_or_text();
}
