mod my {
    units_core::units!("offset_from_point.toml");
}

fn main() {
    let _ = my::parse("1 m");
}
