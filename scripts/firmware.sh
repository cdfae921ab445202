#!/usr/bin/env bash
# Links the programs of tests/crates/cortex-m for a Cortex-M4F, prints the flash and stack that each
# takes beyond an empty one, and checks their limits. What is missing of LLVM's tools and of the
# source of `core` comes from conda-forge.
# Arguments, if any, name the programs to measure.
set -euo pipefail
cd "$(dirname "$0")/.."
export CARGO_TARGET_DIR=$PWD/target/others
target=thumbv7em-none-eabihf
crate=tests/crates/cortex-m
program=$CARGO_TARGET_DIR/$target/release/cortex-m-programs

if ! command -v llvm-nm llvm-objdump llvm-size | sed -n 3p | grep -q .; then
    PATH=$PWD/target/llvm-tools/bin:$PATH
    if [ ! -d target/llvm-tools ] && ! micromamba create -y -q -p "$PWD/target/llvm-tools" -c conda-forge llvm-tools >&2; then
        echo "firmware: llvm-nm, llvm-objdump or llvm-size is missing: install LLVM, or micromamba" >&2
        exit 1
    fi
fi

# Runs cargo for a target. Where rustup has not installed it, `core` is built from its source.
cargo_for() {
    local target=$1 sysroot version source
    shift
    sysroot=$(rustc --print sysroot)
    if [ -d "$sysroot/lib/rustlib/$target" ]; then
        cargo "$1" --quiet --target "$target" "${@:2}"
        return
    fi
    source=$sysroot/lib/rustlib/src/rust/library
    if [ ! -d "$source" ]; then
        version=$(rustc --version | cut -d ' ' -f 2)
        source=$PWD/target/rust-src-$version/lib/rustlib/src/rust/library
        if [ ! -d "$source" ] && ! micromamba create -y -q -p "$PWD/target/rust-src-$version" -c conda-forge "rust-src=$version" >&2; then
            echo "firmware: no core for $target: run \`rustup component add rust-src\`, or install micromamba" >&2
            exit 1
        fi
    fi
    # Cargo has no other way to take the source from outside the toolchain.
    RUSTC_BOOTSTRAP=1 __CARGO_TESTS_ONLY_SRC_ROOT=$source cargo "$1" --quiet --target "$target" -Zbuild-std=core "${@:2}"
}

measure() {
    PROGRAM=$1 cargo_for $target rustc --release --manifest-path $crate/Cargo.toml -- \
        -D warnings -C link-arg=-T"$PWD/$crate/memory.x" -C link-arg=-Tdefmt.x
    flash=$(llvm-size -A "$program" | awk '$1 ~ /^\.(vectors|text|rodata)$/ { total += $2 } END { print total }')
    stack=$(llvm-objdump --disassemble --no-show-raw-insn "$program" | awk -f scripts/stack-use.awk)
    symbols=$(llvm-nm --demangle "$program")
    links=
    if grep -qE ' (__aeabi_(c?d[a-z0-9]+|[a-z]+2d)|__[a-z]+df[a-z0-9]*)$' <<< "$symbols"; then links+=' doubles'; fi
    if grep -q 'core::fmt' <<< "$symbols"; then links+=' fmt'; fi
}

failed=0
fail() {
    echo "firmware: $name $1" >&2
    failed=1
}

measure empty
empty_flash=$flash empty_stack=$stack
printf '%-18s %7s %7s  %s\n' program flash stack links
# The most bytes of flash and of stack, and all that the program links of doubles and fmt. The
# programs that do link them show that the search finds them.
while read -r name most_flash most_stack expected; do
    [[ $# = 0 || " $* " = *" $name "* ]] || continue
    measure "$name"
    flash=$((flash - empty_flash)) bytes=$((${stack%+} - empty_stack))
    printf '%-18s %7d %7s %s\n' "$name" $flash "$bytes${stack//[0-9]/}" "$links"
    [ "$most_flash" = - ] || [ $flash -le "$most_flash" ] || fail "takes more than $most_flash bytes of flash"
    [ "$most_stack" = - ] || [[ $stack != *+ && $bytes -le $most_stack ]] || fail "takes more than $most_stack bytes of stack"
    [ "$expected" = - ] || [ "${links# }" = "$expected" ] || fail "should link \"$expected\", not \"${links# }\""
done <<'PROGRAMS'
by_hand            -     -
to_fast            100   0
to_fast_factor     100   0
to                 -     -    doubles
to_factor          -     -    doubles
checked_i16        200   64
checked_i32        -     -
checked_i64        -     -
checked_i128       -     -
checked_angle      -     -
try_to_ok          -     -
try_to             -     -
sensor             -     -
among_i16          3000  512
among_i16_ok       3000  512
among_i32          -     512
among_temperature  3072  512
among_f32          -     1024
among_angle        -     -
from_str           240000 -   -
from_str_core      180000 -   -
defmt_number       -     -
defmt_quantity     -     -
defmt_error        -     -
display_i16        -     -    -
display_f32        -     -    -
PROGRAMS

# The manual shows the driver that is measured here.
name=sensor
[[ $(< docs/firmware.md) = *"$(< $crate/src/sensor.rs)"* ]] || fail "differs from the driver in docs/firmware.md"

# The macros must also compile where `usize` has 16 bits.
cargo_for msp430-none-elf check --manifest-path tests/crates/sixteen-bit/Cargo.toml
exit $failed
