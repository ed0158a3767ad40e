#!/usr/bin/env bash
# Builds in build-sanitize/ with ASan and UBSan, and runs every test there. Arguments go to ctest.
set -euo pipefail
source "$(dirname "$(readlink -f "$0")")/common.sh"

build_sanitized
ctest --test-dir "$sanitized" --parallel "$(nproc)" --timeout 900 --output-on-failure --no-tests=error "$@"
