//! UCUM's functional tests, and its definitions of the atoms.

use std::error::Error;

use roxmltree::{Document, Node};
use units_standards::Standard::Ucum;

use crate::{Score, is_close};

pub fn run(text: &str, score: &mut Score) -> Result<(), Box<dyn Error>> {
    let document = Document::parse(text)?;
    for node in document.descendants() {
        let field = |name| node.attribute(name).unwrap_or_default();
        match (node.parent_element().map(|parent| parent.tag_name().name()), node.tag_name().name()) {
            (Some("validation"), "case") => {
                score.count(
                    field("unit"),
                    Ok(Ucum.check(field("unit")).is_ok() == (field("valid") == "true")),
                );
            }
            (Some("conversion"), "case") => {
                let (outcome, expected) = (field("outcome"), field("outcome").parse()?);
                let result = Ucum.convert(field("value").parse()?, field("srcUnit"), field("dstUnit"));
                score.count(field("id"), result.map(|value| rounds_to(value, expected, outcome)));
            }
            (_, "unit" | "base-unit") => score.count(field("Code"), atom(node)),
            _ => {}
        }
    }
    Ok(())
}

/// An outcome has as many digits as its case has.
fn rounds_to(value: f64, expected: f64, outcome: &str) -> bool {
    let decimals = outcome.split_once('.').map_or(0, |(_, decimals)| decimals.len());
    is_close(value, expected, 1e-14) || (!outcome.contains('e') && format!("{value:.decimals$}") == outcome)
}

/// Whether an atom takes prefixes as it should, and has the size of its definition.
fn atom(node: Node<'_, '_>) -> Result<bool, units_standards::Error> {
    let code = node.attribute("Code").unwrap_or_default();
    Ucum.check(code)?;
    let is_metric = node.attribute("isMetric") != Some("no");
    if Ucum.check(&format!("Y{code}")).is_ok() != is_metric {
        return Ok(false);
    }
    if node.attribute("isArbitrary") == Some("yes") {
        return Ok(Ucum.convert(1.0, code, "1").is_err());
    }
    let value = node.children().find(|child| child.has_tag_name("value"));
    // The mole and the bit are dimensions here, and a special unit has a function in place of a size.
    let Some(value) = value.filter(|_| !["mol", "bit"].contains(&code) && !node.has_attribute("isSpecial"))
    else {
        return Ok(true);
    };
    let size = value.attribute("value").and_then(|size| size.parse().ok()).unwrap_or(f64::NAN);
    Ok(is_close(Ucum.convert(1.0, code, value.attribute("Unit").unwrap_or_default())?, size, 1e-15))
}
