#!/usr/bin/env bash
# Installs what is missing, and leaves build/bin/t5studio and build/bin/t5studio-cli.
set -euo pipefail
source "$(dirname "$(readlink -f "$0")")/common.sh"

install_packages "${build_packages[@]}"
configure
cmake --build "$build" --parallel "$(nproc)" --target t5studio t5studio-cli >&2
