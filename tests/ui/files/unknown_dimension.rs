mod my {
    units_core::units!("unknown_dimension.toml");
}

fn main() {
    let _ = my::parse("1 m");
}
