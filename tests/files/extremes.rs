//! Files that are deep or long end in a catalog or an error, on a small stack.

use units_core::{Catalog, Error};

use crate::many;

fn load(text: String) -> Result<Catalog, Error> {
    let thread = std::thread::Builder::new().stack_size(1 << 20);
    thread.spawn(move || Catalog::BUILT_IN.load(&text)).unwrap().join().unwrap()
}

const COUNT: usize = 10_000;

#[test]
fn ten_thousand_definitions_may_each_need_the_next() {
    let units =
        many(COUNT, |index| format!("x{index} = '{}/{} x{}'", COUNT + 1 - index, COUNT - index, index + 1));
    let catalog = load(format!("[units]\n{units}x{COUNT} = '1 m'")).unwrap();
    assert_eq!(catalog.convert(1.0, "x0", "m"), Ok(10_001.0));

    let constants = many(COUNT, |index| format!("X{index} = {{ value = 'X{}', unit = 'm' }}", index + 1));
    let dimensions = many(COUNT, |index| format!("d{index} = 'd{}'", index + 1));
    let unit = "[units.x]\nlabel = 'x'\nscale = 'X0'\ndimension = 'd0'";
    let text = format!(
        "{unit}\n[constants]\n{constants}X{COUNT} = {{ value = 7, unit = 'm' }}\n[dimensions]\n{dimensions}d{COUNT} = 'length'"
    );
    assert_eq!(load(text).unwrap().convert(1.0, "x", "m"), Ok(7.0));
}

#[test]
fn a_long_cycle_has_a_short_message() {
    let error =
        load(format!("[units]\n{}", many(COUNT, |index| format!("x{index} = 'x{}'", (index + 1) % COUNT))));
    assert!(error.unwrap_err().to_string().contains("(x0 -> x1 -> x2 -> x3 -> x4 -> x5 -> … -> x0)"));
}

#[test]
fn a_long_key_has_a_short_message() {
    let message = load(format!("[units]\n'{}' = '1 m'", "é".repeat(COUNT))).unwrap_err().to_string();
    assert!(
        message.len() < 500 && message.starts_with("line 2: the symbol") && message.ends_with("shorten it")
    );
}

#[test]
fn a_prefix_passes_through_few_products() {
    let entry =
        |index| format!("x{} = {{ label = 'x{0}', product = 'x{index}', prefixes = 'kilo' }}", index + 1);
    let file = |count| {
        format!(
            "[units]\nx0 = {{ label = 'x0', scale = '2 m', prefixes = 'kilo' }}\n{}y = '1 kx{count}'",
            many(count, entry)
        )
    };
    assert_eq!(load(file(20)).unwrap().convert(1.0, "kx20", "m"), Ok(2000.0));
    assert!(load(file(COUNT)).unwrap_err().to_string().ends_with("takes no prefix: define it by a `scale`"));
}

#[test]
fn deep_toml_is_refused() {
    let deep = |open: &str, close: &str| format!("{}1{}", open.repeat(100_000), close.repeat(100_000));
    let path = "a.".repeat(100_000);
    for text in [
        format!("a = {}", deep("[", "]")),
        format!("a = {}", deep("{a=", "}")),
        format!("a = {}", deep("[{a.a.a.a=", "")),
        format!("{path}a = 1"),
        format!("[{path}a]"),
        format!("[[{path}a]]"),
        format!("a = {}1{}", format!("{{{}a=", "a.".repeat(70)).repeat(70), "}".repeat(70)),
    ] {
        assert!(load(text).unwrap_err().to_string().starts_with("line 1: "));
    }
}
