#!/usr/bin/env bash
# Builds everything and runs every test. Arguments go to ctest, such as: -R Framer
set -euo pipefail
source "$(dirname "$(readlink -f "$0")")/common.sh"

install_packages "${build_packages[@]}" "${test_packages[@]}"
configure -DT5_BUILD_TESTS=ON
install_micropython
cmake --build "$build" --parallel "$(nproc)"
ctest --test-dir "$build" --parallel "$(nproc)" --timeout 300 --output-on-failure --no-tests=error "$@"

# CTest names the tests that were skipped, and its log has their reasons.
awk '/: Skipped$/ { getline; ++tests[$0]; ++all }
     END { print "Skipped tests: " all + 0; for (why in tests) print "  " tests[why] ": " why }' \
    "$build/Testing/Temporary/LastTest.log"
