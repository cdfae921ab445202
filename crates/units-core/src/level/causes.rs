//! The error messages of levels.

use crate::error::causes::causes;

causes! {
    NEGATIVE: OutOfRange "a negative quantity has no level in \"{0}\": check the sign, or take the absolute value first";
    UNKNOWN_DECIBEL: UnknownUnit "unknown unit \"{0}\": a weighted or relative level converts to nothing, so write dB for its differences; define any other under [levels] in a units.toml";
    NO_LEVEL: UnknownUnit "\"{0}\" is a unit and no level: write one such as dBm, dBV or pH";
}
