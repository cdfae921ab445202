//! What a BCP 47 tag asks for.

use icu_locale::extensions::unicode::{Key, key};
use icu_locale::{LanguageIdentifier, Locale, LocaleCanonicalizer, LocaleExpander, langid};
use units_core::limits::MAX_TEXT;

use crate::error::{Error, ErrorKind, quoted};

const REGIONS: &str = include_str!("../data/regions.txt");
/// The region of the whole world.
pub(crate) const WORLD: &str = "001";

pub(crate) struct Tag {
    pub locale: Locale,
    /// With its likely script and region.
    likely: LanguageIdentifier,
}

impl Tag {
    pub fn parse(text: &str) -> Result<Self, Error> {
        let parsed = (text.len() <= MAX_TEXT).then(|| well_formed(text)).flatten();
        let mut locale = parsed.ok_or_else(|| {
            let accepted = "write a BCP 47 tag, such as en, de-CH, zh-Hant or en-GB-u-ms-metric";
            Error::new(ErrorKind::InvalidTag, format!("{} is no locale tag: {accepted}", quoted(text)))
        })?;
        LocaleCanonicalizer::new_extended().canonicalize(&mut locale);
        // CLDR's likely subtags have this for a bare `und`, which ICU4X leaves as it is.
        let mut likely = if locale.id.is_unknown() { langid!("en") } else { locale.id.clone() };
        LocaleExpander::new_extended().maximize(&mut likely);
        Ok(Self { locale, likely })
    }

    pub fn language(&self) -> &str {
        self.locale.id.language.as_str()
    }

    /// The names under which the packed data may have it, from the most specific.
    pub fn names(&self) -> Vec<String> {
        let Some(script) = self.likely.script else { return Vec::new() };
        let mut names = vec![format!("{}-{script}", self.language())];
        if let Some(region) = self.locale.id.region {
            names.push(format!("{}-{region}", names[0]));
        }
        for variant in self.locale.id.variants.iter() {
            names.extend([&names[0], &names[names.len().min(2) - 1]].map(|name| format!("{name}-{variant}")));
        }
        names.reverse();
        names
    }

    /// The region whose units are preferred.
    pub fn region(&self) -> &'static str {
        let stated = self.keyword(key!("rg")).map(str::to_ascii_uppercase).unwrap_or_default();
        // A subdivision follows the region, as in `uszzzz` or `gbsct`.
        let stated = stated.get(..if stated.starts_with(char::is_numeric) { 3 } else { 2 });
        let likely = self.likely.region.as_ref().map(|region| region.as_str());
        let known = |region| REGIONS.split_whitespace().find(|known| *known == region);
        [stated, likely].into_iter().flatten().find_map(known).unwrap_or(WORLD)
    }

    pub fn keyword(&self, key: Key) -> Option<&str> {
        Some(self.locale.extensions.unicode.keywords.get(&key)?.as_single_subtag()?.as_str())
    }
}

/// ICU4X reads Unicode's subset of BCP 47. Two other forms have an equivalent there.
fn well_formed(text: &str) -> Option<Locale> {
    text.parse().ok().or_else(|| {
        let (first, rest) = text.split_once('-')?;
        let is_language = |word: &str| word.bytes().all(|letter| letter.is_ascii_alphabetic());
        match (first, rest.split('-').next()?) {
            ("x" | "X", _) => format!("und-{text}").parse().ok(),
            // An extended language, as in zh-yue-HK.
            (_, second) if matches!(first.len(), 2 | 3) && is_language(first) && second.len() == 3 => {
                rest.parse().ok()
            }
            _ => None,
        }
    })
}
