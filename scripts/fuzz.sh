#!/usr/bin/env bash
# Fuzzes the parsers, `parse_among` and the reader of units.toml side by side: scripts/fuzz.sh [SECONDS].
# It needs `cargo install --locked cargo-fuzz`. The library has no unsafe parsing, so no sanitizer is used.
set -euo pipefail
cd "$(dirname "$0")/.."

mkdir -p fuzz/corpus/{among,text,units_file}
grep -ohP '"\K-?[0-9][^"]*(?=")' tests/text/*.rs | sort -u | split -l 1 -a 3 - fuzz/corpus/text/seed-
cp fuzz/corpus/text/seed-* fuzz/corpus/among
for file in examples/units.toml tests/crates/*/units.toml tests/ui/files/*.toml; do
    cp "$file" "fuzz/corpus/units_file/${file//\//-}"
done

cargo fuzz build --sanitizer none --debug-assertions
run() {
    cargo fuzz run --sanitizer none --debug-assertions "$1" -- \
        -max_total_time="$2" -max_len=1100 -timeout=2 -dict=fuzz/words.dict -verbosity=0 -print_funcs=0 -print_final_stats=1
}
runs=() status=0
for target in among text units_file; do
    run $target "${1:-600}" &
    runs+=($!)
done
for id in "${runs[@]}"; do
    wait "$id" || status=$?
done
exit $status
