//! Converts a quantity to another unit: `cargo run --example convert -- "26.2 mi" km`.

use std::process::ExitCode;

use units_core::{AnyQuantity, AnyUnit, Catalog, Error, ErrorKind, convert, parse_lenient};

fn converted(quantity: &str, unit: &str) -> Result<AnyQuantity, Error> {
    let target: AnyUnit = unit.parse()?;
    match Catalog::BUILT_IN.parse_to(quantity, target) {
        // Only `convert` turns hertz into seconds, or miles per gallon into liters per kilometer.
        Err(error) if error.kind() == ErrorKind::DimensionMismatch => {
            let given = parse_lenient(quantity)?;
            Ok(AnyQuantity::new(convert(given.value(), &given.unit().to_string(), unit)?, target))
        }
        result => result,
    }
}

fn main() -> ExitCode {
    let arguments: Vec<String> =
        std::env::args_os().skip(1).map(|text| text.to_string_lossy().into()).collect();
    let [quantity, unit] = &arguments[..] else {
        eprintln!("usage: convert QUANTITY UNIT, as in: convert \"26.2 mi\" km");
        return ExitCode::from(2);
    };
    match converted(quantity, unit) {
        Ok(result) => {
            println!("{result}");
            ExitCode::SUCCESS
        }
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}
