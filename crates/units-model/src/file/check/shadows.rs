//! A constant that has the name of a unit.
//!
//! In an expression the unit comes first. With a constant `V` of 3.3 V, `V/1024` would so be a part of
//! the volt, and no check of dimensions would notice. Such a word is refused, unless it is part of
//! a number's unit, as in `2 mA/V`. Where the dimensions differ, neither reading can pass for the
//! other, so a constant `g` leaves the gram alone.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::expression::{Expression, Mention, within};
use super::{Meanings, Node, Step};
use crate::file::problem::refuse;
use crate::file::read::Text;
use crate::syntax::grammar::Piece;
use crate::table::Found;

/// A word, the index of the constant that it names, and the unit that it is read as.
type Shadowed<'t, 'a> = (Mention<'t>, usize, Found<'a>);

/// The unit after a number runs to the next space, or to the end of the number's group.
fn end_of_unit(text: &str, start: usize) -> usize {
    let (mut end, mut depth) = (start, 0);
    while let Some(next) = text.as_bytes().get(end) {
        match (next, depth) {
            (b' ' | b')', 0) => break,
            (b'(', _) => depth += 1,
            (b')', _) => depth -= 1,
            _ => {}
        }
        end += 1;
    }
    end
}

impl<'a> Meanings<'a> {
    fn shadowed<'t>(&self, text: &'t str) -> Vec<Shadowed<'t, 'a>> {
        let mut shadowed = Vec::new();
        let (1.., Ok(expression)) = (self.constants.len(), Expression::amount(text)) else { return shadowed };
        let mut unit_end = 0;
        for power in &expression.powers {
            if power.is_spaced && !self.names_constant(power) {
                unit_end = end_of_unit(text, power.at);
            }
            if power.at >= unit_end
                && let Some(word) = Mention::of(power)
                && let Some(index) = self.declared.constant_names.get(word.text.as_bytes())
                && self.current != Some(Node::Constant(index))
                && let Some(unit) = self.unit_before_constant(word.text)
            {
                shadowed.push((word, index, unit));
            }
        }
        shadowed
    }

    /// Whether a power is `pi` or a constant, which a space may join to a number as it does a unit.
    fn names_constant(&self, power: &Piece<'_>) -> bool {
        Mention::of(power).is_none_or(|word| {
            self.unit_before_constant(word.text).is_none()
                && self.declared.constant_names.get(word.text.as_bytes()).is_some()
        })
    }

    /// The remedy for a wrong dimension, if a constant may have been meant.
    pub(super) fn shadow_remedy(&self, text: &str) -> Option<String> {
        let word = self.shadowed(text).first()?.0.text;
        Some(format!("`{word}` is read as the unit, so give this file's constant another name"))
    }

    pub(super) fn verify_shadows(&self, text: &Text) -> Step<()> {
        within(text, &mut |text| {
            // By how much the dimension would change if the constants were meant.
            let (mut shift, mut doubtful) = (0i128, None);
            for &(word, index, unit) in &self.shadowed(text) {
                let Some(constant) = &self.constants[index] else { continue };
                let unit = self.size_of(&[(unit.def, unit.prefix, 2 * i32::from(unit.power))], 0)?;
                let own = self.key(&constant.size.dimension).wrapping_sub(self.key(&unit.dimension));
                if own == 0 && constant.is_factor && !constant.size.negative && constant.size.is_like(&unit) {
                    continue;
                }
                (shift, doubtful) =
                    (shift.wrapping_add(own.wrapping_mul(word.halves.into())), Some(word.text));
                if own == 0 {
                    shift = 0;
                    break;
                }
            }
            match doubtful {
                Some(word) if shift == 0 => refuse!(
                    0,
                    "`{word}` could be this file's constant or the unit: give the constant another name, or write the unit after a number and a space, as in \"1 {word}\""
                ),
                _ => Ok(()),
            }
        })
    }
}
