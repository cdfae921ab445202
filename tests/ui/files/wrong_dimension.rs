mod my {
    units_core::units!("wrong_dimension.toml");
}

fn main() {
    let _ = my::parse("1 m");
}
