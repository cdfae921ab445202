//! Converts the cells of one column.

use std::collections::HashMap;

use super::cell::{self, Format};

use super::header::Heading;
use super::mark::Settled;
use super::quick::{Plain, Plan};
use super::rows::{Cell, Row};
use crate::failure::{Failure, Result, shortened};
use crate::settings::Settings;
use crate::words::{self, Piece};

/// The units of a column for which a plan is kept.
const MAX_PLANS: usize = 64;

/// The bytes of a column's odd cells that are kept with their results, since such cells often repeat.
const MAX_REMEMBERED: usize = 1 << 15;

pub struct Column<'a> {
    pub heading: &'a Heading,
    settings: Settings,
    /// The line that settled the decimal mark.
    witness: Option<u64>,
    format: Format<'a>,
    /// Whether a cell's text may hold the separator or a quote.
    may_need_escape: bool,
    /// By what follows a cell's number.
    plans: Vec<Known>,
    remembered: HashMap<Vec<u8>, Vec<u8>>,
    remembered_len: usize,
}

struct Known {
    suffix: Vec<u8>,
    /// With what is written after the number.
    plan: Option<(Plan, Vec<u8>)>,
}

impl<'a> Column<'a> {
    pub fn new(
        heading: &'a Heading,
        settings: &Settings,
        (mark, witness): Settled,
        format: Format<'a>,
    ) -> Self {
        let (settings, separator) = (settings.with_mark(mark), format.separator);
        let may_need_escape = [settings.style.mark, b' ', b'-'].contains(&separator)
            || heading.target.text().bytes().any(|byte| byte == separator || byte == b'"');
        Self {
            heading,
            settings,
            witness,
            format,
            may_need_escape,
            plans: Vec::new(),
            remembered: HashMap::new(),
            remembered_len: 0,
        }
    }

    /// Writes what takes the place of a cell.
    #[inline(always)]
    pub fn write(&mut self, row: &Row<'_>, cell: &Cell, out: &mut Vec<u8>) -> Result<()> {
        let start = out.len();
        if self.quickly(&row.bytes[cell.range.clone()], out).is_none() {
            return self.fully(row, cell, out);
        }
        if self.may_need_escape {
            cell::escape(out, start, cell.is_quoted, self.format.separator);
        }
        Ok(())
    }

    #[inline(always)]
    fn quickly(&mut self, cell: &[u8], out: &mut Vec<u8>) -> Option<()> {
        if self.format.missing.iter().any(|missing| missing.as_bytes() == cell) {
            return None;
        }
        let (number, suffix) = Plain::read(cell, self.settings.style.mark)?;
        let is_same = |known: &Known| known.suffix.len() == suffix.len() && known.suffix.iter().eq(suffix);
        let at = self
            .plans
            .iter()
            .position(is_same)
            .or_else(|| (!self.remembered.contains_key(cell)).then(|| self.learn(suffix))?)?;
        let (plan, unit) = self.plans[at].plan.as_ref()?;
        if plan.is_slow() && (self.remembered_len < MAX_REMEMBERED || self.remembered.contains_key(cell)) {
            return None;
        }
        plan.write(number, self.settings.style, out)?;
        if !unit.is_empty() {
            out.extend_from_slice(unit);
        }
        Some(())
    }

    #[cold]
    fn learn(&mut self, suffix: &[u8]) -> Option<usize> {
        let (target, text) = (&self.heading.target, self.format.charset.decode(suffix));
        // A further number makes a text of several parts, and those seldom come twice.
        let has_number = text.split_whitespace().any(words::starts_number)
            || text.starts_with(['\'', '’', '′']) && text.chars().count() > 1;
        if self.plans.len() == MAX_PLANS || has_number || target.is_mixed() {
            return None;
        }
        let unit = match &self.heading.unit {
            Some(Ok(unit)) if text.is_empty() => format!(" {unit}"),
            _ => text.to_string(),
        };
        let written =
            self.format.charset.encode(&self.unit_after(&text)).map(|bytes| bytes.into_owned()).ok();
        let plan = Plan::new(&self.settings.catalog, &unit, target).zip(written);
        self.plans.push(Known { suffix: suffix.into(), plan });
        Some(self.plans.len() - 1)
    }

    /// What follows the new number, where `suffix` followed the old one. A header's unit is not repeated.
    fn unit_after(&self, suffix: &str) -> String {
        let unit = self.heading.target.text();
        match suffix.chars().next() {
            _ if matches!(self.heading.unit, Some(Ok(_))) => String::new(),
            Some(gap) if gap.is_whitespace() => format!("{gap}{unit}"),
            Some(first) if (first.is_alphabetic() || first == '°') && !words::starts_number(unit) => {
                unit.into()
            }
            _ => format!(" {unit}"),
        }
    }

    #[inline(never)]
    fn fully(&mut self, row: &Row<'_>, cell: &Cell, out: &mut Vec<u8>) -> Result<()> {
        let (bytes, charset, start) = (&row.bytes[cell.range.clone()], self.format.charset, out.len());
        if cell::is_missing(bytes) {
            out.extend_from_slice(bytes);
            return Ok(());
        }
        if let Some(known) = self.remembered.get(bytes) {
            out.extend_from_slice(known);
        } else {
            let text = cell::text(row.bytes, cell, charset);
            if self.format.is_missing(text.trim()) {
                out.extend_from_slice(bytes);
                return Ok(());
            }
            let place =
                |failure: Failure| failure.within(self.heading.place(row.line_of(self.heading.index)));
            let text = self.converted(&cell::respelled(text.trim())).map_err(place)?;
            out.extend_from_slice(&charset.encode(&text).map_err(place)?);
            if self.remembered_len < MAX_REMEMBERED {
                self.remembered_len += bytes.len();
                self.remembered.insert(bytes.into(), out[start..].into());
            }
        }
        cell::escape(out, start, cell.is_quoted, self.format.separator);
        Ok(())
    }

    fn converted(&self, text: &str) -> Result<String> {
        let (catalog, target) = (&self.settings.catalog, &self.heading.target);
        let is_bare = words::is_number(text);
        let source = match &self.heading.unit {
            Some(Ok(unit)) if is_bare => format!("{text} {unit}"),
            Some(Err(failure)) if is_bare => return Err(failure.clone()),
            None if is_bare => {
                let message =
                    format!("\"{text}\" has no unit, and the header names none: pass --from COLUMN=UNIT");
                return Err(target.unreadable().unwrap_or_else(|| Failure::of(Piece::new(text), message)));
            }
            _ => text.into(),
        };
        let answer = target.read(catalog, Piece::new(&source)).map_err(|failure| {
            let is_malformed =
                (is_bare || text.starts_with('(')) && words::read_number(catalog, text).is_err();
            let message =
                "is not a number: write the sign first, one decimal mark, and groups of three digits";
            let malformed =
                || Failure::of(Piece::new(text), format_args!("\"{}\" {message}", shortened(text)));
            self.explained(text, if is_malformed { malformed() } else { failure })
        })?;
        let number = if is_bare { text } else { words::split_number(text).0 };
        Ok(match answer.parts.is_empty() {
            true => self.settings.style.text(answer.value) + &self.unit_after(&text[number.len()..]),
            false => answer.text(&self.settings),
        })
    }

    fn explained(&self, text: &str, failure: Failure) -> Failure {
        let (mark, other) = if self.settings.style.mark == b',' { ("comma", '.') } else { ("point", ',') };
        match self.witness {
            _ if !words::starts_number(text) => {
                failure.hint("--missing TEXT lets a cell that has no value pass")
            }
            Some(line) if words::split_number(text).0.contains(other) => failure
                .hint(format_args!("line {line} has a decimal {mark}, and a column has one decimal mark")),
            _ => failure,
        }
    }
}
