#!/usr/bin/env bash
# Checks each link and anchor of the Markdown files as a git host shows them, and of the pages that
# `cargo doc --workspace --no-deps --all-features` has made of them. lychee comes from conda-forge if it is missing.
set -euo pipefail
cd "$(dirname "$0")/.."

if ! command -v lychee > /dev/null; then
    PATH=$PWD/target/lychee/bin:$PATH
    if [ ! -d target/lychee ] && ! micromamba create -y -q -p "$PWD/target/lychee" -c conda-forge lychee >&2; then
        echo "links: lychee is missing: run \`cargo install lychee\`, or install micromamba" >&2
        exit 1
    fi
fi

check() {
    lychee --offline --include-fragments --no-progress "$@"
}

check $(git ls-files '*.md')
# rustdoc's own links to the source name ranges of lines, which are no anchors.
check --exclude '/target/doc/src/' target/doc/*/index.html $(find target/doc/units_core/manual -name index.html)
