#!/usr/bin/env bash
# Runs the README's first example, `units!` and the derive in a new crate outside the checkout:
# once from a git URL, which sees only what is committed, and once from the packaged crates.
set -euo pipefail

root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

try() { # name, the manifest's dependency lines
    mkdir -p "$work/$1/src/bin"
    cd "$work/$1"
    printf '[package]\nname = "user"\nedition = "2024"\n[dependencies]\n%s\n' "$2" > Cargo.toml
    cp "$root/examples/units.toml" .
    {
        echo 'fn main() {'
        awk '/^```/ && inside { exit } inside; /^```rust$/ { inside = 1 }' "$root/README.md"
        echo '}'
    } > src/bin/readme.rs
    grep -q assert src/bin/readme.rs
    cat > src/bin/own.rs <<'RUST'
use units_core::prelude::*;

mod my {
    units_core::units!("units.toml");
}
use my::*;

#[derive(Default, Dimensioned)]
struct Bridge {
    span: Quantity<Smoot>,
}

fn main() -> Result<(), units_core::Error> {
    let mut bridge = Bridge::default();
    bridge.set("span", my::parse("134 in")?)?;
    assert_eq!(bridge.span, quantity!(2 smoot));
    Ok(())
}
RUST
    for program in readme own; do
        CARGO_TARGET_DIR=target cargo run --quiet --bin $program
    done
    echo "new user: works from $1"
}

try git "units-core = { git = \"file://$root\", rev = \"$(git -C "$root" rev-parse HEAD)\" }"

# A fresh target directory, or Cargo reuses macros from an earlier package of the same version.
cd "$root"
cargo package --quiet --workspace --allow-dirty --no-verify --target-dir "$work/packaged"
for crate in "$work"/packaged/package/*.crate; do
    tar -xmzf "$crate" -C "$work"
done
try packages "units-core = { path = \"$(echo "$work"/units-core-*)\" }
[patch.crates-io]
units-macros = { path = \"$(echo "$work"/units-macros-*)\" }
units-model = { path = \"$(echo "$work"/units-model-*)\" }"
