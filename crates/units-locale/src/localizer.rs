//! The public face: one locale, and all that is done in it.

use std::fmt;
use std::sync::{Arc, OnceLock};

use units_core::{AnyQuantity, AnyUnit, Catalog, Convention, Dimension, ErrorKind};

use crate::digits::Digits;
use crate::error::{Error, quoted};
use crate::mixed::{self, Rounding};
use crate::patterns::Composer;
use crate::preferences::{Choice, Preferences};
use crate::read::{Prepared, Reader};
use crate::tag::Tag;
use crate::texts::{Texts, Width};
use crate::units::with_binary_prefixes;
use crate::write::{Forms, Kept, Key, Writer};

/// Writes and reads quantities in one locale. Make it once and share it: it is `Send` and `Sync`, and a
/// clone is cheap.
///
/// ```
/// use units_core::prelude::*;
/// use units_locale::{Localizer, Width};
///
/// let russian = Localizer::new("ru")?;
/// let text = std::thread::spawn(move || russian.format(km(5.0), Width::Long));
/// assert_eq!(text.join().unwrap()?, "5 километров");
/// # Ok::<(), units_locale::Error>(())
/// ```
#[derive(Clone)]
pub struct Localizer {
    shared: Arc<Shared>,
    catalog: Catalog,
    /// In place of the usual rounding.
    rounding: Option<Rounding>,
}

struct Shared {
    tag: Tag,
    texts: Texts,
    digits: Digits,
    preferences: Preferences,
    kept: Kept,
    prepared: OnceLock<Prepared>,
}

impl Localizer {
    /// The locale of a BCP 47 tag. One with no data falls back to its parent, and at last to CLDR's root,
    /// which writes symbols. Fails if the tag is malformed.
    ///
    /// ```
    /// use units_core::prelude::*;
    /// use units_locale::{Localizer, Width};
    ///
    /// assert_eq!(Localizer::new("de-JP")?.format(h(2.5), Width::Long)?, "2,5 Stunden");
    /// assert_eq!(Localizer::new("tlh")?.format(h(2.5), Width::Long)?, "2.5 h");
    /// # Ok::<(), units_locale::Error>(())
    /// ```
    pub fn new(tag: &str) -> Result<Self, Error> {
        let tag = Tag::parse(tag)?;
        let texts = Texts::new(tag.language(), &tag.names());
        let shared = Shared {
            digits: Digits::new(&tag, &texts),
            texts,
            preferences: Preferences::new(&tag),
            kept: Kept::default(),
            prepared: OnceLock::new(),
            tag,
        };
        Ok(Self { shared: Arc::new(shared), catalog: Catalog::BUILT_IN, rounding: None }
            .with_catalog(Catalog::BUILT_IN))
    }

    /// Reads with this catalog what is no word of the locale, such as your own units. Bytes stay decimal.
    ///
    /// ```
    /// use units_core::{Catalog, Convention, prelude::*};
    ///
    /// let imperial = Catalog::BUILT_IN.with(Convention::Imperial);
    /// let russian = units_locale::Localizer::new("ru")?.with_catalog(imperial);
    /// assert_eq!(russian.parse_to("1 gallon", AnyUnit::of(l))?.value(), 4.54609);
    /// # Ok::<(), units_locale::Error>(())
    /// ```
    #[must_use]
    pub fn with_catalog(self, catalog: Catalog) -> Self {
        Self { catalog: catalog.with(Convention::DecimalBytes), ..self }
    }

    /// Writes at most this many significant digits, one at least, in place of the usual rounding. With 17 no
    /// digit is lost. In mixed units they are those of the last part.
    ///
    /// ```
    /// use units_core::prelude::*;
    /// use units_locale::{Localizer, Width};
    ///
    /// let german = Localizer::new("de")?.with_digits(2);
    /// assert_eq!(german.format(m(1.234e-7), Width::Short)?, "0,00000012 m");
    /// # Ok::<(), units_locale::Error>(())
    /// ```
    #[must_use]
    pub fn with_digits(self, digits: u8) -> Self {
        Self { rounding: Some(Rounding::Significant(digits.max(1))), ..self }
    }

    /// The quantity in its own unit, with six decimals at most.
    ///
    /// ```
    /// use units_core::prelude::*;
    /// use units_locale::{Localizer, Width};
    ///
    /// let french = Localizer::new("fr")?;
    /// assert_eq!(french.format(quantity!(2.5 g/l), Width::Long)?, "2,5\u{A0}grammes par litre");
    /// # Ok::<(), units_locale::Error>(())
    /// ```
    ///
    /// Fails only if CLDR lacks the unit, and the locale has both its symbol and its English name for
    /// another size: our `mil` is a thousandth of an inch, and Sweden's is 10 km.
    pub fn format(&self, quantity: impl Into<AnyQuantity>, width: Width) -> Result<String, Error> {
        let quantity = quantity.into();
        let forms = self.forms(&(quantity.unit(), width, None))?;
        Ok(self.writer().quantity(&forms, quantity.value(), self.rounding.unwrap_or(Rounding::Plain)))
    }

    /// The quantity in several units, joined as the locale joins them.
    ///
    /// ```
    /// use units_core::prelude::*;
    /// use units_locale::{Localizer, Width};
    ///
    /// let units = [AnyUnit::of(h), AnyUnit::of(min)];
    /// assert_eq!(Localizer::new("it")?.format_mixed(h(2.5), &units, Width::Long)?, "2 ore e 30 minuti");
    /// # Ok::<(), units_locale::Error>(())
    /// ```
    ///
    /// Fails unless there are one to eight units of the quantity's dimension, each a whole number of the
    /// next, and as [`format`](Self::format) does.
    pub fn format_mixed(
        &self,
        quantity: impl Into<AnyQuantity>,
        units: &[AnyUnit],
        width: Width,
    ) -> Result<String, Error> {
        let (quantity, units) = (quantity.into(), units.to_vec());
        self.write(&Choice { quantity, units, id: None, rounding: Rounding::Plain }, width)
    }

    /// The quantity in the units that the region prefers for a usage, not rounded. The parts add up to it,
    /// so each has its sign. Fails for an unknown usage, or if the conversion overflows.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// let parts = units_locale::Localizer::new("en-US")?.preferred(inch(70.5), "person-height")?;
    /// assert_eq!(parts, [ft(5.0).into(), AnyQuantity::from(inch(10.5))]);
    /// # Ok::<(), units_locale::Error>(())
    /// ```
    pub fn preferred(
        &self,
        quantity: impl Into<AnyQuantity>,
        usage: &str,
    ) -> Result<Vec<AnyQuantity>, Error> {
        let choice = self.shared.preferences.choose(quantity.into(), usage)?;
        mixed::split(choice.quantity, &choice.units, None)
    }

    /// The quantity in its [`preferred`](Self::preferred) units, with CLDR's rounding. Fails as that and
    /// [`format`](Self::format) do.
    ///
    /// ```
    /// use units_core::prelude::*;
    /// use units_locale::{Localizer, Width};
    ///
    /// let british = Localizer::new("en-GB")?;
    /// assert_eq!(british.format_for(m(320.0), "road", Width::Short)?, "350 yd");
    /// # Ok::<(), units_locale::Error>(())
    /// ```
    pub fn format_for(
        &self,
        quantity: impl Into<AnyQuantity>,
        usage: &str,
        width: Width,
    ) -> Result<String, Error> {
        self.write(&self.shared.preferences.choose(quantity.into(), usage)?, width)
    }

    /// Reads a quantity of the unit's dimension, and converts it to that unit.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// let spanish = units_locale::Localizer::new("es")?;
    /// assert_eq!(spanish.parse_to("1 hora y 30 minutos", AnyUnit::of(min))?.value(), 90.0);
    /// # Ok::<(), units_locale::Error>(())
    /// ```
    ///
    /// Fails for a malformed number, an unknown word, another dimension, a word with two meanings in this
    /// dimension, or past the [limits](units_core::limits).
    pub fn parse_to(&self, text: &str, unit: AnyUnit) -> Result<AnyQuantity, Error> {
        self.reader().quantity(text, Some(unit))
    }

    /// Reads a quantity in the unit that the text has, or that its last part has. Fails as
    /// [`parse_to`](Self::parse_to) does, and more often, since no dimension settles a word.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert_eq!(units_locale::Localizer::new("de")?.parse("2 EL")?, tbsp(2.0).into());
    /// # Ok::<(), units_locale::Error>(())
    /// ```
    pub fn parse(&self, text: &str) -> Result<AnyQuantity, Error> {
        self.reader().quantity(text, None)
    }

    /// Reads a quantity of one dimension, in the unit that the text has. Fails as [`parse_to`](Self::parse_to) does.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// let norwegian = units_locale::Localizer::new("no")?;
    /// assert_eq!(norwegian.parse_for("2 t", Second::DIMENSION)?, h(2.0).into());
    /// # Ok::<(), units_locale::Error>(())
    /// ```
    pub fn parse_for(&self, text: &str, wanted: Dimension) -> Result<AnyQuantity, Error> {
        self.reader().quantity_of(text, wanted)
    }

    /// Reads a unit with no number, of the `wanted` dimension if one is given. Fails as
    /// [`parse_to`](Self::parse_to) does.
    ///
    /// ```
    /// use units_core::prelude::*;
    ///
    /// assert_eq!(units_locale::Localizer::new("ru")?.parse_unit("км/ч", None)?, AnyUnit::of(kmh));
    /// # Ok::<(), units_locale::Error>(())
    /// ```
    pub fn parse_unit(&self, text: &str, wanted: Option<Dimension>) -> Result<AnyUnit, Error> {
        self.reader().unit(text, wanted)
    }

    fn write(&self, choice: &Choice, width: Width) -> Result<String, Error> {
        let rounding = self.rounding.unwrap_or(choice.rounding);
        let forms = |unit| self.forms(&(unit, width, choice.id));
        match mixed::split(choice.quantity, &choice.units, Some(rounding))?[..] {
            [only] => Ok(self.writer().quantity(&*forms(only.unit())?, only.value(), rounding)),
            ref parts => self.writer().parts(parts, width, forms),
        }
    }

    fn writer(&self) -> Writer<'_> {
        Writer { texts: &self.shared.texts, digits: &self.shared.digits }
    }

    fn reader(&self) -> Reader<'_> {
        let Shared { tag, texts, digits, prepared, .. } = &*self.shared;
        Reader {
            prepared: prepared.get_or_init(|| Prepared::new(&tag.locale, texts, digits)),
            texts,
            catalog: self.catalog,
        }
    }

    fn forms(&self, key @ (unit, width, id): &Key) -> Result<Arc<Forms>, Error> {
        let Shared { tag, texts, digits, kept, .. } = &*self.shared;
        let composer = Composer { texts, digits, language: tag.language(), width: *width };
        kept.get(key, || Forms::of_unit(&composer, unit, *id).map_or_else(|| self.symbol_forms(unit), Ok))
    }

    /// The forms of a unit that CLDR has no name for.
    fn symbol_forms(&self, unit: &AnyUnit) -> Result<Forms, Error> {
        if *unit == AnyUnit::of(units_core::units::scalar) {
            return Ok(Forms::of_symbol(""));
        }
        let (unit, reader) = (with_binary_prefixes(unit), self.reader());
        let spellings: [fn(&AnyUnit) -> String; 2] =
            [|unit| format!("{unit:#}"), |unit| unit.name().to_string()];
        let is_clear = |spell: &fn(&AnyUnit) -> String| {
            let mut words = unit.factors().map(|(factor, _)| factor).chain([unit]);
            !words.any(|word| reader.misreads(&spell(&word), &word))
        };
        let spell = spellings.into_iter().find(is_clear).ok_or_else(|| {
            let (symbol, tag) = (quoted(&unit.to_string()), &self.shared.tag.locale);
            let message = format!("{symbol} is a unit of another size in {tag}: convert the quantity first");
            Error::quantity(ErrorKind::Ambiguous, message)
        })?;
        Ok(Forms::of_symbol(&spell(&unit)))
    }
}

impl fmt::Debug for Localizer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Localizer({})", self.shared.tag.locale)
    }
}
