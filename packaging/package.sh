#!/usr/bin/env bash
# Builds the programs, and leaves a Debian package in build/. Prints its path.
set -euo pipefail
source "$(dirname "$(readlink -f "$0")")/common.sh"

"$root/packaging/build.sh"
install_packages "${deb_packages[@]}"
rm -f "$build"/t5studio_*.deb
(cd "$build" && cpack >&2)
echo "$build"/t5studio_*.deb
