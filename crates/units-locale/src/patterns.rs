//! The pattern of a compound unit, built from those of its factors as UTS #35, part 2, lays down.

use crate::digits::{Digits, PLURALS};
use crate::texts::{Entry, Texts, Width};
use crate::units::{Identifier, PREFIXES, Single, product_id};

/// The place of the number in a pattern.
pub(crate) const NUMBER: &str = "{0}";

pub(crate) struct Composer<'a> {
    pub texts: &'a Texts,
    pub digits: &'a Digits,
    pub language: &'a str,
    pub width: Width,
}

impl Composer<'_> {
    /// `None` if a factor has no entry, or has its number amid its name.
    pub fn pattern(&self, unit: &Identifier, plural: &str) -> Option<String> {
        let top = self.product(&unit.top, "", plural)?;
        if unit.bottom.is_empty() {
            return Some(top);
        }
        let own = self.texts.entry(&product_id(&unit.bottom), self.width).and_then(|entry| entry.get("per"));
        if let Some(per) = own.filter(|_| unit.number == 1) {
            return Some(per.replace(NUMBER, &top));
        }
        // CLDR's JSON lacks the grammatical derivations. Only German has one for this case.
        let case = if self.language == "de" { "accusative" } else { "" };
        let (count, mut number) = (unit.number.into(), String::new());
        if unit.number > 1 {
            self.digits.write(&count, &mut number);
        }
        let bottom = self.product(&unit.bottom, case, PLURALS[self.digits.plural(&count)])?;
        Some(self.join("per", &top, bottom.replace(NUMBER, &number).trim()))
    }

    fn product(&self, singles: &[Single], case: &str, plural: &str) -> Option<String> {
        let Some((last, others)) = singles.split_last() else { return Some(NUMBER.into()) };
        if let Some(entry) = self.texts.entry(&product_id(singles), self.width) {
            return Some(entry.form("", case, plural).into());
        }
        // Only French puts every factor in the plural, by its derivations.
        let leading = if self.language == "fr" { plural } else { "one" };
        let mut names = Vec::new();
        for single in others {
            names.push(self.single(single, "", leading)?.1);
        }
        let (frame, name) = self.single(last, case, plural)?;
        names.push(name);
        Some(
            frame.replace("{1}", &names.into_iter().reduce(|left, right| self.join("times", &left, &right))?),
        )
    }

    /// The name of a factor, and its pattern with `{1}` in the place of that name.
    fn single(&self, single: &Single, case: &str, plural: &str) -> Option<(String, String)> {
        let pattern = self.texts.entry(single.simple, self.width)?.form("", case, plural);
        let core = match pattern.split_once(NUMBER) {
            None => pattern,
            Some(("", core) | (core, "")) => core.trim(),
            Some(_) => return None,
        };
        let mut name = core.to_owned();
        if let Some(at) = single.prefix {
            name = self.wrap(self.texts.field(PREFIXES[at].2, self.width, "other"), &name);
        }
        if single.power > 1 {
            let entry = self.texts.entry(single.simple, Width::Long);
            let gender = entry.and_then(|entry: Entry<'_>| entry.get("gender")).unwrap_or_default();
            let power = self.texts.entry(&format!("power{}", single.power), self.width)?;
            name = self.wrap(power.form(gender, case, plural), &name);
        }
        Some((if core.is_empty() { return None } else { pattern.replacen(core, "{1}", 1) }, name))
    }

    /// A name inside a prefix or a power. A long one loses its capital: Quadrat and Meter are Quadratmeter.
    fn wrap(&self, pattern: &str, name: &str) -> String {
        match self.width {
            Width::Long => pattern.replace(NUMBER, &name.to_lowercase()),
            _ => pattern.replace(NUMBER, name),
        }
    }

    fn join(&self, key: &str, left: &str, right: &str) -> String {
        fill(self.texts.field(key, self.width, "other"), left, right)
    }
}

/// A pattern with its two places filled. Either text may hold a `{0}` of its own.
pub(crate) fn fill(pattern: &str, left: &str, right: &str) -> String {
    let (before, after) = pattern.split_once("{1}").unwrap_or((pattern, ""));
    [&before.replace(NUMBER, left), right, &after.replace(NUMBER, left)].concat()
}
