#!/usr/bin/env bash
# Runs the tests, the examples and the doc examples of the last release against today's library.
# Each mistake that the release refused to compile must still be an error on its line.
# Results that were corrected on purpose are in compat-exceptions.txt.
set -euo pipefail

release=e2ed7ad
root=$(cd "$(dirname "$0")/.." && pwd)
work=$root/target/compat
export CARGO_TARGET_DIR=$work/target

fail() {
    echo "compat: $*" >&2
    exit 1
}

# The exceptions: an entry's file, and for each edit its entry, its old text and its new text.
files=() owners=() olds=() news=()
while IFS= read -r line || [ -n "$line" ]; do
    case $line in
        '' | '#'*) ;;
        '- '?*) owners+=($((${#files[@]} - 1))) olds+=("${line:2}") news+=('') ;;
        '+ '*) news[${#news[@]} - 1]=${line:2} ;;
        *': '?*) files+=("${line%%: *}") ;;
        *) fail "expected \`file: reason\`, \`- old\` or \`+ new\` in the exceptions, not: $line" ;;
    esac
done < "$root/scripts/compat-exceptions.txt"

apply_exceptions() { # the entry to leave out
    local edit file text
    for edit in "${!olds[@]}"; do
        [ "${owners[edit]}" = "$1" ] && continue
        file=${files[owners[edit]]}
        text=$(< "$file")
        [ "$(grep -oF -- "${olds[edit]}" "$file" | wc -l)" -eq 1 ] || fail "$file must hold this once: ${olds[edit]}"
        printf '%s\n' "${text%%"${olds[edit]}"*}${news[edit]}${text#*"${olds[edit]}"}" > "$file"
    done
}

# The released manifest, as that of a user of today's library.
manifest() {
    printf '[workspace]\nexclude = ["tests/crates"]\n[package]\nname = "released"\nedition = "2024"\n'
    sed -n '/^\[features\]/,/^\[lints\]/p' Cargo.toml | grep -v -e '^units-macros' -e '^\[lints\]'
    printf '[dependencies.units-core]\npath = "%s"\n' "$root"
    echo 'features = ["libm", "serde", "approx", "bytemuck", "glam", "nalgebra"]'
}

# A library that is nothing but the released pages and doc comments.
documentation() {
    local file name
    for file in README.md docs/*.md $(grep -rlE '^ *//[/!] ```' crates/units-core/src | sort); do
        name=${file//[^A-Za-z0-9]/_}
        case $file in
            *.md) cat "$file" ;;
            *) sed -nE 's,^ *//[/!] ?,,p' "$file" ;;
        esac > "src/$name.md"
        echo "#[doc = include_str!(\"$name.md\")] pub mod ${name,,} {}"
    done
}

prepare() { # the entry to leave out
    local file
    rm -rf "$work/staged"
    mkdir -p "$work"/staged/{src,benches} "$work/released"
    cd "$work/staged"
    git -C "$root" archive $release Cargo.toml README.md units.toml docs examples tests crates/units-core | tar -x
    apply_exceptions "$1"
    manifest > manifest && mv manifest Cargo.toml
    documentation > src/lib.rs
    # The tests that build crates of their own take the directory above them for the library.
    sed -i "s|\"\.\./\.\./\.\.\"|\"$root\"|" tests/crates/*/Cargo.toml
    sed -i "s|(\"units-core\", \"\")|(\"units-core\", \"$root\")|" tests/users/builds.rs
    # As benches, the mistakes are built only on request. Their wording is not compared.
    for file in tests/ui/*/*.rs; do cp "$file" "benches/$(mistake "$file").rs"; done
    cp tests/ui/files/*.toml .
    rm -r tests/ui.rs crates
    # A file that is the same keeps its time, so that Cargo rebuilds only what has changed.
    find . -type f | while read -r file; do
        cmp -s "$file" "../released/$file" || install -D -m 644 "$file" "../released/$file"
    done
    cd "$work/released"
    cp "$root/Cargo.lock" .
}

mistake() { # the path of a case or of its messages
    local name=${1#tests/ui/}
    name=${name%.*}
    echo "${name/\//_}"
}

mistakes_are_refused() {
    local pinned line status=0
    cargo build --all-features --bench '*' --keep-going --message-format short > "$work/mistakes.log" 2>&1 || true
    for pinned in tests/ui/*/*.stderr; do
        for line in $(grep -A1 '^error' "$pinned" | sed -nE 's,^ *--> tests/ui/[^:]*:([0-9]+):.*,\1,p'); do
            grep -qE "^benches/$(mistake "$pinned").rs:$line:[0-9]+: error" "$work/mistakes.log" && continue
            echo "compat: ${pinned%.stderr}.rs:$line is no longer an error; see $work/mistakes.log" >&2
            status=1
        done
    done
    return $status
}

tests() {
    cargo test --quiet --all-features --no-fail-fast "$@"
}

passes() { # the part of the suite that holds a file
    local name=${1#*/}
    case $1 in
        tests/ui/*) mistakes_are_refused ;;
        tests/crates/* | tests/support/*) tests --tests ;;
        tests/*) tests --test "${name%%/*}" ;;
        examples/*) tests --examples ;;
        *) tests --doc "${1//[^A-Za-z0-9]/_}" ;;
    esac
}

git -C "$root" cat-file -e "$release^{commit}" || fail "commit $release is missing: fetch the whole history"
prepare none
tests
for example in 'convert -- 26.2mi km' particles 'readings -- examples/readings.csv'; do
    cargo run --quiet --all-features --example $example > /dev/null
done
mistakes_are_refused

for entry in "${!files[@]}"; do
    prepare "$entry"
    if passes "${files[entry]}" > /dev/null 2>&1; then
        fail "exception $((entry + 1)), for ${files[entry]}, is not needed: remove it"
    fi
done
echo "compat: the programs of $release work, with ${#files[@]} exceptions"
