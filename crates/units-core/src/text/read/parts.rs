//! A quantity as it is written: one sign, then numbers with their units.

use core::fmt::Display;
use core::ops::Range;

use units_model::syntax::chars::{is_digit, is_minus, is_vulgar};
use units_model::syntax::cursor::Cursor;
use units_model::syntax::grammar::Fault;

use super::evaluate::Target;
use super::faults::{self, Example, Flaw, NO_UNITS, Units, What};
use super::lenient::{self, Context, Place};
use super::numeral::Numeral;
use super::{customs, eat_word, open, strict};
use crate::error::causes;
use crate::limits::MAX_PARTS;
use crate::unit::Def;
use crate::{AnyUnit, Catalog, Error};

const APOSTROPHES: [char; 3] = ['\'', '’', '′'];

/// It is large, so the readers fill one in place.
pub struct Parts<'a> {
    pub(super) negative: bool,
    list: [Option<(Numeral<'a>, AnyUnit)>; MAX_PARTS],
    len: usize,
    /// The unit that is being read.
    units: Units,
    first_word: &'a str,
    pub(super) span: Range<usize>,
}

impl<'a> Parts<'a> {
    pub(super) const EMPTY: Self = Self {
        negative: false,
        list: [None; MAX_PARTS],
        len: 0,
        units: NO_UNITS,
        first_word: "",
        span: 0..0,
    };

    pub(super) fn iter(&self) -> impl Iterator<Item = &(Numeral<'a>, AnyUnit)> {
        self.list.iter().take(self.len).flatten()
    }

    /// The unit of the last part.
    pub(super) fn unit(&self) -> &AnyUnit {
        self.iter().last().map_or(&NO_UNITS[0], |(_, unit)| unit)
    }

    /// Adds a part, in the unit that has just been read.
    #[inline(never)]
    fn push(&mut self, numeral: &Numeral<'a>) {
        if let Some(place) = self.list.get_mut(self.len) {
            (*place, self.len) = (Some((*numeral, self.units[0])), self.len + 1);
        }
    }

    /// Takes the sign.
    fn start(&mut self, text: &'a str, wanted: &dyn Display) -> Result<Cursor<'a>, Error> {
        let mut cursor = open(text, wanted)?;
        (self.span, self.negative) = (cursor.rest_span(), cursor.sign());
        Ok(cursor)
    }

    /// A text that is only a number, in the given unit.
    pub(super) fn bare(&mut self, text: &'a str, unit: &AnyUnit) -> Result<(), Error> {
        let mut cursor = self.start(text, &"a number, as in 2.5")?;
        self.units[0] = *unit;
        // The error is made here, so that a program which reads only numbers links no table.
        self.push(&Numeral::strict(&mut cursor).map_err(|flaw| flaw.of_number(text))?);
        cursor.skip_space();
        match cursor.is_done() {
            true => Ok(()),
            false => Err(Error::new(&causes::NOT_BARE, &[&cursor.rest()]).at(cursor.rest_span())),
        }
    }

    pub(super) fn strict(&mut self, catalog: &Catalog, text: &'a str) -> Result<(), Error> {
        let cursor = self.start(text, &"a number and a unit, as in \"5 m\"")?;
        let Err(flaw) = self.read_strictly(catalog, cursor) else { return Ok(()) };
        let error = flaw.error(catalog, text, &self.units, None);
        // A lenient reader may take all of a text whose unit the strict one has refused.
        let is_lenient =
            matches!(flaw.what, What::UnknownWord | What::Grammar(Fault::NoUnit | Fault::NoOperator))
                && text
                    .get(flaw.span().start..)
                    .is_some_and(|rest| !rest.bytes().all(|next| next.is_ascii_alphabetic()))
                && self.read_leniently(catalog, cursor, None).is_ok();
        Err(if is_lenient { Error::new(&causes::NOT_STRICT, &[&text.trim()]).at(flaw.span()) } else { error })
    }

    #[inline(never)]
    fn read_strictly(&mut self, catalog: &Catalog, mut cursor: Cursor<'a>) -> Result<(), Flaw> {
        let numeral = Numeral::strict(&mut cursor)?;
        let number = self.span.start..cursor.at();
        cursor.skip_space();
        if cursor.is_done() {
            return Err(What::NoUnit.at(number));
        }
        strict::read(catalog, cursor, &mut self.units).map_err(|flaw| self.explain(catalog, cursor, flaw))?;
        self.push(&numeral);
        Ok(())
    }

    /// Says what a lenient reader makes of a unit that the strict one has refused.
    #[cold]
    fn explain(&mut self, catalog: &Catalog, start: Cursor<'a>, flaw: Flaw) -> Flaw {
        use Fault::{BadExponent, HugeExponent, TooDeep};
        if matches!(
            flaw.what,
            What::Rivals | What::Excess(_) | What::Grammar(BadExponent | HugeExponent | TooDeep)
        ) {
            return flaw;
        }
        let mut cursor = start;
        match lenient::unit(&mut cursor, Context::new(catalog, None, Place::AfterSpace), &mut self.units) {
            Ok(()) if cursor.is_done() => What::Misspelt.at(start.rest_span()),
            Err(doubt @ Flaw { what: What::Rivals | What::OnlyShared, .. }) => doubt,
            _ => flaw,
        }
    }

    /// If there is a target, each part is checked to convert to it.
    pub(super) fn lenient(
        &mut self,
        catalog: &Catalog,
        text: &'a str,
        target: Option<&Target>,
    ) -> Result<(), Error> {
        let unit = target.map(|target| &target.unit);
        let cursor = self.start(text, &format_args!("a number and a unit, as in {}", Example("5", unit)))?;
        self.read_leniently(catalog, cursor, target)
            .map_err(|flaw| flaw.error(catalog, text, &self.units, unit))
    }

    #[inline(never)]
    fn read_leniently(
        &mut self,
        catalog: &Catalog,
        cursor: Cursor<'a>,
        target: Option<&Target>,
    ) -> Result<(), Flaw> {
        let wanted = target.map(|target| &target.unit);
        let flaw = match self.read_parts(catalog, cursor, target, wanted) {
            Err(flaw @ Flaw { what: What::PartOrder, .. }) if target.is_none() && self.len == 1 => flaw,
            result => return result,
        };
        // In "2w3d" the days say that the w is a week, unless the first word is an exact symbol.
        let hint = self.units[0];
        let is_open = catalog.scope().find(self.first_word).is_none() && hint.head.is_some();
        if is_open && self.read_parts(catalog, cursor, None, Some(&hint)).is_ok() {
            return Ok(());
        }
        self.read_parts(catalog, cursor, None, None).and(Err(flaw))
    }

    fn read_parts(
        &mut self,
        catalog: &Catalog,
        mut cursor: Cursor<'a>,
        target: Option<&Target>,
        wanted: Option<&AnyUnit>,
    ) -> Result<(), Flaw> {
        cursor.skip_space();
        self.len = 0;
        for index in 0..MAX_PARTS {
            let start = if index == 0 { self.span.start } else { cursor.at() };
            let numeral = Numeral::lenient(&mut cursor, catalog.decimal_mark())?;
            let (number, is_glued) = (start..cursor.at(), !cursor.skip_space());
            if is_glued {
                skip_hyphen(&mut cursor, start)?;
            }
            let unit_start = cursor.at();
            let before = self.list.get(index.wrapping_sub(1)).and_then(|part| Some(&part.as_ref()?.1));
            let place = match (before, is_glued) {
                (None, true) => Place::Glued,
                (None, false) => Place::AfterSpace,
                _ => Place::LaterPart(is_glued),
            };
            match target.filter(|target| index == 0 && target.is_named_by(catalog, cursor.rest())) {
                Some(target) => (_, self.units[0]) = (cursor.advance(cursor.rest().len()), target.unit),
                None if cursor.is_done() => {
                    let minor = before.and_then(|major| minor(catalog, major, &numeral));
                    strict::put(&mut self.units[0], (minor.ok_or(What::NoUnit.at(number.clone()))?, 0));
                }
                None => lenient::unit(
                    &mut cursor,
                    Context::new(catalog, before.or(wanted), place),
                    &mut self.units,
                )?,
            }
            let [unit, other] = &mut self.units;
            match (before, target) {
                (Some(before), _) if !can_follow(before, unit) => {
                    *other = *before;
                    return Err(What::PartOrder.at(unit_start..cursor.at()));
                }
                (None, Some(target)) if !faults::converts(unit, &target.unit) => {
                    return Err(What::Conversion.at(unit_start..cursor.at()));
                }
                _ => {}
            }
            if numeral
                .possible_pair()
                .is_some_and(|pair| index == 0 && !customs::is_fraction(catalog, pair, unit))
            {
                return Err(Flaw::plain(&causes::AMBIGUOUS_PAIR, number));
            }
            let has_minor =
                !cursor.is_done() && unit.head.is_some_and(|def| customs::minor(catalog, def).is_some());
            self.push(&numeral);
            self.first_word = if index == 0 { cursor.since(unit_start) } else { self.first_word };
            if cursor.is_done() {
                return Ok(());
            }
            start_next_part(&mut cursor, numeral.is_infinite, has_minor)?;
        }
        Err(What::TooManyParts.at(cursor.rest_span()))
    }
}

/// The unit of a last number that has none, if it is less than one of the unit before: `6'2`.
#[inline(never)]
fn minor(catalog: &Catalog, major: &AnyUnit, numeral: &Numeral<'_>) -> Option<Def> {
    let minor = customs::minor(catalog, major.head?)?;
    let share = numeral.to_wide(false).size.mul(minor.wide(1)).mul(major.wide(-1)).snapped();
    (share.mantissa == 0 || share.magnitude() < 0).then_some(minor)
}

/// Takes the hyphen of "a 12-inch pipe". `start` is that of the number.
fn skip_hyphen(cursor: &mut Cursor<'_>, start: usize) -> Result<(), Flaw> {
    if cursor.rest().strip_prefix('-').is_some_and(|unit| unit.starts_with(char::is_alphabetic)) {
        let number = cursor.since(start);
        // "2 400-g" is two cans of 400 g.
        if number
            .split_once(' ')
            .is_some_and(|(_, rest)| !rest.contains(['/', '⁄']) && rest.starts_with(is_digit))
        {
            return Err(Flaw::plain(&causes::AMBIGUOUS_COUNT, start..cursor.at()));
        }
        cursor.advance(1);
    }
    Ok(())
}

#[inline(never)]
fn can_follow(before: &AnyUnit, unit: &AnyUnit) -> bool {
    let is_smaller = unit.wide(1).mul(before.wide(-1)).snapped().magnitude() < 0;
    let is_plain = |unit: &AnyUnit| !unit.is_point() && !unit.is_difference() && unit.level().is_none();
    is_smaller && before.dimension_key() == unit.dimension_key() && is_plain(before) && is_plain(unit)
}

/// Moves past what may stand between two parts: space, a comma, "and", or after feet the dash of
/// `5'-11"` and `5' - 11"`. A dash with a space only before it is a sign.
fn start_next_part(cursor: &mut Cursor<'_>, is_infinite: bool, has_minor: bool) -> Result<(), Flaw> {
    let end = cursor.at();
    // 1'000 is a thousand in Switzerland.
    if cursor.since(0).ends_with(APOSTROPHES) && { *cursor }.take_digits().len() == 3 {
        return Err(Flaw::plain(&causes::AMBIGUOUS_APOSTROPHE, end..end + 3));
    }
    let has_space = cursor.skip_space();
    let (after_unit, mut scout) = (*cursor, *cursor);
    if has_minor && scout.eat_if(is_minus) && (scout.skip_space() || !has_space) {
        *cursor = scout;
    } else {
        cursor.eat(',');
        eat_word(cursor, &["and"]);
    }
    // In "5ft.5in" the point may belong to either side.
    let has_space = cursor.skip_space() || cursor.at() > end;
    match cursor.peek() {
        _ if is_infinite => Err(Flaw::left_over(&after_unit)),
        Some(next) if is_digit(next) || is_vulgar(next) || (has_space && cursor.sees_digit_after(".")) => {
            Ok(())
        }
        Some(next) if next == '+' || is_minus(next) => {
            Err(Flaw::plain(&causes::SIGNED_PART, cursor.culprit().1))
        }
        _ => Err(Flaw::left_over(&after_unit)),
    }
}
