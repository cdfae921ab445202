//! What units.toml gives a product of base units: a name such as N, or a spelling such as W/m.
//!
//! The table lists them. This is an index to those lists, made at compile time, so that printing
//! need not search them.

use units_model::table::layout::List;
use units_model::table::{BASES, Terms};
use units_model::unit::{Def, RawUnit, Table};

use super::Namer;

/// A power of two, and more than the names and the spellings together.
const SLOTS: usize = 256;

#[derive(Clone, Copy)]
pub(super) enum Slot {
    Empty,
    /// With its record.
    Named(u16),
    /// With its place in `[labels]`.
    Spelled(u16),
}

const fn packed(lanes: [u8; BASES]) -> u128 {
    let mut bytes = [0; 16];
    bytes.split_at_mut(BASES).0.copy_from_slice(&lanes);
    u128::from_le_bytes(bytes)
}

const fn first_slot(key: u128) -> usize {
    let folded = key as u64 ^ (key >> 61) as u64;
    (folded.wrapping_mul(0x9E37_79B9_7F4A_7C15) >> (64 - SLOTS.ilog2())) as usize
}

/// Open addressing: an entry is in the first empty slot from that of its key on.
pub(super) type Index = [Slot; SLOTS];

pub(super) const fn index(core: &'static Table) -> Index {
    let (mut slots, mut names, mut spellings, mut count) =
        ([Slot::Empty; SLOTS], core.list(List::Coherent), 0, 0);
    loop {
        let (lanes, slot) = if let Some(name) = names.pop() {
            (name.def.product().lanes(), Slot::Named(name.def.index))
        } else if let Some((lanes, _)) = core.spelling(spellings) {
            spellings += 1;
            (lanes, Slot::Spelled(spellings as u16 - 1))
        } else {
            return slots;
        };
        count += 1;
        assert!(count < SLOTS, "units.toml has too many spellings and named products: raise SLOTS");
        let mut at = first_slot(packed(lanes));
        while !matches!(slots[at], Slot::Empty) {
            at = (at + 1) % SLOTS;
        }
        slots[at] = slot;
    }
}

impl Namer {
    /// The named unit that `unit` is, and else the spelling of the base units in it.
    #[inline]
    pub(crate) const fn customary(&self, unit: &RawUnit) -> (Option<Def>, Option<Terms<'static>>) {
        if !unit.product.multiple.is_one() {
            return (None, None);
        }
        let has_others = unit.product.term(0).is_some();
        if (has_others || unit.head.is_some())
            && let Some(def) = unit.def(self.core)
        {
            return (Some(def), None);
        }
        let key = packed(unit.product.lanes());
        let mut at = first_slot(key);
        loop {
            match self.index[at] {
                Slot::Empty => return (None, None),
                Slot::Named(index)
                    if !has_others && packed(self.core.def(index).dimension().lanes) == key =>
                {
                    return (Some(self.core.def(index)), None);
                }
                Slot::Spelled(index) => match self.core.spelling(index as usize) {
                    Some((lanes, terms)) if packed(lanes) == key => return (None, Some(terms)),
                    _ => {}
                },
                Slot::Named(_) => {}
            }
            at = (at + 1) % SLOTS;
        }
    }
}
