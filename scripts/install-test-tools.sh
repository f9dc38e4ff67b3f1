#!/usr/bin/env bash
# Installs the Debian packages of test/packages.txt that are missing, and unpacks those of test/unpacked.txt. The tests
# judge optui by these real programs, and a test whose program is missing fails.
set -euo pipefail
cd "$(dirname "$0")/.."

if ! command -v dpkg-query >/dev/null; then
  echo 'This system has no dpkg. Install the programs of test/packages.txt and test/unpacked.txt yourself.' >&2
  exit 0
fi

as_root() {
  if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

# Slim images install packages without their man pages, so a package counts only with its first page.
is_complete() {
  [ "$(dpkg-query -W -f '${db:Status-Status}' "$1" 2>/dev/null)" = installed ] || return 1
  local page
  page=$(dpkg-query -L "$1" | grep -m 1 '^/usr/share/man/man[18]/' || true)
  [ -z "$page" ] || [ -e "$page" ] || [ -L "$page" ]
}

update_lists() {
  [ -n "${updated-}" ] || as_root apt-get update
  updated=yes
}

# unpack FOLDER PACKAGE... Runs none of a package's scripts.
unpack() {
  echo "Unpacking into $1: ${*:2}" >&2
  update_lists
  mkdir -p "$1"
  (
    cd "$1"
    apt-get download "${@:2}"
    for file in *.deb; do dpkg-deb --extract "$file" . && rm "$file"; done
  )
}

missing=()
while read -r package; do
  is_complete "$package" || missing+=("$package")
done < <(grep -v '^#' test/packages.txt | grep . | sort -u)

if [ "${#missing[@]}" -gt 0 ]; then
  echo "Installing the Debian packages that the tests need: ${missing[*]}" >&2
  update_lists
  # With --no-remove, apt stops where one of them conflicts with a package that the developer has.
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install --yes --reinstall --no-install-recommends --no-remove \
    -o 'Dpkg::Options::=--path-include=/usr/share/man/*' "${missing[@]}"
fi

cache=$(getent passwd "$(id -u)" | cut -d : -f 6)/.cache/optui-test-tools

# Installing openssh-server would start a daemon on this machine. The tests need only its program.
if [ ! -x /usr/sbin/sshd ] && [ ! -x "$cache/sshd/usr/sbin/sshd" ]; then
  unpack "$cache/sshd" libwrap0 openssh-server
  mkdir -p "$cache/sshd/lib"
  cp -P "$cache"/sshd/usr/lib/*/libwrap.so* "$cache/sshd/lib/"
fi

# Started by root, sshd insists on this account, which its package would have made.
if [ "$(id -u)" = 0 ] && ! id sshd &>/dev/null; then
  useradd --system --no-create-home --home-dir /run/sshd --shell /usr/sbin/nologin sshd
fi

# Only the named programs go into bin/, and their pages into the folder beside it, where man and optui look for them.
programs=$cache/programs
PATH+=:/usr/sbin:/sbin:$programs/bin
while IFS=: read -r -u 3 package names; do
  unpacked=
  for name in $names; do
    if command -v "$name" >/dev/null && man -w "$name" &>/dev/null; then continue; fi
    [ -n "$unpacked" ] || unpack "$programs/files" "$package"
    unpacked=yes
    # Debian names some files with a version, as php8.2.
    file=$(find "$programs/files" -regex ".*/s?bin/$name[0-9.]*")
    page=$(find "$programs/files" -regex ".*/man/man[18]/$name[0-9.]*\.gz")
    # shutdown is a link to /bin/systemctl.
    [ -e "$file" ] || file=$(command -v "$(basename "$(readlink "$file")")")
    section=${page: -4:1}
    mkdir -p "$programs/bin" "$programs/share/man/man$section"
    ln -sf "$file" "$programs/bin/$name"
    cp "$page" "$programs/share/man/man$section/$name.$section.gz"
  done
done 3< <(grep -v '^#' test/unpacked.txt)
