//! What is known of a unit before it is read.

use units_model::table::Scope;
use units_model::unit::RawUnit;

use crate::lexicon::Lexicon;

#[derive(Clone, Copy)]
pub(in crate::read) struct Context<'a> {
    pub(super) lexicon: &'a Lexicon,
    /// A unit of the dimension that is wanted. For a later part, it is that of the part before.
    pub(super) wanted: Option<&'a RawUnit>,
    pub(super) place: Place,
    pub(super) case: Case,
}

/// What stands before a unit.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::read) enum Place {
    Alone,
    AfterSpace,
    /// It touches its number.
    Glued,
    /// It is not that of the first part. The flag says whether it touches its number.
    LaterPart(bool),
}

/// What the letter case of a word in capitals says.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Case {
    Meant,
    /// Nothing, since another word of the unit is in the wrong case.
    Careless,
    /// Nothing, since all of the unit is in capitals.
    Locked,
}

impl Place {
    pub(super) fn is_glued(self) -> bool {
        matches!(self, Self::Glued | Self::LaterPart(true))
    }
}

impl<'a> Context<'a> {
    #[inline]
    pub(in crate::read) fn new(lexicon: &'a Lexicon, wanted: Option<&'a RawUnit>, place: Place) -> Self {
        Self { lexicon, wanted, place, case: Case::Meant }
    }

    #[inline]
    pub(super) fn scope(&self) -> Scope<'a, 'static> {
        self.lexicon.scope()
    }
}
