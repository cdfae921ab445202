//! Tells the crate whether the compiler can target AVX-512, which it can from Rust 1.89.

use std::env;
use std::process::Command;

fn minor_version() -> Option<u32> {
    let output = Command::new(env::var_os("RUSTC")?).arg("--version").output().ok()?;
    str::from_utf8(&output.stdout).ok()?.split('.').nth(1)?.parse().ok()
}

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rustc-check-cfg=cfg(compiler_has_avx512)");
    if minor_version() >= Some(89) {
        println!("cargo::rustc-cfg=compiler_has_avx512");
    }
}
