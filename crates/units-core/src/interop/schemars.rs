//! JSON schemas of the serde forms. Each is inline, so that a field shows its own dimension.

extern crate alloc;

use alloc::borrow::Cow;
use alloc::format;
use alloc::string::{String, ToString};
use core::time::Duration;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use units_model::number::primitive::{Primitive, Raw};

use super::serde::{Bare, DurationText, NumberOrText, ValueUnit};
use crate::units::Second;
use crate::{AnyQuantity, AnyUnit, Float, Level, LevelUnit, Number, Quantity, Unit};

/// The number in every example. Each storage type holds it.
const EXAMPLE: u8 = 5;

/// A text that is more than a plain number, and one that is not blank.
const WITH_UNIT: &str = r"[^\s0-9.+-]";
const NOT_BLANK: &str = r"\S";

/// What a schema says of a field.
struct Subject {
    /// With none, the field takes any dimension.
    unit: Option<AnyUnit>,
    /// What a number in that unit must be.
    number: Schema,
}

impl Subject {
    fn new<T: Number>(unit: Option<AnyUnit>) -> Self {
        let mut number = json_schema!({ "type": if T::FLOAT.is_some() { "number" } else { "integer" } });
        if let (Raw::Whole(_, low), Raw::Whole(_, high)) = (Primitive::raw(T::MIN), Primitive::raw(T::MAX)) {
            // JSON holds no limit of 128 bits.
            let low = 0i128.checked_sub_unsigned(low).and_then(|low| i64::try_from(low).ok());
            number.ensure_object().extend(low.map(|low| ("minimum".into(), low.into())));
            number.ensure_object().extend(u64::try_from(high).map(|high| ("maximum".into(), high.into())));
        }
        Self { unit, number }
    }

    fn of<U: Unit, T: Number>() -> Self {
        Self::new::<T>(Some(U::ANY))
    }

    fn any() -> Self {
        Self::new::<f64>(None)
    }

    fn level<L: LevelUnit>() -> Self {
        Self::new::<f64>(Some(AnyUnit::named(L::ANY.0)))
    }

    fn duration() -> Self {
        Self { unit: Some(Second::ANY), number: json_schema!({ "type": "number", "minimum": 0 }) }
    }

    fn label(&self) -> String {
        self.unit.map_or_else(|| "km".into(), |unit| unit.to_string())
    }

    fn example(&self) -> String {
        let example = self.unit.map(|unit| AnyQuantity::new(EXAMPLE.into(), unit).to_string());
        example.unwrap_or_else(|| format!("{EXAMPLE} km"))
    }

    fn needs_unit(&self) -> bool {
        self.unit.is_some_and(|unit| unit.0.dimension_key() != 0 && unit.0.level().is_none())
    }

    /// A field's doc comment replaces the description, so the dimension has a key of its own too.
    fn describe(&self, mut schema: Schema, form: &str) -> Schema {
        let dimension = self.unit.map(|unit| unit.dimension().to_string());
        let noun = if self.unit.is_some_and(|unit| unit.0.level().is_some()) { "level" } else { "quantity" };
        let description = format!("A {noun} ({}): {form}.", dimension.as_deref().unwrap_or("any dimension"));
        schema.insert("description".into(), description.into());
        if let Some(dimension) = dimension {
            schema.insert("x-dimension".into(), dimension.into());
            schema.insert("x-unit".into(), self.label().into());
        }
        schema
    }

    /// A value and a unit, as an object or as a pair. Each keyword holds only for data of its own type.
    fn parts(&self) -> Schema {
        let value = json_schema!({ "type": ["number", "string"], "pattern": NOT_BLANK });
        let unit = json_schema!({ "type": "string", "minLength": u8::from(self.needs_unit()) });
        let mut schema = json_schema!({
            "properties": { "value": value, "unit": unit },
            "required": ["value", "unit"],
            "additionalProperties": false,
            "prefixItems": [value, unit],
            "minItems": 2,
            "maxItems": 2,
        });
        // The limits hold in the field's own unit alone: -10 dBm is 100 µW, and 1.5 km is 1500 m.
        if self.number != json_schema!({ "type": "number" }) {
            let (own, misfit) = (json_schema!({ "const": self.label() }), self.misfit());
            let refused = json_schema!({
                "type": ["object", "array"],
                "properties": { "value": misfit, "unit": own },
                "prefixItems": [misfit, own],
            });
            schema.insert("not".into(), refused.into());
        }
        schema
    }

    /// A number that the field cannot hold.
    fn misfit(&self) -> Schema {
        json_schema!({ "type": "number", "not": self.number })
    }

    /// All that is read, or only the first of `types` in a schema of what is written.
    fn form(&self, generator: &SchemaGenerator, types: &[&str], pattern: &str) -> Schema {
        let is_read = generator.contract().is_deserialize();
        let mut schema = if is_read || types[0] == "object" { self.parts() } else { Schema::default() };
        schema.insert("type".into(), if is_read { types.into() } else { types[0].into() });
        if types[0] == "string" {
            schema.insert("pattern".into(), pattern.into());
        }
        schema
    }

    fn text(&self, generator: &SchemaGenerator) -> Schema {
        let pattern = if self.needs_unit() { WITH_UNIT } else { NOT_BLANK };
        let (mut schema, example) =
            (self.form(generator, &["string", "object", "array"], pattern), self.example());
        schema.insert("examples".into(), [example.as_str()].into());
        self.describe(schema, &format!("a number with its unit, as in \"{example}\""))
    }

    fn number_or_text(&self, generator: &SchemaGenerator) -> Schema {
        let number = self.number.get("type").and_then(|name| name.as_str()).unwrap_or_default();
        let (example, label) = (self.example(), self.label());
        let mut schema = self.number.clone();
        let form = self.form(generator, &["string", number, "object", "array"], NOT_BLANK);
        for mut part in [form, json_schema!({ "examples": [example, EXAMPLE] })] {
            schema.ensure_object().append(part.ensure_object());
        }
        self.describe(
            schema,
            &format!("a number in \"{label}\", or a number with its unit, as in \"{example}\""),
        )
    }

    fn value_unit(&self, generator: &SchemaGenerator) -> Schema {
        let mut schema = self.form(generator, &["object", "array"], NOT_BLANK);
        schema.insert("examples".into(), [json_schema!({ "value": EXAMPLE, "unit": self.label() })].into());
        self.describe(schema, "a value and its unit")
    }

    fn label_alone(&self, _: &SchemaGenerator) -> Schema {
        json_schema!({ "type": "string", "description": "A unit, as in \"km/h\".", "examples": ["km/h"] })
    }

    fn bare<T: JsonSchema>(&self, generator: &mut SchemaGenerator) -> Schema {
        let mut storage = generator.subschema_for::<T>();
        if storage.get("type").is_some_and(|kind| kind == "number" || kind == "integer") {
            storage.insert("examples".into(), [EXAMPLE].into());
        }
        self.describe(storage, &format!("a number in \"{}\"", self.label()))
    }
}

/// Each row is a type, its name, its subject, the method that gives its form, and any storage of its own.
macro_rules! schemas {
    ($([$($parameters:tt)*] $field:ty: $name:literal, $subject:expr, $form:ident $(<$storage:ty>)?;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($parameters)*> JsonSchema for $field {
            fn inline_schema() -> bool {
                true
            }

            fn schema_name() -> Cow<'static, str> {
                $name.into()
            }

            fn schema_id() -> Cow<'static, str> {
                let Subject { unit, number } = $subject;
                let unit = unit.map(|unit| format!("{unit} {}", unit.dimension()));
                let storage: &[Cow<'_, str>] = &[$(<$storage>::schema_id())?];
                format!("units_core::{}({unit:?}, {}, {storage:?})", $name, number.as_value()).into()
            }

            fn json_schema(generator: &mut SchemaGenerator) -> Schema {
                $subject.$form $(::<$storage>)? (generator)
            }
        }
    )*};
}

schemas! {
    [U: Unit, T: Number] Quantity<U, T>: "Quantity", Subject::of::<U, T>(), text;
    [] AnyQuantity: "AnyQuantity", Subject::any(), text;
    [] AnyUnit: "AnyUnit", Subject::any(), label_alone;
    [U: Unit, T: JsonSchema] Bare<Quantity<U, T>>: "Bare", Subject::of::<U, f64>(), bare<T>;
    [U: Unit, T: Number] ValueUnit<Quantity<U, T>>: "ValueUnit", Subject::of::<U, T>(), value_unit;
    [] ValueUnit<AnyQuantity>: "ValueUnit", Subject::any(), value_unit;
    [U: Unit, T: Number] NumberOrText<Quantity<U, T>>: "NumberOrText", Subject::of::<U, T>(), number_or_text;
    [] NumberOrText<Duration>: "NumberOrText", Subject::duration(), number_or_text;
    [] DurationText: "DurationText", Subject::duration(), text;
    [L: LevelUnit, T: Float] Level<L, T>: "Level", Subject::level::<L>(), text;
    [L: LevelUnit, T: JsonSchema] Bare<Level<L, T>>: "Bare", Subject::level::<L>(), bare<T>;
    [L: LevelUnit, T: Float] ValueUnit<Level<L, T>>: "ValueUnit", Subject::level::<L>(), value_unit;
    [L: LevelUnit, T: Float] NumberOrText<Level<L, T>>: "NumberOrText", Subject::level::<L>(), number_or_text;
}
