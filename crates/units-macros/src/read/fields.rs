//! Typed access to the keys of one TOML table.

use toml::Spanned;
use toml::de::{DeTable, DeValue};

use super::Text;
use crate::problem::{Result, problem, refuse, suggest};
use crate::sorted::SortedMap;

pub type Value<'a> = Spanned<DeValue<'a>>;

pub struct Fields<'a> {
    table: &'a DeTable<'a>,
    /// What messages call this table, and where it starts.
    owner: Text,
}

impl<'a> Fields<'a> {
    pub fn root(table: &'a DeTable<'a>) -> Self {
        Self { table, owner: Text { text: "the file".into(), at: 0 } }
    }

    pub fn open(section: &str, name: &Text, value: &'a Value<'a>) -> Result<Self> {
        let owner = Text { text: format!("[{section}.{}]", name.text), at: name.at };
        match value.get_ref().as_table() {
            Some(table) => Ok(Self { table, owner }),
            None => refuse!(name.at, "`{}` is not a table: write {} above its keys", name.text, owner.text),
        }
    }

    pub fn allow(&self, known: &[&str]) -> Result<()> {
        for (key, _) in entries(self.table) {
            if !known.contains(&key.text.as_str()) {
                let all = format!("the keys are {}", known.join(", "));
                let remedy = suggest(&key.text, &mut known.iter().copied(), &all);
                refuse!(key.at, "unknown key `{}` in {}: {remedy}", key.text, self.owner.text);
            }
        }
        Ok(())
    }

    pub fn get(&self, key: &str) -> Option<&'a Value<'a>> {
        self.table.get(key)
    }

    pub fn section(&self, key: &str) -> Result<Vec<(Text, &'a Value<'a>)>> {
        let Some(value) = self.get(key) else { return Ok(Vec::new()) };
        let table = value.get_ref().as_table();
        table.map(entries).ok_or_else(|| {
            problem!(value.span().start, "`{key}` is not a table: write [{key}] or [{key}.name]")
        })
    }

    pub fn require(&self, key: &str, example: &str, value: Option<Text>) -> Result<Text> {
        value.ok_or_else(|| {
            problem!(self.owner.at, "{} has no `{key}`: add one, as in {key} = {example}", self.owner.text)
        })
    }

    pub fn text(&self, key: &str) -> Result<Option<Text>> {
        self.get(key).map(|value| text(value, key)).transpose()
    }

    pub fn number(&self, key: &str) -> Result<Option<Text>> {
        self.get(key).map(|value| number(value, key)).transpose()
    }

    /// A list of strings, or one string.
    pub fn list(&self, key: &str) -> Result<Vec<Text>> {
        let Some(value) = self.get(key) else { return Ok(Vec::new()) };
        let mut texts = Vec::new();
        for item in value.get_ref().as_array().map_or(std::slice::from_ref(value), |items| items) {
            texts.push(text(item, key)?);
        }
        Ok(texts)
    }

    pub fn flag(&self, key: &str) -> Result<bool> {
        let Some(value) = self.get(key) else { return Ok(false) };
        (value.get_ref().as_bool())
            .ok_or_else(|| problem!(value.span().start, "`{key}` is not a boolean: write {key} = true"))
    }
}

/// In the order of the file.
fn entries<'a>(table: &'a DeTable<'a>) -> Vec<(Text, &'a Value<'a>)> {
    let mut entries = SortedMap::default();
    for (key, value) in table {
        let at = key.span().start;
        entries.insert(at, (Text { text: key.get_ref().to_string(), at }, value));
    }
    entries.values().cloned().collect()
}

pub fn text(value: &Value<'_>, key: &str) -> Result<Text> {
    let at = value.span().start;
    match value.get_ref().as_str() {
        Some(text) => Ok(Text { text: text.into(), at }),
        None => refuse!(
            at,
            "`{key}` is of the type {}, not a string: write its text in quotes",
            value.get_ref().type_str()
        ),
    }
}

/// A number with its decimal digits as written, or a string.
pub fn number(value: &Value<'_>, key: &str) -> Result<Text> {
    let text = match value.get_ref() {
        DeValue::Float(number) => number.as_str().into(),
        DeValue::Integer(number) => match u128::from_str_radix(number.as_str(), number.radix()) {
            Ok(whole) => whole.to_string(),
            Err(_) if number.radix() == 10 => number.as_str().into(),
            Err(_) => "inf".into(),
        },
        _ => return text(value, key),
    };
    Ok(Text { text, at: value.span().start })
}
