//! Every error message. `{0}` to `{4}` are gaps for the words given to `Error::new`.

use core::fmt::Display;

use super::{Error, ErrorKind};

#[derive(PartialEq, Eq)]
pub struct Cause {
    pub(crate) kind: ErrorKind,
    pub(crate) message: &'static str,
}

impl Cause {
    /// The error with these words in its gaps.
    #[cold]
    pub fn error(&'static self, words: &[&dyn Display]) -> Error {
        Error::new(self, words)
    }
}

macro_rules! causes {
    ($($name:ident: $kind:ident $message:literal;)*) => {
        $(pub static $name: Cause = Cause { kind: ErrorKind::$kind, message: $message };)*
    };
}

causes! {
    EMPTY: Empty "the text is empty: write {0}";
    TOO_LONG: Limit "the text is longer than {0} bytes: pass one quantity at a time";
    TOO_DEEP: Limit "parentheses nest more than {0} deep: remove some";
    TOO_MANY_DIGITS: Limit "the number has more than {0} significant digits: round it";
    TOO_MANY_PARTS: Limit "a quantity has at most {0} parts: join some of them";
    TOO_MANY_FACTORS: Limit "a unit has at most {0} factors besides the base units: convert some to a common unit";
    TOO_MANY_CATALOGS: Limit "at most {0} unit files can be joined: merge some of the files";
    FILE_TOO_LONG: Limit "the file is longer than {0} bytes: split it, and load each part on the one before";
    TOO_MUCH_LOADED: Limit "the files that this process has loaded would pass {0} bytes: load a file only when it changes, or restart";
    EXPONENT_RANGE: Limit "an exponent of the unit is beyond ±{0}: use a smaller power";
    UNIT_NUMBER: Limit "the number in a unit must be a fraction above zero, with terms below 2^64 and a power of ten within ±{0}: move it into the value";
    FINE_EXPONENT: Inexact "an exponent would be neither whole nor a half: use another power";

    NO_NUMBER: InvalidNumber "expected a number, found \"{0}\": start with digits, as in 2.5";
    NOT_A_NUMBER: InvalidNumber "NaN is not a measurement: give a number, or leave the value out";
    BAD_NUMBER: InvalidNumber "\"{0}\" is not a number: use one decimal mark, and groups of three digits";
    NOT_PLAIN: InvalidNumber "\"{0}\" is not a plain number: write it as in 1200.5, or use `parse_lenient`";
    NOT_STRICT: Syntax "`parse` reads one plain number and symbols: use `parse_lenient` for \"{0}\"";
    BAD_FRACTION: InvalidNumber "\"{0}\" is not a valid fraction: write it as in 3/4 or 1 1/2, with no zero below the line";
    AMBIGUOUS_COMMA: Ambiguous "\"{0},{1}\" could be {0}{1} or {0}.{1}: write one of those, or state the decimal mark";
    NOT_BARE: Syntax "expected only a number, found \"{0}\" after it: remove that, or use `parse` for text with a unit";

    NO_UNIT: MissingUnit "\"{0}\" has no unit: write one after the number, as in {1}";
    UNKNOWN_UNIT: UnknownUnit "unknown unit \"{0}\": check the spelling, or define it in a units.toml and read with that file's catalog";
    MISSPELT_UNIT: UnknownUnit "unknown unit \"{0}\": did you mean \"{1}\"?";
    UNKNOWN_PREFIX: UnknownUnit "unknown prefix \"{0}\": use an SI or binary prefix, such as \"k\", \"kilo\" or \"Ki\"";
    PREFIX_REFUSED: UnknownUnit "\"{0}\" does not take the prefix \"{1}\": check the spelling, or write the value with no prefix";
    AMBIGUOUS_UNIT: Ambiguous "\"{0}\" could be \"{1}\" ({2}) or \"{3}\" ({4}): write the one that you mean";
    AMBIGUOUS_PRODUCT: Ambiguous "\"{0}\" could be \"{1}\" or \"{2}\": write the one that you mean, with parentheses if it divides";
    AMBIGUOUS_LABEL: Ambiguous "\"{0}\" could be the {1} or the {2}, which both print as \"{3}\": write a name or a symbol that only one of them has";
    AMBIGUOUS_PAIR: Ambiguous "\"{0}\" could be a fraction or two values: give one value, or write the fraction as a decimal";
    AMBIGUOUS_COUNT: Ambiguous "\"{0}\" could be one number, or a count and a size: give the total with a space before its unit, or write 2 x 400 g";
    AMBIGUOUS_TIMES: UnknownUnit "\"{0}\" is no unit, and may not be a count here: give the total, or write a power of ten as in 3 x 10^8";
    AMBIGUOUS_CLOCK: Ambiguous "\"{0}\" could be hours and minutes, or minutes and seconds: add a unit, or write it as in 1:30:00";
    AMBIGUOUS_TEN: Ambiguous "\"{0}\" could be a power of ten, or ten times that: write it as in 10^3";
    NOTE_AS_FACTOR: Syntax "\"{0}\" could be a unit, or say what was measured: put it in braces, or write * before it";
    RANGE: Syntax "\"{0}\" is a range: give one value, or read each end with its unit";
    UNCERTAIN: Syntax "\"{0}\" has an uncertainty: give the value alone, or read it with units-uncertain";
    SAID_TWICE: Syntax "the part in \"{1}\" does not add to that in \"{0}\": give the amount once, in units of one system";
    TOO_MANY_WORDS: Limit "the unit has too many words, or too many in doubt: write it with symbols, as `parse` reads them";
    AMBIGUOUS_ZERO: Ambiguous "\"{0}\" could count from a vacuum or from the atmosphere: write \"{1}\", or say that it is absolute, as in psia or bar(a)";
    ONLY_SHARED: UnknownUnit "\"{0}\" means the {1} only where its dimension is asked for: write \"{2}\"";
    UNKNOWN_MULTIPLE: UnknownUnit "unknown unit \"{0}\": \"{1}\" does not take the prefix \"{2}\"; check the spelling, or write the value with no prefix";
    BAD_COUNT: Syntax "\"{0}\" cannot be counted: put the count on a common unit with no offset, as in l/100km";
    LEVEL_AS_FACTOR: Syntax "\"{0}\" is a level, which cannot be multiplied or divided: write it alone, or use dB for a gain";
    LEVEL_AS_UNIT: Syntax "\"{0}\" is a level and no unit: use `convert`, or read a number with it";
    AMBIGUOUS_DIGIT: Ambiguous "\"{0}{1}\" could be a power, or a second part with no unit: write \"{0}^{1}\", or add the unit";
    AMBIGUOUS_POWER: Ambiguous "in \"{0}\" it is unclear what the power is on: write symbols with * or / between them";
    EXPECTED_UNIT: Syntax "expected a unit, found \"{0}\": write one number, then a unit such as kg*m/s^2";
    UNFINISHED_UNIT: Syntax "the text ends where a unit should stand: finish it, as in m/s";
    BAD_EXPONENT: Syntax "an exponent is one whole number, or a half: write it as in m^2, s^-1 or Hz^(1/2)";
    UNCLOSED: Syntax "a parenthesis is not closed: add \")\"";
    LEFT_OVER: Syntax "unexpected \"{0}\" after the unit: remove it, or join units with * or /";
    SPACE_IN_UNIT: Syntax "\"{0}\" is not one unit: check each word, and write a product as in N*m or lbf*ft";
    SPACE_BELOW_LINE: Ambiguous "\"{0}\" could be above or below the line: write a*c/b or a/(b*c)";
    AMBIGUOUS_APOSTROPHE: Ambiguous "the apostrophe could mean feet, or group digits: remove it, or put a space after it";
    SIGNED_PART: Syntax "only the first part may have a sign, which holds for all parts: remove this one";
    PART_ORDER: Syntax "\"{1}\" cannot follow \"{0}\": write the parts from large to small, in units of one dimension with no offset";

    AMONG_EMPTY: Empty "write a number and one of {2}";
    AMONG_TOO_LONG: Limit "the text or its number is too long: shorten it";
    AMONG_NO_NUMBER: InvalidNumber "expected a plain number, as in 1200.5";
    AMONG_NO_UNIT: MissingUnit "the number has no unit: write one of {2}";
    AMONG_OTHER_UNIT: UnknownUnit "unknown unit: write one of {2}";

    DIMENSIONS: DimensionMismatch "cannot {0} \"{1}\" and \"{2}\": {3} is not {4}";
    UNITS: UnitMismatch "cannot {0} \"{1}\" and \"{2}\": convert first";
    COMPARED_UNITS: UnitMismatch "cannot compare \"{0}\" and \"{1}\" as they stand: use `compare`, which is exact across units";
    NO_BRIDGE: DimensionMismatch "cannot convert \"{0}\" to \"{1}\" by way of \"{2}\": give a bridge whose unit is one of the two divided by the other";
    AMBIGUOUS_BRIDGE: Ambiguous "the bridge in \"{0}\" has no dimension, so it could multiply or divide: use `checked_mul` or `checked_div`";
    BAD_BRIDGE: InvalidNumber "a bridge of {0} converts nothing: give a finite one that is not zero";
    NO_CONVERSION: DimensionMismatch "cannot convert \"{0}\" to \"{1}\": {2} is not {3}";
    POINT_AND_DIFFERENCE: Point "cannot convert \"{0}\" to \"{1}\": one is a point and the other a difference; subtract two points to get a difference";
    POINT_ARITHMETIC: Point "cannot {0} \"{1}\", which is a point on a scale: use the difference \"{2}\", or convert to a unit with no offset";
    ODD_ROOT: Inexact "the {0} root of \"{1}\" has no whole exponents: convert to a unit that is such a power first";
    UNORDERED: InvalidNumber "NaN has no order: test with `is_finite` before comparing";

    INEXACT: Inexact "the value is not a whole number of \"{0}\": use a smaller unit, or round it";
    OVERFLOW: Overflow "the value in \"{0}\" does not fit in {1}: use a wider type or a larger unit";
    ZERO_DIVISOR: InvalidNumber "the divisor is zero: test for that before dividing";
    LOST_DIGITS: Inexact "{0} came as a float, which may have lost digits: write a whole number with no point, or text such as \"5 km\"";
    UNDERFLOW: OutOfRange "the value in \"{0}\" is too small for {1} and would become zero: use a smaller unit";
    BELOW_ABSOLUTE_ZERO: OutOfRange "the temperature is below absolute zero: check the sign and the unit, or write a difference such as delta_C";
    NEGATIVE_DURATION: OutOfRange "a Duration cannot be negative: take `abs()` first, or keep the quantity";
    LONG_DURATION: Overflow "the time is too long for a Duration, which ends at 2^64 seconds: keep the quantity";
    NO_MIXED_UNITS: Syntax "mixed output needs at least one unit: give them from large to small";

    NEGATIVE: OutOfRange "a negative quantity has no level in \"{0}\": check the sign, or take the absolute value first";
    UNKNOWN_DECIBEL: UnknownUnit "unknown unit \"{0}\": a weighted or relative level converts to nothing, so write dB for its differences; define any other under [levels] in a units.toml";
    NO_LEVEL: UnknownUnit "\"{0}\" is a unit and no level: write one such as dBm, dBV or pH";

    NO_DENOMINATOR: InvalidNumber "the power {0}/0 is no number: give a denominator that is not zero";
    FINE_POWER: Inexact "\"{0}\" to the power {1}/{2} has an exponent that is neither whole nor a half: use another power, or convert to a unit that is such a power first";

    UNKNOWN_FIELD: UnknownField "there is no quantity field \"{0}\": use one of {1}";
}
