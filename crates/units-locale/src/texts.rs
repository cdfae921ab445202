//! CLDR's entries for one locale, with those that it inherits. scripts/pack_cldr.py gives the format.

use std::ops::Range;
use std::sync::LazyLock;

use crate::languages;

/// How much room the name of a unit takes.
///
/// ```
/// use units_core::prelude::*;
/// use units_locale::{Localizer, Width};
///
/// let english = Localizer::new("en")?;
/// assert_eq!(english.format(ft(6.0), Width::Long)?, "6 feet");
/// assert_eq!(english.format(ft(6.0), Width::Short)?, "6 ft");
/// assert_eq!(english.format(ft(6.0), Width::Narrow)?, "6′");
/// # Ok::<(), units_locale::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Width {
    /// The name in full.
    Long,
    /// The abbreviation.
    Short,
    /// The shortest form, which may need its context to be understood.
    Narrow,
}

impl Width {
    pub(crate) const ALL: [Self; 3] = [Self::Long, Self::Short, Self::Narrow];

    fn letter(self) -> &'static str {
        match self {
            Self::Long => "l",
            Self::Short => "s",
            Self::Narrow => "n",
        }
    }
}

pub(crate) static ROOT: LazyLock<Texts> = LazyLock::new(|| Texts::unpack(languages::ROOT, &["und".into()]));

#[derive(Default)]
pub(crate) struct Texts {
    file: String,
    /// The sorted lines of the locale, of its parent, and so on short of the root.
    chain: Vec<Vec<Range<usize>>>,
}

impl Texts {
    /// The first of `names` that the language has.
    pub fn new(language: &str, names: &[String]) -> Self {
        let linked = languages::LINKED.iter().find(|(linked, _)| *linked == language);
        linked.map(|(_, packed)| Self::unpack(packed, names)).unwrap_or_default()
    }

    fn unpack(packed: &[u8], names: &[String]) -> Self {
        let bytes = miniz_oxide::inflate::decompress_to_vec(packed).expect("a test unpacks every language");
        let file = String::from_utf8(bytes).expect("a test unpacks every language");

        let mut locales: Vec<(&str, &str, Vec<Range<usize>>)> = Vec::new();
        let mut start = 0;
        for line in file.split('\n') {
            if let Some((name, parent)) = line.strip_prefix('@').and_then(|head| head.split_once('\t')) {
                locales.push((name, parent, Vec::new()));
            } else if let Some((_, _, lines)) = locales.last_mut() {
                lines.push(start..start + line.len());
            }
            start += line.len() + 1;
        }

        let mut take = |name: &str| {
            let at = locales.iter().position(|locale| locale.0 == name)?;
            Some(locales.swap_remove(at))
        };
        let mut chain = Vec::new();
        let mut next = names.iter().find_map(|name| take(name));
        while let Some((_, parent, lines)) = next {
            chain.push(lines);
            next = take(parent);
        }
        Self { file, chain }
    }

    /// Whether it has more than the root's entries.
    pub fn is_of_language(&self) -> bool {
        !self.chain.is_empty()
    }

    pub fn entry(&self, key: &str, width: Width) -> Option<Entry<'_>> {
        self.own(key, width).or_else(|| ROOT.own(key, width))
    }

    /// The field of an entry that the root has, and so every locale.
    pub fn field(&self, key: &str, width: Width, name: &str) -> &str {
        self.entry(key, width).and_then(|entry| entry.get(name)).unwrap_or_default()
    }

    fn own(&self, key: &str, width: Width) -> Option<Entry<'_>> {
        self.chain.iter().find_map(|lines| {
            let found = lines.binary_search_by(|line| self.columns(line)[..2].cmp(&[key, width.letter()]));
            Some(Entry(self.columns(&lines[found.ok()?])[2]))
        })
    }

    /// The keys that it does not inherit.
    pub fn keys(&self) -> impl Iterator<Item = &str> {
        let lines = self.chain.iter().flatten().map(|line| self.columns(line));
        lines.filter(|[_, width, _]| *width == Width::Short.letter()).map(|[key, ..]| key)
    }

    fn columns(&self, line: &Range<usize>) -> [&str; 3] {
        let mut columns = self.file[line.clone()].splitn(3, '\t');
        std::array::from_fn(|_| columns.next().unwrap_or_default())
    }
}

/// The fields of a unit, a prefix or a power, in one width.
#[derive(Clone, Copy)]
pub(crate) struct Entry<'a>(&'a str);

impl<'a> Entry<'a> {
    pub fn fields(self) -> impl Iterator<Item = (&'a str, &'a str)> {
        self.0.split('\t').filter_map(|field| field.split_once('='))
    }

    pub fn get(self, name: &str) -> Option<&'a str> {
        self.fields().find(|field| field.0 == name).map(|field| field.1)
    }

    /// The pattern that comes nearest to a gender, a case and a plural form. The first two may be empty.
    pub fn form(self, gender: &str, case: &str, plural: &str) -> &'a str {
        let grammars = [[gender, case], [gender, ""], ["", case], ["", ""]];
        let find = |[gender, case]: [&str; 2], plural| {
            let wanted = [gender, case, plural].into_iter().filter(|word| !word.is_empty());
            self.fields().find(|(name, _)| name.split('-').eq(wanted.clone()))
        };
        let nearest = |plural| grammars.into_iter().find_map(|grammar| find(grammar, plural));
        nearest(plural).or_else(|| nearest("other")).map_or("", |field| field.1)
    }
}
