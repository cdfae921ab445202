//! A quantity in several units, such as `5 ft 11 in`.

use core::fmt::{self, Display, Formatter};

use units_model::unit::RawUnit;

use super::notation::Notation;
use super::numeral::Numeral;
use super::pad;
use super::split::split;
use super::styled::Styling;
use super::subject::Subject;

/// `parts` has room for the count of each unit.
pub fn write(
    f: &mut Formatter<'_>,
    subject: &Subject,
    notation: Notation,
    parts: &mut [(u128, RawUnit)],
    skip_zeros: bool,
) -> fmt::Result {
    let Some(((_, last), larger)) = distinct(parts).split_last_mut() else { return Ok(()) };
    let has_words =
        larger.iter().map(|(_, unit)| unit).chain([&*last]).all(|unit| notation.has_word_for(unit));
    let Some(rest) = split(subject, larger, last, f.precision()).filter(|_| has_words) else {
        return Styling::new(subject.moved_to(last), notation).best_of([*last].into_iter()).fmt(f);
    };
    let notation = notation.with_flags(f);
    pad::signed(f, rest.negative, |out| {
        let mut joint = "";
        for (count, unit) in &*larger {
            if *count != 0 || !(skip_zeros || joint.is_empty()) {
                out.write_str(joint)?;
                notation.write(out, &Numeral::whole(*count), unit)?;
                joint = " ";
            }
        }
        if skip_zeros && rest.decimal.is_zero() && !joint.is_empty() {
            return Ok(());
        }
        out.write_str(joint)?;
        notation.write(out, &rest, last)
    })
}

/// One unit of each size, since parts are read back only if each is smaller than the one before.
fn distinct(parts: &mut [(u128, RawUnit)]) -> &mut [(u128, RawUnit)] {
    let mut len = 0;
    for index in 0..parts.len() {
        if len == 0 || parts[len - 1].1.scale() != parts[index].1.scale() {
            parts[len] = parts[index];
            len += 1;
        }
    }
    &mut parts[..len]
}
