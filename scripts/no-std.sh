#!/usr/bin/env bash
# Links and runs a no_std library with no allocator, with and without floats.
set -euo pipefail
cd "$(dirname "$0")/.."
built=target/others/release

link_and_run() {
    cargo build --quiet --release --manifest-path tests/crates/no-std/Cargo.toml --target-dir target/others "$@"
    cc -Wl,--gc-sections -o $built/firmware $built/libfirmware.a
    $built/firmware
}

link_and_run --features floats
link_and_run
if [ "$(uname -m)" = x86_64 ]; then
    objdump --disassemble --no-show-raw-insn $built/firmware > $built/firmware.txt
    if grep -E '\s(v?(add|sub|mul|div|sqrt|u?comi)[sp][sd]|v?cvt\w+)\s' $built/firmware.txt; then
        echo 'no-std: the integer program holds the float instructions above' >&2
        exit 1
    fi
    echo 'no-std: the integer program holds no float instruction'
fi
echo 'no-std: both programs link and pass'
