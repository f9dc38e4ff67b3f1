#!/usr/bin/env bash
# Installs the Debian packages of test/packages.txt that are missing. The tests judge optui by these real programs, and
# a test whose program is missing fails.
set -euo pipefail
cd "$(dirname "$0")/.."

if ! command -v dpkg-query >/dev/null; then
  echo 'This system has no dpkg. Install the programs of test/packages.txt yourself, or their tests will fail.' >&2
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

missing=()
while read -r package; do
  is_complete "$package" || missing+=("$package")
done < <(grep -v '^#' test/packages.txt | grep . | sort -u)

if [ "${#missing[@]}" -gt 0 ]; then
  echo "Installing the Debian packages that the tests need: ${missing[*]}" >&2
  as_root apt-get update
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install --yes --reinstall --no-install-recommends \
    -o 'Dpkg::Options::=--path-include=/usr/share/man/*' "${missing[@]}"
fi

# Installing openssh-server would start a daemon on this machine. The tests need only its program, so it is unpacked.
sshd_folder=$(getent passwd "$(id -u)" | cut -d : -f 6)/.cache/optui-test-tools/sshd
if [ ! -x /usr/sbin/sshd ] && [ ! -x "$sshd_folder/usr/sbin/sshd" ]; then
  echo "Unpacking Debian's openssh-server into $sshd_folder" >&2
  [ "${#missing[@]}" -gt 0 ] || as_root apt-get update
  mkdir -p "$sshd_folder/lib"
  cd "$sshd_folder"
  apt-get download libwrap0 openssh-server
  for package in *.deb; do dpkg-deb --extract "$package" .; done
  cp -P usr/lib/*/libwrap.so* lib/
fi
