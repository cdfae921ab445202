#!/usr/bin/env bash
# Runs public suites against units-standards: scripts/standards-suite.sh FILE...
#
# A file is UCUM's UcumFunctionalTests.xml or ucum-essence.xml, or a table of codes whose name starts
# with its standard, such as cf.tsv. crates/units-standards/examples/suite/table.rs gives its columns.
set -euo pipefail

if [ $# = 0 ]; then
    echo "give the path of a suite: $0 FILE..." >&2
    exit 2
fi
cargo run --quiet --manifest-path "$(dirname "$0")/../Cargo.toml" -p units-standards --example suite -- "$@"
