//! Finds the words in which a catalog reads a unit back.
//!
//! A convention or a user's file may have given a unit's symbol to another unit, and names side by
//! side may make the name of something else. The rules of reading are the reader's alone, so each
//! spelling is put to it, from the most usual one on.

use units_model::buffer::Buffer;
use units_model::convert::plan;
use units_model::table::{Layer, Prefix, Spelling, Terms, Usage};
use units_model::unit::{Compound, Def, RawUnit, Table, Tally, Term};

use crate::label::factors::{Factors, MAX_TERMS};
use crate::label::spell::{self, LONG, Label, Word};
use crate::lexicon::Lexicon;

/// What a catalog makes of a text that is to stand for a unit.
#[derive(PartialEq)]
enum Reading {
    /// That unit, or one of the same size.
    Right,
    /// The same, but only where that unit is wanted.
    Aided,
    /// Another unit, or none.
    Wrong,
}

fn is_name(style: Spelling) -> bool {
    matches!(style, Spelling::Singular | Spelling::Plural)
}

/// The text of `unit` that `lexicon` reads back, if there is one. A long name may need its unit to be wanted.
pub(super) fn text(lexicon: &Lexicon, unit: &RawUnit, style: Spelling) -> Option<Buffer<LONG>> {
    let speller = Speller(lexicon.with_files_of(unit).unwrap_or(*lexicon));
    speller
        .unit(unit, style)
        .or_else(|| speller.unit(unit, Spelling::Ascii).filter(|_| style != Spelling::Ascii))
}

/// The factors that `[labels]` gives a unit. A later file wins.
pub(super) fn stated(lexicon: &Lexicon, unit: &RawUnit) -> Option<Factors<'static>> {
    let spells = |(lanes, terms): &(_, Terms<'static>)| {
        let mut tally = Tally::ONE;
        *lanes == unit.product.lanes() && {
            terms.for_each(|term| tally.add(&Compound::named(term.def, term.prefix), term.halves.into()));
            tally.finish().is_ok_and(|product| RawUnit::from_product(product) == *unit)
        }
    };
    let spellings = |table: &'static Table| (0..).map_while(|index| table.spelling(index)).find(spells);
    let (_, terms) = lexicon.scope().layer(Layer::File).filter_map(spellings).last()?;
    let mut factors = Factors::none(lexicon.namer);
    terms.for_each(|term| factors.push(term));
    Some(factors)
}

struct Speller(Lexicon);

impl Speller {
    fn unit(&self, unit: &RawUnit, style: Spelling) -> Option<Buffer<LONG>> {
        let (name, spelling) = self.0.namer.customary(unit);
        let [mut whole, mut joined, mut apart] = [(); 3].map(|()| Factors::none(self.0.namer));
        name.inspect(|&def| whole.push(Term { def, prefix: 0, halves: 2 }));
        apart.fill(&unit.product, spelling);
        joined.fill(&unit.product, spelling);
        joined.join_all(style);
        let stated = stated(&self.0, unit).unwrap_or(Factors::none(self.0.namer));
        let mut ways = [&stated, &whole, &joined, &apart]
            .into_iter()
            .filter(|factors| factors.get(0).is_some() || (name.is_none() && factors.has_number()));
        ways.find_map(|factors| self.product(unit, factors, style))
    }

    fn product(&self, unit: &RawUnit, factors: &Factors<'_>, style: Spelling) -> Option<Buffer<LONG>> {
        let (mut words, mut len) = ([[""; 2]; MAX_TERMS], 0);
        while let Some(term) = factors.get(len).filter(|_| !self.0.is_built_in()) {
            words[len] = self.factor(term, spell::style_of(factors, len, style))?;
            len += 1;
        }
        let mut label = Label::new(style, &words[..len]);
        label.write(factors);
        match self.reading(["", label.text.as_str()], unit) {
            Reading::Right => Some(label.text),
            Reading::Aided if is_name(style) => Some(label.text),
            _ => None,
        }
    }

    fn factor(&self, term: Term, style: Spelling) -> Option<Word> {
        let prefix = if matches!(Prefix::get(term.def.table, term.prefix), Prefix::Count(_)) {
            0
        } else {
            term.prefix
        };
        let unit = if prefix == 0 { RawUnit::named(term.def) } else { RawUnit::written((term.def, prefix)) };
        let is_right = |word: &Word| self.reading(*word, &unit) == Reading::Right;
        let term = Term { prefix, ..term };
        let own = spell::own_word(term, style);
        // What a file or a convention says to print comes first.
        let stated = |addition: Def| [own[0], addition.spelled(style)];
        let is_usable = |addition: Def| !addition.spelled(style).is_empty() && is_right(&stated(addition));
        let usual = self.0.scope().addition(term.def, &is_usable).map(stated).or(Some(own).filter(is_right));
        usual.or_else(|| self.other_word(term, style, &is_right)).or_else(|| {
            // A kilobyte of 1024 bytes is a kibibyte too.
            let twins = self.0.units().filter(|def| def.dimension_key() == unit.dimension_key());
            let twins = twins.map(RawUnit::named).filter(|twin| twin.scale() == unit.scale());
            let twins = twins.filter(|twin| twin.is_point() == unit.is_point()).filter_map(|twin| twin.head);
            let mut words =
                twins.map(|def| ["", def.spelled(style)]).chain(self.name_for_symbol(term, style));
            words.find(is_right)
        })
    }

    /// Another symbol of the same unit, such as `us_gal`.
    fn other_word(&self, term: Term, style: Spelling, is_right: &dyn Fn(&Word) -> bool) -> Option<Word> {
        let [prefix, _] = Some(spell::own_word(term, style)).filter(|_| !is_name(style))?;
        let mut best: Option<Word> = None;
        let rank = |[_, text]: Word| (!text.is_ascii(), text.contains(' '), text.len(), text);
        for word in self.symbols_of(term.def).map(|symbol| [prefix, symbol]) {
            if best.is_none_or(|best| rank(word) < rank(best)) && is_right(&word) {
                best = Some(word);
            }
        }
        best
    }

    fn symbols_of(&self, def: Def) -> impl Iterator<Item = &'static str> {
        let words = self.0.scope().0.iter().flat_map(|table| table.all_words());
        let symbols = words.filter(move |word| word.usage == Usage::Symbol && word.def == def);
        symbols.filter_map(|word| core::str::from_utf8(word.text).ok())
    }

    fn name_for_symbol(&self, term: Term, style: Spelling) -> Option<Word> {
        (!is_name(style)).then(|| spell::own_word(term, Spelling::Singular))
    }

    /// A text is read with no dimension wanted, and with that of `unit`.
    fn reading(&self, [prefix, rest]: [&str; 2], unit: &RawUnit) -> Reading {
        let mut text = Buffer::<LONG>::EMPTY;
        if !(text.push("1 ") && text.push(prefix) && text.push(rest)) {
            return Reading::Wrong;
        }
        match self.0.read(text.as_str(), true, |value, unit| (value, unit)) {
            Ok((value, read)) if plan::convert(value, &read, unit) == Some(1.0) => Reading::Right,
            Err(_) if self.0.read_into(text.as_str(), unit, false) == Ok(1.0) => Reading::Aided,
            _ => Reading::Wrong,
        }
    }
}
