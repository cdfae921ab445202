//! The words of each standard, as the build script has packed them from `codes/`.

mod head;
pub(crate) mod prefix;

use units_core::{AnyUnit, Catalog};

use crate::Standard;
use crate::error::Cause;
use crate::factor::Factor;
use crate::meaning::Meaning;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Sense {
    Unit,
    /// A logarithm, with its steps in a decade.
    Level(f64),
    /// The same for a ratio, which is also a unit of gain.
    Gain(f64),
    None,
}

/// In the order of the build script, which says what they mean.
#[derive(Clone, Copy)]
pub(crate) enum Mark {
    Prefix = 1,
    Read = 2,
    Write = 4,
    Alone = 8,
    Exact = 16,
}

/// One line of a vocabulary. Its units are quantities in strict text.
pub(crate) struct Row {
    codes: &'static str,
    pub(crate) sense: Sense,
    unit: &'static str,
    marks: u8,
    also: &'static str,
}

const fn row(codes: &'static str, sense: Sense, unit: &'static str, marks: u8, also: &'static str) -> Row {
    Row { codes, sense, unit, marks, also }
}

impl Row {
    pub(crate) fn is(&self, mark: Mark) -> bool {
        self.marks & mark as u8 != 0
    }

    /// Whether its unit, or the one that it is also written for, is spelled as a label is.
    pub(crate) fn has_label(&self, label: &str) -> bool {
        [self.unit, self.also]
            .iter()
            .any(|text| text.len() == label.len() + 2 && text.strip_prefix("1 ") == Some(label))
    }

    /// Each code, the usual one first, and whether it is a name.
    pub(crate) fn codes(&self) -> impl Iterator<Item = (&'static str, bool)> + use<> {
        self.codes
            .split(", ")
            .map(|code| code.split_once('~').map_or((code, false), |(name, _)| (name, true)))
    }
}

/// A spelling, whether it is a name, and its row.
type Word = (&'static str, bool, u16);

pub(crate) struct Vocabulary {
    pub(crate) catalog: Catalog,
    pub(crate) rows: &'static [Row],
    heads: &'static [u64],
    words: &'static [Word],
}

impl Vocabulary {
    const fn new(catalog: Catalog, tables: (&'static [Row], &'static [u64], &'static [Word])) -> Self {
        Self { catalog, rows: tables.0, heads: tables.1, words: tables.2 }
    }

    pub(crate) fn find(&self, word: &str) -> Option<&'static Row> {
        let head = head::of(word);
        let start = self.heads.partition_point(|known| *known < head);
        let count = self.heads[start..].iter().take_while(|known| **known == head).count();
        let (.., row) = self.words[start..start + count].iter().find(|(text, is_name, _)| {
            if *is_name { text.eq_ignore_ascii_case(word) } else { *text == word }
        })?;
        Some(&self.rows[usize::from(*row)])
    }

    pub(crate) fn words(&self) -> impl Iterator<Item = &'static str> + use<> {
        self.words.iter().map(|(text, ..)| *text)
    }

    #[inline]
    pub(crate) fn meaning(&self, row: &Row) -> Result<Meaning, Cause> {
        if row.sense == Sense::None {
            return Ok(Meaning::Opaque);
        }
        let quantity = self.catalog.parse(row.unit).map_err(|_| Cause::Unknown)?;
        let (value, mut unit) = (quantity.value(), quantity.unit());
        if value.abs() != 1.0 {
            unit = Factor::nearest(value.abs()).apply(unit)?;
        }
        Ok(match row.sense {
            Sense::Level(per_decade) => Meaning::Level { reference: unit, per_decade, is_gain: false },
            Sense::Gain(per_decade) => Meaning::Level { reference: unit, per_decade, is_gain: true },
            _ if value < 0.0 => Meaning::Shifted { base: unit, slope: -1.0, zero: 0.0 },
            _ => Meaning::Unit(unit),
        })
    }

    /// The unit of the catalog that the row is written for, though its size is a little off.
    pub(crate) fn also(&self, row: &Row) -> Option<AnyUnit> {
        (!row.also.is_empty()).then(|| self.catalog.parse(row.also).ok()).flatten().map(|also| also.unit())
    }
}

macro_rules! vocabularies {
    ($($standard:ident $name:literal $module:ident $($file:literal)?;)*) => {
        $(
            #[cfg(feature = $name)]
            mod $module {
                use super::*;

                vocabularies!(@catalog $($file)?);
                pub static VOCABULARY: Vocabulary =
                    Vocabulary::new(own::CATALOG, include!(concat!(env!("OUT_DIR"), "/", $name, ".rs")));
            }
        )*

        impl Standard {
            pub(crate) fn vocabulary(self) -> &'static Vocabulary {
                match self {
                    $(#[cfg(feature = $name)] Self::$standard => &$module::VOCABULARY,)*
                }
            }
        }
    };
    (@catalog $file:literal) => {
        mod own {
            units_core::units!($file);
        }
    };
    (@catalog) => {
        mod own {
            pub const CATALOG: units_core::Catalog = units_core::Catalog::BUILT_IN;
        }
    };
}

vocabularies! {
    Ucum "ucum" ucum "codes/ucum.toml";
    Cf "cf" cf "codes/cf.toml";
    Senml "senml" senml;
    Unece "unece" unece "codes/unece.toml";
    Cldr "cldr" cldr "codes/cldr.toml";
}
