#!/usr/bin/env bash
# Builds the studio and starts it. Without arguments, it opens the printer example.
set -euo pipefail
source "$(dirname "$(readlink -f "$0")")/common.sh"

"$root/packaging/build.sh"
(($#)) || set -- --example printer
exec "$build/bin/t5studio" "$@"
