//! Typed access to the keys of one TOML table.

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;

use toml::Spanned;
use toml::de::{DeTable, DeValue};

use super::Text;
use crate::file::problem::{Nearest, Result, refuse};

pub type Value<'a> = Spanned<DeValue<'a>>;

pub struct Fields<'a> {
    table: &'a DeTable<'a>,
    /// What messages call this table, and where it starts.
    owner: Text,
    /// The offset of the text that it stands in.
    start: usize,
    most_items: usize,
}

impl<'a> Fields<'a> {
    pub fn root(table: &'a DeTable<'a>, start: usize, most_items: usize) -> Self {
        Self { table, owner: Text { text: "the file".into(), at: start }, start, most_items }
    }

    pub fn open(&self, section: &str, name: &Text, value: &'a Value<'a>) -> Result<Self> {
        let owner = Text { text: format!("[{section}.{}]", name.text), at: name.at };
        match value.get_ref().as_table() {
            Some(table) => Ok(Self { table, owner, ..*self }),
            None => refuse!(name.at, "`{}` is not a table: write {} above its keys", name.text, owner.text),
        }
    }

    fn at(&self, value: &Value<'_>) -> usize {
        self.start + value.span().start
    }

    /// Refuses any key that is not among the words of `known`.
    pub fn allow(&self, known: &[&[&str]]) -> Result<()> {
        for (key, _) in self.table {
            let (name, at) = (&**key.get_ref(), self.start + key.span().start);
            if !known.iter().any(|keys| keys.contains(&name)) {
                let (mut nearest, mut all) = (Nearest::to(name), String::new());
                for keys in known {
                    for key in *keys {
                        nearest.offer(key.as_bytes());
                        all += if all.is_empty() { "the keys are " } else { ", " };
                        all += key;
                    }
                }
                refuse!(at, "unknown key `{name}` in {}: {}", self.owner.text, nearest.or(&all));
            }
        }
        Ok(())
    }

    pub fn get(&self, key: &str) -> Option<&'a Value<'a>> {
        self.table.get(key)
    }

    /// The entries of a table, in the order of the file.
    pub fn section(&self, key: &str) -> Result<Vec<(Text, &'a Value<'a>)>> {
        let Some(value) = self.get(key) else { return Ok(Vec::new()) };
        let Some(table) = value.get_ref().as_table() else {
            refuse!(self.at(value), "`{key}` is not a table: write [{key}] or [{key}.name]");
        };
        let mut entries = Vec::new();
        for (key, value) in table {
            entries.push((
                Text { text: String::from(&**key.get_ref()), at: self.start + key.span().start },
                value,
            ));
        }
        sort(&mut entries);
        Ok(entries)
    }

    pub fn require(&self, key: &str, example: &str, value: Option<Text>) -> Result<Text> {
        match value {
            Some(value) => Ok(value),
            None => {
                refuse!(self.owner.at, "{} has no `{key}`: add one, as in {key} = {example}", self.owner.text)
            }
        }
    }

    pub fn text(&self, key: &str) -> Result<Option<Text>> {
        let Some(value) = self.get(key) else { return Ok(None) };
        Ok(Some(self.text_of(value, key)?))
    }

    pub fn number(&self, key: &str) -> Result<Option<Text>> {
        let Some(value) = self.get(key) else { return Ok(None) };
        Ok(Some(self.number_of(value, key)?))
    }

    /// A list of strings, or one string.
    pub fn list(&self, key: &str) -> Result<Vec<Text>> {
        let Some(value) = self.get(key) else { return Ok(Vec::new()) };
        let mut texts = Vec::new();
        for item in value.get_ref().as_array().map_or(core::slice::from_ref(value), |items| items) {
            if texts.len() == self.most_items {
                refuse!(
                    self.at(item),
                    "`{key}` has more than {} items, which is too many to load: list fewer",
                    self.most_items
                );
            }
            texts.push(self.text_of(item, key)?);
        }
        Ok(texts)
    }

    pub fn flag(&self, key: &str) -> Result<Option<bool>> {
        let Some(value) = self.get(key) else { return Ok(None) };
        match value.get_ref().as_bool() {
            None => refuse!(self.at(value), "`{key}` is not a boolean: write {key} = true"),
            given => Ok(given),
        }
    }

    pub fn text_of(&self, value: &Value<'_>, key: &str) -> Result<Text> {
        match value.get_ref().as_str() {
            Some(text) => Ok(Text { text: text.into(), at: self.at(value) }),
            None => refuse!(
                self.at(value),
                "`{key}` is of the type {}, not a string: write its text in quotes",
                value.get_ref().type_str()
            ),
        }
    }

    /// A number with its decimal digits as written, or a string.
    pub fn number_of(&self, value: &Value<'_>, key: &str) -> Result<Text> {
        let text = match value.get_ref() {
            DeValue::Float(number) => number.as_str().into(),
            DeValue::Integer(number) => match u128::from_str_radix(number.as_str(), number.radix()) {
                Ok(whole) => whole.to_string(),
                Err(_) if number.radix() == 10 => number.as_str().into(),
                Err(_) => "inf".into(),
            },
            _ => return self.text_of(value, key),
        };
        Ok(Text { text, at: self.at(value) })
    }
}

/// A heap sort by offset. std's sort takes ten times as long to compile.
fn sort(entries: &mut [(Text, &Value<'_>)]) {
    let (mut start, mut end) = (entries.len() / 2, entries.len());
    while end > 1 {
        if start > 0 {
            start -= 1;
        } else {
            end -= 1;
            entries.swap(0, end);
        }
        let mut parent = start;
        while 2 * parent + 1 < end {
            let mut child = 2 * parent + 1;
            child += usize::from(child + 1 < end && entries[child].0.at < entries[child + 1].0.at);
            if entries[parent].0.at > entries[child].0.at {
                break;
            }
            entries.swap(parent, child);
            parent = child;
        }
    }
}
