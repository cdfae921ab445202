//! What the flags of every command come to.

use units_core::{Catalog, Convention, DecimalMark};
use units_standards::Standard;

use crate::args::{ConventionName, MarkName, Shared};
use crate::failure::Result;
use crate::locale::Locale;
use crate::notation::{Notation, Vocabulary};
use crate::number::Style;
use crate::units_file;

#[derive(Clone, Copy)]
pub struct Settings {
    pub notation: Notation,
    /// The users' files alone, on which a further one is loaded: conventions speak of text, not of files.
    pub files: Catalog,
    pub standard: Option<Standard>,
    /// The decimal mark, if it is stated.
    pub mark: Option<DecimalMark>,
    pub style: Style,
    pub json: bool,
    /// What answers questions under `--locale` or `--usage`.
    pub locale: Option<&'static Locale>,
}

impl Settings {
    pub fn new(flags: &Shared) -> Result<Self> {
        let files = flags
            .units
            .iter()
            .try_fold(Catalog::BUILT_IN, |catalog, path| units_file::load(&catalog, path))?;
        let catalog = flags.convention.iter().fold(files, |catalog, name| {
            catalog.with(match name {
                ConventionName::DecimalBytes => Convention::DecimalBytes,
                ConventionName::Imperial => Convention::Imperial,
                ConventionName::Household => Convention::Household,
            })
        });
        let style = Style { mark: b'.', digits: flags.digits };
        let vocabulary = flags.standard.map(|standard| &*Box::leak(Box::new(standard)) as &dyn Vocabulary);
        let notation = Notation { catalog, vocabulary };
        let settings = Self {
            notation,
            files,
            standard: flags.standard,
            mark: None,
            style,
            json: flags.json,
            locale: None,
        };
        Ok(match flags.decimal_mark {
            Some(MarkName::Point) => settings.with_mark(DecimalMark::Point),
            Some(MarkName::Comma) => settings.with_mark(DecimalMark::Comma),
            None => settings,
        })
    }

    pub fn with_mark(self, mark: DecimalMark) -> Self {
        let style = Style { mark: if mark == DecimalMark::Comma { b',' } else { b'.' }, ..self.style };
        let notation = Notation { catalog: self.notation.catalog.with_decimal_mark(mark), ..self.notation };
        Self { notation, mark: Some(mark), style, ..self }
    }
}
