//! Prints the most stack that each reader takes for any of many texts, and fails past the limit
//! that the manual states. Run it with `--release`.

use std::hint::black_box;
use std::process::ExitCode;

use units_core::prelude::*;
use units_core::{Catalog, Convention, exact, limits};

const LIMIT: usize = 8192;
const PAINTED: usize = 4 * LIMIT;
const PAINT: u64 = 0xA5C3_A5C3_A5C3_A5C3;

/// It gets a text, and the unit in that text.
type Reader<'a> = &'a dyn Fn(&str, &str);

/// Paints the stack below this frame, runs `work`, and finds how far the paint is gone.
#[inline(never)]
fn depth(work: &dyn Fn()) -> usize {
    let anchor = 0u64;
    let top = black_box(&raw const anchor).cast_mut();
    let words = 16..PAINTED / 8;
    // SAFETY: the thread's stack is far larger, and nothing lives below this small frame.
    unsafe {
        for word in words.clone() {
            top.wrapping_sub(word).write_volatile(PAINT);
        }
        work();
        words.rev().find(|word| top.wrapping_sub(*word).read_volatile() != PAINT).unwrap_or(0) * 8
    }
}

fn texts() -> Vec<String> {
    let nested = "(".repeat(limits::MAX_NESTING) + "kg/s" + &")".repeat(limits::MAX_NESTING);
    let long = format!("1.{}1", "0".repeat(limits::MAX_DIGITS - 2));
    let numbers = ["5", "9007199254740993", "-273.15000000000000000001", "1 1/3", "1e-320", &long];
    let units = "km|m/s^2|kJ/(kg*K)|GWh/(Mg*mK)|km/H|W/m·K|watts per meter kelvin|KM/H|Kilowatt-Hours|kilometrs|mw|°F|psig|dBm|pH|\
        dbm / hz|ft-lb|L/100km|gallons|meter_per_second|nV/√Hz|ms-1|kg min|m^99|furlongs per fortnight|tons|pt|gallons/H|liters per H|GWh/H|kilowatt hours squared|gallon hours-1/H|GALLONS/H|ML/FL OZ|gal per H·K|gallons per hour|fluid ounces gallons/(cup*h)|\
        mi 3 yd 2 ft 1 in 5 mm 3 um 2 nm 1 pm|w 3d|km/h 2 kg*ft/(Ms*A^2)|ft*mi*yd*lb*oz*gal*h*min/(kW*K)";
    let units: Vec<&str> = units.split('|').chain([nested.as_str(), ""]).collect();
    numbers.iter().flat_map(|number| units.iter().map(move |unit| format!("{number} {unit}"))).collect()
}

fn main() -> ExitCode {
    let file = "[units.own_gallon]\nlabel = \"gal\"\nscale = \"4 l\"\noverrides = true";
    let own = Catalog::BUILT_IN.with(Convention::Imperial).load(file).unwrap();
    let [plain, odd, flow] = ["m", "kW*ft/(mA*K^2)", "l/h"].map(|label| label.parse::<AnyUnit>().unwrap());
    let unit_of = |text: &'_ str| text.split_once(' ').unwrap_or_default().1.to_owned();
    let readers: [(&str, Reader); 14] = [
        ("parse", &|text, _| _ = black_box(&parse(text))),
        ("parse_lenient", &|text, _| _ = black_box(&parse_lenient(text))),
        ("FromStr, f64", &|text, _| _ = black_box(&text.parse::<Length>())),
        ("FromStr, a point", &|text, _| _ = black_box(&text.parse::<Quantity<Kelvin, f32>>())),
        ("FromStr, i128", &|text, _| _ = black_box(&text.parse::<exact::Length<i128>>())),
        ("FromStr, a level as u64", &|text, _| _ = black_box(&text.parse::<Quantity<Watt, u64>>())),
        ("parse_to", &|text, _| _ = black_box(&Catalog::BUILT_IN.parse_to(text, plain))),
        ("parse_to, a file", &|text, _| _ = black_box(&own.parse_to(text, odd))),
        ("parse_to, two that fit", &|text, _| _ = black_box(&own.parse_to(text, flow))),
        ("parse, a file", &|text, _| _ = black_box(&own.parse(text))),
        ("parse_lenient, a file", &|text, _| _ = black_box(&own.parse_lenient(text))),
        ("parse_unit", &|_, unit| _ = black_box(&own.parse_unit(unit))),
        ("convert, from", &|_, unit| _ = black_box(&own.convert(2.5, unit, "kW*ft/(mA*K^2)"))),
        ("convert, to", &|_, unit| _ = black_box(&convert(2.5, "W", unit))),
    ];
    let texts: Vec<_> = texts().into_iter().map(|text| (unit_of(&text), text)).collect();
    let mut most = 0;
    for (name, read) in readers {
        let depths =
            texts.iter().map(|(unit, text)| (depth(&|| read(black_box(text), black_box(unit))), text));
        let (bytes, text) = depths.max().unwrap();
        println!("{name:24} {bytes:5} bytes, for {text:.60}");
        most = most.max(bytes);
    }
    if (LIMIT / 8..=LIMIT).contains(&most) { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}
