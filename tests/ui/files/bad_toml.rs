mod my {
    units_core::units!("bad_toml.toml");
}

fn main() {
    let _ = my::parse("1 m");
}
