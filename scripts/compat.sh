#!/usr/bin/env bash
# Runs the programs of each release against today's library and tool: scripts/compat.sh [RELEASE] [PART...]
#
# A part is a folder of the release's tests/, or one of these:
#   cli        the tool's tests, on $UNITCONV if that is set, and otherwise on a new build
#   examples   the examples and their tests
#   manual     the examples of the pages and of the doc comments
#   ui         what the release refused to compile must still be an error on its line, in any words
#
# Results that were corrected on purpose are in scripts/compat-exceptions/.
set -euo pipefail
shopt -s nullglob

releases=(e2ed7ad dc88423)
root=$(cd "$(dirname "$0")/.." && pwd)
target=$(realpath -m "${CARGO_TARGET_DIR:-$root/target}")
work=$root/target/compat
export CARGO_PROFILE_DEV_DEBUG=false

fail() {
    echo "compat: $*" >&2
    exit 1
}

# Sets each entry's file and origin, and each edit's entry, old text and new text.
read_exceptions() {
    local list line
    files=() origins=() owners=() olds=() news=()
    for list in "$root/scripts/compat-exceptions/$release"/*.txt; do
        while IFS= read -r line || [ -n "$line" ]; do
            case $line in
                '' | '#'*) ;;
                '- '?*) owners+=($((${#files[@]} - 1))) olds+=("${line:2}") news+=('') ;;
                '+ '*) news[${#news[@]} - 1]=${line:2} ;;
                *': '?*) files+=("${line%%: *}") origins+=("${list#"$root/"}: $line") ;;
                *) fail "$list: expected \`file: reason\`, \`- old\` or \`+ new\`, not: $line" ;;
            esac
        done < "$list"
    done
}

corrected() { # a released file, and the entry to leave out
    local edit text old
    text=$(git -C "$root" show "$release:$1") || exit
    for edit in "${!olds[@]}"; do
        [[ ${files[owners[edit]]} = "$1" && ${owners[edit]} != "$2" ]] || continue
        old=${olds[edit]}
        [[ $text = *"$old"* && $text != *"$old"*"$old"* ]] || fail "$1 of $release must hold this once: $old"
        text=${text/"$old"/"${news[edit]}"}
    done
    printf '%s\n' "$text"
}

# A release gets its own features of the library, but the other dependencies of the last, so that they share a build.
manifest() {
    local released features
    released=$(git -C "$root" show "${releases[-1]}:Cargo.toml")
    features=$(git -C "$root" show "$release:Cargo.toml" | sed -n '/^\[features\]/,/^$/s/ = .*//p')
    printf '[workspace]\nexclude = ["tests/crates"]\n[package]\nname = "released-%s"\nedition = "2024"\n' "$release"
    printf '[profile.dev.package.released-%s]\nincremental = true\n' "$release"
    printf '[features]\n'
    printf '%s = []\n' $features
    sed -n '/^\[dependencies\]/,/^\[\[example/p' <<< "$released" | sed '/^units-/d; /^\[\[/d; s/optional = true,\?//; s/, *}/ }/'
    printf 'tempfile = "3"\n[dependencies.units-core]\npath = "%s"\n' "$root"
    printf 'features = [%s]\n' "$(printf '"%s", ' $features)"
    [ ! -d crates/units-cli ] || printf '[[test]]\nname = "cli"\npath = "crates/units-cli/tests/cli/main.rs"\n'
}

name_of() { # a path
    local name=${1//[^A-Za-z0-9]/_}
    echo "${name,,}"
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
    mkdir -p "$work"/staged/{src,benches} "$work/$release"
    cd "$work/staged"
    git -C "$root" archive "$release" -- . ':!benches' ':!fuzz' ':!scripts' ':!Cargo.lock' | tar -xm
    for file in $(printf '%s\n' "${files[@]}" | sort -u); do corrected "$file" "$1" > "$file"; done
    manifest > Cargo.toml
    documentation > src/lib.rs
    # The tests that build crates of their own take the directory above them for the library.
    sed -i "s|\"\.\./\.\./\.\.\"|\"$root\"|" tests/crates/*/Cargo.toml
    sed -i "s|(\"units-core\", \"\")|(\"units-core\", \"$root\")|" tests/users/builds.rs
    # As benches, the mistakes are built only on request.
    for file in tests/ui/*/*.rs; do cp "$file" "benches/${file//[^A-Za-z0-9]/_}.rs"; done
    cp tests/ui/files/*.toml .
    # These two test the release's own wording and source.
    rm -f tests/ui.rs tests/layers.rs
    # A file that is the same keeps its time, so that Cargo rebuilds only what has changed.
    find . -type f -exec md5sum {} + > ../staged.md5
    cd "$work/$release"
    for file in $(md5sum --check --quiet ../staged.md5 2> /dev/null | cut -d : -f 1); do
        install -D -m 644 "../staged/$file" "$file"
    done
    cp "$root/Cargo.lock" .
}

released() { # a command of cargo
    cargo "$1" --quiet --all-features --config "$root/.ci/optimized.toml" --target-dir "$target" "${@:2}"
}

mistakes_are_refused() { # the pinned messages
    local pinned line status=0 benches=()
    for pinned; do benches+=(--bench "$(name_of "${pinned%.stderr}.rs")"); done
    released build "${benches[@]}" --keep-going --message-format short > "$work/mistakes.log" 2>&1 || true
    for pinned; do
        for line in $(grep -A1 '^error' "$pinned" | sed -nE 's,^ *--> tests/ui/[^:]*:([0-9]+):.*,\1,p'); do
            grep -qE "^benches/$(name_of "${pinned%.stderr}.rs").rs:$line:[0-9]+: error" "$work/mistakes.log" && continue
            echo "compat: ${pinned%.stderr}.rs:$line is no longer an error; see $work/mistakes.log" >&2
            status=1
        done
    done
    return $status
}

examples_run() {
    local example
    released test --no-fail-fast --examples && released build --examples || return
    for example in examples/*.rs; do
        example=$(basename "$example" .rs)
        case $example in
            convert) set -- 26.2mi km ;;
            readings) set -- examples/readings.csv ;;
            *) set -- ;;
        esac
        released run --example "$example" -- "$@" > /dev/null || return
    done
}

part_of() { # a released file
    case $1 in
        crates/units-cli/* | docs/unitconv.md) echo cli ;;
        tests/crates/*) echo users ;;
        tests/*) cut -d / -f 2 <<< "$1" ;;
        examples/*) echo examples ;;
        *) echo manual ;;
    esac
}

file_passes() { # a released file
    local part name
    part=$(part_of "$1") name=$(basename "${1%.*}")
    case $part:$1 in
        ui:*) mistakes_are_refused "${1%.*}.stderr" ;;
        manual:*) released test --doc "$(name_of "$1")" ;;
        examples:*.rs) released test --example "$name" ;;
        examples:*) examples_run ;;
        # The file's own tests are the quickest to fail.
        *) released test --test "$part" "$name::" && released test --test "$part" ;;
    esac
}

parts_pass() {
    local part status=0 tests=()
    for part; do
        case $part in
            ui) mistakes_are_refused tests/ui/*/*.stderr || status=1 ;;
            manual) released test --doc || status=1 ;;
            examples) examples_run || status=1 ;;
            *) tests+=(--test "$part") ;;
        esac
    done
    [ ${#tests[@]} = 0 ] || released test --no-fail-fast "${tests[@]}" || status=1
    return $status
}

parts_of() { # releases
    local release
    for release; do
        git -C "$root" ls-tree -r --name-only "$release" | sed -nE 's,^(crates/units-cli/)?tests/([a-z]+)/main\.rs$,\2,p'
    done | sort -u
    printf '%s\n' examples manual ui
}

check_release() { # the wanted parts
    local parts entry count=0
    parts=$(parts_of "$release")
    [ $# = 0 ] || parts=$(grep -xF "$(printf '%s\n' "$@")" <<< "$parts") || return 0
    if grep -qx cli <<< "$parts" && [ -z "${UNITCONV:-}" ]; then
        cargo build --quiet --manifest-path "$root/Cargo.toml" --package units-cli --target-dir "$root/target"
    fi
    export CARGO_BIN_EXE_unitconv=${UNITCONV:-$root/target/debug/unitconv}
    read_exceptions
    prepare none
    parts_pass $parts || fail "programs of $release fail: mend the library, or see scripts/compat-exceptions/README.md"
    for entry in "${!files[@]}"; do
        grep -qx "$(part_of "${files[entry]}")" <<< "$parts" || continue
        count=$((count + 1))
        prepare "$entry"
        ! file_passes "${files[entry]}" > /dev/null 2>&1 || fail "remove this exception, which is not needed: ${origins[entry]}"
    done
    echo "compat: $release works, with $count exceptions:" $parts
}

for release in "${releases[@]}"; do
    git -C "$root" cat-file -e "$release^{commit}" || fail "commit $release is missing: fetch the whole history"
done
chosen=("${releases[@]}")
if [[ " ${releases[*]} " = *" ${1:-} "* ]]; then
    chosen=("$1")
    shift
fi
known=$(parts_of "${chosen[@]}")
for part; do
    grep -qxF -- "$part" <<< "$known" || fail "no part \"$part\" in ${chosen[*]}. The parts are:" $known
done
for release in "${chosen[@]}"; do check_release "$@"; done
