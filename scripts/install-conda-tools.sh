#!/usr/bin/env bash
# Installs the named environments of test/conda.txt from conda-forge into a cache folder, and prints that folder.
set -euo pipefail
cd "$(dirname "$0")/.."

folder=${XDG_CACHE_HOME:-$HOME/.cache}/optui-test-tools

for name in "$@"; do
  packages=$(sed -n "s/^$name: //p" test/conda.txt)
  # The stamp is written last, so an install that was cut short is done again.
  stamp=$folder/$name/installed.txt
  [ "$(cat "$stamp" 2>/dev/null)" != "$packages" ] || continue
  if ! command -v micromamba >/dev/null; then
    echo "micromamba is needed to install $packages." >&2
    exit 1
  fi
  echo "Installing from conda-forge: $packages" >&2
  rm -rf "${folder:?}/$name"
  read -ra specs <<<"$packages"
  micromamba create --yes --quiet --root-prefix "$folder/mamba" --prefix "$folder/$name" \
    --override-channels --channel conda-forge "${specs[@]}" >&2
  echo "$packages" >"$stamp"
done

echo "$folder"
