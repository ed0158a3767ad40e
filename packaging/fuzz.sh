#!/usr/bin/env bash
# Usage: fuzz.sh [SECONDS [TARGET...]]
# Runs each fuzz target for that long (default: 300), one on each core. Its corpus, its log and
# what it finds stay in build-sanitize/fuzz/TARGET.
set -euo pipefail
source "$(dirname "$(readlink -f "$0")")/common.sh"

seconds=${1:-300}
fuzzer=$sanitized/tests/fuzzer
build_sanitized --target fuzzer
targets=("${@:2}")
((${#targets[@]})) || mapfile -t targets < <("$fuzzer" --list)

fuzz() {
    local folder=$sanitized/fuzz/$1 status=0
    mkdir -p "$folder/corpus"
    "$fuzzer" --target="$1" --seed-into="$folder/corpus" -max_total_time="$seconds" -timeout=20 \
        -artifact_prefix="$folder/" "$folder/corpus" 2>"$folder/log" || status=1
    echo "$1: $(grep -E '^(Done|SUMMARY)' "$folder/log" || tail -n 1 "$folder/log")"
    return $status
}
export -f fuzz
export fuzzer sanitized seconds
printf '%s\n' "${targets[@]}" | xargs -P "$(nproc)" -n 1 bash -c 'fuzz "$0"'
