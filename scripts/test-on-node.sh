#!/usr/bin/env bash
# Runs the tests on another Node: scripts/test-on-node.sh node-oldest|node-newest [TEST...]. Build first.
set -euo pipefail
cd "$(dirname "$0")/.."

name=$1
shift
# Only node goes on PATH. Its environment also holds openssl and other programs that tests judge optui by.
bin=$(mktemp -d)
trap 'rm -rf "$bin"' EXIT
ln -s "$(scripts/install-conda-tools.sh "$name")/$name/bin/node" "$bin/node"
PATH=$bin:$PATH
echo "Testing on Node $(node --version)" >&2
node node_modules/vitest/vitest.mjs run "$@"
