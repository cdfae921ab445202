mod my {
    units_core::units!("zero_scale.toml");
}

fn main() {
    let _ = my::parse("1 m");
}
