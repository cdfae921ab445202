//! A quantity as it is written: one sign, then numbers with their units.

use core::fmt::{self, Display};
use core::ops::Range;

use units_model::syntax::chars::{is_digit, is_minus, is_vulgar};
use units_model::syntax::cursor::Cursor;

use super::evaluate::Target;
use super::lenient::{self, Context, Place};
use super::numeral::Numeral;
use super::strict::{self, Refusal};
use super::{customs, eat_word, faults, open};
use crate::error::causes;
use crate::limits::MAX_PARTS;
use crate::unit::Def;
use crate::{AnyUnit, Catalog, Error, ErrorKind};

const APOSTROPHES: [char; 3] = ['\'', '’', '′'];

/// It is large, so the readers fill one in place.
pub struct Parts<'a> {
    pub(super) negative: bool,
    list: [Option<(Numeral<'a>, AnyUnit)>; MAX_PARTS],
    len: usize,
    pub(super) span: Range<usize>,
}

/// A number and a unit, to be shown in an error.
struct Example<'a>(&'a str, Option<&'a Target>);

impl Display for Example<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.1 {
            Some(target) => write!(f, "\"{} {}\"", self.0, target.unit),
            None => write!(f, "\"{} m\"", self.0),
        }
    }
}

fn no_unit(cursor: &Cursor<'_>, start: usize, target: Option<&Target>) -> Error {
    let number = cursor.since(start).trim_end();
    Error::new(&causes::NO_UNIT, &[&number, &Example(number, target)]).at(start..start + number.len())
}

impl<'a> Parts<'a> {
    pub(super) const EMPTY: Self = Self { negative: false, list: [None; MAX_PARTS], len: 0, span: 0..0 };

    pub(super) fn iter(&self) -> impl Iterator<Item = &(Numeral<'a>, AnyUnit)> {
        self.list.iter().take(self.len).flatten()
    }

    /// The unit of the last part.
    pub(super) fn unit(&self) -> &AnyUnit {
        self.iter()
            .last()
            .map_or(const { &AnyUnit::from_product(crate::unit::Compound::ONE) }, |(_, unit)| unit)
    }

    fn push(&mut self, numeral: Numeral<'a>, unit: &AnyUnit) {
        if let Some(place) = self.list.get_mut(self.len) {
            (*place, self.len) = (Some((numeral, *unit)), self.len + 1);
        }
    }

    /// Takes the sign.
    fn start(&mut self, text: &'a str, wanted: &dyn Display) -> Result<Cursor<'a>, Error> {
        let mut cursor = open(text, wanted)?;
        (self.len, self.span, self.negative) = (0, cursor.rest_span(), cursor.sign());
        Ok(cursor)
    }

    /// A text that is only a number, in the given unit.
    pub(super) fn bare(&mut self, text: &'a str, unit: &AnyUnit) -> Result<(), Error> {
        let mut cursor = self.start(text, &"a number, as in 2.5")?;
        self.push(Numeral::strict(&mut cursor)?, unit);
        cursor.skip_space();
        match cursor.is_done() {
            true => Ok(()),
            false => Err(Error::new(&causes::NOT_BARE, &[&cursor.rest()]).at(cursor.rest_span())),
        }
    }

    pub(super) fn strict(&mut self, catalog: &Catalog, text: &'a str) -> Result<(), Error> {
        let mut cursor =
            self.start(text, &format_args!("a number and a unit, as in {}", Example("5", None)))?;
        let numeral = Numeral::strict(&mut cursor)?;
        cursor.skip_space();
        if cursor.is_done() {
            return Err(no_unit(&cursor, self.span.start, None));
        }
        match strict::read(catalog, cursor) {
            Ok(unit) => self.push(numeral, &unit),
            Err(refusal) => return Err(self.explain(catalog, text, cursor, refusal)),
        }
        Ok(())
    }

    /// Says what a lenient reader makes of a unit that the strict one has refused.
    #[cold]
    #[inline(never)]
    fn explain(&mut self, catalog: &Catalog, text: &'a str, start: Cursor<'a>, refusal: Refusal) -> Error {
        let mut cursor = start;
        let meant = lenient::read(&mut cursor, Context::new(catalog, None, Place::AfterSpace));
        if let (Refusal::Unknown(span), Err(error)) = (&refusal, &meant)
            && error.kind() == ErrorKind::UnknownUnit
            && (error.span(), span.start) == (span.clone(), start.at())
            && start.rest().starts_with(char::is_alphabetic)
        {
            return error.clone();
        }
        let error = refusal.error(catalog, &start);
        if matches!(error.kind(), ErrorKind::Limit | ErrorKind::Ambiguous) || error.is(&causes::BAD_EXPONENT)
        {
            return error;
        }
        match meant {
            Ok(meant) if cursor.is_done() => {
                return Error::new(&causes::MISSPELT_UNIT, &[&start.rest(), &meant]).at(start.rest_span());
            }
            Err(doubt) if doubt.is(&causes::AMBIGUOUS_UNIT) || doubt.is(&causes::ONLY_SHARED) => {
                return doubt;
            }
            _ => {}
        }
        match self.lenient(catalog, text, None) {
            Ok(()) => Error::new(&causes::NOT_STRICT, &[&text.trim()]).at(error.span()),
            Err(_) => error,
        }
    }

    /// If there is a target, each part is checked to convert to it.
    pub(super) fn lenient(
        &mut self,
        catalog: &Catalog,
        text: &'a str,
        target: Option<&Target>,
    ) -> Result<(), Error> {
        let mut hint = None;
        let first = self.read_parts(catalog, text, target, target.map(|target| &target.unit), &mut hint);
        // In "2w3d" the days say that the w is a week.
        match (first, hint) {
            (Err(error), Some(hint)) => {
                self.read_parts(catalog, text, None, Some(&AnyUnit::named(hint)), &mut None).or(Err(error))
            }
            (result, _) => result,
        }
    }

    /// `hint` gets the unit of a second part that does not fit the first, if that is no exact symbol.
    fn read_parts(
        &mut self,
        catalog: &Catalog,
        text: &'a str,
        target: Option<&Target>,
        wanted: Option<&AnyUnit>,
        hint: &mut Option<Def>,
    ) -> Result<(), Error> {
        let mut cursor =
            self.start(text, &format_args!("a number and a unit, as in {}", Example("5", target)))?;
        cursor.skip_space();
        let mut first_word = "";
        for index in 0..MAX_PARTS {
            let start = if index == 0 { self.span.start } else { cursor.at() };
            let numeral = Numeral::lenient(&mut cursor, catalog.decimal_mark())?;
            let (number, is_glued) = (start..cursor.at(), !cursor.skip_space());
            if is_glued {
                skip_hyphen(&mut cursor, start)?;
            }
            let unit_start = cursor.at();
            let place = match (index, is_glued) {
                (0, true) => Place::Glued,
                (0, false) => Place::AfterSpace,
                _ => Place::LaterPart(is_glued),
            };
            let unit = match target.filter(|target| index == 0 && target.is_named_by(catalog, cursor.rest()))
            {
                Some(target) => (cursor.advance(cursor.rest().len()), target.unit).1,
                None if cursor.is_done() => {
                    self.minor(catalog, &numeral).ok_or_else(|| no_unit(&cursor, start, target))?
                }
                None => lenient::read(
                    &mut cursor,
                    Context::new(catalog, if index == 0 { wanted } else { Some(self.unit()) }, place),
                )?,
            };
            let typed = cursor.since(unit_start);
            let fits = match target {
                _ if index > 0 => check_order(self.unit(), &unit),
                Some(target) => faults::check_conversion(typed, &unit, &target.unit),
                None => Ok(()),
            };
            if fits.is_err() && index == 1 && target.is_none() && catalog.scope().find(first_word).is_none() {
                *hint = unit.head;
            }
            fits.map_err(|error| error.at(unit_start..cursor.at()))?;
            if numeral
                .possible_pair()
                .is_some_and(|pair| index == 0 && !customs::is_fraction(catalog, pair, &unit))
            {
                return Err(Error::new(&causes::AMBIGUOUS_PAIR, &[&cursor.part(number.clone())]).at(number));
            }
            self.push(numeral, &unit);
            first_word = typed;
            if cursor.is_done() {
                return Ok(());
            }
            let has_minor = unit.head.is_some_and(|def| customs::minor(catalog, def).is_some());
            start_next_part(&mut cursor, numeral.is_infinite, has_minor)?;
        }
        Err(Error::new(&causes::TOO_MANY_PARTS, &[&MAX_PARTS]).at(cursor.rest_span()))
    }

    /// The unit of a last number that has none, if it is less than one of the unit before: `6'2`.
    fn minor(&self, catalog: &Catalog, numeral: &Numeral<'_>) -> Option<AnyUnit> {
        let major = self.iter().last()?.1.head?;
        let minor = customs::minor(catalog, major)?;
        let share = numeral.to_wide(false).size.mul(minor.wide(1)).mul(major.wide(-1)).snapped();
        (share.mantissa == 0 || share.magnitude() < 0).then(|| AnyUnit::named(minor))
    }
}

/// Takes the hyphen of "a 12-inch pipe". `start` is that of the number.
fn skip_hyphen(cursor: &mut Cursor<'_>, start: usize) -> Result<(), Error> {
    if cursor.rest().strip_prefix('-').is_some_and(|unit| unit.starts_with(char::is_alphabetic)) {
        let number = cursor.since(start);
        // "2 400-g" is two cans of 400 g.
        if number
            .split_once(' ')
            .is_some_and(|(_, rest)| !rest.contains(['/', '⁄']) && rest.starts_with(is_digit))
        {
            return Err(Error::new(&causes::AMBIGUOUS_COUNT, &[&number]).at(start..cursor.at()));
        }
        cursor.advance(1);
    }
    Ok(())
}

fn check_order(before: &AnyUnit, unit: &AnyUnit) -> Result<(), Error> {
    let is_smaller = unit.wide(1).mul(before.wide(-1)).snapped().magnitude() < 0;
    let is_plain = |unit: &AnyUnit| !unit.is_point() && !unit.is_difference() && unit.level().is_none();
    match is_smaller && before.dimension_key() == unit.dimension_key() && is_plain(before) && is_plain(unit) {
        true => Ok(()),
        false => Err(Error::new(&causes::PART_ORDER, &[before, unit])),
    }
}

/// Moves past what may stand between two parts: space, a comma, "and", or after feet the dash of
/// `5'-11"` and `5' - 11"`. A dash with a space only before it is a sign.
fn start_next_part(cursor: &mut Cursor<'_>, is_infinite: bool, has_minor: bool) -> Result<(), Error> {
    let end = cursor.at();
    // 1'000 is a thousand in Switzerland.
    if cursor.since(0).ends_with(APOSTROPHES) && { *cursor }.take_digits().len() == 3 {
        return Err(Error::new(&causes::AMBIGUOUS_APOSTROPHE, &[]).at(end..end + 3));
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
        _ if is_infinite => Err(faults::left_over(&after_unit)),
        Some(next) if is_digit(next) || is_vulgar(next) || (has_space && cursor.sees_digit_after(".")) => {
            Ok(())
        }
        Some(next) if next == '+' || is_minus(next) => {
            Err(Error::new(&causes::SIGNED_PART, &[]).at(cursor.culprit().1))
        }
        _ => Err(faults::left_over(&after_unit)),
    }
}
