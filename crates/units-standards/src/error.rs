//! What can go wrong, and its wording.

use core::fmt::{self, Display, Write};
use core::ops::Range;

use units_core::ErrorKind;
use units_core::limits::{MAX_EXPONENT, MAX_FACTORS, MAX_NESTING, MAX_TEXT};

use crate::text::Text;
use crate::{Standard, suggest};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Cause {
    // A code is invalid, or past a limit.
    Empty,
    Unknown,
    Operand,
    Operator,
    Bracket,
    SquareBracket,
    Annotation,
    Exponent,
    Zero,
    Origin,
    Instant,
    Mixed,
    Algebra,
    Long,
    Nesting,
    Limit,
    // It is valid, but no unit.
    Shifted,
    Level,
    Axis,
    Opaque,
    // A conversion fails.
    Dimensions,
    Point,
    Unanchored,
    Negative,
    Overflow,
    // The others.
    NoCode,
    NoStandard,
}

/// A cause with its place in a code. It is small, so that the readers pass it cheaply.
pub(crate) struct Fault {
    cause: Cause,
    span: Range<usize>,
}

impl Cause {
    pub(crate) fn at(self, span: Range<usize>) -> Fault {
        Fault { cause: self, span }
    }
}

/// With this an `Error` is no larger than that of the core.
const WORD: usize = 52;

/// Any failure of this crate. Its message gives the cause, the place and the remedy.
///
/// ```
/// use units_core::ErrorKind;
/// use units_standards::Standard;
///
/// let error = Standard::Ucum.unit("mg/hr").unwrap_err();
/// assert_eq!((error.kind(), error.span()), (ErrorKind::UnknownUnit, 3..5));
/// assert_eq!(error.to_string(), r#"unknown UCUM unit "hr" at character 4: did you mean "h"?"#);
/// ```
#[derive(Clone, PartialEq, Eq)]
pub struct Error {
    cause: Cause,
    standard: Option<Standard>,
    span: (u16, u16),
    /// Counted in characters, from 1.
    column: u16,
    words: [Text<WORD>; 2],
}

impl Error {
    /// The kind of failure, as the core has them. A valid code that is no unit, such as a level or
    /// a time axis, is an [`ErrorKind::UnitMismatch`].
    ///
    /// ```
    /// # use units_standards::Standard;
    /// let error = Standard::Ucum.convert(1.0, "[IU]", "mg").unwrap_err();
    /// assert_eq!(error.kind(), units_core::ErrorKind::DimensionMismatch);
    /// ```
    pub fn kind(&self) -> ErrorKind {
        use Cause::*;
        match self.cause {
            Empty => ErrorKind::Empty,
            Unknown | NoCode | NoStandard => ErrorKind::UnknownUnit,
            Operand | Operator | Bracket | SquareBracket | Annotation | Exponent | Mixed => ErrorKind::Syntax,
            Zero | Origin | Instant => ErrorKind::InvalidNumber,
            Algebra | Point | Unanchored => ErrorKind::Point,
            Long | Nesting | Limit => ErrorKind::Limit,
            Shifted | Level | Axis | Opaque => ErrorKind::UnitMismatch,
            Dimensions => ErrorKind::DimensionMismatch,
            Negative => ErrorKind::OutOfRange,
            Overflow => ErrorKind::Overflow,
        }
    }

    /// The bytes of the code that are at fault. It is empty if no one code is.
    ///
    /// ```
    /// # use units_standards::Standard;
    /// assert_eq!(Standard::Cf.check("kg m-2 sek-1").unwrap_err().span(), 7..10);
    /// ```
    pub fn span(&self) -> Range<usize> {
        self.span.0.into()..self.span.1.into()
    }

    #[cold]
    pub(crate) fn new(cause: Cause, standard: Option<Standard>, words: [&dyn Display; 2]) -> Self {
        let words = words.map(|word| {
            let mut quoted = Quoted(Text::new());
            if write!(quoted, "{word}").is_err() {
                _ = quoted.0.write_char('…');
            }
            quoted.0
        });
        Self { cause, standard, span: (0, 0), column: 0, words }
    }

    #[cold]
    pub(crate) fn in_code(standard: Standard, code: &str, Fault { cause, span }: Fault) -> Self {
        let narrow = |at| u16::try_from(at).unwrap_or(u16::MAX);
        Self {
            span: (narrow(span.start), narrow(span.end)),
            column: narrow(code.get(..span.start).map_or(0, |before| before.chars().count()) + 1),
            ..Self::new(cause, Some(standard), [&code.get(span).unwrap_or(""), &code])
        }
    }
}

/// Leaves room for an ellipsis, and keeps control characters out of a message.
struct Quoted(Text<WORD>);

impl Write for Quoted {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        for next in text.chars().map(|next| if next.is_control() { '\u{FFFD}' } else { next }) {
            if self.0.len() + next.len_utf8() + '…'.len_utf8() > WORD {
                return Err(fmt::Error);
            }
            self.0.write_char(next)?;
        }
        Ok(())
    }
}

impl Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [part, whole] = [self.words[0].as_str(), self.words[1].as_str()];
        let Some(standard) = self.standard else {
            write!(f, "unknown standard \"{part}\": use one of")?;
            let mut names = Standard::ALL.iter().enumerate();
            return names.try_for_each(|(at, name)| write!(f, "{} {name}", if at == 0 { "" } else { "," }));
        };
        let (title, column, example) = (standard.title(), self.column, standard.example());
        let mut invalid = |remedy: fmt::Arguments<'_>| match part {
            "" => write!(f, "the {title} code \"{whole}\" is invalid at character {column}: {remedy}"),
            _ => write!(
                f,
                "the {title} code \"{whole}\" is invalid at character {column}, \"{part}\": {remedy}"
            ),
        };
        macro_rules! invalid {
            ($remedy:literal) => {
                invalid(format_args!($remedy))
            };
        }
        match self.cause {
            Cause::Empty => write!(f, "the {title} code is empty: give one, such as \"{example}\""),
            Cause::Unknown | Cause::NoStandard => {
                write!(f, "unknown {title} unit \"{part}\" at character {column}: ")?;
                match suggest::nearest(standard, part) {
                    Some(near) => write!(f, "did you mean \"{}\"?", near.as_str()),
                    None => write!(f, "use a code of that standard, such as \"{example}\""),
                }
            }
            Cause::Operand => invalid!("a unit or a number belongs here, as in \"{example}\""),
            Cause::Operator => invalid!("an operator or the end belongs here, as in \"{example}\""),
            Cause::Bracket => invalid!("a \")\" belongs here"),
            Cause::SquareBracket => invalid!("a \"]\" belongs here"),
            Cause::Annotation => {
                invalid!("an annotation has only visible ASCII, no space, and ends in \"}}\"")
            }
            Cause::Exponent => invalid!("write a whole number as the exponent, and set a factor apart"),
            Cause::Zero => invalid!("a factor of zero makes no unit, so give another"),
            Cause::Origin => invalid!("an offset is a number, and a date goes only with a unit of time"),
            Cause::Instant => {
                invalid!("write a date of the standard calendar, as in \"1970-01-01 00:00:00\"")
            }
            Cause::Mixed => invalid!("the parts of a mixed unit have one dimension, as in \"foot-and-inch\""),
            Cause::Algebra => invalid!(
                "a temperature scale, a level or a time axis takes no algebra, so use a linear unit such as K"
            ),
            Cause::Long => write!(f, "a code has at most {MAX_TEXT} bytes: shorten it"),
            Cause::Nesting => write!(f, "a code has at most {MAX_NESTING} levels of brackets: drop some"),
            Cause::Limit => write!(
                f,
                "the {title} code \"{whole}\" passes a limit at character {column}: a unit has exponents up to \
                 {MAX_EXPONENT}, {MAX_FACTORS} factors besides the base units and one exact number, so simplify it"
            ),
            Cause::Shifted => write!(
                f,
                "\"{whole}\" is valid {title}, but no unit has its zero and direction: convert it to another code"
            ),
            Cause::Level => {
                write!(f, "\"{whole}\" is valid {title}, but a level and no unit: convert it to another code")
            }
            Cause::Axis => write!(
                f,
                "\"{whole}\" is a time axis, whose values are instants: `convert` it to another axis, or leave out \
                 the date for a duration"
            ),
            Cause::Opaque => write!(
                f,
                "\"{whole}\" is valid {title}, but a special unit that cannot be converted: keep the value as it is"
            ),
            Cause::Dimensions => {
                write!(f, "cannot convert {part} to {whole}: give two {title} codes of one dimension")
            }
            Cause::Point => write!(
                f,
                "cannot convert {part} to {whole}, since one is a point and one a difference: give two of a kind"
            ),
            Cause::Unanchored => write!(
                f,
                "cannot convert \"{part}\" to \"{whole}\", since only one is a time axis: give both a date, or neither"
            ),
            Cause::Negative => write!(f, "{part} has no level, since it is negative: use a linear unit"),
            Cause::Overflow => write!(f, "{part} is too large for an f64 once converted: use a larger unit"),
            Cause::NoCode => write!(f, "{title} has no code for \"{part}\": convert to a unit that has one"),
        }
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?} at {:?}: {self}", self.kind(), self.span())
    }
}

impl core::error::Error for Error {}
