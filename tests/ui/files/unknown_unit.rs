mod my {
    units_core::units!("unknown_unit.toml");
}

fn main() {
    let _ = my::parse("1 m");
}
