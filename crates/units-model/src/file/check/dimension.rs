//! Dimensions: what an expression of them means, when two agree, and what messages call one.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::expression::{Expression, within};
use super::reading::explain;
use super::{Meanings, Node, Step, Stop, naming};
use crate::file::problem::{Nearest, Result, refuse};
use crate::file::read::Text;
use crate::file::{Map, latest_first};
use crate::table::layout::{List, lane_key};
use crate::table::{BASES, Bases, Def, Layer, Scope, Tally, Term};

/// The dimensions that other files have named.
#[derive(Default)]
pub struct Named<'a> {
    names: Map,
    dimensions: Vec<Bases<'a>>,
}

impl<'a> Named<'a> {
    pub fn in_scope(scope: Scope<'_, 'a>) -> Self {
        let mut named = Self::default();
        for &table in &latest_first(scope) {
            for kind in table.kinds() {
                let name = if kind.is_base { &naming::snake(kind.name) } else { kind.name };
                named.names.insert(name.as_bytes(), named.dimensions.len());
                named.dimensions.push(kind.dimension);
            }
        }
        named
    }
}

/// Twice the exponent of each built-in base, and the other bases.
pub fn bases<'a>(dimension: &Tally<'a>) -> Result<([u8; BASES], Vec<Term<'a>>)> {
    let explain = |excess| explain(excess, "dimension");
    let mut others = Vec::new();
    while let Some(term) = dimension.term(others.len()).map_err(explain)? {
        others.push(term);
    }
    Ok((dimension.lanes().map_err(explain)?, others))
}

pub fn multiply<'a>(total: &mut Tally<'a>, factor: &Tally<'a>, halves: i32) -> Result<()> {
    let (lanes, others) = bases(factor)?;
    total.add_lanes(&lanes, halves);
    for term in &others {
        total.add_term(*term, halves);
    }
    Ok(())
}

impl<'a> Meanings<'a> {
    /// The name of the dimension of which a unit of this file is the base.
    pub(super) fn own_base(&self, def: Def<'_>) -> Option<&'a Text> {
        let base = self.declared.units.get(self.own_index(def)?)?.base_of?;
        Some(&self.declared.dimensions[base].name)
    }

    /// See `layout::lane_key`.
    pub fn key(&self, dimension: &Tally<'a>) -> i128 {
        let ((lanes, others), mut key, mut lane) = (bases(dimension).unwrap_or_default(), 0, 0);
        while lane < BASES {
            key += lane_key(lane) * i128::from(lanes[lane] as i8);
            lane += 1;
        }
        for &Term { def, halves, .. } in &others {
            let base = match self.own_base(def) {
                Some(name) => {
                    let seed = naming::hash(naming::hash(self.family, &name.text), def.label());
                    i128::from(naming::hash(seed, "high") >> 32) << 64
                        | i128::from(naming::hash(seed, "low") | 1)
                }
                None => def.dimension_key() / 2,
            };
            key += base * i128::from(halves);
        }
        key
    }

    pub fn agree(&self, a: &Tally<'a>, b: &Tally<'a>) -> bool {
        self.key(a) == self.key(b)
    }

    /// A dimension in the words of the files, such as `velocity` or `length*time^-3`.
    pub fn describe(&self, dimension: &Tally<'a>) -> String {
        if let Some(name) = self.name_of(self.key(dimension)) {
            return name;
        }
        let ((lanes, others), mut text) = (bases(dimension).unwrap_or_default(), String::new());
        let mut write = |def: Def<'a>, halves: i8| {
            let name = match (self.own_base(def), def.table.kind_of(def.dimension_key())) {
                (Some(name), _) => &name.text,
                (None, Some(kind)) => kind.name,
                (None, None) => def.label(),
            };
            let times = if text.is_empty() { "" } else { "*" };
            text += &match halves {
                0 => return,
                2 => format!("{times}{name}"),
                _ if halves % 2 == 0 => format!("{times}{name}^{}", halves / 2),
                _ => format!("{times}{name}^({halves}/2)"),
            };
        };
        let mut built_in = self.scope.0[0].core().list(List::Bases);
        for halves in &lanes {
            if let Some(base) = built_in.pop() {
                write(base.def, *halves as i8);
            }
        }
        for term in &others {
            write(term.def, term.halves);
        }
        text
    }

    /// A name of the wider catalog comes last, so that its growth changes no name that a file gave.
    fn name_of(&self, key: i128) -> Option<String> {
        let mut wider = None;
        for table in self.scope.0 {
            match table.kind_of(key) {
                Some(kind) if table.layer == Layer::Wider => wider = Some(kind.name.into()),
                Some(kind) => return Some(kind.name.into()),
                None => {}
            }
        }
        for index in 0..self.dimensions.len() {
            if matches!(&self.dimensions[index], Some(own) if self.key(own) == key) {
                return Some(naming::snake(&self.declared.dimensions[index].name.text));
            }
        }
        wider
    }

    pub fn dimension_in(&self, text: &Text) -> Step<Tally<'a>> {
        within(text, &mut |text| {
            let (expression, mut total) = (Expression::amount(text)?, Tally::ONE);
            let words = expression.words();
            if !expression.is_only_words() || words.iter().any(|word| word.zeros != 0) {
                refuse!(0, "a dimension holds no number: write it as in length/time");
            }
            for word in &words {
                multiply(&mut total, &self.dimension_named(word.text)?, word.halves)?;
            }
            bases(&total)?;
            Ok(total)
        })
    }

    fn dimension_named(&self, word: &str) -> Step<Tally<'a>> {
        let name = naming::snake(&naming::single_spaced(word));
        if let Some(index) = self.declared.dimension_names.get(name.as_bytes()) {
            return self.dimensions[index].ok_or(Stop::Needs(Node::Dimension(index)));
        }
        if let Some(index) = self.named.names.get(name.as_bytes()) {
            return Ok(Tally::of_bases(self.named.dimensions[index]));
        }
        let mut nearest = Nearest::to(word);
        nearest.offer_keys(&self.declared.dimension_names);
        nearest.offer_keys(&self.named.names);
        let remedy = nearest.or("use one such as length or length/time, or define it in [dimensions]");
        refuse!(0, "unknown dimension `{word}`: {remedy}")
    }
}
