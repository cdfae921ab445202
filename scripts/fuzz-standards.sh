#!/usr/bin/env bash
# Fuzzes the grammars of UCUM, CF and CLDR, one after another: scripts/fuzz-standards.sh [SECONDS EACH].
# It needs `cargo install --locked cargo-fuzz`.
set -euo pipefail
cd "$(dirname "$0")/.."

for target in ucum cf cldr; do
    mkdir -p fuzz/corpus/$target
    grep -oP '"[^"]+"' crates/units-standards/tests/standards/$target.rs | tr -d '"' | sort -u |
        split -l 1 -a 3 --filter='tr -d "\n" > $FILE' - fuzz/corpus/$target/seed-
    cargo fuzz run --sanitizer none --debug-assertions $target -- \
        -max_total_time="${1:-200}" -max_len=1100 -timeout=2 -verbosity=0 -print_funcs=0 -print_final_stats=1
done
