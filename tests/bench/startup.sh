#!/usr/bin/env bash
# Opens each example on an X server of its own, and prints how long the studio takes to come to
# rest, its peak memory, and the processor time that it then uses in two idle seconds.
# Needs xvfb-run.
set -euo pipefail
[[ ${T5_IN_XVFB:-} ]] || T5_IN_XVFB=1 exec xvfb-run -a -s "-screen 0 1920x1080x24" "$0"
studio=$(dirname "$(readlink -f "$0")")/../../build/bin/t5studio
HOME=$(mktemp -d)
trap 'rm -rf "$HOME"' EXIT
unset XDG_CACHE_HOME XDG_CONFIG_HOME XDG_DATA_HOME

nanoseconds_used() { awk '{ sum += $1 } END { printf "%.0f", sum }' /proc/"$1"/task/*/schedstat; }

for example in printer instrument thermostat showcase; do
    start=${EPOCHREALTIME//[.,]/}
    "$studio" --example "$example" 2>/dev/null &
    used=0 busy_until=$start
    # At rest is half a second in which no sample shows more than a millisecond of work.
    while ((${EPOCHREALTIME//[.,]/} - busy_until < 500000)); do
        sleep 0.01
        before=$used used=$(nanoseconds_used $!)
        ((used - before < 1000000)) || busy_until=${EPOCHREALTIME//[.,]/}
    done
    sleep 2
    echo "$example: at rest after $(((busy_until - start) / 1000)) ms," \
        "$(awk '/VmHWM/ { print int($2 / 1024) }' /proc/$!/status) MB," \
        "$((($(nanoseconds_used $!) - used) / 1000)) µs of work when idle"
    kill $!
    wait $! || true
done
