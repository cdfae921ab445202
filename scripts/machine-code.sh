#!/usr/bin/env bash
# Checks that each typed loop in benches/src/lib.rs compiles to the machine code of its plain twin.
# LLVM merges functions with identical code, so the two names must have one address.
set -euo pipefail
cd "$(dirname "$0")/../benches"
export CARGO_TARGET_DIR=$PWD/../target/others

cargo rustc --quiet --release --lib --crate-type cdylib -- -C codegen-units=1
address() { nm "$CARGO_TARGET_DIR/release/libunits_core_benches.so" | awk -v name="$1" '$3 == name { print $1 }'; }
for loop in add multiply divide formula factor offset factor_f32 offset_f32; do
    raw=$(address "raw_$loop")
    if [ -z "$raw" ] || [ "$raw" != "$(address "typed_$loop")" ]; then
        echo "$loop: the typed loop differs from the plain loop" >&2
        exit 1
    fi
    echo "$loop: the same machine code as plain floats"
done
