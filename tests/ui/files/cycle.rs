mod my {
    units_core::units!("cycle.toml");
}

fn main() {
    let _ = my::parse("1 m");
}
