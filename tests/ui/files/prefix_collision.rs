mod my {
    units_core::units!("prefix_collision.toml");
}

fn main() {
    let _ = my::parse("1 m");
}
