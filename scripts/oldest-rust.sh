#!/usr/bin/env bash
# Builds the library, and a user of its macros, with the `rust-version` of Cargo.toml.
# That comes from rustup if it is installed there, and otherwise from conda-forge.
set -euo pipefail
cd "$(dirname "$0")/.."

version=$(sed -n 's/^rust-version = "\(.*\)"$/\1/p' Cargo.toml)
work=$PWD/target/oldest-rust
export CARGO_TARGET_DIR=$work/target

toolchain=$(rustup toolchain list 2> /dev/null | grep -m1 -oE "^${version//./\\.}[.-][^ ]*" || true)
if [ -n "$toolchain" ]; then
    tools=$(dirname "$(rustup which --toolchain "$toolchain" rustc)")
else
    tools=$work/$version/bin
    if [ ! -x "$tools/rustc" ]; then
        if ! command -v micromamba > /dev/null; then
            echo "oldest-rust: Rust $version is missing: run \`rustup toolchain install $version\`, or install micromamba" >&2
            exit 1
        fi
        micromamba create --quiet --yes --prefix "$work/$version" --override-channels --channel conda-forge "rust=$version"
    fi
fi
export PATH=$tools:$PATH RUSTC=$tools/rustc
if [[ $(rustc --version) != "rustc $version."* ]]; then
    echo "oldest-rust: expected Rust $version in $tools, found $(rustc --version)" >&2
    exit 1
fi

# nalgebra itself needs a later Rust.
features=$(sed -n '/^\[features\]/,/^\[dep/s/^\([a-z0-9_-]*\) = .*/\1/p' Cargo.toml | grep -vx nalgebra | paste -sd,)
cargo check --locked --no-default-features
cargo check --locked --features "$features"
cargo build --manifest-path tests/crates/market/Cargo.toml
echo "oldest-rust: the library builds with Rust $version"
