mod my {
    units_core::units!("newer_format.toml");
}

fn main() {
    let _ = my::parse("1 m");
}
