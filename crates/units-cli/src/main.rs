//! The `unitconv` tool.

fn main() {}
