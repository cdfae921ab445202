//! Shortens a product of base units by derived units: `V/s`, not `kg*m^2/(s^4*A)`.
//!
//! Each power of each derived unit is a column of a table, and all columns are tried at once, in
//! loops that the compiler turns into vector instructions.

use units_model::table::BASES;
use units_model::table::layout::List;
use units_model::unit::{Table, Term};

use super::Namer;

/// The most derived units, such as N, in one label.
pub(super) const MAX_UNITS: usize = 2;

/// In the order in which they win a tie.
const POWERS: [i8; 4] = [1, -1, 2, -2];
const COLUMNS: usize = 64;
/// What a column that is not used adds to the length, which keeps it from winning.
const UNUSED: u8 = 80;

/// Room for the bases, in the width of a vector.
const LANES: usize = 16;

/// Twice the exponent of each base.
type Exponents = [i8; LANES];

pub(super) struct Candidates {
    records: [u16; COLUMNS],
    exponents: [[i8; COLUMNS]; BASES],
    /// The same, by column.
    columns: [Exponents; COLUMNS],
    /// The length of each of those exponents.
    lengths: [[u8; COLUMNS]; BASES],
    /// The length of the label for a product that has no base: the derived unit, and its inverse.
    totals: [u8; COLUMNS],
}

pub(super) const fn candidates(core: &'static Table) -> Candidates {
    let mut all = Candidates {
        records: [0; COLUMNS],
        exponents: [[0; COLUMNS]; BASES],
        columns: [[0; LANES]; COLUMNS],
        lengths: [[0; COLUMNS]; BASES],
        totals: [UNUSED; COLUMNS],
    };
    let (mut units, mut column) = (core.list(List::Derived), 0);
    while let Some(Term { def, .. }) = units.pop() {
        let own = signed(def.product().lanes());
        // A*s and mol/s are as clear as their names.
        let end = column + if length(&own) == 6 { 0 } else { POWERS.len() };
        assert!(end <= COLUMNS, "[labels] in units.toml has too many derived units: raise COLUMNS");
        while column < end {
            let (power, mut lane) = (POWERS[column % POWERS.len()], 0);
            (all.records[column], all.totals[column]) = (def.index, 3 + power.unsigned_abs());
            while lane < BASES {
                all.exponents[lane][column] = own[lane] * power;
                all.columns[column][lane] = own[lane] * power;
                all.lengths[lane][column] = factor_length(own[lane] * power);
                all.totals[column] += all.lengths[lane][column];
                lane += 1;
            }
            column += 1;
        }
    }
    all
}

#[inline]
const fn signed(lanes: [u8; BASES]) -> Exponents {
    let (mut exponents, mut lane) = ([0; LANES], 0);
    while lane < BASES {
        exponents[lane] = lanes[lane] as i8;
        lane += 1;
    }
    exponents
}

/// How much there is to read in a factor: it counts two, and its exponent besides.
#[inline]
const fn factor_length(halves: i8) -> u8 {
    if halves == 0 { 0 } else { halves.unsigned_abs().wrapping_add(5) / 2 }
}

#[inline]
const fn length(exponents: &Exponents) -> u8 {
    let (mut total, mut lane) = (0u8, 0);
    while lane < LANES {
        total = total.wrapping_add(factor_length(exponents[lane]));
        lane += 1;
    }
    total
}

/// A product of base units, as derived units and the base units that are left.
pub(super) struct Derivation {
    pub(super) units: [Option<Term>; MAX_UNITS],
    pub(super) rest: Exponents,
}

impl Derivation {
    /// `stands_alone` tells that the product has no other factor.
    #[inline]
    pub(super) const fn of(namer: &Namer, lanes: [u8; BASES], stands_alone: bool) -> Self {
        let (mut found, mut round) = (Self { units: [None; MAX_UNITS], rest: signed(lanes) }, 0);
        while round < MAX_UNITS
            && length(&found.rest) > 3
            && let Some(column) = best_column(&namer.candidates, &found.rest, stands_alone)
            && let Some(rest) = without(&namer.candidates, found.rest, column)
        {
            let halves = 2 * POWERS[column % POWERS.len()];
            found.units[round] =
                Some(Term { def: namer.core.def(namer.candidates.records[column]), prefix: 0, halves });
            (found.rest, round) = (rest, round + 1);
        }
        found
    }

    /// How many factors it has.
    pub(super) const fn count(&self) -> u8 {
        let (mut count, mut lane) = (self.units[0].is_some() as u8 + self.units[1].is_some() as u8, 0);
        while lane < LANES {
            count += (self.rest[lane] != 0) as u8;
            lane += 1;
        }
        count
    }
}

/// The first column that shortens `exponents` most.
const fn best_column(all: &Candidates, exponents: &Exponents, stands_alone: bool) -> Option<usize> {
    let own = length(exponents);
    let (mut totals, mut lane) = (all.totals, 0);
    while lane < BASES {
        let mut column = if exponents[lane] != 0 { 0 } else { COLUMNS };
        while column < COLUMNS {
            let left = exponents[lane].wrapping_sub(all.exponents[lane][column]);
            let change = factor_length(left).wrapping_sub(all.lengths[lane][column]);
            totals[column] = totals[column].wrapping_add(change);
            column += 1;
        }
        lane += 1;
    }
    let (mut least, mut column) = (u8::MAX, 0);
    while column < COLUMNS {
        least = if totals[column] < least { totals[column] } else { least };
        column += 1;
    }
    if least > own {
        return None;
    }
    column = first_with(&totals, least);
    // A tie gives N/m for kg/s^2, but must not give N*km/m for kg*km/s^2.
    while least == own && !stands_alone && column < COLUMNS && adds_base(all, exponents, column) {
        totals[column] = u8::MAX;
        column = first_with(&totals, least);
    }
    if column < COLUMNS { Some(column) } else { None }
}

/// The first column with this total, or one past them all.
#[inline]
const fn first_with(totals: &[u8; COLUMNS], total: u8) -> usize {
    let (mut first, mut column) = (u8::MAX, 0);
    while column < COLUMNS {
        let own = if totals[column] == total { column as u8 } else { u8::MAX };
        first = if own < first { own } else { first };
        column += 1;
    }
    first as usize
}

const fn adds_base(all: &Candidates, exponents: &Exponents, column: usize) -> bool {
    let (mut adds, mut lane) = (false, 0);
    while lane < LANES {
        adds |= (exponents[lane] == 0) & (all.columns[column][lane] != 0);
        lane += 1;
    }
    adds
}

/// What a column leaves, if the label can be read back with no exponent passing the limit on the
/// way, when each of two derived units adds up to eight.
#[inline]
const fn without(all: &Candidates, mut exponents: Exponents, column: usize) -> Option<Exponents> {
    let (mut is_in_range, mut lane) = (true, 0);
    while lane < LANES {
        exponents[lane] = exponents[lane].wrapping_sub(all.columns[column][lane]);
        is_in_range &= exponents[lane].unsigned_abs() <= 16;
        lane += 1;
    }
    if is_in_range { Some(exponents) } else { None }
}
