//! The unit that a text is read into.

use units_model::number::ratio::Ratio;
use units_model::number::wide::Wide;
use units_model::table::Layer;
use units_model::unit::RawUnit;

use crate::lexicon::Lexicon;

/// The unit to read into, with what a type can work out about it at compile time.
pub struct Target {
    pub(super) unit: RawUnit,
    pub(super) label: &'static str,
    pub(super) dimension: i128,
    pub(super) inverse: Wide,
    pub(super) ratio: Ratio,
    /// Whether a bare number is in this unit.
    pub(super) is_default: bool,
    /// Whether only a factor lies between it and a plain unit of its dimension.
    pub(super) is_linear: bool,
}

impl Target {
    pub const fn new(unit: RawUnit, label: &'static str) -> Self {
        Self {
            label,
            dimension: unit.dimension_key(),
            inverse: unit.wide(-1),
            ratio: unit.ratio(),
            is_default: false,
            is_linear: !unit.is_point(),
            unit,
        }
    }

    #[inline(never)]
    pub(super) fn at_run_time(lexicon: &Lexicon, unit: &RawUnit, is_default: bool) -> Self {
        Self { is_default, ..Self::new(*unit, unit.def(lexicon.core()).map_or("", |def| def.label())) }
    }

    /// A type's own label always means its unit, whatever a file overrides, so that what it prints
    /// reads back. Only a convention, which speaks of the text, comes first. A plain number needs no label.
    #[inline]
    pub(super) fn is_named_by(&self, lexicon: &Lexicon, text: &str) -> bool {
        match text {
            "" => self.is_default || self.unit == RawUnit::ONE,
            _ => {
                text == self.label
                    && lexicon.scope().find(text).is_none_or(|found| found.source.layer != Layer::Convention)
            }
        }
    }
}
