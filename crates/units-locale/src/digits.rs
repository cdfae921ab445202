//! A locale's numbers and plural forms, by ICU4X.

use fixed_decimal::{Decimal, FloatPrecision};
use icu_decimal::DecimalFormatter;
use icu_locale::extensions::unicode::key;
use icu_locale::{LanguageIdentifier, Locale};
use icu_plurals::{PluralCategory, PluralRules};
use writeable::Writeable;

use crate::tag::Tag;
use crate::texts::{Texts, Width};

/// The names of the plural forms in the packed data. The first three are those of 0, 1 and 2.
pub(crate) const PLURALS: [&str; 6] = ["zero", "one", "two", "few", "many", "other"];
pub(crate) const OTHER: usize = 5;

/// The digits that a value prints as, or `None` if it is not finite.
pub(crate) fn decimal(value: f64) -> Option<Decimal> {
    Decimal::try_from_f64(value, FloatPrecision::RoundTrip).ok()
}

/// The locale's formatter, with the digits of a numbering system.
pub(crate) fn formatter(locale: &Locale, system: &str) -> DecimalFormatter {
    let mut locale = locale.clone();
    locale.extensions.unicode.keywords.set(key!("nu"), system.parse().unwrap_or_default());
    DecimalFormatter::try_new(locale.into(), Default::default()).expect("ICU4X falls back to its root")
}

/// A number that shows both marks and the sizes of the groups.
pub(crate) fn sample() -> Decimal {
    decimal(1_234_567.5).unwrap_or_default()
}

/// The decimal mark and the group separator in the text of the sample.
pub(crate) fn marks(sample: &str) -> [char; 2] {
    let mut marks = sample.chars().rev().filter(|next| !next.is_alphanumeric());
    [marks.next().unwrap_or('.'), marks.next().unwrap_or(' ')]
}

pub(crate) struct Digits {
    pub formatter: DecimalFormatter,
    /// ICU4X's marks and ours, where they differ. It follows the newest CLDR, and `cargo update` must not
    /// change what `1.500` means.
    other_marks: Option<([char; 2], [char; 2])>,
    rules: PluralRules,
    /// What stands before a negative number, with its marks of direction.
    pub minus: String,
}

impl Digits {
    pub fn new(tag: &Tag, texts: &Texts) -> Self {
        let field = |name| texts.field("number", Width::Short, name);
        let system = tag.keyword(key!("nu")).unwrap_or(field("system"));
        let formatter = formatter(&tag.locale, system);
        let [negative, positive, sample] =
            [(-1).into(), 1.into(), sample()].map(|number| formatter.format(&number).to_string());
        let ours = ["decimal", "group"].map(|name| field(name).chars().next().unwrap_or(' '));
        let is_ours = texts.is_of_language() && system == field("system");
        let other_marks = Some((marks(&sample), ours)).filter(|(theirs, ours)| is_ours && theirs != ours);

        // Plural rules belong to a language in any script, and only Portugal has its own.
        let mut language = LanguageIdentifier::from(tag.locale.id.language);
        language.region = tag.locale.id.region.filter(|region| region.as_str() == "PT");
        let rules = PluralRules::try_new_cardinal(language.into()).expect("ICU4X falls back to its root");
        Self { minus: negative.replace(&positive, ""), formatter, other_marks, rules }
    }

    pub fn write(&self, number: &Decimal, text: &mut String) {
        let formatted = self.formatter.format(number);
        let Some((theirs, ours)) = self.other_marks else {
            return formatted.write_to(text).expect("a string takes any text");
        };
        let ours = |next| theirs.iter().position(|mark| *mark == next).map_or(next, |at| ours[at]);
        text.extend(formatted.to_string().chars().map(ours));
    }

    /// The place of a number's form in `PLURALS`.
    pub fn plural(&self, number: &Decimal) -> usize {
        match self.rules.category_for(number) {
            PluralCategory::Zero => 0,
            PluralCategory::One => 1,
            PluralCategory::Two => 2,
            PluralCategory::Few => 3,
            PluralCategory::Many => 4,
            PluralCategory::Other => OTHER,
        }
    }
}
