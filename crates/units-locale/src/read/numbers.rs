//! Finds the numbers of a clean text, and respells them as the core reads them: `1.500,5` as `1500.5`.

use std::ops::Range;

use units_core::ErrorKind;

use super::spelling::clean;
use crate::digits::{Digits, marks, sample};
use crate::error::{Error, quoted};

/// Arabic script has marks that mean one thing wherever they stand.
const ARABIC_DECIMAL: char = '٫';
const ARABIC_GROUP: char = '٬';

/// A text whose numbers have a decimal point and no groups.
pub(super) struct Plain {
    pub text: String,
    /// With no sign.
    pub numbers: Vec<Range<usize>>,
}

pub(super) struct Marks {
    decimal: char,
    group: char,
    /// The digits in a group that is not the last: 2 in India.
    middle: usize,
    /// A number as the locale writes it.
    sample: String,
}

impl Marks {
    pub fn new(digits: &Digits, numerals: &[char]) -> Self {
        let mut written = String::new();
        digits.write(&sample(), &mut written);
        let sample = clean(&written, numerals);
        let [decimal, group] = marks(&sample);
        Self { decimal, group, middle: sample.split(group).nth(1).map_or(3, str::len), sample }
    }

    pub fn respell(&self, clean: &str) -> Result<Plain, Error> {
        let (mut text, mut numbers, mut rest) = (String::new(), Vec::new(), clean);
        while let Some(next) = rest.chars().next() {
            let start = text.len();
            let may_start_with_mark = text.is_empty() || text.ends_with([' ', '-', '+']);
            let mut length = if next.is_ascii_digit() || may_start_with_mark { self.extent(rest) } else { 0 };
            if length > 0 {
                text += &self.number(&rest[..length])?;
                let tail = tail(&rest[length..]);
                text += &rest[length..length + tail];
                length += tail;
            } else {
                text.push(next);
            }
            if length > 0 || is_fraction(next) {
                numbers.push(start..text.len());
            }
            rest = &rest[length.max(next.len_utf8())..];
        }
        Ok(Plain { text, numbers })
    }

    /// The length of the digits and marks that start a text.
    fn extent(&self, text: &str) -> usize {
        let mut end = digits(text);
        while let Some(mark) = text[end..].chars().next() {
            let count = digits(&text[end + mark.len_utf8()..]);
            // A space or an apostrophe is a mark only in a whole number: 5'11 is feet and inches.
            let is_in_whole = end > 0 && !text[..end].contains(self.decimal);
            let is_mark = match mark {
                '.' | ',' | ARABIC_DECIMAL | ARABIC_GROUP => count > 0,
                _ => (mark == ' ' || mark == self.group) && is_in_whole && count == 3,
            };
            if !is_mark {
                break;
            }
            end += mark.len_utf8() + count;
        }
        end
    }

    fn number(&self, text: &str) -> Result<String, Error> {
        let last = text.char_indices().rfind(|(_, mark)| !mark.is_ascii_digit());
        let split = last.map(|(at, mark)| (&text[..at], mark, &text[at + mark.len_utf8()..]));
        let (whole, fraction) = match split {
            Some((whole, mark, fraction)) if self.is_decimal(whole, mark, fraction) => {
                (whole, Some(fraction))
            }
            _ => (text, None),
        };
        if !self.is_grouped_well(whole) {
            let message =
                format!("{} is no number of this locale: write it like {}", quoted(text), self.sample);
            return Err(Error::quantity(ErrorKind::InvalidNumber, message));
        }
        let whole: String = whole.chars().filter(char::is_ascii_digit).collect();
        Ok(fraction.map(|fraction| format!("{whole:0>1}.{fraction}")).unwrap_or(whole))
    }

    /// A mark that the locale has no use for is decimal where it cannot part thousands: `2,5` in Switzerland.
    fn is_decimal(&self, whole: &str, mark: char, fraction: &str) -> bool {
        let may_group = fraction.len() == 3 && matches!(whole.len(), 1..=3) && whole != "0";
        let is_spare = matches!(mark, '.' | ',') && mark != self.group;
        mark == self.decimal || mark == ARABIC_DECIMAL || (is_spare && !may_group)
    }

    fn is_grouped_well(&self, whole: &str) -> bool {
        let Some(mark) = whole.chars().find(|mark| !mark.is_ascii_digit()) else { return true };
        let groups: Vec<_> = whole.split(mark).collect();
        let [first, middle @ .., last] = &groups[..] else { return false };
        let all_have = |size| first.len() <= size && middle.iter().all(|group| group.len() == size);
        [self.group, ' ', ARABIC_GROUP].contains(&mark)
            && groups.iter().all(|group| digits(group) == group.len())
            && first.starts_with(|digit| digit != '0')
            && last.len() == 3
            && (all_have(3) || all_have(self.middle))
    }
}

fn digits(text: &str) -> usize {
    text.bytes().take_while(u8::is_ascii_digit).count()
}

fn is_fraction(character: char) -> bool {
    matches!(character, '¼'..='¾' | '⅐'..='⅞')
}

/// The length of the exponent or the fraction that follows a number. The core says what it is worth.
fn tail(text: &str) -> usize {
    fn after_digits(text: &str) -> Option<&str> {
        text.get(digits(text)..).filter(|rest| rest.len() < text.len())
    }
    fn after_signed(text: &str) -> Option<&str> {
        after_digits(text.strip_prefix(['-', '+']).unwrap_or(text))
    }
    let exponent = || after_signed(text.strip_prefix(['e', 'E'])?);
    let power_of_ten = || {
        let power = text.trim_start().strip_prefix(['×', 'x', '*', '⋅'])?.trim_start().strip_prefix("10")?;
        let raised = power.trim_start_matches(|next| "⁻⁰¹²³⁴⁵⁶⁷⁸⁹".contains(next));
        if raised.len() < power.len() { Some(raised) } else { after_signed(power.strip_prefix('^')?) }
    };
    let fraction = || {
        let slash = text.strip_prefix(' ').and_then(after_digits).unwrap_or(text);
        after_digits(slash.strip_prefix(['/', '⁄'])?)
    };
    let vulgar = || text.trim_start().strip_prefix(is_fraction);
    exponent()
        .or_else(power_of_ten)
        .or_else(fraction)
        .or_else(vulgar)
        .map_or(0, |rest| text.len() - rest.len())
}
