#!/usr/bin/env bash
# Compares today's library with each release, over every word of its catalog, with every prefix and in products,
# for every way to read text. tests/crates/differential/corrections.txt lists the differences that are meant.
# With the argument `unpack`, it only unpacks the releases.
set -euo pipefail
cd "$(dirname "$0")/.."

for release in e2ed7ad dc88423; do
    folder=target/releases/$release
    [ ! -f $folder/unpacked ] || continue
    mkdir -p $folder
    git archive $release | tar -x -C $folder
    # One lock file cannot hold two packages of the same name and version.
    sed -i -E "s/(version = \"=?0\.1\.0)\"/\1-$release\"/" $folder/Cargo.toml $folder/crates/*/Cargo.toml
    touch $folder/unpacked
done
[ "${1:-}" = unpack ] || cargo run --quiet --manifest-path tests/crates/differential/Cargo.toml --target-dir target/others
