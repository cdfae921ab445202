//! The error messages of levels.

use crate::error::causes::causes;

causes! {
    NEGATIVE: OutOfRange "a negative quantity has no level in \"{0}\": check the sign, or take the absolute value first";
    NO_LEVEL: UnknownUnit "\"{0}\" is a unit and no level: write one such as dBm, dBV or pH";
}
