//! Typed access to the keys of one TOML table.

use alloc::format;
use alloc::string::ToString;
use alloc::vec::Vec;

use toml::Spanned;
use toml::de::{DeTable, DeValue};

use super::Text;
use crate::file::Map;
use crate::file::problem::{Result, problem, refuse, suggest};

pub type Value<'a> = Spanned<DeValue<'a>>;

pub struct Fields<'a> {
    table: &'a DeTable<'a>,
    /// What messages call this table, and where it starts.
    owner: Text,
    /// The offset of the text that it stands in.
    start: usize,
}

impl<'a> Fields<'a> {
    pub fn root(table: &'a DeTable<'a>, start: usize) -> Self {
        Self { table, owner: Text { text: "the file".into(), at: start }, start }
    }

    pub fn open(&self, section: &str, name: &Text, value: &'a Value<'a>) -> Result<Self> {
        let owner = Text { text: format!("[{section}.{}]", name.text), at: name.at };
        match value.get_ref().as_table() {
            Some(table) => Ok(Self { table, owner, start: self.start }),
            None => refuse!(name.at, "`{}` is not a table: write {} above its keys", name.text, owner.text),
        }
    }

    fn at(&self, value: &Value<'_>) -> usize {
        self.start + value.span().start
    }

    /// Refuses any key that is not among the words of `known`.
    pub fn allow(&self, known: &str) -> Result<()> {
        let mut keys = self.table.keys();
        let Some(key) = keys.find(|key| !known.split(' ').any(|known| known == key.get_ref())) else {
            return Ok(());
        };
        let all = format!("the keys are {}", known.replace(' ', ", "));
        let remedy = suggest(key.get_ref(), &mut known.split(' ').map(str::as_bytes), &all);
        refuse!(
            self.start + key.span().start,
            "unknown key `{}` in {}: {remedy}",
            key.get_ref(),
            self.owner.text
        )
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
        let (mut entries, mut order) = (Vec::new(), Map::default());
        for (key, value) in table {
            let at = self.start + key.span().start;
            order.insert(&at.to_be_bytes(), entries.len());
            entries.push((Text { text: key.get_ref().to_string(), at }, value));
        }
        Ok(order.iter().map(|(_, index)| entries[index].clone()).collect())
    }

    pub fn require(&self, key: &str, example: &str, value: Option<Text>) -> Result<Text> {
        value.ok_or_else(|| {
            problem!(self.owner.at, "{} has no `{key}`: add one, as in {key} = {example}", self.owner.text)
        })
    }

    pub fn text(&self, key: &str) -> Result<Option<Text>> {
        self.get(key).map(|value| self.text_of(value, key)).transpose()
    }

    pub fn number(&self, key: &str) -> Result<Option<Text>> {
        self.get(key).map(|value| self.number_of(value, key)).transpose()
    }

    /// A list of strings, or one string.
    pub fn list(&self, key: &str) -> Result<Vec<Text>> {
        let Some(value) = self.get(key) else { return Ok(Vec::new()) };
        let mut texts = Vec::new();
        for item in value.get_ref().as_array().map_or(core::slice::from_ref(value), |items| items) {
            texts.push(self.text_of(item, key)?);
        }
        Ok(texts)
    }

    pub fn flag(&self, key: &str) -> Result<Option<bool>> {
        let Some(value) = self.get(key) else { return Ok(None) };
        (value.get_ref().as_bool().map(Some))
            .ok_or_else(|| problem!(self.at(value), "`{key}` is not a boolean: write {key} = true"))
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
