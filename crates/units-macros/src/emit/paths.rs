//! How generated code refers to units, products and scales.

use crate::check::model::{Atom, Factor, Model, Product, Reading, Role};

impl Model {
    /// The module that holds the modules of an entry, seen from a generated module.
    fn home(&self, is_built_in: bool) -> &'static str {
        if is_built_in || self.is_built_in() { "rt" } else { "super" }
    }

    pub fn def(&self, unit: usize) -> String {
        format!("{}::defs::D{unit}", self.home(unit < self.own.units))
    }

    pub fn marker(&self, unit: usize) -> String {
        format!("{}::units::{}", self.home(unit < self.own.units), self.units[unit].marker)
    }

    fn atom_type(&self, (unit, prefix): Atom) -> String {
        match prefix {
            0 => self.marker(unit),
            _ => format!("rt::Prefixed<rt::prefixes::{}, {}>", self.prefix_marker(prefix), self.marker(unit)),
        }
    }

    pub fn prefix_marker(&self, number: usize) -> String {
        crate::check::naming::type_name(&self.prefixes[number - 1].entry.name).unwrap_or_default()
    }

    pub fn list_type(&self, factors: &[(Atom, i32)]) -> String {
        match factors {
            [] => "rt::End".into(),
            [(atom, exponent), rest @ ..] => {
                format!("rt::Factor<{}, {exponent}, {}>", self.atom_type(*atom), self.list_type(rest))
            }
        }
    }

    pub fn slots(&self, product: &Product) -> [i32; 4] {
        [0, 1, 2, 3].map(|slot| product.get(&(self.bases[slot], 0)).copied().unwrap_or(0))
    }

    pub fn repr_type(&self, product: &Product) -> String {
        let [w, x, y, z] = self.slots(product);
        format!("rt::Fixed<{w}, {x}, {y}, {z}, {}>", self.list_type(&self.listed(product)))
    }

    /// The type that multiplying would give.
    pub fn product_type(&self, product: &Product) -> String {
        if let Some(unit) = self.named.get(product) {
            return self.marker(*unit);
        }
        let mut factors: Vec<_> = self.bases.iter().map(|base| (*base, 0)).zip(self.slots(product)).collect();
        factors.retain(|(_, exponent)| *exponent != 0);
        factors.extend(self.listed(product));
        match factors[..] {
            [(atom, 1)] => self.atom_type(atom),
            _ => self.list_type(&factors),
        }
    }

    pub fn reading_type(&self, reading: &Reading) -> String {
        match reading.head {
            Some(unit) if self.units[unit].role != Role::Plain => self.marker(unit),
            _ => self.product_type(&reading.product),
        }
    }

    /// A `const` expression of the core's type `Scale`.
    pub fn scale_value(&self, factors: &[(Factor, i32)]) -> String {
        let value = |factor: Factor| match factor {
            Factor::Number(digits, exponent) => format!("rt::Scale::decimal({digits}, {exponent})"),
            Factor::Pi => "rt::Scale::PI".into(),
            Factor::Unit(unit) => format!("{}.scale", self.def(unit)),
            Factor::Prefix(number) if number <= self.built_in_prefixes() => {
                format!("rt::defs::PREFIXES[{number}].scale")
            }
            Factor::Prefix(number) => self.scale_value(&self.prefixes[number - 1].size.factors),
            Factor::Constant(index) => format!("{}::defs::K{index}", self.home(index < self.own.constants)),
        };
        let mut factors = factors.to_vec();
        factors.retain(
            |(factor, _)| !matches!(factor, Factor::Unit(unit) if self.units[*unit].base_of.is_some()),
        );
        match factors[..] {
            [] => "rt::Scale::ONE".into(),
            [(factor, 1)] => value(factor),
            _ => {
                let factors: String = factors
                    .iter()
                    .map(|(factor, power)| format!("(&{}, {power}),", value(*factor)))
                    .collect();
                format!("rt::Scale::product(&[{factors}])")
            }
        }
    }

    /// A `const` expression of the type `&[Term]`.
    pub fn terms_value(&self, terms: &mut dyn Iterator<Item = (Atom, i32)>) -> String {
        let terms: String = terms
            .map(|((unit, prefix), power)| format!("(&{}, {prefix}, {power}),", self.def(unit)))
            .collect();
        format!("&[{terms}]")
    }

    pub fn product_value(&self, product: &Product) -> String {
        format!(
            "rt::Product::of({})",
            self.terms_value(&mut product.iter().map(|(atom, exponent)| (*atom, *exponent)))
        )
    }
}
