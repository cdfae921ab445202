#!/usr/bin/env bash
# Links and runs a no_std library with no allocator, with and without floats.
set -euo pipefail
cd "$(dirname "$0")/../tests/crates/no-std"
export CARGO_TARGET_DIR=$PWD/target

link_and_run() {
    cargo build --quiet --release "$@"
    cc -Wl,--gc-sections -o target/firmware target/release/libfirmware.a
    target/firmware
}

link_and_run --features floats
link_and_run
if [ "$(uname -m)" = x86_64 ]; then
    objdump --disassemble --no-show-raw-insn target/firmware > target/firmware.txt
    if grep -E '\s(v?(add|sub|mul|div|sqrt|u?comi)[sp][sd]|v?cvt\w+)\s' target/firmware.txt; then
        echo 'no-std: the integer program holds the float instructions above' >&2
        exit 1
    fi
    echo 'no-std: the integer program holds no float instruction'
fi
echo 'no-std: both programs link and pass'
