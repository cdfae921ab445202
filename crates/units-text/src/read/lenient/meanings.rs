//! The things that one word can mean.

use units_model::table::Found;
use units_model::unit::Def;

/// More meanings than this are as ambiguous as this many.
pub(super) const MAX_MEANINGS: usize = 6;

/// How sure a meaning is.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(super) enum Standing {
    /// A symbol as it is written.
    Symbol,
    Name,
    /// A symbol in another letter case.
    Folded,
    /// The same, where the case turns one prefix into another, or the prefix is rare. It casts doubt, and is never chosen.
    Swapped,
    /// The usages of these names in a catalog.
    Shared,
    Mistaken,
    Implied,
    Terse,
    /// The same in another letter case, which only further parts make clear: `6M` may be months.
    TerseFolded,
    /// Shared, but the text gives no cause to think of it.
    Remote,
    /// Two symbols with nothing between them: `kgK`.
    Split,
}

#[derive(Clone, Copy)]
pub(super) struct Meaning {
    /// With the number of its prefix.
    pub(super) unit: (Def, u8),
    /// The unit before it, if the word is split.
    pub(super) before: Option<(Def, u8)>,
    /// The digit that ends the word, or else one. Zero if the meaning takes in the word's exponent.
    pub(super) power: u8,
    pub(super) standing: Standing,
    pub(super) overrides: bool,
}

impl Meaning {
    pub(super) fn new(unit: (Def, u8), standing: Standing) -> Self {
        Self { unit, before: None, power: 1, standing, overrides: false }
    }

    pub(super) fn of_symbol(found: &Found<'static>) -> Self {
        Self {
            power: found.power,
            overrides: found.overrides,
            ..Self::new((found.def, found.prefix), Standing::Symbol)
        }
    }

    #[inline(never)]
    fn is(&self, other: &Self) -> bool {
        (self.power, self.before, self.unit.1) == (other.power, other.before, other.unit.1)
            && self.unit.0.is_like(other.unit.0)
    }
}

/// The surest come first.
#[derive(Default)]
pub(in crate::read) struct Meanings {
    list: [Option<Meaning>; MAX_MEANINGS],
    pub(super) len: usize,
}

impl Meanings {
    pub(super) fn get(&self, index: usize) -> Option<&Meaning> {
        self.list.get(..self.len)?.get(index)?.as_ref()
    }

    pub(super) fn iter(&self) -> impl Iterator<Item = &Meaning> {
        self.list.iter().take(self.len).flatten()
    }

    pub(super) fn iter_mut(&mut self) -> impl Iterator<Item = &mut Meaning> {
        self.list.iter_mut().take(self.len).flatten()
    }

    pub(super) fn add(&mut self, meaning: Meaning) {
        // A word that is mistaken for a unit casts a doubt that one which shares it does not.
        let adds_doubt =
            |known: &Meaning| meaning.standing == Standing::Mistaken && known.standing == Standing::Shared;
        if !self.iter().any(|known| known.is(&meaning) && !adds_doubt(known))
            && let Some(place) = self.list.get_mut(self.len)
        {
            (*place, self.len) = (Some(meaning), self.len + 1);
        }
    }

    pub(super) fn has(&self, wanted: impl Fn(Standing) -> bool) -> bool {
        self.iter().any(|meaning| wanted(meaning.standing))
    }

    /// Keeps only a meaning that takes the place of the others, if there is one.
    pub(super) fn heed_override(&mut self) {
        if let Some(own) = self.list.iter().take(self.len).flatten().find(|meaning| meaning.overrides) {
            (self.list[0], self.len) = (Some(*own), 1);
        }
    }

    /// The unit, if there is one meaning.
    pub(in crate::read) fn sole(&self) -> Option<(Def, u8)> {
        self.get(0).filter(|_| self.len == 1).map(|meaning| meaning.unit)
    }
}
