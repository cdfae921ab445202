//! The things that the words of one unit can mean.

use units_model::table::{Found, Word};
use units_model::unit::Def;

/// Some of the meanings, with a bit for each.
pub(super) type Set = u32;

/// The most meanings of all the words of a unit together.
const MAX_MEANINGS: usize = 24;

/// How sure a meaning is.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(in crate::read) enum Standing {
    /// A symbol as it is written.
    Symbol,
    Name,
    /// A name after the symbol of a prefix: `MBytes`.
    Coined,
    /// A symbol in another letter case.
    Folded,
    /// The same, where the case turns one prefix into another, or the prefix is rare. It casts doubt,
    /// and is never chosen.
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
    /// The same, and never chosen, since the case turns one prefix into another: `MG` for `mG`.
    RemoteSwapped,
    /// Two symbols with nothing between them: `kgK`.
    Split,
}

#[derive(Clone, Copy)]
pub(super) struct Meaning {
    pub(super) def: Def,
    pub(super) prefix: u8,
    /// The digit that ends the word, or else one. Zero if the meaning takes in the word's exponent.
    pub(super) power: u8,
    pub(super) standing: Standing,
    pub(super) overrides: bool,
    /// The unit before it with its prefix, if the word is split.
    pub(super) before: Option<(Def, u8)>,
}

impl Meaning {
    #[inline]
    pub(super) fn new((def, prefix): (Def, u8), standing: Standing) -> Self {
        Self { def, prefix, power: 1, standing, overrides: false, before: None }
    }

    #[inline]
    pub(super) fn of_word(word: &Word<'static>, prefix: u8, standing: Standing) -> Self {
        let unit = if prefix == 0 { (word.def, 0) } else { word.def.unit().declared(prefix) };
        Self { overrides: word.overrides, ..Self::new(unit, standing) }
    }

    pub(super) fn of_symbol(found: &Found<'static>) -> Self {
        Self {
            power: found.power,
            overrides: found.overrides,
            ..Self::new((found.def, found.prefix), Standing::Symbol)
        }
    }

    #[inline]
    pub(super) fn unit(&self) -> (Def, u8) {
        (self.def, self.prefix)
    }

    /// Whether `other` adds nothing to it. A word that is mistaken for a unit casts a doubt that one
    /// which shares it does not.
    fn covers(&self, other: &Self) -> bool {
        (self.power, self.prefix, self.before) == (other.power, other.prefix, other.before)
            && (self.standing, other.standing) != (Standing::Shared, Standing::Mistaken)
            && (self.standing != Standing::RemoteSwapped || other.standing == Standing::RemoteSwapped)
            && self.def.is_like(other.def)
    }
}

/// The meanings of all the words. Of each word, the surest comes first.
pub(super) struct Meanings {
    list: [Option<Meaning>; MAX_MEANINGS],
    /// The places that are taken.
    pub(super) used: Set,
    /// Those of the word that is being looked up.
    pub(super) own: Set,
    /// Those of the words whose reserves have been looked up.
    pub(super) searched: Set,
    /// Whether a meaning has found no room.
    pub(super) is_crowded: bool,
}

/// The meanings of a set in turn, each with its bit.
pub(super) struct Each<'a>(&'a Meanings, Set);

impl<'a> Iterator for Each<'a> {
    type Item = (Set, &'a Meaning);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let (bit, meaning) = (lowest(self.1), self.0.first(self.1)?);
        self.1 ^= bit;
        Some((bit, meaning))
    }
}

#[inline]
pub(super) fn lowest(set: Set) -> Set {
    set & set.wrapping_neg()
}

impl Meanings {
    #[inline]
    pub(super) fn new() -> Self {
        Self { list: [None; MAX_MEANINGS], used: 0, own: 0, searched: 0, is_crowded: false }
    }

    #[inline]
    pub(super) fn first(&self, set: Set) -> Option<&Meaning> {
        self.list.get(set.trailing_zeros() as usize)?.as_ref()
    }

    #[inline]
    pub(super) fn each(&self, set: Set) -> Each<'_> {
        Each(self, set)
    }

    /// Those of a set that pass a test.
    #[inline(never)]
    pub(super) fn such(&self, set: Set, test: &dyn Fn(&Meaning) -> bool) -> Set {
        let mut found = 0;
        for (bit, meaning) in self.each(set) {
            found |= if test(meaning) { bit } else { 0 };
        }
        found
    }

    /// Whether one of a set is at least as sure as `least`.
    pub(super) fn has(&self, set: Set, least: Standing) -> bool {
        self.such(set, &|meaning| meaning.standing <= least) != 0
    }

    /// Gives the word that is being looked up a meaning, unless it has that one.
    #[inline(never)]
    pub(super) fn add(&mut self, meaning: Meaning) {
        if self.own != 0 && self.such(self.own, &|known| known.covers(&meaning)) != 0 {
            return;
        }
        let index = Set::BITS - self.used.leading_zeros();
        match self.list.get_mut(index as usize) {
            Some(place) => {
                (*place, self.used, self.own) = (Some(meaning), self.used | 1 << index, self.own | 1 << index)
            }
            None => self.is_crowded = true,
        }
    }

    /// Takes meanings from the word that is being looked up.
    #[inline]
    pub(super) fn remove(&mut self, set: Set) {
        (self.used, self.own, self.searched) = (self.used & !set, self.own & !set, self.searched & !set);
    }

    /// Gives each meaning of the word the power of its last digit.
    pub(super) fn raise(&mut self, power: u8) {
        for (index, meaning) in self.list.iter_mut().enumerate() {
            if let (Some(meaning), 1) = (meaning, self.own >> index & 1) {
                meaning.power = power;
            }
        }
    }

    /// Leaves the word only a meaning that takes the place of the others, if it has one.
    pub(super) fn heed_override(&mut self) {
        if let kept @ 1.. = lowest(self.such(self.own, &|meaning| meaning.overrides)) {
            self.remove(self.own ^ kept);
        }
    }
}
