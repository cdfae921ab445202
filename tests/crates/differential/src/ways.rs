//! Each way to read text, written once and compiled against each library.

use std::cell::RefCell;
use std::collections::HashMap;

/// What a text was read as. A plain number has no unit.
#[derive(Debug, PartialEq)]
pub struct Reading {
    pub value: f64,
    pub unit: Option<Size>,
}

/// A unit without its label, which a later release may print differently.
#[derive(Debug, PartialEq)]
pub struct Size {
    pub scale: f64,
    pub offset: f64,
    pub exponents: [i32; 9],
}

const BASES: [&str; 9] =
    ["length", "mass", "time", "current", "temperature", "amount", "luminous_intensity", "data", "angle"];

pub type Outcome = Result<Reading, Box<dyn std::error::Error>>;

/// The texts that a way is tried on.
#[derive(Clone, Copy, PartialEq)]
pub enum Takes {
    /// Every text, alone.
    Text,
    /// Every text, with the label of a unit that is wanted.
    Wanted,
    /// Single words, since a type fixes the dimension and most products have another.
    Word,
    /// The labels that the release prints, since a binary format holds nothing else.
    Label,
    /// Numbers, and no unit.
    Number,
}

pub struct Way {
    pub name: &'static str,
    pub takes: Takes,
    /// Takes the text of a unit, and the label of the wanted one.
    pub read: fn(&str, &str) -> Outcome,
}

pub struct Library {
    pub name: &'static str,
    pub ways: Vec<Way>,
    /// The ASCII and the Unicode label of each named unit.
    pub symbols: Vec<String>,
    /// Their long names, singular and plural.
    pub names: Vec<String>,
    /// The label of one unit of each dimension.
    pub dimensions: Vec<String>,
    /// The label that is printed for the text of a unit.
    pub label: fn(&str) -> Option<String>,
    /// Whether `parse` reads the text of a unit.
    pub is_symbol: fn(&str) -> bool,
}

fn plain(value: f64) -> Outcome {
    Ok(Reading { value, unit: None })
}

fn spaced(unit: &str) -> String {
    format!("2.5 {unit}")
}

macro_rules! ways {
    ($($takes:ident $name:expr => $read:expr;)*) => {
        vec![$(Way { name: $name, takes: Takes::$takes, read: $read }),*]
    };
}

macro_rules! typed_ways {
    ($($kind:ty),*) => {
        ways! {$(
            Word concat!("from_str:", stringify!($kind)) => |text, _| {
                plain(spaced(text).parse::<$kind>()?.value() as f64)
            };
        )*}
    };
}

/// The ways that came with the second release.
macro_rules! later_ways {
    () => {{
        use library::Convention::{DecimalBytes, Household, Imperial};
        ways! {
            Wanted "parse_or" => |text, to| quantity(CATALOG.parse_or(&spaced(text), wanted(to)?)?);
            Word "parse_lenient:DecimalBytes" => |text, _| {
                quantity(CATALOG.with(DecimalBytes).parse_lenient(&spaced(text))?)
            };
            Word "parse_lenient:Household" => |text, _| {
                quantity(CATALOG.with(Household).parse_lenient(&spaced(text))?)
            };
            Word "parse_lenient:Imperial" => |text, _| {
                quantity(CATALOG.with(Imperial).parse_lenient(&spaced(text))?)
            };
            Word "parse_among" => |text, _| {
                let units = (nm, um, mm, cm, m, km, mil, inch, ft, yd, mi, angstrom);
                plain(Length::parse_among(&spaced(text), units)?.value())
            };
            Word "parse_to_level:own" => |text, _| {
                plain(CATALOG.parse_to_level(&spaced(text), CATALOG.parse_level_unit(text)?)?)
            };
            Word "parse_to_level:dBm" => |text, _| {
                plain(CATALOG.parse_to_level(&spaced(text), CATALOG.parse_level_unit("dBm")?)?)
            };
        }
    }};
}

macro_rules! library {
    ($name:ident, $later:expr) => {
        pub fn $name() -> Library {
            use ::$name as library;
            use library::prelude::*;
            use library::{Catalog, DecimalMark, Dimension, Error, exact};

            const CATALOG: Catalog = Catalog::BUILT_IN;

            thread_local! {
                /// Asking for an exponent takes longer than reading a text.
                static EXPONENTS: RefCell<HashMap<Dimension, [i32; 9]>> = RefCell::default();
            }

            fn quantity(read: AnyQuantity) -> Outcome {
                let unit = read.unit();
                let exponents = EXPONENTS.with_borrow_mut(|known| {
                    let find = |dimension: &Dimension| BASES.map(|base| dimension.exponent(base));
                    *known.entry(unit.dimension()).or_insert_with_key(find)
                });
                let unit = Some(Size { scale: unit.scale(), offset: unit.offset(), exponents });
                Ok(Reading { value: read.value(), unit })
            }

            fn one(unit: AnyUnit) -> Outcome {
                quantity(AnyQuantity::new(1.0, unit))
            }

            fn wanted(label: &str) -> Result<AnyUnit, Error> {
                Ok(parse(&spaced(label))?.unit())
            }

            let mut ways = ways! {
                Text "parse" => |text, _| quantity(parse(&spaced(text))?);
                Text "parse_lenient" => |text, _| quantity(parse_lenient(&spaced(text))?);
                Text "parse_lenient:joined" => |text, _| quantity(parse_lenient(&format!("2.5{text}"))?);
                Text "from_str:AnyQuantity" => |text, _| quantity(spaced(text).parse()?);
                Text "from_str:AnyUnit" => |text, _| one(text.parse()?);
                Text "parse_unit" => |text, _| one(CATALOG.parse_unit(text)?);
                Text "convert:itself" => |text, _| plain(convert(1.0, text, text)?);
                Text "json" => |text, _| quantity(serde_json::from_value(spaced(text).into())?);
                Label "postcard" => |text, _| {
                    quantity(postcard::from_bytes(&postcard::to_stdvec(&(2.5, text))?)?)
                };
                Wanted "parse_to" => |text, to| quantity(CATALOG.parse_to(&spaced(text), wanted(to)?)?);
                Wanted "parse_to:comma" => |text, to| {
                    let catalog = CATALOG.with_decimal_mark(DecimalMark::Comma);
                    quantity(catalog.parse_to(&format!("2,5 {text}"), wanted(to)?)?)
                };
                Wanted "convert:from" => |text, to| plain(convert(2.5, text, to)?);
                Wanted "convert:to" => |text, from| plain(convert(2.5, from, text)?);
                Number "parse_as" => |text, _| plain(parse_as(text, m)?.value());
                Number "parse:number" => |text, _| quantity(parse(&format!("{text} ft"))?);
                Number "from_str:number" => |text, _| plain(format!("{text} ft").parse::<Length>()?.value());
                Word "parse_quantity" => |text, _| {
                    plain(CATALOG.parse_quantity::<Millimeter, f32>(&spaced(text))?.value().into())
                };
                Word "json:Force" => |text, _| {
                    plain(serde_json::from_value::<Force>(spaced(text).into())?.value())
                };
            };
            ways.extend(typed_ways! {
                Length, Mass, Time, Current, Temperature, Volume, Force, Energy, Power, Pressure, Charge,
                Capacitance, MagneticField, Angle, Data, exact::Length, exact::Mass, exact::Temperature
            });
            ways.extend($later);

            let (mut symbols, mut names, mut dimensions) = (Vec::new(), Vec::new(), Vec::new());
            for unit in CATALOG.units() {
                let plural = AnyQuantity::new(2.0, unit).display().long().to_string();
                symbols.extend([format!("{unit}"), format!("{unit:#}")]);
                names.push(unit.name().to_string());
                names.extend(plural.strip_prefix("2 ").map(String::from));
                if CATALOG.units_of(unit.dimension()).next() == Some(unit) {
                    dimensions.push(unit.to_string());
                }
            }
            let label = |text: &str| {
                wanted(text).or_else(|_| CATALOG.parse_unit(text)).ok().map(|unit| unit.to_string())
            };
            let is_symbol = |text: &str| wanted(text).is_ok();
            Library { name: stringify!($name), ways, symbols, names, dimensions, label, is_symbol }
        }
    };
}

library!(e2ed7ad, Vec::<Way>::new());
library!(dc88423, later_ways!());
library!(today, later_ways!());
